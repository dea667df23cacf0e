//! The potential of charges in space with no obstacles: −∇²p = f.
//!
//! This is the convolution with the Green's function that the paper samples. It is exact here: a
//! transform along y and z leaves one tridiagonal system along x for each mode. The transforms are
//! matrix products, which serve any size and any mix of sides, and which shrink with the block that
//! holds the charges or the block in which the potential is wanted.

use std::sync::atomic::AtomicBool;

use fearless_simd::prelude::*;
use glam::IVec3;
use rayon::prelude::*;

use super::basis::Basis;
use super::slab::Slab;
use crate::error::{Error, check_cancel};
use crate::grid::Block;
use crate::grid::zeros;
use crate::grid::{Field, Layout, MAX_LANES};
use crate::simd::{load, vectorised};

/// Open sides reach this many times the longest side.
const FAR: f64 = 6.0;
/// The most slabs that a thread takes at once. More leave the other threads idle at the end.
const SLABS: usize = 4;

/// A potential by x, mode along y and mode along z.
#[derive(Default)]
pub struct Spectrum(pub(crate) Vec<f32>);

/// Solves Poisson's equation in a box with no obstacles.
pub struct Transform {
    pub(crate) layout: Layout,
    /// Which sides are walls.
    pub closed: [bool; 6],
    /// The eigenvectors of the Laplacian along y.
    pub y: Basis,
    /// The same along z.
    pub z: Basis,
    /// The modes along z, rounded up to whole vectors.
    pub row: usize,
    /// What the far end of an open side lets through when no mode fades: 1 / distance.
    pub least_admittance: f32,
}

impl Transform {
    /// The transform of a box with these `closed` sides.
    pub fn new(layout: Layout, closed: [bool; 6]) -> Self {
        let far = FAR * f64::from(layout.size().max_element());
        let basis = |axis: usize| {
            Basis::new(layout.dims[axis], [closed[2 * axis], closed[2 * axis + 1]], far)
        };
        let (y, mut z) = (basis(1), basis(2));
        let row = z.eigenvalues.len().next_multiple_of(MAX_LANES);
        z.eigenvalues.resize(row, 1.0);
        Self { layout, closed, y, z, row, least_admittance: (0.25 / far) as f32 }
    }

    /// The domain, and the layer outside its open sides.
    pub fn everywhere(&self) -> Block {
        let open =
            |high: usize| IVec3::from([0, 2, 4].map(|side| i32::from(!self.closed[side + high])));
        Block { low: -open(0), high: self.layout.size() + open(1) }
    }

    /// Replaces the charges in the domain by their potential, out to the layer beyond open sides.
    pub(crate) fn potential(
        &self,
        field: &mut Field,
        spectrum: &mut Spectrum,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        self.solve(field, Block::domain(self.layout), self.everywhere(), spectrum, cancel)?;
        self.evaluate(spectrum, None, self.everywhere(), field, cancel)
    }

    pub(crate) fn spectrum_length(&self) -> usize {
        (self.layout.dims[0] + 2) * self.slab()
    }

    fn slab(&self) -> usize {
        self.y.eigenvalues.len() * self.row
    }

    /// The potential of the charges within `from`, for the x of `to`, which must take in `from`.
    pub fn solve(
        &self,
        charges: &Field,
        from: Block,
        to: Block,
        spectrum: &mut Spectrum,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        let (slab, row, modes) = (self.slab(), self.row, self.y.eigenvalues.len());
        let length = self.spectrum_length();
        if spectrum.0.len() != length {
            spectrum.0 = zeros(length);
        }
        let slabs = &mut spectrum.0[to.along(0).start * slab..to.along(0).end * slab];
        slabs
            .par_chunks_exact_mut(slab)
            .zip(to.low.x..to.high.x)
            .with_max_len(SLABS)
            .try_for_each_init(
                || Slab::new(self, from),
                |work, (out, x)| {
                    if (from.low.x..from.high.x).contains(&x) {
                        let cells = &charges.data[self.layout.index(from.low.with_x(x))..];
                        vectorised!(simd => work.analyse(simd, cells, out));
                    } else {
                        out.fill(0.0);
                    }
                    check_cancel(cancel)
                },
            )?;
        let mut columns: Vec<Vec<&mut [f32]>> =
            (0..modes).map(|_| Vec::with_capacity(to.along(0).len())).collect();
        for (index, values) in slabs.chunks_exact_mut(row).enumerate() {
            columns[index % modes].push(values);
        }
        let scratch = || vec![0.0; (to.along(0).len() + 2) * row];
        columns.par_iter_mut().zip(&self.y.eigenvalues).with_max_len(4 * SLABS).try_for_each_init(
            scratch,
            |gains, (column, &eigenvalue)| {
                vectorised!(simd => self.solve_along_x(simd, eigenvalue, to, column, gains));
                check_cancel(cancel)
            },
        )
    }

    /// Solves (λ + 2)pᵢ − pᵢ₋₁ − pᵢ₊₁ = fᵢ for one row of modes, as a ladder of resistors.
    ///
    /// Cell i sees an admittance Yᵢ = λ + sᵢ₋₁ to its own side, and the next cell sees
    /// sᵢ = Yᵢ/(1 + Yᵢ). Written so, nothing cancels however small λ is.
    #[inline(always)]
    fn solve_along_x<S: Simd>(
        &self,
        simd: S,
        eigenvalue: f32,
        to: Block,
        column: &mut [&mut [f32]],
        scratch: &mut [f32],
    ) {
        let (row, lanes, all) = (self.row, S::f32s::LEN, self.everywhere());
        let (below, rest) = scratch.split_at_mut(row);
        let (above, gains) = rest.split_at_mut(row);
        self.admittance_beyond(simd, eigenvalue, 0, to.low.x - all.low.x, below);
        self.admittance_beyond(simd, eigenvalue, 1, all.high.x - to.high.x, above);
        let (one, last) = (S::f32s::splat(simd, 1.0), column.len() - 1);
        for x in 0..=last {
            for at in (0..row).step_by(lanes) {
                let own = load(simd, &self.z.eigenvalues, at) + eigenvalue + load(simd, below, at);
                // The addend keeps a fading mode from becoming denormal, which is slow.
                let mut charge = load(simd, column[x], at) + 1e-24;
                if x > 0 {
                    charge += load(simd, column[x - 1], at);
                }
                let total = own + if x < last { one } else { load(simd, above, at) };
                // In a closed box the constant mode is free, and is set to 0 here.
                let gain = total.simd_gt(0.0).select(one / total, S::f32s::splat(simd, 0.0));
                (own * gain).store_slice(&mut below[at..at + lanes]);
                gain.store_slice(&mut gains[x * row + at..][..lanes]);
                (charge * gain).store_slice(&mut column[x][at..at + lanes]);
            }
        }
        for x in (0..last).rev() {
            for at in (0..row).step_by(lanes) {
                let next = load(simd, column[x + 1], at);
                let value =
                    next.mul_add(load(simd, gains, x * row + at), load(simd, column[x], at));
                value.store_slice(&mut column[x][at..at + lanes]);
            }
        }
    }

    /// The admittance of `cells` empty cells and what lies beyond them at `side`. For endless
    /// space it is the fixed point of the ladder, s = (√(λ² + 4λ) − λ)/2.
    #[inline(always)]
    fn admittance_beyond<S: Simd>(
        &self,
        simd: S,
        eigenvalue: f32,
        side: usize,
        cells: i32,
        out: &mut [f32],
    ) {
        for (z, out) in
            self.z.eigenvalues.chunks_exact(S::f32s::LEN).zip(out.chunks_exact_mut(S::f32s::LEN))
        {
            let lambda = S::f32s::from_slice(simd, z) + eigenvalue;
            let endless = ((lambda * (lambda + 4.0)).sqrt() - lambda) * 0.5;
            let mut admittance = endless.max(self.least_admittance) * f32::from(!self.closed[side]);
            if self.closed[side] || endless.reduce_min() < self.least_admittance {
                for _ in 0..cells {
                    admittance = (lambda + admittance) / (lambda + admittance + 1.0);
                }
            }
            admittance.store_slice(out);
        }
    }

    /// Writes the sum of one or two potentials into the cells of `to`.
    pub fn evaluate(
        &self,
        spectrum: &Spectrum,
        plus: Option<&Spectrum>,
        to: Block,
        out: &mut Field,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        let (slab, stride) = (self.slab(), self.layout.strides[0]);
        let slabs = out.data[self.layout.index(to.low)..].par_chunks_exact_mut(stride);
        let scratch = || (Slab::new(self, to), Vec::new());
        slabs.zip(to.along(0)).with_max_len(SLABS).try_for_each_init(
            scratch,
            |(work, sum), (out, x)| {
                vectorised!(simd => {
                    let mut modes = &spectrum.0[x * slab..][..slab];
                    if let Some(plus) = plus {
                        sum.clear();
                        sum.extend(modes.iter().zip(&plus.0[x * slab..]).map(|(a, b)| a + b));
                        modes = sum;
                    }
                    work.synthesise(simd, modes, out);
                });
                check_cancel(cancel)
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use std::f32::consts::PI;

    use super::*;

    fn potential(
        dims: [usize; 3],
        closed: [bool; 6],
        charges: &[(IVec3, f32)],
        block: Option<Block>,
    ) -> Field {
        let transform = Transform::new(Layout::new(dims), closed);
        let (mut field, mut spectrum) = (Field::new(transform.layout), Spectrum::default());
        for &(cell, charge) in charges {
            field.data[transform.layout.index(cell)] = charge;
        }
        let block = block.unwrap_or(transform.everywhere());
        let never = AtomicBool::new(false);
        transform.solve(&field, block, block, &mut spectrum, &never).unwrap();
        transform.evaluate(&spectrum, None, block, &mut field, &never).unwrap();
        field
    }

    #[test]
    fn open_sides_give_the_field_of_a_charge_in_endless_space() {
        let source = IVec3::new(2, 37, 1);
        let p = potential([33, 40, 27], [false; 6], &[(source, 1.0)], None);
        let at = |cell: IVec3| p.data[p.layout.index(cell)];
        let exact = |cell: IVec3| 1.0 / (4.0 * PI * (cell - source).as_vec3().length());
        for cell in
            [[32, 0, 26], [2, 20, 1], [0, 39, 26], [20, 39, 0], [15, 20, 12]].map(IVec3::from)
        {
            let strength = 4.0 * PI * exact(cell).powi(2);
            for below in IVec3::AXES.map(|step| cell - step) {
                let error = (at(cell) - at(below)) - (exact(cell) - exact(below));
                assert!(error.abs() < 0.015 * strength, "{cell}: {}", error / strength);
            }
        }
    }

    #[test]
    fn the_equation_holds_for_every_mix_of_sides() {
        let charges = [(IVec3::new(0, 1, 2), 1.0), (IVec3::new(3, 0, 17), -1.0)];
        for mix in 0..64 {
            let closed = std::array::from_fn(|side| mix >> side & 1 == 1);
            let p = potential([5, 2, 19], closed, &charges, None);
            let layout = p.layout;
            for cell in Block::domain(layout).rows(layout).flatten() {
                let linked = |&side: &usize| {
                    !closed[side] || layout.contains(layout.cell(layout.neighbour(cell, side)))
                };
                let flux: f32 = (0..6)
                    .filter(linked)
                    .map(|side| p.data[cell] - p.data[layout.neighbour(cell, side)])
                    .sum();
                let charge =
                    charges.iter().find(|(at, _)| layout.index(*at) == cell).map_or(0.0, |c| c.1);
                assert!((flux - charge).abs() < 2e-5, "{closed:?}: {flux} for {charge}");
            }
        }
    }

    #[test]
    fn a_block_gets_the_potential_of_the_whole() {
        let block = Block { low: IVec3::new(3, 2, 5), high: IVec3::new(9, 7, 12) };
        let charges = [(IVec3::new(3, 4, 11), 2.0)];
        for closed in [
            [false; 6],
            [true, false, true, true, true, true],
            [false, true, false, true, true, false],
        ] {
            let [whole, part] =
                [None, Some(block)].map(|block| potential([14, 9, 20], closed, &charges, block));
            for cell in block.rows(whole.layout).flatten() {
                assert!((whole.data[cell] - part.data[cell]).abs() < 1e-5);
            }
        }
    }
}
