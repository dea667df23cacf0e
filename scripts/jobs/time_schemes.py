"""Time each advection scheme on a vortex ring, and measure the energy that it keeps."""

import argparse
import json
import statistics
import time
from pathlib import Path

import numpy as np
import smokewalk as sw

SCHEMES = ("BFECC", "SECOND_ORDER", "REFLECTION", "FLOW_MAP")
PUFFS, RADIUS, CORE, VORTICITY = 32, 0.22, 0.075, 20
FPS, REPEATS = 24, 7


def ring() -> sw.Frame:
    ball, puffs = sw.Mesh.shape("sphere", radius=CORE), []
    for index, angle in enumerate(np.linspace(0, 2 * np.pi, PUFFS, endpoint=False)):
        transform = np.eye(4)
        transform[:3, 3] = (RADIUS * np.cos(angle), RADIUS * np.sin(angle), 0.5)
        curl = (-VORTICITY * np.sin(angle), VORTICITY * np.cos(angle), 0)
        puffs.append(
            sw.Emitter(str(index), ball, transform, mode="ONCE", temperature=0, vorticity=curl)
        )
    return sw.Frame(emitters=puffs, fps=FPS)


def run(scheme: str, resolution: int, frames: int) -> tuple[float, float]:
    """The seconds that the frames after the first take, and the share of energy that is left."""
    box = (-0.6, -0.6, 0), (0.6, 0.6, 4)
    air = sw.Simulation(sw.Domain(*box, resolution=resolution, advection=scheme, device="CPU"))
    frame = ring()
    air.step(frame)
    first, start = np.square(air.velocity).sum(), time.perf_counter()
    for _ in range(frames):
        air.step(frame)
    return time.perf_counter() - start, float(np.square(air.velocity).sum() / first)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--resolution", type=int, default=160)
    parser.add_argument("--frames", type=int, default=4 * FPS)
    parser.add_argument("--out", type=Path, required=True)
    args = parser.parse_args()
    rounds = [[run(name, args.resolution, args.frames) for name in SCHEMES] for _ in range(REPEATS)]
    result = {
        name: (statistics.median(runs[index][0] for runs in rounds), rounds[0][index][1])
        for index, name in enumerate(SCHEMES)
    }
    (args.out / "result.json").write_text(json.dumps(result), encoding="utf-8")


if __name__ == "__main__":
    main()
