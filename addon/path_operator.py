"""What Export Job and Link Cache share: a path from the user, and a report."""

from pathlib import Path

import bpy
from smokewalk import InputError


def absolute(text: str) -> Path:
    """Return the path that the user means, which may start from the .blend or the home folder."""
    if text.startswith("//") and not bpy.data.filepath:
        raise InputError(f'"{text}" is relative to the .blend. Save the file, or give a full path')
    try:
        return Path(bpy.path.abspath(text)).expanduser().resolve()
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(f'"{text}" cannot be used as a path: {error}') from error


def finish(operator: bpy.types.Operator, summary: str, warnings: list[str]) -> set[str]:
    """Report what was done. The status bar shows only the last report."""
    operator.report({"INFO"}, summary)
    for warning in warnings:
        operator.report({"WARNING"}, warning)
    return {"FINISHED"}
