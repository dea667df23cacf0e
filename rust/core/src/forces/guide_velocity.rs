//! Guiding by another bake. The gap between its velocity and ours is measured on its own voxels
//! and blurred there, so only what that bake could resolve is nudged, and finer eddies stay free:
//!
//! Δu = (1 − e^(−k Δt)) blur(U − mean of u), wherever U is known.

use std::ops::Range;

use glam::{IVec3, Vec3, Vec3A, Vec4};
use rayon::prelude::*;

use super::rows::Rows;
use crate::Grid;
use crate::GuideFlow;
use crate::geometry::{Barrier, Links};
use crate::grid::Velocity;
use crate::grid::{Block, Field};

/// The blur and the interpolation reach this many of the guide's voxels beyond the known ones.
const MARGIN: i32 = 2;

/// The box of the guide's voxels, or *nodes*, that has all those of use in one frame.
pub struct GuideVelocity {
    /// The nodes along each axis.
    pub counts: IVec3,
    /// The centre of the first node in lattice coordinates.
    pub first: Vec3,
    /// The distance between nodes.
    pub pitch: f32,
    /// The velocity in voxels a second and 1 where it is known, and 0 elsewhere. z is fastest.
    pub targets: Vec<Vec4>,
    /// The first cell whose centre is in the box, and one past the last.
    pub cells: [IVec3; 2],
}

impl GuideVelocity {
    /// None if the guide has no velocity in the domain.
    pub fn new(grid: &Grid, flow: &GuideFlow) -> Option<Self> {
        let [size, nodes] = [grid, &flow.grid].map(|grid| IVec3::from(grid.dims.map(|n| n as i32)));
        let pitch = flow.grid.voxel_size / grid.voxel_size;
        let corner = flow.grid.centre([0; 3]).as_dvec3();
        let corner = grid.lattice_from_domain().transform_point3(corner).as_vec3();

        let known = flow.velocity.iter().enumerate().filter(|(_, velocity)| velocity.is_some());
        let [low, high] = known
            .map(|(index, _)| node_at(index, nodes))
            .fold([nodes, IVec3::splat(-1 - MARGIN)], |[low, high], node| {
                [low.min(node), high.max(node)]
            });
        let node_of = |point: Vec3| ((point - corner) / pitch).round().as_ivec3();
        let low = (low - MARGIN).max(node_of(Vec3::splat(-0.49))).max(IVec3::ZERO);
        let high = (high + MARGIN).min(node_of(size.as_vec3() - 0.51)).min(nodes - 1);
        if high.cmplt(low).any() {
            return None;
        }
        let (counts, first) = (high - low + 1, corner + low.as_vec3() * pitch);
        let target = |index| {
            let velocity = flow.velocity[index_of(low + node_at(index, counts), nodes)];
            velocity.map_or(Vec4::ZERO, |velocity| (velocity / grid.voxel_size).extend(1.0))
        };
        let cell_from = |nodes: Vec3| {
            (first + (nodes - 0.5) * pitch).ceil().as_ivec3().clamp(IVec3::ZERO, size)
        };
        Some(Self {
            counts,
            first,
            pitch,
            targets: (0..counts.element_product() as usize).into_par_iter().map(target).collect(),
            cells: [Vec3::ZERO, counts.as_vec3()].map(cell_from),
        })
    }

    /// The voxels of the lattice of `grid` in which `flow` is known.
    pub(crate) fn known_voxels(grid: &Grid, flow: &GuideFlow) -> Vec<Block> {
        let nodes = Block { low: IVec3::ZERO, high: flow.grid.block().size() };
        let (to_own, to_domain) =
            (grid.lattice_from_domain(), flow.grid.lattice_from_domain().inverse());
        let known = |tile: Block| {
            let cells = tile.cells().filter(|&node| flow.velocity[nodes.offset_of(node)].is_some());
            let Block { low, high } = cells.map(Block::of_cell).reduce(Block::joined)?;
            let [low, high] =
                [low, high].map(|end| (to_own * to_domain).transform_point3(end.as_dvec3() - 0.5));
            Some(Block::round(low, high).relative_to(-grid.first))
        };
        nodes.pieces(4).collect::<Vec<_>>().into_par_iter().filter_map(known).collect()
    }

    pub(crate) fn apply(
        &self,
        velocity: &mut Velocity,
        links: &Links,
        share: f32,
        impulses: &mut [Field; 3],
    ) {
        let layout = velocity.layout();
        let gap = |(index, target): (usize, &Vec4)| match target.w {
            0.0 => Vec3A::ZERO,
            _ => self.gap(node_at(index, self.counts), Vec3A::from_vec4(*target), velocity, links),
        };
        let gaps = self.targets.par_iter().enumerate().with_min_len(256).map(gap).collect();
        let gaps = (0..3).fold(gaps, |gaps: Vec<_>, axis| self.blurred(&gaps, axis));

        let [xs, ys, zs] = [0, 1, 2].map(|axis| self.between(axis));
        let [low, high] = self.cells.map(|cell| cell.to_array().map(|i| i as usize));
        let length = self.counts.z as usize;
        let rows = Rows::filled(impulses, |x, mut out, spans| {
            let mut line = vec![Vec3A::ZERO; length];
            for y in (low[1]..high[1]).filter(|_| (low[0]..high[0]).contains(&x)) {
                line.fill(Vec3A::ZERO);
                for ((i, a), (j, b)) in xs[x].into_iter().flat_map(|i| ys[y].map(|j| (i, j))) {
                    let row = &gaps[(i * self.counts.y as usize + j) * length..];
                    line.iter_mut().zip(row).for_each(|(sum, gap)| *sum += gap * (share * a * b));
                }
                if line.iter().all(|&gap| gap == Vec3A::ZERO) {
                    continue;
                }
                spans[y] = low[2]..high[2];
                for z in spans[y].clone() {
                    let [(i, a), (j, b)] = zs[z];
                    for (out, impulse) in out.iter_mut().zip((line[i] * a + line[j] * b).to_array())
                    {
                        out[layout.row_in_slab(y) + z] = impulse;
                    }
                }
            }
        });
        rows.spread(impulses, links, velocity);
    }

    /// The mean of `target` − u over a node's voxel, in which solids count as 0.
    fn gap(&self, node: IVec3, target: Vec3A, velocity: &Velocity, links: &Links) -> Vec3A {
        let (layout, centre) = (&links.layout, self.first + node.as_vec3() * self.pitch);
        // Here cell i reaches from i to i + 1.
        let low = (centre + 0.5 - self.pitch / 2.0).max(Vec3::ZERO);
        let high = (centre + 0.5 + self.pitch / 2.0).min(layout.size().as_vec3());
        let along = |axis: usize| {
            let cells: Range<usize> = low[axis] as usize..layout.dims[axis];
            cells
                .map(move |i| (i, high[axis].min(i as f32 + 1.0) - low[axis].max(i as f32)))
                .take_while(|&(_, overlap)| overlap > 0.0)
        };
        let mut sum = Vec3A::ZERO;
        for (x, a) in along(0) {
            for (y, b) in along(1) {
                for (z, c) in along(2) {
                    let cell = layout.row(x, y) + z;
                    if !links.fills(Barrier::Wall, cell) {
                        sum += (target - Vec3A::from(velocity.at_centre(cell))) * (a * b * c);
                    }
                }
            }
        }
        sum / (high - low).element_product().max(1e-20)
    }

    /// Weights of 1, 2 and 1 along `axis`. The nodes at the box's sides are repeated beyond it.
    fn blurred(&self, gaps: &[Vec3A], axis: usize) -> Vec<Vec3A> {
        let (count, stride) =
            (self.counts[axis] as usize, index_of(IVec3::AXES[axis], self.counts));
        let mut out = vec![Vec3A::ZERO; gaps.len()];
        let lines = out.par_chunks_exact_mut(count * stride).zip(gaps.par_chunks(count * stride));
        lines.for_each(|(out, gaps)| {
            for (i, out) in out.chunks_exact_mut(stride).enumerate() {
                let [low, own, high] =
                    [i.saturating_sub(1), i, (i + 1).min(count - 1)].map(|i| &gaps[i * stride..]);
                for (k, out) in out.iter_mut().enumerate() {
                    *out = (low[k] + high[k]) * 0.25 + own[k] * 0.5;
                }
            }
        });
        out
    }

    /// For each cell along `axis`, the two nodes round it and their weights.
    fn between(&self, axis: usize) -> Vec<[(usize, f32); 2]> {
        let last = self.counts[axis] as usize - 1;
        let pair = |cell: i32| {
            let at = ((cell as f32 - self.first[axis]) / self.pitch).clamp(0.0, last as f32);
            [(at as usize, 1.0 - at.fract()), ((at as usize + 1).min(last), at.fract())]
        };
        (0..self.cells[1][axis]).map(pair).collect()
    }
}

fn node_at(index: usize, counts: IVec3) -> IVec3 {
    let index = index as i32;
    IVec3::new(index / (counts.y * counts.z), index / counts.z % counts.y, index % counts.z)
}

fn index_of(node: IVec3, counts: IVec3) -> usize {
    Block { low: IVec3::ZERO, high: counts }.offset_of(node)
}
