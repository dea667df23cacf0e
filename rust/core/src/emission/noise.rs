//! The built-in texture: blotches that ride with an emitter, and come and go.

use std::collections::BTreeMap;
use std::sync::Arc;

use glam::{Vec3A, Vec4};
use rand::Rng;
use rayon::prelude::*;

use super::footprint::Footprint;
use crate::checkpoint::Archive;
use crate::geometry::Track;
use crate::random::{direction, stream, wavelength};
use crate::time_step::Step;
use crate::{Emitter, Error, State};

/// The waves come in this many fours.
const FOURS: usize = 6;
/// The longest and shortest wavelength, in blotches.
const LENGTHS: [f32; 2] = [3.6, 1.3];
/// The standard deviation of the sum before it is clipped to ±1.
const CONTRAST: f32 = 0.85;
/// The mean square of [`wave`].
const WAVE_POWER: f32 = 8.0 / 15.0;

/// How many times each emitter's noise has changed. It is summed step by step, so that a keyframed
/// speed does not wind the noise back.
#[derive(Clone, Default)]
pub struct NoiseClocks(BTreeMap<String, f64>);

impl NoiseClocks {
    /// Lets `step` pass for the emitter on `track`, and gives its weights times its noise.
    pub fn weigh<S: Sync>(
        &mut self,
        emitter: &Emitter<S>,
        (track, phase): (&Track, f64),
        shape: &Footprint,
        step: &Step,
    ) -> Arc<[f32]> {
        let age = self.0.entry(track.body.name.clone()).or_default();
        *age += f64::from(emitter.noise_speed) * f64::from(step.seconds);
        let size = (emitter.noise_size / step.domain.grid.voxel_size).max(0.01);
        let noise = Noise::new(step.domain.seed, (track, phase), size, *age);
        let pieces = shape.pieces.par_iter().with_min_len(2048).enumerate();
        let weights = pieces.map(|(index, piece)| {
            shape.weight(index) * (1.0 + emitter.noise * noise.at(piece.centre()))
        });
        weights.collect::<Vec<_>>().into()
    }

    pub fn save(&self, state: &mut State) {
        if !self.0.is_empty() {
            state.put("noise/ages", self.0.values().copied().collect());
        }
        for (index, name) in self.0.keys().enumerate() {
            state.put(&format!("noise/{index}"), name.clone().into_bytes());
        }
    }

    pub fn restore(state: &mut State) -> Result<Self, Error> {
        let is_saved = state.contains_key("noise/ages");
        let ages: Vec<f64> = if is_saved { state.take("noise/ages")? } else { Vec::new() };
        let named = |(index, age)| Ok((state.text(&format!("noise/{index}"))?, age));
        ages.into_iter().enumerate().map(named).collect::<Result<_, _>>().map(Self)
    }
}

/// A sum of plane waves that run in random directions. It is as often above 0 as below, and has no
/// lattice that could show or beat against the voxels.
struct Noise {
    /// The cycles a voxel along x, y and z, and those at the lattice's origin.
    fours: [[Vec4; 4]; FOURS],
}

impl Noise {
    fn new(seed: u64, (track, phase): (&Track, f64), size: f32, age: f64) -> Self {
        // The last word sets this stream apart from the swirl's.
        let mut random = stream(seed, track.body.name.bytes().map(u64::from).chain([256]));
        let (rotation, origin) = (track.rotation(phase), track.transform(phase).translation);
        let mut next = |number: usize| {
            let [rise, turn, start, pace]: [f32; 4] = random.random();
            let length = wavelength(LENGTHS, number, 4 * FOURS);
            let vector = rotation * (direction(rise, turn) / (length * size)).as_dvec3();
            let cycles = f64::from(start) + age * f64::from(0.5 * pace) - vector.dot(origin);
            vector.extend(cycles.fract()).as_vec4()
        };
        let fours = std::array::from_fn(|four| {
            let waves: [Vec4; 4] = std::array::from_fn(|wave| next(4 * four + wave));
            std::array::from_fn(|part| Vec4::from(waves.map(|wave| wave[part])))
        });
        Self { fours }
    }

    /// From −1 to 1.
    fn at(&self, point: Vec3A) -> f32 {
        let four =
            |&[x, y, z, start]: &[Vec4; 4]| wave(x * point.x + y * point.y + z * point.z + start);
        let sum = self.fours.iter().map(four).sum::<Vec4>().element_sum();
        (sum * (CONTRAST / (4.0 * FOURS as f32 * WAVE_POWER).sqrt())).clamp(-1.0, 1.0)
    }
}

/// Two parabolas a cycle, which look like a sine and cost far less.
fn wave(cycles: Vec4) -> Vec4 {
    let part = cycles - cycles.floor() - 0.5;
    16.0 * part * (0.5 - part.abs())
}
