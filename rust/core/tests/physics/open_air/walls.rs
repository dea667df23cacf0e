//! Walls hold on every level, and a room stays the same room wherever the patches are.

use std::sync::Arc;

use glam::{Affine3A, Vec2, Vec3};
use proptest::prelude::*;
use smokewalk_core::*;

use super::*;

#[test]
fn cold_smoke_spreads_over_an_endless_floor_up_to_a_wall() {
    let wall = body(
        "Wall",
        shapes::plane(Vec2::splat(60.0)),
        at(0.9, 0.0, 0.0) * Affine3A::from_rotation_y(1.4),
    );
    let is_beyond = |point: Vec3| wall.transform.inverse().transform_point3(point).z > 0.0;
    let source = cold(ball("Source", 0.2, Vec3::Z * 0.15));
    let scene = Frame { smoke_weight: 1.0, ..frame(vec![source], vec![wall.clone()]) };
    let air =
        run(Config { closed_sides: FLOOR, ..unbounded(sized(0.05, 0.08)) }, sized(72, 36), |_| {
            scene.clone()
        });
    let (spread, by_wall) = (
        share_of_all(&air, |at| at.truncate().length() > 0.6),
        share_of_all(&air, |at| at.x > 0.7),
    );
    println!(
        "{spread:.2} of the cold smoke has spread, and {by_wall:.3} is by the wall: {:?}",
        air.usage()
    );
    assert!(spread > 0.2 && by_wall > 0.005);
    assert_eq!(share_of_all(&air, |point| is_beyond(point) || point.z < air.grid().origin.z), 0.0);
}

proptest! {
    #![proptest_config(cases(3))]

    #[test]
    fn a_large_room_keeps_its_smoke_and_keeps_the_wind_out(round: bool, turn in rotation(3.2), moving: bool) {
        let mesh = Arc::new(if round { shapes::sphere(1.5) } else { shapes::cuboid(Vec3::splat(3.0)) });
        let pose = |number: usize| {
            Affine3A::from_rotation_translation(turn, Vec3::X * 0.02 * number as f32 * f32::from(moving))
        };
        let scene = |number: usize, wind: Vec3| {
            let still = cold_puff("Puff", 0.2, turn * Vec3::X * 1.15);
            Frame { wind, ..frame(vec![still], vec![body("Room", mesh.clone(), pose(number))]) }
        };
        let (config, frames) = (unbounded(0.04), sized(16, 5));
        let first = run(config.clone(), 1, |number| scene(number, Vec3::ZERO));
        let [calm, windy] = [Vec3::ZERO, Vec3::Y].map(|wind| run(config.clone(), frames, |number| scene(number, wind)));
        let is_outside = |point: Vec3| {
            let local = pose(frames - 1).inverse().transform_point3(point);
            (if round { local.length() } else { local.abs().max_element() }) > 1.501
        };
        let (drift, blown) = (total(&windy, Scalar::Density) / total(&first, Scalar::Density) - 1.0, centre(&windy).distance(centre(&calm)));
        println!("in a room the smoke changes by {drift:.1e}, and a wind outside moves it {blown:.4} m");
        prop_assert_eq!(share_of_all(&windy, is_outside), 0.0);
        prop_assert!(drift.abs() < 3e-6 && blown < 0.04);
        prop_assert!(windy.usage().active_voxels < 200_000, "{:?}", windy.usage());
    }
}

/// The speed along x at a point.
fn speed_at(air: &Simulation, point: Vec3) -> f32 {
    let voxel = ((point - air.grid().origin) / air.grid().voxel_size).floor().as_ivec3();
    air.read_velocity(Block::of_cell(voxel))[0].x
}

#[test]
fn a_source_in_a_narrow_blind_pipe_blows_out_of_its_far_end() {
    let (width, strength) = (0.15, 0.01);
    let profile = [Vec2::ZERO, Vec2::new(width / 2.0, 0.0), Vec2::new(width / 2.0, 4.0)];
    let pose = at(-0.2, 0.02, 0.02) * Affine3A::from_rotation_y(std::f32::consts::FRAC_PI_2);
    let sinks = vec![crate::sinks::point("Source", Vec3::new(0.0, 0.02, 0.02), -strength)];
    let scene =
        Frame { sinks, ..frame(vec![], vec![body("Pipe", shapes::revolve(&profile), pose)]) };
    let air = run(unbounded(0.04), 6, |_| scene.clone());
    let [near, far] = [0.6, 3.5].map(|x| speed_at(&air, Vec3::new(x, 0.02, 0.02)));
    println!(
        "the air in the pipe moves at {near:.3} and then {far:.3} m/s, with {:?}",
        air.usage()
    );
    assert!(near > 0.4 && (far / near - 1.0).abs() < 0.02);
}

#[test]
fn a_source_in_a_large_room_blows_out_of_a_gap_that_no_coarse_level_sees() {
    let (voxel, strength) = (1.0 / 32.0, 0.05);
    // A square room whose right wall has a gap of one voxel, between two centres of the next level.
    let corners = [[2.0, 0.0], [2.0, -2.0], [-2.0, -2.0], [-2.0, 2.0], [2.0, 2.0], [2.0, voxel]];
    let outline =
        Mesh::outline(&corners.map(Vec2::from), &[0, 1, 2, 3, 4].map(|end| [end, end + 1]))
            .unwrap();
    let sinks = vec![crate::sinks::point("Source", Vec3::new(1.5, 0.0, 0.0), -strength)];
    let marker = cold(inflow(shapes::circle(0.1), on_plane(2.0, 0.0)));
    let scene =
        Frame { sinks, ..frame(vec![marker], vec![body("Room", outline, on_plane(0.0, 0.0))]) };
    let config = Config { extent: Extent::Unbounded, grid: plane(64), ..config(1, false) };
    let air = run(config, sized(24, 8), |_| scene.clone());
    let gap = air.read_velocity(Block::of_cell(glam::IVec3::new(95, 0, 32)));
    let beside = air.read_velocity(Block {
        low: glam::IVec3::new(94, 0, 16),
        high: glam::IVec3::new(95, 1, 48),
    });
    let flux = beside.iter().map(|velocity| velocity.x * voxel).sum::<f32>();
    println!(
        "{flux:.4} of the source's {strength} goes to the gap, at {:.2} m/s: {:?}",
        gap[0].x,
        air.usage()
    );
    assert!((flux / strength - 1.0).abs() < 0.1 && air.usage().active_voxels < 128 * 128 / 2);
}

#[test]
fn an_emitter_that_dips_into_thick_ground_leaves_it_solid() {
    let ground = body("Ground", shapes::cuboid(Vec3::new(40.0, 40.0, 4.0)), at(0.0, 0.0, -2.5));
    let scene = frame(vec![ball("Source", 0.2, Vec3::Z * -0.55)], vec![ground]);
    let air = run(in_box(Extent::Sparse, Vec3::splat(2.0), 0.05), 4, |_| scene.clone());
    assert!(total(&air, Scalar::Density) > 0.005);
    assert_eq!(share_of_all(&air, |point| point.z < -0.5), 0.0);
}

#[test]
fn an_emitter_that_dips_into_the_floor_of_a_room_fills_the_room() {
    let room = body("Room", shapes::cuboid(Vec3::splat(3.6)), Affine3A::IDENTITY);
    let scene = frame(vec![ball("Source", 0.2, Vec3::Z * -1.8)], vec![room]);
    let air = run(in_box(Extent::Sparse, Vec3::splat(2.0), 0.05), 4, |_| scene.clone());
    assert!((0.4..0.6).contains(&share_of_all(&air, |point| point.z > -1.8)));
}

#[test]
fn a_sheet_that_faces_down_on_a_slab_smokes_above_it_wherever_the_patch_ends() {
    let slab = body("Slab", shapes::cuboid(Vec3::new(2.0, 2.0, 1.0)), at(0.0, 0.0, -1.0));
    let pose = at(0.0, 0.0, -0.5) * Affine3A::from_rotation_x(std::f32::consts::PI);
    let scene = frame(vec![inflow(shapes::plane(Vec2::splat(0.6)), pose)], vec![slab]);
    let air = run(in_box(Extent::Unbounded, Vec3::ONE, 0.08), 2, |_| scene.clone());
    assert_eq!(share_of_all(&air, |point| point.z < -0.5), 0.0);
}

proptest! {
    #![proptest_config(cases(6))]

    /// The wind makes a large jump in pressure across the wall, which no voxel may take for its own.
    #[test]
    fn a_vast_wall_that_crosses_the_uneven_sides_of_a_box_stops_the_wind_evenly(turn in rotation(3.2), place in vector(0.3)) {
        let wall = body("Wall", shapes::plane(Vec2::splat(500.0)), Affine3A::from_rotation_translation(turn, place));
        let scene = Frame { wind: turn * Vec3::Z, ..frame(vec![], vec![wall]) };
        let mut air = Simulation::new(Config { extent: Extent::Sparse, ..config(17, false) }).unwrap();
        advance(&mut air, &scene);
        let fastest = velocity(&air).into_iter().map(Vec3::length).fold(0.0, f32::max);
        println!("beside a vast wall, a wind of 1 m/s leaves {fastest:.3} m/s");
        prop_assert!(fastest < 0.5);
    }
}
