//! Work space that the patches of one simulation take turns with.
//!
//! Almost half of a step's arrays hold nothing from one phase to the next. Shared, they take no memory in a
//! patch that is waiting, and are still in the cache for the next one.

use std::ops::{Deref, DerefMut};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::grid::{Field, Layout, with_room};

/// An array serves requests down to this many times smaller.
const SIZE_RANGE: usize = 6;

/// Arrays that are not in use. What they hold is finite, and means nothing.
#[derive(Default)]
pub struct Spares(Mutex<Vec<Vec<f32>>>);

/// Three fields of work space. The first is a patch's own, and the others go back when this is dropped.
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
        let mut values = found
            .filter(|own| own.capacity() >= count)
            .unwrap_or_else(|| with_room(count + count / 2));
        values.resize(count, 0.0);
        values
    }

    pub fn field(&self, layout: Layout) -> Field {
        Field { layout, data: self.take(layout.len()) }
    }

    /// Takes back an array, and leaves it empty.
    pub fn give_back(&self, values: &mut Vec<f32>) {
        if values.capacity() > 0 {
            self.all().push(std::mem::take(values));
        }
    }

    /// Frees those that are too small or far too large for the largest patch, whose fields have `count` values.
    pub fn suit(&self, count: usize) {
        self.all().retain(|own| (count..3 * count).contains(&own.capacity()));
    }

    pub fn scratch<'a>(&'a self, own: &'a mut Field) -> Scratch<'a> {
        Scratch {
            fields: [own.take(), self.field(own.layout), self.field(own.layout)],
            own,
            spares: self,
        }
    }

    fn all(&self) -> MutexGuard<'_, Vec<Vec<f32>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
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
