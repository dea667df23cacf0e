//! Covers a set of tiles with a few boxes, by cutting their bounding box wherever that saves work
//! (after Berger and Rigoutsos, 1991).

use crate::grid::Block;

/// A cut is made only if its parts cost at most this share of the whole.
const SAVING: f64 = 0.9;
/// How many cuts in a row are tried that do not pay by themselves. A ring needs two.
const PATIENCE: u32 = 2;

/// Some tiles, and whether they must stay in one box.
pub type Item = (Block, bool);

/// Disjoint boxes that hold all of `items`.
pub fn cluster(mut items: Vec<Item>, cost: &impl Fn(Block) -> f64) -> Vec<Block> {
    items.sort_unstable_by_key(|(block, whole)| {
        (block.low.to_array(), block.high.to_array(), *whole)
    });
    items.dedup();
    cover(&items, cost, PATIENCE)
}

fn cover(items: &[Item], cost: &impl Fn(Block) -> f64, patience: u32) -> Vec<Block> {
    let Some(all) = items.iter().map(|item| item.0).reduce(Block::joined) else {
        return Vec::new();
    };
    let cuts: Vec<_> = (0..3).flat_map(|axis| cuts(items, axis, cost)).collect();
    let best = cuts.iter().min_by(|a, b| a.cost.total_cmp(&b.cost));
    let (cut, patience) = match best {
        Some(best) if best.cost < cost(all) => (Some(best), PATIENCE),
        _ if patience == 0 => (None, 0),
        _ => {
            let shorter_part =
                |cut: &&Cut| (cut.at - all.low[cut.axis]).min(all.high[cut.axis] - cut.at);
            (cuts.iter().max_by_key(shorter_part), patience - 1)
        }
    };
    let Some(&Cut { axis, at, .. }) = cut else { return vec![all] };
    let parts = all.halves(axis, at).into_iter().flat_map(|half| {
        let own = items.iter().filter_map(|&(block, whole)| Some((block.overlap(half)?, whole)));
        cover(&own.collect::<Vec<_>>(), cost, patience)
    });
    let parts: Vec<_> = parts.collect();
    let total: f64 = parts.iter().map(|&part| cost(part)).sum();
    if total < SAVING * cost(all) { parts } else { vec![all] }
}

struct Cut {
    axis: usize,
    at: i32,
    /// Of the bounding boxes on its two sides.
    cost: f64,
}

/// The planes across `axis` that cut no whole item: those where an item ends, and the middle.
fn cuts(items: &[Item], axis: usize, cost: &impl Fn(Block) -> f64) -> Vec<Cut> {
    let mut planes: Vec<_> =
        items.iter().flat_map(|(block, _)| [block.low[axis], block.high[axis]]).collect();
    let ends = planes.iter().min().zip(planes.iter().max());
    planes.extend(ends.map(|(low, high)| low.midpoint(*high)));
    planes.sort_unstable();
    planes.dedup();
    let mut slabs: Vec<Option<Block>> = vec![None; planes.len() - 1];
    let mut is_allowed = vec![true; planes.len()];
    for &(block, whole) in items {
        let [first, end] =
            [block.low, block.high].map(|end| planes.partition_point(|&at| at < end[axis]));
        for slab in first..end {
            let mut part = block;
            (part.low[axis], part.high[axis]) = (planes[slab], planes[slab + 1]);
            slabs[slab] = join(slabs[slab], Some(part));
            is_allowed[slab] &= !whole || slab == first;
        }
    }
    let running = |all: &mut Option<Block>, slab: &Option<Block>| {
        *all = join(*all, *slab);
        Some(all.map_or(0.0, cost))
    };
    let below: Vec<_> = slabs.iter().scan(None, running).collect();
    let above: Vec<_> = slabs.iter().rev().scan(None, running).collect();
    let cut = |plane: usize| Cut {
        axis,
        at: planes[plane],
        cost: below[plane - 1] + above[slabs.len() - 1 - plane],
    };
    (1..slabs.len()).filter(|&plane| is_allowed[plane]).map(cut).collect()
}

fn join(a: Option<Block>, b: Option<Block>) -> Option<Block> {
    a.into_iter().chain(b).reduce(Block::joined)
}

#[cfg(test)]
mod tests {
    use glam::IVec3;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn cost(block: Block) -> f64 {
        Block { high: block.high + 1, ..block }.volume() as f64 + 40.0
    }

    #[test]
    fn a_diagonal_trail_takes_a_small_share_of_its_bounding_box() {
        let trail = (0..60).map(|step| (Block::of_cell(IVec3::splat(step)).grown(1), false));
        let voxels: u64 = cluster(trail.collect(), &cost).into_iter().map(Block::volume).sum();
        assert!(voxels < 62u64.pow(3) / 50, "{voxels}");
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn the_boxes_hold_each_tile_once_and_cut_no_whole_item(
            items in prop::collection::vec(([-30..30, -30..30, -30..30], 0..4, any::<bool>()), 1..20),
        ) {
            let item = |&(at, reach, whole): &([i32; 3], _, _)| (Block::of_cell(at.into()).grown(reach), whole);
            let items: Vec<_> = items.iter().map(item).collect();
            let boxes = cluster(items.clone(), &cost);
            for (block, whole) in items {
                let parts: Vec<_> = boxes.iter().filter_map(|own| own.overlap(block)).collect();
                prop_assert_eq!(parts.iter().map(|part| part.volume()).sum::<u64>(), block.volume());
                prop_assert!(!whole || parts.len() == 1);
            }
        }
    }
}
