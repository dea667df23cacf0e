//! Diffusion on its own.

use std::sync::Arc;

use glam::Vec3A;
use rayon::prelude::*;

use super::{Estimates, Query, pointwise};
use crate::Method;
use crate::diffusion::diffuse_once;
use crate::error::{Error, finite, not_negative};
use crate::fields::{FieldId, Scalar};
use crate::geometry::Boundary;
use crate::grid::Field;
use crate::solver::solve_heat_equation;

/// From this far from a wall, in voxels, plain interpolation serves.
const NEAR: f32 = 6.0;

/// `field` after diffusing for a time whose product with the diffusivity is `nu_dt`, while the
/// obstacles are held at `boundary_value`.
pub fn diffuse(
    query: &Query,
    field: &[f32],
    nu_dt: f32,
    boundary_value: f32,
) -> Result<Estimates<f32>, Error> {
    let (boundary, grid) = (query.boundary("the field", field.len())?, &query.grid);
    finite("a value of the field", field.iter().all(|value| value.is_finite()))?;
    finite("boundary_value", boundary_value.is_finite())?;
    not_negative("nu_dt", nu_dt)?;
    let time = f64::from(nu_dt) / f64::from(grid.voxel_size).powi(2);
    if let Method::Pointwise { sampling, .. } = query.method {
        return pointwise::diffuse(query, &boundary, sampling, field, time, boundary_value);
    }

    let layout = boundary.layout();
    let mut excess = Field::new(layout);
    let clear_solids = |field: &mut Field| {
        boundary.solid_runs.iter().for_each(|run| field.data[run.cells.clone()].fill(0.0));
    };
    excess.update(grid.dims, |cell, _| field[layout.voxel(cell)] - boundary_value);
    clear_solids(&mut excess);
    if time > 0.0 {
        let (mut backend, slot) = (query.backend(&boundary), FieldId::Scalar(Scalar::Temperature));
        let solve = |field, equation, time| {
            *backend.host_mut().field_mut(slot) = field;
            backend.upload(slot);
            solve_heat_equation(&mut *backend, slot, &Arc::new(equation), time, query.cancel)?;
            backend.fetch(&[slot])?;
            Ok(backend.host_mut().field_mut(slot).clone())
        };
        diffuse_once(&mut excess, &boundary, time, solve, query.cancel)?;
        clear_solids(&mut excess);
    }
    let excess = match query.lattice_points() {
        None => excess.to_vec(),
        Some(points) => {
            points.par_iter().map(|&point| read(&excess, &boundary, point, time)).collect()
        }
    };
    finite("the field less boundary_value", excess.iter().all(|value| value.is_finite()))?;
    // Diffusion makes no new extremes.
    let [least, most] =
        [f32::min, f32::max].map(|extreme| field.iter().copied().fold(boundary_value, extreme));
    Ok(Estimates::exact(
        excess.iter().map(|excess| (excess + boundary_value).clamp(least, most)).collect(),
    ))
}

/// Interpolates on the point's own side of every wall. Near one, what is interpolated is the ratio
/// to a flat wall's profile, erf(d/2√t), so that the values run into the wall's.
fn read(excess: &Field, boundary: &Boundary, point: Vec3A, time: f64) -> f32 {
    let layout = boundary.layout();
    let point = point.clamp(Vec3A::ZERO, (layout.size() - 1).as_vec3a());
    let corners: Vec<_> = boundary.weights_at(point).collect();
    let value = corners.iter().map(|&(cell, weight)| excess.data[cell] * weight).sum();
    if time == 0.0 || boundary.crossings.contacts.is_empty() {
        return value;
    }
    let profile = |point: Vec3A| {
        let distance =
            boundary.crossings.bvh().nearest(point, NEAR).map_or(NEAR, |wall| wall.distance(point));
        libm::erff(distance / (2.0 * time.sqrt() as f32))
    };
    let between: f32 =
        corners.iter().map(|&(cell, weight)| profile(layout.cell(cell).as_vec3a()) * weight).sum();
    if between > 1e-4 { value * profile(point) / between } else { value }
}
