"""Shows a bake's progress and warnings on the command line."""

import shutil
from typing import TextIO

from smokewalk._native import Progress
from smokewalk._output import clock, count, emit, size

BAR_WIDTH = 20
LOG_LINES = 10


class ProgressBar:
    """A bar that is redrawn in place on a terminal. A log gets a line for each tenth instead."""

    def __init__(self, stream: TextIO | None) -> None:
        self._stream = stream
        self._in_place = stream is not None and stream.isatty()
        self._drawn = 0
        self._lines_logged = 0
        self._warnings_shown = 0

    def show(self, progress: Progress) -> None:
        """Print the warnings that are new, then the bar."""
        for warning in progress.warnings[self._warnings_shown :]:
            self._draw("")
            emit(self._stream, f"smokewalk: warning: {warning}\n")
            self._warnings_shown += 1
        lines_due = LOG_LINES * progress.frames_done // progress.frames_total
        if self._in_place:
            self._draw(_line(progress))
        elif lines_due > self._lines_logged:
            emit(self._stream, f"{_line(progress)}\n")
            self._lines_logged = lines_due

    def close(self, progress: Progress) -> None:
        """Show the last state, and end the bar's line."""
        self.show(progress)
        if self._in_place:
            emit(self._stream, "\n")

    def _draw(self, line: str) -> None:
        if self._in_place:
            # A line that wraps could not be drawn over.
            line = line[: shutil.get_terminal_size().columns - 1]
            emit(self._stream, f"\r{'':{self._drawn}}\r{line}")
            self._drawn = len(line)


def _line(progress: Progress) -> str:
    done, total = progress.frames_done, progress.frames_total
    bar = "#" * (BAR_WIDTH * done // total)
    line = f"[{bar:-<{BAR_WIDTH}}] {done}/{total} frames, {clock(progress.seconds_elapsed)}"
    if progress.seconds_left is not None:
        line += f", {clock(progress.seconds_left)} left"
    if progress.active_voxels:
        line += f", {count(progress.active_voxels)} voxels, {size(progress.memory_bytes)}"
    return line
