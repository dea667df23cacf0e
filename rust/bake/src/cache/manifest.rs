//! The record of a bake that lies beside its frames. `docs/cache.md` describes the format.

use std::io::ErrorKind;
use std::path::Path;

use serde::{Deserialize, Serialize};
use smokewalk_core::FrameStats;
use toml::Table;

use crate::settings::Settings;
use crate::{Domain, Error, Result, State};

pub(super) const FILE_NAME: &str = "smokewalk.json";
const VERSION: u64 = 1;

/// Readers skip keys that they do not know, so only a change of meaning needs a new version.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Manifest {
    version: u64,
    creator: String,
    pub state: State,
    /// Whether the folder was made for this bake alone, and so goes with it.
    pub own_folder: bool,
    shape: [usize; 3],
    origin: [f32; 3],
    voxel_size: f32,
    settings: Table,
    /// Entry `i` is of the file numbered `i + 1`.
    pub frames: Vec<FrameRecord>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct FrameRecord {
    frame: i32,
    file: String,
    substeps: u32,
    sweeps: u32,
    remaining_flux: f32,
    top_speed: f32,
    warnings: Vec<String>,
}

impl Manifest {
    pub fn new(domain: &Domain, own_folder: bool) -> Self {
        let grid = domain.grid();
        Self {
            version: VERSION,
            creator: super::CREATOR.to_owned(),
            state: State::Running,
            own_folder,
            shape: grid.dims,
            origin: grid.origin.to_array(),
            voxel_size: grid.voxel_size,
            settings: domain.settings().to_table(),
            frames: Vec::new(),
        }
    }

    /// Reads the manifest in `folder`, if there is one.
    pub fn read(folder: &Path) -> Result<Option<Self>> {
        let path = folder.join(FILE_NAME);
        let bytes = match std::fs::read(&path) {
            Err(e) if matches!(e.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
                return Ok(None);
            }
            bytes => bytes.map_err(super::failure("read", &path))?,
        };
        let refuse = |why: String| Error::Bake(format!("\"{}\" {why}", path.display()));
        let damaged = |cause| {
            refuse(format!("is damaged ({cause}). Delete the bake by hand, or use another folder"))
        };
        let json: serde_json::Value = serde_json::from_slice(&bytes).map_err(damaged)?;
        if json["version"].as_u64().is_some_and(|version| version > VERSION) {
            return Err(refuse("is from a newer Smokewalk. Update, or use another folder".into()));
        }
        serde_json::from_value(json).map(Some).map_err(damaged)
    }

    pub fn write(&self, folder: &Path) -> Result<()> {
        super::write_whole(&folder.join(FILE_NAME), |file| {
            std::io::Write::write_all(file, &serde_json::to_vec_pretty(self)?)
        })
    }

    pub fn record(&mut self, frame: i32, stats: &FrameStats) {
        self.frames.push(FrameRecord {
            frame,
            file: super::frame_name(self.frames.len() + 1),
            substeps: stats.substeps,
            sweeps: stats.sweeps,
            remaining_flux: stats.remaining_flux,
            top_speed: stats.top_speed,
            warnings: stats.warnings.clone(),
        });
    }

    /// How many numbered files the bake may have written. A frame is renamed before it is
    /// recorded, so a bake that was killed can have one more than it lists.
    pub fn files_written(&self) -> usize {
        self.frames.len() + usize::from(self.state == State::Running)
    }
}
