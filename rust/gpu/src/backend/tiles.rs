//! What the tiles of a patch hold.

use glam::Vec3;
use smokewalk_core::backend::{Marks, Pending, Search, Weight};
use smokewalk_core::grid::{Block, TILE, tiles};

use super::Fields;
use crate::lattice::{GROUP, Lattice, List};
use crate::{Buffer, kernels};

/// As in `tiles.slang`.
const MARK_WORDS: usize = 13;
const ROWS: usize = (TILE * TILE) as usize;

pub fn weigh(
    Lattice { gpu, layout, dims, mailbox }: &Lattice,
    field: &Buffer,
) -> Pending<Vec<Weight>> {
    let count = tiles(*layout).count();
    let ticket = mailbox.post(3 * count, |weights, first| {
        kernels::WeighTiles { field, weights, dims: *dims, first }.launch(gpu, count * GROUP);
    });
    ticket.then(|words| {
        words.as_chunks().0.iter().map(|&[sum, size, peak]| Weight { sum, size, peak }).collect()
    })
}

pub fn search(fields: &Fields, walls: &Buffer, search: &Search) -> Pending<Vec<Option<Marks>>> {
    let Fields { lattice: Lattice { gpu, dims, mailbox, .. }, velocity: [u, v, w], .. } = fields;
    let (dims, seconds) = (*dims, search.seconds);
    let [smoky, clear] = [&search.smoky, &search.clear].map(|tiles| {
        let corners = tiles.iter().map(|tile| [tile.low.to_array(), tile.high.to_array()]);
        List::of(gpu, &corners.collect::<Vec<_>>())
    });
    let ticket = mailbox.post(MARK_WORDS * (smoky.count + clear.count), |marks, first| {
        for &(scalar, threshold) in &search.thresholds {
            let (tiles, count, field) = (&smoky.buffer, smoky.count as i32, &fields[scalar]);
            kernels::MarkSmoke {
                tiles,
                field,
                u,
                v,
                w,
                marks,
                dims,
                count,
                first,
                threshold,
                seconds,
            }
            .launch(gpu, ROWS * smoky.count);
        }
        let (tiles, count, threshold) = (&clear.buffer, clear.count as i32, search.curl);
        let first = first + (MARK_WORDS * smoky.count) as i32;
        kernels::MarkVortices {
            tiles,
            walls,
            u,
            v,
            w,
            marks,
            dims,
            count,
            first,
            threshold,
            seconds,
        }
        .launch(gpu, ROWS * clear.count);
    });
    ticket.then(|words| bytemuck::cast_slice(words).as_chunks().0.iter().map(marks).collect())
}

fn marks(words: &[u32; MARK_WORDS]) -> Option<Marks> {
    // This undoes the kernel's `ordered`.
    let number = |word: u32| f32::from_bits(if word >> 31 == 1 { word << 1 >> 1 } else { !word });
    let [low, last, least, most] =
        [0, 3, 6, 9].map(|at| Vec3::from([0, 1, 2].map(|axis| number(words[at + axis]))));
    (words[0] != 0 && words[12] == 0).then(|| Marks {
        block: Block { low: -low.as_ivec3(), high: last.as_ivec3() + 1 },
        goals: [-least, most],
    })
}
