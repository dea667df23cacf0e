//! Gives the air that has come in through a patch's sides the parent's velocity.

use rayon::prelude::*;

use crate::backend::{Goals, Inflow, SLOW_INFLOW};
use crate::geometry::{Barrier, Links};
use crate::grid::{Field, Velocity};
use crate::simd::prefetch;

/// `velocity` may lack a factor times the gradient of a pressure, which it has `borrowed`.
pub fn admit(
    inflows: &[Inflow],
    borrowed: Option<(f32, &Field)>,
    links: &Links,
    velocity: &mut Velocity,
) {
    velocity.0.par_iter_mut().enumerate().for_each(|(axis, field)| {
        for inflow in inflows {
            for goals in inflow.goals.iter().filter(|goals| goals.axis == axis) {
                relax(field, (inflow, goals), borrowed, links);
            }
        }
    });
}

fn relax(
    Field { layout, data }: &mut Field,
    (&Inflow { side, ref depths, .. }, goals): (&Inflow, &Goals),
    borrowed: Option<(f32, &Field)>,
    links: &Links,
) {
    let &Goals { axis, faces, ref values, ref is_held } = goals;
    let (normal, [b, c]) = (side / 2, [[1, 2], [0, 2], [0, 1]][side / 2]);
    let (counts, cells, strides) = (faces.dims(), layout.dims, layout.strides);
    let (packed, wind) = ([counts[1] * counts[2], counts[2], 1], data[0]);
    let (first, stride, shut) =
        (layout.index(faces.low), strides[axis], Barrier::Shut.link_bit(axis));
    let pressure = borrowed.map(|(factor, field)| (factor, &field.data[..]));
    for layer in 0..counts[normal] {
        let k = if side % 2 == 0 { layer } else { counts[normal] - 1 - layer };
        for i in 0..counts[b] {
            let depths = &depths[i.min(cells[b] - 1) * cells[c]..][..cells[c]];
            let row = first + k * strides[normal] + i * strides[b];
            let packed_row = k * packed[normal] + i * packed[b];
            // The faces that have a cell of the patch on both sides.
            let place = if axis == b { i } else { faces.low[normal] as usize + k };
            let inner = match axis == c {
                true => 1..cells[c],
                false if (1..cells[axis]).contains(&place) => 0..counts[c],
                false => 0..0,
            };
            for j in 0..counts[c] {
                let (depth, index) = (depths[j.min(cells[c] - 1)], row + j * strides[c]);
                let share = (SLOW_INFLOW * depth).min(depth + 1.0 - layer as f32);
                if share <= 0.0 {
                    continue;
                }
                prefetch(data, index + strides[b]);
                let (own, at) = (data[index], packed_row + j * packed[c]);
                let mut goal = values[at];
                if let Some((factor, pressure)) = pressure
                    && inner.contains(&j)
                    && links.flags[index] & shut == 0
                {
                    prefetch(pressure, index + strides[b]);
                    goal -= factor * (pressure[index] - pressure[index - stride]);
                }
                if is_held.get(at) == Some(&1) {
                    goal = goal.max(own.min(wind).min(0.0)).min(own.max(wind).max(0.0));
                }
                data[index] = own + (goal - own) * if share < 1.0 { share } else { 1.0 };
            }
        }
    }
}
