//! Advection: carries velocity, smoke and heat along the flow, and never through a wall.

mod advect;
mod clearance;
mod conserve;
mod passage;
mod pockets;
mod stencil;
mod trace;

pub use passage::Passage;

use self::advect::{Cargo, advect};
use self::conserve::Weighing;
use self::trace::Traces;
use crate::Advection;
use crate::air::Air;
use crate::field::{Field, Layout};
use crate::spans::Spans;

/// Smoke or heat under this share of the most that there is becomes 0, which keeps the work on
/// them small. That smoke goes to what is left nearby.
const FLOOR: f32 = 2e-5;

pub struct Transport {
    scheme: Advection,
    traces: Traces,
}

impl Transport {
    pub fn new(layout: Layout, scheme: Advection) -> Self {
        Self { scheme, traces: Traces::new(layout) }
    }

    pub fn advect(
        &mut self,
        air: &mut Air,
        passage: &Passage,
        step: f32,
        scratch: &mut [Field; 3],
    ) {
        self.traces.follow(&air.velocity, passage, step, scratch);
        for (axis, component) in air.velocity.0.iter_mut().enumerate() {
            advect(component, Cargo::Faces(axis), &self.traces, passage, self.scheme, scratch);
        }
        let (heat, smoke) = (Spans::of(&air.temperature), Spans::of(&air.density));
        self.advect_cells(&mut air.temperature, &heat, passage, scratch);
        let expected = Weighing::expected(&air.density, &smoke, &self.traces.forth, passage);
        let smoke = self.advect_cells(&mut air.density, &smoke, passage, scratch);
        expected.restore(&mut air.density, &smoke, &passage.pockets);
    }

    /// Gives the spans that the field now lies within.
    fn advect_cells(
        &self,
        field: &mut Field,
        spans: &Spans,
        passage: &Passage,
        scratch: &mut [Field; 3],
    ) -> Spans {
        let spans = spans.grown(self.traces.reach.ceil() as usize);
        if spans.largest > 0.0 {
            let cargo = Cargo::Cells { spans: &spans, floor: (spans.largest * FLOOR).max(1e-25) };
            advect(field, cargo, &self.traces, passage, self.scheme, scratch);
        }
        spans
    }
}
