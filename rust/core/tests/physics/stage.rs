//! Small scenes in a 2 m cube round the origin, and ways to measure them.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::{Affine3A, EulerRot, Quat, Vec2, Vec3};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use smokewalk_core::*;

pub fn grid(resolution: usize) -> Grid {
    Grid::fit(Vec3::NEG_ONE, Vec3::ONE, resolution).unwrap()
}

/// The product's default settings for new work.
pub fn config(resolution: usize, closed: bool) -> Config {
    Config {
        extent: extent(),
        grid: grid(resolution),
        closed_sides: [closed; 6],
        max_substeps: 8,
        cfl: 4.0,
        advection: advection(),
        method: Method::Cached,
        device: crate::device().cloned(),
        absorbing_walls: false,
        tolerance: 1e-3,
        max_sweeps: 40,
        seed: 0,
    }
}

/// Dense, unless `SMOKEWALK_EXTENT=sparse` asks for every test in a sparse box.
fn extent() -> Extent {
    if std::env::var("SMOKEWALK_EXTENT").is_ok_and(|own| own == "sparse") {
        Extent::Sparse
    } else {
        Extent::Dense
    }
}

/// The default, unless `SMOKEWALK_ADVECTION=flow_map` asks for every test on flow maps.
fn advection() -> Advection {
    if std::env::var("SMOKEWALK_ADVECTION").is_ok_and(|own| own == "flow_map") {
        Advection::FlowMap
    } else {
        Advection::SecondOrder
    }
}

/// Every advection that the device under test has.
pub fn advections() -> impl Iterator<Item = Advection> {
    let schemes = [Scheme::SemiLagrangian, Scheme::MacCormack, Scheme::Bfecc];
    let reflections = [Scheme::SemiLagrangian, Scheme::Bfecc].map(Advection::Reflection);
    let particles = [0.0, 0.95].map(|blend| Advection::Particles { blend });
    let on_grid = schemes
        .map(Advection::Traced)
        .into_iter()
        .chain(reflections)
        .chain([Advection::SecondOrder, Advection::FlowMap]);
    on_grid.chain(particles.into_iter().filter(|_| crate::device().is_none()))
}

/// A square of side 2 in the plane.
pub fn plane(resolution: usize) -> Grid {
    Grid::fit_plane(Vec2::NEG_ONE, Vec2::ONE, resolution).unwrap()
}

/// Places an outline in the plane.
pub fn on_plane(x: f32, y: f32) -> Affine3A {
    plane(1).embedding() * at(x, y, 0.0)
}

pub fn simulation(resolution: usize, closed: bool) -> Simulation {
    Simulation::new(config(resolution, closed)).unwrap()
}

pub fn at(x: f32, y: f32, z: f32) -> Affine3A {
    Affine3A::from_translation(Vec3::new(x, y, z))
}

pub fn body(name: &str, mesh: impl Into<Arc<Mesh>>, transform: Affine3A) -> Body {
    Body { name: name.into(), mesh: mesh.into(), transform }
}

/// Several placed meshes as one.
pub fn joined(parts: &[(&Mesh, Affine3A)]) -> Mesh {
    let (mut vertices, mut triangles) = (Vec::new(), Vec::new());
    for (mesh, transform) in parts {
        triangles.extend(mesh.triangles().iter().map(|t| t.map(|v| v + vertices.len() as u32)));
        vertices.extend(mesh.vertices().iter().map(|&v| transform.transform_point3(v)));
    }
    Mesh::new(vertices, triangles).unwrap()
}

pub fn inflow(mesh: impl Into<Arc<Mesh>>, transform: Affine3A) -> Emitter {
    Emitter {
        body: body("Source", mesh, transform),
        mode: EmitterMode::Inflow,
        density: 1.0,
        temperature: 1.0,
        velocity: Vec3::ZERO,
        rate: 4.0,
        thickness: 0.05,
        swirl: 1.0,
        inherit_velocity: 0.0,
        heating: 20.0,
        density_limit: 0.0,
        vorticity: Vec3::ZERO,
        color: Vec3::ONE,
        amounts: fuel_of(0.0),
        normal_velocity: 0.0,
        noise: 0.0,
        noise_size: 0.1,
        noise_speed: 1.0,
        mask: None,
        texture: None,
        surface_only: false,
        fuel_limit: 0.0,
        absolute: false,
    }
}

pub fn fuel_of(amount: f32) -> Amounts {
    Amounts::of(Scalar::Fuel, amount)
}

pub fn puff(mesh: impl Into<Arc<Mesh>>, transform: Affine3A) -> Emitter {
    Emitter { mode: EmitterMode::Once, ..inflow(mesh, transform) }
}

pub fn cold(emitter: Emitter) -> Emitter {
    Emitter { temperature: 0.0, ..emitter }
}

pub fn frame(emitters: Vec<Emitter>, obstacles: Vec<Body>) -> Frame {
    Frame {
        duration: 1.0 / 24.0,
        gravity: Vec3::new(0.0, 0.0, -9.81),
        wind: Vec3::ZERO,
        buoyancy: 0.5,
        smoke_weight: 0.0,
        viscosity: 0.0,
        smoke_diffusion: 0.0,
        heat_diffusion: 0.0,
        sinks: Vec::new(),
        emitters,
        obstacles,
        clouds: Vec::new(),
        outflows: Vec::new(),
        reactions: Default::default(),
        forces: Default::default(),
        motions: Default::default(),
    }
}

/// Advances, and checks that the projection met the default tolerance.
#[track_caller]
pub fn advance(simulation: &mut Simulation, frame: &Frame) -> FrameStats {
    let stats = simulation.advance(frame, &AtomicBool::new(false)).unwrap();
    assert!(stats.remaining_flux <= 1.001e-3, "{stats:?}");
    stats
}

/// A query of the cached method.
pub fn query(grid: Grid, obstacles: &[Obstacle]) -> Query<'_> {
    static NEVER: AtomicBool = AtomicBool::new(false);
    Query {
        grid,
        obstacles,
        points: None,
        method: Method::Cached,
        device: crate::device(),
        seed: 0,
        cancel: &NEVER,
    }
}

/// The cached projection round bodies at rest.
pub fn projected(
    grid: Grid,
    field: &[Vec3],
    bodies: &[Body],
    points: Option<&[Vec3]>,
) -> Vec<Vec3> {
    let obstacles: Vec<_> = bodies.iter().cloned().map(Obstacle::from).collect();
    project(&Query { points, ..query(grid, &obstacles) }, field, &[]).unwrap().values
}

pub fn centres(grid: Grid) -> Vec<Vec3> {
    let [_, ny, nz] = grid.dims;
    (0..grid.voxels()).map(|i| grid.centre([i / (ny * nz), i / nz % ny, i % nz])).collect()
}

pub fn velocity(simulation: &Simulation) -> Vec<Vec3> {
    let [_, ny, nz] = simulation.grid().dims;
    let mut all = vec![Vec3::ZERO; simulation.grid().voxels()];
    for (row, out) in all.chunks_exact_mut(nz).enumerate() {
        simulation.velocity_row(row / ny, row % ny, 0..nz, out);
    }
    all
}

/// The integral of the density times `weight`, in cubic metres.
pub fn integral(simulation: &Simulation, weight: impl Fn(Vec3) -> f32) -> f32 {
    let grid = simulation.grid();
    let voxels = centres(grid).into_iter().zip(simulation.density().to_vec());
    let sum: f64 = voxels.map(|(centre, density)| f64::from(density * weight(centre))).sum();
    sum as f32 * grid.voxel_size.powi(if grid.planar { 2 } else { 3 })
}

pub fn smoke(simulation: &Simulation) -> f32 {
    integral(simulation, |_| 1.0)
}

/// The share of the smoke that is in voxels whose centres are `there`.
pub fn share(simulation: &Simulation, there: impl Fn(Vec3) -> bool) -> f32 {
    integral(simulation, |centre| f32::from(there(centre))) / smoke(simulation)
}

pub fn centroid(simulation: &Simulation) -> Vec3 {
    Vec3::from([0, 1, 2].map(|axis| integral(simulation, |centre| centre[axis])))
        / smoke(simulation)
}

pub fn rms(vectors: impl IntoIterator<Item = Vec3>) -> f32 {
    let squares: Vec<_> = vectors.into_iter().map(|v| f64::from(v.length_squared())).collect();
    (squares.iter().sum::<f64>() / squares.len() as f64).sqrt() as f32
}

/// `full` on the CPU, and `brief` on a device, which in CI is slow software. With `SMOKEWALK_CASES`
/// set, a device takes the full size too.
pub fn sized<T>(full: T, brief: T) -> T {
    if crate::device().is_some() && std::env::var("SMOKEWALK_CASES").is_err() {
        brief
    } else {
        full
    }
}

/// A few seeded cases, or one on a device. `SMOKEWALK_CASES` asks for
/// more, for a long run.
pub fn cases(count: u32) -> ProptestConfig {
    let count = sized(count, 1);
    ProptestConfig {
        cases: std::env::var("SMOKEWALK_CASES").map_or(count, |cases| cases.parse().unwrap()),
        rng_seed: RngSeed::Fixed(2024),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..ProptestConfig::default()
    }
}

/// A rotation whose z axis tilts by up to `tilt` about x and y.
pub fn rotation(tilt: f32) -> impl Strategy<Value = Quat> {
    (-tilt..tilt, -tilt..tilt, -3.2..3.2f32)
        .prop_map(|(x, y, z)| Quat::from_euler(EulerRot::XYZ, x, y, z))
}

pub fn vector(size: f32) -> impl Strategy<Value = Vec3> {
    [-size..size, -size..size, -size..size].prop_map(Vec3::from)
}
