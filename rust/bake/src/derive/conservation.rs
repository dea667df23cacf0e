//! Brings the total of each scalar to that of a cross-fade of two frames, which is linear in time.

use glam::{DVec4, IVec3, Vec4, Vec4Swizzles};
use rayon::prelude::*;

use super::sparse::{PLACES, Sparse};

/// Each voxel takes a share of what is lacking or too much, in proportion to the least of its value
/// and its difference from the cross-fade. So clear air stays clear, and smoke at rest stays as it is.
///
/// Specks that are too small to follow can leave more than the shares make up. The voxels that are
/// short of the cross-fade on that side then take the rest.
#[derive(Clone, Copy)]
pub(super) struct Correction {
    fraction: f32,
    /// How many times its share each voxel gains, from -1 to 1.
    gain: Vec4,
    /// How much of its gap to the cross-fade it gains as well, from 0 to 1.
    fill: Vec4,
}

impl Correction {
    /// For `scalars` at `fraction` of the way from the first of `frames` to the second.
    pub fn of(scalars: &Sparse, frames: [&Sparse; 2], fraction: f32) -> Self {
        let of_leaf = |origin: IVec3| {
            let (own, [first, second]) = (scalars.leaf(origin), frames.map(|it| it.leaf(origin)));
            PLACES.fold([DVec4::ZERO; 3], |[under, over, shares], place| {
                let (own, faded) = (own[place], first[place].lerp(second[place], fraction));
                let gap = (faded - own).as_dvec4();
                let shares = shares + share(own, faded).as_dvec4();
                [under + gap.max(DVec4::ZERO), over - gap.min(DVec4::ZERO), shares]
            })
        };
        let sums: Vec<_> = Sparse::origins([scalars]).into_par_iter().map(of_leaf).collect();
        let [under, over, shares] = [0, 1, 2].map(|i| sums.iter().map(|it| it[i]).sum::<DVec4>());
        let (lacking, tiny) = (under - over, DVec4::splat(f64::MIN_POSITIVE));
        let gain = (lacking / shares.max(tiny)).clamp(DVec4::NEG_ONE, DVec4::ONE);
        let fill = (lacking.abs() - shares).max(DVec4::ZERO) / under.max(over).max(tiny);
        Self { fraction, gain: gain.as_vec4(), fill: fill.as_vec4() }
    }

    /// That of the first scalar, for all four. A colour takes that of its smoke.
    pub fn of_first(self) -> Self {
        Self { gain: self.gain.xxxx(), fill: self.fill.xxxx(), ..self }
    }

    pub fn apply(self, scalars: &mut Sparse, frames: [&Sparse; 2]) {
        scalars.update(frames, |own, [first, second]| {
            let faded = first.lerp(second, self.fraction);
            // Wherever there is a fill, the gain is 1 or -1.
            let gap = (self.gain * (faded - own)).max(Vec4::ZERO);
            own + self.gain * (share(own, faded) + self.fill * gap)
        });
    }
}

#[inline]
fn share(own: Vec4, faded: Vec4) -> Vec4 {
    own.abs().min((own - faded).abs())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shares_make_up_a_small_loss_and_the_cross_fade_a_large_one() {
        let row = |values: [Vec4; 3]| {
            let mut grid = Sparse::default();
            (0..).zip(values).for_each(|(z, value)| *grid.voxel_mut(z * IVec3::Z) = value);
            grid
        };
        // A speck of 4, or of -4, passes the middle voxel. Too little or too much of it was found.
        let (speck, none) = (Vec4::new(4.0, 4.0, 4.0, -4.0), Vec4::ZERO);
        let frames = [row([speck, none, none]), row([none, none, speck])];
        let mut found = row([none, Vec4::new(3.0, 5.0, 1.0, 0.0), none]);
        Correction::of(&found, frames.each_ref(), 0.5).apply(&mut found, frames.each_ref());
        let [ends, middle] = [Vec4::new(0.0, 0.0, 1.0, -2.0), Vec4::new(4.0, 4.0, 2.0, 0.0)];
        assert_eq!(found.leaf(IVec3::ZERO)[..3], [ends, middle, ends]);
    }
}
