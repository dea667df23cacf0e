//! Forces for tests, here and on a device.

use glam::{Affine3A, Vec3};
use smokewalk_core::*;

use crate::stage::*;

/// A field of strength 1 at the origin, which does not fade.
pub fn field(kind: FieldKind, shape: FieldShape) -> ForceField {
    ForceField {
        name: format!("{kind:?}"),
        transform: Affine3A::IDENTITY,
        kind,
        strength: 1.0,
        shape,
        falloff: Falloff::Sphere,
        z_direction: ZDirection::Both,
        distance: Fade::default(),
        radial: Fade::default(),
        flow: 0.0,
        inflow: 0.0,
        size: 0.4,
        seed: 0,
        linear_drag: 0.0,
        quadratic_drag: 0.0,
    }
}

/// Between them they have every shape, falloff and direction.
fn one_of_each_kind() -> Vec<ForceField> {
    let (distance, radial) =
        (Fade { power: 2.0, min: 0.1, max: 0.83 }, Fade { power: 0.5, min: 0.2, max: 0.0 });
    let transform = at(0.11, 0.02, -0.23) * Affine3A::from_rotation_y(0.6);
    let tilted = |kind, shape| ForceField {
        transform,
        strength: 6.0,
        distance,
        radial,
        ..field(kind, shape)
    };
    vec![
        ForceField {
            flow: 3.0,
            falloff: Falloff::Cone,
            ..tilted(FieldKind::Wind, FieldShape::Plane)
        },
        ForceField {
            z_direction: ZDirection::Negative,
            ..tilted(FieldKind::Force, FieldShape::Plane)
        },
        ForceField { inflow: 2.0, ..tilted(FieldKind::Vortex, FieldShape::Plane) },
        ForceField { falloff: Falloff::Tube, ..tilted(FieldKind::Turbulence, FieldShape::Line) },
        ForceField {
            linear_drag: 0.2,
            quadratic_drag: 2.0,
            z_direction: ZDirection::Positive,
            ..tilted(FieldKind::Drag, FieldShape::Point)
        },
    ]
}

/// Every kind of force at once, with a guide that moves and turbulence that is animated.
pub fn everything(grid: Grid, number: u8) -> Forces {
    let (time, is_flat) = (f32::from(number), grid.planar);
    let place =
        if is_flat { on_plane(0.04 * time - 0.3, -0.3) } else { at(0.04 * time - 0.3, 0.0, -0.3) };
    let mesh = if is_flat { shapes::circle(0.2) } else { shapes::sphere(0.2) };
    let coarse = if is_flat { plane(7) } else { crate::stage::grid(7) };
    let known =
        |point: Vec3| (point.x < 0.3).then(|| Vec3::new(point.z, 0.0, 0.2 * time - point.x));
    Forces {
        vorticity_confinement: 2.0,
        flame_vorticity: 1.0,
        turbulence: 3.0 + time,
        turbulence_size: 0.3,
        disturbance: 1.0,
        disturbance_size: 0.25,
        fields: one_of_each_kind(),
        guides: vec![Guide {
            body: body("Hand", mesh, place),
            strength: 20.0,
            distance: 0.25,
            velocity_factor: 1.5,
        }],
        guide_flow: Some(
            GuideFlow { grid: coarse, velocity: centres(coarse).into_iter().map(known).collect() }
                .into(),
        ),
        guide_strength: 4.0,
    }
}
