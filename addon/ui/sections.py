"""Which settings each panel offers, under what label, and when."""

from typing import Any

import bpy

from ..capture.bodies import source_of
from ..scene.shot import metres_per_unit
from ..settings.blender_only import FIELD_WEIGHTS
from ..settings.solver import DEFINITIONS, SettingsGroup, needs_box

# A panel's settings. Those of one inner tuple are drawn as one block.
Groups = tuple[tuple[str, ...], ...]

_FIELD_WEIGHTS = tuple(FIELD_WEIGHTS.values())

DOMAIN: Groups = (
    ("unbounded", "sparse"),
    ("resolution", "voxel_size"),
    ("frame_start", "frame_end"),
)
LOOK: Groups = (
    ("vorticity_confinement",),
    ("turbulence", "turbulence_size"),
    ("disturbance", "disturbance_size"),
    ("dissolve", "cooling"),
    ("time_scale",),
    ("pre_roll",),
    ("seed",),
)
FIRE: Groups = (
    ("burn_rate", "flame_temperature", "ignition", "flame_speed"),
    ("linear_burn",),
    ("expansion", "flame_vorticity"),
    ("flame_smoke",),
    ("flame_smoke_color",),
)
FORCES: Groups = (("buoyancy", "smoke_weight"), ("own_gravity", "use_earth_gravity"), ("wind",))
FIELDS: Groups = (
    ("use_fields", "use_mantaflow_fields"),
    ("field_strength", "field_scale"),
    _FIELD_WEIGHTS,
)
WALLS: Groups = (
    ("closed_sides",),
    ("viscosity",),
    ("smoke_diffusion", "heat_diffusion"),
    ("absorbing_walls",),
)
GUIDING: Groups = (("guide_domain",), ("guide_folder",), ("guide_strength",))
COLLECTIONS: Groups = (("emitter_collection",), ("obstacle_collection",), ("field_collection",))
UPRES: Groups = (("upres_factor",), ("upres_strength", "upres_size"), ("show_upres",))
EMBERS: Groups = (
    ("ember_source", "ember_threshold"),
    ("ember_rate", "ember_life", "ember_speed"),
    ("ember_weight", "ember_drag", "ember_gravity", "ember_bounce"),
    ("ember_cooling", "ember_radius"),
    ("ember_variation", "ember_seed"),
    ("use_embers", "show_embers"),
)
RETIME: Groups = (("retime_speed",), ("show_retime",))
LOOP: Groups = (("use_auto_loop", "loop_start", "loop_blend"), ("show_loop",))
CACHE: Groups = (("cache_dir",), ("precision",), ("grids",), ("checkpoint_interval",))
DISPLAY: Groups = (("volume",), ("show_voxel", "show_region", "show_flames"))
DEVICE: Groups = (("device",),)
SOLVER: Groups = (
    ("method",),
    ("samples", "path_length"),
    ("caching",),
    ("boundary_cache",),
    ("tolerance", "max_sweeps"),
    ("advection", "flip_blend"),
    ("max_substeps", "cfl"),
)

EMITTER: Groups = (("enabled",), ("mode",), ("density", "fuel", "temperature"), ("color",))
SOURCE: Groups = (
    ("source",),
    ("particle_system",),
    ("point_radius", "use_own_radii", "thickness", "surface_only"),
    ("absolute",),
    ("rate", "heating", "density_limit", "fuel_limit"),
)
MOTION: Groups = (
    ("velocity",),
    ("normal_velocity", "inherit_velocity"),
    ("swirl",),
    ("vorticity",),
)
PATTERN: Groups = (
    ("noise", "noise_size", "noise_speed"),
    ("mask",),
    ("texture",),
    ("texture_mapping",),
    ("uv_map",),
    ("texture_size", "texture_offset"),
)

# The full labels do not fit in a Properties editor of the usual width.
SHORT_LABELS = {
    "smoke_diffusion": "Smoke (m²/s)",
    "heat_diffusion": "Heat (m²/s)",
    "checkpoint_interval": "Checkpoint Gap",
    "cfl": "CFL (voxels)",
    "cache_dir": "Folder",
    "turbulence_size": "Size (m)",
    "disturbance_size": "Size (m)",
    "flame_temperature": "Temperature",
    "flame_speed": "Speed (m/s)",
    "flame_vorticity": "Vorticity",
    "flame_smoke": "Smoke",
    "flame_smoke_color": "Smoke Color",
    "field_strength": "Strength",
    "field_scale": "Scale (m)",
    "guide_domain": "Domain",
    "guide_folder": "Folder",
    "guide_strength": "Strength (1/s)",
    "upres_factor": "Factor",
    "upres_strength": "Strength",
    "upres_size": "Size",
    "normal_velocity": "Normal (m/s)",
    "inherit_velocity": "Inherit",
    "noise_size": "Size (m)",
    "noise_speed": "Speed (1/s)",
    "point_radius": "Radius (m)",
    **{
        each.name: each.label.removeprefix("Ember ") + (f" ({each.unit})" if each.unit else "")
        for each in DEFINITIONS["domain"]
        if each.embers_only
    },
}


def remaining(owner: SettingsGroup, *placed: Groups) -> Groups:
    """Return the solver's settings that are in none of `placed`, so that none is out of reach."""
    names = {name for groups in placed for group in groups for name in group}
    return tuple((setting.name,) for setting in DEFINITIONS[owner] if setting.name not in names)


def applies(group: Any, name: str, scene: bpy.types.Scene) -> bool:
    """Whether a setting has any effect, given the others in its group."""
    match name:
        case "voxel_size":
            return bool(group.unbounded)
        case "resolution":
            return not group.unbounded
        case "field_scale":
            return bool(group.unbounded and not group.use_mantaflow_fields)
        case "samples" | "path_length" | "boundary_cache" | "caching":
            return bool(group.method == "POINTWISE")
        case "tolerance" | "max_sweeps" | "absorbing_walls":
            return bool(group.method == "CACHED")
        case "flip_blend":
            return bool(group.advection == "PIC_FLIP")
        case "own_gravity":
            return not scene.use_gravity
        case "use_earth_gravity":
            return bool(scene.use_gravity) and metres_per_unit(scene) != 1
        case "guide_folder":
            return group.guide_domain is None
        case "rate":
            return bool(group.mode == "INFLOW" and not group.absolute)
        case "absolute" | "density_limit" | "fuel_limit" | "heating" | "swirl":
            return bool(group.mode == "INFLOW")
        case "vorticity":
            return bool(group.mode == "ONCE")
        case "particle_system":
            return source_of(group.id_data) == "PARTICLES"
        case "point_radius" | "use_own_radii":
            return source_of(group.id_data) != "MESH"
        case "thickness" | "surface_only":
            return source_of(group.id_data) == "MESH"
        case "texture_mapping" | "texture_size" | "texture_offset":
            return group.texture is not None
        case "uv_map":
            return group.texture is not None and group.texture_mapping == "UV"
    return True


def is_inactive(group: Any, name: str) -> bool:
    """Whether a setting has no effect until another is switched on. It is then greyed out."""
    match name:
        case "sparse":
            return bool(group.unbounded) or needs_box(group)
        case "flame_speed":
            return bool(group.linear_burn)
        case "loop_start" | "loop_blend":
            return bool(group.use_auto_loop)
        case "turbulence_size":
            return not group.turbulence
        case "disturbance_size":
            return not group.disturbance
        case "noise_size" | "noise_speed":
            return not group.noise
        case "guide_strength":
            return group.guide_domain is None and not group.guide_folder
        case "field_collection" | "field_strength" | "field_scale" | "use_mantaflow_fields":
            return not group.use_fields
    return name in _FIELD_WEIGHTS and not group.use_fields
