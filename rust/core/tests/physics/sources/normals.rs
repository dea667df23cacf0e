//! Velocity along normals.

use super::*;

fn flipped(mesh: &Mesh, every: usize) -> Mesh {
    let mut triangles = mesh.triangles().to_vec();
    triangles.iter_mut().step_by(every).for_each(|corners| corners.reverse());
    Mesh::new(mesh.vertices().to_vec(), triangles).unwrap()
}

fn blowing(mesh: Mesh, transform: Affine3A) -> Emitter {
    Emitter { normal_velocity: 1.0, swirl: 0.0, ..cold(inflow(mesh, transform)) }
}

/// The mean of the radial speed times r² (r in 2D) between 0.6 and 0.8, which is the same at any
/// radius round a source.
fn outflow(air: &Simulation) -> f32 {
    let power = i32::from(!air.grid().planar);
    let all = centres(air.grid()).into_iter().zip(velocity(air));
    let shell = all.filter(|(point, _)| (0.6..0.8).contains(&point.length()));
    let fluxes: Vec<_> =
        shell.map(|(point, flow)| flow.dot(point) * point.length().powi(power)).collect();
    fluxes.iter().sum::<f32>() / fluxes.len() as f32
}

#[test]
fn a_ball_blows_outwards_however_its_faces_are_wound() {
    let (ball, mirror) = (shapes::sphere(0.35), Affine3A::from_scale(Vec3::new(-1.0, 1.0, 1.0)));
    let holed = Mesh::new(ball.vertices().to_vec(), ball.triangles()[400..].to_vec()).unwrap();
    let point = Emitter { normal_velocity: 1.0, swirl: 0.0, ..cloud(resting([Vec3::ZERO]), 0.35) };
    let cases = [
        ("ball", 32, alone(blowing(ball.clone(), STILL))),
        ("coarse", 16, alone(blowing(ball.clone(), STILL))),
        ("flipped", 16, alone(blowing(flipped(&ball, 1), STILL))),
        ("half flipped", 16, alone(blowing(flipped(&ball, 2), STILL))),
        ("mirrored", 16, alone(blowing(ball.clone(), mirror))),
        ("surface", 16, alone(Emitter { surface_only: true, ..blowing(flipped(&ball, 1), STILL) })),
        ("with a hole", 16, alone(blowing(holed, mirror))),
        ("point", 16, only(point)),
    ];
    for (name, resolution, scene) in cases {
        assert_near(name, outflow(&run(open(resolution), vec![scene; 2])), 0.35 * 0.35, 0.03);
    }
    let disc = alone(blowing(shapes::circle(0.35), on_plane(0.0, 0.0)));
    assert_near("disc", outflow(&run(flat(32), vec![disc; 2])), 0.35, 0.03);
}

#[test]
fn the_smoke_leaves_with_the_air_and_keeps_its_amount() {
    let air = run(open(24), vec![alone(blowing(shapes::sphere(0.3), STILL)); 12]);
    assert_near("amount", smoke(&air), 2.0 * ball_volume(0.3), 0.05);
    // The ball's air is renewed ten times a second, so a fifth of half a second's smoke is in it.
    assert!((share(&air, |point| point.length() < 0.3) - 0.2).abs() < 0.06);
}

#[test]
fn a_puff_bursts_as_far_at_any_frame_rate() {
    let burst = Emitter { normal_velocity: 3.0, ..cold(puff(shapes::sphere(0.3), STILL)) };
    for fps in [24, 60] {
        let scene = Frame { duration: 1.0 / fps as f32, ..alone(burst.clone()) };
        let air = run(open(20), vec![scene; fps / 3]);
        // Air as from an eighth of a second at full speed has come in behind the smoke.
        let behind = integral(&air, |point| ball_volume(point.length())) / smoke(&air);
        assert_near("volume within the smoke", behind, 3.0 * 4.0 * PI * 0.09 / 8.0, 0.2);
        assert_near("amount", smoke(&air), ball_volume(0.3), 0.1);
        assert!(outflow(&air).abs() < 0.01, "it still blows: {}", outflow(&air));
    }
}

#[test]
fn a_sheet_blows_to_its_front() {
    let (sheet, tilt) = (shapes::plane(Vec2::splat(0.8)), Affine3A::from_rotation_y(0.5));
    let front = tilt.transform_vector3(Vec3::Z);
    let flow = |emitter| velocity(&run(open(12), vec![alone(emitter); 3]));
    let jet = Emitter { velocity: front, normal_velocity: 0.0, ..blowing(sheet.clone(), tilt) };
    let expected = flow(jet);
    let mirrored = tilt * Affine3A::from_scale(Vec3::new(-1.0, 1.0, 1.0));
    let turned = tilt * Affine3A::from_rotation_x(PI);
    for (mesh, place) in
        [(sheet.clone(), tilt), (sheet.clone(), mirrored), (flipped(&sheet, 1), turned)]
    {
        let errors = flow(blowing(mesh, place)).into_iter().zip(&expected).map(|(a, b)| a - b);
        assert!(rms(errors) < 0.02 * rms(expected.iter().copied()));
    }
    assert!(expected.iter().sum::<Vec3>().dot(front) > 0.0);
}
