//! Dissolving, cooling and burning, on the device.

use glam::Vec3;
use smokewalk_core::reaction::Burning;
use smokewalk_core::simulation::Step;

use super::fields::{Fields, Fire};
use crate::{Buffer, args};

pub fn fade(fields: &Fields, step: &Step) {
    let Fields { lattice, density, temperature, tint, .. } = fields;
    let ([smoke, heat], count) = (step.frame.reactions.remains(step.seconds), lattice.layout.len());
    let smokes = tint.get().into_iter().flatten().chain([density]).map(|field| (field, smoke));
    for (field, share) in smokes.chain([(temperature, heat)]).filter(|&(_, share)| share != 1.0) {
        lattice.gpu.launch("fade", count, args![field, count as i32, share]);
    }
}

/// `links` starts with the flags of the boundary's links.
pub fn burn(fields: &Fields, links: &Buffer, burning: Burning) {
    let Fields { lattice, density, temperature, .. } = fields;
    let Some(Fire { fuel, flame }) = fields.fire.get() else { return };
    let (gpu, count) = (&lattice.gpu, lattice.layout.len());
    let arguments =
        args![fuel, temperature, links, flame, lattice.dims, burning.ignition, burning.fuel];
    gpu.launch("ignite", lattice.nodes(None), arguments);
    let effects = [burning.fuel, burning.temperature, burning.smoke, 0.0];
    gpu.launch("burn", count, args![flame, fuel, temperature, density, count as i32, effects]);
    if burning.tint != Vec3::ZERO {
        for (tint, gain) in fields.tint().iter().zip(burning.tint.to_array()) {
            lattice.combine(count, (1.0, tint), (gain, flame));
        }
    }
}

/// Thins smoke or fuel where the air has swollen over `seconds`.
pub fn thin(fields: &Fields, field: &Buffer, seconds: f32) {
    if let Some((flame, swelling)) = fields.flames() {
        let (gpu, count) = (&fields.lattice.gpu, fields.lattice.layout.len());
        gpu.launch("thin", count, args![field, flame, count as i32, swelling * seconds]);
    }
}
