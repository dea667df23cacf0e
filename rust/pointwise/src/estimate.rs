//! What every estimator is given, and what it gives back.

use std::ops::Add;
use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

use crate::{Bounds, Error, Sampling, Solids, Value, Vector};

/// The geometry and the sampling of one estimate.
#[derive(Clone, Copy)]
pub struct Problem<'a, V> {
    /// The box outside which the velocity is taken to have no divergence. Diffusion ignores it.
    pub bounds: Bounds<V>,
    /// The solids, which may be none.
    pub solids: &'a Solids<V>,
    /// The sample counts and strategies.
    pub sampling: Sampling,
    /// Another seed gives an independent estimate.
    pub seed: u64,
    /// Set this to stop early, with [`Error::Cancelled`].
    pub cancel: &'a AtomicBool,
}

/// A Monte Carlo estimate.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Estimate<T> {
    /// The mean of the samples.
    pub value: T,
    /// The standard deviation of each component of `value`, judged from the same samples.
    pub standard_error: T,
}

impl<T: Value> Estimate<T> {
    pub(crate) fn exact(value: T) -> Self {
        Self { value, standard_error: T::ZERO }
    }
}

/// The sum of two independent estimates.
impl<T: Value> Add for Estimate<T> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let standard_error = self.standard_error.zip(other.standard_error, f64::hypot);
        Self { value: self.value + other.value, standard_error }
    }
}

impl<V: Vector> Problem<'_, V> {
    pub(crate) fn check(&self) -> Result<(), Error> {
        let size = self.bounds.size();
        if !size.is_finite() || size.components().any(|edge| edge <= 0.0) {
            return Err(Error::Invalid(format!(
                "the domain's size is {size:?}; make it finite and positive along every axis"
            )));
        }
        self.sampling.check()
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        self.cancel.load(Ordering::Relaxed)
    }

    /// The mean of `count` independent samples. Once cancelled, it stops and means nothing.
    pub(crate) fn mean<T: Value>(
        &self,
        count: u32,
        mut sample: impl FnMut(usize) -> T,
    ) -> Estimate<T> {
        let (mut sum, mut squares) = (T::ZERO, T::ZERO);
        for index in 0..count as usize {
            if self.is_cancelled() {
                break;
            }
            let value = sample(index);
            sum += value;
            squares += value.zip(value, |a, b| a * b);
        }
        let count = f64::from(count);
        let value = sum / count;
        // The variance of the mean is (⟨v²⟩ − ⟨v⟩²) / (N − 1).
        let standard_error = (squares / count)
            .zip(value, |square, mean| ((square - mean * mean).max(0.0) / (count - 1.0)).sqrt());
        Estimate { value, standard_error }
    }

    /// Evaluates something for each item, on all threads.
    pub(crate) fn each<I: Copy + Sync, T: Send>(
        &self,
        items: &[I],
        evaluate: impl Fn(I) -> T + Sync,
    ) -> Result<Vec<T>, Error> {
        let results: Option<Vec<T>> =
            items.par_iter().map(|&item| (!self.is_cancelled()).then(|| evaluate(item))).collect();
        results.filter(|_| !self.is_cancelled()).ok_or(Error::Cancelled)
    }
}

pub(crate) fn check_points<V: Vector>(points: &[V]) -> Result<(), Error> {
    match points.iter().position(|point| !point.is_finite()) {
        Some(index) => Err(Error::Invalid(format!("point {index} is not finite; leave it out"))),
        None => Ok(()),
    }
}
