//! Keeps the amount of smoke, place by place.

use smokewalk_core::transport::Pockets;

use super::advection::Paths;
use crate::lattice::{Kept, Lattice};
use crate::walls::Walls;
use crate::{Buffer, args};

/// The [`Pockets`] of one step, as `pockets.slang` and `conserve.slang` take them.
pub struct Scales {
    lattice: Lattice,
    count: usize,
    blocks: Buffer,
    nodes: Buffer,
    starts: Buffer,
    users: Buffer,
    drained: Kept<u8>,
    sums: Buffer,
    weights: Buffer,
    ratios: Buffer,
}

impl Scales {
    pub fn new(lattice: &Lattice, pockets: &Pockets) -> Self {
        let (gpu, count) = (&lattice.gpu, pockets.node_count);
        let mut blocks = vec![0; 2 * pockets.blocks.len()];
        for (block, (first, labels)) in pockets.blocks.iter().enumerate() {
            blocks[2 * block] = *first;
            if let Some(labels) = labels {
                blocks[2 * block + 1] = blocks.len() as u32;
                blocks.extend(
                    labels
                        .chunks_exact(2)
                        .map(|pair| u32::from(pair[0]) | u32::from(pair[1]) << 16),
                );
            }
        }
        let uses = pockets
            .nodes
            .iter()
            .zip(0u32..)
            .flat_map(|(nodes, pocket)| nodes.map(|node| (node, pocket)));
        let mut uses: Vec<_> = uses.collect();
        uses.sort_unstable();
        let starts =
            (0..=count as u32).map(|node| uses.partition_point(|&(other, _)| other < node) as u32);
        Self {
            lattice: lattice.clone(),
            count,
            blocks: gpu.upload(&blocks),
            nodes: gpu.upload(&pockets.nodes),
            starts: gpu.upload(&starts.collect::<Vec<_>>()),
            users: gpu.upload(&uses.iter().map(|&(_, pocket)| pocket).collect::<Vec<_>>()),
            drained: Kept::default(),
            sums: gpu.zeros(4 * count),
            weights: gpu.zeros(2 * count),
            ratios: gpu.zeros(count),
        }
    }

    fn weigh(&self, density: &Buffer, paths: &Paths, walls: &Walls, pushed: bool) {
        let Self { lattice, blocks, nodes, sums, .. } = self;
        let arguments = args![
            density,
            &paths.forth,
            &walls.buffer,
            blocks,
            nodes,
            &paths.peak,
            sums,
            lattice.dims,
            walls.facts,
            i32::from(pushed)
        ];
        lattice.gpu.launch("weigh", lattice.nodes(None), arguments);
    }

    /// Weighs where the smoke should be after the step.
    pub fn expect(&self, density: &Buffer, paths: &Paths, walls: &Walls) {
        self.lattice.gpu.clear(&self.sums);
        self.weigh(density, paths, walls, true);
    }

    /// Scales the advected `density` to weigh as expected, except at the nodes that are `drained`.
    pub fn restore(&mut self, density: &Buffer, paths: &Paths, walls: &Walls, drained: &[bool]) {
        self.weigh(density, paths, walls, false);
        let Self { lattice, count, nodes, starts, users, sums, weights, ratios, .. } = self;
        let [nodes, starts, users, sums, weights, ratios] =
            [&*nodes, starts, users, sums, weights, ratios];
        let (gpu, size) = (&lattice.gpu, *count as i32);
        let drained =
            &self.drained.holding(gpu, drained.iter().copied().map(u8::from).collect()).buffer;
        gpu.launch("node_weights", *count, args![sums, starts, weights, size]);
        gpu.launch(
            "node_ratios",
            *count,
            args![weights, nodes, starts, users, drained, ratios, size],
        );
        gpu.launch("node_scales", *count, args![ratios, nodes, starts, users, weights, size]);
        self.apply(density);
    }

    /// Scales `density` as the last field was.
    pub fn apply(&self, density: &Buffer) {
        let Self { lattice, blocks, nodes, weights, .. } = self;
        lattice.gpu.launch(
            "rescale_smoke",
            lattice.nodes(None),
            args![density, blocks, nodes, weights, lattice.dims],
        );
    }
}
