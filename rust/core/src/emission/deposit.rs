//! Puts one emitter's smoke, heat and motion into the air for one step.

use glam::{IVec3, Vec3, Vec3A};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::dose::Dose;
use super::footprint::Piece;
use super::spin::spin;
use super::swirl::Swirl;
use crate::air::Air;
use crate::error::{Error, go_on};
use crate::geometry::{Barrier, Links};
use crate::simulation::Step;

/// The most points along a trail or through a layer.
const MOST_POINTS: usize = 512;

/// A cell, the share of it that the emitter covers, and the emitter's velocity there.
type Cover = (usize, f32, Vec3A);

pub fn deposit(dose: &Dose, air: &mut Air, step: &Step) -> Result<(), Error> {
    let links = &step.passage.after.links;
    let covers = spread(&dose.pieces, dose.depth, dose.seconds, air, links);
    for &(cell, cover, motion) in &covers {
        let density = &mut air.density.data[cell];
        *density = (*density + dose.amount * cover).min(dose.limit.max(*density));
        let temperature = &mut air.temperature.data[cell];
        *temperature += (dose.temperature - *temperature) * dose.pull(cover, dose.heating);
        let goal = dose.velocity + motion * dose.inherit_velocity;
        let is_driven =
            |&side: &usize| goal[side / 2] != 0.0 && !links.blocks(Barrier::Shut, cell, side);
        for side in (0..6).filter(is_driven) {
            // Faster air is left alone, so that a slow velocity does not hold back a hot plume.
            let (goal, face) =
                (goal[side / 2], &mut air.velocity.0[side / 2].data[links.layout.face(cell, side)]);
            if (goal - *face) * goal > 0.0 {
                *face += (goal - *face) * dose.pull(cover, dose.grip);
            }
        }
    }
    if let Some(swirl) = &dose.swirl {
        stir(swirl, &covers, air, links);
    }
    if dose.vorticity != Vec3::ZERO {
        let covers = covers.iter().map(|&(cell, cover, _)| (cell, cover));
        spin(&mut air.velocity, &step.config.grid, covers, dose.vorticity, step.cancel)?;
    }
    go_on(step.cancel)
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

fn stir(swirl: &Swirl, covers: &[Cover], air: &mut Air, links: &Links) {
    let push =
        |&(cell, cover, _): &Cover| swirl.at(links.layout.cell(cell).as_vec3a()) * cover.min(1.0);
    let pushes: Vec<_> = covers.par_iter().with_min_len(1024).map(push).collect();
    for (&(cell, ..), push) in covers.iter().zip(pushes) {
        for side in (0..6).filter(|&side| !links.blocks(Barrier::Shut, cell, side)) {
            air.velocity.0[side / 2].data[links.layout.face(cell, side)] += push[side / 2];
        }
    }
}
