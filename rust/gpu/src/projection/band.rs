//! The nodes near the obstacles, on the device.

use smokewalk_core::projection::band::{self as host, PASSES};

use crate::lattice::{Lattice, List, int4, upload_columns, volume};
use crate::{Buffer, args};

pub struct Band {
    pub host: host::Band,
    pub cells: List,
    pub lattice: Lattice,
    neighbours: Buffer,
    weights: Buffer,
    /// The shut share of each side.
    shut: Buffer,
    change: Buffer,
}

impl Band {
    pub fn new(lattice: &Lattice, host: host::Band) -> Self {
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
            let arguments = args![
                neighbours,
                weights,
                residual,
                change,
                self.cells.count as i32,
                first as i32,
                end as i32
            ];
            gpu.launch("band_relax", end - first, arguments);
        }
        self.apply(change, residual, local);
    }

    /// residual −= A·pressure, and total += pressure.
    pub fn apply(&self, pressure: &Buffer, residual: &Buffer, total: &Buffer) {
        let arguments = args![
            &self.neighbours,
            &self.weights,
            pressure,
            residual,
            total,
            self.cells.count as i32
        ];
        self.lattice.gpu.launch("band_apply", self.cells.count, arguments);
    }

    /// residual += D·potential − charges.
    pub fn add_wall_flux(&self, potential: &Buffer, charges: &Buffer, residual: &Buffer) {
        let List { buffer: cells, count } = &self.cells;
        let arguments = args![
            cells,
            &self.shut,
            potential,
            charges,
            residual,
            self.lattice.dims,
            *count as i32
        ];
        self.lattice.gpu.launch("band_wall_flux", *count, arguments);
    }

    pub fn add_to(&self, field: &Buffer, values: &Buffer) {
        self.lattice.combine_at(&self.cells, (1.0, field), (1.0, values));
    }

    /// Makes `field` hold `values` and nothing else within the block.
    pub fn splat(&self, values: &Buffer, field: &Buffer) {
        let (low, size) = (self.host.block.low, self.host.block.high - self.host.block.low);
        self.lattice.gpu.launch(
            "clear_block",
            volume(size),
            args![field, self.lattice.dims, int4(low), int4(size)],
        );
        self.add_to(field, values);
    }
}
