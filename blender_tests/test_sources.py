"""Masks, textures, particles and points decide where an emitter gives smoke."""

import math

import bpy
import numpy as np
import pytest
from staging import (
    add_domain,
    add_marker,
    add_nodes,
    amount,
    as_marker,
    bake,
    captured,
    fingerprint,
    folder,
    in_centimetres,
    key,
    mark,
    middle,
    problems,
    status,
    voxels,
)


def ball(radius):
    return 4 / 3 * math.pi * radius**3


def on_the_right(x, y, z):
    return x > 0


@pytest.fixture
def domain(scene):
    return add_domain(resolution=16, frame_end=1)


def add_plate(cuts=8):
    """An emitter of 1 m² that gives 0.1 m³ of smoke a frame."""
    bpy.ops.mesh.primitive_grid_add(x_subdivisions=cuts, y_subdivisions=cuts, size=1)
    bpy.context.object.name = "Plate"
    return as_marker(bpy.context.object, thickness=0.1)


def paint_right(obj, name="Mask"):
    """Weights that rise evenly from the left edge to the right, so 3/4 of the smoke is there."""
    group = obj.vertex_groups.new(name=name)
    for vertex in obj.data.vertices:
        group.add([vertex.index], vertex.co.x + 0.5, "REPLACE")
    obj.smokewalk.emitter.mask = name
    return group


def by_vertex_group(plate):
    paint_right(plate)


def by_vertex_group_after_modifiers(plate):
    paint_right(plate)
    plate.modifiers.new("Finer", "SUBSURF").subdivision_type = "SIMPLE"


def _by_attribute(plate, data_type, domain, places):
    attribute = plate.data.attributes.new("Mask", data_type, domain)
    weights = np.array(places) + 0.5
    if data_type == "FLOAT_COLOR":
        attribute.data.foreach_set("color", weights.repeat(4))
    else:
        attribute.data.foreach_set("value", weights)
    plate.smokewalk.emitter.mask = "Mask"


def by_faces(plate):
    _by_attribute(plate, "FLOAT", "FACE", [face.center.x for face in plate.data.polygons])


def by_edges(plate):
    x = np.array([vertex.co.x for vertex in plate.data.vertices])
    _by_attribute(plate, "FLOAT", "EDGE", [x[list(e.vertices)].mean() for e in plate.data.edges])


def by_corner_colours(plate):
    x = [plate.data.vertices[loop.vertex_index].co.x for loop in plate.data.loops]
    _by_attribute(plate, "FLOAT_COLOR", "CORNER", x)


def by_nodes(plate):
    tree, output = add_nodes(plate)
    grid, store = (tree.nodes.new(f"GeometryNode{n}") for n in ("MeshGrid", "StoreNamedAttribute"))
    split, shift = tree.nodes.new("ShaderNodeSeparateXYZ"), tree.nodes.new("ShaderNodeMath")
    store.inputs["Name"].default_value = plate.smokewalk.emitter.mask = "Mask"
    tree.links.new(tree.nodes.new("GeometryNodeInputPosition").outputs[0], split.inputs[0])
    tree.links.new(split.outputs["X"], shift.inputs[0])  # plus its default of 0.5
    tree.links.new(shift.outputs[0], store.inputs["Value"])
    tree.links.new(grid.outputs["Mesh"], store.inputs["Geometry"])
    tree.links.new(store.outputs["Geometry"], output)


def by_a_blend_texture(plate):
    plate.smokewalk.emitter.texture = bpy.data.textures.new("Ramp", "BLEND")


@pytest.mark.parametrize(
    "weigh",
    [
        by_vertex_group,
        by_vertex_group_after_modifiers,
        by_faces,
        by_edges,
        by_corner_colours,
        by_nodes,
        by_a_blend_texture,
    ],
)
def test_weights_that_rise_evenly_halve_the_smoke_and_shift_it(domain, weigh):
    plate = add_plate()
    weigh(plate)
    bake(domain)
    assert amount(domain, 1) == pytest.approx(0.05, rel=0.03)
    assert middle(domain, 1) == pytest.approx([1 / 6, 0, 0], abs=0.02)
    assert problems(plate) == {}


def test_a_keyframed_modifier_moves_a_mask(domain):
    domain.smokewalk.domain.frame_end = 2
    plate = add_plate()
    paint_right(plate)
    mix = plate.modifiers.new("Mix", "VERTEX_WEIGHT_MIX")
    mix.vertex_group_a, mix.mix_mode, mix.mix_set = "Mask", "MUL", "ALL"
    key(mix, "default_weight_b", {1: 1, 2: 0.5})
    bake(domain)
    assert (amount(domain, 1), amount(domain, 2)) == pytest.approx((0.05, 0.075), rel=0.03)


def corner_image(size=32):
    """White in its upper right quarter."""
    image = bpy.data.images.new("Corner", size, size)
    pixels = np.zeros((size, size, 4), np.float32)
    pixels[size // 2 :, size // 2 :], pixels[..., 3] = 1, 1
    image.pixels.foreach_set(pixels.ravel())
    texture = bpy.data.textures.new("Corner", "IMAGE")
    texture.image, texture.extension = image, "EXTEND"
    return texture


@pytest.mark.parametrize(("mapping", "side"), [("GENERATED", 1), ("UV", -1)])
def test_an_image_shapes_the_smoke_of_a_plane_with_four_vertices(domain, mapping, side):
    bpy.ops.mesh.primitive_plane_add(size=1)
    plane = as_marker(bpy.context.object, thickness=0.1, texture_mapping=mapping)
    plane.smokewalk.emitter.texture = corner_image()
    for corner in plane.data.uv_layers[0].uv:
        corner.vector.x = 1 - corner.vector.x
    bake(domain)
    assert amount(domain, 1) == pytest.approx(0.025, rel=0.1)
    assert middle(domain, 1) == pytest.approx([side / 4, 1 / 4, 0], abs=0.025)


def test_a_texture_follows_its_own_keyframes_and_those_of_its_size(domain):
    domain.smokewalk.domain.frame_end = 3
    settings = add_plate(1).smokewalk.emitter
    settings.texture = bpy.data.textures.new("Ramp", "BLEND")
    key(settings, "texture_size", {1: 1, 2: 1000})  # which leaves an even 0.5
    key(settings.texture, "intensity", {2: 1, 3: 1.5})
    bake(domain)
    right = [amount(domain, frame, on_the_right) for frame in (1, 2, 3)]
    assert np.diff([0, *right]) == pytest.approx([0.0375, 0.025, 0.05], rel=0.05)


def test_the_offset_slides_a_texture_along_z(domain):
    settings = add_plate(1).smokewalk.emitter
    settings.texture = bpy.data.textures.new("Ball", "BLEND")
    settings.texture.progression = "SPHERICAL"
    bake(domain)
    assert amount(domain, 1) == pytest.approx(0.1 * math.pi / 12, rel=0.05)  # a cone
    settings.texture_offset = 1
    bake(domain)
    assert amount(domain, 1) < 1e-4


def test_an_image_sequence_plays_and_scrubbing_it_is_no_edit(scene, domain, tmp_path):
    domain.smokewalk.domain.frame_end = 2
    for number, grey in ((1, 1), (2, 0)):
        image = bpy.data.images.new("Frame", 2, 2)
        image.generated_color, image.file_format = (grey, grey, grey, 1), "PNG"
        image.save(filepath=str(tmp_path / f"frame{number}.png"))
    texture = add_plate(1).smokewalk.emitter.texture = bpy.data.textures.new("Film", "IMAGE")
    texture.image = bpy.data.images.load(str(tmp_path / "frame1.png"))
    texture.image.source, texture.image_user.frame_duration = "SEQUENCE", 2
    assert "Auto Refresh" in problems(bpy.context.object)["texture"]
    texture.image_user.use_auto_refresh = True
    bake(domain)
    assert (amount(domain, 1), amount(domain, 2)) == pytest.approx((0.1, 0.1), rel=0.02)
    scene.frame_set(2)
    assert status(domain).change == ""


def add_particles(obj, name="Sparks", **settings):
    system = obj.modifiers.new(name, "PARTICLE_SYSTEM").particle_system
    system.name, system.settings.effector_weights.gravity = name, 0
    still = {"count": 1, "frame_start": 0, "frame_end": 0, "normal_factor": 0, "particle_size": 0.2}
    for setting, value in (still | settings).items():
        setattr(system.settings, setting, value)
    return system


def add_thrower(location=(0, 0, 0), **settings):
    return add_marker(location, 0.001, "Thrower", source="PARTICLES", **settings)


def test_a_particle_leaves_a_trail_from_its_birth_to_its_death(domain):
    domain.smokewalk.domain.frame_end = 8
    thrower = add_thrower((-0.5, 0, 0))
    add_particles(thrower, frame_end=2, frame_start=2, lifetime=4.5, object_align_factor=(6, 0, 0))
    bake(domain)
    assert amount(domain, 1) == 0
    assert amount(domain, 8) == pytest.approx(5 * ball(0.2), rel=0.05)  # frames 2 to 6
    assert amount(domain, 8, lambda x, y, z: abs(x) > 0.8) < 1e-3 * ball(0.2)
    assert middle(domain, 8) == pytest.approx([-0.1, 0, 0], abs=0.05)


def test_particles_pass_on_their_velocity_in_any_unit(domain):
    domain.smokewalk.domain.frame_end = 3
    system = add_particles(add_thrower(inherit_velocity=1), object_align_factor=(0, 2, 0))

    def measure():
        bake(domain)
        return voxels(domain, 3, "velocity")[1][:, 1].max(), amount(domain, 3)

    in_metres = measure()
    assert 1 < in_metres[0] < 2.2
    in_centimetres()
    system.settings.particle_size, system.settings.object_align_factor = 20, (0, 200, 0)
    assert measure() == pytest.approx(in_metres, rel=0.05)


def test_one_particle_system_or_all_emit_at_their_size_or_the_emitters(domain):
    thrower = add_thrower(point_radius=0.1)
    add_particles(thrower)
    add_particles(thrower, "Embers", particle_size=0.3)
    for settings, expected in [
        ({}, ball(0.2) + ball(0.3)),
        ({"particle_system": "Embers"}, ball(0.3)),
        ({"use_own_radii": False}, ball(0.1)),
    ]:
        mark(thrower, "EMITTER", **settings)
        bake(domain)
        assert amount(domain, 1) == pytest.approx(expected, rel=0.03)


def test_a_collection_instance_carries_its_particles_along(scene, domain):
    thrower, group = add_thrower((0, 0.5, 0)), bpy.data.collections.new("Group")
    add_particles(thrower)
    group.objects.link(thrower)
    scene.collection.objects.unlink(thrower)
    bpy.ops.object.collection_instance_add(collection="Group", location=(0.5, 0, 0))
    bake(domain)
    assert middle(domain, 1) == pytest.approx([0.5, 0.5, 0], abs=0.01)


def add_vertices(*places):
    mesh = bpy.data.meshes.new("Dots")
    mesh.from_pydata(places, [], [])
    obj = bpy.data.objects.new("Dots", mesh)
    bpy.context.scene.collection.objects.link(obj)
    return as_marker(obj, source="POINTS", point_radius=0.2)


def test_loose_vertices_emit_by_their_mask(domain):
    dots = add_vertices((-0.25, 0, 0), (0.25, 0, 0))
    paint_right(dots)
    dots.location.z = 0.5
    bake(domain)
    assert amount(domain, 1) == pytest.approx(ball(0.2), rel=0.03)
    assert middle(domain, 1) == pytest.approx([0.125, 0, 0.5], abs=0.01)


def test_points_from_nodes_emit_at_their_radius_and_the_faces_beside_them_do_not(domain):
    domain.smokewalk.domain.frame_end = 2
    tree, output = add_nodes(add_vertices())
    cloud, cube, join = (
        tree.nodes.new(f"GeometryNode{name}") for name in ("Points", "MeshCube", "JoinGeometry")
    )
    cloud.inputs["Radius"].default_value = 0.3
    key(cloud.inputs["Count"], "default_value", {1: 0, 2: 2})
    for node in (cloud, cube):
        tree.links.new(node.outputs[0], join.inputs[0])
    tree.links.new(join.outputs[0], output)
    bake(domain)
    assert (amount(domain, 1), amount(domain, 2)) == pytest.approx((0, 2 * ball(0.3)), rel=0.03)


@pytest.mark.skipif(bpy.app.version < (4, 5), reason="point cloud objects came with Blender 4.5")
def test_a_point_cloud_object_needs_only_the_role(domain):
    dots = add_vertices((0.5, 0, 0))
    dots.select_set(True)
    domain.select_set(False)
    bpy.context.view_layer.objects.active = dots
    bpy.ops.object.convert(target="POINTCLOUD")
    mark(dots, "EMITTER", source="MESH", use_own_radii=False)
    bake(domain)
    assert amount(domain, 1, on_the_right) == pytest.approx(ball(0.2), rel=0.03)
    dots.data.points[0].co.x = 0
    assert status(domain).change == '"Dots" has changed'


def test_colours_are_not_turned_with_the_domain(domain):
    import smokewalk

    domain.rotation_euler.z, domain.scale.z = math.pi / 2, -1
    add_marker(radius=0.4, color=(1, 0.5, 0))
    bake(domain)
    colours = smokewalk.inspect(folder(domain)).read(1, "color")
    assert colours[8, 8, 8] == pytest.approx([1, 0.5, 0], abs=0.01)


def _missing_image(plate):
    plate.smokewalk.emitter.texture = bpy.data.textures.new("Empty", "IMAGE")


def _no_uv_map(plate):
    mark(plate, "EMITTER", texture=corner_image(), texture_mapping="UV", uv_map="Gone")


def _hair(plate):
    add_particles(mark(plate, "EMITTER", source="PARTICLES"), type="HAIR")


@pytest.mark.parametrize(
    ("spoil", "setting", "text"),
    [
        (lambda plate: mark(plate, "EMITTER", mask="Gone"), "mask", '"Gone"'),
        (
            lambda plate: mark(plate, "EMITTER", source="PARTICLES"),
            "particle_system",
            "no particle",
        ),
        (_hair, "particle_system", "gives off no smoke"),
        (_missing_image, "texture", "has no image"),
        (_no_uv_map, "texture_mapping", 'no UV map called "Gone"'),
    ],
)
def test_a_problem_stands_beside_its_setting_and_stops_the_bake(domain, spoil, setting, text):
    plate = add_plate()
    spoil(plate)
    assert list(problems(plate)) == [setting]
    assert text in problems(plate)[setting]
    with pytest.raises(RuntimeError, match=f'Emitter "Plate": .*{text}'):
        bake(domain)


def test_a_mask_is_read_in_edit_mode(addon, domain):
    paint_right(add_plate())
    before = fingerprint(addon)
    bpy.ops.object.mode_set(mode="EDIT")
    assert captured(addon, domain, [1])[0]["Plate"].mask.mean() == pytest.approx(0.5)
    assert fingerprint(addon).change_since(before) == ""
    bpy.ops.object.mode_set(mode="OBJECT")
    assert fingerprint(addon).change_since(before) == ""


def test_painting_puts_a_bake_out_of_date(addon, domain):
    plate = add_plate()
    group, settings = paint_right(plate), plate.smokewalk.emitter
    mark(plate, "EMITTER", texture=corner_image(), texture_mapping="UV")
    wall = mark(add_plate(), "OBSTACLE")
    wall.name = "Wall"
    wall.modifiers.new("Dent", "DISPLACE").vertex_group = paint_right(wall).name
    plate.name = "Plate"
    plate.data.attributes.new("Other", "FLOAT", "FACE")
    edits = [
        ("Plate", lambda: group.add([3], 0.01, "REPLACE")),
        ("Plate", lambda: setattr(settings, "mask", "Other")),
        ("Plate", lambda: setattr(plate.data.attributes["Other"].data[2], "value", 1)),
        ("Plate", lambda: setattr(plate.data.uv_layers[0].uv[0], "vector", (0.3, 0.3))),
        ("Plate", lambda: settings.texture.image.pixels.__setitem__(0, 0.5)),
        ("Plate", lambda: setattr(settings.texture, "contrast", 2)),
        ("Plate", lambda: setattr(settings, "texture_offset", 2)),
        ("Plate", lambda: setattr(settings, "source", "POINTS")),
        ("Wall", lambda: wall.vertex_groups[0].add([3], 0.01, "REPLACE")),
    ]
    for number, (name, edit) in enumerate(edits):
        before = fingerprint(addon)
        edit()
        assert fingerprint(addon).change_since(before) == f'"{name}" has changed', number
    before = fingerprint(addon)
    settings.texture.image.pack()
    bpy.ops.wm.save_mainfile()
    bpy.ops.wm.revert_mainfile()
    assert fingerprint(addon).change_since(before) == ""
