//! What one emitter gives in one step, in the lattice's units.

use glam::{Vec3, Vec3A};
use rayon::prelude::*;

use super::footprint::{Footprint, Piece};
use super::spread::Reach;
use super::swirl::Swirl;
use crate::fields::{Scalar, Supply};
use crate::time_step::Step;
use crate::{Emitter, EmitterMode};

/// How fast an inflow with no jet brings the air in it up to its own motion, each second.
const DRAG_RATE: f32 = 50.0;

/// What one emitter gives in one step. Lengths are in voxels.
pub struct Emission {
    pub(crate) shape: Footprint,
    /// The trail lasts the step for an inflow, and no time for a puff.
    pub reach: Reach,
    /// The density added to a cell that is wholly covered.
    pub amount: f32,
    /// The most that the density is raised to.
    pub limit: f32,
    /// What it gives of the other scalars, where that is anything.
    pub supplies: Vec<(Scalar, Supply)>,
    /// Whether a cell is raised to its share of those amounts, and not by it.
    pub absolute: bool,
    /// The tint that comes with a unit of density. It is 0 if there is no smoke.
    pub tint: Vec3,
    /// The temperature that the covered air is brought towards.
    pub temperature: f32,
    /// The rate for [`Self::pull`] towards the temperature.
    pub heating: f32,
    /// The same on each face, towards the velocity.
    pub drag_rate: f32,
    /// The velocity that the covered air is brought up to.
    pub velocity: Vec3A,
    pub(crate) inherit_velocity: f32,
    pub(crate) normal_velocity: f32,
    /// What each face of a covered cell gains.
    pub swirl: Option<Swirl>,
    pub(crate) vorticity: Vec3,
}

impl Emission {
    /// `fills` tells a volume from a surface.
    pub fn new(
        emitter: &Emitter<()>,
        name: &str,
        shape: Footprint,
        fills: bool,
        step: &Step,
    ) -> Self {
        let (inflow, voxel_size) =
            (emitter.mode == EmitterMode::Inflow, step.domain.grid.voxel_size);
        let absolute = inflow && emitter.absolute;
        let fillings = if inflow && !absolute { emitter.rate * step.seconds } else { 1.0 };
        let amount = emitter.density * fillings;
        let supply = |scalar: Scalar| {
            let Supply { amount, limit } = scalar.row().supply?(emitter);
            let supply =
                Supply { amount: amount * fillings, limit: if inflow { limit } else { f32::MAX } };
            (supply.amount > 0.0).then_some((scalar, supply))
        };
        Self {
            reach: Reach {
                depth: if fills {
                    shape.depth.unwrap_or(1.0)
                } else {
                    emitter.thickness / voxel_size
                },
                seconds: if inflow { step.seconds } else { 0.0 },
                sweeps: false,
            },
            amount,
            limit: if inflow { density_limit(emitter) } else { f32::INFINITY },
            supplies: Scalar::ALL.into_iter().filter_map(supply).collect(),
            absolute,
            tint: if amount > 0.0 { 1.0 - emitter.color } else { Vec3::ZERO },
            temperature: emitter.temperature,
            heating: emitter.heating,
            drag_rate: DRAG_RATE / 2.0,
            velocity: Vec3A::from(emitter.velocity) / voxel_size,
            inherit_velocity: emitter.inherit_velocity,
            normal_velocity: emitter.normal_velocity / voxel_size,
            swirl: (inflow && emitter.swirl > 0.0)
                .then(|| swirl(emitter, name, &shape.pieces, step)),
            vorticity: if inflow { Vec3::ZERO } else { emitter.vorticity },
            shape,
        }
    }

    /// Gives nothing but a pull towards `speed` times the shape's outward directions.
    pub(super) fn of_motion(shape: Footprint, reach: Reach, speed: f32, drag_rate: f32) -> Self {
        Self {
            shape,
            reach,
            amount: 0.0,
            limit: f32::INFINITY,
            supplies: Vec::new(),
            absolute: false,
            tint: Vec3::ZERO,
            temperature: 0.0,
            heating: 0.0,
            drag_rate,
            velocity: Vec3A::ZERO,
            inherit_velocity: 0.0,
            normal_velocity: speed,
            swirl: None,
            vorticity: Vec3::ZERO,
        }
    }

    pub(crate) fn is_puff(&self) -> bool {
        self.reach.seconds <= 0.0
    }

    /// Whether it sets the air in motion all at once.
    pub(crate) fn is_impulse(&self) -> bool {
        self.is_puff() && (self.drives() || self.vorticity != Vec3::ZERO)
    }

    /// Whether it brings the air to any velocity.
    pub fn drives(&self) -> bool {
        self.drag_rate > 0.0 && (self.velocity != Vec3A::ZERO || self.motion_factor() != 0.0)
    }

    /// Scales the motion of its [`Footprint`].
    pub fn motion_factor(&self) -> f32 {
        if self.shape.outward.is_some() { 1.0 } else { self.inherit_velocity }
    }

    /// The share of the way to a goal that a cell goes, when pulled at `rate`.
    pub fn pull(&self, cover: f32, rate: f32) -> f32 {
        if self.is_puff() { cover.min(1.0) } else { -(-rate * cover * self.reach.seconds).exp_m1() }
    }
}

fn density_limit(emitter: &Emitter<()>) -> f32 {
    let most = if emitter.absolute { emitter.density } else { f32::INFINITY };
    if emitter.density_limit > 0.0 { most.min(emitter.density_limit) } else { most }
}

/// Stirs as hard as the emitter drives the air, so one that is cold and still stirs nothing.
fn swirl(emitter: &Emitter<()>, name: &str, pieces: &[Piece], step: &Step) -> Swirl {
    let (grid, frame) = (&step.domain.grid, step.frame);
    let join = |all: (f32, bool), own: (f32, bool)| (all.0 + own.0, all.1 | own.1);
    let parts = pieces.par_chunks(1 << 13).map(|pieces| {
        pieces
            .iter()
            .map(|piece| (piece.size, piece.normal != Vec3A::ZERO))
            .fold((0.0, false), join)
    });
    let (size, is_surface) = parts.collect::<Vec<_>>().into_iter().fold((0.0, false), join);
    let width = match grid.dimension() - i32::from(is_surface) {
        1 => size,
        2 => size.sqrt(),
        _ => 1.25 * size.cbrt(),
    };
    let width = width.max(4.0);
    let lift = (frame.buoyancy * emitter.temperature - frame.smoke_weight * emitter.density)
        * (frame.gravity / grid.voxel_size).length();
    let jet = (emitter.velocity / grid.voxel_size).length_squared()
        + (emitter.normal_velocity / grid.voxel_size).powi(2);
    let drive = lift.abs() + jet / width;
    let age = step.time * f64::from((drive / width).sqrt());
    // However long the step, a jet stirs its air only while that crosses the emitter.
    let jet_gain = (jet / width * step.seconds).min(jet.sqrt() / 2.0);
    let strength = emitter.swirl * (lift.abs() * step.seconds + jet_gain) / 2.0;
    // In a sparse domain the pattern is fixed in space, so the size of the box makes no difference.
    let first = if step.domain.is_sparse {
        -grid.lattice_from_domain().translation
    } else {
        glam::DVec3::ZERO
    };
    Swirl::new(step.domain.seed, name, (width, first), age, strength)
}
