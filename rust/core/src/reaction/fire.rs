//! Burning.
//!
//! Lit fuel follows df/dt = −k √f, so √f falls evenly and the fuel is gone after 2√f / k. That gives
//! a flame a tip, where an exponential law would give it an endless faint tail. The flame is the
//! mean of √f over the step, so k Δt times the flame is exactly the fuel that burnt.

use std::borrow::Cow;

use glam::Vec3;
use rayon::prelude::*;

use crate::air::{Air, Fire};
use crate::emission::Drain;
use crate::field::Field;
use crate::geometry::{Barrier, Boundary, Links};
use crate::simd::vectorised;
use crate::simulation::Step;
use crate::spans::{Spans, update_within};

/// What a flame of 1 does in one step.
#[derive(Debug, Clone, Copy)]
pub struct Burning {
    pub ignition: f32,
    /// The fuel that it takes: k Δt.
    pub fuel: f32,
    pub temperature: f32,
    pub smoke: f32,
    pub tint: Vec3,
    /// The divergence that it gives the air.
    pub swelling: f32,
}

impl Burning {
    pub fn of(step: &Step) -> Self {
        let reactions = &step.frame.reactions;
        let fuel = reactions.burn_rate * step.seconds;
        let smoke = reactions.flame_smoke * fuel;
        Self {
            ignition: reactions.ignition,
            fuel,
            temperature: reactions.flame_temperature,
            smoke,
            tint: smoke * (1.0 - reactions.flame_smoke_color),
            swelling: reactions.expansion * reactions.burn_rate,
        }
    }

    #[inline(always)]
    fn flame(&self, fuel: f32) -> f32 {
        let root = fuel.sqrt();
        let fall = root.min(self.fuel / 2.0);
        fall * (2.0 * root - fall) / self.fuel.max(f32::MIN_POSITIVE)
    }

    #[inline(always)]
    fn left(&self, fuel: f32) -> f32 {
        (fuel.sqrt() - self.fuel / 2.0).max(0.0).powi(2)
    }
}

/// Turns the fuel that is lit into flame, heat and smoke.
pub fn burn(air: &mut Air, step: &Step) {
    let burning = Burning::of(step);
    if air.fire.is_some() && burning.tint != Vec3::ZERO {
        air.tint_mut();
    }
    let Some(fire) = &mut air.fire else { return };
    let spans = &Spans::of(&fire.fuel);
    ignite(fire, spans, &air.temperature, &step.passage.after.links, burning);
    fire.swelling = burning.swelling;

    let flame = &fire.flame;
    update_within(&mut fire.fuel, spans, flame, |fuel, flame| {
        if flame > 0.0 { burning.left(fuel) } else { fuel }
    });
    update_within(&mut air.temperature, spans, flame, |own, flame| {
        if flame > 0.0 { own.max(burning.temperature * flame.min(1.0)) } else { own }
    });
    let tints = air.tint.iter_mut().flatten().zip(burning.tint.to_array());
    for (field, gain) in tints.chain([(&mut air.density, burning.smoke)]) {
        if gain > 0.0 {
            update_within(field, spans, flame, |own, flame| own + gain * flame);
        }
    }
}

/// Writes the flame. A cell is lit by its own heat or by that of a neighbour with no wall between,
/// so fire spreads through fuel, and the cooler rim of a flame burns with it.
fn ignite(fire: &mut Fire, spans: &Spans, temperature: &Field, links: &Links, burning: Burning) {
    let (layout, fuel) = (temperature.layout, &fire.fuel);
    let is_hot = |cell: usize| temperature.data[cell] >= burning.ignition;
    let is_beside_heat = |cell: usize| {
        (0..6).any(|side| {
            let other = layout.neighbour(cell, side);
            is_hot(other)
                && !links.blocks(Barrier::Wall, cell, side)
                && layout.contains(layout.cell(other))
        })
    };
    fire.flame.slabs(layout.dims[0]).enumerate().for_each(|(x, slab)| {
        slab.fill(0.0);
        vectorised!(_ => {
            for y in 0..layout.dims[1] {
                let span = spans.row(x, y);
                let flames = &mut slab[layout.row_in_slab(y)..][span.clone()];
                for (flame, &fuel) in flames.iter_mut().zip(&fuel.row(x, y)[span.clone()]) {
                    *flame = burning.flame(fuel);
                }
                for (flame, cell) in flames.iter_mut().zip(layout.row(x, y) + span.start..) {
                    if *flame > 0.0 && !is_hot(cell) && !is_beside_heat(cell) {
                        *flame = 0.0;
                    }
                }
            }
        });
    });
}

/// `drains`, and a source in each burning cell: the paper's divergence control, through a volume.
pub fn with_flames<'a>(drains: &'a [Drain], air: &Air, boundary: &Boundary) -> Cow<'a, [Drain]> {
    let Some(Fire { flame, swelling, .. }) = air.fire.as_ref().filter(|fire| fire.swelling > 0.0)
    else {
        return drains.into();
    };
    let (layout, spans) = (flame.layout, Spans::of(flame));
    let slabs =
        (0..layout.dims[0]).into_par_iter().map(|x| {
            let mut sources = Vec::new();
            for y in (0..layout.dims[1]).filter(|&y| !spans.row(x, y).is_empty()) {
                let (row, span) = (layout.row(x, y), spans.row(x, y));
                for run in boundary.crossings.regions.runs_of(x, y) {
                    let cells =
                        run.cells.start.max(row + span.start)..run.cells.end.min(row + span.end);
                    sources.extend(cells.filter(|&cell| flame.data[cell] > 0.0).map(|cell| {
                        Drain { cell, region: run.region, rate: -swelling * flame.data[cell] }
                    }));
                }
            }
            sources
        });
    let mut lists: Vec<_> = slabs.collect();
    lists.push(drains.to_vec());
    lists.concat().into()
}
