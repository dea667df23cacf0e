//! Reads a sparse grid between its voxels.

use glam::{IVec3, Vec3, Vec4};
use smokewalk_core::Block;
use smokewalk_vdb::{LEAF_SIDE, LEAF_VOXELS};

use super::sparse::{Leaf, SIDE, Sparse, origin_of};

/// A point this close to a plane of voxel centres lies in it.
const ON_PLANE: f32 = 1e-3;

/// Reads near one place at a time, and keeps the 2 × 2 × 2 leaves there at hand.
pub(super) struct Sampler<'a> {
    grid: &'a Sparse,
    /// Beyond these voxels, the nearest of them stands in.
    limits: Block,
    origin: IVec3,
    leaves: [&'a Leaf; 8],
}

/// A grid at one point.
pub(super) struct Sample {
    pub value: Vec4,
    pub range: Range,
    /// The voxel that holds the point.
    pub nearest: Vec4,
}

/// The least and the greatest of the voxels round a point, which are eight unless it lies in a plane
/// of their centres.
#[derive(Clone, Copy)]
pub(super) struct Range {
    pub low: Vec4,
    pub high: Vec4,
}

/// A voxel's coordinate along one axis, as its shares of a leaf's number and of a place in that.
#[derive(Clone, Copy, Default)]
struct Tap {
    leaf: usize,
    place: usize,
}

impl<'a> Sampler<'a> {
    pub fn new(grid: &'a Sparse, limits: Block) -> Self {
        // No leaf starts at an odd voxel, so the first read fetches its leaves.
        Self { grid, limits, origin: IVec3::ONE, leaves: [grid.leaf(IVec3::ZERO); 8] }
    }

    /// Interpolates trilinearly at `offset` from the centre of `voxel`.
    pub fn linear(&mut self, voxel: IVec3, offset: Vec3) -> Vec4 {
        let (first, t) = split(voxel, offset);
        let [xs, ys, zs] = self.taps::<2>(first);
        let along_z = |x, y| self.get(x, y, zs[0]).lerp(self.get(x, y, zs[1]), t.z);
        let along_y = |x| along_z(x, ys[0]).lerp(along_z(x, ys[1]), t.y);
        along_y(xs[0]).lerp(along_y(xs[1]), t.x)
    }

    /// Interpolates with a Catmull-Rom spline along each axis. Trilinear interpolation would blur
    /// the frames in between, which would show as a pulse.
    pub fn cubic(&mut self, voxel: IVec3, offset: Vec3) -> Vec4 {
        let (first, t) = split(voxel, offset);
        let taps = self.taps::<4>(first - 1);
        self.spline(&taps, t)
    }

    /// Like [`Self::cubic`], with the voxels round the point.
    pub fn sample(&mut self, voxel: IVec3, offset: Vec3) -> Sample {
        let (first, t) = split(voxel, offset);
        let taps @ [xs, ys, zs] = &self.taps::<4>(first - 1);
        let near = |t: f32| 1 + usize::from(t >= 0.5);
        let nearest = self.get(xs[near(t.x)], ys[near(t.y)], zs[near(t.z)]);
        let range = self.range_of([[xs[1], xs[2]], [ys[1], ys[2]], [zs[1], zs[2]]], t);
        let is_flat = range.low.cmpeq(range.high);
        let value = if is_flat.all() {
            nearest
        } else {
            Vec4::select(is_flat, nearest, self.spline(taps, t))
        };
        Sample { value, range, nearest }
    }

    /// The range of the voxels round a point.
    pub fn range(&mut self, voxel: IVec3, offset: Vec3) -> Range {
        let (first, t) = split(voxel, offset);
        let taps = self.taps::<2>(first);
        self.range_of(taps, t)
    }

    #[inline(always)]
    fn range_of(&self, [xs, ys, zs]: [[Tap; 2]; 3], t: Vec3) -> Range {
        let used = |taps: [Tap; 2], t: f32| {
            [taps[usize::from(t > 1.0 - ON_PLANE)], taps[usize::from(t >= ON_PLANE)]]
        };
        let (xs, ys, zs) = (used(xs, t.x), used(ys, t.y), used(zs, t.z));
        let (mut low, mut high) = (Vec4::MAX, Vec4::MIN);
        for corner in 0..8 {
            let own = self.get(xs[corner / 4], ys[corner / 2 % 2], zs[corner % 2]);
            (low, high) = (low.min(own), high.max(own));
        }
        Range { low, high }
    }

    #[inline(always)]
    fn spline(&self, [xs, ys, zs]: &[[Tap; 4]; 3], t: Vec3) -> Vec4 {
        let ([wx, wy, wz], mut value) = ([weights(t.x), weights(t.y), weights(t.z)], Vec4::ZERO);
        for i in 0..4 {
            for j in 0..4 {
                // In 2D, only one of the four weights along y is not 0.
                let weight = wx[i] * wy[j];
                if weight != 0.0 {
                    let at = |k: usize| wz[k] * self.get(xs[i], ys[j], zs[k]);
                    value += weight * ((at(0) + at(1)) + (at(2) + at(3)));
                }
            }
        }
        value
    }

    /// Fetches the leaves of the cube of `N` voxels from `first` on, and gives its taps.
    #[inline(always)]
    fn taps<const N: usize>(&mut self, first: IVec3) -> [[Tap; N]; 3] {
        let (low, high) = (self.limits.low, self.limits.high - 1);
        let origin = origin_of(first.min(high).max(low));
        if origin != self.origin {
            self.origin = origin;
            for (i, leaf) in (0..).zip(&mut self.leaves) {
                *leaf = self.grid.leaf(origin + SIDE * IVec3::new(i / 4, i / 2 % 2, i % 2));
            }
        }
        let [mut xs, mut ys, mut zs] = [[Tap::default(); N]; 3];
        for i in 0..N {
            let own = ((first + i as i32).min(high).max(low) - origin).as_usizevec3();
            let (leaf, place) = (own / LEAF_SIDE, own % LEAF_SIDE);
            xs[i] = Tap { leaf: 4 * leaf.x, place: LEAF_SIDE * LEAF_SIDE * place.x };
            ys[i] = Tap { leaf: 2 * leaf.y, place: LEAF_SIDE * place.y };
            zs[i] = Tap { leaf: leaf.z, place: place.z };
        }
        [xs, ys, zs]
    }

    #[inline(always)]
    fn get(&self, x: Tap, y: Tap, z: Tap) -> Vec4 {
        // The remainders change nothing, and spare the checks of the bounds.
        self.leaves[(x.leaf + y.leaf + z.leaf) % 8][(x.place + y.place + z.place) % LEAF_VOXELS]
    }
}

/// The voxel below a point, and the point's place from there. Far voxels lose no precision this way.
#[inline(always)]
fn split(voxel: IVec3, offset: Vec3) -> (IVec3, Vec3) {
    let towards_zero = offset.as_ivec3();
    let whole = towards_zero - IVec3::from(offset.cmplt(towards_zero.as_vec3()));
    (voxel + whole, offset - whole.as_vec3())
}

/// The weights of the voxels at -1, 0, 1 and 2, for the point `t`.
#[inline(always)]
fn weights(t: f32) -> [f32; 4] {
    let (s, bend) = (1.0 - t, t * (1.0 - t) / 2.0);
    [-bend * s, s + bend * (2.0 - 3.0 * t), t + bend * (2.0 - 3.0 * s), -bend * t]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn polynomials_are_exact_across_leaves_far_from_the_origin() {
        let centre = IVec3::new(-8_000_000, 0, 8);
        let field =
            |p: Vec3| Vec4::new(p.x - 2.0 * p.y + p.x * p.z, p.x * p.x + p.y * p.z * p.z, 0.0, 0.0);
        let (limits, mut grid) = (Block::of_cell(centre).grown(5), Sparse::default());
        limits.cells().for_each(|cell| *grid.voxel_mut(cell) = field((cell - centre).as_vec3()));
        let mut sampler = Sampler::new(&grid, limits);
        for offset in [Vec3::new(-0.25, 0.5, -1.75), Vec3::new(2.5, -3.0, 0.125), Vec3::ZERO] {
            assert!((sampler.linear(centre, offset).x - field(offset).x).abs() < 1e-5);
            assert!(sampler.cubic(centre, offset).abs_diff_eq(field(offset), 1e-5));
        }
        assert_eq!(sampler.cubic(centre, 30.0 * Vec3::X), field(5.0 * Vec3::X));
    }
}
