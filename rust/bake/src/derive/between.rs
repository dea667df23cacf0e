//! The smoke at a time between two frames.
//!
//! Each scalar obeys ∂ρ/∂t + u·∇ρ = s. A cache has the velocity u but not the source s, which
//! stands for emitters, burning, decay and diffusion. So a frame is made in four steps:
//!
//! 1. Advect both frames to its time, and blend them. That is exact if s moves with the air.
//! 2. Correct that for an s that stays in its place, as an emitter's does.
//! 3. Limit each voxel, so that nothing crosses a wall.
//! 4. Restore the total.

use glam::{DVec4, IVec3, Vec3, Vec4};
use rayon::prelude::*;

use super::fields::{Fields, cut_off};
use super::flow::Flow;
use super::sampler::{Sample, Sampler};
use super::sparse::{PLACES, Sparse, voxel_at};
use crate::settings::Grids;
use crate::snapshot::VELOCITY_MARGIN;

/// A pattern counts as half standing if the frames differ this much more in place than along the
/// air's paths, in squares.
const STANDING: f32 = 3.0;
/// A voxel may pass its bounds by this factor, or thin wisps would lose their peaks.
const SLACK: f32 = 2.0;

/// The frame at `fraction` of the way from the first of `frames` to the second.
pub(super) fn between(frames: [&Fields; 2], flow: &Flow, grids: Grids, fraction: f32) -> Fields {
    let moves = [flow.moves(0.0, fraction), flow.moves(fraction, 1.0)];
    let ends = [flow.paths(&moves[0], -1.0), flow.paths(&moves[1], 1.0)];
    let moment = Moment { flow, fraction, moves, ends };
    let scalars = frames[0].scalars.iter().zip(&frames[1].scalars).map(|(first, second)| {
        let mut scalars = moment.interpolate([first, second]);
        conserve(&mut scalars, [first, second], fraction);
        scalars
    });
    let mut fields = Fields { scalars: scalars.collect(), ..Fields::default() };
    if grids.has(Grids::COLOR) {
        let colors = frames.map(|frame| frame.premultiplied_color(grids));
        let mut color = moment.interpolate(colors.each_ref());
        if grids.has(Grids::DENSITY) {
            color.update([&fields.scalars[0]], |own, [smoke]| match (smoke.x > 0.0, own.w > 0.0) {
                (true, true) => smoke.x * (own / own.w).min(Vec4::ONE),
                (true, false) => Vec4::splat(smoke.x),
                (false, _) => Vec4::ZERO,
            });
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
                let first = first.sample(voxel, back[place].truncate());
                let second = second.sample(voxel, on[place].truncate());
                out[0][place] = first.value.lerp(second.value, self.fraction);
                out[1][place] = squared(first.value - second.value);
                (out[2][place], out[3][place]) =
                    bounds(&first, &second, own[0][place], own[1][place]);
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
            for (place, voxel, a, b) in self.half_moves(origin, bounds) {
                let before = first.cubic(voxel, -a) - ahead.cubic(voxel, a);
                let after = second.cubic(voxel, b) - behind.cubic(voxel, -b);
                out[place] = before.lerp(after, t);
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

/// The least and the most that a voxel may hold. It has `before` and `after` in the two frames, and
/// its air's path has the ends `first` and `second`.
///
/// A cache has no walls, and interpolation reads across them. So a voxel may leave the range of its
/// own two values only as far as all the voxels round both ends agree. Air slides along a wall, and
/// so at least one of those is on the voxel's own side. Air that is clear at both ends stays clear,
/// unless the voxel is never clear. That keeps smoke from being left behind a wall that moves.
#[inline]
fn bounds(first: &Sample, second: &Sample, before: Vec4, after: Vec4) -> (Vec4, Vec4) {
    let (least, most) = (before.min(after), before.max(after));
    let is_clear = first.nearest.cmpeq(Vec4::ZERO) & second.nearest.cmpeq(Vec4::ZERO);
    let low = least.min(first.high.max(second.high));
    let high = most.max(first.low.min(second.low));
    let low = Vec4::select(is_clear, most.min(Vec4::ZERO), low);
    let high = Vec4::select(is_clear, least.max(Vec4::ZERO), high);
    ((low * SLACK).min(low / SLACK), (high * SLACK).max(high / SLACK))
}

/// Brings the total of each scalar to that of a cross-fade of `frames`, which is linear in time.
///
/// Each voxel takes a share in proportion to the least of its value and its difference from the
/// cross-fade. So clear air stays clear, and smoke that is at rest stays as it is.
fn conserve(scalars: &mut Sparse, frames: [&Sparse; 2], fraction: f32) {
    let share = |own: Vec4, faded: Vec4| own.abs().min((own - faded).abs());
    let of_leaf = |origin: IVec3| {
        let (own, [first, second]) = (scalars.leaf(origin), frames.map(|it| it.leaf(origin)));
        PLACES.fold([DVec4::ZERO; 2], |[lacking, shares], place| {
            let (own, faded) = (own[place], first[place].lerp(second[place], fraction));
            [lacking + (faded - own).as_dvec4(), shares + share(own, faded).as_dvec4()]
        })
    };
    let sums: Vec<_> = Sparse::origins([&*scalars]).into_par_iter().map(of_leaf).collect();
    let [lacking, shares] = [0, 1].map(|i| sums.iter().map(|sums| sums[i]).sum::<DVec4>());
    let factor = (lacking / shares.max(DVec4::splat(f64::MIN_POSITIVE))).as_vec4();
    let factor = factor.clamp(Vec4::NEG_ONE, Vec4::ONE);
    scalars.update(frames, |own, [first, second]| {
        cut_off(own + factor * share(own, first.lerp(second, fraction)))
    });
}
