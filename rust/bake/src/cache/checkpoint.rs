//! The solver's whole state in a file. `docs/developer/file-formats.md` describes the format.

use std::fs::File;
use std::io::{self, BufReader, ErrorKind, Read, Write};
use std::panic::resume_unwind;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread::{self, ScopedJoinHandle};

use lz4_flex::frame::FrameDecoder;
use rayon::ThreadPool;
use serde::{Deserialize, Serialize};
use smokewalk_core::{self as solver, Array, Outline, State, StoredField, StoredValues};

use super::{disk, frame_blocks};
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

/// The next blocks, or none after the last.
type Part = Result<Option<Vec<Vec<u8>>>, solver::Error>;

/// The writer's end of a state that is on its way to the disk.
pub(crate) struct Stream {
    arrays: Vec<(String, Type, usize)>,
    blocks: Receiver<Part>,
}

/// The solver's end. It gives part of a field at a time, so the state is never copied whole.
pub(crate) struct Feed {
    outline: Outline,
    blocks: SyncSender<Part>,
}

pub(crate) fn stream(outline: Outline) -> (Feed, Stream) {
    let arrays = outline.state.iter().map(|(name, array)| match array {
        Array::Bytes(values) => (name.clone(), Type::U8, values.len()),
        Array::U32(values) => (name.clone(), Type::U32, values.len()),
        Array::F32(values) => (name.clone(), Type::F32, values.len()),
        Array::F64(values) => (name.clone(), Type::F64, values.len()),
    });
    let fields = outline.fields.iter().map(|field| (field.key.clone(), Type::F32, field.count));
    let (arrays, (sender, receiver)) = (arrays.chain(fields).collect(), sync_channel(1));
    (Feed { outline, blocks: sender }, Stream { arrays, blocks: receiver })
}

impl Feed {
    /// Compresses on `pool`, and returns when the writer has all but the last of it, or has given up.
    pub fn send<'a>(
        self,
        pool: &ThreadPool,
        read: impl Fn(&StoredField) -> Result<StoredValues<'a>, solver::Error> + Sync,
    ) {
        let Self { outline: Outline { state, fields }, blocks } = self;
        let compress = |array| match array {
            Array::Bytes(values) => frame_blocks::of_values(&values, u8::to_le_bytes),
            Array::U32(values) => frame_blocks::of_values(&values, u32::to_le_bytes),
            Array::F32(values) => frame_blocks::of_values(&values, f32::to_le_bytes),
            Array::F64(values) => frame_blocks::of_values(&values, f64::to_le_bytes),
        };
        // The many small entries go as one.
        let entries = pool.install(|| state.into_values().flat_map(compress).collect());
        let at_once = pool.current_num_threads().max(2) * frame_blocks::BLOCK_VALUES;
        let send_all = || {
            blocks.send(Ok(Some(entries)))?;
            for field in &fields {
                let values = match pool.install(|| read(field)) {
                    Ok(values) => values,
                    Err(error) => return blocks.send(Err(error)),
                };
                for start in (0..field.count).step_by(at_once) {
                    let part = start..field.count.min(start + at_once);
                    blocks
                        .send(Ok(Some(pool.install(|| frame_blocks::of_field(&values, part)))))?;
                }
            }
            blocks.send(Ok(None))
        };
        // A writer that has given up reports its own error.
        let _ = send_all();
    }
}

pub(super) fn write(
    path: &Path,
    history: &str,
    Stream { arrays, blocks }: Stream,
    cancel: &AtomicBool,
) -> crate::Result<()> {
    let (header, mut has_begun) = (Header { history: history.to_owned(), arrays }, false);
    disk::write_whole(path, |file| {
        let header = serde_json::to_vec(&header)?;
        let header = [&(header.len() as u32).to_le_bytes()[..], &header].concat();
        file.write_all(
            &[MAGIC, &frame_blocks::start(), &frame_blocks::of_bytes(&header)].concat(),
        )?;
        // What has been taken from the stream cannot be written again.
        if std::mem::replace(&mut has_begun, true) {
            return Err(io::Error::other("another program held the file"));
        }
        copy_blocks(&blocks, file, cancel)?;
        file.write_all(&frame_blocks::END)
    })
}

/// Another thread flushes each part of the file, so that the solver need not wait for the disk.
fn copy_blocks(parts: &Receiver<Part>, mut file: &File, cancel: &AtomicBool) -> io::Result<()> {
    let finish = |flush: Option<ScopedJoinHandle<_>>| {
        flush.map_or(Ok(()), |flush| flush.join().unwrap_or_else(|panic| resume_unwind(panic)))
    };
    thread::scope(|scope| {
        let (mut unflushed, mut flush) = (0, None);
        let next = || parts.recv().map_err(|_| ErrorKind::Interrupted)?.map_err(io::Error::other);
        while let Some(blocks) = next()? {
            for block in blocks {
                file.write_all(&block)?;
                unflushed += block.len();
                if unflushed >= FLUSH_BYTES {
                    finish(flush.take())?;
                    check_cancel(cancel)?;
                    let thread =
                        thread::Builder::new().spawn_scoped(scope, move || disk::flush(file));
                    (unflushed, flush) = (0, Some(thread?));
                }
            }
        }
        finish(flush)
    })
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
    use rayon::ThreadPoolBuilder;

    use super::*;

    fn write(path: &Path, history: &str, state: &State, cancel: &AtomicBool) -> crate::Result<()> {
        let (feed, stream) = stream(Outline { state: state.clone(), fields: Vec::new() });
        let pool = ThreadPoolBuilder::new().build().unwrap();
        thread::scope(|scope| {
            scope.spawn(|| feed.send(&pool, |_| unreachable!()));
            super::write(path, history, stream, cancel)
        })
    }

    #[test]
    fn a_state_that_is_cut_short_leaves_no_file() {
        let folder = tempfile::tempdir().unwrap();
        let (_, stream) = stream(Outline { state: State::new(), fields: Vec::new() });
        assert!(super::write(&folder.path().join("state"), "", stream, &false.into()).is_err());
        assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
    }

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
        let noise = (0..FLUSH_BYTES as u32 / 4).map(|i| i.wrapping_mul(0x9e37_79b9));
        let state = State::from([("density".into(), Array::U32(noise.collect()))]);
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
