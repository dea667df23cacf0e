//! The box of voxels that a simulation lives in.

use glam::{DAffine3, DVec3, Vec3};

use crate::error::{Error, require};

/// A box of cubic voxels along the axes of the domain's frame, in metres.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Grid {
    /// Voxels along x, y and z.
    pub dims: [usize; 3],
    /// The low corner of the box.
    pub origin: Vec3,
    /// The side of one voxel.
    pub voxel_size: f32,
}

impl Grid {
    /// The most voxels along one side.
    pub const MAX_SIDE: usize = 2048;
    /// The most voxels in all. Cells are indexed by `i32` in the vector code.
    pub const MAX_VOXELS: usize = 1 << 30;

    /// The grid with `resolution` voxels along the longest side of the box from `low` to `high`.
    /// The other sides are rounded to whole voxels about the box's centre.
    pub fn fit(low: Vec3, high: Vec3, resolution: usize) -> Result<Self, Error> {
        let size = high - low;
        require(size.is_finite() && size.min_element() > 0.0, || {
            format!("the domain measures {size}: give it a finite size above 0 along every axis")
        })?;
        require((1..=Self::MAX_SIDE).contains(&resolution), || {
            format!("resolution is {resolution}: use 1 to {}", Self::MAX_SIDE)
        })?;
        let voxel_size = size.max_element() / resolution as f32;
        let counts = (size / voxel_size).round().max(Vec3::ONE);
        let grid = Self {
            dims: counts.to_array().map(|count| count as usize),
            origin: (low + high - counts * voxel_size) / 2.0,
            voxel_size,
        };
        grid.check().map(|()| grid)
    }

    /// The number of voxels.
    pub fn voxels(&self) -> usize {
        self.dims.iter().product()
    }

    /// The centre of a voxel.
    pub fn centre(&self, voxel: [usize; 3]) -> Vec3 {
        self.origin + (Vec3::from(voxel.map(|i| i as f32)) + 0.5) * self.voxel_size
    }

    /// From metres to lattice coordinates, in which voxel `(i, j, k)` is centred on `(i, j, k)`.
    pub(crate) fn lattice_from_domain(&self) -> DAffine3 {
        DAffine3::from_translation(DVec3::splat(-0.5))
            * DAffine3::from_scale(DVec3::splat(f64::from(self.voxel_size).recip()))
            * DAffine3::from_translation(-self.origin.as_dvec3())
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        let Self { dims, origin, voxel_size } = *self;
        let sides_fit = dims.iter().all(|side| (1..=Self::MAX_SIDE).contains(side));
        require(sides_fit && self.voxels() <= Self::MAX_VOXELS, || {
            format!(
                "the grid has {dims:?} voxels: use 1 to {} along a side and at most {} in all",
                Self::MAX_SIDE,
                Self::MAX_VOXELS
            )
        })?;
        require(origin.is_finite(), || format!("origin is {origin}: use finite numbers"))?;
        require((1e-12..1e12).contains(&voxel_size), || {
            format!("voxel_size is {voxel_size}: use a length from 1e-12 to 1e12 metres")
        })
    }
}
