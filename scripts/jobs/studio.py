"""The lights, camera, materials and Cycles settings that the pictures share."""

import math
import os
import sys
from pathlib import Path
from typing import Any

import bpy
import numpy as np
from mathutils import Vector
from numpy.typing import NDArray

Point = tuple[float, float, float]


def add_object(name: str, data: Any, location: Point = (0, 0, 0)) -> Any:
    obj = bpy.data.objects.new(name, data)
    obj.location = location
    bpy.context.scene.collection.objects.link(obj)
    return obj


def aim(obj: Any, target: Point) -> None:
    """Turn a camera or a light towards `target`."""
    obj.rotation_euler = (Vector(target) - obj.location).to_track_quat("-Z", "Y").to_euler()


def add_camera(location: Point, target: Point, lens_mm: float) -> Any:
    camera = add_object("Camera", bpy.data.cameras.new("Camera"), location)
    camera.data.lens = lens_mm
    aim(camera, target)
    bpy.context.scene.camera = camera
    return camera


def add_sun(name: str, towards_sun: Point, strength: float, colour: Point = (1, 1, 1)) -> None:
    sun = add_object(name, bpy.data.lights.new(name, "SUN"), towards_sun)
    sun.data.energy = strength
    sun.data.color = colour
    aim(sun, (0, 0, 0))


def set_background(colour: Point) -> None:
    world = bpy.context.scene.world = bpy.data.worlds.new("World")
    world.use_nodes = True
    world.node_tree.nodes["Background"].inputs["Color"].default_value = (*colour, 1)


def add_material(obj: Any, shader: str, output: str, inputs: dict[str, Any]) -> None:
    """Give `obj` a material of one `shader` node, plugged into the named `output` socket."""
    material = bpy.data.materials.new(obj.name)
    material.use_nodes = True
    tree = material.node_tree
    tree.nodes.remove(tree.nodes["Principled BSDF"])
    node = tree.nodes.new(shader)
    for name, value in inputs.items():
        node.inputs[name].default_value = value
    tree.links.new(node.outputs[0], tree.nodes["Material Output"].inputs[output])
    obj.data.materials.append(material)


def paint(obj: Any, colour: Point, metallic: float = 0.0, roughness: float = 0.4) -> None:
    inputs = {"Base Color": (*colour, 1), "Metallic": metallic, "Roughness": roughness}
    add_material(obj, "ShaderNodeBsdfPrincipled", "Surface", inputs)


def add_rod(radius: float, start: Point, end: Point, colour: Point) -> None:
    middle = np.add(start, end) / 2
    bpy.ops.mesh.primitive_cylinder_add(radius=radius, depth=math.dist(start, end), location=middle)
    aim(bpy.context.object, end)
    paint(bpy.context.object, colour, roughness=1)


def add_logs() -> None:
    for turn in np.linspace(0.3, 0.3 + math.tau, 7, endpoint=False):
        x, y = math.cos(turn), math.sin(turn)
        add_rod(0.035, (0.4 * x, 0.4 * y, 0.02), (0.05 * x, 0.05 * y, 0.12), (0.02, 0.01, 0.005))


def use_cycles(width: int, height: int, samples: int, volume_bounces: int) -> None:
    scene = bpy.context.scene
    scene.render.engine = "CYCLES"
    scene.render.resolution_x, scene.render.resolution_y = width, height
    scene.cycles.samples = samples
    scene.cycles.volume_bounces = volume_bounces
    scene.cycles.use_denoising = True
    scene.cycles.filter_width = 1.2
    scene.view_settings.view_transform = "Standard"


def render(path: Path) -> None:
    """Render the present frame to a PNG file, without Cycles' hundreds of status lines."""
    sys.stdout.flush()
    terminal = os.dup(1)
    try:
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), 1)
        bpy.ops.render.render()
    finally:
        os.dup2(terminal, 1)
        os.close(terminal)
    bpy.data.images["Render Result"].save_render(str(path))


def save_picture(pixels: NDArray[np.float32], path: Path) -> None:
    """Write RGBA rows, from the bottom up, to a .png or .jpg file."""
    image = bpy.data.images.new("Sheet", pixels.shape[1], pixels.shape[0])
    image.pixels.foreach_set(pixels.ravel())
    image.file_format = "PNG" if path.suffix == ".png" else "JPEG"
    image.save(filepath=str(path.resolve()), quality=90)
