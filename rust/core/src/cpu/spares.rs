//! Work space that the patches of one simulation take turns with.
//!
//! Almost half of a step's arrays hold nothing from one phase to the next. Shared, they take no memory in a
//! patch that is waiting, and are still in the cache for the next one.

use std::ops::{Deref, DerefMut};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::advection::Packed;
use crate::grid::{Field, Layout, release, with_room};

/// An array serves requests down to this many times smaller.
const SIZE_RANGE: usize = 6;

/// Arrays that are not in use. What they hold is finite, and means nothing.
#[derive(Default)]
pub struct Spares {
    arrays: Mutex<Vec<Vec<f32>>>,
    packed: Mutex<Vec<Vec<Packed>>>,
    is_frugal: AtomicBool,
}

/// Three fields of work space. The first is the one that a patch has, and the others go back when this is dropped.
pub struct Scratch<'a> {
    fields: [Field; 3],
    own: &'a mut Field,
    spares: &'a Spares,
}

impl Spares {
    /// An array of `count` values.
    pub fn take(&self, count: usize) -> Vec<f32> {
        let mut all = self.all();
        let like = (0..all.len())
            .filter(|&i| (count / SIZE_RANGE..=count * SIZE_RANGE).contains(&all[i].capacity()));
        let fit = |&i: &usize| (all[i].capacity() < count, all[i].capacity().abs_diff(count));
        let found = like.rev().min_by_key(fit).map(|i| all.remove(i));
        drop(all);
        // The room serves a spectrum, and a patch that has grown. It takes no memory until then.
        let mut values = found.unwrap_or_default();
        if values.capacity() < count {
            self.free(values);
            values = with_room(count + count / 2);
        }
        values.resize(count, 0.0);
        values
    }

    pub fn field(&self, layout: Layout) -> Field {
        Field { layout, data: self.take(layout.len()) }
    }

    /// Gives a patch's work space an array, unless it has one.
    pub fn lend<'a>(&self, work_space: &'a mut Field) -> &'a mut Field {
        if work_space.data.is_empty() {
            work_space.data = self.take(work_space.layout.len());
        }
        work_space
    }

    /// Takes back an array, and leaves it empty.
    pub fn give_back(&self, values: &mut Vec<f32>) {
        if values.capacity() > 0 {
            self.all().push(std::mem::take(values));
        }
    }

    /// One for each slab of cells or faces.
    pub fn packed(&self, layout: Layout) -> Vec<Packed> {
        let mut slabs = lock(&self.packed).pop().unwrap_or_default();
        slabs.resize_with(slabs.len().max(layout.dims[0] + 1), Packed::default);
        slabs
    }

    pub fn give_back_packed(&self, slabs: Vec<Packed>) {
        lock(&self.packed).push(slabs);
    }

    /// Frees those that are too small or far too large for the largest patch, whose fields have `count` values.
    /// If it `is_frugal`, it frees them all.
    pub fn suit(&self, count: usize, is_frugal: bool) {
        self.is_frugal.store(is_frugal, Ordering::Relaxed);
        let is_unfit =
            |own: &mut Vec<f32>| is_frugal || !(count..3 * count).contains(&own.capacity());
        self.all().extract_if(.., is_unfit).for_each(|values| self.free(values));
        let room = |slabs: &[Packed]| slabs.iter().map(|own| own.values.capacity()).sum::<usize>();
        lock(&self.packed).retain(|slabs| !is_frugal && room(slabs) < 4 * count);
    }

    /// The allocator keeps what is freed, and seldom finds it a use among large arrays of many sizes. Fresh
    /// pages are slow, though, so only a frugal simulation gives them back.
    pub fn free(&self, values: Vec<f32>) {
        if self.is_frugal.load(Ordering::Relaxed) {
            release(values);
        }
    }

    pub fn scratch<'a>(&'a self, own: &'a mut Field) -> Scratch<'a> {
        Scratch {
            fields: [self.lend(own).take(), self.field(own.layout), self.field(own.layout)],
            own,
            spares: self,
        }
    }

    fn all(&self) -> MutexGuard<'_, Vec<Vec<f32>>> {
        lock(&self.arrays)
    }
}

fn lock<T>(list: &Mutex<T>) -> MutexGuard<'_, T> {
    list.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Deref for Scratch<'_> {
    type Target = [Field; 3];

    fn deref(&self) -> &[Field; 3] {
        &self.fields
    }
}

impl DerefMut for Scratch<'_> {
    fn deref_mut(&mut self) -> &mut [Field; 3] {
        &mut self.fields
    }
}

impl Drop for Scratch<'_> {
    fn drop(&mut self) {
        let [first, others @ ..] = &mut self.fields;
        std::mem::swap(self.own, first);
        others.iter_mut().for_each(|field| self.spares.give_back(&mut field.data));
    }
}
