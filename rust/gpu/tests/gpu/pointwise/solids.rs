//! The inside test and the solids' velocities, against the CPU's double precision.

use super::*;

in_2d_and_3d!(
    the_inside_is_the_cpus,
    a_box_far_from_the_origin_loses_nothing,
    a_dense_mesh_has_no_cracks
);

/// With no time to diffuse, a point gets its solid's velocity, or else the field's.
fn the_inside_is_the_cpus<V: Vector>() {
    let motion = |x: V| at::<V>(1.0 - x[1], x[0], 2.0);
    let mut shapes = vec![ball(0.3), cube(along_x(0.3), 0.2), cube(along_x(0.9), 0.2)];
    shapes.extend((0..5).map(|i| {
        block(at(-0.7, -0.7 + 0.1 * f64::from(i), -0.7), at(0.0, -0.65 + 0.1 * f64::from(i), 0.7))
    }));
    shapes.push(room(cube(V::ZERO, 0.8)));
    let solids = join(&Vec::from_iter(shapes.into_iter().map(|shape| moving(shape, motion))));
    let mut points = scattered::<V>(4000);
    points.extend([at::<V>(0.5, 0.1, 0.05), at(0.5001, 0.1, 0.05), at(0.4999, 0.1, 0.05)]);
    let (problem, field) = (problem(&solids, Sampling::new(4), 0), stored(|_| along_x(-7.0)));
    let exact = Vec::from_iter(points.iter().map(|&x| solids.velocity(x).unwrap_or(along_x(-7.0))));
    assert!((500..3500).contains(&points.iter().filter(|&&x| solids.contains(x)).count()));
    let found = device().diffuse_velocity(&problem, &field, 0.0, &points).unwrap();
    assert_meets(&found, &exact, 1e-4, 0.0);
}

fn a_box_far_from_the_origin_loses_nothing<V: Vector>() {
    let run = |centre: V| {
        let lattice = Lattice { origin: lattice::<V>().origin + centre, ..lattice() };
        let field = Cache::new(lattice, stored(draught).values().to_vec()).unwrap();
        let solids = join(&[cube(centre, 0.25)]);
        let problem =
            Problem { bounds: lattice.bounds(), ..problem(&solids, Sampling::new(500), 1) };
        device().project(&problem, &field, &[], &[centre + at(0.5, 0.125, 0.25)]).unwrap()[0].value
    };
    assert!((run(V::ZERO) - run(at(1e6, -3e5, 2e4))).length() < 1e-4);
}

/// Its facets are a fiftieth of a voxel wide, or less. No ray may slip between two of them.
fn a_dense_mesh_has_no_cracks<V: Vector>() {
    let solids = join(&[faceted_ball::<V>(0.06, if V::DIM == 2 { 20_000 } else { 320 })]);
    let problem = problem(&solids, Sampling { per_start: 2, ..Sampling::new(4000) }, 1);
    let (device, field) = (device(), stored(|_| 1.0));
    for (radius, exact) in [(0.0599, 0.0), (0.0601, 1.0)] {
        let found = device.diffuse(&problem, &field, 0.0, 0.0, &ring(radius, 2000)).unwrap();
        assert_meets(&found, &[exact; 2000], 0.0, 0.0);
    }
    let x = [along_x(0.08)];
    assert_twins(0.03, |on| estimators(on).diffuse(&problem, &field, 4e-4, 0.0, &x).unwrap());
    assert_twins(0.1, |on| {
        estimators(on).project(&problem, &stored(|_| along_x(1.0)), &[], &x).unwrap()
    });
}
