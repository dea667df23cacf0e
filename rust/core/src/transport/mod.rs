//! Advection: carries velocity, smoke and heat along the flow, and never through a wall.

mod advect;
mod clearance;
mod conserve;
mod particles;
mod passage;
mod pockets;
mod stencil;
mod trace;

use std::sync::atomic::AtomicBool;

pub use self::particles::Particles;
pub use self::passage::{Anchors, Passage};
pub use self::pockets::Pockets;

use self::advect::{Cargo, advect};
use self::conserve::Weighing;
use self::trace::Traces;
use crate::air::Air;
use crate::emission::Drain;
use crate::error::go_on;
use crate::field::{Field, Layout};
use crate::spans::Spans;
use crate::velocity::Velocity;
use crate::{Error, Scheme};

/// Smoke or heat under this share of the most that there is becomes 0, which keeps the work on
/// them small. That smoke goes to what is left nearby.
pub const FLOOR: f32 = 2e-5;

pub struct Transport {
    scheme: Scheme,
    traces: Traces,
}

/// One step's paths, along which any field can be carried.
pub struct Paths<'a> {
    transport: &'a Transport,
    passage: &'a Passage,
    step: f32,
    scratch: &'a mut [Field; 3],
    cancel: &'a AtomicBool,
}

impl Transport {
    pub fn new(layout: Layout, scheme: Scheme) -> Self {
        Self { scheme, traces: Traces::new(layout) }
    }

    pub fn trace<'a>(
        &'a mut self,
        velocity: &Velocity,
        passage: &'a Passage,
        step: f32,
        scratch: &'a mut [Field; 3],
        cancel: &'a AtomicBool,
    ) -> Result<Paths<'a>, Error> {
        self.traces.follow(velocity, passage, step, scratch, cancel);
        go_on(cancel).map(|()| Paths { transport: self, passage, step, scratch, cancel })
    }
}

impl Paths<'_> {
    pub fn carry_velocity(&mut self, velocity: &mut Velocity) -> Result<(), Error> {
        for (axis, component) in velocity.0.iter_mut().enumerate() {
            if axis != 1 || !self.passage.after.is_flat() {
                self.carry(component, Cargo::Faces(axis))?;
            }
        }
        Ok(())
    }

    /// Carries smoke and heat. `drains` are those of the velocity that was traced.
    pub fn carry_smoke(&mut self, air: &mut Air, drains: &[Drain]) -> Result<(), Error> {
        let (heat, smoke) = (Spans::of(&air.temperature), Spans::of(&air.density));
        self.carry_cells(&mut air.temperature, &heat, drains)?;
        let expected =
            Weighing::expected(&air.density, &smoke, &self.transport.traces.forth, self.passage);
        let smoke = self.carry_cells(&mut air.density, &smoke, drains)?;
        let Passage { pockets, after, .. } = self.passage;
        expected.restore(
            &mut air.density,
            &smoke,
            pockets,
            &pockets.near_sinks(after, drains, self.step),
        );
        Ok(())
    }

    /// Gives the spans that the field now lies within.
    fn carry_cells(
        &mut self,
        field: &mut Field,
        spans: &Spans,
        drains: &[Drain],
    ) -> Result<Spans, Error> {
        let spans = spans.grown(self.transport.traces.reach.ceil() as usize);
        if spans.largest > 0.0 {
            let floor = (spans.largest * FLOOR).max(1e-25);
            self.carry(field, Cargo::Cells { spans: &spans, floor })?;
        }
        // A source thins what is there with clear air.
        for source in drains.iter().filter(|drain| drain.rate < 0.0) {
            field.data[source.cell] *= (source.rate * self.step).exp();
        }
        Ok(spans)
    }

    fn carry(&mut self, field: &mut Field, cargo: Cargo) -> Result<(), Error> {
        let Transport { scheme, traces } = self.transport;
        advect(field, cargo, traces, self.passage, *scheme, self.scratch, self.cancel);
        go_on(self.cancel)
    }
}
