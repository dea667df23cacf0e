//! Times one interpolating pass over the same voxels, stored as one box and as tiles of several shapes.
//!
//! Tiles reach their neighbours through a copied halo, or through a table. Every form moves whole rows by
//! one shift and blends them in vectors, which is the best case of the solver's own sampler.

use std::hint::black_box;
use std::time::Instant;

/// The voxels along each side. They wrap round, so that no form needs a test of the edges.
const SIDE: usize = 96;
/// The farthest that a row moves, for a CFL number of 4, and one more for the stencil.
const HALO: usize = 5;

/// A field in tiles, each stored with z fastest.
struct Tiles {
    shape: [usize; 3],
    tiles: Vec<Vec<f32>>,
}

fn points([nx, ny, nz]: [usize; 3]) -> impl Iterator<Item = [usize; 3]> {
    (0..nx * ny * nz).map(move |index| [index / (ny * nz), index / nz % ny, index % nz])
}

/// Where the row at (x, y) reads, from its own place less the halo.
fn shift(x: usize, y: usize) -> [usize; 3] {
    [1 + y / 12, 1 + x / 12, 1 + (x + y) / 24]
}

#[inline(always)]
fn blend(rows: [&[f32]; 4], out: &mut [f32]) {
    let [a, b, c, d] = rows.map(|row| &row[..=out.len()]);
    for (z, out) in out.iter_mut().enumerate() {
        *out =
            0.2 * (a[z] + b[z] + c[z] + d[z]) + 0.05 * (a[z + 1] + b[z + 1] + c[z + 1] + d[z + 1]);
    }
}

impl Tiles {
    fn new(shape: [usize; 3]) -> Self {
        let tile = |first: [usize; 3]| {
            let place = |own: [usize; 3], axis: usize| first[axis] * shape[axis] + own[axis];
            points(shape)
                .map(|own| (place(own, 0) * 7 + place(own, 1) * place(own, 2)) as f32)
                .collect()
        };
        Self { shape, tiles: points(shape.map(|side| SIDE / side)).map(tile).collect() }
    }

    /// Copies the row that starts a halo's width before a voxel, from as many tiles as it takes.
    #[inline(always)]
    fn read<const X: usize, const Y: usize, const Z: usize>(
        &self,
        start: [usize; 3],
        mut out: &mut [f32],
    ) {
        let [x, y, mut z] = start.map(|index| (index + SIDE - HALO) % SIDE);
        while !out.is_empty() {
            let tile = &self.tiles[(x / X * (SIDE / Y) + y / Y) * (SIDE / Z) + z / Z];
            let (part, rest) = out.split_at_mut(out.len().min(Z - z % Z));
            part.copy_from_slice(&tile[(x % X * Y + y % Y) * Z + z % Z..][..part.len()]);
            (z, out) = ((z + part.len()) % SIDE, rest);
        }
    }

    /// Gives the shortest time of a pass in nanoseconds for each voxel, and the sum of what it wrote.
    fn time<const X: usize, const Y: usize, const Z: usize>(&self, has_halo: bool) -> (f64, f64) {
        let [px, py, pz] = self.shape.map(|side| side + 2 * HALO);
        let (mut out, mut padded, mut rows) =
            (self.tiles.clone(), vec![0.0; px * py * pz], [[0.0; SIDE + 1]; 4]);
        let mut best = f64::MAX;
        for _ in 0..30 {
            let start = Instant::now();
            for (tile, out) in points([SIDE / X, SIDE / Y, SIDE / Z]).zip(&mut out) {
                let [x0, y0, z0] = [tile[0] * X, tile[1] * Y, tile[2] * Z];
                for (index, row) in padded.chunks_exact_mut(pz).enumerate().filter(|_| has_halo) {
                    self.read::<X, Y, Z>([x0 + index / py, y0 + index % py, z0], row);
                }
                for (index, out) in out.chunks_exact_mut(Z).enumerate() {
                    let [dx, dy, z] = shift(x0 + index / Y, y0 + index % Y);
                    let corners =
                        [0, 1, 2, 3].map(|i| [index / Y + dx + i / 2, index % Y + dy + i % 2]);
                    if has_halo {
                        blend(corners.map(|[x, y]| &padded[(x * py + y) * pz + z..]), out);
                    } else {
                        for (row, [x, y]) in rows.iter_mut().zip(corners) {
                            self.read::<X, Y, Z>([x0 + x, y0 + y, z0 + z], &mut row[..=Z]);
                        }
                        blend(rows.each_ref().map(|row| &row[..]), out);
                    }
                }
            }
            black_box(&out);
            best = best.min(start.elapsed().as_secs_f64());
        }
        (1e9 * best / SIDE.pow(3) as f64, out.iter().flatten().map(|&value| f64::from(value)).sum())
    }
}

fn report<const X: usize, const Y: usize, const Z: usize>((whole, expected): (f64, f64)) {
    let tiles = Tiles::new([X, Y, Z]);
    let [halo, table] = [true, false].map(|has_halo| {
        let (time, sum) = tiles.time::<X, Y, Z>(has_halo);
        assert!((sum / expected - 1.0).abs() < 1e-9, "the forms disagree");
        time / whole
    });
    println!("| {X} × {Y} × {Z} | {halo:.1} | {table:.1} |");
}

fn main() {
    let whole = Tiles::new([SIDE; 3]).time::<SIDE, SIDE, SIDE>(true);
    println!(
        "One box with a halo takes {:.2} ns for each voxel. Tiles take so many times that:\n",
        whole.0
    );
    println!("| tile | copied halo | table of neighbours |\n|---|---|---|");
    report::<8, 8, 8>(whole);
    report::<16, 16, 16>(whole);
    report::<16, 16, 32>(whole);
    report::<32, 32, 32>(whole);
}
