"""Retime and Loop: what the volume shows, what the panels say, and what stays on disk."""

import shutil
import sys
from unittest import mock

import bpy
import numpy as np
import pytest
from staging import (
    add_domain,
    add_emitter,
    add_marker,
    bake,
    contents,
    folder,
    frames_in,
    key,
    reopen,
    resume,
    save_as,
    smoke,
    status,
)


@pytest.fixture
def domain(scene):
    add_marker(radius=0.4)
    domain = add_domain(resolution=10, frame_end=4, checkpoint_interval=1)
    bake(domain)
    return domain


def press(button, domain):
    assert getattr(bpy.ops.smokewalk, button)(domain=domain.name) == {"FINISHED"}
    return sys.modules["smokewalk"].inspect(folder(domain))


def drawn(addon, domain, kind):
    """Return the buttons and the messages at the foot of a panel."""
    panel, layout = addon.ui.bake_panel, mock.MagicMock()
    with (
        mock.patch.object(panel, "known_status", return_value=status(domain)),
        mock.patch.object(panel, "draw_message") as message,
    ):
        panel.draw_derived(layout, mock.Mock(object=domain), kind)
    buttons = [call.args[0] for call in layout.mock_calls if call[0].endswith("operator")]
    return buttons, [call.args[1] for call in message.mock_calls]


def test_the_volume_shows_a_loop_of_a_retime_of_an_upres(addon, domain):
    settings, base, before = domain.smokewalk.domain, folder(domain), contents(folder(domain))
    data = settings.volume.data
    assert (press("retime", domain).frames, data.frame_duration) == (range(1, 8), 7)
    assert (smoke(domain, 7).is_empty, smoke(domain, 8).is_empty) == (False, True)
    assert (status(domain).change, status(domain).notes) == ("", [])
    buttons = ["smokewalk.retime", "smokewalk.free_retime"]
    assert drawn(addon, domain, "retime") == (buttons, ["Retime: frames 1 to 7"])

    assert press("upres", domain).recipe is None
    assert "out of date, as the frames" in status(domain).derived["retime"]
    assert press("retime", domain).upres_factor == 2
    settings.use_auto_loop, settings.loop_start, settings.loop_blend = False, 2, 3
    loop = press("loop", domain)
    assert (loop.frames, loop.upres_factor, data.sequence_mode) == (range(1, 4), 2, "REPEAT")
    assert np.array_equal(smoke(domain, 32).points, smoke(domain, 2).points)
    assert not smoke(domain, 32).is_empty
    assert status(domain).derived["loop"] == "Loop: frames 1 to 3, with Start 2 and Blend 3"
    assert status(domain).notes == []

    settings.show_loop = False
    assert (data.frame_duration, data.sequence_mode) == (7, "CLIP")
    settings.show_loop = True
    assert press("free_loop", domain).recipe == {"kind": "retime", "speed": 0.5}
    assert press("free_retime", domain).recipe is None
    assert (len(frames_in(base)), contents(base)[:4]) == (8, before)
    assert press("retime", domain).upres_factor == 2
    bpy.ops.smokewalk.free(domain=domain.name)
    assert not base.exists()


def test_a_keyframed_speed_outdates_only_the_retime(domain):
    settings = domain.smokewalk.domain
    press("retime", domain)
    key(settings, "retime_speed", {1: 0, 5: 1})
    assert (status(domain).change, status(domain).derived["retime"]) == (
        "",
        "Retime: out of date, as its settings have changed",
    )
    speeds = {1: 0, 2: 0.25, 3: 0.5, 4: 0.75, 5: 1}
    assert press("retime", domain).recipe["speed"] == pytest.approx(speeds)
    assert status(domain).derived["retime"] == "Retime: frames 1 to 6"
    settings.driver_add("retime_speed")
    with pytest.raises(RuntimeError, match=r"has a driver .* Give it plain keyframes"):
        press("retime", domain)


def test_it_goes_with_the_file_and_gives_way_to_a_changed_bake(domain, tmp_path):
    slow = contents(press("retime", domain).folder)
    assert (resume(domain), contents(folder(domain))) == (4, slow)
    save_as(tmp_path / "new" / "other.blend")
    shutil.move(tmp_path / "new", tmp_path / "moved")
    domain = reopen(tmp_path / "moved" / "other.blend")
    assert (folder(domain).is_relative_to(tmp_path / "moved"), contents(folder(domain))) == (
        True,
        slow,
    )
    domain.smokewalk.domain.frame_end = 5
    assert (resume(domain), domain.smokewalk.domain.volume.data.frame_duration) == (4, 5)
    assert "out of date, as the frames" in status(domain).derived["retime"]


def test_a_cancelled_or_refused_one_changes_nothing(addon, domain):
    settings, base = domain.smokewalk.domain, folder(domain)
    settings.retime_speed = 1e-4
    job = addon.bake.derived_job.DerivedJob(bpy.context, domain, "retime")
    assert (drawn(addon, domain, "retime")[0], bpy.ops.smokewalk.bake.poll()) == (
        ["smokewalk.cancel"],
        False,
    )
    bpy.ops.smokewalk.cancel()
    assert job.run().summary().startswith("Retime cancelled after")
    assert (folder(domain), len(frames_in(base))) == (base, 4)
    settings.grids = {"density"}
    bake(domain)
    with pytest.raises(RuntimeError, match="has no velocity grid, which a retime needs"):
        press("retime", domain)
    bpy.ops.smokewalk.free(domain=domain.name)
    assert drawn(addon, domain, "loop")[1] == ["Bake first. A loop is made from a bake"]
    with pytest.raises(RuntimeError, match='"Domain" has no bake to loop'):
        press("loop", domain)


def test_a_linked_loop_repeats_and_is_never_changed(domain, tmp_path):
    job = sys.modules["smokewalk"].loop(folder(domain), tmp_path / "loop", new_folder=False)
    job.wait()
    bpy.ops.smokewalk.link_cache(domain=domain.name, directory=str(job.folder))
    assert domain.smokewalk.domain.volume.data.sequence_mode == "REPEAT"
    with pytest.raises(RuntimeError, match="Run `smokewalk retime` on it"):
        press("retime", domain)
    assert bake(domain).data.sequence_mode == "CLIP"


def test_openvdb_reads_every_grid_of_a_frame_in_between(scene, openvdb):
    add_emitter(radius=0.4, color=(1, 0, 0), fuel=1)
    domain = add_domain(resolution=10, frame_end=2)
    bake(domain)
    info = press("retime", domain)
    grids = {grid.name: grid for grid in openvdb.readAll(str(info.frame_path(2)))[0]}
    assert grids.keys() == {"density", "temperature", "velocity", "flame", "color"}
    for name, grid in grids.items():
        ours = info.read(2, name)
        theirs, stored = np.zeros_like(ours), info.read(2) > 0
        grid.copyToArray(theirs)
        assert theirs[stored].any()
        assert np.array_equal(theirs[stored], ours[stored])
    counts = [grids[name].activeVoxelCount() for name in ("density", "color", "velocity")]
    assert counts[0] < counts[1] <= counts[2]
