//! Follows emitters of points through a frame.

use std::ops::Range;
use std::sync::{Arc, LazyLock};

use glam::{DVec3, Vec3, Vec3A};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::attributes::Mapping;
use super::balls::{Ball, balls_footprint};
use super::footprint::Footprint;
use super::painted::are_painted_alike;
use super::placement::Placements;
use crate::checkpoint::Archive;
use crate::geometry::{Crossings, Track, drift};
use crate::{
    Block, Body, Cloud, Emitter, EmitterMode, Error, Grid, Mesh, Motion, MotionsByName, Points,
    State, shapes,
};

/// The clouds of the current frame.
#[derive(Default)]
pub(super) struct Clouds {
    flights: Vec<Flight>,
    /// Each follows a cloud's transform, with a stand-in for a mesh.
    pub shapes: Placements<Footprint>,
    /// The points of the clouds that have no velocities, which the next frame's start from.
    ends: FxHashMap<String, Arc<Points>>,
}

/// One cloud's motion over one frame.
#[derive(Clone)]
struct Flight {
    emitter: Emitter<Cloud>,
    grid: Grid,
    /// The points at the frame's start, if they have moved and have no velocities.
    start: Option<Arc<Points>>,
    /// For each point, the share of the frame whose smoke it has held back.
    held: Vec<f32>,
}

impl Clouds {
    pub fn begin_frame(
        &mut self,
        grid: &Grid,
        emitters: Vec<Emitter<Cloud>>,
        motions: &MotionsByName,
    ) {
        static STAND_IN: LazyLock<Arc<Mesh>> =
            LazyLock::new(|| Arc::new(shapes::cuboid(Vec3::ONE)));
        let body = |Emitter { body: Cloud { name, transform, .. }, .. }: &Emitter<Cloud>| Body {
            name: name.clone(),
            mesh: STAND_IN.clone(),
            transform: *transform,
        };
        self.shapes.begin_frame(
            grid,
            emitters.iter().map(body).collect::<Vec<_>>().iter(),
            motions,
        );
        let (old, ends) = (std::mem::take(&mut self.flights), std::mem::take(&mut self.ends));
        for (index, emitter) in emitters.into_iter().enumerate() {
            let Cloud { name, points, .. } = &emitter.body;
            let is_kept = old.iter().any(|old| {
                old.emitter.body == emitter.body
                    && !old.moves()
                    && are_painted_alike(&old.emitter, &emitter)
            });
            if !is_kept {
                self.shapes.unsettle(index);
            }
            let mut start = None;
            if points.velocities.is_none() {
                self.ends.insert(name.clone(), points.clone());
                let is_cut = matches!(motions.get(name), Some(Motion::Cut(_)));
                start = ends.get(name).filter(|_| !is_cut).and_then(|last| origins(last, points));
            }
            self.flights.push(Flight { emitter, grid: *grid, start, held: Vec::new() });
        }
    }

    /// The same clouds on another grid.
    pub fn on(&self, grid: &Grid) -> Self {
        let flights = self.flights.iter().map(|flight| Flight { grid: *grid, ..flight.clone() });
        Self { flights: flights.collect(), shapes: self.shapes.on(grid), ends: self.ends.clone() }
    }

    /// For each cloud, the cells that each of its balls passes through during `phases`.
    pub fn ways(
        &self,
        phases: &Range<f64>,
        duration: f32,
    ) -> impl Iterator<Item = (&Emitter<Cloud>, impl ParallelIterator<Item = Block>)> {
        self.flights.iter().zip(&self.shapes.tracks).map(move |(flight, track)| {
            let ends =
                [phases.start, phases.end].map(|phase| (track.transform(phase), 1.0 - phase));
            let (indices, scale) = (0..flight.emitter.body.points.positions.len(), flight.scale());
            let ways = indices.into_par_iter().with_min_len(2048).filter_map(move |index| {
                let ((end, change), radius) =
                    (flight.way(index, duration), flight.radius(index, scale));
                let [a, b] =
                    ends.map(|(transform, left)| transform.transform_point3(end - change * left));
                let reach = f64::from(radius);
                (radius > 0.0 && (a + b).is_finite())
                    .then(|| Block::round(a.min(b) - reach, a.max(b) + reach))
            });
            (&flight.emitter, ways)
        })
    }

    pub fn emitters(&self) -> impl Iterator<Item = &Emitter<Cloud>> {
        self.flights.iter().map(|flight| &flight.emitter)
    }

    /// Places the points at the end of the step that covers `phases` of a frame.
    pub fn place(&mut self, phases: Range<f64>, duration: f32, obstacles: &Arc<Crossings>) {
        for index in (0..self.flights.len()).filter(|&index| self.flights[index].moves()) {
            self.shapes.unsettle(index);
        }
        self.shapes.find(obstacles, |index, track, _| {
            self.flights[index].footprint(track, &phases, duration, obstacles)
        });
    }

    pub fn save(&self, state: &mut State) {
        self.shapes.save_any("clouds", state);
        for (index, track) in self.shapes.tracks.iter().enumerate() {
            if let Some(points) = self.ends.get(&track.body.name) {
                let positions = points.positions.iter().flat_map(Vec3::to_array);
                state.put(&format!("clouds/{index}/points"), positions.collect());
            }
        }
    }

    pub fn restore(grid: &Grid, state: &mut State) -> Result<Self, Error> {
        let shapes = Placements::restore_any(grid, "clouds", state)?;
        let mut ends = FxHashMap::default();
        for (index, track) in shapes.tracks.iter().enumerate() {
            let key = format!("clouds/{index}/points");
            if state.contains_key(&key) {
                let positions = state.rows::<f32, 3>(&key)?.into_iter().map(Vec3::from).collect();
                let points = Points { positions, ..Points::default() };
                ends.insert(track.body.name.clone(), Arc::new(points));
            }
        }
        Ok(Self { flights: Vec::new(), shapes, ends })
    }
}

/// Where `points` were in the last frame, unless they have not moved. If their number has changed,
/// they cannot be matched, and all have come as far as the whole cloud has.
fn origins(last: &Arc<Points>, points: &Points) -> Option<Arc<Points>> {
    if last.positions.len() == points.positions.len() {
        return (last.positions != points.positions).then(|| last.clone());
    }
    let drift = drift(&last.positions, &points.positions);
    let positions = points.positions.iter().map(|&position| position - drift);
    (drift != Vec3::ZERO)
        .then(|| Arc::new(Points { positions: positions.collect(), ..Points::default() }))
}

impl Flight {
    /// Whether any point moves within the cloud's own frame.
    fn moves(&self) -> bool {
        let mut velocities = self.emitter.body.points.velocities.iter().flatten();
        self.start.is_some() || velocities.any(|&velocity| velocity != Vec3::ZERO)
    }

    /// The mean stretch of the cloud's transform.
    fn scale(&self) -> f32 {
        let axes = self.emitter.body.transform.matrix3.to_cols_array_2d();
        let axes = &axes[..self.grid.dimension() as usize];
        axes.iter().map(|&axis| Vec3::from(axis).length()).sum::<f32>() / axes.len() as f32
    }

    /// That of a point's ball, in voxels.
    fn radius(&self, index: usize, scale: f32) -> f32 {
        let Cloud { points, radius, .. } = &self.emitter.body;
        points.radii.as_ref().map_or(*radius, |radii| radii[index] * scale) / self.grid.voxel_size
    }

    /// Where a point ends the frame and how far it comes, in the cloud's own frame.
    fn way(&self, index: usize, duration: f32) -> (DVec3, DVec3) {
        let flat =
            |vector: Vec3| vector.with_z(if self.grid.planar { 0.0 } else { vector.z }).as_dvec3();
        let points = &self.emitter.body.points;
        let end = flat(points.positions[index]);
        let change = match (&points.velocities, &self.start) {
            (Some(velocities), _) => flat(velocities[index]) * f64::from(duration),
            (None, Some(start)) => end - flat(start.positions[index]),
            (None, None) => DVec3::ZERO,
        };
        (end, change)
    }

    fn footprint(
        &mut self,
        track: &Track,
        phases: &Range<f64>,
        duration: f32,
        obstacles: &Crossings,
    ) -> Footprint {
        let (mut held, scale) = (std::mem::take(&mut self.held), self.scale());
        let (Self { emitter, grid, .. }, points) = (&*self, &self.emitter.body.points);
        let (now, last) = (track.transform(phases.end), track.transform(1.0));
        let (rate, share) = (track.mean_rate(phases), (phases.end - phases.start) as f32);
        let mapping =
            emitter.texture.as_ref().map(|texture| Mapping::new(texture, &points.positions));
        let may_cross = phases.end < 1.0 && !obstacles.contacts.is_empty();

        let ball = |(index, held): (usize, &mut f32)| {
            let (end, change) = self.way(index, duration);
            let local = end - change * (1.0 - phases.end);
            let [centre, goal] = [now.transform_point3(local), last.transform_point3(end)]
                .map(|point| Vec3A::from(point.as_vec3()));
            // Only the point's last place is known. If the way there crosses a wall, it may have
            // bounced or been born on that, so its smoke waits until the way is clear.
            if may_cross && centre != goal && !obstacles.bvh().sees(centre, goal) {
                *held += if emitter.mode == EmitterMode::Inflow { share } else { 0.0 };
                return None;
            }
            let velocity = rate.transform_point3(local - change * f64::from(share))
                + now.transform_vector3(change);
            let ball = Ball {
                centre,
                radius: self.radius(index, scale),
                velocity: Vec3A::from(velocity.as_vec3()) / duration,
                weight: emitter.mask.as_ref().map_or(1.0, |mask| mask[index])
                    * mapping.as_ref().map_or(1.0, |mapping| mapping.at(points.positions[index])),
                copies: 1.0 + std::mem::take(held) / share,
            };
            let is_finite = (ball.centre + ball.velocity).is_finite();
            (is_finite && ball.radius > 0.0 && ball.weight > 0.0).then_some(ball)
        };
        held.resize(points.positions.len(), 0.0);
        let all = held.par_iter_mut().with_min_len(2048).enumerate();
        let balls: Vec<_> = all.filter_map(ball).collect();
        let found = balls_footprint(&balls, grid.planar, share * duration, obstacles);
        let is_weighted = emitter.mask.is_some() || emitter.texture.is_some();
        let has_outward = emitter.normal_velocity != 0.0;
        self.held = held;
        Footprint {
            pieces: found.pieces,
            weights: found.weights.filter(|_| is_weighted),
            outward: found.outward.filter(|_| has_outward),
            depth: None,
        }
    }
}
