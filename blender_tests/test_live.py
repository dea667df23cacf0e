"""The live preview, stepped by the playhead with no window. test_window.py checks what is drawn."""

import bpy
import numpy as np
import pytest
from staging import (
    add_domain,
    add_emitter,
    add_marker,
    add_sheet,
    bake,
    contents,
    folder,
    reopen,
    save_as,
    status,
)

pytestmark = pytest.mark.usefixtures("scene")
VOXEL = 0.1


def start(domain, voxel_size=VOXEL):
    assert bpy.ops.smokewalk.live(domain=domain.name, voxel_size=voxel_size) == {"FINISHED"}
    return domain.smokewalk.domain.live


def play(session, frames):
    """Return the amount of smoke after so many more frames, and its centre."""
    scene = bpy.context.scene
    for _ in range(frames):
        scene.frame_set(scene.frame_current + 1)
    amount, moment = 0.0, np.zeros(3)
    for brick in session.picture().bricks:
        density = brick.values[..., 0].astype(np.float64)
        cell = (brick.high[0] - brick.low[0]) / len(density)
        places = (np.moveaxis(np.indices(density.shape), 0, -1) + 0.5) * cell + brick.low
        amount += density.sum() * cell**3
        moment += (density[..., None] * places).sum(axis=(0, 1, 2)) * cell**3
    return amount, moment / max(amount, 1e-30)


def test_an_edit_shows_on_the_next_frame():
    source, domain = add_marker(radius=0.3), add_domain(frame_end=100)
    session = start(domain)
    each = 4 / 3 * np.pi * 0.3**3
    assert play(session, 3)[0] == pytest.approx(4 * each, rel=0.05)
    source.smokewalk.emitter.enabled = False
    amount, centre = play(session, 1)
    assert amount == pytest.approx(4 * each, rel=0.05)
    domain.smokewalk.domain.wind = (2.4, 0, 0)
    play(session, 1)
    assert play(session, 3)[1] - centre == pytest.approx((0.3, 0, 0), abs=0.01)
    assert session.status() == "Live: voxel 10 cm"


def test_a_force_field_that_is_added_pushes_the_smoke():
    add_marker(radius=0.3, mode="ONCE")
    session = start(add_domain(frame_end=100))
    assert play(session, 2)[1] == pytest.approx((0, 0, 0), abs=0.01)
    bpy.ops.object.effector_add(type="WIND")
    bpy.context.object.field.strength = 20
    assert play(session, 6)[1][2] > 0.03


def test_other_voxels_keep_the_smoke_and_its_motion():
    add_emitter((0, 0, -0.5), 0.3, mode="ONCE", temperature=3)
    domain = add_domain(frame_end=100, resolution=24)
    session = start(domain, voxel_size=0)
    earlier = play(session, 8)[1][2]
    amount, centre = play(session, 1)
    domain.smokewalk.domain.resolution = 16
    after, moved = play(session, 1)
    assert session.picture().voxel_size >= 2 / 16
    assert after == pytest.approx(amount, rel=0.03)
    assert moved[2] - centre[2] == pytest.approx(centre[2] - earlier, rel=0.3)


def test_going_back_clears_the_air():
    add_marker(radius=0.3)
    session = start(add_domain(frame_end=100))
    first = play(session, 0)[0]
    play(session, 5)
    bpy.context.scene.frame_set(1)
    assert play(session, 0)[0] == pytest.approx(first)


def test_a_bad_edit_is_named_and_holds_the_smoke_until_it_is_mended():
    source = add_marker(radius=0.3)
    sheet = add_sheet((0, 0, 0.8))
    session = start(add_domain(frame_end=100))
    before = play(session, 2)[0]
    sheet.data.vertices[0].co.x = float("nan")
    assert play(session, 1)[0] == before
    assert '"Sheet"' in session.error
    bpy.data.objects.remove(sheet)
    source.location.x = 0.1
    assert play(session, 1)[0] > before
    assert not session.error


def test_it_leaves_the_bake_and_the_file_alone(tmp_path):
    add_emitter()
    domain = add_domain(resolution=16)
    save_as(tmp_path / "shot.blend")
    bake(domain)
    before = contents(folder(domain)), set(tmp_path.rglob("*")), status(domain)
    session = start(domain)
    assert play(session, 3)[0] > 0
    assert (contents(folder(domain)), set(tmp_path.rglob("*")), status(domain)) == before
    bpy.ops.wm.save_mainfile()
    settings = reopen().smokewalk.domain
    assert settings.live is None
    assert (settings.resolution, settings.volume.display_type) == (16, "TEXTURED")


def test_a_bake_or_a_deleted_domain_ends_it():
    add_emitter()
    domain = add_domain(resolution=16)
    session = type(start(domain))
    bake(domain)
    assert session.running is None
    start(domain)
    bpy.data.objects.remove(domain)
    bpy.context.scene.frame_set(3)
    assert session.running is None


def test_a_voxel_size_that_cannot_be_is_refused():
    add_emitter()
    domain = add_domain()
    with pytest.raises(RuntimeError, match=r'voxel_size .* does not suit domain "Domain"\. Use'):
        start(domain, voxel_size=5)
    assert domain.smokewalk.domain.live is None


def test_the_pace_settles_where_a_frame_is_ready_in_time(addon):
    for fastest in (30, 70, 200):
        pace, changes = addon.live.pace.Pace(), []
        for _ in range(400):
            changes.append(resolution := pace.resolution(256))
            pace.note((resolution / fastest) ** 4)
        assert set(changes[-100:]) == {resolution}
        assert 0.8 * fastest < resolution < fastest
