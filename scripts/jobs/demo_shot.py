"""Install the extension, bake a plume round a tumbling ring, save the .blend and render it."""

import argparse
import math
import time
from pathlib import Path
from typing import Any

import bpy

import studio

LAST_FRAME = 84


def add_plume(resolution: int) -> Any:
    """Set up the simulation as an artist would, and return its domain."""
    bpy.ops.mesh.primitive_cube_add(size=1, location=(0, 0, 1), scale=(4, 1.3, 2))
    domain = bpy.context.object
    domain.name = "Domain"
    domain.smokewalk.role = "DOMAIN"
    settings = domain.smokewalk.domain
    settings.resolution = resolution
    settings.frame_end = LAST_FRAME
    settings.wind = (0.9, 0, 0)
    settings.buoyancy = 0.3
    settings.cache_dir = "//frames"

    bpy.ops.mesh.primitive_uv_sphere_add(radius=0.14, location=(-1.6, 0, 0.25))
    source = bpy.context.object
    source.name = "Source"
    source.smokewalk.role = "EMITTER"
    source.smokewalk.emitter.swirl = 1.0
    source.display_type, source.hide_render = "WIRE", True

    bpy.ops.mesh.primitive_torus_add(
        major_radius=0.3, minor_radius=0.06, major_segments=96, minor_segments=24
    )
    bpy.ops.object.shade_smooth()
    ring = bpy.context.object
    ring.name = "Ring"
    ring.location = (-0.65, 0, 0.62)
    ring.smokewalk.role = "OBSTACLE"
    bpy.context.preferences.edit.keyframe_new_interpolation_type = "LINEAR"
    for frame, turn in ((1, -300), (LAST_FRAME, -35)):
        ring.rotation_euler = (0, math.radians(60), math.radians(turn))
        ring.keyframe_insert("rotation_euler", frame=frame)
    studio.paint(ring, (0.9, 0.45, 0.12), metallic=0.7, roughness=0.35)
    return domain


def light_and_frame(smoke: Any, width: int) -> None:
    shader = smoke.data.materials[0].node_tree.nodes["Principled Volume"]
    shader.inputs["Density"].default_value = 20
    shader.inputs["Color"].default_value = (0.75, 0.75, 0.75, 1)
    studio.set_background((0.006, 0.008, 0.014))
    studio.add_sun("Key", (-2.2, 0.1, 2), 14, (1, 0.9, 0.78))
    studio.add_sun("Rim", (3, 1, -1.5), 6, (0.25, 0.5, 1))
    studio.add_camera((0, -8, 1), (0, 0, 0.95), lens_mm=76)
    studio.use_cycles(width, max(width // 2, 4), samples=16, volume_bounces=1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--extension", required=True)
    parser.add_argument("--out", type=Path, required=True)
    parser.add_argument("--resolution", type=int, required=True)
    parser.add_argument("--width", type=int, required=True)
    args = parser.parse_args()
    blend, picture = args.out / "demo.blend", args.out / "demo.png"

    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.context.preferences.filepaths.save_version = 0
    bpy.ops.extensions.package_install_files(
        filepath=args.extension, repo="user_default", enable_on_install=True
    )
    scene = bpy.context.scene
    scene.frame_end = LAST_FRAME
    domain = add_plume(args.resolution)
    # The cache folder is relative to the .blend, so that must exist first.
    bpy.ops.wm.save_as_mainfile(filepath=str(blend))

    start = time.perf_counter()
    print(f"Baking {LAST_FRAME} frames in Blender {bpy.app.version_string}", flush=True)
    bpy.ops.smokewalk.bake(domain=domain.name)
    print(f"Baked in {time.perf_counter() - start:.0f} s. Rendering with Cycles", flush=True)

    smoke = domain.smokewalk.domain.volume
    light_and_frame(smoke, args.width)
    scene.frame_set(LAST_FRAME)
    bpy.ops.wm.save_mainfile()
    studio.render(picture)

    frames = Path(bpy.path.abspath(smoke.data.filepath)).parent
    print(f"\nScene:   {blend}\nFrames:  {frames}\nPicture: {picture}", flush=True)


if __name__ == "__main__":
    main()
