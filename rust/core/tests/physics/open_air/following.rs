//! The fine voxels follow the smoke, which goes where it would in a dense box and is never lost.

use glam::{DVec3, Vec3};
use smokewalk_core::*;

use super::*;

fn plume(place: Vec3) -> Emitter {
    ball(&place.to_string(), 0.15, place)
}

#[test]
fn a_plume_takes_the_same_path_and_voxels_in_a_box_64_times_as_large() {
    let (snug, voxel) = (Vec3::new(0.64, 0.64, 1.28), 0.04);
    let bake = |extent, size: f32, swirl| {
        let scene = frame(vec![Emitter { swirl, ..plume(Vec3::Z * -0.9) }], vec![]);
        run(in_box(extent, snug * size, voxel), sized(28, 8), |_| scene.clone())
    };
    let [small, large] = [1.0, 4.0].map(|size| bake(Extent::Sparse, size, 1.0));
    let [dense, smooth] =
        [(Extent::Dense, 1.0), (Extent::Sparse, 4.0)].map(|(extent, size)| bake(extent, size, 0.0));
    let gaps = [(&small, &large), (&dense, &smooth)]
        .map(|(a, b)| centre(a).distance(centre(b)) / f64::from(voxel));
    let bytes = large.usage().bytes as f64 / small.usage().bytes as f64;
    println!(
        "in the large box the plume is {gaps:.3?} voxels from the sparse and the dense one, in {bytes:.2} times the memory"
    );
    assert!(gaps.iter().all(|&gap| gap < 0.2) && bytes < 1.5);
}

#[test]
fn two_plumes_far_apart_take_what_they_take_side_by_side() {
    let [near, far] = [Vec3::X * 0.6, Vec3::ONE * 60.0 / 3f32.sqrt()].map(|other| {
        let scene = frame(vec![plume(Vec3::ZERO), plume(other)], vec![]);
        run(unbounded(0.03), sized(24, 4), |_| scene.clone())
    });
    let ratio = far.usage().bytes as f64 / near.usage().bytes as f64;
    println!("two plumes 60 m apart take {ratio:.2} times the memory: {:?}", far.usage());
    assert!((total(&far, Scalar::Density) / total(&near, Scalar::Density) - 1.0).abs() < 0.01);
    assert!(far.usage().active_voxels < 2 * near.usage().active_voxels);
}

#[test]
fn a_puff_leaves_a_tiny_box_on_the_wind_whole() {
    let (wind, frames) = (Vec3::new(1.5, -0.7, 0.0), sized(48, 12));
    let warm = Emitter {
        temperature: 0.3,
        color: Vec3::new(1.0, 0.5, 0.2),
        ..cold_puff("Puff", 0.2, Vec3::ZERO)
    };
    let scene = Frame { wind, ..frame(vec![warm], vec![]) };
    let first = run(unbounded(0.05), 1, |_| scene.clone());
    let air = run(unbounded(0.05), frames, |_| scene.clone());
    let grid = Grid::fit(Vec3::new(-0.6, -2.2, -0.8), Vec3::new(3.8, 0.6, 2.0), 88).unwrap();
    let dense =
        run(Config { extent: Extent::Dense, grid, ..config(1, false) }, frames, |_| scene.clone());
    let drifts = [Scalar::Density, Scalar::Temperature, Scalar::Blue]
        .map(|own| total(&air, own) / total(&first, own) - 1.0);
    let gap = centre(&air).distance(centre(&dense)) / centre(&dense).length();
    println!(
        "the puff's smoke, heat and tint change by {drifts:?}, and it is {gap:.4} off its way"
    );
    assert!(drifts.iter().all(|drift| drift.abs() < 3e-6) && gap < 0.002);
}

#[test]
fn a_diagonal_trail_takes_few_voxels_and_shows_no_seam() {
    let (voxel, frames) = (0.02, sized(24, 16));
    let scene = |number: usize| {
        let place = Vec3::splat(-1.0 + 2.0 * number as f32 / 23.0);
        frame(vec![Emitter { temperature: 0.3, swirl: 0.0, ..ball("Torch", 0.07, place) }], vec![])
    };
    let [dense, sparse] = [Extent::Dense, Extent::Sparse]
        .map(|extent| run(in_box(extent, Vec3::splat(1.28), voxel), frames, scene));
    let [wanted, found] = [&dense, &sparse].map(|air| air.density().to_vec());
    let error = wanted.iter().zip(&found).map(|(a, b)| (a - b).abs()).sum::<f32>()
        / wanted.iter().sum::<f32>();
    let drift = total(&sparse, Scalar::Density) / total(&dense, Scalar::Density) - 1.0;
    let share = sparse.usage().active_voxels as f32 / dense.usage().active_voxels as f32;
    println!(
        "a trail in {} patches and {share:.3} of the box is {error:.4} off, with {drift:.1e} more smoke",
        sparse.patches().len()
    );
    assert!(sparse.patches().len() > 1 && share < 0.35);
    assert!(error < 0.015 && drift.abs() < 2e-6);
}

#[test]
fn smoke_that_is_kilometres_away_keeps_its_precision() {
    let [near, far] = [0.0, 4096.0].map(|x| {
        let scene =
            frame(vec![Emitter { swirl: 0.0, ..ball("Source", 0.125, Vec3::X * x) }], vec![]);
        centre(&run(unbounded(1.0 / 32.0), sized(12, 3), |_| scene.clone()))
            - DVec3::X * f64::from(x)
    });
    println!("a plume 4 km away is {:.1e} m from one at the origin", near.distance(far));
    assert!(near.distance(far) < 1e-5);
}

#[test]
fn smoke_that_has_dissolved_gives_its_voxels_back() {
    let reactions = Reactions { dissolve: 12.0, ..Reactions::default() };
    let scene = Frame { reactions, ..frame(vec![cold_puff("Puff", 0.5, Vec3::ZERO)], vec![]) };
    let [early, late] =
        [2, 36].map(|frames| run(unbounded(0.05), frames, |_| scene.clone()).usage().active_voxels);
    assert!(early > 8000 && late <= 512, "{early} and then {late}");
}

#[test]
fn smoke_that_outgrows_the_memory_stops_the_simulation() {
    let mut air = Simulation::new(unbounded(0.05)).unwrap();
    air.set_memory_limit(|_| 1 << 26);
    let scene = frame(vec![cold_puff("Puff", 40.0, Vec3::ZERO)], vec![]);
    let outcome = air.advance(&scene, &Default::default());
    assert!(
        matches!(outcome, Err(Error::OutOfMemory { needed }) if needed > 1 << 26),
        "{outcome:?}"
    );
}

#[test]
fn only_the_cached_method_on_the_grid_is_unbounded() {
    let config = Config { advection: Advection::Particles { blend: 0.9 }, ..unbounded(0.05) };
    assert!(
        matches!(Simulation::new(config), Err(Error::Invalid(text)) if text.contains("unbounded"))
    );
}
