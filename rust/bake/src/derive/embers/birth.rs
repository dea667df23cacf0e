//! Where embers are born, and the chance that makes each one different.

use std::f64::consts::TAU;

use glam::{DVec2, DVec3, IVec3};
use twox_hash::XxHash3_64;

use super::solids::Solids;
use crate::derive::sparse::{PLACES, Sparse, voxel_at};

/// How many places in its voxel are tried for an ember, when solids cut that voxel.
const TRIES: usize = 16;

/// One ember's random numbers. They depend on nothing but the seed and its id.
pub(super) struct Chance {
    seed: u64,
    id: i32,
    drawn: i32,
}

/// The voxels that give birth, each after the sum of the values up to it.
pub(super) struct Birthplaces(Vec<(f64, IVec3)>);

impl Chance {
    pub fn new(seed: u32, id: i32) -> Self {
        Self { seed: seed.into(), id, drawn: 0 }
    }

    /// Uniform from 0 up to 1.
    fn uniform(&mut self) -> f64 {
        self.drawn += 1;
        let key = [self.id, self.drawn].map(i32::to_le_bytes);
        (XxHash3_64::oneshot_with_seed(self.seed, key.as_flattened()) >> 11) as f64 / 2f64.powi(53)
    }

    /// Uniform within `spread` of 1.
    pub fn factor(&mut self, spread: f32) -> f32 {
        1.0 + spread * (2.0 * self.uniform() - 1.0) as f32
    }

    /// Uniform over the sphere, or over the circle of a planar grid.
    pub fn direction(&mut self, planar: bool) -> DVec3 {
        let (turn, y) = (DVec2::from_angle(TAU * self.uniform()), 2.0 * self.uniform() - 1.0);
        let y = if planar { 0.0 } else { y };
        (DVec3::new(turn.x, 0.0, turn.y) * (1.0 - y * y).sqrt()).with_y(y)
    }
}

impl Birthplaces {
    /// The voxels of `grid` whose value in `lane` is above `threshold`, unless there are none.
    pub fn new(grid: &Sparse, lane: usize, threshold: f32) -> Option<Self> {
        let (mut sum, mut voxels) = (0.0, Vec::new());
        for origin in Sparse::origins([grid]) {
            let leaf = grid.leaf(origin);
            for place in PLACES.filter(|&place| leaf[place][lane] > threshold) {
                sum += f64::from(leaf[place][lane]);
                voxels.push((sum, origin + voxel_at(place)));
            }
        }
        (!voxels.is_empty()).then_some(Self(voxels))
    }

    /// Picks a voxel in proportion to its value, and a point in it. The voxel's smoke is on the side
    /// of any solid that its centre is on, so the point must be in sight of that.
    pub fn pick(&self, chance: &mut Chance, solids: Solids, planar: bool) -> Option<DVec3> {
        let share = chance.uniform() * self.0.last()?.0;
        let centre = self.0.get(self.0.partition_point(|&(sum, _)| sum < share))?.1.as_dvec3();
        let mut points = (0..TRIES).map(|_| {
            let offset = DVec3::from_array([(); 3].map(|()| chance.uniform() - 0.5));
            centre + if planar { offset.with_y(0.0) } else { offset }
        });
        points.find(|&point| solids.first_contact([centre, point], [1.0; 2]).is_none())
    }
}
