"""Bake and measure a dense box that is full of smoke, with only the calls that 0.2.0 has."""

from pathlib import Path

import numpy as np
import smokewalk

import bench_scenes as scenes
from measuring import measure


def main() -> None:
    args = scenes.argument_parser().parse_args()
    corner = np.full(3, scenes.HALF_SIDE)
    haze = smokewalk.Mesh.shape("box", size=2.2 * scenes.HALF_SIDE)
    frame = smokewalk.Frame(
        emitters=[
            smokewalk.Emitter("Haze", haze, mode="ONCE", density=0.1, temperature=0),
            smokewalk.Emitter("Source", smokewalk.Mesh(*scenes.inflow(args).surface())),
        ],
        obstacles=[smokewalk.Obstacle("Ball", smokewalk.Mesh(*scenes.ball()))],
        fps=scenes.FPS,
    )

    def bake() -> list[Path]:
        size = {"resolution": args.resolution, "frame_end": args.frames}
        domain = smokewalk.Domain(-corner, corner, **size, max_substeps=1, device="CPU")
        job = smokewalk.Bake(domain, args.out, new_folder=False)
        for _ in range(args.frames):
            job.submit(frame)
        job.wait()
        return [job.frame_path(n + 1) for n in range(job.progress().frames_done)]

    measure(bake, args.frames, args.out, f"Smokewalk {smokewalk.__version__}")


if __name__ == "__main__":
    main()
