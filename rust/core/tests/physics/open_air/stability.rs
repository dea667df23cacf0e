//! Where two levels see different walls, they do not drive each other.

use glam::{Affine3A, IVec3, Vec2, Vec3};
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
