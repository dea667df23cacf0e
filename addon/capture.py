"""Turns the Blender scene, frame by frame, into what the solver takes."""

from typing import Any

import bpy
import numpy as np
import smokewalk
from smokewalk import InputError

from . import bodies
from .bodies import Body
from .meshes import MeshReader
from .properties import read_settings
from .shot import Shot, metres_per_unit
from .space import Array, DomainSpace, directions_from_world
from .timeline import Playhead
from .visibility import Revealer, enabled_objects

_DISABLED = "is disabled in viewports"
_NO_FACES = "has no faces"


class Capture:
    """Reads one shot. `restore` undoes what that does to the scene."""

    def __init__(self, shot: Shot) -> None:
        self._shot = shot
        self._meshes = MeshReader()
        self._revealer = Revealer()
        self._reasons_absent: dict[str, str] = {}
        self._present: set[str] = set()
        self._has_emitted = False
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
        return space, solvers

    def frame(self, number: int, space: DomainSpace) -> smokewalk.Frame:
        """Go to frame `number`, and return the scene there."""
        self.playhead.go_to(number)
        try:
            return self._frame(space)
        except InputError as error:
            raise InputError(f"Frame {number}: {error}") from error

    def bodies(self) -> list[Body]:
        """Return the bodies at the playhead, whether or not they are switched on."""
        view_layer = self._shot.view_layer
        enabled = enabled_objects(view_layer)
        marked_in = {obj: bodies.marked_objects(obj) for obj in view_layer.objects}
        objects = [obj for obj, marked in marked_in.items() if marked and obj in enabled]
        for obj in filter(bodies.may_have_instances, objects):
            self._revealer.reveal(obj, view_layer)
        found = bodies.gather(objects, self._shot.depsgraph(), self._meshes, self.old_names)
        for obj, marked in marked_in.items():
            for label in map(_label, marked):
                if obj in enabled:
                    self._reasons_absent[label] = _NO_FACES
                else:
                    self._reasons_absent.setdefault(label, _DISABLED)
        self._present.update(_label(obj) for obj in {body.marked for body in found})
        return found

    def absences(self) -> list[str]:
        """After the last frame, name the objects that never took part. Raise if none emitted."""
        absences = [
            f"{label} {reason} on every frame, so it took no part"
            for label, reason in self._reasons_absent.items()
            if label not in self._present
        ]
        if not self._has_emitted:
            raise InputError(". ".join(["No emitter was switched on in any frame", *absences]))
        return absences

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
        view_layer = self._shot.view_layer
        marked = {each for obj in view_layer.objects for each in bodies.marked_objects(obj)}
        emitters = sorted((obj for obj in marked if obj.smokewalk.role == "EMITTER"), key=_label)
        if not emitters:
            raise InputError(
                f'Scene "{self._shot.scene.name}" has no emitter. '
                "Set the Smokewalk role of a mesh to Emitter"
            )
        if all(map(_is_always_off, emitters)):
            raise InputError(
                f"{_label(emitters[0])} is switched off or disabled in viewports, "
                "and no other emitter is on. Enable one"
            )
        empty = (marked & enabled_objects(view_layer)) - {body.marked for body in self.bodies()}
        for obj in sorted(empty, key=_label):
            if not bodies.can_gain_faces(obj):
                raise InputError(
                    f"{_label(obj)} is empty: it {_NO_FACES}. Give it some, or set its role to None"
                )

    def _frame(self, space: DomainSpace) -> smokewalk.Frame:
        found = self.bodies()
        domain, scene = self._shot.domain, self._shot.scene
        posed = domain.evaluated_get(self._shot.depsgraph())
        directions, from_world = directions_from_world(posed), space.from_world(posed)
        # Settings come from the originals. Blender writes animated values back to them, but does
        # not refresh its evaluated copy when a script changes one.
        settings_of = {obj: _body_settings(obj, directions) for obj in {b.marked for b in found}}
        emitters, obstacles, sinks = [], [], []
        for body in found:
            settings = settings_of[body.marked]
            if not settings["enabled"] or _has_vanished(body):
                continue
            if not np.isfinite(body.world_from_local).all():
                raise InputError(
                    f"{_label(body.marked)} has a transform that is not finite. "
                    "Check its keys and drivers"
                )
            role, transform = body.marked.smokewalk.role, from_world @ body.world_from_local
            if role == "SINK" or body.mesh is None:
                sinks.append(smokewalk.Sink(body.name, body.mesh, transform, **settings))
            elif role == "EMITTER":
                emitters.append(smokewalk.Emitter(body.name, body.mesh, transform, **settings))
            else:
                obstacles.append(smokewalk.Obstacle(body.name, body.mesh, transform, **settings))
        self._has_emitted |= bool(emitters)
        air = read_settings(domain, "domain", animatable_only=True)
        air["wind"] = directions @ air["wind"]
        return smokewalk.Frame(
            emitters=emitters,
            obstacles=obstacles,
            sinks=sinks,
            fps=scene.render.fps / scene.render.fps_base,
            gravity=directions @ gravity(scene),
            **air,
        )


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


def gravity(scene: bpy.types.Scene) -> Array:
    """Return the gravity that the Scene tab shows, in metres a second squared."""
    if not scene.use_gravity:
        return np.zeros(3)
    if not np.isfinite(scene.gravity).all():
        raise InputError(f'The gravity of scene "{scene.name}" is not finite. Type a number')
    return np.array(scene.gravity, dtype=np.float64) * metres_per_unit(scene)


def _body_settings(obj: bpy.types.Object, directions: Array) -> dict[str, Any]:
    settings = read_settings(obj, obj.smokewalk.role.lower())
    if obj.smokewalk.role == "EMITTER":
        settings["velocity"] = directions @ settings["velocity"]
        # A spin keeps its axis in a mirror, but turns the other way round it.
        handedness = np.sign(np.linalg.det(directions))
        settings["vorticity"] = handedness * directions @ settings["vorticity"]
    return settings


def _is_always_off(emitter: bpy.types.Object) -> bool:
    is_off = emitter.hide_viewport or not emitter.smokewalk.emitter.enabled
    return is_off and not bodies.may_be_animated(emitter)


def _has_vanished(body: Body) -> bool:
    """Whether a scale of zero along two axes or more leaves it no surface."""
    return int(np.count_nonzero(body.world_from_local[:3, :3].any(axis=0))) < 2


def _label(obj: bpy.types.Object) -> str:
    return f'{obj.smokewalk.role.capitalize()} "{obj.name_full}"'
