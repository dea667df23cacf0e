//! Upres: the smoke of a finished bake on a finer grid, with swirls that the bake could not hold.
//!
//! Nothing is simulated again. Small eddies ride on the bake's flow and push the fine air about,
//! and each fine voxel keeps the shift d from itself to where its air would be without them. Every
//! grid is then the bake's own, read at x + d. Since d is itself carried through the eddies, it
//! folds the smoke into sheets and curls as advection would, but the smoke is interpolated only
//! once. It cannot drift from the bake either, and all that emitters, fire and sinks did is in it.

mod checkpoint;

use std::ops::Range;
use std::sync::atomic::AtomicBool;

use glam::{IVec3, Vec3, Vec3A};
use rayon::prelude::*;

use crate::conservation::{Bound, parts};
use crate::error::{not_negative, positive, require};
use crate::fields::{Kind, Scalar, Scalars};
use crate::geometry::{Crossings, Surface, Track};
use crate::grid::Layout;
use crate::refinement::eddies::Eddies;
use crate::refinement::flow::{self, Table};
use crate::refinement::refiner::OnCpu;
use crate::refinement::{Eddy, EddyUpdate, ParentCells, Refiner, Rows, amount, noise};
use crate::scene::check_bodies;
use crate::{Body, Device, Error, Field, Grid, check_cancel};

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
    /// The voxels of the bake that are refined.
    pub coarse: Grid,
    /// The fine voxels along the side of one of those.
    pub factor: usize,
    /// Scales the eddies.
    pub size: f32,
    /// Seeds the eddies.
    pub seed: u64,
    /// Where it runs, if not on the CPU.
    pub device: Option<Device>,
}

/// One frame of a bake.
pub struct Baked {
    /// Those that it stored.
    pub scalars: Scalars,
    /// At the cells' centres, in metres a second. It is 0 where the bake did not store it.
    pub velocity: [Field; 3],
    /// The time since the frame before.
    pub seconds: f32,
    /// Its obstacles, which no eddy may cross.
    pub obstacles: Vec<Body>,
}

/// The same frame on the fine grid.
pub struct Refined {
    /// Those that it stored.
    pub scalars: Scalars,
    velocity: [Field; 3],
    rows: Rows,
    parents: ParentCells,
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
        let factor = self.factor;
        require((1..=Grid::MAX_SIDE).contains(&factor), || {
            format!("upres_factor is {factor}: use 2 to 4")
        })?;
        let fine = self.lattice();
        fine.check().map(|()| fine)
    }

    /// Like [`Self::fine`], but it may have more voxels than a field can hold.
    pub fn lattice(&self) -> Grid {
        let (coarse, factors) = (self.coarse, self.factors());
        let mut fine = Grid {
            dims: [0, 1, 2].map(|axis| coarse.dims[axis] * factors[axis] as usize),
            first: coarse.first * factors,
            voxel_size: coarse.voxel_size / self.factor as f32,
            ..coarse
        };
        if fine.planar {
            fine.origin.y = -fine.voxel_size / 2.0;
        }
        fine
    }

    /// About how much memory it takes to refine `frame`, without its meshes.
    pub fn bytes_needed(&self, frame: &Baked) -> Result<u64, Error> {
        let (fields, fine) = (frame.fields(), Layout::new(self.fine()?.dims));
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

impl Baked {
    /// The density comes first.
    fn fields(&self) -> Vec<&Field> {
        self.scalars.present().map(|scalar| &self.scalars[scalar]).collect()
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
        let fields = frame.fields();
        not_negative("upres_strength", strength)?;
        positive("the frame's duration", frame.seconds)?;
        let fits = |field: &Field| field.layout.dims == coarse.dims && field.largest().is_finite();
        require(fields.iter().copied().chain(&frame.velocity).all(fits), || {
            "the bake's frame has another size, or a value that is not finite: bake again".into()
        })?;
        let margin = self.plan.margin();
        self.rows = Rows::round(&fields, margin, self.plan.factors());
        let velocity = Table::of(&frame.velocity, frame.seconds / coarse.voxel_size);
        check_cancel(cancel)?;
        let update = EddyUpdate {
            rows: &self.rows,
            backtrace: &flow::backtrace(velocity, (margin + 1).saturating_sub(STORED_MARGIN), size),
            octaves: &noise::octaves(seed, self.steps, WAVELENGTH * size, factor, coarse.first),
            reach: REACH * size * strength,
            longest_shift: margin as f32,
        };
        self.steps = self.steps.wrapping_add(1);
        self.refiner.advance_eddies(&update, cancel)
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
        let (before, now) = (self.obstacles.iter(), frame.obstacles.iter());
        self.obstacles = Track::between(&coarse, before, now, &Default::default());
        let surface = Surface::pose(&self.obstacles, 1.0..1.0, 1.0);
        let crossings = Crossings::new(surface, Layout::new(coarse.dims));
        let (rows, peaks) =
            (self.rows.clone(), amount::peaks(&frame.scalars[Scalar::Density], &crossings.links));
        let parents = ParentCells::new(crossings, &rows, self.plan.margin() + 1, cancel);
        let fields = [frame.fields(), vec![&peaks]].concat();
        let mut values = self.refiner.read(&fields, &parents, cancel)?;

        // Each voxel's peak gives way to the factor that sharpens it.
        let (width, last) = (fields.len(), fields.len() - 1);
        values.par_chunks_exact_mut(width).for_each(|voxel| {
            voxel[last] = amount::sharpening(voxel[0], voxel[last], strength.min(1.0));
        });
        let layout = Layout::new(self.plan.fine()?.dims);
        let (mut scalars, mut of_density) = (Scalars::new(layout.dims), Vec::new());
        for (channel, scalar) in frame.scalars.present().enumerate() {
            let is_tint = scalar.row().kind == Kind::Tint;
            let peak = fields[channel].largest();
            let fine = |place: usize| {
                let voxel = &values[place * width..][..width];
                let sharpening =
                    if is_tint || scalar == Scalar::Density { voxel[last] } else { 1.0 };
                let bound = match scalar.row().kind {
                    Kind::Amount => Bound::None,
                    Kind::Intensive | Kind::Derived => Bound::Peak(peak),
                    Kind::Tint => Bound::Density(voxel[0] * sharpening),
                };
                parts(voxel[channel] * sharpening, bound)
            };
            let balances = amount::balances(fields[channel], fine, &rows, &parents);
            let factors = amount::factors(&balances, is_tint.then_some(&of_density));
            if scalar == Scalar::Density {
                of_density = balances;
            }
            scalars.allocate(scalar).slabs(layout.dims[0]).enumerate().for_each(|(x, slab)| {
                for (voxel, place) in rows.voxels(x as i32).zip(rows.slab(x as i32)) {
                    let parts = fine(place);
                    if parts != Vec3A::ZERO
                        && let Some(parent) = parents.of(voxel / rows.factors, Some(place))
                    {
                        slab[layout.row_in_slab(voxel.y as usize) + voxel.z as usize] =
                            parts.dot(factors[parents.crossings.regions.at(parent)]);
                    }
                }
            });
        }
        check_cancel(cancel).map(|()| Refined { scalars, velocity: frame.velocity, rows, parents })
    }
}

impl Refined {
    /// Writes the bake's velocity at the centres of the fine voxels `(x, y, z)`.
    pub fn velocity_row(&self, x: usize, y: usize, z: Range<usize>, out: &mut [Vec3]) {
        let Self { velocity: [u, v, w], rows, parents, .. } = self;
        for (z, out) in z.zip(out) {
            let voxel = IVec3::new(x as i32, y as i32, z as i32);
            let parent = parents.of(voxel / rows.factors, rows.place(voxel));
            *out = match parent.and_then(|parent| parents.corners(parent, rows.centre(voxel))) {
                Some(at) => Vec3::new(at.interpolate(u), at.interpolate(v), at.interpolate(w)),
                None => Vec3::ZERO,
            };
        }
    }
}
