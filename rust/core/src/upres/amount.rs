//! Sharpens the smoke's edges, and keeps its amount.
//!
//! A blurred edge in the bake stands for the mean of a sharp one that the eddies have folded. So
//! with t the density as a share of the densest nearby, t becomes 3t² − 2t³, which moves smoke from
//! the outer half of an edge to the inner and makes no new extreme.
//!
//! That does not quite keep the amount, and nor do eddies that fade, or walls that cut the fine
//! voxels otherwise than the coarse. So the smoke of each region that walls seal off is then scaled
//! to weigh as the bake's does there.

use rayon::prelude::*;

use super::homes::Homes;
use super::rows::Rows;
use crate::Field;
use crate::geometry::{Barrier, Links};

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

/// For each coarse cell, by how much to scale the voxels that have their home there. `fine` gives
/// the density of the voxel at a place.
pub fn scales(
    coarse: &Field,
    fine: impl Fn(usize) -> f32 + Sync,
    rows: &Rows,
    homes: &Homes,
) -> Field {
    let regions = &homes.crossings.regions;
    let slabs = (0..rows.size.x).into_par_iter().map(|x| {
        let mut amounts: Vec<(usize, f64)> = Vec::new();
        for (voxel, place) in rows.voxels(x).zip(rows.slab(x)).filter(|&(_, at)| fine(at) != 0.0) {
            let Some(home) = homes.of(voxel / rows.factors, Some(place)) else { continue };
            match (regions.at(home), amounts.last_mut()) {
                (region, Some((last, sum))) if region == *last => *sum += f64::from(fine(place)),
                (region, _) => amounts.push((region, fine(place).into())),
            }
        }
        amounts
    });
    let (mut expected, mut found) = (vec![0.0; regions.count()], vec![0.0; regions.count()]);
    for (region, amount) in slabs.collect::<Vec<_>>().into_iter().flatten() {
        found[region] += amount / f64::from(rows.factors.element_product());
    }
    for run in &regions.runs {
        let amounts = coarse.data[run.cells.clone()].iter().copied().map(f64::from);
        expected[run.region] += amounts.sum::<f64>();
    }
    let mut scales = Field::new(coarse.layout);
    for run in regions.runs.iter().filter(|run| found[run.region] > 0.0) {
        let scale = (expected[run.region] / found[run.region]).min(MOST_SCALE);
        scales.data[run.cells.clone()].fill(scale as f32);
    }
    scales
}
