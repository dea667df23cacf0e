//! Blosc 1 chunks: the values' bytes are shuffled into planes, and each is compressed with LZ4.
//!
//! The framing is a few lines, so it is written here to keep a C library out of the build. Zip, the
//! other codec that Blender reads, took over ten times as long on a plume to save 3% more.

use lz4_flex::block::{
    CompressTable, compress_into_with_table, decompress_into, get_maximum_output_size,
};

const FORMAT_VERSION: u8 = 2;
const LZ4_FORMAT_VERSION: u8 = 1;
const BYTE_SHUFFLE: u8 = 1;
const LZ4: u8 = 1 << 5;
/// The header, and the offset of the chunk's only block.
const FRAMING_BYTES: usize = 16 + 4;
/// Blosc expects a stream for each plane from this many values on, and one for all below it.
const MIN_SPLIT_VALUES: usize = 128;

/// Compresses one array after another, reusing its buffers.
#[derive(Default)]
pub struct Compressor {
    table: CompressTable,
    planes: Vec<u8>,
    stream: Vec<u8>,
}

impl Compressor {
    /// Appends values as OpenVDB stores them: a 64-bit length and a chunk, or, if that is no
    /// smaller, the negated length and the values themselves.
    pub fn append(&mut self, out: &mut Vec<u8>, values: &[u8], value_size: usize) {
        let start = out.len();
        out.extend(0i64.to_le_bytes());
        let chunk = out.len();
        self.append_chunk(out, values, value_size);
        let mut length = (out.len() - chunk) as i64;
        if length >= values.len() as i64 {
            length = -(values.len() as i64);
            out.truncate(chunk);
            out.extend_from_slice(values);
        }
        out[start..chunk].copy_from_slice(&length.to_le_bytes());
    }

    fn append_chunk(&mut self, out: &mut Vec<u8>, values: &[u8], value_size: usize) {
        let start = out.len();
        let flags = BYTE_SHUFFLE | LZ4;
        out.extend([FORMAT_VERSION, LZ4_FORMAT_VERSION, flags, value_size as u8]);
        let (total_size, block_size, chunk_size) = (values.len(), values.len(), 0);
        for field in [total_size, block_size, chunk_size, FRAMING_BYTES] {
            out.extend((field as u32).to_le_bytes());
        }

        self.planes.resize(values.len(), 0);
        match value_size {
            2 => shuffle::<2>(values, &mut self.planes),
            4 => shuffle::<4>(values, &mut self.planes),
            6 => shuffle::<6>(values, &mut self.planes),
            12 => shuffle::<12>(values, &mut self.planes),
            _ => unreachable!("a value is one or three floats of two or four bytes"),
        }
        let count = values.len() / value_size;
        let split = count >= MIN_SPLIT_VALUES;
        let stream_size = if split { count } else { values.len() };
        self.stream.resize(get_maximum_output_size(stream_size), 0);
        for raw in self.planes.chunks(stream_size) {
            // A stream of exactly the raw length is read as uncompressed.
            let stream = match compress_into_with_table(raw, &mut self.stream, &mut self.table) {
                Ok(length) if length < raw.len() => &self.stream[..length],
                _ => raw,
            };
            out.extend((stream.len() as u32).to_le_bytes());
            out.extend_from_slice(stream);
        }

        let chunk_size = (out.len() - start) as u32;
        out[start + 12..start + 16].copy_from_slice(&chunk_size.to_le_bytes());
    }
}

/// The `count` values of a chunk that [`Compressor`] made, unless it is damaged.
pub fn decompress(chunk: &[u8], count: usize, value_size: usize) -> Option<Vec<u8>> {
    let mut planes = vec![0; count * value_size];
    let stream_size = if count >= MIN_SPLIT_VALUES { count } else { planes.len() };
    let mut rest = chunk.get(FRAMING_BYTES..)?;
    for raw in planes.chunks_mut(stream_size.max(1)) {
        let (length, tail) = rest.split_first_chunk()?;
        let stream;
        (stream, rest) = tail.split_at_checked(u32::from_le_bytes(*length) as usize)?;
        if stream.len() == raw.len() {
            raw.copy_from_slice(stream);
        } else if decompress_into(stream, raw).ok()? != raw.len() {
            return None;
        }
    }
    let value = |index| planes[index..].iter().step_by(count).copied();
    Some((0..count).flat_map(value).collect())
}

/// Gathers the first byte of every value, then the second, and so on.
fn shuffle<const SIZE: usize>(values: &[u8], planes: &mut [u8]) {
    let (values, _) = values.as_chunks::<SIZE>();
    for (byte, plane) in planes.chunks_exact_mut(values.len()).enumerate() {
        for (slot, value) in plane.iter_mut().zip(values) {
            *slot = value[byte];
        }
    }
}
