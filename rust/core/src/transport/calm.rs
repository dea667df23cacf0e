//! Finds the clear, slow, smooth air, which is most of a domain, and carries it cheaply.
//!
//! Away from a plume the flow has no eddies. There one upwind difference, φ += Σₐ |mₐ| (φₐ − φ) for a
//! displacement m and upwind neighbours φₐ, does what the full scheme does in a tenth of the time. It
//! errs by ½ Σₐ |mₐ| |δₐ²φ|, and is used only where that is negligible and there is no smoke or heat.

use fearless_simd::prelude::*;

use super::passage::Route;
use super::stencil::Lanes;
use crate::geometry::Barrier;
use crate::simd::{load, load_bytes};

/// The error allowed, as a share of the top speed, for each voxel that the fastest air moves.
const TOLERANCE: f32 = 5e-5;
/// The fewest lanes in any vector.
pub const GRAIN: usize = 4;

/// How a vector of cells is carried.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    Calm,
    CalmByAWall,
    Lively,
}

/// Tells calm air from lively, for one step.
#[derive(Clone, Copy)]
pub struct Judge<'a> {
    pub route: Route<'a>,
    pub centred: [&'a [f32]; 3],
    /// Air that holds any of these is lively.
    pub contents: [&'a [f32]; 2],
    pub top_speed: f32,
    pub step: f32,
    pub walls_moved: bool,
}

// Plain indices let the compiler unroll these loops, and keep their vectors in registers.
#[expect(clippy::needless_range_loop)]
impl Judge<'_> {
    #[inline(always)]
    pub fn pace<S: Simd>(&self, simd: S, lanes: Lanes) -> Pace {
        let (at, zero) = (lanes.index, S::f32s::splat(simd, 0.0));
        let [u, v, w] = self.centred;
        let own = [load(simd, u, at), load(simd, v, at), load(simd, w, at)];
        let speeds = [own[0].abs(), own[1].abs(), own[2].abs()];
        let held = load(simd, self.contents[0], at).abs() + load(simd, self.contents[1], at).abs();
        let is_fast = ((speeds[0] + speeds[1] + speeds[2]) * self.step).simd_gt(1.0);
        if lanes.any::<S>(is_fast | held.simd_gt(0.0)) {
            return Pace::Lively;
        }
        let by_a_wall = !self.route.clearance.is_empty()
            && lanes.any::<S>(load_bytes(simd, self.route.clearance, at).simd_le(1));
        if by_a_wall && self.walls_moved {
            return Pace::Lively;
        }
        let (layout, mut error) = (&self.route.links.layout, zero);
        for axis in 0..3 {
            let (stride, place) = (layout.strides[axis], lanes.places(simd, axis));
            let mut low = place.simd_gt(0.0);
            let mut high = place.simd_lt((layout.dims[axis] - 1) as f32);
            if by_a_wall {
                low &= is_open(simd, &self.route, at, axis);
                high &= is_open(simd, &self.route, at + stride, axis);
            }
            let mut bend = zero;
            for part in 0..3 {
                let (field, own) = (self.centred[part], own[part]);
                let below = low.select(load(simd, field, at - stride), own);
                let above = high.select(load(simd, field, at + stride), own);
                bend = bend.max((below - own + (above - own)).abs());
            }
            error = speeds[axis].mul_add(bend, error);
        }
        match lanes.any::<S>(error.simd_gt(2.0 * TOLERANCE * self.top_speed * self.top_speed)) {
            true => Pace::Lively,
            false if by_a_wall => Pace::CalmByAWall,
            false => Pace::Calm,
        }
    }
}

/// The velocity on the faces that are `moves` away, which must be about a voxel at most.
#[inline(always)]
#[expect(clippy::needless_range_loop)]
pub fn upwind<S: Simd>(
    simd: S,
    (route, pace): (&Route, Pace),
    lanes: Lanes,
    moves: [S::f32s; 3],
    field: &[f32],
) -> S::f32s {
    let (at, own) = (lanes.index, load(simd, field, lanes.index));
    let mut value = own;
    for axis in 0..3 {
        let (stride, place) = (route.links.layout.strides[axis], lanes.places(simd, axis));
        let held = moves[axis].max(-place + route.low[axis]).min(-place + route.high[axis]);
        let (mut below, mut above) =
            (load(simd, field, at - stride), load(simd, field, at + stride));
        if let (Pace::CalmByAWall, Some(across)) = (pace, route.face_axis) {
            let low = is_open(simd, route, at, axis) & is_open(simd, route, at - stride, across);
            let high =
                is_open(simd, route, at + stride, axis) & is_open(simd, route, at + stride, across);
            (below, above) = (low.select(below, own), high.select(above, own));
        }
        value = held.abs().mul_add(held.simd_gt(0.0).select(above, below) - own, value);
    }
    value
}

/// Whether air passes the low faces across `axis` of the cells from `at` on.
#[inline(always)]
fn is_open<S: Simd>(simd: S, route: &Route, at: usize, axis: usize) -> S::mask32s {
    let bit = S::i32s::splat(simd, i32::from(Barrier::Shut.link_bit(axis)));
    (load_bytes(simd, &route.links.flags, at) & bit).simd_eq(0)
}
