//! No smoke gets through a wall, however thin, at rest or moving.

use std::sync::Arc;

use glam::{Affine3A, Quat, Vec2, Vec3};
use proptest::prelude::*;
use smokewalk_core::{Config, Emitter, Frame, Mesh, Simulation, shapes};

use crate::stage::*;

const VOXEL: f32 = 2.0 / 32.0;
const LIMIT: f32 = 1e-4;
/// A voxel whose centre is this close to a surface may count as on either side.
const EDGE: f32 = 0.01 * VOXEL;

/// A sealed ball or box with `radius` inside, whose wall is `thickness` thick, or a single surface.
fn shell(round: bool, radius: f32, thickness: f32) -> Arc<Mesh> {
    let shape = |radius: f32| {
        if round { shapes::sphere(radius) } else { shapes::cuboid(Vec3::splat(2.0 * radius)) }
    };
    let (inner, outer) = (shape(radius), shape(radius + thickness));
    Arc::new(if thickness > 0.0 {
        joined(&[(&inner, Affine3A::IDENTITY), (&outer, Affine3A::IDENTITY)])
    } else {
        inner
    })
}

fn is_outside(round: bool, radius: f32, pose: Affine3A) -> impl Fn(Vec3) -> bool {
    move |point| {
        let local = pose.inverse().transform_point3(point);
        (if round { local.length() } else { local.abs().max_element() }) > radius + EDGE
    }
}

fn thickness() -> impl Strategy<Value = f32> {
    prop_oneof![Just(0.0), Just(0.1 * VOXEL), 0.01 * VOXEL..1.5 * VOXEL]
}

proptest! {
    #![proptest_config(cases(6))]

    #[test]
    fn no_smoke_passes_a_tilted_sheet(
        turn in rotation(0.6),
        height in -0.1..0.2f32,
        thickness in thickness(),
        closed: bool,
        moving: bool,
    ) {
        let sheet = Arc::new(if thickness > 0.0 {
            shapes::cuboid(Vec3::new(2000.0, 2000.0, thickness))
        } else {
            shapes::plane(Vec2::splat(2000.0))
        });
        let jet =
            Emitter { velocity: Vec3::Z * 3.0, ..inflow(shapes::sphere(0.2), at(0.0, 0.0, -0.7)) };
        let mut air = simulation(32, closed);
        for number in 0..24 {
            let swing = f32::from(moving) * (number as f32 * 0.5).sin();
            let pose = at(0.0, 0.0, height + 0.15 * swing)
                * Affine3A::from_quat(turn * Quat::from_rotation_x(0.1 * swing));
            advance(&mut air, &frame(vec![jet.clone()], vec![body("Sheet", sheet.clone(), pose)]));
            let height = |point: Vec3| pose.inverse().transform_point3(point).z;
            prop_assert!(share(&air, |point| height(point) > EDGE) < LIMIT, "frame {number}");
            prop_assert!(
                number < 23 || share(&air, |point| height(point) > -2.0 * VOXEL) > 0.03,
                "no smoke got to the sheet"
            );
        }
    }

    #[test]
    fn no_smoke_leaves_a_shell_at_rest(
        round: bool,
        turn in rotation(3.2),
        place in vector(0.1),
        thickness in thickness(),
    ) {
        let pose = Affine3A::from_rotation_translation(turn, place);
        // The emitter all but touches the wall, and blows at it.
        let jet = Emitter {
            velocity: turn * Vec3::X * 4.0,
            ..inflow(shapes::sphere(0.15), pose * at(0.345, 0.0, 0.0))
        };
        let scene = Frame {
            wind: Vec3::Y,
            ..frame(vec![jet], vec![body("Shell", shell(round, 0.5, thickness), pose)])
        };
        let mut air = simulation(32, false);
        for _ in 0..24 {
            prop_assert!(advance(&mut air, &scene).warnings.is_empty());
            prop_assert!(share(&air, is_outside(round, 0.5, pose)) < LIMIT);
        }
        prop_assert!(
            (smoke(&air) / (4.0 * 4.189 * 0.15f32.powi(3)) - 1.0).abs() < 0.02,
            "{}",
            smoke(&air)
        );
    }

    #[test]
    fn a_moving_shell_keeps_all_its_smoke(
        round: bool,
        turn in rotation(3.2),
        sway in vector(0.25),
        spin in vector(0.2),
        thickness in thickness(),
        one_step: bool,
    ) {
        let mesh = shell(round, 0.4, thickness);
        let mut air = Simulation::new(Config {
            max_substeps: if one_step { 1 } else { 8 },
            ..config(32, false)
        })
        .unwrap();
        let mut first = None;
        for number in 0..16 {
            let time = number as f32;
            let pose = Affine3A::from_rotation_translation(
                Quat::from_scaled_axis(spin * time) * turn,
                sway * (time * 0.9).sin(),
            );
            let stats = advance(
                &mut air,
                &frame(
                    vec![puff(shapes::sphere(0.38), pose)],
                    vec![body("Shell", mesh.clone(), pose)],
                ),
            );
            prop_assert!(stats.warnings.is_empty(), "{stats:?}");
            prop_assert!(share(&air, is_outside(round, 0.4, pose)) < LIMIT, "frame {number}");
            prop_assert!(
                (smoke(&air) / *first.get_or_insert(smoke(&air)) - 1.0).abs() < LIMIT,
                "frame {number}"
            );
        }
    }

    #[test]
    fn no_smoke_enters_a_moving_shell(
        round: bool,
        turn in rotation(3.2),
        sway in vector(0.25),
        thickness in thickness(),
    ) {
        let (mesh, mut air) = (shell(round, 0.3, thickness), simulation(32, true));
        for number in 0..12 {
            let pose =
                Affine3A::from_rotation_translation(turn, sway * (number as f32 * 0.9).sin());
            let fog = puff(with_inner_flipped(&shell(true, 0.7, 0.25)), Affine3A::IDENTITY);
            advance(&mut air, &frame(vec![fog], vec![body("Shell", mesh.clone(), pose)]));
            let is_outside = is_outside(round, 0.3 - 2.0 * EDGE, pose);
            prop_assert!(share(&air, |point| !is_outside(point)) < LIMIT, "frame {number}");
        }
    }
}

/// Turns the first half of the faces inside out, which makes two nested balls a hollow one.
fn with_inner_flipped(mesh: &Mesh) -> Mesh {
    let mut triangles = mesh.triangles().to_vec();
    triangles[..mesh.triangles().len() / 2].iter_mut().for_each(|face| face.reverse());
    Mesh::new(mesh.vertices().to_vec(), triangles).unwrap()
}

#[test]
fn a_deforming_shell_whose_topology_changes_keeps_its_smoke() {
    let mut air = simulation(32, false);
    let mut first = None;
    for number in 0..12 {
        // It moves by its vertices alone, and has more triangles on every third frame.
        let place = at(0.05 * number as f32 - 0.3, 0.0, 0.0);
        let rings = 20 + number / 3;
        let profile: Vec<_> = (0..=rings)
            .map(|ring| {
                Vec2::from_angle(std::f32::consts::PI * (ring as f32 / rings as f32 - 0.5)) * 0.45
            })
            .collect();
        let balloon =
            body("Balloon", joined(&[(&shapes::revolve(&profile), place)]), Affine3A::IDENTITY);
        advance(&mut air, &frame(vec![puff(shapes::sphere(0.4), place)], vec![balloon]));
        assert!(share(&air, is_outside(true, 0.45, place)) < LIMIT, "frame {number}");
        assert!((smoke(&air) / *first.get_or_insert(smoke(&air)) - 1.0).abs() < LIMIT);
    }
}

#[test]
fn heat_and_motion_stay_in_their_own_room_too() {
    let wall = body("Wall", shapes::plane(Vec2::splat(9.0)), Affine3A::from_rotation_y(1.3));
    let is_beyond = |point: Vec3| wall.transform.inverse().transform_point3(point).z > 1.5 * VOXEL;
    let jet =
        Emitter { velocity: Vec3::X * 3.0, ..inflow(shapes::sphere(0.2), at(-0.4, 0.0, -0.3)) };
    let (mut air, scene) = (simulation(32, true), frame(vec![jet], vec![wall.clone()]));
    let top_speed = (0..20).map(|_| advance(&mut air, &scene).top_speed).fold(0.0, f32::max);
    let voxels =
        centres(air.grid()).into_iter().zip(air.temperature().to_vec()).zip(velocity(&air));
    let (heat, motion): (Vec<_>, Vec<_>) =
        voxels.filter(|((point, _), _)| is_beyond(*point)).map(|((_, t), u)| (t, u)).unzip();
    assert!(heat.iter().all(|&heat| heat == 0.0));
    assert!(rms(motion) < 1e-3 * top_speed);
}
