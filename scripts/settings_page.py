"""Writes docs/settings.md from the settings' own definitions, in the installed `smokewalk`."""

import json
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path
from typing import Literal

import numpy as np
import smokewalk

PAGE = Path(__file__).resolve().parents[1] / "docs" / "settings.md"
HEAD = """\
# Settings

<!-- `python scripts/settings_page.py` writes this page from rust/bake/src/settings/. -->

Each setting has one name: a key in a [scene file](scene-files.md), a keyword in [Python](python.md)
and a property in [Blender](blender.md), whose panel shows the label. Those marked * can be
animated.
"""
OWNERS: dict[Literal["domain", "emitter", "obstacle", "sink", "outflow", "guide", "force"], str] = {
    "domain": "The largest grids, bakes and meshes are under "
    "[limits](cache.md#estimates-and-limits).",
    "emitter": "An emitter gives off smoke, heat and fuel from a mesh or from points.",
    "obstacle": "Smoke flows round an obstacle, and is pushed by it.",
    "sink": "A sink draws air in with its smoke, or blows clear air out.",
    "outflow": "An outflow removes the smoke, heat and fuel in its shape, and moves no air.",
    "guide": "A guide's motion drags the air along, without blocking it.",
    "force": "In Blender these come from the force field's own panel.",
}


def page() -> str:
    parts = [HEAD]
    for owner, about in OWNERS.items():
        parts.append(f"## {owner.capitalize()} settings\n\n{about}\n")
        groups = [(k, list(g)) for k, g in groupby(smokewalk.settings(owner), lambda s: s.group)]
        for heading, settings in groups:
            if len(groups) > 1:
                parts.append(f"### {heading}\n")
            parts.append(
                _table(["key", "default", "values", "label", "meaning"], map(_row, settings))
            )
            for setting in settings:
                if setting.choices:
                    rows = ([f"`{name}`", text] for name, _, text in setting.choices)
                    parts.append(_table([f"`{setting.name}`", "meaning"], rows))
    return "\n".join(parts)


def _table(heads: list[str], rows: Iterable[list[str]]) -> str:
    first, *rest = (f"| {' | '.join(cells)} |\n" for cells in [heads, *rows])
    return "".join([first, "|---" * len(heads) + "|\n", *rest])


def _row(setting: smokewalk.Setting) -> list[str]:
    key = f"`{setting.name}`" + " *" * setting.animatable
    meaning = setting.help + " Pointwise method only." * setting.pointwise_only
    return [key, f"`{_toml(setting.default)}`", _values(setting), setting.label, meaning]


def _values(setting: smokewalk.Setting) -> str:
    if setting.range is None:
        return {"bool": "on or off", "sides": "six switches", "choice": "see below"}[setting.kind]
    low, high = map(_toml, setting.range)
    return f"{'RGB, ' * setting.is_color}{low} to {high} {setting.unit}".strip()


def _toml(value: object) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_toml, value))}]"
    if isinstance(value, float):
        return np.format_float_positional(value, trim="-")
    return json.dumps(value)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
