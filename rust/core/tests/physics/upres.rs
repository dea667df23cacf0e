//! An upres adds detail that rides with the flow, keeps the amount of smoke, and never leaks.

use std::sync::atomic::AtomicBool;

use glam::{Affine3A, IVec3, Quat, Vec2, Vec3};
use smokewalk_core::Scalar::{Density, Flame, Temperature};
use smokewalk_core::upres::{Baked, Piece, Plan, Upres};
use smokewalk_core::{Block, Field, Frame, Grid, Scalar, Scalars, Simulation, shapes};

use crate::stage::*;

fn plan(coarse: Grid, factor: usize) -> Plan {
    Plan { coarse, factor, size: 1.0, seed: 0, device: crate::device().cloned() }
}

fn field(grid: Grid, values: impl Iterator<Item = f32>) -> Field {
    let mut field = Field::zeros(grid.dims);
    field.unpack(grid.dims, &values.collect::<Vec<_>>());
    field
}

fn baked(grid: Grid, density: Field, velocity: &[Vec3], frame: &Frame) -> Baked {
    let mut scalars = Scalars::new(grid.dims);
    (scalars[Temperature], scalars[Density]) = (density.clone(), density);
    Baked {
        scalars,
        velocity: [0, 1, 2].map(|axis| field(grid, velocity.iter().map(|own| own[axis]))),
        seconds: frame.duration,
        obstacles: frame.obstacles.clone(),
    }
}

fn simulated(simulation: &Simulation, frame: &Frame) -> Baked {
    baked(simulation.grid(), simulation.density().clone(), &velocity(simulation), frame)
}

/// An upright column of smoke, in air that rises by `speed` voxels a frame.
fn column(grid: Grid, speed: f32) -> Baked {
    let density = centres(grid).into_iter().map(|c| (1.0 - c.truncate().length() / 0.6).max(0.0));
    let velocity = vec![Vec3::Z * speed * grid.voxel_size * 24.0; grid.voxels()];
    baked(grid, field(grid, density), &velocity, &frame(vec![], vec![]))
}

fn refine(upres: &mut Upres, baked: Baked, strength: f32) -> Scalars {
    let block = Block::domain(baked.velocity[0].layout);
    let frame = vec![(Piece { core: block, block }, baked)];
    upres.advance(frame, strength, &AtomicBool::new(false)).unwrap().remove(0).scalars
}

fn mean(field: &Field) -> f64 {
    let values = field.to_vec();
    values.iter().copied().map(f64::from).sum::<f64>() / values.len() as f64
}

/// The sum of the squared Laplacian, which weighs the shortest waves most.
fn fine_energy(Field { layout, data }: &Field) -> f32 {
    let cells = (0..layout.dims.iter().product()).map(|voxel| layout.of_voxel(voxel));
    let bend =
        |cell| (0..6).map(|side| data[layout.neighbour(cell, side)] - data[cell]).sum::<f32>();
    cells.map(|cell| bend(cell).powi(2)).sum()
}

fn correlation(a: &[f32], b: &[f32]) -> f32 {
    let dot = |a: &[f32], b: &[f32]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f32>();
    dot(a, b) / (dot(a, a) * dot(b, b)).sqrt()
}

#[test]
fn a_plume_gains_fine_detail_and_keeps_its_amount_and_place() {
    let mut simulation = simulation(20, false);
    let shot = frame(vec![inflow(shapes::sphere(0.25), at(0.0, 0.0, -0.6))], vec![]);
    let (plan, mut detailed) = (plan(grid(20), 3), None);
    let mut upres = Upres::new(plan.clone()).unwrap();
    for _ in 0..20 {
        advance(&mut simulation, &shot);
        let fine = refine(&mut upres, simulated(&simulation, &shot), 1.0)[Density].clone();
        assert!((mean(&fine) / mean(simulation.density()) - 1.0).abs() < 1e-5);
        assert!(fine.data.iter().all(|&value| value >= 0.0));
        // The plume is only five voxels across, so it is all edge, and sharpening gathers it most.
        assert!(fine.largest() < 1.25 * simulation.density().largest());
        detailed = Some(fine);
    }
    let mut plain = Upres::new(plan.clone()).unwrap();
    let (fine, plain) = (detailed.unwrap(), refine(&mut plain, simulated(&simulation, &shot), 0.0));
    let gain = fine_energy(&fine) / fine_energy(&plain[Density]);
    let weighed = centres(plan.fine().unwrap()).into_iter().zip(fine.to_vec());
    let middle =
        weighed.map(|(centre, d)| centre * d).sum::<Vec3>() / fine.data.iter().sum::<f32>();
    let drift = middle.distance(centroid(&simulation)) / grid(20).voxel_size;
    println!("{gain} times the fine energy; the centroid is {drift} voxels off");
    assert!(gain > 5.0 && drift < 0.5);
}

#[test]
fn the_detail_rides_with_the_flow_and_stops_with_it() {
    for grid in [grid(16), plane(48)] {
        let mut upres = Upres::new(plan(grid, 2)).unwrap();
        // The column is the same at every height, so what varies along it is the detail.
        let detail = |smoke: &Scalars, lower_by: usize| {
            let (values, height) = (smoke[Density].to_vec(), 2 * grid.dims[2]);
            let rows =
                values.chunks(height).map(|row| &row[height / 3 - lower_by..height - lower_by]);
            let varying = rows.flat_map(|row| {
                let mean = row.iter().sum::<f32>() / row.len() as f32;
                row.iter().map(move |value| value - mean)
            });
            varying.collect::<Vec<_>>()
        };
        let frames: Vec<_> = (0..12).map(|_| refine(&mut upres, column(grid, 1.5), 1.0)).collect();
        let [carried, in_place] =
            [3, 0].map(|by| correlation(&detail(&frames[11], 0), &detail(&frames[10], by)));
        println!("correlation {carried} along the flow, and {in_place} in place");
        assert!(carried > 0.8 && in_place < 0.5);

        let still = refine(&mut upres, column(grid, 0.0), 1.0);
        assert_eq!(still[Density].data, frames[11][Density].data);
    }
}

#[test]
fn no_smoke_shows_behind_a_sheet_at_rest_or_moving() {
    let tilted = Quat::from_rotation_x(0.4) * Quat::from_rotation_y(-0.3);
    // The first lies on the centres of a layer of voxels.
    for (factor, turn, speed) in [(2, Quat::IDENTITY, 0.0), (4, tilted, 0.0), (3, tilted, -0.02)] {
        let (mut simulation, plan) = (simulation(13, false), plan(grid(13), factor));
        let (mut upres, fine) = (Upres::new(plan.clone()).unwrap(), plan.fine().unwrap());
        let mut nearest_smoke = f32::MAX;
        for number in 0..8 {
            let pose = Affine3A::from_rotation_translation(turn, Vec3::Z * speed * number as f32);
            let mut source = inflow(shapes::sphere(0.3), at(0.0, 0.0, -0.35));
            source.velocity = Vec3::Z * 2.0;
            let shot =
                frame(vec![source], vec![body("Sheet", shapes::plane(Vec2::splat(9.0)), pose)]);
            advance(&mut simulation, &shot);
            // The emitter reaches through the sheet, so the test keeps only what is below.
            let height = |point| pose.inverse().transform_point3(point).z;
            let cells = centres(grid(13)).into_iter().zip(simulation.density().to_vec());
            let below =
                field(grid(13), cells.map(|(c, d)| if height(c) < -1e-3 { d } else { 0.0 }));
            let amount = mean(&below);
            let smoke =
                refine(&mut upres, baked(grid(13), below, &velocity(&simulation), &shot), 4.0);
            assert!((mean(&smoke[Density]) / amount - 1.0).abs() < 1e-5);
            let values = smoke[Density].to_vec().into_iter().zip(smoke[Temperature].to_vec());
            for (centre, values) in centres(fine).into_iter().zip(values) {
                assert!(height(centre) < 1e-4 || values == (0.0, 0.0), "{factor}: {centre}");
                if values.0 > 0.05 {
                    nearest_smoke = nearest_smoke.min(-height(centre));
                }
            }
        }
        assert!(nearest_smoke < fine.voxel_size, "{factor}: {nearest_smoke}");
    }
}

#[test]
fn heat_flame_and_colour_are_moved_with_the_smoke() {
    let (grid, lack) = (plane(32), [0.0, 0.25, 1.0]);
    let (mut upres, mut last) = (Upres::new(plan(grid, 3)).unwrap(), None);
    for _ in 0..6 {
        let mut frame = column(grid, 1.0);
        let scaled =
            |by: f32| field(grid, frame.scalars[Density].to_vec().into_iter().map(|d| d * by));
        let fields = [0.5, lack[0], lack[1], lack[2]].map(scaled);
        for (scalar, field) in [Flame].into_iter().chain(Scalar::TINTS).zip(fields) {
            *frame.scalars.allocate(scalar) = field;
        }
        last = Some(refine(&mut upres, frame, 1.0));
    }
    let last = last.unwrap();
    let [density, temperature, flame] = [Density, Temperature, Flame].map(|own| &last[own]);
    let is_multiple = |field: &Field, by: f32, of: &Field| {
        field.data.iter().zip(&of.data).all(|(own, other)| (own - by * other).abs() < 1e-6)
    };
    assert!(Scalar::TINTS.into_iter().zip(lack).all(|(tint, by)| is_multiple(
        &last[tint],
        by,
        density
    )));
    assert!(is_multiple(flame, 0.5, temperature));
    let plain =
        refine(&mut Upres::new(plan(grid, 3)).unwrap(), column(grid, 1.0), 0.0)[Density].clone();
    let [smoke, heat] = [density, temperature].map(|own| {
        own.data.iter().zip(&plain.data).map(|(own, plain)| own - plain).collect::<Vec<_>>()
    });
    assert!(correlation(&smoke, &heat) > 0.7);
}

#[test]
fn heat_flame_and_each_tint_keep_their_amounts() {
    let grid = grid(12);
    let mut upres = Upres::new(plan(grid, 2)).unwrap();
    for _ in 0..4 {
        let mut frame = column(grid, 1.0);
        let density = frame.scalars[Density].to_vec();
        let shaped = |share: fn(Vec3) -> f32| {
            field(
                grid,
                centres(grid).into_iter().zip(&density).map(|(centre, own)| own * share(centre)),
            )
        };
        let shares: [fn(Vec3) -> f32; 5] =
            [|c| c.x + 0.1, |c| c.z * c.z, |c| f32::from(c.x > 0.2), |c| c.y.abs(), |_| 1.0];
        for (scalar, share) in [Temperature, Flame].into_iter().chain(Scalar::TINTS).zip(shares) {
            *frame.scalars.allocate(scalar) = shaped(share);
        }
        let (coarse, fine) = (frame.scalars.clone(), refine(&mut upres, frame, 2.0));
        for scalar in coarse.present() {
            assert!((mean(&fine[scalar]) / mean(&coarse[scalar]) - 1.0).abs() < 1e-5, "{scalar:?}");
        }
    }
}

#[test]
fn a_restored_upres_goes_on_exactly_on_any_number_of_threads() {
    let plan = plan(grid(10), 2);
    let mut whole = Upres::new(plan.clone()).unwrap();
    (0..3).for_each(|_| drop(refine(&mut whole, column(grid(10), 0.7), 1.0)));
    let state = whole.save().unwrap();
    let expected = refine(&mut whole, column(grid(10), 0.7), 1.0)[Density].data.clone();
    for threads in [1, 3] {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let mut restored = Upres::restore(plan.clone(), state.clone()).unwrap();
        let found = pool.install(|| refine(&mut restored, column(grid(10), 0.7), 1.0));
        assert_eq!(found[Density].data, expected);
    }
    assert!(Upres::restore(Plan { factor: 3, ..plan }, state).is_err());
}

/// A diagonal tube of smoke that a sheet crosses, in air that moves and turns, within `block`.
fn tube(grid: Grid, block: Block, number: usize) -> Baked {
    let (own, middle) = (grid.with_block(block), 0.02 * number as f32);
    let distance = |c: Vec3| ((c.x - c.z - middle) * 0.7).hypot(c.y);
    let density =
        centres(own).into_iter().map(|c| (1.0 - distance(c) / 0.05).max(0.0) * (1.5 + c.x));
    let flow =
        |c: Vec3| Vec3::new(0.9 + 3.0 * c.y, 0.0, 0.4 + 0.3 * c.x) * f32::from(distance(c) < 0.09);
    let sheet = body(
        "Sheet",
        shapes::plane(Vec2::splat(9.0)),
        at(0.0, 0.0, 0.31) * Affine3A::from_rotation_y(0.2),
    );
    let velocity: Vec<_> = centres(own).into_iter().map(flow).collect();
    baked(own, field(own, density), &velocity, &frame(vec![], vec![sheet]))
}

#[test]
fn a_trail_that_is_refined_in_pieces_has_the_voxels_of_one_box() {
    let grid = Grid::fit(Vec3::new(-1.0, -0.1, -1.0), Vec3::new(1.0, 0.1, 1.0), 160).unwrap();
    let (plan, never) = (plan(grid, 2), AtomicBool::new(false));
    let [mut whole, mut cut] = [(); 2].map(|()| Upres::new(plan.clone()).unwrap());
    for number in 0..4 {
        let all = tube(grid, grid.block(), number);
        let cells = grid.block().cells().zip(all.scalars[Density].to_vec());
        let smoke: Vec<_> =
            cells.filter(|own| own.1 > 0.0).map(|own| Block::of_cell(own.0)).collect();
        let pieces = plan.pieces(&smoke, 4.0, grid.block(), &cut.pieces());
        let voxels: u64 = pieces.iter().map(|piece| piece.core.volume()).sum();
        assert!(pieces.len() > 1 && 3 * voxels < 2 * grid.voxels() as u64, "{pieces:?}");

        let expected = refine(&mut whole, all, 1.0)[Density].clone();
        let frame = pieces.iter().map(|&piece| (piece, tube(grid, piece.block, number)));
        cut = Upres::restore(plan.clone(), cut.save().unwrap()).unwrap();
        let (mut total, mut worst) = (0.0, 0f32);
        for own in cut.advance(frame.collect(), 1.0, &never).unwrap() {
            let index = |voxel: IVec3| voxel.to_array().map(|i| i as usize);
            for voxel in own.owned.cells() {
                let found = own.scalars[Density].get(index(voxel - own.block.low));
                (total, worst) = (
                    total + f64::from(found),
                    worst.max((found - expected.get(index(voxel))).abs()),
                );
            }
        }
        println!("{} pieces differ by {worst}", pieces.len());
        assert!((total / (8.0 * grid.voxels() as f64 * mean(&expected)) - 1.0).abs() < 1e-5);
        assert!(worst < 1e-4);
    }
}
