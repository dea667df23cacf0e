//! The arguments that `project` and `diffuse` share.
//!
//! All is measured from the box's corner, so a box far from zero loses no precision.

use std::fmt::Display;
use std::sync::atomic::AtomicBool;

use glam::{DVec3, Vec2, Vec3};
use pyo3::prelude::*;
use smokewalk_bake::device::Machine;
use smokewalk_bake::settings::{self, Device, DomainSettings, Settings};
use smokewalk_bake::{Result, Space, Value, limits};
use smokewalk_core::{Body, Caching, Grid, Method, Obstacle, Place, Query, Sampling, Sink};

use crate::convert::{self, Array};
use crate::errors::invalid;
use crate::{arguments, mesh, pool};

/// A field and the grid that it lies on.
pub struct Field {
    pub grid: Grid,
    /// The shape of the caller's array.
    pub shape: Vec<usize>,
    pub values: Vec<f32>,
    origin: DVec3,
}

/// A [`Query`] that owns its parts.
pub struct OwnedQuery {
    pub obstacles: Vec<Obstacle>,
    pub points: Option<Vec<Vec3>>,
    pub method: Method,
    pub device: Device,
    pub seed: u64,
}

impl OwnedQuery {
    /// Has `solve` answer it, on the device that was asked for.
    pub fn run<T: Send>(
        &self,
        grid: Grid,
        cancel: &AtomicBool,
        solve: impl Fn(&Query) -> Result<T> + Sync,
    ) -> Result<T> {
        let &Self { ref obstacles, ref points, method, device, seed } = self;
        let points = points.as_deref();
        pool::install(|| {
            Machine::this().run(device, method, cancel, |device| {
                solve(&Query { grid, obstacles, points, method, device, seed, cancel })
            })
        })
    }
}

impl Field {
    /// The origin says whether it is 2D, since (nx, ny, 2) could also be a thin 3D scalar field.
    pub fn new(
        name: &str,
        field: &Bound<PyAny>,
        origin: &Bound<PyAny>,
        voxel_size: f32,
        can_be_scalar: bool,
    ) -> Result<Self> {
        let (origin, space) = convert::point("origin", origin, None)?;
        let axes = space.axes();
        let array = Array::<f32>::new(name, field, |shape| {
            let sides = ["nx", "ny", "nz"][..axes].join(", ");
            let scalar = if can_be_scalar { format!("({sides}) or ") } else { String::new() };
            match shape.split_at_checked(axes) {
                Some((sides, [])) if can_be_scalar => check_size(name, sides),
                Some((sides, &[components])) if components == axes => check_size(name, sides),
                _ => Err(convert::shape_error(name, &format!("{scalar}({sides}, {axes})"), shape)
                    .within(format_args!("origin has {axes} numbers"))),
            }
        })?;
        let (shape, values) = (array.shape().to_vec(), array.values().to_vec());
        if let Some(place) = values.iter().position(|value| !value.is_finite()) {
            let stride = |axis: usize| shape[axis + 1..].iter().product::<usize>();
            let voxel: Vec<_> = (0..axes).map(|axis| place / stride(axis) % shape[axis]).collect();
            return Err(invalid!("{name}{voxel:?} is not finite"));
        }
        let grid = match space {
            Space::Plane => Grid::plane([shape[0], shape[1]], Vec2::ZERO, voxel_size),
            Space::Volume => Grid {
                dims: convert::widen(&shape),
                origin: Vec3::ZERO,
                first: glam::IVec3::ZERO,
                voxel_size,
                planar: false,
            },
        };
        Ok(Self { grid, shape, values, origin })
    }

    pub fn space(&self) -> Space {
        Space::of_grid(&self.grid)
    }

    /// The shape of a result, which has one row for each point if there are any.
    pub fn result_shape(&self, owned_query: &OwnedQuery) -> Vec<usize> {
        let Some(points) = &owned_query.points else { return self.shape.clone() };
        [&[points.len()], &self.shape[self.space().axes()..]].concat()
    }

    pub fn points(&self, object: &Bound<PyAny>) -> Result<Vec<Vec3>> {
        let (points, _) = convert::points("points", object, Some(self.space()), self.origin)?;
        match points.iter().position(|point| !point.is_finite()) {
            Some(index) => Err(invalid!("points[{index}] is not finite")),
            None => Ok(points.into_iter().map(|point| self.grid.embed(point)).collect()),
        }
    }

    pub fn obstacles(
        &self,
        solids: &[Bound<PyAny>],
        enclosure: Option<&Bound<PyAny>>,
    ) -> Result<Vec<Obstacle>> {
        let solids = solids.iter().enumerate();
        (solids.map(|(index, solid)| self.obstacle(format!("obstacles[{index}]"), solid, false)))
            .chain(enclosure.map(|room| self.obstacle("enclosure".into(), room, true)))
            .collect()
    }

    fn obstacle(&self, name: String, object: &Bound<PyAny>, is_room: bool) -> Result<Obstacle> {
        let parts = parts(object);
        let [vertices, elements, velocity @ ..] = &parts[..] else {
            return Err(invalid!(
                "{name} must be a pair, (vertices, elements), or that and a velocity, or a Mesh"
            ));
        };
        let body = self.body(name, vertices, elements, self.origin)?;
        let velocities = velocity.first().map(|velocity| self.velocities(&body, velocity));
        let velocities = velocities.transpose().map_err(|error| error.within(&body.name))?;
        Ok(Obstacle { body, velocities: velocities.unwrap_or_default(), is_room })
    }

    /// One velocity for a whole body, or one for each of its vertices.
    fn velocities(&self, body: &Body, object: &Bound<PyAny>) -> Result<Vec<Vec3>> {
        let (axes, count) = (self.space().axes(), body.mesh.point_count());
        let wanted = format!("({axes},) or ({count}, {axes})");
        let array = Array::<f32>::new("its velocity", object, |shape| {
            let fits = shape == [axes] || shape == [count, axes];
            fits.then_some(()).ok_or_else(|| convert::shape_error("its velocity", &wanted, shape))
        })?;
        let given = self.vectors(array.values());
        if !given.iter().all(|velocity| velocity.is_finite()) {
            return Err(invalid!("its velocity is not finite"));
        }
        // An outline is kept as a prism, whose further vertices repeat the first.
        Ok(given.iter().copied().cycle().take(body.mesh.vertices().len()).collect())
    }

    pub fn sink(&self, index: usize, object: &Bound<PyAny>) -> Result<Sink> {
        let name = format!("sinks[{index}]");
        let refuse = || {
            invalid!(
                "{name} must be (position, strength), or (position, strength, (vertices, \
                 elements)), with a finite strength"
            )
        };
        let given = parts(object);
        let [position, strength, shape @ ..] = &given[..] else { return Err(refuse()) };
        let strength = strength.extract().ok().filter(|strength: &f32| strength.is_finite());
        let strength = strength.ok_or_else(refuse)?;
        let (position, _) = convert::point("position", position, Some(self.space()))
            .map_err(|error| error.within(&name))?;
        let offset = position - self.origin;
        let place = match shape.first().map(parts).as_deref() {
            None => Place::Point { name, position: self.grid.embed(offset.as_vec3()) },
            Some([vertices, elements]) => {
                Place::Body(self.body(name, vertices, elements, -offset)?)
            }
            Some(_) => return Err(refuse()),
        };
        Ok(Sink { place, strength })
    }

    /// Rows of two or three numbers, in the grid's axes.
    pub fn vectors(&self, numbers: &[f32]) -> Vec<Vec3> {
        let rows = numbers.chunks(self.space().axes());
        rows.map(|row| self.grid.embed(convert::widen(row).into())).collect()
    }

    fn body(
        &self,
        name: String,
        vertices: &Bound<PyAny>,
        elements: &Bound<PyAny>,
        origin: DVec3,
    ) -> Result<Body> {
        let mesh = mesh::from_arrays(vertices, elements, Some(self.space()), origin)
            .map_err(|error| error.within(&name))?;

        Ok(Body { name, mesh, transform: self.grid.embedding() })
    }
}

/// The two or three items of a tuple or list, or the two arrays of a `Mesh`, and otherwise none.
/// An array is not such a group.
fn parts<'py>(object: &Bound<'py, PyAny>) -> Vec<Bound<'py, PyAny>> {
    if object.is_instance_of::<mesh::Mesh>() {
        return ["vertices", "elements"].iter().flat_map(|name| object.getattr(*name)).collect();
    }
    let is_array = object.hasattr("ndim").unwrap_or(true);
    let is_group = !is_array && matches!(object.len(), Ok(2 | 3));
    is_group.then(|| object.extract().ok()).flatten().unwrap_or_default()
}

fn check_size(name: &str, sides: &[usize]) -> Result<()> {
    match limits::is_grid(sides) {
        true => Ok(()),
        false => Err(invalid!(
            "{name}: the grid has {sides:?} voxels. Use 1 to {} along a side, and at most {} in all",
            limits::RESOLUTION,
            limits::VOXELS
        )),
    }
}

pub fn seed(seed: i128) -> Result<u64> {
    u64::try_from(seed).map_err(|_| invalid!("seed must be from 0 to 2**64 - 1, not {seed}"))
}

pub fn device(name: &str) -> Result<Device> {
    let mut settings = DomainSettings::default();
    settings.set("device", &Value::from(name))?;
    Ok(settings.device)
}

pub fn method(name: &str, samples: Option<i64>, changes: Option<&Bound<PyAny>>) -> Result<Method> {
    let mut settings = DomainSettings::default();
    settings.set("method", &Value::from(name))?;
    let samples = samples.map_or(Ok(settings.samples), |n| count("samples", Some(n), n))?;
    let mut sampling = Sampling::new(samples);
    for (key, object) in &convert::entries("sampling", changes)? {
        let refuse = |_| invalid!("{key} must be True or False");
        let switch = || arguments::switch(object).map_err(refuse);
        let count = || count(key, arguments::whole(object).ok(), convert::brief(object));
        match key.to_lowercase().as_str() {
            "volume" => sampling.volume = count()?,
            "area" => sampling.area = count()?,
            "paths" => sampling.paths = count()?,
            "path_length" => sampling.path_length = count()?,
            "per_start" => sampling.per_start = count()?,
            "boundary_cache" => sampling.boundary_cache = switch()?,
            "importance" => sampling.importance = switch()?,
            "antithetic" => sampling.antithetic = switch()?,
            "shift" => sampling.shift = switch()?,
            _ => {
                return Err(invalid!(
                    "unknown key {key:?} in sampling. Use one of: volume, area, paths, \
                     path_length, per_start, boundary_cache, importance, antithetic, shift"
                ));
            }
        }
    }
    Ok(match settings.method {
        settings::Method::Cached => Method::Cached,
        settings::Method::Pointwise => {
            Method::Pointwise { sampling, caching: Caching::EverySubstep }
        }
    })
}

fn count(name: &str, number: Option<i64>, given: impl Display) -> Result<u32> {
    (number.and_then(|n| u32::try_from(n).ok()).filter(|&n| n > 0)).ok_or_else(|| {
        invalid!("{name} must be a whole number from 1 to {}, not {given}", u32::MAX)
    })
}
