//! The scene at one moment, as Blender, Python or a scene file describes it.

use std::sync::LazyLock;

use glam::Vec3;
use smokewalk_core::{self as solver, Body, EmitterMode};
use toml::{Table, Value};

use crate::settings::{DomainSettings, EmitterSettings, Mode, ObstacleSettings, Setting, Settings};
use crate::{Domain, Result};

static FPS: LazyLock<Setting> =
    LazyLock::new(|| Setting::new("fps", &Frame::DEFAULT_FPS).range(1e-3, 1e6));
static GRAVITY: LazyLock<Setting> =
    LazyLock::new(|| Setting::new("gravity", &Frame::DEFAULT_GRAVITY).range(-1e6, 1e6));

/// An emitter or an obstacle.
#[derive(Clone, Debug, PartialEq)]
pub struct Object<S> {
    /// Its name, mesh and place.
    pub body: Body,
    /// Its settings at this moment.
    pub settings: S,
}

/// The scene at the end of one frame, in the domain's axes.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    /// The emitters, switched on or not.
    pub emitters: Vec<Object<EmitterSettings>>,
    /// The obstacles, switched on or not.
    pub obstacles: Vec<Object<ObstacleSettings>>,
    fps: f32,
    gravity: Vec3,
    domain_changes: Table,
}

impl Frame {
    const DEFAULT_FPS: f32 = 24.0;
    const DEFAULT_GRAVITY: Vec3 = Vec3::new(0.0, 0.0, -9.81);

    /// A frame with no objects. `domain_changes` holds animatable settings of the domain.
    pub fn new(
        fps: Option<&Value>,
        gravity: Option<&Value>,
        domain_changes: Table,
    ) -> Result<Self> {
        DomainSettings::default().animated(&domain_changes)?;
        Ok(Self {
            emitters: Vec::new(),
            obstacles: Vec::new(),
            fps: fps.map_or(Ok(Self::DEFAULT_FPS), |value| FPS.read(value))?,
            gravity: gravity.map_or(Ok(Self::DEFAULT_GRAVITY), |value| GRAVITY.read(value))?,
            domain_changes,
        })
    }

    /// What the solver needs: every value filled in, and only the objects that are switched on.
    pub fn resolve(&self, domain: &Domain) -> Result<solver::Frame> {
        let settings = domain.settings().clone().with(&self.domain_changes)?;
        let emitters = self.emitters.iter().filter(|emitter| emitter.settings.enabled);
        let obstacles = self.obstacles.iter().filter(|obstacle| obstacle.settings.enabled);
        Ok(solver::Frame {
            duration: self.fps.recip(),
            gravity: self.gravity,
            wind: settings.wind,
            buoyancy: settings.buoyancy,
            smoke_weight: settings.smoke_weight,
            emitters: emitters.map(emitter).collect(),
            obstacles: obstacles.map(|obstacle| obstacle.body.clone()).collect(),
        })
    }
}

fn emitter(Object { body, settings }: &Object<EmitterSettings>) -> solver::Emitter {
    solver::Emitter {
        body: body.clone(),
        mode: match settings.mode {
            Mode::Inflow => EmitterMode::Inflow,
            Mode::Once => EmitterMode::Once,
        },
        density: settings.density,
        temperature: settings.temperature,
        velocity: settings.velocity,
        rate: settings.rate,
        thickness: settings.thickness,
        swirl: settings.swirl,
        inherit_velocity: settings.inherit_velocity,
    }
}
