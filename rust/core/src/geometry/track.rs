//! Where a body is between two frames.

use std::iter;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use glam::{Affine3A, DAffine3, DQuat, DVec3, Vec3, Vec3A};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::drift::drifts_by_part;
use super::interpolation::{Interpolation, difference};
use super::topology::Topology;
use super::{Bvh, Surface};
use crate::checkpoint::Archive;
use crate::{Block, Body, Error, Grid, Mesh, Motion, MotionsByName, State};

/// When a mesh's topology changes, a vertex goes back with its part, and from there to the nearest
/// point of the old surface, if that is within this many voxels.
const MATCH_RANGE: f32 = 6.0;
/// How far an outline's prism reaches on each side of a planar grid, in voxels.
const PRISM_REACH: f64 = 16.0;
/// The angle that a body may turn through between two samples of its bounding box.
const BOUNDS_TURN: f32 = 0.2;

/// One body's motion over one frame, as the phase goes from 0 to 1.
#[derive(Clone)]
pub struct Track {
    /// The body at phase 1.
    pub body: Body,
    pub(crate) topology: Arc<Topology>,
    /// Whether the body is new, or has new triangles, so that it jumps at phase 0.
    pub jumps: bool,
    /// Its transform at phase 0.
    start: Affine3A,
    /// The stretches between its waypoints, which take equal times. A straight way has one.
    segments: Vec<Segment>,
    /// The corners of the box round all its vertices in its own frame.
    extent: OnceLock<[Vec3; 2]>,
}

#[derive(Clone)]
struct Segment {
    /// From the body's frame to the domain's, at its start and its end.
    poses: [Affine3A; 2],
    /// From the body's frame to the lattice.
    transform: Interpolation,
    /// Where the vertices are at its start, if not where they are at the frame's end.
    vertices: Option<Arc<[Vec3]>>,
}

/// A track at one phase.
pub(super) struct Moment<'a> {
    transform: DAffine3,
    rate: DAffine3,
    /// At the two ends of the segment that it is in, and the share of that which is left.
    vertices: [&'a [Vec3]; 2],
    left: f64,
    segments: f64,
}

impl Moment<'_> {
    /// The position of a vertex of a body that does not deform.
    #[inline]
    pub fn position(&self, index: usize) -> DVec3 {
        self.transform.transform_point3(self.vertices[1][index].as_dvec3())
    }

    /// The position of a vertex, and its velocity in voxels a frame.
    #[inline]
    pub fn vertex(&self, index: usize) -> (DVec3, DVec3) {
        let [start, end] = self.vertices.map(|vertices| vertices[index].as_dvec3());
        let (change, local) = (end - start, end - (end - start) * self.left);
        let velocity = self.rate.transform_point3(local) + self.transform.transform_vector3(change);
        (self.transform.transform_point3(local), velocity * self.segments)
    }
}

impl Track {
    /// The tracks of the bodies in `now`, each from the end of the track of its name in `before`.
    pub fn between<'a, 'b>(
        grid: &Grid,
        before: impl Iterator<Item = &'a Self>,
        now: impl Iterator<Item = &'b Body>,
        motions: &MotionsByName,
    ) -> Vec<Self> {
        let before: FxHashMap<_, _> = before.map(|track| (&track.body.name, track)).collect();
        let track = |body: &Body| {
            Self::new(grid, before.get(&body.name).copied(), body, motions.get(&body.name))
        };
        now.map(track).collect()
    }

    fn new(grid: &Grid, before: Option<&Self>, now: &Body, motion: Option<&Motion>) -> Self {
        let (before, start, waypoints) = match (before, motion) {
            (None, _) => (None, now.transform, &[][..]),
            (Some(_), Some(&Motion::Cut(start))) => (None, start, &[][..]),
            (Some(track), Some(Motion::Through(path))) => (before, track.body.transform, &path[..]),
            (Some(track), None) => (before, track.body.transform, &[][..]),
        };
        let first = (start, before.map_or(&now.mesh, |before| &before.body.mesh));
        let path = waypoints.iter().map(|at| (at.transform, at.mesh.as_ref().unwrap_or(&now.mesh)));
        let poses: Vec<_> =
            iter::once(first).chain(path).chain([(now.transform, &now.mesh)]).collect();
        let segment = |pair: &[(Affine3A, &Arc<Mesh>)]| {
            let poses = [pair[0].0, pair[1].0];
            Segment {
                poses,
                transform: interpolation(grid, poses),
                vertices: earlier_vertices(grid, pair[0].1, now).map(Into::into),
            }
        };
        let kept = before.filter(|before| share_topology(&before.body.mesh, &now.mesh));
        Self {
            body: now.clone(),
            jumps: kept.is_none(),
            topology: kept.map_or_else(
                || Arc::new(Topology::new(now.mesh.clone())),
                |before| before.topology.clone(),
            ),
            start,
            segments: poses.windows(2).map(segment).collect(),
            extent: OnceLock::new(),
        }
    }

    /// The same motion on another grid.
    pub(crate) fn on(&self, grid: &Grid) -> Self {
        let mut track = self.clone();
        track.segments.iter_mut().for_each(|own| own.transform = interpolation(grid, own.poses));
        track
    }

    /// The body at rest where it ends the frame, on `grid`.
    pub(crate) fn stopped(&self, grid: &Grid) -> Self {
        Self { topology: self.topology.clone(), ..Self::new(grid, None, &self.body, None) }
    }

    /// The cells that the body may touch during `phases`.
    pub(crate) fn cells(&self, phases: Range<f64>) -> Block {
        let [low, high] = *self.extent.get_or_init(|| {
            let earlier = self.segments.iter().filter_map(|segment| segment.vertices.as_deref());
            let all = earlier.chain([self.body.mesh.vertices()]).flatten();
            all.fold([Vec3::INFINITY, Vec3::NEG_INFINITY], |[low, high], &own| {
                [low.min(own), high.max(own)]
            })
        });
        let (centre, half) = (low.midpoint(high).as_dvec3(), (high - low).as_dvec3() / 2.0);
        let stretches = if self.moves() {
            (self.segments.len() as f32 + self.turn() / BOUNDS_TURN) as u32
        } else {
            1
        };
        let cells = |stretch: u32| {
            let share = f64::from(stretch) / f64::from(stretches);
            let transform = self.transform(phases.start + (phases.end - phases.start) * share);
            let (centre, half) =
                (transform.transform_point3(centre), transform.matrix3.abs() * half);
            Block::round(centre - half, centre + half)
        };
        (1..=stretches).map(cells).fold(cells(0), Block::joined)
    }

    /// The mean velocity of the body's origin over `phases`, in voxels a frame.
    pub(crate) fn drift(&self, phases: &Range<f64>) -> Vec3 {
        self.mean_rate(phases).translation.as_vec3()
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
            let mut before = Self::new(grid, None, &Body { transform, ..body.clone() }, None);
            before.topology = Arc::new(Topology::known(body.mesh.clone(), closed != 0));
            Ok(Self::new(grid, Some(&before), &body, None))
        };
        (0..count).map(restore).collect()
    }

    /// Whether the body moves or deforms in this frame.
    pub fn moves(&self) -> bool {
        self.segments.iter().any(|segment| segment.vertices.is_some() || segment.transform.moves())
    }

    /// How many straight stretches its way has.
    pub fn segments(&self) -> usize {
        self.segments.len()
    }

    /// The angle that the body turns through.
    pub fn turn(&self) -> f32 {
        self.segments.iter().map(|segment| segment.transform.turn()).sum()
    }

    /// From the body's frame to the lattice.
    pub fn transform(&self, phase: f64) -> DAffine3 {
        let (index, share) = self.locate(phase);
        self.segments[index].transform.at(share)
    }

    /// The rotation, with no scale. A flattened body has none.
    pub fn rotation(&self, phase: f64) -> DQuat {
        let (index, share) = self.locate(phase);
        self.segments[index].transform.rotation(share)
    }

    /// The mean derivative of [`Self::transform`] over `phases`, which must not be empty.
    pub fn mean_rate(&self, phases: &Range<f64>) -> DAffine3 {
        let [start, end] = [phases.start, phases.end].map(|phase| self.transform(phase));
        difference(start, end, phases.end - phases.start)
    }

    pub(super) fn at(&self, phase: f64) -> Moment<'_> {
        let (index, share) = self.locate(phase);
        let vertices = |index: usize| {
            let earlier = self.segments.get(index).and_then(|segment| segment.vertices.as_deref());
            earlier.unwrap_or(self.body.mesh.vertices())
        };
        Moment {
            transform: self.segments[index].transform.at(share),
            rate: self.segments[index].transform.rate(share),
            vertices: [vertices(index), vertices(index + 1)],
            left: 1.0 - share,
            segments: self.segments.len() as f64,
        }
    }

    /// The segment that leads up to `phase`, and the share of it that is behind.
    fn locate(&self, phase: f64) -> (usize, f64) {
        let count = self.segments.len() as f64;
        let index = ((phase * count - 1e-9).ceil() - 1.0).clamp(0.0, count - 1.0);
        (index as usize, phase * count - index)
    }
}

fn interpolation(grid: &Grid, [from, to]: [Affine3A; 2]) -> Interpolation {
    Interpolation::new(lattice_from_body(grid, from), lattice_from_body(grid, to))
}

fn lattice_from_body(grid: &Grid, transform: Affine3A) -> DAffine3 {
    let mut transform = grid.lattice_from_domain() * transform.as_daffine3();
    if grid.planar {
        // However an outline is scaled, its prism stands square to the plane and far out of it.
        let DAffine3 { matrix3, translation } = &mut transform;
        (matrix3.x_axis.y, matrix3.y_axis.y, translation.y) = (0.0, 0.0, 0.0);
        matrix3.z_axis = DVec3::NEG_Y * PRISM_REACH;
    }
    transform
}

fn share_topology(a: &Arc<Mesh>, b: &Arc<Mesh>) -> bool {
    Arc::ptr_eq(a, b)
        || (a.vertices().len() == b.vertices().len() && a.triangles() == b.triangles())
}

/// Where the vertices of `now` were when its mesh was `earlier`, unless they have not moved.
fn earlier_vertices(grid: &Grid, earlier: &Arc<Mesh>, now: &Body) -> Option<Vec<Vec3>> {
    if !share_topology(earlier, &now.mesh) {
        return Some(match_vertices(grid, earlier, now));
    }
    let is_same = Arc::ptr_eq(earlier, &now.mesh) || earlier.vertices() == now.mesh.vertices();
    (!is_same).then(|| earlier.vertices().to_vec())
}

/// For each vertex of `now`, the point of `earlier` that it comes from, in the body's frame.
fn match_vertices(grid: &Grid, earlier: &Arc<Mesh>, now: &Body) -> Vec<Vec3> {
    let mut sources = drifts_by_part(earlier, &now.mesh);
    let vertices = sources.iter_mut().zip(now.mesh.vertices());
    vertices.for_each(|(source, vertex)| *source = *vertex - *source);
    let placed = lattice_from_body(grid, now.transform);
    if !placed.matrix3.determinant().is_normal() {
        return sources;
    }
    let old = Body { mesh: earlier.clone(), ..now.clone() };
    let surface = Surface::pose(&[Track::new(grid, None, &old, None)], 1.0..1.0, 1.0);
    let (bvh, to_body) = (Bvh::new(&surface, grid.dims), placed.inverse());
    sources.par_iter_mut().for_each(|source| {
        let point = placed.transform_point3(source.as_dvec3()).as_vec3();
        if let Some(found) = bvh.nearest(Vec3A::from(point), MATCH_RANGE) {
            *source = to_body.transform_point3(found.as_dvec3()).as_vec3();
        }
    });
    sources
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shapes;

    const GRID: Grid = Grid {
        dims: [32; 3],
        origin: Vec3::splat(-0.5),
        first: glam::IVec3::ZERO,
        voxel_size: 1.0,
        planar: false,
    };

    fn body(mesh: Mesh, transform: Affine3A) -> Body {
        Body { name: "a".into(), mesh: Arc::new(mesh), transform }
    }

    fn track(before: &Body, now: &Body) -> Track {
        Track::new(&GRID, Some(&Track::new(&GRID, None, before, None)), now, None)
    }

    #[test]
    fn a_turning_blade_keeps_its_length_under_a_mirror_and_uneven_scale() {
        let stretch = Affine3A::from_scale(Vec3::new(-3.0, 0.5, 1.0));
        let [a, b] = [0.0, 2.0].map(|angle| {
            body(shapes::cuboid(Vec3::ONE), Affine3A::from_rotation_z(angle) * stretch)
        });
        let track = track(&a, &b);
        let tip = track.transform(0.5).transform_point3(DVec3::X);
        assert!(tip.abs_diff_eq(-3.0 * DVec3::new(1f64.cos(), 1f64.sin(), 0.0), 1e-5), "{tip}");
        assert!((track.at(0.5).rate.transform_point3(DVec3::X).length() - 6.0).abs() < 1e-4);
        assert!((track.turn() - 2.0).abs() < 1e-5);
    }

    #[test]
    fn a_flattened_body_still_moves() {
        let flat = Affine3A::from_scale(Vec3::new(1.0, 1.0, 0.0));
        let [a, b] = [0.0, 4.0].map(|x| {
            body(shapes::cuboid(Vec3::ONE), Affine3A::from_translation(Vec3::X * x) * flat)
        });
        let at = track(&a, &b).transform(0.25).transform_point3(DVec3::ONE);
        assert!(at.abs_diff_eq(DVec3::new(2.0, 1.0, 0.0), 1e-9));
    }

    #[test]
    fn new_topology_grows_from_the_old_surface() {
        let centre = Affine3A::from_translation(Vec3::splat(16.0));
        let (a, b) =
            (body(shapes::sphere(8.0), centre), body(shapes::cuboid(Vec3::splat(12.0)), centre));
        let track = track(&a, &b);
        assert!(track.jumps);
        for (from, to) in track.at(0.0).vertices[0].iter().zip(b.mesh.vertices()) {
            assert!(from.distance(to.normalize() * 8.0) < 0.2, "{from} {to}");
        }
    }
}
