//! The projection against known answers.

use std::sync::atomic::Ordering;

use super::*;
use crate::{Error, Sink};

in_2d_and_3d!(
    a_stream_passes_a_ball_as_potential_flow,
    a_ball_moves_through_still_air,
    the_truncation_bias_is_as_stated,
    a_gradient_vanishes_whatever_stands_in_it,
    a_swirl_is_left_alone,
    a_room_stops_a_stream_and_carries_its_air,
    a_sink_draws_its_strength,
    a_sink_draws_nothing_through_a_solid,
    the_standard_errors_are_honest,
    bad_input_and_cancelling_are_errors,
);

fn project<V: Vector>(
    problem: &Problem<V>,
    field: &(dyn Fn(V) -> V + Sync),
    sinks: &[Sink<V>],
    points: &[V],
) -> Vec<Estimate<V>> {
    crate::project(problem, field, sinks, points).unwrap()
}

/// What a ball of radius 0.3 adds to a unit stream along x.
fn dipole<V: Vector>(x: V) -> V {
    let d = V::DIM as f64;
    (along_x::<V>(1.0) - x * (d * x[0] / x.dot(x))) * ((0.3 / x.length()).powf(d) / (d - 1.0))
}

/// For a uniform field the volume and area terms vanish, so the samples go to the paths.
fn only_paths(paths: u32) -> Sampling {
    Sampling { paths, per_start: 1, ..Sampling::new(4) }
}

/// The share λᴹ⁻¹ (1 + λ) / 2 of the boundary term is lost. On a circle λ = 0, and on a sphere
/// it is −1/3 outside and 1/3 inside.
fn truncation<V: Vector>(length: i32, side: f64) -> f64 {
    let lambda: f64 = if V::DIM == 2 { 0.0 } else { side / 3.0 };
    lambda.powi(length - 1) * (1.0 + lambda) / 2.0
}

fn a_stream_passes_a_ball_as_potential_flow<V: Vector>() {
    let (solids, points) = (join(&[ball(V::ZERO, 0.3)]), ring::<V>(0.4, 4));
    let exact = Vec::from_iter(points.iter().map(|&x| along_x::<V>(1.0) + dipole(x)));
    for boundary_cache in [true, false] {
        let problem = problem(&solids, Sampling { boundary_cache, ..only_paths(20_000) }, 1);
        let estimates = project(&problem, &|_| along_x(1.0), &[], &points);
        assert_meets(&estimates, &exact, 0.5 * truncation::<V>(4, -1.0).abs() + 1e-3, 0.025);
    }
}

fn a_ball_moves_through_still_air<V: Vector>() {
    let solids = join(&[moving(ball(V::ZERO, 0.3), along_x(-1.0))]);
    let mut points = ring::<V>(0.4, 8);
    let mut exact = Vec::from_iter(points.iter().copied().map(dipole));
    points.push(along_x(0.1));
    exact.push(along_x(-1.0));
    let estimates = project(&problem(&solids, only_paths(40_000), 2), &|_| V::ZERO, &[], &points);
    assert_meets(&estimates, &exact, 0.5 * truncation::<V>(4, -1.0).abs() + 1e-3, 0.02);
}

fn the_truncation_bias_is_as_stated<V: Vector>() {
    let (solids, points) = (join(&[ball(V::ZERO, 0.3)]), [along_x::<V>(0.45)]);
    for length in [1, 2] {
        let sampling = Sampling { path_length: length as u32, ..only_paths(100_000) };
        let kept = 1.0 - truncation::<V>(length, -1.0);
        let estimates = project(&problem(&solids, sampling, 3), &|_| along_x(1.0), &[], &points);
        assert_meets(&estimates, &[along_x::<V>(1.0) + dipole(points[0]) * kept], 1e-3, 0.004);
    }
}

/// Across an ellipse with half axes a and b, λ = (b − a) / (b + a). The exact flow is that round a
/// circle, mapped by z = ζ + (a² − b²) / 4ζ.
#[test]
fn a_thin_solid_has_a_large_truncation_bias() {
    let (a, b, x, lambda) = (0.1_f64, 0.4, 0.3, 0.6_f64);
    let mut ellipse = ball(glam::DVec2::ZERO, 1.0);
    ellipse.vertices.iter_mut().for_each(|vertex| *vertex *= glam::DVec2::new(a, b));
    let (solids, focus) = (join(&[ellipse]), a * a - b * b);
    let square = (x + (x * x - focus).sqrt()).powi(2);
    let slowing = 1.0 - (square - (a + b).powi(2)) / (square - focus);
    for length in [4, 8] {
        let sampling = Sampling { path_length: length as u32, ..only_paths(100_000) };
        let kept = 1.0 - lambda.powi(length - 1) * (1.0 + lambda) / 2.0;
        let estimates =
            project(&problem(&solids, sampling, 3), &|_| along_x(1.0), &[], &[along_x(x)]);
        assert_meets(&estimates, &[along_x(1.0 - slowing * kept)], 1e-3, 0.006);
    }
}

fn a_gradient_vanishes_whatever_stands_in_it<V: Vector>() {
    let overlapping = [cube(along_x(0.35), 0.15), cube(at(0.45, 0.1, 0.0), 0.15)];
    let beyond_the_box = block(at(-1.2, -1.2, -1.2), at(1.2, -0.6, 1.2));
    let flush_with_it = room(cube(V::ZERO, 1.0));
    let points: [V; 3] = [at(0.05, 0.1, 0.0), at(0.35, 0.4, 0.1), at(-0.3, -0.3, 0.2)];
    for solids in
        [&[][..], &overlapping, &[beyond_the_box], &[room(cube(V::ZERO, 0.6))], &[flush_with_it]]
    {
        let solids = join(solids);
        let sampling = Sampling { per_start: 4, ..Sampling::new(60_000) };
        let estimates = project(&problem(&solids, sampling, 4), &bump_gradient, &[], &points);
        // The field's top speed is 1.9.
        assert_meets(&estimates, &[V::ZERO; 3], if solids.is_empty() { 0.0 } else { 0.03 }, 0.08);
    }
}

fn a_swirl_is_left_alone<V: Vector>() {
    let (solids, points) = (join(&[cube(at(0.8, 0.0, 0.0), 0.15)]), ring::<V>(0.3, 4));
    let exact = Vec::from_iter(points.iter().copied().map(swirl));
    let usual = Sampling { paths: 10_000, ..Sampling::new(40_000) };
    for sampling in
        [usual, Sampling { antithetic: false, ..usual }, Sampling { importance: false, ..usual }]
    {
        assert_meets(
            &project(&problem(&solids, sampling, 5), &swirl, &[], &points),
            &exact,
            0.0,
            0.1,
        );
    }
}

fn a_room_stops_a_stream_and_carries_its_air<V: Vector>() {
    let (walls, points) = (room(ball(V::ZERO, 0.9)), ring::<V>(0.4, 4));
    let bias = truncation::<V>(4, 1.0) + 1e-3;
    let (still, carried) =
        (join(std::slice::from_ref(&walls)), join(&[moving(walls, along_x(1.0))]));
    let estimates =
        project(&problem(&still, only_paths(30_000), 6), &|_| along_x(1.0), &[], &points);
    assert_meets(&estimates, &[V::ZERO; 4], bias, 0.02);
    let estimates = project(&problem(&carried, only_paths(30_000), 7), &|_| V::ZERO, &[], &points);
    assert_meets(&estimates, &[along_x(1.0); 4], bias, 0.02);
}

fn a_sink_draws_its_strength<V: Vector>() {
    let solids = Solids::default();
    let sink = Sink::<V> { position: at(0.1, 0.05, 0.0), strength: 2.0, radius: 0.2 };
    for (sink, radius, flux) in [
        (Sink { radius: 0.0, ..sink }, 0.5, 2.0),
        (Sink { strength: -1.0, ..sink }, 0.5, -1.0),
        (Sink { position: V::ZERO, ..sink }, 0.1, 2.0 * 0.5_f64.powi(V::DIM as i32)),
    ] {
        let points = ring::<V>(radius, 4000);
        let estimates =
            project(&problem(&solids, Sampling::new(4), 8), &|_| V::ZERO, &[sink], &points);
        let inward: f64 =
            estimates.iter().zip(&points).map(|(u, &x)| -u.value.dot(x) / radius).sum();
        let drawn = inward / 4000.0 * V::SPHERE * radius.powi(V::DIM as i32 - 1);
        assert!((drawn / flux - 1.0).abs() < 0.02, "{drawn} for {flux}");
    }
}

/// Beside a ball, a sink has an image at the inverse point. In 2D a source at the centre makes up
/// for it, and in 3D a line of sources between the two.
fn a_sink_draws_nothing_through_a_solid<V: Vector>() {
    let (solids, points) = (join(&[ball(V::ZERO, 0.3)]), ring::<V>(0.36, 8));
    let pull = |x: V, place: f64| {
        let r = along_x::<V>(place) - x;
        r / (V::SPHERE * r.length().powi(V::DIM as i32))
    };
    let images = |x: V| match V::DIM {
        2 => pull(x, 0.15) - pull(x, 0.0),
        _ => (0..100).fold(pull(x, 0.15) * 0.5, |sum, i| {
            sum - pull(x, 0.0015 * (f64::from(i) + 0.5)) * 0.005
        }),
    };
    let exact = Vec::from_iter(points.iter().map(|&x| pull(x, 0.6) + images(x)));
    let sinks = [0.6, 0.1].map(|x| Sink { position: along_x(x), strength: 1.0, radius: 0.0 });
    let estimates =
        project(&problem(&solids, only_paths(60_000), 9), &|_| V::ZERO, &sinks, &points);
    assert_meets(&estimates, &exact, 0.003, 0.015);
}

/// The spread over many seeds is what each of them reports.
fn the_standard_errors_are_honest<V: Vector>() {
    let solids = join(&[cube(along_x::<V>(0.4), 0.2)]);
    let field = |x: V| bump_gradient(x) + at(3.0 + x[1], x[0], 0.0);
    for boundary_cache in [true, false] {
        let sampling = Sampling { boundary_cache, per_start: 2, ..Sampling::new(200) };
        let run =
            |seed| project(&problem(&solids, sampling, seed), &field, &[], &[at(0.1, 0.1, 0.0)])[0];
        let runs = Vec::from_iter((0..300).map(run));
        for axis in 0..V::DIM {
            let mean = runs.iter().map(|run| run.value[axis]).sum::<f64>() / 300.0;
            let spread = rms(runs.iter().map(|run| run.value[axis] - mean));
            let ratio = spread / rms(runs.iter().map(|run| run.standard_error[axis]));
            assert!((ratio - 1.0).abs() < 0.15, "{ratio}");
        }
    }
}

fn bad_input_and_cancelling_are_errors<V: Vector>() {
    let solids = join(&[cube(V::ZERO, 0.2)]);
    let good = problem(&solids, Sampling::new(10), 0);
    let still: &(dyn Fn(V) -> V + Sync) = &|_| V::ZERO;
    let refuses = |problem: &Problem<V>, sinks: &[Sink<V>], x: f64| {
        matches!(crate::project(problem, still, sinks, &[along_x(x)]), Err(Error::Invalid(_)))
    };
    assert!(!refuses(&good, &[], 0.5) && refuses(&good, &[], f64::NAN));
    assert!(refuses(&good, &[Sink { position: V::ZERO, strength: 1.0, radius: -1.0 }], 0.5));
    assert!(refuses(&Problem { sampling: Sampling::new(1), ..good }, &[], 0.5));
    assert!(refuses(&Problem { sampling: Sampling::new(u32::MAX), ..good }, &[], 0.5));
    assert!(refuses(&Problem { bounds: Bounds { low: V::ZERO, high: V::ZERO }, ..good }, &[], 0.5));

    // The first read cancels a point that would otherwise take billions of samples.
    let cancel = AtomicBool::new(false);
    let sampling = Sampling { boundary_cache: false, ..Sampling::new(u32::MAX) };
    let field: &(dyn Fn(V) -> V + Sync) = &|_| {
        cancel.store(true, Ordering::Relaxed);
        V::ZERO
    };
    let result =
        crate::project(&Problem { sampling, cancel: &cancel, ..good }, field, &[], &[along_x(0.5)]);
    assert_eq!(result, Err(Error::Cancelled));
}
