"""Converts the Blender scene, frame by frame, into the solver's frames."""

import math
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

import bpy
import numpy as np
import smokewalk
from smokewalk import InputError

from ..scene import temporary
from ..scene.arrays import Array
from ..scene.domain_space import DomainSpace
from ..scene.playhead import Playhead
from ..scene.shot import Shot, frame_rate, metres_per_unit
from ..scene.time_stretching import frame_length
from ..settings.solver import DEFINITIONS, read_settings
from . import force_fields, guiding
from .bodies import Body, label
from .gravity import gravity
from .participants import Participants
from .subframes import SOLVER_CLASSES, Pose, Poses, Subframes, frame_of
from .textures import TextureReader


class Capture:
    """Captures one shot. `close` undoes the changes that this makes to the scene."""

    def __init__(
        self, shot: Shot, *, follows_motion: bool = True, as_rendered: bool = True
    ) -> None:
        self._shot = shot
        self._textures = TextureReader()
        self.participants = Participants(shot, as_rendered=as_rendered)
        self._subframes = Subframes(shot, self.participants.meshes)
        self._follows_motion = follows_motion
        self._grid: smokewalk.Domain | None = None
        # These are of the frame that was captured last.
        self._last: tuple[int, Poses] | None = None
        self._field_warnings: dict[str, None] = {}
        self._guide: Path | None = None
        self.playhead = Playhead(shot)
        # The solver identifies a body by name, so a resumed bake keeps using the old names.
        self.old_names: dict[str, str] = {}

    def measure(self) -> tuple[DomainSpace, smokewalk.Domain]:
        """Check the scene at the first frame, and return the domain as it is there."""
        domain, scene = self._shot.domain, self._shot.scene
        self.participants.prepare()
        self.playhead.go_to(domain.smokewalk.domain.frame_start)
        self.participants.check_domain()
        space = DomainSpace(
            domain.evaluated_get(self._shot.depsgraph()),
            metres_per_unit(scene),
            is_fixed=domain.smokewalk.domain.unbounded,
        )
        self._grid = grid = solver_domain(domain, space)
        try:
            self.participants.check()
        except InputError:  # A simulation may yet make what is missing, such as a mask.
            if not (earlier := self.playhead.warm_up_frames(grid.frames.start)):
                raise
            for number in (*earlier, grid.frames.start):
                self.playhead.go_to(number)
            self.participants.check()
        self._guide = guiding.checked_folder(domain, grid.frames)
        return space, grid

    def frame(self, number: int, space: DomainSpace) -> smokewalk.Frame:
        """Go to frame `number`, and return the scene there, with the motion since the last."""
        if self._lacks_frame_before(number):
            self._visit(number - 1, space)
        last = self._last
        frame, found = self._visit(number, space)
        if not (self._follows_motion and self._grid and last and last[0] == number - 1):
            return frame
        with self._subframes.sampler(found, last[1], space, self.old_names) as sample:
            return frame.with_motion(frame_of(last[1]), self._grid, sample)

    def present_frame(self, space: DomainSpace, elapsed: int) -> smokewalk.Frame:
        """Return the scene at the playhead, which has moved on by `elapsed` frames."""
        number = self._shot.scene.frame_current
        self._guide = guiding.checked_folder(self._shot.domain, range(number, number + 1))
        self._field_warnings.clear()
        found = [body for body in self.bodies() if self.participants.takes_part(body)]
        return self._frame(number, found, space, elapsed if self._guide is None else 1)

    def forget_textures(self) -> None:
        """After an edit to a texture, have it sampled again."""
        self._textures = TextureReader()

    def field_warnings(self) -> list[str]:
        """Return what the solver has ignored of the force fields."""
        return list(self._field_warnings)

    def warm_up_frames(self, number: int) -> range:
        """Return the frames that must be played before `frame` is asked for `number`."""
        return self.playhead.warm_up_frames(number - self._lacks_frame_before(number))

    def invalidate(self) -> None:
        """After an edit that empties the simulations' caches, have them played again."""
        self.playhead.invalidate()
        self._last = None

    def bodies(self) -> list[Body]:
        """Return the bodies at the playhead, whether or not they are switched on."""
        return self.participants.bodies(self.old_names)

    def absence_warnings(self) -> list[str]:
        """After the last frame, warn of what took no part. Raise if no emitter did."""
        return [*self.participants.absence_warnings(), *self._field_warnings]

    def with_current_names(self, message: str) -> str:
        """Return a message from the solver, with the names that the objects have now."""
        for name, old_name in self.old_names.items():
            message = message.replace(f'"{old_name}"', f'"{name}"')
        return message

    def close(self) -> None:
        """Restore the viewport's settings and the current frame."""
        temporary.revert_all()
        self.playhead.restore()

    def _lacks_frame_before(self, number: int) -> bool:
        is_first = self._grid is None or number <= self._grid.frames.start
        has_it = self._last is not None and self._last[0] == number - 1
        return self._follows_motion and not (is_first or has_it)

    def _visit(self, number: int, space: DomainSpace) -> tuple[smokewalk.Frame, list[Body]]:
        self.playhead.go_to(number)
        try:
            found = [body for body in self.bodies() if self.participants.takes_part(body)]
            return self._frame(number, found, space), found
        except InputError as error:
            raise InputError(f"Frame {number}: {error}") from error

    def _frame(
        self, number: int, found: list[Body], space: DomainSpace, elapsed: int = 1
    ) -> smokewalk.Frame:
        domain, scene, depsgraph = self._shot.domain, self._shot.scene, self._shot.depsgraph()
        evaluated = domain.evaluated_get(depsgraph)
        space.note_pose(evaluated)
        directions, from_world = space.directions(evaluated), space.from_world(evaluated)
        # Settings come from the originals. Blender writes animated values back to them, but does
        # not refresh its evaluated copy when a script changes one.
        settings_of = {obj: _body_settings(obj, directions) for obj in {b.role_obj for b in found}}
        voxel_size = space.longest_side / domain.smokewalk.domain.resolution
        self._textures.start_frame(number)
        by_role: dict[str, Any] = {f"{role.lower()}s": [] for role in SOLVER_CLASSES}
        for body in found:
            settings = settings_of[body.role_obj]
            if not np.isfinite(body.world_from_local).all():
                raise InputError(
                    f"{label(body.role_obj)} has a transform that is not finite. "
                    "Check its keys and drivers"
                )
            role, transform = body.role_obj.smokewalk.role, from_world @ body.world_from_local
            if role == "EMITTER":
                solver_body = self._emitter(body, transform, settings, voxel_size, depsgraph)
            else:
                solver_body = SOLVER_CLASSES[role](body.name, body.mesh, transform, **settings)
            by_role[f"{role.lower()}s"].append(solver_body)
        self._last = number, {body.name: Pose.of(body, from_world) for body in found}
        animated = read_settings(domain, "domain", animatable_only=True)
        animated["time_scale"] = _clamped_time_scale(animated["time_scale"] * frame_length(scene))
        animated["wind"] = directions @ animated["wind"]
        if self._guide is not None:
            animated["guide_flow"] = smokewalk.GuideFlow(self._guide, number)
        return smokewalk.Frame(
            **by_role,
            forces=list(self._forces(space, from_world, directions)),
            fps=frame_rate(scene) / elapsed,
            gravity=directions @ gravity(scene, domain),
            **animated,
        )

    def _emitter(
        self,
        body: Body,
        transform: Array,
        settings: dict[str, Any],
        voxel_size: float,
        depsgraph: bpy.types.Depsgraph,
    ) -> smokewalk.Emitter:
        own, texture = body.role_obj.smokewalk.emitter, None
        shape: smokewalk.Mesh | smokewalk.Points
        try:
            if body.cloud is not None:
                cloud = body.cloud
                length = frame_length(self._shot.scene)
                velocities = None if cloud.velocities is None else cloud.velocities * length
                shape = smokewalk.Points(cloud.positions, velocities, cloud.radii)
            else:
                assert body.mesh is not None
                shape = body.mesh
                if own.texture is not None:
                    evaluated = own.texture.evaluated_get(depsgraph)
                    sizes = np.linalg.norm(transform[:3, :3], axis=0) / voxel_size
                    texture = self._textures.read(
                        own, evaluated, shape.vertices, body.uv_surface, sizes
                    )
        except InputError as error:
            raise InputError(f"{label(body.role_obj)}: {error}") from error
        return smokewalk.Emitter(
            body.name, shape, transform, mask=body.mask, texture=texture, **settings
        )

    def _forces(
        self, space: DomainSpace, from_world: Array, directions: Array
    ) -> Iterator[smokewalk.Force]:
        if not self.participants.fields:
            return
        domain, depsgraph = self._shot.domain, self._shot.depsgraph()
        length = force_fields.length_scale(domain, space.longest_side)
        for obj in self.participants.fields:
            if warning := force_fields.warning(obj):
                self._field_warnings[warning] = None
            if not force_fields.is_supported(obj):
                continue
            parts = force_fields.settings(obj, domain, self._shot.scene, length)
            matrix = np.array(obj.evaluated_get(depsgraph).matrix_world, np.float64)
            pose = force_fields.placement(obj, matrix, from_world, directions)
            if pose is None:
                continue
            name = self.old_names.get(obj.name_full, obj.name_full)
            for index, settings in enumerate(parts):
                if settings["kind"] == "VORTEX":
                    settings["strength"] *= _handedness(directions)
                yield smokewalk.Force(f"{name} ({index})" if index else name, pose, **settings)


def time_warning(context: bpy.types.Context, domain: bpy.types.Object) -> str | None:
    """Return how long a bake by the pointwise method would take, or None for another method."""
    if domain.smokewalk.domain.method != "POINTWISE":
        return None
    with closing(Capture(Shot.of(context, domain))) as capture:
        space, grid = capture.measure()
        return grid.time_warning(capture.frame(grid.frames.start, space))


def solver_domain(
    domain: bpy.types.Object, space: DomainSpace, **overrides: object
) -> smokewalk.Domain:
    """Return the grid and its settings. This allocates nothing."""
    settings = read_settings(domain, "domain") | overrides
    try:
        return smokewalk.Domain(space.low, space.high, **settings)
    except InputError as error:
        raise InputError(f'Domain "{domain.name}": {error}') from error


def _clamped_time_scale(value: float) -> float:
    (limits,) = (each.range for each in DEFINITIONS["domain"] if each.name == "time_scale")
    return value if limits is None else min(max(value, limits[0]), limits[1])


def _body_settings(obj: bpy.types.Object, directions: Array) -> dict[str, Any]:
    settings = read_settings(obj, obj.smokewalk.role.lower())
    if obj.smokewalk.role == "EMITTER":
        settings["velocity"] = directions @ settings["velocity"]
        settings["vorticity"] = _handedness(directions) * directions @ settings["vorticity"]
    return settings


def _handedness(directions: Array) -> float:
    """Return -1 for a mirrored domain, where a rotation turns the other way, and otherwise 1."""
    return math.copysign(1.0, np.linalg.det(directions))
