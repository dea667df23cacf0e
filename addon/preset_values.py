"""The presets, each at its own size. scripts/jobs/preset_strip.py renders them."""

from dataclasses import dataclass, field
from typing import Any

Triple = tuple[float, float, float]


@dataclass(frozen=True)
class Preset:
    """Places are in metres from the foot of the smoke. The source is an ellipsoid."""

    label: str
    description: str
    low: Triple
    high: Triple
    source_centre: Triple
    source_radii: Triple
    domain: dict[str, Any]
    emitter: dict[str, Any]
    new_domain: dict[str, Any] = field(default_factory=dict)  # not forced on an artist's own


_FLOOR = (False, False, False, False, True, False)

PRESETS = {
    "WISP": Preset(
        label="Wisp",
        description="A thin thread that curls as it rises, as from incense",
        low=(-0.11, -0.11, -0.02),
        high=(0.11, 0.11, 0.48),
        source_centre=(0, 0, 0.01),
        source_radii=(0.007, 0.007, 0.007),
        domain={"buoyancy": 0.08, "turbulence": 0.3, "turbulence_size": 0.08, "cooling": 0.5},
        emitter={"density": 8, "rate": 20, "swirl": 0.5},
        new_domain={"resolution": 128},
    ),
    "CHIMNEY": Preset(
        label="Chimney",
        description="A thick plume that the wind bends over",
        low=(-1.0, -1.5, -0.3),
        high=(5.0, 1.5, 6.7),
        source_centre=(0, 0, 0.1),
        source_radii=(0.3, 0.3, 0.15),
        domain={
            "wind": (0.9, 0, 0),
            "buoyancy": 0.4,
            "vorticity_confinement": 0.3,
            "turbulence": 3,
            "turbulence_size": 0.6,
        },
        emitter={"density": 4, "rate": 12, "velocity": (0, 0, 2), "noise": 0.5, "noise_size": 0.3},
        new_domain={"resolution": 128},
    ),
    "CAMPFIRE": Preset(
        label="Campfire",
        description="Licking flames under light smoke",
        low=(-0.5, -0.5, 0.0),
        high=(0.5, 0.5, 1.8),
        source_centre=(0, 0, 0.1),
        source_radii=(0.24, 0.24, 0.06),
        domain={
            "buoyancy": 0.2,
            "burn_rate": 4,
            "flame_smoke": 0.5,
            "cooling": 2,
            "turbulence": 4,
            "turbulence_size": 0.15,
        },
        emitter={"density": 0, "fuel": 1, "rate": 12, "noise": 1, "noise_size": 0.08},
        new_domain={"resolution": 128, "closed_sides": _FLOOR},
    ),
    "EXPLOSION": Preset(
        label="Explosion",
        description="One burst of fuel: a fireball that rolls up into dark smoke",
        low=(-3.5, -3.5, 0.0),
        high=(3.5, 3.5, 10.0),
        source_centre=(0, 0, 0.8),
        source_radii=(0.8, 0.8, 0.7),
        domain={
            "buoyancy": 0.4,
            "burn_rate": 3,
            "expansion": 1,
            "flame_smoke": 6,
            "cooling": 0.7,
            "vorticity_confinement": 0.3,
            "turbulence": 15,
            "turbulence_size": 0.9,
        },
        emitter={"mode": "ONCE", "density": 1, "fuel": 6, "noise": 1, "noise_size": 0.5},
        new_domain={"resolution": 112, "closed_sides": _FLOOR},
    ),
}
