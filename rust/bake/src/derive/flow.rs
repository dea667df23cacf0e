//! The air's motion from one frame to the next, and the paths along it.

use glam::{IVec3, Vec3, Vec4};
use rayon::prelude::*;
use smokewalk_core::Block;

use super::fields::{Fields, check_room};
use super::sampler::Sampler;
use super::sparse::{PLACES, SIDE, Sparse, leaf_block, origin_of, sorted, voxel_at};
use crate::Result;

/// Air is followed for at most this many voxels a frame.
const FURTHEST: f32 = 64.0;
/// A path takes a step for each so many voxels.
const STEP: f32 = 2.0;
/// The grids that a frame in between needs at once, besides those of the source.
const GRIDS_AT_ONCE: usize = 18;

pub(super) struct Flow {
    /// The leaves that smoke may pass through.
    pub origins: Vec<IVec3>,
    /// The velocity in the two frames, in all of those leaves.
    pub velocity: [Sparse; 2],
    pub limits: Block,
    /// The voxels that air covers between the frames at 1 m/s.
    reach: f32,
}

impl Flow {
    /// A frame stores the velocity only near its smoke. Elsewhere it is taken from the other frame,
    /// or else extrapolated.
    pub fn new(frames: [&Fields; 2], reach: f32, limits: Block) -> Result<Self> {
        let mut origins = Sparse::origins(frames.iter().flat_map(|frame| frame.all()));
        origins.extend(swept(&frames[0].velocity, reach));
        origins.extend(swept(&frames[1].velocity, -reach));
        origins.retain(|&origin| leaf_block(origin).overlap(limits).is_some());
        let origins = sorted(origins);
        check_room(GRIDS_AT_ONCE * origins.len())?;
        let velocity = [0, 1].map(|own| {
            let stored = [&frames[own].velocity, &frames[1 - own].velocity];
            let known = |[own, other]: [Vec4; 2]| if own.w > 0.0 { own } else { other };
            let mut velocity = Sparse::zip(&origins, stored, known);
            while velocity.dilate(limits) {}
            velocity
        });
        Ok(Self { origins, velocity, limits, reach })
    }

    /// How many voxels the air in each voxel moves from one time to another, at its velocity half way.
    /// The two frames are at times 0 and 1.
    pub fn moves(&self, from: f32, to: f32) -> Sparse {
        Sparse::zip(&self.origins, self.velocity.each_ref(), |[first, second]| {
            let velocity = first.lerp(second, (from + to) / 2.0);
            ((to - from) * displacement(velocity, self.reach)).extend(velocity.w)
        })
    }

    /// The offset at which each voxel's air ends, by midpoint steps through `moves`. A `direction`
    /// of -1 goes back in time.
    pub fn paths(&self, moves: &Sparse, direction: f32) -> Sparse {
        Sparse::build(&self.origins, |origin, out| {
            let (own, mut sampler) = (moves.leaf(origin), Sampler::new(moves, self.limits));
            for place in PLACES.filter(|&place| own[place].w > 0.0) {
                let (voxel, mut slope) = (origin + voxel_at(place), own[place].truncate());
                // Beyond the leaves, a path goes straight on.
                let mut slope_at = |offset: Vec3, last: Vec3| {
                    let found = sampler.linear(voxel, offset);
                    if found.w > 0.0 { found.truncate() / found.w } else { last }
                };
                let steps = 1 + (slope.length() / STEP) as u32;
                let (share, mut offset) = (direction / steps as f32, Vec3::ZERO);
                for step in 0..steps {
                    if step > 0 {
                        slope = slope_at(offset, slope);
                    }
                    slope = slope_at(offset + 0.5 * share * slope, slope);
                    offset += share * slope;
                }
                out[place] = offset.extend(1.0);
            }
        })
    }
}

/// How many voxels air of this velocity moves in a frame.
#[inline]
fn displacement(velocity: Vec4, reach: f32) -> Vec3 {
    let moved = reach * velocity.truncate();
    if moved.is_finite() { moved.clamp_length_max(FURTHEST) } else { Vec3::ZERO }
}

/// The leaves that the stored voxels of `velocity` cross in a frame, if they go straight.
fn swept(velocity: &Sparse, reach: f32) -> Vec<IVec3> {
    let of_leaf = |origin: IVec3| {
        let (own, mut found) = (velocity.leaf(origin), Vec::new());
        for place in PLACES.filter(|&place| own[place].w > 0.0) {
            let (voxel, moved) = (origin + voxel_at(place), displacement(own[place], reach));
            let steps = 1 + (2.0 * moved.length()) as i32 / SIDE;
            for step in 1..=steps {
                let leaf = origin_of(voxel + (moved * (step as f32 / steps as f32)).as_ivec3());
                if leaf != origin && !found.contains(&leaf) {
                    found.push(leaf);
                }
            }
        }
        found
    };
    Sparse::origins([velocity]).into_par_iter().flat_map_iter(of_leaf).collect()
}
