//! Vorticity confinement, turbulence, disturbance, force fields and guiding.
//!
//! The host works out each step's numbers in [`PlacedForces::place`], for any device. Most forces then
//! give each cell an impulse, of which each of its open faces takes half.

mod body_forces;
mod confinement;
mod disturbance;
mod fields;
mod guide_velocity;
mod guides;
mod rows;
mod waves;

use std::ops::Range;
use std::sync::Arc;

pub use self::body_forces::BodyForces;
pub use self::disturbance::Disturbance;
pub use self::fields::{FieldForce, PlacedField};
pub use self::guide_velocity::GuideVelocity;
pub use self::guides::Drag;
use self::guides::Guides;
pub use self::waves::{WAVES, Wave};
use crate::checkpoint::{Archive, State};
use crate::time_step::Step;
use crate::{Block, Error, Forces, Frame, Grid, Guide};

const AGE: &str = "turbulence/age";

/// What the forces keep from one step to the next.
#[derive(Default)]
pub struct PlacedForces {
    /// How many times turbulence's eddies have turned. It is summed, so that the noise does not
    /// jump when its strength or size is animated.
    age: f64,
    guides: Guides,
    /// What acts on the smoke in this step.
    pub body_forces: BodyForces,
    /// The guiding bake in this frame.
    pub guide_velocity: Option<Arc<GuideVelocity>>,
}

impl PlacedForces {
    pub(crate) fn begin_frame(&mut self, grid: &Grid, Frame { forces, motions, .. }: &Frame) {
        self.guides.begin_frame(grid, &forces.guides, &motions.guides);
        self.guide_velocity = guide_velocity(grid, forces);
    }

    /// The same forces at the same moment of `frame`, on another grid.
    pub(crate) fn on(&self, grid: &Grid, frame: &Frame) -> Self {
        let (guides, guide_velocity) = (self.guides.on(grid), guide_velocity(grid, &frame.forces));
        Self { age: self.age, guides, guide_velocity, body_forces: BodyForces::default() }
    }

    /// The cells in which each guiding object holds the air during `phases`. They are on `grid`.
    pub(crate) fn guided_cells(&self, grid: &Grid, phases: &Range<f64>) -> Vec<Block> {
        self.guides.cells(grid, phases)
    }

    /// Readies the step that covers `phases` of a frame, for any device.
    pub fn place(&mut self, phases: Range<f64>, step: &Step) {
        let Forces { turbulence, turbulence_size, .. } = step.frame.forces;
        if turbulence > 0.0 {
            let pace = (f64::from(turbulence) / f64::from(turbulence_size)).sqrt();
            self.age += pace * f64::from(step.seconds);
        }
        self.body_forces = BodyForces::new(step, self.age);
        self.guides.place(phases, step);
    }

    /// Where each guiding object holds the air in this step.
    pub fn drags(&self) -> impl Iterator<Item = (&Guide, &Arc<Drag>)> {
        self.guides.iter()
    }

    pub(crate) fn save(&self, state: &mut State) {
        if self.age > 0.0 {
            state.put(AGE, vec![self.age]);
        }
        self.guides.save(state);
    }

    pub(crate) fn restore(grid: &Grid, state: &mut State) -> Result<Self, Error> {
        let [age] = if state.contains_key(AGE) { state.fixed(AGE)? } else { [0.0] };
        Ok(Self { age, guides: Guides::restore(grid, state)?, ..Self::default() })
    }
}

fn guide_velocity(grid: &Grid, forces: &Forces) -> Option<Arc<GuideVelocity>> {
    let flow = forces.guide_flow.as_ref().filter(|_| forces.guide_strength > 0.0)?;
    GuideVelocity::new(grid, flow).map(Arc::new)
}

/// The share of the way to a goal that is covered at `rate` in `seconds`.
pub fn relaxed_share(rate: f32, seconds: f32) -> f32 {
    -(-rate * seconds).exp_m1()
}
pub(crate) use self::waves::Tables;
