//! Guiding by an object's motion, and by another bake.

use std::sync::Arc;

use glam::{Affine3A, Vec2, Vec3};
use smokewalk_core::*;

use crate::forces::{fog, on, run, turbulent};
use crate::stage::*;

fn guided_by(mesh: Mesh, transform: Affine3A, distance: f32, velocity_factor: f32) -> Frame {
    let guide =
        Guide { body: body("Hand", mesh, transform), strength: 6.0, distance, velocity_factor };
    Frame { forces: Forces { guides: vec![guide], ..Forces::default() }, ..frame(vec![], vec![]) }
}

/// The mean rate at which the air turns about the origin of the plane, between two radii.
fn turning(air: &Simulation, radii: std::ops::Range<f32>) -> f32 {
    let all = centres(air.grid()).into_iter().zip(velocity(air));
    let ring = all.filter(|(point, _)| radii.contains(&point.length()));
    let rates: Vec<_> = ring.map(|(p, u)| (p.x * u.z - p.z * u.x) / p.length_squared()).collect();
    rates.iter().sum::<f32>() / rates.len() as f32
}

#[test]
fn a_turning_guide_brings_the_air_to_its_speed_and_lets_go_over_its_distance() {
    for (fps, factor, deforms) in [(12, 1.0, false), (48, -2.0, false), (48, 1.0, true)] {
        let mut air = on(plane(48));
        for number in 0..=fps / 4 {
            let (turn, disc) =
                (Affine3A::from_rotation_z(0.5 * number as f32 / fps as f32), shapes::circle(0.4));
            let scene = if deforms {
                let corners = (0..48)
                    .map(|i| Vec2::from_angle(i as f32 * std::f32::consts::TAU / 48.0) * 0.4);
                let corners: Vec<_> =
                    corners.map(|p| turn.transform_point3(p.extend(0.0)).truncate()).collect();
                guided_by(shapes::closed_outline(&corners), on_plane(0.0, 0.0), 0.3, factor)
            } else {
                guided_by(disc, on_plane(0.0, 0.0) * turn, 0.3, factor)
            };
            advance(&mut air, &Frame { duration: 1.0 / fps as f32, ..scene });
        }
        // Halfway out it holds half as firmly, to the speed of its rim.
        let expected = [1.0 - (-1.5f32).exp(), (1.0 - (-0.75f32).exp()) * 0.4 / 0.55, 0.0];
        let found =
            [0.1..0.3, 0.53..0.57, 0.78..0.9].map(|radii| turning(&air, radii) / (0.5 * factor));
        println!("{fps} fps: the air has {found:?} of the guide's turning, for {expected:?}");
        assert!(
            found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 0.03)
        );
    }
}

#[test]
fn a_guide_carries_smoke_along_without_blocking_it() {
    for mesh in [shapes::sphere(0.3), shapes::plane(Vec2::splat(0.6))] {
        let (mut air, smoke_puff) =
            (simulation(20, false), cold(puff(shapes::sphere(0.15), at(-0.3, 0.0, 0.0))));
        for number in 0..13 {
            let mut scene =
                guided_by(mesh.clone(), at(-0.3 + 0.04 * number as f32, 0.0, 0.0), 0.3, 1.0);
            scene.forces.guides[0].strength = 100.0;
            advance(&mut air, &Frame { emitters: vec![smoke_puff.clone()], ..scene });
        }
        // The guide has gone 0.48 m. Smoke moves with the velocity of the step before.
        let centre = centroid(&air);
        assert!(centre.abs_diff_eq(Vec3::X * 0.12, 0.05), "{centre}");
    }
}

/// The motion as a bake stores it: within three voxels of the smoke.
fn stored(air: &Simulation) -> Arc<GuideFlow> {
    let (grid, density) = (air.grid(), air.density().to_vec());
    let [nx, _, nz] = grid.dims;
    let near = |i: usize, count: usize| i.saturating_sub(3)..count.min(i + 4);
    let is_known =
        |i: usize| near(i / nz, nx).any(|x| near(i % nz, nz).any(|z| density[x * nz + z] > 1e-6));
    let velocity = velocity(air).into_iter().enumerate().map(|(i, u)| is_known(i).then_some(u));
    Arc::new(GuideFlow { grid, velocity: velocity.collect() })
}

/// A 2D plume after 1.5 s, and its motion in each frame.
fn plume(
    resolution: usize,
    seed: u64,
    guide: &[Arc<GuideFlow>],
) -> (Simulation, Vec<Arc<GuideFlow>>) {
    let mut air =
        Simulation::new(Config { grid: plane(resolution), seed, ..config(1, false) }).unwrap();
    let step = |number| {
        let guide_flow = guide.get(number).cloned();
        let forces = Forces {
            guide_flow,
            guide_strength: 16.0,
            turbulence: 2.0,
            turbulence_size: 0.3,
            ..Forces::default()
        };
        let source = inflow(shapes::circle(0.15), on_plane(0.0, -0.7));
        advance(&mut air, &Frame { forces, buoyancy: 0.2, ..frame(vec![source], vec![]) });
        stored(&air)
    };
    let flows = (0..36).map(step).collect();
    (air, flows)
}

/// The share of the smoke that would have to move to make the two alike, in 8 by 8 blocks.
fn mismatch(a: &Simulation, b: &Simulation) -> f32 {
    let block =
        |point: Vec3| ((point.x + 1.0) * 4.0) as usize * 8 + ((point.z + 1.0) * 4.0) as usize;
    let gaps = (0..64).map(|i| (share(a, |p| block(p) == i) - share(b, |p| block(p) == i)).abs());
    gaps.sum::<f32>() / 2.0
}

#[test]
fn a_guided_fine_plume_follows_the_coarse_one() {
    // With another seed, only the guide can make them alike.
    let (coarse, flows) = plume(32, 0, &[]);
    let [free, guided] = [&[][..], &flows].map(|guide| plume(80, 1, guide).0);
    let [far, near] = [&free, &guided].map(|fine| mismatch(fine, &coarse));
    println!("{far} of the smoke is out of place, or {near} if guided");
    assert!(near < far / 3.0);
}

#[test]
fn a_guiding_bake_holds_the_large_eddies_and_leaves_those_that_it_could_not_resolve() {
    // The guide is still air in voxels of 0.125 m.
    let still = Arc::new(GuideFlow { grid: plane(16), velocity: vec![Some(Vec3::ZERO); 256] });
    let [large, small] = [1.0, 0.07].map(|size| {
        let [free, guided] = [None, Some(still.clone())].map(|guide_flow| {
            let (mut air, scene) = (on(plane(64)), frame(vec![fog(plane(64))], vec![]));
            advance(&mut air, &Frame { forces: turbulent(0.5, size), ..scene.clone() });
            let forces = Forces { guide_flow, guide_strength: 12.0, ..Forces::default() };
            run(&mut air, &Frame { forces, ..scene }, 0.25, 24.0);
            rms(velocity(&air))
        });
        guided / free
    });
    println!("a still guide leaves {large} of the large eddies, and {small} of the small ones");
    assert!(large < 0.25 && small > 0.95);
}

#[test]
fn a_bake_that_is_guided_by_itself_hardly_changes() {
    let (first, flows) = plume(32, 0, &[]);
    let change = mismatch(&first, &plume(32, 0, &flows).0);
    assert!(change < 0.03, "{change}");
}

#[test]
fn a_bake_in_another_box_guides_at_its_rate_and_only_where_it_is_known() {
    let spun = |origin: Vec2, voxel_size: f32| {
        let grid = Grid::plane([(2.4 / voxel_size) as usize; 2], origin, voxel_size);
        let known = |p: Vec3| (p.length() < 0.6).then(|| Vec3::new(-p.z, 0.0, p.x) * 0.5);
        let flow = GuideFlow { grid, velocity: centres(grid).into_iter().map(known).collect() };
        let forces =
            Forces { guide_flow: Some(Arc::new(flow)), guide_strength: 4.0, ..Forces::default() };
        let mut air = on(plane(40));
        run(&mut air, &Frame { forces, ..frame(vec![], vec![]) }, 0.25, 24.0);
        [0.1..0.3, 0.9..0.97].map(|radii| turning(&air, radii) / 0.5)
    };
    // One is coarser than the domain, and one finer.
    for voxel_size in [0.083, 0.031] {
        let [inside, outside] = spun(Vec2::new(-0.87, -1.52), voxel_size);
        assert!(
            (inside - (1.0 - (-1f32).exp())).abs() < 0.02 && outside.abs() < 0.01,
            "{inside} {outside}"
        );
    }
    assert_eq!(spun(Vec2::splat(5.0), 0.1), [0.0; 2]);
}
