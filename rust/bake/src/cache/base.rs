//! The finished bake that an upres refines. It is only ever read.

use std::path::Path;

use glam::IVec3;
use smokewalk_core::fields::Kind;
use smokewalk_core::upres::Baked;
use smokewalk_core::{Block, Body, Field, Scalar, Scalars};

use super::CacheInfo;
use super::source::refusal;
use crate::defaults::Defaults;
use crate::error::{Error, Result};
use crate::region::aligned;
use crate::settings::Grids;
use crate::{Domain, Recipe};

#[derive(Clone, Debug)]
pub(crate) struct Base {
    info: CacheInfo,
    /// The hash of its frames.
    history: String,
    /// The voxels that are refined: the box round the regions of all its frames.
    block: Block,
}

impl Base {
    pub fn open(folder: &Path) -> Result<Self> {
        let info = CacheInfo::read_source(folder, "upres")?;
        let refuse = |why: &str| refusal(folder, "upres", why);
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
        Ok(Self { history: info.manifest().history(info.frames().len()), info, block })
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

    /// Fails unless it has every frame of `domain`, and the grids for an upres of that.
    pub fn check(&self, domain: &Domain) -> Result<()> {
        let info = &self.info;
        let refuse = |why: String| refusal(info.folder(), "upres", &why);
        info.check_has(Grids::DENSITY | Grids::VELOCITY | domain.settings().grids, "the upres")?;
        // An upres can leave out grids that its bake has.
        let mut differences = info.differences(domain);
        differences.retain(|&name| name != "grids");
        if let names @ [_, ..] = &differences[..] {
            let names = names.join(", ");
            return Err(refuse(format!(
                "it was baked with another {names}. Change that back, or bake again"
            )));
        }
        info.check_whole(domain.frames(), "upres")
    }

    /// The hash of the file of scene frame `number`, which must have been baked from `inputs`.
    pub fn checksum(&self, number: i32, inputs: &str) -> Result<String> {
        let record = self.info.record(number).filter(|(record, _)| record.inputs == inputs);
        record.map(|(record, _)| record.identity().to_owned()).ok_or_else(|| {
            Error::Input(format!(
                "the scene has changed since the bake in \"{}\" was made. Undo that, or resume the \
                 bake before the upres",
                self.info.folder().display()
            ))
        })
    }

    /// The frame with the largest file, which has about the most smoke.
    pub fn largest_frame(&self, domain: &Domain) -> i32 {
        let bytes = |&number: &i32| self.info.record(number).map(|(record, _)| record.digest.bytes);
        domain.frames().max_by_key(bytes).unwrap_or_default()
    }

    pub fn read(&self, number: i32, obstacles: Vec<Body>) -> Result<Baked> {
        let (bytes, fps) = self.info.frame_bytes(number)?;
        let dims = self.block.dims();
        let (mut scalars, mut velocity) =
            (Scalars::new(dims), [(); 3].map(|()| Field::zeros(dims)));
        // The density comes first, as the tint needs.
        for (name, scalar) in Grids::ALL.contents() {
            let is_stored = self.info.read_grid((number, &bytes), name, |index, value| {
                let voxel = (index - self.block.low).to_array().map(|i| i as usize);
                match scalar {
                    None => (0..3).for_each(|axis| velocity[axis].set(voxel, value[axis])),
                    Some(Scalar::Red) => {
                        let tint = (1.0 - value) * scalars[Scalar::Density].get(voxel);
                        (0..3).for_each(|i| scalars.allocate(Scalar::TINTS[i]).set(voxel, tint[i]));
                    }
                    Some(scalar) => scalars.allocate(scalar).set(voxel, value.x),
                }
            })?;
            // An empty grid still counts.
            for scalar in scalar.filter(|_| is_stored).into_iter().flat_map(Scalar::group) {
                if scalar.row().output.is_some() || scalar.row().kind == Kind::Tint {
                    scalars.allocate(scalar);
                }
            }
        }
        Ok(Baked { scalars, velocity, seconds: fps.recip(), obstacles })
    }
}

impl PartialEq for Base {
    fn eq(&self, other: &Self) -> bool {
        self.history == other.history
    }
}
