//! The flow that a puff's vorticity induces in the patches that do not hold it.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use glam::{DVec3, IVec3, Vec3};

use super::Emission;
use crate::grid::{Grid, Velocity};

/// A puff is cut into about this many blobs along each axis, of at least so many voxels.
const BLOBS: f64 = 4.0;
const NARROWEST: f64 = 3.0;

/// A part of a puff. Lengths are in voxels, from the low corner of the lattice's voxel (0, 0, 0).
pub struct VortexBlob {
    centre: DVec3,
    radius: f64,
    /// The vorticity times the volume.
    strength: DVec3,
}

impl VortexBlob {
    /// Those of an emission on `grid`, from the voxels that are `wanted`.
    pub fn of(emission: &Emission, grid: &Grid, wanted: impl Fn(IVec3) -> bool) -> Vec<Self> {
        let pieces = &emission.shape.pieces
            [..if emission.vorticity == Vec3::ZERO { 0 } else { emission.shape.pieces.len() }];
        let side = ((pieces.len() as f64).powf(f64::from(grid.dimension()).recip()) / BLOBS)
            .max(NARROWEST);
        let mut sums = BTreeMap::<_, (DVec3, f64)>::new();
        for (index, piece) in
            pieces.iter().enumerate().filter(|(_, piece)| wanted(piece.cell + grid.first))
        {
            let point = piece.centre().as_dvec3() + grid.first.as_dvec3() + 0.5;
            let size = f64::from(piece.size * emission.shape.weight(index) * emission.reach.depth);
            let sum = sums.entry((point / side).floor().as_ivec3().to_array()).or_default();
            *sum = (sum.0 + point * size, sum.1 + size);
        }
        let blob = |(moment, size): (DVec3, f64)| Self {
            centre: moment / size,
            radius: side / 2.0,
            strength: emission.vorticity.as_dvec3() * size,
        };
        sums.into_values().filter(|sum| sum.1 > 0.0).map(blob).collect()
    }

    /// The voxel that it is in.
    pub fn voxel(&self) -> IVec3 {
        self.centre.floor().as_ivec3()
    }

    /// Adds the flow of `blobs` by the law of Biot and Savart, on a `grid` whose cells are `scale`
    /// voxels wide.
    pub fn induce(blobs: &[&Self], grid: &Grid, scale: f64, velocity: &mut Velocity) {
        let (layout, dimension) = (velocity.layout(), grid.dimension());
        let sphere = if grid.planar { 2.0 * PI } else { 4.0 * PI };
        for (axis, faces) in
            velocity.0.iter_mut().enumerate().filter(|(axis, _)| *axis != 1 || !grid.planar)
        {
            faces.update(layout.face_counts(axis), |face, own| {
                let point = ((layout.cell(face) + grid.first).as_dvec3() + 0.5
                    - 0.5 * DVec3::AXES[axis])
                    * scale;
                let induced = |blob: &&Self| {
                    let offset = point - blob.centre;
                    let offset = if grid.planar { offset.with_y(0.0) } else { offset };
                    blob.strength.cross(offset)[axis]
                        / offset.length().max(blob.radius).powi(dimension)
                };
                own + (blobs.iter().map(induced).sum::<f64>() / (sphere * scale)) as f32
            });
        }
    }
}
