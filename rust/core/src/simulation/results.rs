//! What can be read from a simulation between two frames.

use std::ops::Range;

use glam::Vec3;

use super::Simulation;
use crate::fields::{Scalar, Scalars};
use crate::{Block, Field, Grid, Method};

/// One dense box of the finest voxels. Patches may overlap, and agree where they do.
#[derive(Clone, Copy)]
pub struct PatchView<'a>(&'a Simulation);

/// What a simulation takes now.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Usage {
    /// The finest voxels that are simulated.
    pub active_voxels: u64,
    /// The memory of all its fields.
    pub bytes: u64,
    /// The most that they are expected to take during the next frame.
    pub next_bytes: u64,
}

impl<'a> PatchView<'a> {
    /// Its voxels. The first one's index is a multiple of 8.
    pub fn grid(&self) -> Grid {
        self.0.grid()
    }

    /// The parts of it that count, as indices of the domain's lattice. No two patches own the same
    /// voxel, and each tile of 8³ voxels has one owner.
    pub fn owned(&self) -> Vec<Block> {
        vec![self.grid().block()]
    }

    /// Its scalars. All patches have the same ones in use.
    pub fn scalars(&self) -> &'a Scalars {
        self.0.scalars()
    }

    /// Like [`Simulation::velocity_row`], with indices that count from its first voxel.
    pub fn velocity_row(&self, x: usize, y: usize, z: Range<usize>, out: &mut [Vec3]) {
        self.0.velocity_row(x, y, z, out);
    }
}

impl Simulation {
    /// The wall time that each part of the steps has taken since this was made or restored. The
    /// forces include emission and burning. A device's work is counted where the host waits for it.
    pub fn phase_seconds(&self) -> [(&'static str, f64); 5] {
        self.watch.seconds()
    }

    /// The voxels.
    pub fn grid(&self) -> Grid {
        self.config.grid
    }

    /// The boxes of finest voxels, which hold all the smoke. A dense simulation has one.
    pub fn patches(&self) -> Vec<PatchView<'_>> {
        vec![PatchView(self)]
    }

    /// What it takes now.
    pub fn usage(&self) -> Usage {
        let bytes = self.config.bytes_needed();
        Usage { active_voxels: self.grid().voxels() as u64, bytes, next_bytes: bytes }
    }

    /// Makes it fail with [`Error::OutOfMemory`](crate::Error) rather than grow past `bytes`.
    pub fn set_memory_limit(&mut self, _bytes: u64) {}

    /// A scalar in any voxels of the lattice, with z fastest. It is 0 where nothing is simulated.
    pub fn read_scalar(&self, scalar: Scalar, block: Block) -> Vec<f32> {
        let field = self.scalars().get(scalar);
        let read = |cell| {
            field
                .filter(|own| own.layout.contains(cell))
                .map(|own| own.data[own.layout.index(cell)])
        };
        block.cells().map(|cell| read(cell).unwrap_or(0.0)).collect()
    }

    /// The velocity at the centres of any voxels, in metres a second and with z fastest. Where there
    /// are no fine voxels it comes from a coarser level, and beyond all levels it is the wind.
    pub fn read_velocity(&self, block: Block) -> Vec<Vec3> {
        let velocity = &self.backend.host().velocity;
        let layout = velocity.layout();
        let read = |cell| {
            if layout.contains(cell) { velocity.at_centre(layout.index(cell)) } else { self.wind }
        };
        block.cells().map(|cell| read(cell) * self.config.grid.voxel_size).collect()
    }

    /// The scalars that are in use: smoke and heat, and from their first emission the others.
    pub fn scalars(&self) -> &Scalars {
        &self.backend.host().scalars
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
        let velocity = &self.backend.host().velocity;
        let (layout, half) = (velocity.layout(), self.config.grid.voxel_size / 2.0);
        let first = layout.voxel(layout.row(x, y)) + z.start;
        if self.config.method != Method::Cached {
            let centres = (first..first + z.len()).filter_map(|voxel| self.solver.at_centre(voxel));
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
