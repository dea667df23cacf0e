//! The pointwise estimators on the device: shapes and checks that their tests share.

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

mod bakes;
mod diffusion;
mod launches;
mod projection;
mod solids;

use std::sync::atomic::AtomicBool;

use smokewalk_gpu::Pointwise;
use smokewalk_pointwise::*;

static NEVER: AtomicBool = AtomicBool::new(false);
const VOXEL: f64 = 1.0 / 16.0;

fn device() -> Pointwise {
    Pointwise::new(&crate::gpu())
}

/// The first d of three numbers.
fn at<V: Vector>(x: f64, y: f64, z: f64) -> V {
    V::from_fn(|axis| [x, y, z][axis])
}

fn along_x<V: Vector>(x: f64) -> V {
    at(x, 0.0, 0.0)
}

/// The box from −1 to 1.
fn lattice<V: Vector>() -> Lattice<V> {
    let dims = [32, 32, if V::DIM == 2 { 1 } else { 32 }];
    Lattice { origin: at(-1.0, -1.0, -1.0), voxel_size: VOXEL, dims }
}

fn stored<V: Vector, T: Value>(field: impl Fn(V) -> T) -> Cache<V, T> {
    Cache::new(lattice(), lattice().centres().into_iter().map(field).collect()).unwrap()
}

fn problem<V: Vector>(solids: &Solids<V>, sampling: Sampling, seed: u64) -> Problem<'_, V> {
    Problem { bounds: lattice().bounds(), solids, sampling, seed, cancel: &NEVER }
}

/// A circle or a sphere round the origin.
fn ball<V: Vector>(radius: f64) -> Solid<V> {
    faceted_ball(radius, if V::DIM == 2 { 128 } else { 64 })
}

fn faceted_ball<V: Vector>(radius: f64, columns: u32) -> Solid<V> {
    let rows = if V::DIM == 2 { 0 } else { columns / 2 };
    let (mut vertices, mut elements) = (Vec::new(), Vec::new());
    for (row, column) in (0..=rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
        let polar = if rows == 0 { 0.5 } else { f64::from(row) / f64::from(rows) };
        let (across, z) = (std::f64::consts::PI * polar).sin_cos();
        let (y, x) = (std::f64::consts::TAU * f64::from(column) / f64::from(columns)).sin_cos();
        vertices.push(at::<V>(x * across, y * across, z) * radius);
        let [a, b] = [column, (column + 1) % columns].map(|column| row * columns + column);
        if rows == 0 {
            elements.extend([a, b]);
        } else if row < rows {
            elements.extend([a, a + columns, b, b, a + columns, b + columns]);
        }
    }
    Solid { name: "ball".into(), vertices, velocities: vec![], elements, is_room: false }
}

fn block<V: Vector>(low: V, high: V) -> Solid<V> {
    let corner =
        |bits: u32| V::from_fn(|axis| if bits >> axis & 1 == 0 { low[axis] } else { high[axis] });
    let quads =
        [[0, 1, 3, 2], [4, 5, 7, 6], [0, 1, 5, 4], [2, 3, 7, 6], [0, 2, 6, 4], [1, 3, 7, 5]];
    let elements = match V::DIM {
        2 => vec![0, 1, 1, 3, 2, 3, 0, 2],
        _ => quads.into_iter().flat_map(|[a, b, c, d]| [a, b, c, a, c, d]).collect(),
    };
    let vertices = (0..1 << V::DIM).map(corner).collect();
    Solid { name: "block".into(), vertices, velocities: vec![], elements, is_room: false }
}

fn cube<V: Vector>(centre: V, half: f64) -> Solid<V> {
    block(centre - at(half, half, half), centre + at(half, half, half))
}

fn room<V: Vector>(solid: Solid<V>) -> Solid<V> {
    Solid { is_room: true, ..solid }
}

fn moving<V: Vector>(solid: Solid<V>, motion: impl Fn(V) -> V) -> Solid<V> {
    Solid { velocities: solid.vertices.iter().copied().map(motion).collect(), ..solid }
}

fn join<V: Vector>(solids: &[Solid<V>]) -> Solids<V> {
    Solids::new(solids).unwrap()
}

/// Points spread evenly through the box.
fn scattered<V: Vector>(count: usize) -> Vec<V> {
    let steps = [0.819_172_513_4, 0.671_043_606_7, 0.549_700_477_9];
    (1..=count).map(|i| V::from_fn(|axis| (i as f64 * steps[axis]).fract() * 2.0 - 1.0)).collect()
}

/// Points at a distance from the origin.
fn ring<V: Vector>(radius: f64, count: usize) -> Vec<V> {
    scattered::<V>(count).into_iter().map(|x| x * (radius / x.length())).collect()
}

/// The gradient of the bump (1 − r²/0.81)³, which projects to zero. Its top speed is 1.9.
fn bump_gradient<V: Vector>(x: V) -> V {
    x * (-6.0 / 0.81 * (1.0 - x.dot(x) / 0.81).max(0.0).powi(2))
}

/// A field with a divergence, a curl, and a flux through the box's sides.
fn draught<V: Vector>(x: V) -> V {
    bump_gradient(x) + at(1.0 + x[1], 0.5 * x[0] * x[0] + x[1], 0.3)
}

fn rms(values: impl IntoIterator<Item = f64>) -> f64 {
    let (sum, count) = values.into_iter().fold((0.0, 0.0), |(sum, n), v| (sum + v * v, n + 1.0));
    f64::sqrt(sum / count)
}

fn parts<T: Value>(value: T) -> Vec<f64> {
    let parts = std::cell::RefCell::new(Vec::new());
    let _ = value.zip(value, |part, _| {
        parts.borrow_mut().push(part);
        part
    });
    parts.into_inner()
}

/// Each component is within four standard errors plus `bias`, and no standard error exceeds
/// `noise`, so that the check means something.
#[track_caller]
fn assert_meets<T: Value>(estimates: &[Estimate<T>], exact: &[T], bias: f64, noise: f64) {
    assert_eq!(estimates.len(), exact.len());
    for (estimate, &exact) in estimates.iter().zip(exact) {
        let errors = parts(estimate.standard_error);
        for (miss, error) in parts(estimate.value - exact).into_iter().zip(errors) {
            assert!(miss.abs() <= 4.0 * error + bias + 1e-5, "{estimate:?} is not {exact:?}");
            assert!(error <= noise, "{estimate:?} is too noisy to test");
        }
    }
}

/// The device and the CPU agree within their standard errors, which are of the same size.
#[track_caller]
fn assert_twins<T: Value>(noise: f64, run: impl Fn(bool) -> Vec<Estimate<T>>) {
    let (ours, theirs) = (run(true), run(false));
    let misses = ours.iter().zip(&theirs).map(|(&a, &b)| a + Estimate { value: -b.value, ..b });
    assert_meets(&Vec::from_iter(misses), &vec![T::ZERO; ours.len()], 0.0, noise);
    let size = |all: &[Estimate<T>]| rms(all.iter().flat_map(|one| parts(one.standard_error)));
    let ratio = size(&ours) / size(&theirs);
    assert!((0.75..1.33).contains(&ratio), "the device's errors are {ratio} times the CPU's");
}

fn estimators<V: Vector>(on_device: bool) -> Box<dyn Estimators<V>> {
    if on_device { Box::new(device()) } else { Box::new(Cpu) }
}

/// The spread of independent estimates of one value is what each of them reports.
#[track_caller]
fn assert_honest<T: Value>(runs: &[Estimate<T>]) {
    let mean = runs.iter().fold(T::ZERO, |sum, run| sum + run.value) / runs.len() as f64;
    let spread = rms(runs.iter().flat_map(|run| parts(run.value - mean)));
    let ratio = spread / rms(runs.iter().flat_map(|run| parts(run.standard_error)));
    assert!((ratio - 1.0).abs() < 0.15, "the spread is {ratio} standard errors");
}

/// Points too close to differ in their values, but each with a random stream of its own.
fn huddle<V: Vector>(x: V, count: u32) -> Vec<V> {
    (0..count).map(|index| x + along_x(2e-7 * f64::from(index))).collect()
}
