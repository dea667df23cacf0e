//! What is kept of the obstacles that stand still while others move.

use std::sync::{Arc, OnceLock};

use super::raster::pierce_some;
use super::surface::Part;
use super::{Bvh, Hit, Lines, Surface};

/// Their hits on the grid's lines, and their tree.
pub(super) struct StillBodies {
    /// Along each axis.
    pub hits: [Vec<Hit>; 3],
    bvh: OnceLock<Bvh>,
}

impl StillBodies {
    /// Those of `surface`, if it also has bodies that move. They are taken over from the `last` step's
    /// surface if that has the same ones in the same places.
    pub fn of(
        surface: &Surface,
        lines: &[Lines; 3],
        last: Option<(&Surface, &Arc<Self>)>,
    ) -> Option<Arc<Self>> {
        let is_same = |(a, b): (&Part, &Part)| {
            (a.is_still, &a.triangles) == (b.is_still, &b.triangles)
                && (!a.is_still || Arc::ptr_eq(&a.topology, &b.topology))
        };
        let serves = |old: &Surface| {
            old.bodies.len() == surface.bodies.len()
                && old.bodies.iter().zip(&surface.bodies).all(is_same)
        };
        let is_mixed =
            [true, false].iter().all(|&own| surface.bodies.iter().any(|part| part.is_still == own));
        is_mixed.then(|| match last {
            Some((old, known)) if serves(old) => known.clone(),
            _ => {
                let hits = lines
                    .each_ref()
                    .map(|lines| pierce_some(surface, |part| part.is_still, lines, &[]));
                Arc::new(Self { hits, bvh: OnceLock::new() })
            }
        })
    }

    /// The tree of all of `surface`.
    pub fn bvh_with_movers(&self, surface: &Surface, dims: [usize; 3]) -> Bvh {
        let still = self.bvh.get_or_init(|| Bvh::empty().with(surface, |part| part.is_still, dims));
        still.clone().with(surface, |part| !part.is_still, dims)
    }
}

#[cfg(test)]
mod tests {
    use glam::{Affine3A, Vec3, Vec3A};

    use super::*;
    use crate::geometry::{Crossings, Track};
    use crate::grid::Layout;
    use crate::{Body, Grid, shapes};

    #[test]
    fn what_is_kept_gives_the_crossings_and_the_hits_of_a_fresh_start() {
        let grid = Grid::fit(Vec3::NEG_ONE, Vec3::ONE, 16).unwrap();
        let (ball, layout) = (Arc::new(shapes::sphere(0.3)), Layout::new(grid.dims));
        let (mut tracks, mut kept) = (Vec::new(), Crossings::new(Surface::default(), layout));
        // The first ball moves throughout, and the last for one frame.
        for (number, height) in [0.4, 0.4, 0.4, 0.5, 0.5, 0.5].into_iter().enumerate() {
            let places = [Vec3::X * 0.1 * number as f32, Vec3::Y * 0.4, Vec3::Z * height];
            let body = |place: usize| Body {
                name: place.to_string(),
                mesh: ball.clone(),
                transform: Affine3A::from_translation(places[place]),
            };
            tracks = Track::between(
                &grid,
                tracks.iter(),
                [0, 1, 2].map(body).iter(),
                &Default::default(),
            );
            let next = kept.next(Surface::pose(&tracks, 0.0..1.0, 1.0));
            let is_kept = kept
                .still
                .as_ref()
                .zip(next.still.as_ref())
                .is_some_and(|(a, b)| Arc::ptr_eq(a, b));
            assert_eq!(is_kept, number == 2 || number == 5, "frame {number}");
            kept = next;

            let mut surface = Surface::pose(&tracks, 0.0..1.0, 1.0);
            surface.bodies.iter_mut().for_each(|part| part.is_still = false);
            let [found, fresh] = [&kept, &Crossings::new(surface, layout)].map(|crossings| {
                let mut hits = Vec::new();
                crossings.bvh().hits(Vec3A::new(8.3, 9.1, 0.0), Vec3A::Z, 16.0, |distance, _| {
                    hits.push(distance)
                });
                hits.sort_by(f32::total_cmp);
                let mut listed: Vec<_> =
                    crossings.bvh().flatten().into_iter().flat_map(|node| node.triangles).collect();
                listed.sort_unstable();
                assert!(
                    hits.len() >= 4 && listed.into_iter().eq(0..3 * ball.triangles().len() as u32)
                );
                format!("{:?} {hits:?}", crossings.contacts)
            });
            assert!(found == fresh, "frame {number}");
        }
    }
}
