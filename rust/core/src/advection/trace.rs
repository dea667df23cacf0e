//! Where the air at each cell's centre came from, and where it goes, in one step.
//!
//! Calm air takes one Euler step either way, so its move forth is the opposite of its move back, and is
//! not stored.

use std::ops::Range;
use std::sync::atomic::Ordering;

use fearless_simd::prelude::*;
use rayon::prelude::*;

use super::calm::{Classifier, GRAIN, Regime};
use super::carrier::{Carrier, centre, copy_ends, even_out};
use super::packed::{Packed, Stretch};
use crate::geometry::Barrier;
use crate::grid::Field;
use crate::sampler::{Direction, Lanes, Sampler, Stencil};
use crate::simd::{Peak, load, store, store_all, vectorised};
use crate::time_step::Step;

/// Displacements in voxels. Every field is carried by these, so the paths are traced only once.
pub struct Traces {
    pub back: [Field; 3],
    /// For each slab, along the stretch of each row that holds all its traced vectors.
    pub forth: Vec<Packed>,
    /// The largest component of `back`.
    pub reach: f32,
    /// Of the vector that starts at every [`GRAIN`]th cell of each row.
    regimes: Vec<Regime>,
}

/// The moves forth of one row of cells.
#[derive(Clone, Copy)]
pub struct Forth<'a> {
    traced: &'a [f32],
    stretch: Stretch,
    back: &'a [Field; 3],
    /// Where the row starts in `back`.
    start: usize,
}

impl Forth<'_> {
    /// Those of the vector at `z`, or of the cells one below those if they are `lowered`. The faces at the
    /// row's ends find a copy of the end cells beyond them.
    #[inline(always)]
    #[expect(clippy::needless_range_loop, reason = "plain indices keep the vectors in registers")]
    pub fn at<S: Simd>(&self, simd: S, z: usize, lowered: bool) -> [S::f32s; 3] {
        let (mut moves, below) = ([S::f32s::splat(simd, 0.0); 3], usize::from(lowered));
        let is_kept = self.stretch.cells().contains(&z.min(self.back[0].layout.dims[2] - 1));
        for axis in 0..3 {
            moves[axis] = match is_kept {
                true => load(simd, self.traced, self.stretch.index(axis, z) - below),
                false => -load(simd, &self.back[axis].data, self.start + z - below),
            };
        }
        moves
    }
}

impl Traces {
    /// They are written to `back` and `forth`, which may hold anything.
    pub fn new(back: [Field; 3], forth: Vec<Packed>) -> Self {
        let [nx, ny, nz] = back[0].layout.dims;
        Self { back, forth, reach: 0.0, regimes: vec![Regime::Traced; nx * ny * (nz / GRAIN + 1)] }
    }

    #[inline(always)]
    pub fn forth(&self, x: usize, y: usize) -> Forth<'_> {
        let (slab, back) = (&self.forth[x], &self.back);
        Forth { traced: &slab.values, stretch: slab.row(y), back, start: back[0].layout.row(x, y) }
    }

    /// The regimes along a row, by z / [`GRAIN`]. The faces on a high side take those beside them.
    #[inline(always)]
    pub fn regimes(&self, x: usize, y: usize) -> &[Regime] {
        let [nx, ny, nz] = self.back[0].layout.dims;
        let row = nz / GRAIN + 1;
        &self.regimes[(x.min(nx - 1) * ny + y.min(ny - 1)) * row..][..row]
    }

    /// Air is calm only where both of `contents` are 0, if they are given. A flow map needs `scratch`.
    pub fn follow(
        &mut self,
        (carrier, contents): (Carrier, Option<[&Field; 2]>),
        &Step { boundaries, seconds, cancel, .. }: &Step,
        (scratch, traced): (Option<&mut [Field; 3]>, &mut [Packed]),
    ) {
        let [nx, ny, nz] = carrier.0.layout().dims;
        // All cells get Euler's move back, which the paths then follow in place of the velocity.
        let longest = match scratch {
            Some(scratch) => {
                let longest = centre(carrier, -seconds, scratch);
                even_out(scratch, boundaries.clearance(), &mut self.back);
                longest
            }
            None => centre(carrier, -seconds, &mut self.back),
        };
        let (euler, walls_moved) =
            (self.back.each_ref().map(|own| &own.data[..]), boundaries.moved());
        let tracer = |direction, sign| Tracer {
            sampler: Sampler::new(boundaries, direction, Barrier::Shut, None),
            euler,
            sign,
            anchored: direction == Direction::Back && walls_moved,
        };
        let (back, forth) = (tracer(Direction::Back, 1.0), tracer(Direction::Stay, -1.0));
        let contents = contents.map(|fields| fields.map(|field| &field.data[..]));
        let classifier =
            Classifier { sampler: forth.sampler, euler, contents, longest, walls_moved };
        let regimes = self.regimes.par_chunks_exact_mut(ny * (nz / GRAIN + 1));
        let slabs = (regimes, &mut self.forth[..nx], &mut traced[..nx]).into_par_iter();
        let slabs = slabs.with_max_len(1).enumerate().filter(|_| !cancel.load(Ordering::Relaxed));
        let reaches = slabs.map(|(x, (regimes, ahead, behind))| {
            vectorised!(simd => classify_slab(simd, &classifier, x, regimes));
            [(&forth, ahead), (&back, behind)]
                .map(|(tracer, out)| vectorised!(simd => tracer.slab(simd, x, regimes, out)))[1]
        });
        // Calm air moves by a voxel at most.
        self.reach = f32::from_bits(reaches.max().unwrap_or(0).max(longest.min(1.0).to_bits()));
        if !cancel.load(Ordering::Relaxed) {
            self.unpack_back(traced);
        }
    }

    fn unpack_back(&mut self, traced: &[Packed]) {
        let layout = self.back[0].layout;
        let ([nx, ny, nz], [u, v, w]) = (layout.dims, self.back.each_mut());
        (u.slabs(nx), v.slabs(nx), w.slabs(nx), traced).into_par_iter().for_each(|(u, v, w, own)| {
            let mut slabs = [u, v, w];
            vectorised!(simd => for y in 0..ny {
                let (stretch, row) = (own.row(y), layout.row_in_slab(y));
                for (axis, slab) in slabs.iter_mut().enumerate().filter(|_| !stretch.cells().is_empty()) {
                    unpack_row(simd, (own, stretch, axis), &mut slab[row..], nz);
                    copy_ends(slab, row, nz);
                }
            });
        });
    }
}

#[inline(always)]
fn unpack_row<S: Simd>(
    simd: S,
    (packed, stretch, axis): (&Packed, Stretch, usize),
    row: &mut [f32],
    nz: usize,
) {
    for z in stretch.cells().step_by(S::f32s::LEN) {
        store(simd, load(simd, &packed.values, stretch.index(axis, z)), row, z, nz - z);
    }
}

/// From the first traced vector of a row to the last.
#[inline(always)]
fn traced_stretch<S: Simd>(regimes: &[Regime], nz: usize) -> Range<usize> {
    let mut traced = (0..nz).step_by(S::f32s::LEN).filter(|z| regimes[z / GRAIN] == Regime::Traced);
    traced.next().map_or(0..0, |first| first..traced.next_back().unwrap_or(first) + S::f32s::LEN)
}

#[inline(always)]
fn classify_slab<S: Simd>(simd: S, classifier: &Classifier, x: usize, regimes: &mut [Regime]) {
    let layout = &classifier.sampler.links.layout;
    let nz = layout.dims[2];
    for (y, row) in regimes.chunks_exact_mut(nz / GRAIN + 1).enumerate() {
        for z in (0..nz).step_by(S::f32s::LEN) {
            let regime = classifier.regime(simd, Lanes::new::<S>(layout, [x, y, z], nz));
            // The last vector's also serves the face at the row's end.
            (row[z / GRAIN], row[nz / GRAIN]) = (regime, regime);
        }
    }
}

struct Tracer<'a> {
    sampler: Sampler<'a>,
    /// The velocity times the step, reversed.
    euler: [&'a [f32]; 3],
    /// 1 for going back, and −1 for going forth.
    sign: f32,
    /// Whether a cell's own velocity may belong to the other side of a wall.
    anchored: bool,
}

#[expect(clippy::needless_range_loop, reason = "plain indices keep the vectors in registers")]
impl Tracer<'_> {
    /// Gives the bits of the largest component that it wrote.
    #[inline(always)]
    fn slab<S: Simd>(&self, simd: S, x: usize, regimes: &[Regime], out: &mut Packed) -> u32 {
        let layout = self.sampler.links.layout;
        let (nz, mut reach) = (layout.dims[2], Peak::new(simd));
        let rows = regimes.chunks_exact(nz / GRAIN + 1);
        out.lay_out(rows.clone().map(|regimes| traced_stretch::<S>(regimes, nz)));
        for (y, regimes) in rows.enumerate() {
            let stretch = out.row(y);
            let Range { start, end } = stretch.cells();
            for z in (start..end).step_by(S::f32s::LEN) {
                let lanes = Lanes::new::<S>(&layout, [x, y, z], nz);
                let moves = match regimes[z / GRAIN] {
                    Regime::Traced => self.runge_kutta(simd, lanes),
                    _ => self.own_move(simd, lanes),
                };
                for axis in 0..3 {
                    store_all(
                        simd,
                        moves[axis] * self.sign,
                        &mut out.values,
                        stretch.index(axis, z),
                    );
                    reach.raise_in(lanes.live(simd), moves[axis]);
                }
            }
            for axis in (0..3).filter(|_| start < end) {
                let (first, values) = (stretch.index(axis, start), &mut out.values);
                let below = self.euler[axis][layout.row(x, y) + start - 1] * self.sign;
                values[first - 1] = if start == 0 { values[first] } else { below };
                if end >= nz {
                    values[stretch.index(axis, nz)] = values[stretch.index(axis, nz - 1)];
                }
            }
        }
        reach.bits()
    }

    #[inline(always)]
    fn own_move<S: Simd>(&self, simd: S, Lanes { index, .. }: Lanes) -> [S::f32s; 3] {
        let [u, v, w] = self.euler;
        [load(simd, u, index), load(simd, v, index), load(simd, w, index)]
    }

    /// Ralston's third-order method: k₁ = h u(x), k₂ = h u(x + ½ k₁), k₃ = h u(x + ¾ k₂), and the
    /// displacement is (2k₁ + 3k₂ + 4k₃)/9. The sign is left out of the result.
    #[inline(always)]
    fn runge_kutta<S: Simd>(&self, simd: S, lanes: Lanes) -> [S::f32s; 3] {
        let k1 = match self.anchored {
            true => self.slope(simd, lanes, [S::f32s::splat(simd, 0.0); 3], 0.0),
            false => self.own_move(simd, lanes),
        };
        let k2 = self.slope(simd, lanes, k1, 0.5);
        let mut moves = self.slope(simd, lanes, k2, 0.75);
        for axis in 0..3 {
            moves[axis] = (k1[axis] * 2.0 + k2[axis] * 3.0 + moves[axis] * 4.0) * (1.0 / 9.0);
        }
        moves
    }

    /// Euler's move where a `share` of some moves leads.
    #[inline(always)]
    fn slope<S: Simd>(
        &self,
        simd: S,
        lanes: Lanes,
        [u, v, w]: [S::f32s; 3],
        share: f32,
    ) -> [S::f32s; 3] {
        let part = share * self.sign;
        Stencil::new(simd, &self.sampler, lanes, [u * part, v * part, w * part]).read(self.euler)
    }
}
