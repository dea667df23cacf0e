//! Diffusion against known answers and against the CPU.

use std::f64::consts::PI;

use libm::{erf, j0};

use super::*;

in_2d_and_3d!(
    a_gaussian_widens,
    vortices_decay,
    a_flat_wall_gives_the_error_function,
    the_slowest_mode_of_a_round_room_decays,
    a_moving_wall_drags_the_air,
    corners_give_what_the_cpu_gives,
    the_standard_errors_are_honest,
);

/// The change is tested, since at a tenth of a voxel the value itself hardly moves.
fn a_gaussian_widens<V: Vector>() {
    let gaussian = |x: V, variance: f64| {
        (0.06 / variance).powf(V::DIM as f64 / 2.0) * (-x.dot(x) / (2.0 * variance)).exp()
    };
    let (solids, x) = (Solids::default(), at::<V>(0.5, 1.5, 0.5) * VOXEL);
    let (problem, field) =
        (problem(&solids, Sampling::new(40_000), 1), stored(|x| gaussian(x, 0.06)));
    for s in [0.0, 0.1, 2.0, 8.0].map(|width| (width * VOXEL).powi(2)) {
        let exact = gaussian(x, 0.06 + 2.0 * s);
        let change = gaussian(x, 0.06) - exact;
        // Within a voxel h of a centre, a cubic read has f'' − 5 h² f'''' / 12 for f''.
        let reading = if s < VOXEL * VOXEL { 5.0 / 12.0 * VOXEL * VOXEL * 3.0 / 0.06 } else { 0.0 };
        let found = device().diffuse(&problem, &field, s, 0.0, &[x]).unwrap();
        assert_meets(&found, &[exact], (0.005 + reading) * change, 0.01 * change);
    }
}

/// Taylor-Green vortices decay as exp(−2k²s).
fn vortices_decay<V: Vector>() {
    let (k, s, solids, points) = (2.0 * PI, 0.005, Solids::default(), ring::<V>(0.3, 4));
    let vortices = |x: V| {
        let ((a, b), (c, d)) = ((k * x[0]).sin_cos(), (k * x[1]).sin_cos());
        at::<V>(a * d, -b * c, 0.0)
    };
    let exact = Vec::from_iter(points.iter().map(|&x| vortices(x) * (-2.0 * k * k * s).exp()));
    let problem = problem(&solids, Sampling::new(10_000), 2);
    let found = device().diffuse_velocity(&problem, &stored(vortices), s, &points).unwrap();
    assert_meets(&found, &exact, 1e-3, 0.005);
}

/// The wall is a hundred times as wide as the box, which single precision must bear.
fn a_flat_wall_gives_the_error_function<V: Vector>() {
    let solids = join(&[block::<V>(at(-99.0, -99.0, -99.0), at(-0.49, 99.0, 99.0))]);
    let problem = problem(&solids, Sampling { per_start: 2, ..Sampling::new(8000) }, 3);
    let (device, field, depths) = (device(), stored(|_| 1.0), [0.3, 1.0, 2.0, 20.0, -1.0]);
    for (width, wall) in [(0.1 * VOXEL, 0.0), (8.0 * VOXEL, 3.0)] {
        let points = depths.map(|depth| along_x(-0.49 + depth * width));
        let exact = depths.map(|depth| wall + (1.0 - wall) * erf(depth.max(0.0) / 2.0));
        let found = device.diffuse(&problem, &field, width * width, wall, &points).unwrap();
        assert_meets(&found, &exact, 0.0, 0.04);
    }
}

/// J₀(kr) or sin(kr) / kr decays as exp(−k²s). The walks outlast a launch.
fn the_slowest_mode_of_a_round_room_decays<V: Vector>() {
    let k = if V::DIM == 2 { 2.404_825_6 } else { PI } / 0.9;
    let mode = |x: V| match (V::DIM, k * x.length()) {
        (2, kr) => j0(kr),
        (_, kr) => kr.sin() / kr,
    };
    let (solids, s, x) = (join(&[room(ball(0.9))]), 0.1, at::<V>(0.5, 0.35, 0.0));
    let problem = problem(&solids, Sampling { per_start: 2, ..Sampling::new(15_000) }, 4);
    let found = device().diffuse(&problem, &stored(mode), s, 0.0, &[x]).unwrap();
    assert_meets(&found, &[mode(x) * (-k * k * s).exp()], 2e-3, 0.005);
}

fn a_moving_wall_drags_the_air<V: Vector>() {
    let slide: V = at(0.0, 2.0, 0.0);
    let solids = join(&[moving(block(at(-9.0, -9.0, -9.0), at(0.0, 9.0, 9.0)), |_| slide)]);
    let (problem, points) = (problem(&solids, Sampling::new(10_000), 5), [0.1, -0.1].map(along_x));
    let found = device().diffuse_velocity(&problem, &stored(|_| V::ZERO), 0.01, &points).unwrap();
    assert_meets(&found, &[slide * (1.0 - erf(0.5)), slide], 0.0, 0.025);
}

/// Without mirror images, a step's samples outlast a launch.
fn corners_give_what_the_cpu_gives<V: Vector>() {
    let turning = moving(cube::<V>(along_x(0.3), 0.2), |x| at(-x[1], x[0], 0.0));
    let solids = join(&[turning, cube(at(0.1, 0.3, 0.05), 0.15)]);
    let (field, points) = (stored(draught), [at(0.0, 0.05, 0.0), at(0.55, -0.3, 0.1)]);
    for (antithetic, per_start) in [(true, 2), (false, 17)] {
        let problem =
            problem(&solids, Sampling { antithetic, per_start, ..Sampling::new(8000) }, 6);
        assert_twins(0.1, |on| {
            estimators(on).diffuse_velocity(&problem, &field, 0.001, &points).unwrap()
        });
    }
}

/// Also where the samples differ only in their fifth digit.
fn the_standard_errors_are_honest<V: Vector>() {
    let (solids, points) = (join(&[cube(V::ZERO, 0.3)]), huddle(along_x::<V>(0.4), 300));
    let sampling = Sampling { per_start: 2, paths: 100, antithetic: false, ..Sampling::new(300) };
    let (device, problem) = (device(), problem(&solids, sampling, 7));
    assert_honest(
        &device.diffuse(&problem, &stored(|x: V| 1.0 + x[0]), 0.02, 0.0, &points).unwrap(),
    );
    assert_honest(
        &device.diffuse(&problem, &stored(|x: V| 100.0 + x[1]), 1e-5, 0.0, &points).unwrap(),
    );
}
