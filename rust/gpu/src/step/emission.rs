//! What the emitters give, on the device.

use std::sync::Arc;

use glam::{IVec3, Vec3, Vec3A};
use smokewalk_core::Grid;
use smokewalk_core::emission::{Dose, Piece};
use smokewalk_core::projection::transform::Block;

use super::Fields;
use crate::lattice::{Lattice, int4, upload_columns};
use crate::projection::Transform;
use crate::{Buffer, args};

/// Covers are summed in fixed point. No cell's is expected above this, or above the emitter's whole
/// size, and that much is given [`UNIT`], which leaves room for eight times more.
const MOST_COVER: f32 = 256.0;
const UNIT: f32 = (1 << 28) as f32;

/// Uploads each emitter's pieces, and keeps them while they stay the same.
#[derive(Default)]
pub struct Emitters(Vec<Shape>);

struct Shape {
    source: Arc<[Piece]>,
    pieces: Buffer,
    size: f32,
    top_speed: f32,
}

impl Shape {
    fn new(lattice: &Lattice, source: &Arc<[Piece]>) -> Self {
        let rows = source.iter().map(|piece| {
            let [offset, velocity, normal] =
                [piece.offset, piece.velocity, piece.normal].map(|v| v.extend(0.0));
            [piece.cell.as_vec3().extend(piece.size), offset, velocity, normal]
                .map(|v| v.to_array())
        });
        Self {
            source: source.clone(),
            pieces: upload_columns(&lattice.gpu, rows),
            size: source.iter().map(|piece| piece.size).sum(),
            top_speed: source
                .iter()
                .map(|piece| piece.velocity.abs().max_element())
                .fold(1e-6, f32::max),
        }
    }
}

impl Emitters {
    pub fn deposit(&mut self, fields: &Fields, doses: &[Dose], links: &Buffer, grid: &Grid) {
        let mut old = std::mem::take(&mut self.0);
        for dose in doses.iter().filter(|dose| !dose.pieces.is_empty() && dose.depth > 0.0) {
            let kept = old.iter().position(|shape| Arc::ptr_eq(&shape.source, &dose.pieces));
            let shape = kept.map_or_else(
                || Shape::new(&fields.lattice, &dose.pieces),
                |at| old.swap_remove(at),
            );
            deposit(fields, dose, &shape, links, grid);
            self.0.push(shape);
        }
    }
}

fn deposit(fields: &Fields, dose: &Dose, shape: &Shape, links: &Buffer, grid: &Grid) {
    let Fields {
        lattice, velocity: velocity @ [u, v, w], density, temperature, wide: covers, ..
    } = fields;
    let (Lattice { gpu, dims, .. }, count) = (lattice, dose.pieces.len());
    let scale = UNIT / (shape.size * dose.depth).clamp(1e-25, MOST_COVER);
    gpu.clear(covers);
    let arguments = args![
        &shape.pieces,
        u,
        v,
        w,
        links,
        covers,
        *dims,
        count as i32,
        dose.depth,
        dose.seconds,
        scale,
        shape.top_speed.recip()
    ];
    gpu.launch("cover", count, arguments);

    let smoke = [dose.amount, dose.limit.min(f32::MAX), dose.temperature, dose.heating];
    gpu.launch(
        "deposit_cells",
        lattice.nodes(None),
        args![covers, density, temperature, *dims, smoke, dose.seconds, scale],
    );

    let inherited = dose.inherit_velocity * shape.top_speed;
    if dose.swirl.is_some() || dose.velocity != Vec3A::ZERO || inherited != 0.0 {
        let waves = dose.swirl.iter().flat_map(|swirl| swirl.waves);
        let waves = waves.map(|(vector, phase, amplitude)| {
            [vector.extend(phase), amplitude.extend(0.0)].map(|v| v.to_array())
        });
        let waves: Vec<_> = waves.collect();
        let (count, waves) = (waves.len() as i32, gpu.upload(&waves));
        for (axis, faces) in velocity.iter().enumerate() {
            let arguments = args![
                covers,
                links,
                &waves,
                faces,
                *dims,
                axis as i32,
                count,
                dose.velocity[axis],
                inherited,
                dose.grip,
                dose.seconds,
                scale
            ];
            gpu.launch("deposit_faces", lattice.nodes(Some(axis)), arguments);
        }
    }
    if dose.vorticity != Vec3::ZERO {
        spin(fields, scale, dose.vorticity, grid);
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
    transform.solve(
        potential,
        Block { low: IVec3::ZERO, high: layout.size() },
        everywhere,
        &spectrum,
    );
    transform.evaluate(&spectrum, everywhere, potential);
    let reach = int4(IVec3::ONE.with_y(i32::from(!grid.planar)));
    for (axis, faces) in velocity.iter().enumerate() {
        let arguments =
            args![potential, faces, *dims, reach, vorticity.extend(0.0).to_array(), axis as i32];
        gpu.launch("spin_faces", lattice.nodes(Some(axis)), arguments);
    }
}
