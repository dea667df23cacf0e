"""The smoke's material. It shows colour and fire whenever a frame has their grids."""

import math
from collections.abc import Sequence

import bpy

# Each of these times the domain's longest side, so that a domain of any size looks the same.
_OPTICAL_DEPTH = 10.0  # At 2 m this gives the density of Blender's own Quick Smoke.
_FLAME_BRIGHTNESS = 60.0

# The solver's temperatures have no unit. These are drawn from dull red to yellow.
_TEMPERATURES = (0.0, 3.0)
_KELVINS = (1300.0, 2500.0)


def new_material(
    longest_side: float,
    *,
    density: float | None = None,
    color: Sequence[float] | None = None,
    brightness: float = 1.0,
) -> bpy.types.Material:
    """Return a material for a domain whose longest side is so many metres.

    `density` is for each metre, and `brightness` multiplies the light of the flames.
    """
    material = bpy.data.materials.new("Smoke")
    if bpy.app.version < (5, 0):
        material.use_nodes = True
    tree = material.node_tree
    tree.nodes.clear()
    shader = tree.nodes.new("ShaderNodeVolumePrincipled")
    density = _OPTICAL_DEPTH / longest_side if density is None else density
    shader.inputs["Density"].default_value = density
    if color is not None:
        shader.inputs["Color"].default_value = (*color[:3], 1.0)
    output = tree.nodes.new("ShaderNodeOutputMaterial")
    output.location.x = 350
    tree.links.new(shader.outputs["Volume"], output.inputs["Volume"])
    _add_colour_and_fire(tree, shader, brightness * _FLAME_BRIGHTNESS / longest_side)
    return material


def upgrade(material: bpy.types.Material | None, longest_side: float) -> None:
    """Add colour and fire to the material of an earlier release, unless the artist changed it."""
    if material is None or material.library or material.node_tree is None:
        return
    tree = material.node_tree
    types = sorted(node.type for node in tree.nodes)
    if types != ["OUTPUT_MATERIAL", "PRINCIPLED_VOLUME"] or len(tree.links) != 1:
        return
    shader = tree.links[0].from_node
    if not tree.animation_data and _is_as_made(tree, shader, longest_side):
        _add_colour_and_fire(tree, shader, _FLAME_BRIGHTNESS / longest_side)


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


def _is_as_made(tree: bpy.types.NodeTree, shader: bpy.types.Node, longest_side: float) -> bool:
    density = shader.inputs["Density"].default_value
    if not math.isclose(density, _OPTICAL_DEPTH / longest_side, rel_tol=1e-4):
        return False
    fresh = tree.nodes.new("ShaderNodeVolumePrincipled")
    fresh.inputs["Density"].default_value = density
    is_same = _values(fresh) == _values(shader)
    tree.nodes.remove(fresh)
    return is_same


def _values(node: bpy.types.Node) -> list[object]:
    return [s.default_value[:] if s.type == "RGBA" else s.default_value for s in node.inputs]


def _add_colour_and_fire(tree: bpy.types.NodeTree, shader: bpy.types.Node, glow: float) -> None:
    """A missing colour grid counts as white, and a missing flame grid as no flame."""
    shader.inputs["Color Attribute"].default_value = "color"
    shader.inputs["Temperature Attribute"].default_value = ""  # It would multiply the kelvins.

    def add(kind: str, name: str, column: int, row: float, **options: object) -> bpy.types.Node:
        node = tree.nodes.new(kind)
        node.name = node.label = name
        node.location = (shader.location.x + 220 * column, shader.location.y - 220 * row)
        for option, value in options.items():
            setattr(node, option, value)
        return node

    flame = add("ShaderNodeAttribute", "Flame", -4, 0, attribute_name="flame")
    heat = add("ShaderNodeAttribute", "Temperature", -4, 1, attribute_name="temperature")
    brightness = add("ShaderNodeMath", "Flame Brightness", -1, 0, operation="MULTIPLY")
    brightness.inputs[1].default_value = glow
    # Burnt air stays hot, so the temperature alone would not redden towards the tips.
    share = add("ShaderNodeClamp", "Flame Share", -3, 0.5)
    flame_heat = add("ShaderNodeMath", "Flame Heat", -2, 1, operation="MULTIPLY")
    kelvins = add("ShaderNodeMapRange", "Flame Kelvins", -1, 1)
    names = ("From Min", "From Max", "To Min", "To Max")
    for name, value in zip(names, (*_TEMPERATURES, *_KELVINS), strict=True):
        kelvins.inputs[name].default_value = value
    for source, target in (
        (flame.outputs["Fac"], brightness.inputs[0]),
        (brightness.outputs["Value"], shader.inputs["Blackbody Intensity"]),
        (flame.outputs["Fac"], share.inputs["Value"]),
        (share.outputs["Result"], flame_heat.inputs[0]),
        (heat.outputs["Fac"], flame_heat.inputs[1]),
        (flame_heat.outputs["Value"], kelvins.inputs["Value"]),
        (kelvins.outputs["Result"], shader.inputs["Temperature"]),
    ):
        tree.links.new(source, target)
