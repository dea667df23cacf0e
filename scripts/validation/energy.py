"""How much kinetic energy each kind of advection keeps."""

from time import process_time
from typing import Any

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
    """Whether reflection is worth its cost: a puff for the energy, and a plume for the time."""
    puff = {"emitter.source.mode": "ONCE", "emitter.source.velocity": [0, 0, 2], "buoyancy": 0}
    rows, stills = [], []
    for advection in ("BFECC", "REFLECTION"):
        free = {**puff, "obstacle.ball.enabled": False, "advection": advection, "frame_end": 24}
        shot = Shot("plume", **free)
        energies = [(shot.velocity**2).sum() for _ in shot]
        shot, start = (
            Shot("plume", advection=advection, resolution=96, frame_end=40),
            process_time(),
        )
        list(shot)
        rows.append((advection, process_time() - start, energies[-1] / energies[0]))
        stills.append(shot.still())
    ratios = [(f"`{name}`", f"{t / rows[0][1]:.1f}", f"{kept:.0%}") for name, t, kept in rows]
    return [
        "In 3D, at equal settings: the time of `examples/plume.toml` at 96³, and the energy that "
        "a puff shot upwards at 64³ keeps for 1 s.",
        sheet("reflection", "The 3D plume with BFECC and with reflection", [stills], 600),
        table(("advection", "relative time", "kept by the puff"), ratios),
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
            "On `cached`. The wake is that of `examples/karman.toml` at a Reynolds number of 250, "
            "and its energy is that of the flow relative to the stream, averaged from 6 to 9 s. "
            "With no viscosity the walls let the air slip, and the wake is an artefact whose "
            "energy ranks nothing. So the inviscid case is `examples/vortex_pair.toml` at 128², "
            "which should keep all of its energy, after 3 s. Reflection takes steps twice as "
            "long, so every run has as many projections. The pictures follow the table's order.",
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
