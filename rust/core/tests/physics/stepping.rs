//! The step as a whole: forces, substeps, repeatability and refusals.

use std::sync::atomic::AtomicBool;

use glam::{Affine3A, Vec2, Vec3};
use proptest::prelude::*;
use smokewalk_core::{Advection, Config, Emitter, Error, Frame, Grid, Scheme, Simulation, shapes};

use crate::stage::*;

#[test]
fn a_hot_ball_of_air_starts_at_two_thirds_of_its_buoyancy() {
    // The second-order scheme gives half of a step's buoyancy at the start of the next.
    for (advection, frames, steps) in
        [(Advection::Traced(Scheme::Bfecc), 1, 1.0), (Advection::SecondOrder, 2, 1.5)]
    {
        let mut air = Simulation::new(Config { advection, ..config(48, false) }).unwrap();
        let scene = frame(vec![puff(shapes::sphere(0.4), Affine3A::IDENTITY)], vec![]);
        (0..frames).for_each(|_| drop(advance(&mut air, &scene)));
        let found = velocity(&air)[(24 * 48 + 24) * 48 + 24] / steps;
        assert!(found.distance(Vec3::Z * 2.0 / 3.0 * 0.5 * 9.81 / 24.0) < 0.003, "{found}");
    }
}

#[test]
fn heavy_smoke_sinks() {
    let scene = Frame {
        smoke_weight: 0.3,
        ..frame(vec![cold(puff(shapes::sphere(0.3), Affine3A::IDENTITY))], vec![])
    };
    let mut air = simulation(32, false);
    (0..13).for_each(|_| drop(advance(&mut air, &scene)));
    assert!((-0.26..-0.18).contains(&centroid(&air).z), "{}", centroid(&air));
}

#[test]
fn wind_carries_a_puff_and_the_corrected_schemes_keep_it_crisper() {
    let wind = Vec3::new(0.9, -0.5, 0.35);
    let schemes = [Scheme::Bfecc, Scheme::MacCormack, Scheme::SemiLagrangian];
    let [crisp, middling, soft] = schemes.map(|scheme| {
        let advection = Advection::Traced(scheme);
        let mut air = Simulation::new(Config { advection, ..config(48, false) }).unwrap();
        let scene = Frame {
            wind,
            ..frame(
                vec![cold(puff(shapes::sphere(0.2), Affine3A::from_translation(-wind / 2.0)))],
                vec![],
            )
        };
        (0..25).for_each(|_| drop(advance(&mut air, &scene)));
        // MacCormack's scheme has a phase error, which here is under a voxel.
        let allowed = if scheme == Scheme::MacCormack { 2.0 / 48.0 } else { 0.01 };
        assert!(centroid(&air).distance(wind / 2.0) < allowed, "{scheme:?}: {}", centroid(&air));
        assert!(air.density().to_vec().iter().all(|density| (0.0..1.05).contains(density)));
        share(&air, |point| point.distance(wind / 2.0) > 0.25)
    });
    println!("strayed: {crisp} by BFECC, {middling} by MacCormack, {soft} by semi-Lagrangian");
    assert!(crisp < soft / 3.0 && middling < soft);
}

#[test]
fn substeps_follow_the_speed_up_to_their_limit() {
    // 4 voxels a frame is 6 m/s here.
    for (speed, max_substeps, expected) in [(5.0, 8, 1), (15.0, 8, 3), (100.0, 8, 8), (15.0, 1, 1)]
    {
        let config =
            Config { max_substeps, advection: Advection::SecondOrder, ..config(32, false) };
        let mut air = Simulation::new(config).unwrap();
        let scene = Frame { wind: Vec3::Y * speed, ..frame(vec![], vec![]) };
        advance(&mut air, &scene);
        let stats = advance(&mut air, &scene);
        assert_eq!((stats.substeps, stats.sweeps), (expected, 0));
        assert!((stats.top_speed / speed - 1.0).abs() < 1e-4);
    }
}

#[test]
fn the_voxels_depend_on_the_seed_and_not_on_the_threads() {
    let run = |threads: usize, seed: u64| {
        rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| {
            let mut air = Simulation::new(Config { seed, ..config(56, false) }).unwrap();
            for number in 0..8 {
                let cup = body(
                    "Cup",
                    shapes::cup(0.5, 0.8, 0.05),
                    Affine3A::from_rotation_x(3.0 + 0.1 * number.min(4) as f32),
                );
                advance(
                    &mut air,
                    &frame(vec![inflow(shapes::sphere(0.3), at(0.0, 0.0, -0.4))], vec![cup]),
                );
            }
            (air.density().to_vec(), air.temperature().to_vec(), velocity(&air))
        })
    };
    let one = run(1, 7);
    assert!(one == run(2, 7) && one == run(5, 7));
    assert!(one != run(2, 8));
}

#[test]
fn a_bad_frame_is_refused_by_name_and_changes_nothing() {
    let (mut air, go) = (simulation(16, false), AtomicBool::new(false));
    let good = inflow(shapes::sphere(0.3), Affine3A::IDENTITY);
    let lost = body("Lost", shapes::sphere(0.3), at(f32::NAN, 0.0, 0.0));
    let twin = body("Twin", shapes::sphere(0.3), Affine3A::IDENTITY);
    let refusals = [
        (
            frame(vec![Emitter { density: -1.0, ..good.clone() }], vec![]),
            "density of emitter \"Source\"",
        ),
        (frame(vec![], vec![lost]), "obstacle \"Lost\""),
        (frame(vec![], vec![twin.clone(), twin]), "named \"Twin\""),
        (Frame { duration: 0.0, ..frame(vec![], vec![]) }, "duration"),
    ];
    for (frame, words) in refusals {
        assert!(
            matches!(air.advance(&frame, &go), Err(Error::Invalid(text)) if text.contains(words)),
            "{words}"
        );
    }
    advance(&mut air, &frame(vec![good], vec![]));
    assert!(smoke(&air) > 0.0);
}

#[test]
fn cancelling_and_blowing_up_end_the_simulation() {
    let furnace = Emitter { temperature: 1e30, ..inflow(shapes::sphere(0.3), Affine3A::IDENTITY) };
    for (cancel, error) in [(true, Error::Cancelled), (false, Error::Unstable)] {
        let mut air = simulation(16, false);
        assert_eq!(
            air.advance(&frame(vec![furnace.clone()], vec![]), &AtomicBool::new(cancel)),
            Err(error.clone())
        );
        assert_eq!(air.advance(&frame(vec![], vec![]), &AtomicBool::new(false)), Err(error));
    }
}

proptest! {
    #![proptest_config(cases(48))]

    #[test]
    fn any_small_scene_runs_and_stays_finite(
        dims in [1..22usize, 1..22usize, 1..36usize],
        closed_sides: [bool; 6],
        wind in vector(3.0),
        bodies in prop::collection::vec((0..5usize, vector(2.0), rotation(3.2), vector(1.0), vector(0.3)), 1..5),
    ) {
        let grid =
            Grid { dims, origin: Vec3::from(dims.map(|n| n as f32)) * -0.05, first: glam::IVec3::ZERO, voxel_size: 0.1, planar: false };
        let mut air =
            Simulation::new(Config { grid, closed_sides, max_substeps: 2, ..config(1, false) })
                .unwrap();
        let meshes = [
            shapes::sphere(0.4),
            shapes::cuboid(Vec3::splat(0.7)),
            shapes::plane(Vec2::ONE),
            shapes::cup(0.4, 0.6, 0.03),
            shapes::plane(Vec2::splat(900.0)),
        ];
        for number in 0..4 {
            let mut placed =
                bodies.iter().enumerate().map(|(index, &(shape, scale, turn, place, motion))| {
                    let pose = Affine3A::from_scale_rotation_translation(
                        scale,
                        turn,
                        place + motion * number as f32,
                    );
                    body(&index.to_string(), meshes[shape].clone(), pose)
                });
            let emitter = Emitter {
                body: placed.next().unwrap(),
                ..inflow(shapes::sphere(1.0), Affine3A::IDENTITY)
            };
            let stats = air
                .advance(
                    &Frame { wind, ..frame(vec![emitter], placed.collect()) },
                    &AtomicBool::new(false),
                )
                .unwrap();
            prop_assert!(stats.top_speed < 2000.0 && stats.remaining_flux.is_finite(), "{stats:?}");
            prop_assert!(
                air.density().to_vec().iter().all(|density| density.is_finite() && *density >= 0.0)
            );
        }
    }
}

#[test]
fn a_plume_makes_no_jet_where_a_ball_touches_a_plane_of_the_grid() {
    let scene = frame(
        vec![inflow(shapes::sphere(0.2), at(0.0, 0.0, -0.62))],
        vec![body("Ball", shapes::sphere(0.3), Affine3A::IDENTITY)],
    );
    let mut air = simulation(40, false);
    let top = (0..sized(30, 20)).map(|_| advance(&mut air, &scene).top_speed).fold(0.0, f32::max);
    println!("under the ball the air reaches {top:.2} m/s");
    assert!(top < 4.5);
}
