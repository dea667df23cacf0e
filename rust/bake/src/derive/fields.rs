//! The grids of one frame in memory, read from a cache and made ready for another.

use glam::Vec4;
use smokewalk_core::{Block, Scalar};
use smokewalk_vdb::{self as vdb, GridBuilder};

use super::sparse::{Leaf, PLACES, Sparse, leaf_block, voxel_at};
use crate::cache::SourceCache;
use crate::error::{Error, Result};
use crate::memory;
use crate::settings::Grids;
use crate::snapshot::{self, CUTOFF, Snapshot};

/// The free memory is looked at once for so many leaves, which take 32 MiB.
const LEAVES_PER_CHECK: usize = 4096;

#[derive(Default)]
pub(super) struct Fields {
    /// The scalar grids in the order of the files, four to a voxel.
    pub scalars: Vec<Sparse>,
    /// For these two, `w` is above 0 in the voxels that are stored.
    pub color: Sparse,
    pub velocity: Sparse,
}

/// Where [`Fields`] keeps a grid.
#[derive(Clone, Copy)]
enum Slot {
    Scalar { pack: usize, lane: usize },
    Color,
    Velocity,
}

fn slots(grids: Grids) -> impl Iterator<Item = (&'static str, Slot)> {
    let mut scalars = 0..;
    grids.contents().map(move |(name, scalar)| match scalar {
        None => (name, Slot::Velocity),
        Some(Scalar::Red) => (name, Slot::Color),
        Some(_) => {
            let index = scalars.next().unwrap_or_default();
            (name, Slot::Scalar { pack: index / 4, lane: index % 4 })
        }
    })
}

/// Refuses to go on unless there is memory for `leaves` more leaves. A failed allocation cannot be
/// caught.
pub(super) fn check_room(leaves: usize) -> Result<()> {
    let needed = (leaves * size_of::<Leaf>()) as u64;
    match memory::free_bytes(0) {
        Some(free) if free < needed => Err(Error::NoRoom(format!(
            "this frame needs about {} MiB more memory, and {} MiB are free. Free some, or bake \
             with a larger voxel",
            needed.div_ceil(1 << 20),
            free >> 20
        ))),
        _ => Ok(()),
    }
}

impl Fields {
    /// Reads `grids` of one of the source's frames.
    pub fn read(source: &SourceCache, index: usize, grids: Grids) -> Result<Self> {
        let number = source.number(index);
        let (bytes, _) = source.info.frame_bytes(number)?;
        // In a bake of 0.2.0, the frames before the first fire or colour lack its grid.
        let place = (source.info.grid(), &source.info.regions(number)?[..]);
        let completed = snapshot::with_grids(&bytes, grids, place, source.settings.precision)?;
        let (bytes, mut fields) = (completed.unwrap_or(bytes), Self::default());
        for (name, slot) in slots(grids) {
            let grid = match slot {
                Slot::Color => &mut fields.color,
                Slot::Velocity => &mut fields.velocity,
                Slot::Scalar { pack, .. } => {
                    fields.scalars.resize_with(pack + 1, Sparse::default);
                    &mut fields.scalars[pack]
                }
            };
            let (mut room, mut checked) = (Ok(()), grid.leaf_count() + LEAVES_PER_CHECK);
            source.info.read_grid((number, &bytes), name, |voxel, value| {
                if grid.leaf_count() == checked {
                    (room, checked) =
                        (check_room(2 * LEAVES_PER_CHECK), checked + LEAVES_PER_CHECK);
                }
                match slot {
                    _ if room.is_err() => {}
                    Slot::Scalar { lane, .. } => grid.voxel_mut(voxel)[lane] = value.x,
                    _ => *grid.voxel_mut(voxel) = value.extend(1.0),
                }
            })?;
            room?;
        }
        Ok(fields)
    }

    pub fn all(&self) -> impl Iterator<Item = &Sparse> {
        self.scalars.iter().chain([&self.color, &self.velocity])
    }

    /// The colour times the density, with the density as `w`. Colours mix in this form.
    /// `in_clear_air` is the weight of a colour that is stored where there is no smoke.
    pub fn premultiplied_color(&self, grids: Grids, in_clear_air: f32) -> Sparse {
        let none = Sparse::default();
        let smoke = self.scalars.first().filter(|_| grids.has(Grids::DENSITY)).unwrap_or(&none);
        let origins = Sparse::origins([&self.color]);
        Sparse::zip(&origins, [&self.color, smoke], |[color, smoke]| {
            color * smoke.x.max(in_clear_air)
        })
    }

    /// Takes its colour from one that is premultiplied.
    pub fn set_color(&mut self, mut premultiplied: Sparse) {
        premultiplied.update([], |own, []| match own.w > 0.0 {
            true => (own / own.w).clamp(Vec4::ZERO, Vec4::ONE),
            false => Vec4::ZERO,
        });
        self.color = premultiplied;
    }

    /// The sum of the magnitudes in the first scalar grid.
    pub fn amount(&self) -> f64 {
        let Some(grid) = self.scalars.first() else { return 0.0 };
        let voxels = Sparse::origins([grid]).into_iter().flat_map(|origin| grid.leaf(origin));
        voxels.map(|voxel| f64::from(voxel.x.abs())).sum()
    }

    /// Adds to the disjoint `regions` whatever they lack of the leaves that hold something.
    pub fn cover(&self, regions: &mut Vec<Block>, limits: Block) {
        for origin in Sparse::origins(self.all()) {
            let is_used = |grid: &Sparse| grid.leaf(origin).iter().any(|&it| it != Vec4::ZERO);
            if let Some(leaf) = leaf_block(origin).overlap(limits)
                && !regions.iter().any(|region| region.holds(leaf))
                && self.all().any(is_used)
            {
                add_region(regions, leaf);
            }
        }
    }

    /// Its `grids` as the source would store them, with the velocity times `speed`.
    pub fn snapshot(&self, source: &SourceCache, grids: Grids, speed: f32) -> Result<Snapshot> {
        let transform = snapshot::transform(source.info.grid())?;
        let precision = snapshot::stored(source.settings.precision);
        let build = |(name, slot)| {
            let vectors = |grid, scale: f32| {
                let stored = |it: Vec4| (it.w > 0.0).then(|| (scale * it.truncate()).to_array());
                gather(GridBuilder::new(name, transform, precision)?, grid, stored)
            };
            match slot {
                Slot::Color => vectors(&self.color, 1.0),
                Slot::Velocity => vectors(&self.velocity, speed),
                Slot::Scalar { pack, lane } => {
                    let stored = |it: Vec4| Some(it[lane]).filter(|&value| value != 0.0);
                    gather(
                        GridBuilder::new(name, transform, precision)?,
                        &self.scalars[pack],
                        stored,
                    )
                }
            }
        };
        Snapshot::of_grids(slots(grids).map(build).collect(), grids, self.amount() > 0.0)
    }
}

/// 0 for the scalars that are too faint to store.
pub(super) fn cut_off(scalars: Vec4) -> Vec4 {
    Vec4::select(scalars.abs().cmple(Vec4::splat(CUTOFF)), Vec4::ZERO, scalars)
}

/// Adds to the disjoint `regions` what they lack of `block`.
pub(super) fn add_region(regions: &mut Vec<Block>, block: Block) {
    let cut = |parts: Vec<Block>, &region| parts.iter().flat_map(|it| it.without(region)).collect();
    let lacking = regions.iter().fold(vec![block], cut);
    regions.extend(lacking);
}

/// Gives `builder` the voxels of `grid` that have a `stored` value.
fn gather<V: vdb::Value>(
    mut builder: GridBuilder<V>,
    grid: &Sparse,
    stored: impl Fn(Vec4) -> Option<V>,
) -> std::result::Result<vdb::Grid, vdb::Error> {
    for origin in Sparse::origins([grid]) {
        let (own, mut leaf) = (grid.leaf(origin), vdb::Leaf::new(origin.into()));
        for place in PLACES {
            if let Some(value) = stored(own[place]) {
                leaf.set(voxel_at(place).as_usizevec3().into(), value);
            }
        }
        builder.push(&leaf)?;
    }
    builder.finish()
}
