"""Bake and measure a benchmark scene with Mantaflow. Runs in Blender or the `bpy` module."""

import sys
from pathlib import Path
from typing import Any

import bpy

# Blender does not put a script's folder on the path.
sys.path.insert(0, str(Path(__file__).parent))
import bench_objects
import bench_scenes as scenes
import mantaflow_types
from measuring import measure


def make_fluid(obj: bpy.types.Object, fluid_type: str) -> Any:
    modifier: Any = obj.modifiers.new("Fluid", "FLUID")
    modifier.fluid_type = fluid_type
    return modifier


def main() -> None:
    parser = scenes.argument_parser()
    parser.add_argument("--adaptive", action="store_true", help="switch on the Adaptive Domain")
    args = parser.parse_args(sys.argv[sys.argv.index("--") + 1 :])
    if not bpy.app.binary_path:
        mantaflow_types.repair()
    bpy.ops.wm.read_factory_settings(use_empty=True)
    source, obstacles, box = bench_objects.add_all(bpy, args)
    flow = make_fluid(source, "FLOW").flow_settings
    flow.flow_behavior = "INFLOW"
    flow.flow_type = "BOTH" if args.scene == "fire" else "SMOKE"
    flow.temperature = scenes.inflow(args).temperature
    for obstacle in obstacles:
        make_fluid(obstacle, "EFFECTOR")

    domain = make_fluid(box, "DOMAIN").domain_settings
    domain.resolution_max = args.resolution
    domain.use_adaptive_domain = args.adaptive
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

    program = f"Mantaflow {bpy.app.version_string}, Adaptive Domain"
    measure(bake, args.frames, args.out, f"{program} {'on' if args.adaptive else 'off'}")
    # In the `bpy` module, Mantaflow aborts at exit unless its domain has been freed by then.
    bpy.ops.wm.read_factory_settings(use_empty=True)


if __name__ == "__main__":
    main()
