//! A sparse copy of a simulation's fields, which is written while the simulation goes on.

mod color;
mod mask;

use std::ops::Range;

use glam::Vec3;
use rayon::prelude::*;
use smokewalk_core::{Field, Grid, Simulation};
use smokewalk_vdb::{self as vdb, GridBuilder, LEAF_SIDE, Leaf, Transform};

use self::color::Colors;
use self::mask::Mask;
use crate::error::{Error, Result, invalid};
use crate::settings::Precision;

/// Fainter smoke, heat and flames are not stored: a thousandth of the least that Cycles renders.
const CUTOFF: f32 = 1e-6;
/// How many voxels beyond the smoke the velocity is stored, since motion blur reads it there.
const VELOCITY_MARGIN: usize = 3;

type Built = std::result::Result<vdb::Grid, vdb::Error>;

/// The fields on the voxels that a frame stores.
pub(crate) struct Matter<'a> {
    pub density: &'a Field,
    pub temperature: &'a Field,
    pub flame: Option<&'a Field>,
    pub tint: Option<&'a [Field; 3]>,
}

/// The grids of one frame, not yet compressed.
pub(crate) struct Snapshot(Vec<vdb::Grid>);

impl Snapshot {
    /// `time_scale` is the simulated seconds in one of the scene's, in which the velocity is stored.
    pub fn of_simulation(
        simulation: &Simulation,
        precision: Precision,
        time_scale: f32,
    ) -> Result<Self> {
        let matter = Matter {
            density: simulation.density(),
            temperature: simulation.temperature(),
            flame: simulation.flame(),
            tint: simulation.tint(),
        };
        let velocity = |x, y, z, out: &mut [Vec3]| {
            simulation.velocity_row(x, y, z, out);
            out.iter_mut().for_each(|velocity| *velocity *= time_scale);
        };
        Self::of(simulation.grid(), &matter, velocity, precision)
    }

    /// `velocity(x, y, z, out)` writes it for a run of voxels.
    pub fn of(
        grid: Grid,
        matter: &Matter,
        velocity: impl Fn(usize, usize, Range<usize>, &mut [Vec3]) + Sync,
        precision: Precision,
    ) -> Result<Self> {
        let transform = transform(grid)?;
        let precision = match precision {
            Precision::Half => vdb::Precision::Half,
            Precision::Full => vdb::Precision::Full,
        };
        let mask = |field: &Field| Mask::above(grid.dims, CUTOFF, |x, y| field.row(x, y));
        let ((smoke, heat), flames) =
            ((mask(matter.density), mask(matter.temperature)), matter.flame.map(mask));

        let scalar = |name, field: &Field, mask: &Mask| {
            let builder = GridBuilder::new(name, transform, precision)?;
            gather(builder, mask, |x, y, z, out| out.copy_from_slice(&field.row(x, y)[z]))
        };
        let moving = || {
            let builder = GridBuilder::new("velocity", transform, precision)?;
            let seen = flames.iter().fold(smoke.union(&heat), |seen, more| seen.union(more));
            let mut row = vec![Vec3::ZERO; grid.dims[2]];
            gather(builder, &seen.grown(VELOCITY_MARGIN), |x, y, z, out| {
                velocity(x, y, z, &mut row[..out.len()]);
                out.iter_mut().zip(&row).for_each(|(out, own)| *out = own.to_array());
            })
        };
        let color = |tint| {
            let builder = GridBuilder::new("color", transform, precision)?;
            let (colors, layout) = (Colors::new(matter.density, tint), matter.density.layout);
            let mask = smoke.clone().grown(color::MARGIN);
            gather(builder, &mask, |x, y, z, out| {
                for (out, z) in out.iter_mut().zip(z).filter(|(_, z)| mask.has(x, y, *z)) {
                    *out = colors.at(layout.row(x, y) + z).to_array();
                }
            })
        };
        let jobs: [&(dyn Fn() -> Option<Built> + Sync); 5] = [
            &|| Some(scalar("density", matter.density, &smoke)),
            &|| Some(scalar("temperature", matter.temperature, &heat)),
            &|| Some(moving()),
            &|| Some(scalar("flame", matter.flame?, flames.as_ref()?)),
            &|| matter.tint.map(color),
        ];
        let grids = jobs.par_iter().with_max_len(1).filter_map(|job| job());
        let grids: Vec<_> = (grids.collect::<std::result::Result<_, _>>())
            .map_err(|cause| Error::Bake(cause.to_string()))?;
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
) -> Built {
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
