//! The sweeps on the device. Each reads back two numbers, to know whether another is needed.

use std::sync::atomic::AtomicBool;

use smokewalk_core::{Error, go_on};

use super::band::Band;
use super::transform::Transform;
use crate::lattice::GROUP;
use crate::walks::Walks;
use crate::{Buffer, args};

/// How many sweeps are kept conjugate to each other, and the most words that they may take.
const MEMORY: usize = 16;
const MOST_WORDS: usize = 1 << 25;
/// The groups that share a sum in `sweeps.slang`.
const PARTS: usize = 16;

/// A pressure near the obstacles: the potential of `charges`, plus `local` at the nodes themselves.
pub struct Correction {
    pub charges: Buffer,
    pub local: Buffer,
}

impl Correction {
    pub fn zero(band: &Band) -> Self {
        Self { charges: band.zeros(), local: band.zeros() }
    }

    /// self = a·self + b·other.
    pub fn combine(&self, band: &Band, a: f32, b: f32, other: &Self) {
        band.lattice.combine(band.cells.count, (a, &self.charges), (b, &other.charges));
        band.lattice.combine(band.cells.count, (a, &self.local), (b, &other.local));
    }
}

/// What the sweeps of one band work in.
pub struct Workspace {
    pub residual: Buffer,
    /// What the sweeps have found so far.
    pub found: Correction,
    /// One sweep's answer, and what that leaves.
    new: Correction,
    left: Buffer,
    memory: usize,
    directions: Buffer,
    energies: Buffer,
    parts: Buffer,
    report: Buffer,
}

pub struct Sweeper<'a> {
    pub band: &'a Band,
    pub walks: Option<&'a Walks>,
    pub transform: &'a Transform,
    pub work: &'a Workspace,
    pub spectrum: &'a Buffer,
    pub scratch: &'a Buffer,
}

impl Workspace {
    pub fn new(band: &Band) -> Self {
        let (gpu, slot) = (&band.lattice.gpu, 4 * band.cells.count);
        let memory = (MOST_WORDS / slot).clamp(2, MEMORY);
        Self {
            residual: band.zeros(),
            found: Correction::zero(band),
            new: Correction::zero(band),
            left: band.zeros(),
            memory,
            directions: gpu.zeros(memory * slot),
            energies: gpu.zeros(memory),
            parts: gpu.zeros((memory + 1) * PARTS),
            report: gpu.zeros(2),
        }
    }
}

impl Sweeper<'_> {
    /// Sweeps until the residual, which is `largest` now, is within `allowed`. Gives the sweeps
    /// taken and the residual left.
    pub fn run(
        &self,
        mut largest: f32,
        allowed: f32,
        max_sweeps: u32,
        cancel: &AtomicBool,
    ) -> Result<(u32, f32), Error> {
        let (mut sweeps, mut searched, mut walks) = (0, 0, self.walks);
        while sweeps < max_sweeps && largest > allowed {
            go_on(cancel)?;
            sweeps += 1;
            let (slot, slots) = (searched % self.work.memory, self.work.memory.min(searched + 1));
            // Sweeps are linear, so they can work on a residual of size 1 whatever the units.
            self.sweep(largest.recip(), walks, slot);
            let energy;
            [largest, energy] = self.advance(slot, slots)?;
            if energy > 0.0 {
                searched += 1;
            } else if walks.take().is_none() {
                // A sweep with no walks always finds something, short of rounding.
                break;
            }
        }
        Ok((sweeps, largest))
    }

    /// Smooths, walks, gathers the charges by a transform, and smooths again.
    fn sweep(&self, scale: f32, walks: Option<&Walks>, slot: usize) {
        let Self { band, transform, spectrum, scratch, .. } = *self;
        let Workspace {
            residual, new: Correction { charges, local }, left, directions, parts, ..
        } = self.work;
        let (gpu, count, block) = (&band.lattice.gpu, band.cells.count, band.host.block);
        band.lattice.combine(count, (0.0, left), (scale, residual));
        gpu.clear(local);
        band.smooth(left, local);
        gpu.copy(left, charges);
        if let Some(walks) = walks {
            walks.reflect(charges);
        }
        if transform.host.closed == [true; 6] {
            gpu.launch("sweep_charge_parts", PARTS * GROUP, args![charges, parts, count as i32]);
            gpu.launch("sweep_neutralise", count, args![parts, charges, count as i32]);
        }
        band.splat(charges, scratch);
        transform.solve(scratch, block, block, spectrum);
        transform.evaluate(spectrum, block, scratch);
        band.add_wall_flux(scratch, charges, left);
        band.smooth(left, local);
        let arguments = args![
            &band.cells.buffer,
            scratch,
            charges,
            local,
            residual,
            left,
            directions,
            count as i32,
            slot as i32,
            scale
        ];
        gpu.launch("sweep_store", count, arguments);
    }

    /// Makes `slot` conjugate to the others and steps along it. Gives the largest residual then,
    /// and the slot's energy.
    fn advance(&self, slot: usize, slots: usize) -> Result<[f32; 2], Error> {
        let Workspace {
            residual,
            found: Correction { charges, local },
            directions,
            energies,
            parts,
            report,
            ..
        } = self.work;
        let (gpu, nodes) = (&self.band.lattice.gpu, self.band.cells.count);
        let [count, own, all] = [nodes, slot, slots].map(|n| n as i32);
        let products = || {
            gpu.launch(
                "sweep_products",
                (slots + 1) * PARTS * GROUP,
                args![directions, residual, parts, count, own, all],
            )
        };
        if slots > 1 {
            products();
            gpu.launch(
                "sweep_conjugate",
                4 * nodes,
                args![parts, energies, directions, count, own, all],
            );
        }
        products();
        gpu.clear(report);
        gpu.launch(
            "sweep_advance",
            nodes,
            args![parts, directions, charges, local, residual, energies, report, count, own, all],
        );
        let mut answer = [0.0; 2];
        gpu.read_into(report, &mut answer).map(|()| answer)
    }
}
