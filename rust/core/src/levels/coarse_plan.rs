//! Decides where the patches of a coarse level are.
//!
//! Patches that would touch become one. Round a long slanting trail that box is nearly empty, and grows
//! with the cube of the trail's length. It then gives way to several that overlap, each of which holds its
//! own children whole.

use super::level::Level;
use super::site::{COARSE_MARGIN, Site};
use crate::grid::Block;

/// What one more patch costs, in cells.
const OVERHEAD: f64 = 20_000.0;
/// A box is split only if its parts cost at most this share of it.
const SAVING: f64 = 0.7;

/// Cells that one patch must hold, and its margin round them in a new plan.
type Item = (Block, i32);

/// Patches round the cells that hold `children`, and round the `distant` ones. The `old` ones are kept if
/// they serve and have at most `waste` times the cells.
pub fn coarse_sites(
    level: Level,
    (old, waste): (Vec<Site>, f64),
    children: &[Block],
    distant: &[Block],
) -> Vec<Site> {
    let items = children.iter().map(|&block| (block, COARSE_MARGIN[1]));
    let items = items.chain(distant.iter().map(|&block| (block, COARSE_MARGIN[1] - 2)));
    let items: Vec<_> =
        items.filter_map(|(own, margin)| Some((own.overlap(level.air)?, margin))).collect();
    let groups = apart(level, &items).into_iter().flat_map(|group| split(level, group));
    let places = groups
        .map(|group| (hull(level, group.iter().map(|&(own, _)| own)), patch_for(level, &group)));
    let fresh = Site::sharing(level, &places.collect::<Vec<_>>());
    let is_held = |&(own, margin): &Item| {
        let need = own.grown(margin - (COARSE_MARGIN[1] - COARSE_MARGIN[0])).overlap(level.air);
        need.is_none_or(|need| old.iter().any(|site| site.block.holds(need)))
    };
    let serves = old.len() == fresh.len() && items.iter().all(is_held);
    if serves && Site::cells(&old) <= waste * Site::cells(&fresh) { old } else { fresh }
}

/// The box of whole cells of the next level that holds all the air of `blocks`.
fn hull(level: Level, blocks: impl Iterator<Item = Block>) -> Block {
    let all = blocks.reduce(Block::joined).and_then(|all| all.overlap(level.air));
    level.children(level.parents(all.expect("a group has an item in the air")))
}

fn patch_for(level: Level, items: &[Item]) -> Block {
    hull(level, items.iter().map(|&(own, margin)| own.grown(margin)))
}

/// Groups whose patches do not touch.
fn apart(level: Level, items: &[Item]) -> Vec<Vec<Item>> {
    let mut groups: Vec<(Block, Vec<Item>)> = Vec::new();
    for &item in items {
        let (mut block, mut own) = (patch_for(level, &[item]), vec![item]);
        while let Some(near) =
            groups.iter().position(|(other, _)| other.grown(1).overlap(block).is_some())
        {
            let (other, mut more) = groups.remove(near);
            more.append(&mut own);
            (block, own) = (block.joined(other), more);
        }
        groups.push((block, own));
    }
    groups.into_iter().map(|(_, items)| items).collect()
}

/// Halves a group along its longest side for as long as that pays.
fn split(level: Level, mut items: Vec<Item>) -> Vec<Vec<Item>> {
    let cost = |items: &[Item]| patch_for(level, items).volume() as f64 + OVERHEAD;
    let whole = cost(&items);
    if items.len() < 2 || whole < 2.0 * OVERHEAD / SAVING {
        return vec![items];
    }
    let axis = patch_for(level, &items).size().max_position();
    items.sort_by_key(|(own, _)| own.low[axis] + own.high[axis]);
    let halves = items.chunks(items.len().div_ceil(2));
    let parts: Vec<_> = halves.flat_map(|half| split(level, half.to_vec())).collect();
    let total: f64 = parts.iter().map(|part| cost(part)).sum();
    if total < SAVING * whole { parts } else { vec![items] }
}

#[cfg(test)]
mod tests {
    use glam::IVec3;

    use super::*;

    #[test]
    fn the_cells_round_a_slanting_trail_grow_with_its_length() {
        let level = Level::finest(Block::of_cell(IVec3::ZERO), [false; 6]).coarser();
        let [short, long] = [20, 200].map(|count| {
            let child = |step: i32| Block::of_cell(IVec3::splat(10 * step)).grown(8);
            Site::cells(&coarse_sites(
                level,
                (Vec::new(), 1.0),
                &(0..count).map(child).collect::<Vec<_>>(),
                &[],
            ))
        });
        assert!(long < 15.0 * short && short < 2e6, "{short} and {long}");
    }
}
