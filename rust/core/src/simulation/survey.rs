//! Finds the tiles of a patch that matter: those with smoke, heat, fuel or a strong vortex.

use glam::IVec3;

use super::weights::Weights;
use crate::backend::{Backend, Marks, Pending, Search};
use crate::fields::Scalar;
use crate::grid::Block;
use crate::levels::{Need, Site};

/// A scalar keeps its tile fine if it is above this, or above this share of its peak where that is
/// under 1. Cycles renders nothing under 0.001.
const FAINT: f32 = 5e-4;
/// A scalar that decays is given up under this, once nothing is emitted any more.
const FADED: f32 = 1e-4;
/// A vortex keeps its tile if its velocity changes by this share of the top speed from one voxel to
/// the next, in 3D and in 2D, and it turns at least so fast, each second.
const STRONG_CURL: [f32; 2] = [0.08, 0.01];
const LEAST_CURL: f32 = 0.5;
/// A vortex is not looked for within so many voxels of a patch's sides.
const EDGE: i32 = 2;
/// The air may speed up on its way, and the paths look half a step ahead.
const SPEED_UP: f32 = 1.25;

/// What counts in every patch alike.
pub struct Thresholds {
    scalars: Vec<(Scalar, f32)>,
    curl: f32,
    seconds: f32,
    is_flat: bool,
}

/// What one patch holds.
#[derive(Default)]
pub struct Survey {
    /// Where there is smoke, heat or fuel that counts.
    pub smoke: Vec<Need>,
    /// Where there is a vortex and none of those.
    pub vortices: Vec<Need>,
    /// The box round all tiles with any smoke, heat or fuel, however faint.
    pub traces: Option<Block>,
}

impl Thresholds {
    /// For a step of `seconds`, and the scalars that are `fading` for good.
    pub fn new(
        patches: &[&Weights],
        (top_speed, is_flat): (f32, bool),
        seconds: f32,
        fading: impl Fn(Scalar) -> bool,
    ) -> Self {
        let threshold = |scalar: Scalar| {
            let peak = patches.iter().map(|own| own.peak(scalar)).fold(0.0, f32::max);
            (scalar, (FAINT * peak.min(1.0)).max(if fading(scalar) { FADED } else { 0.0 }))
        };
        Self {
            scalars: patches[0].scalars().filter(|own| own.leads()).map(threshold).collect(),
            curl: (STRONG_CURL[usize::from(is_flat)] * top_speed).max(LEAST_CURL),
            seconds,
            is_flat,
        }
    }
}

impl Survey {
    /// Of the tiles that a patch owns.
    pub fn of(
        site: &Site,
        backend: &dyn Backend,
        weights: &Weights,
        &Thresholds { ref scalars, curl, seconds, is_flat }: &Thresholds,
    ) -> Pending<Self> {
        let edge = IVec3::new(EDGE, if is_flat { 0 } else { EDGE }, EDGE);
        let (first, inner) = (site.block.low, Block { low: edge, high: site.block.size() - edge });
        let (mut smoky, mut clear, mut traces) = (Vec::new(), Vec::new(), None);
        for (place, tile) in site.owned_tiles() {
            let peak = |scalar: Scalar| weights.of(scalar)[place].peak;
            if scalars.iter().any(|&(scalar, _)| peak(scalar) != 0.0) {
                traces = Some(tile.joined(traces.unwrap_or(tile)));
            }
            match scalars.iter().any(|&(scalar, threshold)| peak(scalar) > threshold) {
                true => smoky.push(tile),
                false => clear.extend(tile.overlap(inner)),
            }
        }
        let (count, thresholds) = (smoky.len(), scalars.clone());
        let search = Search { smoky, thresholds, clear, curl, seconds: SPEED_UP * seconds };
        let need = move |&Marks { block, goals: [least, greatest] }: &Marks| Need {
            block: block.relative_to(-first),
            velocity: [least - block.low.as_vec3(), greatest - (block.high - 1).as_vec3()]
                .map(|way| way / seconds),
            is_whole: false,
        };
        backend.search(&search).map(move |found| Self {
            smoke: found[..count].iter().flatten().map(need).collect(),
            vortices: found[count..].iter().flatten().map(need).collect(),
            traces: traces.map(|block| block.relative_to(-first)),
        })
    }
}
