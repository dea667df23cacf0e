//! The second-order scheme: its order in time, and the energy that it keeps.

use std::f32::consts::TAU;

use glam::{Affine3A, Vec3};
use smokewalk_core::*;

use crate::stage::*;

const BFECC: Advection = Advection::Traced(Scheme::Bfecc);

fn energy(air: &Simulation) -> f32 {
    rms(velocity(air)).powi(2)
}

/// The energy of a vortex ring in the first frame and `frames` more, as a share of that in the first.
pub fn ring_energies(config: Config, fps: usize, frames: usize) -> Vec<f32> {
    let grid = Grid::fit(Vec3::new(-0.6, -0.6, 0.0), Vec3::new(0.6, 0.6, 4.0), 160).unwrap();
    let puffs = (0..32).map(|index| {
        let (sin, cos) = (TAU * index as f32 / 32.0).sin_cos();
        let ball = body(&index.to_string(), shapes::sphere(0.075), at(0.22 * cos, 0.22 * sin, 0.5));
        let vorticity = Vec3::new(-sin, cos, 0.0) * 20.0;
        Emitter { vorticity, body: ball, ..cold(puff(shapes::sphere(1.0), Affine3A::IDENTITY)) }
    });
    let scene = Frame { duration: 1.0 / fps as f32, ..frame(puffs.collect(), vec![]) };
    let mut air = Simulation::new(Config { grid, ..config }).unwrap();
    let energies = (0..=frames).map(|_| {
        advance(&mut air, &scene);
        energy(&air)
    });
    let energies: Vec<_> = energies.collect();
    energies.iter().map(|energy| energy / energies[0]).collect()
}

#[test]
fn a_ring_keeps_most_of_its_energy_and_never_gains() {
    let cases = sized(vec![(24, 4, 0.65), (12, 4, 0.63)], vec![(12, 1, 0.75)]);
    for (fps, seconds, least) in cases {
        let energies = ring_energies(config(1, false), fps, fps * seconds);
        let most = energies[1..].iter().copied().fold(0.0, f32::max);
        let kept: Vec<_> = energies.iter().step_by(fps).collect();
        println!(
            "at {fps} fps the ring keeps {kept:.3?} second by second, and has at most {most:.4}"
        );
        assert!(*kept[seconds] > least && most < 1.02);
    }
}

/// The velocity after half a second in `steps` equal steps, of a smooth pair of eddies with a hot
/// blob between them.
fn eddies_after(advection: Advection, steps: usize) -> Vec<Vec3> {
    let config = Config { grid: plane(192), advection, max_substeps: 1, ..config(1, true) };
    let mut air = Simulation::new(config).unwrap();
    let eddy = |name: &str, x: f32, z: f32, spin: f32, temperature: f32| Emitter {
        vorticity: plane(1).embed(Vec3::Z * spin),
        temperature,
        body: body(name, shapes::circle(0.15), on_plane(x, z)),
        ..puff(shapes::circle(1.0), Affine3A::IDENTITY)
    };
    let eddies = vec![eddy("A", -0.2, 0.0, 25.0, 0.0), eddy("B", 0.25, 0.1, 15.0, 1.0)];
    // An instant of strong diffusion smooths the discs before they have moved.
    let instant = Frame { duration: 1e-5, ..frame(eddies, vec![]) };
    advance(&mut air, &Frame { viscosity: 500.0, heat_diffusion: 500.0, ..instant.clone() });
    let scene = Frame { duration: 0.5 / steps as f32, ..instant };
    (0..steps).for_each(|_| drop(advance(&mut air, &scene)));
    velocity(&air)
}

#[test]
fn halving_the_step_quarters_the_error() {
    let [second, first] = [Advection::SecondOrder, BFECC].map(|advection| {
        let runs = [8, 16, 32].map(|steps| eddies_after(advection, steps));
        let change = |i: usize| rms(runs[i].iter().zip(&runs[i + 1]).map(|(a, b)| a - b));
        (change(0) / change(1)).log2()
    });
    println!("the order in time is {second:.2}, and {first:.2} with BFECC");
    assert!(second > 1.7 && first < 1.0);
}

#[test]
fn a_sudden_wind_does_not_overshoot() {
    let ball = cold(puff(shapes::sphere(0.3), at(-0.4, 0.0, 0.0)));
    let mut air = simulation(16, false);
    let places = [0.0, 0.0, 0.0, 2.0, 2.0, 2.0].map(|speed| {
        advance(&mut air, &Frame { wind: Vec3::X * speed, ..frame(vec![ball.clone()], vec![]) });
        centroid(&air).x
    });
    assert!(
        places[3..].windows(2).all(|pair| ((pair[1] - pair[0]) * 12.0 - 1.0).abs() < 0.05),
        "{places:?}"
    );
}
