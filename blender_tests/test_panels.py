"""What the panels offer and estimate. test_window.py draws them."""

import math

import bpy
import pytest
from staging import add_domain, add_emitter, bake, folder, frames_in, mark


def shown(addon, obj):
    """Return the settings that the panels draw for `obj`."""
    panels, owner = addon.panels, obj.smokewalk.role.lower()
    groups = {
        "domain": panels._DOMAIN + panels._CACHE,
        "emitter": panels._EMITTER,
    }[owner]
    groups += sum((p.groups for p in panels._SubPanel.__subclasses__() if p.owner == owner), ())
    settings = getattr(obj.smokewalk, owner)
    return [name for group in groups for name in group if panels.applies(settings, name)]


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
    assert {*inflow, *puff} == {setting.name for setting in smokewalk.settings("emitter")}
    assert "rate" not in puff


def test_the_estimates_bound_a_real_bake(addon, scene):
    domain = add_domain(resolution=48, frame_end=8)
    domain.scale.x = 0.5
    add_emitter(radius=0.5)
    bake(domain)
    rows, problems = addon.bake_panel.estimates(scene, domain, 2**40)
    assert (rows["Voxels"], problems) == ("24 × 48 × 48", [])
    assert rows["Memory"].endswith("MiB")
    most = int(rows[""].split()[-2]) * 2**20
    assert most / 50 < sum(file.stat().st_size for file in folder(domain).iterdir()) < most
    assert (
        "only 1 MiB free"
        in addon.bake_panel.estimates(scene, mark(domain, "DOMAIN", frame_end=500), 2**20)[1][0]
    )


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
    assert message in addon.bake_panel.estimates(scene, domain, None)[1][0]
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
