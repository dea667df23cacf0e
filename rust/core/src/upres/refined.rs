//! Turns what the fine voxels have read into grids with the bake's amounts.

use std::ops::Range;

use glam::{IVec3, Vec3, Vec3A};
use rayon::prelude::*;

use super::{Baked, Piece, Plan};
use crate::conservation::{Balance, Bound, parts};
use crate::fields::{Kind, Scalar, Scalars};
use crate::grid::{Layout, TILE};
use crate::refinement::{ParentCells, Rows, amount};
use crate::union_find::UnionFind;
use crate::{Block, Field};

/// One piece of a frame on the fine grid.
pub struct Refined {
    /// Its voxels, as indices of the fine lattice. The first is a multiple of 8.
    pub block: Block,
    /// Those that count. No two pieces have the same, and each tile has one owner.
    pub owned: Block,
    /// Those that the bake stored.
    pub scalars: Scalars,
    /// From the first voxel of the rows to its own.
    offset: IVec3,
    velocity: [Field; 3],
    rows: Rows,
    parents: ParentCells,
}

/// What the fine voxels of a piece have read.
pub struct Reading {
    pub piece: Piece,
    pub frame: Baked,
    pub rows: Rows,
    pub parents: ParentCells,
    /// For each voxel, each scalar and then the factor that sharpens it.
    pub values: Vec<f32>,
}

impl Reading {
    /// The parts of a scalar, which is in `channel`, in the voxel at each place.
    fn parts(
        &self,
        (channel, scalar): (usize, Scalar),
        peak: f32,
    ) -> impl Fn(usize) -> Vec3A + Sync {
        let (last, kind) = (self.frame.scalars.present().count(), scalar.row().kind);
        move |place| {
            let voxel = &self.values[place * (last + 1)..][..=last];
            let sharpening =
                if kind == Kind::Tint || scalar == Scalar::Density { voxel[last] } else { 1.0 };
            let bound = match kind {
                Kind::Amount => Bound::None,
                Kind::Intensive | Kind::Derived => Bound::Peak(peak),
                Kind::Tint => Bound::Density(voxel[0] * sharpening),
            };
            parts(voxel[channel] * sharpening, bound)
        }
    }
}

/// Scales each scalar so that each region weighs what it does in the bake.
pub fn settle(plan: &Plan, readings: Vec<Reading>) -> Vec<Refined> {
    let (regions, count) = shared_regions(&readings);
    let fine = |Reading { piece, .. }: &Reading| {
        let (owned, all) = (plan.finer(piece.core), plan.finer(piece.block));
        let block = owned.grown(TILE).overlap(all).unwrap_or(owned);
        let block = Block { low: block.low & -TILE, ..block };
        (block, owned, block.low - all.low, Scalars::new(block.dims()))
    };
    let (mut pieces, mut of_density): (Vec<_>, _) =
        (readings.iter().map(fine).collect(), Vec::new());
    for channel @ (_, scalar) in readings[0].frame.scalars.present().enumerate() {
        let peak =
            readings.iter().map(|own| own.frame.scalars[scalar].largest()).fold(0.0, f32::max);
        let mut balances = vec![Balance::default(); count];
        for (own @ Reading { piece, frame, rows, parents, .. }, regions) in
            readings.iter().zip(&regions)
        {
            let core = (&frame.scalars[scalar], piece.core.relative_to(piece.block.low));
            for (more, &region) in
                amount::balances(core, own.parts(channel, peak), rows, parents).iter().zip(regions)
            {
                balances[region].expected += more.expected;
                balances[region].found += more.found;
            }
        }
        let factors =
            amount::factors(&balances, (scalar.row().kind == Kind::Tint).then_some(&of_density));
        if scalar == Scalar::Density {
            of_density = balances;
        }
        for ((own, regions), (.., offset, scalars)) in
            readings.iter().zip(&regions).zip(&mut pieces)
        {
            let factors: Vec<_> = regions.iter().map(|&region| factors[region]).collect();
            write(own, (own.parts(channel, peak), &factors), (scalars.allocate(scalar), *offset));
        }
    }
    let refined = |(Reading { frame, rows, parents, .. }, (block, owned, offset, scalars))| {
        Refined { block, owned, scalars, offset, velocity: frame.velocity, rows, parents }
    };
    readings.into_iter().zip(pieces).map(refined).collect()
}

/// For each piece, the number that each of its regions has among those of all pieces, and how many those are.
fn shared_regions(readings: &[Reading]) -> (Vec<Vec<usize>>, usize) {
    let mut firsts = vec![0];
    for own in readings {
        firsts.push(firsts[firsts.len() - 1] + own.parents.crossings.regions.count());
    }
    let mut sets = UnionFind::new(firsts[readings.len()]);
    for (a, b) in (0..readings.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
        let [own, other] =
            [a, b].map(|own| (readings[own].piece.block, &readings[own].parents.crossings.regions));
        let Some(shared) = own.0.overlap(other.0) else { continue };
        for (start, _, region) in own.1.runs_in(shared.relative_to(own.0.low)) {
            sets.join(firsts[a] + region, firsts[b] + other.1.at(start + own.0.low - other.0.low));
        }
    }
    let (labels, count) = sets.labels();
    let of_piece =
        |ends: &[usize]| labels[ends[0]..ends[1]].iter().map(|&own| own as usize).collect();
    (firsts.windows(2).map(of_piece).collect(), count)
}

/// `field` starts at the voxel `offset` of the rows.
fn write(
    Reading { rows, parents, .. }: &Reading,
    (parts, factors): (impl Fn(usize) -> Vec3A + Sync, &[Vec3A]),
    (field, offset): (&mut Field, IVec3),
) {
    let layout: Layout = field.layout;
    let slabs = field.slabs(layout.dims[0]).zip(offset.x..offset.x + layout.size().x);
    slabs.filter(|(_, x)| *x >= 0).for_each(|(slab, x)| {
        for (voxel, place) in rows.voxels(x).zip(rows.slab(x)) {
            let (parts, own) = (parts(place), voxel - offset);
            if parts != Vec3A::ZERO
                && layout.contains(own)
                && let Some(parent) = parents.of(voxel / rows.factors, Some(place))
            {
                slab[layout.row_in_slab(own.y as usize) + own.z as usize] =
                    parts.dot(factors[parents.crossings.regions.at(parent)]);
            }
        }
    });
}

impl Refined {
    /// Writes the bake's velocity at the centres of the voxels `(x, y, z)`, which count from its first. They
    /// must be in tiles that it owns.
    pub fn velocity_row(&self, x: usize, y: usize, z: Range<usize>, out: &mut [Vec3]) {
        let Self { velocity: [u, v, w], rows, parents, offset, .. } = self;
        for (z, out) in z.zip(out) {
            let voxel = IVec3::new(x as i32, y as i32, z as i32) + offset;
            let parent = parents.of(voxel / rows.factors, rows.place(voxel));
            *out = match parent.and_then(|parent| parents.corners(parent, rows.centre(voxel))) {
                Some(at) => Vec3::new(at.interpolate(u), at.interpolate(v), at.interpolate(w)),
                None => Vec3::ZERO,
            };
        }
    }
}
