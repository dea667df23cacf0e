//! Dense arrays of any box of voxels, for callers that read smoke back.

use glam::{IVec3, Vec3};
use smokewalk_core::fields::Kind;
use smokewalk_core::{Block, Grid, Scalar, Simulation};

use crate::error::{Error, Result, invalid, unknown};
use crate::{Space, memory};

/// Asking the system what is free would take longer than filling an array of this size.
const SMALL_BYTES: u64 = 4 << 20;

/// Values in C order, and the shape of that array.
pub type Array = (Vec<f32>, Vec<usize>);

/// Every `step`th voxel of a box along each axis, from its first on.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    block: Block,
    step: usize,
    grid: Grid,
}

impl Window {
    /// The voxels of `block` on the lattice of `grid`.
    pub fn new(grid: Grid, block: Block, step: usize) -> Result<Self> {
        if block.high.cmplt(block.low).any() {
            return Err(invalid!("high is below low along an axis. Give the low corner first"));
        }
        if step == 0 {
            return Err(invalid!("step is 0: use at least 1"));
        }
        Ok(Self { block, step, grid })
    }

    fn dims(&self) -> [usize; 3] {
        self.block.dims().map(|side| side.div_ceil(self.step))
    }

    /// The numbers that a voxel of the grid `name` has.
    pub(crate) fn components(&self, name: &str) -> usize {
        match name {
            "velocity" => Space::of_grid(&self.grid).axes(),
            "color" => 3,
            _ => 1,
        }
    }

    /// An array for the grid `name` that holds clear air, if there is room for `copies` of it.
    pub(crate) fn blank(&self, name: &str, copies: u64) -> Result<Array> {
        let (mut values, shape) = self.reserve(name, copies)?;
        values.resize(shape.iter().product(), if name == "color" { 1.0 } else { 0.0 });
        Ok((values, shape))
    }

    /// Like [`Self::blank`], but the array has only the room for its values.
    fn reserve(&self, name: &str, copies: u64) -> Result<Array> {
        let mut shape = Space::of_grid(&self.grid).shape(self.dims());
        shape.extend(Some(self.components(name)).filter(|&count| count > 1));
        let count = shape.iter().fold(1, |all: usize, &side| all.saturating_mul(side));
        let bytes = (count as u64).saturating_mul(copies * size_of::<f32>() as u64);
        let mut values = Vec::new();
        let is_short =
            bytes > SMALL_BYTES && memory::free_bytes(0).is_some_and(|free| free < bytes);
        if is_short || values.try_reserve_exact(count).is_err() {
            return Err(Error::Bake(format!(
                "there is not enough memory for an array of the shape {shape:?}. Read a smaller \
                 box, with low and high"
            )));
        }
        Ok((values, shape))
    }

    /// Stores a voxel's value in the array of the grid `name`, if the window has that voxel.
    pub(crate) fn store(&self, values: &mut [f32], name: &str) -> impl FnMut(IVec3, Vec3) {
        let (components, is_velocity) = (self.components(name), name == "velocity");
        let [_, ny, nz] = self.dims();
        move |voxel, value| {
            if !self.block.contains(voxel) {
                return;
            }
            let mut offset = [0, 1, 2].map(|i| voxel[i].abs_diff(self.block.low[i]) as usize);
            if self.step > 1 {
                if offset.iter().any(|offset| offset % self.step != 0) {
                    return;
                }
                offset = offset.map(|offset| offset / self.step);
            }
            let value = if is_velocity { self.grid.extract(value) } else { value };
            values[((offset[0] * ny + offset[1]) * nz + offset[2]) * components..][..components]
                .copy_from_slice(&value.to_array()[..components]);
        }
    }
}

/// The grid `name` of a simulation, in any box of its lattice.
pub fn read_simulation(simulation: &Simulation, name: &str, block: Block) -> Result<Array> {
    let scalars = Scalar::ALL.into_iter().filter(|scalar| scalar.row().kind != Kind::Tint);
    let names = scalars.clone().map(|scalar| scalar.row().name).chain(["velocity", "color"]);
    if names.clone().all(|known| known != name) {
        return Err(unknown("grid", name, names));
    }
    let window = Window::new(simulation.grid(), block, 1)?;
    if let Some(scalar) = scalars.into_iter().find(|scalar| scalar.row().name == name) {
        let (_, shape) = window.reserve(name, 1)?;
        return Ok((simulation.read_scalar(scalar, block), shape));
    }
    let (mut values, shape) = window.blank(name, 3)?;
    let voxels = values.chunks_exact_mut(window.components(name));
    if name == "velocity" {
        for (out, velocity) in voxels.zip(simulation.read_velocity(block)) {
            out.copy_from_slice(&window.grid.extract(velocity).to_array()[..out.len()]);
        }
    } else {
        let density = simulation.read_scalar(Scalar::Density, block);
        let tints = Scalar::TINTS.map(|tint| simulation.read_scalar(tint, block));
        for (index, out) in voxels.enumerate().filter(|&(index, _)| density[index] > 0.0) {
            // A tint is the density times what the colour lacks of white.
            let channel = |tint: &Vec<f32>| (1.0 - tint[index] / density[index]).clamp(0.0, 1.0);
            out.copy_from_slice(&tints.each_ref().map(channel));
        }
    }
    Ok((values, shape))
}
