//! The projection on its own.

use glam::Vec3;
use rayon::prelude::*;

use super::centres::Centres;
use super::{Estimates, Query};
use crate::emission::Sinks;
use crate::error::{Error, finite};
use crate::field::Field;
use crate::projection::{Effort, Projector};
use crate::scene::check_sinks;
use crate::{Method, Place, Sink, pointwise};

const TOLERANCE: f32 = 1e-4;
const MAX_SWEEPS: u32 = 100;

/// The part of `velocity` that has no divergence but at `sinks`, and does not cross the obstacles.
pub fn project(query: &Query, velocity: &[Vec3], sinks: &[Sink]) -> Result<Estimates<Vec3>, Error> {
    let (boundary, grid) = (query.boundary("velocity", velocity.len())?, &query.grid);
    finite("a value of velocity", velocity.iter().all(|vector| vector.is_finite()))?;
    check_sinks(grid, sinks)?;
    let drains = |sinks: &[Sink]| {
        let mut placed = Sinks::default();
        placed.begin_frame(grid, sinks);
        placed.place(1.0..1.0, 1.0, &boundary);
        placed.drains
    };
    if let Method::Pointwise { sampling, .. } = query.method {
        let shaped = sinks.iter().filter(|sink| matches!(sink.place, Place::Body(_)));
        let drains = drains(&shaped.cloned().collect::<Vec<_>>());
        return pointwise::project(query, &boundary, sampling, velocity, (sinks, &drains));
    }

    let centres = Centres { values: velocity, boundary: &boundary };
    let mut before = centres.to_faces(grid.voxel_size.recip());
    before.close(grid.walls([false; 6]));
    let (mut after, drains) = (before.clone(), drains(sinks));
    let effort = Effort { tolerance: TOLERANCE, max_sweeps: MAX_SWEEPS, walks: Some(query.seed) };
    if let Some(device) = query.device {
        device.0.project(&mut after, &boundary, &drains, effort, query.cancel)?;
    } else {
        let mut projector = Projector::new(boundary.clone(), effort, None);
        projector.project(
            &mut after,
            &drains,
            None,
            &mut Field::new(boundary.layout()),
            query.cancel,
        )?;
    }
    let values = centres.corrected(&before, &after, grid.voxel_size);
    let Some(points) = query.lattice_points() else { return Ok(Estimates::exact(values)) };
    let result = Centres { values: &values, boundary: &boundary };
    Ok(Estimates::exact(points.par_iter().map(|&point| result.at(point)).collect()))
}
