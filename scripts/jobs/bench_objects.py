"""The benchmark's scenes as Blender objects, for either solver."""

import argparse
from typing import Any

import bench_scenes as scenes


def add_all(bpy: Any, args: argparse.Namespace) -> tuple[Any, list[Any], Any]:
    """Fill the current scene, and return its inflow, its obstacles and its box."""
    bpy.context.scene.render.fps = scenes.FPS
    bpy.context.scene.frame_end = args.frames
    source = _add_inflow(bpy, scenes.inflow(args), args.frames)
    obstacles = [_add_obstacle(bpy, own, args.frames) for own in scenes.obstacles(args)]
    bpy.ops.mesh.primitive_cube_add(size=2 * scenes.HALF_SIDE)
    return source, obstacles, bpy.context.object


def _add_object(bpy: Any, surface: scenes.Surface) -> Any:
    mesh = bpy.data.meshes.new("Mesh")
    mesh.from_pydata(surface[0].tolist(), [], surface[1].tolist())
    obj = bpy.data.objects.new("Object", mesh)
    bpy.context.collection.objects.link(obj)
    return obj


def _add_inflow(bpy: Any, inflow: scenes.Inflow, frames: int) -> Any:
    obj = _add_object(bpy, inflow.surface())
    if inflow.end is not None:
        for index in range(frames):
            obj.location = inflow.travel(index, frames)
            obj.keyframe_insert("location", frame=index + 1)
    return obj


def _add_obstacle(bpy: Any, obstacle: scenes.Obstacle, frames: int) -> Any:
    obj = _add_object(bpy, obstacle.surface)
    if obstacle.pose is not None:
        for index in range(frames):
            obj.location.x, obj.rotation_euler.z = obstacle.pose(index / scenes.FPS)
            obj.keyframe_insert("location", frame=index + 1)
            obj.keyframe_insert("rotation_euler", frame=index + 1)
    return obj
