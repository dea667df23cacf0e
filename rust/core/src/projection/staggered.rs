//! The two ends of a projection on the staggered grid: from velocity to charge, and from pressure
//! back to velocity.

use std::ops::Range;

use fearless_simd::prelude::*;
use rayon::prelude::*;

use crate::geometry::{Barrier, Boundary};
use crate::grid::Block;
use crate::grid::Velocity;
use crate::grid::{Field, SlabMask, largest, outward, within};
use crate::simd::{Peak, load, store_all, vectorised};

/// Writes each cell's `expansion` less its outflow into `charges`, and 0 in solids.
/// Gives the largest component of the velocity, of the air or of the walls.
pub fn write_charges(
    velocity: &Velocity,
    boundary: &Boundary,
    expansion: &[f32],
    charges: &mut Field,
) -> f32 {
    let layout = charges.layout;
    let ([slab_stride, row, _], mask) = (layout.strides, SlabMask::of_counts(&layout, layout.dims));
    let tops = charges.slabs(layout.dims[0]).enumerate().map(|(x, slab)| {
        let [u, v, w] = velocity.0.each_ref().map(|own| &own.data[layout.slab(x as i32).start..]);
        let top = vectorised!(simd => {
            let mut peak = Peak::new(simd);
            for at in mask.vectors(simd) {
                let (u0, v0, w0) = (load(simd, u, at), load(simd, v, at), load(simd, w, at));
                let inflow = (u0 - load(simd, u, at + slab_stride))
                    + (v0 - load(simd, v, at + row))
                    + (w0 - load(simd, w, at + 1));
                let lanes = mask.lanes(simd, at);
                store_all(simd, lanes.select(inflow, inflow * 0.0), slab, at);
                for values in [u0, v0, w0, inflow * (1.0 / 6.0)] {
                    peak.raise_in(lanes, values);
                }
            }
            peak.bits()
        });
        top.max(charge_walls(velocity, boundary, expansion, layout.slab(x as i32), slab).to_bits())
    });
    f32::from_bits(tops.max().unwrap_or(0))
}

/// Puts right the charges of one slab's solid, cut and sealed cells. Gives its walls' top speed.
fn charge_walls(
    velocity: &Velocity,
    Boundary { solid_runs, cut_cells, crossings, .. }: &Boundary,
    expansion: &[f32],
    cells: Range<usize>,
    slab: &mut [f32],
) -> f32 {
    let (layout, mut top) = (velocity.layout(), 0.0);
    let own = |run: &Range<usize>| run.start - cells.start..run.end - cells.start;
    for run in &solid_runs[within(solid_runs, &cells, |run| run.cells.start)] {
        slab[own(&run.cells)].fill(0.0);
    }
    let cuts = &cut_cells[within(cut_cells, &cells, |cut| cut.cell)];
    for cut in cuts.iter().filter(|cut| cut.owner.is_some()) {
        let open = |side: usize| {
            outward(side)
                * cut.shares[side]
                * velocity.0[side / 2].data[layout.face(cut.cell, side)]
        };
        slab[cut.cell - cells.start] = -(0..6).map(open).sum::<f32>() - cut.wall_flux();
        top = largest(&[top, largest(&cut.wall_velocity)]);
    }
    let runs = &crossings.regions.runs;
    let runs = &runs[within(runs, &cells, |run| run.cells.start)];
    for run in runs.iter().filter(|run| expansion[run.region] != 0.0) {
        slab[own(&run.cells)].iter_mut().for_each(|charge| *charge += expansion[run.region]);
    }
    top
}

/// u −= ∇p, on the faces between the cells of `everywhere`.
pub fn subtract_gradient(pressure: &Field, everywhere: Block, velocity: &mut Velocity) {
    let layout = pressure.layout;
    let parts = [0, 1, 2].map(|axis| {
        let mut faces = layout.dims.map(|count| 0..count);
        faces[axis] = (everywhere.low[axis] + 1) as usize..everywhere.high[axis] as usize;
        let [xs, ys, zs] = faces;
        (xs, SlabMask::new(&layout, ys, zs))
    });
    let [u, v, w] = velocity.0.each_mut().map(|component| component.slabs(layout.dims[0] + 1));
    (u, v, w).into_par_iter().enumerate().for_each(|(x, (u, v, w))| {
        let first = layout.slab(x as i32).start;
        for (axis, slab) in [u, v, w].into_iter().enumerate().filter(|&(axis, _)| parts[axis].0.contains(&x)) {
            let (high, low) = (&pressure.data[first..], &pressure.data[first - layout.strides[axis]..]);
            let mask = &parts[axis].1;
            vectorised!(simd => for at in mask.vectors(simd) {
                let (own, rise) = (load(simd, slab, at), load(simd, high, at) - load(simd, low, at));
                store_all(simd, mask.lanes(simd, at).select(own - rise, own), slab, at);
            });
        }
    });
}

/// Gives every shut face the velocity of its solid. Between two solid cells, the higher one decides.
pub fn impose_walls(boundary: &Boundary, velocity: &mut Velocity) {
    let (layout, Boundary { solid_runs, cut_cells, links, .. }) = (boundary.layout(), boundary);
    velocity.0.par_iter_mut().enumerate().for_each(|(axis, component)| {
        component.slabs(layout.dims[0] + 1).enumerate().for_each(|(x, slab)| {
            let first = layout.slab(x as i32).start;
            // Each side, and the cells whose faces on that side are in this slab.
            let sides = [2 * axis + 1, 2 * axis]
                .map(|side| (side, layout.slab(x as i32 - i32::from(side == 1))));
            for (side, cells) in &sides {
                for run in &solid_runs[within(solid_runs, cells, |run| run.cells.start)] {
                    let (start, speed, slope) =
                        (layout.face(run.cells.start, *side), run.velocity[axis], run.slope[axis]);
                    let faces = slab[start - first..][..run.cells.len()]
                        .iter_mut()
                        .zip(&links.flags[start..]);
                    for ((face, flags), step) in faces.zip(0..) {
                        let is_shut = flags & Barrier::Shut.link_bit(axis) != 0;
                        *face = if is_shut { speed + slope * step as f32 } else { *face };
                    }
                }
            }
            for (side, cells) in sides {
                let cuts = cut_cells[within(cut_cells, &cells, |cut| cut.cell)].iter();
                for cut in cuts.filter(|cut| cut.owner.is_some() && cut.shares[side] == 0.0) {
                    slab[layout.face(cut.cell, side) - first] = cut.wall_velocity[side];
                }
            }
        });
    });
}
