//! What a simulation takes, and how far it may grow.

use super::Simulation;
use crate::fields::Scalar;
use crate::levels::Site;
use crate::{Advection, Config, Error, Extent};

/// While the patches change, the old ones' fields last beside the new ones, which are larger.
const GROWTH: f64 = 1.75;

/// What a simulation takes now.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Usage {
    /// The finest voxels that are simulated.
    pub active_voxels: u64,
    /// The most memory that its fields take. On the CPU, several patches share some of it.
    pub bytes: u64,
    /// The most that they are expected to take during the next frame.
    pub next_bytes: u64,
}

impl Simulation {
    /// What it takes now.
    pub fn usage(&self) -> Usage {
        let owned = self.patches.fine().iter().flat_map(|patch| &patch.site.owned);
        let bytes = self.patches.iter().map(|patch| self.bytes_at(&patch.site)).sum();
        let is_full = self.config.extent != Extent::Unbounded
            && self.scenery.is_whole_box(&self.patches[0].site);
        let next_bytes = if is_full { bytes } else { (bytes as f64 * GROWTH) as u64 };
        Usage { active_voxels: owned.map(|block| block.volume()).sum(), bytes, next_bytes }
    }

    /// Makes it fail with [`Error::OutOfMemory`] rather than grow past the bytes that `limit` gives for what
    /// it takes then. That is asked only when its patches change.
    pub fn set_memory_limit(&mut self, limit: fn(Usage) -> u64) {
        self.memory_limit = limit;
    }

    /// Fails unless patches at `sites` would fit.
    pub(super) fn check_room(&self, sites: &[Site]) -> Result<(), Error> {
        let fits = |site: &Site| self.config.grid.with_block(site.block).check().is_ok();
        let least = |site: &Site| site.block.volume().saturating_mul(64);
        let bytes =
            sites.iter().map(|site| if fits(site) { self.bytes_at(site) } else { least(site) });
        let needed = bytes.fold(0, u64::saturating_add);
        if needed <= (self.memory_limit)(self.usage()) && sites.iter().all(fits) {
            Ok(())
        } else {
            Err(Error::OutOfMemory { needed })
        }
    }

    /// The memory of a patch at `site`, with the features that are in use now.
    fn bytes_at(&self, site: &Site) -> u64 {
        let mut config =
            Config { grid: self.config.grid.with_block(site.block), ..self.config.clone() };
        if site.level.depth > 0 && config.advection == Advection::FlowMap {
            config.advection = Advection::SecondOrder; // A coarse level has no map.
        }
        let scalars =
            self.patches[0].backend.host().scalars.present().filter(|_| site.level.depth == 0);
        let groups =
            scalars.filter(|&scalar| scalar.row().group == scalar && scalar != Scalar::Density);
        let has_sinks = self.patches.iter().any(|patch| patch.actors.sink_count > 0);
        config.bytes_needed()
            + groups.map(|scalar| config.bytes_for(scalar)).sum::<u64>()
            + u64::from(has_sinks) * config.bytes_for_sinks()
    }
}
