//! From velocity to charge, and from pressure back to velocity, on the device.

use std::collections::BTreeMap;

use glam::IVec3;
use smokewalk_core::Error;
use smokewalk_core::divergence::DivergenceSource;
use smokewalk_core::geometry::{Boundary, THIN_FACE_LIMIT};
use smokewalk_core::grid::Block;
use smokewalk_core::grid::largest;

use crate::lattice::{Faces, Lattice, List, int4, upload_columns, volume};
use crate::uploads::CachedList;
use crate::{Buffer, kernels};

/// The cut cells and the solids of one [`Boundary`].
pub struct Staggered {
    lattice: Lattice,
    cut_cells: List,
    cuts: Buffer,
    solid_runs: List,
    /// For each axis, the shut faces of cut cells and their velocities.
    shut_faces: [(List, Buffer); 3],
    /// For each axis, its thin faces.
    thin_faces: [List; 3],
    expanding_runs: CachedList<[i32; 3]>,
    sealed_runs: CachedList<[i32; 2]>,
    /// The largest component of any wall's velocity.
    pub wall_speed: f32,
}

impl Staggered {
    pub fn new(lattice: &Lattice, boundary: &Boundary) -> Self {
        let (gpu, inside) =
            (&lattice.gpu, boundary.cut_cells.iter().filter(|cut| cut.owner.is_some()));
        let cuts = inside.clone().map(|cut| {
            let [a, b, c, d, e, f] = cut.shares;
            [a, b, c, d, e, f, cut.wall_flux()]
        });
        let runs = boundary.solid_runs.iter().map(|run| {
            let [[u, v, w], [du, dv, dw]] =
                [run.velocity, run.slope].map(|vector| vector.to_array().map(f32::to_bits));
            [run.cells.start as u32, run.cells.end as u32, u, v, w, du, dv, dw]
        });
        let shut_faces =
            [0, 1, 2].map(|axis| {
                let sides = inside.clone().flat_map(|cut| [(cut, 2 * axis), (cut, 2 * axis + 1)]);
                let shut = sides.filter(|&(cut, side)| cut.shares[side] == 0.0);
                let mut faces = BTreeMap::new();
                faces.extend(shut.map(|(cut, side)| {
                    (lattice.layout.face(cut.cell, side), cut.wall_velocity[side])
                }));
                (
                    List::of_cells(gpu, faces.keys().copied()),
                    gpu.upload(&faces.into_values().collect::<Vec<_>>()),
                )
            });
        Self {
            lattice: lattice.clone(),
            cut_cells: List::of_cells(gpu, inside.clone().map(|cut| cut.cell)),
            cuts: upload_columns(gpu, cuts),
            solid_runs: List::of(gpu, &runs.collect::<Vec<_>>()),
            shut_faces,
            thin_faces: boundary.thin_faces.each_ref().map(|thin| {
                let rows =
                    thin.iter().map(|own| [own.face as u32, own.beside as u32, own.wall.to_bits()]);
                List::of(gpu, &rows.collect::<Vec<_>>())
            }),
            expanding_runs: CachedList::default(),
            sealed_runs: CachedList::default(),
            wall_speed: inside.fold(0.0, |top, cut| largest(&[top, largest(&cut.wall_velocity)])),
        }
    }

    /// Writes each cell's outflow, negated, into `charges`, and 0 in solids and outside.
    pub fn write_charges(&self, [u, v, w]: &Faces, links: &Buffer, charges: &Buffer) {
        let (Lattice { gpu, dims, .. }, List { buffer: cells, count }) =
            (&self.lattice, &self.cut_cells);
        gpu.clear(charges);
        kernels::Charges { u, v, w, walls: links, field: charges, dims: *dims }
            .launch(gpu, self.lattice.nodes(None));
        kernels::CutCharges {
            u,
            v,
            w,
            cells,
            cuts: &self.cuts,
            field: charges,
            dims: *dims,
            count: *count as i32,
        }
        .launch(gpu, *count);
    }

    /// Adds the flames' divergence. Gives its sum over each run of sealed air, as a divergence source.
    pub fn add_flames(
        &mut self,
        boundary: &Boundary,
        (flame, divergence): (&Buffer, f32),
        charges: &Buffer,
    ) -> Result<Vec<DivergenceSource>, Error> {
        let Lattice { gpu, layout, .. } = &self.lattice;
        self.lattice.combine(layout.len(), (1.0, charges), (divergence, flame));
        let runs = (boundary.crossings.regions.runs.iter())
            .filter(|run| !boundary.vented[run.region] && !boundary.solid[run.region]);
        let ends = runs.clone().map(|run| [run.cells.start as i32, run.cells.end as i32]);
        let List { buffer, count } = self.sealed_runs.updated(gpu, ends.collect());
        if *count == 0 {
            return Ok(Vec::new());
        }
        let sums = gpu.zeros(*count);
        kernels::SumRuns { runs: buffer, field: flame, sums: &sums, count: *count as i32 }
            .launch(gpu, *count);
        let sources = runs.zip(gpu.read::<f32>(&sums, *count)?).map(|(run, sum)| {
            DivergenceSource { cell: run.cells.start, region: run.region, rate: -divergence * sum }
        });
        Ok(sources.collect())
    }

    /// Adds each region's `expansion` to its cells.
    pub fn expand(&mut self, boundary: &Boundary, expansion: &[f32], charges: &Buffer) {
        let runs =
            boundary.crossings.regions.runs.iter().filter(|run| expansion[run.region] != 0.0);
        let runs = runs.map(|run| {
            [run.cells.start as i32, run.cells.end as i32, expansion[run.region].to_bits() as i32]
        });
        let List { buffer, count } = self.expanding_runs.updated(&self.lattice.gpu, runs.collect());
        kernels::ExpandRuns { runs: buffer, field: charges, count: *count as i32 }
            .launch(&self.lattice.gpu, *count);
    }

    /// u −= ∇p, on the faces between the cells of `everywhere`.
    pub fn subtract_gradient(&self, pressure: &Buffer, everywhere: Block, velocity: &Faces) {
        for (axis, faces) in velocity.iter().enumerate() {
            let (mut low, mut high) = (IVec3::ZERO, self.lattice.layout.size());
            (low[axis], high[axis]) = (everywhere.low[axis] + 1, everywhere.high[axis]);
            kernels::SubtractGradient {
                pressure,
                faces,
                dims: self.lattice.dims,
                low: int4(low),
                size: int4(high - low),
                axis: axis as i32,
            }
            .launch(&self.lattice.gpu, volume(high - low));
        }
    }

    /// Holds each thin face to little more than the speed beside it.
    pub fn limit_thin_faces(&self, velocity: &Faces) {
        for (faces, List { buffer: thin, count }) in velocity.iter().zip(&self.thin_faces) {
            kernels::LimitThinFaces { thin, faces, count: *count as i32, limit: THIN_FACE_LIMIT }
                .launch(&self.lattice.gpu, *count);
        }
    }

    /// Gives every shut face the velocity of its solid.
    pub fn impose_walls(&self, velocity: &Faces, links: &Buffer) {
        let List { buffer: runs, count } = &self.solid_runs;
        for (axis, (faces, (shut, values))) in velocity.iter().zip(&self.shut_faces).enumerate() {
            kernels::ImposeSolids {
                runs,
                walls: links,
                faces,
                dims: self.lattice.dims,
                count: *count as i32,
                axis: axis as i32,
            }
            .launch(&self.lattice.gpu, *count);
            self.lattice.combine_at(shut, (0.0, faces), (1.0, values));
        }
    }
}
