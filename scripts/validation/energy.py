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
    "Second Order": {"advection": "SECOND_ORDER"},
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
    """What keeping the energy costs: a puff for the energy, and a plume for the time."""
    puff = {"emitter.source.mode": "ONCE", "emitter.source.velocity": [0, 0, 2], "buoyancy": 0}
    rows, stills = [], []
    for advection in ("BFECC", "SECOND_ORDER", "REFLECTION"):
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
        "The next table compares three schemes in 3D, at equal settings. It gives the time to bake "
        "`examples/plume.toml` at 96³, and the energy that a puff shot upwards at 64³ still has "
        "after 1 s.",
        sheet("reflection", "The 3D plume with each of the three schemes", [stills]),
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
            "Two scenes compare the advection schemes, both with the cached method. The first is "
            "the wake of `examples/karman.toml` at a Reynolds number of 250. Its energy is that "
            "of the flow relative to the stream, averaged from 6 to 9 s. That scene cannot "
            "serve as the inviscid case: with no viscosity the air slips along the walls, and "
            "the wake is only a numerical artefact. So the second scene is "
            "`examples/vortex_pair.toml` at 128², which should keep all of its energy, and is "
            "measured after 3 s. Reflection takes steps that are twice as long, so that every "
            "run has the same number of projections. The pictures are in the order of the table.",
            sheet(
                "advection", "The wake with each advection", [stills[:3], stills[3:6], stills[6:]]
            ),
            table(("advection", "the wake's energy, m⁴/s²", "kept by the pair"), rows),
            *in_3d(),
        ],
        {
            target: is_met
            for scene, found in (("the wake", energies), ("the pair", kept))
            for target, is_met in {
                f"{scene}: reflection and FLIP keep more than semi-Lagrangian and PIC": (
                    min(found[name] for name in KEEPERS) > max(found[name] for name in LOSERS)
                ),
                f"{scene}: Second Order keeps more than BFECC": (
                    found["Second Order"] > found["BFECC"]
                ),
            }.items()
        },
    )
