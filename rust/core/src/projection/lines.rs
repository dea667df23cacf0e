//! One bounce of the walk on the boundary: a line cast from a patch, with all its hits.
//!
//! A hit counts +1 where the line, followed away from its start, leaves a solid, and −1 where it
//! enters one. The signs come from following the line and not from the mesh's normals, so they
//! always alternate, and the hits of one line sum to 1. A sheet is taken as a slab about a voxel
//! thick, since that is how far apart the cells on its two sides are.

use glam::Vec3A;

use super::patches::{Element, Patch, Patches, slab_depth};
use crate::geometry::Boundary;

/// Hits within this depth of a sheet belong to the same wall.
const SAME_WALL: f32 = 1.1;
/// A solid at least this many voxels thick is no wall.
const BULK: f32 = 12.0;
/// How often a line within a solid is mirrored at closed sides.
pub const MIRRORS: usize = 3;

pub struct LineCaster<'a> {
    pub boundary: &'a Boundary,
    pub patches: &'a Patches,
    /// The patches hit so far, with their signs.
    pub hits: Vec<(u32, f32)>,
    /// For each drift through a sheet, the patches of the far and the near face where it landed.
    pub reverses: Vec<(u32, u32)>,
    /// Distance and unit normal, towards the line's start, of each triangle on the current leg.
    pub crossings: Vec<(f32, Vec3A)>,
}

impl LineCaster<'_> {
    /// Casts both halves of the line through `start`, of patch `own`, along `direction`.
    pub fn cast(&mut self, own: u32, start: &Element, direction: Vec3A) {
        let outward = direction * direction.dot(start.normal).signum();
        if start.thin {
            // A sheet's two faces carry opposite charges, so all their other hits would cancel.
            self.pass_through(own, start, -outward);
        } else {
            self.follow(start.point, outward, None);
            self.follow(start.point, -outward, Some(own));
        }
    }

    /// The hit on the far face of the sheet that a line starts on.
    ///
    /// Charges on a sheet's two faces nearly cancel, and the small rest, which decides the answer,
    /// lies in how far this hit drifts sideways. A walker is as likely to make a drift as its
    /// reverse, so half of each is credited to the reverse, and then noise cannot pile charge up
    /// anywhere.
    fn pass_through(&mut self, own: u32, start: &Element, direction: Vec3A) {
        let twin = self.patches.at(start.point, -start.normal).unwrap_or(own);
        let landing = start.point + drift(direction, -start.normal);
        self.hits.push((twin, 0.5));
        match self.patches.faces_near(landing, -start.normal) {
            Some((far, near)) => {
                self.hits.push((far, 0.5));
                self.reverses.push((far, near));
            }
            // It left by the rim, which belongs to both faces.
            None => self.hits.push((own, 0.5)),
        }
    }

    /// Follows a ray. While it is in a solid, `entry` is the patch that it came in by.
    fn follow(&mut self, mut origin: Vec3A, mut direction: Vec3A, mut entry: Option<u32>) {
        let mut clear = 0.05;
        for _ in 0..=MIRRORS {
            let (length, side) = self.exit(origin, direction);
            self.find_crossings(origin, direction, length + 1.0);
            for index in 0..self.crossings.len() {
                let (distance, front) = self.crossings[index];
                if distance >= clear {
                    let depth = self.cross(origin + direction * distance, front, &mut entry);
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
    fn cross(&mut self, point: Vec3A, front: Vec3A, entry: &mut Option<u32>) -> f32 {
        if entry.is_some() {
            if let Some(patch) = self.patches.at(point, -front) {
                self.hits.push((patch, 1.0));
                *entry = None;
            }
        } else if let Some(patch) = self.patches.at(point, front) {
            if self.patches.all[patch as usize].thin {
                if let Some(far) = self.patches.at(point, -front) {
                    self.hits.extend([(patch, -1.0), (far, 1.0)]);
                }
                return SAME_WALL;
            }
            self.hits.push((patch, -1.0));
            *entry = Some(patch);
        }
        1e-3
    }

    /// How far away the ray leaves the domain, and by which side.
    fn exit(&self, origin: Vec3A, direction: Vec3A) -> (f32, usize) {
        let ahead = direction.cmpgt(Vec3A::ZERO);
        let sides =
            Vec3A::select(ahead, self.boundary.layout().size().as_vec3a(), Vec3A::ZERO) - 0.5;
        let room = Vec3A::select(ahead, sides - origin, origin - sides);
        let distances = room / direction.abs().max(Vec3A::splat(1e-9));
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

/// Whether another surface lies close behind `patch`.
pub fn is_wall(boundary: &Boundary, patch: &Patch) -> bool {
    let Element { point, normal, .. } = patch.elements[patch.elements.len() / 2];
    patch.thin || !boundary.crossings.bvh().sees(point - normal * 0.1, point - normal * BULK)
}

/// How far a ray moves along a sheet while it crosses the slab towards `normal`.
fn drift(direction: Vec3A, normal: Vec3A) -> Vec3A {
    (direction / direction.dot(normal).max(0.001) - normal) * slab_depth(normal)
}
