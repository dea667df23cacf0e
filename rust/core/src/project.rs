//! The projection of a field that is given at voxel centres.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::{IVec3, Vec3, Vec3A};
use rayon::prelude::*;

use crate::error::{Error, require};
use crate::field::{Field, Layout};
use crate::geometry::{Barrier, Boundary, Crossings, Links, Surface, Track};
use crate::projection::{Effort, Projector};
use crate::scene::check_bodies;
use crate::velocity::Velocity;
use crate::{Body, Grid};

const TOLERANCE: f32 = 1e-4;
const MAX_SWEEPS: u32 = 100;

/// The divergence-free part of `velocity` that does not cross the `obstacles`, which are at rest.
///
/// `velocity` is at the voxel centres, indexed x, y, z, and the sides are open. The result is at
/// the same centres, or at `points`. It is 0 inside a solid. A point outside the grid gets the
/// value at the nearest place within it.
pub fn project(
    grid: Grid,
    velocity: &[Vec3],
    obstacles: &[Body],
    points: Option<&[Vec3]>,
    seed: u64,
) -> Result<Vec<Vec3>, Error> {
    grid.check()?;
    check_bodies("obstacle", obstacles.iter())?;
    require(velocity.len() == grid.voxels(), || {
        format!(
            "velocity has {} vectors: give one for each of the {} voxels",
            velocity.len(),
            grid.voxels()
        )
    })?;
    for (name, vectors) in [("velocity", velocity), ("points", points.unwrap_or_default())] {
        require(vectors.iter().all(|vector| vector.is_finite()), || {
            format!("{name} has a value that is not finite: use finite numbers")
        })?;
    }
    let boundary = Arc::new(boundary_at_rest(&grid, obstacles, [false; 6]));
    let centres = Centres { values: velocity, links: &boundary.links };
    let before = centres.to_faces();
    let mut after = before.clone();
    let effort = Effort { tolerance: TOLERANCE, max_sweeps: MAX_SWEEPS, walks: Some(seed) };
    let mut scratch = Field::new(boundary.layout());
    Projector::new(boundary.clone(), effort, None).project(
        &mut after,
        None,
        &mut scratch,
        &AtomicBool::new(false),
    )?;
    let values = centres.corrected(&before, &after);
    let Some(points) = points else { return Ok(values) };
    let (result, to_lattice) =
        (Centres { values: &values, links: &boundary.links }, grid.lattice_from_domain());

    Ok(points
        .par_iter()
        .map(|point| {
            result.at(
                &boundary.crossings,
                to_lattice.transform_point3(point.as_dvec3()).as_vec3().into(),
            )
        })
        .collect())
}

/// What `obstacles` make of the grid, with no emitter or smoke to tell rooms from solids.
pub(crate) fn boundary_at_rest(
    grid: &Grid,
    obstacles: &[Body],
    closed_sides: [bool; 6],
) -> Boundary {
    let tracks = Track::between(grid, [].iter(), obstacles.iter());
    let crossings = Crossings::new(Surface::pose(&tracks, 1.0..1.0, 1.0), Layout::new(grid.dims));
    let solid = Boundary::enclosed_regions(&crossings);
    Boundary::new(Arc::new(crossings), solid, closed_sides)
}

/// Values at the voxel centres. Those in solids are never read.
struct Centres<'a> {
    values: &'a [Vec3],
    links: &'a Links,
}

impl Centres<'_> {
    fn value(&self, cell: usize) -> Vec3 {
        let (IVec3 { x, y, z }, [_, ny, nz]) =
            (self.links.layout.cell(cell), self.links.layout.dims);
        self.values[(x as usize * ny + y as usize) * nz + z as usize]
    }

    fn is_air(&self, cell: usize) -> bool {
        self.links.layout.contains(self.links.layout.cell(cell))
            && !self.links.fills(Barrier::Wall, cell)
    }

    /// The air cell across `side` of an air cell, if no wall is between them.
    fn next(&self, cell: usize, side: usize) -> Option<usize> {
        let other = self.links.layout.neighbour(cell, side);
        (!self.links.blocks(Barrier::Wall, cell, side) && self.is_air(other)).then_some(other)
    }

    /// The value `distance` beyond an air cell's centre towards `side`, from that cell and the one
    /// behind.
    fn extrapolate(&self, cell: usize, side: usize, distance: f32) -> Vec3 {
        let own = self.value(cell);
        own + (own - self.next(cell, side ^ 1).map_or(own, |behind| self.value(behind))) * distance
    }

    /// A sliver's value, from the air cells that it opens onto.
    fn in_sliver(&self, cell: usize) -> Option<Vec3> {
        let layout = &self.links.layout;
        let open = (0..6).filter(|&side| {
            !self.links.blocks(Barrier::Shut, cell, side)
                && self.is_air(layout.neighbour(cell, side))
        });
        mean(open.map(|side| self.extrapolate(layout.neighbour(cell, side), side ^ 1, 1.0)))
    }

    /// On the face at the low side of `high`: fourth order in the open, and from the air alone at
    /// walls.
    fn on_face(&self, high: usize, axis: usize) -> Vec3 {
        let (low, [down, up]) = (high - self.links.layout.strides[axis], [2 * axis, 2 * axis + 1]);
        match (self.is_air(low), self.is_air(high)) {
            _ if self.links.blocks(Barrier::Shut, high, down) => Vec3::ZERO,
            (true, true) => {
                let outer = self.next(low, down).zip(self.next(high, up));
                midpoint(
                    [low, high].map(|cell| self.value(cell)),
                    outer.map(|(a, b)| [self.value(a), self.value(b)]),
                )
            }
            (true, false) => self.extrapolate(low, up, 0.5),
            (false, true) => self.extrapolate(high, down, 0.5),
            (false, false) => {
                let slivers =
                    [low, high].into_iter().filter(|&cell| self.links.fills(Barrier::Wall, cell));
                mean(slivers.filter_map(|cell| self.in_sliver(cell))).unwrap_or_default()
            }
        }
    }

    fn to_faces(&self) -> Velocity {
        let layout = self.links.layout;
        let mut faces = Velocity::new(layout);
        for (axis, component) in faces.0.iter_mut().enumerate() {
            let [nx, ny, nz] = layout.face_counts(axis);
            component.slabs(nx).enumerate().for_each(|(x, slab)| {
                for (y, z) in (0..ny).flat_map(|y| (0..nz).map(move |z| (y, z))) {
                    slab[layout.row_in_slab(y) + z] =
                        self.on_face(layout.row(x, y) + z, axis)[axis];
                }
            });
        }
        faces
    }

    /// Adds what the projection changed, and not its result, so that what it left alone is not
    /// blurred. Beside a shut face the change is not smooth, and the result serves better.
    fn corrected(&self, before: &Velocity, after: &Velocity) -> Vec<Vec3> {
        let (layout, [_, ny, nz]) = (&self.links.layout, self.links.layout.dims);
        let correct = |(voxel, value): (usize, &Vec3)| {
            let cell = layout.row(voxel / (ny * nz), voxel / nz % ny) + voxel % nz;
            Vec3::from([0, 1, 2].map(|axis| {
                let (sides, is_open) = ([2 * axis, 2 * axis + 1], |cell, side| {
                    !self.links.blocks(Barrier::Shut, cell, side)
                });
                let change = |cell, side| {
                    after.0[axis].data[layout.face(cell, side)]
                        - before.0[axis].data[layout.face(cell, side)]
                };
                let outer = |side| {
                    self.next(cell, side)
                        .filter(|&next| is_open(next, side))
                        .map(|next| change(next, side))
                };
                if self.links.fills(Barrier::Wall, cell) {
                    0.0
                } else if sides.iter().all(|&side| is_open(cell, side)) {
                    value[axis]
                        + midpoint(
                            sides.map(|side| change(cell, side)),
                            outer(sides[0]).zip(outer(sides[1])).map(Into::into),
                        )
                } else {
                    after.at_centre(cell)[axis]
                }
            }))
        };
        self.values.par_iter().enumerate().map(correct).collect()
    }

    /// Interpolates among the cells on the point's own side of every wall.
    fn at(&self, crossings: &Crossings, point: Vec3A) -> Vec3 {
        let layout = &self.links.layout;
        let point = point.clamp(Vec3A::ZERO, (layout.size() - 1).as_vec3a());
        let home = crossings.home(point).filter(|&cell| self.is_air(layout.index(cell)));
        let corners = home.and_then(|cell| {
            self.links.corners(Barrier::Wall, self.links.walk(Barrier::Wall, cell, point), None)
        });
        corners
            .into_iter()
            .flat_map(|corners| corners.iter(layout))
            .map(|(cell, weight)| self.value(cell) * weight)
            .sum()
    }
}

/// Halfway between the `inner` values: (9(b + c) − (a + d))/16 with the `outer` ones, else their
/// mean.
fn midpoint<T>(inner: [T; 2], outer: Option<[T; 2]>) -> T
where
    T: Copy + std::ops::Add<Output = T> + std::ops::Mul<f32, Output = T>,
{
    let sum = inner[0] + inner[1];
    outer.map_or(sum * 0.5, |[a, d]| sum * (9.0 / 16.0) + (a + d) * (-1.0 / 16.0))
}

fn mean(values: impl Iterator<Item = Vec3>) -> Option<Vec3> {
    let (sum, count) =
        values.fold((Vec3::ZERO, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}
