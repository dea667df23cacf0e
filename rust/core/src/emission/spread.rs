//! From pieces to the cells that they act on in one step.

use fearless_simd::prelude::*;
use glam::{IVec3, Vec3A};
use rayon::prelude::*;

use super::footprint::{Footprint, Piece};
use super::row_sums::RowSums;
use super::runs::{Run, SHORTEST, run_length};
use crate::geometry::{Barrier, Corners};
use crate::grid::{Field, MAX_LANES, Velocity};
use crate::sampler::Sampler;
use crate::simd::{load, vectorised};

/// The most points along a trail or through a layer.
const MOST_POINTS: usize = 512;
/// The pieces or cells that are worth a thread.
const BATCH: usize = 2048;

/// How far pieces are spread.
#[derive(Debug, Clone, Copy)]
pub struct Reach {
    /// Of the layer round a surface, and 1 for a volume.
    pub depth: f32,
    /// How long the trail is.
    pub seconds: f32,
    /// Whether a piece of surface counts for the air that has passed through it, not for its layer.
    pub sweeps: bool,
}

/// What the pieces come to in one cell.
#[derive(Clone, Copy, Default)]
pub struct Coverage {
    pub cell: usize,
    /// The share of the cell that they cover, times their weights.
    pub share: f32,
    /// That share without the weights.
    pub bare_share: f32,
    /// The mean of their motions.
    pub motion: Vec3A,
}

/// All the cells that some pieces act on, in the order of storage.
pub struct Covers {
    /// The x of the first slab.
    pub first: usize,
    pub slabs: Vec<Vec<Coverage>>,
}

impl Covers {
    pub fn iter(&self) -> impl Iterator<Item = &Coverage> + Clone {
        self.slabs.iter().flatten()
    }

    /// The fewest slabs that are worth a thread.
    pub fn grain(&self) -> usize {
        (BATCH * self.slabs.len()).div_ceil(self.slabs.iter().map(Vec::len).sum::<usize>().max(1))
    }

    /// Sets each covered cell of `field` from its value.
    pub fn update(&self, field: &mut Field, new: impl Fn(f32, &Coverage) -> f32 + Sync) {
        let layout = field.layout;
        let slabs = field.slabs(layout.dims[0]).enumerate().skip(self.first).zip(&self.slabs);
        slabs.with_min_len(self.grain()).for_each(|((x, slab), covers)| {
            let first = layout.slab(x as i32).start;
            for cover in covers {
                slab[cover.cell - first] = new(slab[cover.cell - first], cover);
            }
        });
    }
}

/// Spreads each piece of `shape` through its layer, and along the trail that it leaves in the air. A fast
/// emitter, or one in fast air, then makes a line and not a row of puffs. The `speeds` are those of
/// [`Footprint::motion`].
pub fn spread(
    shape: &Footprint,
    (reach, speeds): (Reach, [f32; 2]),
    velocity: &Velocity,
    sampler: &Sampler,
) -> Covers {
    let (pieces, way) = (&shape.pieces[..], (reach, velocity, sampler));
    let is_still = || {
        (0..pieces.len())
            .into_par_iter()
            .with_min_len(BATCH)
            .all(|piece| shape.motion(piece, speeds) == Vec3A::ZERO)
    };
    if shape.weights.is_none() && is_still() {
        let cover = |cell, [share]: [f32; 1]| Coverage {
            cell,
            share,
            bare_share: share,
            motion: Vec3A::ZERO,
        };
        return sum(pieces, way, |_| [1.0], cover);
    }
    let carried = |piece: usize| {
        let weight = shape.weight(piece);
        let [u, v, w] = (shape.motion(piece, speeds) * weight).to_array();
        [weight, u, v, w, 1.0]
    };
    sum(pieces, way, carried, |cell, [share, u, v, w, bare_share]| Coverage {
        cell,
        share,
        bare_share,
        motion: Vec3A::new(u, v, w) / share,
    })
}

/// Sums what each piece has `carried`, times its share of a cell. The first of those is its weight.
fn sum<const N: usize>(
    pieces: &[Piece],
    way @ (.., sampler): (Reach, &Velocity, &Sampler),
    carried: impl Fn(usize) -> [f32; N] + Sync,
    cover: impl Fn(usize, [f32; N]) -> Coverage + Sync,
) -> Covers {
    // Each batch has its own sums along all its trails, so many batches would take much memory.
    const MOST_BATCHES: usize = 8;
    let (layout, count) = (sampler.links.layout, pieces.len().div_ceil(MOST_BATCHES).max(BATCH));
    let batches = pieces.par_chunks(count).enumerate().map(|(batch, pieces)| {
        let mut sums = RowSums::new(layout.dims);
        let carried = |piece: usize| carried(batch * count + piece);
        vectorised!(simd => sum_batch(simd, pieces, way, carried, &mut sums));
        sums
    });
    let batches: Vec<_> = batches.collect();
    let [nx, ny, nz] = layout.dims;
    let mut touched = (0..nx).filter(|&x| batches.iter().any(|sums| sums.has_slab(x)));
    let xs = touched.next().map_or(0..0, |first| first..touched.next_back().unwrap_or(first) + 1);
    let slabs = xs.clone().into_par_iter().map(|x| {
        let (mut covers, mut sums, stride) = (Vec::new(), Vec::new(), batches[0].stride());
        let own: Vec<_> = batches.iter().filter(|sums| sums.has_slab(x)).collect();
        for y in 0..ny {
            let mut parts = own.iter().filter_map(|sums| sums.row(x, y));
            let Some(first) = parts.next() else { continue };
            sums.clear();
            sums.extend_from_slice(first);
            parts.for_each(|part| sums.iter_mut().zip(part).for_each(|(sum, more)| *sum += more));
            covers.extend((0..nz).filter(|&z| sums[z] > 1e-20).map(|z| {
                cover(layout.row(x, y) + z, std::array::from_fn(|part| sums[part * stride + z]))
            }));
        }
        covers
    });
    Covers { first: xs.start, slabs: slabs.collect() }
}

#[inline(always)]
fn sum_batch<S: Simd, const N: usize>(
    simd: S,
    pieces: &[Piece],
    (reach, velocity, sampler): (Reach, &Velocity, &Sampler),
    carried: impl Fn(usize) -> [f32; N],
    sums: &mut RowSums<N>,
) {
    let mut next = 0;
    while next < pieces.len() {
        let own = next..next + run_length::<S>(&pieces[next..]).max(1);
        next = own.end;
        let extent = (reach.depth, reach.seconds, MOST_POINTS);
        if own.len() >= SHORTEST
            && !reach.sweeps
            && let Some(run) = Run::new(simd, &pieces[own.clone()], extent, velocity, sampler)
        {
            let mut columns = [[0.0; MAX_LANES]; N];
            for (lane, piece) in own.enumerate() {
                columns
                    .iter_mut()
                    .zip(carried(piece))
                    .for_each(|(column, value)| column[lane] = value);
            }
            let mut vectors = [S::f32s::splat(simd, 0.0); N];
            for (vector, column) in vectors.iter_mut().zip(&columns) {
                *vector = load(simd, column, 0);
            }
            run.spread(simd, &vectors, sums);
            continue;
        }
        for piece in own {
            let carried = carried(piece);
            along_trail(&pieces[piece], reach, velocity, sampler, |cell, shares| {
                sums.add(cell, shares, &carried)
            });
        }
    }
}

/// Calls `add` with the low corner of eight cells, and their shares.
#[inline(always)]
fn along_trail(
    piece: &Piece,
    Reach { depth, seconds, sweeps }: Reach,
    velocity: &Velocity,
    sampler: &Sampler,
    mut add: impl FnMut(IVec3, [f32; 8]),
) {
    let links = sampler.links;
    let (layout, last) = (&links.layout, links.layout.size() - 1);
    let flow = velocity.at_centre(layout.index(piece.cell.clamp(IVec3::ZERO, last)));
    let (trail, layer) = ((Vec3A::from(flow) - piece.velocity) * seconds, piece.normal * depth);
    let [along, through] =
        [trail, layer].map(|line| (line.abs().max_element() as usize).min(MOST_POINTS) + 1);
    let evenly = |count: usize| (0..count).map(move |i| (i as f32 + 0.5) / count as f32);
    let depth = if sweeps { piece.normal.dot(trail).abs() } else { depth };
    let share = piece.size * depth / (along * through) as f32;
    let inside = |point: Vec3A| point.clamp(Vec3A::ZERO, last.as_vec3a());
    let mut start = Some(piece.cell).filter(|&cell| layout.contains(cell));
    let points = evenly(along).map(|part| piece.centre() + trail * part);
    for point in points {
        // A piece that has left the domain starts where its trail comes in.
        start = start.or_else(|| layout.holds(point).then(|| inside(point + 0.5).as_ivec3()));
        let Some(start) = start.filter(|&cell| !links.fills(Barrier::Wall, layout.index(cell)))
        else {
            continue;
        };
        // What a piece within the domain emits is all kept, since the side may be a wall.
        if layout.holds(point) || layout.contains(piece.cell) {
            for goal in evenly(through).map(|part| inside(point + layer * (part - 0.5))) {
                let reach = (goal - start.as_vec3a()).abs().max_element();
                let (corner, corners) = if sampler.is_near(layout.index(start), reach) {
                    let at = links.walk(Barrier::Wall, start, goal);
                    let Some(corners) = links.corners(Barrier::Wall, at, None) else { continue };
                    (layout.cell(corners.base), corners)
                } else {
                    (goal.floor().as_ivec3(), Corners::in_free_space(layout, goal))
                };
                add(corner, corners.weights.map(|weight| share * weight));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use glam::Vec4;

    use super::*;
    use crate::boundary_motion::BoundaryMotion;
    use crate::geometry::{Boundary, Crossings, Surface};
    use crate::grid::{Block, Layout};
    use crate::sampler::Direction;

    #[test]
    fn pieces_in_runs_cover_what_they_cover_one_by_one() {
        let layout = Layout::new([12, 9, 40]);
        let mut velocity = Velocity::new(layout);
        for (faces, axis) in velocity.0.iter_mut().zip(1..) {
            faces.update(layout.dims, |index, _| (0.1 * (index * axis) as f32).sin() * 3.0);
        }
        let cells = Block { low: IVec3::new(2, 3, 1), high: IVec3::new(9, 6, 37) }.cells();
        let piece = |cell: IVec3| Piece {
            cell,
            size: 1.0 / (1 + cell.z % 3) as f32,
            velocity: Vec3A::new(0.5, 0.0, -0.1 * cell.z as f32),
            ..Piece::default()
        };
        let nothing = Arc::new(Crossings::new(Surface::default(), layout));
        let boundaries =
            BoundaryMotion::at_rest(Arc::new(Boundary::new(nothing, vec![false], [false; 6])));
        let sampler = Sampler::new(&boundaries, Direction::Forth, Barrier::Wall, None);
        let reach = Reach { depth: 1.0, seconds: 1.0, sweeps: false };
        let covers = |pieces: Vec<Piece>| {
            let shape = Footprint { pieces: pieces.into(), ..Footprint::default() };
            let covers = spread(&shape, (reach, [1.0, 0.0]), &velocity, &sampler);
            let mut sums = vec![Vec4::ZERO; layout.len()];
            covers.iter().for_each(|own| sums[own.cell] = own.motion.extend(1.0) * own.share);
            sums
        };
        let pieces: Vec<_> = cells.map(piece).collect();
        // Backwards, no piece follows the one before it.
        let [one_by_one, in_runs] = [pieces.iter().rev().copied().collect(), pieces].map(covers);
        assert!(in_runs.iter().map(|sum| sum.w).sum::<f32>() > 400.0);
        assert!(one_by_one.iter().zip(in_runs).all(|(a, b)| a.abs_diff_eq(b, 3e-5)));
    }
}
