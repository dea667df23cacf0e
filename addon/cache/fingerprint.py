"""Tells whether a shot was edited since its bake, without evaluating a single frame of it.

This only advises the panel. Resume compares the frames themselves.
"""

from dataclasses import dataclass, field
from typing import Any

import bpy

from ..capture import force_fields, guiding
from ..capture.collection_filter import CollectionFilter
from ..capture.masks import group_weights
from ..scene.shot import Shot, metres_per_unit
from ..scene.time_stretching import frame_length
from ..scene.visibility import enabled_objects, layer_objects
from ..settings import blender_only
from ..settings.solver import DEFINITIONS
from .hashing import Hasher, digest
from .paint_checksums import attribute_checksums, checksum

_OUTDATE_NO_FRAME = ("frame_end", "checkpoint_interval", "device")
_ALSO_COUNTED = {
    "domain": (
        *("own_gravity", *blender_only.FIELD_WEIGHTS.values()),
        *("use_earth_gravity", "use_mantaflow_fields", "field_scale"),
    ),
    "emitter": tuple(blender_only.EMITTER),
}


@dataclass(frozen=True)
class Fingerprint:
    """Digests of a shot. Those of two Blender versions cannot be compared.

    `details` are each object's weights, attributes and images. They may be unknown.
    """

    blender: str = ""
    scene: str = ""
    domain: str = ""
    objects: dict[str, str] = field(default_factory=dict)
    details: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, shot: Shot) -> "Fingerprint":
        """Return the fingerprint of the shot as it is now."""
        try:
            return cls._read(shot.scene, shot.view_layer, shot.domain)
        except RecursionError:  # A chain of hundreds of parents must not stop a bake.
            return cls()

    @classmethod
    def _read(
        cls, scene: bpy.types.Scene, view_layer: bpy.types.ViewLayer, domain: bpy.types.Object
    ) -> "Fingerprint":
        render, enabled, filters = (
            scene.render,
            enabled_objects(view_layer),
            CollectionFilter(domain),
        )
        hasher = Hasher(render.simplify_subdivision_render) if render.use_simplify else Hasher()
        objects, details = {}, {}
        clock = [scene.render.fps, scene.render.fps_base, metres_per_unit(scene)]
        clock += [length] if (length := frame_length(scene)) != 1 else []
        gravity = [hasher.value(scene, name) for name in ("use_gravity", "gravity")]
        size = domain.empty_display_size if domain.type == "EMPTY" else None
        box = [hasher.data(domain), _settings(hasher, domain), size]
        box += guiding.identity(domain)
        everything = layer_objects(view_layer)
        active_fields = set(filter(force_fields.is_supported, filters.fields(everything)))
        for obj in everything:
            members, is_field = filters.role_objects_in(obj), obj in active_fields
            if members or is_field:
                settings = sorted(digest(_settings(hasher, each)) for each in members)
                is_on = obj in enabled or hasher.is_animated(obj, "hide_viewport")
                world = hasher.expand(scene.rigidbody_world) if obj.rigid_body else None
                force = (
                    [hasher.value(obj.field, name) for name in force_fields.USED_PROPERTIES]
                    if is_field
                    else []
                )
                objects[obj.name_full] = digest([hasher.data(obj), settings, is_on, world, *force])
                painted = sorted(digest(_emitter_details(hasher, each)) for each in members)
                details[obj.name_full] = digest([hasher.details(obj), painted])
        if any(mesh.is_editmode for mesh in bpy.data.meshes):
            details = {}  # Blender gives no attributes of a mesh in Edit Mode.
        version = "{}.{}".format(*bpy.app.version)
        return cls(version, digest([clock, gravity]), digest(box), objects, details)

    def matches(self, baked: "Fingerprint") -> bool:
        """Whether the shot is known to be the one that was baked."""
        return self._is_comparable(baked) and not self.change_since(baked)

    def change_since(self, baked: "Fingerprint") -> str:
        """Name one thing that has changed, or return "" if none is known."""
        if not self._is_comparable(baked):
            return ""
        if self.scene != baked.scene:
            return "the frame rate, Time Stretching, gravity or unit scale has changed"
        if self.domain != baked.domain:
            return "the domain has changed"
        old_names = self.old_names(baked)
        for name, value in self.objects.items():
            old_name = old_names.get(name, name)
            if old_name not in baked.objects:
                return f'"{name}" is new'
            details = {self.details.get(name), baked.details.get(old_name)} - {None}
            if baked.objects[old_name] != value or len(details) > 1:
                return f'"{name}" has changed'
        gone = baked.objects.keys() - self.renamed(old_names).objects.keys()
        return f'"{min(gone)}" no longer takes part' if gone else ""

    def old_names(self, baked: "Fingerprint") -> dict[str, str]:
        """Return the name in the bake of each object that seems to have been renamed since."""
        new = [name for name in self.objects if name not in baked.objects]
        gone = [name for name in baked.objects if name not in self.objects]
        found = {}
        for name in list(new):
            old = next((old for old in gone if baked.objects[old] == self.objects[name]), None)
            if old is not None:
                found[name] = old
                new.remove(name)
                gone.remove(old)
        return found | ({new[0]: gone[0]} if len(new) == len(gone) == 1 else {})

    def renamed(self, names: dict[str, str]) -> "Fingerprint":
        """Return this fingerprint with some objects under other names."""
        objects = {names.get(name, name): value for name, value in self.objects.items()}
        details = {names.get(name, name): value for name, value in self.details.items()}
        return Fingerprint(self.blender, self.scene, self.domain, objects, details)

    def _is_comparable(self, other: "Fingerprint") -> bool:
        return self.blender == other.blender != ""


def _settings(hasher: Hasher, obj: bpy.types.Object) -> list[Any]:
    """Return the role and the non-default settings, so that a new setting changes no digest."""
    owner = obj.smokewalk.role.lower()
    group, found = getattr(obj.smokewalk, owner), [owner]
    names = [s.name for s in DEFINITIONS[owner] if not (s.upres_only or s.embers_only)]
    for name in (*names, *_ALSO_COUNTED.get(owner, ())):
        stored = group.bl_rna.properties[name]
        default: object
        if getattr(stored, "is_enum_flag", False):
            default, value = [], sorted(getattr(group, name))
        elif getattr(stored, "is_array", False):
            default, value = list(stored.default_array), hasher.value(group, name)
        else:
            default, value = getattr(stored, "default", None), hasher.value(group, name)
        if value != default and name not in _OUTDATE_NO_FRAME:
            found.append((name, value))
    return found


def _emitter_details(hasher: Hasher, obj: bpy.types.Object) -> list[Any]:
    """Return what an emitter's settings read, apart from its shape."""
    if obj.smokewalk.role != "EMITTER":
        return []
    settings, found = obj.smokewalk.emitter, list[Any]()
    if settings.texture is not None:
        found.append(hasher.details(settings.texture))
    is_mapped = settings.texture is not None and settings.texture_mapping == "UV"
    if obj.type == "MESH" and (settings.mask or is_mapped):
        group = obj.vertex_groups.find(settings.mask)
        found.append(checksum(group_weights(obj.data, group)) if group >= 0 else None)
        found += [attribute_checksums(obj.data), obj.data.uv_layers.active_index]
    return found
