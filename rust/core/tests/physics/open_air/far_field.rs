//! The coarse levels carry the pressure and the flow to any distance.

use std::f32::consts::{PI, TAU};

use glam::Vec3;
use smokewalk_core::*;

use super::*;
use crate::sinks::point;

#[test]
fn a_steady_sink_or_source_is_exact_wherever_it_stands_in_a_sparse_box() {
    let cases = [
        (grid(64), Vec3::new(0.9, -0.85, 0.9), 1.0),
        (plane(128), Vec3::new(0.6, 0.0, 0.6), -1.0),
        (grid(64), Vec3::ZERO, -1.0),
        (grid(62), Vec3::new(0.97, 0.0, 0.3), 1.0),
    ];
    for &(grid, place, strength) in &cases[..sized(4, 1)] {
        // Without an emitter, so small a box would be simulated whole.
        let shape = if grid.planar { shapes::circle(0.05) } else { shapes::sphere(0.05) };
        let smoke =
            cold(inflow(shape, at(place.x * 0.9, place.y * 0.9, place.z * 0.9) * grid.embedding()));
        let smoke = Emitter { density: 0.0, ..smoke };
        let scene =
            Frame { sinks: vec![point("Sink", place, strength)], ..frame(vec![smoke], vec![]) };
        let air =
            run(Config { grid, extent: Extent::Sparse, ..config(1, false) }, sized(96, 6), |_| {
                scene.clone()
            });
        let exact = |at: Vec3| {
            let (towards, r) = (place - at).normalize_and_length();
            towards * strength / if grid.planar { 2.0 * PI * r } else { 4.0 * PI * r * r }
        };
        let voxels = centres(grid).into_iter().zip(velocity(&air));
        let outside = voxels.filter(|(at, _)| at.distance(place) > 10.0 * grid.voxel_size);
        let error = rms(outside.map(|(at, found)| (found - exact(at)) / exact(at).length()));
        println!("a sink of {strength} at {place} is {error:.4} off, with {:?}", air.usage());
        assert!(error < 0.025 && air.usage().active_voxels < grid.voxels() as u64 / 2);
    }
}

#[test]
fn a_sink_draws_in_a_puff_across_three_metres_of_empty_air() {
    let (strength, frames) = (sized(20.0, 80.0), sized(97, 25));
    let sinks = vec![point("Sink", Vec3::X * 3.0, strength)];
    let scene = Frame { sinks, ..frame(vec![cold_puff("Puff", 0.35, Vec3::ZERO)], vec![]) };
    let air = run(unbounded(0.05), frames, |_| scene.clone());
    // The volume within each sphere round the sink falls at the sink's strength.
    let exact = 3.0 - (27.0 - 3.0 * strength * (frames - 1) as f32 / 24.0 / (4.0 * PI)).cbrt();
    let error = centre(&air).x as f32 / exact - 1.0;
    println!("the puff has come {exact:.3} m, to {error:.4}, in {} patches", air.patches().len());
    assert!(error.abs() < 0.05);
    assert_eq!(run(unbounded(0.05), 1, |_| scene.clone()).patches().len(), 2);
}

/// A ring of puffs round the z axis, which rises.
fn ring(name: &str, centre: Vec3, vorticity: f32) -> impl Iterator<Item = Emitter> {
    (0..32).map(move |index| {
        let (sin, cos) = (TAU * index as f32 / 32.0).sin_cos();
        let puff =
            cold_puff(&format!("{name} {index}"), 0.075, centre + Vec3::new(cos, sin, 0.0) * 0.22);
        Emitter { vorticity: Vec3::new(-sin, cos, 0.0) * vorticity, ..puff }
    })
}

#[test]
fn a_ring_keeps_its_energy_with_or_without_smoke() {
    let grid = Grid::fit(Vec3::new(-0.6, -0.6, 0.0), Vec3::new(0.6, 0.6, 4.0), 160).unwrap();
    for density in [1.0, 0.0].into_iter().take(sized(2, 1)) {
        let scene = frame(
            ring("Ring", Vec3::Z * 0.5, 20.0).map(|puff| Emitter { density, ..puff }).collect(),
            vec![],
        );
        let config = Config { grid, extent: Extent::Unbounded, ..config(1, false) };
        let [first, last] =
            [1, sized(97, 9)].map(|frames| run(config.clone(), frames, |_| scene.clone()));
        let kept = (rms(velocity(&last)) / rms(velocity(&first))).powi(2);
        println!(
            "a ring of density {density} keeps {kept:.3} of its energy, with {:?}",
            last.usage()
        );
        assert!((0.65..1.0).contains(&kept));
    }
}

#[test]
fn two_rings_act_on_each_other_as_they_do_in_a_dense_box() {
    let (lower, upper) = (Vec3::Z * -0.7, Vec3::Z * 0.7);
    let scene = |has_other: bool| {
        let other = ring("Upper", upper, -20.0).filter(move |_| has_other);
        frame(ring("Lower", lower, 20.0).chain(other).collect(), vec![])
    };
    let [dense, sparse] = [Extent::Dense, Extent::Sparse].map(|extent| {
        let config = in_box(extent, Vec3::new(1.0, 1.0, 1.4), sized(0.025, 0.04));
        [false, true].map(|has_other| {
            let air = run(config.clone(), sized(20, 6), |_| scene(has_other));
            centre_of(&air, |point| point.z < 0.0 || !has_other).z - f64::from(lower.z)
        })
    });
    let [wanted, found] = [dense, sparse].map(|[alone, together]| alone - together);
    println!(
        "a ring rises {dense:.4?} alone and opposed in a dense box, and {sparse:.4?} in a sparse one"
    );
    assert!((sparse[1] / dense[1] - 1.0).abs() < 0.01 && (found / wanted - 1.0).abs() < 0.05);
}

#[test]
fn a_distant_mover_pushes_the_smoke() {
    let (radius, speed, frames) = (0.5, 1.0, sized(13, 7));
    let mesh = std::sync::Arc::new(shapes::sphere(radius));
    let scene = |number: usize| {
        let mover = body("Ball", mesh.clone(), at(2.0 - speed * number as f32 / 24.0, 0.0, 0.0));
        frame(vec![cold_puff("Puff", 0.15, Vec3::ZERO)], vec![mover])
    };
    let air = run(unbounded(0.025), frames, scene);
    // Ahead of a ball the air moves at its speed times (a/r)³.
    let exact = -speed * (radius / (2.0 - speed * (frames - 1) as f32 / 24.0)).powi(3);
    let found = air.read_velocity(Block::of_cell(glam::IVec3::splat(2)))[0].x;
    println!("a distant ball moves the air at {found:.5} for {exact:.5}, with {:?}", air.usage());
    assert!((found / exact - 1.0).abs() < 0.1 && air.patches().len() == 1);
}
