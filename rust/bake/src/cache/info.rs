//! A look at a cache from outside: what it holds, and the voxels of its frames.

use std::collections::HashSet;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::SystemTime;

use glam::{IVec3, Vec3};
use smokewalk_core::{Block, Extent, Grid};
use toml::Table;

use super::files::{self, Kind};
use super::manifest::{self, Manifest};
use super::points::{self, Ember};
use super::record::FrameRecord;
use super::{disk, journal, lock};
use crate::error::{Error, Result, invalid, unknown};
use crate::settings::{DomainSettings, Grids};
use crate::{Array, Domain, Frame, State, Window, fingerprint};

/// A cache as it was at one moment.
#[derive(Clone, Debug)]
pub struct CacheInfo {
    folder: PathBuf,
    manifest: Manifest,
    settings: DomainSettings,
    checkpoints: Vec<usize>,
}

impl CacheInfo {
    /// Reads the manifest in `folder` and lists the checkpoints, if there is a bake.
    pub fn read(folder: &Path) -> Result<Option<Self>> {
        let folder = std::path::absolute(folder).map_err(disk::failure("read", folder))?;
        // A bake can start or end while the manifest is read.
        let was_locked = lock::is_being_baked(&folder);
        let Some(mut manifest) = Manifest::read(&folder)? else { return Ok(None) };
        match (was_locked, lock::is_being_baked(&folder)) {
            (false, false) if manifest.state == State::Running => {
                manifest.state = State::Interrupted;
            }
            // A bake that replaces this one leaves its manifest until it has a frame to write.
            (true, true) => manifest.state = State::Running,
            _ => {}
        }
        let checkpoints = files::checkpoints(&folder, &manifest)?;
        Ok(Some(Self { folder, settings: manifest.domain_settings()?, manifest, checkpoints }))
    }

    /// Calls `look` with what [`CacheInfo::read`] gives. A caller that comes back for each frame of
    /// a bake would take time in the square of the frames, so the last answer is used while the
    /// manifest seems the same and `look` succeeds.
    pub(crate) fn with_recent<T>(
        folder: &Path,
        look: impl Fn(&Self) -> Result<T>,
    ) -> Result<Option<T>> {
        type Stamp = (PathBuf, [Option<(u64, SystemTime)>; 2]);
        static RECENT: Mutex<Option<(Stamp, Arc<CacheInfo>)>> = Mutex::new(None);
        let recent = || RECENT.lock().unwrap_or_else(PoisonError::into_inner);
        let of_file = |name| {
            let file = folder.join(name).metadata().ok()?;
            Some((file.len(), file.modified().ok()?))
        };
        let files = [manifest::FILE_NAME, journal::FILE_NAME].map(of_file);
        let stamp = (std::path::absolute(folder).unwrap_or_default(), files);
        let known = recent().clone().filter(|(old, _)| *old == stamp);
        if let Some(Ok(found)) = known.map(|(_, info)| look(&info)) {
            return Ok(Some(found));
        }
        let Some(info) = Self::read(folder)?.map(Arc::new) else { return Ok(None) };
        *recent() = Some((stamp, Arc::clone(&info)));
        look(&info).map(Some)
    }

    /// Where the bake is.
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// The text that the bake was started with.
    pub fn owner(&self) -> &str {
        &self.manifest.owner
    }

    /// It is `Running` only while a live process bakes it.
    pub fn state(&self) -> State {
        self.manifest.state
    }

    /// The voxels.
    pub fn grid(&self) -> Grid {
        self.manifest.grid()
    }

    /// The disjoint boxes of voxels that were simulated in scene frame `number`. They hold all of
    /// its smoke.
    pub fn regions(&self, number: i32) -> Result<Vec<Block>> {
        Ok(self.baked(number)?.0.regions_on(&self.grid()))
    }

    /// The box round the regions of all frames, unless there are none.
    pub fn bounds(&self) -> Option<Block> {
        self.manifest.frames.iter().flat_map(|it| it.regions_on(&self.grid())).reduce(Block::joined)
    }

    /// The finest voxels that were simulated in scene frame `number`.
    pub fn active_voxels(&self, number: i32) -> Result<u64> {
        Ok(self.baked(number)?.0.active_voxels.unwrap_or(self.grid().voxels() as u64))
    }

    /// How many times finer the voxels are than those of the bake that this is an upres of, or else 1.
    pub fn upres_factor(&self) -> u32 {
        self.manifest.upres_factor.unwrap_or(1)
    }

    /// Whether this is an upres, and each of its frames was made from that frame as `base` has it.
    pub fn is_upres_of(&self, base: &Self) -> bool {
        self.upres_factor() > 1 && self.is_made_from(base)
    }

    /// Whether its frames are embers, and not smoke.
    pub fn is_embers(&self) -> bool {
        self.manifest.frame_kind() == Kind::Embers
    }

    /// Whether these are embers, and each of their frames was made from that frame as `base` has it.
    pub fn is_embers_of(&self, base: &Self) -> bool {
        self.is_embers() && self.is_made_from(base)
    }

    fn is_made_from(&self, base: &Self) -> bool {
        let is_of_base = |own: &FrameRecord| {
            base.record(own.frame)
                .is_some_and(|(theirs, _)| own.base.as_deref() == Some(theirs.identity()))
        };
        self.manifest.frames.iter().all(is_of_base)
    }

    /// Which voxels were simulated.
    pub fn extent(&self) -> Extent {
        self.settings.extent()
    }

    /// The domain's settings, without their animation.
    pub fn settings(&self) -> &Table {
        &self.manifest.settings
    }

    /// The scene frames that have been written.
    pub fn frames(&self) -> Range<i32> {
        self.frame(1)..self.frame(self.manifest.frames.len() + 1)
    }

    /// How many frames the bake was to have.
    pub fn frames_total(&self) -> usize {
        (self.settings.frame_start..=self.settings.frame_end).count()
    }

    /// The frames a second of the first frame.
    pub fn fps(&self) -> Option<f32> {
        self.manifest.frames.first().map(|record| record.fps)
    }

    /// The scene frames that have a checkpoint.
    pub fn checkpoints(&self) -> Vec<i32> {
        self.checkpoints.iter().map(|&number| self.frame(number)).collect()
    }

    /// The scene frames whose file is missing now, or has the wrong size.
    pub fn damaged(&self) -> Vec<i32> {
        let records = self.manifest.frames.iter().zip(1..);
        let damaged = records.filter(|(record, n)| !record.has_its_size(&self.frame_path(*n)));
        damaged.map(|(record, _)| record.frame).collect()
    }

    /// The size of the frames and the checkpoints.
    pub fn disk_bytes(&self) -> u64 {
        let paths = self.checkpoints.iter().map(|&n| self.folder.join(Kind::Checkpoint.name(n)));
        let checkpoints = paths.filter_map(|path| Some(path.metadata().ok()?.len()));
        let frames = self.manifest.frames.iter().map(|record| record.digest.bytes);
        frames.chain(checkpoints).fold(0, u64::saturating_add)
    }

    /// The hardware that simulated the frames, in the order of its first use.
    pub fn devices(&self) -> Vec<&str> {
        let mut seen = HashSet::new();
        let all = self.manifest.frames.iter().map(|record| record.device.as_str());
        all.filter(|&device| seen.insert(device)).collect()
    }

    /// The revisions of the solvers that made the frames, in the order of their first use.
    pub fn solver_revisions(&self) -> Vec<u32> {
        let mut seen = HashSet::new();
        let all = self.manifest.frames.iter().map(|record| record.solver_revision);
        all.filter(|&revision| seen.insert(revision)).collect()
    }

    /// The grids that the frames hold.
    pub fn grids(&self) -> Grids {
        self.manifest.grids_in(&self.folder)
    }

    /// Fails if the bake's `grids` setting has left out any of those that `purpose` needs.
    pub(crate) fn check_has(&self, needed: Grids, purpose: &str) -> Result<()> {
        match needed.without(self.settings.grids.or(needed)).names().join(" and ") {
            names if names.is_empty() => Ok(()),
            names => Err(invalid!(
                "the bake in \"{}\" has no {names} grid, which {purpose} needs. Add {names} to its \
                 grids, and bake it again",
                self.folder.display()
            )),
        }
    }

    /// Why `AUTO` took the CPU, when the bake was last started.
    pub fn device_reason(&self) -> Option<&str> {
        self.manifest.device_reason.as_deref()
    }

    /// The warnings about the whole bake, and then each other, led by the frame where it first arose.
    pub fn warnings(&self) -> Vec<String> {
        let mut seen = HashSet::new();
        let of_frames = (self.manifest.frames.iter())
            .flat_map(|record| record.warnings.iter().map(|warning| (record.frame, warning)))
            .filter(|&(_, warning)| seen.insert(warning))
            .map(|(frame, warning)| format!("frame {frame}: {warning}"));
        self.manifest.warnings.iter().cloned().chain(of_frames).collect()
    }

    /// Where a frame is. File numbers count from 1 at the first frame.
    pub fn frame_path(&self, file_number: usize) -> PathBuf {
        self.folder.join(self.manifest.frame_kind().name(file_number))
    }

    /// The fixed settings in which `domain` differs, and `size` if its box does.
    pub fn differences(&self, domain: &Domain) -> Vec<&'static str> {
        self.manifest.differences(domain)
    }

    /// Whether scene frame `number` was baked from this very frame.
    pub fn matches(&self, domain: &Domain, number: i32, frame: &Frame) -> Result<bool> {
        let Some((record, _)) = self.record(number) else { return Ok(false) };
        if !self.differences(domain).is_empty() {
            return Ok(false);
        }
        let defaults = self.manifest.defaults();
        let (domain, frame) = (&defaults.domain(domain)?, &defaults.frame(frame)?);
        let scene = fingerprint::of_frame(domain, frame)?;
        Ok(match self.upres_factor() {
            _ if self.is_embers() => {
                record.inputs == fingerprint::of_embers(domain, frame, (&scene, points::VERSION))?
            }
            1 => record.inputs == scene,
            _ => record.inputs == fingerprint::of_upres(domain, frame, &scene)?,
        })
    }

    /// Every voxel of the box in a grid of scene frame `number`.
    pub fn voxels(&self, number: i32, name: &str) -> Result<Array> {
        self.voxels_in(number, name, Window::new(self.grid(), self.grid().block(), 1)?)
    }

    /// The voxels of `window` in a grid of scene frame `number`.
    ///
    /// What is not stored is 0, or white. So is all of a flame or a colour that the bake lacks.
    pub fn voxels_in(&self, number: i32, name: &str, window: Window) -> Result<Array> {
        let all = Grids::ALL.names();
        let wanted = Grids::named([name]).filter(|_| all.contains(&name));
        let wanted = wanted.ok_or_else(|| unknown("grid", name, all))?;
        self.check_has(wanted.without(Grids::ALL.without(Grids::of_scene([]))), "this call")?;
        let (bytes, _) = self.frame_bytes(number)?;
        let (mut values, shape) = window.blank(name, 1)?;
        self.read_grid((number, &bytes), name, window.store(&mut values, name))?;
        Ok((values, shape))
    }

    /// The embers of scene frame `number`, in the order of their ids.
    pub fn embers(&self, number: i32) -> Result<Vec<Ember>> {
        if !self.is_embers() {
            let folder = self.folder.display();
            return Err(invalid!("\"{folder}\" holds smoke, not embers. Give the embers' folder"));
        }
        points::decode(&self.file(number)?.0).ok_or_else(|| self.damage(number))
    }

    /// The VDB file of scene frame `number`, as it was written, and its frames a second.
    pub(crate) fn frame_bytes(&self, number: i32) -> Result<(Vec<u8>, f32)> {
        if self.is_embers() {
            let folder = self.folder.display();
            return Err(invalid!("\"{folder}\" holds embers, not smoke. Give the bake's folder"));
        }
        self.file(number)
    }

    fn file(&self, number: i32) -> Result<(Vec<u8>, f32)> {
        let (record, path) = self.baked(number)?;
        Ok((record.read(&path)?.ok_or_else(|| self.damage(number))?, record.fps))
    }

    /// Visits the stored voxels of a grid in the bytes of a frame, and gives whether it has that
    /// grid. A scalar comes in all three components.
    pub(crate) fn read_grid(
        &self,
        (number, bytes): (i32, &[u8]),
        name: &str,
        mut visit: impl FnMut(IVec3, Vec3),
    ) -> Result<bool> {
        let bounds = self.regions(number)?.into_iter().reduce(Block::joined);
        let is_vector = matches!(name, "velocity" | "color");
        let mut fits = true;
        let read = smokewalk_vdb::read(bytes, name, |index, value| {
            let voxel = IVec3::from(index);
            match (value, is_vector) {
                _ if !bounds.is_some_and(|bounds| bounds.contains(voxel)) => fits = false,
                (&[scalar], false) => visit(voxel, Vec3::splat(scalar)),
                (&[x, y, z], true) => visit(voxel, Vec3::new(x, y, z)),
                _ => fits = false,
            }
        });
        match read {
            Ok(()) if fits => Ok(true),
            Err(smokewalk_vdb::Error::NoGrid(_)) => Ok(false),
            _ => Err(self.damage(number)),
        }
    }

    fn baked(&self, number: i32) -> Result<(&FrameRecord, PathBuf)> {
        self.record(number).ok_or_else(|| {
            invalid!("frame {number} is not in the bake in \"{}\"", self.folder.display())
        })
    }

    fn damage(&self, number: i32) -> Error {
        let path = self.record(number).map_or(self.folder.clone(), |(_, path)| path);
        let path = path.display();
        Error::Bake(format!("\"{path}\" is damaged or missing. Resume the bake to mend it"))
    }

    fn frame(&self, file_number: usize) -> i32 {
        self.settings.frame_start + file_number as i32 - 1
    }

    pub(super) fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    pub(super) fn record(&self, frame: i32) -> Option<(&FrameRecord, PathBuf)> {
        let index = usize::try_from(frame.checked_sub(self.settings.frame_start)?).ok()?;
        Some((self.manifest.frames.get(index)?, self.frame_path(index + 1)))
    }
}
