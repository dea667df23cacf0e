//! Smoke and fire as dense boxes of voxels, which a viewport uploads as 3D textures.

use std::collections::BTreeSet;

use glam::{IVec3, Vec3};
use smokewalk_core::{Block, Field, Grid, Scalar, Simulation};
use smokewalk_vdb::LEAF_SIDE;

use crate::{CacheInfo, Result, corners_of};

/// The numbers that each cell has. Graphics APIs have no common format of three.
pub const CHANNELS: usize = 4;
const SHOWN: [Scalar; 3] = [Scalar::Density, Scalar::Flame, Scalar::Temperature];
/// Cycles renders nothing under this.
const FAINTEST: f32 = 1e-3;
/// Beyond these limits, several voxels share a cell, or several boxes a brick.
const MOST_CELLS: u64 = 1 << 21;
const LONGEST_SIDE: i32 = 1024;
const MOST_BRICKS: usize = 8;
/// Boxes that are within so many voxels of each other always share a brick.
const LEAST_GAP: i32 = 8;

/// A box of cells whose outermost layer is clear air. Cells are in C order.
#[derive(Clone, Debug, PartialEq)]
pub struct Brick {
    /// The low and the high corner, in metres.
    pub corners: [Vec3; 2],
    /// The cells along each axis.
    pub dims: [usize; 3],
    /// The density, the flame, the temperature and a 0 for each cell.
    pub values: Vec<f32>,
    /// For coloured smoke: the density times what the colour lacks of white, and a 0.
    pub tints: Option<Vec<f32>>,
}

/// The voxels that a brick is made of. Each of its cells is the mean of `step`³ of them.
#[derive(Clone, Copy)]
struct Place {
    voxels: Block,
    step: i32,
}

impl Place {
    /// Disjoint places that hold all of `boxes`.
    fn round(mut boxes: Vec<Block>) -> Vec<Self> {
        let mut gap = LEAST_GAP;
        boxes = merged(boxes, gap);
        while boxes.len() > MOST_BRICKS {
            gap = gap.saturating_mul(2);
            boxes = merged(boxes, gap);
        }
        let fits = |&step: &i32| {
            let cells = boxes.iter().map(|&voxels| Self { voxels, step }.cells());
            cells.clone().all(|cells| cells.size().max_element() <= LONGEST_SIDE)
                && cells.map(Block::volume).sum::<u64>() <= MOST_CELLS
        };
        let step = (1..i32::MAX).find(fits).unwrap_or(i32::MAX);
        boxes.into_iter().map(|voxels| Self { voxels, step }).collect()
    }

    fn cell_of(self, voxel: IVec3) -> IVec3 {
        voxel.div_euclid(IVec3::splat(self.step))
    }

    /// They are on one lattice in every frame, so the picture does not shimmer as the box changes.
    fn cells(self) -> Block {
        let Block { low, high } = self.voxels;
        Block { low: self.cell_of(low), high: self.cell_of(high - 1) + 1 }.grown(1)
    }

    fn blank(self) -> Vec<f32> {
        vec![0.0; self.cells().volume() as usize * CHANNELS]
    }

    /// Adds the voxels that go up from `start` to one channel of the cells.
    fn add_row(self, cells: &mut [f32], channel: usize, start: IVec3, row: &[f32]) {
        let first = self.cells().offset_of(self.cell_of(start)) * CHANNELS + channel;
        let (step, share) = (self.step as usize, (self.step as f32).powi(-3));
        let (mut at, mut left) = (first, step - start.z.rem_euclid(self.step) as usize);
        for value in row {
            cells[at] += value * share;
            (at, left) = if left == 1 { (at + CHANNELS, step) } else { (at, left - 1) };
        }
    }

    fn brick(self, grid: &Grid, values: Vec<f32>, tints: Option<Vec<f32>>) -> Brick {
        let cells @ Block { low, high } = self.cells();
        let corners = corners_of(grid, Block { low: low * self.step, high: high * self.step });
        Brick { corners, dims: cells.dims(), values, tints }
    }
}

/// Joins boxes until no two are within `gap` voxels of each other.
fn merged(boxes: Vec<Block>, gap: i32) -> Vec<Block> {
    let mut apart: Vec<Block> = Vec::new();
    for mut block in boxes {
        let is_near = |a: Block, b: Block| (a.low - b.high).max(b.low - a.high).max_element() < gap;
        while let Some(place) = apart.iter().position(|&other| is_near(block, other)) {
            block = block.joined(apart.swap_remove(place));
        }
        apart.push(block);
    }
    apart
}

/// Each row of `field` within `block`, and its first voxel. The field starts at voxel `first`.
fn rows(field: &Field, first: IVec3, block: Block) -> impl Iterator<Item = (IVec3, &[f32])> {
    let rows = block.relative_to(first).rows(field.layout).map(|row| &field.data[row]);
    block.layer(4, 1).cells().zip(rows)
}

fn visible_part((start, row): (IVec3, &[f32])) -> Option<Block> {
    let is_visible = |value: &f32| *value > FAINTEST;
    let (low, high) = (row.iter().position(is_visible)?, row.iter().rposition(is_visible)?);
    Some(Block { low: start + IVec3::Z * low as i32, high: start + IVec3::Z * high as i32 + 1 })
}

/// All the smoke and the flames of a simulation that can be seen.
pub fn bricks_of(simulation: &Simulation) -> Vec<Brick> {
    let patches = simulation.patches();
    let parts = patches.iter().flat_map(|patch| {
        patch.owned().into_iter().map(|block| (patch.scalars(), patch.grid().first, block))
    });
    let parts: Vec<_> = parts.collect();
    let boxes = parts.iter().filter_map(|&(scalars, first, block)| {
        let fields = [Scalar::Density, Scalar::Flame].map(|scalar| scalars.get(scalar));
        let rows = fields.into_iter().flatten().flat_map(|field| rows(field, first, block));
        rows.filter_map(visible_part).reduce(Block::joined)
    });
    let cells = |place: Place, channels: [Scalar; 3]| {
        let mut cells = place.blank();
        for &(scalars, first, block) in &parts {
            let Some(block) = block.overlap(place.voxels) else { continue };
            for (channel, scalar) in channels.into_iter().enumerate() {
                let rows = scalars.get(scalar).into_iter().flat_map(|own| rows(own, first, block));
                rows.for_each(|(start, row)| place.add_row(&mut cells, channel, start, row));
            }
        }
        cells
    };
    let has_color = parts.iter().any(|(scalars, ..)| scalars.has(Scalar::Red));
    let brick = |place: Place| {
        let tints = has_color.then(|| cells(place, Scalar::TINTS));
        place.brick(&simulation.grid(), cells(place, SHOWN), tints)
    };
    Place::round(boxes.collect()).into_iter().map(brick).collect()
}

/// The flames in scene frame `number` of a cache, and the smoke round them that can hide them.
pub fn flame_bricks(cache: &CacheInfo, number: i32) -> Result<Vec<Brick>> {
    const SIDE: i32 = LEAF_SIDE as i32;
    let (bytes, _) = cache.frame_bytes(number)?;
    let mut leaves = BTreeSet::new();
    cache.read_grid((number, &bytes), "flame", |voxel, flame| {
        if flame.x > FAINTEST {
            leaves.insert((voxel & -SIDE).to_array());
        }
    })?;
    let leaves =
        leaves.into_iter().map(IVec3::from).map(|low| Block { low, high: low + SIDE }).collect();
    let with_smoke = |fire: Block| fire.grown(fire.size().min_element() / 4);
    let places = Place::round(merged(leaves, LEAST_GAP).into_iter().map(with_smoke).collect());
    let mut all: Vec<_> = places.into_iter().map(|place| (place, place.blank())).collect();
    if all.is_empty() {
        return Ok(Vec::new());
    }
    for (channel, scalar) in SHOWN.into_iter().enumerate() {
        cache.read_grid((number, &bytes), scalar.row().name, |voxel, value| {
            if let Some((place, cells)) = all.iter_mut().find(|own| own.0.voxels.contains(voxel)) {
                place.add_row(cells, channel, voxel, &[value.x]);
            }
        })?;
    }
    Ok(all.into_iter().map(|(place, cells)| place.brick(&cache.grid(), cells, None)).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cube(low: i32, side: i32) -> Block {
        Block { low: IVec3::splat(low), high: IVec3::splat(low + side) }
    }

    #[test]
    fn near_boxes_share_a_brick_and_far_ones_keep_their_voxels() {
        let places = Place::round(vec![cube(0, 40), cube(44, 8), cube(-9000, 40)]);
        let found: Vec<_> = places.iter().map(|place| (place.voxels, place.step)).collect();
        assert_eq!(found, [(cube(0, 52), 1), (cube(-9000, 40), 1)]);
        let scattered = Place::round((0..100).map(|index| cube(index * index * 20, 4)).collect());
        assert!(scattered.len() <= MOST_BRICKS);
        assert!(scattered.iter().map(|place| place.cells().volume()).sum::<u64>() <= MOST_CELLS);
    }

    #[test]
    fn a_cell_of_a_large_box_is_the_mean_of_its_voxels() {
        let [place] = Place::round(vec![cube(-101, 200)])[..] else { panic!("not one place") };
        assert_eq!(place.step, 2);
        let (mut cells, start) = (place.blank(), IVec3::splat(-101));
        place.add_row(&mut cells, 1, start, &[8.0, 16.0, 24.0, 32.0]);
        let first = place.cells().offset_of(IVec3::splat(-51)) * CHANNELS + 1;
        assert_eq!([0, 1, 2].map(|cell| cells[first + cell * CHANNELS]), [1.0, 5.0, 4.0]);
        assert_eq!(cells.iter().sum::<f32>(), 10.0);
    }
}
