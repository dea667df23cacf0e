//! Confinement, turbulence, disturbance, force fields and guiding, on the device.

use std::sync::Arc;

use glam::{Vec3, Vec4};
use smokewalk_core::forces::{BodyForces, Disturbance, Drag, GuideVelocity, Wave};
use smokewalk_core::time_step::Step;
use smokewalk_core::{Fade, Guide, Scalar};

use super::{Fields, Walls};
use crate::lattice::{Lattice, List, int4, side_bits, upload_columns, volume};
use crate::uploads::{CachedList, Uploads};
use crate::{Buffer, Gpu, kernels};

/// What has been uploaded for the forces. Each part is kept while it stays the same.
#[derive(Default)]
pub struct Forces {
    waves: CachedList<[f32; 4]>,
    kicks: CachedList<[f32; 4]>,
    fields: CachedList<[f32; 4]>,
    /// Stand for the fuel and the flame while there is no fire.
    blanks: Option<[Buffer; 2]>,
    /// The targets, and room for the gaps before and after a blur.
    guides: Uploads<GuideVelocity, [Buffer; 3]>,
    drags: Uploads<Drag, [Held; 3]>,
}

/// The faces that a guide holds across one axis.
struct Held {
    places: List,
    holds: Buffer,
}

impl Forces {
    /// Leaves the impulses in the scratch fields.
    pub fn find_body_forces(
        &mut self,
        fields: &Fields,
        forces: &BodyForces,
        walls: &Walls,
        step: &Step,
    ) {
        let Fields { lattice, velocity: [u, v, w], scratch: [x, y, z, sizes], .. } = fields;
        let (Lattice { gpu, dims, .. }, fire) =
            (lattice, fields.get(Scalar::Fuel).zip(fields.get(Scalar::Flame)));
        let confines = forces.confines(fire.is_some());
        if confines {
            let has_walls = i32::from(step.boundaries.has_walls());
            kernels::MeasureCurl {
                u,
                v,
                w,
                walls: &walls.buffer,
                curl_x: x,
                curl_y: y,
                curl_z: z,
                sizes,
                dims: *dims,
                has_walls,
            }
            .launch(gpu, lattice.nodes(None));
        }
        let [fuel, flame] = match fire {
            Some((fuel, flame)) => [fuel, flame],
            None => self.blanks.get_or_insert_with(|| [gpu.zeros(1), gpu.zeros(1)]).each_ref(),
        };
        let (waves, rows) = packed(forces);
        let [a, b, c] = [confines, fire.is_some(), forces.waves.is_some()].map(i32::from);
        kernels::BodyForces {
            u,
            v,
            w,
            density: &fields[Scalar::Density],
            temperature: &fields[Scalar::Temperature],
            fuel,
            flame,
            sizes,
            waves: &self.waves.updated(gpu, waves).buffer,
            fields: &self.fields.updated(gpu, rows).buffer,
            out_x: x,
            out_y: y,
            out_z: z,
            dims: *dims,
            used: [a, b, c, forces.fields.len() as i32],
            confinement: forces.confinement,
            saturation: forces.saturation,
            flame_confinement: forces.flame_confinement,
            seconds: step.seconds,
            voxel_size: step.domain.grid.voxel_size,
        }
        .launch(gpu, lattice.nodes(None));
    }

    pub fn disturb(&mut self, fields: &Fields, kicks: &Disturbance, walls: &Walls, step: &Step) {
        let Fields { lattice, velocity, scratch: scratch @ [x, y, z, _], .. } = fields;
        let Lattice { gpu, dims, .. } = lattice;
        kernels::DisturbancePotential {
            density: &fields[Scalar::Density],
            walls: &walls.buffer,
            waves: &self.kicks.updated(gpu, packed_waves(&kicks.waves)).buffer,
            out_x: x,
            out_y: y,
            out_z: z,
            dims: *dims,
            reach: kicks.reach as i32,
            has_walls: i32::from(step.boundaries.has_walls()),
        }
        .launch(gpu, lattice.nodes(None));
        for (axis, faces) in velocity.iter().enumerate().filter(|&(axis, _)| dims[axis] > 1) {
            let (next, last) = (&scratch[(axis + 1) % 3], &scratch[(axis + 2) % 3]);
            kernels::DisturbanceCurl { next, last, faces, dims: *dims, axis: axis as i32 }
                .launch(gpu, lattice.nodes(None));
        }
    }

    /// Leaves the impulses in the scratch fields.
    pub fn find_guiding(
        &mut self,
        fields: &Fields,
        guide: &Arc<GuideVelocity>,
        walls: &Walls,
        share: f32,
    ) {
        let Fields { lattice, velocity: [u, v, w], scratch: [x, y, z, _], .. } = fields;
        let (Lattice { gpu, dims, .. }, nodes) = (lattice, volume(guide.counts));
        let [targets, gaps, blurred] = &*self.guides.of(guide, || {
            let targets: Vec<_> = guide.targets.iter().map(Vec4::to_array).collect();
            [gpu.upload(&targets), gpu.zeros(4 * nodes), gpu.zeros(4 * nodes)]
        });
        let (counts, place) = (int4(guide.counts), guide.first.extend(guide.pitch).to_array());
        kernels::GuideGaps {
            targets,
            u,
            v,
            w,
            walls: &walls.buffer,
            gaps,
            dims: *dims,
            counts,
            place,
        }
        .launch(gpu, nodes);
        for (axis, (from, to)) in (0i32..).zip([(gaps, blurred), (blurred, gaps), (gaps, blurred)])
        {
            kernels::GuideBlur { gaps: from, blurred: to, counts, axis }.launch(gpu, nodes);
        }
        let [low, high] = guide.cells.map(int4);
        kernels::GuideImpulses {
            gaps: blurred,
            out_x: x,
            out_y: y,
            out_z: z,
            dims: *dims,
            counts,
            low,
            high,
            place,
            share,
        }
        .launch(gpu, lattice.nodes(None));
    }

    pub fn add_drag(&mut self, fields: &Fields, drag: &Arc<Drag>, guide: &Guide, seconds: f32) {
        let gpu = &fields.lattice.gpu;
        let held = self.drags.of(drag, || drag.faces.each_ref().map(|faces| Held::new(gpu, faces)));
        for (Held { places, holds }, faces) in held.iter().zip(&fields.velocity) {
            kernels::DragFaces {
                places: &places.buffer,
                holds,
                faces,
                count: places.count as i32,
                drag_rate: guide.strength * seconds,
                factor: guide.velocity_factor,
            }
            .launch(gpu, places.count);
        }
    }
}

/// u += `weight` ρ + `lift` T, and stops the flow across the closed sides.
pub fn add_buoyancy(fields: &Fields, weight: Vec3, lift: Vec3, closed_sides: [bool; 6]) {
    let (Fields { lattice, velocity, .. }, closed) = (fields, side_bits(closed_sides));
    let [density, temperature] = [Scalar::Density, Scalar::Temperature].map(|own| &fields[own]);
    for (axis, faces) in velocity.iter().enumerate() {
        if weight[axis] != 0.0 || lift[axis] != 0.0 || closed >> (2 * axis) & 3 != 0 {
            kernels::Buoyancy {
                density,
                temperature,
                faces,
                dims: lattice.dims,
                axis: axis as i32,
                closed,
                weight: weight[axis],
                lift: lift[axis],
            }
            .launch(&lattice.gpu, lattice.nodes(Some(axis)));
        }
    }
}

impl Held {
    fn new(gpu: &Gpu, faces: &[(u32, f32, f32)]) -> Self {
        Self {
            places: List::of_cells(gpu, faces.iter().map(|&(face, ..)| face as usize)),
            holds: upload_columns(gpu, faces.iter().map(|&(_, hold, goal)| [hold, goal])),
        }
    }
}

/// Moves the cells' impulses from the scratch fields to the faces.
pub fn spread_impulses(fields: &Fields, walls: &Walls, closed_sides: [bool; 6]) {
    let (Fields { lattice, velocity, scratch, .. }, closed) = (fields, side_bits(closed_sides));
    for (axis, (faces, impulses)) in velocity.iter().zip(scratch).enumerate() {
        kernels::SpreadImpulses {
            impulses,
            walls: &walls.buffer,
            faces,
            dims: lattice.dims,
            axis: axis as i32,
            closed,
        }
        .launch(&lattice.gpu, lattice.nodes(Some(axis)));
    }
}

/// The waves and the fields, as `force_fields.slang` reads them.
fn packed(forces: &BodyForces) -> (Vec<[f32; 4]>, Vec<[f32; 4]>) {
    let mut waves: Vec<&Wave> = forces.waves.iter().flat_map(|waves| waves.iter()).collect();
    let mut rows = Vec::new();
    for field in &forces.fields {
        let own = &field.settings;
        let fade = |Fade { power, min, max }, drag| [power, min, max, drag];
        let choices = [own.kind as u8, own.shape as u8, own.falloff as u8, own.z_direction as u8];
        rows.extend([
            field.origin.extend(own.strength).to_array(),
            field.axis.extend(own.inflow).to_array(),
            choices.map(f32::from),
            fade(own.distance, field.linear),
            fade(own.radial, field.quadratic),
            [waves.len() as f32, 0.0, 0.0, 0.0],
        ]);
        waves.extend(field.waves.iter().flat_map(|waves| waves.iter()));
    }
    (packed_waves(waves), rows)
}

fn packed_waves<'a>(waves: impl IntoIterator<Item = &'a Wave>) -> Vec<[f32; 4]> {
    let pair = |wave: &Wave| [wave.vector.extend(wave.phase), wave.amplitude.extend(0.0)];
    waves.into_iter().flat_map(pair).map(Into::into).collect()
}
