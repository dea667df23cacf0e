//! Reads the frames of a bake that guides another.

use std::path::Path;

use super::CacheInfo;
use crate::GuideFlow;
use crate::error::{Result, invalid};
use crate::settings::Grids;

impl GuideFlow {
    /// Reads scene frame `frame` of the bake in `folder`.
    pub fn read(folder: &Path, frame: i32) -> Result<Self> {
        CacheInfo::with_recent(folder, |info| info.guide_flow(frame))?.ok_or_else(|| {
            invalid!(
                "there is no bake in \"{}\" to guide by. Bake the guide first",
                folder.display()
            )
        })
    }
}

impl CacheInfo {
    /// The motion in scene frame `frame`.
    pub(crate) fn guide_flow(&self, frame: i32) -> Result<GuideFlow> {
        self.check_has(Grids::VELOCITY, "guiding")?;
        let frames = self.frames();
        if !frames.contains(&frame) {
            let has = match frames.is_empty() {
                true => "no frames".to_owned(),
                false => format!("frames {} to {}", frames.start, frames.end - 1),
            };
            return Err(invalid!(
                "the guiding bake in \"{}\" has {has}, but frame {frame} is needed. Bake the guide \
                 for the whole shot",
                self.folder().display()
            ));
        }
        let (file, fps) = self.frame_bytes(frame).map_err(|e| e.within("the guiding bake"))?;
        let path = self.frame_path((frame - frames.start) as usize + 1).canonicalize();
        let holder = path.iter().filter_map(|path| path.parent());
        let sources = [self.folder()].into_iter().chain(holder).map(Path::to_owned).collect();
        Ok(GuideFlow::from_file(file, frame, fps, (self.grid(), self.extent()), sources))
    }
}
