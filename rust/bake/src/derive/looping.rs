//! Chooses the part of a cache to loop, and cross-fades its two ends.

use std::sync::atomic::AtomicBool;

use glam::Vec4;
use smokewalk_core::check_cancel;

use super::fields::{Fields, check_room, cut_off};
use super::sparse::Sparse;
use crate::cache::{SourceCache, refusal};
use crate::error::{Result, invalid};
use crate::settings::Grids;
use crate::snapshot::CUTOFF;

/// The fewest frames of the source that give a loop a frame of its own and one that fades.
const FEWEST: usize = 3;
/// The amount of smoke is measured in at most this many frames.
const PROBES: usize = 17;
/// Smoke has built up once its amount stays within this share of that in the cache's second half.
const SETTLED: f64 = 0.1;
/// A loop gets a warning if its least amount of smoke is under this share of its greatest.
const STEADY: f64 = 0.75;
/// The weight of the colour that is stored round the smoke.
const FAINT: f32 = 1e-3 * CUTOFF;

/// The frames that a loop uses. They are counted from 0.
pub(super) struct Span {
    pub start: usize,
    pub blend: usize,
    pub warning: Option<String>,
}

impl Span {
    /// `start` is a scene frame.
    pub fn choose(
        source: &SourceCache,
        grids: Grids,
        (start, blend): (Option<i32>, Option<i32>),
        cancel: &AtomicBool,
    ) -> Result<Self> {
        let count = source.count();
        let Some(latest) = count.checked_sub(FEWEST) else {
            let why = format!("a loop needs {FEWEST} frames, and it has {count}. Bake more");
            return Err(refusal(source.info.folder(), "loop", &why));
        };
        let (first, last) = (source.number(0), source.number(latest));
        if let Some(start) = start.filter(|start| !(first..=last).contains(start)) {
            return Err(invalid!("start must be a frame from {first} to {last}, not {start}"));
        }
        let start = start.map(|start| (start - first) as usize);
        let longest = (count - start.unwrap_or(0)) / 2;
        if let Some(blend) = blend.filter(|blend| !(1..=longest as i32).contains(blend)) {
            return Err(invalid!(
                "blend must be from 1 to {longest} frames, which is half of those that the loop \
                 uses, not {blend}. Change it, or use more frames"
            ));
        }
        let blend = blend.map(|blend| blend as usize);
        let amounts = amounts(source, grids, start.unwrap_or(0), cancel)?;
        let latest = latest.min(count / 2).min(count - 2 * blend.unwrap_or(0));
        let start = start.unwrap_or_else(|| settled(&amounts, latest));
        let used = amounts.iter().filter(|(index, _)| *index >= start).map(|&(_, amount)| amount);
        let (least, most) = (used.clone().fold(f64::MAX, f64::min), used.fold(0.0, f64::max));
        let warning = (least < STEADY * most).then(|| {
            format!(
                "the amount of smoke changes by {:.0}% from frame {} on, so the loop swells and \
                 thins. For a steady one, bake more frames, let the smoke dissolve, or start later",
                100.0 * (1.0 - least / most),
                source.number(start)
            )
        });
        Ok(Self { start, blend: blend.unwrap_or((count - start) / FEWEST), warning })
    }
}

/// The amount of smoke in evenly spread frames from `start` on.
fn amounts(
    source: &SourceCache,
    grids: Grids,
    start: usize,
    cancel: &AtomicBool,
) -> Result<Vec<(usize, f64)>> {
    let scalars = grids.without(Grids::VELOCITY | Grids::COLOR).names();
    let smoke = Grids::named(scalars.into_iter().take(1)).unwrap_or_default();
    let steps = source.count() - 1 - start;
    let probes = steps.min(PROBES - 1);
    let measure = |probe: usize| {
        check_cancel(cancel)?;
        let index = start + probe * steps / probes;
        Ok((index, Fields::read(source, index, smoke)?.amount()))
    };
    (0..=probes).map(measure).collect()
}

/// The frame from which the amount of smoke has settled, or else the last measured up to `latest`.
fn settled(amounts: &[(usize, f64)], latest: usize) -> usize {
    let late = &amounts[amounts.len() / 2..];
    let usual = late.iter().map(|&(_, amount)| amount).sum::<f64>() / late.len() as f64;
    let mut early = amounts.iter().rev().filter(|(index, _)| *index <= latest).peekable();
    let last = early.peek().map_or(0, |(index, _)| *index);
    let steady = early.take_while(|(_, amount)| (amount - usual).abs() <= SETTLED * usual);
    steady.last().map_or(last, |&(index, _)| index)
}

/// A linear cross-fade, which keeps the amount of smoke between that of the two frames.
pub(super) fn fade(frames: [&Fields; 2], grids: Grids, fraction: f32) -> Result<Fields> {
    check_room(3 * frames.iter().flat_map(|it| it.all()).map(Sparse::leaf_count).sum::<usize>())?;
    let mix = |grids: [&Sparse; 2], finish: fn(Vec4) -> Vec4| {
        Sparse::zip(&Sparse::origins(grids), grids, |[from, to]| finish(from.lerp(to, fraction)))
    };
    let scalars = frames[0].scalars.iter().zip(&frames[1].scalars);
    let mut fields = Fields {
        scalars: scalars.map(|(from, to)| mix([from, to], cut_off)).collect(),
        color: Sparse::default(),
        // Where only one frame has smoke, that keeps its whole velocity.
        velocity: mix(frames.map(|it| &it.velocity), |sum| sum / sum.w.max(f32::MIN_POSITIVE)),
    };
    fields
        .set_color(mix(frames.map(|it| it.premultiplied_color(grids, FAINT)).each_ref(), |sum| {
            sum
        }));
    Ok(fields)
}
