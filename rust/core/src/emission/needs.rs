//! The voxels that the emitters of a sparse domain need in one step.

use std::ops::Range;

use glam::Vec3;
use rayon::prelude::*;

use super::PlacedEmitters;
use super::jet::LONGEST_CORE;
use crate::levels::{Need, RATIO};
use crate::{Block, Emitter, EmitterMode, Frame, Grid};

impl PlacedEmitters {
    /// For the step through `phases` of `frame`. They must be on `grid`, and the needs are indices of
    /// its lattice.
    pub(crate) fn needs(&self, grid: &Grid, frame: &Frame, phases: &Range<f64>) -> Vec<Need> {
        let mut needs = Vec::new();
        for (emitter, track) in self.emitters.iter().zip(&self.shapes.tracks) {
            let layer = if track.topology.is_closed() && !emitter.surface_only {
                0.0
            } else {
                emitter.thickness
            };
            let cells =
                track.cells(phases.clone()).grown((layer / grid.voxel_size / 2.0).min(1e6) as i32);
            // A jet and a swirl are scaled by the size of the whole shape.
            needs.push(Need {
                is_whole: true,
                ..need(emitter, cells, track.drift(phases), grid, frame)
            });
        }
        for (emitter, ways) in self.clouds.ways(phases, frame.duration) {
            let rounded = |way: Block| {
                [way.low & -RATIO, (way.high + RATIO - 1) & -RATIO].map(|end| end.to_array())
            };
            let mut ways: Vec<_> = ways.map(rounded).collect();
            ways.par_sort_unstable();
            ways.dedup();
            let cells =
                ways.into_iter().map(|[low, high]| Block { low: low.into(), high: high.into() });
            needs.extend(cells.map(|cells| need(emitter, cells, Vec3::ZERO, grid, frame)));
        }
        needs
    }
}

/// That of an emitter in `cells`, which moves by `drift` in a frame.
fn need<S>(emitter: &Emitter<S>, cells: Block, drift: Vec3, grid: &Grid, frame: &Frame) -> Need {
    let (velocity, outward) =
        (emitter.velocity / grid.voxel_size, emitter.normal_velocity.abs() / grid.voxel_size);
    let is_jet = emitter.mode == EmitterMode::Inflow;
    let core = (velocity.normalize_or_zero() * LONGEST_CORE * f32::from(is_jet)).as_ivec3();
    let all = [Vec3::ZERO, velocity, drift / frame.duration, frame.wind / grid.voxel_size];
    let [least, greatest] =
        [Vec3::min, Vec3::max].map(|pick| all.into_iter().fold(Vec3::ZERO, pick));
    Need {
        block: cells.joined(cells.relative_to(-core)).relative_to(-grid.first),
        velocity: [least - outward, greatest + outward],
        is_whole: false,
    }
}
