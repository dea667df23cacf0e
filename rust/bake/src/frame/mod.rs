//! The scene at one moment, as Blender, Python or a scene file describes it.

mod emitter;
mod features;
mod guide_flow;
mod motion;
mod pose;
mod resolve;

use std::sync::LazyLock;

use glam::{Affine3A, Vec3};
use smokewalk_core::{Body, Mesh, Motions, Place};
use toml::{Table, Value};

pub use self::emitter::{Emitter, EmitterShape, Source};
pub use self::features::Features;
pub use self::guide_flow::GuideFlow;
use crate::error::invalid;
use crate::settings::{
    DomainSettings, ForceSettings, GuideSettings, ObstacleSettings, OutflowSettings, Setting,
    Settings, SinkSettings,
};
use crate::{Domain, Result, Space, limits};

static FPS: LazyLock<Setting> =
    LazyLock::new(|| Setting::new("fps", &Frame::DEFAULT_FPS).range(1e-3, 1e6));
static GRAVITY: LazyLock<Setting> =
    LazyLock::new(|| Setting::new("gravity", &Vec3::ZERO).range(-1e6, 1e6));

/// An obstacle, an outflow or a guide.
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

/// A force field.
#[derive(Clone, Debug, PartialEq)]
pub struct Force {
    /// Names it in messages.
    pub name: String,
    /// From its own frame to the domain's.
    pub transform: Affine3A,
    /// Its settings at this moment.
    pub settings: ForceSettings,
}

/// Anything in a frame that has an `enabled` setting.
pub(crate) trait Enabled {
    fn is_enabled(&self) -> bool;
}

macro_rules! impl_enabled {
    ($($type:ty),+) => {$(
        impl Enabled for $type {
            fn is_enabled(&self) -> bool {
                self.settings.enabled
            }
        }
    )+};
}
impl_enabled!(Emitter, Sink, Force);
impl_enabled!(Object<ObstacleSettings>, Object<OutflowSettings>, Object<GuideSettings>);

pub(crate) fn enabled<T: Enabled>(objects: &[T]) -> impl Iterator<Item = &T> {
    objects.iter().filter(|object| object.is_enabled())
}

/// The scene at the end of one frame, in the domain's axes. A 2D scene lies in the xy plane.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    /// The emitters, switched on or not.
    pub emitters: Vec<Emitter>,
    /// The obstacles, switched on or not.
    pub obstacles: Vec<Object<ObstacleSettings>>,
    /// The sinks, switched on or not.
    pub sinks: Vec<Sink>,
    /// The outflows, switched on or not.
    pub outflows: Vec<Object<OutflowSettings>>,
    /// The guiding objects, switched on or not.
    pub guides: Vec<Object<GuideSettings>>,
    /// The force fields, switched on or not.
    pub forces: Vec<Force>,
    /// The motion of a guiding bake.
    pub guide_flow: Option<GuideFlow>,
    /// How the bodies that did not come straight got here.
    pub(crate) motions: Motions,
    fps: f32,
    pub(crate) gravity: Option<Value>,
    pub(crate) domain_changes: Table,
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
        DomainSettings::default().animated(&space.table_to_3d(&domain_changes)?)?;
        let frame = Self {
            emitters: Vec::new(),
            obstacles: Vec::new(),
            sinks: Vec::new(),
            outflows: Vec::new(),
            guides: Vec::new(),
            forces: Vec::new(),
            guide_flow: None,
            motions: Motions::default(),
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

    /// Refuses a frame that does not fit `domain`, without unpacking any guiding bake.
    pub(crate) fn check(&self, domain: &Domain) -> Result<()> {
        self.check_shapes(domain.space())?;
        self.domain_settings(domain)?;
        self.gravity(domain.space())?;
        self.guide_flow.iter().try_for_each(|flow| flow.check(domain, self.fps))
    }

    /// The obstacles that are switched on.
    pub fn active_obstacles(&self) -> impl Iterator<Item = &Object<ObstacleSettings>> {
        enabled(&self.obstacles)
    }

    pub(crate) fn domain_settings(&self, domain: &Domain) -> Result<DomainSettings> {
        domain.settings().clone().with(&domain.space().table_to_3d(&self.domain_changes)?)
    }

    pub(crate) fn gravity(&self, space: Space) -> Result<Vec3> {
        match &self.gravity {
            Some(value) => GRAVITY.read(&space.value_to_3d("gravity", value)?),
            None => Ok(Vec3::ZERO - Vec3::AXES[space.axes() - 1] * Self::DEFAULT_GRAVITY),
        }
    }

    /// The role, name and mesh of each object that is switched on and has one.
    fn meshes<'a>(&'a self) -> Vec<(&'static str, &'a str, &'a Mesh)> {
        let of = |role, body: &'a Body| (role, body.name.as_str(), &*body.mesh);
        let emitters = enabled(&self.emitters).filter_map(|each| match &each.shape.source {
            Source::Mesh(mesh) => Some(("emitter", each.name.as_str(), &**mesh)),
            Source::Points(..) => None,
        });
        let sinks = enabled(&self.sinks).filter_map(|sink| match &sink.place {
            Place::Body(body) => Some(of("sink", body)),
            Place::Point { .. } => None,
        });
        (emitters.chain(self.active_obstacles().map(|each| of("obstacle", &each.body))))
            .chain(sinks)
            .chain(enabled(&self.outflows).map(|each| of("outflow", &each.body)))
            .chain(enabled(&self.guides).map(|each| of("guide", &each.body)))
            .collect()
    }

    fn check_shapes(&self, space: Space) -> Result<()> {
        let (meshes, axes) = (self.meshes(), space.axes());
        let misfit = |role: &str, name: &str, wanted: &str| {
            Err(invalid!("{role} \"{name}\" does not fit a {axes}D domain: give it {wanted}"))
        };
        if let Some((role, name, _)) = meshes.iter().find(|each| Space::of_mesh(each.2) != space) {
            return match space {
                Space::Plane => misfit(role, name, "an outline, with no faces"),
                Space::Volume => misfit(role, name, "a surface, with faces"),
            };
        }
        for Emitter { name, shape, .. } in enabled(&self.emitters) {
            if shape.source.space() != space && !shape.source.is_empty() {
                return misfit("emitter", name, &format!("points of {axes} numbers"));
            }
        }
        let triangles = |each: &(_, _, &Mesh)| each.2.triangles().len();
        let Some((role, name, _)) = meshes.iter().max_by_key(|each| triangles(each)) else {
            return Ok(());
        };
        limits::check_triangles(meshes.iter().map(triangles).sum())
            .map_err(|e| e.within(format_args!("{role} \"{name}\" and the other objects")))
    }
}
