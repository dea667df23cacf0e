//! A whole shot, read from a scene file or a job.

mod geometry;
mod keyframes;
mod keys;
mod object;
mod overrides;
mod shapes;
mod weights;
mod written;

use std::fmt;
use std::path::{Path, PathBuf};

use glam::Vec3;
use toml::Value;

pub(crate) use self::object::Role;
pub(crate) use self::overrides::Target;
pub use self::shapes::shape;
use crate::error::{Result, invalid};
use crate::settings::{self, Setting, show};
use crate::{CacheInfo, Domain, Estimate, Extras, Frame, GuideFlow, Space, job, limits, text};

/// The keys of a domain that are not settings.
const DOMAIN_KEYS: [&str; 3] = ["low", "high", "guide"];

/// The kinds of object.
fn roles<'a>() -> impl Iterator<Item = &'a str> {
    settings::owners().into_iter().map(|(owner, _)| owner).filter(|&owner| owner != "domain")
}

/// Where a scene's frames come from.
pub(crate) trait Frames: Send + Sync {
    fn frame(&self, domain: &Domain, number: i32) -> Result<Frame>;

    /// What the domain's frames call for between them.
    fn extras(&self, domain: &Domain) -> Result<Extras>;
}

/// A scene file or a job that has been checked.
pub struct Scene {
    domain: Domain,
    frames: Box<dyn Frames>,
    guide: Option<CacheInfo>,
}

impl Scene {
    /// Reads a scene file or a job. `overrides` replace values by key, such as
    /// `emitter.source.density`.
    pub fn load(path: &Path, overrides: &[(String, Value)]) -> Result<Self> {
        let folder = path.parent().unwrap_or(Path::new(""));
        let scene = match job::is_job(path) {
            true => job::open(path, overrides),
            false => text::read(path, limits::SCENE_FILE_BYTES)
                .and_then(|bytes| Self::parse(&text::decode(&bytes)?, folder, overrides)),
        };
        scene.map_err(|error| error.within(path.display()))
    }

    /// Like [`Scene::load`], from a scene file's text. The paths in it start at `folder`.
    pub fn parse(text: &str, folder: &Path, overrides: &[(String, Value)]) -> Result<Self> {
        written::parse(text, folder, overrides)
    }

    /// `guide` names the folder of a guiding bake, from `folder`.
    pub(crate) fn new(
        domain: Domain,
        frames: Box<dyn Frames>,
        guide: Option<&Value>,
        folder: &Path,
    ) -> Result<Self> {
        let guide = guide.map(|name| guiding_bake(name, folder, &domain)).transpose()?;
        let scene = Self { domain, frames, guide };
        scene.frame(*scene.domain.frames().start())?.resolve(&scene.domain)?;
        Ok(scene)
    }

    /// The domain.
    pub fn domain(&self) -> &Domain {
        &self.domain
    }

    /// The scene at frame `number`.
    pub fn frame(&self, number: i32) -> Result<Frame> {
        let mut frame = self.frames.frame(&self.domain, number)?;
        if let Some(guide) = &self.guide {
            frame.guide_flow = Some(GuideFlow::of(guide, number)?);
        }
        Ok(frame)
    }

    /// The room that a bake needs, with any fire and colour counted.
    pub fn estimate(&self) -> Result<Estimate> {
        Ok(self.domain.estimate_with(self.frames.extras(&self.domain)?))
    }
}

impl fmt::Debug for Scene {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Scene").field("domain", &self.domain).finish_non_exhaustive()
    }
}

/// The domain's corner `low` or `high`.
pub(crate) fn corner(key: &'static str, value: &Value, space: Space) -> Result<Vec3> {
    Setting::new(key, &Vec3::ZERO).read(&space.widen(key, value)?)
}

/// A bake that lacks a frame is refused now, and not after hours of work.
fn guiding_bake(name: &Value, folder: &Path, domain: &Domain) -> Result<CacheInfo> {
    let path = locate(folder, quoted("guide", name)?);
    let place = path.display();
    let bake = CacheInfo::read(&path)
        .map_err(|cause| invalid!("guide: {cause}"))?
        .ok_or_else(|| invalid!("guide: there is no bake in \"{place}\". Bake that first"))?;
    match domain.frames().find(|number| !bake.frames().contains(number)) {
        Some(number) => Err(invalid!(
            "guide: the bake in \"{place}\" has no frame {number}. Bake that for all the frames \
             of this scene"
        )),
        None => Ok(bake),
    }
}

/// The file that a scene names. A name that was written on Windows may have backslashes, and
/// letters in another case than the file's.
fn locate(folder: &Path, name: &str) -> PathBuf {
    let as_written = folder.join(name);
    if as_written.exists() {
        return as_written;
    }
    let step = |path: PathBuf, part: &str| {
        let entries = Path::new(".").join(&path).read_dir().into_iter().flatten().flatten();
        let mut alike = (entries.map(|entry| entry.file_name()))
            .filter(|other| other.to_string_lossy().to_lowercase() == part.to_lowercase());
        match (alike.next(), alike.next()) {
            (Some(only), None) => path.join(only),
            _ => path.join(part),
        }
    };
    let found = name.split(['/', '\\']).fold(folder.to_owned(), step);
    if found.exists() && Path::new(name).is_relative() { found } else { as_written }
}

fn quoted<'a>(key: &str, value: &'a Value) -> Result<&'a str> {
    value.as_str().ok_or_else(|| invalid!("{key} must be text in quotes, not {}", show(value)))
}
