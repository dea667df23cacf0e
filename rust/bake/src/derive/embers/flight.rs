//! One ember's way through the air and along the solids. With u for the air's velocity,
//!
//! dv/dt = (drag / weight) (u − v) + g.
//!
//! A step solves this exactly for a u that changes evenly along the way, so it is stable at any drag,
//! and an ember of no weight takes the midpoint step of a tracer.

use std::ops::Range;

use glam::DVec3;

use super::air::{Air, Probe};
use super::solids::Solids;

/// An ember moves about this many voxels in a step, within these numbers of steps in a frame.
const STEP: f64 = 1.0;
const STEPS: [f64; 2] = [2.0, 64.0];
/// Coulomb's coefficient of friction between an ember and a solid.
const FRICTION: f64 = 0.5;
/// How often a step is turned aside by solids before the ember stays where it is.
const DEFLECTIONS: usize = 6;

/// A living ember, in voxels and the smoke's seconds.
#[derive(Clone, Copy)]
pub(super) struct Particle {
    pub id: i32,
    pub position: DVec3,
    pub velocity: DVec3,
    pub age: f64,
    pub life: f32,
    pub temperature: f32,
    /// Scales its weight and its radius.
    pub size: f32,
}

/// What moves the embers in a part of a frame.
pub(super) struct Flight<'a> {
    pub air: Air<'a>,
    pub solids: Solids<'a>,
    pub phases: Range<f64>,
    /// The length of the whole frame.
    pub seconds: f64,
    /// In voxels a second squared.
    pub gravity: DVec3,
    /// drag / weight, for an ember of size 1. It may be infinite.
    pub response: f64,
    pub bounce: f64,
}

impl Flight<'_> {
    /// Moves an ember, and gives false if solids have crushed it.
    pub fn carry(&self, ember: &mut Particle) -> bool {
        let (mut probe, span) = (self.air.probe(), self.phases.end - self.phases.start);
        let air_speed = probe.velocity(ember.position, self.phases.start).length();
        let speed = air_speed.max(ember.velocity.length());
        let steps = (span * (speed * self.seconds / STEP).clamp(STEPS[0], STEPS[1])).ceil();
        (0..steps as u32).all(|step| {
            let times = [step, step + 1].map(|end| f64::from(end) / steps);
            let (start, seconds) = (ember.position, self.seconds * span / steps);
            self.fly(ember, &mut probe, times.map(|time| self.phases.start + span * time));
            self.collide(ember, start, times, seconds)
        })
    }

    fn fly(&self, ember: &mut Particle, probe: &mut Probe, [start, end]: [f64; 2]) {
        let (response, seconds) =
            (self.response / f64::from(ember.size), self.seconds * (end - start));
        let air = probe.velocity(ember.position, start);
        // The place and the velocity after `h` seconds, in which the air's velocity gains `change`.
        let after = |h: f64, change: DVec3| {
            let ([kept, first, second], slip) = (decays(response * h), ember.velocity - air);
            let fall = self.gravity * h;
            let mean = air + slip * first + change * (0.5 - second) + fall * second;
            (ember.position + mean * h, air + slip * kept + change * (1.0 - first) + fall * first)
        };
        let half_way = probe.velocity(after(seconds / 2.0, DVec3::ZERO).0, start.midpoint(end));
        (ember.position, ember.velocity) = after(seconds, 2.0 * (half_way - air));
    }

    /// Turns the step from `start` aside until it crosses nothing. Gives false if no such step is
    /// found. No other step is ever taken, which is why no ember passes a solid.
    fn collide(&self, ember: &mut Particle, start: DVec3, times: [f64; 2], seconds: f64) -> bool {
        for _ in 0..DEFLECTIONS {
            let Some(contact) = self.solids.first_contact([start, ember.position], times) else {
                return true;
            };
            let slide =
                (ember.position - start - contact.shift).reject_from_normalized(contact.normal);
            ember.position +=
                contact.normal * contact.depth - slide.clamp_length_max(FRICTION * contact.depth);
            let relative = ember.velocity - contact.shift / seconds;
            let impulse = (1.0 + self.bounce) * (-relative.dot(contact.normal)).max(0.0);
            let slip = relative.reject_from_normalized(contact.normal);
            ember.velocity += contact.normal * impulse - slip.clamp_length_max(FRICTION * impulse);
        }
        let is_clear = |&end: &DVec3| {
            self.solids.first_contact([start, end], times).is_none_or(|it| !it.is_crossing)
        };
        [ember.position, start].into_iter().find(is_clear).map(|end| ember.position = end).is_some()
    }
}

/// e⁻ᶻ, φ₁ = (1 − e⁻ᶻ) / z and φ₂ = (1 − φ₁) / z.
fn decays(z: f64) -> [f64; 3] {
    if z < 1e-4 {
        return [1.0 - z, 1.0 - z / 2.0, 0.5 - z / 6.0];
    }
    let first = -(-z).exp_m1() / z;
    [(-z).exp(), first, (1.0 - first) / z]
}
