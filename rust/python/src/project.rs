//! `smokewalk.project` and `smokewalk.devices`.

use glam::{Affine3A, DVec3, Vec3};
use pyo3::prelude::*;
use smokewalk_bake::settings::{DomainSettings, Kind, Settings};
use smokewalk_bake::{Result, Value};
use smokewalk_core::{Body, Grid};

use crate::convert::{self, Array};
use crate::errors::{invalid, run, run_detached};
use crate::{mesh, pool};

/// Return the devices that can be asked for by name.
#[pyfunction]
pub fn devices() -> PyResult<Vec<String>> {
    let Kind::Choice(choices) = run(|| DomainSettings::definition("device"))?.kind else {
        return Ok(Vec::new());
    };
    let names = choices.iter().map(|choice| choice.name.to_lowercase());
    Ok(names.filter(|name| name != "auto").collect())
}

/// Return the divergence-free part of `velocity` that flows round `obstacles`.
///
/// `velocity` has the shape (nx, ny, nz, 3), and holds values at the voxel centres of a box with
/// open sides whose low corner is `origin`. An obstacle is (vertices, triangles). The result has
/// the shape of `velocity`, or one row for each of `points`.
#[pyfunction]
#[pyo3(
    signature = (velocity, origin, voxel_size, *, obstacles=None, points=None, method="cached",
        samples=None, seed=0, device="auto"),
    text_signature = "(velocity, origin, voxel_size, *, obstacles=(), points=None, \
        method='cached', samples=None, seed=0, device='auto')"
)]
#[expect(clippy::too_many_arguments, reason = "all but three are keywords in Python")]
pub fn project<'py>(
    velocity: &Bound<'py, PyAny>,
    origin: &Bound<PyAny>,
    voxel_size: f32,
    obstacles: Option<&Bound<PyAny>>,
    points: Option<&Bound<PyAny>>,
    method: &str,
    samples: Option<i64>,
    seed: i128,
    device: &str,
) -> PyResult<Bound<'py, PyAny>> {
    let py = velocity.py();
    let obstacles = convert::items(obstacles)?;
    let (dims, field, bodies, points, seed) = run(|| {
        check_options(method, samples, device)?;
        let seed = u64::try_from(seed)
            .map_err(|_| invalid!("seed must be from 0 to 2**64 - 1, not {seed}"))?;
        let (dims, field) = vector_field(velocity)?;
        // All is measured from the box's corner, so a box far from zero loses no precision.
        let origin = convert::point("origin", origin)?;
        let bodies: Result<Vec<_>> =
            obstacles.iter().enumerate().map(|(index, pair)| body(index, pair, origin)).collect();
        let points = points.map(|points| convert::points("points", points, origin)).transpose()?;
        if let Some(index) = points.iter().flatten().position(|point| !point.is_finite()) {
            return Err(invalid!("points[{index}] is not finite"));
        }
        Ok((dims, field, bodies?, points, seed))
    })?;

    let shape = match &points {
        Some(points) => vec![points.len(), 3],
        None => [&dims[..], &[3]].concat(),
    };
    let grid = Grid { dims, origin: Vec3::ZERO, voxel_size };
    let result = run_detached(py, move || {
        let project = || smokewalk_core::project(grid, &field, &bodies, points.as_deref(), seed);
        Ok(convert::flatten(&pool::install(|| Ok(project()?))?))
    })?;
    convert::array(py, result, shape)
}

fn check_options(method: &str, samples: Option<i64>, device: &str) -> Result<()> {
    let mut settings = DomainSettings::default();
    settings.set("method", &Value::from(method))?;
    settings.set("device", &Value::from(device))?;
    match samples {
        Some(count) if count < 1 => Err(invalid!("samples must be at least 1, not {count}")),
        _ => Ok(()),
    }
}

fn vector_field(velocity: &Bound<PyAny>) -> Result<([usize; 3], Vec<Vec3>)> {
    let array = Array::<f32>::new("velocity", velocity)?;
    let &[nx, ny, nz, 3] = array.shape() else {
        return Err(array.misshapen("velocity", "(nx, ny, nz, 3)"));
    };
    let field: Vec<Vec3> = array.triples().iter().map(|&vector| vector.into()).collect();
    match field.iter().position(|vector| !vector.is_finite()) {
        Some(i) => Err(invalid!("velocity{:?} is not finite", [i / nz / ny, i / nz % ny, i % nz])),
        None => Ok(([nx, ny, nz], field)),
    }
}

fn body(index: usize, pair: &Bound<PyAny>, origin: DVec3) -> Result<Body> {
    let name = format!("obstacles[{index}]");
    let Ok([vertices, triangles]) = pair.extract::<[Bound<PyAny>; 2]>() else {
        return Err(invalid!("{name} must be a pair, (vertices, triangles)"));
    };
    let mesh = mesh::from_arrays(&vertices, &triangles, origin).map_err(|e| e.within(&name))?;
    Ok(Body { name, mesh, transform: Affine3A::IDENTITY })
}
