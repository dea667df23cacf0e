//! The two ends of a projection on the staggered grid: from velocity to charge, and from pressure
//! back to velocity.

use rayon::prelude::*;

use super::Block;
use crate::field::{Field, largest, outward};
use crate::geometry::{Barrier, Boundary};
use crate::simd::vectorised;
use crate::velocity::Velocity;

/// Writes each cell's `expansion` less its outflow into `charges`, and 0 in solids.
/// Gives the largest component of the velocity, of the air or of the walls.
pub fn write_charges(
    velocity: &Velocity,
    boundary: &Boundary,
    expansion: &[f32],
    charges: &mut Field,
) -> f32 {
    let layout = charges.layout;
    let [nx, ny, nz] = layout.dims;
    let tops = charges.slabs(nx).enumerate().map(|(x, slab)| {
        vectorised!(_ => {
            let mut top = 0;
            for y in 0..ny {
                let (row, out) = (layout.row(x, y), &mut slab[layout.row_in_slab(y)..][..nz]);
                let faces =
                    |side: usize| &velocity.0[side / 2].data[layout.face(row, side)..][..nz];
                let (u0, u1, v0, v1, w0, w1) =
                    (faces(0), faces(1), faces(2), faces(3), faces(4), faces(5));
                for z in 0..nz {
                    out[z] = (u0[z] - u1[z]) + (v0[z] - v1[z]) + (w0[z] - w1[z]);
                }
                top = top.max(
                    largest(&[largest(u0), largest(v0), largest(w0), largest(out) / 6.0]).to_bits(),
                );
            }
            top
        })
    });
    let mut top = f32::from_bits(tops.max().unwrap_or(0));
    for run in &boundary.solid_runs {
        charges.data[run.cells.clone()].fill(0.0);
    }
    for cut in boundary.cut_cells.iter().filter(|cut| cut.owner.is_some()) {
        let open = |side: usize| {
            outward(side)
                * cut.shares[side]
                * velocity.0[side / 2].data[layout.face(cut.cell, side)]
        };
        charges.data[cut.cell] = -(0..6).map(open).sum::<f32>() - cut.wall_flux();
        top = largest(&[top, largest(&cut.wall_velocity)]);
    }
    for run in boundary.crossings.regions.runs.iter().filter(|run| expansion[run.region] != 0.0) {
        charges.data[run.cells.clone()]
            .iter_mut()
            .for_each(|charge| *charge += expansion[run.region]);
    }
    top
}

/// u −= ∇p, on the faces between the cells of `everywhere`.
pub fn subtract_gradient(pressure: &Field, everywhere: Block, velocity: &mut Velocity) {
    let layout = pressure.layout;
    for (axis, component) in velocity.0.iter_mut().enumerate() {
        let mut faces = layout.dims.map(|count| 0..count);
        faces[axis] = (everywhere.low[axis] + 1) as usize..everywhere.high[axis] as usize;
        let [xs, ys, zs] = faces;
        component.slabs(xs.end).enumerate().skip(xs.start).for_each(|(x, slab)| {
            vectorised!(_ => {
                for y in ys.clone() {
                    let (high, out) = (
                        layout.row(x, y) + zs.start,
                        &mut slab[layout.row_in_slab(y)..][zs.clone()],
                    );
                    let ends = pressure.data[high..]
                        .iter()
                        .zip(&pressure.data[high - layout.strides[axis]..]);
                    out.iter_mut().zip(ends).for_each(|(out, (high, low))| *out -= high - low);
                }
            });
        });
    }
}

/// Gives every shut face the velocity of its solid.
pub fn impose_walls(boundary: &Boundary, velocity: &mut Velocity) {
    let layout = boundary.layout();
    for (axis, component) in velocity.0.iter_mut().enumerate() {
        for run in &boundary.solid_runs {
            for (step, cell) in run.cells.clone().enumerate() {
                for side in [2 * axis, 2 * axis + 1] {
                    if boundary.links.blocks(Barrier::Shut, cell, side) {
                        component.data[layout.face(cell, side)] =
                            run.velocity[axis] + run.slope[axis] * step as f32;
                    }
                }
            }
        }
    }
    for cut in boundary.cut_cells.iter().filter(|cut| cut.owner.is_some()) {
        for side in (0..6).filter(|&side| cut.shares[side] == 0.0) {
            velocity.0[side / 2].data[layout.face(cut.cell, side)] = cut.wall_velocity[side];
        }
    }
}
