//! The finished cache that another is made from. It is only ever read.

use std::ops::RangeInclusive;
use std::path::Path;

use glam::IVec3;
use smokewalk_core::Block;

use super::disk::is_same;
use super::lock::Lock;
use super::manifest::Derived;
use super::{CacheInfo, Destination, Inputs, Manifest};
use crate::error::{Error, Result, invalid};
use crate::fingerprint::Checksum;
use crate::recipe::{Mix, Recipe};
use crate::region;
use crate::settings::DomainSettings;

/// Says why the cache in `folder` cannot be used. `verb` is such as `upres` or `retime`.
pub(crate) fn refusal(folder: &Path, verb: &str, why: &str) -> Error {
    invalid!("cannot {verb} \"{}\": {why}", folder.display())
}

/// Keeps the cache in `folder` from changing while another is made from it in `destination`.
pub(crate) fn lock_source(folder: &Path, destination: Destination, name: &str) -> Result<Lock> {
    if matches!(destination, Destination::Folder(own) if is_same(own, folder)) {
        return Err(invalid!(
            "the {name} would replace the bake in \"{}\" that it is made from. Give it another \
             folder",
            folder.display()
        ));
    }
    Lock::for_reading(folder)
}

impl CacheInfo {
    pub(super) fn read_source(folder: &Path, verb: &str) -> Result<Self> {
        let none = || refusal(folder, verb, "there is no bake in it. Bake first");
        match Self::read(folder)?.ok_or_else(none)? {
            info if info.is_embers() => Err(refusal(
                folder,
                verb,
                "it holds embers. Give the bake that they were made from",
            )),
            info => Ok(info),
        }
    }

    /// Fails unless it has the file of each of `frames`, which start where its own do.
    pub(super) fn check_whole(&self, frames: RangeInclusive<i32>, verb: &str) -> Result<()> {
        let refuse = |why: String| Err(refusal(self.folder(), verb, &why));
        let (done, total) = (self.frames().len(), frames.clone().count());
        if done < total {
            return refuse(format!("it has {done} of {total} frames. Finish the bake first"));
        }
        self.damaged().into_iter().find(|n| frames.contains(n)).map_or(Ok(()), |frame| {
            refuse(format!(
                "the file of frame {frame} is damaged or missing. Resume the bake to mend it"
            ))
        })
    }

    /// How it was made from another cache, if it is a retime or a loop.
    pub fn recipe(&self) -> Option<&Recipe> {
        self.manifest().derived.as_ref().map(|derived| &derived.recipe)
    }

    /// Whether this is a retime or a loop of `source`, with the frames that it has now.
    pub fn is_derived_from(&self, source: &Self) -> bool {
        self.manifest().derived.as_ref().is_some_and(|derived| derived.source == source.history())
    }

    /// A hash of its frames up to Frame End.
    fn history(&self) -> String {
        self.manifest().history(self.frames().len().min(self.frames_total()))
    }
}

/// The source of a retime, a loop or embers. Its frames are counted from 0.
pub(crate) struct SourceCache {
    pub info: CacheInfo,
    pub settings: DomainSettings,
}

impl SourceCache {
    pub fn open(folder: &Path, verb: &str) -> Result<Self> {
        let info = CacheInfo::read_source(folder, verb)?;
        let settings = info.manifest().domain_settings()?;
        if settings.frame_end < settings.frame_start {
            return Err(refusal(folder, verb, "it has no frames. Bake it again"));
        }
        info.check_whole(settings.frame_start..=settings.frame_end, verb)?;
        Ok(Self { info, settings })
    }

    pub fn count(&self) -> usize {
        self.info.frames_total()
    }

    /// The scene frame of a frame of this cache, or of one that is made from it.
    pub fn number(&self, index: usize) -> i32 {
        self.settings.frame_start + index as i32
    }

    pub fn fps(&self, index: usize) -> f32 {
        self.info.manifest().frames[index].fps
    }

    /// Which sides of its grid are closed.
    pub fn walls(&self) -> [bool; 6] {
        let (grid, [left, right, bottom, top, ..]) = (self.info.grid(), self.settings.closed_sides);
        let upright = [left, right, false, false, bottom, top];
        grid.walls(if grid.planar { upright } else { self.settings.closed_sides })
    }

    /// The voxels of its box, or if it `is_endless` all on the inside of its closed sides.
    pub fn limits(&self, is_endless: bool) -> Block {
        let (mut limits, walls) = (self.info.grid().block(), self.walls());
        let far = IVec3::splat(region::FURTHEST as i32);
        for axis in (0..3).filter(|_| is_endless) {
            limits.low[axis] = if walls[2 * axis] { limits.low[axis] } else { -far[axis] };
            limits.high[axis] = if walls[2 * axis + 1] { limits.high[axis] } else { far[axis] };
        }
        limits
    }

    /// Whether its frames record the boxes that hold their voxels.
    pub fn has_regions(&self) -> bool {
        self.info.manifest().frames.iter().any(|record| record.regions.is_some())
    }

    /// What the frame `mix` is made from.
    pub fn inputs(&self, mix: Mix) -> Inputs {
        let mut hash = Checksum::default();
        hash.add(&Derived::VERSION.to_le_bytes());
        hash.add(&mix.bytes());
        for record in mix.sources().map(|index| &self.info.manifest().frames[index]) {
            hash.add(record.digest.checksum.as_bytes());
            hash.add(&record.fps.to_le_bytes());
        }
        Inputs { scene: hash.text(), motion: None, base: None }
    }

    /// The manifest of a cache of `frames` frames that `recipe` is to make from this one.
    pub fn manifest_of(&self, recipe: &Recipe, frames: usize) -> Result<Manifest> {
        let last = self.number(frames - 1);
        let derived = Derived::new(recipe.clone(), self.info.history());
        let manifest = self.info.manifest().for_derived(derived, last);
        manifest.domain_settings().map(|_| manifest).map_err(|_| {
            invalid!("the new cache would end at frame {last}, which is too late. Raise the speed")
        })
    }
}
