//! Carries the air of a simulation over to another domain, which may have other voxels.
//!
//! The new simulation takes a few steps of no length, guided by the old one's velocity. That places
//! its patches and its bodies, spends its single puffs, and leaves a flow with no divergence under any
//! advection scheme. The scalars are then interpolated into its checkpoint.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::{DVec3, FloatExt, IVec3};
use rayon::prelude::*;
use smokewalk_core::{
    Array, Block, Forces, Frame, Grid, GuideFlow, Motions, Scalar, Simulation, State,
};

use crate::{Domain, Result, regions_of};

/// The share of a frame that each of the guided steps takes.
const INSTANT: f32 = 1e-4;
/// Each projection takes back a part of what the guide gave, and each step restores most of that.
const GUIDED_STEPS: usize = 3;
/// Several voxels share a node of the guide if it would have more nodes than this.
const MOST_NODES: u64 = 1 << 22;

/// A simulation of `domain` with the air of `old`, which has come to the end of `frame`.
pub(super) fn onto(
    domain: &Domain,
    old: &Simulation,
    frame: Frame,
    cancel: &AtomicBool,
) -> Result<Simulation> {
    let duration = frame.duration * INSTANT;
    let forces = Forces {
        guide_flow: velocity_of(old).map(Arc::new),
        guide_strength: 20.0 / duration,
        ..frame.forces
    };
    let guided = Frame { duration, forces, motions: Motions::default(), ..frame };
    let mut new = Simulation::new(domain.config())?;
    for _ in 0..GUIDED_STEPS {
        domain.advance(&mut new, &guided, cancel)?;
    }
    let mut state = new.save();
    put_scalars(&mut state, &new, old);
    drop(new);
    // The second-order scheme must not take the guide's push for a pressure that goes on.
    state.retain(|key, _| !key.contains("last_step/"));
    // The turbulence and the emitters' noise go on from where they were.
    state.extend(old.save().remove_entry("time"));
    Ok(Simulation::restore(domain.config(), state)?)
}

/// The velocity in all the finest voxels.
fn velocity_of(simulation: &Simulation) -> Option<GuideFlow> {
    let (regions, grid) = (regions_of(simulation), simulation.grid());
    let all = regions.iter().copied().reduce(Block::joined)?;
    let nodes_at = |step: i32| Block { low: IVec3::ZERO, high: (all.size() - 1) / step + 1 };
    let step = (1..i32::MAX).find(|&step| nodes_at(step).volume() <= MOST_NODES)?;
    let nodes = nodes_at(step);
    let mut velocity = vec![None; nodes.volume() as usize];
    for region in regions {
        for (voxel, value) in region.cells().zip(simulation.read_velocity(region)) {
            velocity[nodes.offset_of((voxel - all.low) / step)] = Some(value);
        }
    }
    let origin = grid.origin + all.low.as_vec3() * grid.voxel_size;
    let voxel_size = grid.voxel_size * step as f32;
    Some(GuideFlow { grid: Grid { dims: nodes.dims(), origin, voxel_size, ..grid }, velocity })
}

/// Gives each fine patch in `state`, which `new` has saved, the scalars of `old`.
fn put_scalars(state: &mut State, new: &Simulation, old: &Simulation) {
    let Some(scalars) = old.patches().first().map(|patch| patch.scalars()) else { return };
    let is_sparse = state.contains_key("patches/depths");
    for (place, patch) in new.patches().into_iter().enumerate() {
        let prefix = if is_sparse { format!("patches/{place}/") } else { String::new() };
        for scalar in scalars.present() {
            let values = interpolated(old, scalar, &patch.grid());
            state.insert(format!("{prefix}{}", scalar.row().name), Array::F32(values));
        }
        if scalars.has(Scalar::Flame) {
            state.entry(format!("{prefix}flame/swelling")).or_insert(Array::F32(vec![0.0]));
        }
    }
}

/// A scalar of `old` at the centres of the voxels of `grid`, by trilinear interpolation.
fn interpolated(old: &Simulation, scalar: Scalar, grid: &Grid) -> Vec<f32> {
    let (own, block) = (old.grid(), grid.block());
    let place_of = |voxel: IVec3| {
        let centre = grid.origin.as_dvec3() + (voxel.as_dvec3() + 0.5) * f64::from(grid.voxel_size);
        (centre - own.origin.as_dvec3()) / f64::from(own.voxel_size) - 0.5
    };
    let below = |place: DVec3| place.floor().as_ivec3();
    let reached = Block { low: below(place_of(block.low)), high: below(place_of(block.high)) + 2 };
    let mut out = vec![0.0; block.volume() as usize];
    let filled = regions_of(old).into_iter().filter_map(|region| region.overlap(reached));
    let Some(source) = filled.reduce(Block::joined).map(|all| all.grown(1)) else { return out };
    let values = old.read_scalar(scalar, source);
    let [_, ny, nz] = source.dims();
    let starts: Vec<_> = block.layer(4, 1).cells().collect();
    out.par_chunks_mut(block.dims()[2]).zip(starts).for_each(|(row, start)| {
        for (z, out) in (0..).zip(row) {
            let place = place_of(start + IVec3::Z * z);
            let (corner, share) = (below(place), (place - place.floor()).as_vec3());
            if source.contains(corner) && source.contains(corner + 1) {
                let along_z = |at: usize| values[at].lerp(values[at + 1], share.z);
                let along_y = |at: usize| along_z(at).lerp(along_z(at + nz), share.y);
                let at = source.offset_of(corner);
                *out = along_y(at).lerp(along_y(at + ny * nz), share.x);
            }
        }
    });
    out
}
