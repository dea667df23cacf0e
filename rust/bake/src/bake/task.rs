//! What a bake is to do: simulate a domain, or refine an earlier bake of it, or make its embers.

use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;

use smokewalk_core::upres::Upres;
use smokewalk_core::{self as solver, EmitterMode, Extent, FrameStats, Grid, Simulation, Usage};

use super::{embers, upres};
use crate::cache::{Base, Contents, Inputs, Pass, points};
use crate::defaults::Defaults;
use crate::derive::Embers;
use crate::device::{Choice, Machine};
use crate::emitter_report::{EmissionRecord, EmitterReport};
use crate::error::invalid;
use crate::region::{Region, regions_of};
use crate::settings::{Device, DomainSettings, Grids, Settings};
use crate::snapshot::scalars_of;
use crate::snapshot::{self, Snapshot};
use crate::{Domain, Features, Frame, Result, Scene, fingerprint};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Task {
    pub domain: Domain,
    /// The bake that it is made from, if this is an upres or embers.
    pub base: Option<Base>,
    /// The box, in the voxels that are written.
    pub grid: Grid,
    /// The values of the settings that the caller does not name. The domain has them already.
    pub defaults: Defaults,
}

/// What is known of a shot before it is baked.
#[derive(Default)]
pub(super) struct SceneSummary {
    pub features: Features,
    /// The folders of the bakes that guide it.
    pub guides: Vec<PathBuf>,
}

/// What an engine gives for one frame.
pub(super) struct Stepped {
    pub contents: Contents,
    pub stats: FrameStats,
    pub emission: Option<EmissionRecord>,
    /// The boxes that were simulated, unless that was the whole of the domain's box.
    pub regions: Option<Vec<Region>>,
    pub usage: Usage,
}

/// What makes a task's frames, with its state between them.
pub(super) enum Engine {
    Simulation(Box<Simulation>),
    Upres(Box<Upres>, Box<Base>),
    Embers(Box<Embers>),
}

impl Task {
    /// `resumed` are the defaults of the bake that it goes on from. A pass takes all but its own
    /// from its `base`.
    pub fn new(
        domain: &Domain,
        base: Option<(&Path, Pass)>,
        resumed: Option<&Defaults>,
    ) -> Result<Self> {
        let base = base.map(|(folder, pass)| Base::open(folder, pass)).transpose()?;
        let mut defaults = resumed.cloned().unwrap_or_else(|| Defaults::for_new_bake(domain));
        if let Some(base) = &base {
            let mut own = defaults.of_domain();
            own.retain(|name, _| DomainSettings::definition(name).is_ok_and(|s| base.pass.owns(s)));
            defaults = base.defaults().with_domain(own);
        }
        let domain = defaults.domain(domain)?;
        base.iter().try_for_each(|base| base.check(&domain))?;
        let grid = match &base {
            Some(base) if base.pass == Pass::Upres => domain.upres_grid()?,
            Some(base) => embers::birth_grid(&domain, base).map(|_| domain.grid())?,
            None => domain.grid(),
        };
        Ok(Self { domain, base, grid, defaults })
    }

    /// What it makes from its base, if it has one.
    pub fn pass(&self) -> Option<Pass> {
        self.base.as_ref().map(|base| base.pass)
    }

    /// Embers are quick to make again from their first frame, so they have no checkpoints.
    pub fn checkpoint_interval(&self) -> usize {
        match self.pass() {
            Some(Pass::Embers) => 0,
            _ => self.domain.settings().checkpoint_interval as usize,
        }
    }

    /// Says which settings it takes from an earlier bake, in place of the defaults in `given`.
    pub fn inherited_settings_warning(&self, given: &Domain) -> Option<String> {
        let given = given.settings_table();
        let own = self.domain.settings_table().into_iter();
        let own = own.filter(|(name, value)| given.get(name) != Some(value));
        let own: Vec<_> = own.map(|(name, value)| format!("{name} = {value}")).collect();
        (!own.is_empty()).then(|| {
            let own = own.join(", ");
            format!("the earlier bake's {own} still applies, as the scene names no other value")
        })
    }

    /// Reads and checks the frames of `scene` after the first `skipped`, and refuses them as the
    /// bake would.
    pub fn check_scene(
        &self,
        scene: &Scene,
        skipped: usize,
        cancel: &AtomicBool,
    ) -> Result<SceneSummary> {
        let mut summary = SceneSummary::default();
        for number in self.domain.frames().skip(skipped) {
            solver::check_cancel(cancel)?;
            let frame = self.defaults.frame(&scene.frame(number)?)?;
            let mut check = || {
                frame.check(&self.domain)?;
                self.check_memory(&frame, &mut summary.features, false)?;
                self.base.iter().try_for_each(|_| self.inputs(number, &frame).map(drop))
            };
            check().map_err(|error| error.within(format_args!("frame {number}")))?;
            for source in frame.guide_flow.iter().flat_map(|flow| flow.sources()) {
                if !summary.guides.contains(source) {
                    summary.guides.push(source.clone());
                }
            }
        }
        Ok(summary)
    }

    /// The grids that frames with `features` hold, if the domain names none.
    pub fn grids(&self, features: Features) -> Grids {
        self.base.as_ref().map_or(features.grids(), Base::grids)
    }

    /// Refuses what cannot fit, and takes the hardware for it.
    pub fn choose(&self, machine: &Machine, cancel: &AtomicBool) -> Result<Choice> {
        snapshot::transform(self.grid)?;
        match &self.base {
            Some(base) if base.pass == Pass::Embers => machine
                .run_on(Device::Cpu, solver::Method::Cached, cancel, |_| Ok(()))
                .map(|(choice, ())| choice),
            Some(base) => upres::choose(&self.domain, base, machine, cancel),
            None => {
                self.domain.check_memory(self.domain.estimate().memory_bytes)?;
                machine.choose(&self.domain, cancel)
            }
        }
    }

    /// Adds what `frame` calls for to `features`, and refuses it if their fields cannot fit. An upres
    /// was measured with its own.
    pub fn check_memory(
        &self,
        frame: &Frame,
        features: &mut Features,
        has_engine: bool,
    ) -> Result<()> {
        let (domain, before) = (&self.domain, *features);
        features.include(
            &domain.grid(),
            &frame.domain_settings(domain)?,
            frame.emitters.iter().map(|e| &e.settings),
        );
        features.sinks |= !frame.sinks.is_empty();
        if self.base.is_some() || *features == before {
            return Ok(());
        }
        let bytes = |features| domain.estimate_with(features).memory_bytes;
        domain.check_growth(bytes(*features), if has_engine { bytes(before) } else { 0 })
    }

    /// Whether a frame of an upres, made by a solver `revision` in these regions, cannot be gone on from.
    pub fn has_outgrown(&self, revision: u32, regions: &Option<Vec<Region>>) -> bool {
        let upres = self.base.as_ref().filter(|base| base.pass == Pass::Upres);
        upres.is_some_and(|base| upres::has_outgrown(&self.domain, base, revision, regions))
    }

    /// The frames that are run before the first, and not written.
    pub fn pre_roll(&self) -> usize {
        let frames = self.domain.settings().pre_roll as usize;
        if self.pass() == Some(Pass::Upres) { frames.min(upres::MAX_PRE_ROLL) } else { frames }
    }

    /// What scene frame `number` is made from. A pass refuses one that its bake was not made from.
    pub fn inputs(&self, number: i32, frame: &Frame) -> Result<Inputs> {
        let scene = fingerprint::of_frame(&self.domain, frame)?;
        let Some(base) = &self.base else {
            return Ok(Inputs { scene, motion: fingerprint::of_motions(frame), base: None });
        };
        let (pass, base) = (base.pass, Some(base.checksum(number, &scene)?));
        if pass == Pass::Embers {
            let scene = fingerprint::of_embers(&self.domain, frame, (&scene, points::VERSION))?;
            return Ok(Inputs { scene, motion: fingerprint::of_motions(frame), base });
        }
        Ok(Inputs {
            scene: fingerprint::of_upres(&self.domain, frame, &scene)?,
            motion: None,
            base,
        })
    }

    pub fn engine(&self, choice: &Choice) -> Result<Engine> {
        Ok(match &self.base {
            None => Engine::Simulation(choice.simulation(&self.domain)?.into()),
            Some(base) if base.pass == Pass::Embers => {
                let birth_grid = embers::birth_grid(&self.domain, base)?;
                Engine::Embers(Embers::new(base.source()?, birth_grid).into())
            }
            Some(base) => {
                let upres = Upres::new(upres::plan_on(&self.domain, base, choice))?;
                Engine::Upres(upres.into(), base.clone().into())
            }
        })
    }

    pub fn restore(&self, choice: &Choice, state: solver::State) -> Result<Engine> {
        Ok(match &self.base {
            None => {
                Engine::Simulation(Simulation::restore(choice.config(&self.domain), state)?.into())
            }
            Some(base) if base.pass == Pass::Embers => return Err(no_checkpoints()),
            Some(base) => {
                let upres = Upres::restore(upres::plan_on(&self.domain, base, choice), state)?;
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
                    tick(domain.advance_unread(simulation, &held, cancel)?.warnings);
                }
            }
            Self::Upres(upres, base) => {
                let first = base.read((domain, &[]), *domain.frames().start(), Vec::new())?;
                for _ in 0..count {
                    upres.stir(&first, frame.domain_settings(domain)?.upres_strength, cancel)?;
                    tick(Vec::new());
                }
            }
            Self::Embers(embers) => {
                let (held, settings) = (frame.resolve(domain)?, frame.domain_settings(domain)?);
                for _ in 0..count {
                    embers.advance(0, &held, &settings, cancel)?;
                    tick(Vec::new());
                }
            }
        }
        Ok(())
    }

    /// Makes scene frame `number`. If the domain names no grids, it gets those in `grids`, which
    /// gains any that the frame calls for.
    pub fn step(
        &mut self,
        domain: &Domain,
        (number, frame): (i32, &Frame),
        (grids, report): (&mut Grids, &mut EmitterReport),
        cancel: &AtomicBool,
    ) -> Result<Stepped> {
        let (resolved, settings) = (frame.resolve(domain)?, frame.domain_settings(domain)?);
        match self {
            Self::Simulation(simulation) => {
                let stats = domain.advance_unread(simulation, &resolved, cancel)?;
                let (precision, time_scale) = (settings.precision, settings.time_scale);
                for patch in simulation.patches() {
                    *grids = *grids | Grids::of_scene(patch.scalars().present());
                }
                let names = settings.grids.or(*grids);
                let asked = report.scalars_to_observe(&resolved).iter().copied();
                let scalars: Vec<_> = scalars_of(names).chain(asked).collect();
                simulation.fetch_smoke(&scalars, names.has(Grids::VELOCITY))?;
                let snapshot = Snapshot::of_simulation(simulation, names, precision, time_scale)?;
                let emission =
                    report.observe(domain, (frame, &resolved), simulation, snapshot.has_smoke());
                let regions = (domain.extent() != Extent::Dense)
                    .then(|| regions_of(simulation).into_iter().map(Region::from).collect());
                Ok(Stepped {
                    contents: Contents::Grids(snapshot),
                    stats,
                    emission: Some(emission),
                    regions,
                    usage: simulation.usage(),
                })
            }
            Self::Upres(upres, base) => {
                let look = (settings.upres_strength, settings.grids.or(*grids));
                upres::step((upres, base), domain, (number, resolved.obstacles), look, cancel)
            }
            Self::Embers(own) => embers::step(own, (number, &resolved), &settings, cancel),
        }
    }

    /// What it takes now, if that follows the smoke.
    pub fn growing(&self, domain: &Domain) -> Option<Usage> {
        match self {
            Self::Simulation(it) if domain.extent() != Extent::Dense => Some(it.usage()),
            _ => None,
        }
    }

    /// Its state, but for the fields that [`Self::read_stored`] gives.
    pub fn outline(&mut self) -> Result<solver::Outline> {
        match self {
            Self::Simulation(simulation) => Ok(simulation.outline()?),
            Self::Upres(upres, _) => {
                Ok(solver::Outline { state: upres.save()?, fields: Vec::new() })
            }
            Self::Embers(_) => Err(no_checkpoints()),
        }
    }

    pub fn read_stored(
        &self,
        field: &solver::StoredField,
    ) -> std::result::Result<solver::StoredValues<'_>, solver::Error> {
        match self {
            Self::Simulation(simulation) => simulation.read_stored(field),
            _ => unreachable!("only a simulation's outline has fields"),
        }
    }
}

fn no_checkpoints() -> crate::Error {
    invalid!("embers have no checkpoints")
}
