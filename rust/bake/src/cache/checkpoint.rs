//! The solver's whole state in a file. `docs/developer/file-formats.md` describes the format.

use std::fs::File;
use std::io::{self, BufReader, ErrorKind, Read, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use lz4_flex::frame::{BlockSize, FrameDecoder, FrameEncoder, FrameInfo};
use serde::{Deserialize, Serialize};
use smokewalk_core::{Array, State};

use super::disk;
use crate::limits;

/// Starts the file. The number is the format's version.
const MAGIC: &[u8] = b"Smokewalk state 2\n";
/// Version 1 has the same layout, and holds only what a dense simulation or an upres saves.
const FIRST_MAGIC: &[u8] = b"Smokewalk state 1\n";
const CHUNK_VALUES: usize = 1 << 16;
/// The file is flushed in parts of this size, so that a cancel never waits for a long flush.
const FLUSH_BYTES: usize = 32 << 20;

#[derive(Serialize, Deserialize)]
struct Header {
    /// The manifest's history of the frames up to this one.
    history: String,
    arrays: Vec<(String, Type, usize)>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Type {
    U8,
    U32,
    F32,
    F64,
}

pub(super) fn write(
    path: &Path,
    history: &str,
    state: &State,
    cancel: &AtomicBool,
) -> crate::Result<()> {
    let arrays = state.iter().map(|(name, array)| match array {
        Array::Bytes(values) => (name.clone(), Type::U8, values.len()),
        Array::U32(values) => (name.clone(), Type::U32, values.len()),
        Array::F32(values) => (name.clone(), Type::F32, values.len()),
        Array::F64(values) => (name.clone(), Type::F64, values.len()),
    });
    let header = Header { history: history.to_owned(), arrays: arrays.collect() };
    disk::write_whole(path, |file| {
        file.write_all(MAGIC)?;
        let format = FrameInfo::new().block_size(BlockSize::Max256KB).block_checksums(true);
        let encoder = FrameEncoder::with_frame_info(format, file);
        let mut out = Writer { encoder, unflushed: 0, cancel };
        let header = serde_json::to_vec(&header)?;
        out.values(&[header.len() as u32], u32::to_le_bytes)?;
        out.values(&header, u8::to_le_bytes)?;
        for array in state.values() {
            match array {
                Array::Bytes(values) => out.values(values, u8::to_le_bytes),
                Array::U32(values) => out.values(values, u32::to_le_bytes),
                Array::F32(values) => out.values(values, f32::to_le_bytes),
                Array::F64(values) => out.values(values, f64::to_le_bytes),
            }?;
        }
        Ok(out.encoder.try_finish()?)
    })
}

struct Writer<'a> {
    encoder: FrameEncoder<&'a mut File>,
    unflushed: usize,
    cancel: &'a AtomicBool,
}

impl Writer<'_> {
    fn values<T: Copy, const N: usize>(
        &mut self,
        values: &[T],
        to_bytes: impl Fn(T) -> [u8; N],
    ) -> io::Result<()> {
        for chunk in values.chunks(CHUNK_VALUES) {
            let bytes: Vec<_> = chunk.iter().copied().map(&to_bytes).collect();
            self.encoder.write_all(bytes.as_flattened())?;
            self.unflushed += N * chunk.len();
            if self.unflushed >= FLUSH_BYTES {
                check_cancel(self.cancel)?;
                disk::flush(self.encoder.get_ref())?;
                self.unflushed = 0;
            }
        }
        Ok(())
    }
}

/// Reads the state that followed the frames with this `history`.
pub(crate) fn read(path: &Path, history: &str, cancel: &AtomicBool) -> io::Result<State> {
    let mut file = BufReader::new(disk::retry(|| File::open(path))?);
    let mut magic = [0; MAGIC.len()];
    file.read_exact(&mut magic)?;
    if magic != MAGIC && magic != FIRST_MAGIC {
        return Err(io::Error::other(
            "it is not a checkpoint of a version that this release knows",
        ));
    }
    let mut input = Reader { decoder: FrameDecoder::new(file), cancel };
    let header_bytes = input.values(1, u32::from_le_bytes)?[0] as usize;
    let header: Header = serde_json::from_slice(&input.values(header_bytes, u8::from_le_bytes)?)?;
    if header.history != history {
        return Err(io::Error::other("it belongs to other frames"));
    }
    let arrays = header.arrays.into_iter().map(|(name, kind, count)| {
        let array = match kind {
            Type::U8 => Array::Bytes(input.values(count, u8::from_le_bytes)?),
            Type::U32 => Array::U32(input.values(count, u32::from_le_bytes)?),
            Type::F32 => Array::F32(input.values(count, f32::from_le_bytes)?),
            Type::F64 => Array::F64(input.values(count, f64::from_le_bytes)?),
        };
        Ok((name, array))
    });
    arrays.collect()
}

struct Reader<'a> {
    decoder: FrameDecoder<BufReader<File>>,
    cancel: &'a AtomicBool,
}

impl Reader<'_> {
    fn values<T, const N: usize>(
        &mut self,
        count: usize,
        from_bytes: impl Fn([u8; N]) -> T,
    ) -> io::Result<Vec<T>> {
        // A false count fails here or at the file's end, and no memory is touched for it.
        let mut values = Vec::new();
        values.try_reserve_exact(count)?;
        let mut bytes = vec![[0; N]; count.min(CHUNK_VALUES)];
        while values.len() < count {
            check_cancel(self.cancel)?;
            bytes.truncate(count - values.len());
            self.decoder.read_exact(bytes.as_flattened_mut())?;
            values.extend(bytes.iter().copied().map(&from_bytes));
        }
        Ok(values)
    }
}

fn check_cancel(cancel: &AtomicBool) -> io::Result<()> {
    if cancel.load(Ordering::Relaxed) { Err(ErrorKind::Interrupted.into()) } else { Ok(()) }
}

/// Which of too many checkpoints to delete: the one that leaves the shortest gap. The last two
/// always stay, so that a damaged one costs little.
pub(super) fn next_to_delete(numbers: &[usize]) -> Option<usize> {
    let gap = |i: usize| numbers[i + 1] - i.checked_sub(1).map_or(0, |before| numbers[before]);
    let candidates = if numbers.len() > limits::CHECKPOINTS { 0..numbers.len() - 2 } else { 0..0 };
    candidates.min_by_key(|&i| gap(i))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_bit_comes_back_and_no_damage_goes_unseen() {
        let folder = tempfile::tempdir().unwrap();
        let (path, go) = (folder.path().join("state"), AtomicBool::new(false));
        let state = State::from([
            ("дым".into(), Array::F32((0..70_000).map(|i| (i / 9_000) as f32 / 7.0).collect())),
            ("none".into(), Array::U32(Vec::new())),
            ("names".into(), Array::Bytes(b"source".into())),
            ("time".into(), Array::F64(vec![0.1, f64::MIN_POSITIVE])),
        ]);
        write(&path, "abc", &state, &go).unwrap();
        assert_eq!(read(&path, "abc", &go).unwrap(), state);
        assert!(read(&path, "abd", &go).is_err());

        let whole = std::fs::read(&path).unwrap();
        // The last four bytes only mark the end.
        for place in (0..whole.len() - 4).step_by(7) {
            let mut flipped = whole.clone();
            flipped[place] ^= 1 << (place % 8);
            for damaged in [&flipped, &whole[..place]] {
                std::fs::write(&path, damaged).unwrap();
                assert!(read(&path, "abc", &go).is_err(), "byte {place}");
            }
        }
    }

    #[test]
    fn a_cancel_stops_a_large_checkpoint_and_leaves_no_file() {
        let folder = tempfile::tempdir().unwrap();
        let state = State::from([("density".into(), Array::Bytes(vec![0; FLUSH_BYTES]))]);
        assert!(write(&folder.path().join("state"), "", &state, &true.into()).is_err());
        assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
    }

    #[test]
    fn the_checkpoints_that_stay_are_spread_over_the_shot() {
        let mut kept = Vec::new();
        for number in (10..=5_000).step_by(10) {
            kept.push(number);
            next_to_delete(&kept).map(|index| kept.remove(index));
            let widest = kept.windows(2).map(|pair| pair[1] - pair[0]).fold(kept[0], usize::max);
            assert!(kept.len() <= limits::CHECKPOINTS && widest <= 10.max(number / 3), "{kept:?}");
        }
        assert!(kept.ends_with(&[4_990, 5_000]));
    }
}
