//! Feeds each reader good files that have been damaged at random. It may refuse them, but may not
//! panic. `SMOKEWALK_FUZZ_ROUNDS` and `SMOKEWALK_FUZZ_SEED` make a longer or another run.

use std::fs;
use std::io::{Read, Write};
use std::path::Path;

use lz4_flex::frame::{FrameDecoder, FrameEncoder};
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};
use serde_json::{Value as Json, json};
use smokewalk_bake::{
    Bake, BakeOptions, CacheInfo, Destination, JobWriter, Resume, Scene, load_mesh,
};
use tempfile::{TempDir, tempdir};

use crate::cache::{PATIENCE, advance};
use crate::features::SPLIT_PLY;
use crate::mesh_files::{OBJ, OUTLINE, binary_ply, binary_stl, text_ply, text_stl};

const SCENE_3D: &str = "version = 1
fps = 24
gravity = [0, 0, -9]
[domain]
low = [0, 0, 0]
high = [1, 1, 1]
resolution = 8
frame_end = 2
checkpoint_interval = 1
keyframes = [{ frame = 1, wind = [0, 0, 0] }, { frame = 3, wind = [1, 0, 0] }]
[emitter.source]
shape = 'box'
size = [0.4, 0.3, 0.3]
mode = 'ONCE'
location = [0.5, 0.5, 0.3]
[obstacle.lid]
shape = 'box'
keyframes = [
    { frame = 1, scale = 0.5, interpolation = 'smooth' },
    { frame = 4, scale = [1, 0.5, 0.5], rotation = [0, 0, 90] },
]
[sink.drain]
location = [0.8, 0.8, 0.8]
";
const SCENE_2D: &str = "version = 1
domain = { low = [0, 0], high = [1, 1], resolution = 8, frame_end = 2, checkpoint_interval = 1, \
advection = 'PIC_FLIP', closed_sides = [true, true, false, false] }
emitter.a = { shape = 'outline', points = [[0, 0], [1, 0], [0, 1]], closed = true, vorticity = 2 }
obstacle.b = { shape = 'polygon', corners = 5, radius = 0.2, rotation = 10 }
";
const FEATURES: &str = "version = 1
domain = { low = [0, 0, 0], high = [1, 1, 1], resolution = 8, frame_end = 2, time_scale = 0.5, \
checkpoint_interval = 1, turbulence = 1 }
emitter.a = { shape = 'plane', mask = [0, 1, 1, 1], texture = [[[1, 0]], [[0, 1]]], fuel = 1 }
emitter.b = { points = [[0.5, 0.5, 0.5]], velocities = [[1, 0, 0]], radii = [0.2], color = [1, 0, 0] }
outflow.c = { shape = 'box', size = 0.2 }
guide.d = { shape = 'box', keyframes = [{ frame = 1, scale = 1 }, { frame = 2, scale = 0.9 }] }
force.e = { kind = 'VORTEX', falloff = 'CONE', radial_max = 30, rotation = [0, 90, 0] }
";
const WORDS: [&[u8]; 20] = [
    b"0",
    b"-1",
    b"nan",
    b"-inf",
    b"1e38",
    b"1e-45",
    b"2147483647",
    b"-2147483648",
    b"4294967296",
    b"99999999999999999999",
    b"[]",
    b"[1, 2]",
    b"{}",
    b"true",
    b"null",
    b"\"\"",
    b"\n",
    b" ",
    b"\xff\xfe",
    b"\xd0\xb4",
];
/// Counts and offsets at their limits, and the bits of a NaN, an infinity and a huge float.
const NUMBERS: [u32; 8] = [0, 1, 255, 1 << 31, u32::MAX, 0x7fc0_0000, 0x7f80_0000, 0x7f00_0000];

fn mutate(bytes: &mut Vec<u8>, [kind, place, other]: [usize; 3]) {
    // Half the changes fall near the ends, where headers and the small arrays are.
    let near = (place / 4) % bytes.len().clamp(1, 700);
    let start = [near, bytes.len().saturating_sub(near + 1), place / 4, place / 4][place % 4];
    let start = start % bytes.len().max(1);
    let end = bytes.len().min(start + 1 + other % 12);
    let is_in_word = |byte: &&u8| byte.is_ascii_alphanumeric() || b".-".contains(byte);
    let word = start - bytes[..start].iter().rev().take_while(is_in_word).count()
        ..start + bytes[start..].iter().take_while(is_in_word).count();
    let (range, new) = match kind % 12 {
        0 => (start..bytes.len(), Vec::new()),
        1 => (start..end, Vec::new()),
        2 => (start..start, bytes.iter().skip(other % (start + 1)).take(40).copied().collect()),
        3..=5 => (word, WORDS[other % WORDS.len()].to_vec()),
        6..=8 => (start..bytes.len().min(start + 4), NUMBERS[other % 8].to_le_bytes().to_vec()),
        _ => (start..end.min(start + 1), vec![bytes.get(start).unwrap_or(&0) ^ 1 << (other % 8)]),
    };
    bytes.splice(range, new);
}

/// `read` gets the index of a good file and its damaged bytes, and says whether it took them.
/// One round of a reader with `cost` 1 takes well under a millisecond.
fn fuzz(
    name: &str,
    cost: u32,
    good: &[Vec<u8>],
    read: impl Fn(usize, &[u8]) -> Result<(), String>,
) {
    let variable =
        |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let cases = variable("SMOKEWALK_FUZZ_ROUNDS", 1_000) / cost;
    let rng_seed = RngSeed::Fixed(variable("SMOKEWALK_FUZZ_SEED", 0).into());
    let config =
        ProptestConfig { cases, rng_seed, failure_persistence: None, ..Default::default() };
    good.iter().enumerate().for_each(|(index, bytes)| assert_eq!(read(index, bytes), Ok(())));
    let taken = std::cell::Cell::new(0);
    let damage = (0..good.len(), prop::collection::vec(any::<[usize; 3]>(), 1..4));
    let outcome = TestRunner::new(config).run(&damage, |(index, changes)| {
        let mut bytes = good[index].clone();
        changes.into_iter().for_each(|change| mutate(&mut bytes, change));
        match read(index, &bytes) {
            Ok(()) => taken.set(taken.get() + 1),
            // The crate reports a panic that it has caught in these words.
            Err(message) => prop_assert!(!message.contains("a bug of its own"), "{message}"),
        }
        Ok(())
    });
    outcome.unwrap();
    println!("{name}: {cases} damaged files, of which {} could still be read", taken.get());
    assert!((1..cases).contains(&taken.get()), "the damage is all too slight or all too great");
}

fn text<T>(outcome: Result<T, impl ToString>) -> Result<T, String> {
    outcome.map_err(|error| error.to_string())
}

fn baked(text: &str) -> (Scene, TempDir) {
    let (scene, folder) = (Scene::parse(text, Path::new(""), &[]).unwrap(), tempdir().unwrap());
    let destination = Destination::Folder(folder.path());
    let bake = Bake::start(scene.domain().clone(), destination, Default::default()).unwrap();
    advance(&bake, &scene, 2);
    assert_eq!(bake.wait(PATIENCE), Ok(true));
    (scene, folder)
}

fn compare(scene: &Scene, folder: &Path) -> smokewalk_bake::Result<Resume> {
    let mut resume = Resume::new(scene.domain(), folder)?;
    while let Some(number) = resume.next_frame() {
        resume.submit(&scene.frame(number)?)?;
    }
    Ok(resume)
}

#[test]
fn scene_files() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("a.toml");
    fuzz("scene files", 1, &[SCENE_3D, SCENE_2D, FEATURES].map(Vec::from), |_, bytes| {
        fs::write(&path, bytes).unwrap();
        let scene = text(Scene::load(&path, &[]))?;
        text(scene.estimate())?;
        text(scene.frame(2).and_then(|frame| frame.resolve(scene.domain())).map(drop))
    });
}

#[test]
fn mesh_files() {
    let folder = tempdir().unwrap();
    let concave = format!("{OBJ}v 3 0 0\nv 3 3 0\nv 2 1 0\nv 0 3 0\nf 1/1/1 -4 -3 -2 -1\n");
    for (name, good) in [
        ("a.obj", vec![concave.into(), OUTLINE.into()]),
        ("a.stl", vec![text_stl().into(), binary_stl()]),
        ("a.ply", vec![text_ply().into(), binary_ply(false), binary_ply(true)]),
    ] {
        let path = folder.path().join(name);
        fuzz(name, 1, &good, |_, bytes| {
            fs::write(&path, bytes).unwrap();
            text(load_mesh(&path).map(drop))
        });
    }
}

#[test]
fn vertex_properties() {
    let folder = tempdir().unwrap();
    let scene = "version = 1\ndomain = { low = [0, 0, 0], high = [1, 1, 1] }
        emitter.a = { mesh = 'a.ply', mask = 'heat' }
        emitter.b = { points = 'a.ply', radii = 'red', velocities = ['x', 'y', 'heat'] }";
    fuzz("vertex properties", 1, &[SPLIT_PLY.into()], |_, bytes| {
        fs::write(folder.path().join("a.ply"), bytes).unwrap();
        text(Scene::parse(scene, folder.path(), &[]).map(drop))
    });
}

/// The damage goes under the checksums, into a job's index or the record of its second frame.
#[test]
fn jobs() {
    const KEYS: [&str; 4] = ["start", "packed_bytes", "bytes", "hash"];
    let folder = tempdir().unwrap();
    let path = folder.path().join("a.smokejob");
    let scene = Scene::parse(FEATURES, Path::new(""), &[]).unwrap();
    let mut writer = JobWriter::new(&path, scene.domain()).unwrap();
    (1..=2).for_each(|number| writer.add(&scene.frame(number).unwrap()).unwrap());
    writer.finish().unwrap();

    let whole = fs::read(&path).unwrap();
    let unpack = |[start, packed, bytes, _]: [u64; 4]| {
        let packed = &whole[start as usize..][..packed as usize];
        lz4_flex::block::decompress(packed, bytes as usize).unwrap()
    };
    let append = |file: &mut Vec<u8>, content: &[u8]| {
        let (start, packed) = (file.len(), lz4_flex::block::compress(content));
        file.extend(&packed);
        let hash = twox_hash::XxHash3_64::oneshot(content);
        [start as u64, packed.len() as u64, content.len() as u64, hash]
    };
    let footer = whole[whole.len() - 32..].as_chunks().0;
    let index = unpack([0, 1, 2, 3].map(|i| u64::from_le_bytes(footer[i])));
    let parsed: Json = serde_json::from_slice(&index).unwrap();
    let frame = unpack(KEYS.map(|key| parsed["frames"][1][key].as_u64().unwrap()));
    fuzz("jobs", 2, &[index, frame], |which, content| {
        let (mut file, mut index) = (whole.clone(), parsed.clone());
        let mut last = append(&mut file, content);
        if which == 1 {
            index["frames"][1] = KEYS.into_iter().zip(last.map(|n| json!(n))).collect();
            last = append(&mut file, index.to_string().as_bytes());
        }
        fs::write(&path, [&file, last.map(u64::to_le_bytes).as_flattened()].concat()).unwrap();
        let scene = text(Scene::load(&path, &[("emitter.b.rate".into(), 1.into())]))?;
        text(scene.estimate())?;
        text(scene.frame(2).and_then(|frame| frame.resolve(scene.domain())).map(drop))
    });
}

#[test]
fn manifests() {
    let bakes = [SCENE_3D, SCENE_2D].map(baked);
    let path = |index: usize| bakes[index].1.path().join("smokewalk.json");
    fuzz("manifests", 1, &[0, 1].map(|index| fs::read(path(index)).unwrap()), |index, bytes| {
        fs::write(path(index), bytes).unwrap();
        let (scene, folder) = &bakes[index];
        let info = text(CacheInfo::read(folder.path()))?.unwrap();
        let _ = (info.damaged(), info.disk_bytes(), info.checkpoints(), info.frames_total());
        text(compare(scene, folder.path()))?;
        text(info.voxels(1, "velocity").map(drop))
    });
}

#[test]
fn frames() {
    let full = SCENE_3D.replace("[domain]", "[domain]\nprecision = 'FULL'");
    let frame = |text| fs::read(baked(text).1.path().join("frame_0002.vdb")).unwrap();
    fuzz("frames", 1, &[frame(SCENE_3D), frame(&full)], |_, bytes| {
        let read = |grid| text(smokewalk_vdb::read(bytes, grid, |_, _| ()));
        ["density", "temperature", "velocity"].into_iter().try_for_each(read)
    });
}

/// The damage goes under the checksums, so that it reaches the header and the solver's checks.
#[test]
fn checkpoints() {
    const MAGIC: &[u8] = b"Smokewalk state 2\n";
    let bakes = [SCENE_3D, SCENE_2D, FEATURES].map(baked);
    let path = |index: usize| bakes[index].1.path().join("checkpoint_0001.smokewalk");
    let good = [0, 1, 2].map(|index| {
        fs::remove_file(bakes[index].1.path().join("frame_0002.vdb")).unwrap();
        let (file, mut content) = (fs::read(path(index)).unwrap(), Vec::new());
        FrameDecoder::new(&file[MAGIC.len()..]).read_to_end(&mut content).unwrap();
        content
    });
    fuzz("checkpoints", 10, &good, |index, content| {
        let mut encoder = FrameEncoder::new(MAGIC.to_vec());
        encoder.write_all(content).unwrap();
        fs::write(path(index), encoder.finish().unwrap()).unwrap();
        let ((scene, folder), out) = (&bakes[index], tempdir().unwrap());
        let resume = compare(scene, folder.path()).unwrap();
        let options = BakeOptions { resume: Some(&resume), ..Default::default() };
        let bake = Bake::start(scene.domain().clone(), Destination::Folder(out.path()), options);
        let bake = bake.unwrap();
        if bake.progress().frames_reused == 0 {
            return Err(bake.progress().warnings.concat());
        }
        text(bake.submit(&scene.frame(2).unwrap(), PATIENCE))?;
        assert!(text(bake.wait(PATIENCE))?, "the bake hangs");
        Ok(())
    });
}
