//! Each sampler against its density, by Pearson's chi-square test.

use super::*;
use crate::diffusion::sample_heat_kernel;
use crate::projection::VolumeSampler;

in_2d_and_3d!(
    volume_samples_follow_their_density,
    side_samples_are_uniform,
    heat_samples_follow_the_heat_kernel,
    boundary_samples_are_uniform,
    line_samples_follow_the_solid_angle,
);

const DRAWS: usize = 60_000;

/// `expected` holds each bin's probability. What is left over is a bin of its own.
#[track_caller]
fn assert_fits(expected: &[f64], mut draw: impl FnMut(&mut Random) -> Option<usize>) {
    let (mut counts, random) = (vec![0.0; expected.len() + 1], &mut random(1));
    for _ in 0..DRAWS {
        counts[draw(random).unwrap_or(expected.len())] += 1.0;
    }
    let rest = 1.0 - expected.iter().sum::<f64>();
    let (mut statistic, mut bins) = (0.0, 0.0_f64);
    for (count, share) in counts.iter().zip(expected.iter().chain([&rest])) {
        let mean = share * DRAWS as f64;
        if mean < 5.0 {
            assert!(*count < 20.0, "{count} samples where {mean} are expected");
        } else {
            (statistic, bins) = (statistic + (count - mean).powi(2) / mean, bins + 1.0);
        }
    }
    assert!(bins >= 8.0);
    assert!(statistic < bins + 4.5 * (2.0 * bins).sqrt(), "χ² = {statistic} in {bins} bins");
}

/// Which of 4ᵈ cells of the box from −1 to 1 holds a point.
fn cell<V: Vector>(point: V) -> Option<usize> {
    let place = |x: f64| (x.abs() <= 1.0).then(|| ((x + 1.0) * 2.0).min(3.0) as usize);
    point.components().try_fold(0, |index, x| Some(index * 4 + place(x)?))
}

/// The integral of a density over each cell, by the midpoint rule.
fn integrate<V: Vector>(density: impl Fn(V) -> f64) -> Vec<f64> {
    let n = if V::DIM == 2 { 800 } else { 120 };
    let dims = [n, n, if V::DIM == 2 { 1 } else { n }];
    let lattice =
        crate::Lattice::<V> { origin: at(-1.0, -1.0, -1.0), voxel_size: 2.0 / n as f64, dims };
    let mut shares = vec![0.0; 1 << (2 * V::DIM)];
    for x in lattice.centres() {
        shares[cell(x).unwrap()] += density(x) * lattice.voxel_size.powi(V::DIM as i32);
    }
    shares
}

/// The same over the cells' shares of a surface. Each facet is cut into many like pieces.
fn integrate_surface<V: Vector>(solids: &Solids<V>, density: impl Fn(V, V) -> f64) -> Vec<f64> {
    let mut shares = vec![0.0; 1 << (2 * V::DIM)];
    for facet in solids.facets() {
        let [a, b, c] = facet.corners;
        let (n, m) = if V::DIM == 2 { (4000, 1) } else { (200, 200) };
        let grid = (0..n * m).map(|i| {
            [(f64::from(i % n) + 0.5) / f64::from(n), (f64::from(i / n) + 0.5) / f64::from(m)]
        });
        for [u, v] in grid {
            // The square folds onto the triangle.
            let (u, v) = if V::DIM == 3 && u + v > 1.0 { (1.0 - u, 1.0 - v) } else { (u, v) };
            let y = a + (b - a) * u + (c - a) * v;
            shares[cell(y).unwrap()] += density(y, facet.normal) * facet.area / f64::from(n * m);
        }
    }
    shares
}

fn volume_samples_follow_their_density<V: Vector>() {
    let bounds = problem(&Solids::<V>::default(), Sampling::new(4), 0).bounds;
    for importance in [true, false] {
        let sampler = VolumeSampler::new(at(0.3, -0.2, 0.1), bounds, importance);
        assert_fits(&integrate(|y| sampler.density(y)), |random| cell(sampler.sample(random)));
    }
}

fn side_samples_are_uniform<V: Vector>() {
    let bounds = Bounds::<V> { low: at(-0.9, -0.4, -0.7), high: at(0.9, 0.6, 0.1) };
    let sides = join(&[block(bounds.low, bounds.high)]);
    assert_fits(&integrate_surface(&sides, |_, _| bounds.area().recip()), |random| {
        let (y, normal) = bounds.sample_sides(random);
        assert!(bounds.contains(y - normal * 1e-9) && !bounds.contains(y + normal * 1e-9));
        cell(y)
    });
}

fn heat_samples_follow_the_heat_kernel<V: Vector>() {
    let s = 0.1;
    let kernel = |y: V| (4.0 * PI * s).powf(V::DIM as f64 / -2.0) * (-y.dot(y) / (4.0 * s)).exp();
    assert_fits(&integrate(kernel), |random| cell(sample_heat_kernel::<V>(s, random)));
}

fn boundary_samples_are_uniform<V: Vector>() {
    let solids = join::<V>(&[cube(at(0.35, 0.35, 0.35), 0.55), cube(at(-0.6, -0.6, -0.6), 0.2)]);
    let expected = integrate_surface(&solids, |_, _| solids.area().recip());
    assert_fits(&expected, |random| cell(solids.sample_uniform(random)?.point));
}

/// From inside a box or outside it, every line that meets it does so twice.
fn line_samples_follow_the_solid_angle<V: Vector>() {
    let walls = block::<V>(at(-0.6, -0.8, -0.7), at(0.6, 0.7, 0.8));
    for (x, solids) in [
        (at(0.2, 0.1, 0.3), join(&[room(walls.clone())])),
        (at::<V>(0.9, 0.1, 0.3), join(&[walls])),
    ] {
        let density = |y: V, normal: V| {
            normal.dot(y - x).abs() / (V::SPHERE * (y - x).length().powi(V::DIM as i32))
        };
        assert_fits(&integrate_surface(&solids, density), |random| {
            let (y, weight) = solids.sample_line(x, random)?;
            assert_eq!(weight, 2.0 * y.normal.dot(y.point - x).signum());
            cell(y.point)
        });
    }
}
