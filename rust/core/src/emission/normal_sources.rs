//! The air that emitters blow out along their normals. Without a source for it, the projection
//! would take the whole outward flow of a closed shape away again.

use super::amounts::Emission;
use crate::checkpoint::Archive;
use crate::divergence::DivergenceSource;
use crate::grid::Layout;
use crate::time_step::Step;
use crate::{Error, Grid, State};

/// A puff's source fades evenly over this many seconds. A flow that comes from a source alone
/// stops with it, so one that lasted a step would hardly move the smoke.
const BURST: f32 = 0.25;

/// A cell in which a puff still gives air.
struct Burst {
    cell: usize,
    /// The volume that it first gave each second, in voxels.
    rate: f32,
    age: f32,
}

/// The air that emitters give by blowing along their normals.
#[derive(Default)]
pub struct NormalSources {
    /// The sources of the last step's emissions.
    pub sources: Vec<DivergenceSource>,
    bursts: Vec<Burst>,
    /// That of the bursts' cells.
    layout: Option<Layout>,
}

impl NormalSources {
    pub(super) fn open(&mut self, emissions: &[Emission], step: &Step) {
        let boundary = &step.boundaries.after;
        let layout = *self.layout.insert(boundary.layout());
        self.sources.clear();
        let mut give = |cell: usize, rate: f32| {
            if boundary.is_air(cell) {
                self.sources.push(DivergenceSource::new(boundary, cell, -rate));
            }
        };
        for emission in emissions {
            let outward = emission.shape.outward.iter().flat_map(|outward| outward.iter());
            for (index, (outward, piece)) in outward.zip(&*emission.shape.pieces).enumerate() {
                let rate = emission.normal_velocity * outward.area * emission.shape.weight(index);
                if rate != 0.0 && layout.contains(piece.cell) {
                    let cell = layout.index(piece.cell);
                    match emission.is_puff() {
                        true => self.bursts.push(Burst { cell, rate, age: 0.0 }),
                        false => give(cell, rate),
                    }
                }
            }
        }
        // The integral of the fade from an age to its end.
        let left = |age: f32| (BURST - age).max(0.0).powi(2) / (2.0 * BURST);
        self.bursts.retain_mut(|Burst { cell, rate, age }| {
            give(*cell, *rate * (left(*age) - left(*age + step.seconds)) / step.seconds.max(1e-20));
            *age += step.seconds;
            *age < BURST
        });
    }

    /// Takes over the bursts of `other` for whose cells `place` gives one of its own.
    pub(crate) fn adopt(
        &mut self,
        other: &Self,
        layout: Layout,
        place: impl Fn(usize) -> Option<usize>,
    ) {
        let moved = other
            .bursts
            .iter()
            .filter_map(|burst| Some(Burst { cell: place(burst.cell)?, ..*burst }));
        self.bursts.extend(moved);
        self.layout = Some(layout);
    }

    pub(super) fn save(&self, state: &mut State) {
        if let Some(layout) = self.layout.filter(|_| !self.bursts.is_empty()) {
            state.put_cells("bursts/cells", layout, self.bursts.iter().map(|burst| burst.cell));
            state.put("bursts/rates", self.bursts.iter().map(|burst| burst.rate).collect());
            state.put("bursts/ages", self.bursts.iter().map(|burst| burst.age).collect());
        }
    }

    pub(super) fn restore(grid: &Grid, state: &mut State) -> Result<Self, Error> {
        if !state.contains_key("bursts/cells") {
            return Ok(Self::default());
        }
        let layout = Layout::new(grid.dims);
        let cells = state.cells("bursts/cells", layout)?;
        let rates = state.sized("bursts/rates", cells.len())?;
        let ages = state.sized("bursts/ages", cells.len())?;
        let all = cells.into_iter().zip(rates).zip(ages);
        let bursts = all.map(|((cell, rate), age)| Burst { cell, rate, age }).collect();
        Ok(Self { sources: Vec::new(), bursts, layout: Some(layout) })
    }
}
