//! Carries smoke through a map of many steps, so that it is blurred once and not in each of them.
//!
//! The map holds the displacement D from each cell to where its air was when the map started. The
//! smoke of that moment is the *origin* R, and the *image* P = R(x + D) is what the flow alone has
//! made of it. Whatever else has happened to the smoke φ is in the rest, φ − P, which goes step by step:
//!
//! φ' = R(x + D') + (φ − P)(x + back), with D' = back + D(x + back).
//!
//! That is held within the bounds of an ordinary step, so it cannot leak or be negative. It gives way to
//! the ordinary step where the map is stretched too far, where the rest is large, and where the map has
//! lost its *trust*, which is 1 in air that has kept clear of all walls and sides since the start.

use fearless_simd::prelude::*;
use rayon::prelude::*;

use super::advect::Room;
use super::packed::{Packed, next_pair};
use super::pass::{Advected, Pass};
use super::trace::Traces;
use crate::geometry::Barrier;
use crate::grid::{Field, Spans};
use crate::sampler::{CubicTerm, Direction, Lanes, Sampler, Stencil};
use crate::simd::{load, load_bytes, store, vectorised};
use crate::time_step::Step;

/// The voxels that a trusted step keeps from any wall, so that no read of the origin reaches one.
pub const MARGIN: f32 = 3.0;
/// The map is left out further than this from the smoke. Its edge spoils about half as many voxels.
const SURROUND: usize = 10;
/// The map's weight falls from 1 to 0 as the trust goes from the first value to the second.
pub const TRUST: [f32; 2] = [0.98, 0.9];
/// The same for |∇(x + D)|² − 3, which is 2.25 where a length has doubled.
pub const STRETCH: [f32; 2] = [1.5, 3.0];
/// The same for the rest, as a share of the smoke round a cell. No wider measure is used, so that the
/// tints of a pure colour get the weight of its density.
pub const REST: [f32; 2] = [0.15, 0.3];

fn pass<'a>(advected: Advected<'a>, traces: &'a Traces, step: &Step<'a>) -> Pass<'a> {
    let layout = traces.back[0].layout;
    let sampler = Sampler::new(step.boundaries, Direction::Back, Barrier::Wall, None);
    Pass { layout, advected, counts: layout.dims, sampler, traces }
}

/// Adds a step to the displacements and the trust in `map`, or starts them with it if it `is_fresh`.
pub(crate) fn extend_map(
    [x, y, z, trust]: [&mut Field; 4],
    (smoke, is_fresh): (&Field, bool),
    (traces, step): (&Traces, &Step),
    scratch: &mut [Field; 3],
) {
    let spans = &Spans::of(smoke).grown(SURROUND + traces.reach.ceil() as usize);
    let near = &spans.emptied();
    let pass = pass(Advected::Cells { spans, near, floor: 0.0 }, traces, step);
    let ([nx, ..], mut moves) = (pass.counts, [x, y, z]);
    if is_fresh {
        moves.iter_mut().for_each(|field| field.data.fill(0.0));
        trust.data.fill(1.0);
    }
    let [a, b, c] = scratch.each_mut().map(|field| field.slabs(nx));
    let old = moves.each_ref().map(|field| &field.data[..]);
    (a, b, c).into_par_iter().with_max_len(1).enumerate().for_each(|(x, out)| {
        vectorised!(simd => pass.extend_moves(simd, x, old, out.into()));
    });
    for (field, new) in moves.iter_mut().zip(&mut *scratch) {
        new.pad(pass.counts, 0.0);
        std::mem::swap(*field, new);
    }
    let (moves, [new, ..]) = (moves.each_ref().map(|field| &field.data[..]), scratch);
    new.slabs(nx).with_max_len(1).enumerate().for_each(|(x, out)| {
        vectorised!(simd => pass.extend_trust(simd, x, (&trust.data, moves), out));
    });
    new.pad(pass.counts, 0.0);
    std::mem::swap(trust, new);
}

/// Improves the `cells` of a `field` that has just been advected, which left its `bounds`.
/// `image` holds the rest from before the step, and is given the new image.
pub(crate) fn read_through_map(
    (field, cells): (&mut Field, Advected),
    (map, origin, image): ([&Field; 4], &Field, &mut Field),
    (traces, step): (&Traces, &Step),
    (new, bounds): Room,
) {
    let (pass, [x, y, z, trust]) = (pass(cells, traces, step), map.map(|field| &field.data[..]));
    let reader = Reader {
        free: pass.sampler.ignoring_walls(),
        moves: [x, y, z],
        trust,
        origin: &origin.data,
        rest: &image.data,
        bounds,
        pass,
    };
    let [nx, ..] = field.layout.dims;
    (field.slabs(nx), new.slabs(nx))
        .into_par_iter()
        .with_max_len(1)
        .enumerate()
        .for_each(|(x, (smoke, image))| vectorised!(simd => reader.slab(simd, x, smoke, image)));
    new.pad(field.layout.dims, 0.0);
    std::mem::swap(image, new);
}

impl Pass<'_> {
    #[inline(always)]
    fn extend_moves<S: Simd>(&self, simd: S, x: usize, old: [&[f32]; 3], mut out: [&mut [f32]; 3]) {
        out.iter_mut().for_each(|slab| slab.fill(0.0));
        for y in 0..self.counts[1] {
            let row = self.row(x, y);
            for z in row.vectors::<S>() {
                let (lanes, back) = self.moves(simd, &row, z);
                let mut moves = back;
                if row.is_traced::<S>(z) {
                    let stencil = Stencil::new(simd, &self.sampler, lanes, back);
                    let cubic = CubicTerm::new(&stencil, &self.sampler, back);
                    let linear = stencil.read(old);
                    for axis in 0..3 {
                        moves[axis] += linear[axis] + cubic.read(old[axis]);
                    }
                } else {
                    let lanes = (lanes, row.is_by_a_wall(z));
                    for axis in 0..3 {
                        moves[axis] += self.sampler.upwind(simd, lanes, back, old[axis]);
                    }
                }
                for axis in 0..3 {
                    store(simd, moves[axis], out[axis], row.start + z, row.span.end - z);
                }
            }
        }
    }

    #[inline(always)]
    fn extend_trust<S: Simd>(
        &self,
        simd: S,
        x: usize,
        (old, moves): (&[f32], [&[f32]; 3]),
        out: &mut [f32],
    ) {
        let (free, zero) = (self.sampler.ignoring_walls(), S::f32s::splat(simd, 0.0));
        out.fill(0.0);
        for y in 0..self.counts[1] {
            let row = self.row(x, y);
            for z in row.vectors::<S>() {
                let (lanes, back) = self.moves(simd, &row, z);
                let (mut is_clear, mut reach) = (zero.simd_eq(zero), zero);
                for axis in 0..3 {
                    let start = lanes.places(simd, axis) + load(simd, moves[axis], lanes.index);
                    is_clear &= start.simd_ge(0.0) & start.simd_le(free.high[axis]);
                    reach = reach.max(back[axis].abs());
                }
                if !self.sampler.clearance.is_empty() {
                    let clearance = load_bytes(simd, self.sampler.clearance, lanes.index);
                    is_clear &= clearance.to_float::<S::f32s>().simd_ge(reach + MARGIN);
                }
                let mut trust = zero;
                if !row.is_traced::<S>(z) {
                    trust = free.upwind(simd, (lanes, false), back, old);
                } else if lanes.any::<S>(is_clear) {
                    let stencil = Stencil::new(simd, &free, lanes, back);
                    trust = stencil.arrived.select(stencil.read([old])[0], zero);
                }
                // Faint trust is let go before it underflows, which is slow.
                is_clear &= trust.simd_gt(1e-6);
                store(simd, is_clear.select(trust, zero), out, row.start + z, row.span.end - z);
            }
        }
    }
}

struct Reader<'a> {
    pass: Pass<'a>,
    /// The trust stands in for its test of the walls.
    free: Sampler<'a>,
    moves: [&'a [f32]; 3],
    trust: &'a [f32],
    origin: &'a [f32],
    rest: &'a [f32],
    bounds: &'a [Packed],
}

#[expect(clippy::needless_range_loop, reason = "plain indices keep the vectors in registers")]
impl Reader<'_> {
    #[inline(always)]
    fn slab<S: Simd>(&self, simd: S, x: usize, smoke: &mut [f32], image: &mut [f32]) {
        let Self { pass, free, .. } = self;
        let zero = S::f32s::splat(simd, 0.0);
        let mut bounds = &self.bounds[x].values[..];
        image.fill(0.0);
        for y in 0..pass.counts[1] {
            let row = pass.row(x, y);
            for z in row.vectors::<S>().filter(|&z| row.is_traced::<S>(z)) {
                let (lanes, back) = pass.moves(simd, &row, z);
                let (index, at, count) = (lanes.index, row.start + z, row.span.end - z);
                let [least, greatest] = next_pair(simd, &mut bounds);
                let mut weight = fade::<S>(load(simd, self.trust, index), TRUST);
                if !lanes.any::<S>(weight.min(greatest).simd_gt(0.0)) {
                    continue;
                }
                weight *= fade::<S>(self.stretch(simd, lanes), STRETCH);
                let is_used = weight.min(greatest).simd_gt(0.0);
                if !lanes.any::<S>(is_used) {
                    continue;
                }
                let mut moves = back;
                for axis in 0..3 {
                    moves[axis] = is_used.select(load(simd, self.moves[axis], index), zero);
                }
                let far = Stencil::new(simd, free, lanes, moves);
                let [linear, low, high] = far.read_with_bounds(self.origin);
                let mapped = linear + CubicTerm::new(&far, free, moves).read(self.origin);
                let mapped = is_used.select(mapped.max(low).min(high), zero);

                let near = Stencil::new(simd, free, lanes, back);
                let [linear, low, high] = near.read_with_bounds(self.rest);
                let rest = linear + CubicTerm::new(&near, free, back).read(self.rest);
                weight *= fade::<S>(high.max(-low) / greatest, REST);

                let own = load(simd, smoke, at);
                let better = (mapped + rest).max(least).min(greatest);
                let value = is_used.select((better - own).mul_add(weight, own), own);
                store(simd, pass.flush(simd, value), smoke, at, count);
                store(simd, mapped, image, at, count);
            }
        }
    }

    #[inline(always)]
    fn stretch<S: Simd>(&self, simd: S, lanes: Lanes) -> S::f32s {
        let mut sum = S::f32s::splat(simd, -3.0);
        for along in 0..3 {
            let stride = self.pass.layout.strides[along];
            for axis in 0..3 {
                let above = load(simd, self.moves[axis], lanes.index + stride);
                let below = load(simd, self.moves[axis], lanes.index - stride);
                let slope = (above - below) * 0.5 + f32::from(axis == along);
                sum = slope.mul_add(slope, sum);
            }
        }
        sum
    }
}

/// 1 at `full` and before it, and 0 at `none` and beyond.
#[inline(always)]
fn fade<S: Simd>(value: S::f32s, [full, none]: [f32; 2]) -> S::f32s {
    ((value - none) * (full - none).recip()).max(0.0).min(1.0)
}
