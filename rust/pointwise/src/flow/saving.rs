//! A flow as named arrays, from which it goes on bit for bit.

use std::collections::BTreeMap;

use super::particles::{Particle, Swarm};
use super::{Flow, FlowOptions, Halfway, LastProjection};
use crate::{Cache, Error, Facet, Lattice, Sink, Solids, Vector};

/// All that a [`Flow`] remembers, apart from its lattice and its options.
pub type Saved = BTreeMap<String, Vec<f64>>;

fn flatten<V: Vector>(vectors: impl IntoIterator<Item = V>) -> Vec<f64> {
    vectors.into_iter().flat_map(V::components).collect()
}

/// The `index`-th vector in a row of numbers.
fn vector<V: Vector>(row: &[f64], index: usize) -> V {
    V::from_fn(|axis| row[index * V::DIM + axis])
}

fn damaged(name: &str) -> Error {
    Error::Invalid(format!(
        "the saved flow's \"{name}\" is missing or damaged; bake from the start"
    ))
}

/// The array `name`, as one item for each row of `width` numbers.
fn rows<T>(
    saved: &Saved,
    name: &str,
    width: usize,
    item: impl Fn(&[f64]) -> Option<T>,
) -> Result<Vec<T>, Error> {
    let is_sound = |array: &&Vec<f64>| {
        array.len().is_multiple_of(width) && array.iter().all(|x| x.abs() < 1e30)
    };
    let items = saved.get(name).filter(is_sound).and_then(|a| a.chunks(width).map(item).collect());
    items.ok_or_else(|| damaged(name))
}

impl<V: Vector> Flow<V> {
    /// Everything that later steps depend on.
    pub fn save(&self) -> Saved {
        let field = |cache: &Cache<V, V>| flatten(cache.values.iter().copied());
        let mut arrays =
            vec![("steps", vec![self.steps as f64]), ("velocity", field(&self.velocity))];
        if let Some(LastProjection { unprojected, solids, sinks }) = &self.last_projection {
            let facet = |facet: &Facet<V>| {
                let vectors = flatten(facet.corners.into_iter().chain(facet.velocities));
                vectors.into_iter().chain([f64::from(facet.of_room)])
            };
            let sink =
                |sink: &Sink<V>| sink.position.components().chain([sink.strength, sink.radius]);
            arrays.push(("unprojected", field(unprojected)));
            arrays.push(("facets", solids.facets().iter().flat_map(facet).collect()));
            arrays.push(("sinks", sinks.iter().flat_map(sink).collect()));
        }
        if let Some(Halfway { start, unprojected }) = &self.halfway {
            arrays.push(("halfway_start", field(start)));
            arrays.push(("halfway_unprojected", field(unprojected)));
        }
        if let Some(Swarm { particles, transferred }) = &self.swarm {
            let both = particles.iter().flat_map(|particle| [particle.position, particle.velocity]);
            arrays.push(("particles", flatten(both)));
            arrays.push(("transferred", field(transferred)));
        }
        arrays.into_iter().map(|(name, array)| (name.to_owned(), array)).collect()
    }

    /// The flow that was saved with this lattice and these options.
    ///
    /// # Errors
    /// If an array is missing, or does not fit.
    pub fn restore(
        lattice: Lattice<V>,
        options: FlowOptions,
        saved: &Saved,
    ) -> Result<Self, Error> {
        let field = |name: &str| {
            let values = rows(saved, name, V::DIM, |row| Some(vector::<V>(row, 0)))?;
            Cache::new(lattice, values).map_err(|_| damaged(name))
        };
        let mut flow = Self::new(lattice, options, field("velocity")?.values)?;
        flow.steps = match saved.get("steps").map(Vec::as_slice) {
            Some(&[steps]) if (0.0..1e15).contains(&steps) && steps.fract() == 0.0 => steps as u64,
            _ => return Err(damaged("steps")),
        };
        if flow.steps > 0 && flow.projects_each_read() {
            let facets = rows(saved, "facets", 6 * V::DIM + 1, |row| {
                let three = |first: usize| [0, 1, 2].map(|index| vector(row, first + index));
                Facet::new(three(0), three(3), row[6 * V::DIM] != 0.0)
            })?;
            let sinks = rows(saved, "sinks", V::DIM + 2, |row| {
                Some(Sink {
                    position: vector(row, 0),
                    strength: row[V::DIM],
                    radius: row[V::DIM + 1],
                })
            })?;
            let (unprojected, solids) = (field("unprojected")?, Solids::from_facets(facets));
            flow.last_projection = Some(LastProjection { unprojected, solids, sinks });
        }
        if saved.contains_key("halfway_start") {
            let (start, unprojected) = (field("halfway_start")?, field("halfway_unprojected")?);
            flow.halfway = Some(Halfway { start, unprojected });
        }
        if flow.steps > 0 && flow.has_particles() {
            let particles = rows(saved, "particles", 2 * V::DIM, |row| {
                Some(Particle { position: vector(row, 0), velocity: vector(row, 1) })
            })?;
            flow.swarm = Some(Swarm { particles, transferred: field("transferred")? });
        }
        Ok(flow)
    }
}
