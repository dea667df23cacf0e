//! The voxels that one dense box of a simulation gives to a frame's grids.

use std::ops::Range;

use glam::{IVec3, Vec3};
use smokewalk_core::fields::Kind;
use smokewalk_core::{Block, Scalar, Scalars, VELOCITY_MARGIN};
use smokewalk_vdb::{self as vdb, GridBuilder, LEAF_SIDE, Leaf};

use super::mask::Mask;
use super::{CUTOFF, color};

type Added = Result<(), vdb::Error>;

/// A dense box of voxels, whose first index is a multiple of a leaf's side.
pub(crate) struct Part<'a, V> {
    placement: Placement,
    scalars: &'a Scalars,
    velocity: V,
    /// For each scalar that has a grid of its own, the voxels that have enough of it to store.
    masks: [Option<Mask>; Scalar::ALL.len()],
}

/// Where a box lies on the lattice, and which of its voxels are its own to store.
pub(super) struct Placement {
    pub block: Block,
    pub owned: Vec<Block>,
}

impl<'a, V: Fn(usize, usize, Range<usize>, &mut [Vec3])> Part<'a, V> {
    /// `velocity(x, y, z, out)` writes it for a run of voxels, which count from the block's first.
    /// No leaf may have owned voxels in two parts.
    pub fn new(block: Block, owned: Vec<Block>, scalars: &'a Scalars, velocity: V) -> Self {
        let masks = Scalar::ALL.map(|scalar| {
            let is_stored = scalar.row().output.is_some() && scalar.row().kind != Kind::Tint;
            let field = scalars.get(scalar).filter(|_| is_stored)?;
            Some(Mask::above(block.dims(), CUTOFF, |start, out| field.read_row(start, out)))
        });
        Self { placement: Placement { block, owned }, scalars, velocity, masks }
    }

    pub(super) fn has(&self, scalar: Scalar) -> bool {
        self.masks[scalar as usize].as_ref().is_some_and(|mask| !mask.is_empty())
    }

    pub(super) fn add_scalar(&self, grid: &mut GridBuilder<f32>, scalar: Scalar) -> Added {
        let Some(mask) = self.masks[scalar as usize].clone() else { return Ok(()) };
        self.placement.gather(grid, mask, |x, y, z, out| {
            self.scalars[scalar].read_row([x, y, z.start], out);
        })
    }

    pub(super) fn add_velocity(&self, grid: &mut GridBuilder<[f32; 3]>) -> Added {
        let dims = self.placement.block.dims();
        let seen = self.masks.iter().flatten().fold(Mask::empty(dims), |all, more| all.union(more));
        let mut row = vec![Vec3::ZERO; dims[2]];
        self.placement.gather(grid, seen.grown(VELOCITY_MARGIN), |x, y, z, out| {
            (self.velocity)(x, y, z, &mut row[..out.len()]);
            out.iter_mut().zip(&row).for_each(|(out, own)| *out = own.to_array());
        })
    }

    pub(super) fn add_color(&self, grid: &mut GridBuilder<[f32; 3]>) -> Added {
        let Some(smoke) = self.masks[Scalar::Density as usize].clone() else { return Ok(()) };
        let (dims, is_tinted) = (smoke.dims(), self.scalars.has(Scalar::Red));
        self.placement.gather_colors(grid, smoke, |voxel| {
            if is_tinted { color::at(self.scalars, dims, voxel) } else { Vec3::ONE }
        })
    }
}

impl Placement {
    /// White smoke has its colour stored too, since a renderer takes an empty grid for black.
    pub fn gather_colors(
        &self,
        grid: &mut GridBuilder<[f32; 3]>,
        smoke: Mask,
        color_at: impl Fn([usize; 3]) -> Vec3,
    ) -> Added {
        let mask = smoke.grown(color::MARGIN);
        self.gather(grid, mask.clone(), |x, y, z, out| {
            for (out, z) in out.iter_mut().zip(z).filter(|(_, z)| mask.has(x, y, *z)) {
                *out = color_at([x, y, z]).to_array();
            }
        })
    }

    /// Adds the owned voxels of `mask`, which `read(x, y, z, out)` fetches a run at a time.
    ///
    /// It goes through whole columns of leaves, so that the fields are read in the order of memory.
    fn gather<V: vdb::Value + Default>(
        &self,
        grid: &mut GridBuilder<V>,
        mut mask: Mask,
        mut read: impl FnMut(usize, usize, Range<usize>, &mut [V]),
    ) -> Added {
        if self.owned != [self.block] {
            let owned = self.owned.iter().filter_map(|owned| owned.overlap(self.block));
            mask = mask.within(owned.map(|owned| owned.relative_to(self.block.low)));
        }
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
            for (i, leaf) in column.iter_mut().enumerate().filter(|(_, leaf)| leaf.active != [0; _])
            {
                let origin = IVec3::from([x0, y0, i * LEAF_SIDE].map(|index| index as i32));
                leaf.origin = (self.block.low + origin).into();
                grid.push(leaf)?;
                leaf.active.fill(0);
            }
        }
        Ok(())
    }
}
