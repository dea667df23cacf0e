"""Moves the playhead for a bake, so that Blender's own simulations play as they do in the shot."""

from collections.abc import Iterator

import bpy

from .shot import Shot


class Playhead:
    """Steps through frames, and goes back to where the artist was.

    The timeline follows the bake until the artist moves it. From then on it is theirs, and the bake
    only borrows it between two redraws, unless the scene has `delicate_objects`.
    """

    def __init__(self, shot: Shot) -> None:
        self._shot = shot
        self._artists_time = self._left_at = _time(shot.scene)
        self._has_scrubbed = self._has_jumped = False
        self._frame: int | None = None
        self._played_from = 0  # Every frame from this to `_frame` was evaluated in turn.

    def go_to(self, frame: int) -> None:
        """Evaluate `frame`."""
        scene = self._shot.scene
        self._notice_scrubbing()
        self._shot.depsgraph()  # Simulations only run in a depsgraph that has been asked for.
        if self._has_jumped and (delicate := delicate_objects(scene)):
            for obj in delicate:
                obj.update_tag()  # which empties its cache
            for earlier in range(min(_simulation_starts(scene), default=frame), frame):
                scene.frame_set(earlier)
        elif self._frame == frame - 1 and scene.frame_current != self._frame:
            # The artist has scrubbed, and a simulation only advances by a step of one frame.
            scene.frame_set(frame - 1)
        scene.frame_set(frame)
        if self._frame not in (frame - 1, frame):
            self._played_from = frame
        self._frame, self._left_at, self._has_jumped = frame, _time(scene), False

    def run_up(self, frame: int) -> range:
        """Return the frames that must be played for simulations to be right at `frame`."""
        first = min(_simulation_starts(self._shot.scene), default=frame)
        if self._frame is not None and self._played_from <= first <= self._frame < frame:
            first = self._frame + 1
        return range(first, frame)

    def hand_back(self) -> None:
        """Before Blender draws, return to the frame that the artist has scrubbed to, if any."""
        self._notice_scrubbing()
        is_away = self._has_scrubbed and self._left_at != self._artists_time
        if is_away and not delicate_objects(self._shot.scene):
            self.restore()

    def restore(self) -> None:
        """Go back to the frame that the artist chose last."""
        self._notice_scrubbing()
        frame, subframe = self._artists_time
        self._shot.scene.frame_set(frame, subframe=subframe)
        self._left_at = _time(self._shot.scene)

    def _notice_scrubbing(self) -> None:
        now = _time(self._shot.scene)
        if now != self._left_at:
            self._artists_time = self._left_at = now
            self._has_scrubbed = self._has_jumped = True


def delicate_objects(scene: bpy.types.Scene) -> list[bpy.types.Object]:
    """Return the objects whose simulations go wrong after a jump in time, until played again."""
    return [obj for obj in scene.objects if any(map(_is_delicate, obj.modifiers))]


def _is_delicate(modifier: bpy.types.Modifier) -> bool:
    if not modifier.show_viewport:
        return False
    if modifier.type == "NODES":
        return any(zone.node and zone.node.type == "SIMULATION_OUTPUT" for zone in modifier.bakes)
    return modifier.type in ("CLOTH", "SOFT_BODY") and not modifier.point_cache.is_baked


def _time(scene: bpy.types.Scene) -> tuple[int, float]:
    return scene.frame_current, scene.frame_subframe


def _simulation_starts(scene: bpy.types.Scene) -> Iterator[int]:
    if scene.rigidbody_world is not None and scene.rigidbody_world.enabled:
        yield from _unless_baked(scene.rigidbody_world.point_cache)
    for obj in scene.objects:
        for modifier in obj.modifiers:
            if modifier.type in ("CLOTH", "SOFT_BODY"):
                yield from _unless_baked(modifier.point_cache)
            elif modifier.type == "PARTICLE_SYSTEM":
                if modifier.particle_system.settings.type == "EMITTER":
                    yield from _unless_baked(modifier.particle_system.point_cache)
            elif modifier.type == "NODES":
                for zone in modifier.bakes:
                    custom = zone.use_custom_simulation_frame_range
                    yield zone.frame_start if custom else scene.frame_start


def _unless_baked(cache: bpy.types.PointCache) -> Iterator[int]:
    if not cache.is_baked:
        yield cache.frame_start
