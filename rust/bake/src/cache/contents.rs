//! What the file of one frame holds.

use super::points::{self, Ember};
use crate::settings::Grids;
use crate::snapshot::Snapshot;
use crate::{CREATOR, Error, Result};

pub(crate) enum Contents {
    Grids(Snapshot),
    Embers(Vec<Ember>),
}

impl Contents {
    /// The size of the values, before any are compressed.
    pub fn bytes(&self) -> u64 {
        match self {
            Self::Grids(snapshot) => snapshot.bytes(),
            Self::Embers(embers) => size_of_val(&embers[..]) as u64,
        }
    }

    pub fn warning(&self) -> Option<String> {
        match self {
            Self::Grids(snapshot) => snapshot.warning(),
            Self::Embers(_) => None,
        }
    }

    /// The bytes of the file, and the grids in it.
    pub(super) fn encode(self) -> Result<(Vec<u8>, Grids)> {
        match self {
            Self::Grids(snapshot) => {
                smokewalk_vdb::encode(snapshot.grids(), &[("creator", CREATOR)])
                    .map(|bytes| (bytes, snapshot.names()))
                    .map_err(|cause| Error::Bake(cause.to_string()))
            }
            Self::Embers(embers) => Ok((points::encode(&embers), Grids::NONE)),
        }
    }
}
