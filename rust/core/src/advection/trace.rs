//! Where the air at each cell's centre came from, and where it goes, in one step.

use std::sync::atomic::Ordering;

use fearless_simd::prelude::*;
use rayon::prelude::*;

use super::calm::{Classifier, GRAIN, Regime};
use super::carrier::{Carrier, centre, even_out};
use crate::geometry::Barrier;
use crate::grid::{Field, Layout};
use crate::sampler::{AHEAD, Direction, Lanes, Sampler, Stencil};
use crate::simd::{Peak, load, prefetch, store_all, vectorised};
use crate::time_step::Step;

/// Displacements in voxels. Every field is carried by these, so the paths are traced only once.
pub struct Traces {
    pub back: [Field; 3],
    pub forth: [Field; 3],
    /// The largest component of `back`.
    pub reach: f32,
    /// Of the vector that starts at every [`GRAIN`]th cell of each row.
    regimes: Vec<Regime>,
}

impl Traces {
    /// They are written to fields from `spare`, which may hold anything.
    pub fn new(layout: Layout, spare: impl Fn() -> Field) -> Self {
        let [back, forth] = [(); 2].map(|()| [(); 3].map(|()| spare()));
        let [nx, ny, nz] = layout.dims;
        Self { back, forth, reach: 0.0, regimes: vec![Regime::Traced; nx * ny * (nz / GRAIN + 1)] }
    }

    /// The regimes along a row, by z / [`GRAIN`]. The faces on a high side take those beside them.
    #[inline(always)]
    pub fn regimes(&self, x: usize, y: usize) -> &[Regime] {
        let [nx, ny, nz] = self.back[0].layout.dims;
        let row = nz / GRAIN + 1;
        &self.regimes[(x.min(nx - 1) * ny + y.min(ny - 1)) * row..][..row]
    }

    /// Air is calm only where both of `contents` are 0, if they are given.
    pub fn follow(
        &mut self,
        (carrier, contents): (Carrier, Option<[&Field; 2]>),
        &Step { domain, boundaries, seconds: step, cancel, .. }: &Step,
        centred: &mut [Field; 3],
    ) {
        let [nx, ny, nz] = carrier.0.layout().dims;
        let is_evened = domain.has_flow_map();
        let top_speed = centre(carrier, if is_evened { &mut self.forth } else { centred });
        if is_evened {
            even_out(&self.forth, boundaries.clearance(), centred);
        }
        let centred = centred.each_ref().map(|field| &field.data[..]);
        let tracer = |direction, step| Tracer {
            sampler: Sampler::new(boundaries, direction, Barrier::Shut, None),
            centred,
            step,
            anchored: direction == Direction::Back && boundaries.moved(),
        };
        let (back, forth) = (tracer(Direction::Back, -step), tracer(Direction::Stay, step));
        let contents = contents.map(|fields| fields.map(|field| &field.data[..]));
        let walls_moved = boundaries.moved();
        let classifier =
            Classifier { sampler: forth.sampler, centred, contents, top_speed, step, walls_moved };
        let ([a, b, c], [d, e, f]) = (self.back.each_mut(), self.forth.each_mut());
        let regimes = self.regimes.par_chunks_exact_mut(ny * (nz / GRAIN + 1));
        let slabs =
            (a.slabs(nx), b.slabs(nx), c.slabs(nx), d.slabs(nx), e.slabs(nx), f.slabs(nx), regimes);
        let slabs = slabs
            .into_par_iter()
            .with_max_len(1)
            .enumerate()
            .filter(|_| !cancel.load(Ordering::Relaxed));
        let reaches = slabs.map(|(x, (a, b, c, d, e, f, regimes))| {
            vectorised!(simd => classify_slab(simd, &classifier, x, regimes));
            [(&forth, [d, e, f]), (&back, [a, b, c])]
                .map(|(tracer, out)| vectorised!(simd => tracer.slab(simd, x, regimes, out)))[1]
        });
        self.reach = f32::from_bits(reaches.max().unwrap_or(0));
    }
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
    centred: [&'a [f32]; 3],
    /// Negative for going back.
    step: f32,
    /// Whether a cell's own velocity may belong to the other side of a wall.
    anchored: bool,
}

impl Tracer<'_> {
    /// Gives the bits of the largest component that it wrote.
    #[inline(always)]
    fn slab<S: Simd>(
        &self,
        simd: S,
        x: usize,
        regimes: &[Regime],
        mut out: [&mut [f32]; 3],
    ) -> u32 {
        let layout = self.sampler.links.layout;
        let (nz, mut reach) = (layout.dims[2], Peak::new(simd));
        for (y, regimes) in regimes.chunks_exact(nz / GRAIN + 1).enumerate() {
            let row = layout.row_in_slab(y);
            for z in (0..nz).step_by(S::f32s::LEN) {
                let lanes = Lanes::new::<S>(&layout, [x, y, z], nz);
                let moves = match regimes[z / GRAIN] {
                    Regime::Traced => self.runge_kutta(simd, lanes),
                    _ => self.euler(simd, lanes),
                };
                // What passes the row's end is padding, or is written over by the next row.
                for axis in 0..3 {
                    prefetch(out[axis], row + z + AHEAD);
                    store_all(simd, moves[axis], out[axis], row + z);
                    reach.raise_in(lanes.live(simd), moves[axis]);
                }
            }
            for out in &mut out {
                // The faces at the row's ends take the mean of these and the end cells.
                (out[row - 1], out[row + nz]) = (out[row], out[row + nz - 1]);
            }
        }
        reach.bits()
    }

    #[inline(always)]
    fn euler<S: Simd>(&self, simd: S, Lanes { index, .. }: Lanes) -> [S::f32s; 3] {
        let ([u, v, w], h) = (self.centred, self.step);
        [load(simd, u, index) * h, load(simd, v, index) * h, load(simd, w, index) * h]
    }

    /// Ralston's third-order method: k₁ = u(x), k₂ = u(x + ½h k₁), k₃ = u(x + ¾h k₂), and the
    /// displacement is h (2k₁ + 3k₂ + 4k₃)/9.
    #[inline(always)]
    fn runge_kutta<S: Simd>(&self, simd: S, lanes: Lanes) -> [S::f32s; 3] {
        let [u, v, w] = self.centred;
        let k1 = if self.anchored {
            self.slope(simd, lanes, [S::f32s::splat(simd, 0.0); 3], 0.0)
        } else {
            [load(simd, u, lanes.index), load(simd, v, lanes.index), load(simd, w, lanes.index)]
        };
        let k2 = self.slope(simd, lanes, k1, 0.5);
        let mut moves = self.slope(simd, lanes, k2, 0.75);
        for axis in 0..3 {
            moves[axis] = (k1[axis] * 2.0 + k2[axis] * 3.0 + moves[axis] * 4.0) * (self.step / 9.0);
        }
        moves
    }

    /// The velocity where `velocity` leads in a `share` of the step.
    #[inline(always)]
    fn slope<S: Simd>(
        &self,
        simd: S,
        lanes: Lanes,
        [u, v, w]: [S::f32s; 3],
        share: f32,
    ) -> [S::f32s; 3] {
        let time = share * self.step;
        Stencil::new(simd, &self.sampler, lanes, [u * time, v * time, w * time]).read(self.centred)
    }
}
