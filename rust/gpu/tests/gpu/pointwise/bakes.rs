//! Queries and whole bakes by the pointwise method, with a device.

use glam::{Affine3A, DVec2, Vec2, Vec3};
use smokewalk_core::{
    self as core, Body, Config, Device, Emitter, Frame, Grid, Method, Obstacle, Query, Simulation,
    shapes,
};
use std::sync::Arc;

use super::*;
use crate::stage;

fn grid(planar: bool) -> Grid {
    match planar {
        true => Grid::fit_plane(Vec2::NEG_ONE, Vec2::ONE, 16).unwrap(),
        false => Grid::fit(Vec3::NEG_ONE, Vec3::ONE, 8).unwrap(),
    }
}

/// A square or a cube, at a height.
fn body(name: &str, grid: Grid, side: f32, height: f32) -> Body {
    let mesh = match grid.planar {
        true => shapes::rectangle(Vec2::splat(side)),
        false => shapes::cuboid(Vec3::splat(side)),
    };
    let transform = Affine3A::from_translation(Vec3::Z * height) * grid.embedding();
    Body { name: name.into(), mesh: mesh.into(), transform }
}

fn config(grid: Grid, samples: u32, device: Option<Device>) -> Config {
    let sampling = Sampling { per_start: 6, path_length: 2, ..Sampling::new(samples) };
    Config {
        grid,
        extent: core::Extent::Dense,
        closed_sides: [false; 6],
        max_substeps: 1,
        cfl: 4.0,
        advection: core::Advection::Traced(core::Scheme::Bfecc),
        method: Method::Pointwise { sampling, caching: Caching::EverySubstep },
        absorbing_walls: true,
        tolerance: 1e-3,
        max_sweeps: 40,
        seed: 0,
        device,
    }
}

/// A viscous, diffusing plume under a block that comes down on it.
fn frame(grid: Grid, number: u8) -> Frame {
    let source = Emitter {
        body: body("Source", grid, 0.7, -0.4),
        swirl: 0.0,
        ..stage::inflow(shapes::sphere(1.0), Affine3A::IDENTITY)
    };
    let block = body("Block", grid, 0.45, 0.5 - 0.02 * f32::from(number));
    Frame {
        duration: 0.1,
        viscosity: 0.05,
        smoke_diffusion: 0.05,
        ..stage::frame(vec![source], vec![block])
    }
}

fn on_device() -> Option<Device> {
    Some(smokewalk_gpu::device(&crate::gpu()))
}

/// The density and the upward velocity after some frames.
fn bake(simulation: &mut Simulation, frames: std::ops::Range<u8>) -> [Vec<f32>; 2] {
    let grid = simulation.grid();
    for number in frames {
        simulation.advance(&frame(grid, number), &NEVER).unwrap();
    }
    let ([_, ny, nz], mut velocity) = (grid.dims, vec![Vec3::ZERO; grid.voxels()]);
    for (row, out) in velocity.chunks_exact_mut(nz).enumerate() {
        simulation.velocity_row(row / ny, row % ny, 0..nz, out);
    }
    [simulation.density().to_vec(), velocity.iter().map(|u| u.z).collect()]
}

fn distance(a: &[f32], b: &[f32]) -> f64 {
    rms(a.iter().zip(b).map(|(a, b)| f64::from(a - b))) / rms(b.iter().map(|&b| b.into()))
}

/// The device is as close to the CPU as the CPU is to itself with another seed.
#[test]
fn a_bake_follows_the_cpus() {
    for grid in [true, false].map(grid) {
        let run = |device, seed| {
            bake(&mut Simulation::new(Config { seed, ..config(grid, 400, device) }).unwrap(), 0..2)
        };
        let (ours, theirs, other) = (run(on_device(), 0), run(None, 0), run(None, 1));
        for field in 0..2 {
            let [miss, noise] = [&ours, &other].map(|one| distance(&one[field], &theirs[field]));
            assert!(miss > 0.0 && miss < 1.5 * noise && noise < 0.3, "{field}: {miss}, {noise}");
        }
    }
}

#[test]
fn flows_that_project_each_read_follow_the_cpus() {
    let lattice = Lattice { origin: DVec2::NEG_ONE, voxel_size: 0.25, dims: [8, 8, 1] };
    let solids = Solids::default();
    let swirl = |x: DVec2| x.perp() * 3.0 * (1.0 - x.length_squared()).max(0.0).powi(2);
    let input = Input {
        dt: 0.1,
        solids: &solids,
        sinks: &[],
        viscosity: 0.0,
        wind: DVec2::ZERO,
        impulse: &[],
    };
    for advection in
        [Advection::Reflection(Scheme::MacCormack), Advection::Particles { blend: 0.5 }]
    {
        let run = |device, seed| {
            let sampling = Sampling { area: 100, ..Sampling::new(1000) };
            let options =
                FlowOptions { advection, caching: Caching::NoneAfterProjection, sampling, seed };
            let start = lattice.centres().into_iter().map(swirl).collect();
            let mut flow = Flow::new(lattice, options, start).unwrap().on(device).unwrap();
            (0..2).for_each(|_| flow.step(&input, &NEVER).unwrap());
            Vec::from_iter(flow.velocity().iter().flat_map(|u| u.as_vec2().to_array()))
        };
        let theirs = run(None, 0);
        let [miss, noise] =
            [run(Some(Arc::new(device())), 0), run(None, 1)].map(|one| distance(&one, &theirs));
        assert!(miss > 0.0 && miss < 1.5 * noise && noise < 0.3, "{advection:?}: {miss}, {noise}");
    }
}

#[test]
fn a_restored_bake_goes_on_bit_for_bit() {
    let config = config(grid(true), 32, on_device());
    let mut whole = Simulation::new(config.clone()).unwrap();
    bake(&mut whole, 0..2);
    let mut restored = Simulation::restore(config, whole.save()).unwrap();
    assert_eq!(bake(&mut whole, 2..3), bake(&mut restored, 2..3));
}

#[test]
fn queries_run_on_the_device() {
    for grid in [true, false].map(grid) {
        let (obstacles, device) = ([Obstacle::from(body("Block", grid, 0.6, 0.0))], on_device());
        let query = |on: bool| Query {
            grid,
            obstacles: &obstacles,
            points: Some(const { &[Vec3::new(0.45, 0.0, 0.1), Vec3::new(0.0, 0.0, -0.4)] }),
            method: config(grid, 4000, None).method,
            device: device.as_ref().filter(|_| on),
            seed: 0,
            cancel: &NEVER,
        };
        let projected = |on| {
            let found = core::project(&query(on), &vec![Vec3::X; grid.voxels()], &[]).unwrap();
            let pairs = found.values.iter().zip(&found.standard_errors);
            Vec::from_iter(
                pairs.map(|(v, e)| Estimate { value: v.as_dvec3(), standard_error: e.as_dvec3() }),
            )
        };
        let diffused = |on| {
            let found = core::diffuse(&query(on), &vec![1.0; grid.voxels()], 0.01, 0.5).unwrap();
            let pairs = found.values.iter().zip(&found.standard_errors);
            Vec::from_iter(
                pairs.map(|(&v, &e)| Estimate { value: f64::from(v), standard_error: e.into() }),
            )
        };
        assert_twins(0.1, projected);
        assert_twins(0.03, diffused);
        assert!(projected(true) != projected(false) && diffused(true) != diffused(false));
    }
}

#[test]
fn the_expected_time_is_measured_on_the_device() {
    let (grid, gpu) = (grid(true), crate::gpu());
    let before = gpu.counts().dispatches;
    let seconds = core::expected_step_seconds(&config(grid, 16, on_device()), &frame(grid, 0));
    assert!(seconds.unwrap().is_some_and(|seconds| seconds > 0.0 && seconds.is_finite()));
    assert!(gpu.counts().dispatches > before);
}

#[test]
fn samples_that_trace_their_own_paths_are_refused() {
    let (sampling, caching) = (Sampling::new(16), Caching::NoneAfterAdvection);
    let method = Method::Pointwise { sampling, caching };
    let refused = Simulation::new(Config { method, ..config(grid(true), 16, on_device()) });
    assert!(refused.is_err_and(|error| error.to_string().contains("NONE_AFTER_ADVECTION")));
}
