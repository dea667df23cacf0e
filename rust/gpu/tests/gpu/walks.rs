//! The merged walks against their CPU twin. `--nocapture` shows how far apart they are.

use glam::{Affine3A, Quat, Vec2, Vec3, Vec3A};
use smokewalk_core::geometry::Boundary;
use smokewalk_core::geometry::boundary_of;
use smokewalk_core::projection::Band;
use smokewalk_core::projection::Patches;
use smokewalk_core::projection::Transform;
use smokewalk_core::projection::Walks as CpuWalks;
use smokewalk_core::{Body, Grid, Mesh, shapes};
use smokewalk_gpu::walks::{Bounce, Sizes, Walks};

use crate::stage::at;

const SIDE: usize = 32;
const SEED: u64 = 7;
const OPEN: [bool; 6] = [false; 6];

struct Scene {
    boundary: Boundary,
    band: Band,
    /// The flux of a sheared stream into the solids.
    flux: Vec<f32>,
}

impl Scene {
    fn new(parts: impl IntoIterator<Item = (Mesh, Affine3A)>, closed: [bool; 6]) -> Self {
        let origin = Vec3::splat(SIDE as f32 / -2.0);
        Self::on(
            Grid {
                dims: [SIDE; 3],
                origin,
                first: glam::IVec3::ZERO,
                voxel_size: 1.0,
                planar: false,
            },
            parts,
            closed,
        )
    }

    fn on(
        grid: Grid,
        parts: impl IntoIterator<Item = (Mesh, Affine3A)>,
        closed: [bool; 6],
    ) -> Self {
        let obstacles = parts.into_iter().enumerate().map(|(index, (mesh, transform))| {
            let transform = grid.embedding() * transform;
            Body { name: index.to_string(), mesh: mesh.into(), transform }.into()
        });
        let boundary = boundary_of(&grid, &obstacles.collect::<Vec<_>>(), closed);
        let layout = boundary.layout();
        let everywhere = Transform::new(layout, boundary.closed).everywhere();
        let band = Band::new(&boundary, everywhere).unwrap();
        let mut potential = smokewalk_core::Field::zeros(layout.dims);
        for (cell, value) in potential.data.iter_mut().enumerate() {
            let at = layout.cell(cell).as_vec3a();
            *value = at.dot(Vec3A::new(0.6, 0.48, 0.64)) + 0.01 * at.x * at.z;
        }
        let mut flux = band.zeros();
        band.add_wall_flux(&potential, &mut flux);
        Self { boundary, band, flux }
    }

    fn walks(&self, sizes: Sizes) -> Walks {
        Walks::with_sizes(&crate::gpu(), &self.boundary, &self.band, SEED, sizes)
    }

    /// How far the device's answer is from the CPU's, as a share of what the CPU's walks add.
    fn error(&self, sizes: Sizes) -> f32 {
        let mut expected = self.flux.clone();
        CpuWalks::new(&self.boundary, &self.band, SEED).reflect(&mut expected);
        let added = distance(&expected, &self.flux);
        assert!(added > 0.1 * distance(&self.flux, &self.band.zeros()), "the walks do nothing");
        distance(&reflect(&self.walks(sizes), &self.flux), &expected) / added
    }

    fn assert_agrees(&self, name: &str, allowed: f32) {
        let error = self.error(Sizes::default());
        println!("{name}: {error:.1e}");
        assert!(error < allowed, "{name}: {error}");
    }
}

fn reflect(walks: &Walks, flux: &[f32]) -> Vec<f32> {
    let gpu = crate::gpu();
    let charges = gpu.upload(flux);
    walks.reflect(&charges);
    gpu.read(&charges, flux.len()).unwrap()
}

fn distance(a: &[f32], b: &[f32]) -> f32 {
    a.iter().zip(b).map(|(a, b)| (a - b).powi(2)).sum::<f32>().sqrt()
}

fn tilted() -> Affine3A {
    Affine3A::from_quat(Quat::from_rotation_x(0.4) * Quat::from_rotation_y(0.7))
}

/// The lines are the same, but rounding may move a hit into the next patch.
const SAME_LINES: f32 = 0.01;

#[test]
fn solids_and_sheets_reflect_as_on_the_cpu() {
    let sheet = || shapes::plane(Vec2::splat(18.0));
    for (name, parts) in [
        ("ball", vec![(shapes::sphere(9.0), at(0.3, 0.1, -0.2))]),
        ("cup", vec![(shapes::cup(8.0, 16.0, 2.5), tilted())]),
        ("sheet", vec![(sheet(), tilted())]),
        ("ball over a sheet", vec![(shapes::sphere(5.0), at(0.0, 0.0, 8.0)), (sheet(), tilted())]),
    ] {
        Scene::new(parts, OPEN).assert_agrees(name, SAME_LINES);
    }
}

#[test]
fn a_solid_on_the_sides_reflects_as_on_the_cpu() {
    for (name, closed) in [("ball in a closed corner", [true; 6]), ("ball in an open corner", OPEN)]
    {
        let ball = (shapes::sphere(13.0), at(-11.0, -12.0, -13.0));
        Scene::new([ball], closed).assert_agrees(name, SAME_LINES);
    }
}

#[test]
fn an_outline_reflects_as_on_the_cpu() {
    let grid = Grid::plane([64, 64], Vec2::splat(-32.0), 1.0);
    let outlines = [(shapes::circle(10.0), -12.0), (shapes::polygon(11.0, 5), 14.0)];
    let parts = outlines.map(|(outline, x)| (outline, at(x, 0.3, 0.0)));
    Scene::on(grid, parts, OPEN).assert_agrees("outlines", SAME_LINES);
}

#[test]
fn a_line_goes_on_from_a_full_list_of_hits() {
    // Nine copies of each face fill a list within the first solid that a line meets.
    let cube = |x: f32| (shapes::cuboid(Vec3::new(5.0, 14.0, 14.0)), tilted() * at(x, 0.0, 0.0));
    let parts = [-5.0, 5.0].into_iter().flat_map(|x| [x; 9]).map(cube);
    Scene::new(parts, OPEN).assert_agrees("repeated faces", SAME_LINES);
}

/// A row of solids 3.4 voxels thick, in 2D.
fn slats(count: usize) -> Scene {
    let grid = Grid::plane([7 * count + 8, 40], Vec2::new(-7.3, -20.0), 1.0);
    let slat = |i| (shapes::rectangle(Vec2::new(3.4, 28.0)), at(7.0 * i as f32, 0.0, 0.0));
    Scene::on(grid, (0..count).map(slat), OPEN)
}

#[test]
fn a_row_of_many_solids_reflects_as_on_the_cpu() {
    slats(16).assert_agrees("16 slats", SAME_LINES);
}

#[test]
fn the_answer_does_not_depend_on_the_dispatches_or_on_earlier_ones() {
    let scene = Scene::new([(shapes::cup(8.0, 16.0, 1.5), tilted())], [true; 6]);
    let whole = scene.walks(Sizes { one_group: usize::MAX, ..Sizes::default() });
    let split = scene.walks(Sizes { batch: 1000, one_group: 0, ..Sizes::default() });
    let (expected, zeros) = (reflect(&whole, &scene.flux), scene.band.zeros());
    assert!(expected != scene.flux);
    for walks in [whole, split] {
        assert!(reflect(&walks, &zeros) == zeros);
        assert!(reflect(&walks, &scene.flux) == expected);
    }
}

#[test]
fn every_kernel_reflects_as_on_the_cpu_small() {
    let sheet = (shapes::plane(Vec2::splat(6.0)), at(-8.0, -8.0, -9.0) * tilted());
    let block = (shapes::cuboid(Vec3::splat(7.0)), at(-9.0, -9.0, -15.0));
    let scene = Scene::new([sheet, block], [true; 6]);
    assert!(scene.error(Sizes { one_group: 0, ..Sizes::default() }) < SAME_LINES);
}

#[test]
#[ignore = "needs ray queries"]
fn hardware_lines_reflect_as_on_the_cpu() {
    assert!(crate::gpu().info().has_ray_queries);
    a_solid_on_the_sides_reflects_as_on_the_cpu();
    an_outline_reflects_as_on_the_cpu();
    a_line_goes_on_from_a_full_list_of_hits();
}

#[test]
fn nothing_is_read_back() {
    let Scene { boundary, band, flux } = Scene::new([(shapes::sphere(5.0), tilted())], OPEN);
    let gpu = crate::own_gpu();
    Walks::new(&gpu, &boundary, &band, SEED).reflect(&gpu.upload(&flux));
    // One to cast, two for each of four line queries, and three to reflect.
    assert_eq!((gpu.counts().dispatches, gpu.counts().read_backs), (12, 0));
    gpu.finish().unwrap();
}

#[test]
fn each_column_sums_to_one_when_slots_or_lines_run_out() {
    let (gpu, Scene { boundary, band, .. }) = (crate::gpu(), slats(40));
    let patches = Patches::new(&boundary, &band);
    for (lines, slots) in [(Sizes::default().lines, 48), (8000, 16)] {
        let sizes = Sizes { lines, ..Sizes::default() };
        let bounce = Bounce::cast(&gpu, &boundary, &patches, SEED, sizes);
        assert!(bounce.total <= 2 * lines && bounce.landings.words() == slots * bounce.total);
        let walkers: Vec<[u32; 4]> = gpu.read(&bounce.walkers, bounce.total).unwrap();
        let landings: Vec<u32> = gpu.read(&bounce.landings, slots * bounce.total).unwrap();
        let (mut sums, mut most) = (vec![0.0; patches.all.len()], 0);
        for (index, [source, weight, landed, _]) in walkers.into_iter().enumerate() {
            let own = landings[index..].iter().step_by(bounce.total).take(landed as usize & 255);
            most = most.max(landed as usize & 255);
            let signs: f32 = own.map(|landing| if landing & 1 == 1 { -1.0 } else { 1.0 }).sum();
            sums[source as usize] += signs * f32::from_bits(weight);
        }
        assert_eq!(most, slots);
        assert!(sums.iter().all(|sum| (sum - 1.0).abs() < 1e-4), "{sums:?}");
    }
}
