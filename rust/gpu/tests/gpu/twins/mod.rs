//! Compares a simulation on the device with the same one on the CPU.

mod fire;
mod forces;
mod passes;
mod patches;
mod sources;
mod upres;

use std::sync::atomic::AtomicBool;

use glam::Vec3;
use smokewalk_core::*;

use crate::stage::*;

/// Sizes that no group or tile divides.
pub const GRID: Grid = Grid {
    dims: [13, 11, 17],
    origin: Vec3::new(-0.65, -0.55, -0.85),
    voxel_size: 0.1,
    first: glam::IVec3::ZERO,
    planar: false,
};
pub const FIELDS: [&str; 5] = ["velocity/x", "velocity/y", "velocity/z", "density", "temperature"];
const OPTIONAL: [&[&str]; 3] = [&["fuel"], &["flame"], &["tint/red", "tint/green", "tint/blue"]];

pub fn values<'a>(state: &'a State, name: &str) -> &'a [f32] {
    let Array::F32(values) = &state[name] else { panic!("{name} holds no floats") };
    values
}

fn without_patch(key: &str) -> &str {
    key.strip_prefix("patches/").and_then(|rest| rest.split_once('/')).map_or(key, |(_, own)| own)
}

/// Takes each of `frames` on both from the CPU's last state, so that no difference builds up.
/// Checks the RMS difference of each field, in all patches, as a share of that field's own RMS. Gives the CPU's.
#[track_caller]
pub fn assert_twins(
    what: &str,
    config: Config,
    frames: impl IntoIterator<Item = Frame>,
) -> Simulation {
    let on_cpu = Config { device: None, ..config.clone() };
    let (mut cpu, mut worst) = (Simulation::new(on_cpu).unwrap(), 0f32);
    for frame in frames {
        let mut gpu = Simulation::restore(config.clone(), cpu.save()).unwrap();
        let [expected, found] = [&mut cpu, &mut gpu].map(|air| {
            let stats = air.advance(&frame, &AtomicBool::new(false)).unwrap();
            assert!(stats.remaining_flux <= config.tolerance, "{what}: {stats:?}");
            (stats.warnings, air.save())
        });
        assert_eq!(expected.0, found.0);
        let places = |state: &State| {
            state
                .iter()
                .filter(|own| own.0.ends_with("/blocks"))
                .map(|own| own.1.clone())
                .collect::<Vec<_>>()
        };
        assert_eq!(places(&expected.1), places(&found.1), "{what}");
        for names in [&FIELDS[..3], &FIELDS[3..4], &FIELDS[4..]].into_iter().chain(OPTIONAL) {
            let pairs = (expected.1.keys())
                .filter(|key| names.contains(&without_patch(key)))
                .flat_map(|name| values(&expected.1, name).iter().zip(values(&found.1, name)));
            let (difference, size) =
                pairs.fold((0.0, 1e-30), |(d, s), (a, b)| (d + (a - b).powi(2), s + a * a));
            let error = (difference / size).sqrt();
            assert!(error < 1e-4, "{what}: {names:?} differ by {error}");
            worst = worst.max(error);
        }
    }
    println!("{what}: {worst:.1e}");
    assert!(smoke(&cpu) > 0.0);
    cpu
}

pub fn tight(grid: Grid) -> Config {
    Config { grid, max_substeps: 1, tolerance: 2e-6, max_sweeps: 100, ..config(1, false) }
}
