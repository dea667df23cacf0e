//! Whole steps, with every kind of advection and caching.

use glam::DVec2;

use super::*;
use crate::Advection::{Particles, Reflection, Traced};
use crate::Caching::{EverySubstep, NoneAfterAdvection, NoneAfterProjection};
use crate::Scheme::{Bfecc, MacCormack, SemiLagrangian};
use crate::{Advection, Caching, Error, Flow, FlowOptions, Input, Lattice, Sink};

in_2d_and_3d!(a_restored_flow_goes_on_exactly_on_any_threads, a_failed_step_changes_nothing);

const VARIANTS: [(Advection, Caching); 9] = [
    (Traced(SemiLagrangian), EverySubstep),
    (Traced(MacCormack), EverySubstep),
    (Traced(Bfecc), NoneAfterAdvection),
    (Traced(SemiLagrangian), NoneAfterProjection),
    (Reflection(SemiLagrangian), EverySubstep),
    (Reflection(MacCormack), NoneAfterProjection),
    (Reflection(MacCormack), NoneAfterAdvection),
    (Particles { blend: 0.0 }, EverySubstep),
    (Particles { blend: 1.0 }, EverySubstep),
];

fn lattice<V: Vector>(n: usize) -> Lattice<V> {
    let dims = [n, n, if V::DIM == 2 { 1 } else { n }];
    Lattice { origin: at(-1.0, -1.0, -1.0), voxel_size: 2.0 / n as f64, dims }
}

fn options((advection, caching): (Advection, Caching), samples: u32) -> FlowOptions {
    FlowOptions { advection, caching, sampling: Sampling::new(samples), seed: 1 }
}

fn calm<V: Vector>(solids: &Solids<V>, dt: f64) -> Input<'_, V> {
    Input { dt, solids, sinks: &[], viscosity: 0.0, wind: V::ZERO, impulse: &[] }
}

/// The velocity at each centre after some steps.
fn run(
    n: usize,
    options: FlowOptions,
    start: impl Fn(DVec2) -> DVec2,
    input: &Input<DVec2>,
    steps: u32,
) -> Vec<(DVec2, DVec2)> {
    let centres = lattice(n).centres();
    let mut flow =
        Flow::new(lattice(n), options, centres.iter().copied().map(start).collect()).unwrap();
    (0..steps).for_each(|_| flow.step(input, &NEVER).unwrap());
    centres.into_iter().zip(flow.velocity().iter().copied()).collect()
}

/// How much of `pattern` a field holds. Noise adds nothing to this on average.
fn amplitude(field: &[(DVec2, DVec2)], pattern: impl Fn(DVec2) -> DVec2) -> f64 {
    let dot = |(x, u): &(DVec2, DVec2)| u.dot(pattern(*x));
    field.iter().map(dot).sum::<f64>()
        / field.iter().map(|&(x, _)| pattern(x).length_squared()).sum::<f64>()
}

/// A round vortex is steady, so in a wind it only drifts.
#[test]
fn every_variant_carries_a_vortex_and_the_sharper_ones_keep_more() {
    let (solids, wind) = (Solids::default(), DVec2::new(1.0, 0.0));
    let kept = VARIANTS.map(|variant| {
        let start = |x| wind + swirl(x + wind * 0.24);
        let sampling = Sampling { area: 100, ..Sampling::new(1500) };
        let options = FlowOptions { sampling, ..options(variant, 4) };
        let field = run(20, options, start, &Input { wind, ..calm(&solids, 0.08) }, 6);
        let eddy = Vec::from_iter(field.iter().map(|&(x, u)| (x, u - wind)));
        let [behind, there, ahead] =
            [0.14, 0.24, 0.34].map(|d| amplitude(&eddy, |x| swirl(x - wind * d)));
        assert!(
            there > behind && there > ahead && (0.5..1.05).contains(&there),
            "{variant:?}: {there}"
        );
        there
    });
    let [plain, maccormack, bfecc, _, reflected, both, _, pic, flip] = kept;
    assert!(maccormack > plain + 0.05 && bfecc > plain + 0.05, "{kept:?}");
    assert!(reflected > plain + 0.01 && both > maccormack + 0.01, "{kept:?}");
    assert!(flip > pic + 0.1 && flip > plain + 0.05, "{kept:?}");
}

#[test]
fn taylor_green_vortices_decay_at_their_rate() {
    let (solids, k) = (Solids::default(), 2.0 * PI);
    // Slow, so that advection does nothing, and measured in the middle, away from the sides.
    let cells = |x: DVec2| {
        DVec2::new((k * x.x).sin() * (k * x.y).cos(), -(k * x.x).cos() * (k * x.y).sin()) * 1e-3
    };
    let [viscous, inviscid] = [0.02, 0.0].map(|viscosity| {
        let input = Input { viscosity, ..calm(&solids, 0.1) };
        let field = run(32, options(VARIANTS[0], 400), cells, &input, 3);
        amplitude(&field, |x| cells(x) * f64::from(x.abs().max_element() < 0.5))
    });
    // Each projection of a linearly read cache loses a little too, with or without viscosity.
    assert!(inviscid > 0.93, "{inviscid}");
    let kept = viscous / inviscid;
    assert!((kept / (-2.0 * 0.02 * k * k * 0.3).exp() - 1.0).abs() < 0.02, "{kept}");
}

#[test]
fn an_impulse_loses_its_gradient_and_the_wind_comes_in() {
    let solids = Solids::default();
    let impulse = Vec::from_iter(
        lattice::<DVec2>(24).centres().into_iter().map(|x| swirl(x) + bump_gradient(x)),
    );
    for variant in [VARIANTS[0], VARIANTS[2], VARIANTS[8]] {
        let field = run(
            24,
            options(variant, 400),
            |_| DVec2::ZERO,
            &Input { impulse: &impulse, ..calm(&solids, 0.0) },
            1,
        );
        assert!(
            (amplitude(&field, swirl) - 1.0).abs() < 0.03
                && amplitude(&field, bump_gradient).abs() < 0.03
        );
    }
    let input = Input { wind: DVec2::new(1.0, 0.3), ..calm(&solids, 0.25) };
    let field = run(12, options(VARIANTS[0], 400), |_| DVec2::X, &input, 16);
    assert!(amplitude(&field, |_| DVec2::Y) > 0.15, "{}", amplitude(&field, |_| DVec2::Y));
}

fn a_restored_flow_goes_on_exactly_on_any_threads<V: Vector>() {
    let lattice = lattice::<V>(if V::DIM == 2 { 8 } else { 4 });
    let solids = join(&[moving(cube(along_x(0.2), 0.3), along_x(0.1))]);
    let sinks = [Sink { position: at(-0.6, 0.1, 0.0), strength: 0.1, radius: 0.1 }];
    let pool = |threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    for (index, variant) in VARIANTS.into_iter().enumerate() {
        let input =
            Input { sinks: &sinks, viscosity: [0.0, 0.01][index % 2], ..calm(&solids, 0.05) };
        let two_steps =
            |flow: &mut Flow<V>| (0..2).for_each(|_| flow.step(&input, &NEVER).unwrap());
        let options = options(variant, 16);
        let start = lattice.centres().into_iter().map(swirl).collect();
        let mut flow = Flow::new(lattice, options, start).unwrap();
        two_steps(&mut flow);
        let saved = flow.save();
        let mut restored = Flow::restore(lattice, options, &saved).unwrap();
        pool(1).install(|| two_steps(&mut flow));
        pool(3).install(|| two_steps(&mut restored));
        assert!(flow.save() == restored.save() && flow.save()["velocity"] != saved["velocity"]);
        assert!(flow.expected_seconds(&input, 1).unwrap() > 0.0);

        for name in saved.keys() {
            let (mut missing, mut cut) = (saved.clone(), saved.clone());
            missing.remove(name);
            cut.get_mut(name).unwrap().pop();
            assert!(
                [missing, cut].iter().all(|bad| Flow::restore(lattice, options, bad).is_err()),
                "{name}"
            );
        }
    }
}

fn a_failed_step_changes_nothing<V: Vector>() {
    let (lattice, solids) = (lattice::<V>(4), Solids::default());
    let start = lattice.centres().into_iter().map(swirl).collect();
    let mut flow = Flow::new(lattice, options(VARIANTS[8], 8), start).unwrap();
    let input = calm(&solids, 0.1);
    flow.step(&input, &NEVER).unwrap();
    let before = flow.save();
    assert_eq!(flow.step(&input, &AtomicBool::new(true)), Err(Error::Cancelled));
    let huge = vec![along_x(1e200); lattice.count()];
    assert_eq!(flow.step(&Input { impulse: &huge, ..input }, &NEVER), Err(Error::Unstable));
    for bad in [Input { dt: -1.0, ..input }, Input { impulse: &[V::ZERO], ..input }] {
        assert!(matches!(flow.step(&bad, &NEVER), Err(Error::Invalid(_))));
    }
    assert_eq!(flow.save(), before);
}
