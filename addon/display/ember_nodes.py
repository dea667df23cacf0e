"""The Geometry Nodes that pick one frame's embers out of their mesh, and the embers' material."""

from typing import Any

import bpy

FRAME_ATTRIBUTE = "smokewalk_frame"  # It counts the frames from 0.

# In Blender 4, Cycles finds an attribute called "temperature" only on a volume.
_HEAT_ATTRIBUTE = "heat_of_ember"
_NO_PERIOD = 4e6  # This is more frames than Blender has.
_FADE = 0.25  # An ember shrinks to nothing over this last share of its life.
# These temperatures of the solver's give these kelvins and this light.
_TEMPERATURES = (0.2, 3.0)
_KELVINS = (1100.0, 2300.0)
_BRIGHTNESS = (0.0, 40.0)
_ASH = (0.08, 0.075, 0.07, 1.0)


class _Builder:
    """Adds nodes to a tree, each one column after its inputs."""

    def __init__(self, tree: bpy.types.NodeTree) -> None:
        self.tree = tree
        self._rows: dict[float, int] = {}

    def add(self, kind: str, inputs: dict[Any, Any] | None = None, **options: Any) -> Any:
        node, x = self.tree.nodes.new(kind), 0.0
        for name, value in options.items():
            setattr(node, name, value)
        for key, value in (inputs or {}).items():
            if isinstance(value, bpy.types.NodeSocket):
                self.tree.links.new(value, node.inputs[key])
                x = max(x, value.node.location.x + 200)
            else:
                node.inputs[key].default_value = value
        self._rows[x] = row = self._rows.get(x, -1) + 1
        node.location = (x, -180 * row)
        return node

    def math(self, operation: str, *values: Any, **options: Any) -> Any:
        inputs = dict(enumerate(values))
        return self.add("ShaderNodeMath", inputs, operation=operation, **options).outputs[0]

    def value(self, name: str) -> Any:
        return self.add("ShaderNodeValue", name=name, label=name).outputs[0]

    def attribute(self, name: str, kind: str = "FLOAT") -> Any:
        node = self.add("GeometryNodeInputNamedAttribute", {"Name": name}, data_type=kind)
        return node.outputs["Attribute"]


def new_tree(name: str) -> bpy.types.NodeTree:
    """Return the nodes, with a new material. Call `set_timing` before they are used."""
    tree = bpy.data.node_groups.new(name, "GeometryNodeTree")
    tree.is_modifier, socket = True, tree.interface.new_socket
    socket("Geometry", in_out="OUTPUT", socket_type="NodeSocketGeometry")
    socket("Geometry", socket_type="NodeSocketGeometry")
    socket("Material", socket_type="NodeSocketMaterial").default_value = _new_material()
    socket(
        "Delay", description="Shows the embers so many frames later", socket_type="NodeSocketInt"
    )
    nodes = _Builder(tree)
    given, math = nodes.add("NodeGroupInput").outputs, nodes.math

    now = nodes.add("GeometryNodeInputSceneTime").outputs["Frame"]
    time = math("DIVIDE", math("SUBTRACT", now, given["Delay"]), nodes.value("Frame Length"))
    time = math("SUBTRACT", time, nodes.value("First Frame"))
    nearest = math("ROUND", time)
    index = math("FLOORED_MODULO", nearest, nodes.value("Period"))
    is_now = math("COMPARE", nodes.attribute(FRAME_ATTRIBUTE, "INT"), index, 0.25)

    # Between two frames an ember goes straight on, for renderers that blur from sub-frames.
    seconds = math("DIVIDE", math("SUBTRACT", time, nearest), nodes.value("Frame Rate"))
    place = nodes.add("GeometryNodeInputPosition").outputs[0]
    motion = {0: nodes.attribute("velocity", "FLOAT_VECTOR"), 1: seconds, 2: place}
    place = nodes.add("ShaderNodeVectorMath", motion, operation="MULTIPLY_ADD").outputs[0]

    left = math("SUBTRACT", 1, math("DIVIDE", nodes.attribute("age"), nodes.attribute("life")))
    fade = math("DIVIDE", left, _FADE, use_clamp=True)
    radius = math("MULTIPLY", nodes.attribute("radius"), fade)

    picked = {"Mesh": given["Geometry"], "Selection": is_now, "Position": place, "Radius": radius}
    points = nodes.add("GeometryNodeMeshToPoints", picked).outputs[0]
    points = nodes.add("GeometryNodeRemoveAttribute", {0: points, "Name": FRAME_ATTRIBUTE})
    heat = {0: points.outputs[0], "Name": _HEAT_ATTRIBUTE, "Value": nodes.attribute("temperature")}
    points = nodes.add("GeometryNodeStoreNamedAttribute", heat, data_type="FLOAT")
    painted = {0: points.outputs[0], "Material": given["Material"]}
    nodes.add("NodeGroupOutput", {0: nodes.add("GeometryNodeSetMaterial", painted).outputs[0]})
    return tree


def set_timing(
    tree: bpy.types.NodeTree, frames: range, *, repeats: bool, fps: float, frame_length: float
) -> None:
    """Tell the nodes which frames of the scene the mesh holds."""
    values = {
        "First Frame": frames.start,
        "Period": len(frames) if repeats else _NO_PERIOD,
        "Frame Rate": fps,
        "Frame Length": frame_length,
    }
    for name, value in values.items():
        if name in tree.nodes:
            tree.nodes[name].outputs[0].default_value = value


def _new_material() -> bpy.types.Material:
    """Return a material that glows with the temperature, and is dark ash without it."""
    material = bpy.data.materials.new("Embers")
    material.diffuse_color = (1.0, 0.35, 0.05, 1.0)
    if bpy.app.version < (5, 0):
        material.use_nodes = True
    material.node_tree.nodes.clear()
    nodes = _Builder(material.node_tree)
    heat = nodes.add("ShaderNodeAttribute", attribute_name=_HEAT_ATTRIBUTE).outputs["Fac"]

    def mapped(label: str, ends: tuple[float, float]) -> Any:
        inputs = dict(enumerate([heat, *_TEMPERATURES, *ends]))
        return nodes.add("ShaderNodeMapRange", inputs, name=label, label=label).outputs[0]

    glow = nodes.add("ShaderNodeBlackbody", {0: mapped("Ember Kelvins", _KELVINS)}).outputs[0]
    surface = {
        "Base Color": _ASH,
        "Roughness": 1.0,
        "Emission Color": glow,
        "Emission Strength": mapped("Ember Brightness", _BRIGHTNESS),
    }
    shader = nodes.add("ShaderNodeBsdfPrincipled", surface)
    nodes.add("ShaderNodeOutputMaterial", {"Surface": shader.outputs[0]}).location.x += 100
    return material
