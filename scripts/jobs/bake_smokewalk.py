"""Bake and measure a benchmark scene with Smokewalk's Python package."""

import argparse
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import smokewalk

import bench_scenes as scenes
from measuring import measure
from new_shot import new_domain


def obstacles_by_frame(args: argparse.Namespace) -> Callable[[int], list[smokewalk.Obstacle]]:
    if args.scene == "deforming":
        # Posing the mesh is the animator's cost and is done beforehand. Taking it in is timed.
        dense, triangles = scenes.uv_sphere(*scenes.DENSE_SPHERE)
        poses = [scenes.rippled(dense, index / scenes.FPS) for index in range(args.frames)]
        return lambda index: [smokewalk.Obstacle("Ball", smokewalk.Mesh(poses[index], triangles))]
    bodies = [(smokewalk.Mesh(*own.surface), own.pose) for own in scenes.obstacles(args)]

    def posed(index: int) -> list[smokewalk.Obstacle]:
        obstacles = []
        for number, (mesh, pose) in enumerate(bodies):
            x, angle = pose(index / scenes.FPS) if pose else (0.0, 0.0)
            cos, sin = np.cos(angle), np.sin(angle)
            transform = np.array([[cos, -sin, 0, x], [sin, cos, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])
            obstacles.append(smokewalk.Obstacle(f"Obstacle {number}", mesh, transform))
        return obstacles

    return posed


def emitters_by_frame(args: argparse.Namespace) -> Callable[[int], list[smokewalk.Emitter]]:
    inflow = scenes.inflow(args)
    mesh = smokewalk.Mesh(*inflow.surface())
    settings: dict[str, Any] = {
        "mode": inflow.mode,
        "temperature": inflow.temperature,
        "fuel": float(args.scene == "fire"),
    }
    offsets = {"Source": np.zeros(3)} | ({"Twin": np.array(args.twin)} if args.twin else {})

    def posed(index: int) -> list[smokewalk.Emitter]:
        emitters = []
        for name, offset in offsets.items():
            transform = np.eye(4)
            transform[:3, 3] = inflow.travel(index, args.frames) + offset
            emitters.append(smokewalk.Emitter(name, mesh, transform, **settings))
        return emitters

    return posed


def main() -> None:
    parser = scenes.argument_parser()
    parser.add_argument(
        "--voxels", type=int, nargs=3, help="a box of these, each of the usual size"
    )
    parser.add_argument(
        "--twin", type=float, nargs=3, help="a second inflow this far away, in an unbounded domain"
    )
    parser.add_argument("--cores", type=int, help="run on this many cores; Linux only")
    parser.add_argument("--walks", choices=["always", "never"], help="whatever the sweeps need")
    parser.add_argument("--dense", action="store_true", help="simulate the whole box, on BFECC")
    parser.add_argument("--advection", help="in place of the default")
    args = parser.parse_args()
    if args.walks:
        os.environ["SMOKEWALK_WALKS"] = args.walks
    if args.cores:
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[: args.cores])

    emitters, obstacles = emitters_by_frame(args), obstacles_by_frame(args)
    voxels = np.array(args.voxels or [args.resolution] * 3)
    corner = voxels / args.resolution * scenes.HALF_SIDE

    def bake() -> list[Path]:
        domain = new_domain(
            corner,
            resolution=int(voxels.max()),
            frame_end=args.frames,
            device="CPU",
            unbounded=bool(args.twin),
            **({"sparse": False, "advection": "BFECC"} if args.dense else {}),
            **({"advection": args.advection} if args.advection else {}),
            **({"max_substeps": 1} if args.one_step else {}),
        )
        job = smokewalk.Bake(domain, args.out, new_folder=False)
        for index in range(args.frames):
            job.submit(
                smokewalk.Frame(
                    emitters=emitters(index), obstacles=obstacles(index), fps=scenes.FPS
                )
            )
        job.wait()
        progress = job.progress()
        for warning in progress.warnings:
            print("warning:", warning)
        return [job.frame_path(n + 1) for n in range(progress.frames_done)]

    measure(bake, args.frames, args.out, f"Smokewalk {smokewalk.__version__}")


if __name__ == "__main__":
    main()
