//! Advection on the CPU. The work on a scalar skips the cells that it cannot reach.

use std::mem::take;

use super::Spares;
use crate::advection::{
    Advected, Bounds, CoarseMass, FLOOR, Packed, Scaling, Traces, advect, extend_map,
    read_through_map,
};
use crate::backend::AdvectionPasses;
use crate::conservation::Balance;
use crate::divergence::DivergenceSource;
use crate::error::{Error, check_cancel};
use crate::fields::{FieldId, FluidState, Kind, Scalar, clamped_tint};
use crate::grid::{Field, Spans, update_within};
use crate::time_step::Step;

pub struct Paths<'a> {
    state: &'a mut FluidState,
    traces: &'a Traces,
    work_space: &'a mut Field,
    /// Of the last field that was carried.
    bounds: Vec<Packed>,
    spares: &'a Spares,
    step: &'a Step<'a>,
    scalar: Scalar,
    /// Where the scalar may be other than 0.
    spans: Spans,
    predicted: CoarseMass,
    /// Of the last scalar that is not a tint.
    leader: Leader,
    tint_scaling: Scaling,
    /// Whether the flow map is fresh, once it has been extended.
    is_fresh: Option<bool>,
}

#[derive(Default)]
struct Leader {
    spans: Spans,
    balances: Vec<Balance>,
    scaling: Scaling,
}

impl<'a> Paths<'a> {
    pub fn new(
        state: &'a mut FluidState,
        traces: &'a Traces,
        (work_space, spares): (&'a mut Field, &'a Spares),
        step: &'a Step,
    ) -> Self {
        let (spans, predicted, leader, tint_scaling) = Default::default();
        Self {
            state,
            traces,
            bounds: spares.packed(work_space.layout),
            work_space,
            spares,
            step,
            scalar: Scalar::Density,
            spans,
            predicted,
            leader,
            tint_scaling,
            is_fresh: None,
        }
    }
}

impl Drop for Paths<'_> {
    fn drop(&mut self) {
        self.spares.give_back_packed(take(&mut self.bounds));
    }
}

impl AdvectionPasses for Paths<'_> {
    fn carry_velocity(&mut self, axis: usize) -> Result<(), Error> {
        let faces = &mut self.state.velocity.0[axis];
        advect(
            faces,
            Advected::Faces(axis),
            self.traces,
            self.step,
            (self.work_space, &mut self.bounds),
        );
        check_cancel(self.step.cancel)
    }

    fn extend_map(&mut self, is_fresh: bool) {
        let (scalars, map) = self.state.with_map(FieldId::MAP);
        extend_map(
            map,
            (&scalars[Scalar::Density], is_fresh),
            (self.traces, self.step),
            &mut self.spares.scratch(self.work_space),
        );
        self.is_fresh = Some(is_fresh);
    }

    fn select(&mut self, scalar: Scalar) {
        (self.scalar, self.spans) = (scalar, Spans::of(&self.state.scalars[scalar]));
    }

    fn predict_mass(&mut self) {
        let field = &self.state.scalars[self.scalar];
        self.predicted =
            CoarseMass::expected(field, &self.spans, self.traces, self.step.boundaries);
    }

    fn scale_in_flames(&mut self, growth: f32, thins: bool) {
        let [field, flame] = self.state.scalars.several([self.scalar, Scalar::Flame]);
        update_within(field, &self.spans, flame, |own, flame| {
            if thins { own / (1.0 + growth * flame) } else { own * (1.0 + growth * flame) }
        });
    }

    fn carry(&mut self, sources: &[DivergenceSource]) -> Result<(), Error> {
        let Self { traces, step, scalar, .. } = *self;
        let radius = 1 + usize::from(step.domain.has_flow_map());
        let near = &self.spans.grown(radius);
        self.spans = self.spans.grown(radius.max(traces.reach.ceil() as usize));
        let floor = (self.spans.largest * FLOOR).max(1e-25);
        let cells = Advected::Cells { spans: &self.spans, near, floor };
        if let Some(is_fresh) = self.is_fresh.filter(|_| scalar.is_mapped()) {
            let ([x, y, z, trust], [origin, image]) =
                (FieldId::MAP, [FieldId::Origin(scalar), FieldId::Image(scalar)]);
            let (scalars, [map @ .., origin, image]) =
                self.state.with_map([x, y, z, trust, origin, image]);
            let field = &mut scalars[scalar];
            if is_fresh {
                origin.combine(field, |_, now| now);
            }
            image.combine(field, |image, now| if is_fresh { 0.0 } else { now - image });
            advect(field, cells, traces, step, (self.work_space, &mut self.bounds));
            check_cancel(step.cancel)?;
            let kept = (map.map(|field| &*field), &*origin, image);
            read_through_map(
                (field, cells),
                kept,
                (traces, step),
                (self.work_space, &mut self.bounds),
            );
        } else if self.spans.largest > 0.0 {
            advect(
                &mut self.state.scalars[scalar],
                cells,
                traces,
                step,
                (self.work_space, &mut self.bounds),
            );
        }
        let field = &mut self.state.scalars[scalar];
        for source in sources.iter().filter(|source| source.rate < 0.0) {
            field.data[source.cell] *= (source.rate * self.step.seconds).exp();
        }
        check_cancel(self.step.cancel)
    }

    fn find_factors(&mut self, sources: &[DivergenceSource], near_sinks: &[bool]) {
        let (scalars, coarse_cells) = (&self.state.scalars, &self.step.boundaries.coarse_cells);
        let (is_tint, field) =
            (self.scalar.row().kind == Kind::Tint, (&scalars[self.scalar], &self.spans));
        let sinks = (sources, self.step.seconds);
        let bounds = match is_tint {
            true => Bounds::Densities(&scalars[Scalar::Density].data),
            false => bounds(self.scalar, &self.spans),
        };
        let found = CoarseMass::found(field, bounds, coarse_cells, sinks);
        let balances = take(&mut self.predicted).balances(found, coarse_cells);
        let of_density = is_tint.then_some(&self.leader.balances[..]);
        let scaling = Scaling::new(&balances, of_density, near_sinks, coarse_cells);
        match is_tint {
            true => self.tint_scaling = scaling,
            false => self.leader = Leader { spans: take(&mut self.spans), balances, scaling },
        }
    }

    fn apply_factors(&mut self, scalar: Scalar, ceiling: Option<f32>) {
        let (scalars, coarse_cells) = (&mut self.state.scalars, &self.step.boundaries.coarse_cells);
        let Leader { spans, scaling, .. } = &self.leader;
        let limit = ceiling.map_or(f32::INFINITY, |ceiling| ceiling.max(spans.largest));
        if scalar.row().kind == Kind::Tint {
            let [tint, density] = scalars.several([scalar, Scalar::Density]);
            self.tint_scaling.apply(
                (tint, spans),
                Bounds::Densities(&density.data),
                coarse_cells,
                limit,
            );
        } else {
            scaling.apply(
                (&mut scalars[scalar], spans),
                bounds(scalar, spans),
                coarse_cells,
                limit,
            );
        }
    }

    fn clamp_to_density(&mut self) {
        let [tint, density] = self.state.scalars.several([self.scalar, Scalar::Density]);
        update_within(tint, &self.spans, density, clamped_tint);
    }
}

/// Those of a scalar which is not a tint.
fn bounds(scalar: Scalar, spans: &Spans) -> Bounds<'static> {
    if scalar.row().kind == Kind::Intensive { Bounds::Peak(spans.largest) } else { Bounds::None }
}
