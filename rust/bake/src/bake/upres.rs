//! The grid, the room and the hardware that the upres of a domain takes.

use std::sync::atomic::AtomicBool;

use glam::Vec3;
use smokewalk_core::upres::{Plan, Refined, Smoke, Upres};
use smokewalk_core::{Grid, Method};

use crate::Domain;
use crate::cache::Base;
use crate::device::{Choice, Machine};
use crate::error::{Result, invalid};
use crate::estimate::memory_shortage;
use crate::settings::Device;
use crate::snapshot::{Matter, Snapshot};

/// The eddies are fully grown after this many frames of a lively flow.
pub(super) const MOST_PRE_ROLL: usize = 24;
/// The least that a fine voxel takes: its density and its temperature.
const LEAST_VOXEL_BYTES: u64 = 8;

fn plan(domain: &Domain) -> Plan {
    let settings = domain.settings();
    Plan {
        coarse: domain.grid(),
        factor: settings.upres_factor as usize,
        size: settings.upres_size,
        seed: settings.seed.into(),
        device: None,
    }
}

pub(super) fn plan_on(domain: &Domain, choice: &Choice) -> Plan {
    Plan { device: choice.config(domain).device, ..plan(domain) }
}

/// The voxels of the upres of `domain`.
pub(crate) fn grid(domain: &Domain) -> Result<Grid> {
    let factor = domain.settings().upres_factor;
    plan(domain).fine().map_err(|cause| invalid!("upres_factor {factor} is too high, as {cause}"))
}

/// The bake is there to be measured, so its fullest frame decides what fits. With `AUTO` a GPU must
/// get through that frame, since an upres stays on the device that it began on.
pub(super) fn choose(
    domain: &Domain,
    base: &Base,
    machine: &Machine,
    cancel: &AtomicBool,
) -> Result<Choice> {
    let fullest = || base.read(base.fullest_frame(domain), Vec::new());
    check_memory(domain, LEAST_VOXEL_BYTES * grid(domain)?.voxels() as u64)?;
    check_memory(domain, plan(domain).bytes_needed(&fullest()?)?)?;
    let wanted = domain.settings().device;
    let tried = machine.run_on(wanted, Method::Cached, cancel, |choice| {
        let plan = plan_on(domain, choice);
        if wanted == Device::Auto && plan.device.is_some() {
            let mut upres = Upres::new(plan)?;
            upres.stir(&fullest()?, 1.0, cancel)?;
            upres.advance(fullest()?, 1.0, cancel)?;
        }
        Ok(())
    });
    tried.map(|(choice, ())| choice)
}

fn check_memory(domain: &Domain, needed_bytes: u64) -> Result<()> {
    let Some(shortage) = memory_shortage(&grid(domain)?, needed_bytes, 0) else { return Ok(()) };
    Err(invalid!(
        "upres_factor {} makes {shortage}. Lower upres_factor, or bake at a lower resolution",
        domain.settings().upres_factor
    ))
}

pub(super) fn snapshot(domain: &Domain, refined: &Refined) -> Result<Snapshot> {
    let Smoke { density, temperature, flame, tint } = &refined.smoke;
    let matter = Matter { density, temperature, flame: flame.as_ref(), tint: tint.as_ref() };
    let velocity = |x, y, z, out: &mut [Vec3]| refined.velocity_row(x, y, z, out);
    Snapshot::of(grid(domain)?, &matter, velocity, domain.settings().precision)
}
