"""Sparse and unbounded domains: the set-up, the panel, and smoke beyond the box."""

import re
import shutil
from pathlib import Path

import bpy
import numpy as np
import pytest
from fluid_cases import quick_smoke
from staging import (
    add_domain,
    add_emitter,
    add_field,
    add_marker,
    add_sheet,
    bake,
    in_centimetres,
    mark,
    reopen,
    resume,
    smoke,
    status,
)

SAMPLES = Path(__file__).with_name("samples")
FLOOR = (False, False, False, False, True, False)
VOXEL = 1 / 16


def add_tiny_domain(**settings):
    """An unbounded half-metre cube at the origin."""
    domain = add_domain(unbounded=True, resolution=8, **settings)
    domain.scale = (0.25, 0.25, 0.25)
    return domain


def switches(domain):
    return domain.smokewalk.domain.sparse, domain.smokewalk.domain.unbounded


def box(domain):
    corners = np.array([domain.matrix_world @ vertex.co for vertex in domain.data.vertices])
    return np.array([corners.min(axis=0), corners.max(axis=0)])


def seen_by(addon, domain):
    bpy.context.view_layer.update()
    return [obj.name for obj in addon.capture.collection_filter.emitters_in(bpy.context, domain)]


def test_a_new_domain_is_sparse_and_ready_made_ones_are_unbounded(scene):
    domain = add_domain()
    assert switches(domain) == (True, False)
    bpy.ops.smokewalk.preset(preset="WISP")
    assert switches(domain) == (True, True)
    bpy.ops.smokewalk.preset(preset="WISP", new=True)
    assert switches(bpy.context.object) == (True, True)
    bpy.ops.mesh.primitive_cube_add()
    bpy.ops.smokewalk.quick_smoke()
    assert switches(bpy.context.object) == (True, True)


def test_a_converted_domain_and_a_pointwise_one_keep_their_box(scene):
    converted = quick_smoke("SMOKE")
    bpy.ops.smokewalk.convert_fluid()
    pointwise = add_domain(method="POINTWISE")
    bpy.ops.smokewalk.preset(preset="WISP", domain=pointwise.name)
    assert switches(converted) == switches(pointwise) == (True, False)


@pytest.mark.parametrize("version", [1, 2, 3])
def test_a_stored_domain_stays_dense(addon, tmp_path, version):
    domain = reopen(shutil.copy(SAMPLES / f"format_{version}.blend", tmp_path))
    for role in ("NONE", "DOMAIN"):
        domain.smokewalk.role = role
    assert switches(domain) == (False, False)


def test_two_set_ups_in_one_scene_each_keep_their_own_smoke(addon, scene):
    bpy.ops.smokewalk.preset(preset="CAMPFIRE")
    fire = bpy.context.object
    assert fire.smokewalk.domain.emitter_collection is None
    bpy.ops.mesh.primitive_cube_add(location=(9, 0, 0))
    bpy.ops.smokewalk.quick_smoke()
    quick = bpy.context.object
    bpy.ops.smokewalk.preset(preset="WISP", new=True)
    found = [seen_by(addon, domain) for domain in (fire, quick, bpy.context.object)]
    assert found == [["Campfire Source"], ["Cube"], ["Wisp Source"]]
    bake(mark(quick, "DOMAIN", resolution=8, frame_end=1))
    assert quick.smokewalk.domain.warnings == ""


def test_a_preset_does_not_open_a_box_to_another_domains_emitter(addon, scene):
    domain, _ = add_domain(), add_emitter()
    add_domain("Other").location.x = 9
    add_emitter((9, 0, 0), name="Far")
    bpy.context.view_layer.update()
    bpy.ops.smokewalk.preset(preset="WISP", domain="Domain")
    assert seen_by(addon, domain) == ["Source"]


def test_an_emitter_outside_the_box_counts_for_the_panel_and_the_presets(addon, scene):
    domain, emitter = add_tiny_domain(), add_emitter((9, 0, 0))
    assert seen_by(addon, domain) == ["Source"]
    bpy.ops.smokewalk.preset(preset="CAMPFIRE")
    assert emitter.smokewalk.emitter.fuel == 1
    assert "flame_smoke_color" not in addon.ui.messages.messages_for(bpy.context, domain)


@pytest.mark.parametrize("size", [0.03, 0.0123, 0.7, 0.0005])
def test_a_typed_voxel_size_is_the_solvers_and_the_floor_stays(addon, scene, size):
    domain = add_domain(unbounded=True, closed_sides=FLOOR)
    domain.location, domain.scale = (1, 2, 3), (1.2, 1, 1.5)
    in_centimetres()
    domain.smokewalk.domain.voxel_size = size
    assert domain.smokewalk.domain.voxel_size == pytest.approx(size, rel=1e-6)
    assert addon.ui.overlay.voxel(domain, scene)[1] == pytest.approx(size, rel=1e-6)
    assert box(domain)[0, 2] == pytest.approx(150)
    assert (*domain.location, *domain.scale) == pytest.approx((100, 200, 300, 120, 100, 150))


def test_dragging_the_voxel_size_leaves_the_box_and_the_bake_as_they_were(scene):
    domain, _ = add_domain(unbounded=True, frame_end=1), add_emitter()
    settings, twin = domain.smokewalk.domain, bpy.data.objects.new("Twin", domain.data)
    settings.voxel_size = 0.07
    bake(domain)
    bpy.context.view_layer.objects.active = domain
    for size in np.linspace(0.07, 0.1, 60):
        scene.smokewalk_voxel_size = size
        assert scene.smokewalk_voxel_size == pytest.approx(size, rel=1e-6)
        assert 2 <= max(domain.dimensions) + 1e-6 < 2 + size
    assert status(domain).change == "the domain has changed"
    settings.voxel_size = 0.07
    assert status(domain).change == ""
    assert np.ptp(box(twin), axis=0).tolist() == [2, 2, 2]


def test_a_box_that_cannot_change_takes_the_nearest_voxel_size(scene):
    bpy.ops.object.empty_add(type="CUBE")
    empty = mark(bpy.context.object, "DOMAIN", unbounded=True, voxel_size=0.03)
    bounded = add_domain(voxel_size=0.03)
    for domain in (empty, bounded):
        assert domain.smokewalk.domain.voxel_size == pytest.approx(2 / 67)
    with pytest.raises(ValueError, match='"Domain": voxel_size is -1'):
        bounded.smokewalk.domain.voxel_size = -1
    room = add_domain(unbounded=True, closed_sides=[True] * 6)
    for size, resolution in ((5, 8), (1e-4, 1024)):
        assert mark(room, "DOMAIN", voxel_size=size).smokewalk.domain.resolution == resolution
        assert room.dimensions[:] == pytest.approx((2, 2, 2))


def test_the_box_does_not_scale_the_force_fields(addon, scene):
    domain, field = add_tiny_domain(), add_field("WIND", (9, 0, 0))
    fields, settings = addon.capture.force_fields, domain.smokewalk.domain

    def flow(side):
        return fields.settings(field, domain, scene, fields.length_scale(domain, side))[0]["flow"]

    assert flow(0.5) == flow(8) == pytest.approx(23.04)
    settings.field_scale = 8
    assert flow(0.5) == pytest.approx(5.76)
    settings.unbounded = False
    assert flow(0.5) == pytest.approx(92.16)


def test_the_panel_refuses_an_unbounded_domain_under_its_switch(addon, scene):
    domain, _ = add_tiny_domain(advection="PIC_FLIP"), add_emitter()
    assert addon.bake.estimates.estimates(bpy.context, domain, None)[1].keys() == {"unbounded"}
    with pytest.raises(RuntimeError, match=r'Domain "Domain".*unbounded'):
        bake(domain)


def test_only_a_dense_domain_is_said_to_need_its_whole_box(addon, scene):
    domain = add_domain(resolution=1024, sparse=False)

    def estimates(**settings):
        return addon.bake.estimates.estimates(bpy.context, mark(domain, "DOMAIN", **settings), 1)

    assert "Estimate" not in estimates()[0]
    assert estimates(sparse=True)[0]["Estimate"] == "for the whole box"
    rows, problems = estimates(unbounded=True)
    assert (rows["Memory"], "Voxels" in rows, problems) == ("grows with the smoke", False, {})


def test_a_running_bake_reports_its_voxels_and_memory(addon, scene):
    domain, _ = add_tiny_domain(frame_end=2), add_emitter()
    job = addon.bake.job.BakeJob(bpy.context, domain)
    job.run()
    assert re.match(r"2 of 2 frames, [1-9][\d,]+ active voxels, \d+ MiB", job.status())
    assert list(job.usage()) == ["Active Voxels", "Memory"]


def test_smoke_far_from_the_box_is_baked_outlined_resumed_and_upresed(addon, scene):
    domain, place = add_tiny_domain(frame_start=-1, frame_end=1), np.array([-7, 5, -3])
    domain.rotation_euler = (0.5, -0.9, 2.0)
    add_marker(place, radius=0.25, mode="ONCE")
    bake(domain)
    assert domain.smokewalk.domain.warnings == ""
    cloud = smoke(domain, 1)
    assert cloud.centre == pytest.approx(place, abs=0.3 * VOXEL)

    def outline(frame):
        scene.frame_set(frame)
        return addon.ui.overlay.region(domain, bpy.context.evaluated_depsgraph_get()).reshape(-1, 3)

    assert (outline(1).min(axis=0) < cloud.low).all()
    assert (outline(1).max(axis=0) > cloud.high).all()
    assert np.linalg.norm(outline(1) - place, axis=1).max() < 4
    assert len(outline(2)) == len(outline(-2)) == 0
    domain.smokewalk.domain.frame_end = 2
    assert resume(domain) == 3
    bpy.ops.smokewalk.upres()
    assert smoke(domain, 2).centre == pytest.approx(place, abs=0.3 * VOXEL)


def test_a_field_and_a_wall_act_far_from_the_box(scene):
    domain = add_tiny_domain(frame_end=10)
    add_marker((6, 0, 0), mode="ONCE")
    add_field("WIND", (6, 0, -1), strength=10, use_max_distance=True, distance_max=2)
    bake(domain)
    assert smoke(domain, 10, density=0.1).high[2] > 0.5
    add_sheet((6, 0, 0.35), size=2)
    assert status(domain).change == '"Sheet" is new'
    bake(domain)
    assert domain.smokewalk.domain.warnings == ""
    assert smoke(domain, 10, density=0.1).high[2] < 0.35 + VOXEL
