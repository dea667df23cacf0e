//! PIC and FLIP, with particles that take their velocities from the pointwise projection
//! (section 3, "Monte Carlo PIC/FLIP").

use rand::Rng;

use super::advection::Transport;
use super::unstored::{Batched, trace_all};
use crate::random::{Purpose, stream};
use crate::{Cache, Error, Lattice, Problem, Vector};

/// A voxel with fewer particles than `FEWEST` is filled up to `USUAL`. None keeps over `MOST`.
const FEWEST: usize = 2;
pub(super) const USUAL: usize = 4;
const MOST: usize = 8;

#[derive(Debug, Clone, Copy)]
pub(super) struct Particle<V> {
    pub position: V,
    pub velocity: V,
}

/// The particles, and the velocity u₁ that they last gave the grid.
pub(super) struct Swarm<V> {
    pub particles: Vec<Particle<V>>,
    pub transferred: Cache<V, V>,
}

impl<V: Vector> Swarm<V> {
    /// Gives each particle the result u₄ of the last step, and moves it through u₄.
    pub fn moved(
        &self,
        projected: Batched<V>,
        blend: f64,
        dt: f64,
    ) -> Result<Vec<Particle<V>>, Error> {
        let starts: Vec<V> = self.particles.iter().map(|particle| particle.position).collect();
        let results = projected(&starts)?;
        let ends = trace_all(projected, &starts, &results, dt)?;
        let moved = self.particles.iter().zip(results).zip(ends).map(|((particle, pic), end)| {
            // PIC takes u₄. FLIP adds the change u₄ − u₁ to what the particle had.
            let flip = particle.velocity + pic - self.transferred.linear(particle.position);
            Particle { position: end, velocity: pic + (flip - pic) * blend }
        });
        Ok(moved.collect())
    }

    /// Drops the particles that have left the air, fills the gaps with new ones that take their
    /// velocity from `cached`, and transfers them all to the grid.
    pub fn gather(
        moved: Vec<Particle<V>>,
        cached: &Transport<V>,
        problem: &Problem<V>,
    ) -> Result<Self, Error> {
        let lattice = cached.lattice;
        let in_air = |point: V| problem.bounds.contains(point) && !problem.solids.contains(point);
        let stays = problem.each(&moved, |particle| in_air(particle.position))?;
        let (mut counts, mut particles) = (vec![0; lattice.count()], Vec::new());
        for (particle, _) in moved.into_iter().zip(stays).filter(|(_, stays)| *stays) {
            let count = &mut counts[lattice.voxel(particle.position)];
            *count += 1;
            particles.extend((*count <= MOST).then_some(particle));
        }
        let random = &mut stream(problem.seed, Purpose::Particles, []);
        let mut places = Vec::new();
        for (voxel, &count) in counts.iter().enumerate().filter(|&(_, &count)| count < FEWEST) {
            let mut jitter = || V::from_fn(|_| random.random::<f64>() - 0.5) * lattice.voxel_size;
            places.extend((count..USUAL).map(|_| lattice.centre(voxel) + jitter()));
        }
        let born = problem.each(&places, |position| {
            in_air(position).then(|| Particle { position, velocity: cached.at(position, None) })
        })?;
        particles.extend(born.into_iter().flatten());

        let sums = weighted_sums(&lattice, &particles);
        let values = problem.each(&Vec::from_iter(0..lattice.count()), |voxel| {
            let (x, (momentum, mass)) = (lattice.centre(voxel), sums[voxel]);
            let in_air = || if mass > 0.0 { momentum / mass } else { cached.at(x, None) };
            problem.solids.velocity(x).unwrap_or_else(in_air)
        })?;
        Ok(Self { particles, transferred: Cache { lattice, values } })
    }
}

/// Σ w v and Σ w for each voxel, where w is the weight of a linear read.
fn weighted_sums<V: Vector>(lattice: &Lattice<V>, particles: &[Particle<V>]) -> Vec<(V, f64)> {
    let mut sums = vec![(V::ZERO, 0.0); lattice.count()];
    for particle in particles {
        lattice.corners(particle.position, |voxel, weight| {
            sums[voxel].0 += particle.velocity * weight;
            sums[voxel].1 += weight;
        });
    }
    sums
}
