//! Upres: the smoke of a finished bake on a finer grid, with swirls that the bake could not hold.
//!
//! Nothing is simulated again. Small eddies ride on the bake's flow and push the fine air about,
//! and each fine voxel keeps the shift d from itself to where its air would be without them. Every
//! grid is then the bake's own, read at x + d. Since d is itself carried through the eddies, it
//! folds the smoke into sheets and curls as advection would, but the smoke is interpolated only
//! once. It cannot drift from the bake either, and all that emitters, fire and sinks did is in it.

mod amount;
mod checkpoint;
mod eddies;
mod flow;
mod homes;
mod noise;
mod refiner;
mod rows;

use std::ops::Range;
use std::sync::atomic::AtomicBool;

use glam::{IVec3, Vec3};
use rayon::prelude::*;

use self::eddies::Eddies;
pub use self::eddies::Eddy;
use self::flow::Table;
pub use self::homes::Homes;
use self::homes::interpolate;
use self::refiner::OnCpu;
pub use self::refiner::{Refiner, Stirring};
pub use self::rows::Rows;
use crate::error::{not_negative, positive, require};
use crate::field::Layout;
use crate::geometry::{Crossings, Surface, Track};
use crate::scene::check_bodies;
use crate::{Body, Device, Error, Field, Grid, go_on};

/// At size 1, in coarse voxels: the length of the longest swirls, how far an eddy moves the air in
/// its life, and the furthest that all of them do. The first two were chosen by eye.
const WAVELENGTH: f32 = 6.0;
const REACH: f32 = 2.0;
const LONGEST_SHIFT: f32 = 3.0;
/// A bake stores the velocity this many voxels beyond its smoke.
const STORED_MARGIN: usize = 3;

/// What stays fixed for a whole upres.
#[derive(Debug, Clone)]
pub struct Plan {
    /// The voxels of the bake.
    pub coarse: Grid,
    /// The fine voxels along the side of one of those.
    pub factor: usize,
    /// Scales the eddies.
    pub size: f32,
    pub seed: u64,
    /// Where it runs, if not on the CPU.
    pub device: Option<Device>,
}

/// The grids on the cells, as in [`Air`](crate::air::Air).
pub struct Smoke {
    pub density: Field,
    pub temperature: Field,
    pub flame: Option<Field>,
    pub tint: Option<[Field; 3]>,
}

/// One frame of a bake.
pub struct Baked {
    pub smoke: Smoke,
    /// At the cells' centres, in metres a second. It is 0 where the bake did not store it.
    pub velocity: [Field; 3],
    /// The time since the frame before.
    pub seconds: f32,
    pub obstacles: Vec<Body>,
}

/// The same frame on the fine grid.
pub struct Refined {
    pub smoke: Smoke,
    velocity: [Field; 3],
    rows: Rows,
    homes: Homes,
}

/// Refines the frames of a bake, in their order.
///
/// The same plan and frames give the same voxels on any number of threads.
pub struct Upres {
    plan: Plan,
    refiner: Box<dyn Refiner>,
    /// The voxels that the refiner has eddies for.
    rows: Rows,
    obstacles: Vec<Track>,
    steps: u32,
}

impl Plan {
    /// The fine voxels, which fill the same box.
    pub fn fine(&self) -> Result<Grid, Error> {
        let Self { coarse, factor, .. } = *self;
        require((1..=Grid::MAX_SIDE).contains(&factor), || {
            format!("upres_factor is {factor}: use 2 to 4")
        })?;
        let factors = self.factors();
        let mut fine = Grid {
            dims: [0, 1, 2].map(|axis| coarse.dims[axis] * factors[axis] as usize),
            voxel_size: coarse.voxel_size / factor as f32,
            ..coarse
        };
        if fine.planar {
            fine.origin.y = -fine.voxel_size / 2.0;
        }
        fine.check().map(|()| fine)
    }

    /// About how much memory it takes to refine `frame`, without its meshes.
    pub fn bytes_needed(&self, frame: &Baked) -> Result<u64, Error> {
        let (fields, fine) = (frame.smoke.fields(), Layout::new(self.fine()?.dims));
        let field_bytes = (fields.len() * size_of::<f32>()) as u64;
        let near_smoke = Rows::round(&fields, self.margin(), self.factors()).count as u64;
        // A cell has the velocity and three tables of it. A voxel near smoke has its eddy before and
        // after a step, and in the checkpoint and the frame that are being written.
        let (cell_bytes, voxel_bytes) = (60 + field_bytes, 3 * size_of::<Eddy>() as u64);
        Ok(cell_bytes * fields[0].layout.len() as u64
            + (voxel_bytes + field_bytes) * near_smoke
            + field_bytes * fine.len() as u64)
    }

    fn factors(&self) -> IVec3 {
        let all = IVec3::splat(self.factor as i32);
        if self.coarse.planar { all.with_y(1) } else { all }
    }

    /// The furthest that the eddies move smoke, in coarse voxels.
    fn margin(&self) -> usize {
        (LONGEST_SHIFT * self.size).ceil().clamp(2.0, 12.0) as usize
    }
}

impl Smoke {
    /// The density comes first, and the tint last.
    fn fields(&self) -> Vec<&Field> {
        let own = [&self.density, &self.temperature].into_iter();
        own.chain(&self.flame).chain(self.tint.iter().flatten()).collect()
    }
}

impl Upres {
    /// One that has no eddies yet.
    pub fn new(plan: Plan) -> Result<Self, Error> {
        plan.fine()?;
        positive("upres_size", plan.size)?;
        let dims = plan.coarse.dims;
        let rows = Rows::new(dims, plan.factors(), &vec![[0; 2]; dims[0] * dims[1]]);
        let tile = noise::tile(plan.seed, plan.coarse.planar);
        let refiner: Box<dyn Refiner> = match &plan.device {
            Some(device) => device.0.refiner(&tile, &rows)?,
            None => {
                Box::new(OnCpu { tile, eddies: Eddies { rows: rows.clone(), values: Vec::new() } })
            }
        };
        Ok(Self { plan, refiner, rows, obstacles: Vec::new(), steps: 0 })
    }

    /// Lets the eddies run through the flow of `frame`, without showing it.
    pub fn stir(&mut self, frame: &Baked, strength: f32, cancel: &AtomicBool) -> Result<(), Error> {
        let Plan { coarse, factor, size, seed, .. } = self.plan;
        let fields = frame.smoke.fields();
        not_negative("upres_strength", strength)?;
        positive("the frame's duration", frame.seconds)?;
        let fits = |field: &Field| field.layout.dims == coarse.dims && field.largest().is_finite();
        require(fields.iter().copied().chain(&frame.velocity).all(fits), || {
            "the bake's frame has another size, or a value that is not finite: bake again".into()
        })?;
        let margin = self.plan.margin();
        self.rows = Rows::round(&fields, margin, self.plan.factors());
        let velocity = Table::of(&frame.velocity, frame.seconds / coarse.voxel_size);
        go_on(cancel)?;
        let stirring = Stirring {
            rows: &self.rows,
            carriage: &flow::carriage(velocity, (margin + 1).saturating_sub(STORED_MARGIN), size),
            octaves: &noise::octaves(seed, self.steps, WAVELENGTH * size, factor),
            reach: REACH * size * strength,
            longest_shift: margin as f32,
        };
        self.steps = self.steps.wrapping_add(1);
        self.refiner.stir(&stirring, cancel)
    }

    /// Refines the next frame. After an error, this upres is of no further use.
    pub fn advance(
        &mut self,
        frame: Baked,
        strength: f32,
        cancel: &AtomicBool,
    ) -> Result<Refined, Error> {
        let coarse = self.plan.coarse;
        check_bodies("obstacle", &coarse, frame.obstacles.iter())?;
        self.stir(&frame, strength, cancel)?;
        // Posed as the bake posed them, so that both agree on every link to the last bit.
        self.obstacles = Track::between(&coarse, self.obstacles.iter(), frame.obstacles.iter());
        let surface = Surface::pose(&self.obstacles, 1.0..1.0, 1.0);
        let crossings = Crossings::new(surface, Layout::new(coarse.dims));
        let (rows, peaks) =
            (self.rows.clone(), amount::peaks(&frame.smoke.density, &crossings.links));
        let homes = Homes::new(crossings, &rows, self.plan.margin() + 1, cancel);
        let fields = [frame.smoke.fields(), vec![&peaks]].concat();
        let mut values = self.refiner.read(&fields, &homes, cancel)?;

        // Each voxel's peak gives way to the factor that sharpens it.
        let (width, last) = (fields.len(), fields.len() - 1);
        values.par_chunks_exact_mut(width).for_each(|voxel| {
            voxel[last] = amount::sharpening(voxel[0], voxel[last], strength.min(1.0));
        });
        let sharpened = |place: usize| values[place * width] * values[place * width + last];
        let scales = amount::scales(fields[0], sharpened, &rows, &homes);
        let layout = Layout::new(self.plan.fine()?.dims);
        let unpack = |channel: usize, is_smoke: bool| {
            let mut field = Field::new(layout);
            field.slabs(layout.dims[0]).enumerate().for_each(|(x, slab)| {
                for (voxel, place) in rows.voxels(x as i32).zip(rows.slab(x as i32)) {
                    let mut value = values[place * width + channel];
                    if is_smoke && value != 0.0 {
                        let home = homes.of(voxel / rows.factors, Some(place));
                        value *= values[place * width + last];
                        value *= home.map_or(0.0, |home| scales.data[scales.layout.index(home)]);
                    }
                    slab[layout.row_in_slab(voxel.y as usize) + voxel.z as usize] = value;
                }
            });
            field
        };
        let smoke = Smoke {
            density: unpack(0, true),
            temperature: unpack(1, false),
            flame: frame.smoke.flame.as_ref().map(|_| unpack(2, false)),
            tint: frame.smoke.tint.as_ref().map(|_| [3, 2, 1].map(|i| unpack(last - i, true))),
        };
        go_on(cancel).map(|()| Refined { smoke, velocity: frame.velocity, rows, homes })
    }
}

impl Refined {
    /// Writes the bake's velocity at the centres of the fine voxels `(x, y, z)`.
    pub fn velocity_row(&self, x: usize, y: usize, z: Range<usize>, out: &mut [Vec3]) {
        let Self { velocity: [u, v, w], rows, homes, .. } = self;
        for (z, out) in z.zip(out) {
            let voxel = IVec3::new(x as i32, y as i32, z as i32);
            let home = homes.of(voxel / rows.factors, rows.place(voxel));
            *out = match home.and_then(|home| homes.corners(home, rows.centre(voxel))) {
                Some(at) => Vec3::new(interpolate(u, at), interpolate(v, at), interpolate(w, at)),
                None => Vec3::ZERO,
            };
        }
    }
}
