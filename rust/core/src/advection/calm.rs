//! Finds the clear, slow, smooth air, which is most of a domain, and carries it cheaply.
//!
//! Away from a plume the flow has no eddies. There one upwind difference, φ += Σₐ |mₐ| (φₐ − φ) for a
//! displacement m and upwind neighbours φₐ, does what the full scheme does in a tenth of the time. It
//! errs by ½ Σₐ |mₐ| |δₐ²φ|, and is used only where that is negligible and there is no smoke or heat.

use fearless_simd::prelude::*;

use crate::grid::Layout;
use crate::sampler::{AHEAD, Lanes, Sampler};
use crate::simd::{load, load_bytes, prefetch};

/// The error allowed, as a share of the top speed, for each voxel that the fastest air moves.
const TOLERANCE: f32 = 5e-5;
/// The fewest lanes in any vector.
pub const GRAIN: usize = 4;

/// How a vector of cells is carried.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Regime {
    Calm,
    CalmByAWall,
    Traced,
}

/// Tells calm air from the air that needs the full scheme, for one step.
#[derive(Clone, Copy)]
pub struct Classifier<'a> {
    pub sampler: Sampler<'a>,
    /// The velocity times the step.
    pub euler: [&'a [f32]; 3],
    /// Air that holds any of these is never calm.
    pub contents: Option<[&'a [f32]; 2]>,
    /// The largest component of `euler`.
    pub longest: f32,
    pub walls_moved: bool,
}

// Plain indices let the compiler unroll these loops, and keep their vectors in registers.
#[expect(clippy::needless_range_loop)]
impl Classifier<'_> {
    #[inline(always)]
    pub fn regime<S: Simd>(&self, simd: S, lanes: Lanes) -> Regime {
        let (at, zero) = (lanes.index, S::f32s::splat(simd, 0.0));
        let [u, v, w] = self.euler;
        for field in self.euler {
            prefetch(field, at + self.sampler.links.layout.strides[0] + AHEAD);
        }
        let own = [load(simd, u, at), load(simd, v, at), load(simd, w, at)];
        let speeds = [own[0].abs(), own[1].abs(), own[2].abs()];
        let held = match self.contents {
            Some([smoke, heat]) => {
                prefetch(smoke, at + AHEAD);
                prefetch(heat, at + AHEAD);
                load(simd, smoke, at).abs() + load(simd, heat, at).abs()
            }
            None => zero,
        };
        let is_fast = (speeds[0] + speeds[1] + speeds[2]).simd_gt(1.0);
        if lanes.any::<S>(is_fast | held.simd_gt(0.0)) {
            return Regime::Traced;
        }
        let by_a_wall = !self.sampler.clearance.is_empty()
            && lanes.any::<S>(load_bytes(simd, self.sampler.clearance, at).simd_le(1));
        if by_a_wall && self.walls_moved {
            return Regime::Traced;
        }
        let (layout, mut error) = (&self.sampler.links.layout, zero);
        if by_a_wall {
            for axis in 0..3 {
                let (mut low, mut high) = has_neighbours(simd, layout, lanes, axis);
                low &= self.sampler.is_open(simd, at, axis);
                high &= self.sampler.is_open(simd, at + layout.strides[axis], axis);
                error = speeds[axis].mul_add(self.bend(simd, at, own, axis, [low, high]), error);
            }
        } else {
            let ([slab, row, _], [x, y, _]) = (layout.strides, lanes.first.to_array());
            let ends = |place: i32, axis: usize, stride: usize| {
                let is_last = place as usize + 1 == layout.dims[axis];
                [if place > 0 { at - stride } else { at }, if is_last { at } else { at + stride }]
            };
            error = speeds[0] * self.bend_between(simd, own, ends(x, 0, slab));
            error = speeds[1].mul_add(self.bend_between(simd, own, ends(y, 1, row)), error);
            let (low, high) = has_neighbours(simd, layout, lanes, 2);
            error = speeds[2].mul_add(self.bend(simd, at, own, 2, [low, high]), error);
        }
        match lanes.any::<S>(error.simd_gt(2.0 * TOLERANCE * self.longest * self.longest)) {
            true => Regime::Traced,
            false if by_a_wall => Regime::CalmByAWall,
            false => Regime::Calm,
        }
    }

    /// The largest second difference of any component along `axis`. It counts only the neighbours that
    /// the lanes have at their `low` and `high` sides.
    #[inline(always)]
    fn bend<S: Simd>(
        &self,
        simd: S,
        at: usize,
        own: [S::f32s; 3],
        axis: usize,
        [low, high]: [S::mask32s; 2],
    ) -> S::f32s {
        let (stride, mut bend) =
            (self.sampler.links.layout.strides[axis], S::f32s::splat(simd, 0.0));
        for part in 0..3 {
            let (field, own) = (self.euler[part], own[part]);
            let below = low.select(load(simd, field, at - stride), own);
            let above = high.select(load(simd, field, at + stride), own);
            bend = bend.max((below - own + (above - own)).abs());
        }
        bend
    }

    /// The same for the neighbours that are stored at `low` and `high`.
    #[inline(always)]
    fn bend_between<S: Simd>(
        &self,
        simd: S,
        own: [S::f32s; 3],
        [low, high]: [usize; 2],
    ) -> S::f32s {
        let mut bend = S::f32s::splat(simd, 0.0);
        for part in 0..3 {
            let (field, own) = (self.euler[part], own[part]);
            bend = bend.max((load(simd, field, low) - own + (load(simd, field, high) - own)).abs());
        }
        bend
    }
}

/// The lanes that have a cell of the domain below and above them along `axis`.
#[inline(always)]
fn has_neighbours<S: Simd>(
    simd: S,
    layout: &Layout,
    lanes: Lanes,
    axis: usize,
) -> (S::mask32s, S::mask32s) {
    let place = lanes.places(simd, axis);
    (place.simd_gt(0.0), place.simd_lt((layout.dims[axis] - 1) as f32))
}
