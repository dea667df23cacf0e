//! A sparse simulation gives the same voxels on any number of threads, and after a checkpoint.

use std::sync::Arc;

use glam::{Vec2, Vec3};
use smokewalk_core::*;

use super::*;

/// A torch that flies over a floor past a swinging ball, a bursting puff and a sink.
fn busy_scene(number: usize) -> Frame {
    let time = number as f32 / 24.0;
    let torch = Emitter {
        amounts: fuel_of(1.0),
        temperature: 2.0,
        color: Vec3::new(1.0, 0.4, 0.1),
        noise: 0.5,
        ..ball("Torch", 0.12, Vec3::new(9.0, 7.0, 5.0) * time + Vec3::Z * 0.2)
    };
    let burst =
        Emitter { normal_velocity: 2.0, ..cold_puff("Burst", 0.15, Vec3::new(0.5, -0.3, 0.3)) };
    let obstacles = vec![
        body("Ball", Arc::new(shapes::sphere(0.25)), at(1.0, 0.5 + (9.0 * time).sin() * 0.2, 0.6)),
        body(
            "Wall",
            shapes::plane(Vec2::splat(3.0)),
            at(0.0, 0.0, 1.3) * glam::Affine3A::from_rotation_x(0.2),
        ),
    ];
    let sinks = vec![crate::sinks::point("Sink", Vec3::new(-2.8, -2.5, 2.5), 0.3)];
    let forces = Forces {
        turbulence: 1.0,
        turbulence_size: 0.3,
        disturbance: 0.5,
        disturbance_size: 0.2,
        ..Forces::default()
    };
    Frame { sinks, forces, wind: Vec3::X * 0.5, ..frame(vec![torch, burst], obstacles) }
}

#[test]
fn a_resumed_simulation_on_other_threads_gives_the_same_state() {
    let cases = [
        (Config { closed_sides: FLOOR, ..unbounded(0.07) }, Advection::SecondOrder),
        (Config { closed_sides: FLOOR, ..unbounded(0.07) }, Advection::FlowMap),
        (in_box(Extent::Sparse, Vec3::splat(3.5), 0.07), Advection::Reflection(Scheme::Bfecc)),
    ];
    for (config, advection) in cases.into_iter().take(sized(3, 2)) {
        let (config, frames) = (Config { advection, max_substeps: 2, ..config }, sized(9, 4));
        let straight = run(config.clone(), frames, busy_scene);
        let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
        let mut state = Simulation::new(config.clone()).unwrap().save();
        for number in 0..frames {
            state = pool.install(|| {
                let mut air = Simulation::restore(config.clone(), state).unwrap();
                advance(&mut air, &busy_scene(number));
                air.save()
            });
        }
        let wanted = straight.save();
        let differing: Vec<_> =
            wanted.keys().filter(|&key| state.get(key) != wanted.get(key)).collect();
        assert!(differing.is_empty() && straight.patches().len() > 1, "{differing:?}");
    }
}

#[test]
fn a_state_whose_patches_are_damaged_is_refused() {
    let config = unbounded(0.1);
    let state =
        run(config.clone(), 1, |_| frame(vec![ball("Source", 0.2, Vec3::ZERO)], vec![])).save();
    for key in state.keys().filter(|key| key.ends_with("blocks") || key.ends_with("depths")) {
        let Array::U32(values) = &state[key] else { panic!("{key} has counts") };
        for (place, value) in (0..values.len()).flat_map(|place| [(place, 1 << 31), (place, 1001)])
        {
            let (mut damaged, mut values) = (state.clone(), values.clone());
            values[place] = value;
            damaged.insert(key.clone(), Array::U32(values));
            assert!(
                matches!(Simulation::restore(config.clone(), damaged), Err(Error::Invalid(_))),
                "{key} {place}"
            );
        }
    }
}
