//! Embers: points that are born in a finished bake's flame or smoke, and that its velocity carries.
//!
//! A cache does not hold the obstacles, so they come from the scene, frame by frame, as for an upres.

mod air;
mod birth;
mod crossing;
mod flight;
mod solids;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use glam::DVec3;
use rayon::prelude::*;
use smokewalk_core::geometry::Track;
use smokewalk_core::{self as solver, Body, Grid, Scalar, check_cancel};

use self::air::Air;
use self::birth::{Birthplaces, Chance};
use self::flight::{Flight, Particle};
use self::solids::{Plane, Solids, Swept};
use super::fields::Fields;
use crate::cache::{Ember, SourceCache};
use crate::error::{Result, invalid};
use crate::limits;
use crate::settings::{DomainSettings, Grids};

/// An ember that gets this many voxels from the origin is dropped.
const FURTHEST: f64 = (1 << 28) as f64;
/// The obstacles go straight while they turn through this angle, in at most so many parts of a frame.
const TURN: f32 = 0.1;
const MOST_PARTS: usize = 64;

/// The embers of a bake, between two of its frames.
pub(crate) struct Embers {
    source: SourceCache,
    grid: Grid,
    /// The grid that gives birth to them.
    birth_grid: Grids,
    /// The grids that are read.
    grids: Grids,
    planes: Vec<Plane>,
    /// In the order of their ids.
    living: Vec<Particle>,
    next_id: i32,
    /// The part of an ember that the rate has asked for, and that is not born yet.
    owed: f64,
    /// The last frame's index and fields, and the scale of its velocity.
    last: Option<(usize, Arc<Fields>, f32)>,
    obstacles: Vec<Track>,
    /// The obstacles that stood still in the last frame.
    still: (Vec<Body>, Swept),
}

impl Embers {
    pub fn new(source: SourceCache, birth_grid: Grids) -> Self {
        let (grid, heat) = (source.info.grid(), Grids::of(Scalar::Temperature));
        let heat = if source.info.grids().has(heat) { heat } else { Grids::NONE };
        let walls = source.walls();
        let plane = |side: usize| {
            let (axis, length) = (DVec3::AXES[side / 2], grid.dims[side / 2] as f64);
            match side % 2 {
                0 => Plane { normal: axis, offset: -0.5 },
                _ => Plane { normal: -axis, offset: 0.5 - length },
            }
        };
        Self {
            source,
            grid,
            birth_grid,
            grids: birth_grid | heat | Grids::VELOCITY,
            planes: (0..6).filter(|&side| walls[side]).map(plane).collect(),
            living: Vec::new(),
            next_id: 0,
            owed: 0.0,
            last: None,
            obstacles: Vec::new(),
            still: (Vec::new(), Swept::new(&[], 1.0..1.0)),
        }
    }

    /// Whether any has been born.
    pub fn has_begun(&self) -> bool {
        self.next_id > 0
    }

    /// Whether the bake has a temperature for them.
    pub fn has_heat(&self) -> bool {
        self.grids.has(Grids::of(Scalar::Temperature))
    }

    /// Takes them to the end of the bake's frame `index`, which counts from 0. `frame` is the scene
    /// there. A pre-roll gives the first frame again and again.
    pub fn advance(
        &mut self,
        index: usize,
        frame: &solver::Frame,
        settings: &DomainSettings,
        cancel: &AtomicBool,
    ) -> Result<()> {
        let fields = match &self.last {
            Some((last, fields, _)) if *last == index => Arc::clone(fields),
            _ => Arc::new(Fields::read(&self.source, index, self.grids)?),
        };
        let scale = (self.grid.voxel_size * settings.time_scale).recip();
        let (_, earlier, earlier_scale) = self
            .last
            .replace((index, Arc::clone(&fields), scale))
            .unwrap_or((index, Arc::clone(&fields), scale));
        let air = Air {
            frames: [&earlier, &fields],
            limits: self.source.limits(true),
            scales: [earlier_scale, scale],
            wind: self.in_voxels(frame.wind).as_vec3(),
            heat: self.lane(Grids::of(Scalar::Temperature)),
        };
        let seconds = f64::from(frame.duration);
        self.living.retain_mut(|ember| {
            ember.age += seconds;
            ember.age < f64::from(ember.life)
        });
        let moving = self.fly(air, frame, settings, cancel)?;
        let kept = (-settings.ember_cooling * frame.duration).exp();
        self.living.par_iter_mut().for_each(|ember| {
            let ambient = air.temperature(ember.position);
            ember.temperature = ambient + kept * (ember.temperature - ambient);
        });
        self.give_birth(air, &moving, settings, seconds)
    }

    /// Moves them through the frame, and gives the moving obstacles in its last part.
    fn fly(
        &mut self,
        air: Air,
        frame: &solver::Frame,
        settings: &DomainSettings,
        cancel: &AtomicBool,
    ) -> Result<Swept> {
        let moving = self.place_obstacles(frame);
        // Each waypoint of an obstacle ends a part.
        let segments = moving.iter().map(Track::segments).max().unwrap_or(1);
        let turn = moving.iter().map(Track::turn).fold(0.0, f32::max);
        let parts = ((turn / TURN).ceil() as usize).clamp(1, MOST_PARTS).next_multiple_of(segments);
        let gravity = self.in_voxels(frame.gravity * settings.ember_gravity);
        let response = match settings.ember_weight {
            0.0 => f64::INFINITY,
            weight => f64::from(settings.ember_drag) / f64::from(weight),
        };
        let mut swept = Swept::new(&[], 1.0..1.0);
        for part in if self.living.is_empty() { parts - 1 } else { 0 }..parts {
            let phases = part as f64 / parts as f64..(part + 1) as f64 / parts as f64;
            swept = Swept::new(&moving, phases.clone());
            let flight = Flight {
                air,
                solids: Solids { bodies: [&self.still.1, &swept], planes: &self.planes },
                phases,
                seconds: frame.duration.into(),
                gravity,
                response,
                bounce: settings.ember_bounce.into(),
            };
            let carried = self.living.par_iter().filter_map(|&(mut ember)| {
                let lives = !cancel.load(Ordering::Relaxed) && flight.carry(&mut ember);
                (lives && ember.position.length() < FURTHEST).then_some(ember)
            });
            self.living = carried.collect();
            check_cancel(cancel)?;
        }
        Ok(swept)
    }

    /// Follows the obstacles into `frame`, and gives those that move.
    fn place_obstacles(&mut self, frame: &solver::Frame) -> Vec<Track> {
        let (before, now) = (self.obstacles.iter(), frame.obstacles.iter());
        self.obstacles = Track::between(&self.grid, before, now, &frame.motions.obstacles);
        let (moving, still): (Vec<_>, Vec<_>) =
            self.obstacles.iter().cloned().partition(Track::moves);
        if !still.iter().map(|track| &track.body).eq(&self.still.0) {
            let bodies = still.iter().map(|track| track.body.clone()).collect();
            self.still = (bodies, Swept::new(&still, 1.0..1.0));
        }
        moving
    }

    /// Births are at the frame's end, since only there is it known which side of a moving solid the
    /// smoke is on.
    fn give_birth(
        &mut self,
        air: Air,
        moving: &Swept,
        settings: &DomainSettings,
        seconds: f64,
    ) -> Result<()> {
        let (grid, lane) = (&air.frames[1].scalars[0], self.lane(self.birth_grid).unwrap_or(0));
        let Some(places) = Birthplaces::new(grid, lane, settings.ember_threshold) else {
            return Ok(());
        };
        self.owed += f64::from(settings.ember_rate) * seconds;
        let count = self.owed.round();
        self.owed -= count;
        let ids = self.next_id..self.next_id.saturating_add(count as i32);
        if ids.end == i32::MAX || self.living.len() + ids.len() > limits::EMBERS {
            return Err(invalid!(
                "there would be more than the limit of {} embers at once, or {} in all. Lower \
                 ember_rate or ember_life",
                limits::EMBERS,
                i32::MAX
            ));
        }
        self.next_id = ids.end;
        let solids = Solids { bodies: [&self.still.1, moving], planes: &self.planes };
        let (planar, spread) = (self.grid.planar, settings.ember_variation);
        let speed = f64::from(settings.ember_speed / self.grid.voxel_size);
        self.living.par_extend(ids.into_par_iter().filter_map(|id| {
            let mut chance = Chance::new(settings.ember_seed, id);
            let [life, size, haste] = [(); 3].map(|()| chance.factor(spread));
            let launch = chance.direction(planar) * speed * f64::from(haste);
            let position = places.pick(&mut chance, solids, planar)?;
            Some(Particle {
                id,
                position,
                velocity: air.probe().velocity(position, 1.0) + launch,
                age: 0.0,
                life: settings.ember_life * life,
                temperature: air.temperature(position),
                size,
            })
        }));
        Ok(())
    }

    /// The living embers, as a file holds them.
    pub fn points(&self, settings: &DomainSettings) -> Vec<Ember> {
        let (origin, voxel_size) = (self.grid.origin.as_dvec3(), f64::from(self.grid.voxel_size));
        let point = |ember: &Particle| Ember {
            id: ember.id,
            position: (origin + (ember.position + 0.5) * voxel_size).as_vec3(),
            velocity: (ember.velocity * voxel_size).as_vec3() * settings.time_scale,
            age: ember.age as f32,
            life: ember.life,
            temperature: ember.temperature,
            radius: settings.ember_radius * ember.size,
        };
        self.living.iter().map(point).collect()
    }

    /// A vector of the scene on the lattice.
    fn in_voxels(&self, vector: glam::Vec3) -> DVec3 {
        let vector = if self.grid.planar { vector.with_y(0.0) } else { vector };
        vector.as_dvec3() / f64::from(self.grid.voxel_size)
    }

    /// The place of a scalar grid among those that are read.
    fn lane(&self, grid: Grids) -> Option<usize> {
        let mut scalars = self.grids.contents().filter_map(|(_, scalar)| scalar);
        scalars.position(|scalar| Grids::of(scalar) == grid)
    }
}
