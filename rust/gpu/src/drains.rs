//! The cells where sinks draw, on the device.

use std::collections::BTreeMap;

use smokewalk_core::emission::Drain;

use crate::lattice::{Kept, List};
use crate::{Buffer, Gpu};

#[derive(Default)]
pub struct Drains {
    cells: Kept<i32>,
    rates: Kept<f32>,
}

impl Drains {
    /// Each cell once, and the sum of its rates.
    pub fn holding<'a>(
        &mut self,
        gpu: &Gpu,
        drains: impl Iterator<Item = &'a Drain>,
    ) -> (&List, &Buffer) {
        let mut sums = BTreeMap::new();
        drains.for_each(|drain| *sums.entry(drain.cell as i32).or_insert(0.0) += drain.rate);
        let (cells, rates) = sums.into_iter().unzip();
        (self.cells.holding(gpu, cells), &self.rates.holding(gpu, rates).buffer)
    }
}
