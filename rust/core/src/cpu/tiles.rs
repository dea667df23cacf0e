//! What the tiles of a patch hold. A tile's row is one vector of eight.

use fearless_simd::prelude::*;
use fearless_simd::{f32x8, mask32x8, u32x8};
use glam::{IVec3, Vec3};
use rayon::prelude::*;

use crate::backend::{Marks, Search, Weight};
use crate::fields::FluidState;
use crate::geometry::Links;
use crate::grid::{Block, Field, TILE, tiles};
use crate::simd::{first_of_eight, lane_numbers, load_eight, prefetch, vectorised};

/// The fewest tiles that are worth a thread.
const GRAIN: usize = 24;

pub fn weigh(field: &Field) -> Vec<Weight> {
    let tiles = tiles(field.layout).collect::<Vec<_>>().into_par_iter().with_min_len(4 * GRAIN);
    tiles.map(|tile| vectorised!(simd => weigh_tile(simd, field, tile))).collect()
}

#[inline(always)]
fn weigh_tile<S: Simd>(simd: S, Field { layout, data }: &Field, tile: Block) -> Weight {
    let ([nx, ny, nz], zero) = (tile.dims(), f32x8::splat(simd, 0.0));
    let (live, first) = (first_of_eight(simd, nz), layout.index(tile.low));
    let (mut sum, mut size, mut peak) = (zero, zero, u32x8::splat(simd, 0));
    for x in 0..nx {
        // Summing each slab apart keeps the rounding small.
        let (mut own_sum, mut own_size) = (zero, zero);
        for y in 0..ny {
            let at = first + x * layout.strides[0] + y * layout.strides[1];
            prefetch(data, at + TILE as usize * layout.strides[1]);
            let values = load_eight(simd, data, at);
            (own_sum, own_size) = (own_sum + values, own_size + values.abs());
            peak = peak.max(values.abs().to_bits());
        }
        (sum, size) = (sum + own_sum, size + own_size);
    }
    Weight {
        sum: live.select(sum, zero).reduce_sum(),
        size: live.select(size, zero).reduce_sum(),
        peak: f32::from_bits(live.select(peak, zero.to_bits()).reduce_max()),
    }
}

pub fn search(air: &FluidState, links: &Links, search: &Search) -> Vec<Option<Marks>> {
    let scalar = |&(scalar, threshold)| (&air.scalars[scalar].data[..], threshold);
    let scalars: Vec<_> = search.thresholds.iter().map(scalar).collect();
    let faces = air.velocity.0.each_ref().map(|faces| &faces.data[..]);
    let reader = Reader { scalars: &scalars, faces, links, search };
    let (smoky, clear) = (search.smoky.par_iter(), search.clear.par_iter());
    let smoky =
        smoky.with_min_len(GRAIN).map(|&tile| vectorised!(simd => reader.smoke(simd, tile)));
    let clear =
        clear.with_min_len(GRAIN).map(|&tile| vectorised!(simd => reader.vortex(simd, tile)));
    smoky.chain(clear).collect()
}

struct Reader<'a> {
    scalars: &'a [(&'a [f32], f32)],
    faces: [&'a [f32]; 3],
    links: &'a Links,
    search: &'a Search,
}

impl Reader<'_> {
    #[inline(always)]
    fn smoke<S: Simd>(&self, simd: S, tile: Block) -> Option<Marks> {
        let (live, mut marks) = (first_of_eight(simd, tile.dims()[2]), Marking::new(simd));
        for x in tile.low.x..tile.high.x {
            for y in tile.low.y..tile.high.y {
                let start = IVec3::new(x, y, tile.low.z);
                let (at, mut marked) =
                    (self.links.layout.index(start), mask32x8::splat(simd, false));
                for &(values, threshold) in self.scalars {
                    prefetch(values, at + 2 * TILE as usize);
                    marked |= load_eight(simd, values, at).abs().simd_gt(threshold);
                }
                marks.add(simd, self, (start, at), marked & live);
            }
        }
        marks.finish()
    }

    #[inline(always)]
    fn vortex<S: Simd>(&self, simd: S, tile: Block) -> Option<Marks> {
        let (layout, length, [u, v, w]) = (&self.links.layout, tile.dims()[2], self.faces);
        let (live, mut marks) = (first_of_eight(simd, length), Marking::new(simd));
        let ([slab, row, _], is_flat) = (layout.strides, layout.dims[1] == 1);
        for x in (tile.low.x..tile.high.x).step_by(2) {
            for y in (tile.low.y..tile.high.y).step_by(2) {
                let start = IVec3::new(x, y, tile.low.z);
                let at = layout.index(start);
                let flags = self.links.flags[at..].first_chunk().expect("a field has spare slabs");
                if u64::from_le_bytes(*flags) << (8 * (TILE as usize - length)) != 0 {
                    return None;
                }
                let mut curl = (rise(simd, u, at, 1) - rise(simd, w, at, slab)).abs();
                if !is_flat {
                    curl = curl.max((rise(simd, u, at, row) - rise(simd, v, at, slab)).abs());
                    curl = curl.max((rise(simd, v, at, 1) - rise(simd, w, at, row)).abs());
                }
                marks.add(simd, self, (start, at), curl.simd_gt(self.search.curl) & live);
            }
        }
        marks.finish()
    }
}

#[inline(always)]
fn rise<S: Simd>(simd: S, values: &[f32], at: usize, stride: usize) -> f32x8<S> {
    load_eight(simd, values, at) - load_eight(simd, values, at - stride)
}

/// The marked cells so far, and for each lane the least and the greatest coordinates that they move to.
struct Marking<S: Simd> {
    low: IVec3,
    last: IVec3,
    least: [f32x8<S>; 3],
    greatest: [f32x8<S>; 3],
}

impl<S: Simd> Marking<S> {
    #[inline(always)]
    fn new(simd: S) -> Self {
        let (least, greatest) = (f32x8::splat(simd, f32::MAX), f32x8::splat(simd, f32::MIN));
        Self { low: IVec3::MAX, last: IVec3::MIN, least: [least; 3], greatest: [greatest; 3] }
    }

    /// Takes in the `marked` cells from `start` on, which is stored at `at`.
    #[inline(always)]
    fn add(&mut self, simd: S, reader: &Reader, (start, at): (IVec3, usize), marked: mask32x8<S>) {
        let bits = marked.to_bitmask();
        if bits == 0 {
            return;
        }
        self.low = self.low.min(start + IVec3::Z * bits.trailing_zeros() as i32);
        self.last = self.last.max(start + IVec3::Z * bits.ilog2() as i32);
        let places = [
            f32x8::splat(simd, start.x as f32),
            f32x8::splat(simd, start.y as f32),
            lane_numbers(simd) + start.z as f32,
        ];
        for (axis, place) in places.into_iter().enumerate() {
            prefetch(reader.faces[axis], at + 2 * TILE as usize);
            let goal = place + load_eight(simd, reader.faces[axis], at) * reader.search.seconds;
            self.least[axis] = marked.select(self.least[axis].min(goal), self.least[axis]);
            self.greatest[axis] = marked.select(self.greatest[axis].max(goal), self.greatest[axis]);
        }
    }

    #[inline(always)]
    fn finish(self) -> Option<Marks> {
        let Self { low, last, least: [a, b, c], greatest: [d, e, f] } = self;
        if low.x > last.x {
            return None;
        }
        let least = Vec3::new(a.reduce_min(), b.reduce_min(), c.reduce_min());
        let greatest = Vec3::new(d.reduce_max(), e.reduce_max(), f.reduce_max());
        Some(Marks { block: Block { low, high: last + 1 }, goals: [least, greatest] })
    }
}
