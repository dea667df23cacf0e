//! Saves a simulation between two frames, and takes it up again.

use std::borrow::Cow;
use std::ops::Range;

use glam::{IVec3, Vec3};

use super::obstacles::Obstacles;
use super::patch::{Actors, Patch};
use super::{Simulation, solver};
use crate::backend::Source;
use crate::checkpoint::{Archive, damaged};
use crate::emission::{PlacedEmitters, PlacedSinks};
use crate::fields::{FieldId, Scalar};
use crate::forces::PlacedForces;
use crate::levels::Site;
use crate::solver::allocate;
use crate::{Block, Config, Error, Extent, Field, State};

const COMPONENTS: [&str; 3] = ["velocity/x", "velocity/y", "velocity/z"];
const FLAME_DIVERGENCE: &str = "flame/swelling";
const FLAME_FRONT: &str = "flame/front";
/// The level of each patch. A dense simulation has no such entry, and its one patch's keys have no prefix.
const DEPTHS: &str = "patches/depths";
/// A patch's block and then those that it owns, each as two corners of signed indices.
const BLOCKS: &str = "blocks";
const REMAINDER: [&str; 2] = ["remainder/cells", "remainder/pressures"];

/// A state whose fields have not been copied yet, so that it can be written without doubling the memory.
pub struct Outline {
    /// All its other entries.
    pub state: State,
    /// Each is an array of `f32` that [`Simulation::read_stored`] gives.
    pub fields: Vec<StoredField>,
}

/// One field of an [`Outline`].
pub struct StoredField {
    /// Its name in the state.
    pub key: String,
    /// How many values it has.
    pub count: usize,
    patch: usize,
    field: FieldId,
}

/// The array of a [`StoredField`].
pub struct StoredValues<'a> {
    values: Cow<'a, Field>,
    counts: [usize; 3],
}

impl StoredValues<'_> {
    /// All of it.
    pub fn to_vec(&self) -> Vec<f32> {
        self.values.packed(self.counts)
    }

    /// A part of it, in several pieces.
    pub fn slices(&self, Range { start, end }: Range<usize>) -> impl Iterator<Item = &[f32]> {
        let (Field { layout, data }, [_, ny, nz]) = (&*self.values, self.counts);
        (start / nz..end.div_ceil(nz)).map(move |row| {
            let own = start.saturating_sub(row * nz)..nz.min(end - row * nz);
            &data[layout.row(row / ny, row % ny)..][own]
        })
    }
}

impl Simulation {
    /// The state after the last [`Self::advance`], which must have succeeded. Lengths are in each patch's
    /// cells, and each velocity component is on the faces across its axis. If a device has been lost since,
    /// the state lacks its fields, and [`Self::restore`] refuses it.
    pub fn save(&self) -> State {
        let Outline { mut state, fields } = self.outline_as_fetched();
        for field in fields {
            self.read_stored(&field)
                .into_iter()
                .for_each(|values| state.put(&field.key, values.to_vec()));
        }
        state
    }

    /// The outline of that state. Nothing need have been fetched.
    pub fn outline(&mut self) -> Result<Outline, Error> {
        for patch in self.patches.fine_mut() {
            let padding = [Block::of_cell(patch.boundary().layout().cell(0))];
            for field in FieldId::VELOCITY {
                patch.backend.request(Source::Field(field), &padding);
            }
        }
        self.patches.receive()?;
        Ok(self.outline_as_fetched())
    }

    /// The values of a field of the latest outline. Only a device's are copied.
    pub fn read_stored(
        &self,
        &StoredField { patch, field, .. }: &StoredField,
    ) -> Result<StoredValues<'_>, Error> {
        let values = self.patches[patch].backend.read(field)?;
        Ok(StoredValues { counts: field.counts(values.layout), values })
    }

    fn outline_as_fetched(&self) -> Outline {
        let (mut state, mut fields) = (State::new(), Vec::new());
        state.put("dims", self.config.grid.dims.map(|n| n as u32).to_vec());
        state.put("time", vec![self.time]);
        state.put("wind", self.wind.to_array().to_vec());
        self.scenery.save(&mut state);
        let is_dense = self.config.extent == Extent::Dense;
        if !is_dense {
            state.put(DEPTHS, self.patches.iter().map(|patch| patch.site.level.depth).collect());
        }
        for (place, patch) in self.patches.iter().enumerate() {
            let (mut own, prefix) =
                (State::new(), if is_dense { String::new() } else { prefix(place) });
            if !is_dense {
                let blocks = [&patch.site.block].into_iter().chain(&patch.site.owned);
                let corners = blocks.flat_map(|block| [block.low, block.high]);
                own.put(BLOCKS, corners.flat_map(|corner| corner.as_uvec3().to_array()).collect());
            }
            patch.save(is_dense, &mut own);
            state.extend(own.into_iter().map(|(key, values)| (format!("{prefix}{key}"), values)));
            fields.extend(patch.stored_fields().into_iter().map(|(key, field)| StoredField {
                key: format!("{prefix}{key}"),
                count: field.counts(patch.boundary().layout()).iter().product(),
                patch: place,
                field,
            }));
        }
        Outline { state, fields }
    }

    /// Goes on from a saved state. With the `config` that it was saved under and on the same
    /// machine, later frames are exactly those of a simulation that never stopped.
    pub fn restore(config: Config, mut state: State) -> Result<Self, Error> {
        let mut simulation = Self::empty(config.checked()?);
        let Self { config, spares, scenery, patches, wind, time, .. } = &mut simulation;
        if state.fixed::<u32, 3>("dims")?.map(|n| n as usize) != config.grid.dims {
            return Err(damaged("dims"));
        }
        *wind = Vec3::from(state.fixed("wind")?);
        [*time] = state.fixed("time")?;
        scenery.restore(&mut state)?;
        let (sites, states): (Vec<_>, Vec<_>) = match config.extent {
            Extent::Dense => (vec![config.whole_box()], vec![state]),
            _ => split(config, state)?.into_iter().unzip(),
        };
        if !Site::are_nested(&sites) {
            return Err(damaged(DEPTHS));
        }
        let top = sites.len() - 1;
        for (place, (site, mut state)) in sites.into_iter().zip(states).enumerate() {
            let domain = config.domain_of(&site, place != top);
            let obstacles = Obstacles::restore(&domain, scenery, &mut state)?;
            let mut patch =
                Patch::new((config, spares), (site, domain), obstacles, solver(config, &domain)?);
            patch.restore(&mut state)?;
            patches.all.push(patch);
        }
        if !patches.agree() {
            return Err(damaged(DEPTHS));
        }
        patches.couple()?;
        let weighings = patches.start_weighing();
        patches.finish_weighing(weighings).map(|()| simulation)
    }
}

fn prefix(place: usize) -> String {
    format!("patches/{place}/")
}

/// The site and the entries of each patch.
fn split(config: &Config, mut state: State) -> Result<Vec<(Site, State)>, Error> {
    let depths: Vec<u32> = state.take(DEPTHS)?;
    let patch = |(place, depth): (usize, u32)| {
        let start = prefix(place);
        let keys: Vec<_> = state.keys().filter(|key| key.starts_with(&start)).cloned().collect();
        let entries =
            keys.iter().filter_map(|key| Some((key[start.len()..].to_owned(), state.remove(key)?)));
        let mut own: State = entries.collect();
        let corner = |row: &[u32]| IVec3::from_array([0, 1, 2].map(|axis| row[axis] as i32));
        let rows = own.rows::<u32, 6>(BLOCKS)?;
        let mut blocks = rows.iter().map(|row| Block { low: corner(row), high: corner(&row[3..]) });
        let block = blocks.next().filter(|&block| config.grid.with_block(block).check().is_ok());
        // The cells of a missing velocity are not allocated.
        let is_stored = |block: &Block| {
            own.get(COMPONENTS[0]).is_some_and(|faces| faces.len() as u64 > block.volume())
        };
        let block = block
            .filter(|block| depth as usize <= place && is_stored(block))
            .ok_or_else(|| damaged(BLOCKS))?;
        let level = (0..depth).fold(config.finest_level(), |level, _| level.coarser());
        Ok((Site { level, block, owned: blocks.collect() }, own))
    };
    depths.into_iter().enumerate().map(patch).collect()
}

impl Patch {
    fn stored_fields(&self) -> Vec<(String, FieldId)> {
        let scalars = self.backend.host().scalars.present().filter(|_| self.is_fine());
        let scalars = scalars.map(|scalar| (scalar.row().name, FieldId::Scalar(scalar)));
        let own = COMPONENTS.into_iter().zip(FieldId::VELOCITY).chain(scalars);
        let own = own.map(|(key, field)| (key.to_owned(), field));
        own.chain(self.solver.stored_fields(&*self.backend)).collect()
    }

    /// All but those fields.
    fn save(&self, is_dense: bool, state: &mut State) {
        let (air, actors) = (self.backend.host(), &self.actors);
        state.put("velocity/outside", air.velocity.outside().to_array().to_vec());
        self.obstacles.save(is_dense, state);
        self.solver.save(&*self.backend, state);
        if !self.is_fine() {
            let (cells, pressures) = self.remainder.iter().copied().unzip::<_, _, Vec<_>, _>();
            state.put_cells(REMAINDER[0], air.velocity.layout(), cells.into_iter());
            return state.put(REMAINDER[1], pressures);
        }
        if air.scalars.has(Scalar::Flame) {
            state.put(FLAME_DIVERGENCE, vec![actors.flame_divergence]);
            state.put(FLAME_FRONT, vec![actors.flame_front.progress]);
        }
        actors.emitters.save(state);
        actors.forces.save(state);
        actors.sinks.save(self.boundary(), state);
    }

    fn restore(&mut self, state: &mut State) -> Result<(), Error> {
        let layout = self.boundary().layout();
        if self.is_fine() {
            self.restore_contents(state)?;
        } else {
            let cells = state.cells(REMAINDER[0], layout)?;
            self.remainder =
                cells.iter().copied().zip(state.sized(REMAINDER[1], cells.len())?).collect();
        }
        let (air, outside): (_, [f32; 3]) =
            (self.backend.host_mut(), state.fixed("velocity/outside")?);
        for (axis, component) in air.velocity.0.iter_mut().enumerate() {
            let counts = layout.face_counts(axis);
            if outside[axis] != 0.0 {
                component.data.fill(outside[axis]);
            }
            component.unpack(counts, &state.sized(COMPONENTS[axis], counts.iter().product())?);
        }
        self.top_speeds = air.velocity.top_speeds();
        air.fields().into_iter().for_each(|field| self.backend.upload(field));
        self.solver.restore(&mut *self.backend, &self.obstacles.boundaries, state)?;
        self.backend.reserve()
    }

    /// The scalars, and what acts on the air.
    fn restore_contents(&mut self, state: &mut State) -> Result<(), Error> {
        let grid = &self.domain.grid;
        for scalar in Scalar::ALL.into_iter().filter(|scalar| state.contains_key(scalar.row().name))
        {
            allocate(&mut *self.backend, scalar);
        }
        self.actors = Actors {
            emitters: PlacedEmitters::restore(grid, state)?,
            forces: PlacedForces::restore(grid, state)?,
            sinks: PlacedSinks::restore(grid, self.boundary(), state)?,
            ..Actors::default()
        };
        let scalars = &mut self.backend.host_mut().scalars;
        for scalar in scalars.present() {
            scalars[scalar].unpack(grid.dims, &state.sized(scalar.row().name, grid.voxels())?);
        }
        if scalars.has(Scalar::Flame) {
            [self.actors.flame_divergence] = state.fixed(FLAME_DIVERGENCE)?;
        }
        if state.contains_key(FLAME_FRONT) {
            let [progress]: [f64; 1] = state.fixed(FLAME_FRONT)?;
            self.actors.flame_front.progress = progress.clamp(0.0, 1.0);
        }
        Ok(())
    }
}
