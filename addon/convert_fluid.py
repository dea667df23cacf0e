"""Turns Mantaflow's gas set-ups into ours, and back.

No Fluid setting and no cache is changed. A domain's modifier is only switched off, which leaves the
flows and effectors with nothing to act on, unless a liquid shares them.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import bpy
import numpy as np
from smokewalk import InputError, SmokewalkError

from . import animation, convert_keys, convert_material, convert_rules, fields, material, status
from .convert_rules import Measures
from .job import BakeJob
from .on_domain import refuse
from .scope import Scope
from .shot import metres_per_unit
from .space import DomainSpace
from .volume import ensure_volume, volume_of

_SWITCHES = ("show_viewport", "show_render")


@dataclass
class _Gas:
    """A gas domain that is being converted, or has been."""

    obj: bpy.types.Object
    space: DomainSpace
    sizes: Measures
    notes: list[str] = field(default_factory=list)
    unfinished: list[convert_keys.Transfer] = field(default_factory=list)

    @property
    def settings(self) -> Any:
        return _fluid(self.obj).domain_settings

    def note(self, obj: bpy.types.Object, texts: list[str]) -> None:
        self.notes += [f'"{obj.name}": {text}' for text in texts]


def can_convert(obj: bpy.types.Object) -> bool:
    """Whether `obj` is still Mantaflow's alone, and could be part of a gas set-up."""
    return bool(_role_for(obj)) and obj.smokewalk.role == "NONE" and not is_converted(obj)


def is_converted(obj: bpy.types.Object) -> bool:
    """Whether `restore` would give `obj` back to Mantaflow."""
    return bool(obj.smokewalk.conversion)


def convert(context: bpy.types.Context) -> tuple[int, list[str]]:
    """Convert the scene's gas set-ups. Return the number of objects, and what is not mapped."""
    scene = context.scene
    parts = {obj: role for obj in scene.objects if (role := _role_for(obj))}
    domains = [obj for obj, role in parts.items() if role == "DOMAIN"]
    if not domains:
        raise InputError(f'Scene "{scene.name}" has no Mantaflow domain of type Gas to convert')
    notes = [f'"{obj.name}": {why}' for obj in domains if (why := _why_not(obj))]
    domains = [obj for obj in domains if not _why_not(obj)]
    before = sum(map(is_converted, parts))
    gases = _convert_domains(context, domains, parts)
    for obj, role in parts.items():
        if role != "DOMAIN" and not is_converted(obj) and (gas := _gas_of(obj, role, gases)):
            _convert_part(obj, role, gas)
    for gas in gases:
        _finish(context, gas)
        notes += gas.notes
    count = sum(map(is_converted, parts)) - before
    if not count:
        raise InputError(". ".join(notes) or "The scene's gas set-ups are converted already")
    return count, notes


def restore(scene: bpy.types.Scene) -> int:
    """Give the converted objects back to Mantaflow, and return how many they were."""
    converted = [obj for obj in scene.objects if is_converted(obj) and _is_editable(obj)]
    if not converted:
        raise InputError(f'Nothing in scene "{scene.name}" was converted from Mantaflow')
    for obj in converted:
        _restore(obj)
    return len(converted)


def _fluid(obj: bpy.types.Object) -> Any:
    return next((modifier for modifier in obj.modifiers if modifier.type == "FLUID"), None)


def _role_for(obj: bpy.types.Object) -> str:
    """Return the role that matches the Fluid modifier, or "" for none or a liquid."""
    modifier = _fluid(obj)
    match modifier and modifier.fluid_type:
        case "DOMAIN" if modifier.domain_settings.domain_type == "GAS":
            return "DOMAIN"
        case "FLOW" if modifier.flow_settings.flow_type != "LIQUID":
            return "OUTFLOW" if modifier.flow_settings.flow_behavior == "OUTFLOW" else "EMITTER"
        case "EFFECTOR":
            return "GUIDE" if modifier.effector_settings.effector_type == "GUIDE" else "OBSTACLE"
    return ""


def _is_editable(obj: bpy.types.Object) -> bool:
    return obj.library is None and obj.override_library is None


def _why_not(obj: bpy.types.Object) -> str:
    if not _is_editable(obj):
        return "it is linked, so it was not converted. Convert it in its own file"
    if obj.smokewalk.role != "NONE" and not is_converted(obj):
        return "it has a Smokewalk role already, so it was not converted"
    return ""


def _convert_domains(
    context: bpy.types.Context, domains: list[bpy.types.Object], parts: dict[bpy.types.Object, str]
) -> list[_Gas]:
    new = [obj for obj in domains if not is_converted(obj)]
    for obj in new:
        _begin(obj, "DOMAIN")
    try:  # Only with the modifier off is an adaptive domain's box the whole one.
        depsgraph, unit = context.evaluated_depsgraph_get(), metres_per_unit(context.scene)
        spaces = [DomainSpace(obj.evaluated_get(depsgraph), unit) for obj in domains]
    except InputError:
        for obj in new:
            _restore(obj)
        raise
    flows = [_fluid(obj).flow_settings for obj, role in parts.items() if role == "EMITTER"]
    gases = [
        _Gas(obj, space, _measure(context.scene, obj, space, flows))
        for obj, space in zip(domains, spaces, strict=True)
    ]
    for gas in (gas for gas in gases if gas.obj in new):
        settings, notes = gas.settings, list(convert_rules.domain_notes(gas.settings))
        rules = convert_rules.domain(settings, gas.sizes)
        structs = [("weight_", settings.effector_weights), ("", settings)]
        gas.unfinished += convert_keys.apply(gas.obj.smokewalk.domain, rules, structs, notes)
        volume = ensure_volume(gas.obj, gas.space)
        if (original := convert_material.volume_material(gas.obj)) is not None:
            plain = volume.data.materials[0]
            volume.data.materials[0] = convert_material.adapted(original, settings, unit, notes)
            bpy.data.materials.remove(plain)
        gas.note(gas.obj, notes)
        gas.notes += _outsiders(context, gas)
    return gases


def _measure(
    scene: bpy.types.Scene, domain: bpy.types.Object, space: DomainSpace, flows: list[Any]
) -> Measures:
    gas, unit = _fluid(domain).domain_settings, metres_per_unit(scene)
    # Colour takes time and memory, so Mantaflow's plain grey is left out unless it would show.
    colors = [(gas, "flame_smoke_color"), *((flow, "smoke_color") for flow in flows)]
    is_colored = any(
        _is_animated(struct, name) or not np.allclose(getattr(struct, name), 0.7)
        for struct, name in colors
    )
    time_scale = 1.0 if _is_animated(gas, "time_scale") else gas.time_scale
    return Measures(
        metres_per_unit=unit,
        longest_side=space.longest_side / unit,
        mean_scale=float(np.abs(domain.matrix_world.to_scale()).mean()),
        resolution=gas.resolution_max,
        steps_per_second=scene.render.fps / scene.render.fps_base / time_scale,
        keeps_colors=is_colored
        or material.shows(convert_material.volume_material(domain), "color"),
    )


def _is_animated(struct: Any, name: str) -> bool:
    return (struct.as_pointer(), name) in animation.curves_by_place(struct.id_data)


def _outsiders(context: bpy.types.Context, gas: _Gas) -> Iterator[str]:
    """Yield the notes on what acted on Mantaflow's smoke, and will not on ours."""
    scope, seen = Scope(gas.obj), set(context.view_layer.objects)
    yield from filter(None, map(fields.shortfall, scope.fields(context.scene.objects)))
    for collection in filter(None, (gas.settings.fluid_group, gas.settings.effector_group)):
        for obj in collection.all_objects:
            if obj not in seen and _role_for(obj):
                yield f'"{obj.name}": it is not in the view layer, so it takes no part'


def _gas_of(obj: bpy.types.Object, role: str, gases: list[_Gas]) -> _Gas | None:
    """Return the nearest domain that an object acts on. Its voxels size the object's settings."""

    def acts_on(gas: _Gas) -> bool:
        settings = gas.settings
        if role == "GUIDE" and not (settings.use_guide and settings.guide_source == "EFFECTOR"):
            return False
        group = settings.effector_group if role in ("OBSTACLE", "GUIDE") else settings.fluid_group
        return group is None or obj in group.all_objects.values()

    def distance(gas: _Gas) -> float:
        place = (gas.space.from_world(gas.obj) @ (*obj.matrix_world.translation, 1.0))[:3]
        return float(np.linalg.norm(place - np.clip(place, gas.space.low, gas.space.high)))

    return min(filter(acts_on, gases), key=distance, default=None)


def _convert_part(obj: bpy.types.Object, role: str, gas: _Gas) -> None:
    if why := _why_not(obj):
        gas.note(obj, [why])
        return
    modifier = _fluid(obj)
    if role in ("EMITTER", "OUTFLOW"):
        own = modifier.flow_settings
        notes = list(convert_rules.flow_notes(own, role))
        is_emitter = role == "EMITTER"
        rules = (
            convert_rules.emitter(obj, own, gas.sizes) if is_emitter else convert_rules.outflow()
        )
    else:
        own = modifier.effector_settings
        notes = list(convert_rules.effector_notes(own, role))
        rules = convert_rules.guide(gas.sizes) if role == "GUIDE" else convert_rules.obstacle()
    _begin(obj, role)
    group, structs = getattr(obj.smokewalk, role.lower()), [("", own), ("", modifier)]
    gas.unfinished += convert_keys.apply(group, rules, structs, notes)
    gas.note(obj, [*notes, *convert_rules.shape_notes(obj, modifier)])


def _finish(context: bpy.types.Context, gas: _Gas) -> None:
    if gas.unfinished:
        frames = range(gas.settings.cache_frame_start, gas.settings.cache_frame_end + 1)
        convert_keys.sample(context, gas.unfinished, frames)
        for transfer in gas.unfinished:
            text = f"the animation of {transfer.label} became plain keys, frame by frame"
            gas.note(transfer.group.id_data, [text])
    kept = gas.obj.smokewalk.conversion_notes.splitlines()
    gas.obj.smokewalk.conversion_notes = "\n".join(dict.fromkeys([*kept, *gas.notes]))


def _switch_curves(obj: bpy.types.Object) -> list[bpy.types.FCurve]:
    curves, address = animation.curves_by_place(obj), _fluid(obj).as_pointer()
    return [curve for name in _SWITCHES for curve in curves.get((address, name), [])]


def _begin(obj: bpy.types.Object, role: str) -> None:
    """Give an object its role and default settings, and note what `_restore` needs."""
    convert_keys.remove(obj)
    obj.property_unset("smokewalk")
    played = obj.animation_data
    journal: dict[str, Any] = {"had_action": bool(played and played.action)}
    if role == "DOMAIN":
        modifier, curves = _fluid(obj), _switch_curves(obj)
        journal["switches"] = {name: getattr(modifier, name) for name in _SWITCHES}
        journal["muted"] = [curve.mute for curve in curves]
        for curve in curves:
            curve.mute = True
        modifier.show_viewport = modifier.show_render = False
    obj.smokewalk.role, obj.smokewalk.conversion = role, json.dumps(journal)


def _restore(obj: bpy.types.Object) -> None:
    journal = json.loads(obj.smokewalk.conversion)
    if (volume := volume_of(obj)) is not None:
        _remove_volume(volume)
    obj.smokewalk.role = "NONE"
    convert_keys.remove(obj)
    obj.property_unset("smokewalk")
    played = obj.animation_data
    action = played and played.action
    if action and not journal["had_action"] and not any(map(len, animation.holders(played))):
        played.action = None
        if not action.users:
            bpy.data.actions.remove(action)
    if "switches" in journal and (modifier := _fluid(obj)) is not None:
        for curve, was_muted in zip(_switch_curves(obj), journal["muted"], strict=False):
            curve.mute = was_muted
        for name, value in journal["switches"].items():
            setattr(modifier, name, value)


def _remove_volume(volume: bpy.types.Object) -> None:
    """Its frames stay on disk, where Resume finds them after another conversion."""
    data, materials = volume.data, list(filter(None, volume.data.materials))
    bpy.data.objects.remove(volume)
    if not data.users:
        bpy.data.volumes.remove(data)
    for each in materials:
        if not each.users:
            bpy.data.materials.remove(each)


class _Conversion:
    bl_options = {"REGISTER", "UNDO"}  # noqa: RUF012

    @classmethod
    def poll(cls: type[bpy.types.Operator], context: bpy.types.Context) -> bool:
        cls.poll_message_set("Only in Object Mode, and while no bake is running")
        return bool(context.mode == "OBJECT") and BakeJob.running is None


class SMOKEWALK_OT_convert_fluid(_Conversion, bpy.types.Operator):
    """Turn the scene's Mantaflow smoke and fire into Smokewalk's. The original is kept"""

    bl_idname = "smokewalk.convert_fluid"
    bl_label = "Convert from Mantaflow"

    def execute(self, context: bpy.types.Context) -> set[str]:
        try:
            count, notes = convert(context)
        except SmokewalkError as error:
            return refuse(self, error)
        for note in notes:
            self.report({"WARNING"}, note)
        advice = "The domain's panel lists what differs" if notes else "Press Bake on the domain"
        self.report({"WARNING" if notes else "INFO"}, f"Converted {_objects(count)}. {advice}")
        status.forget()
        return {"FINISHED"}


class SMOKEWALK_OT_restore_fluid(_Conversion, bpy.types.Operator):
    """Go back to Mantaflow. The converted objects lose their Smokewalk settings and volume"""

    bl_idname = "smokewalk.restore_fluid"
    bl_label = "Restore Mantaflow"

    def execute(self, context: bpy.types.Context) -> set[str]:
        try:
            count = restore(context.scene)
        except SmokewalkError as error:
            return refuse(self, error)
        self.report({"INFO"}, f"Gave {_objects(count)} back to Mantaflow")
        status.forget()
        return {"FINISHED"}


def _objects(count: int) -> str:
    return "1 object" if count == 1 else f"{count} objects"


register, unregister = bpy.utils.register_classes_factory(
    (SMOKEWALK_OT_convert_fluid, SMOKEWALK_OT_restore_fluid)
)
