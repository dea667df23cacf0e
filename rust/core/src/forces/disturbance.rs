//! Disturbance: small, sharp kicks at the smoke's edge, which break up a smooth cap.
//!
//! Δu = ∇ × (m ψ), where m is 1 at the edge and 0 away from it, and ψ is a sum of plane waves. A curl
//! has no divergence, and since m ψ ends short of every wall and side, its sum is 0: no net push.
//!
//! Each wave has a new phase at every tick of a clock in the smoke's time, and a step takes the ticks
//! that it covers. So the kicks add up as a random walk that no frame rate changes. A smooth force
//! would not do: air that crosses several waves in a step feels more of it than in many short steps.

use std::f32::consts::TAU;
use std::ops::Range;

use glam::Vec2;
use rand::Rng;
use rayon::prelude::*;

use super::body_forces::PRESENCE;
use super::rows::{Rows, slabs};
use super::waves::{Tables, WAVES, Wave, heading};
use crate::grid::{Field, Layout, MAX_LANES, Velocity};
use crate::random::{stream, wavelength};
use crate::simd::vectorised;
use crate::time_step::Step;
use crate::{Forces, Grid};

/// The ticks in a second, and the most that a step adds up.
const TICK_RATE: f64 = 1000.0;
const MOST_TICKS: u64 = 1000;
/// The longest and shortest wavelength, in widths of a kick.
const LENGTHS: [f32; 2] = [3.0, 1.5];
/// A kick is made at least this many voxels wide.
const NARROWEST: f32 = 2.0;
/// The edge is looked for at most this many voxels away.
const FURTHEST: f32 = 8.0;
/// m grows from 0 to 1 as the smoke near a cell differs by these shares of its greatest density.
const CONTRAST: [f32; 2] = [0.3, 0.8];

/// The kicks of one step.
pub struct Disturbance {
    /// ψ, whose curl is in voxels a second.
    pub waves: [Wave; WAVES],
    /// How many voxels the kicks reach to each side of the edge.
    pub reach: usize,
}

impl Disturbance {
    /// The kicks of `step`, unless they are off. A coarse level holds no smoke.
    pub(crate) fn of(step: &Step) -> Option<Self> {
        let (domain, forces) = (step.domain, &step.frame.forces);
        let times = step.time - f64::from(step.seconds)..step.time;
        (forces.disturbance > 0.0 && !domain.is_coarse)
            .then(|| Self::new(&domain.grid, domain.seed, forces, times))
    }

    fn new(grid: &Grid, seed: u64, forces: &Forces, times: Range<f64>) -> Self {
        let mut random = stream(seed, b"disturbance".map(u64::from));
        let anchor = grid.lattice_from_domain().translation;
        let width = (forces.disturbance_size / grid.voxel_size).max(NARROWEST);
        let speed = forces.disturbance / grid.voxel_size * (2.0 / WAVES as f32).sqrt();
        let walks = random_walks(seed, times);
        let waves = std::array::from_fn(|wave| {
            let (heading, bent) = heading(random.random(), grid.planar);
            let vector = heading * TAU / (wavelength(LENGTHS, wave, WAVES) * width);
            // The grid's curl sees sin(k) in place of k, and a face takes the mean of two cells.
            let curl = vector.map(f32::sin).cross(bent) * vector.map(|k| (k / 2.0).cos());
            let cycles = -vector.as_dvec3().dot(anchor) / f64::from(TAU);
            Wave {
                vector,
                phase: TAU * cycles.fract() as f32 + walks[wave].to_angle(),
                amplitude: bent * (speed * walks[wave].length() / curl.length()),
            }
        });
        Self { waves, reach: width.min(FURTHEST).round() as usize }
    }

    /// `potential` is room for m ψ.
    pub(crate) fn apply(
        &self,
        density: &Field,
        clearance: &[u8],
        velocity: &mut Velocity,
        potential: &mut [Field; 3],
    ) {
        let layout @ Layout { dims: [_, ny, nz], .. } = density.layout;
        let rows = Rows::above(&[density], PRESENCE[0]).grown(self.reach);
        let tables = Tables::new(&self.waves, layout.dims);
        slabs(potential).enumerate().for_each(|(x, mut out)| {
            out.iter_mut().for_each(|slab| slab.fill(0.0));
            let (mut edge, mut noise) =
                (vec![0.0; nz], [(); 3].map(|()| vec![0.0; nz + MAX_LANES]));
            for y in 0..ny {
                let mut found = Range { start: nz, end: 0 };
                for z in rows.row(x, y) {
                    edge[z] = self.edge(density, clearance, [x, y, z]);
                    if edge[z] > 0.0 {
                        found = found.start.min(z)..z + 1;
                    }
                }
                if !found.is_empty() {
                    vectorised!(simd => tables.row(simd, (x, y, found.clone()), &mut noise));
                    for (out, noise) in out.iter_mut().zip(&noise) {
                        found
                            .clone()
                            .for_each(|z| out[layout.row_in_slab(y) + z] = edge[z] * noise[z]);
                    }
                }
            }
        });
        add_curl(potential, &rows.grown(1), velocity);
    }

    /// m in a cell. It looks at no smoke behind a wall, and fades to 0 one cell from it.
    #[inline]
    fn edge(&self, density: &Field, clearance: &[u8], cell: [usize; 3]) -> f32 {
        let (Layout { dims, strides }, at) =
            (density.layout, density.layout.row(cell[0], cell[1]) + cell[2]);
        let axes = || (0..3).filter(|&axis| dims[axis] > 1);
        let to_wall = clearance.get(at).map_or(usize::MAX, |&own| own.into());
        let room = axes().fold(to_wall, |room, a| room.min(cell[a]).min(dims[a] - 1 - cell[a]));
        let (mut low, mut high, mut sum) = (density.data[at], density.data[at], 0.0);
        for distance in [self.reach / 2, self.reach] {
            for step in axes().map(|axis| distance.min(room) * strides[axis]) {
                let (below, above) = (density.data[at - step], density.data[at + step]);
                (low, high) = (low.min(below).min(above), high.max(below).max(above));
            }
            sum += ramp(high, PRESENCE) * ramp(1.0 - low / high.max(PRESENCE[0]), CONTRAST);
        }
        0.5 * sum * ramp(room as f32, [1.0, 1.0 + self.reach as f32])
    }
}

fn ramp(value: f32, [from, to]: [f32; 2]) -> f32 {
    ((value - from) / (to - from)).clamp(0.0, 1.0)
}

/// How far each wave's random walk in the complex plane goes over `times`. Its mean square is the time.
fn random_walks(seed: u64, times: Range<f64>) -> [Vec2; WAVES] {
    let [start, end] = [times.start, times.end].map(|t| t * TICK_RATE);
    let ticks = (end.ceil() - start.floor()) as u64;
    // Of a very long step, the first ticks stand for all.
    let gain = (ticks as f64 / MOST_TICKS as f64).max(1.0) / TICK_RATE;
    let mut walks = [Vec2::ZERO; WAVES];
    for tick in (0..ticks.min(MOST_TICKS)).map(|index| start.floor() + index as f64) {
        let stride = ((end.min(tick + 1.0) - start.max(tick)) * gain.sqrt()) as f32;
        let mut random = stream(seed, b"kick".map(u64::from).into_iter().chain([tick as u64]));
        walks
            .iter_mut()
            .for_each(|walk| *walk += stride * Vec2::from_angle(TAU * random.random::<f32>()));
    }
    walks
}

/// Gives each face the mean of its two cells' curls, by central differences. `rows` hold the cells
/// whose low faces can gain anything.
fn add_curl(potential: &[Field; 3], rows: &Rows, velocity: &mut Velocity) {
    let layout @ Layout { dims, strides } = velocity.layout();
    let margins = dims.map(|count| usize::from(count > 1));
    let [xs, ys, zs] = [0, 1, 2].map(|axis| margins[axis]..dims[axis] - margins[axis]);
    for (a, faces) in velocity.0.iter_mut().enumerate().filter(|&(axis, _)| dims[axis] > 1) {
        let (b, c) = ((a + 1) % 3, (a + 2) % 3);
        let slope = |of: usize, along: usize, at: usize| {
            let (values, step, back) =
                (&potential[of].data, margins[along] * strides[along], at - strides[a]);
            values[at + step] - values[at - step] + (values[back + step] - values[back - step])
        };
        faces.slabs(dims[0]).enumerate().filter(|(x, _)| xs.contains(x)).for_each(|(x, slab)| {
            for y in ys.clone() {
                for z in rows.row(x, y).filter(|z| zs.contains(z)) {
                    let at = layout.row(x, y) + z;
                    slab[layout.row_in_slab(y) + z] += 0.25 * (slope(c, b, at) - slope(b, c, at));
                }
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use glam::{IVec3, Vec3};

    use super::*;
    use crate::Block;

    /// The faces' velocities in m/s after steps that end at `times`, round smoke that fills x < 0.
    fn kicked(grid: Grid, seed: u64, times: &[f64]) -> [Field; 3] {
        let forces = Forces { disturbance: 2.0, disturbance_size: 0.15, ..Forces::default() };
        let fields = || [(); 3].map(|()| Field::zeros(grid.dims));
        let (mut density, mut velocity) = (Field::zeros(grid.dims), Velocity(fields()));
        for cell in grid.block().cells().map(|cell| cell.as_usizevec3().to_array()) {
            density.set(cell, f32::from(grid.centre(cell).x < 0.0));
        }
        for pair in times.windows(2) {
            let kicks = Disturbance::new(&grid, seed, &forces, pair[0]..pair[1]);
            kicks.apply(&density, &[], &mut velocity, &mut fields());
        }
        velocity.0.iter_mut().flat_map(|faces| &mut faces.data).for_each(|u| *u *= grid.voxel_size);
        velocity.0
    }

    fn grids() -> [Grid; 2] {
        let cube = Grid::fit(Vec3::NEG_ONE, Vec3::ONE, 40).unwrap();
        [cube, Grid::fit_plane(Vec2::NEG_ONE, Vec2::ONE, 80).unwrap()]
    }

    fn at(faces: &[Field; 3], cell: IVec3) -> Vec3 {
        Vec3::from(faces.each_ref().map(|own| own.data[own.layout.index(cell)]))
    }

    #[test]
    fn the_kicks_stay_at_the_edge_with_no_divergence_and_no_net_push() {
        for grid in grids() {
            let (faces, mut push, mut speeds) = (kicked(grid, 0, &[0.0, 1.0]), Vec3::ZERO, 0.0);
            for cell in grid.block().cells() {
                let own = at(&faces, cell);
                let outflow = (0..3).map(|axis| (at(&faces, cell + IVec3::AXES[axis]) - own)[axis]);
                assert!(outflow.sum::<f32>().abs() < 1e-5, "{cell}");
                let distance = grid.centre(cell.as_usizevec3().to_array()).x.abs();
                assert!(own == Vec3::ZERO || distance < 0.15 + grid.voxel_size, "{cell}");
                (push, speeds) = (push + own, speeds + own.length());
            }
            assert!(push.length() < 1e-6 * speeds, "{push} {speeds}");
        }
    }

    #[test]
    fn the_kicks_add_up_to_their_speed_in_a_second_and_to_half_in_a_quarter() {
        for (grid, seconds) in grids().into_iter().zip([1.0, 0.25]) {
            // Across the edge, its mask adds nothing to the curl. Each axis has an equal share.
            let (middle, inner) = (grid.dims[0] as i32 / 2, grid.block().grown(-8));
            let (low, high) = (inner.low.with_x(middle), inner.high.with_x(middle + 1));
            let layer = match grid.planar {
                true => Block { low: low.with_y(0), high: high.with_y(1) },
                false => Block { low, high },
            };
            let of_seed = |seed| {
                let faces = kicked(grid, seed, &[3.0, 3.0 + seconds]);
                layer.cells().map(|cell| at(&faces, cell).x.powi(2)).sum::<f32>()
            };
            let mean = (0..16).map(of_seed).sum::<f32>() / (16 * layer.volume()) as f32;
            let speed = (mean * grid.dimension() as f32 / seconds as f32).sqrt();
            assert!((speed / 2.0 - 1.0).abs() < 0.1, "{speed}");
        }
    }

    #[test]
    fn still_air_gets_the_same_kicks_at_any_frame_rate() {
        let [grid, _] = grids();
        let [slow, fast] = [6, 15].map(|steps| {
            let times: Vec<_> = (0..=steps).map(|n| f64::from(n) / f64::from(4 * steps)).collect();
            kicked(grid, 0, &times)
        });
        let gaps = grid.block().cells().map(|cell| at(&slow, cell).distance(at(&fast, cell)));
        assert!(gaps.fold(0.0, f32::max) < 1e-4 && slow[0].largest() > 1.0);
    }
}
