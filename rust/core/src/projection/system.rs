//! All that a projection needs to know of the obstacles.

use std::sync::{Arc, OnceLock};

use super::{Band, SealedRegions, Transform, Walks};
use crate::geometry::Boundary;

/// A way for air between two cells, besides their faces. A coarse level has one for each gap in its walls
/// that only a finer level sees. It shapes the pressure, and no velocity is stored for it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Opening {
    /// Where the two are stored.
    pub cells: [usize; 2],
    /// How much it lets through, as a share of an open face.
    pub share: f32,
}

/// The pressure's equation round one [`Boundary`].
pub struct PressureSystem {
    /// The obstacles.
    pub boundary: Arc<Boundary>,
    /// Solves the equation as if there were none.
    pub transform: Arc<Transform>,
    /// Where they make a difference, if anywhere.
    pub band: Option<Arc<Band>>,
    /// The air that they seal in.
    pub sealed: SealedRegions,
    /// The CPU's walks. They are not cast until a sweep needs them.
    walks: OnceLock<Walks>,
}

impl PressureSystem {
    /// Takes the transform from `old` if that fits.
    pub(crate) fn new(
        boundary: Arc<Boundary>,
        openings: &[Opening],
        old: Option<Arc<Self>>,
    ) -> Self {
        let kept = old.map(|old| old.transform.clone()).filter(|old| old.closed == boundary.closed);
        let transform =
            kept.unwrap_or_else(|| Arc::new(Transform::new(boundary.layout(), boundary.closed)));
        Self {
            band: Band::with_openings(&boundary, openings, transform.everywhere()).map(Arc::new),
            sealed: SealedRegions::new(&boundary, openings),
            walks: OnceLock::new(),
            boundary,
            transform,
        }
    }

    pub(crate) fn walks(&self, band: &Band, seed: u64) -> &Walks {
        self.walks.get_or_init(|| Walks::new(&self.boundary, band, seed))
    }
}
