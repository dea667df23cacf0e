//! A grid's fields on a device, and the arithmetic that every pass needs.

use bytemuck::Pod;
use glam::IVec3;
use smokewalk_core::grid::{Block, Layout};

use crate::mailbox::Mailbox;
use crate::{Buffer, Gpu, kernels};

/// Threads in a group of the lattice's kernels.
pub const GROUP: usize = 128;
/// A reduction's threads each take this many values, so that few groups meet at its result.
const SHARE: usize = 64;

/// The three components of a velocity, on their faces.
pub type Faces = [Buffer; 3];

#[derive(Clone)]
pub struct Lattice {
    pub gpu: Gpu,
    /// Takes results to the host. The patches of a simulation share it.
    pub mailbox: Mailbox,
    pub layout: Layout,
    /// The layout as kernels take it.
    pub dims: [i32; 4],
}

impl Lattice {
    pub fn new(gpu: &Gpu, layout: Layout) -> Self {
        Self {
            gpu: gpu.clone(),
            mailbox: Mailbox::new(gpu),
            layout,
            dims: layout.size().extend(layout.strides[1] as i32).into(),
        }
    }

    pub fn field(&self) -> Buffer {
        self.gpu.zeros(self.layout.len())
    }

    /// A field of four numbers a cell.
    pub fn wide_field(&self) -> Buffer {
        self.gpu.zeros(4 * self.layout.len())
    }

    /// The nodes along each axis, of the faces across `face_axis` or else of the cells.
    pub fn counts(&self, face_axis: Option<usize>) -> IVec3 {
        self.layout.size() + face_axis.map_or(IVec3::ZERO, |axis| IVec3::AXES[axis])
    }

    pub fn nodes(&self, face_axis: Option<usize>) -> usize {
        volume(self.counts(face_axis))
    }

    /// own = a·own + b·other, for the first `count` values.
    pub fn combine(&self, count: usize, (a, own): (f32, &Buffer), (b, other): (f32, &Buffer)) {
        kernels::Combine { own, other, count: count as i32, a, b }.launch(&self.gpu, count);
    }

    /// field = max(field + addend, least), padding included.
    pub fn shift(&self, field: &Buffer, addend: f32, least: f32) {
        let count = self.layout.len();
        kernels::ShiftValues { own: field, count: count as i32, addend, least }
            .launch(&self.gpu, count);
    }

    /// field = a·field + b·values, at the list's places.
    pub fn combine_at(
        &self,
        places: &List,
        (a, field): (f32, &Buffer),
        (b, values): (f32, &Buffer),
    ) {
        kernels::CombineAt {
            field,
            places: &places.buffer,
            values,
            count: places.count as i32,
            a,
            b,
        }
        .launch(&self.gpu, places.count);
    }

    /// Sets a block of a field to 0.
    pub fn clear_block(&self, field: &Buffer, block: Block) {
        kernels::ClearBlock {
            field,
            dims: self.dims,
            low: int4(block.low),
            size: int4(block.size()),
        }
        .launch(&self.gpu, volume(block.size()));
    }

    /// Raises word `slot` of `peaks` to the largest magnitude among the first `count` values.
    pub fn raise_peak(&self, values: &Buffer, count: usize, peaks: &Buffer, slot: i32) {
        let threads = count.div_ceil(SHARE).next_multiple_of(GROUP);
        kernels::Largest { values, peaks, count: count as i32, threads: threads as i32, slot }
            .launch(&self.gpu, threads);
    }
}

pub fn volume(counts: IVec3) -> usize {
    counts.to_array().iter().map(|&count| count.max(0) as usize).product()
}

pub fn int4(vector: IVec3) -> [i32; 4] {
    vector.extend(0).into()
}

/// One bit for each side.
pub fn side_bits(sides: [bool; 6]) -> i32 {
    sides.iter().rev().fold(0, |bits, &side| bits << 1 | i32::from(side))
}

/// Items on the device, and how many they are.
pub struct List {
    pub buffer: Buffer,
    pub count: usize,
}

impl List {
    pub fn of<T: Pod>(gpu: &Gpu, items: &[T]) -> Self {
        Self { buffer: gpu.upload(items), count: items.len() }
    }

    pub fn of_cells(gpu: &Gpu, cells: impl Iterator<Item = usize>) -> Self {
        Self::of(gpu, &cells.map(|cell| cell as i32).collect::<Vec<_>>())
    }
}

/// Uploads rows column by column, so that neighbouring threads read neighbouring words.
pub fn upload_columns<T: Pod, const N: usize>(
    gpu: &Gpu,
    rows: impl Iterator<Item = [T; N]>,
) -> Buffer {
    let rows: Vec<_> = rows.collect();
    let columns = (0..N).flat_map(|column| rows.iter().map(move |row| row[column]));
    gpu.upload(&columns.collect::<Vec<_>>())
}
