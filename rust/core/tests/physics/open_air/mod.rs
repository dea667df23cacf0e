//! Sparse and unbounded domains, against dense boxes and against known answers.

mod far_field;
mod following;
mod overlaps;
mod repeatability;
mod stability;
mod walls;

use glam::{DVec3, Vec3};
use smokewalk_core::*;

use crate::stage::*;

const FLOOR: [bool; 6] = [false, false, false, false, true, false];

/// A box of half-side `half` round the origin, with voxels of `voxel_size`.
fn in_box(extent: Extent, half: Vec3, voxel_size: f32) -> Config {
    let resolution = (2.0 * half.max_element() / voxel_size).round() as usize;
    Config { extent, grid: Grid::fit(-half, half, resolution).unwrap(), ..config(1, false) }
}

/// Open air whose box is only four voxels wide.
fn unbounded(voxel_size: f32) -> Config {
    in_box(Extent::Unbounded, Vec3::splat(2.0 * voxel_size), voxel_size)
}

fn run(config: Config, frames: usize, scene: impl Fn(usize) -> Frame) -> Simulation {
    let mut air = Simulation::new(config).unwrap();
    (0..frames).for_each(|number| drop(advance(&mut air, &scene(number))));
    air
}

/// The centre of each voxel that has any of `scalar`, wherever it is, and its amount there.
fn amounts(air: &Simulation, scalar: Scalar) -> Vec<(DVec3, f64)> {
    let (grid, size) = (air.grid(), f64::from(air.grid().voxel_size));
    let volume = size.powi(if grid.planar { 2 } else { 3 });
    let blocks = air.patches().into_iter().flat_map(|patch| patch.owned());
    let voxels = blocks.flat_map(|block| block.cells().zip(air.read_scalar(scalar, block)));
    let placed = |(voxel, value): (glam::IVec3, f32)| {
        (grid.origin.as_dvec3() + (voxel.as_dvec3() + 0.5) * size, f64::from(value) * volume)
    };
    voxels.filter(|(_, value)| *value != 0.0).map(placed).collect()
}

fn total(air: &Simulation, scalar: Scalar) -> f64 {
    amounts(air, scalar).iter().map(|voxel| voxel.1).sum()
}

/// The share of all the smoke that is `there`.
fn share_of_all(air: &Simulation, there: impl Fn(Vec3) -> bool) -> f64 {
    let voxels = amounts(air, Scalar::Density).into_iter();
    voxels.filter(|voxel| there(voxel.0.as_vec3())).map(|voxel| voxel.1).sum::<f64>()
        / total(air, Scalar::Density)
}

/// The centroid of the smoke that is `there`.
fn centre_of(air: &Simulation, there: impl Fn(Vec3) -> bool) -> DVec3 {
    let voxels = amounts(air, Scalar::Density).into_iter().filter(|voxel| there(voxel.0.as_vec3()));
    let (moment, mass) =
        voxels.fold((DVec3::ZERO, 0.0), |sums, (at, own)| (sums.0 + at * own, sums.1 + own));
    moment / mass
}

fn centre(air: &Simulation) -> DVec3 {
    centre_of(air, |_| true)
}

fn ball(name: &str, radius: f32, place: Vec3) -> Emitter {
    let body = body(name, shapes::sphere(radius), at(place.x, place.y, place.z));
    Emitter { body, ..inflow(shapes::sphere(radius), at(0.0, 0.0, 0.0)) }
}

fn cold_puff(name: &str, radius: f32, place: Vec3) -> Emitter {
    cold(Emitter { mode: EmitterMode::Once, ..ball(name, radius, place) })
}
