//! The `cached` projection: makes a velocity divergence-free, with no flux through the obstacles.
//!
//! As in the paper, the pressure is a volume term plus a single layer on the solids, whose density
//! comes from walks on the boundary. Here both are summed by a transform, the walks are merged, and
//! [sweeps](super::sweeps) repeat them on what flux is left.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::sweeps::converge;
use crate::backend::BandVector::{Charges, Local, Residual};
use crate::backend::Correction::{Found, Last, Start};
use crate::backend::{Backend, BandPasses, BandVector, Pending};
use crate::checkpoint::Archive;
use crate::divergence::Divergence;
use crate::geometry::Boundary;
use crate::grid::largest;
use crate::projection::{Opening, OuterPressure, PressureSystem, Region, Term};
use crate::{Error, State};

const CELLS: &str = "pressure/cells";
const WALKED: &str = "pressure/walked";
const SAVED: [(&str, BandVector); 2] =
    [("pressure/charges", Charges(Last)), ("pressure/local", Local(Last))];

/// How hard a projection tries.
#[derive(Debug, Clone, Copy)]
pub struct SolveOptions {
    /// The flux that may remain in a cell, as a share of the top speed.
    pub tolerance: f32,
    pub max_sweeps: u32,
    /// Seeds the walks. Without it the sweeps go without them.
    pub walks: Option<u64>,
}

/// What a projection took.
#[derive(Debug, Clone, Default)]
pub struct Convergence {
    pub sweeps: u32,
    /// The most flux left in a cell, as a share of the top speed.
    pub remaining_flux: f32,
    /// Whether there was nothing to project.
    pub is_still: bool,
}

/// Projects round one [`Boundary`]. Its last answer serves as long as that stands.
pub struct Projector {
    system: Arc<PressureSystem>,
    options: SolveOptions,
    /// Whether the backend holds an answer to start from.
    has_last: bool,
    /// The sweeps that a projection takes before it turns to the walks, unless one has already done so.
    patience: u32,
    has_walked: bool,
    /// The top speed when the charges of the next projection were written, if they have been.
    charged_speed: Option<Pending<f32>>,
}

impl Projector {
    /// Takes over from `old` whatever does not depend on the obstacles.
    pub fn new(
        boundary: Arc<Boundary>,
        openings: &[Opening],
        options: SolveOptions,
        old: Option<Self>,
    ) -> Self {
        let system = PressureSystem::new(boundary, openings, old.map(|old| old.system));
        Self {
            system: Arc::new(system),
            options,
            has_last: false,
            patience: 0,
            has_walked: false,
            charged_speed: None,
        }
    }

    /// Has the first so many `sweeps` of each projection go without the walks, until one needs more.
    pub fn wait_for_walks(&mut self, sweeps: u32) {
        self.patience = sweeps;
    }

    pub fn boundary(&self) -> &Arc<Boundary> {
        &self.system.boundary
    }

    pub fn warnings(&self) -> impl Iterator<Item = String> {
        self.system.sealed.pistons.iter().map(|name| {
            format!(
                "\"{name}\" changes the volume of a sealed space, so the air in there was squeezed \
                 or stretched evenly: give the space an opening"
            )
        })
    }

    /// Leaves the charges of a projection in the backend's work space.
    pub fn write_charges(
        &mut self,
        backend: &mut dyn Backend,
        divergence: Divergence,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        let mut passes = backend.projection(&self.system, cancel);
        passes.write_charges(divergence)?;
        self.charged_speed = self.system.band.as_ref().map(|_| passes.top_speed());
        Ok(())
    }

    /// Like [`Self::project`], with the pressure of the air beyond the open sides if there is one.
    pub fn project_within(
        &mut self,
        outer: Option<&OuterPressure>,
        backend: &mut dyn Backend,
        divergence: Divergence,
        since: Option<f32>,
        cancel: &AtomicBool,
    ) -> Result<Convergence, Error> {
        let mut true_speed = None;
        if let Some(outer) = outer {
            // The outer pressure ends in a step, whose speed is not the air's.
            if self.system.band.is_some() && self.charged_speed.is_none() {
                self.write_charges(backend, divergence, cancel)?;
            }
            let (speed, least) = (self.charged_speed.take(), outer.speed());
            true_speed =
                Some(speed.unwrap_or(Pending::Ready(f32::INFINITY)).map(move |own| own.max(least)));
            backend.subtract_outer_gradient(outer);
            backend.close_sides();
        }
        self.charged_speed = None;
        self.solve(backend, (divergence, true_speed), since, cancel)
    }

    /// Projects the velocity, whose faces on closed sides must be 0, and leaves it with `divergence`.
    ///
    /// `since` is the time since it was last projected here, if what has changed since is only the
    /// work of that time. The sweeps then start from the last such answer.
    pub fn project(
        &mut self,
        backend: &mut dyn Backend,
        divergence: Divergence,
        since: Option<f32>,
        cancel: &AtomicBool,
    ) -> Result<Convergence, Error> {
        self.project_within(None, backend, divergence, since, cancel)
    }

    /// The tolerance is a share of the top speed, which for a nested patch counts as at most `true_speed`.
    fn solve(
        &mut self,
        backend: &mut dyn Backend,
        (divergence, true_speed): (Divergence, Option<Pending<f32>>),
        since: Option<f32>,
        cancel: &AtomicBool,
    ) -> Result<Convergence, Error> {
        let mut passes = backend.projection(&self.system, cancel);
        passes.write_charges(divergence)?;
        let seconds = since.filter(|_| self.has_last);
        let measured = passes.band().map(|mut band| start(&mut *band, seconds)).transpose()?;
        let [speed, residual] = match measured {
            Some(measured) => measured,
            None => match passes.top_speed() {
                // In free space the speed only spares still air the work, which is not worth a wait.
                // The step looks for a runaway at its end.
                Pending::Queued(_) if true_speed.is_some() => [1.0, 0.0],
                speed => [speed.wait()?, 0.0],
            },
        };
        let true_speed = true_speed.map_or(Ok(f32::INFINITY), Pending::wait)?;
        let speed = if speed.is_finite() { speed.min(true_speed) } else { speed };
        let speeds = divergence.sources.iter().map(|source| source.rate / 6.0);
        let speed = speeds.fold(speed, |top, own| largest(&[top, own]));
        if !speed.is_finite() {
            return Err(Error::Unstable);
        }
        if speed == 0.0 {
            // The charges of still air are 0, and so is its pressure.
            let still = Convergence { is_still: true, ..Convergence::default() };
            return passes.write_charges(divergence).map(|()| still);
        }
        let near_solids =
            passes.band().map(|mut band| self.finish(&mut *band, [speed, residual], since, cancel));
        self.has_last |= near_solids.is_some() && since.is_some();
        let convergence = match near_solids {
            Some(convergence) => convergence?,
            None => passes.solve_in_free_space().map(|()| Convergence::default())?,
        };
        self.has_walked |= convergence.sweeps > self.patience;
        passes.subtract_gradient();
        drop(passes);
        backend.impose_walls();
        Ok(convergence)
    }

    /// Sweeps away the residual, and leaves the whole pressure in the work space.
    fn finish(
        &self,
        band: &mut dyn BandPasses,
        [speed, residual]: [f32; 2],
        since: Option<f32>,
        cancel: &AtomicBool,
    ) -> Result<Convergence, Error> {
        let allowed = (self.options.tolerance * speed).max(1e-20);
        let patience = if self.has_walked { 0 } else { self.patience };
        let (sweeps, left) =
            converge(band, &self.system, self.options, patience, [residual, allowed], cancel)?;

        let boundary_term = (sweeps > 0).then_some(Term::Boundary);
        if let Some(term) = boundary_term {
            band.splat(Charges(Found));
            band.solve(term, Region::Everywhere)?;
        }
        band.evaluate(Term::Volume, boundary_term, Region::Everywhere)?;
        for part in [Charges, Local] {
            band.add_scaled(part(Found), 1.0, part(Start));
            if let Some(seconds) = since {
                band.assign(part(Last), seconds.recip(), part(Found));
            }
        }
        band.add_to_cells(Local(Found));
        Ok(Convergence { sweeps, remaining_flux: left / speed.max(1e-12), is_still: false })
    }

    /// Saves the answer that the next sweeps would start from. If the device has just been lost, the
    /// state only lacks that head start.
    pub fn save(&self, backend: &dyn Backend, state: &mut State) {
        if self.has_walked {
            state.put(WALKED, vec![1u8]);
        }
        if let Some(band) = self.system.band.as_ref().filter(|_| self.has_last)
            && let [Ok(charges), Ok(local)] = SAVED.map(|(_, vector)| backend.read_band(vector))
        {
            state.put_cells(CELLS, self.boundary().layout(), band.cells.iter().copied());
            SAVED
                .iter()
                .zip([charges, local])
                .for_each(|((key, _), values)| state.put(key, values));
        }
    }

    pub fn restore(&mut self, backend: &mut dyn Backend, state: &mut State) -> Result<(), Error> {
        self.has_walked = state.remove(WALKED).is_some();
        let never = AtomicBool::new(false);
        let mut passes = backend.projection(&self.system, &never);
        if let Some((band, mut vectors)) = self.system.band.as_ref().zip(passes.band())
            && state.contains_key(CELLS)
        {
            let cells = state.cells(CELLS, self.boundary().layout())?;
            for (key, vector) in SAVED {
                let mut values = band.zeros();
                for (cell, value) in cells.iter().zip(state.sized(key, cells.len())?) {
                    if let Some(&node) = band.node_of.get(cell) {
                        values[node as usize] = value;
                    }
                }
                vectors.write(vector, &values);
            }
            self.has_last = true;
        }
        Ok(())
    }
}

/// Solves the volume term, with the last answer times `since` as a first guess. Gives the top speed
/// and the largest residual.
fn start(band: &mut dyn BandPasses, since: Option<f32>) -> Result<[f32; 2], Error> {
    for part in [Charges, Local] {
        band.clear(part(Start));
        band.clear(part(Found));
        if let Some(seconds) = since {
            band.add_scaled(part(Start), seconds, part(Last));
        }
    }
    // The last answer's charges join the volume term, which costs no further transform.
    band.add_to_cells(Charges(Start));
    band.solve(Term::Volume, Region::Everywhere)?;
    band.evaluate(Term::Volume, None, Region::Band)?;
    band.clear(Residual);
    band.add_wall_flux(Residual, Charges(Start));
    band.subtract_local(Residual, Local(Start));
    band.measure()
}
