//! The upres of a domain: the memory and the hardware that it takes, and its frames.

use std::sync::atomic::AtomicBool;

use glam::Vec3;
use smokewalk_core::upres::{Plan, Upres};
use smokewalk_core::{Block, Body, Extent, FrameStats, Grid, Method, Scalar, Usage};

use super::task::Stepped;
use crate::Domain;
use crate::cache::{Base, Contents};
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

/// Whether a frame of a sparse upres was refined in one box round all of the bake's smoke, as before solver
/// revision 5, and that box has changed since. Its checkpoint does not say where the box was.
pub(super) fn has_outgrown(
    domain: &Domain,
    base: &Base,
    revision: u32,
    regions: &Option<Vec<Region>>,
) -> bool {
    let block = domain.upres_plan(base.block()).lattice().block();
    revision < 5 && regions.as_ref().is_some_and(|regions| regions[..] != [block.into()])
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
    let largest = || base.read((domain, &[]), base.largest_frame(domain), Vec::new());
    let plan = domain.upres_plan(base.block());
    if domain.extent() == Extent::Dense {
        // A fine voxel takes at least the scalars that always exist.
        let (fine, fields) = (domain.upres_grid()?, Scalar::Density.group().count());
        check_memory(domain, &fine, (size_of::<f32>() * fields * fine.voxels()) as u64)?;
    }
    let frame = largest()?;
    let all =
        frame.iter().map(|(piece, _)| piece.core).reduce(Block::joined).unwrap_or(base.block());
    check_memory(domain, &plan.lattice().with_block(plan.finer(all)), plan.bytes_needed(&frame)?)?;
    drop(frame);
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

/// Refines scene frame `number`. It gets the grids of `names`.
pub(super) fn step(
    (upres, base): (&mut Upres, &Base),
    domain: &Domain,
    (number, obstacles): (i32, Vec<Body>),
    (strength, names): (f32, Grids),
    cancel: &AtomicBool,
) -> Result<Stepped> {
    let (frame, plan) =
        (base.read((domain, &upres.pieces()), number, obstacles)?, domain.upres_plan(base.block()));
    let bytes = plan.bytes_needed(&frame)?;
    let refined = upres.advance(frame, strength, cancel)?;
    let parts = refined.iter().map(|own| {
        let velocity = |x, y, z, out: &mut [Vec3]| own.velocity_row(x, y, z, out);
        Part::new(own.block, vec![own.owned], &own.scalars, velocity)
    });
    let snapshot = Snapshot::of(
        plan.lattice(),
        &parts.collect::<Vec<_>>(),
        names,
        domain.settings().precision,
    )?;
    let owned = refined.iter().map(|own| own.owned);
    Ok(Stepped {
        contents: Contents::Grids(snapshot),
        stats: FrameStats::default(),
        emission: None,
        regions: (domain.extent() != Extent::Dense)
            .then(|| owned.clone().map(Region::from).collect()),
        usage: Usage { active_voxels: owned.map(Block::volume).sum(), bytes, next_bytes: bytes },
    })
}
