"""The operators, from a script."""

import math

import bpy
import pytest
from staging import (
    VOXEL,
    add_domain,
    add_emitter,
    add_marker,
    add_sheet,
    bake,
    folder,
    frames_in,
    key,
    mark,
    smoke,
)


def test_roles_are_all_that_a_plume_needs(scene):
    domain = add_domain(frame_end=30)
    add_emitter((0, 0, -0.6))
    volume = bake(domain)
    assert len(frames_in(folder(domain))) == 30
    assert smoke(domain, 30, density=0.1).high[2] > 0.1
    assert volume.data.grids.load()
    assert {grid.name for grid in volume.data.grids} == {"density", "temperature", "velocity"}
    assert "PRINCIPLED_VOLUME" in {node.type for node in volume.active_material.node_tree.nodes}


def test_the_artists_frame_and_selection_come_back(scene):
    domain, emitter = add_domain(), add_emitter()
    scene.frame_set(77, subframe=0.25)
    bake(domain)
    assert (scene.frame_current, scene.frame_subframe) == (77, 0.25)
    assert bpy.context.selected_objects == [emitter]


def test_a_second_bake_shows_new_smoke_in_the_artists_material(scene):
    domain, marker = add_domain(), add_marker((-0.5, 0, 0))
    volume = bake(domain)
    assert smoke(domain, 2).centre[0] == pytest.approx(-0.5, abs=VOXEL)
    volume.data.materials[0] = bpy.data.materials.new("Mine")
    marker.location.x = 0.5
    assert bake(domain) == volume
    assert smoke(domain, 2).centre[0] == pytest.approx(0.5, abs=VOXEL)
    assert [material.name for material in volume.data.materials] == ["Mine"]


def test_a_deleted_volume_is_made_again(scene):
    domain = add_domain()
    add_marker()
    with bpy.context.temp_override(selected_objects=[bake(domain)]):
        bpy.ops.object.delete()
    assert bake(domain).name in scene.objects
    assert not smoke(domain, 2).is_empty


def test_the_active_or_only_domain_needs_no_name(scene):
    first = add_domain("First")
    add_emitter()
    bpy.ops.smokewalk.bake()
    assert len(frames_in(folder(first))) == 4
    second = add_domain("Second", frame_end=2)
    bpy.ops.smokewalk.bake()
    assert len(frames_in(folder(second))) == 2
    bpy.context.view_layer.objects.active = None
    with pytest.raises(RuntimeError, match='several domains: "First", "Second"'):
        bpy.ops.smokewalk.bake()


def test_solver_warnings_are_reported_and_kept_for_the_panel(scene, capfd):
    domain = add_domain(closed_sides=[True] * 6, frame_end=5)
    add_emitter((0, 0, -0.5))
    key(add_sheet((0, 0, 0), name="Piston"), "location", {1: (0, 0, 0.6), 5: (0, 0, 0.2)})
    bake(domain)
    warning = domain.smokewalk.domain.warnings.splitlines()[0]
    assert "Piston" in warning
    assert "frame 2" in warning.lower()
    assert warning in capfd.readouterr().out


def test_quick_smoke_surrounds_the_selection(scene):
    scene.frame_start, scene.frame_end = 3, 8
    wall = add_sheet((5, 1, 4), size=0.5)
    bpy.ops.mesh.primitive_cube_add(size=0.5, location=(5, 1, 2))
    cube = bpy.context.object
    wall.select_set(True)
    assert bpy.ops.smokewalk.quick_smoke() == {"FINISHED"}
    domain = bpy.context.object
    roles = [obj.smokewalk.role for obj in (cube, wall, domain)]
    assert roles == ["EMITTER", "OBSTACLE", "DOMAIN"]
    assert cube.hide_render
    domain.smokewalk.domain.resolution = 48
    bake(domain)
    assert len(frames_in(folder(domain))) == 6
    cloud = smoke(domain, 8, density=0.2)
    assert cloud.centre == pytest.approx([5, 1, 2], abs=0.15)
    assert cloud.high[0] - cloud.low[0] == pytest.approx(0.5, abs=0.15)


def test_quick_smoke_needs_a_selection(scene):
    with pytest.raises(RuntimeError, match="Select a mesh"):
        bpy.ops.smokewalk.quick_smoke()
    assert not scene.objects


def _add_empty(domain, emitter):
    bpy.ops.object.empty_add()
    mark(bpy.context.object, "OBSTACLE")


def _block_the_cache(domain, emitter):
    domain.smokewalk.domain.cache_dir = "//shot.blend/in a file"


def _spoil_a_vertex(domain, emitter):
    emitter.data.attributes["position"].data.foreach_set(
        "vector", [math.nan] * 3 * len(emitter.data.vertices)
    )


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda d, e: mark(d, "NONE"), '"Domain" is not a domain'),
        (lambda d, e: setattr(d, "name", "Other"), 'no domain called "Domain"'),
        (lambda d, e: mark(e, "NONE"), "has no emitter"),
        (lambda d, e: mark(e, "EMITTER", enabled=False), 'Emitter "Source" is switched off'),
        (lambda d, e: e.data.clear_geometry(), 'Emitter "Source" is empty'),
        (_add_empty, 'Obstacle "Empty" is empty'),
        (_spoil_a_vertex, '"Source".*finite'),
        (lambda d, e: setattr(d, "scale", (1, 0, 1)), 'Domain "Domain" is flat'),
        (lambda d, e: d.data.clear_geometry(), 'Domain "Domain" is flat or empty'),
        (lambda d, e: setattr(d, "hide_viewport", True), 'Domain "Domain" is disabled'),
        (lambda d, e: mark(d, "DOMAIN", frame_start=9), 'Domain "Domain".*frame_end'),
        (lambda d, e: mark(d, "DOMAIN", cache_dir=""), "no cache folder"),
        (_block_the_cache, "in a file"),
    ],
)
def test_a_scene_that_cannot_be_baked_names_the_cause(scene, tmp_path, spoil, message):
    domain = add_domain()
    spoil(domain, add_emitter())
    scene.frame_set(50)
    with pytest.raises(RuntimeError, match=message):
        bpy.ops.smokewalk.bake(domain="Domain")
    assert scene.frame_current == 50
    assert not bpy.data.volumes
    assert not frames_in(tmp_path)


def test_a_scene_without_a_domain_says_so(scene):
    with pytest.raises(RuntimeError, match=r"has no domain\. Set the Smokewalk role"):
        bpy.ops.smokewalk.bake()


def test_a_bake_in_which_nothing_emits_fails(scene):
    domain = add_domain()
    key(add_emitter(), "hide_viewport", {1: True, 20: False})
    with pytest.raises(RuntimeError, match=r'No emitter was.*"Source" is disabled in viewports'):
        bake(domain)
    assert "No emitter was" in domain.smokewalk.domain.error
