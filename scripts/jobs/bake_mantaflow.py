"""Bake and measure the benchmark scene with Mantaflow. Runs in a Blender executable."""

import sys
from pathlib import Path
from typing import Any

import bpy

# Blender does not put a script's folder on the path.
sys.path.insert(0, str(Path(__file__).parent))
import plume


def make_fluid(fluid_type: str) -> Any:
    modifier = bpy.context.object.modifiers.new("Fluid", "FLUID")
    modifier.fluid_type = fluid_type
    return modifier


def main() -> None:
    args = plume.argument_parser().parse_args(sys.argv[sys.argv.index("--") + 1 :])
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.context.scene.render.fps = plume.FPS
    bpy.context.scene.frame_end = args.frames

    bpy.ops.mesh.primitive_uv_sphere_add(radius=plume.EMITTER_RADIUS, location=plume.EMITTER_CENTRE)
    make_fluid("FLOW").flow_settings.flow_behavior = "INFLOW"
    bpy.ops.mesh.primitive_uv_sphere_add(radius=plume.OBSTACLE_RADIUS)
    make_fluid("EFFECTOR")

    bpy.ops.mesh.primitive_cube_add(size=2 * plume.HALF_SIDE)
    domain = make_fluid("DOMAIN").domain_settings
    domain.resolution_max = args.resolution
    domain.cache_directory = str(args.out)
    domain.cache_type = "ALL"
    domain.cache_data_format = "OPENVDB"
    domain.cache_frame_end = args.frames
    if args.one_step:
        domain.use_adaptive_timesteps = False
        domain.timesteps_min = domain.timesteps_max = 1

    def bake() -> list[Path]:
        bpy.ops.fluid.bake_all()
        return sorted(args.out.glob("data/*.vdb"))

    plume.measure(bake, args.frames, args.out, f"Mantaflow, Blender {bpy.app.version_string}")


if __name__ == "__main__":
    main()
