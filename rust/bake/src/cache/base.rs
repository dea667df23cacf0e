//! The finished bake that an upres or embers are made from. It is only ever read.

use std::path::Path;

use glam::{IVec3, Vec3};
use smokewalk_core::fields::Kind;
use smokewalk_core::upres::{Baked, Piece};
use smokewalk_core::{Block, Body, Extent, Field, Scalar, Scalars};
use smokewalk_vdb::LEAF_SIDE;

use super::source::refusal;
use super::{CacheInfo, SourceCache};
use crate::defaults::Defaults;
use crate::error::{Error, Result, invalid};
use crate::region::aligned;
use crate::settings::{Grids, Setting};
use crate::{Domain, Recipe};

/// What is made from a bake and its scene.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pass {
    Upres,
    Embers,
}

impl Pass {
    /// What messages call it, after "the".
    pub fn name(self) -> &'static str {
        match self {
            Self::Upres => "upres",
            Self::Embers => "ember pass",
        }
    }

    /// What it does to a bake.
    pub fn verb(self) -> &'static str {
        match self {
            Self::Upres => "upres",
            Self::Embers => "make embers from",
        }
    }

    /// Whether only this pass uses a setting.
    pub fn owns(self, setting: &Setting) -> bool {
        match self {
            Self::Upres => setting.is_upres_only(),
            Self::Embers => setting.is_embers_only(),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Base {
    pub pass: Pass,
    info: CacheInfo,
    /// The hash of its frames.
    history: String,
    /// The box round the regions of all its frames.
    block: Block,
}

impl Base {
    pub fn open(folder: &Path, pass: Pass) -> Result<Self> {
        let info = CacheInfo::read_source(folder, pass.verb())?;
        let refuse = |why: &str| refusal(folder, pass.verb(), why);
        if pass == Pass::Embers && (info.recipe().is_some() || info.upres_factor() > 1) {
            let kind = info.recipe().map_or("an upres".into(), |it| format!("a {}", it.name()));
            return Err(refuse(&format!("it is {kind}. Give the bake that it was made from")));
        }
        if let Some(kind) = info.recipe().map(Recipe::name) {
            return Err(refuse(&format!(
                "it is a {kind}. Upres the bake that it was made from, and then {kind} the upres"
            )));
        }
        if info.upres_factor() > 1 {
            return Err(refuse("it is an upres itself. Give the bake that it was made from"));
        }
        let one_voxel = Block { low: IVec3::ZERO, high: IVec3::ONE };
        let block = aligned(info.bounds().unwrap_or(one_voxel));
        Ok(Self { pass, history: info.manifest().history(info.frames().len()), info, block })
    }

    pub fn info(&self) -> &CacheInfo {
        &self.info
    }

    /// The same cache, to be read a leaf at a time.
    pub fn source(&self) -> Result<SourceCache> {
        let settings = self.info.manifest().domain_settings()?;
        Ok(SourceCache { info: self.info.clone(), settings })
    }

    pub fn block(&self) -> Block {
        self.block
    }

    /// The values of the settings that its scene does not name.
    pub fn defaults(&self) -> Defaults {
        self.info.manifest().defaults()
    }

    pub fn grids(&self) -> Grids {
        self.info.grids()
    }

    /// Fails unless it has every frame of `domain`, and the grids that its pass needs.
    pub fn check(&self, domain: &Domain) -> Result<()> {
        let info = &self.info;
        let refuse = |why: String| refusal(info.folder(), self.pass.verb(), &why);
        let needed = match self.pass {
            Pass::Upres => Grids::DENSITY | domain.settings().grids,
            Pass::Embers => Grids::NONE,
        };
        info.check_has(needed | Grids::VELOCITY, &format!("the {}", self.pass.name()))?;
        // An upres can leave out grids that its bake has.
        let mut differences = info.differences(domain);
        differences.retain(|&name| name != "grids");
        if let names @ [_, ..] = &differences[..] {
            let names = names.join(", ");
            return Err(refuse(format!(
                "it was baked with another {names}. Change that back, or bake again"
            )));
        }
        info.check_whole(domain.frames(), self.pass.verb())
    }

    /// The hash of the file of scene frame `number`, which must have been baked from `inputs`.
    pub fn checksum(&self, number: i32, inputs: &str) -> Result<String> {
        let record = self.info.record(number).filter(|(record, _)| record.inputs == inputs);
        record.map(|(record, _)| record.identity().to_owned()).ok_or_else(|| {
            Error::Input(format!(
                "the scene has changed since the bake in \"{}\" was made. Undo that, or resume the \
                 bake before the {}",
                self.info.folder().display(),
                self.pass.name()
            ))
        })
    }

    /// The frame with the largest file, which has about the most smoke.
    pub fn largest_frame(&self, domain: &Domain) -> i32 {
        let bytes = |&number: &i32| self.info.record(number).map(|(record, _)| record.digest.bytes);
        domain.frames().max_by_key(bytes).unwrap_or_default()
    }

    /// Scene frame `number` in the pieces that an upres of `domain` works in, after those of the frame `before`.
    pub fn read(
        &self,
        (domain, before): (&Domain, &[Piece]),
        number: i32,
        obstacles: Vec<Body>,
    ) -> Result<Vec<(Piece, Baked)>> {
        let ((bytes, fps), plan) = (self.info.frame_bytes(number)?, domain.upres_plan(self.block));
        let pieces = match domain.extent() {
            Extent::Dense => vec![plan.whole()],
            _ => {
                let (smoke, speed) = self.survey((number, &bytes))?;
                plan.pieces(
                    &smoke,
                    speed / fps / plan.coarse.voxel_size,
                    domain.config().bounds(),
                    before,
                )
            }
        };
        let clear = |piece: Piece| {
            plan.fine_in(piece.block).map_err(|cause| {
                invalid!("upres_factor {} is too high, as {cause}", plan.factor)
            })?;
            let (dims, obstacles) = (piece.block.dims(), obstacles.clone());
            let velocity = [(); 3].map(|()| Field::zeros(dims));
            Ok((
                piece,
                Baked { scalars: Scalars::new(dims), velocity, seconds: fps.recip(), obstacles },
            ))
        };
        let mut frame = pieces.into_iter().map(clear).collect::<Result<Vec<_>>>()?;
        // The density comes first, as the tint needs.
        for (name, scalar) in Grids::ALL.contents() {
            // The voxels come a leaf at a time, so the pieces that it is in are looked up once for each.
            let (mut last, mut near) = (None, Vec::new());
            let is_stored = self.info.read_grid((number, &bytes), name, |index, value| {
                let leaf = leaf_of(index);
                if last.replace(leaf) != Some(leaf) {
                    near = (0..frame.len())
                        .filter(|&i| frame[i].0.block.overlap(leaf).is_some())
                        .collect();
                }
                for &place in &near {
                    let (Piece { block, .. }, baked) = &mut frame[place];
                    if block.contains(index) {
                        set(
                            baked,
                            scalar,
                            (index - block.low).to_array().map(|i| i as usize),
                            value,
                        );
                    }
                }
            })?;
            // An empty grid still counts.
            for scalar in scalar.filter(|_| is_stored).into_iter().flat_map(Scalar::group) {
                if scalar.row().output.is_some() || scalar.row().kind == Kind::Tint {
                    frame.iter_mut().for_each(|(_, baked)| _ = baked.scalars.allocate(scalar));
                }
            }
        }
        Ok(frame)
    }

    /// The box round what each leaf of a frame holds, and the largest component of its velocity.
    fn survey(&self, frame: (i32, &[u8])) -> Result<(Vec<Block>, f32)> {
        let (mut smoke, mut speed): (Vec<Block>, _) = (Vec::new(), 0f32);
        for (name, scalar) in Grids::ALL.without(Grids::COLOR).contents() {
            self.info.read_grid(frame, name, |index, value| match (scalar, smoke.last_mut()) {
                (None, _) => speed = speed.max(value.abs().max_element()),
                (_, Some(last)) if leaf_of(last.low).contains(index) => {
                    *last = last.joined(Block::of_cell(index))
                }
                _ => smoke.push(Block::of_cell(index)),
            })?;
        }
        Ok((smoke, speed))
    }
}

fn leaf_of(voxel: IVec3) -> Block {
    let low = aligned(Block::of_cell(voxel)).low;
    Block { low, high: low + LEAF_SIDE as i32 }
}

/// Stores a voxel of the grid of `scalar`, or else of the velocity.
fn set(
    Baked { scalars, velocity, .. }: &mut Baked,
    scalar: Option<Scalar>,
    voxel: [usize; 3],
    value: Vec3,
) {
    match scalar {
        None => (0..3).for_each(|axis| velocity[axis].set(voxel, value[axis])),
        Some(Scalar::Red) => {
            let tint = (1.0 - value) * scalars[Scalar::Density].get(voxel);
            (0..3).for_each(|i| scalars.allocate(Scalar::TINTS[i]).set(voxel, tint[i]));
        }
        Some(scalar) => scalars.allocate(scalar).set(voxel, value.x),
    }
}

impl PartialEq for Base {
    fn eq(&self, other: &Self) -> bool {
        self.history == other.history && self.pass == other.pass
    }
}
