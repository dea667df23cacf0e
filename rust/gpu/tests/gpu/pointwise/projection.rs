//! The projection against known answers and against the CPU.

use super::*;

in_2d_and_3d!(
    a_stream_passes_a_ball_as_potential_flow,
    a_ball_moves_through_still_air,
    the_truncation_bias_is_as_stated,
    a_gradient_vanishes_whatever_stands_in_it,
    a_swirl_is_left_alone,
    a_room_stops_a_stream_and_carries_its_air,
    sinks_draw_their_strength,
    every_switch_gives_what_the_cpu_gives,
    walks_give_what_the_cpu_gives,
    the_standard_errors_are_honest,
);

fn project<V: Vector>(
    problem: &Problem<V>,
    field: impl Fn(V) -> V,
    points: &[V],
) -> Vec<Estimate<V>> {
    device().project(problem, &stored(field), &[], points).unwrap()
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

/// The share of the boundary term that is lost outside (`side` −1) or inside (1) a ball.
fn truncation<V: Vector>(length: i32, side: f64) -> f64 {
    let lambda: f64 = if V::DIM == 2 { 0.0 } else { side / 3.0 };
    lambda.powi(length - 1) * (1.0 + lambda) / 2.0
}

fn a_stream_passes_a_ball_as_potential_flow<V: Vector>() {
    let (solids, points) = (join(&[ball(0.3)]), ring::<V>(0.4, 2));
    let exact = Vec::from_iter(points.iter().map(|&x| along_x::<V>(1.0) + dipole(x)));
    for boundary_cache in [true, false] {
        let problem = problem(&solids, Sampling { boundary_cache, ..only_paths(15_000) }, 1);
        let bias = 0.5 * truncation::<V>(4, -1.0).abs() + 2e-3;
        assert_meets(&project(&problem, |_| along_x(1.0), &points), &exact, bias, 0.03);
    }
}

fn a_ball_moves_through_still_air<V: Vector>() {
    let (solids, points) = (join(&[moving(ball(0.3), |_| along_x(-1.0))]), ring::<V>(0.4, 8));
    let exact = Vec::from_iter(points.iter().copied().map(dipole));
    let found = project(&problem(&solids, only_paths(20_000), 2), |_| V::ZERO, &points);
    assert_meets(&found, &exact, 0.5 * truncation::<V>(4, -1.0).abs() + 2e-3, 0.025);
}

/// One and two terms pin the sign of a step's weight, and the halving of the last.
fn the_truncation_bias_is_as_stated<V: Vector>() {
    let (solids, x) = (join(&[ball(0.3)]), along_x::<V>(0.45));
    for length in [1, 2] {
        let sampling = Sampling { path_length: length as u32, ..only_paths(30_000) };
        let exact = along_x::<V>(1.0) + dipole(x) * (1.0 - truncation::<V>(length, -1.0));
        let found = project(&problem(&solids, sampling, 3), |_| along_x(1.0), &[x]);
        assert_meets(&found, &[exact], 2e-3, 0.007);
    }
}

fn a_gradient_vanishes_whatever_stands_in_it<V: Vector>() {
    let overlapping = [cube(along_x(0.35), 0.15), cube(at(0.45, 0.1, 0.0), 0.15)];
    let beyond_the_box = block(at(-1.2, -1.2, -1.2), at(1.2, -0.6, 1.2));
    let flush_with_it = room(cube(V::ZERO, 1.0));
    let points: [V; 3] = [at(0.05, 0.1, 0.0), at(0.35, 0.4, 0.1), at(-0.3, -0.3, 0.2)];
    for solids in [&[][..], &overlapping, &[beyond_the_box], &[flush_with_it]] {
        let (solids, sampling) = (join(solids), Sampling { per_start: 4, ..Sampling::new(20_000) });
        let found = project(&problem(&solids, sampling, 4), bump_gradient, &points);
        assert_meets(&found, &[V::ZERO; 3], if solids.is_empty() { 0.01 } else { 0.03 }, 0.14);
    }
}

fn a_swirl_is_left_alone<V: Vector>() {
    let swirl = |x: V| at::<V>(-x[1], x[0], 0.0) * (6.0 * (1.0 - x.dot(x) / 0.36).max(0.0).powi(2));
    let (solids, points) = (join(&[cube(along_x(0.8), 0.15)]), ring::<V>(0.3, 4));
    let (field, sampling) = (stored(swirl), Sampling { paths: 4000, ..Sampling::new(40_000) });
    let exact = Vec::from_iter(points.iter().map(|&x| field.linear(x)));
    assert_meets(&project(&problem(&solids, sampling, 5), swirl, &points), &exact, 0.005, 0.04);
}

fn a_room_stops_a_stream_and_carries_its_air<V: Vector>() {
    let (points, bias) = (ring::<V>(0.4, 4), truncation::<V>(4, 1.0) + 2e-3);
    for speed in [0.0, 1.0] {
        let solids = join(&[moving(room(ball(0.9)), |_| along_x(speed))]);
        let problem = problem(&solids, only_paths(10_000), 6);
        let found = project(&problem, |_| along_x(1.0 - speed), &points);
        assert_meets(&found, &[along_x(speed); 4], bias, 0.035);
    }
}

/// More sinks than one launch takes, of which one is a source and one a ball round the points.
fn sinks_draw_their_strength<V: Vector>() {
    let sink = |x: V| Sink { position: x * 0.1, strength: 0.01, radius: 0.0 };
    let mut sinks = Vec::from_iter(scattered(300).into_iter().map(sink));
    sinks.push(Sink { position: along_x(0.1), strength: -1.0, radius: 0.2 });
    sinks.push(Sink { position: V::ZERO, strength: 8.0, radius: 1.0 });
    let (solids, axes) = (Solids::default(), [1.0, -1.0]);
    let points = Vec::from_iter(ring::<V>(0.5, 200).into_iter().flat_map(|x| axes.map(|a| x * a)));
    let problem = problem(&solids, Sampling::new(4), 8);
    let found = device().project(&problem, &stored(|_| V::ZERO), &sinks, &points).unwrap();
    let inward: f64 = found.iter().zip(&points).map(|(u, &x)| -u.value.dot(x) / 0.5).sum();
    let drawn = inward / 400.0 * V::SPHERE * 0.5_f64.powi(V::DIM as i32 - 1);
    let flux = 2.0 + 8.0 * 0.5_f64.powi(V::DIM as i32);
    assert!((drawn / flux - 1.0).abs() < 0.01, "{drawn} for {flux}");
}

fn every_switch_gives_what_the_cpu_gives<V: Vector>() {
    let (solids, field) = (Solids::default(), stored(draught));
    let points: [V; 3] = [at(0.1, -0.2, 0.3), at(-0.8, 0.6, 0.1), at(1.3, 0.2, -0.4)];
    for switches in 0..8 {
        let [importance, antithetic, shift] = [1, 2, 4].map(|bit| switches & bit != 0);
        let sampling = Sampling { importance, antithetic, shift, ..Sampling::new(60_000) };
        let problem = problem(&solids, sampling, 9);
        // Without both of these the variance is unbounded, except outside the box.
        let points = if shift && importance { &points[..] } else { &points[2..] };
        assert_twins(0.06, |on| estimators(on).project(&problem, &field, &[], points).unwrap());
    }
    // Within it such samples are wild, but the middle of many estimates is not.
    let (stream, crowd) = (stored(|_| along_x(1.0)), huddle(points[0], 4000));
    for (shift, field) in [(false, &stream), (true, &field)] {
        let sampling = Sampling { importance: !shift, shift, ..Sampling::new(32) };
        let [ours, theirs] = [true, false].map(|on| {
            let all = estimators(on)
                .project(&problem(&solids, sampling, 10), field, &[], &crowd)
                .unwrap();
            let mut along = Vec::from_iter(all.iter().map(|one| one.value[0]));
            along.sort_by(f64::total_cmp);
            (along[2000], along[3000] - along[1000])
        });
        // A median's standard error is at most about the range between the quartiles over √N.
        let error = ours.1.hypot(theirs.1) / 4000_f64.sqrt();
        assert!((ours.0 - theirs.0).abs() < 4.0 * error && error < 0.075, "{ours:?} {theirs:?}");
    }
}

/// Lines here meet up to eight faces, some of them buried or touching.
fn walks_give_what_the_cpu_gives<V: Vector>() {
    let turning = moving(cube::<V>(at(0.3, 0.1, 0.0), 0.15), |x| at(0.1 - x[1], x[0], 0.0));
    let touching = [-0.2, -0.4].map(|x| cube(at(x, 0.1, 0.0), 0.1));
    let solids = join(
        &[&[turning, cube(at(0.45, 0.2, 0.05), 0.1), cube(at(-0.7, 0.1, 0.0), 0.1)], &touching[..]]
            .concat(),
    );
    let sinks = [0.0, 0.3].map(|x| Sink { position: at(x, 0.1, 0.0), strength: 0.2, radius: 0.05 });
    let (field, points) = (stored(draught), [at(0.05, 0.35, 0.0), at(-0.45, -0.2, 0.05)]);
    for (boundary_cache, per_start) in [(true, 7), (false, 4)] {
        let sampling =
            Sampling { boundary_cache, per_start, path_length: 2, ..Sampling::new(20_000) };
        let problem = problem(&solids, sampling, 11);
        assert_twins(0.15, |on| estimators(on).project(&problem, &field, &sinks, &points).unwrap());
    }
}

/// Shared walks give errors of the same size as the CPU's, as the test above shows.
fn the_standard_errors_are_honest<V: Vector>() {
    let (solids, x) = (join(&[cube(along_x::<V>(0.4), 0.2)]), at(0.1, 0.1, 0.0));
    let sampling = Sampling { per_start: 2, path_length: 2, ..Sampling::new(300) };
    let own = problem(&solids, Sampling { boundary_cache: false, ..sampling }, 12);
    assert_honest(&project(&own, draught, &huddle(x, 200)));
}
