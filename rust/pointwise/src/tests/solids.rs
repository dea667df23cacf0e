//! Line queries against brute force, and meshes as they come.

use glam::DVec3;

use super::*;
use crate::Error;

in_2d_and_3d!(
    the_hierarchy_misses_no_crossing,
    the_inside_is_that_of_the_union,
    buried_and_coinciding_faces_are_not_boundary,
    dirty_meshes_are_mended,
    a_shell_within_a_shell_is_a_cavity,
    a_turning_solid_gives_its_own_velocity,
    unusable_solids_are_refused_by_name,
);

fn scattered<V: Vector>(count: usize) -> Vec<V> {
    let (bounds, random) =
        (Bounds { low: at(-1.0, -1.0, -1.0), high: at(1.0, 1.0, 1.0) }, &mut random(3));
    (0..count).map(|_| bounds.sample_inside(random)).collect()
}

fn in_cube<V: Vector>(point: V, centre: V, half: f64) -> bool {
    (point - centre).components().all(|x| x.abs() < half)
}

fn as_one_mesh<V: Vector>(mut first: Solid<V>, second: Solid<V>) -> Solid<V> {
    let offset = first.vertices.len() as u32;
    first.elements.extend(second.elements.iter().map(|vertex| vertex + offset));
    first.vertices.extend(second.vertices);
    first
}

fn the_hierarchy_misses_no_crossing<V: Vector>() {
    let far: V = at(300.0, -200.0, 100.0);
    let solids = join(&[ball(far + along_x(0.5), 0.4), cube(far - along_x(0.5), 0.3)]);
    let (random, mut total) = (&mut random(5), 0);
    for (index, origin) in scattered::<V>(1500).into_iter().enumerate() {
        let direction: V = if index % 4 == 0 { along_x(1.0) } else { direction(random) };
        let origin = far + origin - direction * [0.0, 0.0, 1e4][index % 3];
        let crossing = |facet: &crate::solids::Facet<V>| facet.crossing(origin, direction);
        let mut all: Vec<f64> = solids.facets().iter().filter_map(crossing).collect();
        all.sort_by(f64::total_cmp);
        assert_eq!(all, Vec::from_iter(solids.line(origin, direction).iter().map(|hit| hit.0)));
        total += all.len();
    }
    assert!(total > 500);
}

fn the_inside_is_that_of_the_union<V: Vector>() {
    let (a, b): (V, V) = (along_x(0.2), at(-0.2, 0.1, 0.0));
    let solids =
        join(&[cube(a, 0.4), cube(b, 0.3), room(cube(V::ZERO, 0.8)), cube(along_x(0.9), 0.2)]);
    for x in scattered::<V>(5000) {
        let expected = in_cube(x, a, 0.4) || in_cube(x, b, 0.3) || in_cube(x, along_x(0.9), 0.2);
        assert_eq!(solids.contains(x), expected || !in_cube(x, V::ZERO, 0.8), "{x:?}");
    }
}

fn buried_and_coinciding_faces_are_not_boundary<V: Vector>() {
    let piece = |from, to| block::<V>(at(from, 0.0, 0.0), at(to, 1.0, 1.0));
    let whole = join(&[piece(0.0, 2.0)]);
    let overlapping = vec![piece(0.0, 1.5), piece(0.5, 2.0)];
    let touching = vec![piece(0.0, 1.0), piece(1.0, 2.0)];
    let welded = vec![as_one_mesh(piece(0.0, 1.0), piece(1.0, 2.0))];
    for pieces in [overlapping, touching, welded] {
        let (solids, random) = (join(&pieces), &mut random(2));
        let starts: Vec<_> = (0..20_000).filter_map(|_| solids.sample_uniform(random)).collect();
        let area = solids.area() * starts.len() as f64 / 20_000.0;
        assert!((area / whole.area() - 1.0).abs() < 0.02, "{area}");
        for start in &starts[..500] {
            assert!(!whole.contains(start.point - start.normal * 1e-3));
            assert_eq!(solids.sample_line(start.point, random).unwrap().1, -1.0);
        }
    }
}

fn dirty_meshes_are_mended<V: Vector>() {
    let clean = cube::<V>(V::ZERO, 0.5);
    let mut vertices: Vec<V> = clean.elements.iter().map(|&v| clean.vertices[v as usize]).collect();
    vertices.extend_from_within(..V::DIM);
    vertices.extend(vec![along_x::<V>(0.5); V::DIM]);
    vertices[1][0] += 1e-8;
    let elements = (0..vertices.len() as u32).rev().collect();
    let solids = join(&[solid(vertices, elements)]);
    assert!((solids.area() - 2.0 * V::DIM as f64).abs() < 1e-6);
    for x in scattered::<V>(2000) {
        assert_eq!(solids.contains(x), in_cube(x, V::ZERO, 0.5));
    }
}

fn a_shell_within_a_shell_is_a_cavity<V: Vector>() {
    let solids = join(&[as_one_mesh(cube::<V>(V::ZERO, 0.8), cube(V::ZERO, 0.5))]);
    for x in scattered::<V>(2000) {
        assert_eq!(solids.contains(x), in_cube(x, V::ZERO, 0.8) && !in_cube(x, V::ZERO, 0.5));
    }
}

fn a_turning_solid_gives_its_own_velocity<V: Vector>() {
    let motion = |x: V| at::<V>(1.0 - x[1], x[0], 2.0);
    let mut turning = cube::<V>(V::ZERO, 0.7);
    turning.velocities = turning.vertices.iter().copied().map(motion).collect();
    let solids = join(&[turning]);
    for x in scattered::<V>(300) {
        let miss = solids.velocity(x).map(|velocity| (velocity - motion(x)).length());
        assert_eq!(miss.map(|miss| miss < 1e-9), in_cube(x, V::ZERO, 0.7).then_some(true));
    }
}

fn unusable_solids_are_refused_by_name<V: Vector>() {
    let good = cube::<V>(V::ZERO, 0.5);
    let cases = [
        (
            Solid { elements: good.elements[V::DIM..].to_vec(), ..good.clone() },
            "use the cached method",
        ),
        (Solid { elements: vec![99; V::DIM], ..good.clone() }, "names none"),
        (Solid { elements: vec![0], ..good.clone() }, "vertices each"),
        (Solid { velocities: vec![V::ZERO], ..good.clone() }, "one velocity"),
        (moving(good, along_x(f64::NAN)), "not finite"),
    ];
    for (solid, advice) in cases {
        let Err(Error::Invalid(text)) = Solids::new(&[solid]) else { panic!("{advice}") };
        assert!(text.contains("\"thing\"") && text.contains(advice), "{text}");
    }
}

#[test]
fn a_sheet_with_faces_on_both_sides_is_refused() {
    let corners = vec![DVec3::ZERO, DVec3::X, DVec3::new(1.0, 1.0, 0.0), DVec3::Y];
    let sheet = solid(corners, vec![0, 1, 2, 0, 2, 3, 1, 0, 3, 1, 3, 2]);
    assert!(Solids::new(&[sheet]).is_err_and(|error| error.to_string().contains("no thickness")));
}
