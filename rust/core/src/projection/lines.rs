//! One bounce of the walk on the boundary: a line cast from a patch, with all its hits.
//!
//! A hit counts +1 where the line, followed away from its start, leaves a solid, and −1 where it
//! enters one. The signs come from following the line and not from the mesh's normals, so they
//! always alternate, and the hits of one line sum to 1. A sheet is taken as a slab about a voxel thick,
//! since that is how far apart the cells on its two sides are.

use glam::Vec3A;

use super::patches::{Element, Patches, slab_depth};
use crate::geometry::Boundary;

/// Hits within this depth of a sheet belong to the same wall.
const SAME_WALL: f32 = 1.1;
/// How often a line within a solid is mirrored at closed sides.
const MIRRORS: usize = 3;

pub struct LineCaster<'a> {
    pub boundary: &'a Boundary,
    pub patches: &'a Patches,
    /// The patches hit so far, with their signs.
    pub hits: Vec<(u32, f32)>,
    /// Distance and unit normal, towards the line's start, of each triangle on the current leg.
    pub crossings: Vec<(f32, Vec3A)>,
}

impl LineCaster<'_> {
    /// Casts both halves of the line through `start`, of patch `own`, along `direction`.
    pub fn cast(&mut self, own: u32, start: &Element, direction: Vec3A) {
        let cosine = direction.dot(start.normal);
        let (outward, cosine) = (direction * cosine.signum(), cosine.abs().max(0.01));
        self.follow(start.point, outward, if start.thin { SAME_WALL / cosine } else { 0.05 }, None);
        if start.thin {
            let back = self.slab_face(start.point, -outward, -start.normal, 1.0);
            self.hits.push((back.unwrap_or(own), 1.0));
            self.follow(start.point, -outward, SAME_WALL / cosine, None);
        } else {
            self.follow(start.point, -outward, 0.05, Some(own));
        }
    }

    /// Follows a ray from `clear` on. While it is in a solid, `entry` is the patch that it came in by.
    fn follow(
        &mut self,
        mut origin: Vec3A,
        mut direction: Vec3A,
        mut clear: f32,
        mut entry: Option<u32>,
    ) {
        for _ in 0..=MIRRORS {
            let (length, side) = self.exit(origin, direction);
            self.find_crossings(origin, direction, length + 1.0);
            for index in 0..self.crossings.len() {
                let (distance, front) = self.crossings[index];
                if distance >= clear {
                    let depth =
                        self.cross(origin + direction * distance, direction, front, &mut entry);
                    clear = distance + depth / direction.dot(front).abs().max(0.01);
                }
            }
            if entry.is_none() {
                return;
            }
            origin += direction * length;
            let normal = Vec3A::AXES[side / 2] * direction[side / 2].signum();
            if !self.boundary.closed[side] {
                entry = self.patches.at(origin, normal).or(entry);
                break;
            }
            (direction, clear) = (direction.reflect(normal), 0.0);
        }
        self.hits.extend(entry.map(|patch| (patch, 1.0)));
    }

    /// Counts one triangle. Gives the depth behind it in which further ones are passed over.
    fn cross(
        &mut self,
        point: Vec3A,
        direction: Vec3A,
        front: Vec3A,
        entry: &mut Option<u32>,
    ) -> f32 {
        if entry.is_some() {
            if let Some(patch) = self.patches.at(point, -front) {
                self.hits.push((patch, 1.0));
                *entry = None;
            }
        } else if let Some(patch) = self.patches.at(point, front) {
            if self.patches.all[patch as usize].thin {
                let faces = self
                    .slab_face(point, -direction, front, 0.5)
                    .zip(self.slab_face(point, direction, -front, 0.5));
                self.hits
                    .extend(faces.into_iter().flat_map(|(near, far)| [(near, -1.0), (far, 1.0)]));
                return SAME_WALL;
            }
            self.hits.push((patch, -1.0));
            *entry = Some(patch);
        }
        1e-3
    }

    /// The patch above which a ray from a point of a sheet has risen by `height` slabs. If that is off
    /// the sheet's edge or round its curve, a nearer one.
    fn slab_face(&self, point: Vec3A, direction: Vec3A, normal: Vec3A, height: f32) -> Option<u32> {
        let rise = direction.dot(normal).max(0.01);
        let drift = (direction / rise - normal) * height * slab_depth(normal);
        let nearer = [1.0, 0.7, 0.5, 0.25, 0.1, 0.0].into_iter();
        nearer.map(|share| point + drift * share).find_map(|point| self.patches.at(point, normal))
    }

    /// How far away the ray leaves the domain, and by which side.
    fn exit(&self, origin: Vec3A, direction: Vec3A) -> (f32, usize) {
        let ahead = direction.cmpgt(Vec3A::ZERO);
        let sides =
            Vec3A::select(ahead, self.boundary.layout().size().as_vec3a(), Vec3A::ZERO) - 0.5;
        let distances =
            (sides - origin) * direction.signum() / direction.abs().max(Vec3A::splat(1e-9));
        let axis = distances.min_position();
        (distances[axis].max(0.0), 2 * axis + usize::from(ahead.test(axis)))
    }

    fn find_crossings(&mut self, origin: Vec3A, direction: Vec3A, length: f32) {
        self.crossings.clear();
        self.boundary.crossings.bvh().hits(origin, direction, length, |distance, normal| {
            self.crossings
                .push((distance, normal.normalize_or(direction) * -normal.dot(direction).signum()));
        });
        self.crossings.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    }
}
