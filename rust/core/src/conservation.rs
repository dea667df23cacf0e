//! The factors that give a scalar the total that it should have over some part of the domain.
//!
//! Each value is split into three *parts*. They are summed, and the value is then remade from them
//! with one factor for each.
//!
//! - Smoke and fuel have a positive and a negative part. The error is taken from both in proportion
//!   to their size, so a scalar of one sign is simply scaled.
//! - A temperature T also has T (1 − T/peak). Heat that is lacking goes there first, so that no air
//!   becomes hotter than the hottest was, and cool fuel does not light itself.
//! - A tint t has t, t (1 − t/ρ) and the density ρ. The second part is 0 where the channel is pure,
//!   so the error goes to the smoke in which colours have already mixed. Only what that cannot take is
//!   spread over all the smoke. The density is never changed for a tint's sake, and every tint stays
//!   between 0 and the density.

use glam::{DVec3, Vec3A};

/// A strong source can thin smoke to less than this share, from which no factor that fits single
/// precision would bring it back.
const FAINTEST: f64 = 1e-25;

/// What a value should not grow past.
#[derive(Debug, Clone, Copy)]
pub enum Bound {
    None,
    /// The largest magnitude that a temperature had.
    Peak(f32),
    /// The density in a tint's own cell.
    Density(f32),
}

/// A scalar's total as it should be, and the sums of its parts as they are.
#[derive(Debug, Clone, Copy, Default)]
pub struct Balance {
    pub expected: f64,
    pub found: DVec3,
}

/// The parts of a value. Their dot product with the factors is the new value.
#[inline(always)]
pub fn parts(value: f32, bound: Bound) -> Vec3A {
    let (positive, negative) = (value.max(0.0), (-value).max(0.0));
    let headroom =
        |top: f32| if value < top { positive * (1.0 - positive * top.recip()) } else { 0.0 };
    match bound {
        Bound::None => Vec3A::new(positive, negative, 0.0),
        Bound::Peak(peak) => Vec3A::new(positive, negative, headroom(peak.max(f32::MIN_POSITIVE))),
        Bound::Density(density) => {
            Vec3A::new(value, headroom(density.max(f32::MIN_POSITIVE)), density)
        }
    }
}

impl Balance {
    /// The factor of each part. They make the total at most `most` times as large. A tint comes with
    /// the balance of the `density`, which must not be rescaled yet.
    pub fn factors(self, density: Option<Self>, most: f64) -> DVec3 {
        density
            .map_or_else(|| self.signed_factors(most), |density| self.tint_factors(density, most))
    }

    fn signed_factors(self, most: f64) -> DVec3 {
        let [positive, negative, headroom] = self.found.to_array();
        if positive + negative <= FAINTEST * self.expected.abs() {
            return DVec3::new(1.0, -1.0, 0.0);
        }
        let scale = |total: f64, other: f64| {
            ((total + 2.0 * other) / (positive + negative)).clamp(0.0, most)
        };
        let (mut kept, mut shift) = (scale(self.expected, negative), 0.0);
        if kept > 1.0 && headroom > 0.0 {
            shift = ((kept - 1.0) * positive / headroom).min(1.0);
            kept *= positive / (positive + shift * headroom);
        }
        DVec3::new(kept, -scale(-self.expected, positive), kept * shift)
    }

    fn tint_factors(self, density: Self, most: f64) -> DVec3 {
        let scale = density.signed_factors(most).x;
        if density.expected <= 0.0 || density.found.x <= 0.0 {
            return DVec3::X * scale;
        }
        // All of these are shares of the density.
        let goal = (self.expected / density.expected).min(1.0);
        let [share, mixed, _] = (self.found / density.found.x).to_array();
        let shift = if mixed > 0.0 { ((goal - share) / mixed).clamp(-1.0, 1.0) } else { 0.0 };
        let share = share + shift * mixed;
        let added = if goal > share { (goal - share) / (1.0 - share) } else { 0.0 };
        let kept = if goal < share { goal / share } else { 1.0 - added };
        DVec3::new(kept, kept * shift, added) * scale
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn balance(cells: &[Vec3A], expected: f32) -> Balance {
        Balance { expected: expected.into(), found: cells.iter().sum::<Vec3A>().as_dvec3() }
    }

    fn rescaled(cells: &[Vec3A], expected: f32, density: Option<Balance>) -> Vec<f32> {
        let factors = balance(cells, expected).factors(density, f64::MAX).as_vec3a();
        let values: Vec<_> = cells.iter().map(|parts| parts.dot(factors)).collect();
        assert!((values.iter().sum::<f32>() - expected).abs() < 1e-5);
        values
    }

    #[test]
    fn heat_that_is_lacking_makes_no_new_peak() {
        let cells = [2.0, 1.0, 0.0].map(|value| parts(value, Bound::Peak(2.0)));
        assert_eq!(rescaled(&cells, 3.25, None), [2.0, 1.25, 0.0]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn a_signed_scalar_gets_its_total_and_keeps_its_signs(
            values in prop::collection::vec(-1.0..1.0f32, 1..9),
            error in -0.5..0.5f32,
        ) {
            let cells: Vec<_> = values.iter().map(|&value| parts(value, Bound::Peak(1.0))).collect();
            let expected = values.iter().map(|value| value + error * value.abs()).sum();
            let new = rescaled(&cells, expected, None);
            prop_assert!(new.iter().zip(values).all(|(new, old)| new * old >= 0.0));
        }

        #[test]
        fn a_tint_gets_its_total_and_stays_within_the_density(
            cells in prop::collection::vec((0.1..1.0f32, -1.0..2.0f32), 1..9),
            scale in 0.5..2.0f32,
            goal in 0.0..1.0f32,
        ) {
            let smoke: Vec<_> = cells.iter().map(|cell| parts(cell.0, Bound::None)).collect();
            let total = scale * smoke.iter().sum::<Vec3A>().x;
            let tint = |&(own, share): &(f32, f32)| parts(own * share.clamp(0.0, 1.0), Bound::Density(own));
            let tints: Vec<_> = cells.iter().map(tint).collect();
            let new = rescaled(&tints, goal * total, Some(balance(&smoke, total)));
            let fits = |(new, cell): (f32, (f32, f32))| (-1e-6..cell.0 * scale + 1e-6).contains(&new);
            prop_assert!(new.into_iter().zip(cells).all(fits));
        }
    }
}
