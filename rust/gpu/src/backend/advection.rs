//! Traces the paths of a step, and carries fields along them.

use smokewalk_core::advection::{EVENING, FLOOR, SLOW};
use smokewalk_core::backend::AdvectionPasses;
use smokewalk_core::divergence::DivergenceSource;
use smokewalk_core::fields::{Kind, VelocityId};
use smokewalk_core::time_step::Step;
use smokewalk_core::{Error, Scalar, Scheme};

use super::{Fields, Scales, Walls};
use crate::lattice::{Lattice, volume};
use crate::source_cells::SourceCells;
use crate::{Buffer, kernels};

/// How far each cell moves in a step, backwards and forwards in time.
pub struct Traces {
    pub(super) back: Buffer,
    forth: Buffer,
}

impl Traces {
    pub fn new(lattice: &Lattice) -> Self {
        Self { back: lattice.wide_field(), forth: lattice.wide_field() }
    }

    pub fn follow(&self, fields: &Fields, carrier: VelocityId, walls: &Walls, step: &Step) {
        let (Lattice { gpu, dims, .. }, cells) = (&fields.lattice, fields.lattice.nodes(None));
        let ([u, v, w], centred) = (fields.faces(carrier), fields.wide());
        let is_evened = step.domain.has_flow_map();
        let first = if is_evened { &self.forth } else { centred };
        kernels::CentreVelocity { u, v, w, centred: first, dims: *dims }.launch(gpu, cells);
        if is_evened {
            kernels::EvenOut {
                centred: first,
                walls: &walls.buffer,
                evened: centred,
                dims: *dims,
                facts: walls.facts,
                evening: EVENING,
            }
            .launch(gpu, cells);
        }
        let moved = i32::from(step.boundaries.moved());
        for (moves, seconds, anchored) in
            [(&self.back, -step.seconds, moved), (&self.forth, step.seconds, 0)]
        {
            kernels::Trace {
                centred,
                walls: &walls.buffer,
                moves,
                dims: *dims,
                facts: walls.facts,
                seconds,
                anchored,
            }
            .launch(gpu, cells);
        }
    }
}

pub struct Paths<'a> {
    pub fields: &'a Fields,
    pub walls: &'a Walls,
    pub scales: &'a mut Scales,
    pub traces: &'a Traces,
    pub diluting: &'a mut SourceCells,
    pub swallowing: &'a mut SourceCells,
    pub step: &'a Step<'a>,
    /// The one that is selected, and its largest magnitude.
    pub scalar: Scalar,
    pub peak: &'a Buffer,
    /// Whether the flow map is fresh, once it has been extended.
    pub is_fresh: Option<bool>,
}

impl AdvectionPasses for Paths<'_> {
    fn carry_velocity(&mut self, axis: usize) -> Result<(), Error> {
        self.advect(&self.fields.velocity[axis], Some(axis));
        Ok(())
    }

    fn extend_map(&mut self, is_fresh: bool) {
        self.add_step_to_map(is_fresh);
        self.is_fresh = Some(is_fresh);
    }

    fn select(&mut self, scalar: Scalar) {
        let lattice = &self.fields.lattice;
        self.scalar = scalar;
        lattice.gpu.clear(self.peak);
        lattice.raise_peak(&self.fields[scalar], lattice.layout.len(), self.peak, 0);
    }

    fn predict_mass(&mut self) {
        let peak = (self.scalar.row().kind != Kind::Tint).then_some(self.peak);
        self.scales.predict(&self.fields[self.scalar], peak, &self.traces.forth, self.walls);
    }

    fn scale_in_flames(&mut self, growth: f32, thins: bool) {
        let (Lattice { gpu, layout, .. }, flame) =
            (&self.fields.lattice, &self.fields[Scalar::Flame]);
        let (field, count) = (&self.fields[self.scalar], layout.len());
        kernels::ScaleInFlames { field, flame, count: count as i32, growth, thins: thins.into() }
            .launch(gpu, count);
    }

    fn carry(&mut self, sources: &[DivergenceSource]) -> Result<(), Error> {
        let (gpu, field) = (&self.fields.lattice.gpu, &self.fields[self.scalar]);
        match self.is_fresh.filter(|_| self.scalar.is_mapped()) {
            Some(is_fresh) => self.advect_through_map(is_fresh),
            None => self.advect(field, None),
        }
        let (cells, rates) =
            self.diluting.updated(gpu, sources.iter().filter(|source| source.rate < 0.0));
        kernels::Dilute {
            field,
            places: &cells.buffer,
            rates,
            count: cells.count as i32,
            seconds: self.step.seconds,
        }
        .launch(gpu, cells.count);
        Ok(())
    }

    fn find_factors(&mut self, sources: &[DivergenceSource], near_sinks: &[bool]) {
        let sinks = sources.iter().filter(|source| source.rate > 0.0);
        let sinks = self.swallowing.updated(&self.fields.lattice.gpu, sinks);
        self.scales.weigh(self.fields, self.scalar, sinks, self.step.seconds);
        self.scales.find(self.scalar.row().kind == Kind::Tint, near_sinks);
    }

    fn apply_factors(&mut self, scalar: Scalar, ceiling: Option<f32>) {
        self.scales.apply(self.fields, scalar, ceiling.unwrap_or(f32::MAX));
    }

    fn clamp_to_density(&mut self) {
        self.fields.clamp_to_density(self.scalar);
    }
}

impl Paths<'_> {
    pub(super) fn advect(&self, field: &Buffer, face_axis: Option<usize>) {
        let Self { fields, traces: Traces { back, forth }, peak, step, .. } = *self;
        let Fields { lattice, scratch: [estimates, lows, highs, errors], .. } = fields;
        let (walls, mut facts) = (&self.walls.buffer, self.walls.facts);
        if step.domain.is_nested && face_axis.is_some() {
            // No side is open to the velocity's reads.
            facts[3] = 0;
        }
        let facts = &facts;
        let (Lattice { gpu, dims, .. }, counts) = (lattice, lattice.counts(face_axis));
        let (axis, faint) = face_axis.map_or((-1, FLOOR), |axis| (axis as i32, 0.0));
        let scheme: i32 = match step.domain.advection.scheme() {
            Scheme::SemiLagrangian => 0,
            Scheme::MacCormack => 1,
            Scheme::Bfecc => 2,
        };
        let is_cubic = step.domain.has_flow_map().into();
        kernels::AdvectEstimate {
            field,
            back,
            walls,
            peak,
            estimates,
            lows,
            highs,
            dims: *dims,
            facts: *facts,
            face_axis: axis,
            faint,
            is_cubic,
        }
        .launch(gpu, volume(counts));
        if scheme != 0 {
            kernels::AdvectError {
                field,
                estimates,
                forth,
                walls,
                errors,
                dims: *dims,
                facts: *facts,
                face_axis: axis,
                is_cubic,
                slow: SLOW,
            }
            .launch(gpu, volume(counts + 2));
        }
        kernels::AdvectCorrect {
            field,
            back,
            walls,
            peak,
            estimates,
            lows,
            highs,
            errors,
            dims: *dims,
            facts: *facts,
            face_axis: axis,
            faint,
            scheme,
            is_cubic,
        }
        .launch(gpu, volume(counts));
    }
}
