//! The heat equation's series, on the device.

use std::sync::atomic::AtomicBool;

use glam::IVec3;
use smokewalk_core::diffusion::Heat;
use smokewalk_core::{Error, go_on};

use crate::lattice::{Lattice, List, int4, upload_columns, volume};
use crate::{Buffer, Gpu, args};

/// The host waits after so many terms, so that a cancel never has a long queue ahead of it.
const TERMS_AT_ONCE: usize = 64;

/// The rows of a [`Heat`] that are beside walls.
pub struct Rows {
    nodes: List,
    rows: Buffer,
    found: Buffer,
}

impl Rows {
    pub fn new(gpu: &Gpu, heat: &Heat) -> Self {
        let rows = heat.rows.iter().map(|row| {
            let [a, b, c, d, e, f] = row.weights;
            [a, b, c, d, e, f, row.gain, row.loss]
        });
        Self {
            nodes: List::of_cells(gpu, heat.rows.iter().map(|row| row.node)),
            rows: upload_columns(gpu, rows),
            found: gpu.zeros(heat.rows.len()),
        }
    }

    pub fn run(
        &self,
        lattice: &Lattice,
        (heat, time): (&Heat, f64),
        field: &Buffer,
        [term, difference]: [&Buffer; 2],
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        let (Lattice { gpu, dims, .. }, Self { nodes, rows, found }) = (lattice, self);
        let counts = IVec3::from(heat.counts.map(|count| count as i32));
        gpu.copy(field, term);
        gpu.clear(difference);
        for ((factor, tail), done) in heat.series(time).zip(1..) {
            let arguments = args![
                term,
                difference,
                &nodes.buffer,
                rows,
                found,
                *dims,
                nodes.count as i32,
                factor
            ];
            gpu.launch("heat_walls", nodes.count, arguments);
            gpu.launch(
                "heat_rates",
                volume(counts),
                args![term, difference, *dims, int4(counts), factor],
            );
            lattice.combine_at(nodes, (0.0, difference), (1.0, found));
            gpu.launch(
                "heat_sum",
                volume(counts),
                args![difference, term, field, *dims, int4(counts), tail],
            );
            if usize::is_multiple_of(done, TERMS_AT_ONCE) {
                gpu.finish()?;
                go_on(cancel)?;
            }
        }
        Ok(())
    }
}
