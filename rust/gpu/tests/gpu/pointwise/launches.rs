//! What must not depend on how the work is cut into launches, and what happens between them.

use std::sync::atomic::Ordering;
use std::time::Duration;

use glam::{DVec2, DVec3};

use super::*;

/// One device takes the points together, and the other takes one of them a slice at a time.
#[test]
fn the_bits_depend_on_the_seed_and_the_point_alone() {
    let solids = join(&[cube(along_x::<DVec2>(0.4), 0.2)]);
    let (field, points) = (stored(draught), [0.0, 0.4, 0.1].map(|x| DVec2::new(x, 0.1)));
    let run = |device: Pointwise, seed, points: &[DVec2]| {
        let counts = Sampling { volume: 600, per_start: 1, path_length: 1, ..Sampling::new(300) };
        let [shared, own] = [true, false]
            .map(|boundary_cache| problem(&solids, Sampling { boundary_cache, ..counts }, seed));
        [
            device.project(&shared, &field, &[], points),
            device.project(&own, &field, &[], points),
            device.diffuse_velocity(&own, &field, 0.005, points),
        ]
        .map(|found| found.unwrap().pop())
    };
    let whole = run(device(), 1, &points);
    assert_eq!(whole, run(Pointwise::with_budget(&crate::gpu(), 256), 1, &points[2..]));
    assert!(whole.iter().zip(run(device(), 2, &points)).all(|(one, other)| *one != other));
}

#[test]
fn more_points_than_one_pass_holds_keep_their_order() {
    let (solids, field) = (join(&[cube(DVec2::ZERO, 0.2)]), stored(draught));
    let (problem, points) = (
        problem(&solids, Sampling { path_length: 1, per_start: 1, ..Sampling::new(4) }, 1),
        scattered(66),
    );
    let [whole, cut] = [device(), Pointwise::with_budget(&crate::gpu(), 512)]
        .map(|device| device.project(&problem, &field, &[], &points).unwrap());
    assert_eq!(whole, cut);
}

/// Two million samples of a field that is a thousand times its spread.
#[test]
fn a_long_sum_keeps_its_digits() {
    let (solids, x, s) = (Solids::default(), DVec2::new(0.25, 0.0), 0.005_f64);
    let problem = problem(&solids, Sampling { antithetic: false, ..Sampling::new(2_000_000) }, 1);
    let found = device().diffuse(&problem, &stored(|x: DVec2| 100.0 + x.x), s, 0.0, &[x]).unwrap();
    let error = (2.0 * s / 2e6).sqrt();
    assert_meets(&found, &[100.25], 0.0, 1.01 * error);
    assert!(found[0].standard_error > 0.99 * error, "{found:?}");
}

#[test]
fn the_longest_walks_fit() {
    let (solids, x) = (join(&[ball::<DVec2>(0.3)]), DVec2::new(0.0, 0.6));
    let sampling = Sampling { path_length: 64, paths: 4000, per_start: 1, ..Sampling::new(4) };
    let found = device().project(&problem(&solids, sampling, 1), &stored(|_| DVec2::X), &[], &[x]);
    assert_meets(&found.unwrap(), &[DVec2::new(1.25, 0.0)], 0.0, 0.06);
}

#[test]
fn cancelling_ends_billions_of_samples() {
    let (solids, x) = (join(&[cube(DVec2::ZERO, 0.2)]), [DVec2::new(0.3, 0.0)]);
    let few = Sampling { boundary_cache: false, ..Sampling::new(4) };
    for sampling in [
        Sampling { volume: u32::MAX, ..few },
        Sampling { paths: u32::MAX, per_start: 100_000, ..few },
    ] {
        let (cancel, field) = (AtomicBool::new(false), stored(draught));
        let problem = Problem { cancel: &cancel, ..problem(&solids, sampling, 1) };
        std::thread::scope(|scope| {
            let projecting = scope.spawn(|| device().project(&problem, &field, &[], &x));
            let diffusing = scope.spawn(|| device().diffuse_velocity(&problem, &field, 0.01, &x));
            std::thread::sleep(Duration::from_millis(100));
            cancel.store(true, Ordering::Relaxed);
            assert_eq!(projecting.join().unwrap(), Err(Error::Cancelled));
            assert_eq!(diffusing.join().unwrap(), Err(Error::Cancelled));
        });
    }
}

#[test]
fn bad_input_is_refused_as_on_the_cpu() {
    let (solids, field) = (Solids::default(), stored(draught));
    let good = problem(&solids, Sampling::new(4), 0);
    let [ours, theirs] = [true, false].map(|on| {
        let (estimators, x) = (estimators(on), [DVec2::ZERO]);
        let sink = Sink { position: x[0], strength: 1.0, radius: -1.0 };
        assert_eq!(estimators.project(&good, &field, &[], &[]), Ok(vec![]));
        [
            estimators.project(&good, &field, &[], &[DVec2::NAN]),
            estimators.project(&good, &field, &[sink], &x),
            estimators.project(&Problem { sampling: Sampling::new(1), ..good }, &field, &[], &x),
            estimators.diffuse_velocity(&good, &field, -1.0, &x),
        ]
        .map(Result::unwrap_err)
    });
    assert_eq!(ours, theirs);
    let vast = device().project(&good, &stored(|x: DVec2| x * 1e36), &[], &[DVec2::ZERO]);
    assert!(vast.is_err_and(|error| error.to_string().contains("single precision")));
}

/// Launches every kernel.
#[test]
fn each_estimator_gives_what_the_cpu_gives_small() {
    fn check<V: Vector>() {
        let solids = join(&[moving(cube::<V>(V::ZERO, 0.3), |x| at(-x[1], x[0], 0.0))]);
        let (field, points) = (stored(draught), [at(0.6, 0.3, 0.0), at(0.1, 0.2, 0.0)]);
        let sinks = [Sink { position: along_x(0.6), strength: 0.2, radius: 0.0 }];
        for boundary_cache in [true, false] {
            let sampling =
                Sampling { boundary_cache, per_start: 4, path_length: 2, ..Sampling::new(3000) };
            let problem = problem(&solids, sampling, 1);
            assert_twins(0.25, |on| {
                estimators(on).project(&problem, &field, &sinks, &points).unwrap()
            });
        }
        let problem = problem(&solids, Sampling::new(2000), 1);
        assert_twins(0.1, |on| {
            estimators(on).diffuse_velocity(&problem, &field, 0.01, &points).unwrap()
        });
    }
    check::<DVec2>();
    check::<DVec3>();
}

#[test]
fn solids_are_uploaded_once() {
    let gpu = crate::own_gpu();
    let (device, field) = (Pointwise::new(&gpu), stored(|_: DVec2| 1.0));
    let uploaded = |solids: &Solids<DVec2>| {
        let before = gpu.counts().bytes_uploaded;
        device.diffuse(&problem(solids, Sampling::new(4), 0), &field, 0.01, 0.0, &[]).unwrap();
        gpu.counts().bytes_uploaded - before
    };
    let (first, second) = (join(&[ball(0.3)]), join(&[ball(0.4)]));
    let [new, other, again, cloned] = [&first, &second, &first, &second.clone()].map(uploaded);
    assert!(new == other && again == cloned && new > again + 128 * 100, "{new} {again}");
}
