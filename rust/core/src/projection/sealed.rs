//! Air that is sealed in while its walls move or a sink draws on it. No incompressible flow fits
//! that, so the air expands or shrinks evenly instead.

use rustc_hash::FxHashMap;

use super::Opening;
use crate::divergence::DivergenceSource;
use crate::geometry::Boundary;
use crate::union_find::UnionFind;

/// A change of volume is a piston, and not rounding in the walls' shape, if the space has at least
/// so many cells and the change is this share both of the flux that the walls move, and of the
/// space each second.
const LEAST_CELLS: usize = 64;
const LEAST_SHARE_OF_FLUX: f64 = 0.1;
const LEAST_RATE: f64 = 0.02;

/// The regions of air that have no opening to the outside.
pub struct SealedRegions {
    /// The divergence that its walls force on each region, each second.
    expansion: Vec<f32>,
    /// For each region, the space that it is part of. Regions that an [`Opening`] joins share one.
    spaces: Vec<usize>,
    /// The cells of each space, unless it is open to the outside.
    sizes: Vec<Option<usize>>,
    /// The obstacles that squeeze or stretch a sealed space.
    pub pistons: Vec<String>,
}

impl SealedRegions {
    pub(crate) fn new(boundary: &Boundary, openings: &[Opening]) -> Self {
        let regions = &boundary.crossings.regions;
        let mut sets = UnionFind::new(regions.count());
        for opening in openings {
            let [a, b] = opening.cells.map(|cell| regions.at(boundary.layout().cell(cell)));
            sets.join(a, b);
        }
        let (spaces, count) = sets.labels();
        let (spaces, mut sizes) = (
            spaces.into_iter().map(|space| space as usize).collect::<Vec<_>>(),
            vec![Some(0); count],
        );
        for ((&space, region), &vented) in spaces.iter().zip(&regions.all).zip(&boundary.vented) {
            sizes[space] = sizes[space].filter(|_| !vented).map(|size| size + region.cells);
        }
        let mut totals = vec![(0.0, 0.0); count];
        let mut by_body: FxHashMap<(usize, usize), f64> = FxHashMap::default();
        for cut in &boundary.cut_cells {
            let owner = cut.owner.map(|(region, body)| (spaces[region], body));
            if let Some((space, body)) = owner.filter(|&(space, _)| sizes[space].is_some()) {
                let flux = f64::from(cut.wall_flux());
                totals[space] = (totals[space].0 + flux, totals[space].1 + flux.abs());
                *by_body.entry((space, body)).or_default() += flux;
            }
        }
        let rate = |space: usize| sizes[space].map_or(0.0, |size| totals[space].0 / size as f64);
        let is_squeezed = |&space: &usize| {
            let (net, gross) = totals[space];
            sizes[space] >= Some(LEAST_CELLS)
                && rate(space).abs() > LEAST_RATE
                && net.abs() > LEAST_SHARE_OF_FLUX * gross
        };
        let piston = |space: usize| {
            let (bodies, net) =
                (by_body.iter().filter(|((own, _), _)| *own == space), totals[space].0);
            let (&(_, body), _) = bodies.max_by(|a, b| (a.1 * net).total_cmp(&(b.1 * net)))?;
            Some(boundary.crossings.surface.bodies[body].name.clone())
        };
        let pistons = (0..count).filter(is_squeezed).filter_map(piston).collect();
        Self {
            expansion: spaces.iter().map(|&space| rate(space) as f32).collect(),
            spaces,
            sizes,
            pistons,
        }
    }

    /// The divergence that each region must have, each second.
    pub fn expansion(&self, sources: &[DivergenceSource]) -> Vec<f32> {
        let mut drawn = vec![0.0; self.sizes.len()];
        sources
            .iter()
            .for_each(|source| drawn[self.spaces[source.region]] += f64::from(source.rate));
        let rate =
            |space: usize| self.sizes[space].map_or(0.0, |size| drawn[space] / size as f64) as f32;
        self.expansion.iter().zip(&self.spaces).map(|(own, &space)| own + rate(space)).collect()
    }
}
