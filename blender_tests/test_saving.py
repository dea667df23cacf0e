"""Each saved file has bakes of its own, wherever it is saved or moved to."""

import shutil

import bpy
import pytest
from staging import (
    add_domain,
    add_marker,
    bake,
    contents,
    folder,
    frames_in,
    reopen,
    resume,
    save_as,
    smoke,
    status,
)


def _baked(**settings):
    add_marker()
    domain = add_domain(resolution=16, frame_end=2, **settings)
    bake(domain)
    return domain


def assert_whole(domain):
    assert not smoke(domain, 2).is_empty
    assert (status(domain).change, status(domain).notes) == ("", [])


def test_the_first_save_takes_the_bake_along(addon, tmp_path):
    bpy.ops.wm.read_homefile(use_empty=True)
    domain = _baked()
    unsaved = folder(domain)
    save_as(tmp_path / "here" / "new.blend")
    assert not unsaved.exists()
    domain = reopen((tmp_path / "here").rename(tmp_path / "there") / "new.blend")
    assert folder(domain).parent == tmp_path / "there" / "smokewalk_cache" / "new"
    assert_whole(domain)
    assert resume(domain) == 2


def test_unsaved_files_leave_each_others_bakes_alone(addon):
    bpy.ops.wm.read_homefile(use_empty=True)
    first = folder(_baked())
    before = contents(first)
    bpy.ops.wm.read_homefile(use_empty=True)
    add_marker((0.5, 0, 0))
    domain = add_domain(resolution=16, frame_end=2)
    assert not status(domain).can_resume
    assert resume(domain) == 0
    assert folder(domain) != first
    bpy.ops.smokewalk.free()
    assert contents(first) == before


@pytest.mark.parametrize("cache", ["relative", "absolute"])
@pytest.mark.parametrize("name", ["take 2.blend", "другой 项目/deep/shot.blend"])
@pytest.mark.parametrize("options", [{}, {"relative_remap": False}, {"copy": True}], ids=str)
def test_after_save_as_each_file_can_free_its_own_bake(scene, tmp_path, cache, name, options):
    domain = _baked(**({"cache_dir": str(tmp_path / "all")} if cache == "absolute" else {}))
    bpy.ops.wm.save_mainfile()
    first = folder(domain)
    save_as(tmp_path / name, **options)
    assert (folder(domain) == first) == ("copy" in options)
    assert_whole(domain)
    assert_whole(reopen(tmp_path / "shot.blend"))
    bpy.ops.smokewalk.free()
    assert not first.exists()
    assert_whole(reopen(tmp_path / name))
    bpy.ops.smokewalk.free()
    assert not frames_in(tmp_path)


def test_saving_a_copy_again_and_again_piles_up_nothing(scene, tmp_path):
    _baked()
    for _ in range(3):
        save_as(tmp_path / "backup.blend", copy=True)
    assert len(frames_in(tmp_path)) == 4
    assert_whole(reopen(tmp_path / "backup.blend"))


def test_a_save_that_fails_leaves_the_bake_as_it_was(scene, tmp_path):
    domain = _baked()
    before = frames_in(tmp_path)
    (tmp_path / "taken.blend@").mkdir()  # the name that Blender writes under
    with pytest.raises(RuntimeError):
        save_as(tmp_path / "taken.blend")
    assert before == frames_in(tmp_path) == frames_in(folder(domain))


def test_a_bake_that_cannot_be_copied_stays_linked(scene, tmp_path):
    domain = _baked()
    (tmp_path / "new").mkdir()
    (tmp_path / "new" / "smokewalk_cache").write_text("in the way")
    save_as(tmp_path / "new" / "shot.blend")
    assert "was not copied" in domain.smokewalk.domain.warnings
    assert_whole(reopen())


def test_a_file_copied_by_hand_cannot_free_the_originals_bake(scene, tmp_path):
    first = folder(_baked())
    bpy.ops.wm.save_mainfile()
    reopen(shutil.copy(tmp_path / "shot.blend", tmp_path / "copy.blend"))
    bpy.ops.smokewalk.free()
    bake(reopen())
    bpy.ops.wm.save_mainfile()
    assert len(frames_in(first)) == 2


def test_a_renamed_file_and_domain_keep_the_bake(scene, tmp_path):
    _baked()
    bpy.ops.wm.save_mainfile()
    domain = reopen((tmp_path / "shot.blend").rename(tmp_path / "final.blend"))
    domain.name = "../Ω: smoke?"
    bpy.ops.wm.save_mainfile()
    assert_whole(domain)
    assert resume(domain) == 2


@pytest.mark.parametrize("cache_dir", ["//", "//a b\\c", "plain", "//../up", "//كاش/🔥 %s $HOME"])
def test_any_cache_folder_moves_with_the_project(scene, tmp_path, cache_dir):
    save_as(tmp_path / "here" / "scenes" / "shot.blend")
    assert folder(_baked(cache_dir=cache_dir)).is_relative_to(tmp_path / "here")
    bpy.ops.wm.save_mainfile()
    domain = reopen((tmp_path / "here").rename(tmp_path / "there") / "scenes" / "shot.blend")
    assert_whole(domain)
    assert resume(domain) == 2
    bpy.ops.wm.save_mainfile()
    assert len(frames_in(tmp_path)) == 2
