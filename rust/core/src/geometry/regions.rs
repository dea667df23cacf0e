//! The sets of cells that open links connect. They are kept as runs along z, so the work grows
//! with the number of rows and not of cells.

use std::ops::Range;

use glam::IVec3;

use super::crossings::Contact;
use super::{Barrier, Links};
use crate::grid::{Block, Layout};
use crate::union_find::UnionFind;

/// The most cells in a crack.
const CRACK: usize = 3;

/// Consecutive cells along z with no wall between them.
#[derive(Debug, Clone)]
pub struct Run {
    pub cells: Range<usize>,
    pub region: usize,
}

#[derive(Debug, Clone, Default)]
pub struct Region {
    pub cells: usize,
    /// The sides of the domain that an open link leads out of.
    pub reaches: [bool; 6],
}

impl Region {
    /// Whether it is only a gap between faces that all but coincide. As air it would make a crease in
    /// a smooth solid.
    pub fn is_crack(&self) -> bool {
        self.cells <= CRACK
    }
}

pub struct Regions {
    pub layout: Layout,
    pub all: Vec<Region>,
    /// In the order of storage.
    pub runs: Vec<Run>,
    /// Where the runs of each row start.
    rows: Vec<u32>,
}

impl Regions {
    pub fn new(links: &Links, contacts: &[Contact]) -> Self {
        let (layout, [nx, ny, nz]) = (links.layout, links.layout.dims);
        let mut cuts = contacts.iter().filter(|c| c.side == 4).map(|c| c.cell).peekable();
        let (mut runs, mut rows) = (Vec::new(), vec![0]);
        for first in (0..nx * ny).map(|row| layout.row(row / ny, row % ny)) {
            let mut start = first;
            while let Some(cut) = cuts.next_if(|&cut| cut < first + nz) {
                if cut > start {
                    runs.push(Run { cells: start..cut, region: 0 });
                    start = cut;
                }
            }
            runs.push(Run { cells: start..first + nz, region: 0 });
            rows.push(runs.len() as u32);
        }
        let mut regions = Self { layout, all: Vec::new(), runs, rows };
        regions.label(links);
        regions.measure(links);
        regions
    }

    fn row(&self, row: usize) -> Range<usize> {
        self.rows[row] as usize..self.rows[row + 1] as usize
    }

    fn label(&mut self, links: &Links) {
        let ([nx, ny, _], mut sets) = (self.layout.dims, UnionFind::new(self.runs.len()));
        for row in 0..nx * ny {
            let lower = [(row >= ny).then(|| (0, row - ny)), (row % ny > 0).then(|| (1, row - 1))];
            for (axis, other_row) in lower.into_iter().flatten() {
                let stride = self.layout.strides[axis];
                for (run, other) in
                    self.row(row).flat_map(|a| self.row(other_row).map(move |b| (a, b)))
                {
                    let (own, beside) = (&self.runs[run].cells, &self.runs[other].cells);
                    let mut shared =
                        own.start.max(beside.start + stride)..own.end.min(beside.end + stride);
                    if shared.any(|cell| !links.blocks(Barrier::Wall, cell, 2 * axis)) {
                        sets.join(run, other);
                    }
                }
            }
        }
        let (labels, count) = sets.labels();
        self.runs.iter_mut().zip(labels).for_each(|(run, label)| run.region = label as usize);
        self.all = vec![Region::default(); count];
    }

    fn measure(&mut self, links: &Links) {
        for Run { cells, region } in &self.runs {
            let (region, first) = (&mut self.all[*region], self.layout.cell(cells.start));
            region.cells += cells.len();
            let last = first + IVec3::Z * (cells.len() as i32 - 1);
            for side in 0..6 {
                let (axis, is_high) = (side / 2, side % 2 == 1);
                let at_rim = if is_high {
                    last[axis] + 1 == self.layout.size()[axis]
                } else {
                    first[axis] == 0
                };
                let mut rim = match side {
                    4 => cells.start..cells.start + 1,
                    5 => cells.end - 1..cells.end,
                    _ => cells.clone(),
                };
                region.reaches[side] = region.reaches[side]
                    || (at_rim && rim.any(|cell| !links.blocks(Barrier::Wall, cell, side)));
            }
        }
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    /// The runs of the row `(x, y)`.
    pub fn runs_of(&self, x: usize, y: usize) -> &[Run] {
        &self.runs[self.row(x * self.layout.dims[1] + y)]
    }

    /// The runs within `block`, each cut to that, as its first cell, its length and its region.
    pub fn runs_in(&self, block: Block) -> impl Iterator<Item = (IVec3, usize, usize)> {
        block.layer(4, 1).cells().flat_map(move |start| {
            let row = self.layout.index(start)..self.layout.index(start.with_z(block.high.z));
            self.runs_of(start.x as usize, start.y as usize).iter().filter_map(move |run| {
                let cells = run.cells.start.max(row.start)..run.cells.end.min(row.end);
                let first = start + IVec3::Z * (cells.start - row.start) as i32;
                (!cells.is_empty()).then_some((first, cells.len(), run.region))
            })
        })
    }

    /// The region of a cell of the domain.
    pub fn at(&self, cell: IVec3) -> usize {
        let (runs, index) =
            (self.runs_of(cell.x as usize, cell.y as usize), self.layout.index(cell));
        runs[runs.partition_point(|run| run.cells.end <= index)].region
    }
}
