//! What the obstacles make of the grid in one step, on the device.

use smokewalk_core::boundary_motion::{Anchors, BoundaryMotion, RANGE};

use super::Fields;
use crate::lattice::{Lattice, List, side_bits};
use crate::{Buffer, Gpu, kernels};

/// The `walls` and `facts` of `sampling.slang`.
pub struct Walls {
    pub buffer: Buffer,
    pub facts: [i32; 4],
}

impl Walls {
    /// Uploads the links whole.
    pub fn new(fields: &Fields, boundaries: &BoundaryMotion) -> Self {
        let flags = &boundaries.after.links.flags;
        Self::from_links(fields, (&fields.lattice.gpu.upload(flags), flags), boundaries)
    }

    /// The walls of the next step, after these of `last`. Only the links that have changed are uploaded.
    pub fn next(
        &self,
        last: &BoundaryMotion,
        fields: &Fields,
        boundaries: &BoundaryMotion,
    ) -> Self {
        Self::from_links(fields, (&self.buffer, &last.after.links.flags), boundaries)
    }

    /// The device has some `known` links at the start of a buffer.
    fn from_links(
        fields: &Fields,
        (from, known): (&Buffer, &[u8]),
        boundaries: &BoundaryMotion,
    ) -> Self {
        let BoundaryMotion { before, after, back, forth, .. } = boundaries;
        let (gpu, section) = (&fields.lattice.gpu, after.layout().len().div_ceil(4));
        let anchors = [sorted(back), sorted(forth)].concat();
        let buffer = gpu.zeros(3 * section + 2 * anchors.len());
        let to = &buffer;
        for (first, boundary) in [(0, after), (section as i32, before)] {
            kernels::CopyWords { from, to, count: section as i32, first }.launch(gpu, section);
            let List { buffer: changes, count } = &changes(gpu, known, &boundary.links.flags);
            kernels::ChangeWords { changes, to, count: *count as i32, first }.launch(gpu, *count);
        }
        if boundaries.has_walls() {
            find_clearances(fields, boundaries, (to, 2 * section as i32));
        }
        let (from, count) = (&gpu.upload(&anchors), 2 * anchors.len());
        kernels::CopyWords { from, to, count: count as i32, first: 3 * section as i32 }
            .launch(gpu, count);
        let open = side_bits(before.closed.map(|closed| !closed));
        Self {
            buffer,
            facts: [back.len() as i32, forth.len() as i32, boundaries.has_walls().into(), open],
        }
    }
}

/// The place and the value of each word of `new` that differs from `old`.
fn changes(gpu: &Gpu, old: &[u8], new: &[u8]) -> List {
    const PART: usize = 64;
    let word = |bytes: &[u8]| bytes.iter().rev().fold(0, |word, &byte| word << 8 | u32::from(byte));
    let parts = old.chunks(PART).zip(new.chunks(PART)).zip((0..).step_by(PART / 4));
    let words = parts.filter(|((old, new), _)| old != new).flat_map(|((old, new), first)| {
        let pairs = old.chunks(4).zip(new.chunks(4)).zip(first..);
        pairs.filter(|((old, new), _)| old != new).map(|((_, new), place)| [place, word(new)])
    });
    List::of(gpu, &words.collect::<Vec<_>>())
}

fn find_clearances(fields: &Fields, boundaries: &BoundaryMotion, (to, first): (&Buffer, i32)) {
    let Fields { lattice: Lattice { gpu, layout, .. }, scratch: [.., a, b], .. } = fields;
    let (cells, range, [slab, row, _]) = (layout.len(), RANGE.into(), layout.strides);
    let runs: Vec<_> =
        boundaries.walls.iter().map(|run| [run.start as i32, run.end as i32]).collect();
    gpu.clear(a);
    kernels::SeedNearness {
        runs: &gpu.upload(&runs),
        nearness: a,
        count: runs.len() as i32,
        range,
    }
    .launch(gpu, runs.len());
    let count = cells as i32;
    for (from, to, stride, length) in [(a, b, 1, slab), (b, a, row, slab), (a, b, slab, cells)] {
        kernels::SpreadNearness {
            from,
            to,
            count,
            stride: stride as i32,
            length: length as i32,
            range,
        }
        .launch(gpu, cells);
    }
    kernels::PackClearances { nearness: b, to, count, first, range }.launch(gpu, cells.div_ceil(4));
    // The other passes take the scratch for numbers.
    [a, b].into_iter().for_each(|own| gpu.clear(own));
}

fn sorted(anchors: &Anchors) -> Vec<[i32; 2]> {
    let pair = |(&cell, anchor): (&usize, &Option<usize>)| {
        [cell as i32, anchor.map_or(-1, |at| at as i32)]
    };
    let mut pairs: Vec<_> = anchors.iter().map(pair).collect();
    pairs.sort_unstable();
    pairs
}
