//! Brings the air that an inflow blows up to its speed.
//!
//! Setting the velocity within the shape is not enough. The projection takes most of it from a thin
//! shape again, and air that is forced through a disc at U goes on to 2U as the stream narrows. So
//! the air is pulled over a core, which runs on from the shape for about its width:
//!
//! ∫ f ds = κ U (U − u), along a line through the core.
//!
//! In a short core κ is 1. By Froude's theory of the actuator disc the air there has half its final
//! speed, so it gains the head U²/2 and ends at U. In a long core the air comes to its final speed
//! while it is still pulled, so κ can grow with the length, and makes up for the grid's losses.

use glam::{IVec2, Vec2, Vec3, Vec3A};
use rustc_hash::FxHashMap;

use super::amounts::Emission;
use super::footprint::{Footprint, Outward, Piece};
use crate::Grid;

/// The length of the core in the jet's widths, and the most voxels that it runs on for.
const CORE: f32 = 1.5;
pub(super) const LONGEST_CORE: f32 = 16.0;
/// What κ gains for each width of the core's length.
const GAIN: f32 = 0.7;
/// A shape's depth over its width, up to which it is flat and from which it is deep.
const FLAT: f32 = 0.3;
const DEEP: f32 = 0.6;

/// Takes the driving of the air from `emission` if that makes a jet, and gives it an emission of its own.
pub(super) fn split_jet(emission: &mut Emission, grid: &Grid) -> Option<Emission> {
    if emission.is_puff() {
        return None;
    }
    // The flow along the normals of a shape that makes its own air spreads out, and is no jet.
    let supply =
        emission.normal_velocity * emission.shape.outlet(|index| emission.shape.weight(index));
    let is_source = emission.shape.outlet(|_| 1.0) > 0.5
        || emission.shape.pieces.iter().all(|piece| piece.normal == Vec3A::ZERO);
    let normal_velocity = if is_source { 0.0 } else { emission.normal_velocity };
    let is_jet = emission.velocity != Vec3A::ZERO || normal_velocity != 0.0;
    let (jet, slenderness) = is_jet.then(|| jet(emission, normal_velocity, grid)).flatten().unzip();
    // A deep shape is a core itself, so it keeps its own drag, which starts a wide jet sooner.
    let own = slenderness.map_or(1.0, |ratio| ((ratio - FLAT) / (DEEP - FLAT)).clamp(0.0, 1.0));
    // New air comes with its velocity.
    emission.drag_rate = (supply / emission.reach.depth / 2.0)
        .max(own * emission.drag_rate - jet.as_ref().map_or(0.0, |jet| jet.drag_rate))
        .max(0.0);
    jet
}

/// The emission of the core, and the shape's own depth over its width.
fn jet(inflow: &Emission, normal_velocity: f32, grid: &Grid) -> Option<(Emission, f32)> {
    let (shape, seconds) = (&inflow.shape, inflow.reach.seconds);
    let goal = |(index, piece): (usize, &Piece)| {
        let outward = shape.outward.as_ref().map_or(Vec3::ZERO, |all| all[index].direction);
        let goal = inflow.velocity
            + piece.velocity * inflow.inherit_velocity
            + Vec3A::from(outward) * normal_velocity;
        if grid.planar { goal.with_y(0.0) } else { goal }
    };
    let goals: Vec<_> = shape.pieces.iter().enumerate().map(goal).collect();
    let (mut heading, mut speed, mut size) = (Vec3A::ZERO, 0.0, 0.0);
    for (index, (piece, &goal)) in shape.pieces.iter().zip(&goals).enumerate() {
        let (goal, share) = (goal * shape.weight(index), piece.size * shape.weight(index));
        let away = goal - piece.velocity;
        heading += away * share * heading.dot(away).signum();
        speed += goal.length().max(away.length()) * share;
        size += share;
    }
    let fastest = goals.iter().map(|goal| goal.abs().max_element()).fold(0.0, f32::max);
    let speed = speed / size;
    if !(fastest > 0.0 && speed > 0.0 && seconds > 0.0) {
        return None;
    }

    let section = Section::of(&shape.pieces, heading.normalize_or(Vec3A::Z), grid.planar);
    let depth = section.depth * inflow.reach.depth;
    let core = (CORE * section.width - depth).clamp(0.0, LONGEST_CORE);
    let slenderness = (depth + core + speed * seconds) / section.width;
    let gain = 1.0 + GAIN * slenderness;
    // A piece leaves a trail as long as the core if it seems to move backwards by that much.
    let pieces = shape.pieces.iter().zip(&goals).map(|(piece, goal)| {
        let back = (piece.velocity - goal).normalize_or_zero() * (core / seconds);
        Piece { velocity: piece.velocity + back, ..*piece }
    });
    let outward =
        goals.iter().map(|&goal| Outward { direction: (goal / fastest).into(), area: 0.0 });
    let shape =
        Footprint { pieces: pieces.collect(), outward: Some(outward.collect()), ..shape.clone() };
    let drag_rate = gain * speed / depth / 2.0;
    Some((Emission::of_motion(shape, inflow.reach, fastest, drag_rate), depth / section.width))
}

/// A shape as it is seen along a jet.
struct Section {
    /// Four times the area over the perimeter: a disc's diameter, and twice a slot's width.
    width: f32,
    /// The size of the pieces behind a unit of area, at a typical point of the shape.
    depth: f32,
}

impl Section {
    /// A pixel with less than this share of the typical depth is outside the outline.
    const FAINT: f32 = 0.25;

    fn of(pieces: &[Piece], heading: Vec3A, planar: bool) -> Self {
        let (right, up) = match planar {
            true => (heading.cross(Vec3A::Y), Vec3A::ZERO),
            false => heading.any_orthonormal_pair(),
        };
        let mut pixels: FxHashMap<IVec2, f32> = FxHashMap::default();
        for piece in pieces {
            let point = Vec2::new(piece.centre().dot(right), piece.centre().dot(up));
            for corner in [IVec2::ZERO, IVec2::X, IVec2::Y, IVec2::ONE] {
                let pixel = point.floor().as_ivec2() + corner;
                let share = (1.0 - (point - pixel.as_vec2()).abs()).element_product();
                *pixels.entry(pixel).or_default() += piece.size * share;
            }
        }
        let total: f32 = pixels.values().sum();
        let depth: f32 = pixels.values().map(|size| size * (size / total)).sum();
        pixels.retain(|_, size| *size >= Self::FAINT * depth);
        let steps = &[IVec2::X, IVec2::NEG_X, IVec2::Y, IVec2::NEG_Y][..if planar { 2 } else { 4 }];
        let beside = pixels.keys().flat_map(|pixel| steps.iter().map(move |step| pixel + step));
        let perimeter = beside.filter(|pixel| !pixels.contains_key(pixel)).count();
        Self { width: 4.0 * pixels.len() as f32 / perimeter as f32, depth }
    }
}
