//! Bodies posed at one moment, as a single soup of triangles on the lattice.

use std::ops::Range;
use std::sync::Arc;

use glam::{DVec3, Vec3, Vec3A};
use rayon::prelude::*;

use super::Track;
use super::topology::Topology;

/// Shifts all geometry by a few millionths of a voxel. Artists put faces exactly on cell
/// centres, and the lines along all three axes must agree on which side such a centre is.
const NUDGE: DVec3 = DVec3::new(1.414_213_6e-6, 1.732_050_8e-6, 2.236_068e-6);

/// One body's share of a [`Surface`].
pub struct Part {
    pub name: String,
    pub topology: Arc<Topology>,
    /// Whether it stands still for the whole frame.
    pub is_still: bool,
    /// Its triangles among all.
    pub triangles: Range<usize>,
}

/// Triangles in lattice coordinates. Positions are doubles, so that a ground plane far larger than
/// the domain is as exact within it as a small one.
#[derive(Default)]
pub struct Surface {
    /// Of each vertex.
    pub positions: Vec<DVec3>,
    /// From each vertex to where it was at the start of the step.
    pub to_earlier: Vec<Vec3>,
    /// Voxels a second.
    pub velocities: Vec<Vec3>,
    /// The vertices of each triangle.
    pub triangles: Vec<[u32; 3]>,
    pub(crate) bodies: Vec<Part>,
}

impl Surface {
    /// The bodies at the end of the step that covers `phases` of a frame `duration` long.
    pub fn pose(tracks: &[Track], phases: Range<f64>, duration: f32) -> Self {
        let meshes = || tracks.iter().map(|track| &track.body.mesh);
        let vertices = meshes().map(|mesh| mesh.vertices().len()).sum();
        let mut surface = Self {
            positions: Vec::with_capacity(vertices),
            to_earlier: Vec::with_capacity(vertices),
            velocities: Vec::with_capacity(vertices),
            triangles: Vec::with_capacity(meshes().map(|mesh| mesh.triangles().len()).sum()),
            bodies: Vec::new(),
        };
        for track in tracks {
            let (vertex, first) = (surface.positions.len() as u32, surface.triangles.len());
            surface
                .triangles
                .extend(track.body.mesh.triangles().iter().map(|t| t.map(|v| v + vertex)));
            surface.bodies.push(Part {
                name: track.body.name.clone(),
                topology: track.topology.clone(),
                is_still: !track.moves(),
                triangles: first..surface.triangles.len(),
            });
            surface.add_vertices(track, &phases, duration);
        }
        surface
    }

    /// One body at the end of `phases`, for the trail that it leaves in a step of `seconds`. Each
    /// velocity leads back along a chord to where its vertex was, and not along the tangent.
    pub fn pose_for_trail(track: &Track, phases: Range<f64>, seconds: f32) -> Self {
        let mut surface = Self::pose(std::slice::from_ref(track), phases, 1.0);
        surface.velocities = surface.to_earlier.iter().map(|&back| -back / seconds).collect();
        surface
    }

    fn add_vertices(&mut self, track: &Track, phases: &Range<f64>, duration: f32) {
        let (earlier, now) = (track.at(phases.start), track.at(phases.end));
        let indices = (0..track.body.mesh.vertices().len()).into_par_iter().with_min_len(4096);
        if !track.moves() {
            self.positions.par_extend(indices.map(|index| now.position(index) + NUDGE));
            self.to_earlier.resize(self.positions.len(), Vec3::ZERO);
            return self.velocities.resize(self.positions.len(), Vec3::ZERO);
        }
        let vertices = indices.map(|index| {
            let (position, velocity) = now.vertex(index);
            let back = earlier.vertex(index).0 - position;
            (position + NUDGE, (back.as_vec3(), velocity.as_vec3() / duration))
        });
        let (positions, (back, velocities)): (Vec<_>, (Vec<_>, Vec<_>)) = vertices.collect();
        self.positions.extend(positions);
        self.to_earlier.extend(back);
        self.velocities.extend(velocities);
    }

    #[inline]
    pub(crate) fn corners(&self, triangle: usize) -> [DVec3; 3] {
        self.triangles[triangle].map(|vertex| self.positions[vertex as usize])
    }

    /// The unit normal that the triangle's winding gives.
    pub fn normal(&self, triangle: usize) -> Vec3A {
        let [a, b, c] = self.corners(triangle);
        (b - a).cross(c - a).normalize_or(DVec3::Z).as_vec3().into()
    }

    /// The velocity of the point of `triangle` with barycentric `weights`.
    pub fn velocity(&self, triangle: usize, weights: Vec3) -> Vec3A {
        let [a, b, c] = self.triangles[triangle].map(|v| Vec3A::from(self.velocities[v as usize]));
        a + (b - a) * weights.y + (c - a) * weights.z
    }

    /// The index in `bodies` of the one that owns `triangle`.
    pub fn body(&self, triangle: usize) -> usize {
        self.bodies.partition_point(|part| part.triangles.end <= triangle)
    }

    /// Each body with its triangles.
    pub fn parts(&self) -> impl Iterator<Item = (&Part, &[[u32; 3]])> {
        self.bodies.iter().map(|part| (part, &self.triangles[part.triangles.clone()]))
    }

    /// The triangles of the bodies that are `wanted`, in stretches that are each worth a thread.
    pub(crate) fn batches(&self, wanted: impl Fn(&Part) -> bool) -> Vec<Range<usize>> {
        const BATCH: usize = 2048;
        let mut batches: Vec<Range<usize>> = Vec::new();
        for &Range { start, end } in
            self.bodies.iter().filter(|part| wanted(part)).map(|part| &part.triangles)
        {
            match batches.last_mut() {
                Some(last) if last.end == start && end - last.start <= BATCH => last.end = end,
                _ => batches
                    .extend((start..end).step_by(BATCH).map(|first| first..end.min(first + BATCH))),
            }
        }
        batches
    }

    /// The low and high corners of the box round all vertices.
    pub fn bounds(&self) -> [DVec3; 2] {
        let grow = |[low, high]: [DVec3; 2], &p: &DVec3| [low.min(p), high.max(p)];
        self.positions.iter().fold([DVec3::INFINITY, DVec3::NEG_INFINITY], grow)
    }

    /// The largest component of velocity of any triangle whose step touches a box of `dims` cells.
    pub fn top_speed(&self, dims: [usize; 3]) -> f32 {
        let size = DVec3::from(dims.map(|n| n as f64));
        let speed = |corners: &[u32; 3]| {
            let (mut low, mut high, mut speed) = (DVec3::INFINITY, DVec3::NEG_INFINITY, 0f32);
            for vertex in corners.map(|v| v as usize) {
                let now = self.positions[vertex];
                let earlier = now + self.to_earlier[vertex].as_dvec3();
                (low, high) = (low.min(now).min(earlier), high.max(now).max(earlier));
                speed = speed.max(self.velocities[vertex].abs().max_element());
            }
            if low.cmple(size).all() && high.min_element() >= -1.0 { speed } else { 0.0 }
        };
        self.triangles.par_iter().with_min_len(4096).map(speed).reduce(|| 0.0, f32::max)
    }
}
