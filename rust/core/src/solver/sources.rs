//! The substeps that act on the air where it is: decay, emission, combustion and the forces.

use glam::Vec3;

use crate::backend::Backend;
use crate::combustion::{Combustion, FlameFront};
use crate::emission::{Emission, Footprint, Outflows};
use crate::error::{Error, check_cancel};
use crate::fields::{Scalar, VelocityId};
use crate::forces::{Disturbance, PlacedForces, relaxed_share};
use crate::time_step::Step;

/// Brings a scalar into use, with those that go with it.
pub fn allocate(backend: &mut dyn Backend, scalar: Scalar) {
    scalar.group().for_each(|scalar| backend.allocate(scalar));
}

/// A change of the wind moves all the air at once.
pub fn add_wind(backend: &mut dyn Backend, change: Vec3, step: &Step) {
    for axis in (0..3).filter(|&axis| change[axis] != 0.0) {
        backend.add_velocity(VelocityId::Current, axis, change[axis]);
        // The next step must not take the change for an acceleration that goes on.
        if step.domain.advection.keeps_last_step() {
            backend.add_velocity(VelocityId::Earlier, axis, change[axis]);
        }
    }
}

/// Solves ds/dt = −k s for each scalar: smoke dissolves, and heat cools.
pub fn decay(backend: &mut dyn Backend, step: &Step) {
    for scalar in backend.host().scalars.present() {
        let factor = (-(scalar.row().decay)(&step.frame.reactions) * step.seconds).exp();
        if factor != 1.0 {
            backend.scale(scalar, factor);
        }
    }
}

/// Puts one emitter's smoke, heat, fuel and motion into the air.
pub fn emit(backend: &mut dyn Backend, emission: &Emission, step: &Step) -> Result<(), Error> {
    // A scalar is in use from its first emission, even if that covers no cell.
    let tint = (emission.tint != Vec3::ZERO).then_some(Scalar::Red);
    for scalar in emission.supplies.iter().map(|&(scalar, _)| scalar).chain(tint) {
        allocate(backend, scalar);
    }
    if emission.shape.pieces.is_empty() || emission.reach.depth <= 0.0 {
        return Ok(());
    }
    let speeds = [emission.inherit_velocity, emission.normal_velocity];
    let mut covered = backend.cover(&emission.shape, emission.reach, speeds);
    for &(scalar, supply) in &emission.supplies {
        covered.add_supply(scalar, supply, emission.absolute);
    }
    covered.add_smoke_and_heat(emission);
    if emission.drives() || emission.swirl.is_some() {
        covered.drive(emission);
    }
    if emission.vorticity != Vec3::ZERO {
        covered.add_vorticity(emission.vorticity, step.cancel)?;
    }
    check_cancel(step.cancel)
}

/// Removes every scalar that is in an outflow, or has passed through one in this step.
pub fn clear_outflows(backend: &mut dyn Backend, outflows: &Outflows, step: &Step) {
    for (pieces, reach) in outflows.passes(step.seconds) {
        let shape = Footprint { pieces: pieces.clone(), ..Footprint::default() };
        let scalars = backend.host().scalars.present();
        let mut covered = backend.cover(&shape, reach, [0.0; 2]);
        scalars.for_each(|scalar| covered.clear(scalar));
    }
}

/// Turns the fuel that is lit into flame, heat and smoke. Gives the divergence where the flame is 1.
pub fn burn(backend: &mut dyn Backend, front: &mut FlameFront, step: &Step) -> f32 {
    if !backend.host().scalars.has(Scalar::Fuel) {
        return 0.0;
    }
    let combustion = Combustion::of(step);
    if combustion.tint != Vec3::ZERO {
        allocate(backend, Scalar::Red);
    }
    let tints = Scalar::TINTS.into_iter().zip(combustion.tint.to_array());
    let products =
        tints.chain([(Scalar::Density, combustion.smoke)]).filter(|&(_, gain)| gain > 0.0);
    let mut fire = backend.combustion(combustion);
    if combustion.is_linear {
        products.for_each(|(scalar, gain)| fire.add_linear_product(scalar, gain));
        fire.burn_linearly();
    } else {
        let voxels = front.advance(step);
        (1..voxels).for_each(|_| fire.spread());
        fire.burn(voxels > 0);
        products.for_each(|(scalar, gain)| fire.add_product(scalar, gain));
    }
    combustion.divergence
}

/// Adds Boussinesq's buoyancy, u += Δt g (α ρ − β T). The second-order scheme does so twice in a
/// step, for half of it each time.
pub fn add_buoyancy(backend: &mut dyn Backend, step: &Step) {
    if step.domain.is_coarse {
        return;
    }
    let share = if step.domain.advection.keeps_last_step() { 0.5 } else { 1.0 };
    let (frame, gravity) = (step.frame, step.gravity_impulse() * share);
    backend.add_buoyancy(gravity * frame.smoke_weight, gravity * -frame.buoyancy);
}

/// Adds buoyancy, and then the other forces.
pub fn add_forces(
    backend: &mut dyn Backend,
    forces: &PlacedForces,
    step: &Step,
) -> Result<(), Error> {
    add_buoyancy(backend, step);
    let (body_forces, has_fire) = (&forces.body_forces, backend.host().scalars.has(Scalar::Flame));
    if body_forces.acts_on_smoke() || body_forces.confines(has_fire) {
        backend.add_body_forces(body_forces, step);
    }
    if let Some(disturbance) = Disturbance::of(step) {
        backend.disturb(&disturbance, step);
    }
    if let Some(guide) = &forces.guide_velocity {
        check_cancel(step.cancel)?;
        backend.follow_guide(guide, relaxed_share(step.frame.forces.guide_strength, step.seconds));
    }
    forces.drags().for_each(|(guide, drag)| backend.add_drag(drag, guide, step.seconds));
    Ok(())
}
