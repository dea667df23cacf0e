"""One run of the live preview: it captures the scene at the playhead, and steps the solver."""

from dataclasses import dataclass, field, replace
from typing import ClassVar

import bpy
import numpy as np
import smokewalk
from smokewalk import InputError, SmokewalkError

from ..capture.bodies import may_move
from ..capture.frames import Capture, solver_domain
from ..formatting import format_frames, format_length
from ..scene.arrays import Array
from ..scene.domain_space import DomainSpace
from ..scene.playhead import Playhead
from ..scene.shot import Shot, frame_rate, metres_per_unit
from .pace import Pace

_MOST_DROPPED_FRAMES = 3  # A longer jump forward is a cut, which takes the time of one frame.
_RESOLUTIONS = (8, 2048)
_MOST_SUBSTEPS = 2  # The time is better spent on finer voxels.


@dataclass(frozen=True)
class Picture:
    """The smoke at one frame. `to_world` places its metres in the scene."""

    frame: int
    voxel_size: float
    longest_side: float
    to_world: Array
    bricks: list[smokewalk.Brick] = field(default_factory=list)
    seconds: float = 0.0
    active_voxels: int = 0


class Session:
    """It changes none of Blender's data and keeps no reference to any, so it survives an undo.

    A frame is simulated on another thread while Blender draws the one before.
    """

    running: ClassVar["Session | None"] = None

    def __init__(self, shot: Shot, voxel_size: float = 0.0) -> None:
        """With no `voxel_size`, choose one. Raise if the scene cannot be simulated."""
        self.shot = shot
        self.error = ""
        self.warnings: list[str] = []
        self._fixed_voxel_size, self._pace = voxel_size, Pace()
        self._capture = Capture(shot, follows_motion=False, as_rendered=False)
        self._solver = smokewalk.LiveSimulation()
        self._playhead_moves = Playhead.moves
        self._frame: int | None = None
        self._space: DomainSpace | None = None
        self._picture: Picture | None = None
        self._pending: Picture | None = None
        self._is_cut = False
        self._capture.participants.check_domain()
        self._capture.participants.check()
        self._step(shot.scene.frame_current)

    @classmethod
    def of(cls, domain: bpy.types.Object) -> "Session | None":
        """Return the running session, if it is of `domain`."""
        session = cls.running
        return session if session and session.shot.domain_id == domain.session_uid else None

    @property
    def is_busy(self) -> bool:
        """Whether a frame has been submitted and not yet collected."""
        return self._pending is not None

    @property
    def is_superseded(self) -> bool:
        """Whether a bake or an export has taken over the playhead."""
        return Playhead.moves != self._playhead_moves

    def picture(self, *, wait: bool = True) -> Picture | None:
        """Return the smoke at the playhead or, without `wait`, the latest that is ready."""
        if (pending := self._pending) is None:
            return self._picture
        try:
            done = self._solver.result(wait=wait)
        except SmokewalkError as error:
            self._pending, self.error = None, f"Frame {pending.frame}: {error}"
            return self._picture
        if done is not None:
            self._pending, self.error = None, ""
            self._picture = replace(
                pending, bricks=done.bricks, seconds=done.seconds, active_voxels=done.active_voxels
            )
            self.warnings = [*self._capture.field_warnings(), *done.warnings]
            self._pace.note(done.seconds * self._fps)
        return self._picture

    def status(self) -> str:
        """Return the voxel size in words, or why there is no smoke."""
        if (shown := self._picture or self._pending) is not None:
            return f"Live: voxel {format_length(shown.voxel_size)}"
        return f"Live: play {format_frames(self._frames)}"

    def follow_playhead(self) -> None:
        """Simulate the frame that the playhead has moved to. An error only holds the smoke."""
        if (number := self.shot.scene.frame_current) != self._frame:
            try:
                self._step(number)
            except SmokewalkError as error:
                self.picture()
                self._is_cut, self.error = True, f"Frame {number}: {error}"

    def cut(self) -> None:
        """Have the bodies jump to their places on the next frame, so that they push no air."""
        self._is_cut = True

    def forget_textures(self) -> None:
        """Call this after an edit to a texture."""
        self._capture.forget_textures()

    def clear(self) -> None:
        """Remove the smoke, and free its memory."""
        self._solver.clear()
        self._picture = self._pending = self._space = None

    def _step(self, number: int) -> None:
        domain, settings = self.shot.domain, self.shot.domain.smokewalk.domain
        elapsed, self._frame = 1 if self._frame is None else number - self._frame, number
        self._frames = range(settings.frame_start, settings.frame_end + 1)
        if elapsed < 0 or number not in self._frames:
            self.clear()
        if not 0 < elapsed <= 1 + _MOST_DROPPED_FRAMES:
            elapsed, self._is_cut = 1, True
        evaluated = domain.evaluated_get(self.shot.depsgraph())
        space = self._measure(evaluated)
        if self._frames and number not in self._frames:
            return
        frame = self._capture.present_frame(space, elapsed)
        self.picture()
        self._fps = frame_rate(self.shot.scene)
        effort = {
            "resolution": self._resolution(space),
            "max_substeps": min(settings.max_substeps, _MOST_SUBSTEPS),
        }
        grid = solver_domain(domain, space, method="CACHED", device="CPU", **effort)
        self._solver.submit(grid, frame, cut=self._is_cut)
        to_world = np.linalg.inv(space.from_world(evaluated)).astype(np.float64)
        self._pending = Picture(number, grid.voxel_size, space.longest_side, to_world)
        self._is_cut = False

    def _measure(self, evaluated: bpy.types.Object) -> DomainSpace:
        """The box follows the artist's edits. As in a bake, it does not follow an animation."""
        domain, old = self.shot.domain, self._space
        is_animated = may_move(domain)
        is_fixed = is_animated and domain.smokewalk.domain.unbounded
        new = DomainSpace(evaluated, metres_per_unit(self.shot.scene), is_fixed=is_fixed)
        if old is not None and old.is_fixed == is_fixed:
            before, now = (np.append(own.from_local, (own.low, own.high)) for own in (old, new))
            if is_animated or np.allclose(before, now, rtol=1e-5, atol=1e-6 * new.longest_side):
                return old
        self._space = new
        return new

    def _resolution(self, space: DomainSpace) -> int:
        if not self._fixed_voxel_size:
            return self._pace.resolution(self.shot.domain.smokewalk.domain.resolution)
        resolution = round(space.longest_side / self._fixed_voxel_size)
        if not _RESOLUTIONS[0] <= resolution <= _RESOLUTIONS[1]:
            most, least = (format_length(space.longest_side / count) for count in _RESOLUTIONS)
            raise InputError(
                f"A voxel_size of {format_length(self._fixed_voxel_size)} does not suit domain "
                f'"{self.shot.domain.name}". Use {least} to {most}, or 0 to have one chosen'
            )
        return resolution
