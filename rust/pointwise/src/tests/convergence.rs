//! The paper's convergence study, on fields that give error to only one term at a time.

use super::*;

in_2d_and_3d!(the_volume_term_converges_best_with_the_papers_choices, the_area_term_converges);

const COUNTS: [u32; 3] = [64, 512, 4096];

/// The RMS error at each count.
fn errors<V: Vector>(
    field: &(dyn Fn(V) -> V + Sync),
    exact: impl Fn(V) -> V,
    sampling: impl Fn(u32) -> Sampling,
) -> [f64; 3] {
    let (solids, points) = (Solids::default(), ring::<V>(0.1, 200));
    COUNTS.map(|count| {
        let problem = problem(&solids, sampling(count), count.into());
        let estimates = crate::project(&problem, field, &[], &points).unwrap();
        rms(estimates.iter().zip(&points).map(|(u, &x)| (u.value - exact(x)).length()))
    })
}

fn slope(errors: [f64; 3]) -> f64 {
    (errors[2] / errors[0]).ln() / f64::from(COUNTS[2] / COUNTS[0]).ln()
}

fn the_volume_term_converges_best_with_the_papers_choices<V: Vector>() {
    // Uniform samples do about as well as the paper's on a smooth field that fills a 2D box.
    let swirl = |x: V| swirl(x * 4.0);
    let field = |x: V| swirl(x) + bump_gradient(x * 4.0);
    let usual = |volume| Sampling { volume, ..Sampling::new(8192) };
    let paper = errors(&field, swirl, usual);
    assert!((slope(paper) + 0.5).abs() < 0.1, "{paper:?}");
    let uniform = errors(&field, swirl, |n| Sampling { importance: false, ..usual(n) });
    let unshifted = errors(&field, swirl, |n| Sampling { shift: false, ..usual(n) });
    let unpaired =
        errors(&field, swirl, |n| Sampling { importance: false, antithetic: false, ..usual(n) });
    assert!(unpaired[2] > paper[2], "{unpaired:?} {paper:?}");
    assert!(uniform[2] > paper[2], "{uniform:?} {paper:?}");
    assert!(unshifted[2] > 10.0 * paper[2], "{unshifted:?} {paper:?}");
}

/// A linear field has no divergence, and antithetic pairs cancel most of its volume term.
fn the_area_term_converges<V: Vector>() {
    let field = |x: V| at::<V>(x[0], -x[1], 0.0);
    let errors = errors(&field, field, |area| Sampling { area, ..Sampling::new(30_000) });
    assert!((slope(errors) + 0.5).abs() < 0.1, "{errors:?}");
}
