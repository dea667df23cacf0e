//! How to get from a cell at one end of a step to a point at the other without crossing a wall,
//! even one that moves.
//!
//! A cell that a wall swept over has changed sides. It starts its way from an *anchor*: the nearest
//! cell on its own side that was not swept, and so is on that side at both ends of the step.

use std::collections::VecDeque;
use std::sync::Arc;

use glam::{IVec3, Vec3A};
use rustc_hash::{FxHashMap, FxHashSet};

use super::clearance::clearance;
use super::pockets::Pockets;
use crate::geometry::{Arrival, Barrier, Boundary, Links};

/// The obstacles at the start and the end of a step.
pub struct Passage {
    pub before: Arc<Boundary>,
    pub after: Arc<Boundary>,
    pub pockets: Pockets,
    /// Empty if there are no walls.
    pub clearance: Vec<u8>,
    /// The cells that may have changed sides, each with its anchor for going back, if it has one.
    pub back: Anchors,
    pub forth: Anchors,
}

pub type Anchors = FxHashMap<usize, Option<usize>>;

/// Between which ends of the step a read goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Way {
    /// From a cell at the end to a point at the start.
    Back,
    /// From a cell at the start to a point at the start.
    Stay,
    /// From a cell at the start to a point at the end.
    Forth,
    /// The same, but only for cells that are on one side throughout.
    Check,
}

/// One way of reading one lattice.
#[derive(Clone, Copy)]
pub struct Route<'a> {
    passage: &'a Passage,
    way: Way,
    pub barrier: Barrier,
    /// The axis that the lattice's faces are across, or none for the cells.
    pub face_axis: Option<usize>,
    /// The links that the field being read lives among.
    pub links: &'a Links,
    pub clearance: &'a [u8],
    /// Points are held between these.
    pub low: Vec3A,
    pub high: Vec3A,
}

impl Passage {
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
        let (clearance, pockets) =
            rayon::join(|| clearance(&after.layout(), &walls), || Pockets::new(&after));
        Self { pockets, before, after, clearance, back, forth }
    }

    pub fn moved(&self) -> bool {
        !Arc::ptr_eq(&self.before, &self.after)
    }

    /// A route that stays among the lattice's points within the domain.
    pub fn route(&self, way: Way, barrier: Barrier, face_axis: Option<usize>) -> Route<'_> {
        let links = if matches!(way, Way::Back | Way::Stay) {
            &self.before.links
        } else {
            &self.after.links
        };
        let last =
            links.layout.size() - 1 + face_axis.map_or(IVec3::ZERO, |axis| IVec3::AXES[axis]);
        Route {
            passage: self,
            way,
            barrier,
            face_axis,
            links,
            clearance: &self.clearance,
            low: Vec3A::ZERO,
            high: last.as_vec3a(),
        }
    }
}

impl Route<'_> {
    /// Lets the route read the padding beyond open sides.
    pub fn through_open_sides(mut self) -> Self {
        let open = |high: usize| {
            Vec3A::from([0, 2, 4].map(|side| f32::from(!self.passage.before.closed[side + high])))
        };
        (self.low, self.high) = (self.low - open(0), self.high + open(1));
        self
    }

    /// Whether a point `reach` away from `cell` along any axis might be read across a wall.
    #[inline]
    pub fn is_near(&self, cell: usize, reach: f32) -> bool {
        self.clearance.get(cell).is_some_and(|&clearance| f32::from(clearance) < reach + 1.0)
    }

    /// Whether the free spaces round the two ends of a move overlap, and the one at its far end
    /// holds a whole stencil within the domain. Then no wall or side is in the way.
    #[inline(always)]
    pub fn is_clear(&self, cell: IVec3, index: usize, moves: Vec3A) -> bool {
        let (layout, here) = (&self.links.layout, self.clearance[index]);
        if here == 0 {
            return false;
        }
        let shift = (moves + 0.5).floor().as_ivec3();
        let end = cell + shift;
        layout.contains(cell) && layout.contains(end - 1) && layout.contains(end + 1) && {
            let there = self.clearance[layout.index(end)];
            there > 1 && i32::from(here + there) >= shift.abs().max_element() + 2
        }
    }

    /// Goes from `cell`, stored at `index`, as near to `goal` as the walls allow.
    #[inline(always)]
    pub fn arrive(&self, cell: IVec3, index: usize, goal: Vec3A) -> Option<Arrival> {
        let Passage { before, after, back, forth, .. } = self.passage;
        let home = if self.way == Way::Back { after } else { before };
        if home.links.fills(self.barrier, index) {
            return None;
        }
        let anchor = match self.way {
            _ if back.is_empty() || self.clearance[index] > 0 => None,
            Way::Back => back.get(&index).copied(),
            Way::Stay => None,
            Way::Forth => forth.get(&index).copied(),
            Way::Check => back.get(&index).map(|_| None),
        };
        let start = match anchor {
            Some(anchor) => self.links.layout.cell(anchor?),
            None => cell,
        };
        Some(self.links.walk(self.barrier, start, goal))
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
