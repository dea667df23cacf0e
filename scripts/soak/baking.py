"""Bakes in a process of their own, so that a crash or a hang is seen for what it is."""

import subprocess
import sys
from pathlib import Path

# Only a bake that hangs takes this long.
PATIENCE_SECONDS = 120


class SoakError(Exception):
    """A check failed. The message names the files that show it."""


def command(scene: Path, folder: Path, *options: str) -> list[str]:
    return [sys.executable, "-m", "smokewalk", "bake", str(scene), "--out", str(folder), *options]


def bake(scene: Path, folder: Path, *options: str) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(
            command(scene, folder, *options),
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=PATIENCE_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise SoakError(f"{scene} did not end in {PATIENCE_SECONDS} seconds") from None


def bake_to_end(scene: Path, folder: Path, *options: str) -> None:
    """Bake, and fail on any error or on any word of damage."""
    result = bake(scene, folder, *options)
    if result.returncode != 0 or "damaged" in result.stderr:
        raise SoakError(f"{scene} ended with code {result.returncode}:\n{result.stderr}")


def frames(folder: Path) -> dict[str, bytes]:
    """Return every file that a reader would take for a frame."""
    return {path.name: path.read_bytes() for path in folder.glob("*.vdb")}
