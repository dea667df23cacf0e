//! The eigenvectors of the second difference along one axis.
//!
//! Between two closed sides they are cosines: the method of images. Beyond an open side the axis
//! goes on through a few virtual cells that widen geometrically, out to many times the domain's
//! size. Such a grid answers like endless space at every wavelength that the domain holds
//! (Ingerman, Druskin and Knizhnerman, 2000), for about eight more cells a side.

use rayon::prelude::*;

use crate::field::MAX_LANES;

/// Each virtual cell is this much wider than the last.
const GROWTH: f64 = 2.8;

/// A row-major matrix whose rows leave room for a whole vector past any column.
pub struct Matrix {
    pub values: Vec<f32>,
    pub stride: usize,
}

impl Matrix {
    fn from_fn(rows: usize, columns: usize, value: impl Fn(usize, usize) -> f32) -> Self {
        let stride = columns.next_multiple_of(MAX_LANES) + MAX_LANES;
        let mut values = vec![0.0; (rows + 1) * stride];
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column)))
        {
            values[row * stride + column] = value(row, column);
        }
        Self { values, stride }
    }

    /// The part from `(row, column)` on, and its stride.
    pub fn from(&self, row: usize, column: usize) -> (&[f32], usize) {
        (&self.values[row * self.stride + column..], self.stride)
    }
}

/// Cells count from the one just outside the low side, whether that is open or not.
pub struct Basis {
    pub cells: usize,
    pub modes: usize,
    /// If the two sides are alike, the modes that are even about the middle come first, and this is
    /// their number. Otherwise it is that of all.
    pub even: usize,
    pub eigenvalues: Vec<f32>,
    /// Cells × modes.
    pub by_cell: Matrix,
    /// Modes × cells.
    pub by_mode: Matrix,
}

impl Basis {
    /// For `cells` cells, with open sides that reach out to `far`.
    pub fn new(cells: usize, closed: [bool; 2], far: f64) -> Self {
        let [low, high] =
            closed.map(|closed| if closed { Vec::new() } else { virtual_widths(far) });
        let widths: Vec<f64> =
            low.iter().rev().copied().chain(vec![1.0; cells]).chain(high).collect();
        let chain = Chain::new(&widths, closed);
        let step = if closed[0] == closed[1] { 2 } else { 1 };
        // A mode changes sign as often as its rank, so even ranks are even.
        let ranks: Vec<_> = (0..step).flat_map(|odd| (odd..widths.len()).step_by(step)).collect();
        let mut modes: Vec<_> = ranks.into_par_iter().map(|rank| chain.mode(rank)).collect();
        if closed == [true; 2] {
            modes[0].0 = 0.0;
        }
        let value = |cell: usize, mode: usize| {
            let link = (cell + low.len()).checked_sub(1);
            link.and_then(|link| modes[mode].1.get(link)).map_or(0.0, |&value| value as f32)
        };
        Self {
            cells: cells + 2,
            modes: modes.len(),
            even: modes.len().div_ceil(step),
            eigenvalues: modes.iter().map(|&(eigenvalue, _)| eigenvalue as f32).collect(),
            by_cell: Matrix::from_fn(cells + 2, modes.len(), value),
            by_mode: Matrix::from_fn(modes.len(), cells + 2, |mode, cell| value(cell, mode)),
        }
    }
}

/// The first is an ordinary cell, so that the faces on the side need no special case.
fn virtual_widths(far: f64) -> Vec<f64> {
    let mut widths = vec![1.0, 1.3];
    while widths.iter().sum::<f64>() < far {
        widths.push(widths[widths.len() - 1] * GROWTH);
    }
    widths
}

/// The distance between the nodes of two neighbouring cells. A widened cell's node is 1/(1 + √q) of
/// the way through it, for growth q, and then long waves pass outwards with no echo.
fn spacing(a: f64, b: f64) -> f64 {
    let to_node = |width: f64| if width > 1.0 { width / (1.0 + GROWTH.sqrt()) } else { 0.5 };
    a.min(b) - to_node(a.min(b)) + to_node(a.max(b))
}

/// The symmetric tridiagonal matrix W^−½ K W^−½, for cells of widths W joined by conductances K.
struct Chain {
    diagonal: Vec<f64>,
    /// Entry `i` couples cells `i` and `i + 1`.
    coupling: Vec<f64>,
}

impl Chain {
    fn new(widths: &[f64], closed: [bool; 2]) -> Self {
        // An open end is held at 0.
        let end = |closed: bool, width: f64| if closed { 0.0 } else { 0.5 / width };
        let mut conductances = vec![end(closed[0], widths[0])];
        conductances.extend(widths.windows(2).map(|pair| spacing(pair[0], pair[1]).recip()));
        conductances.push(end(closed[1], widths[widths.len() - 1]));
        Self {
            diagonal: conductances
                .windows(2)
                .zip(widths)
                .map(|(k, width)| (k[0] + k[1]) / width)
                .collect(),
            coupling: widths
                .windows(2)
                .zip(&conductances[1..])
                .map(|(pair, k)| -k / (pair[0] * pair[1]).sqrt())
                .collect(),
        }
    }

    /// The pivots of the matrix less `shift`, eliminating in the given order of cells.
    fn pivots(&self, shift: f64, order: impl Iterator<Item = usize>) -> impl Iterator<Item = f64> {
        order.scan(None, move |last: &mut Option<(usize, f64)>, cell| {
            let carried =
                last.map_or(0.0, |(other, pivot)| self.coupling[cell.min(other)].powi(2) / pivot);
            let pivot = self.diagonal[cell] - shift - carried;
            let pivot = if pivot == 0.0 { 1e-30 } else { pivot };
            *last = Some((cell, pivot));
            Some(pivot)
        })
    }

    /// An eigenvalue by bisection on the count of negative pivots, and its unit vector by a
    /// twisted factorisation. Both take time linear in the cells.
    fn mode(&self, rank: usize) -> (f64, Vec<f64>) {
        let count = self.diagonal.len();
        let (mut low, mut high) = (-0.1, 4.3);
        for _ in 0..62 {
            let middle = (low + high) / 2.0;
            let below = self.pivots(middle, 0..count).filter(|&pivot| pivot < 0.0).count();
            (low, high) = if below > rank { (low, middle) } else { (middle, high) };
        }
        let down: Vec<_> = self.pivots(low, 0..count).collect();
        let mut up: Vec<_> = self.pivots(low, (0..count).rev()).collect();
        up.reverse();
        let misfit = |cell: usize| (down[cell] + up[cell] - self.diagonal[cell] + low).abs();
        let twist = (0..count).min_by(|&a, &b| misfit(a).total_cmp(&misfit(b))).unwrap_or(0);
        let mut vector = vec![1.0; count];
        for cell in (0..twist).rev() {
            vector[cell] = -self.coupling[cell] / down[cell] * vector[cell + 1];
        }
        for cell in twist + 1..count {
            vector[cell] = -self.coupling[cell - 1] / up[cell] * vector[cell - 1];
        }
        let length = vector.iter().map(|value| value * value).sum::<f64>().sqrt();
        (low, vector.into_iter().map(|value| value / length).collect())
    }
}
