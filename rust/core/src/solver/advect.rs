//! Advection of the velocity, and of the scalars in the table.

use crate::Error;
use crate::backend::Backend;
use crate::divergence::Divergence;
use crate::fields::{Kind, Scalar};
use crate::time_step::Step;

/// Carries and conserves the scalars along the paths that were last traced, whose velocity has
/// `divergence`. With a flow map, `map_is_fresh` tells whether this step starts it.
pub fn advect_scalars(
    backend: &mut dyn Backend,
    divergence: Divergence,
    map_is_fresh: Option<bool>,
    step: &Step,
) -> Result<(), Error> {
    if step.domain.is_coarse {
        return Ok(());
    }
    let (boundaries, sources) = (step.boundaries, divergence.sources);
    let near_sinks = boundaries.coarse_cells.near_sinks(&boundaries.after, sources, step.seconds);
    let growth = divergence.flames.map(|flames| flames * step.seconds);
    let present: Vec<_> = backend.host().scalars.present().collect();
    let mut paths = backend.advection(step);
    map_is_fresh.into_iter().for_each(|is_fresh| paths.extend_map(is_fresh));
    for &leader in &present {
        let ceiling = match leader.row().kind {
            Kind::Amount => None,
            // A sealed fire keeps squeezing the hot air that it makes, which must not heat it forever.
            Kind::Intensive => growth.map(|_| step.frame.reactions.flame_temperature),
            Kind::Tint | Kind::Derived => continue,
        };
        let tints = || leader.followers().iter().filter(|tint| present.contains(tint));
        for &scalar in [&leader].into_iter().chain(tints()) {
            let kind = scalar.row().kind;
            paths.select(scalar);
            // Air that grows in a flame keeps its temperature, so its heat grows with it.
            if let Some(growth) = growth.filter(|_| kind == Kind::Intensive) {
                paths.scale_in_flames(growth, false);
            }
            paths.predict_mass();
            if let Some(growth) = growth {
                paths.scale_in_flames(growth, true);
            }
            paths.carry(sources)?;
            if kind == Kind::Tint {
                paths.clamp_to_density();
            }
            paths.find_factors(sources, &near_sinks);
            if kind == Kind::Tint {
                paths.apply_factors(scalar, None);
            }
        }
        paths.apply_factors(leader, ceiling);
    }
    drop(paths);
    // Rounding can take a tint just past the density.
    let tints = Scalar::TINTS.into_iter().filter(|tint| present.contains(tint));
    tints.for_each(|tint| backend.clamp_to_density(tint));
    Ok(())
}

/// Carries the velocity along the paths that were last traced.
pub fn advect_velocity(backend: &mut dyn Backend, step: &Step) -> Result<(), Error> {
    let mut paths = backend.advection(step);
    step.boundaries.after.flow_axes().try_for_each(|axis| paths.carry_velocity(axis))?;
    drop(paths);
    backend.limit_thin_faces();
    Ok(())
}
