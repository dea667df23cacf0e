//! Each substep on the device against its twin on the CPU, from the same rough fields.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::{Affine3A, Vec2, Vec3};
use smokewalk_core::*;

use crate::stage::*;
use crate::twins::*;

fn jet() -> Emitter {
    Emitter {
        velocity: Vec3::new(1.5, -1.0, 3.0),
        ..inflow(shapes::sphere(0.25), at(-0.1, 0.1, -0.5))
    }
}

/// A ball at rest or moving, beside a tilted sheet.
fn obstacles(shift: f32) -> Vec<Body> {
    let tilt = at(0.1, 0.0, 0.4 - shift) * Affine3A::from_rotation_y(0.4 + shift);
    vec![
        body("Ball", shapes::sphere(0.27), at(0.3 - shift, -0.1, -0.1)),
        body("Sheet", shapes::plane(Vec2::new(0.8, 3.0)), tilt),
    ]
}

#[test]
fn the_transforms_match_for_every_kind_of_side() {
    for sides in [0b000000, 0b111111, 0b010110, 0b101001] {
        let closed_sides = std::array::from_fn(|side| sides >> side & 1 == 1);
        let scene = Frame { wind: Vec3::new(0.3, -0.2, 0.1), ..frame(vec![jet()], vec![]) };
        assert_twins("transforms", Config { closed_sides, ..tight(GRID) }, vec![scene; 3]);
    }
}

#[test]
fn every_advection_matches_round_walls_that_move() {
    let schemes =
        [Scheme::SemiLagrangian, Scheme::MacCormack, Scheme::Bfecc].map(Advection::Traced);
    for advection in
        schemes.into_iter().chain([Advection::Reflection(Scheme::Bfecc), Advection::SecondOrder])
    {
        let frames = (0..6).map(|n| frame(vec![jet()], obstacles(0.07 * (n - 3).max(0) as f32)));
        assert_twins("advection", Config { advection, ..tight(GRID) }, frames);
    }
}

#[test]
fn flow_maps_match_in_open_air_and_round_walls_that_move_small() {
    let frames = (0..7).map(|number| {
        let walls = if number < 5 { vec![] } else { obstacles(0.07 * (number - 5) as f32) };
        let orange = Emitter { mode: EmitterMode::Once, color: Vec3::new(1.0, 0.5, 0.0), ..jet() };
        frame(vec![orange], walls)
    });
    assert_twins("flow maps", Config { advection: Advection::FlowMap, ..tight(GRID) }, frames);
}

#[test]
fn sweeps_in_a_closed_box_with_a_piston_match_small() {
    let frames = (0..4).map(|number| {
        let lid =
            body("Lid", shapes::plane(Vec2::splat(9.0)), at(0.0, 0.0, 0.62 - 0.03 * number as f32));
        frame(vec![jet()], vec![lid, obstacles(0.0).remove(0)])
    });
    assert_twins("sweeps", Config { closed_sides: [true; 6], ..tight(GRID) }, frames);
}

#[test]
fn emitters_and_forces_match_small() {
    let frames = (0..4).map(|number| {
        let named = |name: &str, emitter: Emitter| Emitter {
            body: Body { name: name.into(), ..emitter.body },
            ..emitter
        };
        let place = at(-0.9 + 0.45 * number as f32, 0.2, 0.0);
        let emitters = vec![
            Emitter { density_limit: 0.3, heating: 2.0, ..jet() },
            named(
                "Speck",
                Emitter {
                    inherit_velocity: 0.5,
                    density: 900.0,
                    ..inflow(shapes::sphere(0.02), place)
                },
            ),
            named(
                "Sheet",
                Emitter {
                    thickness: 0.25,
                    ..inflow(shapes::plane(Vec2::splat(0.5)), at(0.0, 0.0, 0.3))
                },
            ),
            named(
                "Spinner",
                Emitter {
                    vorticity: Vec3::new(3.0, 8.0, -5.0),
                    ..puff(shapes::sphere(0.2), at(0.2, 0.2, 0.6))
                },
            ),
        ];
        let (wind, gravity) = (Vec3::X * 0.2 * number as f32, Vec3::new(2.0, 1.0, -9.0));
        Frame { wind, gravity, smoke_weight: 0.1, ..frame(emitters, obstacles(0.0)) }
    });
    assert_twins("emission", tight(GRID), frames);
}

#[test]
fn diffusion_and_sinks_match_small() {
    for (absorbing_walls, viscosity) in [(false, 0.01), (true, 1.0)] {
        let sinks = [("In", 0.5, 0.3), ("Out", -0.5, -0.1)].map(|(name, z, strength)| Sink {
            place: Place::Point { name: name.into(), position: Vec3::new(-0.2, 0.0, z) },
            strength,
        });
        let frames = (0..4).map(|n| Frame {
            viscosity,
            smoke_diffusion: viscosity / 2.0,
            heat_diffusion: 0.1,
            sinks: sinks.to_vec(),
            ..frame(vec![jet()], obstacles(0.04 * n as f32))
        });
        let closed_sides = [false, true, false, false, true, false];
        assert_twins("diffusion", Config { absorbing_walls, closed_sides, ..tight(GRID) }, frames);
    }
}

#[test]
fn the_plane_matches() {
    let disc = Emitter {
        vorticity: Vec3::Y * 9.0,
        ..cold(puff(shapes::circle(0.3), on_plane(-0.3, 0.1)))
    };
    let circle = body("Circle", shapes::circle(0.2), on_plane(0.3, 0.0));
    let scene = Frame { wind: Vec3::X, viscosity: 0.01, ..frame(vec![disc], vec![circle]) };
    assert_twins("2D", tight(plane(37)), vec![scene; 4]);
}

#[test]
fn diffusing_one_field_matches() {
    let obstacles: Vec<_> = obstacles(0.0).into_iter().map(Obstacle::from).collect();
    let field: Vec<_> = centres(GRID).iter().map(|point| (7.0 * point.x + point.z).sin()).collect();
    for nu_dt in [0.002, 0.5] {
        let [cpu, gpu] = [None, crate::device()].map(|device| {
            diffuse(&Query { device, ..query(GRID, &obstacles) }, &field, nu_dt, 0.5)
                .unwrap()
                .values
        });
        assert!(cpu.iter().zip(gpu).all(|(cpu, gpu)| (cpu - gpu).abs() < 1e-4));
    }
}

fn shot(number: i32) -> Frame {
    let ball = body("Ball", shapes::sphere(0.25), at(-0.5 + 0.03 * number as f32, 0.0, -0.1));
    let sheet = body(
        "Sheet",
        shapes::plane(Vec2::splat(0.9)),
        at(0.1, 0.0, 0.4) * Affine3A::from_rotation_y(0.3),
    );
    Frame {
        viscosity: 0.004,
        ..frame(vec![inflow(shapes::sphere(0.25), at(0.0, 0.0, -0.62))], vec![ball, sheet])
    }
}

#[test]
fn a_whole_bake_has_the_mass_centroid_and_energy_of_the_cpu() {
    let [cpu, gpu] = [None, crate::device().cloned()].map(|device| {
        let mut air = Simulation::new(Config { device, ..config(32, false) }).unwrap();
        let sweeps: u32 = (0..24).map(|number| advance(&mut air, &shot(number)).sweeps).sum();
        (smoke(&air), centroid(&air) + Vec3::Z * 0.62, rms(velocity(&air)).powi(2), sweeps)
    });
    let errors = [gpu.0 / cpu.0 - 1.0, gpu.1.distance(cpu.1) / cpu.1.length(), gpu.2 / cpu.2 - 1.0];
    println!("mass, centroid and energy differ by {errors:?}; {} sweeps for {}", gpu.3, cpu.3);
    assert!(errors.iter().all(|error| error.abs() < 0.01) && 4 * gpu.3 < 5 * cpu.3);
}

#[test]
fn a_restored_simulation_goes_on_exactly() {
    let config = Config { grid: GRID, ..config(1, false) };
    let [mut unbroken, mut broken] = [(); 2].map(|()| Simulation::new(config.clone()).unwrap());
    for number in 0..7 {
        broken = Simulation::restore(config.clone(), broken.save()).unwrap();
        let [a, b] = [&mut unbroken, &mut broken]
            .map(|air| (advance(air, &shot(number.clamp(2, 4))), air.save()));
        assert!(a == b, "frame {number}");
    }
}

#[test]
fn a_frame_moves_only_what_changed_and_what_is_saved() {
    let gpu = crate::own_gpu();
    let device = Some(smokewalk_gpu::device(&gpu));
    let mut air =
        Simulation::new(Config { device, cfl: 0.1, max_substeps: 3, ..config(24, false) }).unwrap();
    let (scene, field_bytes) = (shot(0), 4 * 31 * 27 * 27);
    (0..3).for_each(|_| drop(advance(&mut air, &scene)));
    let before = gpu.counts();
    let stats = air.advance_unread(&scene, &AtomicBool::new(false)).unwrap();
    let stepped = gpu.counts().since(before);
    println!("{stepped:?} for {stats:?}");
    assert!(stepped.read_backs <= u64::from(4 * stats.substeps));
    assert!(stepped.bytes_uploaded < 2000 && stepped.bytes_downloaded < 1000);
    air.fetch_smoke(&[Scalar::Density], false).unwrap();
    let all = gpu.counts().since(before);
    assert_eq!(all.read_backs, stepped.read_backs + 1);
    assert!(all.bytes_downloaded < field_bytes / 3, "{all:?}");
}

#[test]
fn a_shell_that_is_switched_on_round_smoke_keeps_it() {
    let (mut air, shell) = (
        Simulation::new(Config { cfl: 0.5, ..config(20, false) }).unwrap(),
        Arc::new(shapes::sphere(0.6)),
    );
    advance(&mut air, &frame(vec![puff(shapes::sphere(0.3), Affine3A::IDENTITY)], vec![]));
    let amount = smoke(&air);
    advance(&mut air, &frame(vec![], vec![body("Shell", shell, Affine3A::IDENTITY)]));
    assert!((smoke(&air) / amount - 1.0).abs() < 1e-3);
}

#[test]
fn particles_and_blowing_up_are_errors() {
    let advection = Advection::Particles { blend: 0.9 };
    let refusal = Simulation::new(Config { advection, ..config(8, false) }).err().unwrap();
    assert!(refusal.to_string().contains("CPU"), "{refusal}");
    for obstacles in [vec![], obstacles(0.0)] {
        let scene = frame(vec![Emitter { temperature: 1e30, ..jet() }], obstacles);
        assert_eq!(
            simulation(12, false).advance(&scene, &AtomicBool::new(false)),
            Err(Error::Unstable)
        );
    }
}
