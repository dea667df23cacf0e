//! Keeps coarse patches in agreement where they overlap.
//!
//! A child deals only with its own parent. What it gives to that, the parent passes on to the others of its
//! level that hold the same cells.

use glam::IVec3;

use super::patch::Patch;
use crate::backend::Backend;
use crate::fields::FieldId;
use crate::projection::Opening;

/// For each patch of a `level`, the others that hold any of its cells.
fn neighbours(level: &[Patch], own: usize) -> impl Iterator<Item = usize> {
    let meets = move |&other: &usize| {
        other != own && level[other].site.block.overlap(level[own].site.block).is_some()
    };
    (0..level.len()).filter(meets)
}

impl Patch {
    /// Where a cell that `other` stores at `index` is stored here, if it is.
    fn index_from(&self, other: &Self, index: usize) -> Option<usize> {
        let cell: IVec3 = other.cell(index);
        let own = || self.boundary().layout().index(cell - self.site.block.low);
        self.site.block.contains(cell).then(own)
    }
}

/// Each patch's list with those entries of the others' `lists` that it can `adopt`.
fn share<T: Clone>(
    level: &[Patch],
    mut lists: Vec<Vec<T>>,
    adopt: impl Fn(&Patch, &Patch, &T) -> Option<T>,
) -> Vec<Vec<T>> {
    let counts: Vec<_> = lists.iter().map(Vec::len).collect();
    for (own, patch) in level.iter().enumerate() {
        for other in neighbours(level, own) {
            let more = lists[other][..counts[other]].iter();
            let more: Vec<_> =
                more.filter_map(|entry| adopt(patch, &level[other], entry)).collect();
            lists[own].extend(more);
        }
    }
    lists
}

/// Passes on values that are listed with the indices of their cells.
pub(super) fn share_values(
    level: &[Patch],
    lists: Vec<Vec<(usize, f32)>>,
) -> Vec<Vec<(usize, f32)>> {
    share(level, lists, |own, other, &(index, value)| Some((own.index_from(other, index)?, value)))
}

/// Adds the others' `rates` to those of each patch. They are for every cell, or else empty.
pub(super) fn share_rates(level: &[Patch], rates: &mut [Vec<f32>]) {
    let listed = |(own, rates): (usize, &Vec<f32>)| match neighbours(level, own).next() {
        Some(_) => rates.iter().copied().enumerate().filter(|&(_, rate)| rate != 0.0).collect(),
        None => Vec::new(),
    };
    let lists: Vec<Vec<_>> = rates.iter().enumerate().map(listed).collect();
    let counts: Vec<_> = lists.iter().map(Vec::len).collect();
    for (own, list) in share_values(level, lists).into_iter().enumerate() {
        for &(index, rate) in &list[counts[own]..] {
            rates[own].resize(level[own].boundary().layout().len(), 0.0);
            rates[own][index] += rate;
        }
    }
}

pub(super) fn share_openings(level: &[Patch], lists: Vec<Vec<Opening>>) -> Vec<Vec<Opening>> {
    share(level, lists, |own, other, &Opening { cells, share }| {
        let [a, b] = cells.map(|index| own.air_at(other.cell(index)));
        Some(Opening { cells: [a?, b?], share })
    })
}

/// Passes on the velocity that the parents, the first of which is at `first`, have from the `finer` patches.
pub(super) fn share_restricted(level: &mut [Patch], first: usize, finer: &[Patch]) {
    for Patch { site, parent, .. } in finer {
        let Some(own) = parent.as_ref().and_then(|(place, _)| place.checked_sub(first)) else {
            continue;
        };
        for other in neighbours(level, own).collect::<Vec<_>>() {
            let [from, to] =
                level.get_disjoint_mut([own, other]).expect("a neighbour is another patch");
            let (block, source): (_, &dyn Backend) = (to.site.block, &*from.backend);
            let covered =
                site.owned.iter().filter_map(|&owned| site.level.covered_by(owned).overlap(block));
            for (axis, field) in FieldId::VELOCITY.into_iter().enumerate() {
                let faces: Vec<_> =
                    covered.clone().map(|own| own.faces(axis).relative_to(block.low)).collect();
                to.backend.copy_blocks(field, (source, from.site.block.low - block.low), &faces);
            }
        }
    }
}
