//! What a manifest says of one frame.

use std::iter;
use std::path::Path;

use serde::{Deserialize, Serialize};
use smokewalk_core::{Block, Grid};

use super::disk;
use crate::emitter_report::EmissionRecord;
use crate::region::Region;
use crate::{Result, fingerprint};

/// What the manifest and the user call the processor.
pub(crate) const CPU: &str = "CPU";

/// What a frame is made from.
pub(crate) struct Inputs {
    /// The fingerprint of the scene.
    pub scene: String,
    /// That of the bodies' ways since the last frame, unless all are straight.
    pub motion: Option<String>,
    /// The hash of the file that an upres refines.
    pub base: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct FrameRecord {
    pub frame: i32,
    pub file: String,
    #[serde(flatten)]
    pub digest: FileDigest,
    /// The file as it was before it gained each further grid, the oldest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub formerly: Vec<FileDigest>,
    /// The fingerprint of the scene at this frame.
    pub inputs: String,
    /// That of the bodies' ways since the last frame, unless all are straight.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub motion: Option<String>,
    /// The identity of the frame that an upres made this one from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub base: Option<String>,
    pub fps: f32,
    #[serde(default = "cpu")]
    pub device: String,
    #[serde(default = "first_revision")]
    pub solver_revision: u32,
    pub substeps: u32,
    pub sweeps: u32,
    pub remaining_flux: f32,
    pub top_speed: f32,
    /// The boxes that were simulated, unless that was the whole of the domain's box.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub regions: Option<Vec<Region>>,
    /// The finest voxels that were simulated. It comes with `regions`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub active_voxels: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub emission: Option<EmissionRecord>,
    pub warnings: Vec<String>,
}

/// What a file is known by.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct FileDigest {
    pub bytes: u64,
    pub checksum: String,
}

impl FileDigest {
    pub fn of(file: &[u8]) -> Self {
        Self { bytes: file.len() as u64, checksum: fingerprint::checksum(file) }
    }
}

fn cpu() -> String {
    CPU.into()
}

pub(super) fn first_revision() -> u32 {
    1
}

impl FrameRecord {
    pub fn is_from(&self, inputs: &Inputs) -> bool {
        // The first solver moved every body straight, whatever its way.
        let moves_alike = self.motion == inputs.motion || self.solver_revision == first_revision();
        self.inputs == inputs.scene && moves_alike && self.base == inputs.base
    }

    /// The boxes that were simulated, where `grid` is the manifest's.
    pub fn regions_on(&self, grid: &Grid) -> Vec<Block> {
        match &self.regions {
            Some(regions) => regions.iter().map(|region| region.block()).collect(),
            None => vec![grid.block()],
        }
    }

    /// The checksum of the file as it was first written, which further grids leave as it is.
    pub fn identity(&self) -> &str {
        &self.formerly.first().unwrap_or(&self.digest).checksum
    }

    pub fn change_file(&mut self, digest: FileDigest) {
        if digest != self.digest {
            self.formerly.push(std::mem::replace(&mut self.digest, digest));
        }
    }

    /// The bytes of the file at `path`, if they are those that were written.
    pub fn read(&self, path: &Path) -> Result<Option<Vec<u8>>> {
        if !self.has_its_size(path) {
            return Ok(None);
        }
        let is_known = |found: FileDigest| self.digests().any(|digest| *digest == found);
        Ok(disk::read(path)?.filter(|bytes| is_known(FileDigest::of(bytes))))
    }

    pub fn has_its_size(&self, path: &Path) -> bool {
        let is_known = |bytes| self.digests().any(|digest| digest.bytes == bytes);
        path.metadata().is_ok_and(|file| file.is_file() && is_known(file.len()))
    }

    fn digests(&self) -> impl Iterator<Item = &FileDigest> {
        iter::once(&self.digest).chain(&self.formerly)
    }
}

/// A hash of the records up to some frame, which ties a checkpoint to the frames that led to it.
#[derive(Default)]
pub(super) struct History {
    hash: fingerprint::Checksum,
    frames: usize,
}

impl History {
    /// The hash of `records`, which must begin with those of the last call.
    pub fn up_to(&mut self, records: &[FrameRecord]) -> String {
        for record in &records[self.frames..] {
            self.hash.add(record.inputs.as_bytes());
            self.hash.add(record.identity().as_bytes());
        }
        self.frames = records.len();
        self.hash.text()
    }
}
