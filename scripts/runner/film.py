"""Remake the README's animation: the campfire preset, looped, with its embers."""

from __future__ import annotations

import argparse
from pathlib import Path

from . import package
from .environments import BPY, DEFAULT_BPY, DEVELOPER
from .shell import BUILD, JOBS, ROOT, empty_folder, positive_int, run


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--resolution", type=positive_int, default=128, help="(default: 128)")
    parser.add_argument("--height", type=positive_int, default=360, help="in pixels (default: 360)")
    parser.add_argument("--every", type=positive_int, default=1, help="keep one frame in so many")
    parser.add_argument("--out", type=Path, default=ROOT / "docs" / "images" / "campfire.webp")


def main(args: argparse.Namespace) -> None:
    extension, frames = package.build().extension, empty_folder(BUILD / "film")
    options = ["--resolution", args.resolution, "--height", args.height, "--every", args.every]
    job = [JOBS / "campfire_film.py", "--extension", extension, "--out", frames]
    run(BPY[DEFAULT_BPY].python(), *job, *options)
    out = args.out.resolve()
    run(DEVELOPER.python(), JOBS / "join_frames.py", frames, out, "--fps", 24 / args.every)
    print(f"\nAnimation: {out}")
