//! The threads that `project` and `Simulation` compute on.

use std::sync::{Mutex, PoisonError};

use rayon::{ThreadPool, ThreadPoolBuilder};
use smokewalk_bake::{Error, Result};

/// Runs `job` on this process's pool.
///
/// Rayon's global pool would hang a child of `multiprocessing`, as a fork copies the pool but not
/// its threads. A child therefore starts a pool of its own, and never touches the copy.
pub fn install<T: Send>(job: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    static POOL: Mutex<Option<(u32, &ThreadPool)>> = Mutex::new(None);
    let mut slot = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    let pool = match *slot {
        Some((process, pool)) if process == std::process::id() => pool,
        _ => slot.insert((std::process::id(), Box::leak(Box::new(new()?)))).1,
    };
    drop(slot);
    pool.install(job)
}

/// A pool whose threads end when it is dropped.
pub fn new() -> Result<ThreadPool> {
    ThreadPoolBuilder::new().build().map_err(no_thread)
}

pub fn no_thread(cause: impl std::fmt::Display) -> Error {
    Error::Bake(format!("cannot start a thread: {cause}"))
}
