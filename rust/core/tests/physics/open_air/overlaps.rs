//! Round a long slanting trail the first coarse level is several patches, which act as one.

use glam::{Affine3A, Vec2, Vec3};
use smokewalk_core::*;

use super::*;
use crate::sinks::point;

const SIDE: usize = 1792;
/// Between two sources, in voxels. No patch may cut a source, so they must leave room for cuts.
const SPACING: f32 = 64.0;
const VOXEL: f32 = 2.0 / SIDE as f32;

/// The place that is so many voxels up the diagonal from the middle.
fn along(voxels: f32) -> Affine3A {
    on_plane(voxels * VOXEL, voxels * VOXEL)
}

/// Small sources all along the diagonal.
fn row(emitter: impl Fn(Emitter) -> Emitter) -> Frame {
    let source = |place: i32| {
        let pose = along(SPACING * place as f32);
        let own = inflow(shapes::circle(4.0 * VOXEL), pose);
        let body = body(&place.to_string(), shapes::circle(4.0 * VOXEL), pose);
        emitter(Emitter { body, temperature: 0.02, swirl: 0.0, ..own })
    };
    frame((-13..=13).map(source).collect(), vec![])
}

fn first_coarse_patches(state: &State) -> usize {
    let Array::U32(depths) = &state["patches/depths"] else {
        panic!("the depths are whole numbers")
    };
    depths.iter().filter(|&&depth| depth == 1).count()
}

/// How far the velocity in the smoke is from that in a dense box, as a share of that.
fn error(scene: &Frame) -> f32 {
    let config = Config { extent: Extent::Sparse, grid: plane(SIDE), ..config(1, false) };
    // The dense box is too large for some GPUs.
    let configs = [Config { extent: Extent::Dense, device: None, ..config.clone() }, config];
    let [dense, sparse] = configs.map(|config| run(config, sized(6, 2), |_| scene.clone()));
    let count = first_coarse_patches(&sparse.save());
    assert!(count > 1, "{count}");
    let pairs = velocity(&dense).into_iter().zip(velocity(&sparse)).zip(dense.density().to_vec());
    let pairs: Vec<_> =
        pairs.filter(|&(_, density)| density > 0.01).map(|(pair, _)| pair).collect();
    let error = rms(pairs.iter().map(|&(a, b)| a - b)) / rms(pairs.iter().map(|&(a, _)| a));
    println!("with {count} coarse patches, the air is {error:.4} off");
    error
}

#[test]
fn a_row_of_plumes_rises_as_it_does_in_a_dense_box() {
    assert!(error(&row(|own| own)) < 0.007);
}

#[test]
fn sources_of_air_and_sinks_reach_across_the_seams() {
    let sink = |place: i32| {
        let place = along(2.0 * SPACING * place as f32 + 16.0).translation;
        point(&place.to_string(), Vec3::from(place), 2e-4)
    };
    let blowing = row(|own| Emitter { normal_velocity: 4.0 * VOXEL, ..cold(own) });
    assert!(error(&Frame { sinks: (-6..7).map(sink).collect(), ..blowing }) < 0.007);
}

#[test]
fn walls_with_gaps_that_the_coarse_levels_lack_may_lie_on_the_seams() {
    let plate = |place: i32| {
        let pose = along(SPACING * (place / 2 - 13) as f32)
            * Affine3A::from_translation(
                Vec3::new((place % 2) as f32 * 13.0 - 6.5, 9.0, 0.0) * VOXEL,
            );
        body(&place.to_string(), shapes::rectangle(Vec2::new(11.5, 5.0) * VOXEL), pose)
    };
    assert!(error(&Frame { obstacles: (0..54).map(plate).collect(), ..row(|own| own) }) < 0.007);
}

#[test]
fn a_simulation_goes_on_from_its_state_with_the_same_voxels() {
    let config = Config { extent: Extent::Sparse, grid: plane(SIDE), ..config(1, false) };
    let scene = row(|own| own);
    let mut straight = run(config.clone(), 2, |_| scene.clone());
    let mut resumed = Simulation::restore(config, straight.save()).unwrap();
    let [wanted, found] = [&mut straight, &mut resumed].map(|air| {
        advance(air, &scene);
        air.save()
    });
    assert!(first_coarse_patches(&wanted) > 1 && wanted == found);
}
