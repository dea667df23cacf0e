"""Where frames go, and that only frames which nothing needs are deleted."""

import shutil
from contextlib import nullcontext

import bpy
import pytest
from staging import add_domain, add_marker, bake, folder, frames_in, key, smoke


@pytest.fixture
def domain(scene):
    add_marker()
    domain = add_domain(frame_end=2)
    bake(domain)
    return domain


def test_free_deletes_the_frames_and_nothing_else(domain):
    baked = folder(domain)
    (baked / "notes.txt").write_text("mine")
    assert bpy.ops.smokewalk.free() == {"FINISHED"}
    assert [path.name for path in baked.iterdir()] == ["notes.txt"]
    assert smoke(domain, 1).is_empty
    assert domain.smokewalk.domain.volume.active_material is not None
    with pytest.raises(RuntimeError, match="no bake to free"):
        bpy.ops.smokewalk.free()


def test_free_copes_with_a_folder_that_is_gone(domain):
    shutil.rmtree(folder(domain))
    assert bpy.ops.smokewalk.free() == {"FINISHED"}
    assert domain.smokewalk.domain.volume.data.filepath == ""


def test_bakes_do_not_pile_up(domain, tmp_path):
    bake(domain)
    bake(domain)
    assert frames_in(tmp_path) == frames_in(folder(domain))


def test_the_saved_files_bake_stays_until_the_next_save(domain):
    bpy.ops.wm.save_mainfile()
    saved = folder(domain)
    bake(domain)
    assert len(frames_in(saved)) == 2
    bpy.ops.wm.save_mainfile()
    assert not frames_in(saved)
    assert len(frames_in(folder(domain))) == 2


def test_a_file_saved_under_a_new_name_leaves_the_old_files_bake(domain, tmp_path):
    bpy.ops.wm.save_mainfile()
    first = folder(domain)
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "take 2.blend"))
    bake(domain)
    bpy.ops.wm.save_mainfile()
    assert len(frames_in(first)) == 2


@pytest.mark.parametrize("with_volume", [False, True])
@pytest.mark.parametrize("linked", [False, True])
def test_a_duplicated_domain_leaves_the_originals_bake(domain, with_volume, linked):
    first = folder(domain)
    domain.smokewalk.domain.volume.select_set(with_volume)
    bpy.ops.object.duplicate(linked=linked)
    copy = bpy.context.object
    assert bake(copy) != domain.smokewalk.domain.volume
    assert folder(domain) == first != folder(copy)
    assert len(frames_in(first)) == 2


def test_a_failed_bake_keeps_the_previous_one(domain):
    first = folder(domain)
    key(domain, "scale", {1: (1, 1, 1), 6: (1, 1, 1), 7: (0, 1, 1)})
    domain.smokewalk.domain.frame_end = 8
    with pytest.raises(RuntimeError, match='Frame 7: Domain "Domain" is flat'):
        bake(domain)
    assert len(frames_in(first)) == 2
    assert len(frames_in(folder(domain))) == 6
    assert str(first) in domain.smokewalk.domain.warnings


def test_a_moved_project_keeps_its_smoke(scene, tmp_path):
    (tmp_path / "here").mkdir()
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "here" / "shot 12.blend"))
    add_marker()
    bake(add_domain("Дым/烟 #1", cache_dir="//my cache #2 {é} 'x'"))
    bpy.ops.wm.save_mainfile()
    moved = (tmp_path / "here").rename(tmp_path / "there")
    bpy.ops.wm.open_mainfile(filepath=str(moved / "shot 12.blend"))
    assert not smoke(bpy.data.objects["Дым/烟 #1"], 3).is_empty


def test_an_unsaved_file_keeps_its_bake_when_it_is_saved(addon, tmp_path):
    bpy.ops.wm.read_homefile(use_empty=True)
    add_marker()
    bake(add_domain())
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "new.blend"))
    bpy.ops.wm.revert_mainfile()
    domain = bpy.data.objects["Domain"]
    assert not folder(domain).is_relative_to(bpy.app.tempdir)
    assert not smoke(domain, 3).is_empty


@pytest.mark.parametrize("with_volume", [False, True])
def test_a_duplicated_domain_cannot_free_the_originals_bake(domain, with_volume):
    domain.smokewalk.domain.volume.select_set(with_volume)
    bpy.ops.object.duplicate(linked=True)
    with nullcontext() if with_volume else pytest.raises(RuntimeError, match="no bake to free"):
        bpy.ops.smokewalk.free(domain=bpy.context.object.name)
    assert not smoke(domain, 2).is_empty
    assert len(frames_in(folder(domain))) == 2


@pytest.mark.parametrize("spelling", ["~", "{home}"])
def test_free_in_a_home_folder_deletes_only_our_files(scene, tmp_path, monkeypatch, spelling):
    home = tmp_path / "home"
    monkeypatch.setenv("HOME", str(home))
    monkeypatch.setenv("USERPROFILE", str(home))
    names = [".profile", "frame_0001.vdb", "shot/frame_0001.vdb", "shot/bake_1/frame_0001.vdb"]
    for name in names:
        (home / name).parent.mkdir(parents=True, exist_ok=True)
        (home / name).write_text("mine")
    before = set(home.rglob("*"))
    add_marker()
    domain = add_domain(resolution=16, cache_dir=spelling.format(home=home))
    bake(domain)
    assert folder(domain).parent == home / "shot"
    bpy.ops.smokewalk.free()
    domain.smokewalk.domain.volume.data.filepath = str(home / "frame_0001.vdb")
    bpy.ops.smokewalk.free()
    assert set(home.rglob("*")) == before
    assert {(home / name).read_text() for name in names} == {"mine"}
