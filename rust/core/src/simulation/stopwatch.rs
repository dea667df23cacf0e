//! Where a simulation's time goes.

use std::time::Instant;

/// The parts of a step, in their order.
#[derive(Clone, Copy)]
pub enum Phase {
    Obstacles,
    Advection,
    Forces,
    Diffusion,
    Projection,
}

const NAMES: [&str; 5] = ["obstacles", "advection", "forces", "diffusion", "projection"];

#[derive(Default)]
pub struct Stopwatch([f64; 5]);

impl Stopwatch {
    /// Does `work`, and counts its time towards `phase`.
    pub fn time<T>(&mut self, phase: Phase, work: impl FnOnce() -> T) -> T {
        let (started, outcome) = (Self::start(), work());
        self.count(phase, started);
        outcome
    }

    pub fn start() -> Instant {
        Instant::now()
    }

    /// Counts the time since `started` towards `phase`.
    pub fn count(&mut self, phase: Phase, started: Instant) {
        self.0[phase as usize] += started.elapsed().as_secs_f64();
    }

    pub fn seconds(&self) -> [(&'static str, f64); 5] {
        std::array::from_fn(|phase| (NAMES[phase], self.0[phase]))
    }
}
