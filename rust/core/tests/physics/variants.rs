//! Every advection and both methods: their energy, their walls and their checkpoints.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::{Affine3A, Vec2, Vec3};
use smokewalk_core::*;

use crate::sinks::point;
use crate::stage::*;

const MACCORMACK: Advection = Advection::Traced(Scheme::MacCormack);
const REFLECTION: Advection = Advection::Reflection(Scheme::Bfecc);
const FLIP: Advection = Advection::Particles { blend: 0.95 };

fn pointwise(samples: u32, caching: Caching) -> Method {
    Method::Pointwise { sampling: Sampling::new(samples), caching }
}

/// Two discs that travel along +x.
fn vortex_pair() -> Vec<Emitter> {
    let disc = |(name, sign): (&str, f32)| Emitter {
        vorticity: plane(1).embed(Vec3::Z * 10.0 * sign),
        body: body(name, shapes::circle(0.2), on_plane(-0.4, 0.25 * sign)),
        ..cold(puff(shapes::circle(1.0), Affine3A::IDENTITY))
    };
    [("Upper", 1.0), ("Lower", -1.0)].map(disc).to_vec()
}

#[test]
fn the_schemes_of_second_order_and_flip_keep_more_energy() {
    let kept = advections().map(|advection| {
        // Reflection projects twice a substep, so it gets half as many.
        let frames = if matches!(advection, Advection::Reflection(_)) { 15 } else { 30 };
        let mut air =
            Simulation::new(Config { grid: plane(64), advection, ..config(1, true) }).unwrap();
        let scene = Frame { duration: 3.0 / frames as f32, ..frame(vortex_pair(), vec![]) };
        advance(&mut air, &scene);
        let start = rms(velocity(&air));
        (0..frames).for_each(|_| drop(advance(&mut air, &scene)));
        (rms(velocity(&air)) / start).powi(2)
    });
    let kept: Vec<_> = kept.collect();
    println!("energy kept: {:.3?}", advections().zip(&kept).collect::<Vec<_>>());
    let [soft, crisp, bfecc, soft_reflection, reflection, second_order, flow_map] =
        *kept.first_chunk().unwrap();
    assert!(crisp > soft && bfecc > soft && soft_reflection > soft && reflection > bfecc);
    assert!(second_order > 0.95 * reflection && kept.iter().all(|&kept| kept < 1.01));
    assert!(flow_map > second_order);
    if let [pic, flip] = kept[7..] {
        assert!(flip > pic && flip > soft);
    }
}

#[test]
fn no_advection_lets_smoke_or_motion_out_of_a_moving_shell() {
    let shell = Arc::new(shapes::sphere(0.6));
    for advection in advections() {
        let mut air = Simulation::new(Config { advection, ..config(32, false) }).unwrap();
        let step = |air: &mut Simulation, x: f32| {
            let source = Emitter {
                velocity: Vec3::Y * 3.0,
                ..puff(shapes::sphere(0.3), at(0.0, 0.0, -0.2))
            };
            advance(air, &frame(vec![source], vec![body("Shell", shell.clone(), at(x, 0.0, 0.0))]));
        };
        (0..10).for_each(|_| step(&mut air, 0.0));
        let outside =
            centres(grid(32)).into_iter().zip(velocity(&air)).filter(|(p, _)| p.length() > 0.6);
        assert!(
            rms(outside.map(|(_, velocity)| velocity)) < 2e-3 * rms(velocity(&air)),
            "{advection:?}"
        );
        let amount = smoke(&air);
        (1..=10).for_each(|number| step(&mut air, 0.03 * number as f32));
        assert!(share(&air, |point| point.distance(Vec3::X * 0.3) > 0.6) < 1e-4, "{advection:?}");
        assert!((smoke(&air) / amount - 1.0).abs() < 1e-4, "{advection:?}");
    }
}

#[test]
fn a_pointwise_bake_follows_the_cached_one() {
    let room = body("Room", shapes::polygon(1.0, 6), on_plane(0.0, 0.0));
    let pebble = body("Pebble", shapes::circle(0.15), on_plane(0.4, 0.0));
    let scenes = [
        (
            false,
            Frame {
                wind: Vec3::X * 0.2,
                viscosity: 0.01,
                smoke_diffusion: 0.002,
                ..frame(vortex_pair(), vec![pebble])
            },
        ),
        (false, frame(vortex_pair(), vec![room])),
        (true, frame(vortex_pair(), vec![])),
        (
            false,
            Frame {
                sinks: vec![point("Sink", Vec3::X * 0.7, 0.5)],
                ..frame(vortex_pair(), vec![])
            },
        ),
    ];
    for (closed, scene) in scenes {
        let [cached, paper] =
            [Method::Cached, pointwise(1000, Caching::EverySubstep)].map(|method| {
                let config =
                    Config { grid: plane(32), method, max_substeps: 1, ..config(1, closed) };
                let mut air = Simulation::new(config).unwrap();
                (0..6).for_each(|_| {
                    drop(advance(&mut air, &Frame { duration: 0.1, ..scene.clone() }))
                });
                centroid(&air) - Vec3::X * -0.4
            });
        println!("the pair moved by {cached:.3} when cached, and by {paper:.3} when pointwise");
        assert!(cached.x > 0.05 && cached.distance(paper) < 0.2 * cached.x);
    }
}

#[test]
fn the_pointwise_method_tells_its_time_and_refuses_a_sheet() {
    let scene = |mesh| frame(vec![], vec![body("Thing", mesh, Affine3A::IDENTITY)]);
    let config = |method| Config { method, ..config(12, false) };
    let paper = config(pointwise(100, Caching::EverySubstep));
    assert_eq!(
        expected_step_seconds(&config(Method::Cached), &scene(shapes::sphere(0.3))),
        Ok(None)
    );
    assert!(expected_step_seconds(&paper, &scene(shapes::sphere(0.3))).unwrap().unwrap() > 0.0);
    let text =
        expected_step_seconds(&paper, &scene(shapes::plane(Vec2::ONE))).unwrap_err().to_string();
    assert!(text.contains("Thing") && text.contains("cached"), "{text}");
}

/// Bodies that move, rest, deform, change their triangles, come and go, with every effect on.
fn busy_frame(number: i32, planar: bool) -> Frame {
    let grid = if planar { plane(1) } else { grid(1) };
    let ball = |radius| if planar { shapes::circle(radius) } else { shapes::sphere(radius) };
    let block = |size| {
        if planar {
            shapes::rectangle(Vec2::splat(size))
        } else {
            shapes::cuboid(Vec3::splat(size))
        }
    };
    let place = |x: f32, z: f32| at(x, 0.0, z) * grid.embedding();
    let time = number as f32;
    let mesh = match number {
        ..7 => block(0.5),
        7 => block(0.55),
        _ => ball(0.3),
    };
    let turn = Affine3A::from_rotation_y(0.2 * time.clamp(3.0, 5.0));
    let mut obstacles = vec![body("Block", mesh, at(0.0, 0.0, 0.2) * turn * grid.embedding())];
    obstacles.extend((2..9).contains(&number).then(|| body("Lid", block(0.5), place(-0.6, -0.5))));
    let burst = Emitter {
        body: body("Puff", ball(0.15), place(-0.6, -0.5)),
        ..puff(ball(1.0), Affine3A::IDENTITY)
    };
    Frame {
        wind: Vec3::X * 0.1 * time.min(4.0),
        viscosity: 0.002,
        heat_diffusion: 0.05,
        sinks: vec![point("Sink", Vec3::new(0.7, 0.0, 0.02 * time), 0.1)],
        ..frame(vec![inflow(ball(0.25), place(0.03 * time.min(6.0), -0.5)), burst], obstacles)
    }
}

#[test]
fn a_restored_simulation_goes_on_exactly() {
    let cached = [MACCORMACK, REFLECTION, FLIP, Advection::SecondOrder, Advection::FlowMap]
        .into_iter()
        .flat_map(|advection| {
            sized([grid(20), plane(40)], [grid(12), plane(20)])
                .map(|grid| (grid, advection, Method::Cached))
        });
    let paper = [
        (MACCORMACK, Caching::NoneAfterProjection),
        (REFLECTION, Caching::NoneAfterAdvection),
        (FLIP, Caching::EverySubstep),
    ]
    .map(|(advection, caching)| (plane(10), advection, pointwise(200, caching)));
    // A device refuses PIC/FLIP, and has tests of its own for the pointwise method.
    let is_run = |&(_, advection, method): &_| {
        crate::device().is_none() || (advection != FLIP && method == Method::Cached)
    };
    for (grid, advection, method) in cached.chain(paper).filter(is_run) {
        let config = Config { grid, advection, method, max_substeps: 2, ..config(1, false) };
        let [mut unbroken, mut broken] = [(); 2].map(|()| Simulation::new(config.clone()).unwrap());
        let alone = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
        for number in 0..11 {
            let (frame, go) = (busy_frame(number, grid.planar), AtomicBool::new(false));
            broken = Simulation::restore(config.clone(), broken.save()).unwrap();
            let stats = alone.install(|| broken.advance(&frame, &go)).unwrap();
            assert_eq!(stats, unbroken.advance(&frame, &go).unwrap());
            assert!(broken.save() == unbroken.save(), "{advection:?}, {method:?}, frame {number}");
        }
        assert!(smoke(&broken) > 0.0);
    }
}

#[test]
fn a_damaged_state_is_refused() {
    assert_damage_is_refused(config(12, false));
    assert_damage_is_refused(Config { advection: FLIP, device: None, ..config(12, false) });
}

fn assert_damage_is_refused(config: Config) {
    let mut air = Simulation::new(config.clone()).unwrap();
    (0..4).for_each(|number| drop(advance(&mut air, &busy_frame(number, false))));
    let state = air.save();
    for (key, array) in &state {
        let spoilt = match array.clone() {
            Array::F32(values) => Array::F32(values.into_iter().chain([f32::NAN]).collect()),
            Array::U32(values) => Array::U32(vec![u32::MAX; values.len().max(1)]),
            _ => Array::F64(vec![f64::INFINITY]),
        };
        let mut state = state.clone();
        state.insert(key.clone(), spoilt);
        assert!(
            matches!(Simulation::restore(config.clone(), state), Err(Error::Invalid(_))),
            "{key}"
        );
    }
    assert!(Simulation::restore(Config { grid: grid(13), ..config }, state).is_err());
}

#[test]
fn an_inflow_can_be_capped_and_heat_slowly() {
    let source = Emitter {
        rate: 5.0,
        density_limit: 1.0,
        heating: 1.0,
        swirl: 0.0,
        ..inflow(shapes::sphere(0.5), Affine3A::IDENTITY)
    };
    let (scene, mut air) =
        (Frame { buoyancy: 0.0, ..frame(vec![source], vec![]) }, simulation(16, false));
    (0..24).for_each(|_| drop(advance(&mut air, &scene)));
    assert!((air.density().row(8, 8)[8] - 1.0).abs() < 1e-4);
    assert!((air.temperature().row(8, 8)[8] - (1.0 - (-1f32).exp())).abs() < 0.01);
}
