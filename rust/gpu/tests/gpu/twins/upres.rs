//! The upres pass on a device, against the CPU.

use std::sync::atomic::AtomicBool;

use glam::{Affine3A, Vec2, Vec3};
use smokewalk_core::upres::{Baked, Plan, Upres};
use smokewalk_core::{Field, Grid, Scalar, Scalars, shapes};

use crate::stage::{body, centres, grid, on_plane, plane};

fn sheet() -> Affine3A {
    Affine3A::from_rotation_y(0.3)
}

/// A ball of smoke that grows, in a vortex. In 3D it is cut off by a sheet.
fn baked(grid: Grid, number: usize) -> Baked {
    let field = |value: &dyn Fn(Vec3) -> f32| {
        let mut field = Field::zeros(grid.dims);
        field.unpack(grid.dims, &centres(grid).into_iter().map(value).collect::<Vec<_>>());
        field
    };
    let ball = |point: Vec3| {
        let is_clear = !grid.planar && sheet().inverse().transform_point3(point).z > 0.0;
        let radius = 0.5 + 0.15 * number as f32;
        if is_clear {
            0.0
        } else {
            (1.0 - point.distance(Vec3::new(0.4, 0.0, -0.3)) / radius).max(0.0)
        }
    };
    let obstacle = match grid.planar {
        true => body("Disc", shapes::circle(0.3), on_plane(0.0, 0.0)),
        false => body("Sheet", shapes::plane(Vec2::splat(9.0)), sheet()),
    };
    let mut scalars = Scalars::new(grid.dims);
    scalars[Scalar::Density] = field(&ball);
    scalars[Scalar::Temperature] = field(&|point| -ball(point));
    *scalars.allocate(Scalar::Flame) = field(&|point| ball(point) * point.x.abs());
    Baked {
        scalars,
        velocity: [0, 1, 2].map(|axis| field(&|point| 8.0 * Vec3::Y.cross(point)[axis])),
        seconds: 1.0 / 24.0,
        obstacles: vec![obstacle],
    }
}

#[test]
fn an_upres_matches_the_cpu_and_goes_on_from_its_checkpoint_small() {
    for (coarse, factor) in [(grid(7), 2), (plane(16), 3)] {
        let on_cpu = Plan { coarse, factor, size: 1.0, seed: 3, device: None };
        let on_gpu = Plan { device: crate::device().cloned(), ..on_cpu.clone() };
        let refine = |upres: &mut Upres, number| {
            let frame = vec![(on_cpu.whole(), baked(coarse, number))];
            let scalars =
                upres.advance(frame, 2.0, &AtomicBool::new(false)).unwrap().remove(0).scalars;
            [Scalar::Density, Scalar::Temperature, Scalar::Flame].map(|own| scalars[own].to_vec())
        };
        let [mut cpu, mut gpu] = [&on_cpu, &on_gpu].map(|plan| Upres::new(plan.clone()).unwrap());
        for number in 0..3 {
            refine(&mut cpu, number);
            refine(&mut gpu, number);
        }
        let mut restored = Upres::restore(on_gpu, gpu.save().unwrap()).unwrap();
        let (expected, found) = (refine(&mut cpu, 3), refine(&mut gpu, 3));
        assert_eq!(refine(&mut restored, 3), found);

        let distance = |other: &[Vec<f32>; 3]| {
            let pairs = expected.iter().flatten().zip(other.iter().flatten());
            pairs.map(|(a, b)| (a - b).abs()).fold(0.0, f32::max)
        };
        let without_eddies = refine(&mut Upres::new(on_cpu.clone()).unwrap(), 3);
        assert!(distance(&found) < 1e-4, "{}", distance(&found));
        assert!(distance(&without_eddies) > 0.05, "{}", distance(&without_eddies));
        if !coarse.planar {
            let voxels = centres(on_cpu.fine().unwrap()).into_iter().zip(&found[0]);
            let mut behind =
                voxels.filter(|(at, _)| sheet().inverse().transform_point3(*at).z > 0.0);
            assert!(behind.all(|(_, &density)| density == 0.0));
        }
    }
}
