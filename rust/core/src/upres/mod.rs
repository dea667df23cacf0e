//! Upres: the smoke of a finished bake on a finer grid, with swirls that the bake could not hold.
//!
//! Nothing is simulated again. Small eddies ride on the bake's flow and push the fine air about,
//! and each fine voxel keeps the shift d from itself to where its air would be without them. Every
//! grid is then the bake's own, read at x + d. Since d is itself carried through the eddies, it
//! folds the smoke into sheets and curls as advection would, but the smoke is interpolated only
//! once. It cannot drift from the bake either, and all that emitters, fire and sinks did is in it.

mod checkpoint;
mod handover;
mod plan;
mod refined;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::Vec4;
use rayon::prelude::*;

pub use self::plan::{Piece, Plan};
use self::refined::Reading;
pub use self::refined::Refined;
use crate::error::{not_negative, positive, require};
use crate::fields::{Scalar, Scalars};
use crate::geometry::{Crossings, Surface, Track};
use crate::grid::{Layout, TILE};
use crate::refinement::eddies::Eddies;
use crate::refinement::flow::{self, Table};
use crate::refinement::refiner::OnCpu;
use crate::refinement::{Eddy, EddyUpdate, ParentCells, Refiner, Rows, amount, noise};
use crate::scene::check_bodies;
use crate::{Block, Body, Error, Field, VELOCITY_MARGIN, check_cancel};

/// At size 1, in coarse voxels: the length of the longest swirls, and how far an eddy moves the air in
/// its life. Both were chosen by eye.
const WAVELENGTH: f32 = 6.0;
const REACH: f32 = 2.0;

/// One frame of a bake, within the block of one piece.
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

/// Refines the frames of a bake, in their order.
///
/// The same plan and frames give the same voxels on any number of threads.
pub struct Upres {
    plan: Plan,
    tile: Arc<[Vec4]>,
    /// Those of the last frame.
    pieces: Vec<Stirred>,
    obstacles: Vec<Track>,
    steps: u32,
}

/// The eddies of one piece.
struct Stirred {
    piece: Piece,
    refiner: Box<dyn Refiner>,
    /// The voxels that the refiner has eddies for.
    rows: Rows,
}

impl Plan {
    /// About how much memory it takes to refine `frame`, without its meshes.
    pub fn bytes_needed(&self, frame: &[(Piece, Baked)]) -> Result<u64, Error> {
        let of_piece = |(piece, frame): &(Piece, Baked)| {
            self.fine_in(piece.block)?;
            let fine = self.finer(piece.core).grown(TILE).overlap(self.finer(piece.block));
            let (fields, fine) =
                (frame.fields(), fine.map_or(0, |own| Layout::new(own.dims()).len()));
            let field_bytes = (fields.len() * size_of::<f32>()) as u64;
            let near_smoke = self.rows(piece, frame).count as u64;
            // A cell has the velocity and three tables of it. A voxel near smoke has its eddy before and
            // after a step, and in the checkpoint and the frame that are being written.
            let (cell_bytes, voxel_bytes) = (60 + field_bytes, 3 * size_of::<Eddy>() as u64);
            Ok(cell_bytes * fields[0].layout.len() as u64
                + (voxel_bytes + field_bytes) * near_smoke
                + field_bytes * fine as u64)
        };
        frame.iter().map(of_piece).sum()
    }

    fn rows(&self, piece: &Piece, frame: &Baked) -> Rows {
        Rows::round(&frame.fields(), (self.margin(), piece.refined()), self.factors())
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
        plan.fine_in(Block::of_cell(plan.coarse.first))?;
        positive("upres_size", plan.size)?;
        let tile = noise::tile(plan.seed, plan.coarse.planar).into();
        Ok(Self { plan, tile, pieces: Vec::new(), obstacles: Vec::new(), steps: 0 })
    }

    /// The pieces of the last frame.
    pub fn pieces(&self) -> Vec<Piece> {
        self.pieces.iter().map(|own| own.piece).collect()
    }

    /// Lets the eddies run through the flow of `frame`, without showing it.
    pub fn stir(
        &mut self,
        frame: &[(Piece, Baked)],
        strength: f32,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        not_negative("upres_strength", strength)?;
        require(!frame.is_empty(), || "the frame has no piece".into())?;
        frame.iter().try_for_each(|(piece, own)| self.check(piece, own, &frame[0].1))?;
        // A piece that stays where it is, away from all others, keeps its eddies where they are.
        let before = self.pieces();
        let stays = |own: &Piece| {
            let is_apart = |other: &Piece| {
                other == own
                    || (other.core.overlap(own.block).or(other.block.overlap(own.core))).is_none()
            };
            frame.iter().any(|(piece, _)| piece == own)
                && before.iter().chain(frame.iter().map(|(piece, _)| piece)).all(is_apart)
        };
        let (mut kept, moved): (Vec<_>, Vec<_>) =
            std::mem::take(&mut self.pieces).into_iter().partition(|own| stays(&own.piece));
        let given_up = |Stirred { piece, refiner, rows }| {
            Ok((piece, Eddies { rows, values: refiner.into_eddies()? }))
        };
        let mut old = moved.into_iter().map(given_up).collect::<Result<Vec<_>, Error>>()?;
        for (place, (piece, baked)) in frame.iter().enumerate() {
            let mut own = match kept.iter().position(|own| own.piece == *piece) {
                Some(place) => kept.swap_remove(place),
                None => {
                    self.stirred(*piece, handover::gather(&old, piece.block, self.plan.factors()))?
                }
            };
            old.retain(|(old, _)| {
                frame[place + 1..].iter().any(|(next, _)| next.block.overlap(old.core).is_some())
            });
            self.stir_piece(&mut own, baked, strength, cancel)?;
            self.pieces.push(own);
        }
        self.steps = self.steps.wrapping_add(1);
        Ok(())
    }

    fn check(&self, piece: &Piece, frame: &Baked, first: &Baked) -> Result<(), Error> {
        self.plan.fine_in(piece.block)?;
        positive("the frame's duration", frame.seconds)?;
        let fits =
            |field: &Field| field.layout.dims == piece.block.dims() && field.largest().is_finite();
        let is_sound =
            piece.block.holds(piece.core) && frame.scalars.present().eq(first.scalars.present());
        require(is_sound && frame.fields().into_iter().chain(&frame.velocity).all(fits), || {
            "the bake's frame has another size, or a value that is not finite: bake again".into()
        })
    }

    fn stirred(&self, piece: Piece, eddies: Eddies) -> Result<Stirred, Error> {
        let rows = eddies.rows.clone();
        let refiner = match &self.plan.device {
            Some(device) => device.0.refiner(&self.tile, &rows, &eddies.values)?,
            None => Box::new(OnCpu { tile: self.tile.clone(), eddies }),
        };
        Ok(Stirred { piece, refiner, rows })
    }

    fn stir_piece(
        &self,
        own: &mut Stirred,
        frame: &Baked,
        strength: f32,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        let (Plan { coarse, factor, size, seed, .. }, margin) =
            (self.plan.clone(), self.plan.margin());
        own.rows = self.plan.rows(&own.piece, frame);
        let velocity = Table::of(&frame.velocity, frame.seconds / coarse.voxel_size);
        check_cancel(cancel)?;
        let update = EddyUpdate {
            rows: &own.rows,
            backtrace: &flow::backtrace(
                velocity,
                (margin + 1).saturating_sub(VELOCITY_MARGIN),
                size,
            ),
            octaves: &noise::octaves(
                seed,
                self.steps,
                WAVELENGTH * size,
                factor,
                own.piece.block.low,
            ),
            reach: REACH * size * strength,
            longest_shift: margin as f32,
        };
        own.refiner.advance_eddies(&update, cancel)
    }

    /// Refines the next frame, piece by piece. After an error, this upres is of no further use.
    pub fn advance(
        &mut self,
        frame: Vec<(Piece, Baked)>,
        strength: f32,
        cancel: &AtomicBool,
    ) -> Result<Vec<Refined>, Error> {
        let coarse = self.plan.coarse;
        frame
            .iter()
            .take(1)
            .try_for_each(|(_, own)| check_bodies("obstacle", &coarse, own.obstacles.iter()))?;
        self.stir(&frame, strength, cancel)?;
        // Posed as the bake posed them, so that both agree on every link to the last bit.
        let (before, now) = (self.obstacles.iter(), frame[0].1.obstacles.iter());
        self.obstacles = Track::between(&coarse, before, now, &Default::default());
        let readings = frame.into_iter().zip(&self.pieces);
        let readings = readings.map(|((_, frame), own)| self.read(own, frame, strength, cancel));
        let refined = refined::settle(&self.plan, readings.collect::<Result<_, _>>()?);
        check_cancel(cancel).map(|()| refined)
    }

    fn read(
        &self,
        own: &Stirred,
        frame: Baked,
        strength: f32,
        cancel: &AtomicBool,
    ) -> Result<Reading, Error> {
        let (piece, rows, grid) =
            (own.piece, own.rows.clone(), self.plan.coarse.with_block(own.piece.block));
        let tracks: Vec<_> = self.obstacles.iter().map(|track| track.on(&grid)).collect();
        let crossings =
            Crossings::new(Surface::pose(&tracks, 1.0..1.0, 1.0), Layout::new(grid.dims));
        let peaks = amount::peaks(&frame.scalars[Scalar::Density], &crossings.links);
        let parents = ParentCells::new(crossings, &rows, self.plan.margin() + 1, cancel);
        let fields = [frame.fields(), vec![&peaks]].concat();
        let mut values = own.refiner.read(&fields, &parents, cancel)?;
        // Each voxel's peak gives way to the factor that sharpens it.
        let last = fields.len() - 1;
        values.par_chunks_exact_mut(fields.len()).for_each(|voxel| {
            voxel[last] = amount::sharpening(voxel[0], voxel[last], strength.min(1.0));
        });
        Ok(Reading { piece, frame, rows, parents, values })
    }
}
