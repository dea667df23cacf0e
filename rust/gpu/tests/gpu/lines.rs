//! Line queries against the CPU's hits: through our own tree, and by ray queries if the device has
//! them.

use glam::{Affine3A, Quat, Vec2, Vec3, Vec3A};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use smokewalk_core::geometry::{Bvh, Surface};
use smokewalk_core::{Mesh, shapes};
use smokewalk_gpu::lines::{KEPT, Lines, Queries};

const SIDE: usize = 32;
const CENTRE: Vec3 = Vec3::splat(16.0);

#[derive(Debug, Clone, Copy)]
struct Ray {
    origin: Vec3A,
    direction: Vec3A,
    first: f32,
    last: f32,
}

/// The t of a hit, and the normal of its triangle.
type Hit = (f32, Vec3A);

fn bvh_of(parts: impl IntoIterator<Item = (Mesh, Affine3A)>) -> Bvh {
    let mut surface = Surface::default();
    for (mesh, pose) in parts {
        let first = surface.positions.len() as u32;
        let place = |&vertex| (pose.transform_point3(vertex) + CENTRE).as_dvec3();
        surface.positions.extend(mesh.vertices().iter().map(place));
        surface.triangles.extend(mesh.triangles().iter().map(|t| t.map(|v| v + first)));
    }
    Bvh::new(&surface, [SIDE; 3])
}

/// A third run along an axis, some start late or end early, and some are idle.
fn seeded_rays(count: usize) -> Vec<Ray> {
    let mut random = SmallRng::seed_from_u64(5);
    let ray = |index: usize| {
        let [origin, target] = random.random::<[[f32; 3]; 2]>().map(Vec3A::from);
        let origin = origin * SIDE as f32;
        let slanted = (target * 16.0 + 8.0 - origin).normalize();
        let along_axis = Vec3A::AXES[index / 3 % 3] * slanted[index / 3 % 3].signum();
        Ray {
            origin,
            direction: if index % 3 == 1 { along_axis } else { slanted },
            first: [0.0, 0.05, 0.0, 7.0][index % 4],
            last: [60.0, 60.0, 15.0, 60.0, 60.0, 60.0, -1.0][index % 7],
        }
    };
    (0..count).map(ray).collect()
}

fn on_cpu(bvh: &Bvh, ray: &Ray) -> Vec<Hit> {
    let mut hits = Vec::new();
    bvh.hits(ray.origin, ray.direction, ray.last, |t, normal| hits.push((t, normal)));
    hits.retain(|&(t, _)| t >= ray.first);
    hits.sort_by(|a, b| a.0.total_cmp(&b.0));
    hits
}

/// The hits of each ray, by each way that the device has to find them.
fn on_device(bvh: &Bvh, rays: &[Ray]) -> [Vec<Vec<Hit>>; 2] {
    let (gpu, count) = (crate::gpu(), rays.len());
    let rows = rays.iter().flat_map(|r| [r.origin.extend(r.last), r.direction.extend(r.first)]);
    let rows: Vec<_> = rows.map(|row| row.to_array()).collect();
    [Lines::with_own_tree(&gpu, bvh), Lines::new(&gpu, bvh)].map(|lines| {
        let queries = Queries::new(&gpu, count);
        gpu.write(&queries.rays, &rows);
        gpu.write(&queries.counts, &vec![KEPT as u32; count]);
        lines.trace(&queries, count);
        let counts: Vec<u32> = gpu.read(&queries.counts, count).unwrap();
        let words: Vec<u32> = gpu.read(&queries.hits, 2 * KEPT * count).unwrap();
        let hit = |word: usize| {
            let [_, ab, ac] = *bvh.triangles().nth(words[word + count] as usize).unwrap();
            (f32::from_bits(words[word]), ab.cross(ac))
        };
        let hits = |ray| (0..counts[ray] as usize).map(|s| hit(2 * s * count + ray)).collect();
        (0..count).map(hits).collect()
    })
}

/// Gives the most hits that a ray had on the CPU.
fn assert_same_hits(name: &str, bvh: &Bvh) -> usize {
    let rays = seeded_rays(1000);
    let expected: Vec<_> = rays.iter().map(|ray| on_cpu(bvh, ray)).collect();
    for found in on_device(bvh, &rays) {
        for ((ray, found), expected) in rays.iter().zip(found).zip(&expected) {
            let agree = |(a, b): (&Hit, &Hit)| (a.0 - b.0).abs() < 1e-3 && a.1 == b.1;
            assert!(
                found.len() == expected.len().min(KEPT) && found.iter().zip(expected).all(agree),
                "{name}: {ray:?} has {found:?}, not {expected:?}"
            );
        }
    }
    expected.iter().map(Vec::len).max().unwrap()
}

fn tilted() -> Affine3A {
    Affine3A::from_quat(Quat::from_rotation_x(0.4) * Quat::from_rotation_y(0.7))
}

#[test]
fn rays_find_the_hits_of_the_cpu() {
    let cube = || (shapes::cuboid(Vec3::splat(12.0)), Affine3A::IDENTITY);
    let corners = vec![Vec3::ZERO, Vec3::X * 4.0, Vec3::X * 8.0, Vec3::Y * 9.0];
    let soup = |triangles| (Mesh::new(corners.clone(), triangles).unwrap(), Affine3A::IDENTITY);
    let far_away = Affine3A::from_translation(Vec3::splat(500.0));
    for (name, parts, most) in [
        ("torus", vec![(shapes::torus(9.0, 3.0), tilted())], 4),
        ("one triangle", vec![soup(vec![[0, 2, 3]])], 1),
        ("triangles with no area", vec![soup(vec![[0, 1, 2], [0, 2, 3], [1, 1, 1], [0, 3, 3]])], 1),
        ("a cube twice over", vec![cube(), cube()], 4),
        ("a vast plane", vec![(shapes::plane(Vec2::splat(1e5)), tilted())], 1),
        ("nothing near the domain", vec![(cube().0, far_away)], 0),
    ] {
        assert_eq!(assert_same_hits(name, &bvh_of(parts)), most, "{name}");
    }
}

#[test]
fn a_ray_with_too_many_hits_keeps_the_nearest() {
    let sheet = |index: u32| {
        let height = Vec3::Z * ((index * 17 % 40) as f32 / 2.0 - 10.0);
        (shapes::plane(Vec2::splat(30.0)), tilted() * Affine3A::from_translation(height))
    };
    assert!(assert_same_hits("40 sheets", &bvh_of((0..40).map(sheet))) > 2 * KEPT);
}

#[test]
fn no_ray_slips_through_an_edge_or_a_corner() {
    let bvh = bvh_of([(shapes::cuboid(Vec3::splat(12.0)), Affine3A::IDENTITY)]);
    let origin = Vec3A::from(CENTRE) + Vec3A::new(0.3, -1.1, 2.0);
    let targets = bvh.triangles().flat_map(|&[a, ab, ac]| {
        (0..8).flat_map(move |i| {
            [(a, ab), (a, ac), (a + ab, ac - ab)].map(|(from, edge)| from + edge * i as f32 / 8.0)
        })
    });
    let (rays, distances): (Vec<_>, Vec<_>) = targets
        .map(|target| (target - origin).normalize_and_length())
        .map(|(direction, distance)| (Ray { origin, direction, first: 0.0, last: 60.0 }, distance))
        .unzip();
    for found in on_device(&bvh, &rays) {
        for (hits, distance) in found.iter().zip(&distances) {
            let are_there = hits.iter().all(|hit| (hit.0 - distance).abs() < 1e-3);
            assert!(!hits.is_empty() && are_there, "{hits:?} are not at {distance}");
        }
    }
}

#[test]
#[ignore = "needs ray queries"]
fn hardware_finds_the_same_hits() {
    assert!(crate::gpu().soup(&Vec3::AXES.map(Vec3::into)).is_some());
    rays_find_the_hits_of_the_cpu();
    a_ray_with_too_many_hits_keeps_the_nearest();
    no_ray_slips_through_an_edge_or_a_corner();
}
