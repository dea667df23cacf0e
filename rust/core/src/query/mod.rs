//! One substep on its own, for a field that is given at voxel centres.

mod centres;
mod diffuse;
mod project;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::{Vec3, Vec3A};

pub use self::diffuse::diffuse;
pub use self::project::project;
use crate::error::{Error, finite, require};
use crate::field::Layout;
use crate::geometry::{Boundary, Crossings, Surface, Track};
use crate::scene::check_bodies;
use crate::{Body, Device, Grid, Method};

/// Where and how a field is projected or diffused. The grid's sides are open.
#[derive(Debug, Clone, Copy)]
pub struct Query<'a> {
    /// The voxels that the field is given on, indexed x, y, z.
    pub grid: Grid,
    /// What is in the way.
    pub obstacles: &'a [Obstacle],
    /// Where the result is wanted, if not at the voxel centres. The cached method gives a point
    /// outside the grid the value at the nearest place within it.
    pub points: Option<&'a [Vec3]>,
    /// The solver.
    pub method: Method,
    /// Where it runs, if not on the CPU.
    pub device: Option<&'a Device>,
    /// Seeds the walks.
    pub seed: u64,
    /// Stops the work when set.
    pub cancel: &'a AtomicBool,
}

/// A body at one moment.
#[derive(Debug, Clone, PartialEq)]
pub struct Obstacle {
    /// Its mesh and place.
    pub body: Body,
    /// One for each vertex, one for all, or none at rest.
    pub velocities: Vec<Vec3>,
    /// Whether the air is inside it, and everything outside is solid.
    pub is_room: bool,
}

/// One value for each voxel or point.
#[derive(Debug, Clone, PartialEq)]
pub struct Estimates<T> {
    /// The values. Inside a solid they are the solid's own.
    pub values: Vec<T>,
    /// Their standard errors, which are 0 for the cached method.
    pub standard_errors: Vec<T>,
}

impl From<Body> for Obstacle {
    fn from(body: Body) -> Self {
        Self { body, velocities: Vec::new(), is_room: false }
    }
}

impl<T: Clone + Default> Estimates<T> {
    fn exact(values: Vec<T>) -> Self {
        Self { standard_errors: vec![T::default(); values.len()], values }
    }
}

impl Query<'_> {
    /// Checks itself and the length of the field called `name`, and finds what is solid.
    fn boundary(&self, name: &str, length: usize) -> Result<Arc<Boundary>, Error> {
        self.grid.check()?;
        let voxels = self.grid.voxels();
        require(length == voxels, || {
            format!("{name} has {length} values: give one for each of the {voxels} voxels")
        })?;
        finite("one of the points", self.points.unwrap_or_default().iter().all(|p| p.is_finite()))?;
        check_bodies("obstacle", &self.grid, self.obstacles.iter().map(|obstacle| &obstacle.body))?;
        for Obstacle { body: Body { name, mesh, .. }, velocities, .. } in self.obstacles {
            finite(&format!("a velocity of \"{name}\""), velocities.iter().all(|v| v.is_finite()))?;
            let (count, points) = (velocities.len(), mesh.point_count());
            require([0, 1, points, mesh.vertices().len()].contains(&count), || {
                format!(
                    "\"{name}\" has {count} velocities: give one, or one for each of its {points} vertices"
                )
            })?;
        }
        Ok(Arc::new(boundary_of(&self.grid, self.obstacles, [false; 6])))
    }

    /// The points in lattice coordinates.
    fn lattice_points(&self) -> Option<Vec<Vec3A>> {
        let to_lattice = self.grid.lattice_from_domain();
        let place = |point: &Vec3| to_lattice.transform_point3(point.as_dvec3()).as_vec3().into();
        Some(self.points?.iter().map(place).collect())
    }
}

/// What `obstacles` make of the grid, with no emitter or smoke to tell rooms from solids.
pub fn boundary_of(grid: &Grid, obstacles: &[Obstacle], closed_sides: [bool; 6]) -> Boundary {
    let layout = Layout::new(grid.dims);
    let cross = |obstacles: Vec<&Obstacle>| {
        let tracks = Track::between(grid, [].iter(), obstacles.iter().map(|o| &o.body));
        let mut surface = Surface::pose(&tracks, 1.0..1.0, 1.0);
        let velocities = obstacles.iter().flat_map(|Obstacle { body, velocities, .. }| {
            let repeated = velocities.iter().cycle().chain(std::iter::repeat(&Vec3::ZERO));
            repeated.take(body.mesh.vertices().len()).map(|velocity| velocity / grid.voxel_size)
        });
        surface.velocities = velocities.collect();
        Crossings::new(surface, layout)
    };
    let all = cross(obstacles.iter().collect());
    let mut solid = Boundary::enclosed_regions(&all);
    let (rooms, others): (Vec<_>, Vec<_>) = obstacles.iter().partition(|obstacle| obstacle.is_room);
    if !rooms.is_empty() {
        let [rooms, others] = [rooms, others].map(cross);
        for run in &all.regions.runs {
            let is_in = |some: &Crossings| {
                some.enclosure[some.regions.at(layout.cell(run.cells.start))] > 0.5
            };
            solid[run.region] = !is_in(&rooms) || is_in(&others);
        }
    }
    Boundary::new(Arc::new(all), solid, grid.walls(closed_sides))
}
