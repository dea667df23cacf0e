//! How much of each scalar the tiles of a patch hold.
//!
//! The host plans the patches, keeps the totals and picks the tiles of a frame by these, so it needs no
//! whole field.

use crate::Error;
use crate::backend::{Backend, Pending, Weight};
use crate::fields::Scalar;
use crate::grid::largest;

/// For each scalar that was in use, the weight of each tile.
#[derive(Default)]
pub struct Weights(Vec<(Scalar, Vec<Weight>)>);

/// Weights that have been asked for.
pub struct Weighing(Vec<(Scalar, Pending<Vec<Weight>>)>);

impl Weighing {
    pub fn of(backend: &dyn Backend) -> Self {
        Self(backend.host().scalars.present().map(|own| (own, backend.weigh(own))).collect())
    }

    pub fn wait(self) -> Result<Weights, Error> {
        let all = self.0.into_iter().map(|(scalar, tiles)| Ok((scalar, tiles.wait()?)));
        all.collect::<Result<_, _>>().map(Weights)
    }
}

impl Weights {
    pub fn scalars(&self) -> impl Iterator<Item = Scalar> {
        self.0.iter().map(|&(scalar, _)| scalar)
    }

    /// There are none for a scalar that was not in use.
    pub fn of(&self, scalar: Scalar) -> &[Weight] {
        self.0.iter().find(|(own, _)| *own == scalar).map_or(&[], |(_, tiles)| tiles)
    }

    /// A scalar's largest magnitude, which is not a number if any value is not.
    pub fn peak(&self, scalar: Scalar) -> f32 {
        self.of(scalar).iter().fold(0.0, |top, tile| largest(&[top, tile.peak]))
    }

    /// Follows a scalar that is multiplied by a positive `factor`.
    pub fn scale(&mut self, scalar: Scalar, factor: f32) {
        let tiles = self.0.iter_mut().filter(|(own, _)| *own == scalar).flat_map(|own| &mut own.1);
        for Weight { sum, size, peak } in tiles {
            (*sum, *size, *peak) = (*sum * factor, *size * factor, *peak * factor);
        }
    }
}
