//! A smooth, seeded stirring. A perfectly even source makes a perfectly symmetric plume, which no
//! real smoke is.

use std::f32::consts::TAU;

use glam::{DVec3, Vec3A};
use rand::Rng;

use crate::random::{direction, stream, wavelength};

const WAVES: usize = 10;
/// The longest and shortest wavelength, in widths of the emitter.
const LENGTHS: [f32; 2] = [0.7, 0.15];

/// A sum of plane waves, each across its own direction of travel, so that it has no divergence and
/// the projection leaves it whole. It is set in the emitter's units and not the grid's, so it is
/// the same at any resolution and frame rate.
pub struct Swirl {
    /// Wave vector, phase and amplitude.
    pub waves: [(Vec3A, f32, Vec3A); WAVES],
}

impl Swirl {
    /// The field once the air has flowed through an emitter `width` wide `age` times.
    /// It is read at cells that count from the point `first`. The root mean square of its length is `strength`.
    pub fn new(
        seed: u64,
        name: &str,
        (width, first): (f32, DVec3),
        age: f64,
        strength: f32,
    ) -> Self {
        let mut random = stream(seed, name.bytes().map(u64::from));
        let waves = std::array::from_fn(|wave| {
            let [rise, turn, twist, phase, pace]: [f32; 5] = random.random();
            let heading = Vec3A::from(direction(rise, turn));
            let (a, b) = heading.any_orthonormal_pair();
            let length = wavelength(LENGTHS, wave, WAVES);
            let cycles = f64::from(phase)
                + age * f64::from((0.2 + 0.4 * pace) / length.sqrt())
                + heading.as_dvec3().dot(first) / f64::from(length * width);
            let across = a * (TAU * twist).cos() + b * (TAU * twist).sin();
            (
                heading * TAU / (length * width),
                TAU * cycles.fract() as f32,
                across * strength * (2.0 / WAVES as f32).sqrt(),
            )
        });
        Self { waves }
    }
}
