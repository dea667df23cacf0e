//! The least and the most that a voxel may hold between two frames.
//!
//! A cache has no walls, and interpolation reads across them. So a voxel may leave the range of its
//! own two values only as far as all the voxels round both ends of a path through it agree. Air
//! slides along a wall, so at least one of those is on the voxel's own side.

use glam::{BVec4A, Vec4};

use super::sampler::Range;

/// A voxel may pass its bounds by this factor, or thin wisps would lose their peaks.
const SLACK: f32 = 2.0;

#[derive(Clone, Copy)]
pub(super) struct Bounds {
    low: Vec4,
    high: Vec4,
}

impl Bounds {
    /// Those of a voxel that has these values in the two frames.
    #[inline]
    pub fn of([before, after]: [Vec4; 2]) -> Self {
        Self { low: before.min(after), high: before.max(after) }
    }

    /// Takes in the air on a path through the voxel, from the voxels round its two ends.
    #[inline]
    pub fn with_passing(self, first: Range, second: Range) -> Self {
        Self {
            low: self.low.min(first.high.max(second.high)),
            high: self.high.max(first.low.min(second.low)),
        }
    }

    #[inline]
    pub fn hold(self, value: Vec4) -> BVec4A {
        self.low.cmple(value) & value.cmple(self.high)
    }

    #[inline]
    pub fn select(mask: BVec4A, chosen: Self, other: Self) -> Self {
        Self {
            low: Vec4::select(mask, chosen.low, other.low),
            high: Vec4::select(mask, chosen.high, other.high),
        }
    }

    /// The least and the most, for a voxel with the values `own` whose path `ends` in these two.
    ///
    /// Air that is clear at both ends stays clear, unless the voxel never is. That keeps smoke from
    /// being left behind a wall that moves.
    #[inline]
    pub fn finish(self, own: [Vec4; 2], ends: [Vec4; 2]) -> (Vec4, Vec4) {
        let (own, is_clear) =
            (Self::of(own), ends[0].cmpeq(Vec4::ZERO) & ends[1].cmpeq(Vec4::ZERO));
        let low = Vec4::select(is_clear, own.high.min(Vec4::ZERO), self.low);
        let high = Vec4::select(is_clear, own.low.max(Vec4::ZERO), self.high);
        ((low * SLACK).min(low / SLACK), (high * SLACK).max(high / SLACK))
    }
}
