"""Bake the campfire preset with its embers, loop it, and render one period as PNG files."""

import argparse
import tempfile
from pathlib import Path

from installing import blender_with

FIRST, PERIOD, BLEND = 31, 48, 12


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--extension", type=Path, required=True)
    parser.add_argument("--out", type=Path, required=True)
    parser.add_argument("--resolution", type=int, required=True)
    parser.add_argument("--height", type=int, required=True)
    parser.add_argument("--every", type=int, default=1, help="render one frame in so many")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as profile:
        bpy = blender_with(args.extension, Path(profile))
        import studio

        bpy.ops.wm.read_homefile(use_empty=True)
        scene = bpy.context.scene
        scene.frame_end = FIRST + PERIOD + BLEND - 1
        bpy.ops.smokewalk.preset(preset="CAMPFIRE")
        settings = bpy.context.object.smokewalk.domain
        settings.resolution, settings.use_auto_loop = args.resolution, False
        settings.loop_start, settings.loop_blend = FIRST, BLEND
        bpy.ops.wm.save_as_mainfile(filepath=str(Path(profile, "campfire.blend")))
        bpy.ops.smokewalk.bake()
        bpy.ops.smokewalk.loop()

        studio.use_cycles(args.height, args.height, samples=10, volume_bounces=0)
        studio.set_background((0.006, 0.008, 0.014))
        studio.add_sun("Key", (-2.2, -0.8, 1.6), 5, (1, 0.93, 0.85))
        studio.add_camera((0, -4.2, 0.9), (0, 0, 0.66), lens_mm=100)
        studio.add_logs()
        scene.render.use_persistent_data = True
        for number in range(1, PERIOD + 1, args.every):
            scene.frame_set(PERIOD + number)
            studio.render(args.out / f"{number:04}.png")


if __name__ == "__main__":
    main()
