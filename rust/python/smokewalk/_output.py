"""How the commands print, and write their files."""

import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import TextIO

from smokewalk import _signals
from smokewalk._errors import BakeError


def clock(seconds: float) -> str:
    """Format a time as M:SS or H:MM:SS."""
    minutes, rest = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{rest:02}" if hours else f"{minutes}:{rest:02}"


def size(count: int) -> str:
    """Format a number of bytes."""
    return f"{count / 2**30:.1f} GiB" if count >= 2**30 else f"{max(1, round(count / 2**20))} MiB"


def count(number: int) -> str:
    """Format a count in a few characters, such as 640, 18k or 2.5M."""
    if number >= 999_500:
        return f"{number / 1e6:.1f}M"
    return f"{number / 1e3:.0f}k" if number >= 10_000 else str(number)


def show(text: str) -> None:
    """Print a result."""
    emit(sys.stdout, f"{text}\n")


def say(text: str) -> None:
    """Print a remark, apart from the results."""
    emit(sys.stderr, f"smokewalk: {text}\n")


def emit(stream: TextIO | None, text: str) -> None:
    """Write and flush. The work goes on if nobody reads, or the encoding lacks a character."""
    if stream is None:
        return
    encoding = stream.encoding or "utf-8"
    try:
        stream.write(text.encode(encoding, "backslashreplace").decode(encoding))
        stream.flush()
    except OSError:
        # The text stays in the buffer, and Python would complain of it at exit.
        with suppress(OSError), Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())


def scratch_name() -> str:
    """Return a name for something short-lived, which no process on any machine shares."""
    return f".smokewalk-{os.urandom(6).hex()}.part"


def write_whole(file: Path, content: bytes) -> None:
    """Write under another name and rename, so that a reader never sees part of the file."""
    partial = file.with_name(scratch_name())
    try:
        with _signals.deferred():
            file.parent.mkdir(parents=True, exist_ok=True)
            try:
                partial.write_bytes(content)
                partial.replace(file)
            finally:
                partial.unlink(missing_ok=True)
    except OSError as error:
        raise BakeError(f"could not write {file}: {error.strerror or error}") from error
