//! Noise with no divergence, as a sum of plane waves that each move the air across their own
//! direction of travel. It is set in metres, so a finer grid sees the same eddies.

use std::f32::consts::TAU;
use std::ops::Range;

use fearless_simd::prelude::*;
use glam::{Vec2, Vec3};
use rand::Rng;

use crate::Grid;
use crate::grid::MAX_LANES;
use crate::random::{direction, stream, wavelength};
use crate::simd::load;

/// How many waves make one noise.
pub const WAVES: usize = 32;
/// The longest and shortest wavelength, in widths of an eddy.
const LENGTHS: [f32; 2] = [3.0, 0.75];
/// Eddies are made at least this many voxels wide.
const NARROWEST: f32 = 2.0;
/// A wave fades out between these lengths in voxels, since the grid could not carry it.
const FADE: [f32; 2] = [4.0, 2.5];

/// amplitude · sin(vector · cell + phase).
#[derive(Debug, Clone, Copy)]
pub struct Wave {
    /// Its wave vector.
    pub vector: Vec3,
    /// Its phase at the lattice's origin.
    pub phase: f32,
    /// The direction and the size of its values.
    pub amplitude: Vec3,
}

/// One noise in a domain's frame.
pub struct Noise {
    /// The simulation's seed, and the noise's own.
    pub seeds: [u64; 2],
    /// The point that it is fixed to.
    pub anchor: Vec3,
    /// The width of its eddies.
    pub size: f32,
    /// How many times they have turned.
    pub age: f64,
    /// The root mean square of its length.
    pub strength: f32,
}

impl Noise {
    pub fn waves(&self, grid: &Grid) -> [Wave; WAVES] {
        let mut random =
            stream(self.seeds[0], b"noise".map(u64::from).into_iter().chain([self.seeds[1]]));
        let anchor = grid.lattice_from_domain().transform_point3(self.anchor.as_dvec3());
        let width = (self.size / grid.voxel_size).max(NARROWEST);
        let length = |wave: usize| wavelength(LENGTHS, wave, WAVES);
        // Kolmogorov's law: each octave's amplitude goes as the cube root of its length.
        let power: f32 = (0..WAVES).map(|wave| length(wave).cbrt().powi(2) / 2.0).sum();
        std::array::from_fn(|wave| {
            let [rise, turn, twist, phase, pace]: [f32; 5] = random.random();
            let (heading, bent) = heading([rise, turn, twist], grid.planar);
            let (length, voxels) = (length(wave), length(wave) * width);
            let vector = heading * TAU / voxels;
            // The grid's divergence sees sin(k) in place of k.
            let across = vector.map(f32::sin).cross(bent).normalize_or_zero();
            let fade = ((voxels - FADE[1]) / (FADE[0] - FADE[1])).clamp(0.0, 1.0);
            let cycles = f64::from(phase)
                + self.age * f64::from((0.15 + 0.3 * pace) / length.sqrt())
                - vector.as_dvec3().dot(anchor) / f64::from(TAU);
            Wave {
                vector,
                phase: TAU * cycles.fract() as f32,
                amplitude: across * (self.strength * fade * length.cbrt() / power.sqrt()),
            }
        })
    }
}

/// A wave's direction and a unit vector across it, from three numbers that are uniform from 0 to 1.
pub fn heading([rise, turn, twist]: [f32; 3], planar: bool) -> (Vec3, Vec3) {
    if planar {
        let turn = Vec2::from_angle(TAU * turn);
        (Vec3::new(turn.x, 0.0, turn.y), Vec3::Y)
    } else {
        let (heading, twist) = (direction(rise, turn), Vec2::from_angle(TAU * twist));
        let (a, b) = heading.any_orthonormal_pair();
        (heading, a * twist.x + b * twist.y)
    }
}

/// The waves' sines and cosines along each axis. By the addition formulas, a cell then needs none.
pub struct Tables<const N: usize = WAVES> {
    amplitudes: [[f32; 3]; N],
    /// For x and y: at each place, every wave's cosine and sine.
    across: [Vec<[Vec2; N]>; 2],
    /// For each wave: its cosines along z, and then its sines.
    along: Vec<f32>,
    row: usize,
}

impl<const N: usize> Tables<N> {
    pub fn new(waves: &[Wave; N], dims: [usize; 3]) -> Self {
        let table = |axis: usize, phase: f32| {
            let at = |i: usize| {
                waves
                    .map(|wave| Vec2::from_angle(wave.vector[axis] * i as f32 + wave.phase * phase))
            };
            (0..dims[axis]).map(at).collect::<Vec<_>>()
        };
        let row = dims[2] + MAX_LANES;
        let mut along = vec![0.0; 2 * N * row];
        for (z, turns) in table(2, 0.0).into_iter().enumerate() {
            for (rows, turn) in along.chunks_exact_mut(2 * row).zip(turns) {
                [rows[z], rows[row + z]] = turn.to_array();
            }
        }
        let amplitudes = waves.map(|wave| wave.amplitude.to_array());
        Self { amplitudes, across: [table(0, 1.0), table(1, 0.0)], along, row }
    }

    /// Writes the noise in the cells `(x, y, span)` at `out[axis][z]`, and up to a vector beyond.
    #[inline(always)]
    pub fn row<S: Simd>(
        &self,
        simd: S,
        (x, y, span): (usize, usize, Range<usize>),
        out: &mut [Vec<f32>; 3],
    ) {
        let mut starts = self.across[0][x];
        for (start, turn) in starts.iter_mut().zip(&self.across[1][y]) {
            *start = start.rotate(*turn);
        }
        for z in span.step_by(S::f32s::LEN) {
            let mut sums = [S::f32s::splat(simd, 0.0); 3];
            for (wave, (start, amplitude)) in starts.iter().zip(&self.amplitudes).enumerate() {
                let at = 2 * wave * self.row + z;
                let (cos, sin) =
                    (load(simd, &self.along, at), load(simd, &self.along, at + self.row));
                let height = cos.mul_add(start.y, sin * start.x);
                for (sum, &amplitude) in sums.iter_mut().zip(amplitude) {
                    *sum = height.mul_add(amplitude, *sum);
                }
            }
            for (out, sum) in out.iter_mut().zip(sums) {
                sum.store_slice(&mut out[z..z + S::f32s::LEN]);
            }
        }
    }
}
