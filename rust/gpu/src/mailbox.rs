//! Gathers the results that the host has asked for, so that one wait brings them all.

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use smokewalk_core::Error;
use smokewalk_core::backend::Pending;

use crate::{Buffer, Gpu, kernels};

/// The words that it has room for at first. It comes back to that after a larger load than the second.
const ROOM: [usize; 2] = [1 << 16, 1 << 22];
/// It is emptied before it would pass so many words.
const MOST_WORDS: usize = 1 << 24;

/// What one wait has brought.
type Delivery = Arc<OnceLock<Result<Vec<f32>, Error>>>;

/// Clones share it.
#[derive(Clone)]
pub struct Mailbox {
    gpu: Gpu,
    load: Arc<Mutex<Load>>,
}

#[derive(Default)]
struct Load {
    /// All past the first `words` is 0.
    buffer: Option<Buffer>,
    words: usize,
    delivery: Delivery,
}

/// A claim to some words of a delivery.
pub struct Ticket {
    mailbox: Mailbox,
    delivery: Delivery,
    words: Range<usize>,
}

impl Mailbox {
    pub fn new(gpu: &Gpu) -> Self {
        Self { gpu: gpu.clone(), load: Arc::default() }
    }

    /// Has `fill` queue the work that writes so many `words` of a buffer, from an index on. They start at 0.
    pub fn post(&self, words: usize, fill: impl FnOnce(&Buffer, i32)) -> Ticket {
        let mut load = self.load();
        if load.words + words > MOST_WORDS {
            self.deliver(&mut load);
        }
        let words = load.words..load.words + words;
        let small = load.buffer.take_if(|own| own.words() < words.end);
        let buffer = load
            .buffer
            .get_or_insert_with(|| self.gpu.zeros((words.end + words.end / 2).max(ROOM[0])));
        small.iter().for_each(|small| self.gpu.copy(small, buffer));
        fill(buffer, words.start as i32);
        load.words = words.end;
        Ticket { mailbox: self.clone(), delivery: load.delivery.clone(), words }
    }

    /// The first `count` words of a buffer, as they are now.
    pub fn post_copy(&self, from: &Buffer, count: usize) -> Ticket {
        self.post(count, |to, first| {
            kernels::CopyWords { from, to, count: count as i32, first }.launch(&self.gpu, count);
        })
    }

    fn load(&self) -> MutexGuard<'_, Load> {
        self.load.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn deliver(&self, load: &mut Load) {
        let Load { buffer, words, delivery } = std::mem::take(load);
        let Some(buffer) = buffer else { return };
        delivery.get_or_init(|| self.gpu.read(&buffer, words));
        if buffer.words() <= ROOM[1] {
            self.gpu.clear(&buffer);
            load.buffer = Some(buffer);
        }
    }
}

impl Ticket {
    /// Waits for its words.
    pub fn words(&self) -> Result<&[f32], Error> {
        let mut load = self.mailbox.load();
        if self.delivery.get().is_none() {
            self.mailbox.deliver(&mut load);
        }
        let all = self.delivery.get().expect("its load has been delivered");
        all.as_ref().map(|all| &all[self.words.clone()]).map_err(Error::clone)
    }

    /// What `read` makes of them.
    pub fn then<T>(self, read: impl FnOnce(&[f32]) -> T + Send + Sync + 'static) -> Pending<T> {
        Pending::Queued(Box::new(move || self.words().map(read)))
    }
}
