//! Shapes and checks that the tests share. Each test is written once, for both dimensions.

/// Runs each generic function as two tests.
macro_rules! in_2d_and_3d {
    ($($name:ident),* $(,)?) => {
        mod in_2d {
            $(#[test] fn $name() { super::$name::<glam::DVec2>(); })*
        }
        mod in_3d {
            $(#[test] fn $name() { super::$name::<glam::DVec3>(); })*
        }
    };
}

mod convergence;
mod diffusion;
mod flow;
mod projection;
mod samplers;
mod solids;

use std::f64::consts::{PI, TAU};
use std::sync::atomic::AtomicBool;

use crate::random::{Purpose, Random, direction, stream};
use crate::{Bounds, Estimate, Problem, Sampling, Solid, Solids, Vector};

static NEVER: AtomicBool = AtomicBool::new(false);

fn random(seed: u64) -> Random {
    stream(seed, Purpose::Walk, [])
}

/// The first d of three numbers.
fn at<V: Vector>(x: f64, y: f64, z: f64) -> V {
    V::from_fn(|axis| [x, y, z][axis])
}

fn along_x<V: Vector>(x: f64) -> V {
    at(x, 0.0, 0.0)
}

/// A problem in the box from −1 to 1.
fn problem<V: Vector>(solids: &Solids<V>, sampling: Sampling, seed: u64) -> Problem<'_, V> {
    let bounds = Bounds { low: at(-1.0, -1.0, -1.0), high: at(1.0, 1.0, 1.0) };
    Problem { bounds, solids, sampling, seed, cancel: &NEVER }
}

fn solid<V: Vector>(vertices: Vec<V>, elements: Vec<u32>) -> Solid<V> {
    Solid { name: "thing".into(), vertices, velocities: vec![], elements, is_room: false }
}

/// A circle or a sphere, with an unwelded seam and degenerate faces at the poles.
fn ball<V: Vector>(centre: V, radius: f64) -> Solid<V> {
    let (columns, rows) = if V::DIM == 2 { (256, 0) } else { (96, 48) };
    let (mut vertices, mut elements) = (Vec::new(), Vec::new());
    for row in 0..=rows {
        let polar = if rows == 0 { PI / 2.0 } else { PI * f64::from(row) / f64::from(rows) };
        for column in 0..=columns {
            let (sin, cos) = (TAU * f64::from(column) / f64::from(columns)).sin_cos();
            let a = vertices.len() as u32;
            vertices
                .push(centre + at::<V>(cos * polar.sin(), sin * polar.sin(), polar.cos()) * radius);
            if column < columns && rows == 0 {
                elements.extend([a, a + 1]);
            } else if column < columns && row < rows {
                let b = a + columns + 1;
                elements.extend([a, b, a + 1, a + 1, b, b + 1]);
            }
        }
    }
    solid(vertices, elements)
}

/// A rectangle or a box, with its faces wound both ways.
fn block<V: Vector>(low: V, high: V) -> Solid<V> {
    let corner =
        |bits: u32| V::from_fn(|axis| if bits >> axis & 1 == 0 { low[axis] } else { high[axis] });
    let quads =
        [[0, 1, 3, 2], [4, 5, 7, 6], [0, 1, 5, 4], [2, 3, 7, 6], [0, 2, 6, 4], [1, 3, 7, 5]];
    let elements = match V::DIM {
        2 => vec![0, 1, 1, 3, 2, 3, 0, 2],
        _ => quads.into_iter().flat_map(|[a, b, c, d]| [a, b, c, a, c, d]).collect(),
    };
    solid((0..1 << V::DIM).map(corner).collect(), elements)
}

fn cube<V: Vector>(centre: V, half: f64) -> Solid<V> {
    block(centre - at(half, half, half), centre + at(half, half, half))
}

fn room<V: Vector>(solid: Solid<V>) -> Solid<V> {
    Solid { is_room: true, ..solid }
}

fn moving<V: Vector>(solid: Solid<V>, velocity: V) -> Solid<V> {
    Solid { velocities: vec![velocity; solid.vertices.len()], ..solid }
}

fn join<V: Vector>(solids: &[Solid<V>]) -> Solids<V> {
    Solids::new(solids).unwrap()
}

/// Points at a distance from the origin.
fn ring<V: Vector>(radius: f64, count: usize) -> Vec<V> {
    let random = &mut random(7);
    (0..count).map(|_| direction::<V>(random) * radius).collect()
}

fn rms(values: impl IntoIterator<Item = f64>) -> f64 {
    let (sum, count) = values.into_iter().fold((0.0, 0.0), |(sum, n), v| (sum + v * v, n + 1.0));
    f64::sqrt(sum / count)
}

/// The gradient of the bump (1 − r²/0.81)³, which projects to zero.
fn bump_gradient<V: Vector>(x: V) -> V {
    x * (-6.0 / 0.81 * (1.0 - x.dot(x) / 0.81).max(0.0).powi(2))
}

/// A vortex round the z axis that ends at a distance of 0.6. It has no divergence.
fn swirl<V: Vector>(x: V) -> V {
    at::<V>(-x[1], x[0], 0.0) * (6.0 * (1.0 - x.dot(x) / 0.36).max(0.0).powi(2))
}

/// Each component is within four standard errors plus `bias`, and no standard error exceeds
/// `noise`, so that the check means something.
#[track_caller]
fn assert_meets<V: Vector>(estimates: &[Estimate<V>], exact: &[V], bias: f64, noise: f64) {
    assert_eq!(estimates.len(), exact.len());
    for (estimate, &exact) in estimates.iter().zip(exact) {
        for axis in 0..V::DIM {
            let (miss, error) =
                ((estimate.value - exact)[axis].abs(), estimate.standard_error[axis]);
            assert!(miss <= 4.0 * error + bias + 1e-12, "{estimate:?} is not {exact:?}");
            assert!(error <= noise, "{estimate:?} is too noisy to test");
        }
    }
}
