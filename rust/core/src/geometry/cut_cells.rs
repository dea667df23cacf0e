//! The open share of each face near a surface.
//!
//! Round a smooth, thick solid, each link's hit gives a tangent plane, and a face is open as far as
//! it lies in front of that plane. This makes the flow second-order accurate. A cell whose centre
//! is in the solid but whose corner sticks out is a *sliver*: it passes air and holds no smoke.
//! At sheets, thin walls and creases there is no one plane, and a face is shut where its link is
//! crossed.

use glam::Vec3A;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Barrier, Crossings, Links};
use crate::grid::outward;

/// A smaller opening is shut.
const LEAST_SHARE: f32 = 0.02;
/// The least opening of a link that smoke can pass, so that air and smoke agree on the regions.
const LEAST_AIR_SHARE: f32 = 0.1;
/// A cell is at a crease if the mean of its unit normals is shorter than this.
const SMOOTH: f32 = 0.85;
/// The fewest cells that are worth a thread.
const GRAIN: usize = 512;

/// A cell with air in it and a face that is not wholly open. It may be just outside the domain.
#[derive(Debug, Clone)]
pub struct CutCell {
    /// Where it is stored.
    pub cell: usize,
    /// The open share of each face.
    pub shares: [f32; 6],
    /// The solid's velocity across each face.
    pub wall_velocity: [f32; 6],
    /// The region whose air this is, and the obstacle that cuts it. Neither, outside the domain.
    pub owner: Option<(usize, usize)>,
}

impl CutCell {
    /// The flux out of the cell through the solid part of its faces.
    pub fn wall_flux(&self) -> f32 {
        (0..6)
            .map(|side| outward(side) * (1.0 - self.shares[side]) * self.wall_velocity[side])
            .sum()
    }
}

/// The surface near one cell, as sums over its contacts weighted by their areas.
#[derive(Debug, Clone, Default)]
struct Fit {
    area: f32,
    normal: Vec3A,
    /// From the surface to the centre, positive in the air.
    height: f32,
    velocity: Vec3A,
    region: usize,
    body: usize,
    creased: bool,
    /// For a solid cell: whether it is a sliver.
    has_air: bool,
}

struct Fits<'a> {
    crossings: &'a Crossings,
    links: &'a Links,
    /// For each region, whether it is open to the outside.
    vented: &'a [bool],
    near: FxHashMap<usize, Fit>,
}

/// The cut cells within the domain, in the order of storage. `links` has the solid cells filled.
pub fn cut_cells(crossings: &Crossings, links: &Links, vented: &[bool]) -> Vec<CutCell> {
    let layout = &links.layout;
    let mut fits = Fits { crossings, links, vented, near: FxHashMap::default() };
    fits.fit_planes();
    fits.find_slivers();
    let with_air = fits.near.iter().filter(|(cell, fit)| fit.has_air || !fits.is_solid(**cell));
    let with_air = with_air.collect::<Vec<_>>().into_par_iter().with_min_len(GRAIN);
    let mut cut: Vec<_> = with_air.map(|(&cell, fit)| fits.cut(cell, fit)).collect();
    // A plane can clip the face of a cell that has no crossed link of its own.
    let clipped = cut.par_iter().with_min_len(GRAIN).flat_map_iter(|own| {
        let sides = (0..6).filter(|&side| own.shares[side] < 1.0);
        sides.map(|side| (layout.neighbour(own.cell, side), own.cell))
    });
    let is_grazed = |&(other, _): &(usize, usize)| {
        !fits.is_solid(other) && !fits.near.contains_key(&other) && fits.is_inside(other)
    };
    let mut grazed: Vec<_> = clipped.filter(is_grazed).collect();
    grazed.sort_unstable();
    grazed.dedup_by_key(|(cell, _)| *cell);
    cut.extend(grazed.into_iter().map(|(cell, by)| fits.cut(cell, &fits.near[&by])));
    cut.par_sort_unstable_by_key(|cut| cut.cell);
    cut
}

impl Fits<'_> {
    fn is_solid(&self, cell: usize) -> bool {
        self.links.fills(Barrier::Wall, cell)
    }

    fn is_inside(&self, cell: usize) -> bool {
        self.links.layout.contains(self.links.layout.cell(cell))
    }

    fn fit_planes(&mut self) {
        let layout = self.links.layout;
        self.near.reserve(self.crossings.contacts.len());
        for contact in &self.crossings.contacts {
            if self.is_solid(contact.cell) || !self.is_inside(contact.cell) {
                continue;
            }
            let region = self.crossings.regions.at(layout.cell(contact.cell));
            let beyond = layout.neighbour(contact.cell, contact.side);
            let (thick, area) = (self.is_solid(beyond), contact.area().max(1e-3));
            let ends = [
                Some((contact.cell, contact.distance)),
                thick.then_some((beyond, contact.distance - 1.0)),
            ];
            for (cell, distance) in ends.into_iter().flatten() {
                let fit = self.near.entry(cell).or_insert(Fit {
                    region,
                    body: contact.body,
                    ..Fit::default()
                });
                fit.area += area;
                fit.normal += contact.normal * area;
                fit.height += distance * area * area;
                fit.velocity += contact.velocity * area;
                fit.creased |= !thick || fit.region != region;
            }
        }
        for fit in self.near.values_mut() {
            fit.creased |= fit.normal.length() < SMOOTH * fit.area;
            fit.normal = fit.normal.normalize_or_zero();
            (fit.height, fit.velocity) = (fit.height / fit.area, fit.velocity / fit.area);
        }
    }

    /// A sliver opens onto the air of a cell, and lies beside no crease: there it might tunnel
    /// under a sheet that meets the solid.
    fn find_slivers(&mut self) {
        let is_sliver = |&(&cell, fit): &(&usize, &Fit)| {
            let mut opens = false;
            for side in 0..6 {
                let other = self.links.layout.neighbour(cell, side);
                if let Some(air) = self.near.get(&other).filter(|_| !self.is_solid(other)) {
                    let Some(share) = share_by_planes(side, Some(fit), Some(air)) else {
                        return false;
                    };
                    opens |= share >= LEAST_SHARE;
                }
            }
            opens
        };
        let solids = self.near.iter().filter(|(cell, _)| self.is_solid(**cell));
        for cell in solids.filter(is_sliver).map(|(&cell, _)| cell).collect::<Vec<_>>() {
            self.near.entry(cell).and_modify(|fit| fit.has_air = true);
        }
    }

    /// The same number from both sides of the face.
    fn share(&self, cell: usize, side: usize) -> f32 {
        let ends = [cell, self.links.layout.neighbour(cell, side)];
        let (solid, fits) =
            (ends.map(|end| self.is_solid(end)), ends.map(|end| self.near.get(&end)));
        let crossed = self.links.blocks(Barrier::Wall, cell, side);
        let by_planes = || share_by_planes(side, fits[0], fits[1]);
        if solid == [false; 2] {
            return if crossed {
                0.0
            } else {
                by_planes().map_or(1.0, |share| share.max(LEAST_AIR_SHARE))
            };
        }
        let passes_air = match fits {
            [Some(a), Some(b)] => {
                (a.has_air || !solid[0]) && (b.has_air || !solid[1]) && a.region == b.region
            }
            [Some(sliver), None] => {
                !crossed && self.vented[sliver.region] && !self.is_inside(ends[1])
            }
            _ => false,
        };
        by_planes().filter(|&share| passes_air && share >= LEAST_SHARE).unwrap_or(0.0)
    }

    fn cut(&self, cell: usize, fit: &Fit) -> CutCell {
        let wall_velocity = std::array::from_fn(|side| {
            let crossed = !fit.has_air && self.links.blocks(Barrier::Wall, cell, side);
            let contact = crossed.then(|| self.crossings.contact(cell, side)).flatten();
            contact.map_or(fit.velocity, |contact| contact.velocity)[side / 2]
        });
        let shares = std::array::from_fn(|side| self.share(cell, side));
        CutCell { cell, shares, wall_velocity, owner: Some((fit.region, fit.body)) }
    }
}

/// The open share of the face on `side` of a cell, from its plane and its neighbour's.
fn share_by_planes(side: usize, own: Option<&Fit>, other: Option<&Fit>) -> Option<f32> {
    let (axis, half) = (side / 2, outward(side) / 2.0);
    let at_face = |fit: &Fit, step: f32| {
        (!fit.creased).then(|| (fit.normal, fit.height + fit.normal[axis] * step))
    };
    let (normal, height) = match (own, other) {
        (Some(own), Some(other)) => {
            let ((n, h), (m, k)) = (at_face(own, half)?, at_face(other, -half)?);
            (n.dot(m) > 0.5).then_some((n + m, h + k))?
        }
        (Some(own), None) => at_face(own, half)?,
        (None, other) => at_face(other?, -half)?,
    };
    Some(share_in_front(height, normal[(axis + 1) % 3], normal[(axis + 2) % 3]))
}

/// The area of the unit square |u|, |v| ≤ ½ on which height + a·u + b·v > 0.
fn share_in_front(height: f32, a: f32, b: f32) -> f32 {
    let (steep, gentle) = (a.abs().max(b.abs()).max(1e-3), a.abs().min(b.abs()));
    let depth = (steep + gentle) / 2.0 - height.abs();
    let lesser = match depth {
        ..=0.0 => 0.0,
        _ if depth < gentle => depth * depth / (2.0 * steep * gentle),
        _ => (depth - gentle / 2.0) / steep,
    };
    if height > 0.0 { 1.0 - lesser } else { lesser }
}

#[cfg(test)]
mod tests {
    use super::share_in_front;

    #[test]
    fn shares_of_a_square_worked_by_hand() {
        assert_eq!(share_in_front(0.0, 0.3, -0.8), 0.5);
        assert_eq!(share_in_front(0.25, 1.0, 0.0), 0.75);
        assert_eq!(share_in_front(-0.5, 1.0, 1.0), 0.125);
        assert_eq!(share_in_front(0.1, 0.0, 0.0), 1.0);
        assert_eq!(share_in_front(-2.0, 1.0, 1.0), 0.0);
    }
}
