//! Flow maps: the energy that they keep, their sharp smoke, and their care with walls.

use std::f32::consts::TAU;
use std::sync::Arc;

use glam::{Affine3A, Vec2, Vec3};
use smokewalk_core::*;

use crate::second_order::ring_energies;
use crate::stage::*;

fn mapped(config: Config) -> Config {
    Config { advection: Advection::FlowMap, ..config }
}

#[test]
fn a_ring_keeps_85_percent_of_its_energy_and_never_gains() {
    let (frames, least) = sized((96, 0.85), (4, 0.95));
    let energies =
        ring_energies(mapped(Config { extent: Extent::Dense, ..config(1, false) }), 24, frames);
    let most = energies.iter().copied().fold(0.0, f32::max);
    println!("the ring keeps {:.3}, and has at most {most:.4}", energies[frames]);
    assert!(energies[frames] > least && most < 1.02);
}

#[test]
fn a_ring_gains_nothing_in_steps_that_are_far_too_long() {
    let config = mapped(Config { max_substeps: 1, ..config(1, false) });
    let energies = ring_energies(config, 12, sized(18, 2));
    assert!(energies[1..].iter().all(|&energy| energy < 1.0), "{energies:?}");
}

/// The share of a disc and a thin ellipse that is out of place after one rigid turn. Both are first
/// blurred by a `diffusivity`.
fn error_after_a_turn(config: Config, diffusivity: f32) -> f32 {
    const FRAMES: usize = 48;
    let grid = plane(sized(96, 64));
    let spin = |point: Vec3| Some(Vec3::new(-point.z, 0.0, point.x) * TAU * 24.0 / FRAMES as f32);
    let flow = GuideFlow { grid, velocity: centres(grid).into_iter().map(spin).collect() };
    let shape = |name: &str, x: f32, radii: Vec2| {
        let place = on_plane(x, 0.0) * Affine3A::from_scale(radii.extend(1.0));
        let emitter = cold(puff(shapes::circle(1.0), place));
        Emitter { body: Body { name: name.into(), ..emitter.body }, thickness: 0.0, ..emitter }
    };
    let shapes =
        vec![shape("Disc", 0.45, Vec2::splat(0.2)), shape("Bar", -0.45, Vec2::new(0.25, 0.05))];
    let forces =
        Forces { guide_flow: Some(Arc::new(flow)), guide_strength: 1e7, ..Forces::default() };
    let (mut air, scene) = (
        Simulation::new(Config { grid, ..config }).unwrap(),
        Frame { forces, ..frame(shapes, vec![]) },
    );
    for smoke_diffusion in [0.0, diffusivity, 0.0, 0.0] {
        advance(&mut air, &Frame { duration: 1e-5, smoke_diffusion, ..scene.clone() });
    }
    let first = air.density().to_vec();
    (0..FRAMES).for_each(|_| drop(advance(&mut air, &scene)));
    let last = air.density().to_vec();
    assert!(last.iter().all(|&density| density >= 0.0));
    first.iter().zip(last).map(|(a, b)| (a - b).abs()).sum::<f32>() / first.iter().sum::<f32>()
}

#[test]
fn a_sharp_shape_comes_round_with_under_half_the_error_of_the_default() {
    for extent in [Extent::Dense, Extent::Sparse].into_iter().take(sized(2, 1)) {
        let usual = Config { extent, ..config(1, false) };
        let second_order = Config { advection: Advection::SecondOrder, ..usual.clone() };
        let [sharp, blurred] =
            [mapped(usual), second_order].map(|own| error_after_a_turn(own, 0.0));
        println!(
            "{extent:?}: {sharp:.3} is out of place after a turn, and {blurred:.3} by default"
        );
        assert!(sharp < 0.5 * blurred);
    }
}

#[test]
fn a_smooth_shape_comes_round_unsqueezed() {
    for advection in [Advection::FlowMap, Advection::SecondOrder].into_iter().take(sized(2, 1)) {
        let error = error_after_a_turn(Config { advection, ..config(1, false) }, 300.0);
        println!("{advection:?}: {error:.4} of a smooth shape is out of place after a turn");
        assert!(error < 0.04);
    }
}

#[test]
fn no_smoke_or_colour_is_mapped_through_a_swinging_sheet() {
    let pose = |number: usize| Affine3A::from_rotation_y(1.3 + 0.2 * (0.3 * number as f32).sin());
    let ball = |name: &str, x: f32, color: Vec3| Emitter {
        color,
        vorticity: Vec3::Y * 12.0,
        body: body(name, shapes::sphere(0.3), at(x, 0.0, -0.3)),
        ..puff(shapes::sphere(1.0), Affine3A::IDENTITY)
    };
    let puffs = vec![ball("Red", 0.55, Vec3::X), ball("Blue", -0.55, Vec3::Z)];
    let mut air = Simulation::new(mapped(config(sized(32, 20), true))).unwrap();
    let mut first = None;
    for number in 0..sized(56, 8) {
        let sheet = body("Sheet", shapes::plane(Vec2::splat(9.0)), pose(number));
        advance(&mut air, &frame(puffs.clone(), vec![sheet]));
        let side = |point: Vec3| pose(number).inverse().transform_point3(point).z;
        let amounts = [1.0, -1.0].map(|sign| integral(&air, |at| f32::from(sign * side(at) > 0.0)));
        let first = *first.get_or_insert(amounts);
        assert!((0..2).all(|own| (amounts[own] / first[own] - 1.0).abs() < 1e-4), "{amounts:?}");
        assert!(crate::look::stray(&air, Vec3::X, |at| side(at) > 1e-3) < 1e-3);
        assert!(air.density().to_vec().iter().all(|&density| density >= 0.0));
    }
}
