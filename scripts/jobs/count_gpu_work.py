"""Count what a frame of a bake asks of a GPU, in three of the benchmark's scenes."""

import argparse
import json
import time

import numpy as np
import smokewalk

import bench_scenes as scenes
from bake_smokewalk import emitters_by_frame, obstacles_by_frame
from new_shot import new_domain

# A software adapter is slow.
MOST_FRAMES = 12
# These also compile kernels and upload what stays.
FIRST_FRAMES = 2
# The trail crosses the box in this many frames.
TRAIL_FRAMES = 24
SCENES = {"the plume": "plume", "a moving ball": "sliding", "the trail": "trail"}


def count(domain: smokewalk.Domain, args: argparse.Namespace, frames: range) -> dict[str, float]:
    """Bake to the end of `frames`, and return the means over them."""
    emitters, obstacles = emitters_by_frame(args), obstacles_by_frame(args)
    job = smokewalk.Bake(domain, args.out / args.scene, new_folder=False)
    totals: list[dict[str, int]] = [{}]
    for index in range(frames.stop - 1):
        job.submit(
            smokewalk.Frame(emitters=emitters(index), obstacles=obstacles(index), fps=scenes.FPS)
        )
        while (progress := job.progress()).frames_done <= index and progress.error is None:
            time.sleep(0.01)
        totals.append(progress.device_counts or {})
    job.wait()
    first, last = totals[frames.start - 1], totals[-1]
    return {name: (total - first.get(name, 0)) / len(frames) for name, total in last.items()}


def main() -> None:
    args = scenes.argument_parser().parse_args()
    best, result = smokewalk.survey_devices().found[0], None
    if best.problem is None:
        last = min(args.frames, MOST_FRAMES)
        frames = range(min(FIRST_FRAMES + 1, last), last + 1)
        domain = new_domain(
            np.full(3, scenes.HALF_SIDE),
            resolution=args.resolution,
            max_substeps=1,
            device=best.api,
            frame_end=last,
            checkpoint_interval=0,
        )
        shot = {"frames": TRAIL_FRAMES, "twin": None, "out": args.out}
        counts = {
            name: count(domain, argparse.Namespace(scene=scene, **shot), frames)
            for name, scene in SCENES.items()
        }
        result = {"device": best.label, "frames": f"{frames[0]} to {last}", "scenes": counts}
    (args.out / "result.json").write_text(json.dumps(result, indent=2), encoding="utf-8")


if __name__ == "__main__":
    main()
