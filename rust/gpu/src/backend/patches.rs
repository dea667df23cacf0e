//! The passes between patches on the device. Only summaries and layers of cells pass to the host.

use std::any::Any;

use glam::IVec3;
use smokewalk_core::backend::{
    Backend, Goals, Inflow, Marks, PatchPasses, Pending, Pooling, SLOW_INFLOW, Search, Source,
    Weight,
};
use smokewalk_core::fields::FieldId;
use smokewalk_core::grid::{Block, step_across};
use smokewalk_core::projection::OuterPressure;
use smokewalk_core::{Error, Field, Scalar};

use super::blocks::{Moves, Storage};
use super::{GpuBackend, tiles};
use crate::lattice::{Lattice, int4, volume};
use crate::mailbox::Ticket;
use crate::{Buffer, kernels};

/// Values that are on their way to the host's copy.
pub struct Request {
    pub source: Source,
    /// The blocks that they fill, or none for the whole field with its padding.
    pub blocks: Option<Vec<Block>>,
    pub ticket: Ticket,
}

impl GpuBackend {
    fn buffer(&self, source: Source) -> &Buffer {
        match source {
            Source::Field(field) => self.fields.of(field),
            Source::WorkSpace => &self.fields.scratch[0],
        }
    }

    /// Adds `factor` times the outer pressure within the patch to a field, and with `beyond` that outside it.
    fn add_outer(&self, outer: &OuterPressure, beyond: bool, factor: f32, to: &Buffer) {
        let Lattice { gpu, layout, .. } = &self.fields.lattice;
        let (mut blocks, mut values) = (Vec::new(), Vec::<f32>::new());
        for own in &outer.sides {
            let layer = Block::domain(*layout).layer(own.side, 1);
            blocks.push(layer);
            values.extend(&own.within);
            if beyond {
                blocks.push(layer.relative_to(-step_across(own.side)));
                values.extend(&own.beyond);
            }
        }
        if let Some(moves) = Moves::new(gpu, &blocks, Storage::Packed, Storage::own(*layout)) {
            moves.add(factor, &gpu.upload(&values), to);
        }
    }
}

impl PatchPasses for GpuBackend {
    fn request(&mut self, source: Source, blocks: &[Block]) {
        let Lattice { gpu, layout, mailbox, .. } = &self.fields.lattice;
        if let Some(moves) = Moves::new(gpu, blocks, Storage::own(*layout), Storage::Packed) {
            let ticket =
                mailbox.post(moves.items, |to, first| moves.copy(self.buffer(source), (to, first)));
            self.requests.push(Request { source, blocks: Some(blocks.to_vec()), ticket });
        }
    }

    fn receive(&mut self) -> Result<(), Error> {
        for Request { source, blocks, ticket } in std::mem::take(&mut self.requests) {
            let mut values = ticket.words()?;
            let field = match source {
                Source::Field(field) => self.host.field_mut(field),
                Source::WorkSpace => &mut self.host_work_space,
            };
            let Some(blocks) = blocks else {
                field.data.copy_from_slice(values);
                continue;
            };
            for block in blocks.into_iter().filter(|block| block.volume() > 0) {
                let own;
                (own, values) = values.split_at(block.volume() as usize);
                field.write_block(block, own);
            }
        }
        Ok(())
    }

    fn forget(&mut self, field: FieldId) {
        let field = self.host.field_mut(field);
        // A new array takes no memory where it is not written.
        *field = Field::zeros(field.layout.dims);
    }

    fn work_space(&self) -> &Field {
        &self.host_work_space
    }

    fn upload_blocks(&mut self, field: FieldId, blocks: &[Block]) {
        let Lattice { gpu, layout, .. } = &self.fields.lattice;
        if let Some(moves) = Moves::new(gpu, blocks, Storage::Packed, Storage::own(*layout)) {
            let (data, rows) =
                (&self.host.field(field).data, blocks.iter().flat_map(|own| own.rows(*layout)));
            let values: Vec<_> = rows.flat_map(|row| &data[row]).copied().collect();
            moves.copy(&gpu.upload(&values), (self.fields.of(field), 0));
        }
    }

    fn copy_blocks(
        &mut self,
        field: FieldId,
        (from, first): (&dyn Backend, IVec3),
        blocks: &[Block],
    ) {
        let Self { fields: from, .. } =
            (from as &dyn Any).downcast_ref().expect("the patches of a level share their device");
        let Lattice { gpu, layout, .. } = &self.fields.lattice;
        let source = Storage::Field(from.lattice.layout, first);
        if let Some(moves) = Moves::new(gpu, blocks, source, Storage::own(*layout)) {
            moves.copy(from.of(field), (self.fields.of(field), 0));
        }
    }

    fn clear_block(&mut self, scalar: Scalar, block: Block) {
        self.fields.lattice.clear_block(&self.fields[scalar], block);
    }

    fn retire(&mut self) {
        (self.traces, self.pressure) = Default::default();
        self.fields.drop_scratch();
    }

    fn means(&self, source: Source, pooling: Pooling) -> Pending<Vec<f32>> {
        let Lattice { gpu, dims, mailbox, .. } = &self.fields.lattice;
        let (Pooling { cells, ratio, end, face_axis }, count) = (pooling, volume(pooling.counts()));
        let ticket = mailbox.post(count, |means, first| {
            kernels::PoolMeans {
                field: self.buffer(source),
                means,
                dims: *dims,
                cells: int4(cells),
                end: int4(end),
                ratio,
                face_axis: face_axis.map_or(-1, |axis| axis as i32),
                first,
            }
            .launch(gpu, count);
        });
        ticket.then(<[f32]>::to_vec)
    }

    fn admit_inflow(&mut self, inflows: &[Inflow], borrowed: Option<f32>) {
        let (mut values, mut held, mut launches) =
            (Vec::<f32>::new(), Vec::<u8>::new(), Vec::new());
        for Inflow { side, depths, goals } in inflows {
            let first_depth = values.len() as i32;
            values.extend(depths);
            for Goals { axis, faces, values: goals, is_held } in goals {
                let first_held = if is_held.is_empty() { -1 } else { held.len() as i32 };
                launches.push((
                    *side,
                    *axis,
                    faces,
                    [first_depth, values.len() as i32, first_held, 0],
                ));
                values.extend(goals);
                held.extend(is_held);
            }
        }
        let Lattice { gpu, dims, .. } = &self.fields.lattice;
        let (values, held) = (&gpu.upload(&values), &gpu.upload(&held));
        for (side, axis, faces, firsts) in launches {
            kernels::AdmitInflow {
                values,
                held,
                pressure: borrowed.map_or(&self.peak, |_| self.fields.of(FieldId::Pressure)),
                walls: &self.walls.buffer,
                faces: &self.fields.velocity[axis],
                dims: *dims,
                low: int4(faces.low),
                size: int4(faces.size()),
                firsts,
                side: side as i32,
                axis: axis as i32,
                borrowed: borrowed.unwrap_or(0.0),
                slow: SLOW_INFLOW,
            }
            .launch(gpu, volume(faces.size()));
        }
    }

    fn subtract_outer_gradient(&mut self, outer: &OuterPressure) {
        let (Lattice { gpu, layout, .. }, pressure) =
            (&self.fields.lattice, &self.fields.scratch[0]);
        gpu.clear(pressure);
        self.add_outer(outer, true, 1.0, pressure);
        let everywhere = Block::domain(*layout).grown(1);
        self.staggered.subtract_gradient(pressure, everywhere, &self.fields.velocity);
    }

    fn add_outer_pressure(&mut self, outer: &OuterPressure, factor: f32) {
        self.add_outer(outer, false, factor, self.fields.of(FieldId::Pressure));
    }

    fn weigh(&self, scalar: Scalar) -> Pending<Vec<Weight>> {
        tiles::weigh(&self.fields.lattice, &self.fields[scalar])
    }

    fn search(&self, search: &Search) -> Pending<Vec<Option<Marks>>> {
        tiles::search(&self.fields, &self.walls.buffer, search)
    }
}
