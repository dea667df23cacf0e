//! The 8×8×8 blocks that grids are made of.

/// Voxels along each side of a leaf.
pub const LEAF_SIDE: usize = 8;
/// Voxels in a leaf.
pub const LEAF_VOXELS: usize = LEAF_SIDE * LEAF_SIDE * LEAF_SIDE;

/// What a voxel can hold: `f32` or `[f32; 3]`.
pub trait Value: sealed::Floats {}

impl Value for f32 {}
impl Value for [f32; 3] {}

pub(crate) mod sealed {
    pub trait Floats: Copy {
        const ZERO: Self;
        const COMPONENTS: usize;

        fn flatten(values: &[Self]) -> &[f32];
    }

    impl Floats for f32 {
        const ZERO: Self = 0.0;
        const COMPONENTS: usize = 1;

        fn flatten(values: &[Self]) -> &[f32] {
            values
        }
    }

    impl Floats for [f32; 3] {
        const ZERO: Self = [0.0; 3];
        const COMPONENTS: usize = 3;

        fn flatten(values: &[Self]) -> &[f32] {
            values.as_flattened()
        }
    }
}

/// A block of voxels on its way into a grid. One leaf can be refilled and pushed many times.
#[derive(Clone, Debug)]
pub struct Leaf<V> {
    /// The index of the lowest voxel, a multiple of [`LEAF_SIDE`] on each axis.
    pub origin: [i32; 3],
    /// Voxel `(x, y, z)` is active if bit `z` of `active[8 * x + y]` is set.
    pub active: [u8; LEAF_SIDE * LEAF_SIDE],
    /// Voxel `(x, y, z)` is `values[64 * x + 8 * y + z]`. Inactive voxels read back as 0.
    pub values: [V; LEAF_VOXELS],
}

impl<V: Value> Leaf<V> {
    /// A leaf with no active voxel.
    pub fn new(origin: [i32; 3]) -> Self {
        Self { origin, active: [0; _], values: [V::ZERO; _] }
    }

    /// Activates one voxel, counted from the origin, and gives it a value.
    ///
    /// # Panics
    /// If the voxel lies outside the leaf.
    pub fn set(&mut self, [x, y, z]: [usize; 3], value: V) {
        assert!(x.max(y).max(z) < LEAF_SIDE, "the voxel is outside the leaf");
        let row = LEAF_SIDE * x + y;
        self.active[row] |= 1 << z;
        self.values[LEAF_SIDE * row + z] = value;
    }

    /// Copies the active values to the front of `packed`, and returns how many there are.
    pub(crate) fn pack(&self, packed: &mut [V; LEAF_VOXELS]) -> usize {
        let mut count = 0;
        for (&bits, row) in self.active.iter().zip(self.values.chunks_exact(LEAF_SIDE)) {
            if bits == u8::MAX {
                packed[count..count + LEAF_SIDE].copy_from_slice(row);
                count += LEAF_SIDE;
            } else if bits != 0 {
                // Copying every value and keeping only the active ones avoids a branch a voxel.
                for (z, &value) in row.iter().enumerate() {
                    packed[count] = value;
                    count += usize::from(bits >> z & 1);
                }
            }
        }
        count
    }
}
