"""Starts Blender with the extension installed, in a Python that has bpy."""

import os
from pathlib import Path
from typing import Any


def blender_with(extension: Path, profile: Path) -> Any:
    """Return `bpy`. A new `profile` keeps the user's own untouched."""
    os.environ["BLENDER_USER_RESOURCES"] = str(profile)  # Blender reads this as it starts.
    import bpy

    bpy.ops.extensions.package_install_files(
        filepath=str(extension), repo="user_default", enable_on_install=True
    )
    return bpy
