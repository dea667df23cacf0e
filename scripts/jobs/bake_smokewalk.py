"""Bake and measure the benchmark scene with Smokewalk's Python package."""

from pathlib import Path

import numpy as np
import smokewalk
from numpy.typing import NDArray

import plume

# A UV sphere has 2 * segments * (rings - 1) triangles.
BLENDER_SPHERE = (32, 16)
DENSE_SPHERE = (400, 251)


def uv_sphere(segments: int, rings: int) -> tuple[NDArray[np.float32], NDArray[np.uint32]]:
    """Return the vertices and triangles of a unit sphere, laid out as Blender's."""
    polar, azimuth = np.meshgrid(
        np.pi * np.arange(1, rings) / rings,
        2 * np.pi * np.arange(segments) / segments,
        indexing="ij",
    )
    x, y = np.sin(polar) * np.cos(azimuth), np.sin(polar) * np.sin(azimuth)
    body = np.stack([x, y, np.cos(polar)], axis=-1).reshape(-1, 3)
    vertices = np.vstack([body, [[0, 0, 1], [0, 0, -1]]])

    here = np.arange(len(body)).reshape(polar.shape)
    east = np.roll(here, -1, axis=1)
    north_pole, south_pole = np.full(segments, len(body)), np.full(segments, len(body) + 1)
    corners = [
        (north_pole, here[0], east[0]),
        (here[:-1], here[1:], east[1:]),
        (here[:-1], east[1:], east[:-1]),
        (south_pole, east[-1], here[-1]),
    ]
    triangles = np.vstack([np.stack(corner, axis=-1).reshape(-1, 3) for corner in corners])
    return vertices.astype(np.float32), triangles.astype(np.uint32)


def rippled(unit_sphere: NDArray[np.float32], seconds: float) -> NDArray[np.float32]:
    """Return the ball with bulges of 15% of its radius, which travel over it once a second."""
    x, y, z = unit_sphere.T
    phase = 2 * np.pi * seconds
    bulge = np.sin(5 * z - phase) * np.cos(4 * x + phase) * np.cos(3 * y)
    radius = plume.OBSTACLE_RADIUS * (1 + 0.15 * bulge)
    return np.asarray(unit_sphere * radius[:, None], np.float32)


def main() -> None:
    parser = plume.argument_parser()
    parser.add_argument("--deforming", action="store_true", help="ripple 200,000 triangles")
    args = parser.parse_args()

    sphere, triangles = uv_sphere(*BLENDER_SPHERE)
    source = smokewalk.Mesh(sphere * plume.EMITTER_RADIUS + plume.EMITTER_CENTRE, triangles)
    ball = smokewalk.Mesh(sphere * plume.OBSTACLE_RADIUS, triangles)
    # Posing the mesh is the animator's cost and is done beforehand. Taking it in is timed.
    dense, dense_triangles = uv_sphere(*DENSE_SPHERE)
    poses = [rippled(dense, n / plume.FPS) for n in range(args.frames) if args.deforming]

    def bake() -> list[Path]:
        domain = smokewalk.Domain(
            [-plume.HALF_SIDE] * 3,
            [plume.HALF_SIDE] * 3,
            resolution=args.resolution,
            frame_end=args.frames,
            device="CPU",
            **({"max_substeps": 1} if args.one_step else {}),
        )
        job = smokewalk.Bake(domain, args.out, new_folder=False)
        for index in range(args.frames):
            mesh = smokewalk.Mesh(poses[index], dense_triangles) if args.deforming else ball
            emitter, obstacle = (
                smokewalk.Emitter("Source", source),
                smokewalk.Obstacle("Ball", mesh),
            )
            job.submit(smokewalk.Frame(emitters=[emitter], obstacles=[obstacle], fps=plume.FPS))
        job.wait()
        progress = job.progress()
        for warning in progress.warnings:
            print("warning:", warning)
        return [job.frame_path(n + 1) for n in range(progress.frames_done)]

    plume.measure(bake, args.frames, args.out, f"Smokewalk {smokewalk.__version__}")


if __name__ == "__main__":
    main()
