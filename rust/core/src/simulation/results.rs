//! What can be read from a simulation between two frames.

use std::ops::Range;

use glam::{IVec3, Vec3, Vec3A};
use rayon::prelude::*;

use super::Simulation;
use super::patch::Patch;
use crate::fields::{Scalar, Scalars};
use crate::levels::spline_at;
use crate::{Block, Extent, Field, Grid};

/// One dense box of the finest voxels. Patches may overlap, and agree where they do.
#[derive(Clone, Copy)]
pub struct PatchView<'a>(&'a Patch, Block);

impl<'a> PatchView<'a> {
    /// Its voxels. The first one's index is a multiple of 8.
    pub fn grid(&self) -> Grid {
        self.0.domain.grid
    }

    /// The parts of it that count, as indices of the domain's lattice. No two patches own the same
    /// voxel, and each tile of 8³ voxels has one owner.
    pub fn owned(&self) -> Vec<Block> {
        self.0.site.owned.iter().filter_map(|owned| owned.overlap(self.1)).collect()
    }

    /// Its scalars. All patches have the same ones in use.
    pub fn scalars(&self) -> &'a Scalars {
        &self.0.backend.host().scalars
    }

    /// Like [`Simulation::velocity_row`], with indices that count from its first voxel.
    pub fn velocity_row(&self, x: usize, y: usize, z: Range<usize>, out: &mut [Vec3]) {
        let (velocity, solver) = (&self.0.backend.host().velocity, &self.0.solver);
        let (layout, half) = (velocity.layout(), self.grid().voxel_size / 2.0);
        let first = layout.voxel(layout.row(x, y)) + z.start;
        if !z.is_empty() && solver.at_centre(first).is_some() {
            let centres = (first..first + z.len()).filter_map(|voxel| solver.at_centre(voxel));
            return out.iter_mut().zip(centres).for_each(|(out, own)| *out = own * 2.0 * half);
        }
        let faces = |side: usize| {
            &velocity.0[side / 2].data[layout.face(layout.row(x, y), side)..][z.clone()]
        };
        let (u0, u1, v0, v1, w0, w1) = (faces(0), faces(1), faces(2), faces(3), faces(4), faces(5));
        for (i, out) in out[..z.len()].iter_mut().enumerate() {
            *out = Vec3::new(u0[i] + u1[i], v0[i] + v1[i], w0[i] + w1[i]) * half;
        }
    }
}

impl Simulation {
    /// The wall time that each part of the steps has taken since this was made or restored. The
    /// obstacles include moving the patches, and the forces include emission and burning.
    /// A device's work is counted where the host waits for it.
    pub fn phase_seconds(&self) -> [(&'static str, f64); 5] {
        self.watch.seconds()
    }

    /// The voxels.
    pub fn grid(&self) -> Grid {
        self.config.grid
    }

    /// The boxes of finest voxels, which hold all the smoke. A dense simulation has one.
    pub fn patches(&self) -> Vec<PatchView<'_>> {
        self.patches.fine().iter().map(|patch| PatchView(patch, self.config.bounds())).collect()
    }

    /// A scalar in any voxels of the lattice, with z fastest. It is 0 where nothing is simulated.
    pub fn read_scalar(&self, scalar: Scalar, block: Block) -> Vec<f32> {
        let mut values = vec![0.0; block.volume() as usize];
        for (patch, part) in self.parts_of(block) {
            let Some(field) = patch.backend.host().scalars.get(scalar) else { break };
            let rows = part.relative_to(patch.site.block.low).rows(field.layout);
            for (start, row) in part.layer(4, 1).cells().zip(rows) {
                values[block.offset_of(start)..][..row.len()].copy_from_slice(&field.data[row]);
            }
        }
        values
    }

    /// The velocity at the centres of any voxels, in metres a second and with z fastest. Where there
    /// are no fine voxels it comes from a coarser level, and beyond all levels it is the wind.
    pub fn read_velocity(&self, block: Block) -> Vec<Vec3> {
        let mut values = vec![Vec3::ZERO; block.volume() as usize];
        let starts: Vec<_> =
            if values.is_empty() { Vec::new() } else { block.layer(4, 1).cells().collect() };
        let rows = values.par_chunks_mut(block.dims()[2].max(1)).zip(starts);
        rows.for_each(|(out, start)| self.read_velocity_row(start, out));
        values
    }

    fn read_velocity_row(&self, start: IVec3, out: &mut [Vec3]) {
        let row = Block { low: start, high: start + IVec3::new(1, 1, out.len() as i32) };
        let mut coarse = vec![row];
        for (patch, part) in self.parts_of(row) {
            let [x, y, z] =
                (part.low - patch.site.block.low).to_array().map(|index| index as usize);
            PatchView(patch, part).velocity_row(
                x,
                y,
                z..z + part.dims()[2],
                &mut out[row.offset_of(part.low)..],
            );
            coarse = coarse.into_iter().flat_map(|rest| rest.without(part)).collect();
        }
        for voxel in coarse.into_iter().flat_map(Block::cells) {
            out[row.offset_of(voxel)] = self.coarse_velocity(voxel) * self.config.grid.voxel_size;
        }
    }

    /// In voxels a second, from the finest of the coarse patches that holds the voxel.
    fn coarse_velocity(&self, voxel: IVec3) -> Vec3 {
        if !self.config.finest_level().air.contains(voxel) {
            return Vec3::ZERO;
        }
        let found = self.patches[self.patches.fine().len()..].iter().find_map(|patch| {
            let (site, scale) = (&patch.site, patch.site.level.scale());
            let point = (voxel.as_dvec3() + 0.5) / f64::from(scale) - 0.5;
            let point =
                point.min(site.level.air.high.as_dvec3() - 0.51) - site.block.low.as_dvec3();
            let point = Vec3A::from(point.as_vec3());
            let point = if patch.domain.grid.planar { point.with_y(0.0) } else { point };
            let (layout, cell) = (patch.boundary().layout(), (point + 0.5).floor().as_ivec3());
            layout.contains(cell).then(|| (patch, point, layout.index(cell), scale))
        });
        let Some((patch, point, cell, scale)) = found else { return self.wind };
        let (velocity, clearance) =
            (&patch.backend.host().velocity, patch.obstacles.boundaries.clearance());
        if clearance.get(cell).is_some_and(|&clearance| clearance <= 1) {
            let corners = patch.boundary().weights_at(point);
            return corners.map(|(cell, weight)| velocity.at_centre(cell) * weight).sum::<Vec3>()
                * scale;
        }
        Vec3::from([0, 1, 2].map(|axis| spline_at(&velocity.0[axis], axis, point))) * scale
    }

    /// Each part of `block` that a fine patch owns.
    fn parts_of(&self, block: Block) -> impl Iterator<Item = (&Patch, Block)> {
        self.patches.fine().iter().flat_map(move |patch| {
            patch.site.owned.iter().filter_map(move |owned| Some((patch, owned.overlap(block)?)))
        })
    }

    /// The scalars that are in use in the box: smoke and heat, and from their first emission the others.
    /// A sparse simulation makes a dense copy for this, which lasts until the next frame.
    pub fn scalars(&self) -> &Scalars {
        let own = &self.patches[0].backend.host().scalars;
        if self.config.extent == Extent::Dense {
            return own;
        }
        self.assembled.get_or_init(|| {
            let mut scalars = Scalars::new(self.grid().dims);
            for scalar in own.present() {
                let field = scalars.allocate(scalar);
                for (patch, part) in self.parts_of(self.grid().block()) {
                    field.copy_block(
                        IVec3::ZERO,
                        (&patch.backend.host().scalars[scalar], patch.site.block.low),
                        part,
                    );
                }
            }
            scalars
        })
    }

    /// The smoke. It is exactly 0 in clear air and in solids.
    pub fn density(&self) -> &Field {
        &self.scalars()[Scalar::Density]
    }

    /// The temperature above ambient.
    pub fn temperature(&self) -> &Field {
        &self.scalars()[Scalar::Temperature]
    }

    /// The fuel that has not burnt, once there has been any.
    pub fn fuel(&self) -> Option<&Field> {
        self.scalars().get(Scalar::Fuel)
    }

    /// How fiercely the fuel burns, once there has been any. It is 1 where lit fuel is 1.
    pub fn flame(&self) -> Option<&Field> {
        self.scalars().get(Scalar::Flame)
    }

    /// The density times what the colour lacks of white, once any smoke has had another colour.
    pub fn tint(&self) -> Option<[&Field; 3]> {
        self.scalars().has(Scalar::Red).then(|| Scalar::TINTS.map(|tint| &self.scalars()[tint]))
    }

    /// The smoke's colour in each voxel, indexed x, y, z. Clear air is white.
    pub fn color(&self) -> Vec<Vec3> {
        let (scalars, grid @ Grid { dims: [_, ny, nz], .. }) = (self.scalars(), self.grid());
        (0..grid.voxels()).map(|i| scalars.color([i / nz / ny, i / nz % ny, i % nz])).collect()
    }

    /// Writes the velocity at the centres of the voxels `(x, y, z)`, in metres a second.
    pub fn velocity_row(&self, x: usize, y: usize, z: Range<usize>, out: &mut [Vec3]) {
        self.read_velocity_row(IVec3::new(x as i32, y as i32, z.start as i32), &mut out[..z.len()]);
    }
}
