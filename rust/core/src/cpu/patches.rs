//! The passes between patches on the CPU, where the host's copy is the field itself.

use glam::IVec3;

use super::{Cpu, inflow, pooling, tiles};
use crate::Error;
use crate::backend::{
    Backend, Inflow, Marks, PatchPasses, Pending, Pooling, Search, Source, Weight,
};
use crate::fields::{FieldId, FluidState, Scalar};
use crate::grid::{Block, Field};
use crate::projection::OuterPressure;

impl PatchPasses for Cpu {
    fn request(&mut self, _: Source, _: &[Block]) {}

    fn receive(&mut self) -> Result<(), Error> {
        Ok(())
    }

    fn forget(&mut self, _: FieldId) {}

    fn work_space(&self) -> &Field {
        &self.work_space
    }

    fn upload_blocks(&mut self, _: FieldId, _: &[Block]) {}

    fn copy_blocks(
        &mut self,
        field: FieldId,
        (from, first): (&dyn Backend, IVec3),
        blocks: &[Block],
    ) {
        let (to, from) = (self.state.field_mut(field), from.host().field(field));
        blocks.iter().for_each(|&block| to.copy_block(IVec3::ZERO, (from, first), block));
    }

    fn clear_block(&mut self, scalar: Scalar, block: Block) {
        let field = &mut self.state.scalars[scalar];
        block.rows(field.layout).for_each(|row| field.data[row].fill(0.0));
    }

    fn retire(&mut self) {
        self.spares.give_back(&mut self.work_space.data);
        self.pressure = Default::default();
    }

    fn rest(&mut self) {
        // Advection swaps the work space with the fields, so one of those may have its roomy array by now.
        let roomiest = self.state.all_mut().max_by_key(|field| field.data.capacity());
        let own = &mut self.work_space;
        if let Some(field) = roomiest
            .filter(|field| !own.data.is_empty() && field.data.capacity() > own.data.capacity())
        {
            own.data.copy_from_slice(&field.data);
            std::mem::swap(own, field);
        }
        self.spares.give_back(&mut own.data);
    }

    fn means(&self, source: Source, pooling: Pooling) -> Pending<Vec<f32>> {
        let field = match source {
            Source::Field(field) => self.state.field(field),
            Source::WorkSpace => &self.work_space,
        };
        Pending::Ready(pooling::means(field, pooling))
    }

    fn admit_inflow(&mut self, inflows: &[Inflow], borrowed: Option<f32>) {
        let FluidState { velocity, pressure, .. } = &mut self.state;
        let links = &self.boundaries.after.links;
        inflow::admit(inflows, borrowed.zip(pressure.as_ref()), links, velocity);
    }

    fn subtract_outer_gradient(&mut self, outer: &OuterPressure) {
        outer.subtract_gradient(&mut self.state.velocity);
    }

    fn add_outer_pressure(&mut self, outer: &OuterPressure, factor: f32) {
        outer.add_to(self.state.field_mut(FieldId::Pressure), factor);
    }

    fn weigh(&self, scalar: Scalar) -> Pending<Vec<Weight>> {
        Pending::Ready(tiles::weigh(&self.state.scalars[scalar]))
    }

    fn search(&self, search: &Search) -> Pending<Vec<Option<Marks>>> {
        Pending::Ready(tiles::search(&self.state, &self.boundaries.after.links, search))
    }
}
