//! The finished bake that an upres refines. It is only ever read.

use std::path::Path;

use glam::Vec3;
use smokewalk_core::field::Layout;
use smokewalk_core::upres::{Baked, Smoke};
use smokewalk_core::{Body, Field};

use super::lock::Lock;
use super::open::is_same;
use super::{CacheInfo, Destination};
use crate::Domain;
use crate::error::{Error, Result, invalid};

#[derive(Clone, Debug)]
pub(crate) struct Base {
    info: CacheInfo,
    /// The hash of its frames.
    history: String,
}

impl Base {
    /// Fails unless `folder` has every frame of `domain`.
    pub fn open(domain: &Domain, folder: &Path) -> Result<Self> {
        let refuse = |why: String| invalid!("cannot upres \"{}\": {why}", folder.display());
        let info = CacheInfo::read(folder)?;
        let info = info.ok_or_else(|| refuse("there is no bake in it. Bake first".into()))?;
        if info.upres_factor() > 1 {
            return Err(refuse(
                "it is an upres itself. Give the bake that it was made from".into(),
            ));
        }
        if let names @ [_, ..] = &info.differences(domain)[..] {
            let names = names.join(", ");
            return Err(refuse(format!(
                "it was baked with another {names}. Change that back, or bake again"
            )));
        }
        let (done, total) = (info.frames().len(), domain.frames().count());
        if done < total {
            return Err(refuse(format!("it has {done} of {total} frames. Finish the bake first")));
        }
        if let Some(frame) = info.damaged().into_iter().find(|n| domain.frames().contains(n)) {
            return Err(refuse(format!(
                "the file of frame {frame} is damaged or missing. Resume the bake to mend it"
            )));
        }
        Ok(Self { history: info.manifest().history(total), info })
    }

    /// Keeps the bake from changing while an upres of it is written to `destination`.
    pub fn lock(folder: &Path, destination: Destination) -> Result<Lock> {
        if matches!(destination, Destination::Folder(own) if is_same(own, folder)) {
            return Err(invalid!(
                "the upres would replace the bake in \"{}\" that it is made from. Give it another \
                 folder",
                folder.display()
            ));
        }
        Lock::for_reading(folder)
    }

    /// The hash of the file of scene frame `number`, which must have been baked from `inputs`.
    pub fn checksum(&self, number: i32, inputs: &str) -> Result<String> {
        let record = self.info.record(number).filter(|(record, _)| record.inputs == inputs);
        record.map(|(record, _)| record.checksum.clone()).ok_or_else(|| {
            Error::Input(format!(
                "the scene has changed since the bake in \"{}\" was made. Undo that, or resume the \
                 bake before the upres",
                self.info.folder().display()
            ))
        })
    }

    /// The frame with the largest file, which has about the most smoke.
    pub fn fullest_frame(&self, domain: &Domain) -> i32 {
        let bytes = |&number: &i32| self.info.record(number).map(|(record, _)| record.bytes);
        domain.frames().max_by_key(bytes).unwrap_or_default()
    }

    pub fn read(&self, number: i32, obstacles: Vec<Body>) -> Result<Baked> {
        let (bytes, fps) = self.info.frame_bytes(number)?;
        let layout = Layout::new(self.info.grid().dims);
        let read = |name, parts: &mut [Field], weigh: &dyn Fn(usize, Vec3) -> Vec3| {
            self.info.read_grid((number, &bytes), name, |[x, y, z], value| {
                let index = layout.row(x, y) + z;
                let values = weigh(index, value).to_array();
                parts.iter_mut().zip(values).for_each(|(part, value)| part.data[index] = value);
            })
        };
        let scalar = |name| {
            let mut field = Field::new(layout);
            let is_stored = read(name, std::slice::from_mut(&mut field), &|_, value| value)?;
            Ok::<_, Error>((field, is_stored))
        };
        let ((density, _), (temperature, _)) = (scalar("density")?, scalar("temperature")?);
        let (flame, has_flame) = scalar("flame")?;
        let [mut velocity, mut tint] = [(); 2].map(|()| [(); 3].map(|()| Field::new(layout)));
        read("velocity", &mut velocity, &|_, value| value)?;
        let has_tint = read("color", &mut tint, &|at, color| (1.0 - color) * density.data[at])?;
        let (flame, tint) = (has_flame.then_some(flame), has_tint.then_some(tint));
        let smoke = Smoke { density, temperature, flame, tint };
        Ok(Baked { smoke, velocity, seconds: fps.recip(), obstacles })
    }
}

impl PartialEq for Base {
    fn eq(&self, other: &Self) -> bool {
        self.history == other.history
    }
}
