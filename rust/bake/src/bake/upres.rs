//! The memory and the hardware that the upres of a domain takes.

use std::sync::atomic::AtomicBool;

use glam::Vec3;
use smokewalk_core::upres::{Plan, Refined, Upres};
use smokewalk_core::{Extent, Grid, Method, Scalar};

use crate::Domain;
use crate::cache::Base;
use crate::device::{Choice, Machine};
use crate::error::{Result, invalid};
use crate::estimate::memory_shortage;
use crate::region::Region;
use crate::settings::{Device, Grids};
use crate::snapshot::{Part, Snapshot};

/// The eddies are fully grown after this many frames of a lively flow.
pub(super) const MAX_PRE_ROLL: usize = 24;

pub(super) fn plan_on(domain: &Domain, base: &Base, choice: &Choice) -> Plan {
    Plan { device: choice.config(domain).device, ..domain.upres_plan(base.block()) }
}

/// The fine voxels that are worked out.
pub(super) fn fine_grid(domain: &Domain, base: &Base) -> Result<Grid> {
    domain.upres_plan(base.block()).fine().map_err(|cause| {
        invalid!(
            "upres_factor {} is too high for the box round all of the bake's smoke, as {cause}. {}",
            domain.settings().upres_factor,
            advice(domain)
        )
    })
}

/// The box that an upres records for each of its frames, unless that is the domain's own.
pub(super) fn regions(domain: &Domain, base: &Base) -> Option<Vec<Region>> {
    let block = domain.upres_plan(base.block()).lattice().block();
    (domain.extent() != Extent::Dense).then(|| vec![block.into()])
}

fn advice(domain: &Domain) -> &'static str {
    match domain.extent() {
        Extent::Unbounded => {
            "Lower upres_factor, or bake again with larger voxels, with dissolve or in a box"
        }
        _ => "Lower upres_factor, or bake at a lower resolution",
    }
}

/// The bake is there to be measured, so its fullest frame decides what fits. With `AUTO` a GPU must
/// get through that frame, since an upres stays on the device that it began on.
pub(super) fn choose(
    domain: &Domain,
    base: &Base,
    machine: &Machine,
    cancel: &AtomicBool,
) -> Result<Choice> {
    let largest = || base.read(base.largest_frame(domain), Vec::new());
    // A fine voxel takes at least the scalars that always exist.
    let voxel_bytes = (size_of::<f32>() * Scalar::Density.group().count()) as u64;
    let fine = fine_grid(domain, base)?;
    check_memory(domain, &fine, voxel_bytes * fine.voxels() as u64)?;
    check_memory(domain, &fine, domain.upres_plan(base.block()).bytes_needed(&largest()?)?)?;
    let wanted = domain.settings().device;
    let tried = machine.run_on(wanted, Method::Cached, cancel, |choice| {
        let plan = plan_on(domain, base, choice);
        if wanted == Device::Auto && plan.device.is_some() {
            let mut upres = Upres::new(plan)?;
            upres.stir(&largest()?, 1.0, cancel)?;
            upres.advance(largest()?, 1.0, cancel)?;
        }
        Ok(())
    });
    tried.map(|(choice, ())| choice)
}

fn check_memory(domain: &Domain, fine: &Grid, needed_bytes: u64) -> Result<()> {
    let Some(shortage) = memory_shortage(fine, needed_bytes, 0) else { return Ok(()) };
    let factor = domain.settings().upres_factor;
    Err(invalid!("upres_factor {factor} makes {shortage}. {}", advice(domain)))
}

pub(super) fn snapshot(
    domain: &Domain,
    fine: Grid,
    refined: &Refined,
    names: Grids,
) -> Result<Snapshot> {
    let velocity = |x, y, z, out: &mut [Vec3]| refined.velocity_row(x, y, z, out);
    let part = Part::new(fine.block(), vec![fine.block()], &refined.scalars, velocity);
    Snapshot::of(fine, &[part], names, domain.settings().precision)
}
