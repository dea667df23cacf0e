//! Projection: u₄(x) = u₃(x) − E_V − E_A + the pull of the sinks + the mean of N_P walks.

use smokewalk_pointwise::{Error, Sink, Vector};

use super::batches::{Batch, GROUP, SLICE, batches};
use super::setting::Setting;
use super::sums::{Found, NO_SLIP, Sums, estimate};
use crate::{Buffer, args};

/// `forVolume` and `forArea` in pointwise_random.slang.
const VOLUME: u32 = 0;
const AREA: u32 = 1;
/// What a thread takes in one launch: this many sinks, and at a walk's start this many samples of
/// each term.
const SINKS: usize = 256;
const AT_START: usize = 5;
/// The work of a walk's longest launch, in volume samples.
const WALK_COST: usize = 8;

/// The sinks must be in the air.
pub fn project<V: Vector>(
    setting: &Setting<V>,
    sinks: &[Sink<V>],
    points: &[V],
) -> Result<Vec<Found>, Error> {
    let (space, sampling) = (setting.space(), setting.problem.sampling);
    let pack = |sink: &Sink<V>| {
        let [x, y, z, _] = space.point(sink.position);
        let strength = sink.strength / space.voxel_size.powi(V::DIM as i32);
        [x, y, z, (sink.radius / space.voxel_size) as f32, strength as f32, 0.0, 0.0, 0.0]
    };
    let projection = Projection {
        setting,
        sinks: setting.gpu.upload(&Vec::from_iter(sinks.iter().map(pack))),
        sink_count: sinks.len(),
        walk_size: sampling.path_length as usize + 3,
    };
    estimate(setting, points, NO_SLIP, |sums| {
        projection.add_exact_terms(sums)?;
        let volume = setting.independent(sampling.volume);
        sums.add_drawn("pointwise_sampled_term", VOLUME.into(), volume, setting.budget)?;
        sums.add_drawn("pointwise_sampled_term", AREA.into(), sampling.area, setting.budget)?;
        match (setting.problem.solids.is_empty(), sampling.boundary_cache) {
            (true, _) => Ok(()),
            (false, true) => projection.add_shared_walks(sums),
            (false, false) => projection.add_own_walks(sums),
        }
    })
}

struct Projection<'a, V> {
    setting: &'a Setting<'a, V>,
    sinks: Buffer,
    sink_count: usize,
    /// The vectors that hold one walk.
    walk_size: usize,
}

/// The ends of the `index`-th run of `size` among `count` things.
fn run(index: usize, size: usize, count: usize) -> [i32; 2] {
    [index, index + 1].map(|index| (index * size).min(count) as i32)
}

impl<V: Vector> Projection<'_, V> {
    fn add_exact_terms(&self, sums: &Sums<V>) -> Result<(), Error> {
        let Setting { gpu, words, field, .. } = self.setting;
        (0..self.sink_count.div_ceil(SINKS).max(1)).try_for_each(|index| {
            let ([from, to], count) = (run(index, SINKS, self.sink_count), sums.count as u32);
            gpu.launch(
                "pointwise_exact_terms",
                sums.count,
                args![
                    words,
                    field,
                    &self.sinks,
                    &sums.points,
                    &sums.estimates,
                    [from, to, 0, 0],
                    count
                ],
            );
            self.setting.pause()
        })
    }

    /// The walks in a batch, bounded by their work and by their memory.
    fn walk_budget(&self) -> usize {
        self.setting.budget / WALK_COST.max(self.walk_size)
    }

    /// With the boundary cache. It holds one batch of walks at a time, and all points visit it.
    fn add_shared_walks(&self, sums: &Sums<V>) -> Result<(), Error> {
        let Setting { gpu, words, field, budget, problem, .. } = self.setting;
        let (paths, size) = (problem.sampling.paths, self.walk_size as u32);
        let mut caches = batches(1, paths, self.walk_budget());
        let Some(largest) = caches.clone().next() else { return Ok(()) };
        // Visiting a slice of charges is about the work of one volume sample.
        let groups = budget / (self.walk_size * largest.slices() * GROUP);
        let visits = |cache| Batch { points: sums.count, ..cache }.split(groups.max(1) * GROUP);
        let walks = gpu.zeros(4 * self.walk_size * largest.size());
        let partials = sums.partials(visits(largest).next());
        caches.try_for_each(|cache| {
            self.walk(sums, cache, &walks)?;
            visits(cache).try_for_each(|batch| {
                gpu.launch(
                    "pointwise_connect_shared",
                    batch.points.next_multiple_of(GROUP) * batch.samples.div_ceil(SLICE),
                    args![words, field, &sums.points, &walks, &partials, batch.range(), size],
                );
                sums.add(&partials, batch, paths)
            })
        })
    }

    /// Without it, each point takes walks of its own.
    fn add_own_walks(&self, sums: &Sums<V>) -> Result<(), Error> {
        let Setting { gpu, words, field, problem, .. } = self.setting;
        let (paths, size) = (problem.sampling.paths, self.walk_size as u32);
        let walks = gpu.zeros(4 * self.walk_size * sums.largest(paths, self.walk_budget()));
        sums.add_stored(paths, self.walk_budget(), |batch, samples| {
            self.walk(sums, batch, &walks)?;
            gpu.launch(
                "pointwise_connect_own",
                batch.size(),
                args![words, field, &sums.points, &walks, samples, batch.range(), size],
            );
            Ok(())
        })
    }

    /// Takes one walk for each sample of the batch.
    fn walk(&self, sums: &Sums<V>, batch: Batch, walks: &Buffer) -> Result<(), Error> {
        let (setting, points, count) = (self.setting, &sums.points, batch.size());
        let (sampling, shares) = (setting.problem.sampling, &setting.geometry.shares);
        setting.launch("pointwise_walk_start", count, args![points, shares, walks, batch.range()]);
        let (volume, area) = (setting.independent(sampling.per_start), sampling.per_start as usize);
        for index in 0..area.div_ceil(AT_START).max(self.sink_count.div_ceil(SINKS)) {
            let ([a, b], [c, d]) = (run(index, AT_START, area), run(index, SINKS, self.sink_count));
            setting.launch(
                "pointwise_walk_terms",
                count,
                args![
                    points,
                    &self.sinks,
                    walks,
                    batch.range(),
                    [a, b, c, d],
                    volume as i32,
                    area as i32
                ],
            );
            setting.pause()?;
        }
        for m in 1..=sampling.path_length {
            setting.launch("pointwise_walk_step", count, args![points, walks, batch.range(), m]);
        }
        Ok(())
    }
}
