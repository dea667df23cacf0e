//! How far each cell is from the nearest wall, so that most reads need not look for one.

use std::ops::Range;

use rayon::prelude::*;

use crate::grid::Layout;
use crate::simd::vectorised;

/// Greater distances are given as this.
pub const RANGE: u8 = 20;

/// For each cell, at most the distance to the nearest of `walls` along the axis on which they are
/// farthest apart. Empty if there are no walls.
pub fn clearance(layout: &Layout, walls: &[Range<usize>]) -> Vec<u8> {
    let ends =
        walls.iter().map(|run| run.start).min().zip(walls.iter().map(|run| run.end - 1).max());
    let Some((first, last)) = ends else { return Vec::new() };
    let slab = layout.strides[0];
    let mut flat = vec![RANGE; layout.len()];
    walls.iter().for_each(|run| flat[run.clone()].fill(0));
    let walled = first / slab..last / slab + 1;
    // A row's end meets the next row's start here, which can only shorten a distance.
    flat[walled.start * slab..walled.end * slab].par_chunks_exact_mut(slab).for_each(|out| {
        for stride in [1, layout.strides[1]] {
            let source = out.to_vec();
            vectorised!(_ => {
                for step in (1..RANGE).take_while(|&step| usize::from(step) * stride < slab) {
                    lower(&mut out[usize::from(step) * stride..], &source, step);
                    lower(out, &source[usize::from(step) * stride..], step);
                }
            });
        }
    });
    let mut clearance = vec![RANGE; layout.len()];
    clearance.par_chunks_exact_mut(slab).enumerate().for_each(|(x, out)| {
        vectorised!(_ => {
            for other in walled.clone().filter(|other| other.abs_diff(x) < usize::from(RANGE)) {
                lower(out, &flat[other * slab..], other.abs_diff(x) as u8);
            }
        });
    });
    clearance
}

#[inline(always)]
fn lower(out: &mut [u8], source: &[u8], step: u8) {
    for (out, &source) in out.iter_mut().zip(source) {
        *out = (*out).min(source.max(step));
    }
}
