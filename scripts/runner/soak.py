"""Run the long checks of the cache and of bad input: kills, random scenes, fuzzing and memory."""

from __future__ import annotations

import argparse

from . import package
from .environments import DEVELOPER
from .shell import BUILD, ROOT, empty_folder, require_rust, run

PARTS = ("kills", "scenes", "memory", "fuzz")
FUZZ_ROUNDS = 50_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--only", nargs="+", choices=PARTS, default=PARTS, help="the parts to run (default: all)"
    )
    parser.add_argument("--seed", type=int, default=0, help="another seed tries other cases")


def main(args: argparse.Namespace) -> None:
    require_rust()
    if parts := [part for part in args.only if part != "fuzz"]:
        DEVELOPER.install(package.build().wheel)
        options = ["--seed", args.seed, "--folder", empty_folder(BUILD / "soak")]
        run(
            DEVELOPER.python(), "-m", "soak", *parts, *options, env={"PYTHONPATH": ROOT / "scripts"}
        )
    if "fuzz" in args.only:
        env = {"SMOKEWALK_FUZZ_ROUNDS": FUZZ_ROUNDS, "SMOKEWALK_FUZZ_SEED": args.seed}
        test = ["--package", "smokewalk-bake", "--test", "bake", "fuzz::", "--", "--nocapture"]
        run("cargo", "test", "--release", "--locked", *test, env=env)
