//! What a bake is to do: simulate a domain, or refine an earlier bake of it.

use std::path::Path;
use std::sync::atomic::AtomicBool;

use smokewalk_core::upres::Upres;
use smokewalk_core::{self as solver, EmitterMode, FrameStats, Grid, Simulation};

use super::upres;
use crate::cache::{Base, Inputs};
use crate::device::{Choice, Machine};
use crate::snapshot::{self, Snapshot};
use crate::{Domain, Extras, Frame, Result, fingerprint};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Task {
    pub domain: Domain,
    /// The bake to refine, if this is an upres.
    pub base: Option<Base>,
    /// The voxels that are written.
    pub grid: Grid,
}

/// What makes a task's frames, with its state between them.
pub(crate) enum Engine {
    Simulation(Box<Simulation>),
    Upres(Box<Upres>, Box<Base>),
}

impl Task {
    pub fn new(domain: Domain, upres_of: Option<&Path>) -> Result<Self> {
        let base = upres_of.map(|folder| Base::open(&domain, folder)).transpose()?;
        let grid = if base.is_some() { upres::grid(&domain)? } else { domain.grid() };
        Ok(Self { domain, base, grid })
    }

    /// Refuses what cannot fit, and takes the hardware for it.
    pub fn choose(&self, machine: &Machine, cancel: &AtomicBool) -> Result<Choice> {
        snapshot::transform(self.grid)?;
        match &self.base {
            Some(base) => upres::choose(&self.domain, base, machine, cancel),
            None => {
                self.domain.check_memory(self.domain.estimate().memory_bytes)?;
                machine.choose(&self.domain, cancel)
            }
        }
    }

    /// Adds what `frame` calls for to `extras`, and refuses it if their fields cannot fit. An upres
    /// was measured with its own.
    pub fn check_room(&self, frame: &Frame, extras: &mut Extras, has_engine: bool) -> Result<()> {
        let (domain, before) = (&self.domain, *extras);
        extras.include(&frame.domain_settings(domain)?, frame.emitters.iter().map(|e| &e.settings));
        if self.base.is_some() || *extras == before {
            return Ok(());
        }
        let bytes = |extras| domain.estimate_with(extras).memory_bytes;
        domain.check_growth(bytes(*extras), if has_engine { bytes(before) } else { 0 })
    }

    /// The frames that are run before the first, and not written.
    pub fn pre_roll(&self) -> usize {
        let frames = self.domain.settings().pre_roll as usize;
        if self.base.is_some() { frames.min(upres::MOST_PRE_ROLL) } else { frames }
    }

    /// What scene frame `number` is made from. An upres refuses one that its bake was not made from.
    pub fn inputs(&self, number: i32, frame: &Frame) -> Result<Inputs> {
        let scene = fingerprint::of_frame(&self.domain, frame)?;
        let Some(base) = &self.base else { return Ok(Inputs { scene, base: None }) };
        let base = Some(base.checksum(number, &scene)?);
        Ok(Inputs { scene: fingerprint::of_upres(&self.domain, frame, &scene)?, base })
    }

    pub fn engine(&self, choice: &Choice) -> Result<Engine> {
        Ok(match &self.base {
            None => Engine::Simulation(self.domain.simulation(choice)?.into()),
            Some(base) => {
                let upres = Upres::new(upres::plan_on(&self.domain, choice))?;
                Engine::Upres(upres.into(), base.clone().into())
            }
        })
    }

    pub fn restore(&self, choice: &Choice, state: solver::State) -> Result<Engine> {
        Ok(match &self.base {
            None => {
                Engine::Simulation(Simulation::restore(choice.config(&self.domain), state)?.into())
            }
            Some(base) => {
                let upres = Upres::restore(upres::plan_on(&self.domain, choice), state)?;
                Engine::Upres(upres.into(), base.clone().into())
            }
        })
    }
}

impl Engine {
    /// Runs `count` times through the first frame, in which nothing has moved yet, and calls `tick`
    /// after each with its warnings.
    pub fn pre_roll(
        &mut self,
        domain: &Domain,
        frame: &Frame,
        count: usize,
        cancel: &AtomicBool,
        mut tick: impl FnMut(Vec<String>),
    ) -> Result<()> {
        match self {
            Self::Simulation(simulation) => {
                let mut held = frame.resolve(domain)?;
                held.emitters.retain(|emitter| emitter.mode != EmitterMode::Once);
                held.clouds.retain(|cloud| cloud.mode != EmitterMode::Once);
                for _ in 0..count {
                    tick(domain.advance(simulation, &held, cancel)?.warnings);
                }
            }
            Self::Upres(upres, base) => {
                let first = base.read(*domain.frames().start(), Vec::new())?;
                for _ in 0..count {
                    upres.stir(&first, frame.domain_settings(domain)?.upres_strength, cancel)?;
                    tick(Vec::new());
                }
            }
        }
        Ok(())
    }

    /// Makes scene frame `number`.
    pub fn step(
        &mut self,
        domain: &Domain,
        (number, frame): (i32, &Frame),
        cancel: &AtomicBool,
    ) -> Result<(Snapshot, FrameStats)> {
        let (resolved, settings) = (frame.resolve(domain)?, frame.domain_settings(domain)?);
        match self {
            Self::Simulation(simulation) => {
                let stats = domain.advance(simulation, &resolved, cancel)?;
                let (precision, time_scale) = (settings.precision, settings.time_scale);
                Ok((Snapshot::of_simulation(simulation, precision, time_scale)?, stats))
            }
            Self::Upres(upres, base) => {
                let baked = base.read(number, resolved.obstacles)?;
                let refined = upres.advance(baked, settings.upres_strength, cancel)?;
                Ok((upres::snapshot(domain, &refined)?, FrameStats::default()))
            }
        }
    }

    pub fn save(&self) -> Result<solver::State> {
        match self {
            Self::Simulation(simulation) => Ok(simulation.save()),
            Self::Upres(upres, _) => Ok(upres.save()?),
        }
    }
}
