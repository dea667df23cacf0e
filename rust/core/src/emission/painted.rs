//! The footprint of an emitter's mesh, with the weights and the normals that it asks for.

use std::collections::VecDeque;

use glam::{IVec3, Vec3A};
use rustc_hash::FxHashMap;

use super::attributes::{Attributes, Detail};
use super::coincident::{Coat, coat, lift_sheet};
use super::footprint::{Footprint, Outward, Piece};
use super::scan::{Form, scan};
use crate::geometry::{Crossings, Surface, Track};
use crate::{Block, Emitter, Grid};

pub(super) fn form(emitter: &Emitter, track: &Track) -> Form {
    match (track.topology.is_closed(), emitter.surface_only) {
        (true, false) => Form::Volume,
        (true, true) => Form::Skin,
        (false, _) => Form::Sheet,
    }
}

/// Whether the two have the same footprint wherever they have the same shape.
pub(super) fn are_painted_alike<S>(a: &Emitter<S>, b: &Emitter<S>) -> bool {
    let blows = |emitter: &Emitter<S>| emitter.normal_velocity != 0.0;
    a.mask == b.mask
        && a.texture == b.texture
        && blows(a) == blows(b)
        && a.surface_only == b.surface_only
        && a.thickness == b.thickness
}

/// Its setting is the obstacles and the domain's box, on `grid`. Pieces of weight 0 are left out.
pub(super) fn painted(
    emitter: &Emitter,
    track: &Track,
    mut surface: Surface,
    grid: &Grid,
    setting @ (obstacles, _): (&Crossings, Block),
) -> Footprint {
    let form = form(emitter, track);
    if form == Form::Sheet {
        lift_sheet(&mut surface, f64::from(emitter.thickness / grid.voxel_size), setting);
    }
    let surface = &surface;
    let (axes, blows) = (form.axes(surface), emitter.normal_velocity != 0.0);
    let is_weighted = emitter.mask.is_some() || emitter.texture.is_some();
    let attributes = (is_weighted || blows).then(|| Attributes::new(emitter, track, surface));
    let scan = |form, axes: &[usize]| scan(surface, form, axes, obstacles, attributes.as_ref());
    let (pieces, details) = scan(form, &axes);
    let (form, Coat { pieces, mut details, depth }) =
        match coat(surface, (form, &pieces), setting, attributes.as_ref(), grid.planar) {
            Some(coat) => (Form::Skin, coat),
            None => (form, Coat { pieces, details, depth: None }),
        };
    if attributes.is_none() {
        return Footprint { pieces: pieces.into(), weights: None, outward: None, depth };
    }
    for axis in (0..3).filter(|axis| blows && form == Form::Volume && !axes.contains(axis)) {
        details.extend(scan(form, &[axis]).1);
    }
    let details = gather(&pieces, &details);
    let mut masks: Vec<_> = details.iter().map(|detail| detail.mask / detail.size).collect();
    if form == Form::Volume && emitter.mask.is_some() {
        let (skin, details) = scan(Form::Skin, &[0, 1, 2]);
        take_nearest(&skin, &gather(&skin, &details), &pieces, &mut masks);
    }

    let weight = |index: usize| masks[index] * details[index].texture / details[index].size;
    let kept: Vec<_> = (0..pieces.len()).filter(|&index| weight(index) > 0.0).collect();
    let outward = || {
        let faces =
            kept.iter().map(|&index| (pieces[index].centre(), details[index], weight(index)));
        let supplied = if form == Form::Sheet { enclosure(faces) } else { 1.0 };
        let outward = |&index: &usize| {
            let direction = details[index].outward / pieces[index].size;
            let direction = direction.clamp(Vec3A::NEG_ONE, Vec3A::ONE).into();
            Outward { direction, area: details[index].area * supplied }
        };
        kept.iter().map(outward).collect()
    };
    Footprint {
        pieces: kept.iter().map(|&index| pieces[index]).collect(),
        weights: is_weighted.then(|| kept.iter().map(|&index| weight(index)).collect()),
        outward: blows.then(outward),
        depth,
    }
}

fn indices(pieces: &[Piece]) -> FxHashMap<IVec3, usize> {
    pieces.iter().enumerate().map(|(index, piece)| (piece.cell, index)).collect()
}

/// The sum of the details in each piece's cell.
fn gather(pieces: &[Piece], details: &[Detail]) -> Vec<Detail> {
    let (indices, mut sums) = (indices(pieces), vec![Detail::default(); pieces.len()]);
    for detail in details {
        if let Some(&index) = indices.get(&detail.cell) {
            sums[index].add(detail, 1.0);
        }
    }
    sums
}

/// Gives each piece the mask of the nearest piece of `skin`, which neighbours pass on to each other.
/// One that no skin in the domain reaches keeps its mask, a blend of those at its line's two ends.
fn take_nearest(skin: &[Piece], details: &[Detail], pieces: &[Piece], masks: &mut [f32]) {
    let (indices, mut least) = (indices(pieces), vec![f32::INFINITY; pieces.len()]);
    // Each cell is asked to offer a piece of skin to itself and its neighbours.
    let mut waiting: VecDeque<_> = skin.iter().map(|piece| piece.cell).zip(0..).collect();
    let [x, y, z] = IVec3::AXES;
    while let Some((cell, source)) = waiting.pop_front() {
        for cell in [IVec3::ZERO, x, -x, y, -y, z, -z].map(|step| cell + step) {
            let Some(&index) = indices.get(&cell) else { continue };
            let distance = skin[source].centre().distance_squared(pieces[index].centre());
            if distance < least[index] {
                (least[index], masks[index]) =
                    (distance, details[source].mask / details[source].size);
                waiting.push_back((cell, source));
            }
        }
    }
}

/// The share of an open mesh's flow that cannot come from behind it, and so needs a source: 0 for a
/// flat sheet or the hollow side of a bowl, and nearly 1 for a ball with a small hole.
fn enclosure(faces: impl Iterator<Item = (Vec3A, Detail, f32)> + Clone) -> f32 {
    let faces =
        faces.map(|(at, detail, weight)| (at, detail.area * weight, detail.outward * weight));
    let area: f32 = faces.clone().map(|(_, area, _)| area).sum();
    let centre = faces.clone().map(|(at, area, _)| at * area).sum::<Vec3A>() / area;
    let through = faces.clone().map(|(.., outward)| outward).sum::<Vec3A>().length() / area;
    let (away, spread) = faces.fold((0.0, 1e-20), |(away, spread), (at, area, outward)| {
        (away + outward.dot(at - centre), spread + area * at.distance(centre))
    });
    let share = (1.0 - through).min(2.0 * away / spread);
    if share > 1e-3 { share } else { 0.0 }
}
