"""`Object.smokewalk`: the settings that a .blend stores, generated from the solver's own."""

import math
from typing import Any, Literal

import bpy
import smokewalk
from bpy import props
from bpy.app.handlers import persistent

from . import scene_properties

Owner = Literal["domain", "emitter", "obstacle", "sink", "outflow", "guide"]

# A .blend stores only the values that were changed, and a choice as its number. Raise this when a
# default or a meaning changes, so that older files can be told apart and converted.
FORMAT_VERSION = 2

_ROLES = [
    ("NONE", "None", "Takes no part in the smoke", 0),
    ("DOMAIN", "Domain", "Its bounding box is the space that is simulated", 1),
    ("EMITTER", "Emitter", "Gives off smoke: from inside if closed, from its surface if open", 2),
    ("OBSTACLE", "Obstacle", "Smoke flows round it, and is pushed by it", 3),
    ("SINK", "Sink", "Draws air in or blows it out: all over a mesh, or at an empty", 4),
    ("OUTFLOW", "Outflow", "Removes the smoke, heat and fuel that reach it, and moves no air", 5),
    ("GUIDE", "Guide", "Drags the air along with its motion, and does not block it", 6),
]

DEFINITIONS: dict[Owner, list[smokewalk.Setting]] = {
    "domain": smokewalk.settings("domain"),
    "emitter": smokewalk.settings("emitter"),
    "obstacle": smokewalk.settings("obstacle"),
    "sink": smokewalk.settings("sink"),
    "outflow": smokewalk.settings("outflow"),
    "guide": smokewalk.settings("guide"),
}


def read_settings(
    obj: bpy.types.Object, owner: Owner, *, animatable_only: bool = False
) -> dict[str, Any]:
    """Return an object's settings as the keywords that the solver takes."""
    if obj.smokewalk.format_version > FORMAT_VERSION:
        raise smokewalk.InputError(
            f'"{obj.name}" was set up by a newer Smokewalk. Upgrade the add-on to bake it'
        )
    group = getattr(obj.smokewalk, owner)
    values = {}
    for setting in DEFINITIONS[owner]:
        if setting.animatable or not animatable_only:
            value = getattr(group, setting.name)
            values[setting.name] = tuple(value) if setting.kind in ("vector", "sides") else value
            if setting.kind in ("float", "vector") and not _is_finite(values[setting.name]):
                raise smokewalk.InputError(
                    f'{owner.capitalize()} "{obj.name}": {setting.label} is not finite. '
                    "Type a number, or check its keys and drivers"
                )
    return values


def _is_finite(value: float | tuple[float, ...]) -> bool:
    return all(map(math.isfinite, value)) if isinstance(value, tuple) else math.isfinite(value)


def _property(setting: smokewalk.Setting) -> Any:
    # Blender would multiply a property that has a unit by the scene's unit scale. Ours are metres
    # in every scene, so the unit goes in the label.
    keywords: dict[str, Any] = {
        "name": f"{setting.label} ({setting.unit})" if setting.unit else setting.label,
        "description": setting.help.removesuffix("."),
        "default": setting.default,
        "options": {"ANIMATABLE"} if setting.animatable else set(),
    }
    for prefix, limits in (("", setting.range), ("soft_", setting.soft_range)):
        if limits is not None:
            low, high = map(_to_int, limits) if setting.kind == "int" else limits
            keywords |= {f"{prefix}min": low, f"{prefix}max": high}
    match setting.kind:
        case "bool":
            return props.BoolProperty(**keywords)
        case "int":
            return props.IntProperty(**keywords)
        case "float":
            is_fine = setting.unit == "m²/s"
            precision, step = (5, 0.01) if is_fine else (3, 3)
            return props.FloatProperty(precision=precision, step=step, **keywords)
        case "vector":
            subtype = "COLOR" if setting.is_color else "XYZ"
            return props.FloatVectorProperty(size=3, subtype=subtype, **keywords)
        case "sides":
            return props.BoolVectorProperty(size=6, **keywords)
        case "choice":
            items = [
                (name, label, text.removesuffix("."), number)
                for number, (name, label, text) in enumerate(setting.choices)
            ]
            return props.EnumProperty(items=items, **keywords)


def _to_int(limit: float) -> int:
    """Blender's integers have 32 bits."""
    return int(max(-(2**31), min(limit, 2**31 - 1)))


def _group(name: str, properties: dict[str, Any]) -> Any:
    return type(name, (bpy.types.PropertyGroup,), {"__annotations__": properties})


def _generated(owner: Owner) -> dict[str, Any]:
    return {setting.name: _property(setting) for setting in DEFINITIONS[owner]}


def _role_changed(settings: Any, _context: bpy.types.Context) -> None:
    """Stamp the format, and keep a domain's box from hiding the smoke inside it."""
    settings.format_version = max(settings.format_version, FORMAT_VERSION)
    obj, domain = settings.id_data, settings.domain
    if settings.role == "DOMAIN" and not domain.former_display_type:
        domain.former_display_type, domain.former_hide_render = obj.display_type, obj.hide_render
        obj.display_type, obj.hide_render = "WIRE", True
        if not domain.is_property_set("use_fields"):
            domain.use_fields = True
    elif settings.role != "DOMAIN" and domain.former_display_type:
        obj.display_type, obj.hide_render = domain.former_display_type, domain.former_hide_render
        domain.former_display_type = ""


@persistent
def _upgrade_file(_filepath: str) -> None:
    """Bring the settings of format 1 up to date, so that an older add-on will not misread edits.

    Only the number changes. Format 1 knew no force fields, and stored no `use_fields`, which is
    off until an object becomes a domain. So linked and appended domains bake as they did, too.
    """
    for obj in bpy.data.objects:
        # Reading `smokewalk` would store a group in every object that has none.
        has_settings = obj.library is None and obj.is_property_set("smokewalk")
        if has_settings and 0 < obj.smokewalk.format_version < FORMAT_VERSION:
            obj.smokewalk.format_version = FORMAT_VERSION


def _show_upres_changed(settings: Any, _context: bpy.types.Context) -> None:
    from .upres import show_choice  # which needs the fingerprint, which needs this module

    show_choice(settings.id_data)


def _is_volume(_settings: Any, obj: bpy.types.Object) -> bool:
    return bool(obj.type == "VOLUME")


_Domain = _group(
    "SmokewalkDomain",
    {
        **_generated("domain"),
        **scene_properties.DOMAIN,
        "cache_dir": props.StringProperty(
            name="Cache",
            description="Where the frames are written. Each bake makes its own folder in here",
            default="//smokewalk_cache",
            subtype="DIR_PATH",
            options=scene_properties.PATH_OPTIONS,
        ),
        "volume": props.PointerProperty(
            name="Volume",
            description="The object that shows the bake. The first bake makes one",
            type=bpy.types.Object,
            poll=_is_volume,
        ),
        "show_voxel": props.BoolProperty(
            name="Show Voxel",
            description="Draw one voxel in a corner of the domain, to show its size",
            default=True,
            options=set(),
        ),
        "show_upres": props.BoolProperty(
            name="Show Upres",
            description="Show the finer frames of the upres pass, if there are any",
            default=True,
            options=set(),
            update=_show_upres_changed,
        ),
        "final_resolution": props.IntProperty(
            description="The resolution to go back to from Draft, or 0", options={"HIDDEN"}
        ),
        "warnings": props.StringProperty(
            description="The last bake's warnings, one on each line", options={"HIDDEN"}
        ),
        "error": props.StringProperty(description="Why the last bake failed", options={"HIDDEN"}),
        "former_display_type": props.StringProperty(options={"HIDDEN"}),
        "former_hide_render": props.BoolProperty(options={"HIDDEN"}),
    },
)
_Emitter = _group("SmokewalkEmitter", _generated("emitter") | scene_properties.EMITTER)
_Obstacle = _group("SmokewalkObstacle", _generated("obstacle"))
_Sink = _group("SmokewalkSink", _generated("sink"))
_Outflow = _group("SmokewalkOutflow", _generated("outflow"))
_Guide = _group("SmokewalkGuide", _generated("guide"))
_Object = _group(
    "SmokewalkObject",
    {
        "role": props.EnumProperty(
            name="Role",
            description="The part that this object plays in the smoke",
            items=_ROLES,
            options=set(),
            update=_role_changed,
        ),
        "format_version": props.IntProperty(
            description="The format of these settings, or 0 if the object never had a role",
            options={"HIDDEN"},
        ),
        "domain": props.PointerProperty(type=_Domain),
        "emitter": props.PointerProperty(type=_Emitter),
        "obstacle": props.PointerProperty(type=_Obstacle),
        "sink": props.PointerProperty(type=_Sink),
        "outflow": props.PointerProperty(type=_Outflow),
        "guide": props.PointerProperty(type=_Guide),
        "conversion": props.StringProperty(
            description="What converting from Mantaflow changed, as JSON", options={"HIDDEN"}
        ),
        "conversion_notes": props.StringProperty(
            description="What of Mantaflow's was not mapped, one on each line", options={"HIDDEN"}
        ),
    },
)
_register_groups, _unregister_groups = bpy.utils.register_classes_factory(
    (_Domain, _Emitter, _Obstacle, _Sink, _Outflow, _Guide, _Object)
)


def register() -> None:
    """Give every object its `smokewalk` settings."""
    _register_groups()
    bpy.types.Object.smokewalk = props.PointerProperty(type=_Object)
    bpy.app.handlers.load_post.append(_upgrade_file)


def unregister() -> None:
    """Hide the settings. Their values stay in the file."""
    bpy.app.handlers.load_post.remove(_upgrade_file)
    del bpy.types.Object.smokewalk
    _unregister_groups()
