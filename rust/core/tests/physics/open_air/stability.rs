//! Where two levels see different walls, they do not drive each other.

use glam::{Affine3A, IVec3, Vec2, Vec3};
use proptest::prelude::*;
use smokewalk_core::*;

use super::*;

/// The top speed over all frames of a sparse plane of `size` voxels, as a share of that in a dense one.
fn speed_ratio(
    [nx, nz]: [usize; 2],
    closed_sides: [bool; 6],
    scene: impl Fn(Grid) -> Frame,
) -> f32 {
    let grid = Grid { dims: [nx, 1, nz], first: IVec3::ZERO, ..plane(nx.max(nz)) };
    let [dense, sparse] = [Extent::Dense, Extent::Sparse].map(|extent| {
        let mut air = Simulation::new(Config {
            extent,
            grid,
            closed_sides,
            max_substeps: 2,
            ..config(1, false)
        })
        .unwrap();
        let scene = scene(grid);
        (0..sized(48, 6)).map(|_| advance(&mut air, &scene).top_speed).fold(0.0, f32::max)
    });
    println!("the air reaches {sparse:.2} m/s, and {dense:.2} in a dense box");
    sparse / dense
}

/// A place given in voxels.
fn in_voxels(grid: Grid, x: f32, z: f32) -> Affine3A {
    on_plane(-1.0 + x * grid.voxel_size, -1.0 + z * grid.voxel_size)
}

fn source(grid: Grid, x: f32, z: f32) -> Vec<Emitter> {
    vec![Emitter { temperature: 2.0, ..inflow(shapes::circle(0.15), in_voxels(grid, x, z)) }]
}

#[test]
fn a_flue_whose_walls_fall_between_coarse_faces_stays_calm() {
    for width in [45, 46].into_iter().take(sized(2, 1)) {
        let closed_sides = [true, true, false, false, true, false];
        assert!(
            speed_ratio([width, 70], closed_sides, |grid| frame(source(grid, 35.0, 14.0), vec![]))
                < 1.5
        );
    }
}

#[test]
fn wind_round_plates_that_cross_the_side_of_a_patch_stays_calm() {
    let ratio = speed_ratio([34, 44], [false, false, false, false, false, true], |grid| {
        let plate = |name, size: Vec2, (x, z), angle: f32| {
            let pose = in_voxels(grid, x, z) * Affine3A::from_rotation_z(-angle);
            body(name, shapes::rectangle(size * grid.voxel_size), pose)
        };
        let plates = vec![
            plate("Upper", Vec2::new(42.8, 9.9), (22.8, 26.0), 0.72),
            plate("Lower", Vec2::new(55.9, 6.6), (23.9, 4.1), 2.51),
        ];
        Frame { wind: Vec3::X * -1.3, ..frame(source(grid, 26.3, 32.3), plates) }
    });
    assert!(ratio < 1.5);
}

#[test]
fn wind_into_a_channel_that_is_all_but_blocked_stays_calm() {
    let ratio = speed_ratio([61, 24], [false, false, false, false, true, true], |grid| {
        let plug =
            body("Plug", shapes::circle(12.15 * grid.voxel_size), in_voxels(grid, 35.9, 12.2));
        Frame { wind: Vec3::X * 2.0, ..frame(source(grid, 18.0, 18.0), vec![plug]) }
    });
    assert!(ratio < 2.0);
}

proptest! {
    #![proptest_config(cases(40))]

    /// With no time to move the air, steps only project it. If a level answered the other with too much
    /// pressure, the speed would double in each of them.
    #[test]
    fn projecting_again_and_again_adds_no_speed(
        closed_sides: [bool; 6],
        plates in prop::collection::vec((0.0..64f32, 0.0..64f32, 0.0..3.2f32, 8.0..100f32, -15.0..20f32), 1..4),
        (x, z) in (8.0..56f32, 8.0..56f32),
    ) {
        let grid = plane(64);
        let plate = |(index, &(x, z, angle, length, width)): (usize, &(f32, f32, f32, f32, f32))| {
            let shape = shapes::rectangle(Vec2::new(length, width.max(0.2)) * grid.voxel_size);
            body(&index.to_string(), shape, in_voxels(grid, x, z) * Affine3A::from_rotation_z(angle))
        };
        let scene = frame(source(grid, x, z), plates.iter().enumerate().map(plate).collect());
        let mut air = Simulation::new(Config { extent: Extent::Unbounded, grid, closed_sides, ..config(1, false) }).unwrap();
        let mut top = |scene: &Frame, frames| {
            let speeds = (0..frames).map(|_| air.advance(scene, &Default::default()).unwrap().top_speed);
            speeds.fold(0.0, f32::max)
        };
        let (before, after) = (top(&scene, 4), top(&Frame { duration: 1e-6, ..scene }, sized(12, 4)));
        prop_assert!(after <= 1.5 * before, "from {before} to {after} m/s");
    }
}

#[test]
fn the_air_of_a_closed_box_keeps_moving_when_a_patch_fills_it_and_shrinks_again() {
    let grid = plane(160);
    let eddy = Emitter {
        vorticity: grid.embed(Vec3::Z * 10.0),
        density: 0.0,
        ..cold(puff(shapes::circle(0.1), on_plane(0.0, 0.0)))
    };
    let [dense, sparse] = [Extent::Dense, Extent::Sparse].map(|extent| {
        let mut air = Simulation::new(Config { extent, grid, ..config(1, true) }).unwrap();
        let marker = |side: f32| Emitter {
            body: body("Marker", shapes::rectangle(Vec2::splat(side)), on_plane(0.0, 0.0)),
            density: 0.0,
            swirl: 0.0,
            ..cold(inflow(shapes::circle(1.0), Affine3A::IDENTITY))
        };
        let voxels = [0.1, 0.1, 1.9, 0.1, 0.1, 0.1].map(|side| {
            advance(&mut air, &frame(vec![eddy.clone(), marker(side)], vec![]));
            air.usage().active_voxels
        });
        assert!(
            extent == Extent::Dense
                || (voxels[2] == 160 * 160 && voxels[1].max(voxels[5]) < 160 * 80),
            "{voxels:?}"
        );
        velocity(&air)
    });
    let error = rms(dense.iter().zip(sparse).map(|(a, b)| a - b)) / rms(dense);
    println!("the air of a closed box is {error:.4} off after its patch has grown and shrunk");
    assert!(error < 0.03);
}
