"""Time each phase of a step of the benchmark's plume, and the machine's memory bandwidth."""

import json
import os
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import smokewalk

import bench_scenes as scenes
from new_shot import new_domain

# How many whole fields each phase would read or write if it touched none twice. Advection reads and
# writes five. Buoyancy reads heat, and reads and writes one velocity. The projection reads three
# velocities, writes, updates and reads a spectrum, and updates the three.
FIELDS_MOVED = {"advection": 10, "forces": 3, "projection": 13}


def bytes_a_second(floats: int) -> float:
    """Add one array to another on every core, and return the best rate of reading and writing."""
    cores = os.cpu_count() or 1
    pairs = np.ones((cores, 2, floats // cores // 2), np.float32)
    best = np.inf
    with ThreadPoolExecutor(cores) as pool:
        for _ in range(10):
            start = time.perf_counter()
            list(pool.map(lambda pair: np.add(pair[0], pair[1], out=pair[0]), pairs))
            best = min(best, time.perf_counter() - start)
    return 1.5 * pairs.nbytes / best


def main() -> None:
    args = scenes.argument_parser().parse_args()
    corner, voxels = np.full(3, scenes.HALF_SIDE), args.resolution**3
    simulation = smokewalk.Simulation(
        new_domain(corner, resolution=args.resolution, max_substeps=1, device="CPU")
    )
    frame = smokewalk.Frame(
        emitters=[smokewalk.Emitter("Source", smokewalk.Mesh(*scenes.inflow(args).surface()))],
        obstacles=[smokewalk.Obstacle("Ball", smokewalk.Mesh(*scenes.ball()))],
        fps=scenes.FPS,
    )
    active = 0.0
    for _ in range(args.frames):
        simulation.step(frame)
        active += simulation.active_voxels / args.frames
    bandwidth = bytes_a_second(min(64 * voxels, 2**28))
    phases = {
        name: (seconds / args.frames, FIELDS_MOVED.get(name, 0) * 4 * active / bandwidth)
        for name, seconds in simulation.phase_seconds.items()
    }
    result = {"bandwidth": bandwidth, "phases": phases}
    (args.out / "result.json").write_text(json.dumps(result, indent=2), encoding="utf-8")


if __name__ == "__main__":
    main()
