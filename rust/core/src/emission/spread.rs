//! From pieces to the cells that they act on in one step.

use glam::{IVec3, Vec3A};
use rayon::prelude::*;

use super::footprint::{Footprint, Piece};
use crate::geometry::{Barrier, Corners};
use crate::grid::Velocity;
use crate::sampler::Sampler;
use crate::simd::vectorised;

/// The most points along a trail or through a layer.
const MOST_POINTS: usize = 512;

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

/// Spreads each piece of `shape` through its layer, and along the trail that it leaves in the air. A fast
/// emitter, or one in fast air, then makes a line and not a row of puffs. The `speeds` are those of
/// [`Footprint::motion`]. The covers are sorted by cell.
pub fn spread(
    shape: &Footprint,
    (reach, speeds): (Reach, [f32; 2]),
    velocity: &Velocity,
    sampler: &Sampler,
) -> Vec<Coverage> {
    let (pieces, way) = (&shape.pieces[..], (reach, velocity, sampler));
    let is_still = || (0..pieces.len()).all(|piece| shape.motion(piece, speeds) == Vec3A::ZERO);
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
    (reach, velocity, sampler): (Reach, &Velocity, &Sampler),
    carried: impl Fn(usize) -> [f32; N] + Sync,
    cover: impl Fn(usize, [f32; N]) -> Coverage + Sync,
) -> Vec<Coverage> {
    const BATCH: usize = 4096;
    let layout = sampler.links.layout;
    let batches = pieces.par_chunks(BATCH).enumerate().map(|(batch, pieces)| {
        let mut rows = Rows::new(layout.dims);
        vectorised!(_ => for (piece, index) in pieces.iter().zip(batch * BATCH..) {
            let carried = carried(index);
            along_trail(piece, reach, velocity, sampler, |cell, shares| rows.add(cell, shares, &carried));
        });
        rows
    });
    let batches: Vec<_> = batches.collect();
    let [nx, ny, nz] = layout.dims;
    let is_touched = |&x: &usize| batches.iter().any(|rows| !rows.starts[x + 1].is_empty());
    let slabs = (0..nx).filter(is_touched).collect::<Vec<_>>().into_par_iter().map(|x| {
        let (mut covers, mut sums) = (Vec::new(), Vec::new());
        let own: Vec<_> = batches.iter().filter(|rows| !rows.starts[x + 1].is_empty()).collect();
        for y in 0..ny {
            let mut parts = own.iter().filter_map(|rows| rows.row(x, y));
            sums.clear();
            sums.extend_from_slice(parts.next().unwrap_or_default());
            for part in parts {
                let pairs = sums.as_flattened_mut().iter_mut().zip(part.as_flattened());
                pairs.for_each(|(sum, more)| *sum += more);
            }
            let cells = (layout.row(x, y)..).zip(&sums).take(nz).filter(|(_, sum)| sum[0] > 1e-20);
            covers.extend(cells.map(|(cell, &sum)| cover(cell, sum)));
        }
        covers
    });
    slabs.collect::<Vec<_>>().concat()
}

/// Sums in the rows of cells that have been touched. They take in the layer outside the domain.
struct Rows<const N: usize> {
    dims: [usize; 3],
    /// By x and y, where each row starts in `sums`, or 0. A slab with no row has no entries.
    starts: Vec<Vec<u32>>,
    sums: Vec<[f32; N]>,
}

impl<const N: usize> Rows<N> {
    fn new(dims: [usize; 3]) -> Self {
        Self { dims, starts: vec![Vec::new(); dims[0] + 2], sums: vec![[0.0; N]] }
    }

    /// Adds `carried` times the `shares` to the eight cells from `corner` on.
    #[inline(always)]
    fn add(&mut self, corner: IVec3, shares: [f32; 8], carried: &[f32; N]) {
        let [x, y, z] = (corner + 1).to_array().map(|index| index as usize);
        for pair in 0..4 {
            let (x, y) = (x + pair / 2, y + pair % 2);
            let start = match self.starts[x].get(y) {
                Some(&start) if start > 0 => start,
                _ => self.open(x, y),
            };
            let sums = &mut self.sums[start as usize + z..][..2];
            for (sum, share) in sums.iter_mut().zip(&shares[2 * pair..]) {
                (0..N).for_each(|i| sum[i] += carried[i] * share);
            }
        }
    }

    #[inline(never)]
    fn open(&mut self, x: usize, y: usize) -> u32 {
        let start = self.sums.len();
        self.starts[x].resize(self.dims[1] + 2, 0);
        self.starts[x][y] = start as u32;
        self.sums.resize(start + self.dims[2] + 2, [0.0; N]);
        start as u32
    }

    /// The sums in the cells `(x, y, 0..)`.
    fn row(&self, x: usize, y: usize) -> Option<&[[f32; N]]> {
        let start = self.starts[x + 1].get(y + 1).filter(|&&start| start > 0)?;
        Some(&self.sums[*start as usize + 1..][..self.dims[2]])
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
