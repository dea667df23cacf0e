//! Makes the frames of a retime, a loop or embers from those of a finished cache.
//!
//! It needs no solver, and works only on the leaves that the source's files hold.

mod between;
mod bounds;
mod conservation;
mod embers;
mod fields;
mod flow;
mod looping;
mod sampler;
mod sparse;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use smokewalk_core::{Block, FrameStats, Usage};
use smokewalk_vdb::LEAF_VOXELS;

pub(crate) use self::embers::Embers;
use self::fields::{Fields, add_region};
use self::flow::Flow;
use self::looping::Span;
use self::sparse::{Leaf, Sparse};
use crate::Result;
use crate::cache::{BakedFrame, Contents, Inputs, Manifest, SourceCache};
use crate::recipe::{self, Mix, Recipe};
use crate::region::Region;
use crate::settings::Grids;

/// A retime or a loop that has been checked against its source.
pub(crate) struct Derivation {
    source: SourceCache,
    grids: Grids,
    mixes: Vec<Mix>,
    /// It has no frames yet.
    manifest: Manifest,
    /// The frames of the source that were used last, by their index.
    recent: Vec<(usize, Arc<Fields>)>,
    /// The motion from the frame with this index to the next.
    flow: Option<(usize, Flow)>,
}

impl Derivation {
    pub fn new(folder: &Path, recipe: &Recipe, cancel: &AtomicBool) -> Result<Self> {
        let source = SourceCache::open(folder, recipe.name())?;
        let (grids, count) = (source.info.grids(), source.count());
        let mut warnings = Vec::new();
        let (recipe, mixes) = match *recipe {
            Recipe::Retime { ref speed } => {
                source.info.check_has(Grids::VELOCITY, "a retime")?;
                (recipe.clone(), recipe::retime(speed, source.number(0), count)?)
            }
            Recipe::Loop { start, blend } => {
                let Span { start, blend, warning } =
                    Span::choose(&source, grids, (start, blend), cancel)?;
                let blur = source.info.check_has(Grids::VELOCITY, "the loop's motion blur");
                warnings.extend(warning.into_iter().chain(blur.err().map(|it| it.to_string())));
                let chosen =
                    Recipe::Loop { start: Some(source.number(start)), blend: Some(blend as i32) };
                (chosen, recipe::repeat(start, blend, count))
            }
        };
        let mut manifest = source.manifest_of(&recipe, mixes.len())?;
        manifest.warnings = warnings;
        Ok(Self { source, grids, mixes, manifest, recent: Vec::new(), flow: None })
    }

    /// The manifest that the new cache starts with.
    pub fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    pub fn frames_total(&self) -> usize {
        self.mixes.len()
    }

    /// The scene frame that the file with this number is for.
    pub fn frame_number(&self, file_number: usize) -> i32 {
        self.source.number(file_number - 1)
    }

    pub fn inputs(&self, file_number: usize) -> Inputs {
        self.source.inputs(self.mixes[file_number - 1])
    }

    /// Makes a frame. They are quickest in order.
    pub fn frame(&mut self, file_number: usize) -> Result<BakedFrame> {
        let (mix, limits) = (self.mixes[file_number - 1], self.limits());
        let [from, to] = mix.sources();
        self.recent.retain(|(index, _)| [from, to].contains(index));
        self.flow.take_if(|(index, _)| *index != from);
        let (first, second) = (self.read(from)?, self.read(to)?);
        let (fields, speed) = match mix {
            Mix::Between { speed, .. } if from == to => (first, speed),
            Mix::Between { fraction, speed, .. } => {
                let frames = [&*first, &*second];
                let reach = (self.source.fps(to) * self.source.info.grid().voxel_size).recip();
                let (_, flow) = match &mut self.flow {
                    Some(known) => known,
                    none => none.insert((from, Flow::new(frames, reach, limits)?)),
                };
                (between::between(frames, flow, self.grids, fraction).into(), speed)
            }
            Mix::Fade { fraction, .. } => {
                (looping::fade([&first, &second], self.grids, fraction)?.into(), 1.0)
            }
        };
        let snapshot = fields.snapshot(&self.source, self.grids, speed)?;
        let warnings = snapshot.warning().into_iter().collect();
        Ok(BakedFrame {
            file_number,
            frame: self.frame_number(file_number),
            fps: self.source.fps(from),
            inputs: self.inputs(file_number),
            contents: Contents::Grids(snapshot),
            stats: FrameStats { warnings, ..FrameStats::default() },
            emission: None,
            regions: self.source.has_regions().then(|| self.regions(mix, &fields)).transpose()?,
            usage: self.usage(&fields),
        })
    }

    fn read(&mut self, index: usize) -> Result<Arc<Fields>> {
        if let Some((_, fields)) = self.recent.iter().find(|(own, _)| *own == index) {
            return Ok(Arc::clone(fields));
        }
        let fields = Arc::new(Fields::read(&self.source, index, self.grids)?);
        self.recent.push((index, Arc::clone(&fields)));
        Ok(fields)
    }

    /// The voxels that smoke can be in.
    fn limits(&self) -> Block {
        self.source.limits(self.source.settings.unbounded)
    }

    /// Those of the source's frames, and any leaf that the smoke crosses between them.
    fn regions(&self, mix: Mix, fields: &Fields) -> Result<Vec<Region>> {
        let [first, second] =
            mix.sources().map(|it| self.source.info.regions(self.source.number(it)));
        let mut regions = first?;
        second?.into_iter().for_each(|block| add_region(&mut regions, block));
        fields.cover(&mut regions, self.limits());
        Ok(regions.into_iter().map(Region::from).collect())
    }

    fn usage(&self, made: &Fields) -> Usage {
        let kept = self.recent.iter().flat_map(|(_, fields)| fields.all());
        let flow = self.flow.iter().flat_map(|(_, flow)| &flow.velocity);
        let leaves: usize = kept.chain(flow).chain(made.all()).map(Sparse::leaf_count).sum();
        let bytes = (leaves * size_of::<Leaf>()) as u64;
        let active_voxels = (Sparse::origins(made.all()).len() * LEAF_VOXELS) as u64;
        Usage { active_voxels, bytes, next_bytes: bytes }
    }
}
