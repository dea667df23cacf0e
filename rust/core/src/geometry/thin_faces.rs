//! The faces that a solid leaves less than half open, and the limit on their speed.
//!
//! Where air leaves a wall, such a face may have only shut faces upstream, so advection hands it back its
//! own velocity. It passes that speed on to the wider face downstream, whose suction speeds it up further.
//! Under a ball that grows into a jet of a hundred metres a second. So after the advection it is held to
//! little more than the speed of the air beside it.

use super::Boundary;

/// How many times as fast as the air beside it a thin face may be, relative to the wall. Round a ball with a
/// radius of 3 voxels, potential flow is that much faster at the surface than one voxel out.
pub const THIN_FACE_LIMIT: f32 = 1.25;
const THIN: f32 = 0.5;

/// A face with little air in it.
#[derive(Debug, Clone, Copy)]
pub struct ThinFace {
    /// Where it is stored.
    pub face: usize,
    /// The widest of the parallel faces that its air leads to. That is not thin itself.
    pub beside: usize,
    /// The solid's velocity across it.
    pub wall: f32,
}

impl ThinFace {
    /// Those across `axis` that have wider air beside them, in the order of storage.
    pub(super) fn all(boundary: &Boundary, axis: usize) -> Vec<Self> {
        let (layout, low) = (boundary.layout(), 2 * axis);
        let cuts = boundary.cut_cells.iter().filter(|cut| cut.owner.is_some());
        let thin =
            cuts.filter(|cut| 0.0 < cut.shares[low] && cut.shares[low] < THIN).filter_map(|cut| {
                let is_linked = |&side: &usize| {
                    side / 2 != axis
                        && cut.shares[side] > 0.0
                        && layout.contains(layout.cell(layout.neighbour(cut.cell, side)))
                };
                let others = (0..6).filter(is_linked).map(|side| layout.neighbour(cut.cell, side));
                let others = others.map(|other| (other, boundary.share(other, low)));
                let (beside, _) = others
                    .filter(|&(_, share)| share >= THIN)
                    .max_by(|a, b| a.1.total_cmp(&b.1))?;
                Some(Self { face: cut.cell, beside, wall: cut.wall_velocity[low] })
            });
        thin.collect()
    }

    /// Holds its value among `faces` within the limit.
    pub(crate) fn limit(&self, faces: &mut [f32]) {
        let most = THIN_FACE_LIMIT * (faces[self.beside] - self.wall).abs();
        faces[self.face] = faces[self.face].max(self.wall - most).min(self.wall + most);
    }
}
