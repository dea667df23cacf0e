//! The fine voxels' share of an upres. The eddies stay on the device for as long as their piece does.

use std::sync::atomic::AtomicBool;

use glam::Vec4;
use smokewalk_core::refinement::{Eddy, EddyUpdate, ParentCells, Refiner, Rows};
use smokewalk_core::{Error, Field, check_cancel};

use crate::lattice::{Lattice, int4};
use crate::{Buffer, Gpu, kernels};

/// The most voxels in one launch, so that a desktop's watchdog and a cancel get their turn.
const BATCH: usize = 1 << 22;
const EDDY_WORDS: usize = size_of::<Eddy>() / 4;

pub struct GpuRefiner {
    gpu: Gpu,
    tile: Buffer,
    eddies: Buffer,
    stretches: Buffer,
    factors: [i32; 4],
    count: usize,
}

impl GpuRefiner {
    pub fn new(gpu: &Gpu, tile: &[Vec4], rows: &Rows, eddies: &[Eddy]) -> Self {
        Self {
            gpu: gpu.clone(),
            tile: upload(gpu, tile),
            eddies: upload(gpu, eddies.as_flattened()),
            stretches: gpu.upload(&rows.stretches),
            factors: int4(rows.factors),
            count: rows.count,
        }
    }

    /// Calls `launch` with the threads, the first place and the end of each batch.
    fn in_batches(
        &self,
        count: usize,
        cancel: &AtomicBool,
        launch: impl Fn(usize, i32, i32),
    ) -> Result<(), Error> {
        (0..count).step_by(BATCH).try_for_each(|first| {
            let threads = BATCH.min(count - first);
            launch(threads, first as i32, (first + threads) as i32);
            self.gpu.finish().and(check_cancel(cancel))
        })
    }
}

impl Refiner for GpuRefiner {
    fn advance_eddies(&mut self, update: &EddyUpdate, cancel: &AtomicBool) -> Result<(), Error> {
        let (gpu, &EddyUpdate { rows, backtrace, octaves, reach, longest_shift }) =
            (&self.gpu, update);
        let (eddies, stretches) = (gpu.zeros(EDDY_WORDS * rows.count), gpu.upload(&rows.stretches));
        let pairs =
            octaves.iter().flat_map(|o| [o.offset.extend(o.frequency), Vec4::splat(o.weight)]);
        let (backtrace, pairs) =
            (upload(gpu, &backtrace.values), upload(gpu, &pairs.collect::<Vec<_>>()));
        self.in_batches(rows.count, cancel, |threads, first, end| {
            kernels::UpresStir {
                before: &self.eddies,
                rows_before: &self.stretches,
                rows_after: &stretches,
                backtrace: &backtrace,
                tile: &self.tile,
                octaves: &pairs,
                after: &eddies,
                size: int4(rows.size),
                factors: self.factors,
                reach,
                longest_shift,
                octave_count: octaves.len() as i32,
                first,
                end,
            }
            .launch(gpu, threads);
        })?;
        (self.eddies, self.stretches, self.count) = (eddies, stretches, rows.count);
        Ok(())
    }

    fn read(
        &self,
        fields: &[&Field],
        parents: &ParentCells,
        cancel: &AtomicBool,
    ) -> Result<Vec<f32>, Error> {
        let (Self { gpu, eddies, stretches, factors, count, .. }, width) = (self, fields.len());
        let (codes, links) = (gpu.upload(&parents.codes), &parents.crossings.links);
        let (walls, dims) = (gpu.upload(&links.flags), Lattice::new(gpu, links.layout).dims);
        let coarse = gpu.upload(&fields.iter().map(|f| &f.data[..]).collect::<Vec<_>>().concat());
        let values = gpu.zeros(width * count);
        self.in_batches(*count, cancel, |threads, first, end| {
            kernels::UpresRead {
                eddies,
                stretches,
                parents: &codes,
                walls: &walls,
                fields: &coarse,
                values: &values,
                dims,
                factors: *factors,
                width: width as i32,
                first,
                end,
            }
            .launch(gpu, threads);
        })?;
        gpu.read(&values, width * count)
    }

    fn eddies(&self) -> Result<Vec<Eddy>, Error> {
        let eddies: Vec<[[f32; 4]; 2]> = self.gpu.read(&self.eddies, self.count)?;
        Ok(eddies.into_iter().map(|eddy| eddy.map(Vec4::from)).collect())
    }
}

fn upload(gpu: &Gpu, vectors: &[Vec4]) -> Buffer {
    gpu.upload(&vectors.iter().map(Vec4::to_array).collect::<Vec<_>>())
}
