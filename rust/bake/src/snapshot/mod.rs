//! A sparse copy of a simulation's fields, which is written while the simulation goes on.

mod color;
mod mask;
mod part;

use std::ops::Range;

use glam::{IVec3, Vec3};
use rayon::prelude::*;
use smokewalk_core::fields::Kind;
use smokewalk_core::{Block, Grid, Scalar, Simulation};
use smokewalk_vdb::{self as vdb, GridBuilder, Transform};

use self::mask::Mask;
pub(crate) use self::part::Part;
use self::part::Placement;
use crate::error::{Error, Result, invalid};
use crate::region::aligned;
use crate::settings::{Grids, Precision};

/// Fainter smoke, heat and flames are not stored: a thousandth of the least that Cycles renders.
pub(crate) const CUTOFF: f32 = 1e-6;

type Built = std::result::Result<vdb::Grid, vdb::Error>;

/// The grids of one frame, not yet compressed.
pub(crate) struct Snapshot {
    grids: Vec<vdb::Grid>,
    names: Grids,
    has_smoke: bool,
}

impl Snapshot {
    /// `time_scale` is the simulated seconds in one of the scene's, in which the velocity is stored. The
    /// [`scalars_of`] its names must have been fetched.
    pub fn of_simulation(
        simulation: &Simulation,
        names: Grids,
        precision: Precision,
        time_scale: f32,
    ) -> Result<Self> {
        let parts = simulation.patches().into_par_iter().map(|patch| {
            let velocity = move |x, y, z, out: &mut [Vec3]| {
                patch.velocity_row(x, y, z, out);
                out.iter_mut().for_each(|velocity| *velocity *= time_scale);
            };
            Part::new(patch.grid().block(), patch.owned(), patch.scalars(), velocity)
        });
        let parts: Vec<_> = parts.collect();
        // These two need not be among the scalars that have been fetched.
        let has_smoke =
            [Scalar::Density, Scalar::Flame].iter().any(|&own| simulation.peak(own) > CUTOFF);
        Self::of(simulation.grid(), &parts, names, precision).map(|own| Self { has_smoke, ..own })
    }

    /// The `parts` lie on the lattice of `grid`. Each grid of `names` is made, whether or not they
    /// have its field.
    pub fn of(
        grid: Grid,
        parts: &[Part<impl Fn(usize, usize, Range<usize>, &mut [Vec3]) + Sync>],
        names: Grids,
        precision: Precision,
    ) -> Result<Self> {
        let (transform, precision) = (transform(grid)?, stored(precision));
        let build = |(name, scalar): (&str, Option<Scalar>)| match scalar {
            None | Some(Scalar::Red) => {
                let mut grid = GridBuilder::new(name, transform, precision)?;
                parts.iter().try_for_each(|part| match scalar {
                    None => part.add_velocity(&mut grid),
                    Some(_) => part.add_color(&mut grid),
                })?;
                grid.finish()
            }
            Some(scalar) => {
                let mut grid = GridBuilder::new(name, transform, precision)?;
                parts.iter().try_for_each(|part| part.add_scalar(&mut grid, scalar))?;
                grid.finish()
            }
        };
        let has_smoke = parts.iter().any(|it| it.has(Scalar::Density) || it.has(Scalar::Flame));
        let grids = names.contents().collect::<Vec<_>>().into_par_iter().with_max_len(1).map(build);
        Self::of_grids(grids.collect(), names, has_smoke)
    }

    /// `grids` are those of `names`, in the order of the files.
    pub fn of_grids(grids: Vec<Built>, names: Grids, has_smoke: bool) -> Result<Self> {
        let grids: Vec<_> = (grids.into_iter().collect::<std::result::Result<_, _>>())
            .map_err(|cause| Error::Bake(cause.to_string()))?;
        match grids.iter().any(vdb::Grid::has_nan) {
            true => Err(smokewalk_core::Error::Unstable.into()),
            false => Ok(Self { grids, names, has_smoke }),
        }
    }

    pub fn grids(&self) -> &[vdb::Grid] {
        &self.grids
    }

    /// The size of the values, before they are compressed.
    pub fn bytes(&self) -> u64 {
        self.grids.iter().map(|grid| grid.value_bytes() as u64).sum()
    }

    pub fn names(&self) -> Grids {
        self.names
    }

    /// Whether there is smoke or flame anywhere, be it written or not.
    pub fn has_smoke(&self) -> bool {
        self.has_smoke
    }

    pub fn warning(&self) -> Option<String> {
        let text = "values above 65504 do not fit half precision and were stored as 65504: \
                    set precision to FULL";
        self.grids.iter().any(vdb::Grid::is_saturated).then(|| text.to_owned())
    }
}

/// The scalars that a snapshot of `names` reads. The velocity is stored near each one that has a grid.
pub(crate) fn scalars_of(names: Grids) -> impl Iterator<Item = Scalar> {
    Scalar::ALL.into_iter().filter(move |&scalar| match scalar.row().kind {
        Kind::Tint => names.has(Grids::COLOR),
        _ if scalar == Scalar::Density && names.has(Grids::COLOR) => true,
        _ => names.has(Grids::of(scalar)) || names.has(Grids::VELOCITY),
    })
}

/// A frame's `file` with those of `names` that come into use later, such as the flame, as a frame
/// without them would hold them. Gives nothing if it lacks none. `regions` are those that it was
/// simulated in.
pub(crate) fn with_grids(
    file: &[u8],
    names: Grids,
    (grid, regions): (Grid, &[Block]),
    precision: Precision,
) -> Result<Option<Vec<u8>>> {
    let (transform, precision) = (transform(grid)?, stored(precision));
    let complete = || {
        let lacking = names.without(Grids::named(vdb::grid_names(file)?).unwrap_or(names));
        let mut more = Vec::new();
        for (name, scalar) in lacking.without(Grids::of_scene([])).contents() {
            more.push(if scalar == Some(Scalar::Red) {
                white(file, regions, GridBuilder::new(name, transform, precision)?)?
            } else {
                GridBuilder::<f32>::new(name, transform, precision)?.finish()?
            });
        }
        let order = names.names();
        let place = |name: &str| order.iter().position(|&known| known == name);
        (!more.is_empty()).then(|| vdb::insert_grids(file, &more, place)).transpose()
    };
    complete().map_err(|cause| Error::Bake(cause.to_string()))
}

/// The colour of the smoke in `file`, if all of it is white.
fn white(file: &[u8], regions: &[Block], mut grid: GridBuilder<[f32; 3]>) -> Built {
    let with_margin = |&region: &Block| {
        let block = aligned(region.grown(color::MARGIN as i32));
        (Placement { block, owned: vec![region] }, Mask::empty(block.dims()))
    };
    let mut parts: Vec<_> = regions.iter().map(with_margin).collect();
    // The voxels come a leaf at a time, so the parts that it is in are looked up once for each.
    let (mut leaf, mut near) = (None, Vec::new());
    vdb::read(file, "density", |index, _| {
        let voxel = IVec3::from(index);
        let own = aligned(Block { low: voxel, high: voxel }).low;
        if leaf.replace(own) != Some(own) {
            near = (0..parts.len()).filter(|&i| parts[i].0.block.contains(own)).collect();
        }
        for &i in &near {
            let (Placement { block, .. }, smoke) = &mut parts[i];
            smoke.insert((voxel - block.low).to_array().map(|i| i as usize));
        }
    })?;
    for (placement, smoke) in parts {
        placement.gather_colors(&mut grid, smoke, |_| Vec3::ONE)?;
    }
    grid.finish()
}

pub(crate) fn stored(precision: Precision) -> vdb::Precision {
    match precision {
        Precision::Half => vdb::Precision::Half,
        Precision::Full => vdb::Precision::Full,
    }
}

/// Puts the centre of each VDB voxel on that of the voxel of the grid's lattice with the same index.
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

#[cfg(test)]
mod tests {
    use smokewalk_core::Scalars;

    use super::*;

    fn block(low: [i32; 3], high: [i32; 3]) -> Block {
        Block { low: low.into(), high: high.into() }
    }

    /// The file of a ball of smoke round the lattice's origin, from boxes and the parts they own.
    fn file(boxes: &[(Block, Vec<Block>)], names: Grids) -> Vec<u8> {
        let ball = |&(block, _): &(Block, _)| {
            let mut scalars = Scalars::new(block.dims());
            for cell in block.cells() {
                let voxel = (cell - block.low).to_array().map(|i| i as usize);
                let density = (7.5 - cell.as_vec3().length()).max(0.0);
                scalars.allocate(Scalar::Density).set(voxel, density);
            }
            scalars
        };
        let all: Vec<_> = boxes.iter().map(ball).collect();
        let parts = boxes.iter().zip(&all).map(|((block, owned), scalars)| {
            Part::new(*block, owned.clone(), scalars, move |x, y, z, out: &mut [Vec3]| {
                for (z, out) in z.zip(out) {
                    *out = block.low.as_vec3() + Vec3::new(x as f32, y as f32, z as f32);
                }
            })
        });
        let snapshot = Snapshot::of(grid(), &parts.collect::<Vec<_>>(), names, Precision::Full);
        vdb::encode(snapshot.unwrap().grids(), &[]).unwrap()
    }

    fn grid() -> Grid {
        Grid::fit(Vec3::ZERO, Vec3::ONE, 8).unwrap()
    }

    #[test]
    fn patches_that_overlap_give_the_file_of_one_box() {
        // A closed side cuts the smoke at z = 5.
        let whole = block([-16; 3], [16, 16, 5]);
        let owned = [
            block([-16; 3], [8, 16, 5]),
            block([8, -16, -16], [16, 0, 5]),
            block([8, 0, -16], [16, 16, 5]),
        ];
        let patches = [
            (block([-24, -16, -16], [16, 16, 5]), owned[..1].to_vec()),
            (block([0, -16, -24], [24, 16, 5]), owned[1..].to_vec()),
        ];
        let one = file(&[(whole, vec![whole])], Grids::ALL);
        assert!(file(&patches, Grids::ALL) == one);
        let mut count = 0;
        let check = |index: [i32; 3], value: &[f32]| {
            assert_eq!(value, index.map(|i| i as f32));
            count += 1;
        };
        vdb::read(&one, "velocity", check).unwrap();
        assert!(count > 4000);

        let plain = file(&patches, Grids::of_scene([]));
        let completed = with_grids(&plain, Grids::ALL, (grid(), &owned), Precision::Full);
        assert!(completed.unwrap().unwrap() == one);
    }
}
