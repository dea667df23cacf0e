//! A coarse lattice that never spans a wall.
//!
//! The domain is cut into blocks, and each block into *coarse cells* of connected air. A coarse cell has a
//! node at each corner of its block, and shares it only with the coarse cells that it opens onto.

use std::f32::consts::PI;
use std::iter::Sum;
use std::ops::{AddAssign, Div};

use glam::{IVec3, Vec3A};
use rayon::prelude::*;

use crate::divergence::DivergenceSource;
use crate::geometry::{Barrier, Boundary, Links};
use crate::grid::Block;
use crate::union_find::UnionFind;

/// A block's side, in cells.
pub const SIDE: i32 = 8;
/// A cell that lands s voxels off another's centre can straddle two blocks. To count it as a point would
/// take s² from the smoke's variance in every step, and so squeeze it. It is instead drawn towards its
/// block's middle by this share times s², which gives that variance back.
pub const PULL: f32 = 6.0 / (SIDE * SIDE - 1) as f32;
const CELLS: usize = (SIDE * SIDE * SIDE) as usize;

/// For each cell of a block with a wall in it, which of the block's coarse cells it is in.
type Labels = Box<[u16; CELLS]>;

/// The coarse cells and their nodes, among one set of obstacles.
pub struct CoarseCells {
    pub(crate) counts: IVec3,
    /// Each block's first coarse cell, and its labels if it has walls.
    pub blocks: Vec<(u32, Option<Labels>)>,
    /// The nodes of each coarse cell, in the order of the layout's corners.
    pub nodes: Vec<[u32; 8]>,
    /// How many nodes there are.
    pub node_count: usize,
    uses: Vec<u32>,
}

impl CoarseCells {
    pub(crate) fn new(boundary: &Boundary) -> Self {
        let (links, layout) = (&boundary.links, boundary.layout());
        let counts = (layout.size() + SIDE - 1) / SIDE;
        let mut coarse_cells =
            Self { counts, blocks: Vec::new(), nodes: Vec::new(), node_count: 0, uses: Vec::new() };
        let mut walled = vec![false; counts.element_product() as usize];
        let contacts = boundary.crossings.contacts.iter().map(|contact| layout.cell(contact.cell));
        contacts
            .filter(|&cell| layout.contains(cell))
            .for_each(|cell| walled[coarse_cells.block(cell)] = true);
        let corners: Vec<_> = cells_of(counts).map(|block| block * SIDE).collect();
        let labelled = corners
            .par_iter()
            .zip(walled)
            .map(|(&corner, walled)| walled.then(|| label(links, corner)));
        let mut total = 0;
        for labelled in labelled.collect::<Vec<_>>() {
            let (labels, count) = labelled.unzip();
            coarse_cells.blocks.push((total, labels));
            total += count.unwrap_or(1);
        }
        let mut sets = UnionFind::new(8 * total as usize);
        for (&corner, axis) in
            corners.iter().flat_map(|corner| (0..3).map(move |axis| (corner, axis)))
        {
            if corner[axis] > 0 {
                coarse_cells.join_across(links, corner, axis, &mut sets);
            }
        }
        let (nodes, node_count) = sets.labels();
        let mut uses = vec![0; node_count];
        nodes.iter().for_each(|&node| uses[node as usize] += 1);
        Self { nodes: nodes.as_chunks().0.to_vec(), node_count, uses, ..coarse_cells }
    }

    /// Shares the nodes on a block's low face with the block below.
    fn join_across(&self, links: &Links, corner: IVec3, axis: usize, sets: &mut UnionFind) {
        let (step, bit) = (IVec3::AXES[axis], 4 >> axis);
        let mut face = (links.layout.size() - corner).min(IVec3::splat(SIDE));
        face[axis] = 1;
        if self.is_whole(corner) && self.is_whole(corner - step) {
            face = IVec3::ONE;
        }
        let mut last = None;
        for cell in cells_of(face).map(|offset| corner + offset) {
            let pair = (self.of(cell), self.of(cell - step));
            if last != Some(pair)
                && !links.blocks(Barrier::Wall, links.layout.index(cell), 2 * axis)
            {
                (0..8)
                    .filter(|corner| corner & bit == 0)
                    .for_each(|corner| sets.join(8 * pair.0 + corner, 8 * pair.1 + corner + bit));
                last = Some(pair);
            }
        }
    }

    #[inline]
    fn block(&self, cell: IVec3) -> usize {
        let block = cell >> SIDE.ilog2();
        ((block.x * self.counts.y + block.y) * self.counts.z + block.z) as usize
    }

    /// Whether the block round `cell` is one coarse cell with no wall.
    #[inline]
    pub fn is_whole(&self, cell: IVec3) -> bool {
        self.blocks[self.block(cell)].1.is_none()
    }

    #[inline]
    pub(crate) fn of(&self, cell: IVec3) -> usize {
        let (first, labels) = &self.blocks[self.block(cell)];
        *first as usize + labels.as_ref().map_or(0, |labels| usize::from(labels[within(cell)]))
    }

    /// Gives the mean of each coarse cell's nodes to all of them.
    pub(crate) fn spread<T>(&self, values: Vec<T>) -> Vec<T>
    where
        T: Copy + Default + Sum + AddAssign + Div<f64, Output = T>,
    {
        let mut sums = vec![T::default(); values.len()];
        for nodes in &self.nodes {
            let mean = nodes.iter().map(|&node| values[node as usize]).sum::<T>() / 8.0;
            nodes.iter().for_each(|&node| sums[node as usize] += mean);
        }
        sums
    }

    /// Divides each node's value by the number of coarse cells that use it.
    pub(crate) fn per_use<T: Div<f64, Output = T>>(&self, values: Vec<T>) -> Vec<T> {
        values.into_iter().zip(&self.uses).map(|(value, &uses)| value / f64::from(uses)).collect()
    }

    /// For each node, whether the sinks among `sources` may swallow its air within `step`.
    pub fn near_sinks(
        &self,
        boundary: &Boundary,
        sources: &[DivergenceSource],
        step: f32,
    ) -> Vec<bool> {
        let (layout, mut marks, mut swallowed) =
            (boundary.layout(), vec![0f64; self.node_count], 0.0);
        for sink in sources.iter().filter(|source| source.rate > 0.0) {
            let nodes = self.nodes[self.of(layout.cell(sink.cell))];
            nodes.iter().for_each(|&node| marks[node as usize] = 1.0);
            swallowed += sink.rate * step / PI;
        }
        if swallowed > 0.0 {
            let radius =
                if boundary.is_flat() { swallowed.sqrt() } else { (0.75 * swallowed).cbrt() };
            let blocks = radius.min(layout.size().max_element() as f32) / SIDE as f32;
            marks = (0..=blocks.round() as usize).fold(marks, |marks, _| self.spread(marks));
        }
        marks.into_iter().map(|mark| mark > 0.0).collect()
    }

    /// Where the smoke of a cell that lands at `point` counts, across the block round `cell`.
    #[inline]
    pub fn landing(cell: IVec3, point: Vec3A) -> Vec3A {
        let (place, off_centre) = (Self::place(cell, point), point - (point + 0.5).floor());
        place - (place - 0.5) * off_centre * off_centre * PULL
    }

    /// Where `point` is across the block round `cell`, from 0 to 1.
    #[inline]
    pub fn place(cell: IVec3, point: Vec3A) -> Vec3A {
        ((point + 0.5 - (cell & !(SIDE - 1)).as_vec3a()) / SIDE as f32)
            .max(Vec3A::ZERO)
            .min(Vec3A::ONE)
    }
}

#[inline]
fn within(cell: IVec3) -> usize {
    (cell & (SIDE - 1)).dot(IVec3::new(SIDE * SIDE, SIDE, 1)) as usize
}

fn cells_of(size: IVec3) -> impl Iterator<Item = IVec3> {
    Block { low: IVec3::ZERO, high: size }.cells()
}

fn label(links: &Links, corner: IVec3) -> (Labels, u32) {
    let size = (links.layout.size() - corner).min(IVec3::splat(SIDE));
    let mut sets = UnionFind::new(CELLS);
    cells_of(size).for_each(|offset| {
        let cell = links.layout.index(corner + offset);
        for axis in
            (0..3).filter(|&axis| offset[axis] > 0 && !links.blocks(Barrier::Wall, cell, 2 * axis))
        {
            sets.join(within(offset), within(offset - IVec3::AXES[axis]));
        }
    });
    // Places beyond the domain's end are no coarse cells of their own.
    cells_of(IVec3::splat(SIDE))
        .filter(|offset| offset.cmpge(size).any())
        .for_each(|offset| sets.join(0, within(offset)));
    let (labels, count) = sets.labels();
    (Box::new(std::array::from_fn(|cell| labels[cell] as u16)), count as u32)
}
