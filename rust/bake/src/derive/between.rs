//! The smoke at a time between two frames.
//!
//! Each scalar obeys ∂ρ/∂t + u·∇ρ = s. A cache has the velocity u but not the source s, which
//! stands for emitters, burning, decay and diffusion. So a frame is made in four steps:
//!
//! 1. Advect both frames to its time, and blend them. That is exact if s moves with the air.
//! 2. Correct that for an s that stays in its place, as an emitter's does.
//! 3. Limit each voxel, so that nothing crosses a wall.
//! 4. Restore the total.
//!
//! The four numbers of a voxel have no effect on each other. So the weight of a colour comes out
//! as its smoke does, and no smoke is left without one.

use glam::{IVec3, Vec3, Vec4};

use super::bounds::Bounds;
use smokewalk_core::VELOCITY_MARGIN;

use super::conservation::Correction;
use super::fields::{Fields, cut_off};
use super::flow::Flow;
use super::sampler::Sampler;
use super::sparse::{PLACES, Sparse, voxel_at};
use crate::settings::Grids;

/// A pattern counts as half standing if the frames differ this much more in place than along the
/// air's paths, in squares.
const STANDING: f32 = 3.0;

/// The frame at `fraction` of the way from the first of `frames` to the second.
pub(super) fn between(frames: [&Fields; 2], flow: &Flow, grids: Grids, fraction: f32) -> Fields {
    let moves = [flow.moves(0.0, fraction), flow.moves(fraction, 1.0)];
    let ends = [flow.paths(&moves[0], -1.0), flow.paths(&moves[1], 1.0)];
    let moment = Moment { flow, fraction, moves, ends };
    let (mut fields, mut corrections) = (Fields::default(), Vec::new());
    for (first, second) in frames[0].scalars.iter().zip(&frames[1].scalars) {
        let mut scalars = moment.interpolate([first, second]);
        let correction = Correction::of(&scalars, [first, second], fraction);
        correction.apply(&mut scalars, [first, second]);
        scalars.update([], |own, []| cut_off(own));
        fields.scalars.push(scalars);
        corrections.push(correction);
    }
    if grids.has(Grids::COLOR) {
        let has_smoke = grids.has(Grids::DENSITY);
        let in_clear_air = if has_smoke { 0.0 } else { 1.0 };
        let colors = frames.map(|frame| frame.premultiplied_color(grids, in_clear_air));
        let mut color = moment.interpolate(colors.each_ref());
        if has_smoke {
            corrections[0].of_first().apply(&mut color, colors.each_ref());
            color.update([&fields.scalars[0]], |own, [smoke]| own * f32::from(smoke.x > 0.0));
            color.dilate(flow.limits);
        }
        fields.set_color(color);
    }
    fields.velocity = moment.velocity(&fields.scalars);
    fields
}

/// A time between two frames, which are at times 0 and 1.
struct Moment<'a> {
    flow: &'a Flow,
    fraction: f32,
    /// How far the air in each voxel moves before this time, and after it.
    moves: [Sparse; 2],
    /// The offset of each voxel's air in the two frames. `w` is 1 where that is known.
    ends: [Sparse; 2],
}

impl Moment<'_> {
    fn interpolate(&self, frames: [&Sparse; 2]) -> Sparse {
        let [guess, low, high] = self.advect(frames);
        let mut corrected = self.correct(&guess, frames, [&low, &high]);
        corrected.update([&low, &high], |own, [low, high]| own.min(high).max(low));
        corrected
    }

    /// Gives the blend of the two advected `frames`, and the least and the most that each voxel may
    /// hold.
    ///
    /// A pattern that stands while the air streams through it, such as an emitter's edge, would be
    /// smeared. It is told by frames that agree better in place than along paths, and is not moved.
    fn advect(&self, frames: [&Sparse; 2]) -> [Sparse; 3] {
        let Flow { origins, limits, .. } = self.flow;
        let [mut blend, along_paths, low, high] = Sparse::build_several(origins, |origin, out| {
            let [mut first, mut second] = frames.map(|frame| Sampler::new(frame, *limits));
            let own = frames.map(|frame| frame.leaf(origin));
            let [back, on] = self.ends.each_ref().map(|ends| ends.leaf(origin));
            for place in PLACES.filter(|&place| back[place].w > 0.0) {
                let voxel = origin + voxel_at(place);
                let (back, on) = (back[place].truncate(), on[place].truncate());
                let ends = [first.sample(voxel, back), second.sample(voxel, on)];
                let blend = ends[0].value.lerp(ends[1].value, self.fraction);
                let own = [own[0][place], own[1][place]];
                let mut bounds = Bounds::of(own).with_passing(ends[0].range, ends[1].range);
                // The front and the back of a sharp puff are vouched for by the air next to them.
                for end in [back, on] {
                    let is_cut = !bounds.hold(blend);
                    if is_cut.any() {
                        let shift = -end.clamp_length_max(1.0);
                        let first = first.range(voxel, back + shift);
                        let wider = bounds.with_passing(first, second.range(voxel, on + shift));
                        bounds = Bounds::select(is_cut, wider, bounds);
                    }
                }
                (out[0][place], out[1][place]) = (blend, squared(ends[0].value - ends[1].value));
                (out[2][place], out[3][place]) = bounds.finish(own, ends.map(|end| end.nearest));
            }
        });
        let in_place = Sparse::zip(origins, frames, |[first, second]| squared(first - second));
        let [along_paths, in_place] = [along_paths, in_place].map(Sparse::blurred);
        let inputs = [frames[0], frames[1], &along_paths, &in_place];
        blend.update(inputs, |advected, [first, second, along_paths, in_place]| {
            let ratio = STANDING * along_paths / in_place.max(Vec4::splat(f32::MIN_POSITIVE));
            let faded = first.lerp(second, self.fraction);
            faded + (advected - faded) / (1.0 + squared(ratio))
        });
        [blend, low, high]
    }

    /// Takes a Landweber step from `guess` towards the ρ for which the air that passes a point x
    /// gains at the same rate before this time t and after it:
    ///
    /// (ρ(x + a) − ρ₀(x − a)) / t = (ρ₁(x + b) − ρ(x − b)) / (1 − t),
    ///
    /// where a and b are half of the air's two moves. Smoke that only drifts is left as it is.
    fn correct(&self, guess: &Sparse, frames: [&Sparse; 2], bounds: [&Sparse; 2]) -> Sparse {
        let (Flow { origins, limits, .. }, t) = (self.flow, self.fraction);
        let residual = Sparse::build(origins, |origin, out| {
            let [mut first, mut second, mut ahead, mut behind] =
                [frames[0], frames[1], guess, guess].map(|grid| Sampler::new(grid, *limits));
            let [low, high] = bounds.map(|bound| bound.leaf(origin));
            for (place, voxel, a, b) in self.half_moves(origin, bounds) {
                let before = first.cubic(voxel, -a) - ahead.cubic(voxel, a);
                let after = second.cubic(voxel, b) - behind.cubic(voxel, -b);
                let is_fixed = low[place].cmpeq(high[place]);
                out[place] = Vec4::select(is_fixed, Vec4::ZERO, before.lerp(after, t));
            }
        });
        Sparse::build(origins, |origin, out| {
            let own = guess.leaf(origin);
            let [mut behind, mut ahead] = [(); 2].map(|()| Sampler::new(&residual, *limits));
            for (place, voxel, a, b) in self.half_moves(origin, bounds) {
                out[place] = own[place] + behind.cubic(voxel, -a).lerp(ahead.cubic(voxel, b), t);
            }
        })
    }

    /// The place, the index and half of the two moves of each voxel in a leaf whose bounds differ.
    fn half_moves<'a>(
        &'a self,
        origin: IVec3,
        bounds: [&'a Sparse; 2],
    ) -> impl Iterator<Item = (usize, IVec3, Vec3, Vec3)> {
        let [low, high] = bounds.map(|bound| bound.leaf(origin));
        let [before, after] = self.moves.each_ref().map(|moves| moves.leaf(origin));
        PLACES.filter(move |&place| low[place] != high[place]).map(move |place| {
            let (a, b) = (before[place].truncate() / 2.0, after[place].truncate() / 2.0);
            (place, origin + voxel_at(place), a, b)
        })
    }

    /// The advected velocity, in the voxels that a bake would store it in.
    fn velocity(&self, scalars: &[Sparse]) -> Sparse {
        let Flow { origins, velocity, limits, .. } = self.flow;
        let [advected, ..] = self.advect(velocity.each_ref());
        let mut stored = Sparse::zip(origins, [&self.ends[0]], |[known]| match scalars {
            [] => Vec4::splat(known.w),
            _ => Vec4::ZERO,
        });
        for grid in scalars {
            stored.update([grid], |own, [value]| if value == Vec4::ZERO { own } else { Vec4::ONE });
        }
        for _ in 0..VELOCITY_MARGIN {
            stored.dilate(*limits);
        }
        stored.update([&advected], |own, [velocity]| match own.w > 0.0 {
            true => velocity.with_w(1.0),
            false => Vec4::ZERO,
        });
        stored
    }
}

#[inline]
fn squared(value: Vec4) -> Vec4 {
    value * value
}
