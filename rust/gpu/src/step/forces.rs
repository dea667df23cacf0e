//! Confinement, turbulence, force fields and guiding, on the device.

use std::sync::Arc;

use glam::Vec4;
use smokewalk_core::Fade;
use smokewalk_core::forces::{Grip, Lead, Pushers, Stirring, Wave, share_closed};
use smokewalk_core::simulation::Step;

use super::Fields;
use crate::lattice::{Kept, Lattice, List, int4, side_bits, upload_columns, volume};
use crate::walls::Walls;
use crate::{Buffer, Gpu, args};

/// What has been uploaded for the forces. Each part is kept while it stays the same.
#[derive(Default)]
pub struct Pushing {
    waves: Kept<[f32; 4]>,
    fields: Kept<[f32; 4]>,
    /// Stand for the fuel and the flame while there is no fire.
    blanks: Option<[Buffer; 2]>,
    /// The targets, and room for the gaps before and after a blur.
    lead: Option<(Arc<Lead>, [Buffer; 3])>,
    grips: Vec<(Arc<Grip>, [Held; 3])>,
}

/// The faces that a guide holds across one axis.
struct Held {
    places: List,
    holds: Buffer,
}

impl Pushing {
    pub fn push(&mut self, fields: &Fields, pushers: &Pushers, walls: &Walls, step: &Step) {
        let stirring = &pushers.stirring;
        if stirring.acts_on_smoke() || stirring.confines(fields.fire.get().is_some()) {
            self.stir(fields, stirring, walls, step);
            spread(fields, walls, step);
        }
        match &pushers.lead {
            Some(lead) => {
                self.nudge(fields, lead, walls, step);
                spread(fields, walls, step);
            }
            None => self.lead = None,
        }
        self.drag(fields, pushers, step.seconds);
    }

    /// Leaves the impulses in the scratch fields.
    fn stir(&mut self, fields: &Fields, stirring: &Stirring, walls: &Walls, step: &Step) {
        let Fields { lattice, velocity: [u, v, w], scratch: [x, y, z, sizes], .. } = fields;
        let (Lattice { gpu, dims, .. }, fire) = (lattice, fields.fire.get());
        let confines = stirring.confines(fire.is_some());
        if confines {
            let has_walls = i32::from(!step.passage.clearance.is_empty());
            let arguments = args![u, v, w, &walls.buffer, x, y, z, sizes, *dims, has_walls];
            gpu.launch("measure_spin", lattice.nodes(None), arguments);
        }
        let [fuel, flame] = match fire {
            Some(fire) => [&fire.fuel, &fire.flame],
            None => self.blanks.get_or_insert_with(|| [gpu.zeros(1), gpu.zeros(1)]).each_ref(),
        };
        let (waves, rows) = packed(stirring);
        let [a, b, c] = [confines, fire.is_some(), stirring.waves.is_some()].map(i32::from);
        let arguments = args![
            u,
            v,
            w,
            &fields.density,
            &fields.temperature,
            fuel,
            flame,
            sizes,
            &self.waves.holding(gpu, waves).buffer,
            &self.fields.holding(gpu, rows).buffer,
            x,
            y,
            z,
            *dims,
            [a, b, c, stirring.fields.len() as i32],
            stirring.confinement,
            stirring.flame_confinement,
            step.seconds,
            step.config.grid.voxel_size
        ];
        gpu.launch("stir", lattice.nodes(None), arguments);
    }

    /// Leaves the impulses in the scratch fields.
    fn nudge(&mut self, fields: &Fields, lead: &Arc<Lead>, walls: &Walls, step: &Step) {
        let Fields { lattice, velocity: [u, v, w], scratch: [x, y, z, _], .. } = fields;
        let (Lattice { gpu, dims, .. }, nodes) = (lattice, volume(lead.counts));
        self.lead.take_if(|(old, _)| !Arc::ptr_eq(old, lead));
        let (_, [targets, gaps, blurred]) = &*self.lead.get_or_insert_with(|| {
            let targets: Vec<_> = lead.targets.iter().map(Vec4::to_array).collect();
            (lead.clone(), [gpu.upload(&targets), gpu.zeros(4 * nodes), gpu.zeros(4 * nodes)])
        });
        let (counts, place) = (int4(lead.counts), lead.first.extend(lead.pitch).to_array());
        let arguments = args![targets, u, v, w, &walls.buffer, gaps, *dims, counts, place];
        gpu.launch("lead_gaps", nodes, arguments);
        for (axis, (from, to)) in (0i32..).zip([(gaps, blurred), (blurred, gaps), (gaps, blurred)])
        {
            gpu.launch("lead_blur", nodes, args![from, to, counts, axis]);
        }
        let share = share_closed(step.frame.forces.guide_strength, step.seconds);
        let [low, high] = lead.cells.map(int4);
        let arguments = args![blurred, x, y, z, *dims, counts, low, high, place, share];
        gpu.launch("lead_impulses", lattice.nodes(None), arguments);
    }

    fn drag(&mut self, fields: &Fields, pushers: &Pushers, seconds: f32) {
        let (gpu, mut old) = (&fields.lattice.gpu, std::mem::take(&mut self.grips));
        for (guide, grip) in pushers.grips() {
            let held = match old.iter().position(|(old, _)| Arc::ptr_eq(old, grip)) {
                Some(at) => old.swap_remove(at).1,
                None => grip.faces.each_ref().map(|faces| Held::new(gpu, faces)),
            };
            for (Held { places, holds }, faces) in held.iter().zip(&fields.velocity) {
                let (grip, factor) = (guide.strength * seconds, guide.velocity_factor);
                let arguments =
                    args![&places.buffer, holds, faces, places.count as i32, grip, factor];
                gpu.launch("drag_faces", places.count, arguments);
            }
            self.grips.push((grip.clone(), held));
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
fn spread(Fields { lattice, velocity, scratch, .. }: &Fields, walls: &Walls, step: &Step) {
    let closed = side_bits(step.config.closed_sides);
    for (axis, (faces, impulses)) in velocity.iter().zip(scratch).enumerate() {
        let arguments = args![impulses, &walls.buffer, faces, lattice.dims, axis as i32, closed];
        lattice.gpu.launch("spread_impulses", lattice.nodes(Some(axis)), arguments);
    }
}

/// The waves and the fields, as `force_fields.slang` reads them.
fn packed(stirring: &Stirring) -> (Vec<[f32; 4]>, Vec<[f32; 4]>) {
    let mut waves: Vec<&Wave> = stirring.waves.iter().flat_map(|waves| waves.iter()).collect();
    let mut rows = Vec::new();
    for field in &stirring.fields {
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
    let pair = |wave: &Wave| [wave.vector.extend(wave.phase), wave.amplitude.extend(0.0)];
    (waves.into_iter().flat_map(pair).map(Into::into).collect(), rows)
}
