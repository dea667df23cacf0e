//! What the obstacles make of the grid in one step, on the device.

use std::sync::Arc;

use smokewalk_core::geometry::Boundary;
use smokewalk_core::transport::{Anchors, Passage};

use crate::lattice::side_bits;
use crate::{Buffer, Gpu};

/// The `walls` and `facts` of `route.slang`.
pub struct Walls {
    pub buffer: Buffer,
    pub facts: [i32; 4],
    /// The obstacles at the start and the end of the step.
    ends: [Arc<Boundary>; 2],
}

impl Walls {
    pub fn new(gpu: &Gpu, passage: &Passage) -> Self {
        let Passage { before, after, clearance, back, forth, .. } = passage;
        let section = after.layout().len().next_multiple_of(4);
        let mut bytes = Vec::with_capacity(3 * section + 8 * (back.len() + forth.len()));
        for part in [&after.links.flags, &before.links.flags, clearance] {
            let end = bytes.len() + section;
            bytes.extend_from_slice(part);
            bytes.resize(end, 0);
        }
        for anchors in [back, forth] {
            bytes.extend_from_slice(bytemuck::cast_slice(&sorted(anchors)));
        }
        let open = side_bits(before.closed.map(|closed| !closed));
        Self {
            buffer: gpu.upload(&bytes),
            facts: [back.len() as i32, forth.len() as i32, i32::from(!clearance.is_empty()), open],
            ends: [before.clone(), after.clone()],
        }
    }

    pub fn are_of(&self, passage: &Passage) -> bool {
        Arc::ptr_eq(&self.ends[0], &passage.before) && Arc::ptr_eq(&self.ends[1], &passage.after)
    }
}

fn sorted(anchors: &Anchors) -> Vec<[i32; 2]> {
    let pair = |(&cell, anchor): (&usize, &Option<usize>)| {
        [cell as i32, anchor.map_or(-1, |at| at as i32)]
    };
    let mut pairs: Vec<_> = anchors.iter().map(pair).collect();
    pairs.sort_unstable();
    pairs
}
