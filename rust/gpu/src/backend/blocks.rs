//! Moves blocks of values from one buffer to another.

use smokewalk_core::grid::{Block, Layout};

use crate::{Buffer, Gpu, kernels};

/// How a buffer holds the blocks.
#[derive(Clone, Copy)]
pub enum Storage {
    /// As a field, whose first cell is at this cell of the blocks' lattice.
    Field(Layout, glam::IVec3),
    /// One after another, each with z fastest.
    Packed,
}

/// The `blocks` of `patches.slang`, on the device.
pub struct Moves {
    gpu: Gpu,
    list: Buffer,
    count: usize,
    pub items: usize,
}

impl Storage {
    /// A field of the blocks' own patch.
    pub fn own(layout: Layout) -> Self {
        Self::Field(layout, glam::IVec3::ZERO)
    }

    /// The first index and the strides of a block that comes after so many `items`.
    fn place(self, block: Block, items: usize) -> [usize; 3] {
        match (self, block.dims()) {
            (Self::Field(layout, first), _) => {
                [layout.index(block.low - first), layout.strides[0], layout.strides[1]]
            }
            (Self::Packed, [_, ny, nz]) => [items, ny * nz, nz],
        }
    }
}

impl Moves {
    /// There are none if the blocks are all empty.
    pub fn new(gpu: &Gpu, blocks: &[Block], from: Storage, to: Storage) -> Option<Self> {
        let (mut words, mut items, mut count) = (Vec::new(), 0, 0);
        for &block in blocks.iter().filter(|block| block.volume() > 0) {
            let [_, ny, nz] = block.dims();
            let row = [[items, ny, nz], from.place(block, items), to.place(block, items)];
            words.extend(row.as_flattened().iter().map(|&word| word as i32));
            (items, count) = (items + block.volume() as usize, count + 1);
        }
        (count > 0).then(|| Self { gpu: gpu.clone(), list: gpu.upload(&words), count, items })
    }

    /// Copies to the indices that are `first` further on.
    pub fn copy(&self, from: &Buffer, (to, first): (&Buffer, i32)) {
        self.launch(from, (to, first), [0.0, 1.0]);
    }

    /// `to` += `factor` `from`. Where two blocks overlap, all values but one must be 0.
    pub fn add(&self, factor: f32, from: &Buffer, to: &Buffer) {
        self.launch(from, (to, 0), [1.0, factor]);
    }

    fn launch(&self, from: &Buffer, (to, first): (&Buffer, i32), [keep, factor]: [f32; 2]) {
        let (count, items) = (self.count as i32, self.items as i32);
        kernels::MoveBlocks { blocks: &self.list, from, to, count, items, first, keep, factor }
            .launch(&self.gpu, self.items);
    }
}
