//! The cells near the obstacles, where the pressure equation differs from that of empty space.
//!
//! The equation is (A p)ᵢ = Σⱼ wᵢⱼ (pᵢ − pⱼ), with w the open share of each face. Empty space has
//! w = 1 and the operator L, so A = L − D, where D has the shut shares and lives on the cut cells
//! alone. A potential L⁻¹q therefore leaves a residual only in this band, and the sweeps work on
//! vectors with one entry for each of its nodes.

use glam::IVec3;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Opening;
use crate::geometry::Boundary;
use crate::grid::Block;
use crate::grid::{Field, step_across, within};

/// Red-black Gauss-Seidel passes before and after each walk.
pub const PASSES: usize = 3;
/// The least work that is worth a thread.
const GRAIN: usize = 1024;

/// The two terms of the pressure. The backend keeps a spectrum for each.
#[derive(Debug, Clone, Copy)]
pub enum Term {
    /// From the charges throughout the air.
    Volume,
    /// From the charges on the solids.
    Boundary,
}

/// Where a pressure is wanted.
#[derive(Debug, Clone, Copy)]
pub enum Region {
    /// At the band's nodes and their neighbours.
    Band,
    /// In every cell.
    Everywhere,
}

/// One row of the pressure's operator.
#[derive(Debug, Clone, Copy, Default)]
pub struct Node {
    /// A neighbour that is not in the band has a weight of 0.
    pub neighbours: [u32; 6],
    /// The open share of the face towards each neighbour.
    pub weights: [f32; 6],
    /// The sum of the open shares of all six faces.
    pub diagonal: f32,
}

/// The cells near the solids, on which the sweeps work.
pub struct Band {
    /// The cell of each node: the red ones that are smoothed, the black ones, and then the rest.
    /// Each group is in the order of storage.
    pub cells: Vec<usize>,
    /// Holds all of `cells` and their neighbours.
    pub block: Block,
    domain: Block,
    everywhere: Block,
    pub(crate) node_of: FxHashMap<usize, u32>,
    /// The operator's row for each of `cells`.
    pub nodes: Vec<Node>,
    /// Where the black nodes start and end.
    pub black: [usize; 2],
    /// The entries of D: a node, its neighbour's cell, and the shut share of their face. They are
    /// sorted by node.
    pub shut: Vec<(u32, u32, f32)>,
    /// The entries of A for the [`Opening`]s: two nodes and a share. Only the CPU has any.
    openings: Vec<(u32, u32, f32)>,
}

impl Band {
    /// The cut cells and two rings round them, of which the first is smoothed too. `everywhere`
    /// has the cells that empty space has. There is no band if A = L.
    pub fn new(boundary: &Boundary, everywhere: Block) -> Option<Self> {
        Self::with_openings(boundary, &[], everywhere)
    }

    /// The same, with further links.
    pub(crate) fn with_openings(
        boundary: &Boundary,
        openings: &[Opening],
        everywhere: Block,
    ) -> Option<Self> {
        let layout = boundary.layout();
        let exists =
            |cell: IVec3| cell.cmpge(everywhere.low).all() && cell.cmplt(everywhere.high).all();
        let links_of = |cell: usize| {
            let at = layout.cell(cell);
            std::array::from_fn::<_, 6, _>(|side| exists(at + step_across(side)))
        };
        // A cell's shares, with 0 towards a closed side, and its ring.
        let mut found: Vec<(usize, [f32; 6], u8)> = Vec::new();
        let mut shut = Vec::new();
        for cut in &boundary.cut_cells {
            let (links, before) = (links_of(cut.cell), shut.len());
            let sides = (0..6).filter(|&side| links[side] && cut.shares[side] < 1.0);
            shut.extend(sides.map(|side| {
                (cut.cell as u32, layout.neighbour(cut.cell, side) as u32, 1.0 - cut.shares[side])
            }));
            if shut.len() > before {
                found.push((
                    cut.cell,
                    std::array::from_fn(|side| cut.shares[side] * f32::from(links[side])),
                    0,
                ));
            }
        }
        let mut node_of: FxHashMap<_, _> = found.iter().map(|&(cell, ..)| (cell, 0)).collect();
        let ends = || {
            openings
                .iter()
                .flat_map(|&Opening { cells: [a, b], share }| [(a, b, share), (b, a, share)])
        };
        for (cell, other, share) in ends() {
            shut.push((cell as u32, other as u32, -share));
            if node_of.insert(cell, 0).is_none() {
                found.push((cell, links_of(cell).map(f32::from), 0));
            }
        }
        let is_smoothed = |cell: usize, ring: u8| ring < 2 && layout.contains(layout.cell(cell));
        let mut next = 0;
        while let Some(&(cell, shares, ring)) = found.get(next) {
            for side in (0..6).filter(|&side| shares[side] > 0.0 && is_smoothed(cell, ring)) {
                let other = layout.neighbour(cell, side);
                if node_of.insert(other, 0).is_none() {
                    found.push((other, links_of(other).map(f32::from), ring + 1));
                }
            }
            next += 1;
        }
        let group = |&(cell, _, ring): &(usize, [f32; 6], u8)| {
            if is_smoothed(cell, ring) { layout.cell(cell).element_sum() & 1 } else { 2 }
        };
        found.sort_by_cached_key(|node| (group(node), node.0));
        node_of.extend(found.iter().zip(0..).map(|(&(cell, ..), node)| (cell, node)));
        let nodes = found.par_iter().with_min_len(GRAIN).map(|&(cell, shares, _)| {
            let mut node = Node { diagonal: shares.iter().sum(), ..Node::default() };
            for side in (0..6).filter(|&side| shares[side] > 0.0) {
                if let Some(&other) = node_of.get(&layout.neighbour(cell, side)) {
                    (node.neighbours[side], node.weights[side]) = (other, shares[side]);
                }
            }
            node
        });
        let mut nodes: Vec<_> = nodes.collect();
        let openings: Vec<_> =
            ends().map(|(cell, other, share)| (node_of[&cell], node_of[&other], share)).collect();
        openings.iter().for_each(|&(node, _, share)| nodes[node as usize].diagonal += share);
        let cells: Vec<_> = found.iter().map(|&(cell, ..)| cell).collect();
        let touched = cells.iter().copied().chain(shut.iter().map(|&(_, other, _)| other as usize));
        let block = touched
            .map(|cell| Block { low: layout.cell(cell), high: layout.cell(cell) + 1 })
            .reduce(Block::joined)?;
        let mut shut: Vec<_> = shut
            .into_iter()
            .map(|(cell, other, share)| (node_of[&(cell as usize)], other, share))
            .collect();
        shut.sort_by_key(|&(node, ..)| node);
        Some(Self {
            nodes,
            openings,
            black: [1, 2].map(|next| found.partition_point(|node| group(node) < next)),
            shut,
            cells,
            block,
            node_of,
            domain: Block::domain(layout),
            everywhere,
        })
    }

    /// The cells that can hold the charges of `term`.
    pub fn charged(&self, term: Term) -> Block {
        match term {
            Term::Volume => self.domain.joined(self.block),
            Term::Boundary => self.block,
        }
    }

    /// The cells of `region`.
    pub fn block_of(&self, region: Region) -> Block {
        match region {
            Region::Band => self.block,
            Region::Everywhere => self.everywhere,
        }
    }

    /// A vector with 0 for each node.
    pub fn zeros(&self) -> Vec<f32> {
        vec![0.0; self.cells.len()]
    }

    /// The nodes that air flows to from `node`.
    pub fn neighbours(&self, node: usize) -> impl Iterator<Item = usize> {
        let Node { neighbours, weights, .. } = self.nodes[node];
        (0..6).filter(move |&side| weights[side] > 0.0).map(move |side| neighbours[side] as usize)
    }

    /// Takes most of the rough part out of `residual`, and adds the pressure that does so to
    /// `local`.
    pub fn smooth(&self, residual: &mut [f32], local: &mut [f32]) {
        let (mut change, [start, end]) = (self.zeros(), self.black);
        let (red, black) = change[..end].split_at_mut(start);
        let relax = |own: &mut [f32], first: usize, others: &[f32], others_first: usize| {
            let nodes = (own, &self.nodes[first..], &residual[first..]).into_par_iter();
            nodes.with_min_len(GRAIN).for_each(|(value, node, residual)| {
                let other = |side: usize| {
                    others.get((node.neighbours[side] as usize).wrapping_sub(others_first))
                };
                let pull: f32 =
                    (0..6).map(|side| node.weights[side] * other(side).unwrap_or(&0.0)).sum();
                *value = if node.diagonal > 0.0 { (residual + pull) / node.diagonal } else { 0.0 };
            });
        };
        for _ in 0..PASSES {
            relax(red, 0, black, start);
            relax(black, start, red, 0);
        }
        self.subtract_local(&change, residual);
        local.iter_mut().zip(change).for_each(|(local, change)| *local += change);
    }

    /// residual −= A·local, for a pressure that is 0 beyond the smoothed nodes.
    pub fn subtract_local(&self, local: &[f32], residual: &mut [f32]) {
        (&mut *residual, &self.nodes, local).into_par_iter().with_min_len(GRAIN).for_each(
            |(residual, node, own)| {
                let pull: f32 = (0..6)
                    .map(|side| node.weights[side] * local[node.neighbours[side] as usize])
                    .sum();
                *residual -= node.diagonal * own - pull;
            },
        );
        for &(node, other, share) in &self.openings {
            residual[node as usize] += share * local[other as usize];
        }
    }

    /// residual += D·potential: the flux that a potential of empty space sends through the solids.
    pub fn add_wall_flux(&self, potential: &Field, residual: &mut [f32]) {
        residual.par_chunks_mut(GRAIN).enumerate().for_each(|(chunk, residual)| {
            let nodes = chunk * GRAIN..(chunk + 1) * GRAIN;
            let own = within(&self.shut, &nodes, |&(node, ..)| node as usize);
            for &(node, other, share) in &self.shut[own] {
                let drop =
                    potential.data[self.cells[node as usize]] - potential.data[other as usize];
                residual[node as usize - nodes.start] += share * drop;
            }
        });
    }

    pub(crate) fn add_to(&self, field: &mut Field, values: &[f32]) {
        self.add_after(field, values, |_| ());
    }

    /// Makes `field` hold `values` and nothing else within the block.
    pub fn splat(&self, values: &[f32], field: &mut Field) {
        let (layout, Block { low, high }) = (field.layout, self.block);
        let (block, first) =
            (Block { low, high: high.with_x(low.x + 1) }, layout.slab(low.x).start);
        self.add_after(field, values, |slab| {
            block.rows(layout).for_each(|row| slab[row.start - first..row.end - first].fill(0.0));
        });
    }

    /// Adds `values` to each slab of the block, once `prepare` has had it.
    fn add_after(&self, field: &mut Field, values: &[f32], prepare: impl Fn(&mut [f32]) + Sync) {
        let (layout, Block { low, high }, [start, end]) = (field.layout, self.block, self.black);
        let slabs = field.data[layout.slab(low.x).start..].par_chunks_exact_mut(layout.strides[0]);
        slabs.zip(low.x..high.x).for_each(|(slab, x)| {
            prepare(slab);
            let indices = layout.slab(x);
            for group in [0..start, start..end, end..values.len()] {
                let (cells, values) = (&self.cells[group.clone()], &values[group]);
                for node in within(cells, &indices, |&cell| cell) {
                    slab[cells[node] - indices.start] += values[node];
                }
            }
        });
    }
}
