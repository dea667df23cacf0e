//! The projection on its own.

use glam::Vec3;
use rayon::prelude::*;

use super::centres::Centres;
use super::{Estimates, Query, pointwise};
use crate::divergence::Divergence;
use crate::emission::PlacedSinks;
use crate::error::{Error, finite};
use crate::fields::FieldId;
use crate::scene::check_sinks;
use crate::solver::{Projector, SolveOptions};
use crate::{Method, Place, Sink};

const TOLERANCE: f32 = 1e-4;
const MAX_SWEEPS: u32 = 100;

/// The part of `velocity` that has no divergence but at `sinks`, and does not cross the obstacles.
pub fn project(query: &Query, velocity: &[Vec3], sinks: &[Sink]) -> Result<Estimates<Vec3>, Error> {
    let (boundary, grid) = (query.boundary("velocity", velocity.len())?, &query.grid);
    finite("a value of velocity", velocity.iter().all(|vector| vector.is_finite()))?;
    check_sinks(grid, sinks)?;
    let sources = |sinks: &[Sink]| {
        let mut placed = PlacedSinks::default();
        placed.begin_frame(grid, sinks, &Default::default(), None);
        placed.place((1.0..1.0, 1.0), &boundary, |_| true);
        placed.sources
    };
    if let Method::Pointwise { sampling, .. } = query.method {
        let shaped = sinks.iter().filter(|sink| matches!(sink.place, Place::Body(_)));
        let sources = sources(&shaped.cloned().collect::<Vec<_>>());
        return pointwise::project(query, &boundary, sampling, velocity, (sinks, &sources));
    }

    let centres = Centres { values: velocity, boundary: &boundary };
    let mut before = centres.to_faces(grid.voxel_size.recip());
    before.close(grid.walls([false; 6]));
    let (mut backend, components) = (query.backend(&boundary), [0, 1, 2].map(FieldId::Velocity));
    backend.host_mut().velocity = before.clone();
    components.into_iter().for_each(|field| backend.upload(field));
    let options =
        SolveOptions { tolerance: TOLERANCE, max_sweeps: MAX_SWEEPS, walks: Some(query.seed) };
    let mut projector = Projector::new(boundary.clone(), &[], options, None);
    projector.project(&mut *backend, Divergence::new(&sources(sinks), 0.0), None, query.cancel)?;
    backend.fetch(&components)?;
    let values = centres.corrected(&before, &backend.host().velocity, grid.voxel_size);
    let Some(points) = query.lattice_points() else { return Ok(Estimates::exact(values)) };
    let result = Centres { values: &values, boundary: &boundary };
    Ok(Estimates::exact(points.par_iter().map(|&point| result.at(point)).collect()))
}
