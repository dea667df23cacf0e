//! From pieces to the cells that they act on in one step.

use glam::{IVec3, Vec3A, Vec4};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::footprint::Piece;
use crate::geometry::{Barrier, Corners};
use crate::grid::Velocity;
use crate::sampler::Sampler;
use crate::simd::vectorised;

/// The most points along a trail or through a layer.
const MOST_POINTS: usize = 512;
/// The cells in one of [`Runs`].
const RUN: usize = 16;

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

/// Spreads each piece through its layer, and along the trail that it leaves in the air. A fast
/// emitter, or one in fast air, then makes a line and not a row of puffs. `carried` gives the weight
/// and the motion of the piece with an index. The covers are sorted by cell.
pub fn spread(
    pieces: &[Piece],
    reach: Reach,
    carried: impl Fn(usize) -> (f32, Vec3A) + Sync,
    velocity: &Velocity,
    sampler: &Sampler,
) -> Vec<Coverage> {
    const BATCH: usize = 2048;
    let batches = pieces.par_chunks(BATCH).enumerate().map(|(batch, pieces)| {
        let mut runs = Runs::default();
        vectorised!(_ => for (piece, index) in pieces.iter().zip(batch * BATCH..) {
            let (weight, motion) = carried(index);
            let weighted = (motion * weight).extend(weight);
            along_trail(piece, reach, velocity, sampler, |cell, shares| runs.add(cell, shares, weighted));
        });
        runs
    });
    let batches: Vec<_> = batches.collect();
    let places = batches
        .iter()
        .flat_map(|runs| runs.places.iter().map(|(&number, &place)| (number, &runs.sums[place])));
    let mut runs: Vec<_> = places.collect();
    runs.sort_by_key(|&(number, _)| number);
    let merge = |parts: &[(usize, &Run)]| {
        let (number, mut sums) = (parts[0].0, *parts[0].1);
        for (_, part) in &parts[1..] {
            (0..RUN).for_each(|i| sums.add(i, part.weighted[i], part.bare[i]));
        }
        let covered = (0..RUN).filter(move |&i| sums.weighted[i].w > 1e-20);
        covered.map(move |i| {
            let (share, motion) = (sums.weighted[i].w, Vec3A::from_vec4(sums.weighted[i]));
            Coverage {
                cell: number * RUN + i,
                share,
                bare_share: sums.bare[i],
                motion: motion / share,
            }
        })
    };
    runs.chunk_by(|a, b| a.0 == b.0).flat_map(merge).collect()
}

/// The sums in some neighbours along z.
#[derive(Clone, Copy, Default)]
struct Run {
    /// Of the motion and of 1, each times the share and the weight.
    weighted: [Vec4; RUN],
    /// Of the share.
    bare: [f32; RUN],
}

impl Run {
    #[inline(always)]
    fn add(&mut self, cell: usize, weighted: Vec4, bare: f32) {
        self.weighted[cell % RUN] += weighted;
        self.bare[cell % RUN] += bare;
    }
}

/// Sums by cell, in runs. There are far fewer of those to hash and to sort.
#[derive(Default)]
struct Runs {
    /// From a run's number to its place in `sums`.
    places: FxHashMap<usize, usize>,
    sums: Vec<Run>,
    /// Some such pairs that were lately asked for.
    recent: [Option<(u32, u32)>; 32],
}

impl Runs {
    /// Adds `shares` to a cell and to the next along z.
    #[inline(always)]
    fn add(&mut self, cell: usize, shares: [f32; 2], weighted: Vec4) {
        let mut run = self.at(cell);
        run.add(cell, weighted * shares[0], shares[0]);
        if (cell + 1).is_multiple_of(RUN) {
            run = self.at(cell + 1);
        }
        run.add(cell + 1, weighted * shares[1], shares[1]);
    }

    #[inline(always)]
    fn at(&mut self, cell: usize) -> &mut Run {
        let number = cell / RUN;
        let slot = (number as u32).wrapping_mul(0x9e37_79b9) as usize >> 27;
        let place = match self.recent[slot] {
            Some((known, place)) if known as usize == number => place as usize,
            _ => self.find(number, slot),
        };
        &mut self.sums[place]
    }

    #[inline(never)]
    fn find(&mut self, number: usize, slot: usize) -> usize {
        let place = *self.places.entry(number).or_insert(self.sums.len());
        if place == self.sums.len() {
            self.sums.push(Run::default());
        }
        self.recent[slot] = Some((number as u32, place as u32));
        place
    }
}

/// Calls `add` with a cell, and the shares of that and of the next along z.
#[inline(always)]
fn along_trail(
    piece: &Piece,
    Reach { depth, seconds, sweeps }: Reach,
    velocity: &Velocity,
    sampler: &Sampler,
    mut add: impl FnMut(usize, [f32; 2]),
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
                let corners = match sampler
                    .is_near(layout.index(start), (goal - start.as_vec3a()).abs().max_element())
                {
                    true => {
                        links.corners(Barrier::Wall, links.walk(Barrier::Wall, start, goal), None)
                    }
                    false => Some(Corners::in_free_space(layout, goal)),
                };
                let Some(Corners { base, weights }) = corners else { continue };
                for pair in 0..4 {
                    let shares = [share * weights[2 * pair], share * weights[2 * pair + 1]];
                    if shares != [0.0; 2] {
                        add(base + layout.corners()[2 * pair], shares);
                    }
                }
            }
        }
    }
}
