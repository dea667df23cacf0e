//! The scene at one moment, as Blender, Python or a scene file describes it.

use std::sync::LazyLock;

use glam::Vec3;
use smokewalk_core::{self as solver, Body, EmitterMode, Grid, Place};
use toml::{Table, Value};

use crate::error::invalid;
use crate::settings::{
    DomainSettings, EmitterSettings, Mode, ObstacleSettings, Setting, Settings, SinkSettings,
};
use crate::{Domain, Result, Space, limits};

static FPS: LazyLock<Setting> =
    LazyLock::new(|| Setting::new("fps", &Frame::DEFAULT_FPS).range(1e-3, 1e6));
static GRAVITY: LazyLock<Setting> =
    LazyLock::new(|| Setting::new("gravity", &Vec3::ZERO).range(-1e6, 1e6));

/// An emitter or an obstacle.
#[derive(Clone, Debug, PartialEq)]
pub struct Object<S> {
    /// Its name, mesh and place.
    pub body: Body,
    /// Its settings at this moment.
    pub settings: S,
}

/// Something that draws air in, or blows it out.
#[derive(Clone, Debug, PartialEq)]
pub struct Sink {
    /// A point or a mesh.
    pub place: Place,
    /// Its settings at this moment.
    pub settings: SinkSettings,
}

/// The scene at the end of one frame, in the domain's axes. A 2D scene lies in the xy plane.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    /// The emitters, switched on or not.
    pub emitters: Vec<Object<EmitterSettings>>,
    /// The obstacles, switched on or not.
    pub obstacles: Vec<Object<ObstacleSettings>>,
    /// The sinks, switched on or not.
    pub sinks: Vec<Sink>,
    fps: f32,
    gravity: Option<Value>,
    domain_changes: Table,
}

impl Frame {
    const DEFAULT_FPS: f32 = 24.0;
    const DEFAULT_GRAVITY: f32 = 9.81;

    /// A frame with no objects. `domain_changes` holds animatable settings of the domain.
    pub fn new(
        space: Space,
        fps: Option<&Value>,
        gravity: Option<&Value>,
        domain_changes: Table,
    ) -> Result<Self> {
        DomainSettings::default().animated(&space.widen_all(&domain_changes)?)?;
        let frame = Self {
            emitters: Vec::new(),
            obstacles: Vec::new(),
            sinks: Vec::new(),
            fps: fps.map_or(Ok(Self::DEFAULT_FPS), |value| FPS.read(value))?,
            gravity: gravity.cloned(),
            domain_changes,
        };
        frame.gravity(space)?;
        Ok(frame)
    }

    /// Frames a second.
    pub fn fps(&self) -> f32 {
        self.fps
    }

    /// What the solver needs: every value filled in, in the grid's axes, and only the objects that
    /// are switched on.
    pub fn resolve(&self, domain: &Domain) -> Result<solver::Frame> {
        self.check_meshes(domain.space())?;
        let (settings, grid) = (self.domain_settings(domain)?, domain.grid());
        Ok(solver::Frame {
            duration: self.fps.recip(),
            gravity: grid.embed(self.gravity(domain.space())?),
            wind: grid.embed(settings.wind),
            buoyancy: settings.buoyancy,
            smoke_weight: settings.smoke_weight,
            viscosity: settings.viscosity,
            smoke_diffusion: settings.smoke_diffusion,
            heat_diffusion: settings.heat_diffusion,
            emitters: self.active_emitters().map(|object| emitter(object, &grid)).collect(),
            obstacles: self.active_obstacles().map(|object| embed(&object.body, &grid)).collect(),
            sinks: self.active_sinks().map(|object| sink(object, &grid)).collect(),
            clouds: Vec::new(),
            outflows: Vec::new(),
            reactions: Default::default(),
            forces: Default::default(),
        })
    }

    /// The obstacles that are switched on.
    pub fn active_obstacles(&self) -> impl Iterator<Item = &Object<ObstacleSettings>> {
        self.obstacles.iter().filter(|obstacle| obstacle.settings.enabled)
    }

    pub(crate) fn active_emitters(&self) -> impl Iterator<Item = &Object<EmitterSettings>> {
        self.emitters.iter().filter(|emitter| emitter.settings.enabled)
    }

    pub(crate) fn active_sinks(&self) -> impl Iterator<Item = &Sink> {
        self.sinks.iter().filter(|sink| sink.settings.enabled)
    }

    pub(crate) fn domain_settings(&self, domain: &Domain) -> Result<DomainSettings> {
        domain.settings().clone().with(&domain.space().widen_all(&self.domain_changes)?)
    }

    pub(crate) fn gravity(&self, space: Space) -> Result<Vec3> {
        match &self.gravity {
            Some(value) => GRAVITY.read(&space.widen("gravity", value)?),
            None => Ok(Vec3::ZERO - Vec3::AXES[space.axes() - 1] * Self::DEFAULT_GRAVITY),
        }
    }

    fn check_meshes(&self, space: Space) -> Result<()> {
        let sinks = self.active_sinks().filter_map(|sink| match &sink.place {
            Place::Body(body) => Some(("sink", body)),
            Place::Point { .. } => None,
        });
        let bodies: Vec<_> = (self.active_emitters().map(|emitter| ("emitter", &emitter.body)))
            .chain(self.active_obstacles().map(|obstacle| ("obstacle", &obstacle.body)))
            .chain(sinks)
            .collect();
        if let Some((role, body)) = bodies.iter().find(|(_, b)| Space::of_mesh(&b.mesh) != space) {
            let wanted = if space == Space::Plane {
                "an outline, with no faces"
            } else {
                "a surface, with faces"
            };
            let (name, axes) = (&body.name, space.axes());
            return Err(invalid!(
                "{role} \"{name}\" does not fit a {axes}D domain: give it {wanted}"
            ));
        }
        let triangles = |body: &Body| body.mesh.triangles().len();
        let Some((role, largest)) = bodies.iter().max_by_key(|(_, body)| triangles(body)) else {
            return Ok(());
        };
        limits::check_triangles(bodies.iter().map(|(_, body)| triangles(body)).sum()).map_err(|e| {
            e.within(format_args!("{role} \"{}\" and the other objects", largest.name))
        })
    }
}

/// Stands a 2D body upright, as its grid is.
fn embed(body: &Body, grid: &Grid) -> Body {
    match grid.planar {
        true => Body { transform: grid.embedding() * body.transform, ..body.clone() },
        false => body.clone(),
    }
}

fn emitter(Object { body, settings }: &Object<EmitterSettings>, grid: &Grid) -> solver::Emitter {
    solver::Emitter {
        body: embed(body, grid),
        mode: match settings.mode {
            Mode::Inflow => EmitterMode::Inflow,
            Mode::Once => EmitterMode::Once,
        },
        density: settings.density,
        temperature: settings.temperature,
        velocity: grid.embed(settings.velocity),
        rate: settings.rate,
        heating: settings.heating,
        density_limit: settings.density_limit,
        vorticity: grid.embed(settings.vorticity),
        thickness: settings.thickness,
        swirl: settings.swirl,
        inherit_velocity: settings.inherit_velocity,
        color: Vec3::ONE,
        fuel: 0.0,
        normal_velocity: 0.0,
        noise: 0.0,
        noise_size: 0.1,
        noise_speed: 1.0,
        mask: None,
        texture: None,
    }
}

fn sink(Sink { place, settings }: &Sink, grid: &Grid) -> solver::Sink {
    let place = match place {
        Place::Point { name, position } => {
            Place::Point { name: name.clone(), position: grid.embed(*position) }
        }
        Place::Body(body) => Place::Body(embed(body, grid)),
    };
    solver::Sink { place, strength: settings.strength }
}
