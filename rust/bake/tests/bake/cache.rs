//! The frame loop, and what it leaves on disk.

use std::fs;
use std::path::Path;
use std::time::Duration;

use serde_json::{Value as Json, json};
use smokewalk_bake::{Bake, Destination, Error, Scene, State, free};
use tempfile::tempdir;

/// Only a hung bake takes this long.
pub const PATIENCE: Duration = Duration::from_secs(120);

fn scene(frames: i32) -> Scene {
    let text = format!(
        "version = 1
         domain = {{ low = [0, 0, 0], high = [1, 1, 1], resolution = 12, frame_start = -1, frame_end = {} }}
         emitter.source = {{ shape = 'sphere', radius = 0.2, location = [0.5, 0.5, 0.3] }}",
        frames - 2
    );
    Scene::parse(&text, Path::new(""), &[]).unwrap()
}

fn start(scene: &Scene, destination: Destination) -> Bake {
    Bake::start(scene.domain().clone(), destination, Default::default()).unwrap()
}

/// Submits up to `count` frames, and waits until they are written or the bake has ended.
pub fn advance(bake: &Bake, scene: &Scene, count: usize) {
    let goal = bake.progress().frames_done + count;
    for _ in 0..count {
        let frame = scene.frame(bake.next_frame().unwrap()).unwrap();
        assert_eq!(bake.submit(&frame, PATIENCE), Ok(true));
    }
    while bake.progress().frames_done < goal && bake.wait(Duration::from_millis(2)) == Ok(false) {}
}

fn bake(frames: i32, destination: Destination) -> Bake {
    let scene = scene(frames);
    let bake = start(&scene, destination);
    advance(&bake, &scene, frames as usize);
    assert_eq!(bake.wait(PATIENCE), Ok(true));
    bake
}

/// The names in a folder, but for the checkpoints and the lock.
fn names(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> =
        entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
    names.retain(|name| !name.ends_with(".smokewalk") && name != "smokewalk.lock");
    names.sort();
    names
}

fn manifest(folder: &Path) -> Json {
    serde_json::from_slice(&fs::read(folder.join("smokewalk.json")).unwrap()).unwrap()
}

fn edit_manifest(folder: &Path, edit: impl FnOnce(&mut Json)) {
    let mut manifest = manifest(folder);
    edit(&mut manifest);
    fs::write(folder.join("smokewalk.json"), manifest.to_string()).unwrap();
}

#[test]
fn files_count_from_one_and_the_manifest_lists_their_frames() {
    let root = tempdir().unwrap();
    let folder = root.path().join("new/дым 1");
    let bake = bake(2, Destination::Folder(&folder));
    assert_eq!(names(&folder), ["frame_0001.vdb", "frame_0002.vdb", "smokewalk.json"]);
    assert_eq!(bake.frame_path(2), folder.join("frame_0002.vdb"));
    assert_eq!((bake.progress().state, bake.next_frame()), (State::Finished, None));
    let manifest = manifest(&folder);
    assert_eq!([&manifest["version"], &manifest["state"]], [&json!(1), &json!("finished")]);
    assert_eq!(manifest["settings"]["resolution"], 12);
    let first = &manifest["frames"][0];
    assert_eq!([&first["frame"], &first["file"]], [&json!(-1), &json!("frame_0001.vdb")]);
    let extra = bake.submit(&scene(2).frame(1).unwrap(), PATIENCE);
    assert!(matches!(extra, Err(Error::Input(_))));
}

#[test]
fn a_cancelled_bake_keeps_its_frames_and_takes_no_more() {
    let (root, scene) = (tempdir().unwrap(), scene(50));
    let bake = start(&scene, Destination::Folder(root.path()));
    advance(&bake, &scene, 1);
    assert!(bake.wants_frame());
    assert_eq!(manifest(root.path())["state"], "running");
    bake.cancel();
    assert!(!bake.wants_frame());
    assert_eq!(bake.submit(&scene.frame(0).unwrap(), PATIENCE), Ok(true));
    assert_eq!(bake.wait(PATIENCE), Ok(true));
    assert_eq!((bake.progress().state, bake.progress().frames_done), (State::Cancelled, 1));
    assert_eq!(names(root.path()), ["frame_0001.vdb", "smokewalk.json"]);
}

#[test]
fn a_dropped_bake_is_cancelled() {
    let root = tempdir().unwrap();
    drop(start(&scene(50), Destination::Folder(root.path())));
    assert_eq!(manifest(root.path())["state"], "cancelled");
}

#[test]
fn a_frame_that_cannot_be_written_fails_the_bake_and_earlier_ones_stay() {
    let (root, scene) = (tempdir().unwrap(), scene(50));
    let bake = start(&scene, Destination::Folder(root.path()));
    advance(&bake, &scene, 1);
    fs::create_dir(bake.frame_path(2)).unwrap();
    advance(&bake, &scene, 1);
    let error = bake.wait(PATIENCE).unwrap_err();
    assert!(matches!(&error, Error::Bake(text) if text.starts_with("frame 0: cannot write")));
    assert_eq!(bake.submit(&scene.frame(1).unwrap(), PATIENCE), Err(error));
    assert_eq!(names(root.path()), ["frame_0001.vdb", "frame_0002.vdb", "smokewalk.json"]);
    assert_eq!(manifest(root.path())["state"], "failed");
}

#[test]
fn a_new_folder_never_has_the_name_of_a_freed_one() {
    let root = tempdir().unwrap();
    let mut seen = std::collections::HashSet::new();
    for _ in 0..20 {
        let folder = start(&scene(1), Destination::NewFolderIn(root.path())).folder().to_owned();
        assert_eq!(free(&folder), Ok(0));
        assert_eq!(fs::read_dir(root.path()).unwrap().count(), 0);
        assert!(seen.insert(folder));
    }
}

#[test]
fn free_leaves_every_file_that_the_bake_did_not_write() {
    let root = tempdir().unwrap();
    let folder = bake(2, Destination::NewFolderIn(root.path())).folder().to_owned();
    let others = ["frame_0003.vdb", "notes.txt"];
    others.iter().for_each(|name| fs::write(folder.join(name), "mine").unwrap());
    edit_manifest(&folder, |manifest| manifest["frames"][0]["file"] = json!("notes.txt"));
    assert_eq!(free(&folder), Ok(2));
    assert_eq!(names(&folder), others);
    assert_eq!(free(&folder), Ok(0));
    assert_eq!(free(&folder.join("gone")), Ok(0));
    assert_eq!(names(&folder), others);
}

#[test]
fn free_clears_up_after_a_kill_and_leaves_a_folder_that_the_user_named() {
    let root = tempdir().unwrap();
    bake(2, Destination::Folder(root.path()));
    edit_manifest(root.path(), |manifest| {
        manifest["state"] = json!("running");
        manifest["frames"].as_array_mut().unwrap().pop();
    });
    fs::write(root.path().join("smokewalk.json.part"), "{").unwrap();
    assert_eq!(free(root.path()), Ok(2));
    assert_eq!(fs::read_dir(root.path()).unwrap().count(), 0);
}

#[test]
fn nothing_is_deleted_on_the_word_of_a_newer_or_damaged_manifest() {
    let root = tempdir().unwrap();
    bake(1, Destination::Folder(root.path()));
    edit_manifest(root.path(), |manifest| manifest["version"] = json!(2));
    assert!(free(root.path()).unwrap_err().to_string().contains("newer Smokewalk"));
    fs::write(root.path().join("smokewalk.json"), "{").unwrap();
    assert!(free(root.path()).unwrap_err().to_string().contains("is damaged"));
    assert_eq!(names(root.path()), ["frame_0001.vdb", "smokewalk.json"]);
}

#[test]
fn a_bake_replaces_an_earlier_one_but_not_a_stranger() {
    let root = tempdir().unwrap();
    bake(3, Destination::Folder(root.path()));
    bake(1, Destination::Folder(root.path()));
    assert_eq!(names(root.path()), ["frame_0001.vdb", "smokewalk.json"]);

    fs::write(root.path().join("frame_0002.vdb"), "mine").unwrap();
    let refused = Bake::start(
        scene(2).domain().clone(),
        Destination::Folder(root.path()),
        Default::default(),
    );
    assert!(refused.err().unwrap().to_string().contains("frame_0002.vdb\" is in the way"));
    assert_eq!(names(root.path()), ["frame_0001.vdb", "frame_0002.vdb", "smokewalk.json"]);
}
