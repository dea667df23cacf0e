//! Vorticity confinement and turbulence.

mod fields;
pub mod scenes;

use std::sync::atomic::AtomicBool;

use glam::{Affine3A, Vec3};
use smokewalk_core::*;

use self::scenes::everything;
use crate::stage::*;

fn confined(vorticity_confinement: f32) -> Forces {
    Forces { vorticity_confinement, ..Forces::default() }
}

pub fn turbulent(turbulence: f32, turbulence_size: f32) -> Forces {
    Forces { turbulence, turbulence_size, ..Forces::default() }
}

/// Cold smoke that fills the domain.
pub fn fog(grid: Grid) -> Emitter {
    cold(match grid.planar {
        true => puff(shapes::circle(2.0), on_plane(0.0, 0.0)),
        false => puff(shapes::cuboid(Vec3::splat(3.0)), Affine3A::IDENTITY),
    })
}

/// `scene` for `seconds`, at `fps`.
pub fn run(air: &mut Simulation, scene: &Frame, seconds: f32, fps: f32) {
    let scene = Frame { duration: fps.recip(), ..scene.clone() };
    (0..(seconds * fps).round() as u32).for_each(|_| drop(advance(air, &scene)));
}

pub fn on(grid: Grid) -> Simulation {
    Simulation::new(Config { grid, ..config(1, false) }).unwrap()
}

/// The root mean square of the curl in a 2D flow, per second.
fn spin(air: &Simulation) -> f32 {
    let (Grid { dims: [nx, _, nz], voxel_size, .. }, u) = (air.grid(), velocity(air));
    let inner = (1..nx - 1).flat_map(|x| (1..nz - 1).map(move |z| x * nz + z));
    rms(inner.map(|i| Vec3::Y * (u[i + 1].x - u[i - 1].x - u[i + nz].z + u[i - nz].z)))
        / (2.0 * voxel_size)
}

fn correlation(a: &[Vec3], b: &[Vec3]) -> f32 {
    let product: f32 = a.iter().zip(b).map(|(a, b)| a.dot(*b)).sum();
    product / a.len() as f32 / (rms(a.iter().copied()) * rms(b.iter().copied()))
}

/// The spin that is left of a field of eddies after a second, as a share of that at the start.
fn spin_left(forces: Forces, fuel: f32, resolution: usize, fps: f32) -> f32 {
    let mut air = on(plane(resolution));
    let fog = Emitter { amounts: fuel_of(fuel), ..fog(air.grid()) };
    let scene = Frame { buoyancy: 0.0, ..frame(vec![fog], vec![]) };
    run(&mut air, &Frame { forces: turbulent(12.0, 0.25), ..scene.clone() }, 1.0 / 24.0, 24.0);
    let start = spin(&air);
    let reactions = Reactions { burn_rate: 0.01, ignition: -1.0, ..Reactions::default() };
    run(&mut air, &Frame { forces, reactions, ..scene }, 1.0, fps);
    spin(&air) / start
}

#[test]
fn confinement_keeps_more_spin_alike_at_any_frame_rate_and_resolution() {
    let gains = [(48, 24.0), (48, 60.0), (80, 24.0)].map(|(resolution, fps)| {
        let [without, with] = [0.0, 1.0].map(|c| spin_left(confined(c), 0.0, resolution, fps));
        println!("{resolution} voxels, {fps} fps: {without} of the spin is left, or {with}");
        with / without
    });
    assert!(gains[0] > 1.3, "{gains:?}");
    assert!(gains.iter().all(|gain| (gain / gains[0] - 1.0).abs() < 0.2), "{gains:?}");
}

#[test]
fn flame_vorticity_confines_in_a_flame_and_nowhere_else() {
    let in_flame = || Forces { flame_vorticity: 1.0, ..Forces::default() };
    let left = |forces, fuel| spin_left(forces, fuel, 32, 24.0);
    assert_eq!(left(in_flame(), 0.0), left(confined(0.0), 0.0));
    // So much fuel gives a full flame wherever there is any smoke.
    let (burning, everywhere) = (left(in_flame(), 20.0), left(confined(1.0), 0.0));
    assert!((burning / everywhere - 1.0).abs() < 0.02, "{burning} {everywhere}");
}

#[test]
fn confinement_finds_no_spin_at_walls_or_in_solids() {
    let [plain, with] = [0.0, 4.0].map(|strength| {
        let closed_sides = [false, false, true, true, true, true];
        let mut air = Simulation::new(Config { closed_sides, ..config(24, false) }).unwrap();
        let ball = body("Ball", shapes::sphere(0.4), at(0.0, 0.0, 0.0));
        let scene = Frame { wind: Vec3::X, ..frame(vec![], vec![ball]) };
        advance(&mut air, &scene);
        let emitters = vec![fog(air.grid())];
        advance(&mut air, &Frame { emitters, forces: confined(strength), ..scene });
        velocity(&air)
    });
    let most = plain.iter().zip(&with).map(|(a, b)| a.distance(*b)).fold(0.0, f32::max);
    println!("confinement changed a flow of 1 m/s round a ball by at most {most}");
    assert!(most < 0.02, "{most}");
}

#[test]
fn fierce_confinement_levels_off_even_with_one_step_a_frame() {
    let config = Config { grid: plane(32), max_substeps: 1, ..config(1, true) };
    let mut air = Simulation::new(config).unwrap();
    let forces = Forces { vorticity_confinement: 30.0, ..turbulent(1.0, 0.3) };
    let scene = Frame { forces, ..frame(vec![fog(air.grid())], vec![]) };
    let [early, late] = [(); 2].map(|()| {
        run(&mut air, &scene, sized(5.0, 2.0), 24.0);
        rms(velocity(&air))
    });
    assert!(early > 0.5 && late < 2.0 * early && late < 30.0, "{early} {late}");
}

/// What turbulence of 2 m/s² does to still fog in each of `frames`, as an acceleration.
fn accelerations(config: &Config, fps: f32, frames: usize) -> Vec<Vec<Vec3>> {
    let scene = frame(vec![fog(config.grid)], vec![]);
    let scene = Frame { duration: 1.0 / fps, forces: turbulent(2.0, 0.5), ..scene };
    let mut air = Simulation::new(config.clone()).unwrap();
    let gain = |_| {
        let mut state = air.save();
        let is_velocity = |key: &str| key.contains("velocity/") && !key.contains("last_step");
        for (key, values) in state.iter_mut().filter(|(key, _)| is_velocity(key)) {
            let Array::F32(faces) = values else { panic!("{key} has the wrong type") };
            faces.fill(0.0);
        }
        air = Simulation::restore(config.clone(), state).unwrap();
        advance(&mut air, &scene);
        velocity(&air).into_iter().map(|u| u * fps).collect()
    };
    (0..frames).map(gain).collect()
}

#[test]
fn turbulence_has_its_strength_after_the_projection_and_follows_the_seed() {
    // A plane holds few eddies, so it takes more seeds to find their mean.
    for (grid, seeds) in [(grid(32), 2), (plane(48), 16)] {
        let of_seed = |seed| accelerations(&Config { grid, seed, ..config(1, false) }, 24.0, 1);
        let all: Vec<_> = (0..seeds).flat_map(of_seed).collect();
        let (strength, likeness) = (rms(all.concat()), correlation(&all[0], &all[1]));
        println!(
            "turbulence of 2 m/s² gave {strength}, and {likeness} in common with another seed"
        );
        assert!((strength / 2.0 - 1.0).abs() < 0.15 && likeness.abs() < 0.3);
    }
}

#[test]
fn turbulence_changes_smoothly_and_is_the_same_at_any_frame_rate_and_resolution() {
    let in_plane = |resolution| Config { grid: plane(resolution), ..config(1, false) };
    let (slow, fast) =
        (accelerations(&in_plane(32), 24.0, 12), accelerations(&in_plane(96), 48.0, 2));
    let [next, later] = [1, 11].map(|frame| correlation(&slow[0], &slow[frame]));
    let coarsened: Vec<_> =
        (0..32 * 32).map(|i| fast[1][(i / 32 * 3 + 1) * 96 + i % 32 * 3 + 1]).collect();
    let finer = correlation(&slow[0], &coarsened);
    println!(
        "likeness after a frame {next}, after half a second {later}, and on a finer grid {finer}"
    );
    assert!(next > 0.98 && later < 0.5 && finer > 0.98);
}

#[test]
fn no_force_carries_smoke_through_a_wall_or_moves_clear_air_behind_it() {
    let mut air = Simulation::new(Config { tolerance: 1e-4, ..config(16, true) }).unwrap();
    let lid = body("Lid", shapes::plane(glam::Vec2::splat(9.0)), at(0.0, 0.0, 0.02));
    for number in 0..8 {
        let forces = Forces { guide_flow: None, ..everything(air.grid(), number) };
        let source = inflow(shapes::sphere(0.25), at(0.0, 0.0, -0.3));
        advance(&mut air, &Frame { forces, ..frame(vec![source], vec![lid.clone()]) });
    }
    assert_eq!(share(&air, |point| point.z > 0.02), 0.0);
    let all = || centres(air.grid()).into_iter().zip(velocity(&air));
    let [below, above] =
        [false, true].map(|side| rms(all().filter(|(p, _)| (p.z > 0.02) == side).map(|(_, u)| u)));
    assert!(above < 0.01 * below, "{above} {below}");
}

#[test]
fn every_force_resumes_exactly_on_any_threads_with_either_method() {
    let pointwise =
        Method::Pointwise { sampling: Sampling::new(16), caching: Caching::EverySubstep };
    for (grid, method) in [(grid(12), Method::Cached), (plane(12), pointwise)] {
        let config = Config { grid, method, ..config(1, false) };
        let [mut unbroken, mut broken, mut unforced] =
            [(); 3].map(|()| Simulation::new(config.clone()).unwrap());
        let (pool, never) = (
            rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap(),
            &AtomicBool::new(false),
        );
        for number in 0..4 {
            let plain = frame(vec![fog(grid)], vec![]);
            let scene = Frame { forces: everything(grid, number.min(2)), ..plain.clone() };
            broken = Simulation::restore(config.clone(), broken.save()).unwrap();
            pool.install(|| broken.advance(&scene, never)).unwrap();
            unbroken.advance(&scene, never).unwrap();
            unforced.advance(&plain, never).unwrap();
            assert!(broken.save() == unbroken.save(), "frame {number}");
        }
        assert!(rms(velocity(&unbroken)) > 0.1 && rms(velocity(&unforced)) == 0.0);
        assert!(
            unforced
                .save()
                .keys()
                .all(|key| !key.contains("guides") && !key.contains("turbulence"))
        );
    }
}

#[test]
fn a_bad_force_is_refused_by_name() {
    type Spoil = fn(&mut Forces);
    let spoilers: [(Spoil, &str); 6] = [
        (|forces| forces.turbulence_size = 0.0, "turbulence_size is 0"),
        (|forces| forces.disturbance_size = 0.0, "disturbance_size is 0"),
        (|forces| forces.fields[0].flow = -1.0, "the flow of force \"Wind\" is -1"),
        (|forces| forces.fields[1].strength = f32::NAN, "the strength of force \"Force\""),
        (|forces| forces.guides[0].distance = -1.0, "the distance of guide \"Hand\" is -1"),
        (|forces| forces.guide_flow = everything(plane(8), 0).guide_flow, "is 2D"),
    ];
    for (spoil, expected) in spoilers {
        let mut scene = Frame { forces: everything(grid(8), 0), ..frame(vec![], vec![]) };
        spoil(&mut scene.forces);
        let error = simulation(8, false).advance(&scene, &AtomicBool::new(false)).unwrap_err();
        assert!(error.to_string().contains(expected), "{error}");
    }
}
