//! Advection: carries velocity, smoke, heat and fuel along the flow, and never through a wall.

mod advect;
mod calm;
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
use self::conserve::{Scaling, Weighing};
use self::trace::Traces;
use crate::air::{Air, Fire, held_tint};
use crate::emission::Drain;
use crate::error::go_on;
use crate::field::{Field, Layout};
use crate::spans::{Spans, update_within};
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

/// Where the traced velocity loses air and gains it.
#[derive(Clone, Copy)]
struct Divergence<'a> {
    drains: &'a [Drain],
    /// For each node of the pockets, whether a sink may swallow its air.
    drained: &'a [bool],
    /// The flame, and the divergence where it is 1.
    flames: Option<(&'a Field, f32)>,
}

impl Transport {
    pub fn new(layout: Layout, scheme: Scheme) -> Self {
        Self { scheme, traces: Traces::new(layout) }
    }

    /// Air that holds either of `contents` is always carried by the full scheme.
    pub fn trace<'a>(
        &'a mut self,
        velocity: &Velocity,
        contents: [&Field; 2],
        passage: &'a Passage,
        step: f32,
        scratch: &'a mut [Field; 3],
        cancel: &'a AtomicBool,
    ) -> Result<Paths<'a>, Error> {
        self.traces.follow((velocity, contents), passage, step, scratch, cancel);
        go_on(cancel).map(|()| Paths { transport: self, passage, step, scratch, cancel })
    }
}

impl<'a> Paths<'a> {
    pub fn carry_velocity(&mut self, velocity: &mut Velocity) -> Result<(), Error> {
        for (axis, component) in velocity.0.iter_mut().enumerate() {
            if axis != 1 || !self.passage.after.is_flat() {
                self.carry(component, Cargo::Faces(axis))?;
            }
        }
        Ok(())
    }

    /// Carries smoke with its colour, heat and fuel. `drains` are those of the velocity that was
    /// traced.
    pub fn carry_smoke(&mut self, air: &mut Air, drains: &[Drain]) -> Result<(), Error> {
        let Air { density, temperature, fire, tint, .. } = air;
        self.carry_cells(temperature, &Spans::of(temperature), drains)?;

        let (fuel, flames) = (fire.as_mut())
            .map(|Fire { fuel, flame, swelling }| (fuel, (&*flame, *swelling)))
            .unzip();
        let Passage { pockets, after, .. } = self.passage;
        let drained = &pockets.near_sinks(after, drains, self.step);
        let divergence = Divergence { drains, drained, flames };
        if let Some(fuel) = fuel {
            self.carry_conserved(fuel, divergence)?;
        }
        // The smoke's own scaling leaves its colour as it is.
        let scaling = self.carry_conserved(density, divergence)?;
        for tint in tint.iter_mut().flatten() {
            let spans = self.carry_matter(tint, &Spans::of(tint), divergence)?;
            scaling.apply(tint, &spans);
            update_within(tint, &spans, density, held_tint);
        }
        Ok(())
    }

    /// Gives the scaling that kept the field's amount.
    fn carry_conserved(
        &mut self,
        field: &mut Field,
        divergence: Divergence,
    ) -> Result<Scaling<'a>, Error> {
        let spans = Spans::of(field);
        let expected =
            Weighing::expected(field, &spans, &self.transport.traces.forth, self.passage);
        let spans = self.carry_matter(field, &spans, divergence)?;
        let scaling = expected.scaling(field, &spans, &self.passage.pockets, divergence.drained);
        scaling.apply(field, &spans);
        Ok(scaling)
    }

    /// Matter, unlike heat, is thinned as it leaves a cell where the air swells.
    fn carry_matter(
        &mut self,
        field: &mut Field,
        spans: &Spans,
        Divergence { drains, flames, .. }: Divergence,
    ) -> Result<Spans, Error> {
        if let Some((flame, swelling)) = flames.filter(|&(_, swelling)| swelling > 0.0) {
            let growth = swelling * self.step;
            update_within(field, spans, flame, |own, flame| own / (1.0 + growth * flame));
        }
        self.carry_cells(field, spans, drains)
    }

    /// Gives the spans that the field now lies within.
    fn carry_cells(
        &mut self,
        field: &mut Field,
        spans: &Spans,
        drains: &[Drain],
    ) -> Result<Spans, Error> {
        let near = &spans.grown(1);
        let spans = spans.grown(self.transport.traces.reach.ceil() as usize);
        if spans.largest > 0.0 {
            let floor = (spans.largest * FLOOR).max(1e-25);
            self.carry(field, Cargo::Cells { spans: &spans, near, floor })?;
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
