//! Random swirls with no divergence: one small tile that repeats, read at several scales.

use std::f32::consts::TAU;

use glam::{DVec3, IVec3, Vec3A, Vec4};
use rand::Rng;

use super::flow::blend;
use crate::random::stream;

/// The tile's side, which is a power of two.
const TILE: i32 = 32;
/// The tile is a sum of this many waves. Each fits into it a number of times from this range.
const WAVES: usize = 96;
const WAVE_NUMBERS: std::ops::Range<f32> = 3.0..6.0;
const MEAN_WAVELENGTH: f32 = TILE as f32 / 4.6;
/// The shortest swirl that the fine voxels can hold.
const SHORTEST_IN_FINE_VOXELS: f32 = 3.0;
/// A swirl's speed goes as this power of its length. By Kolmogorov's law it would be ⅓, but here the
/// short ones live as long as the long, and would tear the smoke to fuzz.
const SLOPE: f32 = 0.7;
const MOST_OCTAVES: usize = 6;
/// Sets these random streams apart from the simulation's.
const PURPOSE: u64 = u64::from_le_bytes(*b"   upres");

/// One reading of the tile.
#[derive(Clone, Copy)]
pub struct Octave {
    pub offset: Vec3A,
    /// Cells of the tile for each coarse voxel.
    pub frequency: f32,
    pub weight: f32,
}

/// Vectors whose mean square is 1, with z fastest. Each wave swings across its own direction, so it
/// has no divergence.
pub fn tile(seed: u64, planar: bool) -> Vec<Vec4> {
    let mut random = stream(seed, [PURPOSE]);
    let mut values = vec![Vec4::ZERO; TILE.pow(3) as usize];
    let mut waves = 0;
    while waves < WAVES {
        let mut draw = || Vec3A::from([(); 3].map(|()| random.random_range(-1.0..1.0)));
        let (mut numbers, mut across) = ((draw() * WAVE_NUMBERS.end).round(), draw());
        if planar {
            (numbers.y, across) = (0.0, Vec3A::Y);
        }
        let swing = numbers.cross(across).try_normalize();
        let Some(swing) = swing.filter(|_| WAVE_NUMBERS.contains(&numbers.length())) else {
            continue;
        };
        let phase: f32 = random.random();
        let period: [Vec4; TILE as usize] = std::array::from_fn(|step| {
            swing.extend(0.0) * (TAU * (step as f32 / TILE as f32 + phase)).sin()
        });
        let numbers = numbers.as_ivec3();
        for (value, place) in values.iter_mut().zip(0..) {
            let cell = IVec3::new(place / TILE / TILE, place / TILE % TILE, place % TILE);
            *value += period[(cell.dot(numbers) & (TILE - 1)) as usize];
        }
        waves += 1;
    }
    let square: f32 = values.iter().map(|value| value.length_squared()).sum();
    let scale = (values.len() as f32 / square).sqrt();
    values.into_iter().map(|value| value * scale).collect()
}

/// The readings for step number `step`, from swirls `wavelength` coarse voxels long down to the
/// shortest that there is room for. The squares of their weights sum to 1.
///
/// Points count from the voxel `first`, and the swirls lie alike on the lattice whichever that is.
pub fn octaves(seed: u64, step: u32, wavelength: f32, factor: usize, first: IVec3) -> Vec<Octave> {
    let mut random = stream(seed, [PURPOSE, step.into()]);
    let shortest = SHORTEST_IN_FINE_VOXELS / factor as f32;
    let longest = wavelength.max(shortest);
    let halved = std::iter::successors(Some(longest), |length| Some(length / 2.0));
    let lengths: Vec<_> = halved.take_while(|&l| l >= shortest).take(MOST_OCTAVES).collect();
    let weight = |length: f32| length.powf(SLOPE);
    let total = lengths.iter().map(|&length| weight(length).powi(2)).sum::<f32>().sqrt();
    let octave = |&length: &f32| {
        let frequency = MEAN_WAVELENGTH / length;
        let start = (first.as_dvec3() * f64::from(frequency)).rem_euclid(DVec3::splat(TILE.into()));
        // The points of the domain stay positive on the tile.
        let offset = Vec3A::from([(); 3].map(|()| random.random_range(1.0..2.0) * TILE as f32));
        Octave { offset: offset + start.as_vec3a(), frequency, weight: weight(length) / total }
    };
    lengths.iter().map(octave).collect()
}

#[inline(always)]
pub fn swirl(tile: &[Vec4], octaves: &[Octave], point: Vec3A) -> Vec4 {
    let mut sum = Vec4::ZERO;
    for &Octave { offset, frequency, weight } in octaves {
        let point = point * frequency + offset;
        let low = point.as_ivec3();
        let strides = IVec3::new(TILE * TILE, TILE, 1);
        let ends = [(low & (TILE - 1)) * strides, ((low + 1) & (TILE - 1)) * strides];
        let corner = |[x, y, z]: [i32; 3]| {
            tile[(ends[x as usize].x + ends[y as usize].y + ends[z as usize].z) as usize]
        };
        sum += blend(point - low.as_vec3a(), corner) * weight;
    }
    sum
}
