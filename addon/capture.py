"""Turns the Blender scene, frame by frame, into what the solver takes."""

import math
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import bpy
import numpy as np
import smokewalk
from smokewalk import InputError

from . import bodies, fields, guiding
from .animation import may_be_animated
from .bodies import Body, label
from .meshes import MeshReader
from .properties import read_settings
from .scope import Scope
from .shot import Shot, metres_per_unit
from .space import Array, DomainSpace, directions_from_world
from .textures import TextureReader
from .timeline import Playhead
from .visibility import Revealer, enabled_objects

_DISABLED = "is disabled in viewports"
_EMPTY = {"PARTICLES": "has no particles", "POINTS": "has no points"}
_PLAIN_BODIES: dict[str, Callable[..., Any]] = {
    "OBSTACLE": smokewalk.Obstacle,
    "SINK": smokewalk.Sink,
    "OUTFLOW": smokewalk.Outflow,
    "GUIDE": smokewalk.Guide,
}


class Capture:
    """Reads one shot. `restore` undoes what that does to the scene."""

    def __init__(self, shot: Shot) -> None:
        self._shot = shot
        self._meshes = MeshReader()
        self._textures = TextureReader()
        self._revealer = Revealer()
        self._reasons_absent: dict[str, str] = {}
        self._present: set[str] = set()
        self._has_emitted = False
        self._fields: list[bpy.types.Object] = []  # at the playhead, and only valid there
        self._shortfalls: dict[str, None] = {}
        self._guide: Path | None = None
        self.playhead = Playhead(shot)
        # The solver knows a body by its name, so a resumed bake goes on with the one that it had.
        self.old_names: dict[str, str] = {}

    def measure(self) -> tuple[DomainSpace, smokewalk.Domain]:
        """Check the scene at the first frame, and return the domain as it is there."""
        domain, scene = self._shot.domain, self._shot.scene
        self.playhead.go_to(domain.smokewalk.domain.frame_start)
        if domain not in enabled_objects(self._shot.view_layer):
            raise InputError(
                f'Domain "{domain.name}" {_DISABLED} or excluded from the view layer. Enable it'
            )
        space = DomainSpace(domain.evaluated_get(self._shot.depsgraph()), metres_per_unit(scene))
        solvers = solver_domain(domain, space)
        self._check_bodies()
        self._guide = guiding.checked_folder(domain, solvers.frames)
        return space, solvers

    def frame(self, number: int, space: DomainSpace) -> smokewalk.Frame:
        """Go to frame `number`, and return the scene there."""
        self.playhead.go_to(number)
        try:
            return self._frame(number, space)
        except InputError as error:
            raise InputError(f"Frame {number}: {error}") from error

    def bodies(self) -> list[Body]:
        """Return the bodies at the playhead, whether or not they are switched on."""
        view_layer, scope = self._shot.view_layer, Scope(self._shot.domain)
        enabled = enabled_objects(view_layer)
        everything = view_layer.objects.values()
        marked_in = {obj: marked for obj in everything if (marked := scope.marked_in(obj))}
        self._fields = [obj for obj in scope.fields(everything) if obj in enabled]
        objects = [obj for obj in marked_in if obj in enabled]
        for obj in filter(bodies.may_have_instances, objects):
            self._revealer.reveal(obj, view_layer)
        found = bodies.gather(objects, self._shot.depsgraph(), self._meshes, self.old_names)
        if scope.is_limited:
            found = [body for body in found if scope.sees(body.marked, body.owner)]
        present = {body.marked for body in found}
        for obj, marked in marked_in.items():
            for each in marked - present:
                if obj in enabled:
                    self._reasons_absent[label(each)] = _emptiness(each)
                else:
                    self._reasons_absent.setdefault(label(each), _DISABLED)
        self._present.update(map(label, present))
        return found

    def absences(self) -> list[str]:
        """After the last frame, name what took no part. Raise if no emitter did."""
        absences = [
            f"{name} {reason} on every frame, so it took no part"
            for name, reason in self._reasons_absent.items()
            if name not in self._present
        ]
        if not self._has_emitted:
            raise InputError(". ".join(["No emitter was switched on in any frame", *absences]))
        return [*absences, *self._shortfalls]

    def in_present_names(self, message: str) -> str:
        """Return a message of the solver's with the names that the objects have now."""
        for name, old_name in self.old_names.items():
            message = message.replace(f'"{old_name}"', f'"{name}"')
        return message

    def restore(self) -> None:
        """Put back the current frame, and hide what was hidden."""
        self.playhead.restore()
        self._revealer.restore(self._shot.view_layer)

    def _check_bodies(self) -> None:
        view_layer, domain = self._shot.view_layer, self._shot.domain
        scope = Scope(domain)
        marked = {each for obj in view_layer.objects for each in scope.marked_in(obj)}
        emitters = sorted((obj for obj in marked if obj.smokewalk.role == "EMITTER"), key=label)
        if not emitters and (collection := domain.smokewalk.domain.emitter_collection):
            raise InputError(
                f'Domain "{domain.name}" only sees the emitters in collection "{collection.name}", '
                "and this view layer has none there. Move one into it"
            )
        if not emitters:
            raise InputError(
                f'Scene "{self._shot.scene.name}" has no emitter. '
                "Set the Smokewalk role of a mesh to Emitter"
            )
        if all(map(_is_always_off, emitters)):
            raise InputError(
                f"{label(emitters[0])} is switched off or disabled in viewports, "
                "and no other emitter is on. Enable one"
            )
        empty = (marked & enabled_objects(view_layer)) - {body.marked for body in self.bodies()}
        for obj in sorted(empty, key=label):
            if not bodies.can_gain_faces(obj):
                raise InputError(
                    f"{label(obj)} is empty: it {_emptiness(obj)}. "
                    "Give it some, or set its role to None"
                )

    def _frame(self, number: int, space: DomainSpace) -> smokewalk.Frame:
        found = self.bodies()
        domain, scene, depsgraph = self._shot.domain, self._shot.scene, self._shot.depsgraph()
        posed = domain.evaluated_get(depsgraph)
        directions, from_world = directions_from_world(posed), space.from_world(posed)
        # Settings come from the originals. Blender writes animated values back to them, but does
        # not refresh its evaluated copy when a script changes one.
        settings_of = {obj: _body_settings(obj, directions) for obj in {b.marked for b in found}}
        voxel_size = space.longest_side / domain.smokewalk.domain.resolution
        self._textures.start_frame(number)
        by_role: dict[str, list[Any]] = {role: [] for role in ("EMITTER", *_PLAIN_BODIES)}
        for body in found:
            settings = settings_of[body.marked]
            if not settings["enabled"] or _has_vanished(body):
                continue
            if not np.isfinite(body.world_from_local).all():
                raise InputError(
                    f"{label(body.marked)} has a transform that is not finite. "
                    "Check its keys and drivers"
                )
            role, transform = body.marked.smokewalk.role, from_world @ body.world_from_local
            if role == "EMITTER":
                made = self._emitter(body, transform, settings, voxel_size, depsgraph)
            else:
                made = _PLAIN_BODIES[role](body.name, body.mesh, transform, **settings)
            by_role[role].append(made)
        self._has_emitted |= bool(by_role["EMITTER"])
        air = read_settings(domain, "domain", animatable_only=True)
        air["wind"] = directions @ air["wind"]
        if self._guide is not None:
            air["guide_flow"] = smokewalk.GuideFlow(self._guide, number)
        return smokewalk.Frame(
            emitters=by_role["EMITTER"],
            obstacles=by_role["OBSTACLE"],
            sinks=by_role["SINK"],
            outflows=by_role["OUTFLOW"],
            guides=by_role["GUIDE"],
            forces=list(self._forces(space, from_world, directions)),
            fps=scene.render.fps / scene.render.fps_base,
            gravity=directions @ gravity(scene, domain),
            **air,
        )

    def _emitter(
        self,
        body: Body,
        transform: Array,
        settings: dict[str, Any],
        voxel_size: float,
        depsgraph: bpy.types.Depsgraph,
    ) -> smokewalk.Emitter:
        own, texture = body.marked.smokewalk.emitter, None
        shape: smokewalk.Mesh | smokewalk.Points
        try:
            if body.cloud is not None:
                cloud = body.cloud
                shape = smokewalk.Points(cloud.positions, cloud.velocities, cloud.radii)
            else:
                assert body.mesh is not None
                shape = body.mesh
                if own.texture is not None:
                    posed = own.texture.evaluated_get(depsgraph)
                    sizes = np.linalg.norm(transform[:3, :3], axis=0) / voxel_size
                    texture = self._textures.read(
                        own, posed, shape.vertices, body.uv_surface, sizes
                    )
        except InputError as error:
            raise InputError(f"{label(body.marked)}: {error}") from error
        return smokewalk.Emitter(
            body.name, shape, transform, mask=body.mask, texture=texture, **settings
        )

    def _forces(
        self, space: DomainSpace, from_world: Array, directions: Array
    ) -> Iterator[smokewalk.Force]:
        if not self._fields:
            return
        domain, depsgraph = self._shot.domain, self._shot.depsgraph()
        unit = metres_per_unit(self._shot.scene)
        for obj in self._fields:
            if shortfall := fields.shortfall(obj):
                self._shortfalls[shortfall] = None
            if not fields.is_known(obj):
                continue
            settings = fields.settings(obj, domain, space.longest_side, unit)
            matrix = np.array(obj.evaluated_get(depsgraph).matrix_world, np.float64)
            pose = fields.placement(obj, matrix, from_world, directions)
            if settings is not None and pose is not None:
                if obj.field.type == "VORTEX":
                    settings["strength"] *= _handedness(directions)
                name = self.old_names.get(obj.name_full, obj.name_full)
                yield smokewalk.Force(name, pose, **settings)


def time_warning(context: bpy.types.Context, domain: bpy.types.Object) -> str | None:
    """Return how long a bake by the pointwise method would take, or None for another method."""
    if domain.smokewalk.domain.method != "POINTWISE":
        return None
    capture = Capture(Shot.of(context, domain))
    try:
        space, grid = capture.measure()
        return grid.time_warning(capture.frame(grid.frames.start, space))
    finally:
        capture.restore()


def solver_domain(domain: bpy.types.Object, space: DomainSpace) -> smokewalk.Domain:
    """Return the grid and its settings. This allocates nothing."""
    settings = read_settings(domain, "domain")
    try:
        return smokewalk.Domain(space.low, space.high, **settings)
    except InputError as error:
        raise InputError(f'Domain "{domain.name}": {error}') from error


def gravity(scene: bpy.types.Scene, domain: bpy.types.Object) -> Array:
    """Return the gravity that the Scene tab shows, or else the domain's own, in m/s²."""
    if not scene.use_gravity:
        own = np.array(domain.smokewalk.domain.own_gravity, dtype=np.float64)
        if not np.isfinite(own).all():
            raise InputError(f'The gravity of domain "{domain.name}" is not finite. Type a number')
        return own
    if not np.isfinite(scene.gravity).all():
        raise InputError(f'The gravity of scene "{scene.name}" is not finite. Type a number')
    return np.array(scene.gravity, dtype=np.float64) * metres_per_unit(scene)


def _body_settings(obj: bpy.types.Object, directions: Array) -> dict[str, Any]:
    settings = read_settings(obj, obj.smokewalk.role.lower())
    if obj.smokewalk.role == "EMITTER":
        settings["velocity"] = directions @ settings["velocity"]
        settings["vorticity"] = _handedness(directions) * directions @ settings["vorticity"]
    return settings


def _handedness(directions: Array) -> float:
    """A spin keeps its axis in a mirror, but turns the other way round it."""
    return math.copysign(1.0, np.linalg.det(directions))


def _emptiness(obj: bpy.types.Object) -> str:
    return _EMPTY.get(bodies.source_of(obj), "has no faces")


def _is_always_off(emitter: bpy.types.Object) -> bool:
    is_off = emitter.hide_viewport or not emitter.smokewalk.emitter.enabled
    return is_off and not may_be_animated(emitter)


def _has_vanished(body: Body) -> bool:
    """Whether a scale of zero along two axes or more leaves it no surface."""
    return sum(map(any, body.world_from_local[:3, :3].T.tolist())) < 2
