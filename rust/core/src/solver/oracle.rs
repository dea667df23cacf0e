//! Checks the sweeps against a plain converged solve of the same equations, on the shapes that are
//! hardest for them. `--nocapture` shows their counts with and without the walks.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::{Affine3A, EulerRot, Quat, Vec2, Vec3};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Projector, SolveOptions};
use crate::boundary_motion::BoundaryMotion;
use crate::cpu::backend_on;
use crate::geometry::boundary_of;
use crate::geometry::{Barrier, Boundary};
use crate::grid::Velocity;
use crate::grid::outward;
use crate::scene::Domain;
use crate::{Body, Grid, Mesh, shapes};

const SIDE: usize = 48;
const STREAM: Vec3 = Vec3::new(0.6, 0.48, 0.64);

/// A uniform stream in a closed box would project to nothing, so this one is sheared.
fn stream(boundary: &Boundary) -> Velocity {
    let mut velocity = Velocity::new(boundary.layout());
    (0..3).for_each(|axis| velocity.0[axis].data.fill(STREAM[axis]));
    velocity.close([true; 6]);
    let layout = boundary.layout();
    for (axis, component) in velocity.0.iter_mut().enumerate() {
        for (face, value) in component.data.iter_mut().enumerate() {
            *value *= (layout.cell(face)[(axis + 1) % 3] as f32 * 5.0 / SIDE as f32 - 1.0).sin();
        }
    }
    velocity
}

/// Conjugate gradients in double precision on Σⱼ wᵢⱼ (pᵢ − pⱼ) = −Σⱼ wᵢⱼ uᵢⱼ, in a closed box.
fn solve_plainly(boundary: &Boundary) -> Velocity {
    let (layout, mut velocity) = (boundary.layout(), stream(boundary));
    let mut faces = Vec::new();
    for cell in (0..layout.len()).filter(|&cell| layout.contains(layout.cell(cell))) {
        for side in [0, 2, 4].into_iter().filter(|&side| layout.cell(cell)[side / 2] > 0) {
            let cut = boundary.cut_cells.binary_search_by_key(&cell, |cut| cut.cell);
            let whole = f32::from(!boundary.links.fills(Barrier::Wall, cell));
            faces.push((
                cell,
                side,
                f64::from(cut.map_or(whole, |cut| boundary.cut_cells[cut].shares[side])),
            ));
        }
    }
    let outflow = |flow: &dyn Fn(usize, usize) -> f64| {
        let mut sums = vec![0.0; layout.len()];
        for &(cell, side, share) in &faces {
            let flux = share * flow(cell, side);
            sums[cell] += flux;
            sums[layout.neighbour(cell, side)] -= flux;
        }
        sums
    };
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let mut residual =
        outflow(&|cell, side| f64::from(-outward(side) * velocity.0[side / 2].data[cell]));
    let (mut pressure, mut direction, mut size) =
        (vec![0.0; layout.len()], residual.clone(), dot(&residual, &residual));
    while size > 1e-10 {
        let image =
            outflow(&|cell, side| direction[cell] - direction[layout.neighbour(cell, side)]);
        let length = size / dot(&direction, &image);
        pressure.iter_mut().zip(&direction).for_each(|(p, d)| *p += length * d);
        residual.iter_mut().zip(&image).for_each(|(r, a)| *r -= length * a);
        let old = std::mem::replace(&mut size, dot(&residual, &residual));
        direction.iter_mut().zip(&residual).for_each(|(d, r)| *d = r + size / old * *d);
    }
    for (cell, side, share) in faces {
        let face = &mut velocity.0[side / 2].data[cell];
        *face = f32::from(share > 0.0)
            * (*face - (pressure[cell] - pressure[layout.neighbour(cell, side)]) as f32);
    }
    velocity
}

fn distance(a: &Velocity, b: &Velocity) -> f32 {
    let layout = a.layout();
    let cells = (0..layout.len()).filter(|&cell| layout.contains(layout.cell(cell)));
    cells.map(|cell| a.at_centre(cell).distance_squared(b.at_centre(cell))).sum::<f32>().sqrt()
}

/// A cup, a pipe, and a round room with one window in its roof. Lengths are in voxels.
fn hard_shapes(wall: f32) -> [(&'static str, Mesh); 3] {
    let outline = |points: &[(f32, f32)]| {
        shapes::revolve(&points.iter().map(|&p| Vec2::from(p)).collect::<Vec<_>>())
    };
    let inner = 12.0 - wall;
    let room = [
        (0.0, -12.0),
        (12.0, -12.0),
        (12.0, 12.0),
        (3.0, 12.0),
        (3.0, inner),
        (inner, inner),
        (inner, -inner),
        (0.0, -inner),
    ];
    let pipe = [(6.0, -16.0), (6.0, 16.0), (6.0 - wall, 16.0), (6.0 - wall, -16.0), (6.0, -16.0)];
    [("cup", shapes::cup(11.0, 24.0, wall)), ("pipe", outline(&pipe)), ("room", outline(&room))]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3,
        rng_seed: RngSeed::Fixed(2024),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..ProptestConfig::default()
    })]

    #[test]
    fn sweeps_agree_with_a_plain_solve(
        angles in [-3.2..3.2f32, -3.2..3.2f32],
        thin in 0.05..0.9f32,
        thick in 1.5..3.0f32,
    ) {
        let grid =
            Grid { dims: [SIDE; 3], origin: Vec3::splat(SIDE as f32 / -2.0), first: glam::IVec3::ZERO, voxel_size: 1.0, planar: false };
        let transform =
            Affine3A::from_quat(Quat::from_euler(EulerRot::XYZ, angles[0], angles[1], 0.0));
        let mut saved = 0;
        for (wall, (name, mesh)) in [0.0, thin, thick]
            .into_iter()
            .flat_map(|wall| hard_shapes(wall).map(|shape| (wall, shape)))
        {
            let boundary = Arc::new(boundary_of(
                &grid,
                &[Body { name: name.into(), mesh: mesh.into(), transform }.into()],
                [true; 6],
            ));
            let exact = solve_plainly(&boundary);
            let [with, without] = [Some(0), None].map(|walks| {
                let boundaries = Arc::new(BoundaryMotion::at_rest(boundary.clone()));
                let mut backend = backend_on(None, &Domain::open(grid), &boundaries);
                backend.host_mut().velocity = stream(&boundary);
                let options = SolveOptions { tolerance: 1e-3, max_sweeps: 40, walks };
                let outcome = Projector::new(boundary.clone(), &[], options, None)
                    .project(&mut *backend, Default::default(), None, &AtomicBool::new(false))
                    .unwrap();
                (
                    outcome,
                    distance(&backend.host().velocity, &exact)
                        / distance(&exact, &Velocity::new(boundary.layout())),
                )
            });
            println!(
                "{name}, wall {wall:.2}: {} sweeps with walks, {} without; error {:.3}%",
                with.0.sweeps,
                without.0.sweeps,
                100.0 * with.1
            );
            prop_assert!(with.0.remaining_flux <= 1e-3 && with.1 < 0.005, "{name}: {with:?}");
            saved += without.0.sweeps as i32 - with.0.sweeps as i32;
        }
        prop_assert!(saved > 0, "the walks saved {saved} sweeps");
    }
}
