//! An open device: the checks, the counts and the memory of a failure that all backends share.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use bytemuck::Pod;
use smokewalk_core::Error;

use super::backend::{Backend, Resource, Skip};
use super::failure::{Failure, guarded};
use super::kernel::RAY_QUERIES;
use super::{Arg, Buffer, Info, Kernel, Soup};

/// `groupsInARow` of threads.slang.
const GROUPS_IN_A_ROW: usize = 65_535;
/// A binding must have room for one element, and the largest is a `float4`.
const SMALLEST_ALLOCATION: u64 = 16;

/// An open device. Clones share it, and any thread may use it.
#[derive(Clone)]
pub struct Gpu(Arc<Shared>);

struct Shared {
    id: u64,
    info: Info,
    state: Mutex<State>,
}

struct State {
    backend: Result<Box<dyn Backend>, Failure>,
    counts: Counts,
    spilling: Spilling,
}

/// What becomes of a buffer that does not fit in the device's own memory.
#[derive(Clone, Copy, Default)]
struct Spilling {
    is_refused: bool,
    /// Stands in for the driver's figure in tests.
    pretended_free_bytes: Option<u64>,
}

/// The state of a device that has not failed.
struct Working<'a> {
    backend: &'a mut dyn Backend,
    counts: &'a mut Counts,
    spilling: Spilling,
}

/// What a device has been asked to do since it was opened.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    /// Launches of kernels.
    pub dispatches: u64,
    /// Reads, each of which waits for the device.
    pub read_backs: u64,
    /// Bytes from the host to the device.
    pub bytes_uploaded: u64,
    /// Bytes from the device to the host.
    pub bytes_downloaded: u64,
    /// The sizes of the buffers of every launch, copy and clear, added up.
    pub bytes_bound: u64,
}

impl Counts {
    /// What has been added to them since they were `earlier`.
    pub fn since(self, earlier: Self) -> Self {
        Self {
            dispatches: self.dispatches - earlier.dispatches,
            read_backs: self.read_backs - earlier.read_backs,
            bytes_uploaded: self.bytes_uploaded - earlier.bytes_uploaded,
            bytes_downloaded: self.bytes_downloaded - earlier.bytes_downloaded,
            bytes_bound: self.bytes_bound - earlier.bytes_bound,
        }
    }
}

impl Gpu {
    /// `open` is given the number that marks this device's resources.
    pub(super) fn new(
        info: Info,
        open: impl FnOnce(u64) -> Result<Box<dyn Backend>, Failure>,
    ) -> Result<Self, Error> {
        static OPENED: AtomicU64 = AtomicU64::new(0);
        let id = OPENED.fetch_add(1, Ordering::Relaxed);
        let backend = guarded(|| open(id)).map_err(|failure| failure.on(&info.name))?;
        let (counts, spilling) = Default::default();
        let state = State { backend: Ok(backend), counts, spilling };
        Ok(Self(Arc::new(Shared { id, info, state: Mutex::new(state) })))
    }

    /// What the device is.
    pub fn info(&self) -> &Info {
        &self.0.info
    }

    /// What the device has been asked to do so far.
    pub fn counts(&self) -> Counts {
        self.state().counts
    }

    /// How much more fits in the device's own memory, if the driver tells.
    pub fn free_bytes(&self) -> Result<Option<u64>, Error> {
        self.attempt(|state| state.free_bytes())
    }

    /// Does `work`, in which a buffer that does not fit in the device's own memory is a failure.
    /// At other times a driver may put such a buffer in the system's memory, which is far slower.
    pub fn without_spilling<T>(&self, work: impl FnOnce() -> T) -> T {
        let before = std::mem::replace(&mut self.state().spilling.is_refused, true);
        let outcome = catch_unwind(AssertUnwindSafe(work));
        self.state().spilling.is_refused = before;
        outcome.unwrap_or_else(|panic| resume_unwind(panic))
    }

    /// A buffer of `words` zeros.
    pub fn zeros(&self, words: usize) -> Buffer {
        let (bytes, limit) = ((words as u64).saturating_mul(4), self.info().largest_buffer_bytes);
        let handle = self.attempt(|state| {
            if bytes > limit {
                return Err(Failure::TooLarge { bytes, limit });
            }
            if state.spilling.is_refused {
                state.make_room(bytes)?;
            }
            state.backend.allocate(bytes.max(SMALLEST_ALLOCATION))
        });
        Buffer { words, resource: Resource { owner: self.0.id, handle: handle.ok() } }
    }

    /// A buffer of `values`, padded with zeros to whole words.
    pub fn upload<T: Pod>(&self, values: &[T]) -> Buffer {
        let buffer = self.zeros(size_of_val(values).div_ceil(4));
        self.write(&buffer, values);
        buffer
    }

    /// Overwrites the start of a buffer, after the work that is queued already.
    pub fn write<T: Pod>(&self, to: &Buffer, values: &[T]) {
        self.write_bytes(to, bytemuck::cast_slice(values));
    }

    fn write_bytes(&self, to: &Buffer, bytes: &[u8]) {
        self.queue(|state| {
            to.check_holds(bytes.len() as u64)?;
            state.counts.bytes_uploaded += bytes.len() as u64;
            let (whole, rest) = bytes.split_at(bytes.len() / 4 * 4);
            if !whole.is_empty() {
                state.backend.write(to, 0, whole)?;
            }
            if !rest.is_empty() {
                let mut last = [0; 4];
                last[..rest.len()].copy_from_slice(rest);
                state.backend.write(to, whole.len() as u64, &last)?;
            }
            Ok(())
        });
    }

    /// Fills a buffer with zeros.
    pub fn clear(&self, buffer: &Buffer) {
        if buffer.words > 0 {
            self.queue(|state| {
                state.counts.bytes_bound += buffer.bytes();
                state.backend.clear(buffer)
            });
        }
    }

    /// Copies all of `from` to the start of `to`.
    pub fn copy(&self, from: &Buffer, to: &Buffer) {
        if from.words > 0 && !from.is(to) {
            self.queue(|state| {
                to.check_holds(from.bytes())?;
                state.counts.bytes_bound += 2 * from.bytes();
                state.backend.copy(from, to)
            });
        }
    }

    /// Waits for the queued work, and returns the first `count` values of a buffer.
    pub fn read<T: Pod>(&self, from: &Buffer, count: usize) -> Result<Vec<T>, Error> {
        self.attempt(|_| from.check_holds((count as u64).saturating_mul(size_of::<T>() as u64)))?;
        let mut values = vec![T::zeroed(); count];
        self.read_into(from, &mut values)?;
        Ok(values)
    }

    /// Waits for the queued work, and fills `out` from the start of a buffer.
    pub fn read_into<T: Pod>(&self, from: &Buffer, out: &mut [T]) -> Result<(), Error> {
        let out: &mut [u8] = bytemuck::cast_slice_mut(out);
        self.attempt(|state| {
            from.check_holds(out.len() as u64)?;
            if out.is_empty() {
                return Ok(());
            }
            state.counts.read_backs += 1;
            state.counts.bytes_downloaded += out.len() as u64;
            state.backend.read(from, out)
        })
    }

    /// Starts the queued work without waiting for it. Short launches are batched, so call this
    /// after a long one: a desktop resets a GPU that spends seconds on one batch.
    pub fn flush(&self) {
        self.queue(|state| state.backend.flush());
    }

    /// Waits for the queued work.
    pub fn finish(&self) -> Result<(), Error> {
        self.attempt(|state| state.backend.finish())
    }

    /// Runs a kernel on `threads` threads, rounded up to whole groups.
    pub(crate) fn launch(&self, kernel: &'static Kernel, threads: usize, args: &[Arg]) {
        self.queue(|state| state.launch(kernel, threads, args));
    }

    /// Prepares triangles, three corners each, for [`trace`](Self::trace). There is no soup if the
    /// device has no ray queries, or there are no triangles, or too many for its hardware.
    pub fn soup(&self, corners: &[[f32; 3]]) -> Option<Soup> {
        let handle = self.attempt(|state| {
            let handle = state.backend.soup(corners)?;
            state.counts.bytes_uploaded +=
                handle.as_ref().map_or(0, |_| size_of_val(corners) as u64);
            Ok(handle)
        });
        Some(Soup(Resource { owner: self.0.id, handle: Some(handle.ok()??) }))
    }

    /// Finds the nearest hits of `count` rays in hardware. ray_queries.wgsl gives the formats.
    pub fn trace(&self, soup: &Soup, rays: &Buffer, count: usize, counts: &Buffer, hits: &Buffer) {
        let args = [
            Arg::Soup(soup),
            Arg::Buffer(rays),
            Arg::Uint(count as u32),
            Arg::Buffer(counts),
            Arg::Buffer(hits),
        ];
        self.queue(|state| state.launch(&RAY_QUERIES, count, &args));
    }

    /// Loses the device on purpose, to test what becomes of a bake when a GPU is reset.
    #[doc(hidden)]
    pub fn lose(&self) {
        self.queue(|state| state.backend.lose());
    }

    /// Makes the device leave out a part of its next submission, to test that this is noticed.
    #[doc(hidden)]
    pub fn skip(&self, part: Skip) {
        self.queue(|state| {
            state.backend.skip(part);
            Ok(())
        });
    }

    /// Replaces the driver's figure for the free memory, to test what becomes of a full GPU.
    #[doc(hidden)]
    pub fn pretend_free_bytes(&self, bytes: u64) {
        self.state().spilling.pretended_free_bytes = Some(bytes);
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Does `work` unless the device has failed, and remembers if it fails now.
    fn attempt<T>(
        &self,
        work: impl FnOnce(&mut Working) -> Result<T, Failure>,
    ) -> Result<T, Error> {
        let mut state = self.state();
        let State { backend, counts, spilling } = &mut *state;
        let backend = backend.as_deref_mut().map_err(|failure| failure.on(&self.info().name))?;
        guarded(|| work(&mut Working { backend, counts, spilling: *spilling })).map_err(|failure| {
            state.close(failure.clone());
            failure.on(&self.info().name)
        })
    }

    fn queue(&self, work: impl FnOnce(&mut Working) -> Result<(), Failure>) {
        // The next read reports a failure.
        let _ = self.attempt(work);
    }
}

impl State {
    /// Gives the device back to its driver, which may fail at that too.
    fn close(&mut self, why: Failure) {
        let backend = std::mem::replace(&mut self.backend, Err(why));
        let _ = guarded(|| backend.map(drop));
    }
}

impl Drop for State {
    fn drop(&mut self) {
        self.close(Failure::Lost("closed".into()));
    }
}

impl Working<'_> {
    fn free_bytes(&mut self) -> Result<Option<u64>, Failure> {
        Ok(self.spilling.pretended_free_bytes.or(self.backend.free_bytes()?))
    }

    fn make_room(&mut self, bytes: u64) -> Result<(), Failure> {
        let is_short = |free: Option<u64>| free.is_some_and(|free| free < bytes);
        if is_short(self.free_bytes()?) {
            self.backend.reclaim()?;
            if is_short(self.free_bytes()?) {
                return Err(Failure::WouldSpill);
            }
        }
        Ok(())
    }

    fn launch(
        &mut self,
        kernel: &'static Kernel,
        threads: usize,
        args: &[Arg],
    ) -> Result<(), Failure> {
        kernel.check(args).map_err(Failure::Misuse)?;
        if threads == 0 {
            return Ok(());
        }
        let groups = threads.div_ceil(kernel.group_size as usize);
        let rows = groups.div_ceil(GROUPS_IN_A_ROW);
        // Kernels number their threads in 32 bits.
        if rows.saturating_mul(GROUPS_IN_A_ROW * kernel.group_size as usize) > u32::MAX as usize {
            return Err(Failure::Misuse(format!("{threads} threads of {}", kernel.name)));
        }
        self.counts.dispatches += 1;
        for arg in args {
            if let Arg::Buffer(buffer) = arg {
                self.counts.bytes_bound += buffer.bytes();
            }
        }
        self.backend.launch(kernel, [groups.min(GROUPS_IN_A_ROW) as u32, rows as u32], args)
    }
}

impl std::fmt::Debug for Gpu {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.debug_tuple("Gpu").field(&self.info().name).finish()
    }
}
