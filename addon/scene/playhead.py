"""Moves the playhead for a bake, so that Blender's own simulations play as they do in the shot."""

from typing import ClassVar

import bpy

from .shot import Shot
from .simulations import first_frame, history_dependent_objects


class Playhead:
    """Steps through frames, and goes back to where the artist was.

    The timeline follows the bake until the artist moves it. From then on it is theirs, and the bake
    only borrows it between two redraws, unless the scene has `history_dependent_objects`.
    """

    moves: ClassVar[int] = 0  # How often any bake or export has moved the playhead.

    def __init__(self, shot: Shot) -> None:
        self._shot = shot
        self._user_time = self._left_at = _time(shot.scene)
        self._has_scrubbed = self._has_jumped = False
        self._frame: int | None = None
        self._played_from = 0  # Every frame from this to `_frame` was evaluated in turn.

    def go_to(self, frame: int) -> None:
        scene = self._shot.scene
        Playhead.moves += 1
        self._notice_scrubbing()
        self._shot.depsgraph()  # Simulations only run in a depsgraph that has been asked for.
        if self._has_jumped and (dependent := history_dependent_objects(scene)):
            for obj in dependent:
                obj.update_tag()  # This empties its cache.
            for earlier in range(first_frame(scene, frame), frame):
                scene.frame_set(earlier)
        elif self._frame == frame - 1 and scene.frame_current != self._frame:
            # The artist has scrubbed, and a simulation only advances by a step of one frame.
            scene.frame_set(frame - 1)
        scene.frame_set(frame)
        if self._frame not in (frame - 1, frame):
            self._played_from = frame
        self._frame, self._left_at, self._has_jumped = frame, _time(scene), False

    def warm_up_frames(self, frame: int) -> range:
        """Return the frames that must be played for simulations to be right at `frame`."""
        first = first_frame(self._shot.scene, frame)
        if self._frame is not None and self._played_from <= first <= self._frame < frame:
            first = self._frame + 1
        return range(first, frame)

    def invalidate(self) -> None:
        """Have the simulations played again, after an edit that has emptied their caches."""
        self._frame = None

    def return_to_user_frame(self) -> None:
        """Before Blender draws, return to the frame that the artist has scrubbed to, if any."""
        self._notice_scrubbing()
        is_away = self._has_scrubbed and self._left_at != self._user_time
        if is_away and not history_dependent_objects(self._shot.scene):
            self.restore()

    def restore(self) -> None:
        """Go back to the frame that the artist chose last."""
        self._notice_scrubbing()
        frame, subframe = self._user_time
        self._shot.scene.frame_set(frame, subframe=subframe)
        self._left_at = _time(self._shot.scene)

    def _notice_scrubbing(self) -> None:
        now = _time(self._shot.scene)
        if now != self._left_at:
            self._user_time = self._left_at = now
            self._has_scrubbed = self._has_jumped = True


def _time(scene: bpy.types.Scene) -> tuple[int, float]:
    return scene.frame_current, scene.frame_subframe
