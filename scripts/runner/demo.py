"""Bake a plume round a moving obstacle in Blender, and render it with Cycles."""

from __future__ import annotations

import argparse

from . import package
from .environments import BPY, DEFAULT_BPY
from .shell import BUILD, JOBS, empty_folder, positive_int, run


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--resolution", type=positive_int, default=288, help="voxels along the longest side"
    )
    parser.add_argument("--width", type=positive_int, default=1200, help="the picture's, in pixels")


def main(args: argparse.Namespace) -> None:
    extension = package.build().extension
    python = BPY[DEFAULT_BPY].python()
    # A new profile keeps the user's own untouched, and makes Blender unpack the new wheel.
    env = {"BLENDER_USER_RESOURCES": empty_folder(BUILD / "demo-profile")}
    options = ["--resolution", args.resolution, "--width", args.width]
    out = empty_folder(BUILD / "demo")
    run(python, JOBS / "demo_shot.py", "--extension", extension, "--out", out, *options, env=env)
