//! Hands the eddies from the pieces of one frame to those of the next.

use glam::{IVec3, Vec4};
use rayon::prelude::*;

use super::Piece;
use crate::Block;
use crate::refinement::Rows;
use crate::refinement::eddies::Eddies;

/// The eddies that the cores of the `old` pieces have within `block`, in rows that count from its first cell.
pub fn gather(old: &[(Piece, Eddies)], block: Block, factors: IVec3) -> Eddies {
    let sources = old.iter().filter_map(|(piece, eddies)| {
        let shared = piece.core.overlap(block)?.relative_to(block.low);
        Some((eddies, piece.block.low - block.low, shared))
    });
    let sources: Vec<_> = sources.collect();
    // For a fine row, each source's values and the z of the first.
    let stretches = |x: i32, y: i32| {
        sources.iter().filter_map(move |&(Eddies { rows, values }, first, shared)| {
            let (shift, low, high) = (first * factors, shared.low * factors, shared.high * factors);
            let is_shared = (low.x..high.x).contains(&x) && (low.y..high.y).contains(&y);
            let [place, start, end] = is_shared.then(|| rows.stretch(x - shift.x, y - shift.y))?;
            let (from, to) = (low.z.max(start + shift.z), high.z.min(end + shift.z));
            let own =
                || &values[(place + from - shift.z - start) as usize..][..(to - from) as usize];
            (from < to).then(|| (own(), from))
        })
    };
    let span = |cell: IVec3| {
        let ends = stretches(cell.x * factors.x, cell.y * factors.y).map(|(values, start)| {
            [start, start + values.len() as i32].map(|z| (z / factors.z) as u32)
        });
        ends.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or([0; 2])
    };
    let spans: Vec<_> = block.relative_to(block.low).layer(4, 1).cells().map(span).collect();
    let rows = Rows::new(block.dims(), factors, &spans);
    let mut values = vec![[Vec4::ZERO; 2]; rows.count];
    rows.slabs(&mut values, 1).for_each(|(x, slab)| {
        for y in 0..rows.size.y {
            let [place, start, _] = rows.stretch(x, y);
            for (own, z) in stretches(x, y) {
                slab[(place + z - start) as usize - rows.slab(x).start..][..own.len()]
                    .copy_from_slice(own);
            }
        }
    });
    Eddies { rows, values }
}
