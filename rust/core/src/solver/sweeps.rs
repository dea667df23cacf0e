//! Sweeps: measure the flux that still crosses the solids, and walk again on that remainder.
//!
//! The walks' noise scales with the remainder, so it dies out with it. A sweep is the preconditioner
//! of flexible conjugate gradients, so each one lowers the error in the velocity, however poor its
//! walks.

use std::sync::LazyLock;
use std::sync::atomic::AtomicBool;

use super::SolveOptions;
use crate::backend::BandVector::{Charges, Local, Remainder, Residual};
use crate::backend::Correction::New;
use crate::backend::{BandPasses, Descent};
use crate::error::{Error, check_cancel};
use crate::projection::{PressureSystem, Region, Term};
use crate::time_step::Step;

/// How many earlier search directions a new one is made conjugate to.
const MEMORY: usize = 32;

/// Casting the walks costs as much as many sweeps, and round bulky solids they save none. So they join in
/// only after so many sweeps have not been enough: among obstacles that stand still, and that move.
const PATIENCE: [u32; 2] = [7, 16];

/// The sweeps that a projection in `step` takes before it turns to the walks. For the benchmark, the
/// environment variable `SMOKEWALK_WALKS` can be `always` or `never`.
pub fn patience(step: &Step) -> u32 {
    static FORCED: LazyLock<Option<u32>> =
        LazyLock::new(|| match std::env::var("SMOKEWALK_WALKS").as_deref() {
            Ok("always") => Some(0),
            Ok("never") => Some(u32::MAX),
            _ => None,
        });
    match step.domain.is_coarse {
        // Its cells are too wide for the walks' patches, which only cost it sweeps.
        true => u32::MAX,
        false => FORCED.unwrap_or(PATIENCE[usize::from(step.boundaries.moved())]),
    }
}

/// Adds to the found correction until no node has more than `allowed` in the residual. `left` is
/// the most that one has now. The first `patience` sweeps go without the walks. Gives the sweeps taken and the residual left.
pub fn converge(
    band: &mut dyn BandPasses,
    system: &PressureSystem,
    SolveOptions { max_sweeps, mut walks, .. }: SolveOptions,
    patience: u32,
    [mut left, allowed]: [f32; 2],
    cancel: &AtomicBool,
) -> Result<(u32, f32), Error> {
    let (mut sweeps, mut slot) = (0, 0);
    // The slot and the energy of each earlier direction, newest first.
    let mut earlier = Vec::new();
    while sweeps < max_sweeps && left > allowed {
        check_cancel(cancel)?;
        sweeps += 1;
        // Sweeps are linear, so they can work on a residual of size 1 whatever the units.
        let scale = left.recip();
        band.assign(Remainder, scale, Residual);
        let seed = walks.filter(|_| sweeps > patience);
        sweep(band, system, seed)?;
        band.store_direction(slot, scale);
        band.make_conjugate(slot, &earlier);
        let Descent { energy, residual } = band.descend(slot)?;
        left = residual;
        if energy > 0.0 {
            earlier.truncate(MEMORY - 1);
            earlier.insert(0, (slot, energy));
            slot = (slot + 1) % (MEMORY + 1);
        } else if walks.take().and(seed).is_none() {
            // A sweep with no walks always finds something, short of rounding.
            break;
        }
    }
    Ok((sweeps, left))
}

/// Answers most of the remainder: smooths, walks, sums the charges by a transform, and smooths again.
fn sweep(
    band: &mut dyn BandPasses,
    system: &PressureSystem,
    walks: Option<u64>,
) -> Result<(), Error> {
    band.clear(Local(New));
    band.smooth(Remainder, Local(New));
    band.assign(Charges(New), 1.0, Remainder);
    if let Some(seed) = walks {
        band.walk(Charges(New), seed);
    }
    if system.boundary.closed == [true; 6] {
        // A closed box can hold no net charge.
        band.remove_mean(Charges(New));
    }
    band.splat(Charges(New));
    band.solve(Term::Boundary, Region::Band)?;
    band.evaluate(Term::Boundary, None, Region::Band)?;
    band.add_wall_flux(Remainder, Charges(New));
    band.smooth(Remainder, Local(New));
    Ok(())
}
