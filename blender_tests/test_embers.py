"""Embers: the point cloud that Blender shows, what the panel says, and what stays on disk."""

import shutil
import sys

import bpy
import numpy as np
import pytest
from staging import (
    add_domain,
    add_emitter,
    add_nodes,
    add_sheet,
    bake,
    bake_elsewhere,
    contents,
    folder,
    in_centimetres,
    key,
    reopen,
    resume,
    save_as,
    status,
)
from test_render import moments, render, render_colours


@pytest.fixture
def domain(scene):
    add_emitter(radius=0.4)
    domain = add_domain(resolution=10, frame_end=6, ember_rate=240, use_embers=True)
    bake(domain)
    return domain


def press(button, domain):
    assert getattr(bpy.ops.smokewalk, button)(domain=domain.name) == {"FINISHED"}


def stored(domain):
    (path,) = folder(domain).glob("smokewalk_embers/*")
    return sys.modules["smokewalk"].inspect(path)


def shown(frame, subframe=0.0):
    """Return the point cloud as an artist's own Geometry Nodes get it, in the world's space."""
    obj = bpy.data.objects["Domain Embers"]
    tree, output = add_nodes(obj)
    tree.interface.new_socket("Geometry", socket_type="NodeSocketGeometry")
    vertices = tree.nodes.new("GeometryNodePointsToVertices")
    tree.links.new(tree.nodes.new("NodeGroupInput").outputs[0], vertices.inputs[0])
    tree.links.new(vertices.outputs[0], output)
    bpy.context.scene.frame_set(frame, subframe=subframe)
    mesh = obj.evaluated_get(bpy.context.evaluated_depsgraph_get()).data
    points = {"position": np.array([obj.matrix_world @ each.co for each in mesh.vertices])}
    for name in ("id", "age", "life", "temperature", "velocity"):
        items = mesh.attributes[name].data if mesh.vertices else ()
        points[name] = np.array([it.vector[:] if name == "velocity" else it.value for it in items])
    obj.modifiers.remove(obj.modifiers[-1])
    return points


def test_the_point_cloud_has_each_frames_embers_with_their_attributes(domain):
    for number in (1, 6):
        points, wanted = shown(number), stored(domain).embers(number)
        assert len(points["id"]) == 10 * number
        for name, values in points.items():
            assert values == pytest.approx(wanted[name], abs=1e-6), name
    ahead = wanted["position"] + wanted["velocity"] * 0.25 / 24
    assert shown(6, 0.25)["position"] == pytest.approx(ahead, abs=1e-6)
    assert len(shown(0)["id"]) == len(shown(7)["id"]) == 0
    press("upres", domain)  # Before Blender 5, this shifts the volume.
    assert shown(6)["position"] == pytest.approx(wanted["position"], abs=1e-6)


def test_they_are_out_of_date_after_an_edit_and_never_outdate_the_bake(domain):
    settings, before = domain.smokewalk.domain, contents(folder(domain))
    assert status(domain).embers.startswith("Embers: frames 1 to 6")
    key(settings, "ember_rate", {1: 480, 2: 0})
    assert status(domain).change == ""
    assert status(domain).embers == "Embers: out of date, as their settings have changed"
    press("embers", domain)
    assert (len(shown(6)["id"]), contents(folder(domain))) == (20, before)
    assert (resume(domain), len(shown(6)["id"])) == (6, 20)
    assert status(domain).embers.startswith("Embers: frames 1 to 6")
    settings.show_embers = False
    assert len(shown(6)["id"]) == 0
    settings.show_embers = True
    key(settings, "buoyancy", {4: 0.5, 5: 2})
    with pytest.raises(RuntimeError, match="the scene has changed since the bake"):
        press("embers", domain)
    assert len(shown(6)["id"]) == 20
    resume(domain)
    assert status(domain).embers == "Embers: out of date, as the bake has changed"
    assert len(shown(6)["id"]) == 0


def test_they_go_with_the_file_and_are_freed_with_the_bake(domain, tmp_path):
    save_as(tmp_path / "new" / "other.blend")
    shutil.move(tmp_path / "new", tmp_path / "moved")
    domain = reopen(tmp_path / "moved" / "other.blend")
    assert stored(domain).folder.is_relative_to(tmp_path / "moved")
    assert len(shown(6)["id"]) == 60
    press("free_embers", domain)
    assert (len(shown(6)["id"]), status(domain).embers) == (0, "")
    base = folder(domain)
    press("embers", domain)
    press("free", domain)
    assert (len(shown(6)["id"]), base.exists(), len(bpy.data.objects)) == (0, False, 4)
    with pytest.raises(RuntimeError, match='"Domain" has no bake to make embers from'):
        press("embers", domain)
    domain.smokewalk.domain.grids = {"density"}
    with pytest.raises(RuntimeError, match="has no velocity grid, which the ember pass needs"):
        bake(domain)
    assert len(contents(folder(domain))) == 6


def test_they_keep_in_step_with_a_retime_and_a_loop(domain):
    settings, (second, third) = domain.smokewalk.domain, map(stored(domain).embers, (2, 3))
    press("retime", domain)
    assert shown(5)["velocity"] == pytest.approx(0.5 * third["velocity"])
    between = (second["position"] + third["position"][:20]) / 2
    assert shown(4)["position"] == pytest.approx(between, abs=1e-6)
    settings.show_retime, settings.use_auto_loop = False, False
    settings.loop_start, settings.loop_blend = 2, 2
    press("loop", domain)  # Its frames are 4 to 6, and the last two fade into 2 and 3.
    last, again = shown(3), shown(4)
    assert set(last["id"][last["age"] < last["life"]]) <= set(again["id"]) == set(range(30))
    assert np.array_equal(again["position"], shown(1)["position"])


def test_an_animated_sheet_stops_them_in_a_turned_domain_of_another_unit(scene):
    add_emitter((0, 0, -0.4), radius=0.3)
    sheet = add_sheet((0, 0, 0.2), size=30)
    domain = add_domain(resolution=10, frame_end=6, use_embers=True, ember_rate=2400)
    domain.smokewalk.domain.ember_speed, domain.rotation_euler = 30, (0.3, 0.2, 0.1)
    in_centimetres()
    key(sheet, "location", {1: (0, 0, 20), 6: (0, 0, 0)})
    bake(domain)
    assert -5 < shown(6)["position"][:, 2].max() < 0


def test_embers_of_a_linked_cache_are_linked_too(domain, tmp_path):
    sw, wanted = sys.modules["smokewalk"], shown(6)
    base = bake_elsewhere(domain, tmp_path / "farm")
    shot = sw.Scene.load(tmp_path / "farm.smokejob")
    job = sw.Bake(shot.domain, tmp_path / "sparks", embers_of=base)
    while (number := job.next_frame) is not None:
        job.submit(shot.frame(number))
    job.wait()
    with pytest.raises(RuntimeError, match="Link the bake that they are of first"):
        bpy.ops.smokewalk.link_cache(domain=domain.name, directory=str(job.folder))
    bpy.ops.smokewalk.link_cache(domain=domain.name, directory=str(base))
    assert len(shown(6)["id"]) == 0
    bpy.ops.smokewalk.link_cache(domain=domain.name, directory=str(job.folder))
    assert np.array_equal(shown(6)["position"], wanted["position"])


def test_an_ember_glows_and_its_blur_is_as_long_as_its_travel(scene, tmp_path):
    add_emitter(radius=0.2, temperature=3, mode="ONCE").hide_render = True
    settings = {"wind": (12, 0, 0), "ember_radius": 0.15, "ember_rate": 24, "ember_variation": 0}
    domain = add_domain(resolution=10, frame_end=1, buoyancy=0, use_embers=True, **settings)
    bake(domain).hide_render = True
    still = render_colours(scene, 1, tmp_path, 32)
    red, _, blue, _ = still.sum(axis=(0, 1))
    assert red > 5 * blue > 0
    scene.render.use_motion_blur, scene.render.motion_blur_shutter = True, 1.5
    spread = moments(render(scene, 1, tmp_path))[1] - moments(still[..., 3])[1]
    assert np.sqrt(12 * spread[0]) == pytest.approx(12 * 1.5 / 24, rel=0.1)


def test_only_the_campfire_preset_has_embers(scene):
    bpy.ops.smokewalk.preset(preset="CAMPFIRE")
    settings = (domain := bpy.context.object).smokewalk.domain
    settings.resolution, settings.frame_end = 24, 8
    bake(domain)
    points = stored(domain).embers(8)
    assert min(len(points["id"]) / 10, np.median(points["temperature"])) > 1
    assert "Campfire Domain Embers" in scene.objects
    bpy.ops.smokewalk.preset(preset="WISP")
    assert not settings.use_embers
