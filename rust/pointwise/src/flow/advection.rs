//! Semi-Lagrangian advection and its error-correcting forms, at any point (section 2.1).

use crate::{Cache, Error, Lattice, Problem, Scheme, Vector};

/// A field that can be evaluated anywhere.
pub(super) type Field<'a, V> = &'a (dyn Fn(V) -> V + Sync);

/// Where the flow takes x in the time `dt`, by Ralston's third-order Runge-Kutta rule.
/// `first` is the velocity at x.
pub(super) fn trace<V: Vector>(velocity: impl Fn(V) -> V, x: V, first: V, dt: f64) -> V {
    let second = velocity(x + first * (0.5 * dt));
    let third = velocity(x + second * (0.75 * dt));
    x + (first * 2.0 + second * 3.0 + third * 4.0) * (dt / 9.0)
}

/// The share of a read that comes from outside air. It rises from 0 at the outermost centres to 1
/// a voxel further out.
fn outside_share<V: Vector>(lattice: &Lattice<V>, point: V) -> f64 {
    let bounds = lattice.bounds();
    let beyond = (bounds.low - point).zip(point - bounds.high, f64::max);
    (beyond.components().fold(f64::MIN, f64::max) / lattice.voxel_size + 0.5).clamp(0.0, 1.0)
}

/// A field, the velocity that carries it, and for how long.
#[derive(Clone, Copy)]
pub(super) struct Transport<'a, V> {
    pub lattice: Lattice<V>,
    pub carrier: Field<'a, V>,
    pub carried: Field<'a, V>,
    /// The value of the air that flows in at the sides.
    pub wind: V,
    pub dt: f64,
}

impl<V: Vector> Transport<'_, V> {
    fn follow(&self, x: V, dt: f64) -> V {
        trace(self.carrier, x, (self.carrier)(x), dt)
    }

    fn with_inflow(&self, value: V, origin: V) -> V {
        value + (self.wind - value) * outside_share(&self.lattice, origin)
    }

    /// u₁(x) = u₀(x − Δt u₀), with the path traced to third order.
    pub fn at(&self, x: V, correction: Option<&Correction<V>>) -> V {
        let origin = self.follow(x, -self.dt);
        self.arrive((self.carried)(origin), x, origin, correction)
    }

    /// What becomes of the `value` that was read at the origin of the path to x.
    pub fn arrive(&self, value: V, x: V, origin: V, correction: Option<&Correction<V>>) -> V {
        self.with_inflow(correction.map_or(value, |c| c.apply(value, x, origin)), origin)
    }
}

/// What MacCormack and BFECC add to a semi-Lagrangian read. The error that they cancel is that of
/// interpolating the cache, so it is measured on the cache whatever the caching choice.
pub(super) struct Correction<V> {
    scheme: Scheme,
    original: Cache<V, V>,
    /// e = (u − back(forth(u))) / 2
    error: Cache<V, V>,
}

impl<V: Vector> Correction<V> {
    /// None for the plain scheme.
    pub fn new(
        scheme: Scheme,
        cached: &Transport<V>,
        problem: &Problem<V>,
    ) -> Result<Option<Self>, Error> {
        if scheme == Scheme::SemiLagrangian {
            return Ok(None);
        }
        let (lattice, centres) = (cached.lattice, cached.lattice.centres());
        let store =
            |field: Field<V>| problem.each(&centres, field).map(|values| Cache { lattice, values });
        let original = store(cached.carried)?;
        let forth = store(&|x| cached.at(x, None))?;
        let error = store(&|x| {
            let ends = [-cached.dt, cached.dt].map(|dt| cached.follow(x, dt));
            // A round trip that leaves the box says nothing about interpolation.
            if ends.iter().any(|&end| outside_share(&lattice, end) > 1e-6) {
                return V::ZERO;
            }
            (original.linear(x) - forth.linear(ends[1])) / 2.0
        })?;
        Ok(Some(Self { scheme, original, error }))
    }

    /// MacCormack adds e after the advection, BFECC before. Neither may make a new extreme.
    fn apply(&self, value: V, x: V, origin: V) -> V {
        let error = self.error.linear(if self.scheme == Scheme::Bfecc { origin } else { x });
        let (mut least, mut most) = (value, value);
        self.original.lattice.corners(origin, |index, _| {
            let read = self.original.values[index];
            (least, most) = (least.zip(read, f64::min), most.zip(read, f64::max));
        });
        (value + error).zip(least, f64::max).zip(most, f64::min)
    }
}
