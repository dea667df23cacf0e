//! Puts one emitter's smoke, heat and motion into the air for one step.

use std::sync::atomic::AtomicBool;

use glam::{IVec3, Vec3, Vec3A};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::footprint::Piece;
use super::spin::spin;
use super::swirl::Swirl;
use crate::air::Air;
use crate::error::{Error, go_on};
use crate::geometry::{Barrier, Links};
use crate::{Emitter, EmitterMode, Grid};

/// How fast an inflow brings the air up to its velocity, each second.
const GRIP: f32 = 50.0;
/// The most points along a trail or through a layer.
const MOST_POINTS: usize = 512;

/// What one step's emission needs to know. Lengths are in voxels.
pub struct Moment<'a> {
    pub links: &'a Links,
    pub grid: &'a Grid,
    pub step: f32,
    /// Since the start of the simulation.
    pub time: f64,
    /// The acceleration of air of temperature 1, and of smoke of density 1.
    pub lift: [f32; 2],
    pub seed: u64,
    pub cancel: &'a AtomicBool,
}

/// A cell, the share of it that the emitter covers, and the emitter's velocity there.
type Cover = (usize, f32, Vec3A);

pub fn deposit(
    emitter: &Emitter,
    pieces: &[Piece],
    closed: bool,
    air: &mut Air,
    moment: &Moment,
) -> Result<(), Error> {
    let depth = if closed { 1.0 } else { emitter.thickness / moment.grid.voxel_size };
    let inflow = emitter.mode == EmitterMode::Inflow;
    let covers = spread(pieces, depth, if inflow { moment.step } else { 0.0 }, air, moment.links);
    let velocity = Vec3A::from(emitter.velocity) / moment.grid.voxel_size;
    // The share of the way to a goal that a cell goes, when pulled at `rate` for this step.
    let pull = |cover: f32, rate: f32| {
        if inflow { -(-rate * cover * moment.step).exp_m1() } else { cover.min(1.0) }
    };
    let amount = emitter.density * if inflow { emitter.rate * moment.step } else { 1.0 };
    let is_limited = inflow && emitter.density_limit > 0.0;
    let limit = if is_limited { emitter.density_limit } else { f32::INFINITY };
    for &(cell, cover, motion) in &covers {
        let density = &mut air.density.data[cell];
        *density = (*density + amount * cover).min(limit.max(*density));
        let temperature = &mut air.temperature.data[cell];
        *temperature += (emitter.temperature - *temperature) * pull(cover, emitter.heating);
        let goal = velocity + motion * emitter.inherit_velocity;
        for side in (0..6).filter(|&side| {
            goal[side / 2] != 0.0 && !moment.links.blocks(Barrier::Shut, cell, side)
        }) {
            // Faster air is left alone, so that a slow velocity does not hold back a hot plume.
            let (goal, face) = (
                goal[side / 2],
                &mut air.velocity.0[side / 2].data[moment.links.layout.face(cell, side)],
            );
            if (goal - *face) * goal > 0.0 {
                *face += (goal - *face) * pull(cover, GRIP / 2.0);
            }
        }
    }
    if inflow && emitter.swirl > 0.0 {
        stir(emitter, pieces, &covers, air, moment);
    }
    if !inflow && emitter.vorticity != Vec3::ZERO {
        let covers = covers.iter().map(|&(cell, cover, _)| (cell, cover));
        spin(&mut air.velocity, moment.grid, covers, emitter.vorticity, moment.cancel)?;
    }
    go_on(moment.cancel)
}

/// Spreads each piece through its layer, `depth` thick, and along the trail that it leaves in the
/// air over `time`. A fast emitter, or one in fast air, then makes a line and not a row of puffs.
fn spread(pieces: &[Piece], depth: f32, time: f32, air: &Air, links: &Links) -> Vec<Cover> {
    let batches = pieces.par_chunks(1024).flat_map_iter(|pieces| {
        let mut sums: FxHashMap<usize, (f32, Vec3A)> = FxHashMap::default();
        for piece in pieces {
            along_trail(piece, depth, time, air, links, |cell, cover| {
                let sum = sums.entry(cell).or_default();
                *sum = (sum.0 + cover, sum.1 + piece.velocity * cover);
            });
        }
        sums.into_iter().map(|(cell, (cover, motion))| (cell, cover, motion))
    });
    let mut covers: Vec<Cover> = batches.collect();
    covers.par_sort_by_key(|&(cell, ..)| cell);
    let merge = |parts: &[Cover]| {
        let cover: f32 = parts.iter().map(|part| part.1).sum();
        (cover > 1e-20)
            .then(|| (parts[0].0, cover, parts.iter().map(|part| part.2).sum::<Vec3A>() / cover))
    };
    covers.chunk_by(|a, b| a.0 == b.0).filter_map(merge).collect()
}

fn along_trail(
    piece: &Piece,
    depth: f32,
    time: f32,
    air: &Air,
    links: &Links,
    mut add: impl FnMut(usize, f32),
) {
    let (layout, last) = (&links.layout, links.layout.size() - 1);
    let flow = air.velocity.at_centre(layout.index(piece.cell.clamp(IVec3::ZERO, last)));
    let (trail, layer) = ((Vec3A::from(flow) - piece.velocity) * time, piece.normal * depth);
    let [along, through] =
        [trail, layer].map(|line| (line.abs().max_element() as usize).min(MOST_POINTS) + 1);
    let evenly = |count: usize| (0..count).map(move |i| (i as f32 + 0.5) / count as f32);
    let share = piece.size * depth / (along * through) as f32;
    let inside = |point: Vec3A| point.clamp(Vec3A::ZERO, last.as_vec3a());
    let mut start = Some(piece.cell).filter(|&cell| layout.contains(cell));
    let points = evenly(along).map(|part| piece.cell.as_vec3a() + piece.offset + trail * part);
    for point in points {
        // A piece that has left the domain starts where its trail comes in.
        start = start.or_else(|| layout.holds(point).then(|| inside(point + 0.5).as_ivec3()));
        let Some(start) = start.filter(|&cell| !links.fills(Barrier::Wall, layout.index(cell)))
        else {
            continue;
        };
        // What a piece within the domain emits is all kept, since the side may be a wall.
        if layout.holds(point) || layout.contains(piece.cell) {
            for goal in evenly(through).map(|part| inside(point + layer * (part - 0.5))) {
                let corners =
                    links.corners(Barrier::Wall, links.walk(Barrier::Wall, start, goal), None);
                corners
                    .into_iter()
                    .flat_map(|corners| corners.iter(layout))
                    .for_each(|(cell, weight)| add(cell, share * weight));
            }
        }
    }
}

/// Stirs as hard as the emitter drives the air, so one that is cold and still stirs nothing.
fn stir(emitter: &Emitter, pieces: &[Piece], covers: &[Cover], air: &mut Air, moment: &Moment) {
    let layout = &moment.links.layout;
    let size: f32 = pieces.iter().map(|piece| piece.size).sum();
    let is_surface = pieces.iter().any(|piece| piece.normal != Vec3A::ZERO);
    let width = match moment.grid.dimension() - i32::from(is_surface) {
        1 => size,
        2 => size.sqrt(),
        _ => 1.25 * size.cbrt(),
    };
    let width = width.max(4.0);
    let lift = moment.lift[0] * emitter.temperature + moment.lift[1] * emitter.density;
    let drive = lift.abs() + (emitter.velocity / moment.grid.voxel_size).length_squared() / width;
    let swirl = Swirl::new(
        moment.seed,
        &emitter.body.name,
        width,
        moment.time * f64::from((drive / width).sqrt()),
    );
    let push = |&(cell, cover, _): &Cover| {
        swirl.at(layout.cell(cell).as_vec3a())
            * (cover.min(1.0) * emitter.swirl * drive * moment.step / 2.0)
    };
    for (&(cell, ..), push) in
        covers.iter().zip(covers.par_iter().with_min_len(1024).map(push).collect::<Vec<_>>())
    {
        for side in (0..6).filter(|&side| !moment.links.blocks(Barrier::Shut, cell, side)) {
            air.velocity.0[side / 2].data[layout.face(cell, side)] += push[side / 2];
        }
    }
}
