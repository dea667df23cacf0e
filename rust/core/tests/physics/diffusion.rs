//! The heat equation: Gaussians, walls and Taylor-Green vortices, for layers thin and thick.

use std::f32::consts::PI;

use glam::{Affine3A, Quat, Vec2, Vec3};
use libm::{erfcf, erff};
use proptest::prelude::*;
use smokewalk_core::*;

use crate::stage::*;

/// √(νΔt), in voxels.
const LENGTHS: [f32; 8] = [0.1, 0.25, 0.5, 1.0, 1.9, 2.0, 4.0, 8.0];

fn diffused(
    grid: Grid,
    bodies: &[Body],
    field: impl Fn(Vec3) -> f32,
    nu_dt: f32,
) -> Vec<(Vec3, f32)> {
    let obstacles: Vec<_> = bodies.iter().cloned().map(Obstacle::from).collect();
    let field: Vec<_> = centres(grid).into_iter().map(field).collect();
    let found = diffuse(&query(grid, &obstacles), &field, nu_dt, 0.0).unwrap();
    centres(grid).into_iter().zip(found.values).collect()
}

/// The largest error at the voxels where there is an `exact` value.
fn worst(found: &[(Vec3, f32)], exact: impl Fn(Vec3) -> Option<f32>) -> f32 {
    let errors = found.iter().filter_map(|&(point, found)| Some((found - exact(point)?).abs()));
    errors.reduce(f32::max).unwrap()
}

#[test]
fn a_gaussian_widens_by_twice_nu_t_in_variance() {
    for (grid, dimension) in [(plane(128), 2.0), (grid(112), 3.0)] {
        let start = (4.0 * grid.voxel_size).powi(2);
        let gaussian = |point: Vec3, variance: f32| {
            (start / variance).powf(dimension / 2.0)
                * (-point.length_squared() / 2.0 / variance).exp()
        };
        for length in [0.1, 0.5, 2.0, 8.0] {
            let nu_t = (length * grid.voxel_size).powi(2);
            let found = diffused(grid, &[], |point| gaussian(point, start), nu_t);
            let moment = |power| {
                found.iter().map(|(p, value)| f64::from(value * p.z.powi(power))).sum::<f64>()
            };
            let growth = ((moment(2) / moment(0)) as f32 - start) / (2.0 * nu_t);
            let peak = gaussian(Vec3::ZERO, start + 2.0 * nu_t);
            let error = worst(&found, |point| Some(gaussian(point, start + 2.0 * nu_t))) / peak;
            println!(
                "Gaussian, {dimension}D, {length}: growth {growth:.4}, error {:.2}%",
                100.0 * error
            );
            assert!((growth - 1.0).abs() < 5e-4 && error < 0.012);
        }
    }
}

#[test]
fn taylor_green_vortices_decay() {
    let (grid, k) = (plane(128), 2.0 * PI);
    let component = |point: Vec3| (k * point.x).sin() * (k * point.z).cos();
    for length in LENGTHS {
        let nu_t = (length * grid.voxel_size).powi(2);
        let (found, decay) = (diffused(grid, &[], component, nu_t), (-2.0 * nu_t * k * k).exp());
        let error = worst(&found, |point| (point.x.abs() < 0.5).then(|| component(point) * decay));
        assert!(error < 0.02 * (1.0 - decay), "{length}: {error} of {decay}");
    }
}

proptest! {
    #![proptest_config(cases(1))]

    #[test]
    fn beside_a_wall_a_field_of_1_becomes_the_error_function(tilt in 0.1..1.4f32, shift in vector(0.05)) {
        for length in LENGTHS {
            // The grid's sides mirror the wall, so the profile is read well away from them.
            let (flat, solid) = (plane(160), grid(if length < 3.0 { 28 } else { 88 }));
            let turn = Affine3A::from_rotation_translation(Quat::from_rotation_y(tilt), shift);
            let skew = turn * Affine3A::from_rotation_x(0.3);
            let line = Mesh::outline(&[Vec2::X * -5.0, Vec2::X * 5.0], &[[0, 1]]).unwrap();
            let walls = [
                ("aligned block", solid, shapes::cuboid(Vec3::new(9.0, 9.0, 4.0)), at(0.0, 0.0, 0.0), -2.0),
                ("tilted block", solid, shapes::cuboid(Vec3::new(9.0, 9.0, 4.0)), skew, -2.0),
                ("tilted sheet", solid, shapes::plane(Vec2::splat(9.0)), skew, 0.0),
                ("tilted line", flat, line, turn, 0.0),
            ];
            for (name, grid, mesh, pose, depth) in walls {
                let wall = body(name, mesh, pose * at(0.0, 0.0, depth) * grid.embedding());
                let width = 2.0 * length * grid.voxel_size;
                let found = diffused(grid, &[wall], |_| 1.0, width * width / 4.0);
                let error = worst(&found, |point| {
                    let height = pose.inverse().transform_point3(point).z;
                    let distance = if depth == 0.0 { height.abs() } else { height.max(0.0) };
                    (point.length() < 0.4).then(|| erff(distance / width))
                });
                println!("{name}, {length}: {:.2}%", 100.0 * error);
                prop_assert!(error < 0.016);
            }
        }
    }
}

#[test]
fn a_ball_cools_the_air_round_it() {
    for length in LENGTHS {
        let grid = grid(if length < 3.0 { 44 } else { 96 });
        let (radius, width) = (10.0 * grid.voxel_size, 2.0 * length * grid.voxel_size);
        let ball = body("Ball", shapes::sphere(radius), at(0.01, 0.0, 0.02));
        let found = diffused(grid, &[ball], |_| 1.0, width * width / 4.0);
        let error = worst(&found, |point| {
            let r = point.distance(Vec3::new(0.01, 0.0, 0.02));
            // The mesh is up to 0.01 voxels within the sphere, which a thin layer would notice.
            let is_clear = (r - radius).abs() > 0.5 * grid.voxel_size || length > 0.3;
            is_clear.then(|| (1.0 - radius / r * erfcf((r - radius) / width)).max(0.0))
        });
        println!("ball, {length}: {:.2}%", 100.0 * error);
        assert!(error < 0.02);
    }
}

#[test]
fn a_room_cools_from_its_walls_and_its_corners() {
    for (length, half) in LENGTHS.into_iter().zip([0.83, 0.8].into_iter().cycle()) {
        let (grid, pose) = (plane(96), Affine3A::from_rotation_y(0.2) * on_plane(0.0, 0.0));
        let width = 2.0 * length * grid.voxel_size;
        let room = Obstacle {
            is_room: true,
            ..body("Room", shapes::rectangle(Vec2::splat(2.0 * half)), pose).into()
        };
        let found =
            diffuse(&query(grid, &[room]), &vec![3.0; grid.voxels()], width * width / 4.0, 2.0)
                .unwrap();
        let across =
            |x: f32| (1.0 - erfcf((half - x) / width) - erfcf((half + x) / width)).max(0.0);
        let errors = centres(grid).into_iter().zip(found.values).map(|(point, found)| {
            let point = pose.inverse().transform_point3(point);
            (found - 2.0 - across(point.x) * across(point.y)).abs()
        });
        let error = errors.fold(0.0, f32::max);
        println!("room, {length}: {:.2}%", 100.0 * error);
        assert!(error < 0.02);
    }
}

#[test]
fn points_between_a_wall_and_the_first_voxel_follow_the_profile() {
    let (grid, floor) =
        (plane(64), body("Floor", shapes::rectangle(Vec2::new(9.0, 2.0)), on_plane(0.0, -1.0)));
    let points =
        [-0.3, 0.1, 0.3, 0.8, 2.2].map(|height| Vec3::new(0.1, 0.0, height * grid.voxel_size));
    for length in LENGTHS {
        let (width, obstacles) = (2.0 * length * grid.voxel_size, [floor.clone().into()]);
        let query = Query { points: Some(&points), ..query(grid, &obstacles) };
        let found = diffuse(&query, &vec![1.0; grid.voxels()], width * width / 4.0, 0.0).unwrap();
        let found: Vec<_> = points.into_iter().zip(found.values).collect();
        assert!(
            worst(&found, |point| Some(erff(point.z / width).max(0.0))) < 0.02,
            "{length}: {found:?}"
        );
    }
}

/// Stokes's first problem. The layer grows by many steps that are each far thinner than a voxel, or
/// by a few thick ones.
#[test]
fn a_sliding_floor_drags_the_air_along() {
    let grid = Grid::fit_plane(Vec2::new(-8.0, -0.1), Vec2::new(8.0, 0.9), 512).unwrap();
    for (length, frames, bound) in
        [(0.1, 900, 0.016), (0.5, 50, 0.01), (4.0, 2, 0.004)].into_iter().skip(sized(0, 1))
    {
        let (mut air, speed) =
            (Simulation::new(Config { grid, ..config(1, false) }).unwrap(), 0.01);
        let viscosity = (length * grid.voxel_size).powi(2) * 24.0;
        let floor = std::sync::Arc::new(shapes::rectangle(Vec2::new(400.0, 0.25)));
        for number in 0..=frames {
            let floor =
                body("Floor", floor.clone(), on_plane(speed * number as f32 / 24.0, -0.125));
            advance(&mut air, &Frame { viscosity, ..frame(vec![], vec![floor]) });
        }
        let found: Vec<_> =
            centres(grid).into_iter().zip(velocity(&air)).map(|(p, u)| (p, u.x / speed)).collect();
        let width = 2.0 * (viscosity * frames as f32 / 24.0).sqrt();
        let error =
            worst(&found, |point| (point.x.abs() < 0.5).then(|| erfcf(point.z.max(0.0) / width)));
        println!("sliding floor, {frames} steps of {length}: {:.2}%", 100.0 * error);
        assert!(error < bound);
    }
}

#[test]
fn diffusing_smoke_stays_in_a_thin_shell_unless_walls_absorb_it() {
    let scene = Frame {
        smoke_diffusion: 0.3,
        heat_diffusion: 0.01,
        viscosity: 0.01,
        ..frame(
            vec![puff(shapes::sphere(0.2), at(0.2, 0.0, 0.0))],
            vec![body("Shell", shapes::sphere(0.6), Affine3A::IDENTITY)],
        )
    };
    let [kept, absorbed] = [false, true].map(|absorbing_walls| {
        let mut air = Simulation::new(Config { absorbing_walls, ..config(32, false) }).unwrap();
        (0..24).for_each(|_| drop(advance(&mut air, &scene)));
        assert_eq!(share(&air, |point| point.length() > 0.6), 0.0);
        (smoke(&air) / (4.0 / 3.0 * PI * 0.008), share(&air, |point| point.x > 0.0))
    });
    assert!((kept.0 - 1.0).abs() < 0.01 && (kept.1 - 0.5).abs() < 0.02, "{kept:?}");
    // The slowest mode of a ball decays as exp(−π²νt/R²), which is 0.0003 here.
    assert!((2e-4..8e-4).contains(&absorbed.0), "{absorbed:?}");
}
