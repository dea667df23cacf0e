"""What the panels offer and estimate. test_window.py draws them."""

import math

import bpy
import pytest
from staging import (
    add_domain,
    add_emitter,
    add_sheet,
    bake,
    folder,
    frames_in,
    in_centimetres,
    mark,
    voxels,
)


def shown(addon, obj):
    """Return the solver's settings that the panels draw for `obj`."""
    sections, owner = addon.ui.sections, obj.smokewalk.role.lower()
    groups = {"domain": sections.DOMAIN, "emitter": sections.EMITTER}[owner]
    panels = addon.ui.panels._SubPanel.__subclasses__()
    groups += sum((panel.groups for panel in panels if panel.owner == owner), ())
    settings = getattr(obj.smokewalk, owner)
    solvers = {setting.name for setting in addon.settings.solver.DEFINITIONS[owner]}
    names = [name for group in groups for name in group if name in solvers]
    return [name for name in names if sections.applies(settings, name, bpy.context.scene)]


def estimates(addon, domain, free_disk_bytes=None):
    return addon.bake.estimates.estimates(bpy.context, domain, free_disk_bytes)


def warnings(addon, obj):
    """Return the warnings in the panels of `obj`, by the setting that they stand under."""
    bpy.context.view_layer.update()
    found = addon.ui.messages.messages_for(bpy.context, obj).items()
    return {name: text for name, messages in found for text, icon in messages if icon != "INFO"}


def test_every_setting_is_offered_once_and_only_where_it_applies(addon, scene):
    import smokewalk

    domain, emitter = add_domain(), add_emitter()
    cached = shown(addon, domain)
    pointwise = shown(addon, mark(domain, "DOMAIN", method="POINTWISE", advection="PIC_FLIP"))
    definitions = smokewalk.settings("domain")
    assert len(set(cached)) == len(cached)
    assert {*cached, *pointwise} == {setting.name for setting in definitions}
    assert {*pointwise} - {*cached} == {s.name for s in definitions if s.pointwise_only} | {
        "flip_blend"
    }
    inflow, puff = shown(addon, emitter), shown(addon, mark(emitter, "EMITTER", mode="ONCE"))
    inflow += shown(addon, mark(emitter, "EMITTER", source="POINTS"))
    assert {*inflow, *puff} == {setting.name for setting in smokewalk.settings("emitter")}
    assert "rate" not in puff


def test_flame_speed_is_under_fire_and_greyed_out_by_a_linear_burn(addon, scene):
    sections, settings = addon.ui.sections, add_domain().smokewalk.domain
    assert any("flame_speed" in group for group in sections.FIRE)
    assert not sections.is_inactive(settings, "flame_speed")
    settings.linear_burn = True
    assert sections.is_inactive(settings, "flame_speed")


def test_the_estimates_bound_a_real_bake(addon, scene):
    domain = add_domain(resolution=48, frame_end=8)
    domain.scale.x = 0.5
    add_emitter(radius=0.5)
    bake(domain)
    rows, problems = estimates(addon, domain, 2**40)
    assert (rows["Voxels"], problems) == ("24 × 48 × 48", {})
    assert rows["Voxel Size"] == "4.17 cm"
    assert rows["Memory"].endswith("MiB")
    most = int(rows[""].split()[-2]) * 2**20
    assert most / 50 < sum(file.stat().st_size for file in folder(domain).iterdir()) < most
    problems = estimates(addon, mark(domain, "DOMAIN", frame_end=500), 2**20)[1]
    assert "only 1 MiB free" in problems["frame_end"]


def test_the_estimates_count_fire_and_colour(addon, scene):
    domain, emitter, memory = add_domain(resolution=128), add_emitter(), []
    for settings in ({}, {"fuel": 1}, {"color": (1, 0, 0)}):
        mark(emitter, "EMITTER", **settings)
        memory.append(int(estimates(addon, domain)[0]["Memory"].removesuffix(" MiB")))
    assert memory[0] < memory[1] < memory[2]


def test_the_estimates_count_a_sink(addon, scene):
    domain, memory = add_domain(resolution=128), []
    for _ in range(2):
        memory.append(int(estimates(addon, domain)[0]["Memory"].removesuffix(" MiB")))
        mark(add_emitter(), "SINK")
    assert memory[1] - memory[0] > 6 * 4 * 128**3 / 2**20


def test_warnings_stand_under_their_cause(addon, scene):
    domain, emitter = add_domain(), add_emitter(fuel=1)
    assert warnings(addon, domain) == warnings(addon, emitter) == {}
    mark(emitter, "EMITTER", temperature=0.2, mask="Missing")
    assert warnings(addon, domain).keys() == {"ignition"}
    assert warnings(addon, emitter).keys() == {"temperature", "mask"}
    add_emitter((0.5, 0, 0), name="Match")
    assert warnings(addon, domain) == {}
    assert warnings(addon, mark(domain, "DOMAIN", resolution=2048)).keys() == {"resolution"}


def test_a_bakes_warning_shows_on_the_object_that_it_names(addon, scene):
    domain, emitter, wall = add_domain(frame_end=1), add_emitter(), add_sheet((0, 0, 0.5))
    wall.hide_viewport = True
    bake(domain)
    assert "took no part" in warnings(addon, wall)[""]
    assert warnings(addon, emitter) == {}


def test_draft_gives_the_final_resolution_back(scene):
    settings = add_domain().smokewalk.domain

    def press(*qualities):
        for quality in qualities:
            bpy.ops.smokewalk.quality(quality=quality)
        return settings.resolution

    assert (press("DRAFT"), press("FINAL")) == (64, 192)
    settings.resolution = 300
    assert (press("DRAFT", "DRAFT"), press("FINAL"), press("FINAL")) == (64, 300, 300)


def test_draft_and_final_choose_the_scheme_and_the_upres(scene):
    settings = add_domain(upres_factor=4).smokewalk.domain
    bpy.ops.smokewalk.quality(quality="DRAFT")
    assert (settings.advection, settings.show_upres) == ("SECOND_ORDER", False)
    bpy.ops.smokewalk.quality(quality="FINAL")
    assert (settings.advection, settings.show_upres, settings.upres_factor) == ("FLOW_MAP", True, 2)


def test_the_voxel_in_the_viewport_is_the_first_of_the_bake(addon, scene):
    domain = add_domain(resolution=16, frame_end=1)
    domain.location, domain.scale, domain.rotation_euler = (1, 2, 3), (-2, 1, 1.5), (0.2, 0.4, 0.1)
    add_emitter((1, 2, 3))
    in_centimetres()
    bake(domain)
    corners, size = addon.ui.overlay.voxel(domain, scene)
    assert size == pytest.approx(0.25)
    assert math.dist(corners[0], corners[7]) == pytest.approx(25 * math.sqrt(3))
    assert corners.mean(axis=0) / 100 == pytest.approx(voxels(domain, 1)[0][0], abs=1e-4)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"resolution": 2048}, "resolution 2048"),
        ({"frame_start": -1_000_000, "frame_end": 1_000_000}, "frames"),
    ],
)
def test_a_limit_shows_in_the_panel_and_refuses_at_once(addon, scene, tmp_path, settings, message):
    domain = add_domain(**settings)
    add_emitter()
    assert message in estimates(addon, domain)[1][[*settings][-1]]
    with pytest.raises(RuntimeError, match=f'Domain "Domain".*{message}'):
        bake(domain)
    assert [path.name for path in tmp_path.iterdir()] == ["shot.blend"]


def test_too_many_triangles_are_refused_before_they_are_copied(scene, monkeypatch):
    import smokewalk

    domain = add_domain()
    add_emitter()
    monkeypatch.setattr(smokewalk, "limits", lambda: {"triangles": 100})
    with pytest.raises(RuntimeError, match='"Source": it has 320 triangles, and the limit is 100'):
        bake(domain)


@pytest.mark.parametrize(
    ("path", "message"),
    [
        ("objects['Source'].location", 'Emitter "Source" has a transform that is not finite'),
        (
            "objects['Source'].smokewalk.emitter.velocity",
            'Emitter "Source": Velocity is not finite',
        ),
        ("objects['Drain'].location", 'Sink "Drain" has a transform that is not finite'),
        ("objects['Domain'].location", 'transform of domain "Domain" is not finite'),
        ("objects['Domain'].smokewalk.domain.wind", 'Domain "Domain": Wind is not finite'),
        (
            "objects['Domain'].data.vertices[0].co",
            'Domain "Domain" has a vertex that is not finite',
        ),
        ("scenes[0].gravity", 'gravity of scene "Scene" is not finite'),
    ],
)
def test_a_value_that_is_not_a_number_is_named(scene, tmp_path, path, message):
    domain = add_domain()
    add_emitter()
    bpy.ops.object.empty_add()
    mark(bpy.context.object, "SINK").name = "Drain"
    bpy.data.path_resolve(path.replace("'", '"'))[0] = math.nan
    with pytest.raises(RuntimeError, match=message):
        bake(domain)
    assert not frames_in(tmp_path)
