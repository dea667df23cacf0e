//! A grid that has only the leaves where something is.

use std::array;
use std::ops::Range;

use glam::{IVec3, Vec4};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smokewalk_core::Block;
use smokewalk_vdb::{LEAF_SIDE, LEAF_VOXELS};

pub(super) const SIDE: i32 = LEAF_SIDE as i32;
/// The places of a leaf's voxels.
pub(super) const PLACES: Range<usize> = 0..LEAF_VOXELS;

/// The voxels of a leaf, in the order of a VDB file: z fastest.
pub(super) type Leaf = [Vec4; LEAF_VOXELS];

static EMPTY: Leaf = [Vec4::ZERO; LEAF_VOXELS];

/// Four numbers for each voxel, which are 0 where there is no leaf. Leaves go by their first voxel.
#[derive(Clone, Default)]
pub(super) struct Sparse(FxHashMap<IVec3, Box<Leaf>>);

/// The first voxel of the leaf that holds `voxel`.
#[inline]
pub(super) fn origin_of(voxel: IVec3) -> IVec3 {
    voxel & -SIDE
}

/// The place of `voxel` in its leaf.
#[inline]
pub(super) fn place_of(voxel: IVec3) -> usize {
    let own = voxel & (SIDE - 1);
    ((own.x * SIDE + own.y) * SIDE + own.z) as usize
}

/// The voxels of the leaf at `origin`.
pub(super) fn leaf_block(origin: IVec3) -> Block {
    Block { low: origin, high: origin + SIDE }
}

impl Sparse {
    /// Makes a leaf at each of `origins`. `fill` gets its origin and its zeros.
    pub fn build(origins: &[IVec3], fill: impl Fn(IVec3, &mut Leaf) + Sync) -> Self {
        let [grid] = Self::build_several(origins, |origin, [leaf]| fill(origin, leaf));
        grid
    }

    /// Like [`Self::build`], for several grids at once.
    pub fn build_several<const N: usize>(
        origins: &[IVec3],
        fill: impl Fn(IVec3, &mut [Box<Leaf>; N]) + Sync,
    ) -> [Self; N] {
        let filled = origins.par_iter().map(|&origin| {
            let mut leaves = array::from_fn(|_| Box::new(EMPTY));
            fill(origin, &mut leaves);
            leaves
        });
        let mut grids: [Self; N] = array::from_fn(|_| Self::default());
        for (leaves, &origin) in filled.collect::<Vec<_>>().into_iter().zip(origins) {
            for (grid, leaf) in grids.iter_mut().zip(leaves) {
                grid.0.insert(origin, leaf);
            }
        }
        grids
    }

    /// Combines the voxels of several grids, in the leaves at `origins`.
    pub fn zip<const N: usize>(
        origins: &[IVec3],
        grids: [&Self; N],
        combine: impl Fn([Vec4; N]) -> Vec4 + Sync,
    ) -> Self {
        Self::build(origins, |origin, out| {
            let leaves = grids.map(|grid| grid.leaf(origin));
            for (place, out) in out.iter_mut().enumerate() {
                *out = combine(array::from_fn(|grid| leaves[grid][place]));
            }
        })
    }

    /// The origins of the leaves that any of `grids` has, in order, so that sums over them repeat.
    pub fn origins<'a>(grids: impl IntoIterator<Item = &'a Self>) -> Vec<IVec3> {
        sorted(grids.into_iter().flat_map(|grid| grid.0.keys().copied()).collect())
    }

    pub fn leaf_count(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub fn leaf(&self, origin: IVec3) -> &Leaf {
        self.0.get(&origin).map_or(&EMPTY, |leaf| leaf)
    }

    pub fn voxel_mut(&mut self, voxel: IVec3) -> &mut Vec4 {
        &mut self.0.entry(origin_of(voxel)).or_insert_with(|| Box::new(EMPTY))[place_of(voxel)]
    }

    /// Changes each voxel, given those of `others` at its place.
    pub fn update<const N: usize>(
        &mut self,
        others: [&Self; N],
        change: impl Fn(Vec4, [Vec4; N]) -> Vec4 + Sync,
    ) {
        self.0.par_iter_mut().for_each(|(&origin, own)| {
            let leaves = others.map(|grid| grid.leaf(origin));
            for (place, own) in own.iter_mut().enumerate() {
                *own = change(*own, array::from_fn(|grid| leaves[grid][place]));
            }
        });
    }

    /// Weights each voxel and its neighbours by ¼, ½, ¼ along each axis. No leaf is added.
    pub fn blurred(self) -> Self {
        let origins = Self::origins([&self]);
        (0..3).fold(self, |grid, axis| {
            Self::build(&origins, |origin, out| {
                let (own, beside) = (grid.leaf(origin), grid.neighbours(origin, axis));
                for place in PLACES {
                    let (below, above) = beside(place);
                    out[place] = 0.5 * own[place] + 0.25 * (below + above);
                }
            })
        })
    }

    /// Grows the voxels that are set, whose `w` is above 0, by one along each axis within `limits`.
    /// A new voxel gets the mean of its set neighbours. No leaf is added. Gives whether any was set.
    pub fn dilate(&mut self, limits: Block) -> bool {
        let mut has_grown = false;
        for axis in 0..3 {
            let grown = self.0.par_iter().map(|(&origin, own)| {
                let (beside, mut found) = (self.neighbours(origin, axis), Vec::new());
                for place in PLACES.filter(|&place| own[place].w <= 0.0) {
                    let (below, above) = beside(place);
                    let count = u8::from(below.w > 0.0) + u8::from(above.w > 0.0);
                    if count > 0 && limits.contains(origin + voxel_at(place)) {
                        found.push((place, (below + above) / f32::from(count)));
                    }
                }
                (origin, found)
            });
            for (origin, voxels) in grown.collect::<Vec<_>>() {
                has_grown |= !voxels.is_empty();
                if let Some(leaf) = self.0.get_mut(&origin) {
                    voxels.into_iter().for_each(|(place, value)| leaf[place] = value);
                }
            }
        }
        has_grown
    }

    /// Reads the two voxels that are beside a place of the leaf at `origin`, along `axis`.
    fn neighbours(&self, origin: IVec3, axis: usize) -> impl Fn(usize) -> (Vec4, Vec4) {
        let step = IVec3::AXES[axis] * SIDE;
        let [below, own, above] = [-1, 0, 1].map(|side| self.leaf(origin + side * step));
        let (stride, last) = (place_of(IVec3::AXES[axis]), LEAF_SIDE - 1);
        let shift = stride.ilog2();
        move |place| {
            let along = (place >> shift) % LEAF_SIDE;
            (
                if along > 0 { own[place - stride] } else { below[place + last * stride] },
                if along < last { own[place + stride] } else { above[place - last * stride] },
            )
        }
    }
}

/// The voxel at `place` in a leaf, counted from its origin.
#[inline]
pub(super) fn voxel_at(place: usize) -> IVec3 {
    let place = place as i32;
    IVec3::new(place / (SIDE * SIDE), place / SIDE % SIDE, place % SIDE)
}

/// The distinct `origins`, in order.
pub(super) fn sorted(mut origins: Vec<IVec3>) -> Vec<IVec3> {
    origins.sort_unstable_by_key(IVec3::to_array);
    origins.dedup();
    origins
}
