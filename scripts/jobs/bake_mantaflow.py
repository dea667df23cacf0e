"""Bake and measure a benchmark scene with Mantaflow. Runs in Blender or the `bpy` module."""

import sys
from pathlib import Path
from typing import Any

import bpy

# Blender does not put a script's folder on the path.
sys.path.insert(0, str(Path(__file__).parent))
import bench_scenes as scenes
import mantaflow_types
from measuring import measure


def make_fluid(fluid_type: str) -> Any:
    modifier = bpy.context.object.modifiers.new("Fluid", "FLUID")
    modifier.fluid_type = fluid_type
    return modifier


def add_object(surface: scenes.Surface) -> bpy.types.Object:
    mesh = bpy.data.meshes.new("Mesh")
    mesh.from_pydata(surface[0].tolist(), [], surface[1].tolist())
    obj = bpy.data.objects.new("Object", mesh)
    bpy.context.collection.objects.link(obj)
    bpy.context.view_layer.objects.active = obj
    return obj


def add_inflow(inflow: scenes.Inflow, flow_type: str, frames: int) -> None:
    obj = add_object(inflow.surface())
    flow = make_fluid("FLOW").flow_settings
    flow.flow_behavior = "INFLOW"
    flow.flow_type = flow_type
    flow.temperature = inflow.temperature
    if inflow.end is not None:
        for index in range(frames):
            obj.location = inflow.travel(index, frames)
            obj.keyframe_insert("location", frame=index + 1)


def add_obstacle(obstacle: scenes.Obstacle, frames: int) -> None:
    obj = add_object(obstacle.surface)
    make_fluid("EFFECTOR")
    if obstacle.pose is not None:
        for index in range(frames):
            obj.location.x, obj.rotation_euler.z = obstacle.pose(index / scenes.FPS)
            obj.keyframe_insert("location", frame=index + 1)
            obj.keyframe_insert("rotation_euler", frame=index + 1)


def main() -> None:
    parser = scenes.argument_parser()
    parser.add_argument("--adaptive", action="store_true", help="switch on the Adaptive Domain")
    args = parser.parse_args(sys.argv[sys.argv.index("--") + 1 :])
    if not bpy.app.binary_path:
        mantaflow_types.repair()
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.context.scene.render.fps = scenes.FPS
    bpy.context.scene.frame_end = args.frames

    add_inflow(scenes.inflow(args), "BOTH" if args.scene == "fire" else "SMOKE", args.frames)
    for obstacle in scenes.obstacles(args):
        add_obstacle(obstacle, args.frames)

    bpy.ops.mesh.primitive_cube_add(size=2 * scenes.HALF_SIDE)
    domain = make_fluid("DOMAIN").domain_settings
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
