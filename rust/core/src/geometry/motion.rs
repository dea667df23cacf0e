//! Where a body is between two frames.

use std::sync::Arc;

use glam::{Affine3A, DAffine3, DMat3, DQuat, DVec3, Vec3, Vec3A};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::topology::Topology;
use super::{Bvh, Surface};
use crate::state::Archive;
use crate::{Body, Error, Grid, State};

/// When a mesh's topology changes, a vertex is taken to come from the nearest point of the old
/// surface, if that is within this many voxels. Otherwise it is new, and at rest.
const MATCH_RANGE: f32 = 6.0;
/// How far an outline's prism reaches on each side of a planar grid, in voxels.
const PRISM_REACH: f64 = 16.0;

/// One body's motion over one frame, as the phase goes from 0 to 1.
pub struct Track {
    /// The body at phase 1.
    pub body: Body,
    pub topology: Arc<Topology>,
    /// Its transform at phase 0.
    start: Affine3A,
    /// Where its vertices were at phase 0, if it deforms.
    pub deforms_from: Option<Vec<Vec3>>,
    /// Whether the body is new, or has new triangles, so that it jumps at phase 0.
    pub jumps: bool,
    /// From the body's frame to the lattice, at phases 0 and 1.
    ends: [DAffine3; 2],
    /// Each end's linear part as rotation × stretch, where both can be split so.
    polar: Option<[(DQuat, DMat3); 2]>,
}

impl Track {
    /// The tracks of the bodies in `now`, each from the end of the track of its name in `before`.
    pub fn between<'a, 'b>(
        grid: &Grid,
        before: impl Iterator<Item = &'a Self>,
        now: impl Iterator<Item = &'b Body>,
    ) -> Vec<Self> {
        let before: FxHashMap<_, _> = before.map(|track| (&track.body.name, track)).collect();
        now.map(|body| Self::new(grid, before.get(&body.name).copied(), body)).collect()
    }

    fn new(grid: &Grid, before: Option<&Self>, now: &Body) -> Self {
        let start = before.map_or(now, |before| &before.body);
        let ends = [start, now].map(|body| lattice_from_body(grid, body));
        let shared = Arc::ptr_eq(&start.mesh, &now.mesh);
        let (old, new) = (&*start.mesh, &*now.mesh);
        let same_topology = shared
            || (old.vertices().len() == new.vertices().len() && old.triangles() == new.triangles());
        let deforms_from = if same_topology {
            (!shared && old.vertices() != new.vertices()).then(|| old.vertices().to_vec())
        } else {
            match_vertices(grid, start, now, ends[1])
        };
        let mirrored = ends.map(|end| end.matrix3.determinant() < 0.0);
        let polar = polar(ends[0].matrix3).zip(polar(ends[1].matrix3));
        let kept = before.filter(|_| same_topology).map(|before| before.topology.clone());
        Self {
            body: now.clone(),
            jumps: kept.is_none(),
            topology: kept.unwrap_or_else(|| Arc::new(Topology::new(now.mesh.clone()))),
            deforms_from,
            start: start.transform,
            ends,
            polar: polar.filter(|_| mirrored[0] == mirrored[1]).map(Into::into),
        }
    }

    /// Saves as much of `tracks` as the next frame depends on.
    pub fn save(tracks: &[Self], role: &str, state: &mut State) {
        for (index, track) in tracks.iter().enumerate() {
            let key = format!("{role}/{index}");
            state.put_body(&key, &track.body);
            state.put(&format!("{key}/start"), track.start.to_cols_array().to_vec());
            state.put(&format!("{key}/closed"), vec![u8::from(track.topology.is_closed())]);
        }
        state.put(&format!("{role}/count"), vec![tracks.len() as u32]);
    }

    /// Tracks that end exactly where the saved ones did.
    pub fn restore(grid: &Grid, role: &str, state: &mut State) -> Result<Vec<Self>, Error> {
        let [count]: [u32; 1] = state.fixed(&format!("{role}/count"))?;
        let restore = |index| {
            let key = format!("{role}/{index}");
            let body = state.body(&key)?;
            let transform = Affine3A::from_cols_array(&state.fixed(&format!("{key}/start"))?);
            let [closed]: [u8; 1] = state.fixed(&format!("{key}/closed"))?;
            let mut before = Self::new(grid, None, &Body { transform, ..body.clone() });
            before.topology = Arc::new(Topology::known(body.mesh.clone(), closed != 0));
            Ok(Self::new(grid, Some(&before), &body))
        };
        (0..count).map(restore).collect()
    }

    pub fn moves(&self) -> bool {
        self.deforms_from.is_some() || self.ends[0] != self.ends[1]
    }

    /// The angle that the body turns through.
    pub fn turn(&self) -> f32 {
        self.polar.map_or(0.0, |[(from, _), (to, _)]| from.angle_between(to) as f32)
    }

    /// The transform at `phase`. The origin goes straight and the rotation turns evenly, so a
    /// spinning body keeps its shape.
    pub fn transform(&self, phase: f64) -> DAffine3 {
        let [start, end] = self.ends;
        if start == end {
            return end;
        }
        let blend = |a: DMat3, b: DMat3| a + (b - a) * phase;
        let matrix3 = match self.polar {
            Some([(from, a), (to, b)]) => DMat3::from_quat(from.slerp(to, phase)) * blend(a, b),
            None => blend(start.matrix3, end.matrix3),
        };
        DAffine3 { matrix3, translation: start.translation.lerp(end.translation, phase) }
    }

    /// The rotation at `phase`, with no scale. A flattened body has none.
    pub fn rotation(&self, phase: f64) -> DQuat {
        self.polar.map_or(DQuat::IDENTITY, |[(from, _), (to, _)]| from.slerp(to, phase))
    }

    /// The derivative of [`Self::transform`].
    pub fn rate(&self, phase: f64) -> DAffine3 {
        const STEP: f64 = 1e-4;
        let (a, b) = (self.transform(phase - STEP), self.transform(phase + STEP));
        DAffine3 {
            matrix3: (b.matrix3 - a.matrix3) / (2.0 * STEP),
            translation: (b.translation - a.translation) / (2.0 * STEP),
        }
    }
}

fn lattice_from_body(grid: &Grid, body: &Body) -> DAffine3 {
    let mut transform = grid.lattice_from_domain() * body.transform.as_daffine3();
    if grid.planar {
        // However an outline is scaled, its prism stands square to the plane and far out of it.
        let DAffine3 { matrix3, translation } = &mut transform;
        (matrix3.x_axis.y, matrix3.y_axis.y, translation.y) = (0.0, 0.0, 0.0);
        matrix3.z_axis = DVec3::NEG_Y * PRISM_REACH;
    }
    transform
}

/// M = R·S, by Newton's iteration R ← (R + R⁻ᵀ)/2. A mirror stays in S.
fn polar(matrix: DMat3) -> Option<(DQuat, DMat3)> {
    let mut rotation = matrix / matrix.determinant().cbrt();
    for _ in 0..40 {
        if !rotation.determinant().is_normal() {
            return None;
        }
        let next = (rotation + rotation.inverse().transpose()) / 2.0;
        if next.abs_diff_eq(rotation, 1e-12) {
            return Some((DQuat::from_mat3(&next).normalize(), next.transpose() * matrix));
        }
        rotation = next;
    }
    None
}

/// For each vertex of `now`, the nearest point of the mesh of `before`, in the body's frame.
fn match_vertices(grid: &Grid, before: &Body, now: &Body, placed: DAffine3) -> Option<Vec<Vec3>> {
    if !placed.matrix3.determinant().is_normal() {
        return None;
    }
    let old = Body { transform: now.transform, ..before.clone() };
    let surface = Surface::pose(&[Track::new(grid, None, &old)], 1.0..1.0, 1.0);
    let (bvh, to_body) = (Bvh::new(&surface, grid.dims), placed.inverse());
    let source = |&vertex: &Vec3| {
        let point = placed.transform_point3(vertex.as_dvec3()).as_vec3();
        bvh.nearest(Vec3A::from(point), MATCH_RANGE)
            .map_or(vertex, |found| to_body.transform_point3(found.as_dvec3()).as_vec3())
    };
    Some(now.mesh.vertices().par_iter().map(source).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Mesh, shapes};

    const GRID: Grid =
        Grid { dims: [32; 3], origin: Vec3::splat(-0.5), voxel_size: 1.0, planar: false };

    fn body(mesh: Mesh, transform: Affine3A) -> Body {
        Body { name: "a".into(), mesh: Arc::new(mesh), transform }
    }

    #[test]
    fn a_turning_blade_keeps_its_length_under_a_mirror_and_uneven_scale() {
        let stretch = Affine3A::from_scale(Vec3::new(-3.0, 0.5, 1.0));
        let [a, b] = [0.0, 2.0].map(|angle| {
            body(shapes::cuboid(Vec3::ONE), Affine3A::from_rotation_z(angle) * stretch)
        });
        let track = Track::new(&GRID, Some(&Track::new(&GRID, None, &a)), &b);
        let tip = track.transform(0.5).transform_point3(DVec3::X);
        assert!(tip.abs_diff_eq(-3.0 * DVec3::new(1f64.cos(), 1f64.sin(), 0.0), 1e-5), "{tip}");
        assert!((track.rate(0.5).transform_point3(DVec3::X).length() - 6.0).abs() < 1e-4);
        assert!((track.turn() - 2.0).abs() < 1e-5);
    }

    #[test]
    fn a_flattened_body_still_moves() {
        let flat = Affine3A::from_scale(Vec3::new(1.0, 1.0, 0.0));
        let [a, b] = [0.0, 4.0].map(|x| {
            body(shapes::cuboid(Vec3::ONE), Affine3A::from_translation(Vec3::X * x) * flat)
        });
        let at = Track::new(&GRID, Some(&Track::new(&GRID, None, &a)), &b)
            .transform(0.25)
            .transform_point3(DVec3::ONE);
        assert!(at.abs_diff_eq(DVec3::new(2.0, 1.0, 0.0), 1e-9));
    }

    #[test]
    fn new_topology_grows_from_the_old_surface() {
        let centre = Affine3A::from_translation(Vec3::splat(16.0));
        let (a, b) =
            (body(shapes::sphere(8.0), centre), body(shapes::cuboid(Vec3::splat(12.0)), centre));
        let track = Track::new(&GRID, Some(&Track::new(&GRID, None, &a)), &b);
        assert!(track.jumps);
        for (from, to) in track.deforms_from.unwrap().iter().zip(b.mesh.vertices()) {
            assert!(from.distance(to.normalize() * 8.0) < 0.2, "{from} {to}");
        }
    }
}
