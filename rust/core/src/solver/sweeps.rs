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
use crate::backend::{BandPasses, Descent, Pending};
use crate::error::{Error, check_cancel};
use crate::projection::{PressureSystem, Region, Term};
use crate::time_step::Step;

/// How many earlier search directions a new one is made conjugate to.
const MEMORY: usize = 32;
/// What a sweep is expected to divide the residual by at first, and at the least.
const USUAL_GAIN: f32 = 8.0;
const LEAST_GAIN: f32 = 1.5;
/// The most sweeps that a device takes between two looks at the residual.
const MOST_UNCHECKED: u32 = 6;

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
    let (mut sweeps, mut gain) = (0, USUAL_GAIN);
    // The slot of each earlier direction, newest first.
    let mut earlier = Vec::new();
    while sweeps < max_sweeps && left > allowed {
        // A device takes as many sweeps as should be needed before it is waited for.
        let needed = ((left / allowed).log(gain).ceil() as u32).clamp(1, MOST_UNCHECKED);
        let end = max_sweeps.min(if sweeps < patience { patience } else { u32::MAX });
        // Sweeps are linear, so they can work on a residual of about 1 whatever the units.
        let (scale, seed) = (left.recip(), walks.filter(|_| sweeps >= patience));
        let mut descents: Vec<Pending<Descent>> = Vec::new();
        for _ in 0..needed.min(end - sweeps) {
            check_cancel(cancel)?;
            let slot = sweeps as usize % (MEMORY + 1);
            band.assign(Remainder, scale, Residual);
            sweep(band, system, seed)?;
            band.store_direction(slot, scale);
            band.make_conjugate(slot, &earlier);
            descents.push(band.descend(slot));
            earlier.truncate(MEMORY - 1);
            earlier.insert(0, slot);
            sweeps += 1;
            if descents[0].is_ready() {
                break;
            }
        }
        let (count, mut has_stalled) = (descents.len() as f32, false);
        for descent in descents {
            let Descent { energy, residual } = descent.wait()?;
            (left, has_stalled) = (residual, has_stalled || energy <= 0.0 || energy.is_nan());
        }
        gain = (scale * left).powf(-count.recip()).max(LEAST_GAIN);
        // A sweep with no walks always finds something, short of rounding.
        if has_stalled && walks.take().and(seed).is_none() {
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
