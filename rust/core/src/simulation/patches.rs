//! All the patches of a simulation, and the orders in which work goes through them.

use std::ops::{Deref, DerefMut};
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::patch::Patch;
use crate::Error;

/// They are sorted by level, the finest first. There is always a fine one.
pub(super) struct Patches {
    pub all: Vec<Patch>,
    /// Whether several may work at once. A device takes the work of one at a time.
    pub in_parallel: bool,
}

impl Deref for Patches {
    type Target = [Patch];

    fn deref(&self) -> &[Patch] {
        &self.all
    }
}

impl DerefMut for Patches {
    fn deref_mut(&mut self) -> &mut [Patch] {
        &mut self.all
    }
}

impl Patches {
    /// Those of the finest level.
    pub fn fine(&self) -> &[Patch] {
        &self[..self.partition_point(Patch::is_fine)]
    }

    pub fn fine_mut(&mut self) -> &mut [Patch] {
        let count = self.fine().len();
        &mut self[..count]
    }

    /// Whether all have the fields that the first has.
    pub fn agree(&self) -> bool {
        let kept = self[0].solver.kept_fields();
        self.iter().all(|patch| patch.solver.kept_fields() == kept)
            && self
                .fine()
                .iter()
                .all(|patch| patch.backend.host().fields() == self[0].backend.host().fields())
    }

    /// Whether the fine patches take turns with their work space.
    pub fn take_turns(&self) -> bool {
        self.in_parallel && self.fine().len() > 1
    }

    /// Does `work` on each, in any order. It must leave nothing of use in the work space.
    pub fn each<T: Send>(
        &mut self,
        work: impl Fn(&mut Patch) -> Result<T, Error> + Sync,
    ) -> Result<Vec<T>, Error> {
        let take_turns = self.take_turns();
        try_each(&mut self.all, self.in_parallel, |patch| {
            work(patch).inspect(|_| patch.rest_if(take_turns))
        })
    }

    /// Does `work` level by level from the finest, and gives it the patches that are finer.
    pub fn ascend(
        &mut self,
        work: impl Fn(&mut Patch, &[Patch]) -> Result<(), Error> + Sync,
    ) -> Result<(), Error> {
        for (start, end) in self.levels() {
            let (finer, level) = self.all[..end].split_at_mut(start);
            try_each(level, self.in_parallel, |patch| work(patch, finer))?;
        }
        Ok(())
    }

    /// Does `work` level by level from the coarsest, and gives it the patches that are coarser and the
    /// place of the first of those.
    pub fn descend<T: Send>(
        &mut self,
        work: impl Fn(&mut Patch, &[Patch], usize) -> Result<T, Error> + Sync,
    ) -> Result<Vec<T>, Error> {
        let mut outcomes = Vec::new();
        for (start, end) in self.levels().into_iter().rev() {
            let (level, coarser) = self.all[start..].split_at_mut(end - start);
            outcomes
                .splice(..0, try_each(level, self.in_parallel, |patch| work(patch, coarser, end))?);
        }
        Ok(outcomes)
    }

    /// The same, and gives it what the patch's parent gave.
    pub fn descend_with<T: Send + Sync>(
        &mut self,
        work: impl Fn(&mut Patch, Option<&T>) -> Result<T, Error> + Sync,
    ) -> Result<Vec<T>, Error> {
        let mut outcomes = Vec::new();
        for (start, end) in self.levels().into_iter().rev() {
            let more = try_each(&mut self.all[start..end], self.in_parallel, |patch| {
                let parent = patch.parent.as_ref().map(|(place, _)| &outcomes[place - end]);
                work(patch, parent)
            })?;
            outcomes.splice(..0, more);
        }
        Ok(outcomes)
    }

    /// Where each level starts and ends.
    pub fn levels(&self) -> Vec<(usize, usize)> {
        let levels = self.chunk_by(|a, b| a.site.level == b.site.level);
        levels
            .scan(0, |end, level| Some((std::mem::replace(end, *end + level.len()), *end)))
            .collect()
    }
}

/// Does `work` on each of `items`, at once if they may be done `in_parallel`.
///
/// No more are under way than there are threads. A thread that waits within one item would otherwise start
/// on another, and each takes work space.
pub(super) fn each<I: Send, T: Send>(
    items: &mut [I],
    in_parallel: bool,
    work: impl Fn(&mut I) -> T + Sync,
) -> Vec<T> {
    if in_parallel && items.len() > 1 {
        let (takers, waiting) = (
            items.len().min(rayon::current_num_threads()),
            Mutex::new(items.iter_mut().enumerate()),
        );
        let next = || waiting.lock().unwrap_or_else(PoisonError::into_inner).next();
        let done = (0..takers)
            .into_par_iter()
            .with_max_len(1)
            .flat_map_iter(|_| std::iter::from_fn(next).map(|(place, item)| (place, work(item))));
        let mut done: Vec<_> = done.collect();
        done.sort_unstable_by_key(|&(place, _)| place);
        done.into_iter().map(|(_, outcome)| outcome).collect()
    } else {
        items.iter_mut().map(work).collect()
    }
}

fn try_each<T: Send>(
    patches: &mut [Patch],
    in_parallel: bool,
    work: impl Fn(&mut Patch) -> Result<T, Error> + Sync,
) -> Result<Vec<T>, Error> {
    each(patches, in_parallel, work).into_iter().collect()
}
