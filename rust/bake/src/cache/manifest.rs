//! The record of a bake that lies beside its frames. `docs/developer/file-formats.md` describes the format.

use std::io::Write;
use std::path::Path;

use serde::{Deserialize, Serialize};
use smokewalk_core::{Extent, Grid};
use toml::Table;

use super::files::Kind;
use super::record::{FrameRecord, History, first_revision};
use super::{disk, journal, points};
use crate::defaults::Defaults;
use crate::settings::{DomainSettings, Grids, Method, Settings};
use crate::{Domain, Error, Recipe, Result, SOLVER_REVISION, Space, limits};

pub(super) const FILE_NAME: &str = "smokewalk.json";
const VERSION: u64 = 1;
/// The fixed settings that leave every frame as it is.
const RESUMABLE_SETTINGS: [&str; 3] = ["frame_end", "checkpoint_interval", "device"];

/// Whether a bake is going on, or how it ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum State {
    /// It has not ended.
    Running,
    /// Every frame is written.
    Finished,
    /// It was asked to stop.
    Cancelled,
    /// An error stopped it.
    Failed,
    /// Its process was killed or crashed. Only a look at a cache can find this.
    Interrupted,
}

/// How a retime or a loop was made.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Derived {
    version: u32,
    /// The hash of the source's frames.
    pub source: String,
    #[serde(flatten)]
    pub recipe: Recipe,
}

impl Derived {
    /// Raise it with any change that gives other frames for the same source and recipe. A resume
    /// then keeps none of the old ones.
    pub const VERSION: u32 = 1;

    pub fn new(recipe: Recipe, source: String) -> Self {
        Self { version: Self::VERSION, source, recipe }
    }
}

/// Marks a cache of embers.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Embers {
    version: u32,
}

/// Readers skip keys that they do not know, so only a change of meaning needs a new version.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Manifest {
    version: u64,
    creator: String,
    /// That of the program which last started the bake. Each record has its own.
    #[serde(default = "first_revision")]
    solver_revision: u32,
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
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub derived: Option<Derived>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    embers: Option<Embers>,
    pub settings: Table,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    defaults: Option<Defaults>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    grids: Option<Vec<String>>,
    /// Why `AUTO` took the CPU, when the bake was last started.
    pub device_reason: Option<String>,
    /// Those that are about the whole bake.
    #[serde(default)]
    pub warnings: Vec<String>,
    /// Entry `i` is of the file numbered `i + 1`.
    pub frames: Vec<FrameRecord>,
}

impl Manifest {
    /// `upres` is the finer grid, if this is an upres.
    pub fn new(
        domain: &Domain,
        upres: Option<Grid>,
        defaults: &Defaults,
        own_folder: bool,
        owner: &str,
    ) -> Self {
        let grid = upres.unwrap_or(domain.grid());
        Self {
            version: VERSION,
            creator: crate::CREATOR.to_owned(),
            solver_revision: SOLVER_REVISION,
            state: State::Running,
            own_folder,
            owner: owner.to_owned(),
            planar: grid.planar,
            shape: grid.dims,
            origin: grid.origin.to_array(),
            voxel_size: grid.voxel_size,
            upres_factor: upres.map(|_| domain.settings().upres_factor),
            derived: None,
            embers: None,
            settings: domain.settings_table(),
            defaults: Some(defaults.clone()),
            grids: None,
            device_reason: None,
            warnings: Vec::new(),
            frames: Vec::new(),
        }
    }

    /// The same manifest, for embers and not for smoke.
    pub fn for_embers(self) -> Self {
        Self { embers: Some(Embers { version: points::VERSION }), grids: Some(Vec::new()), ..self }
    }

    /// What its frames are.
    pub fn frame_kind(&self) -> Kind {
        if self.embers.is_some() { Kind::Embers } else { Kind::Frame }
    }

    /// The manifest of a cache that is to be made from this one, and ends at scene frame `last`.
    pub fn for_derived(&self, derived: Derived, last: i32) -> Self {
        let mut settings = self.settings.clone();
        settings.insert("frame_end".into(), last.into());
        Self {
            version: VERSION,
            creator: crate::CREATOR.to_owned(),
            state: State::Running,
            derived: Some(derived),
            settings,
            device_reason: None,
            warnings: Vec::new(),
            frames: Vec::new(),
            ..self.clone()
        }
    }

    /// Reads the manifest in `folder`, if there is one, with the records in its journal.
    pub fn read(folder: &Path) -> Result<Option<Self>> {
        #[derive(Deserialize)]
        struct Header {
            version: u64,
            embers: Option<Embers>,
        }
        // A manifest that is written between these two reads has all that the journal had.
        let journal = disk::read(&folder.join(journal::FILE_NAME))?.unwrap_or_default();
        let path = folder.join(FILE_NAME);
        let Some(bytes) = disk::read(&path)? else { return Ok(None) };
        let refuse = |why: String| Error::Bake(format!("\"{}\" {why}", path.display()));
        let damaged = |cause: &dyn std::error::Error| {
            refuse(format!("is damaged ({cause}). Delete the bake by hand, or use another folder"))
        };
        let Header { version, embers } = serde_json::from_slice(&bytes).map_err(|e| damaged(&e))?;
        if version > VERSION || embers.is_some_and(|embers| embers.version > points::VERSION) {
            return Err(refuse("is from a newer Smokewalk. Update, or use another folder".into()));
        }
        let mut manifest: Self = serde_json::from_slice(&bytes).map_err(|e| damaged(&e))?;
        manifest.check().map_err(|e| damaged(&e))?;
        let next = manifest.domain_settings()?.frame_start + manifest.frames.len() as i32;
        let records = journal::lines(&journal, &bytes).zip(next..).map_while(|(line, number)| {
            serde_json::from_slice(line).ok().filter(|record: &FrameRecord| record.frame == number)
        });
        manifest.frames.extend(records);
        Ok(Some(manifest))
    }

    fn check(&self) -> Result<()> {
        // The box of a sparse upres is only partly filled, so it is the bake's that has to fit.
        let is_partial = self.domain_settings()?.extent() != Extent::Dense;
        let factor = self.upres_factor.filter(|_| is_partial).map_or(1, |it| it.clamp(1, 4));
        let shape = self.shape.map(|side| side.div_ceil(factor as usize));
        let is_possible = limits::is_grid(&shape) && (!self.planar || self.shape[1] == 1);
        let numbers = self.domain_settings()?.frame_start..;
        if is_possible && self.frames.iter().zip(numbers).all(|(record, n)| record.frame == n) {
            return Ok(());
        }
        Err(Error::Bake("its shape or its frame numbers cannot be right".into()))
    }

    /// Writes it in place of the manifest and the journal in `folder`, and returns its bytes.
    pub fn write(&self, folder: &Path) -> Result<Vec<u8>> {
        let bytes = serde_json::to_vec_pretty(self).map_err(|e| Error::Bake(e.to_string()))?;
        disk::write_whole(&folder.join(FILE_NAME), |file| file.write_all(&bytes))?;
        let journal = folder.join(journal::FILE_NAME);
        if journal.exists() {
            disk::flush_folder(folder);
            disk::remove(&journal)?;
        }
        Ok(bytes)
    }

    /// The grids that every frame has, if that is known.
    pub fn grids(&self) -> Option<Grids> {
        Grids::named(self.grids.as_ref()?.iter().map(String::as_str))
    }

    pub fn set_grids(&mut self, grids: Option<Grids>) {
        self.grids = grids.map(|grids| grids.names().into_iter().map(str::to_owned).collect());
    }

    /// The grids that any frame in `folder` has. Where they are not recorded, the last has them all.
    pub fn grids_in(&self, folder: &Path) -> Grids {
        let of_file = |(index, record): (usize, &FrameRecord)| {
            let file = record.read(&folder.join(Kind::Frame.name(index + 1))).ok()??;
            Grids::named(smokewalk_vdb::grid_names(&file).ok()?)
        };
        let last = || self.frames.iter().enumerate().rev().find_map(of_file);
        self.grids().or_else(last).unwrap_or_default()
    }

    /// The values of the settings that a caller does not name, for more of this bake.
    ///
    /// A manifest that records none does not tell what was named either. The bake's own settings
    /// then stand, except those that are the caller's to choose at each resume.
    pub fn defaults(&self) -> Defaults {
        let baseline = Defaults::today().clone().with(Defaults::baseline());
        if let Some(recorded) = &self.defaults {
            return baseline.with(recorded);
        }
        let mut own = self.domain_settings().map(|own| own.to_table()).unwrap_or_default();
        own.retain(|name, _| !RESUMABLE_SETTINGS.contains(&name));
        baseline.with_domain(own)
    }

    pub fn grid(&self) -> Grid {
        let &Self { shape, origin, voxel_size, planar, .. } = self;
        Grid { dims: shape, origin: origin.into(), first: glam::IVec3::ZERO, voxel_size, planar }
    }

    /// A setting that the manifest lacks has its baseline, and one of a later release is skipped.
    pub fn domain_settings(&self) -> Result<DomainSettings> {
        let mut known = self.settings.clone();
        known.retain(|name, _| DomainSettings::names().any(|known| known == name));
        let baseline = DomainSettings::default().with(&Defaults::baseline().of_domain())?;
        baseline.with(&Space::of_grid(&self.grid()).table_to_3d(&known)?)
    }

    /// The fixed settings in which `domain` differs, so that no frame of this bake fits it.
    pub fn differences(&self, domain: &Domain) -> Vec<&'static str> {
        let domain = &self.defaults().domain(domain).unwrap_or_else(|_| domain.clone());
        let (old, new) = (self.domain_settings().unwrap_or_default(), domain.settings());
        let is_pointwise = new.method == Method::Pointwise;
        let (old, new) = (old.to_table(), new.to_table());
        let mut names: Vec<_> = (DomainSettings::definitions().iter())
            .filter(|setting| !setting.animatable && (is_pointwise || !setting.pointwise_only))
            .filter(|setting| self.upres_factor.is_some() || !setting.is_upres_only())
            .filter(|setting| self.embers.is_some() || !setting.is_embers_only())
            .map(|setting| setting.name)
            .filter(|name| !RESUMABLE_SETTINGS.contains(name) && old.get(*name) != new.get(*name))
            .collect();
        if domain.settings().unbounded {
            names.retain(|&name| name != "sparse");
        }
        let grid = self.upres_factor.map_or(Ok(domain.grid()), |_| domain.upres_grid());
        let is_explained = names.iter().any(|name| ["resolution", "upres_factor"].contains(name));
        if grid != Ok(self.grid()) && !is_explained {
            names.push("size");
        }
        names
    }

    /// A hash of the first `frames` records.
    pub fn history(&self, frames: usize) -> String {
        History::default().up_to(&self.frames[..frames])
    }
}
