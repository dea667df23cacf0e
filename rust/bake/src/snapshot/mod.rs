//! A sparse copy of a simulation's fields, which is written while the simulation goes on.

mod mask;

use std::ops::Range;

use glam::Vec3;
use smokewalk_core::{Field, Grid, Simulation};
use smokewalk_vdb::{self as vdb, GridBuilder, LEAF_SIDE, Leaf, Transform};

use self::mask::Mask;
use crate::error::{Error, Result, invalid};
use crate::settings::Precision;

/// Fainter smoke and heat are not stored. This is a thousandth of the least that Cycles renders.
const CUTOFF: f32 = 1e-6;
/// How many voxels beyond the smoke the velocity is stored, since motion blur reads it there.
const VELOCITY_MARGIN: usize = 3;

/// The grids of one frame, not yet compressed.
pub(crate) struct Snapshot([vdb::Grid; 3]);

impl Snapshot {
    pub fn take(simulation: &Simulation, precision: Precision) -> Result<Self> {
        let grid = simulation.grid();
        let transform = transform(grid)?;
        let precision = match precision {
            Precision::Half => vdb::Precision::Half,
            Precision::Full => vdb::Precision::Full,
        };
        let mask = |field: &Field| Mask::above(grid.dims, CUTOFF, |x, y| field.row(x, y));
        let (smoke, heat) = (mask(simulation.density()), mask(simulation.temperature()));

        let scalar = |name, field: &Field, mask: &Mask| {
            let builder = GridBuilder::new(name, transform, precision)?;
            gather(builder, mask, |x, y, z, out| out.copy_from_slice(&field.row(x, y)[z]))
        };
        let velocity = || {
            let builder = GridBuilder::new("velocity", transform, precision)?;
            let mut row = vec![Vec3::ZERO; grid.dims[2]];
            gather(builder, &smoke.union(&heat).grown(VELOCITY_MARGIN), |x, y, z, out| {
                simulation.velocity_row(x, y, z, &mut row[..out.len()]);
                out.iter_mut().zip(&row).for_each(|(out, velocity)| *out = velocity.to_array());
            })
        };
        let (velocity, (density, temperature)) = rayon::join(velocity, || {
            rayon::join(
                || scalar("density", simulation.density(), &smoke),
                || scalar("temperature", simulation.temperature(), &heat),
            )
        });
        let grids = (|| Ok([density?, temperature?, velocity?]))();
        let grids: [vdb::Grid; 3] =
            grids.map_err(|cause: vdb::Error| Error::Bake(cause.to_string()))?;
        match grids.iter().any(vdb::Grid::has_nan) {
            true => Err(smokewalk_core::Error::Unstable.into()),
            false => Ok(Self(grids)),
        }
    }

    pub fn grids(&self) -> &[vdb::Grid] {
        &self.0
    }

    pub fn warning(&self) -> Option<String> {
        let text = "values above 65504 do not fit half precision and were stored as 65504: \
                    set precision to FULL";
        self.0.iter().any(vdb::Grid::is_saturated).then(|| text.to_owned())
    }
}

/// Puts the centre of each VDB voxel on the centre of the grid's voxel with the same index.
pub(crate) fn transform(grid: Grid) -> Result<Transform> {
    let voxel_size = f64::from(grid.voxel_size);
    if voxel_size < Transform::MIN_VOXEL_SIZE {
        return Err(invalid!(
            "the voxels measure {:e} m, and OpenVDB needs at least {:e} m. Enlarge the domain or \
             lower the resolution",
            grid.voxel_size,
            Transform::MIN_VOXEL_SIZE
        ));
    }
    let translation = (grid.origin.as_dvec3() + voxel_size / 2.0).to_array();
    Ok(Transform { voxel_size, translation })
}

/// Fills a grid with the voxels of `mask`, which `read(x, y, z, out)` fetches a run at a time.
///
/// It goes through whole columns of leaves, so that the fields are read in the order of memory.
fn gather<V: vdb::Value + Default>(
    mut builder: GridBuilder<V>,
    mask: &Mask,
    mut read: impl FnMut(usize, usize, Range<usize>, &mut [V]),
) -> std::result::Result<vdb::Grid, vdb::Error> {
    let [nx, ny, nz] = mask.dims();
    let mut column = vec![Leaf::new([0; 3]); nz.div_ceil(LEAF_SIDE)];
    let mut values = vec![V::default(); column.len() * LEAF_SIDE];
    let pairs = |xs: Range<usize>, ys: Range<usize>, step| {
        xs.step_by(step).flat_map(move |x| ys.clone().step_by(step).map(move |y| (x, y)))
    };
    for (x0, y0) in pairs(0..nx, 0..ny, LEAF_SIDE) {
        for (x, y) in pairs(x0..nx.min(x0 + LEAF_SIDE), y0..ny.min(y0 + LEAF_SIDE), 1) {
            let Some(leaves) = mask.span(x, y) else { continue };
            let z = leaves.start * LEAF_SIDE..nz.min(leaves.end * LEAF_SIDE);
            read(x, y, z.clone(), &mut values[z]);
            let row = (x - x0) * LEAF_SIDE + y - y0;
            for i in leaves {
                column[i].active[row] = mask.row(x, y)[i];
                column[i].values[row * LEAF_SIDE..][..LEAF_SIDE]
                    .copy_from_slice(&values[i * LEAF_SIDE..][..LEAF_SIDE]);
            }
        }
        for (i, leaf) in column.iter_mut().enumerate().filter(|(_, leaf)| leaf.active != [0; _]) {
            leaf.origin = [x0, y0, i * LEAF_SIDE].map(|index| index as i32);
            builder.push(leaf)?;
            leaf.active.fill(0);
        }
    }
    builder.finish()
}
