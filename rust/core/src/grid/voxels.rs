//! The box of voxels that a simulation lives in.

use glam::{Affine3A, DAffine3, DVec3, IVec3, Vec2, Vec3};

use super::Block;
use crate::error::{Error, require};

/// A box of cubic voxels along the axes of the domain's frame, in metres.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Grid {
    /// Voxels along x, y and z.
    pub dims: [usize; 3],
    /// The low corner of voxel (0, 0, 0) of the endless lattice that the box is part of.
    pub origin: Vec3,
    /// The index of the box's first voxel on that lattice. It is 0 for a domain's own box. A whole
    /// number places the box exactly, however far it is from the origin.
    pub first: IVec3,
    /// The side of one voxel.
    pub voxel_size: f32,
    /// Whether the flow is in 2D. The grid is then one voxel thick along y, between two walls.
    /// It stands upright so that threads can share out x and vectors can run along z.
    pub planar: bool,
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
            first: IVec3::ZERO,
            voxel_size,
            planar: false,
        };
        grid.check().map(|()| grid)
    }

    /// Like [`Self::fit`], for a rectangle of the xy plane.
    pub fn fit_plane(low: Vec2, high: Vec2, resolution: usize) -> Result<Self, Error> {
        let size = high - low;
        require(size.is_finite() && size.min_element() > 0.0, || {
            format!("the domain measures {size}: give it a finite size above 0 along both axes")
        })?;
        let depth = size.max_element() / resolution.max(1) as f32;
        let Self { dims, origin, voxel_size, .. } =
            Self::fit(low.extend(0.0), high.extend(depth), resolution)?;
        Ok(Self::plane([dims[0], dims[1]], origin.truncate(), voxel_size))
    }

    /// The planar grid for the squares of the xy plane that start at `origin`.
    pub fn plane([nx, ny]: [usize; 2], origin: Vec2, voxel_size: f32) -> Self {
        let origin = Vec3::new(origin.x, -voxel_size / 2.0, origin.y);
        Self { dims: [nx, 1, ny], origin, first: IVec3::ZERO, voxel_size, planar: true }
    }

    /// Stands the xy plane upright if the grid is planar, and is the identity otherwise.
    pub fn embedding(&self) -> Affine3A {
        let [x, y, z] = Vec3::AXES.map(|axis| self.embed(axis));
        Affine3A::from_mat3(glam::Mat3::from_cols(x, y, z))
    }

    /// Applies [`Self::embedding`] to a point or a vector.
    pub fn embed(&self, vector: Vec3) -> Vec3 {
        if self.planar { Vec3::new(vector.x, -vector.z, vector.y) } else { vector }
    }

    /// Undoes [`Self::embed`].
    pub fn extract(&self, vector: Vec3) -> Vec3 {
        if self.planar { Vec3::new(vector.x, vector.z, -vector.y) } else { vector }
    }

    /// 2 or 3.
    pub(crate) fn dimension(&self) -> i32 {
        if self.planar { 2 } else { 3 }
    }

    /// `closed_sides`, and the two faces of a planar grid.
    pub fn walls(&self, closed_sides: [bool; 6]) -> [bool; 6] {
        std::array::from_fn(|side| closed_sides[side] || (self.planar && side / 2 == 1))
    }

    /// The number of voxels.
    pub fn voxels(&self) -> usize {
        self.dims.iter().product()
    }

    /// Its voxels, as indices of the endless lattice.
    pub fn block(&self) -> Block {
        Block { low: self.first, high: self.first + IVec3::from(self.dims.map(|n| n as i32)) }
    }

    /// Another box of the same lattice.
    pub fn with_block(&self, block: Block) -> Self {
        Self { dims: block.dims(), first: block.low, ..*self }
    }

    /// The centre of a voxel, which is counted from the box's first.
    pub fn centre(&self, voxel: [usize; 3]) -> Vec3 {
        let index = Vec3::from(voxel.map(|i| i as f32)) + self.first.as_vec3();
        self.origin + (index + 0.5) * self.voxel_size
    }

    /// From metres to lattice coordinates, in which voxel `(i, j, k)` is centred on `(i, j, k)`.
    pub(crate) fn lattice_from_domain(&self) -> DAffine3 {
        DAffine3::from_translation(-0.5 - self.first.as_dvec3())
            * DAffine3::from_scale(DVec3::splat(f64::from(self.voxel_size).recip()))
            * DAffine3::from_translation(-self.origin.as_dvec3())
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        let Self { dims, origin, voxel_size, planar, .. } = *self;
        let sides_fit = dims.iter().all(|side| (1..=Self::MAX_SIDE).contains(side));
        require(sides_fit && self.voxels() <= Self::MAX_VOXELS, || {
            format!(
                "the grid has {dims:?} voxels: use 1 to {} along a side and at most {} in all",
                Self::MAX_SIDE,
                Self::MAX_VOXELS
            )
        })?;
        require(!planar || dims[1] == 1, || {
            format!("a planar grid has {dims:?} voxels: use 1 along y")
        })?;
        require(origin.is_finite(), || format!("origin is {origin}: use finite numbers"))?;
        require((1e-12..1e12).contains(&voxel_size), || {
            format!("voxel_size is {voxel_size}: use a length from 1e-12 to 1e12 metres")
        })
    }
}
