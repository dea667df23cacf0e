"""How much kinetic energy each kind of advection keeps."""

import time
from typing import Any

import numpy as np

from . import karman
from .page import Section, sheet, table
from .shots import Shot

ADVECTIONS: dict[str, dict[str, Any]] = {
    "semi-Lagrangian": {"advection": "SEMI_LAGRANGIAN"},
    "MacCormack": {"advection": "MACCORMACK"},
    "BFECC": {"advection": "BFECC"},
    "reflection, semi-Lagrangian": {"advection": "REFLECTION_SEMI_LAGRANGIAN"},
    "reflection, BFECC": {"advection": "REFLECTION"},
    "PIC": {"advection": "PIC_FLIP", "flip_blend": 0},
    "FLIP 0.95": {"advection": "PIC_FLIP", "flip_blend": 0.95},
    "FLIP": {"advection": "PIC_FLIP", "flip_blend": 1},
}
KEEPERS = ("reflection, semi-Lagrangian", "reflection, BFECC", "FLIP 0.95", "FLIP")
LOSERS = ("semi-Lagrangian", "PIC")


def wake(name: str, fps: int = 50, **settings: Any) -> karman.Wake:
    """A reflection step projects twice, so as in the paper it is twice as long."""
    fps //= 2 if name.startswith("reflection") else 1
    return karman.measure(9, fps, **ADVECTIONS[name], **settings)


def kept_by_pair(name: str, resolution: int = 128) -> float:
    """The share of the vortex pair's energy that is left after 3 s. Exactly it is all."""
    fps = 10 if name.startswith("reflection") else 20
    shot = Shot(
        "vortex_pair", resolution=resolution, fps=fps, frame_end=3 * fps, **ADVECTIONS[name]
    )
    energies = [(shot.velocity**2).sum() for _ in shot]
    return float(energies[-1] / energies[0])


def in_3d() -> list[str]:
    rows, stills = [], []
    for name, advection, fps in (
        ("MacCormack", "MACCORMACK", 10),
        ("reflection", "REFLECTION", 10),
        ("MacCormack, half the step", "MACCORMACK", 20),
    ):
        shot = Shot("plume_3d", resolution=64, advection=advection, fps=fps, frame_end=6 * fps)
        start = time.perf_counter()
        list(shot)
        rows.append((name, time.perf_counter() - start, float(np.sum(shot.velocity**2))))
        stills.append(shot.still())
    ratios = [(name, f"{t / rows[0][1]:.2f}", f"{e / rows[0][2]:.2f}") for name, t, e in rows]
    return [
        "In 3D, `examples/plume_3d.toml` at 64³ after 6 s, relative to MacCormack:",
        sheet("reflection", "The 3D plume with each advection", [stills], 660),
        table(("advection", "time", "kinetic energy"), ratios),
    ]


def report() -> Section:
    wakes = {name: wake(name) for name in ADVECTIONS}
    energies = {name: run.energy for name, run in wakes.items()}
    kept = {name: kept_by_pair(name) for name in ADVECTIONS}
    rows = [(name, f"{energies[name]:.3f}", f"{kept[name]:.0%}") for name in ADVECTIONS]
    stills = [run.still for run in wakes.values()]
    return Section(
        "Advection and kinetic energy",
        [
            "`cached` with no viscosity. The wake is that of `examples/karman.toml`, and its "
            "energy is that of the flow relative to the stream, averaged from 6 to 9 s. The pair "
            "is `examples/vortex_pair.toml` at 128² after 3 s, which should keep all of its "
            "energy. Reflection takes steps twice as long, so every run has as many projections. "
            "The pictures are in the table's order.",
            sheet("advection", "The wake with each advection", [stills[:4], stills[4:]]),
            table(("advection", "the wake's energy, m⁴/s²", "kept by the pair"), rows),
            *in_3d(),
        ],
        {
            f"{scene}: reflection and FLIP keep more than semi-Lagrangian and PIC": (
                min(found[name] for name in KEEPERS) > max(found[name] for name in LOSERS)
            )
            for scene, found in (("the wake", energies), ("the pair", kept))
        },
    )
