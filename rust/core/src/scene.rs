//! What a simulation is given, and what it reports. Everything is in the domain's frame, in
//! metres and seconds.

use std::sync::Arc;

use glam::{Affine3A, Vec3};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::error::{Error, require};
use crate::{Grid, Mesh};

/// A mesh placed in the domain.
#[derive(Debug, Clone, PartialEq)]
pub struct Body {
    /// Matches the body from one frame to the next, and names it in messages.
    pub name: String,
    /// The surface, in the body's own frame.
    pub mesh: Arc<Mesh>,
    /// From the body's frame to the domain's. It may mirror, shear or flatten.
    pub transform: Affine3A,
}

/// When an emitter gives smoke.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EmitterMode {
    /// All the time.
    Inflow,
    /// It fills its shape on the first frame that it appears in.
    Once,
}

/// A source of smoke, heat and motion.
#[derive(Debug, Clone, PartialEq)]
pub struct Emitter {
    /// A closed mesh emits from its volume, and an open one from its surface.
    pub body: Body,
    /// When it emits.
    pub mode: EmitterMode,
    /// A puff's density. An inflow adds `density * rate` each second.
    pub density: f32,
    /// The temperature above ambient.
    pub temperature: f32,
    /// The air in the emitter is driven up to this velocity.
    pub velocity: Vec3,
    /// How many times a second an inflow fills its shape with smoke.
    pub rate: f32,
    /// The depth of the layer that an open mesh emits in.
    pub thickness: f32,
    /// The strength of the seeded stirring that breaks a plume's symmetry.
    pub swirl: f32,
    /// The share of its own motion that is added to `velocity`.
    pub inherit_velocity: f32,
}

/// The scene at the end of one frame.
#[derive(Debug, Clone, PartialEq)]
pub struct Frame {
    /// The time since the last frame.
    pub duration: f32,
    /// The acceleration of gravity.
    pub gravity: Vec3,
    /// The velocity of the air far away.
    pub wind: Vec3,
    /// The share of gravity that lifts air of temperature 1.
    pub buoyancy: f32,
    /// The share of gravity that pulls on smoke of density 1.
    pub smoke_weight: f32,
    /// The emitters that are switched on.
    pub emitters: Vec<Emitter>,
    /// The obstacles that are switched on.
    pub obstacles: Vec<Body>,
}

/// How fields are carried along the flow.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Advection {
    /// Second order, and limited to the values that it reads.
    MacCormack,
    /// First order: softer, and a little faster.
    SemiLagrangian,
}

/// What stays fixed for a whole simulation.
#[derive(Debug, Clone, PartialEq)]
pub struct Config {
    /// The voxels.
    pub grid: Grid,
    /// Which sides are walls: −X, +X, −Y, +Y, −Z, +Z.
    pub closed_sides: [bool; 6],
    /// The most steps that one frame is cut into.
    pub max_substeps: u32,
    /// How many voxels the fastest air or solid may cross in a step.
    pub cfl: f32,
    /// The advection scheme.
    pub advection: Advection,
    /// The flux that may remain through a solid, as a share of the top speed.
    pub tolerance: f32,
    /// The most sweeps in one projection.
    pub max_sweeps: u32,
    /// Seeds every random stream.
    pub seed: u64,
}

/// What one frame took.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct FrameStats {
    /// The steps that the frame was cut into.
    pub substeps: u32,
    /// The sweeps of all those steps.
    pub sweeps: u32,
    /// The largest flux left in a voxel after any of them, as a share of the top speed.
    pub remaining_flux: f32,
    /// The largest component of the air's velocity at the frame's end.
    pub top_speed: f32,
    /// Things that the user should know. Each names its object.
    pub warnings: Vec<String>,
}

impl Config {
    pub(crate) fn check(&self) -> Result<(), Error> {
        self.grid.check()?;
        for (name, count) in [("max_substeps", self.max_substeps), ("max_sweeps", self.max_sweeps)]
        {
            require(count > 0, || format!("{name} is 0: use at least 1"))?;
        }
        positive("cfl", self.cfl)?;
        positive("tolerance", self.tolerance)
    }
}

impl Frame {
    pub(crate) fn check(&self) -> Result<(), Error> {
        positive("the frame's duration", self.duration)?;
        finite("gravity", self.gravity.is_finite())?;
        finite("wind", self.wind.is_finite())?;
        finite("buoyancy", self.buoyancy.is_finite())?;
        finite("smoke_weight", self.smoke_weight.is_finite())?;
        check_bodies("obstacle", self.obstacles.iter())?;
        check_bodies("emitter", self.emitters.iter().map(|emitter| &emitter.body))?;
        self.emitters.iter().try_for_each(Emitter::check)
    }
}

impl Emitter {
    fn check(&self) -> Result<(), Error> {
        let of = |setting: &str| format!("the {setting} of emitter \"{}\"", self.body.name);
        finite(&of("temperature"), self.temperature.is_finite())?;
        finite(&of("velocity"), self.velocity.is_finite())?;
        finite(&of("inherit_velocity"), self.inherit_velocity.is_finite())?;
        let amounts = [
            ("density", self.density),
            ("rate", self.rate),
            ("thickness", self.thickness),
            ("swirl", self.swirl),
        ];
        amounts.into_iter().try_for_each(|(setting, value)| {
            require(value.is_finite() && value >= 0.0, || {
                format!("{} is {value}: use a finite number from 0 up", of(setting))
            })
        })
    }
}

pub(crate) fn check_bodies<'a>(
    role: &str,
    bodies: impl Iterator<Item = &'a Body>,
) -> Result<(), Error> {
    let mut names = FxHashSet::default();
    for Body { name, transform, .. } in bodies {
        finite(&format!("the transform of {role} \"{name}\""), transform.is_finite())?;
        require(names.insert(name), || format!("two {role}s are named \"{name}\": rename one"))?;
    }
    Ok(())
}

fn finite(what: &str, is_finite: bool) -> Result<(), Error> {
    require(is_finite, || format!("{what} is not finite: use finite numbers"))
}

fn positive(what: &str, value: f32) -> Result<(), Error> {
    require(value.is_finite() && value > 0.0, || format!("{what} is {value}: use a number above 0"))
}
