"""Runs the checks at their full length."""

import argparse
import sys
import time
from collections.abc import Callable
from pathlib import Path

from . import kills, memory, scenes
from .baking import SoakError


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="+", choices=["kills", "scenes", "memory"])
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--folder", type=Path, required=True)
    args = parser.parse_args()
    checks: dict[str, Callable[[Path], object]] = {
        "kills": lambda folder: kills.run(folder, 100, args.seed),
        "scenes": lambda folder: scenes.run(folder, range(200 * args.seed, 200 * args.seed + 200)),
        "memory": lambda folder: memory.run(folder, 2000),
    }
    failures = 0
    for part in args.parts:
        started, folder = time.monotonic(), args.folder / part
        folder.mkdir(parents=True)
        try:
            report = str(checks[part](folder))
        except SoakError as error:
            report, failures = f"FAILED: {error}", failures + 1
        print(f"{part} ({time.monotonic() - started:.0f} s): {report}", flush=True)
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
