//! What passes between patches on the device, and how little of it comes to the host.

use std::sync::atomic::AtomicBool;

use glam::{Vec2, Vec3};
use smokewalk_core::*;

use crate::stage::*;
use crate::twins::*;

fn sparse(grid: Grid) -> Config {
    Config { extent: Extent::Sparse, ..tight(grid) }
}

fn source(name: &str, place: Vec3, radius: f32) -> Emitter {
    let ball = body(name, shapes::sphere(radius), at(place.x, place.y, place.z));
    Emitter {
        body: ball,
        velocity: Vec3::new(0.6, 0.2, 1.0),
        ..inflow(shapes::sphere(1.0), at(0.0, 0.0, 0.0))
    }
}

/// A fast emitter that leaves a diagonal trail, in a box that is flat enough to be quick.
fn trail(number: i32) -> Frame {
    let place = Vec3::new(-0.9, 0.0, -0.9) + Vec3::new(0.22, 0.0, 0.22) * number as f32;
    frame(vec![source("Source", place, 0.04)], vec![])
}

fn thin_box() -> Grid {
    Grid::fit(Vec3::new(-1.0, -0.08, -1.0), Vec3::new(1.0, 0.08, 1.0), 150).unwrap()
}

#[test]
fn patches_with_seams_match() {
    let last = assert_twins("seams", sparse(thin_box()), (0..8).map(trail));
    let has_halo = |patch: &PatchView| patch.owned() != [patch.grid().block()];
    assert!(last.patches().len() > 1 && last.patches().iter().any(has_halo));
}

#[test]
fn a_patch_matches_among_walls_that_move_in_a_gust_small() {
    // The closed ceiling falls between two coarse faces, and the sheet runs out of the patch.
    let grid = Grid::fit(Vec3::new(-1.0, -0.5, -0.6), Vec3::new(1.0, 0.5, 0.75), 32).unwrap();
    let frames = (0..4).map(|number| {
        let sheet = body("Sheet", shapes::plane(Vec2::new(9.0, 0.5)), at(0.0, 0.0, 0.2));
        let ball = body("Ball", shapes::sphere(0.15), at(0.3 - 0.05 * number as f32, 0.1, -0.2));
        let orange =
            Emitter { color: Vec3::new(1.0, 0.5, 0.0), ..source("Source", Vec3::Z * -0.3, 0.15) };
        Frame { wind: Vec3::X * (0.5 + number as f32), ..frame(vec![orange], vec![sheet, ball]) }
    });
    let closed_sides = [false, false, false, false, true, true];
    assert_twins("walls", Config { closed_sides, ..sparse(grid) }, frames);
}

#[test]
fn patches_match_in_the_plane_with_a_sink() {
    let sink = Sink {
        place: Place::Point { name: "Sink".into(), position: Vec3::X * 0.1 },
        strength: 0.02,
    };
    let disc = inflow(shapes::circle(0.08), on_plane(0.0, 0.0));
    let scene = Frame { sinks: vec![sink], ..frame(vec![disc], vec![]) };
    assert_twins(
        "2D patches",
        Config { extent: Extent::Unbounded, ..tight(plane(90)) },
        vec![scene; 5],
    );
}

#[test]
fn the_tiles_that_are_fetched_hold_all_that_a_frame_stores() {
    let [mut whole, mut tiles] = [(); 2].map(|()| Simulation::new(sparse(thin_box())).unwrap());
    for number in 0..6 {
        // The smoke leaves some tiles, whose old values must not stay on the host.
        let scene = Frame { wind: Vec3::X * 3.0, ..trail(number) };
        advance(&mut whole, &scene);
        tiles.advance_unread(&scene, &AtomicBool::new(false)).unwrap();
        tiles.fetch_smoke(&[Scalar::Density], true).unwrap();
        let block = whole.grid().block();
        let density = whole.read_scalar(Scalar::Density, block);
        assert!(tiles.read_scalar(Scalar::Density, block) == density);
        assert_eq!(tiles.peak(Scalar::Temperature), whole.temperature().largest());
        let [expected, found] = [&whole, &tiles].map(|air| air.read_velocity(block));
        for (voxel, _) in block.cells().zip(density).filter(|(_, density)| *density > 0.0) {
            let near = Block::of_cell(voxel).grown(VELOCITY_MARGIN as i32).overlap(block).unwrap();
            assert!(
                near.cells().map(|own| block.offset_of(own)).all(|at| expected[at] == found[at])
            );
        }
    }
    let Outline { state: mut saved, fields } = tiles.outline().unwrap();
    saved.extend(
        fields
            .iter()
            .map(|own| (own.key.clone(), Array::F32(tiles.read_stored(own).unwrap().to_vec()))),
    );
    assert!(saved == whole.save());
}

#[test]
fn a_sparse_step_waits_a_few_times_and_moves_no_whole_field() {
    let gpu = crate::own_gpu();
    let device = Some(smokewalk_gpu::device(&gpu));
    let mut air = Simulation::new(Config { device, ..sparse(thin_box()) }).unwrap();
    let never = AtomicBool::new(false);
    (0..8).for_each(|number| drop(air.advance_unread(&trail(number), &never).unwrap()));
    let places = |air: &Simulation| air.patches().iter().map(PatchView::grid).collect::<Vec<_>>();
    let held = Frame { duration: 0.01, ..trail(7) };
    (0..2).for_each(|_| drop(air.advance_unread(&held, &never).unwrap()));
    let (patches, before) = (places(&air), gpu.counts());
    air.advance_unread(&held, &never).unwrap();
    let after = gpu.counts();
    assert!(patches.len() > 1 && places(&air) == patches, "{patches:?}");
    let field_bytes: u64 = patches.iter().map(|grid| 4 * grid.voxels() as u64).sum();
    println!("{:?} for fields of {field_bytes} bytes", after.since(before));
    // These patches are thin, so their sides are a large share of them. A step uses nine fields.
    assert!(after.read_backs - before.read_backs <= 5);
    assert!(after.bytes_downloaded - before.bytes_downloaded < field_bytes);
}

#[test]
fn a_mover_uploads_only_what_is_near_it() {
    let gpu = crate::own_gpu();
    let device = Some(smokewalk_gpu::device(&gpu));
    let mut air =
        Simulation::new(Config { device, extent: Extent::Dense, ..config(48, false) }).unwrap();
    let scene = |x: f32| frame(vec![], vec![body("Ball", shapes::sphere(0.08), at(x, 0.0, 0.0))]);
    (0..2).for_each(|number| drop(advance(&mut air, &scene(0.02 * number as f32))));
    let before = gpu.counts();
    advance(&mut air, &scene(0.04));
    let uploaded = gpu.counts().since(before).bytes_uploaded;
    println!("{uploaded} bytes");
    assert!(uploaded < 48u64.pow(3));
}
