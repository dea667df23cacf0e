"""Values of settings, as they are written on the command line."""

import tomllib


def toml_value(text: str) -> object:
    """Read a value as TOML, in which a plain word needs no quotes."""
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except tomllib.TOMLDecodeError:
        return text
