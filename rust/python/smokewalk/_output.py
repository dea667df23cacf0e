"""How the commands print, and write their files."""

import os
import sys
from pathlib import Path

from smokewalk._errors import BakeError


def clock(seconds: float) -> str:
    """Format a time as M:SS or H:MM:SS."""
    minutes, rest = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{rest:02}" if hours else f"{minutes}:{rest:02}"


def size(count: int) -> str:
    """Format a number of bytes."""
    return f"{count / 2**30:.1f} GiB" if count >= 2**30 else f"{max(1, round(count / 2**20))} MiB"


def show(text: str) -> None:
    """Print a result. A name in it may hold characters that the terminal's encoding lacks."""
    encoding = sys.stdout.encoding
    print(text.encode(encoding, "backslashreplace").decode(encoding), flush=True)


def say(text: str) -> None:
    """Print a remark, apart from the results."""
    print(f"smokewalk: {text}", file=sys.stderr, flush=True)


def write_whole(file: Path, content: bytes) -> None:
    """Write under another name and rename, so that a reader never sees part of the file."""
    partial = file.with_name(f".smokewalk-{os.getpid()}.part")
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.write_bytes(content)
            partial.replace(file)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise BakeError(f"could not write {file}: {error.strerror or error}") from error
