//! Vorticity confinement, turbulence, force fields and guiding. `docs/forces.md` has the equations.
//!
//! The host works out each step's numbers in [`Pushers::place`], for any device. Most forces then
//! give each cell an impulse, of which each of its open faces takes half.

mod check;
mod confinement;
mod description;
mod fields;
mod guides;
mod lead;
mod rows;
mod stirring;
mod waves;

use std::ops::Range;
use std::sync::Arc;

pub use self::description::*;
pub use self::fields::{PlacedField, Pull};
pub use self::guides::Grip;
use self::guides::Guides;
pub use self::lead::Lead;
pub use self::stirring::Stirring;
pub use self::waves::{WAVES, Wave};
use crate::air::Air;
use crate::error::go_on;
use crate::field::Field;
use crate::simulation::Step;
use crate::state::{Archive, State};
use crate::{Error, Grid};

const AGE: &str = "turbulence/age";

/// What the forces keep from one step to the next.
#[derive(Default)]
pub struct Pushers {
    /// How many times turbulence's eddies have turned. It is summed, so that the noise does not
    /// jump when its strength or size is animated.
    age: f64,
    guides: Guides,
    /// What acts on the smoke in this step.
    pub stirring: Stirring,
    /// The guiding bake in this frame.
    pub lead: Option<Arc<Lead>>,
}

impl Pushers {
    pub fn begin_frame(&mut self, grid: &Grid, forces: &Forces) {
        self.guides.begin_frame(grid, &forces.guides);
        let flow = forces.guide_flow.as_ref().filter(|_| forces.guide_strength > 0.0);
        self.lead = flow.and_then(|flow| Lead::new(grid, flow)).map(Arc::new);
    }

    /// Readies the step that covers `phases` of a frame, for any device.
    pub fn place(&mut self, phases: Range<f64>, step: &Step) {
        let Forces { turbulence, turbulence_size, .. } = step.frame.forces;
        if turbulence > 0.0 {
            let pace = (f64::from(turbulence) / f64::from(turbulence_size)).sqrt();
            self.age += pace * f64::from(step.seconds);
        }
        self.stirring = Stirring::new(step, self.age);
        self.guides.place(phases, step);
    }

    /// Where each guiding object holds the air in this step.
    pub fn grips(&self) -> impl Iterator<Item = (&Guide, &Arc<Grip>)> {
        self.guides.iter()
    }

    pub fn push(&self, air: &mut Air, step: &Step, scratch: &mut [Field; 3]) -> Result<(), Error> {
        self.stirring.push(air, step, scratch);
        if let Some(lead) = &self.lead {
            go_on(step.cancel)?;
            air.velocity.close(step.config.closed_sides);
            lead.nudge(&mut air.velocity, step, scratch);
        }
        for (guide, grip) in self.grips() {
            grip.drag(&mut air.velocity, guide, step.seconds);
        }
        Ok(())
    }

    pub fn save(&self, state: &mut State) {
        if self.age > 0.0 {
            state.put(AGE, vec![self.age]);
        }
        self.guides.save(state);
    }

    pub fn restore(grid: &Grid, state: &mut State) -> Result<Self, Error> {
        let [age] = if state.contains_key(AGE) { state.fixed(AGE)? } else { [0.0] };
        Ok(Self { age, guides: Guides::restore(grid, state)?, ..Self::default() })
    }
}

/// The share of the way to a goal that is covered at `rate` in `seconds`.
pub fn share_closed(rate: f32, seconds: f32) -> f32 {
    -(-rate * seconds).exp_m1()
}
