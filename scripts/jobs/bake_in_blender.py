"""Bake and measure a benchmark scene with the add-on, which also has to capture each frame."""

from pathlib import Path

import bench_objects
import bench_scenes as scenes
from installing import blender_with
from measuring import measure


def main() -> None:
    parser = scenes.argument_parser()
    parser.add_argument("--extension", type=Path, required=True)
    args = parser.parse_args()
    bpy = blender_with(args.extension, args.out / "profile")
    bpy.ops.wm.read_homefile(use_empty=True)
    source, obstacles, box = bench_objects.add_all(bpy, args)
    source.smokewalk.role = "EMITTER"
    source.smokewalk.emitter.temperature = scenes.inflow(args).temperature
    for obstacle in obstacles:
        obstacle.smokewalk.role = "OBSTACLE"
    box.smokewalk.role = "DOMAIN"
    domain, cache = box.smokewalk.domain, args.out / "cache"
    domain.resolution, domain.frame_end, domain.device = args.resolution, args.frames, "CPU"
    domain.cache_dir = str(cache)
    if args.one_step:
        domain.max_substeps = 1

    def bake() -> list[Path]:
        bpy.ops.smokewalk.bake()
        return sorted(cache.rglob("*.vdb"))

    measure(bake, args.frames, args.out, f"Smokewalk in Blender {bpy.app.version_string}")


if __name__ == "__main__":
    main()
