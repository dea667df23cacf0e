//! Shapes in which smoke, heat and fuel vanish, while the air flows on.

use std::ops::Range;
use std::sync::Arc;

use super::footprint::Piece;
use super::placement::Placements;
use super::scan::pieces_of;
use super::spread::Reach;
use crate::geometry::{Crossings, Surface, Track};

/// A cell that is covered by this share or more is emptied.
pub const EMPTYING_COVER: f32 = 0.5;
/// A closed mesh with fewer voxels of volume than this for each of area is too thin to fill cells,
/// and is taken for a sheet.
const THIN: f32 = 0.5;

#[derive(Clone, Default)]
pub(super) struct Outlet {
    body: Arc<[Piece]>,
    skin: Arc<[Piece]>,
}

/// The outflows of the current frame.
#[derive(Default)]
pub struct Outflows(pub(super) Placements<Outlet>);

impl Outflows {
    pub(super) fn place(&mut self, phases: Range<f64>, duration: f32, obstacles: &Arc<Crossings>) {
        self.0.find(obstacles, |_, track: &Track, _| {
            let seconds = duration * (phases.end - phases.start) as f32;
            let surface = Surface::pose_for_trail(track, phases.clone(), seconds);
            let pieces = |closed| Arc::<[Piece]>::from(pieces_of(&surface, closed, obstacles));
            let sheet = pieces(false);
            if !track.topology.is_closed() {
                return Outlet { body: sheet.clone(), skin: sheet };
            }
            let volume = pieces(true);
            let size = |pieces: &[Piece]| pieces.iter().map(|piece| piece.size).sum::<f32>();
            let is_thin = size(&volume) < THIN * size(&sheet);
            Outlet { body: if is_thin { sheet.clone() } else { volume }, skin: sheet }
        });
    }

    /// What covers the air that is in an outflow, and what covers the air that has passed through
    /// one in the last `seconds`. Without the second, fast smoke would jump over a thin outflow.
    pub fn passes(&self, seconds: f32) -> impl Iterator<Item = (&Arc<[Piece]>, Reach)> {
        let passes = self.0.iter().flat_map(move |(_, Outlet { body, skin })| {
            [
                (body, Reach { depth: 1.0, seconds: 0.0, sweeps: false }),
                (skin, Reach { depth: 0.0, seconds, sweeps: true }),
            ]
        });
        passes.filter(|(pieces, _)| !pieces.is_empty())
    }
}
