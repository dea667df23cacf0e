"""Samples the bodies between two frames, so that the solver sees curved paths and jump cuts."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import Any

import bpy
import numpy as np
import smokewalk

from ..scene import simulations
from ..scene.arrays import Array
from ..scene.dependencies import Dependencies
from ..scene.domain_space import DomainSpace
from ..scene.handlers import script_handlers, without_scripts
from ..scene.shot import Shot
from . import bodies
from .bodies import Body
from .meshes import MeshReader

SOLVER_CLASSES: dict[str, Callable[..., Any]] = {
    "EMITTER": smokewalk.Emitter,
    "OBSTACLE": smokewalk.Obstacle,
    "SINK": smokewalk.Sink,
    "OUTFLOW": smokewalk.Outflow,
    "GUIDE": smokewalk.Guide,
}
_CLOCK = ("fps", "fps_base", "frame_map_old", "frame_map_new")
_SIMPLIFY = ("use_simplify", "simplify_subdivision")


@dataclass(frozen=True)
class Pose:
    """A body's shape and its place in the domain. It holds none of Blender's data."""

    role: str
    shape: smokewalk.Mesh | smokewalk.Points | None
    transform: Array

    @classmethod
    def of(cls, body: Body, from_world: Array) -> "Pose":
        shape = body.mesh if body.cloud is None else smokewalk.Points(body.cloud.positions)
        return cls(body.role_obj.smokewalk.role, shape, from_world @ body.world_from_local)

    def matches(self, other: "Pose") -> bool:
        """Whether the two are the same but for rounding."""
        pairs: list[tuple[Any, Any]] = [(self.transform, other.transform)]
        if isinstance(self.shape, smokewalk.Mesh) and isinstance(other.shape, smokewalk.Mesh):
            pairs.append((self.shape.vertices, other.shape.vertices))
        return all(a.shape == b.shape and np.allclose(a, b, 1e-4, 1e-5) for a, b in pairs)


Poses = dict[str, Pose]


def frame_of(poses: Poses) -> smokewalk.Frame:
    """Return a frame that has only these bodies, with no settings."""
    by_role: dict[str, Any] = {f"{role.lower()}s": [] for role in SOLVER_CLASSES}
    for name, pose in poses.items():
        by_role[f"{pose.role.lower()}s"].append(
            SOLVER_CLASSES[pose.role](name, pose.shape, pose.transform)
        )
    return smokewalk.Frame(**by_role)


class Subframes:
    """Evaluates the moments before the playhead, and leaves the scene as it was."""

    def __init__(self, shot: Shot, meshes: MeshReader) -> None:
        self._shot, self._meshes = shot, meshes
        # By `session_uid`: whether an object can be sampled in its scene, and in a scratch scene.
        self._can_sample: dict[int, tuple[bool, bool]] = {}

    @contextmanager
    def sampler(
        self, found: list[Body], before: Poses, space: DomainSpace, aliases: Mapping[str, str]
    ) -> Iterator[Callable[[float], smokewalk.Frame]]:
        """Yield a function for `Frame.with_motion`. Nothing is evaluated unless it is called."""
        number, domain = self._shot.scene.frame_current, self._shot.domain
        started: list[Callable[[float], Poses]] = []

        def start() -> Callable[[float], Poses]:
            use_scratch = not simulations.allows_rewind(self._shot.scene)
            carriers = [] if space.is_fixed else [domain]
            moves = any(map(bodies.may_move, carriers))
            owners = {body.owner for body in found if moves or bodies.may_move(body.owner)}
            sampleable = self._sampleable({*carriers, *owners}, use_scratch=use_scratch)
            objects = sorted(owners & sampleable, key=lambda obj: obj.name_full)
            if not (sampleable.issuperset(carriers) and objects):
                return lambda _phase: {}
            must_verify = use_scratch or bool(script_handlers())
            stack.enter_context(without_scripts())
            stage = (
                self._scratch_scene([*carriers, *objects])
                if use_scratch
                else self._own_scene(number)
            )
            scene, view_layer = stack.enter_context(stage)

            def poses(phase: float) -> Poses:
                scene.frame_set(number - 1 + math.floor(phase), subframe=phase % 1)
                depsgraph = view_layer.depsgraph
                from_world = space.from_world(domain.evaluated_get(depsgraph))
                sampled = bodies.gather(objects, depsgraph, self._meshes.fork(), aliases)
                return {b.name: Pose.of(b, from_world) for b in sampled if b.name in before}

            # Leave out a body whose pose on the last frame cannot be reproduced here.
            verified = set(before)
            if must_verify:
                verified = {name for name, pose in poses(0).items() if pose.matches(before[name])}
            return lambda phase: {k: pose for k, pose in poses(phase).items() if k in verified}

        def sample(phase: float) -> smokewalk.Frame:
            try:
                if not started:
                    started.append(start())
                return frame_of(started[0](phase))
            except (smokewalk.InputError, np.linalg.LinAlgError):
                return smokewalk.Frame()  # A bad subframe must not stop a bake.

        with ExitStack() as stack:
            yield sample

    def _sampleable(
        self, objects: set[bpy.types.Object], *, use_scratch: bool
    ) -> set[bpy.types.Object]:
        """Return the objects that no simulation moves. A scratch scene rules out particles too."""
        if new := [obj for obj in objects if obj.session_uid not in self._can_sample]:
            dependencies = Dependencies()
            for obj in new:
                needed = [it for it in dependencies.of([obj]) if isinstance(it, bpy.types.Object)]
                in_scene = not any(map(simulations.has_only_whole_frames, needed))
                has_particles = any(each.particle_systems for each in needed)
                self._can_sample[obj.session_uid] = in_scene, in_scene and not has_particles
        return {obj for obj in objects if self._can_sample[obj.session_uid][use_scratch]}

    @contextmanager
    def _own_scene(self, number: int) -> Iterator[tuple[bpy.types.Scene, bpy.types.ViewLayer]]:
        try:
            yield self._shot.scene, self._shot.view_layer
        finally:
            self._shot.scene.frame_set(number)

    @contextmanager
    def _scratch_scene(
        self, objects: list[bpy.types.Object]
    ) -> Iterator[tuple[bpy.types.Scene, bpy.types.ViewLayer]]:
        """Yield a scene of only these objects, where rewinding harms no simulation."""
        scene = bpy.data.scenes.new("Smokewalk Subframes")
        try:
            for name in (*_CLOCK, *_SIMPLIFY):
                setattr(scene.render, name, getattr(self._shot.scene.render, name))
            for obj in objects:
                scene.collection.objects.link(obj)
            yield scene, scene.view_layers[0]
        finally:
            bpy.data.scenes.remove(scene)
