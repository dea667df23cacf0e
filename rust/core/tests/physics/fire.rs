//! Fuel, flame and expansion.

use std::sync::atomic::AtomicBool;

use glam::{Affine3A, Vec2, Vec3};
use smokewalk_core::*;

use crate::look::{painted, stray};
use crate::stage::*;

const SOOT: Vec3 = Vec3::new(0.3, 0.2, 0.1);
const FIRE: Reactions = Reactions {
    dissolve: 0.0,
    cooling: 0.0,
    ignition: 0.5,
    burn_rate: 4.0,
    flame_temperature: 3.0,
    flame_smoke: 0.7,
    flame_smoke_color: SOOT,
    expansion: 0.5,
    linear_burn: false,
    flame_speed: 0.0,
};

fn fuelled(emitter: Emitter) -> Emitter {
    Emitter { amounts: fuel_of(1.0), density: 0.0, ..emitter }
}

fn burning(emitters: Vec<Emitter>, obstacles: Vec<Body>) -> Frame {
    Frame { reactions: FIRE, ..frame(emitters, obstacles) }
}

/// The integral of a field over the voxels whose centres are `there`.
fn total(air: &Simulation, field: Option<&Field>, there: impl Fn(Vec3) -> bool) -> f32 {
    let (grid, values) = (air.grid(), field.unwrap().to_vec());
    let inside = centres(grid).into_iter().zip(values).filter(|&(centre, _)| there(centre));
    let sum: f64 = inside.map(|(_, value)| f64::from(value)).sum();
    sum as f32 * grid.voxel_size.powi(if grid.planar { 2 } else { 3 })
}

fn fuel(air: &Simulation) -> f32 {
    total(air, air.fuel(), |_| true)
}

#[test]
fn still_fuel_burns_by_its_law_at_any_frame_rate() {
    for fps in [4, 60] {
        let scene = Frame {
            duration: 1.0 / fps as f32,
            buoyancy: 0.0,
            reactions: Reactions { expansion: 0.0, ..FIRE },
            ..frame(vec![fuelled(puff(shapes::cuboid(Vec3::ONE), Affine3A::IDENTITY))], vec![])
        };
        let mut air = simulation(8, false);
        for number in 1..=fps {
            advance(&mut air, &scene);
            let root = |frames: f32| (1.0 - 2.0 * frames / fps as f32).max(0.0);
            let (left, flame) = (root(number as f32).powi(2), root(number as f32 - 0.5));
            assert!((air.fuel().unwrap().largest() - left).abs() < 1e-4);
            assert!((air.flame().unwrap().largest() - flame).abs() < 1e-3);
            assert!((air.density().largest() - 0.7 * (1.0 - left)).abs() < 1e-4);
            assert!((air.temperature().largest() - 3.0 * root(0.5)).abs() < 1e-3);
        }
        assert_eq!(fuel(&air), 0.0);
        assert!(stray(&air, SOOT, |_| true) < 1e-4);
    }
}

#[test]
fn a_linear_burn_takes_cold_fuel_evenly_and_cools_towards_its_tip() {
    let cold_fuel = fuelled(cold(puff(shapes::cuboid(Vec3::ONE), Affine3A::IDENTITY)));
    let reactions = Reactions { expansion: 0.0, burn_rate: 1.3, linear_burn: true, ..FIRE };
    for fps in [4, 60] {
        let still = frame(vec![cold_fuel.clone()], vec![]);
        let scene = Frame {
            duration: 1.0 / fps as f32,
            buoyancy: 0.0,
            reactions: reactions.clone(),
            ..still
        };
        let mut air = simulation(8, false);
        for number in 1..=fps {
            advance(&mut air, &scene);
            let left = (1.0 - 1.3 * number as f32 / fps as f32).max(0.0);
            assert!((air.fuel().unwrap().largest() - left).abs() < 1e-4);
            assert!((air.flame().unwrap().largest() - left.sqrt()).abs() < 1e-3);
            assert!((air.density().largest() - 0.7 * (1.0 - left)).abs() < 1e-4);
            if left > 0.0 {
                assert!((air.temperature().largest() - (0.5 + 2.5 * left.sqrt())).abs() < 3e-3);
            }
        }
        assert!(stray(&air, SOOT, |_| true) < 1e-4);
    }
}

#[test]
fn an_absolute_inflow_fills_its_shape_once_however_long_it_runs() {
    let ball = cold(inflow(shapes::sphere(0.4), Affine3A::IDENTITY));
    let topped = Emitter { density: 2.0, amounts: fuel_of(3.0), rate: 0.0, absolute: true, ..ball };
    let (scene, mut air) = (frame(vec![topped], vec![]), simulation(16, false));
    let volume = 4.0 / 3.0 * std::f32::consts::PI * 0.4_f32.powi(3);
    for _ in 0..5 {
        advance(&mut air, &scene);
        assert!((total(&air, Some(air.density()), |_| true) / volume - 2.0).abs() < 0.1);
        assert!((fuel(&air) / volume - 3.0).abs() < 0.15);
        assert!((air.density().largest() - 2.0).abs() < 1e-4);
    }
}

#[test]
fn in_a_sealed_room_all_the_fuel_that_burns_becomes_smoke() {
    let walls = vec![
        body("Room", shapes::cuboid(Vec3::splat(1.5)), Affine3A::from_rotation_z(0.2)),
        body("Ball", shapes::sphere(0.2), at(0.1, 0.0, 0.3)),
    ];
    let scene = Frame {
        reactions: Reactions { expansion: 2.0, burn_rate: 2.5, ..FIRE },
        ..frame(vec![fuelled(puff(shapes::sphere(0.3), at(0.0, 0.0, -0.3)))], walls)
    };
    // The hottest air would reach 6.6 m/s if it rose freely through the room. An eddy's core is
    // faster, and the second-order scheme keeps that.
    assert_sealed_fire(&scene, Advection::Traced(Scheme::Bfecc), 8.0);
    assert_sealed_fire(&scene, Advection::SecondOrder, 2.0 * 6.6);
}

fn assert_sealed_fire(scene: &Frame, advection: Advection, top_speed: f32) {
    let mut air = Simulation::new(Config { advection, ..config(24, false) }).unwrap();
    let mut amounts = Vec::new();
    for _ in 0..24 {
        let stats = advance(&mut air, scene);
        assert!(stats.warnings.is_empty() && stats.top_speed < top_speed, "{stats:?}");
        amounts.push(fuel(&air) + smoke(&air) / 0.7);
    }
    let drift = amounts.iter().map(|amount| (amount / amounts[0] - 1.0).abs()).fold(0.0, f32::max);
    println!("fuel and its smoke drift by {drift:.1e}; {} is unburnt", fuel(&air) / amounts[0]);
    assert!(drift < 1e-5 && fuel(&air) < 0.02 * amounts[0]);
    let local = Affine3A::from_rotation_z(-0.2);
    assert_eq!(share(&air, |at| local.transform_point3(at).abs().max_element() > 0.75), 0.0);
}

#[test]
fn fuel_below_ignition_is_carried_as_smoke_is_and_never_burns() {
    let warm = Emitter {
        amounts: fuel_of(1.0),
        temperature: 0.49,
        ..puff(shapes::sphere(0.4), at(0., 0., -0.4))
    };
    let ball = body("Ball", shapes::sphere(0.25), at(0.1, 0.0, 0.3));
    let scene = Frame { buoyancy: 2.0, smoke_diffusion: 0.01, ..burning(vec![warm], vec![ball]) };
    // A flow map would carry the smoke, but not the fuel.
    let config = Config { advection: Advection::SecondOrder, ..config(16, true) };
    let mut air = Simulation::new(config).unwrap();
    for _ in 0..12 {
        advance(&mut air, &scene);
        assert_eq!(air.flame().unwrap().largest(), 0.0);
    }
    assert!(centroid(&air).z > -0.2);
    assert_eq!(air.fuel().unwrap().to_vec(), air.density().to_vec());
}

#[test]
fn a_spark_lights_all_the_fuel_on_its_side_of_a_wall() {
    let cloud = fuelled(cold(puff(shapes::cuboid(Vec3::new(1.6, 0.8, 0.8)), Affine3A::IDENTITY)));
    let spark = Emitter { density: 0.0, ..puff(shapes::sphere(0.2), at(-0.6, 0.0, 0.0)) };
    let tilt = Affine3A::from_rotation_y(1.3);
    let is_behind = |centre: Vec3| tilt.inverse().transform_point3(centre).z > 0.0;
    let wall = vec![body("Sheet", shapes::plane(Vec2::splat(9.0)), tilt)];
    let mut air = simulation(16, true);
    advance(&mut air, &burning(vec![cloud], wall.clone()));
    let (all, behind) = (fuel(&air), total(&air, air.fuel(), is_behind));
    let scene = burning(vec![painted("Spark", Vec3::ONE, spark)], wall);
    (0..30).for_each(|_| drop(advance(&mut air, &scene)));
    assert!((total(&air, air.fuel(), is_behind) / behind - 1.0).abs() < 1e-4);
    assert_eq!(share(&air, is_behind), 0.0);
    assert!(smoke(&air) / 0.7 > 0.95 * (all - behind), "{} of {}", smoke(&air) / 0.7, all - behind);
}

#[test]
fn fire_crosses_cold_fuel_at_its_speed_whatever_the_steps_and_the_voxels() {
    let fuse = fuelled(cold(puff(shapes::rectangle(Vec2::new(2.0, 0.5)), on_plane(0.0, 0.0))));
    let spark =
        Emitter { density: 0.0, ..puff(shapes::rectangle(Vec2::splat(0.5)), on_plane(-1.0, 0.0)) };
    let emitters = vec![fuse, painted("Spark", Vec3::ONE, spark)];
    // With no speed set, it is 24 voxels a second.
    for (resolution, fps, flame_speed, expected) in [
        (48, 12, 1.2, 1.2),
        (48, 60, 1.2, 1.2),
        (96, 24, 1.2, 1.2),
        (48, 24, 0.3, 0.3),
        (48, 60, 0.0, 1.0),
    ] {
        let reactions = Reactions { flame_speed, expansion: 0.0, ..FIRE };
        let scene = Frame {
            duration: 1.0 / fps as f32,
            buoyancy: 0.0,
            reactions,
            ..frame(emitters.clone(), vec![])
        };
        let mut air =
            Simulation::new(Config { grid: plane(resolution), ..config(1, false) }).unwrap();
        (0..fps).for_each(|_| drop(advance(&mut air, &scene)));
        let voxels = centres(air.grid()).into_iter().zip(air.density().to_vec());
        let front =
            voxels.filter(|&(_, soot)| soot > 0.0).map(|(centre, _)| centre.x).fold(-1.0, f32::max);
        let way = front + air.grid().voxel_size / 2.0 + 0.75;
        assert!(
            (way - expected).abs() < 0.6 * air.grid().voxel_size,
            "{resolution}, {fps} fps: {way}"
        );
    }
}

#[test]
fn a_long_fire_in_a_sealed_room_stays_as_hot_as_its_flame() {
    let burner = fuelled(inflow(shapes::circle(0.4), on_plane(0.0, -0.4)));
    let scene =
        Frame { reactions: Reactions { expansion: 2.0, ..FIRE }, ..frame(vec![burner], vec![]) };
    let mut air = Simulation::new(Config { grid: plane(24), ..config(1, true) }).unwrap();
    (0..sized(120, 30)).for_each(|_| drop(advance(&mut air, &scene)));
    assert!((2.0..=FIRE.flame_temperature).contains(&air.temperature().largest()));
}

#[test]
fn the_flux_out_of_a_fire_is_the_expansion_times_the_fuel_burnt() {
    let pointwise =
        Method::Pointwise { sampling: Sampling::new(64), caching: Caching::EverySubstep };
    let cases = [
        (grid(30), Method::Cached, shapes::sphere(0.25), at(0.2, 0.0, 0.0)),
        (plane(40), Method::Cached, shapes::circle(0.25), on_plane(0.2, 0.0)),
        (plane(20), pointwise, shapes::circle(0.25), on_plane(0.2, 0.0)),
    ];
    for (grid, method, shape, place) in cases {
        let ball = (!grid.planar).then(|| body("Ball", shapes::sphere(0.2), at(-0.3, 0.0, 0.0)));
        let scene = Frame {
            buoyancy: 0.0,
            smoke_diffusion: 0.005,
            ..burning(vec![fuelled(puff(shape, place))], ball.into_iter().collect())
        };
        let mut air = Simulation::new(Config { grid, method, ..config(1, false) }).unwrap();
        advance(&mut air, &scene);
        let burnt = total(&air, air.flame(), |_| true) * FIRE.burn_rate * scene.duration;
        assert!((smoke(&air) / 0.7 / burnt - 1.0).abs() < 0.03);
        let flux = -crate::sinks::inflow_of_box(grid, &velocity(&air));
        let share = flux / (FIRE.expansion * burnt / scene.duration);
        println!("flux out of a fire: {share:.4} of its expansion");
        assert!((share - 1.0).abs() < 0.012);
        assert!(stray(&air, SOOT, |_| true) < 1e-4);
    }
}

#[test]
fn a_fireball_grows_by_its_expansion() {
    let scene = Frame {
        buoyancy: 0.0,
        reactions: Reactions { expansion: 3.0, ..FIRE },
        ..frame(vec![fuelled(puff(shapes::sphere(0.4), Affine3A::IDENTITY))], vec![])
    };
    let mut air = simulation(28, false);
    (0..16).for_each(|_| drop(advance(&mut air, &scene)));
    // The mean square radius of a ball is three fifths of its own squared.
    let radius = (integral(&air, Vec3::length_squared) / smoke(&air) / 0.6).sqrt();
    let growth = (radius / 0.4).powi(3);
    println!("a fireball grows {growth:.2} times, for 4");
    assert!((growth / 4.0 - 1.0).abs() < 0.15);
    // Its rim is thinned as much as its middle.
    let thinned = air.density().largest() / (0.7 / 4.0);
    println!("its densest smoke is {thinned:.2} of an even ball's");
    assert!((thinned - 1.0).abs() < 0.2);
}

#[test]
fn a_restored_fire_goes_on_exactly_on_any_number_of_threads() {
    let config = config(14, false);
    let source =
        Emitter { amounts: fuel_of(1.0), ..inflow(shapes::sphere(0.3), at(0.0, 0.0, -0.5)) };
    let ball = body("Ball", shapes::sphere(0.25), at(0.1, 0.0, 0.1));
    let mut scene = burning(vec![painted("Source", Vec3::Y, source)], vec![ball]);
    let [mut unbroken, mut broken] = [(); 2].map(|()| Simulation::new(config.clone()).unwrap());
    let pool = rayon::ThreadPoolBuilder::new().num_threads(5).build().unwrap();
    for number in 0..6 {
        scene.reactions = Reactions { expansion: 0.3 * number as f32, dissolve: 1.0, ..FIRE };
        broken = Simulation::restore(config.clone(), broken.save()).unwrap();
        advance(&mut unbroken, &scene);
        pool.install(|| advance(&mut broken, &scene));
        assert!(unbroken.save() == broken.save(), "frame {number}");
    }
    let mut state = unbroken.save();
    state.retain(|key, _| !key.ends_with("flame"));
    assert!(Simulation::restore(config, state).is_err());
}

#[test]
fn bad_rates_are_refused_by_name() {
    let cases = [
        ("burn_rate", Reactions { burn_rate: -1.0, ..FIRE }),
        ("dissolve", Reactions { dissolve: f32::NAN, ..FIRE }),
        ("ignition", Reactions { ignition: f32::INFINITY, ..FIRE }),
        ("flame_smoke_color", Reactions { flame_smoke_color: Vec3::splat(2.0), ..FIRE }),
    ];
    for (name, reactions) in cases {
        let scene = Frame { reactions, ..frame(vec![], vec![]) };
        let error = simulation(4, false).advance(&scene, &AtomicBool::new(false)).unwrap_err();
        assert!(error.to_string().contains(name), "{error}");
    }
}
