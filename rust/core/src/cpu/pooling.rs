//! The means of a field over the cells or faces of a coarser level.

use std::ops::Range;

use fearless_simd::prelude::*;
use rayon::prelude::*;

use crate::backend::Pooling;
use crate::grid::{Field, MAX_LANES};
use crate::simd::{load, store_all, vectorised};

pub fn means(field: &Field, pooling: Pooling) -> Vec<f32> {
    let (Pooling { cells, ratio, end, face_axis }, counts) = (pooling, pooling.counts());
    let [xs, ys, zs] = [0, 1, 2].map(|axis| {
        let start = |index| if index < cells[axis] { index * ratio } else { end[axis] } as usize;
        let span = |index| match face_axis == Some(axis) {
            true => start(index)..start(index) + 1,
            false => start(index)..start(index + 1),
        };
        (0..counts[axis]).map(span).collect::<Vec<_>>()
    });
    let mut means = vec![0.0; xs.len() * ys.len() * zs.len()];
    let slabs = means.par_chunks_mut((ys.len() * zs.len()).max(1)).zip(xs).with_min_len(4);
    slabs.for_each(|(slab, xs)| {
        let mut line = vec![0.0; zs[zs.len() - 1].end.next_multiple_of(MAX_LANES)];
        vectorised!(simd => for (out, ys) in slab.chunks_exact_mut(zs.len()).zip(&ys) {
            sum_rows(simd, field, [&xs, ys], &mut line);
            for (out, zs) in out.iter_mut().zip(&zs) {
                let sum = match line[zs.clone()] {
                    [a, b, c, d] => a + b + c + d,
                    ref values => values.iter().sum(),
                };
                *out = sum / (xs.len() * ys.len() * zs.len()) as f32;
            }
        });
    });
    means
}

#[inline(always)]
fn sum_rows<S: Simd>(simd: S, field: &Field, [xs, ys]: [&Range<usize>; 2], line: &mut [f32]) {
    for z in (0..line.len()).step_by(S::f32s::LEN) {
        let mut sum = S::f32s::splat(simd, 0.0);
        for x in xs.clone() {
            for y in ys.clone() {
                sum += load(simd, &field.data, field.layout.row(x, y) + z);
            }
        }
        store_all(simd, sum, line, z);
    }
}
