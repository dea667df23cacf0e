"""The benchmark's cases, and what their results say."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

SMOKEWALK = "Smokewalk"
# With its Adaptive Domain on, and with that off.
MANTAFLOW, MANTAFLOW_WHOLE = "Mantaflow", "Mantaflow-whole"
ADAPTIVE, BOTH = (MANTAFLOW,), (MANTAFLOW, MANTAFLOW_WHOLE)
BASE = "one-step"
ROOMY = ("--scene", "roomy")
# At 128³ this is 131 × 97 × 203: primes, or nearly, and no multiple of a vector.
ODD_SHAPE = (131 / 128, 97 / 128, 203 / 128)


@dataclass(frozen=True)
class Case:
    help: str
    options: tuple[object, ...]
    peers: tuple[str, ...] = ()
    # Of the benchmark's frames and resolution.
    frames: float = 1
    scale: float = 1
    shape: tuple[float, float, float] = (1, 1, 1)
    # The case that it is compared with, if not the first.
    against: str | None = None

    def voxels(self, resolution: int) -> list[int]:
        return [round(share * self.scale * resolution) for share in self.shape]

    def arguments(self, resolution: int, frames: int) -> list[object]:
        size = [
            "--resolution",
            round(self.scale * resolution),
            "--frames",
            math.ceil(self.frames * frames),
        ]
        box = [] if self.shape == (1, 1, 1) else ["--voxels", *self.voxels(resolution)]
        return [*size, *box, *self.options]


CASES = {
    BASE: Case("a plume round a ball, one step a frame", ("--one-step",), ADAPTIVE),
    "plume": Case("the first third of that", ("--one-step",), BOTH, frames=1 / 3),
    "spread": Case("that until the smoke has spread", ("--one-step",), BOTH, 5 / 2, scale=3 / 4),
    "roomy": Case("a small plume", ("--one-step", "--scene", "roomy"), BOTH, 1 / 2, scale=3 / 2),
    "trail": Case("a diagonal trail", ("--one-step", "--scene", "trail"), BOTH, 1 / 2, scale=3 / 2),
    "default": Case("the plume on default substeps", (), ADAPTIVE, frames=1 / 2),
    "suzanne": Case("a moving Suzanne", ("--scene", "suzanne"), ADAPTIVE, frames=1 / 2),
    "room": Case("a room with one window", ("--scene", "room"), ADAPTIVE, frames=1 / 2),
    "fire": Case("fire and smoke", ("--scene", "fire"), ADAPTIVE, frames=1 / 2),
    "snug": Case("the small plume in a box that fits it", ROOMY, frames=2 / 3, shape=(0.5, 0.5, 1)),
    "vast": Case("in 64 times that", ROOMY, frames=2 / 3, shape=(2, 2, 4), against="snug"),
    "pair": Case("two of it side by side, unbounded", (*ROOMY, "--twin", 0.6, 0, 0), frames=2 / 3),
    "apart": Case("60 m apart", (*ROOMY, "--twin", *[34.64] * 3), frames=2 / 3, against="pair"),
    "clutter": Case("100 still balls", ("--one-step", "--scene", "clutter"), frames=2 / 3),
    "mover": Case(
        "and one that moves", ("--one-step", "--scene", "mover"), frames=2 / 3, against="clutter"
    ),
    "large-puff": Case("a large puff", ("--one-step", "--scene", "large-puff"), frames=1 / 4),
    "large-inflow": Case(
        "an inflow of that size",
        ("--one-step", "--scene", "large-inflow"),
        frames=1 / 4,
        against="large-puff",
    ),
    "dense": Case("the first case in a dense box, on BFECC", ("--one-step", "--dense")),
    "deforming": Case(
        "a rippling ball of 200,000 triangles", ("--one-step", "--scene", "deforming")
    ),
    "one-core": Case("the first case on one core", ("--one-step", "--cores", 1)),
    "odd": Case("in a box of odd sizes", ("--one-step",), shape=ODD_SHAPE),
    "large": Case("at twice the resolution", ("--one-step",), scale=2),
    "long": Case(
        "the trail at 8 times the resolution", ("--one-step", "--scene", "trail"), (), 1 / 2, 8
    ),
    "huge": Case("at four times the resolution", ("--one-step",), frames=1 / 12, scale=4),
}


# The scenes that are baked with the walks and without, and the options for each way.
WALK_SCENES = ("cup", "room", "pipe", "clutter", "mover")
WALKS = {"when needed": (), "always": ("--walks", "always"), "never": ("--walks", "never")}


@dataclass(frozen=True)
class Result:
    program: str
    seconds_per_frame: float
    added_mib: float | None
    cache_mib: float
    frames: list[str]


Results = dict[tuple[str, str], Result]


def medians(rounds: Sequence[Results]) -> Results:
    """Each bake's result from the round in which its time was the median, or the next longer."""

    def middle(results: list[Result]) -> Result:
        return sorted(results, key=lambda result: result.seconds_per_frame)[len(results) // 2]

    return {key: middle([results[key] for results in rounds]) for key in rounds[0]}


def markdown(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(len(cell) for cell in column) for column in zip(*rows)]
    return ["| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows]


def table(results: Results) -> list[str]:
    heading = ("case", "solver", "frames", "seconds a frame", "memory added, MiB", "cache, MiB")
    rows = [heading, ("---",) * len(heading)]
    for (case, _), result in results.items():
        memory = "n/a" if result.added_mib is None else f"{result.added_mib:.0f}"
        seconds, cache = f"{result.seconds_per_frame:.3f}", f"{result.cache_mib:.0f}"
        rows.append((case, result.program, str(len(result.frames)), seconds, memory, cache))
    return markdown(rows)


def ratios(results: Results) -> list[str]:
    lines, base = [], results.get((BASE, SMOKEWALK))
    for name, case in CASES.items():
        ours = results.get((name, SMOKEWALK))
        for solver in case.peers:
            if ours and (peer := results.get((name, solver))):
                speed = peer.seconds_per_frame / ours.seconds_per_frame
                switch = "on" if solver == MANTAFLOW else "off"
                line = f"- {name}, Adaptive Domain {switch}: {speed:.1f} times Mantaflow's speed"
                if ours.added_mib is not None and peer.added_mib:
                    line += f", on {ours.added_mib / peer.added_mib:.0%} of its memory"
                lines.append(line)
        if ours and (other := results.get((case.against or "", SMOKEWALK))):
            cost = ours.seconds_per_frame / other.seconds_per_frame
            line = f"- {name}: {cost:.2f} times the frame time of {case.against}"
            if ours.added_mib is not None and other.added_mib:
                line += f", and {ours.added_mib / other.added_mib:.2f} times its memory"
            lines.append(line)
        if ours and base and not case.peers and case.frames == 1:
            cost = ours.seconds_per_frame / base.seconds_per_frame
            line = f"- {name}: {cost:.2f} times the frame time of the static ball"
            if (voxels := math.prod(case.shape) * case.scale**3) != 1:
                line += f", or {cost / voxels:.2f} times a voxel"
            lines.append(line)
    return lines


# The label, key and unit of each figure that the gpu case measures.
GPU_COUNTS = (
    ("dispatches", "dispatches", 1.0),
    ("waits", "read_backs", 1.0),
    ("uploaded, MB", "bytes_uploaded", 1e6),
    ("downloaded, MB", "bytes_downloaded", 1e6),
    ("bound to kernels, MB", "bytes_bound", 1e6),
)


def gpu_count_rows(scenes: dict[str, dict[str, float]]) -> list[tuple[str, ...]]:
    """Return a table with a column for each scene, and a row for each figure that all have."""
    rows = [("each frame", *scenes), ("---",) * (len(scenes) + 1)]
    for label, key, unit in GPU_COUNTS:
        if all(key in counts for counts in scenes.values()):
            rows.append((label, *(f"{counts[key] / unit:.1f}" for counts in scenes.values())))
    return rows
