//! Diffusion against known answers, with fields read from a grid.

use super::*;
use crate::{Cache, Lattice};

in_2d_and_3d!(
    a_gaussian_widens,
    a_flat_wall_gives_the_error_function,
    a_round_wall_gives_its_series,
    a_moving_wall_drags_the_air,
    the_standard_errors_are_honest,
);

const VOXEL: f64 = 1.0 / 16.0;
/// √(νΔt) in voxels.
const WIDTHS: [f64; 4] = [0.1, 0.5, 2.0, 8.0];

fn stored<V: Vector>(solids: &Solids<V>, field: impl Fn(V) -> f64) -> Cache<V, f64> {
    let dims = [32, 32, if V::DIM == 2 { 1 } else { 32 }];
    let lattice = Lattice { origin: at(-1.0, -1.0, -1.0), voxel_size: VOXEL, dims };
    let value = |x: V| if solids.contains(x) { 1e6 } else { field(x) };
    let values = lattice.centres().into_iter().map(value).collect();
    Cache::new(lattice, values).unwrap().extended_into(solids)
}

fn diffuse<V: Vector>(
    problem: &Problem<V>,
    field: &Cache<V, f64>,
    s: f64,
    wall: f64,
    x: V,
) -> Estimate<f64> {
    crate::diffuse(problem, |y| field.cubic(y), s, |_| wall, &[x]).unwrap()[0]
}

#[track_caller]
fn assert_near(estimate: Estimate<f64>, exact: f64, bias: f64, noise: f64) {
    let miss = (estimate.value - exact).abs();
    assert!(miss <= 4.0 * estimate.standard_error + bias, "{estimate:?} is not {exact}");
    assert!(estimate.standard_error <= noise, "{estimate:?} is too noisy to test");
}

fn simpson(end: f64, f: impl Fn(f64) -> f64) -> f64 {
    let weight = |i: u32| if i.is_multiple_of(400) { 1.0 } else { f64::from(2 + 2 * (i % 2)) };
    (0..=400).map(|i| weight(i) * f(end * f64::from(i) / 400.0)).sum::<f64>() * end / 1200.0
}

fn erf(x: f64) -> f64 {
    simpson(x.min(6.0), |t| (-t * t).exp()) * 2.0 / PI.sqrt()
}

/// The change is tested, since at a tenth of a voxel the value itself hardly moves.
fn a_gaussian_widens<V: Vector>() {
    let gaussian = |x: V, variance: f64| {
        (0.06 / variance).powf(V::DIM as f64 / 2.0) * (-x.dot(x) / (2.0 * variance)).exp()
    };
    let (solids, x) = (Solids::default(), at::<V>(0.5, 1.5, 0.5) * VOXEL);
    let field = stored(&solids, |x| gaussian(x, 0.06));
    for s in WIDTHS.map(|width| (width * VOXEL).powi(2)) {
        let exact = gaussian(x, 0.06 + 2.0 * s);
        let change = gaussian(x, 0.06) - exact;
        let estimate = diffuse(&problem(&solids, Sampling::new(40_000), 1), &field, s, 0.0, x);
        // Within a voxel h of a centre, a cubic read has f'' − 5 h² f'''' / 12 for f''.
        let reading = if s < VOXEL * VOXEL { 5.0 / 12.0 * VOXEL * VOXEL * 3.0 / 0.06 } else { 0.0 };
        assert_near(estimate, exact, (0.005 + reading) * change, 0.01 * change);
    }
}

fn a_flat_wall_gives_the_error_function<V: Vector>() {
    let solids = join(&[block::<V>(at(-9.0, -9.0, -9.0), at(-0.49, 9.0, 9.0))]);
    let field = stored(&solids, |_| 1.0);
    let problem = problem(&solids, Sampling { per_start: 2, ..Sampling::new(20_000) }, 2);
    for width in WIDTHS.map(|width| width * VOXEL) {
        for (depth, wall) in [(0.3, 0.0), (1.0, 0.0), (2.0, 3.0)] {
            let estimate =
                diffuse(&problem, &field, width * width, wall, along_x(-0.49 + depth * width));
            assert_near(estimate, wall + (1.0 - wall) * erf(depth / 2.0), 0.0, 0.02);
        }
        assert_eq!(
            diffuse(&problem, &field, width * width, 3.0, along_x(-0.6)),
            Estimate::exact(3.0)
        );
    }
}

/// Inside a circle or a sphere, the slowest mode J₀(kr) or sin(kr) / kr decays as exp(−k²s).
/// Outside a sphere a field of 1 becomes 1 − (a / r) erfc((r − a) / 2√s).
fn a_round_wall_gives_its_series<V: Vector>() {
    let k = if V::DIM == 2 { 2.404_825_6 } else { PI } / 0.9;
    let mode = |x: V| match (V::DIM, k * x.length()) {
        (2, kr) => simpson(PI, |angle| (kr * angle.sin()).cos()) / PI,
        (_, kr) => kr.sin() / kr,
    };
    let sampling = Sampling { per_start: 2, ..Sampling::new(20_000) };
    let (inside, outside) = (join(&[room(ball(V::ZERO, 0.9))]), join(&[ball(V::ZERO, 0.3)]));
    let (standing, uniform) = (stored(&inside, mode), stored(&outside, |_| 1.0));
    for width in WIDTHS.map(|width| width * VOXEL) {
        let (s, x) = (width * width, at::<V>(0.6, 0.45, 0.0));
        let estimate = diffuse(&problem(&inside, sampling, 3), &standing, s, 0.0, x);
        assert_near(estimate, mode(x) * (-k * k * s).exp(), 2e-3, 0.01);
        if V::DIM == 3 {
            let sampling = Sampling { paths: 200_000, ..sampling };
            let estimate =
                diffuse(&problem(&outside, sampling, 4), &uniform, s, 0.0, along_x(0.3 + width));
            assert_near(estimate, 1.0 - 0.3 / (0.3 + width) * (1.0 - erf(0.5)), 2e-3, 0.015);
        }
    }
}

fn a_moving_wall_drags_the_air<V: Vector>() {
    let slide: V = at(0.0, 2.0, 0.0);
    let solids = join(&[moving(block(at(-9.0, -9.0, -9.0), at(0.0, 9.0, 9.0)), slide)]);
    let (problem, points) = (problem(&solids, Sampling::new(20_000), 5), [0.1, -0.1].map(along_x));
    let estimates = crate::diffuse(&problem, |_| V::ZERO, 0.01, |wall| wall, &points).unwrap();
    assert_meets(&estimates, &[slide * (1.0 - erf(0.5)), slide], 0.0, 0.02);
    assert!(crate::diffuse(&problem, |_| V::ZERO, -1.0, |wall| wall, &points).is_err());
}

fn the_standard_errors_are_honest<V: Vector>() {
    let solids = join(&[cube(V::ZERO, 0.3)]);
    let field = stored(&solids, |x: V| 1.0 + x[0]);
    let sampling = Sampling { per_start: 2, ..Sampling::new(100) };
    let run = |seed| diffuse(&problem(&solids, sampling, seed), &field, 0.02, 0.0, along_x(0.4));
    let runs = Vec::from_iter((0..400).map(run));
    let mean = runs.iter().map(|run| run.value).sum::<f64>() / 400.0;
    let spread = rms(runs.iter().map(|run| run.value - mean));
    let ratio = spread / rms(runs.iter().map(|run| run.standard_error));
    assert!((ratio - 1.0).abs() < 0.15, "{ratio}");
}
