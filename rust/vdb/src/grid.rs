//! Grids in memory: only the active values, already in the precision of the file.

use std::ops::Range;

use half::f16;
use half::slice::HalfFloatSliceExt;

use crate::{Error, LEAF_SIDE, LEAF_VOXELS, Leaf, Value, format};

/// How a grid's values are stored. Readers get `f32` either way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Precision {
    /// 16-bit floats. A value beyond ±65504 is stored as that limit, never as infinity.
    #[default]
    Half,
    /// 32-bit floats.
    Full,
}

/// Puts the centre of voxel `i` at `translation + i * voxel_size`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transform {
    /// The side of a voxel.
    pub voxel_size: f64,
    /// The centre of voxel (0, 0, 0).
    pub translation: [f64; 3],
}

impl Transform {
    /// OpenVDB refuses a voxel whose volume is under 3e-15.
    pub const MIN_VOXEL_SIZE: f64 = 1.5e-5;

    fn is_valid(&self) -> bool {
        (Self::MIN_VOXEL_SIZE..f64::INFINITY).contains(&self.voxel_size)
            && self.translation.iter().all(|t| t.is_finite())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct PackedLeaf {
    pub origin: [i32; 3],
    pub active: [u8; LEAF_SIDE * LEAF_SIDE],
    /// Where the active values are in [`Grid::values`].
    pub bytes: Range<usize>,
}

/// A grid that is ready to write.
///
/// A scalar grid is marked as a fog volume, and a vector grid as holding velocities or
/// displacements at voxel centres. One named `color` is marked as not turning with its transform.
#[derive(Clone, Debug)]
pub struct Grid {
    pub(crate) name: String,
    pub(crate) transform: Transform,
    pub(crate) precision: Precision,
    pub(crate) components: usize,
    /// In the order of the file, once the grid is finished.
    pub(crate) leaves: Vec<PackedLeaf>,
    /// Little-endian floats.
    pub(crate) values: Vec<u8>,
    saturated: bool,
    has_nan: bool,
}

impl Grid {
    /// The number of active voxels.
    pub(crate) fn voxel_count(&self) -> usize {
        self.values.len() / self.value_size()
    }

    /// The size of its active values, before they are compressed.
    pub fn value_bytes(&self) -> usize {
        self.values.len()
    }

    /// Whether a value was too large for a half float and was stored as ±65504.
    pub fn is_saturated(&self) -> bool {
        self.saturated
    }

    /// Whether an active value is not a number.
    pub fn has_nan(&self) -> bool {
        self.has_nan
    }

    /// The bytes that one voxel takes before compression.
    pub(crate) fn value_size(&self) -> usize {
        match self.precision {
            Precision::Half => 2 * self.components,
            Precision::Full => 4 * self.components,
        }
    }

    /// The lowest and highest active index on each axis, or OpenVDB's inverted box if it is empty.
    pub(crate) fn bounds(&self) -> [[i32; 3]; 2] {
        let (mut low, mut high) = ([i32::MAX; 3], [i32::MIN; 3]);
        for leaf in &self.leaves {
            let mut occupied = [0u8; 3];
            for (row, &bits) in leaf.active.iter().enumerate() {
                occupied[0] |= u8::from(bits != 0) << (row / LEAF_SIDE);
                occupied[1] |= u8::from(bits != 0) << (row % LEAF_SIDE);
                occupied[2] |= bits;
            }
            for (axis, bits) in occupied.into_iter().enumerate() {
                low[axis] = low[axis].min(leaf.origin[axis] + bits.trailing_zeros() as i32);
                high[axis] = high[axis].max(leaf.origin[axis] + bits.ilog2() as i32);
            }
        }
        [low, high]
    }
}

/// Collects leaves, in any order, into a [`Grid`].
#[derive(Debug)]
pub struct GridBuilder<V> {
    grid: Grid,
    packed: Box<[V; LEAF_VOXELS]>,
    halves: Vec<f16>,
}

impl<V: Value> GridBuilder<V> {
    /// Starts an empty grid.
    pub fn new(name: &str, transform: Transform, precision: Precision) -> Result<Self, Error> {
        if name.is_empty() || name.contains(char::is_control) {
            return Err(Error::BadName(name.to_owned()));
        }
        if !transform.is_valid() {
            return Err(Error::BadTransform(transform));
        }
        Ok(Self {
            grid: Grid {
                name: name.to_owned(),
                transform,
                precision,
                components: V::COMPONENTS,
                leaves: Vec::new(),
                values: Vec::new(),
                saturated: false,
                has_nan: false,
            },
            packed: Box::new([V::ZERO; _]),
            halves: vec![f16::ZERO; LEAF_VOXELS * V::COMPONENTS],
        })
    }

    /// Copies a leaf's active voxels into the grid. A leaf that has none is left out.
    pub fn push(&mut self, leaf: &Leaf<V>) -> Result<(), Error> {
        if leaf.origin.iter().any(|i| i % LEAF_SIDE as i32 != 0) {
            return Err(Error::MisalignedLeaf(leaf.origin));
        }
        let count = leaf.pack(&mut self.packed);
        if count == 0 {
            return Ok(());
        }
        let floats = V::flatten(&self.packed[..count]);
        self.grid.has_nan |= floats.iter().fold(false, |any, value| any | value.is_nan());
        let values = &mut self.grid.values;
        let start = values.len();
        match self.grid.precision {
            Precision::Full => values.extend(floats.iter().flat_map(|v| v.to_le_bytes())),
            Precision::Half => {
                let halves = &mut self.halves[..floats.len()];
                halves.convert_from_f32_slice(floats);
                self.grid.saturated |= saturate(halves);
                values.extend(halves.iter().flat_map(|v| v.to_le_bytes()));
            }
        }
        self.grid.leaves.push(PackedLeaf {
            origin: leaf.origin,
            active: leaf.active,
            bytes: start..values.len(),
        });
        Ok(())
    }

    /// Finishes the grid.
    pub fn finish(self) -> Result<Grid, Error> {
        let mut grid = self.grid;
        grid.leaves.sort_by_key(|leaf| format::path(leaf.origin));
        match grid.leaves.windows(2).find(|w| w[0].origin == w[1].origin) {
            Some(twins) => Err(Error::DuplicateLeaf(twins[0].origin)),
            None => Ok(grid),
        }
    }
}

/// Replaces infinities by the finite value next to them, and says whether there were any.
fn saturate(halves: &mut [f16]) -> bool {
    let mut any = false;
    for half in halves {
        let infinite = half.is_infinite();
        *half = f16::from_bits(half.to_bits() - u16::from(infinite));
        any |= infinite;
    }
    any
}
