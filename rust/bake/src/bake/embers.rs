//! What a bake must have for embers, and their frames as a bake's engine gives them.

use std::sync::atomic::AtomicBool;

use smokewalk_core::{self as solver, FrameStats, Scalar, Usage};

use super::task::Stepped;
use crate::Domain;
use crate::cache::{Base, Contents};
use crate::derive::Embers;
use crate::error::{Result, invalid};
use crate::settings::{DomainSettings, EmberSource, Grids};

const FLAME: Grids = Grids::of(Scalar::Flame);

/// The grid of `base` that gives birth to the embers of `domain`.
pub(super) fn birth_grid(domain: &Domain, base: &Base) -> Result<Grids> {
    let info = base.info();
    let grid = match (domain.settings().ember_source, base.grids().has(FLAME)) {
        (EmberSource::Auto | EmberSource::Flame, true) => FLAME,
        (EmberSource::Auto | EmberSource::Smoke, _) => Grids::DENSITY,
        (EmberSource::Flame, false) => {
            return Err(invalid!(
                "ember_source is FLAME, but the bake in \"{}\" has no flame grid. Set ember_source \
                 to SMOKE, or bake fire with that grid",
                info.folder().display()
            ));
        }
    };
    info.check_has(grid, "the ember pass").map(|()| grid)
}

/// Makes scene frame `number`.
pub(super) fn step(
    embers: &mut Embers,
    (number, frame): (i32, &solver::Frame),
    settings: &DomainSettings,
    cancel: &AtomicBool,
) -> Result<Stepped> {
    embers.advance(number.abs_diff(settings.frame_start) as usize, frame, settings, cancel)?;
    let mut stats = FrameStats::default();
    if number == settings.frame_end && !embers.has_begun() {
        stats.warn(["no ember was born. Raise ember_rate, or lower ember_threshold".to_owned()]);
    }
    if number == settings.frame_start && !embers.has_heat() {
        stats.warn(["the bake has no temperature grid, so the embers are cold".to_owned()]);
    }
    let contents = Contents::Embers(embers.points(settings));
    Ok(Stepped { contents, stats, emission: None, regions: None, usage: Usage::default() })
}
