//! The nodes near the obstacles, on the device.

use std::sync::Arc;

use smokewalk_core::projection::{self as host, PASSES};

use crate::lattice::{Lattice, List, upload_columns};
use crate::{Buffer, kernels};

pub struct Band {
    pub host: Arc<host::Band>,
    pub cells: List,
    pub lattice: Lattice,
    neighbours: Buffer,
    weights: Buffer,
    /// The shut share of each side.
    shut: Buffer,
    change: Buffer,
}

impl Band {
    pub fn new(lattice: &Lattice, host: Arc<host::Band>) -> Self {
        let (gpu, mut shut) = (&lattice.gpu, vec![[0.0; 6]; host.cells.len()]);
        for &(node, other, share) in &host.shut {
            let leads_there = |&side: &usize| {
                lattice.layout.neighbour(host.cells[node as usize], side) == other as usize
            };
            (0..6).filter(leads_there).for_each(|side| shut[node as usize][side] = share);
        }
        let weights = host.nodes.iter().map(|node| {
            let [a, b, c, d, e, f] = node.weights;
            [a, b, c, d, e, f, node.diagonal]
        });
        Self {
            cells: List::of_cells(gpu, host.cells.iter().copied()),
            neighbours: upload_columns(gpu, host.nodes.iter().map(|node| node.neighbours)),
            weights: upload_columns(gpu, weights),
            shut: upload_columns::<f32, 6>(gpu, shut.into_iter()),
            change: gpu.zeros(host.cells.len()),
            lattice: lattice.clone(),
            host,
        }
    }

    pub fn zeros(&self) -> Buffer {
        self.lattice.gpu.zeros(self.cells.count)
    }

    /// Takes most of the rough part out of `residual`, and adds the pressure that does so to `local`.
    pub fn smooth(&self, residual: &Buffer, local: &Buffer) {
        let (Self { neighbours, weights, change, .. }, gpu) = (self, &self.lattice.gpu);
        let [start, end] = self.host.black;
        gpu.clear(change);
        for [first, end] in [[0, start], [start, end]].repeat(PASSES) {
            kernels::BandRelax {
                neighbours,
                weights,
                residual,
                change,
                count: self.cells.count as i32,
                first: first as i32,
                end: end as i32,
            }
            .launch(gpu, end - first);
        }
        self.subtract_local(change, residual);
        self.lattice.combine(self.cells.count, (1.0, local), (1.0, change));
    }

    /// residual −= A·pressure.
    pub fn subtract_local(&self, pressure: &Buffer, residual: &Buffer) {
        kernels::BandApply {
            neighbours: &self.neighbours,
            weights: &self.weights,
            change: pressure,
            residual,
            count: self.cells.count as i32,
        }
        .launch(&self.lattice.gpu, self.cells.count);
    }

    /// residual += D·potential − charges.
    pub fn add_wall_flux(&self, potential: &Buffer, charges: &Buffer, residual: &Buffer) {
        let List { buffer: cells, count } = &self.cells;
        kernels::BandWallFlux {
            cells,
            shut: &self.shut,
            potential,
            charges,
            residual,
            dims: self.lattice.dims,
            count: *count as i32,
        }
        .launch(&self.lattice.gpu, *count);
    }

    pub fn add_to(&self, field: &Buffer, values: &Buffer) {
        self.lattice.combine_at(&self.cells, (1.0, field), (1.0, values));
    }

    /// Makes `field` hold `values` and nothing else within the block.
    pub fn splat(&self, values: &Buffer, field: &Buffer) {
        self.lattice.clear_block(field, self.host.block);
        self.add_to(field, values);
    }
}
