"""Watch Blender's memory and files through a long live preview, with edits."""

import argparse
import math
import statistics
import sys
from pathlib import Path
from typing import Any

from installing import blender_with

# Keeping one frame's bricks in ten, or the solver of each change of voxels, would be far more.
MAX_GROWTH_MIB = 12
# The edits repeat after this many frames, so every such round needs about the same memory.
ROUND = 40


def watch(bpy: Any, frames: int, voxel_size: float) -> tuple[float, float]:
    """Return the median memory in MiB in the second quarter of the frames, and in the last."""
    scene = bpy.context.scene
    scene.frame_end = frames
    bpy.ops.smokewalk.preset(preset="CAMPFIRE")
    settings = bpy.context.object.smokewalk.domain
    bpy.ops.mesh.primitive_ico_sphere_add(radius=0.15, location=(0, 0, 0.7))
    ball = bpy.context.object
    ball.smokewalk.role = "OBSTACLE"
    bpy.ops.smokewalk.live(voxel_size=voxel_size)
    sizes = []
    for number in range(2, frames + 1):
        phase = math.tau * number / ROUND
        ball.location.x = 0.3 * math.sin(phase)
        ball.data.vertices[0].co.z = -0.15 + 0.02 * math.cos(phase)  # Each frame has a new mesh.
        settings.seed = number // ROUND  # The smoke is carried over to a new solver.
        scene.frame_set(number)
        if not settings.live.picture().bricks or settings.live.error:
            raise SystemExit(f"Frame {number} has no smoke. {settings.live.error}")
        sizes.append(_resident_mib())
    bpy.ops.smokewalk.live(action="STOP")
    quarter = len(sizes) // 4
    return statistics.median(sizes[quarter : 2 * quarter]), statistics.median(sizes[-quarter:])


def _resident_mib() -> float:
    status = Path("/proc/self/status").read_text(encoding="utf-8")
    return int(status.partition("VmRSS:")[2].split()[0]) / 2**10


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--extension", type=Path, required=True)
    parser.add_argument("--frames", type=int, default=2000)
    parser.add_argument("--folder", type=Path, required=True)
    args = parser.parse_args()
    bpy = blender_with(args.extension, args.folder / "profile")
    bpy.ops.wm.read_homefile(use_empty=True)
    bpy.ops.wm.save_as_mainfile(filepath=str(args.folder / "shot.blend"))

    def files() -> set[Path]:
        return {*args.folder.iterdir(), *Path(bpy.app.tempdir).rglob("*")}

    before = files()
    early, late = watch(bpy, args.frames, voxel_size=0.025)
    written = files() - before
    is_flat = late - early <= MAX_GROWTH_MIB and not written
    print(
        f"live: {'' if is_flat else 'FAILED: '}{early:.1f} MiB in the second quarter of "
        f"{args.frames} frames, {late:.1f} MiB in the last, and {len(written)} files written"
    )
    return int(not is_flat)


if __name__ == "__main__":
    sys.exit(main())
