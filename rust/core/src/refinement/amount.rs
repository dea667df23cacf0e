//! Sharpens the smoke's edges, and keeps its amount.
//!
//! A blurred edge in the bake stands for the mean of a sharp one that the eddies have folded. So
//! with t the density as a share of the densest nearby, t becomes 3t² − 2t³, which moves smoke from
//! the outer half of an edge to the inner and makes no new extreme.
//!
//! That does not quite keep the amount, and nor do eddies that fade, or walls that cut the fine
//! voxels otherwise than the coarse. So the smoke of each region that walls seal off is then scaled
//! to weigh as the bake's does there, and so are its heat, its flame and each of its tints.

use glam::{DVec3, IVec3, Vec3A};
use rayon::prelude::*;

use super::parent_cells::ParentCells;
use super::rows::Rows;
use crate::conservation::Balance;
use crate::geometry::{Barrier, Links};
use crate::{Block, Field};

/// About the width of an edge, in coarse voxels.
const EDGE: usize = 2;
/// A crack that few fine voxels fall in gets no more than this much denser to make up for it.
const MOST_SCALE: f64 = 16.0;

/// The greatest density within [`EDGE`] open links of each cell.
pub fn peaks(density: &Field, links: &Links) -> Field {
    let layout = density.layout;
    (0..EDGE).fold(density.clone(), |before, _| {
        let mut peaks = before.clone();
        peaks.update(layout.dims, |cell, own| {
            let open = (0..6).filter(|&side| !links.blocks(Barrier::Wall, cell, side));
            open.fold(own, |most, side| most.max(before.data[layout.neighbour(cell, side)]))
        });
        peaks
    })
}

/// By how much to scale `density` beside a `peak`, for a `share` of the whole sharpening.
#[inline]
pub fn sharpening(density: f32, peak: f32, share: f32) -> f32 {
    let t = if density < peak { density / peak } else { 1.0 };
    1.0 + share * (t * (3.0 - 2.0 * t) - 1.0)
}

/// For each region, how much of a scalar the bake has in `core`, and how much the fine voxels there have.
/// `fine` gives
/// the [parts](crate::conservation::parts) of the voxel at a place.
pub fn balances(
    (coarse, core): (&Field, Block),
    fine: impl Fn(usize) -> Vec3A + Sync,
    rows: &Rows,
    parents: &ParentCells,
) -> Vec<Balance> {
    let regions = &parents.crossings.regions;
    let owned = Block { low: core.low * rows.factors, high: core.high * rows.factors };
    let slabs = (0..rows.size.x).into_par_iter().map(|x| {
        let mut amounts: Vec<(usize, DVec3)> = Vec::new();
        let voxels =
            rows.voxels(x).zip(rows.slab(x)).map(|(voxel, place)| (voxel, place, fine(place)));
        let counts =
            |&(voxel, _, amount): &(IVec3, _, _)| amount != Vec3A::ZERO && owned.contains(voxel);
        for (voxel, place, amount) in voxels.filter(counts) {
            let Some(parent) = parents.of(voxel / rows.factors, Some(place)) else { continue };
            match (regions.at(parent), amounts.last_mut()) {
                (region, Some((last, sum))) if region == *last => *sum += amount.as_dvec3(),
                (region, _) => amounts.push((region, amount.as_dvec3())),
            }
        }
        amounts
    });
    let mut balances = vec![Balance::default(); regions.count()];
    for (region, amount) in slabs.collect::<Vec<_>>().into_iter().flatten() {
        balances[region].found += amount / f64::from(rows.factors.element_product());
    }
    for (start, length, region) in regions.runs_in(core) {
        let amounts =
            coarse.data[coarse.layout.index(start)..][..length].iter().copied().map(f64::from);
        balances[region].expected += amounts.sum::<f64>();
    }
    balances
}

/// The factors that settle each region's balance. For a tint, `density` has those of the smoke.
pub fn factors(balances: &[Balance], density: Option<&[Balance]>) -> Vec<Vec3A> {
    let of = |(region, balance): (usize, &Balance)| {
        balance.factors(density.map(|all| all[region]), MOST_SCALE).as_vec3a()
    };
    balances.iter().enumerate().map(of).collect()
}
