"""Run the long checks of the cache and of bad input: kills, random scenes, fuzzing and memory."""

from __future__ import annotations

import argparse
import sys

from . import package
from .environments import BPY, DEFAULT_BPY, DEVELOPER
from .shell import BUILD, JOBS, ROOT, empty_folder, require_rust, run

PARTS = ("kills", "scenes", "memory", "live", "fuzz")
FUZZ_ROUNDS = 50_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--only", nargs="+", choices=PARTS, default=PARTS, help="the parts to run (default: all)"
    )
    parser.add_argument("--seed", type=int, default=0, help="another seed tries other cases")


def main(args: argparse.Namespace) -> None:
    require_rust()
    if parts := [part for part in args.only if part not in ("live", "fuzz")]:
        DEVELOPER.install(package.build().wheel)
        options = ["--seed", args.seed, "--folder", empty_folder(BUILD / "soak")]
        run(
            DEVELOPER.python(), "-m", "soak", *parts, *options, env={"PYTHONPATH": ROOT / "scripts"}
        )
    if "live" in args.only and sys.platform != "linux":
        print("live: left out, because it reads the memory from Linux's /proc", flush=True)
    elif "live" in args.only:
        folder, python = empty_folder(BUILD / "soak-live"), BPY[DEFAULT_BPY].python()
        extension = package.build().extension
        run(python, JOBS / "soak_live.py", "--extension", extension, "--folder", folder)
    if "fuzz" in args.only:
        env = {"SMOKEWALK_FUZZ_ROUNDS": FUZZ_ROUNDS, "SMOKEWALK_FUZZ_SEED": args.seed}
        test = ["--package", "smokewalk-bake", "--test", "bake", "fuzz::", "--", "--nocapture"]
        run("cargo", "test", "--release", "--locked", *test, env=env)
