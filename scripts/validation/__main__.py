"""Run the named parts, write their pages, and fail if a target is missed."""

import importlib
import os
import sys
import time

from runner.bench import processor
from runner.validate import PARTS

from .page import DOCS, Section, replace_section

INTRODUCTION = """\
# Validation

The experiments of *Velocity-Based Monte Carlo Fluids*, measured with both methods.
`python3 scripts/run.py validate` writes this page and [the gallery](gallery.md), and fails if a
target is missed. `--only PART` runs one part; its code is `scripts/validation/PART.py`.
[The pointwise method](pointwise.md) explains the estimators and their bias. Times are processor
time, summed over the threads, which other programs disturb less than the clock.
"""


def main(parts: list[str]) -> int:
    missed = []
    for part in parts:
        start = time.monotonic()
        section: Section = importlib.import_module(f"validation.{part}").report()
        seconds = time.monotonic() - start
        text = section.text(f"Part `{part}`, run on {os.cpu_count()} cores of {processor()}.")
        if part == "gallery":
            (DOCS / "gallery.md").write_text(f"# {text}", encoding="utf-8")
        else:
            replace_section(DOCS / "validation.md", INTRODUCTION, PARTS, part, f"## {text}")
        print(f"{part}: {seconds:.0f} s", flush=True)
        missed += [f"{part}: {target}" for target, is_met in section.targets.items() if not is_met]
    for target in missed:
        print(f"MISSED {target}", file=sys.stderr)
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
