//! Emitters give smoke by the second and by the metre.

use std::f32::consts::PI;

use glam::{Affine3A, Vec2, Vec3};
use proptest::prelude::*;
use smokewalk_core::{Body, Emitter, Frame, Simulation, shapes};

use crate::stage::*;

/// A third of a second of an inflow.
fn run(resolution: usize, fps: usize, emitter: &Emitter, obstacles: &[Body]) -> Simulation {
    let scene =
        Frame { duration: 1.0 / fps as f32, ..frame(vec![emitter.clone()], obstacles.to_vec()) };
    let mut air = simulation(resolution, false);
    (0..fps / 3).for_each(|_| drop(advance(&mut air, &scene)));
    air
}

proptest! {
    #![proptest_config(cases(3))]

    #[test]
    fn the_amount_depends_on_neither_resolution_nor_frame_rate(
        turn in rotation(3.2),
        place in vector(0.2),
        size in 0.1..0.3f32,
    ) {
        let volumes = [
            ("ball", shapes::sphere(size), 4.0 / 3.0 * PI * size.powi(3)),
            ("speck", shapes::sphere(size / 20.0), 4.0 / 3.0 * PI * (size / 20.0).powi(3)),
            ("thin slab", shapes::cuboid(Vec3::new(0.5, 0.4, size / 30.0)), 0.2 * size / 30.0),
            ("open plane", shapes::plane(Vec2::new(0.5, size)), 0.5 * size * 0.05),
        ];
        for (name, mesh, volume) in volumes {
            let emitter = inflow(mesh, Affine3A::from_rotation_translation(turn, place));
            let [coarse, fine, quick] = [(24, 24), (48, 24), (24, 60)].map(|(resolution, fps)| {
                smoke(&run(resolution, fps, &emitter, &[])) / (volume * 4.0 / 3.0)
            });
            println!(
                "{name}, as a share of the exact amount: {coarse:.4}, doubled {fine:.4}, at 60 fps {quick:.4}"
            );
            prop_assert!(
                [coarse, fine, quick].iter().all(|amount| (amount - 1.0).abs() < 0.024),
                "{name}"
            );
        }
    }
}

#[test]
fn a_puff_fills_its_shape_once() {
    let source = Emitter { density: 0.7, ..cold(puff(shapes::sphere(0.4), Affine3A::IDENTITY)) };
    let air = run(32, 24, &source, &[]);
    assert!((air.density().row(16, 16)[16] - 0.7).abs() < 1e-3);
    assert!((smoke(&air) / (0.7 * 4.0 / 3.0 * PI * 0.064) - 1.0).abs() < 0.01);
}

#[test]
fn a_fast_emitter_leaves_an_even_trail_and_stops_outside() {
    let mut air = simulation(32, false);
    let mut amounts = Vec::new();
    for number in 0..8 {
        // Nine voxels a frame.
        let source = cold(inflow(shapes::sphere(0.05), at(-1.2 + 0.56 * number as f32, 0.02, 0.0)));
        advance(&mut air, &frame(vec![source], vec![]));
        amounts.push(smoke(&air));
    }
    let slices: Vec<_> = (1..31)
        .map(|x| integral(&air, |point| f32::from(((point.x + 1.0) * 16.0) as usize == x)))
        .collect();
    let (least, most) =
        slices.iter().fold((f32::MAX, 0f32), |(a, b), &slice| (a.min(slice), b.max(slice)));
    assert!(least > 0.85 * most, "{slices:?}");
    assert!((amounts[7] / amounts[4] - 1.0).abs() < 1e-4);
}

#[test]
fn an_emitter_can_pass_on_its_motion() {
    let speed = |inherit_velocity: f32| {
        let mut air = simulation(32, false);
        for number in 0..5 {
            let source =
                cold(inflow(shapes::sphere(0.2), at(-0.5 + 0.1 * number as f32, 0.0, 0.0)));
            advance(&mut air, &frame(vec![Emitter { inherit_velocity, ..source }], vec![]));
        }
        velocity(&air).iter().map(|velocity| velocity.x).fold(0.0, f32::max)
    };
    assert_eq!(speed(0.0), 0.0);
    assert!((speed(1.0) / 2.4 - 1.0).abs() < 0.25, "{}", speed(1.0));
}

#[test]
fn an_emitter_half_in_a_solid_emits_its_other_half() {
    let block = body("Block", shapes::cuboid(Vec3::new(1.0, 1.0, 0.6)), at(0.0, 0.0, -0.51));
    let air = run(32, 24, &inflow(shapes::sphere(0.25), at(0.0, 0.0, -0.21)), &[block]);
    assert_eq!(
        share(&air, |point| point.z < -0.21 && point.truncate().abs().max_element() < 0.5),
        0.0
    );
    assert!(
        (smoke(&air) / (2.0 / 3.0 * PI * 0.25f32.powi(3) * 4.0 / 3.0) - 1.0).abs() < 0.05,
        "{}",
        smoke(&air)
    );
}

#[test]
fn a_plane_that_lies_on_the_ground_emits_above_it() {
    for height in [-1.0, -0.52] {
        let ground = body("Ground", shapes::plane(Vec2::splat(2000.0)), at(0.0, 0.0, height));
        let air =
            run(32, 24, &inflow(shapes::plane(Vec2::splat(0.5)), ground.transform), &[ground]);
        assert_eq!(share(&air, |point| point.z < height), 0.0);
        assert!((smoke(&air) / (0.25 * 0.05 * 4.0 / 3.0) - 1.0).abs() < 0.03, "{}", smoke(&air));
    }
}

#[test]
fn a_room_round_the_emitter_is_air_even_if_the_emitter_dips_through_its_floor() {
    let room = body("Room", shapes::cuboid(Vec3::splat(6.0)), at(0.0, 0.0, 2.3));
    let air = run(32, 24, &inflow(shapes::sphere(0.2), at(0.0, 0.0, -0.68)), &[room]);
    assert!(share(&air, |point| point.z > -0.7) > 0.5);
}
