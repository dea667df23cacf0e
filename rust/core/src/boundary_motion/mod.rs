//! What the obstacles do to the grid between the two ends of a step.
//!
//! A cell that a wall swept over has changed sides. It starts its way from an *anchor*: the nearest
//! cell on its own side that was not swept, and so is on that side at both ends of the step.

mod clearance;
mod coarse_cells;

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::clearance::RANGE;
use self::clearance::clearance;
pub use self::coarse_cells::CoarseCells;
pub(crate) use self::coarse_cells::{PULL, SIDE};
use crate::geometry::{Barrier, Boundary, Links};

/// The obstacles at the start and the end of a step.
pub struct BoundaryMotion {
    /// Those at the start.
    pub before: Arc<Boundary>,
    /// Those at the end.
    pub after: Arc<Boundary>,
    /// The lattice on which mass is kept, among the obstacles at the end.
    pub coarse_cells: CoarseCells,
    /// The cells that have a wall at any time in the step. Some are listed more than once.
    pub walls: Vec<Range<usize>>,
    clearance: OnceLock<Vec<u8>>,
    /// The cells that may have changed sides, each with its anchor for going back, if it has one.
    pub back: Anchors,
    /// The same for going forth.
    pub forth: Anchors,
}

/// For some cells, the cell that a path starts from in their place.
pub type Anchors = FxHashMap<usize, Option<usize>>;

impl BoundaryMotion {
    /// Obstacles that stand still.
    pub(crate) fn at_rest(boundary: Arc<Boundary>) -> Self {
        Self::new(boundary.clone(), boundary, &FxHashSet::default())
    }

    /// `swept` has every cell that a surface passed over between the two.
    pub fn new(before: Arc<Boundary>, after: Arc<Boundary>, swept: &FxHashSet<usize>) -> Self {
        let (mut back, mut forth) = (Anchors::default(), Anchors::default());
        let mut walls: Vec<_> = after.wall_cells().collect();
        if !Arc::ptr_eq(&before, &after) {
            let changed = |&cell: &usize| {
                before.links.fills(Barrier::Wall, cell) != after.links.fills(Barrier::Wall, cell)
            };
            walls.extend(before.wall_cells().chain(swept.iter().copied()));
            let mut unsure: Vec<_> =
                walls.iter().copied().filter(changed).chain(swept.iter().copied()).collect();
            unsure.sort_unstable();
            unsure.dedup();
            forth = anchors(&unsure, &before.links);
            back = anchors(&unsure, &after.links);
            // Where a solid was switched off, the air is clear.
            back.iter_mut()
                .filter(|(cell, _)| !swept.contains(cell))
                .for_each(|(_, anchor)| *anchor = None);
            anchor_slivers(&after, &mut back);
        }
        let runs = walls.chunk_by(|a, b| a + 1 == *b).map(|run| run[0]..run[0] + run.len());
        let (walls, coarse_cells) = (runs.collect(), CoarseCells::new(&after));
        Self { coarse_cells, before, after, walls, clearance: OnceLock::new(), back, forth }
    }

    /// Whether there is any wall.
    pub fn has_walls(&self) -> bool {
        !self.walls.is_empty()
    }

    /// How far each cell is from the walls. It is empty if there are none. A device finds its own.
    pub fn clearance(&self) -> &[u8] {
        // A thread that waited for another to work it out could be the one that the other waits for.
        self.clearance.get().unwrap_or_else(|| {
            let found = clearance(&self.after.layout(), &self.walls);
            self.clearance.get_or_init(|| found)
        })
    }

    /// Whether the obstacles at the end differ from those at the start.
    pub fn moved(&self) -> bool {
        !Arc::ptr_eq(&self.before, &self.after)
    }
}

/// For each of `unsure`, the nearest other cell that it reaches through the air of `links`.
fn anchors(unsure: &[usize], links: &Links) -> Anchors {
    let layout = &links.layout;
    let mut anchors: Anchors = unsure.iter().map(|&cell| (cell, None)).collect();
    let linked = |cell: usize| {
        let sides = (0..6).filter(move |&side| !links.blocks(Barrier::Wall, cell, side));
        sides.map(move |side| layout.neighbour(cell, side))
    };
    let mut queue = VecDeque::new();
    for &cell in unsure
        .iter()
        .filter(|&&cell| !links.fills(Barrier::Wall, cell) && layout.contains(layout.cell(cell)))
    {
        let sure =
            |other: &usize| !anchors.contains_key(other) && layout.contains(layout.cell(*other));
        if let Some(anchor) = linked(cell).find(sure) {
            anchors.insert(cell, Some(anchor));
            queue.push_back((cell, anchor));
        }
    }
    while let Some((cell, anchor)) = queue.pop_front() {
        for other in linked(cell) {
            if let Some(unset @ None) = anchors.get_mut(&other) {
                *unset = Some(anchor);
                queue.push_back((other, anchor));
            }
        }
    }
    anchors
}

/// A sliver's air comes from wherever that of the cell it opens onto does.
fn anchor_slivers(after: &Boundary, back: &mut Anchors) {
    let (layout, is_solid) = (after.layout(), |cell| after.links.fills(Barrier::Wall, cell));
    for sliver in after.cut_cells.iter().filter(|cut| is_solid(cut.cell)) {
        let mut beside = (0..6)
            .filter(|&side| sliver.shares[side] > 0.0)
            .map(|side| layout.neighbour(sliver.cell, side));
        let air = beside.find(|&cell| !is_solid(cell) && layout.contains(layout.cell(cell)));
        let anchor = air.and_then(|air| back.get(&air).copied().unwrap_or(Some(air)));
        back.insert(sliver.cell, anchor);
    }
}
