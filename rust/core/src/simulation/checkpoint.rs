//! Saves a simulation between two frames, and takes it up again.

use glam::Vec3;

use super::Simulation;
use crate::emission::{Sinks, Sources};
use crate::forces::Pushers;
use crate::obstacles::Obstacles;
use crate::state::{Archive, damaged};
use crate::{Config, Error, State};

const COMPONENTS: [&str; 3] = ["velocity/x", "velocity/y", "velocity/z"];
const TINTS: [&str; 3] = ["tint/red", "tint/green", "tint/blue"];

impl Simulation {
    /// The state after the last frame, which must have succeeded. Lengths are in voxels, and each
    /// velocity component is on the faces across its axis.
    pub fn save(&self) -> State {
        let (mut state, air) = (State::new(), &self.air);
        state.put("dims", self.config.grid.dims.map(|n| n as u32).to_vec());
        state.put("time", vec![self.time]);
        state.put("wind", self.wind.to_array().to_vec());
        state.put("density", air.density.to_vec());
        state.put("temperature", air.temperature.to_vec());
        if let Some(fire) = &air.fire {
            state.put("fuel", fire.fuel.to_vec());
            state.put("flame", fire.flame.to_vec());
            state.put("flame/swelling", vec![fire.swelling]);
        }
        for (tint, key) in air.tint.iter().flatten().zip(TINTS) {
            state.put(key, tint.to_vec());
        }
        for (axis, component) in air.velocity.0.iter().enumerate() {
            state.put(COMPONENTS[axis], component.packed(component.layout.face_counts(axis)));
        }
        state.put("velocity/outside", air.velocity.outside().to_array().to_vec());
        self.obstacles.save(&mut state);
        self.sources.save(&mut state);
        self.pushers.save(&mut state);
        self.sinks.save(&self.obstacles.passage.after, &mut state);
        self.solver.save(&mut state);
        state
    }

    /// Goes on from a saved state. With the `config` that it was saved under and on the same
    /// machine, later frames are exactly those of a simulation that never stopped.
    pub fn restore(config: Config, mut state: State) -> Result<Self, Error> {
        let mut simulation = Self::new(config)?;
        let (config, air, state) = (&simulation.config, &mut simulation.air, &mut state);
        let (grid, layout) = (config.grid, air.density.layout);
        if state.fixed::<u32, 3>("dims")?.map(|n| n as usize) != grid.dims {
            return Err(damaged("dims"));
        }
        air.density.unpack(grid.dims, &state.sized("density", grid.voxels())?);
        air.temperature.unpack(grid.dims, &state.sized("temperature", grid.voxels())?);
        if state.contains_key("fuel") {
            let fire = air.fire_mut();
            fire.fuel.unpack(grid.dims, &state.sized("fuel", grid.voxels())?);
            fire.flame.unpack(grid.dims, &state.sized("flame", grid.voxels())?);
            [fire.swelling] = state.fixed("flame/swelling")?;
        }
        if state.contains_key(TINTS[0]) {
            for (tint, key) in air.tint_mut().iter_mut().zip(TINTS) {
                tint.unpack(grid.dims, &state.sized(key, grid.voxels())?);
            }
        }
        air.velocity.add(Vec3::from(state.fixed("velocity/outside")?));
        for (axis, component) in air.velocity.0.iter_mut().enumerate() {
            let counts = layout.face_counts(axis);
            component.unpack(counts, &state.sized(COMPONENTS[axis], counts.iter().product())?);
        }
        simulation.top_speed = air.velocity.top_speed();
        simulation.wind = Vec3::from(state.fixed("wind")?);
        [simulation.time] = state.fixed("time")?;
        simulation.obstacles = Obstacles::restore(config, state)?;
        let passage = &simulation.obstacles.passage;
        simulation.sources = Sources::restore(&grid, state)?;
        simulation.pushers = Pushers::restore(&grid, state)?;
        simulation.sinks = Sinks::restore(&grid, &passage.after, state)?;
        simulation.solver.restore(config, passage, state)?;
        Ok(simulation)
    }
}
