"""The presets, each at its own size. scripts/jobs/preset_strip.py renders them."""

from dataclasses import dataclass, field
from typing import Any

Triple = tuple[float, float, float]


@dataclass(frozen=True)
class Preset:
    """Positions are in metres from the base of the plume. The source is an ellipsoid.

    The box sets the voxel size and any floor. Only `dissolve` limits how far the smoke spreads.
    """

    label: str
    description: str
    low: Triple
    high: Triple
    source_center: Triple
    source_radii: Triple
    domain: dict[str, Any]
    emitter: dict[str, Any]
    new_domain: dict[str, Any] = field(default_factory=dict)  # Only a new domain gets these.
    has_embers: bool = False


_FLOOR = (False, False, False, False, True, False)

PRESETS = {
    "WISP": Preset(
        label="Wisp",
        description="A thin thread that curls as it rises, as from incense",
        low=(-0.09, -0.09, -0.01),
        high=(0.09, 0.09, 0.39),
        source_center=(0, 0, 0.01),
        source_radii=(0.005, 0.005, 0.005),
        domain={
            "buoyancy": 0.14,
            "viscosity": 6e-6,  # Without it the thread frays at once, and not half way up.
            "turbulence": 0.06,
            "turbulence_size": 0.12,
            "dissolve": 0.45,
        },
        emitter={"density": 9, "rate": 20, "swirl": 0},
        new_domain={"resolution": 144},
    ),
    "CHIMNEY": Preset(
        label="Chimney",
        description="A thick plume that the wind bends over",
        low=(-1.0, -1.5, -0.3),
        high=(4.5, 1.5, 6.7),
        source_center=(0, 0, 0.2),
        source_radii=(0.3, 0.3, 0.15),
        domain={
            "wind": (0.7, 0, 0),
            "buoyancy": 0.5,
            "vorticity_confinement": 0.4,
            "turbulence": 1.2,
            "turbulence_size": 0.3,
            "dissolve": 0.3,
            "cooling": 0.1,
        },
        emitter={"density": 5, "rate": 12, "velocity": (0, 0, 2), "noise": 0.5, "noise_size": 0.3},
        new_domain={"resolution": 128},
    ),
    "CAMPFIRE": Preset(
        label="Campfire",
        description="Licking flames under light smoke",
        low=(-0.45, -0.45, 0.0),
        high=(0.45, 0.45, 1.6),
        source_center=(0, 0, 0.1),
        source_radii=(0.24, 0.24, 0.06),
        domain={
            "buoyancy": 0.3,
            "burn_rate": 3.8,
            "expansion": 0.15,
            "flame_smoke": 0.2,
            "flame_vorticity": 1,
            "dissolve": 1.5,
            "cooling": 2,
            "turbulence": 1.5,
            "turbulence_size": 0.15,
            "ember_rate": 70,
            "ember_life": 1.2,
            "ember_speed": 1.2,
            "ember_weight": 0.5,
            "ember_drag": 5,
            "ember_gravity": 0.25,
            "ember_cooling": 1,
            "ember_radius": 0.002,
        },
        emitter={
            "density": 0,
            "fuel": 1,
            "rate": 6,
            "noise": 1,
            "noise_size": 0.08,
            "noise_speed": 3,
        },
        new_domain={"resolution": 128, "closed_sides": _FLOOR},
        has_embers=True,
    ),
    "EXPLOSION": Preset(
        label="Explosion",
        description="One burst of fuel: a fireball that rolls up into dark smoke",
        low=(-3.5, -3.5, 0.0),
        high=(3.5, 3.5, 10.0),
        source_center=(0, 0, 0.55),
        source_radii=(1.0, 1.0, 0.7),
        # There is much fuel and it burns fast, so the rim is soot while the core still glows.
        # The fireball's edge is one voxel thick. Thicker soot or a hotter flame would take all the
        # light from that voxel, and the rows of the grid would show as bands.
        domain={
            "buoyancy": 0.9,
            "burn_rate": 11,
            "expansion": 0.035,
            "flame_temperature": 2,
            "flame_smoke": 0.2,
            "flame_smoke_color": (0.22, 0.21, 0.2),
            "flame_vorticity": 1,
            "dissolve": 0.35,
            "cooling": 0.7,
            "vorticity_confinement": 0.5,
            "turbulence": 9,
            "turbulence_size": 0.4,
            "disturbance": 2.5,
            "disturbance_size": 0.25,
            "cfl": 2,  # In longer steps the fireball lags, and the frame rate would show.
        },
        emitter={"mode": "ONCE", "density": 0, "fuel": 150, "noise": 1, "noise_size": 0.9},
        new_domain={"resolution": 128, "closed_sides": _FLOOR},
    ),
}
