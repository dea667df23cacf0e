//! What the emitters give and the outflows take, on the device.

mod covers;

use glam::{IVec3, Vec3, Vec3A};
use smokewalk_core::Grid;
use smokewalk_core::emission::{Dose, EMPTYING_COVER, Footprint, Outflows};
use smokewalk_core::projection::Block;

use self::covers::{Covers, Shapes};
use super::Fields;
use crate::lattice::{Lattice, int4};
use crate::projection::Transform;
use crate::{Buffer, args};

#[derive(Default)]
pub struct Emitters {
    emitters: Shapes,
    outflows: Shapes,
}

impl Emitters {
    pub fn deposit(&mut self, fields: &Fields, doses: &[Dose], links: &Buffer, grid: &Grid) {
        self.emitters.begin_step();
        for dose in doses {
            // As on the CPU, these fields start with the first dose, wherever its emitter is.
            let fuel = (dose.fuel > 0.0).then(|| fields.fuel());
            let tint = (dose.tint != Vec3::ZERO).then(|| fields.tint());
            if dose.shape.pieces.is_empty() || dose.reach.depth <= 0.0 {
                continue;
            }
            let speeds = [dose.inherit_velocity, dose.normal_velocity];
            let covers = self.emitters.cover(fields, &dose.shape, dose.reach, speeds, links);
            fill(fields, dose, &covers, fuel, tint);
            if dose.swirl.is_some() || dose.velocity != Vec3A::ZERO || covers.speed != 0.0 {
                drive(fields, dose, &covers, links);
            }
            if dose.vorticity != Vec3::ZERO {
                spin(fields, covers.scale, dose.vorticity, grid);
            }
        }
    }

    /// Removes what is in the outflows, or has passed through them in the last `seconds`.
    pub fn clear(&mut self, fields: &Fields, outflows: &Outflows, links: &Buffer, seconds: f32) {
        let (gpu, count) = (&fields.lattice.gpu, fields.lattice.layout.len());
        self.outflows.begin_step();
        for (pieces, reach) in outflows.passes(seconds) {
            let shape = Footprint { pieces: pieces.clone(), weights: None, outward: None };
            let Covers { sums, scale, .. } =
                self.outflows.cover(fields, &shape, reach, [0.0; 2], links);
            for field in fields.matter() {
                let arguments = args![sums, field, count as i32, EMPTYING_COVER * scale];
                gpu.launch("clear_covered", count, arguments);
            }
        }
    }
}

fn fill(
    Fields { lattice, density, temperature, .. }: &Fields,
    dose: &Dose,
    &Covers { sums, bare, scale, is_weighted, .. }: &Covers,
    fuel: Option<&Buffer>,
    tint: Option<&[Buffer; 3]>,
) {
    let (Lattice { gpu, dims, .. }, cells) = (lattice, lattice.nodes(None));
    let limit = dose.limit.min(f32::MAX);
    if let Some(fuel) = fuel {
        let arguments =
            args![sums, bare, fuel, *dims, dose.fuel, dose.fuel_limit, scale, is_weighted];
        gpu.launch("deposit_fuel", cells, arguments);
    }
    if let Some([red, green, blue]) = tint {
        let tint = dose.tint.extend(0.0).to_array();
        let arguments =
            args![sums, density, red, green, blue, *dims, tint, dose.amount, limit, scale];
        gpu.launch("deposit_tint", cells, arguments);
    }
    let (smoke, seconds) =
        ([dose.amount, limit, dose.temperature, dose.heating], dose.reach.seconds);
    let arguments =
        args![sums, bare, density, temperature, *dims, smoke, seconds, scale, is_weighted];
    gpu.launch("deposit_cells", cells, arguments);
}

fn drive(Fields { lattice, velocity, .. }: &Fields, dose: &Dose, covers: &Covers, links: &Buffer) {
    let waves = dose.swirl.iter().flat_map(|swirl| swirl.waves);
    let waves = waves.map(|(vector, phase, amplitude)| {
        [vector.extend(phase), amplitude.extend(0.0)].map(|v| v.to_array())
    });
    let waves: Vec<_> = waves.collect();
    let (count, waves) = (waves.len() as i32, lattice.gpu.upload(&waves));
    for (axis, faces) in velocity.iter().enumerate() {
        let arguments = args![
            covers.sums,
            covers.bare,
            links,
            &waves,
            faces,
            lattice.dims,
            axis as i32,
            count,
            dose.velocity[axis],
            covers.speed,
            dose.grip,
            dose.reach.seconds,
            covers.scale,
            covers.is_weighted
        ];
        lattice.gpu.launch("deposit_faces", lattice.nodes(Some(axis)), arguments);
    }
}

/// Adds the flow that `vorticity` within the covered cells induces.
fn spin(
    Fields { lattice, velocity, wide: covers, scratch: [potential, ..], .. }: &Fields,
    scale: f32,
    vorticity: Vec3,
    grid: &Grid,
) {
    let (Lattice { gpu, dims, layout }, transform) =
        (lattice, Transform::new(lattice, grid.walls([false; 6])));
    gpu.launch("spin_charges", layout.len(), args![covers, potential, layout.len() as i32, scale]);
    let (spectrum, everywhere) =
        (gpu.zeros(transform.spectrum_length()), transform.host.everywhere());
    transform.solve(potential, Block::domain(*layout), everywhere, &spectrum);
    transform.evaluate(&spectrum, everywhere, potential);
    let reach = int4(IVec3::ONE.with_y(i32::from(!grid.planar)));
    for (axis, faces) in velocity.iter().enumerate() {
        let arguments =
            args![potential, faces, *dims, reach, vorticity.extend(0.0).to_array(), axis as i32];
        gpu.launch("spin_faces", lattice.nodes(Some(axis)), arguments);
    }
}
