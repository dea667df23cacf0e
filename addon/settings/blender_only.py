"""The settings that only Blender has. They choose which parts of the scene the solver gets."""

from typing import Any

import bpy
from bpy import props

# The domain's property that weighs each kind of force field.
FIELD_WEIGHTS = {
    kind: f"{kind.lower()}_weight" for kind in ("WIND", "FORCE", "VORTEX", "TURBULENCE", "DRAG")
}
PATH_OPTIONS = {"PATH_SUPPORTS_BLEND_RELATIVE"} if bpy.app.version >= (4, 5) else set()


def _is_other_domain(settings: Any, obj: bpy.types.Object) -> bool:
    return bool(obj.smokewalk.role == "DOMAIN" and obj != settings.id_data)


def _collection(name: str, members: str) -> Any:
    return props.PointerProperty(
        name=name,
        description=f"Only the {members} in this collection take part. Leave it empty for all",
        type=bpy.types.Collection,
    )


DOMAIN: dict[str, Any] = {
    "emitter_collection": _collection("Emitters", "emitters, outflows and sinks"),
    "obstacle_collection": _collection("Obstacles", "obstacles and guides"),
    "field_collection": _collection("Fields", "force fields"),
    # It is switched on when an object becomes a domain, so those of format 1 stay without.
    "use_fields": props.BoolProperty(
        name="Force Fields",
        description="Let wind, force, vortex, turbulence and drag fields push the smoke",
        options=set(),
    ),
    "use_mantaflow_fields": props.BoolProperty(
        name="As in Mantaflow",
        description="Let the fields push by the frame and in Blender's units, with all of "
        "Mantaflow's habits. Converting switches this on",
        options=set(),
    ),
    "field_scale": props.FloatProperty(
        name="Field Scale (m)",
        description="The size of the shot, for the force fields of an unbounded domain. At twice "
        "the size, a field's Flow and a Drag field slow the air half as much",
        default=2.0,
        min=1e-4,
        max=1e6,
        soft_min=0.1,
        soft_max=100.0,
        options=set(),
    ),
    **{
        name: props.FloatProperty(
            name=kind.capitalize(),
            description=f"Scales every {kind.lower()} field",
            default=1.0,
            min=-200.0,
            max=200.0,
            soft_min=0.0,
            soft_max=1.0,
        )
        for kind, name in FIELD_WEIGHTS.items()
    },
    # This too is switched on in new domains only.
    "use_earth_gravity": props.BoolProperty(
        name="Earth's Gravity",
        description="Take Blender's default gravity as 9.81 m/s², whatever the unit scale",
        options=set(),
    ),
    "own_gravity": props.FloatVectorProperty(
        name="Gravity (m/s²)",
        description="The gravity in this domain while the scene's is switched off",
        size=3,
        subtype="XYZ",
        min=-1000.0,
        max=1000.0,
    ),
    "use_embers": props.BoolProperty(
        name="With Each Bake",
        description="Make the embers whenever a bake is finished",
        options=set(),
    ),
    "guide_domain": props.PointerProperty(
        name="Guide Domain",
        description="Another domain, at the same place, whose bake this one's motion follows",
        type=bpy.types.Object,
        poll=_is_other_domain,
    ),
    "guide_folder": props.StringProperty(
        name="Guide Folder",
        description="The folder of a bake whose motion this one follows, if it has no guide domain",
        subtype="DIR_PATH",
        options=PATH_OPTIONS,
    ),
}

EMITTER: dict[str, Any] = {
    "source": props.EnumProperty(
        name="Source",
        description="What gives off the smoke",
        items=[
            ("MESH", "Mesh", "The object's faces, or the volume that they close", 0),
            ("PARTICLES", "Particles", "A ball round each living particle", 1),
            ("POINTS", "Points", "A ball round each point of a point cloud, or each vertex", 2),
        ],
        options=set(),
    ),
    "particle_system": props.StringProperty(
        name="Particle System",
        description="The particle system that emits. Leave it empty for all of the object's",
    ),
    "use_own_radii": props.BoolProperty(
        name="Own Radii",
        description="Use the size of each particle or point, where it has one, not Point Radius",
        default=True,
        options=set(),
    ),
    "mask": props.StringProperty(
        name="Mask",
        description="A vertex group or attribute that scales the emission, from 0 to 1",
    ),
    "texture": props.PointerProperty(
        name="Texture",
        description="A texture whose brightness scales the emission of a mesh",
        type=bpy.types.Texture,
    ),
    "texture_mapping": props.EnumProperty(
        name="Mapping",
        description="How the texture is laid on the mesh",
        items=[
            ("GENERATED", "Generated", "Through the box round the mesh", 0),
            ("UV", "UV", "By a UV map", 1),
        ],
        options=set(),
    ),
    "uv_map": props.StringProperty(
        name="UV Map", description="The UV map of the texture. Leave it empty for the active one"
    ),
    "texture_size": props.FloatProperty(
        name="Size",
        description="Enlarges the texture. At 1 an image covers the mesh once",
        default=1.0,
        min=1e-4,
        max=1e4,
        soft_min=0.05,
        soft_max=10.0,
    ),
    "texture_offset": props.FloatProperty(
        name="Offset",
        description="Slides the texture along its z axis. Keyframe it to make the pattern change",
        min=-1e6,
        max=1e6,
        soft_min=-10.0,
        soft_max=10.0,
    ),
}

MAX_RETIME_SPEED = 100.0
RETIME_AND_LOOP = {
    "retime_speed": props.FloatProperty(
        name="Speed",
        description="How fast the retime plays the bake. 0.5 is half as fast",
        default=0.5,
        min=0,
        max=MAX_RETIME_SPEED,
        soft_max=4,
        precision=3,
    ),
    "use_auto_loop": props.BoolProperty(
        name="Automatic",
        description="Start where the smoke has built up, and blend over a third of the rest",
        default=True,
        options=set(),
    ),
    "loop_start": props.IntProperty(
        name="Start", description="The first frame that the loop uses", default=1, options=set()
    ),
    "loop_blend": props.IntProperty(
        name="Blend",
        description="Over how many frames the loop's end fades into its start",
        default=12,
        min=1,
        options=set(),
    ),
}
