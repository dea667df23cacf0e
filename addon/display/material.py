"""The smoke's material.

It gains its fire nodes with the first bake that has flames. Cycles 5 takes twice as long to prepare
a volume with them, which plain smoke should not pay for.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

import bpy

# These two are divided by the domain's longest side, so that every size looks the same.
OPTICAL_DEPTH = 10.0  # At 2 m this gives the density of Blender's own Quick Smoke.
_FLAME_BRIGHTNESS = 70.0

# The solver's temperatures have no unit. Times the flame, these go from dull red to white hot.
_TEMPERATURES = (0.0, 7.5)
_KELVINS = (1400.0, 3900.0)
_TINT = (0.85, 1.0, 0.4, 1.0)  # AgX, Blender's default view, turns a pure blackbody pink.
_GREY = (0.5, 0.5, 0.5, 1.0)  # A new Principled Volume has this colour.

_BRIGHTNESS_NODE, _KELVINS_NODE = "Flame Brightness", "Flame Kelvins"
_RANGE_INPUTS = ("From Min", "From Max", "To Min", "To Max")
_FIRE_INPUTS = ("Blackbody Intensity", "Blackbody Tint", "Temperature", "Temperature Attribute")
_PENDING_GLOW = "smokewalk_glow"  # It marks our material until fire is added.


@dataclass(frozen=True)
class Look:
    """The numbers of a material that the viewport draws with. The first two are per metre.

    As the flame times the temperature goes through `heats`, the flame goes through `kelvins`.
    """

    density: float
    glow: float
    color: tuple[float, ...]
    tint: tuple[float, ...]
    heats: tuple[float, ...]
    kelvins: tuple[float, ...]


def look_of(material: bpy.types.Material | None, longest_side: float) -> Look:
    """Return the look of our material. What another one lacks is as in a new one."""
    nodes = [] if material is None or material.node_tree is None else material.node_tree.nodes
    by_name = {node.name: node for node in nodes}
    shader = next((node for node in nodes if node.type == "PRINCIPLED_VOLUME"), None)

    def read(node: bpy.types.Node | None, key: str | int, default: Any) -> Any:
        sockets = [] if node is None else enumerate(node.inputs)
        socket = next((each for place, each in sockets if key in (place, each.name)), None)
        kind = "RGBA" if isinstance(default, tuple) else "VALUE"
        if socket is None or socket.is_linked or socket.type != kind:
            return default
        return socket.default_value[:] if kind == "RGBA" else socket.default_value

    defaults = zip(_RANGE_INPUTS, (*_TEMPERATURES, *_KELVINS), strict=True)
    ranges = tuple(read(by_name.get(_KELVINS_NODE), name, value) for name, value in defaults)
    return Look(
        density=read(shader, "Density", OPTICAL_DEPTH / longest_side),
        glow=read(by_name.get(_BRIGHTNESS_NODE), 1, _FLAME_BRIGHTNESS / longest_side),
        color=read(shader, "Color", _GREY)[:3],
        tint=read(shader if _KELVINS_NODE in by_name else None, "Blackbody Tint", _TINT)[:3],
        heats=ranges[:2],
        kelvins=ranges[2:],
    )


def new_material(longest_side: float) -> bpy.types.Material:
    """Return a material for a domain. `longest_side` is in metres."""
    material = bpy.data.materials.new("Smoke")
    if bpy.app.version < (5, 0):
        material.use_nodes = True
    tree = material.node_tree
    tree.nodes.clear()
    shader = tree.nodes.new("ShaderNodeVolumePrincipled")
    shader.inputs["Density"].default_value = OPTICAL_DEPTH / longest_side
    output = tree.nodes.new("ShaderNodeOutputMaterial")
    output.location.x = 350
    tree.links.new(shader.outputs["Volume"], output.inputs["Volume"])
    _mark_as_ours(material, shader, longest_side)
    return material


def upgrade(material: bpy.types.Material | None, longest_side: float) -> None:
    """Make the material of an earlier release like a new one, unless the artist changed it."""
    if material is None or material.library or material.node_tree is None:
        return
    tree = material.node_tree
    types = sorted(node.type for node in tree.nodes)
    if types != ["OUTPUT_MATERIAL", "PRINCIPLED_VOLUME"] or len(tree.links) != 1:
        return
    shader = tree.links[0].from_node
    if shader.inputs["Color Attribute"].default_value or tree.animation_data:
        return
    density = shader.inputs["Density"].default_value
    others = [socket.name for socket in shader.inputs if socket.name != "Density"]
    is_as_thick = math.isclose(density, OPTICAL_DEPTH / longest_side, rel_tol=1e-4)
    if is_as_thick and _are_untouched(shader, others):
        _mark_as_ours(material, shader, longest_side)


def add_fire(material: bpy.types.Material | None) -> None:
    """Add the fire nodes to our material, once, unless the artist has used their inputs."""
    if material is None or material.library or _PENDING_GLOW not in material:
        return
    glow = material.pop(_PENDING_GLOW)
    shaders = [node for node in material.node_tree.nodes if node.type == "PRINCIPLED_VOLUME"]
    is_free = len(shaders) == 1 and _are_untouched(shaders[0], _FIRE_INPUTS)
    if is_free and not shows(material, "flame"):
        _add_fire_nodes(material.node_tree, shaders[0], glow)


def shows(material: bpy.types.Material | None, grid: str) -> bool:
    """Whether the material seems to make use of the grid "color" or "flame"."""
    tree = None if material is None else material.node_tree
    return tree is not None and _tree_shows(tree, grid)


def _tree_shows(tree: bpy.types.NodeTree, grid: str) -> bool:
    for node in tree.nodes:
        if node.type == "GROUP" and node.node_tree and _tree_shows(node.node_tree, grid):
            return True
        if node.type == "ATTRIBUTE" and node.attribute_name == grid:
            return True
        if node.type == "VOLUME_INFO" and node.outputs[grid.capitalize()].is_linked:
            return True
        if node.type == "PRINCIPLED_VOLUME":
            glow = node.inputs["Blackbody Intensity"]
            if grid == "flame" and (glow.is_linked or glow.default_value > 0):
                return True
            if node.inputs["Color Attribute"].default_value == grid:
                return True
    return False


def _mark_as_ours(
    material: bpy.types.Material, shader: bpy.types.Node, longest_side: float
) -> None:
    shader.inputs["Color Attribute"].default_value = "color"  # With no such grid, it is white.
    material[_PENDING_GLOW] = _FLAME_BRIGHTNESS / longest_side


def _are_untouched(shader: bpy.types.Node, names: Collection[str]) -> bool:
    def state(node: bpy.types.Node) -> list[object]:
        sockets = [socket for socket in node.inputs if socket.name in names]
        values = [s.default_value[:] if s.type == "RGBA" else s.default_value for s in sockets]
        return [values, [socket.is_linked for socket in sockets]]

    nodes = shader.id_data.nodes
    fresh = nodes.new(shader.bl_idname)
    is_same = state(fresh) == state(shader)
    nodes.remove(fresh)
    return is_same


def _add_fire_nodes(tree: bpy.types.NodeTree, shader: bpy.types.Node, glow: float) -> None:
    shader.inputs["Temperature Attribute"].default_value = ""  # It would multiply the kelvins.
    shader.inputs["Blackbody Tint"].default_value = _TINT

    def add(kind: str, name: str, column: int, row: int, **options: object) -> bpy.types.Node:
        node = tree.nodes.new(kind)
        node.name = node.label = name
        node.location = (shader.location.x + 220 * column, shader.location.y - 220 * row)
        for option, value in options.items():
            setattr(node, option, value)
        return node

    flame = add("ShaderNodeAttribute", "Flame", -3, 0, attribute_name="flame")
    heat = add("ShaderNodeAttribute", "Temperature", -3, 1, attribute_name="temperature")
    brightness = add("ShaderNodeMath", _BRIGHTNESS_NODE, -1, 0, operation="MULTIPLY")
    brightness.inputs[1].default_value = glow
    # Burnt air stays hot, so the temperature alone would not redden towards the tips.
    flame_heat = add("ShaderNodeMath", "Flame Heat", -2, 1, operation="MULTIPLY")
    kelvins = add("ShaderNodeMapRange", _KELVINS_NODE, -1, 1)
    for name, value in zip(_RANGE_INPUTS, (*_TEMPERATURES, *_KELVINS), strict=True):
        kelvins.inputs[name].default_value = value
    for source, target in (
        (flame.outputs["Fac"], brightness.inputs[0]),
        (brightness.outputs["Value"], shader.inputs["Blackbody Intensity"]),
        (flame.outputs["Fac"], flame_heat.inputs[0]),
        (heat.outputs["Fac"], flame_heat.inputs[1]),
        (flame_heat.outputs["Value"], kelvins.inputs["Value"]),
        (kelvins.outputs["Result"], shader.inputs["Temperature"]),
    ):
        tree.links.new(source, target)
