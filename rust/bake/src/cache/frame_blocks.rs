//! An LZ4 frame whose blocks are compressed side by side. The library's encoder takes one at a time.

use std::ops::Range;

use rayon::prelude::*;
use smokewalk_core::StoredValues;
use twox_hash::XxHash32;

const MAGIC: u32 = 0x184d_2204;
/// Version 1 with independent blocks that have checksums, and blocks of at most [`BLOCK_BYTES`].
const DESCRIPTOR: [u8; 2] = [0x70, 0x50];
const BLOCK_BYTES: usize = 256 << 10;
pub(super) const BLOCK_VALUES: usize = BLOCK_BYTES / size_of::<f32>();
/// Marks the length of a block that is not compressed.
const PLAIN: u32 = 1 << 31;

/// What comes after the last block.
pub(super) const END: [u8; 4] = [0; 4];

/// What comes before the first.
pub(super) fn start() -> Vec<u8> {
    let checksum = XxHash32::oneshot(0, &DESCRIPTOR).to_le_bytes()[1];
    [&MAGIC.to_le_bytes()[..], &DESCRIPTOR, &[checksum]].concat()
}

/// The blocks of some values, made on the current pool.
pub(super) fn of_values<T: Copy + Sync, const N: usize>(
    values: &[T],
    to_bytes: impl Fn(T) -> [u8; N] + Sync,
) -> Vec<Vec<u8>> {
    let bytes = |values: &[T]| values.iter().copied().map(&to_bytes).collect::<Vec<_>>();
    values.par_chunks(BLOCK_BYTES / N).map(|values| block(bytes(values).as_flattened())).collect()
}

/// The same for some values of a field.
pub(super) fn of_field(field: &StoredValues, values: Range<usize>) -> Vec<Vec<u8>> {
    let (end, starts) = (values.end, values.into_par_iter().step_by(BLOCK_VALUES));
    let blocks = starts.map_init(Vec::new, |bytes, start| {
        bytes.clear();
        for values in field.slices(start..end.min(start + BLOCK_VALUES)) {
            bytes.extend(values.iter().map(|value| value.to_le_bytes()));
        }
        block(bytes.as_flattened())
    });
    blocks.collect()
}

/// The same for bytes, on this thread.
pub(super) fn of_bytes(bytes: &[u8]) -> Vec<u8> {
    bytes.chunks(BLOCK_BYTES).flat_map(block).collect()
}

fn block(bytes: &[u8]) -> Vec<u8> {
    let compressed = lz4_flex::block::compress(bytes);
    let (data, mark) =
        if compressed.len() < bytes.len() { (&compressed[..], 0) } else { (bytes, PLAIN) };
    let [length, checksum] =
        [data.len() as u32 | mark, XxHash32::oneshot(0, data)].map(u32::to_le_bytes);
    [&length, data, &checksum].concat()
}
