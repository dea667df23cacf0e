//! The obstacles as the solver sees them: which regions are solid, and what bounds the air.

use std::ops::Range;
use std::sync::Arc;

use glam::Vec3A;
use rustc_hash::FxHashMap;

use super::cut_cells::{CutCell, cut_cells};
use super::regions::Region;
use super::{Barrier, Crossings, Links, ThinFace};
use crate::grid::Layout;

/// Solid cells along z, and the solid's velocity at the first one and from each to the next.
pub struct SolidRun {
    pub cells: Range<usize>,
    pub velocity: Vec3A,
    pub slope: Vec3A,
}

/// What the obstacles make of the grid at one instant.
pub struct Boundary {
    /// Where their surfaces cross the links.
    pub crossings: Arc<Crossings>,
    /// For each region, whether it is solid.
    pub solid: Vec<bool>,
    /// For each region, whether it is open to the outside.
    pub vented: Vec<bool>,
    /// The sides that are closed, by their setting or because an obstacle covers them.
    pub closed: [bool; 6],
    /// Which links are blocked, and which cells are solid.
    pub links: Links,
    /// These and the cut cells are in the order of storage.
    pub solid_runs: Vec<SolidRun>,
    /// The cells that a surface passes through.
    pub cut_cells: Vec<CutCell>,
    /// For each axis, the faces across it that have little air.
    pub thin_faces: [Vec<ThinFace>; 3],
}

impl Boundary {
    /// For each region, whether the meshes alone make it look solid. Only most lines need agree,
    /// which forgives holes.
    pub(crate) fn solid_looking(crossings: &Crossings) -> Vec<bool> {
        let is_solid = |(region, &share): (&Region, &f32)| share > 0.5 || region.is_crack();
        crossings.regions.all.iter().zip(&crossings.enclosure).map(is_solid).collect()
    }

    /// The same for a whole domain. If that would leave no air, the domain is in a room.
    pub fn enclosed_regions(crossings: &Crossings) -> Vec<bool> {
        let (regions, mut solid) = (&crossings.regions.all, Self::solid_looking(crossings));
        if !solid.contains(&false) {
            solid[(0..regions.len()).max_by_key(|&region| regions[region].cells).unwrap_or(0)] =
                false;
        }
        solid
    }

    pub(crate) fn new(
        crossings: Arc<Crossings>,
        solid: Vec<bool>,
        closed_sides: [bool; 6],
    ) -> Self {
        let regions = &crossings.regions;
        let air = || regions.all.iter().zip(&solid).filter(|(_, solid)| !**solid);
        let closed = std::array::from_fn(|side| {
            closed_sides[side] || !air().any(|(region, _)| region.reaches[side])
        });
        let vented: Vec<_> = regions
            .all
            .iter()
            .map(|region| (0..6).any(|side| region.reaches[side] && !closed[side]))
            .collect();
        let mut links = crossings.links.clone();
        let runs = regions.runs.iter().filter(|run| solid[run.region]);
        let solid_runs: Vec<_> = runs.map(|run| solid_run(&crossings, run.cells.clone())).collect();
        for run in &solid_runs {
            links.fill(run.cells.clone());
        }
        let cut_cells = cut_cells(&crossings, &links, &vented);
        for cut in &cut_cells {
            links.admit_air(cut.cell);
            (0..6)
                .for_each(|side| links.set(Barrier::Shut, cut.cell, side, cut.shares[side] == 0.0));
        }
        let thin_faces = Default::default();
        let mut boundary =
            Self { crossings, solid, vented, closed, links, solid_runs, cut_cells, thin_faces };
        boundary.cut_the_outside();
        boundary.thin_faces = [0, 1, 2].map(|axis| ThinFace::all(&boundary, axis));
        boundary
    }

    /// The layout of the fields.
    pub fn layout(&self) -> Layout {
        self.links.layout
    }

    /// Whether the flow is in 2D.
    pub fn is_flat(&self) -> bool {
        self.layout().dims[1] == 1 && self.closed[2] && self.closed[3]
    }

    /// The axes along which air can flow.
    pub(crate) fn flow_axes(&self) -> impl Iterator<Item = usize> {
        (0..3).filter(|&axis| axis != 1 || !self.is_flat())
    }

    /// Whether `cell` is in the domain, and its centre in no solid.
    pub fn is_air(&self, cell: usize) -> bool {
        self.layout().contains(self.layout().cell(cell)) && !self.links.fills(Barrier::Wall, cell)
    }

    /// The open share of the face on `side` of a cell of the domain.
    pub(crate) fn share(&self, cell: usize, side: usize) -> f32 {
        match self.cut_cells.binary_search_by_key(&cell, |cut| cut.cell) {
            Ok(cut) => self.cut_cells[cut].shares[side],
            Err(_) => f32::from(!self.links.fills(Barrier::Shut, cell)),
        }
    }

    /// The air cell across `side` of an air cell, if no wall is between them.
    pub fn next(&self, cell: usize, side: usize) -> Option<usize> {
        let other = self.layout().neighbour(cell, side);
        (!self.links.blocks(Barrier::Wall, cell, side) && self.is_air(other)).then_some(other)
    }

    /// The cells round `point` on its own side of every wall, and their trilinear weights. There
    /// are none in a solid. A point outside the domain counts as the nearest one within it.
    pub fn weights_at(&self, point: Vec3A) -> impl Iterator<Item = (usize, f32)> + use<> {
        let (links, layout) = (&self.links, self.layout());
        let point = point.clamp(Vec3A::ZERO, (layout.size() - 1).as_vec3a());
        let nearest =
            self.crossings.visible_cell(point).filter(|&cell| self.is_air(layout.index(cell)));
        let corners = nearest.and_then(|cell| {
            links.corners(Barrier::Wall, links.walk(Barrier::Wall, cell, point), None)
        });
        corners.into_iter().flat_map(move |corners| corners.iter(&layout))
    }

    /// Adds the cells beyond open sides that face a solid or a cut cell. The space outside has no
    /// obstacles, so a solid ends flat at the side.
    fn cut_the_outside(&mut self) {
        let layout = self.layout();
        let mut shares = FxHashMap::default();
        for side in (0..6).filter(|_| !self.cut_cells.is_empty()) {
            for cell in layout
                .rim(side)
                .filter(|&cell| self.links.fills(Barrier::Shut, cell))
                .collect::<Vec<_>>()
            {
                self.links.set(Barrier::Shut, cell, side, true);
                shares.insert((cell, side), 0.0);
            }
        }
        for cut in &self.cut_cells {
            let leads_out =
                |side: usize| !layout.contains(layout.cell(layout.neighbour(cut.cell, side)));
            let sides = (0..6).filter(|&side| cut.shares[side] < 1.0 && leads_out(side));
            shares.extend(sides.map(|side| ((cut.cell, side), cut.shares[side])));
        }
        let open = shares.into_iter().filter(|((_, side), _)| !self.closed[*side]);
        self.cut_cells.extend(open.map(|((cell, side), share)| CutCell {
            cell: layout.neighbour(cell, side),
            shares: std::array::from_fn(|own| if own == side ^ 1 { share } else { 1.0 }),
            wall_velocity: [0.0; 6],
            owner: None,
        }));
        self.cut_cells.sort_by_key(|cut| cut.cell);
    }

    /// Every cell, inside the domain or just outside, that has a blocked link or is solid.
    pub fn wall_cells(&self) -> impl Iterator<Item = usize> + '_ {
        let crossed = self.crossings.contacts.iter().map(|contact| contact.cell);
        crossed.chain(self.solid_runs.iter().flat_map(|run| run.cells.clone()))
    }
}

/// The velocity inside is blended between the run's two ends, which is exact for a rigid body.
fn solid_run(crossings: &Crossings, cells: Range<usize>) -> SolidRun {
    let (velocity, slope) =
        match (crossings.contact(cells.start, 4), crossings.contact(cells.end - 1, 5)) {
            (Some(low), Some(high)) => {
                let length = low.distance + (cells.len() - 1) as f32 + high.distance;
                let slope = (high.velocity - low.velocity) / length.max(0.01);
                (low.velocity + slope * low.distance, slope)
            }
            (low, high) => (low.or(high).map_or(Vec3A::ZERO, |end| end.velocity), Vec3A::ZERO),
        };
    SolidRun { cells, velocity, slope }
}
