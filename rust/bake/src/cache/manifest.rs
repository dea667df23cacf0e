//! The record of a bake that lies beside its frames. `docs/cache.md` describes the format.

use std::io::{BufWriter, Write};
use std::path::Path;

use serde::{Deserialize, Serialize};
use smokewalk_core::Grid;
use toml::Table;

use super::{Inputs, disk};
use crate::bake::{Task, upres};
use crate::settings::{DomainSettings, Method, Settings};
use crate::{Domain, Error, Result, Space, State, fingerprint, limits};

pub(super) const FILE_NAME: &str = "smokewalk.json";
const VERSION: u64 = 1;
/// The fixed settings that leave every frame as it is.
const HARMLESS_SETTINGS: [&str; 3] = ["frame_end", "checkpoint_interval", "device"];

/// Readers skip keys that they do not know, so only a change of meaning needs a new version.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Manifest {
    version: u64,
    creator: String,
    pub state: State,
    /// Whether the folder was made for this bake alone, and so goes with it.
    pub own_folder: bool,
    pub owner: String,
    planar: bool,
    shape: [usize; 3],
    origin: [f32; 3],
    voxel_size: f32,
    /// How many times finer the grid is than the settings say, if this is an upres.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub upres_factor: Option<u32>,
    pub settings: Table,
    /// Why `AUTO` took the CPU, when the bake was last started.
    pub device_reason: Option<String>,
    /// Entry `i` is of the file numbered `i + 1`.
    pub frames: Vec<FrameRecord>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct FrameRecord {
    pub frame: i32,
    pub file: String,
    pub bytes: u64,
    pub checksum: String,
    /// The fingerprint of the scene at this frame.
    pub inputs: String,
    /// The checksum of the frame that an upres made this one from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub base: Option<String>,
    pub fps: f32,
    #[serde(default = "cpu")]
    pub device: String,
    pub substeps: u32,
    pub sweeps: u32,
    pub remaining_flux: f32,
    pub top_speed: f32,
    pub warnings: Vec<String>,
}

fn cpu() -> String {
    crate::device::CPU.into()
}

impl Manifest {
    pub fn new(task: &Task, own_folder: bool, owner: &str) -> Self {
        let Task { domain, base, grid } = task;
        Self {
            version: VERSION,
            creator: crate::CREATOR.to_owned(),
            state: State::Running,
            own_folder,
            owner: owner.to_owned(),
            planar: grid.planar,
            shape: grid.dims,
            origin: grid.origin.to_array(),
            voxel_size: grid.voxel_size,
            upres_factor: base.as_ref().map(|_| domain.settings().upres_factor),
            settings: domain.settings_table(),
            device_reason: None,
            frames: Vec::new(),
        }
    }

    /// Reads the manifest in `folder`, if there is one.
    pub fn read(folder: &Path) -> Result<Option<Self>> {
        #[derive(Deserialize)]
        struct Head {
            version: u64,
        }
        let path = folder.join(FILE_NAME);
        let Some(bytes) = disk::read(&path)? else { return Ok(None) };
        let refuse = |why: String| Error::Bake(format!("\"{}\" {why}", path.display()));
        let damaged = |cause: &dyn std::error::Error| {
            refuse(format!("is damaged ({cause}). Delete the bake by hand, or use another folder"))
        };
        if serde_json::from_slice::<Head>(&bytes).map_err(|e| damaged(&e))?.version > VERSION {
            return Err(refuse("is from a newer Smokewalk. Update, or use another folder".into()));
        }
        let manifest: Self = serde_json::from_slice(&bytes).map_err(|e| damaged(&e))?;
        manifest.check().map_err(|e| damaged(&e))?;
        Ok(Some(manifest))
    }

    fn check(&self) -> Result<()> {
        let is_possible = limits::is_grid(&self.shape) && (!self.planar || self.shape[1] == 1);
        let numbers = self.domain_settings()?.frame_start..;
        if is_possible && self.frames.iter().zip(numbers).all(|(record, n)| record.frame == n) {
            return Ok(());
        }
        Err(Error::Bake("its shape or its frame numbers cannot be right".into()))
    }

    pub fn write(&self, folder: &Path) -> Result<()> {
        disk::write_whole(&folder.join(FILE_NAME), |file| {
            let mut out = BufWriter::with_capacity(1 << 16, file);
            serde_json::to_writer_pretty(&mut out, self)?;
            out.flush()
        })
    }

    pub fn grid(&self) -> Grid {
        let &Self { shape, origin, voxel_size, planar, .. } = self;
        Grid { dims: shape, origin: origin.into(), voxel_size, planar }
    }

    /// A setting that the manifest lacks has its default, and one from a later release is skipped.
    pub fn domain_settings(&self) -> Result<DomainSettings> {
        let mut known = self.settings.clone();
        known.retain(|name, _| DomainSettings::names().any(|known| known == name));
        DomainSettings::default().with(&Space::of_grid(&self.grid()).widen_all(&known)?)
    }

    /// The fixed settings in which `domain` differs, so that no frame of this bake fits it.
    pub fn differences(&self, domain: &Domain) -> Vec<&'static str> {
        let (old, new) = (self.domain_settings().unwrap_or_default(), domain.settings());
        let is_pointwise = new.method == Method::Pointwise;
        let (old, new) = (old.to_table(), new.to_table());
        let mut names: Vec<_> = (DomainSettings::definitions().iter())
            .filter(|setting| !setting.animatable && (is_pointwise || !setting.pointwise_only))
            .filter(|setting| self.upres_factor.is_some() || !setting.is_upres_only())
            .map(|setting| setting.name)
            .filter(|name| !HARMLESS_SETTINGS.contains(name) && old.get(*name) != new.get(*name))
            .collect();
        let grid = self.upres_factor.map_or(Ok(domain.grid()), |_| upres::grid(domain));
        let is_explained = names.iter().any(|name| ["resolution", "upres_factor"].contains(name));
        if grid != Ok(self.grid()) && !is_explained {
            names.push("size");
        }
        names
    }

    /// A hash of the first `frames` records, which ties a checkpoint to the frames that led to it.
    pub fn history(&self, frames: usize) -> String {
        let hashes = self.frames[..frames].iter().flat_map(|r| [&r.inputs[..], &r.checksum[..]]);
        fingerprint::checksum(hashes.collect::<String>().as_bytes())
    }
}

impl FrameRecord {
    pub fn is_from(&self, inputs: &Inputs) -> bool {
        self.inputs == inputs.scene && self.base == inputs.base
    }

    /// The bytes of the file at `path`, if they are those that were written.
    pub fn read(&self, path: &Path) -> Result<Option<Vec<u8>>> {
        if !self.has_its_size(path) {
            return Ok(None);
        }
        Ok(disk::read(path)?.filter(|bytes| fingerprint::checksum(bytes) == self.checksum))
    }

    pub fn has_its_size(&self, path: &Path) -> bool {
        path.metadata().is_ok_and(|file| file.is_file() && file.len() == self.bytes)
    }
}
