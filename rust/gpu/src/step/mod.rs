//! The substeps of the `cached` method, with every field kept on the device through a frame.

mod advection;
mod conservation;
mod emission;
mod fields;
mod forces;
mod reaction;

use std::sync::Arc;

use glam::Vec3;
use smokewalk_core::air::Air;
use smokewalk_core::diffusion::{Diffuser, Heat, Quantity};
use smokewalk_core::emission::Drain;
use smokewalk_core::field::Layout;
use smokewalk_core::projection::Effort;
use smokewalk_core::reaction::Burning;
use smokewalk_core::simulation::{Influences, Part, Solver, Step};
use smokewalk_core::state::Archive;
use smokewalk_core::transport::{Passage, Transport};
use smokewalk_core::{Advection, Config, Error, Field, FrameStats, State};

use self::advection::Paths;
use self::conservation::Scales;
use self::emission::Emitters;
use self::fields::Fields;
use crate::drains::Drains;
use crate::heat::Rows;
use crate::lattice::{Faces, Lattice};
use crate::projection::Projector;
use crate::walls::Walls;
use crate::{Gpu, args};

pub struct Resident {
    fields: Fields,
    /// Whether the host's fields are the newer ones, as they are after a restore.
    is_stale: bool,
    paths: Paths,
    /// For reflection: the velocity at a substep's start, and halfway before it was projected.
    reflection: Option<[Faces; 2]>,
    obstacles: Option<Obstacles>,
    /// Whether the obstacles are those of the last projection.
    is_kept: bool,
    sources: Drains,
    emitters: Emitters,
    forces: forces::Pushing,
    diffuser: Diffuser,
    heats: Vec<(Arc<Heat>, Rows)>,
}

/// All that is uploaded again when the obstacles change.
struct Obstacles {
    walls: Walls,
    scales: Scales,
    projector: Projector,
}

impl Obstacles {
    fn new(lattice: &Lattice, config: &Config, passage: &Passage, old: Option<Self>) -> Self {
        let Config { tolerance, max_sweeps, seed, .. } = *config;
        match old {
            Some(old) if old.walls.are_of(passage) => old,
            Some(old) if old.stand_at_end_of(passage) => {
                Self { walls: Walls::new(&lattice.gpu, passage), ..old }
            }
            old => {
                let (effort, old) = (
                    Effort { tolerance, max_sweeps, walks: Some(seed) },
                    old.map(|old| old.projector),
                );
                Self {
                    walls: Walls::new(&lattice.gpu, passage),
                    scales: Scales::new(lattice, &passage.pockets),
                    projector: Projector::new(lattice, passage.after.clone(), effort, old),
                }
            }
        }
    }

    fn stand_at_end_of(&self, passage: &Passage) -> bool {
        Arc::ptr_eq(&self.projector.boundary, &passage.after)
    }

    /// Those of `step`, from `slot` if they are there already.
    fn of<'a>(slot: &'a mut Option<Self>, lattice: &Lattice, step: &Step) -> &'a mut Self {
        let now = Self::new(lattice, step.config, step.passage, slot.take());
        slot.insert(now)
    }
}

impl Resident {
    pub fn new(gpu: &Gpu, config: &Config) -> Result<Self, Error> {
        let lattice = Lattice::new(gpu, Layout::new(config.grid.dims));
        let reflection = match config.advection {
            Advection::Traced(_) => None,
            Advection::Reflection(_) => Some([(); 2].map(|()| [(); 3].map(|()| lattice.field()))),
            Advection::Particles { .. } => {
                let text = "PIC/FLIP runs on the CPU alone: set device to CPU, or choose another advection";
                return Err(Error::Invalid(text.to_owned()));
            }
        };
        let resident = Self {
            fields: Fields::new(&lattice),
            is_stale: false,
            paths: Paths::new(&lattice, config.scheme()),
            reflection,
            obstacles: None,
            is_kept: false,
            sources: Drains::default(),
            emitters: Emitters::default(),
            forces: forces::Pushing::default(),
            diffuser: Diffuser::default(),
            heats: Vec::new(),
        };
        gpu.finish().map(|()| resident)
    }
}

impl Solver for Resident {
    fn advect(
        &mut self,
        air: &mut Air,
        _: &mut Transport,
        drains: &[Drain],
        step: &Step,
        _: &mut [Field; 3],
    ) -> Result<(), Error> {
        if std::mem::take(&mut self.is_stale) {
            self.fields.upload(air);
        }
        let (fields, paths, passage) = (&self.fields, &self.paths, step.passage);
        let Fields { lattice, velocity, density, temperature, scratch, wide, .. } = fields;
        self.is_kept = self.obstacles.as_ref().is_some_and(|old| old.stand_at_end_of(passage));
        let Obstacles { walls, scales, .. } = Obstacles::of(&mut self.obstacles, lattice, step);

        let mut carrier = velocity;
        if let Some([start, unprojected]) = &self.reflection {
            for ((now, start), unprojected) in velocity.iter().zip(start).zip(unprojected) {
                if step.part == Part::SecondHalf {
                    lattice.combine(lattice.layout.len(), (-1.0, start), (2.0, now));
                    lattice.combine(lattice.layout.len(), (2.0, now), (-1.0, unprojected));
                } else {
                    lattice.gpu.copy(now, start);
                }
            }
            carrier = start;
        }
        paths.trace(carrier, walls, passage.moved(), step.seconds, wide);
        for axis in (0..3).filter(|&axis| axis != 1 || !passage.after.is_flat()) {
            paths.carry(&velocity[axis], Some(axis), walls, scratch);
        }

        let (sources, rates) =
            self.sources.holding(&lattice.gpu, drains.iter().filter(|drain| drain.rate < 0.0));
        let carry = |field| {
            paths.carry(field, None, walls, scratch);
            lattice.gpu.launch(
                "dilute",
                sources.count,
                args![field, &sources.buffer, rates, sources.count as i32, step.seconds],
            );
        };
        let carry_matter = |field| {
            reaction::thin(fields, field, step.seconds);
            carry(field);
        };
        paths.measure(temperature);
        carry(temperature);
        let drained = passage.pockets.near_sinks(&passage.after, drains, step.seconds);
        for field in fields.of(Quantity::Fuel).into_iter().chain([density]) {
            paths.measure(field);
            scales.expect(field, paths, walls);
            carry_matter(field);
            scales.restore(field, paths, walls, &drained);
        }
        // The smoke's own scaling leaves its colour as it is.
        for tint in fields.tint.get().into_iter().flatten() {
            paths.measure(tint);
            carry_matter(tint);
            scales.apply(tint);
            fields.hold(tint);
        }
        Ok(())
    }

    fn add_forces(
        &mut self,
        _: &mut Air,
        Influences { gust, doses, pushers, sources }: Influences,
        step: &Step,
        _: &mut [Field; 3],
    ) -> Result<(), Error> {
        let burning = Burning::of(step);
        self.fields.swelling = burning.swelling;
        let (fields, Step { config, frame, .. }) = (&self.fields, *step);
        for (faces, gust) in
            fields.velocity.iter().zip(gust.to_array()).filter(|(_, gust)| *gust != 0.0)
        {
            fields.lattice.shift(faces, gust, f32::MIN);
        }
        let Obstacles { walls, .. } = Obstacles::of(&mut self.obstacles, &fields.lattice, step);
        reaction::fade(fields, step);
        self.emitters.deposit(fields, doses, &walls.buffer, &config.grid);
        self.emitters.clear(fields, &sources.outflows, &walls.buffer, step.seconds);
        reaction::burn(fields, &walls.buffer, burning);
        fields.accelerate(
            step.fall() * frame.smoke_weight,
            step.fall() * -frame.buoyancy,
            config.closed_sides,
        );
        self.forces.push(fields, pushers, walls, step);
        Ok(())
    }

    fn diffuse(&mut self, _: &mut Air, step: &Step, _: &mut [Field; 3]) -> Result<(), Error> {
        let fields @ Fields { lattice, scratch: [term, difference, ..], .. } = &self.fields;
        if step.frame.viscosity > 0.0 {
            let Obstacles { walls, projector, .. } =
                Obstacles::of(&mut self.obstacles, lattice, step);
            projector.staggered.impose_walls(&fields.velocity, &walls.buffer);
        }
        let plan = self.diffuser.plan(step);
        self.heats.retain(|(old, _)| plan.iter().any(|(_, heat, _)| Arc::ptr_eq(old, heat)));
        for (quantity, heat, time) in plan {
            let Some(field) = fields.of(quantity) else { continue };
            let place =
                self.heats.iter().position(|(old, _)| Arc::ptr_eq(old, &heat)).unwrap_or_else(
                    || {
                        self.heats.push((heat.clone(), Rows::new(&lattice.gpu, &heat)));
                        self.heats.len() - 1
                    },
                );
            self.heats[place].1.run(
                lattice,
                (&heat, time),
                field,
                [term, difference],
                step.cancel,
            )?;
            match quantity {
                Quantity::Density | Quantity::Fuel => lattice.shift(field, 0.0, 0.0),
                Quantity::Tint(_) => fields.hold(field),
                Quantity::Velocity(_) | Quantity::Temperature => {}
            }
        }
        if step.frame.viscosity > 0.0 {
            fields.accelerate(Vec3::ZERO, Vec3::ZERO, step.config.closed_sides);
        }
        Ok(())
    }

    fn project(
        &mut self,
        _: &mut Air,
        drains: &[Drain],
        step: &Step,
        _: &mut [Field; 3],
        stats: &mut FrameStats,
    ) -> Result<(), Error> {
        let Fields { lattice, velocity, scratch: [scratch, ..], .. } = &self.fields;
        if let Some([_, unprojected]) =
            self.reflection.as_ref().filter(|_| step.part == Part::FirstHalf)
        {
            velocity.iter().zip(unprojected).for_each(|(now, kept)| lattice.gpu.copy(now, kept));
        }
        let Obstacles { walls, projector, .. } = Obstacles::of(&mut self.obstacles, lattice, step);
        let since = (self.is_kept && step.part != Part::SecondHalf).then_some(step.seconds);
        let divergence = (drains, self.fields.flames());
        let outcome = projector.project_burning(
            velocity,
            divergence,
            since,
            [&walls.buffer, scratch],
            step.cancel,
        )?;
        outcome.record(&projector.sealed, stats);
        Ok(())
    }

    fn top_speed(&mut self, _: &Air) -> Result<f32, Error> {
        self.fields.top_speed()
    }

    fn fetch(&mut self, air: &mut Air) -> Result<(), Error> {
        self.fields.download(air)
    }

    fn fetch_smoke(&mut self, air: &mut Air) -> Result<(), Error> {
        if self.is_stale { Ok(()) } else { self.fields.download_matter(air) }
    }

    fn save(&self, state: &mut State) {
        // If the device has just been lost, the state only lacks a head start for the sweeps.
        let saved = self.obstacles.as_ref().map(|obstacles| obstacles.projector.save(state));
        state.put("pressure/started", vec![u8::from(saved.is_some())]);
    }

    fn restore(
        &mut self,
        config: &Config,
        passage: &Passage,
        state: &mut State,
    ) -> Result<(), Error> {
        self.is_stale = true;
        if state.fixed::<u8, 1>("pressure/started")? != [0] {
            let obstacles = Obstacles::new(&self.fields.lattice, config, passage, None);
            self.obstacles.insert(obstacles).projector.restore(state)?;
        }
        Ok(())
    }
}
