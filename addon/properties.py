"""`Object.smokewalk`: the settings that a .blend stores, generated from the solver's own."""

from typing import Any

import bpy
import smokewalk
from bpy import props
from bpy.app.handlers import persistent

from .cache import derived, upres
from .live.session import Session
from .settings import blender_only
from .settings.solver import DEFINITIONS, FORMAT_VERSION, NEW_DOMAIN
from .setup.voxel_size import set_voxel_size, voxel_size

_ROLES = [
    ("NONE", "None", "Takes no part in the smoke", 0),
    ("DOMAIN", "Domain", "Simulates the smoke: in its bounding box, or anywhere if unbounded", 1),
    ("EMITTER", "Emitter", "Gives off smoke: from inside if closed, from its surface if open", 2),
    ("OBSTACLE", "Obstacle", "Smoke flows round it, and is pushed by it", 3),
    ("SINK", "Sink", "Draws air in or blows it out: all over a mesh, or at an empty", 4),
    ("OUTFLOW", "Outflow", "Removes the smoke, heat and fuel that reach it, and moves no air", 5),
    ("GUIDE", "Guide", "Drags the air along with its motion, and does not block it", 6),
]
_NEW_DOMAIN = NEW_DOMAIN | {"use_fields": True, "use_earth_gravity": True}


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
        case "names":
            items = [
                (name, label, text.removesuffix("."), 1 << place)
                for place, (name, label, text) in enumerate(setting.choices)
            ]
            keywords |= {"default": set(), "options": {"ENUM_FLAG"}}
            return props.EnumProperty(items=items, **keywords)


def _to_int(limit: float) -> int:
    """Blender's integers have 32 bits."""
    return int(max(-(2**31), min(limit, 2**31 - 1)))


def _overridable(definition: Any) -> Any:
    """Return a copy of the property that a library override may change and save."""
    return definition.function(**definition.keywords, override={"LIBRARY_OVERRIDABLE"})


def _group(name: str, properties: dict[str, Any]) -> Any:
    annotations = {key: _overridable(definition) for key, definition in properties.items()}
    return type(name, (bpy.types.PropertyGroup,), {"__annotations__": annotations})


def _has_been_domain(domain: Any) -> bool:
    """Whether these settings belong to a shot that exists, even if its role is off for now.

    Formats 1 and 2 had no `was_domain`, so it is told from what the role or a bake left behind.
    """
    traces = (domain.former_display_type, domain.is_property_set("former_hide_render"))
    return bool(domain.was_domain or any(traces) or domain.volume)


def _role_changed(settings: Any, _context: bpy.types.Context) -> None:
    """Record the format, and give a new domain its defaults.

    A domain is shown as a wire box, so that it does not hide its smoke.
    """
    settings.format_version = max(settings.format_version, FORMAT_VERSION)
    obj, domain = settings.id_data, settings.domain
    if _has_been_domain(domain):
        domain.was_domain = True
    elif settings.role == "DOMAIN":
        domain.was_domain = True
        for name, value in _NEW_DOMAIN.items():
            if not domain.is_property_set(name):
                setattr(domain, name, value)
    if settings.role == "DOMAIN" and not domain.former_display_type:
        domain.former_display_type, domain.former_hide_render = obj.display_type, obj.hide_render
        obj.display_type, obj.hide_render = "WIRE", True
    elif settings.role != "DOMAIN" and domain.former_display_type:
        obj.display_type, obj.hide_render = domain.former_display_type, domain.former_hide_render
        domain.former_display_type = ""


@persistent
def _upgrade_file(_filepath: str) -> None:
    """Bring settings of older formats up to date, so that an older add-on will not misread edits.

    Only the number changes. Format 1 knew no force fields, and stored no `use_fields`, which is
    off until an object becomes a domain. Likewise only a new domain stores the scheme, the flame
    speed and `sparse` of format 3. So linked and appended domains bake as they did, too.
    """
    for obj in bpy.data.objects:
        # Reading `smokewalk` would store a group in every object that has none.
        has_settings = obj.library is None and obj.is_property_set("smokewalk")
        if has_settings and 0 < obj.smokewalk.format_version < FORMAT_VERSION:
            obj.smokewalk.format_version = FORMAT_VERSION


def _shown_cache_changed(settings: Any, _context: bpy.types.Context) -> None:
    upres.update_display(settings.id_data)


def _is_volume(_settings: Any, obj: bpy.types.Object) -> bool:
    return bool(obj.type == "VOLUME")


def _get_voxel_size(settings: Any) -> float:
    return voxel_size(settings.id_data, bpy.context.scene)


def _set_voxel_size(settings: Any, size: float) -> None:
    set_voxel_size(bpy.context, settings.id_data, size)


_BOX_FIT = {
    "drawn_box": props.FloatVectorProperty(
        description="The mesh's corners before a voxel size moved them", size=6, options={"HIDDEN"}
    ),
    "fitted_box": props.FloatVectorProperty(
        description="The mesh's corners after a voxel size moved them", size=6, options={"HIDDEN"}
    ),
}
_CACHE_AND_DISPLAY = {
    "cache_dir": props.StringProperty(
        name="Cache",
        description="Where the frames are written. Each bake makes its own folder in here",
        default="//smokewalk_cache",
        subtype="DIR_PATH",
        options=blender_only.PATH_OPTIONS,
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
    "show_region": props.BoolProperty(
        name="Show Region",
        description="Outline the fine voxels that a sparse bake simulated in the current frame",
        default=True,
        options=set(),
    ),
    "show_flames": props.BoolProperty(
        name="Show Flames",
        description="Draw the bake's flames in solid shading",
        default=True,
        options=set(),
    ),
    "show_upres": props.BoolProperty(
        name="Show Upres",
        description="Show the finer frames of the upres pass, if there are any",
        default=True,
        options=set(),
        update=_shown_cache_changed,
    ),
    "show_embers": props.BoolProperty(
        name="Show Embers",
        description="Keep the embers in this file and show them, if any fit the bake",
        default=True,
        options=set(),
        update=_shown_cache_changed,
    ),
    **{
        f"show_{kind}": props.BoolProperty(
            name=f"Show {kind.capitalize()}",
            description=f"Show the frames of the {kind}, if there is one that fits the bake",
            default=True,
            options=set(),
            update=_shown_cache_changed,
        )
        for kind in derived.KINDS
    },
    "final_resolution": props.IntProperty(
        description="The resolution to go back to from Draft, or 0", options={"HIDDEN"}
    ),
    "warnings": props.StringProperty(
        description="The last bake's warnings, one on each line", options={"HIDDEN"}
    ),
    "error": props.StringProperty(description="Why the last bake failed", options={"HIDDEN"}),
    "was_domain": props.BoolProperty(
        description="Whether the object has ever had the role of a domain", options={"HIDDEN"}
    ),
    "former_display_type": props.StringProperty(options={"HIDDEN"}),
    "former_hide_render": props.BoolProperty(options={"HIDDEN"}),
}
_EXTRAS = {
    "domain": blender_only.DOMAIN | blender_only.RETIME_AND_LOOP | _BOX_FIT | _CACHE_AND_DISPLAY,
    "emitter": blender_only.EMITTER,
}
_GROUPS = {
    owner: _group(
        f"Smokewalk{owner.capitalize()}",
        {setting.name: _property(setting) for setting in settings} | _EXTRAS.get(owner, {}),
    )
    for owner, settings in DEFINITIONS.items()
}
# This is for scripts, and stores nothing. The panel has a field of its own.
_GROUPS["domain"].voxel_size = property(_get_voxel_size, _set_voxel_size)
_GROUPS["domain"].live = property(lambda settings: Session.of(settings.id_data))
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
        **{owner: props.PointerProperty(type=group) for owner, group in _GROUPS.items()},
        "conversion": props.StringProperty(
            description="What converting from Mantaflow changed, as JSON", options={"HIDDEN"}
        ),
        "conversion_notes": props.StringProperty(
            description="What of Mantaflow's was not mapped, one on each line", options={"HIDDEN"}
        ),
    },
)
_register_groups, _unregister_groups = bpy.utils.register_classes_factory(
    (*_GROUPS.values(), _Object)
)


def register() -> None:
    """Give every object its `smokewalk` settings."""
    _register_groups()
    bpy.types.Object.smokewalk = _overridable(props.PointerProperty(type=_Object))
    bpy.app.handlers.load_post.append(_upgrade_file)


def unregister() -> None:
    """Hide the settings. Their values stay in the file."""
    bpy.app.handlers.load_post.remove(_upgrade_file)
    del bpy.types.Object.smokewalk
    _unregister_groups()
