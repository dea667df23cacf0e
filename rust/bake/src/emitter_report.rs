//! Finds the emitters that give no smoke, and why.
//!
//! An emitter has worked if there is smoke in its box at the end of a frame. Only then is a cause
//! looked for, so a guess at the cause never puts the blame on an emitter that works.

use std::collections::{BTreeMap, HashMap};

use glam::{Affine3A, IVec3, Vec3};
use serde::{Deserialize, Serialize};
use smokewalk_core::{self as solver, Block, Body, EmitterMode, Extent, Grid, Scalar, Simulation};

use crate::snapshot::CUTOFF;
use crate::{Domain, Frame};

/// More emitters than this are counted, and not named.
const MAX_NAMED: usize = 8;
/// The voxels along an obstacle when its inside is worked out.
const PROBE_SIDE: f32 = 48.0;
/// The points of an emitter that are looked up in there.
const PROBES: usize = 16;

/// The most that an emitter has done so far. Each text completes "emitter NAME ...".
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Status {
    Off,
    /// Its settings give nothing.
    Blank(String),
    /// It is in a place where it can give nothing.
    Blocked(String),
    /// It gives heat, motion or fuel, which may be all that it is for.
    Smokeless(String),
    /// It smokes inside the obstacle of this name.
    ShutIn(String),
    Smokes,
}

impl Status {
    fn rank(&self) -> u8 {
        match self {
            Self::Off => 0,
            Self::Blank(_) => 1,
            Self::Blocked(_) => 2,
            Self::Smokeless(_) => 3,
            Self::ShutIn(_) => 4,
            Self::Smokes => 5,
        }
    }

    fn gives_smoke(&self) -> bool {
        matches!(self, Self::ShutIn(_) | Self::Smokes)
    }
}

/// What one frame adds to a report.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct EmissionRecord {
    pub has_smoke: bool,
    /// By name, the emitters of which more is known than before.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub emitters: BTreeMap<String, Status>,
}

/// What the emitters have done in the frames so far.
#[derive(Default)]
pub(crate) struct EmitterReport {
    so_far: EmissionRecord,
    /// Whether a frame has no record of its emission.
    has_gaps: bool,
    /// Where the emitters that have not smoked were in the last frame. They emit on their way.
    last_boxes: HashMap<String, Bounds>,
}

impl EmitterReport {
    pub fn of<'a>(frames: impl Iterator<Item = Option<&'a EmissionRecord>>) -> Self {
        let mut report = Self::default();
        for frame in frames {
            report.has_gaps |= frame.is_none();
            frame.into_iter().for_each(|frame| report.add(frame));
        }
        report
    }

    fn add(&mut self, frame: &EmissionRecord) {
        self.so_far.has_smoke |= frame.has_smoke;
        self.so_far.emitters.extend(frame.emitters.clone());
    }

    /// Those that [`Self::observe`] will read. It looks no more at an emitter that has smoked.
    pub fn scalars_to_observe(&self, resolved: &solver::Frame) -> &'static [Scalar] {
        let meshes = resolved.emitters.iter().map(|emitter| &emitter.body.name);
        let mut names = meshes.chain(resolved.clouds.iter().map(|emitter| &emitter.body.name));
        match names.all(|name| self.so_far.emitters.get(name) == Some(&Status::Smokes)) {
            true => &[],
            false => &[Scalar::Density, Scalar::Flame, Scalar::Fuel],
        }
    }

    /// Looks at `simulation` just after `frame`, which the solver took as `resolved`.
    pub fn observe(
        &mut self,
        domain: &Domain,
        (frame, resolved): (&Frame, &solver::Frame),
        simulation: &Simulation,
        has_smoke: bool,
    ) -> EmissionRecord {
        let mut view = FrameView { domain, frame: resolved, simulation, insides: HashMap::new() };
        let off = frame.emitters.iter().filter(|emitter| !emitter.settings.enabled);
        let mut found: Vec<_> = off.map(|emitter| (&emitter.name, Status::Off)).collect();
        for emitter in &resolved.emitters {
            let Body { name, mesh, transform } = &emitter.body;
            let shape = (&mesh.vertices()[..mesh.point_count()], *transform, emitter.thickness);
            found.extend(self.status_of(&mut view, name, emitter, shape).map(|it| (name, it)));
        }
        for emitter in &resolved.clouds {
            let solver::Cloud { name, points, transform, radius } = &emitter.body;
            let radius = points.radii.iter().flatten().copied().fold(*radius, f32::max);
            let shape = (&points.positions[..], *transform, radius);
            found.extend(self.status_of(&mut view, name, emitter, shape).map(|it| (name, it)));
        }
        let known = &self.so_far.emitters;
        let is_gone = |name: &String| resolved.obstacles.iter().all(|body| body.name != *name);
        let freed =
            known.iter().filter(|(_, old)| matches!(old, Status::ShutIn(by) if is_gone(by)));
        found.extend(freed.map(|(name, _)| (name, Status::Smokes)));
        found.retain(|(name, new)| known.get(*name).is_none_or(|old| new.rank() > old.rank()));
        let emitters = found.into_iter().map(|(name, new)| (name.clone(), new)).collect();
        let emission = EmissionRecord { has_smoke, emitters };
        self.add(&emission);
        emission
    }

    /// The emitter acts within `reach` metres of its points.
    fn status_of<S>(
        &mut self,
        view: &mut FrameView,
        name: &str,
        emitter: &solver::Emitter<S>,
        (points, transform, reach): (&[Vec3], Affine3A, f32),
    ) -> Option<Status> {
        let (known, grid) = (self.so_far.emitters.get(name), &view.domain.grid());
        if known == Some(&Status::Smokes) {
            return None;
        }
        if points.is_empty() {
            return Some(Status::Blank("has no points".into()));
        }
        let own = Bounds::from_points(points, transform, grid);
        if let Some(Status::ShutIn(by)) = known {
            let is_inside = |body: &Body| body.name == *by && Bounds::of(body, grid).contains(own);
            return (!view.frame.obstacles.iter().any(is_inside)).then_some(Status::Smokes);
        }
        let last = self.last_boxes.insert(name.to_owned(), own).unwrap_or(own);
        let swept = own.union(last).grown(reach + grid.voxel_size / 2.0);
        let air = Bounds::of_air(view.domain);
        let outside = || {
            Status::Blocked(match view.domain.extent() {
                Extent::Unbounded => "lies behind a closed side. Move it, or open that side".into(),
                _ => "lies outside the domain. Move it inside".into(),
            })
        };
        if let Some(cause) = zero_weight_cause(emitter) {
            return Some(Status::Blank(cause.into()));
        }
        if !swept.intersects(air) {
            return Some(outside());
        }
        if let Some(status) = smokeless_status(emitter) {
            return Some(status);
        }
        let has = |scalar| swept.has_any(view.simulation, scalar);
        Some(if has(Scalar::Density) || has(Scalar::Flame) {
            let probes = points.iter().step_by(points.len().div_ceil(PROBES));
            let probes: Vec<_> = probes.map(|&point| transform.transform_point3(point)).collect();
            view.enclosing_obstacle(own, &probes).map_or(Status::Smokes, Status::ShutIn)
        } else if has(Scalar::Fuel) {
            let cause = "gives fuel that never burns. Raise its temperature, or lower ignition";
            Status::Smokeless(cause.into())
        } else if !own.intersects(air) {
            outside()
        } else {
            Status::Blocked(view.blocking_cause(own))
        })
    }

    /// What to tell the user once all the frames of `domain` are in.
    pub fn warnings(&self, domain: &Domain) -> Vec<String> {
        let EmissionRecord { has_smoke, emitters } = &self.so_far;
        // Smoke that no emitter accounts for came from one of them all the same.
        if self.has_gaps || (*has_smoke && !emitters.values().any(Status::gives_smoke)) {
            return Vec::new();
        }
        let lead = if *has_smoke { "" } else { "the bake has no smoke: " };
        let (first, last) = domain.frames().into_inner();
        let describe = |(name, status): (&String, &Status)| {
            let cause = match status {
                Status::Off => format!("is switched off in all of frames {first} to {last}"),
                Status::Blank(cause) | Status::Blocked(cause) => cause.clone(),
                Status::Smokeless(cause) if !has_smoke => cause.clone(),
                Status::ShutIn(obstacle) => format!(
                    "is shut inside obstacle \"{obstacle}\", so none of its smoke gets out. If that \
                     is not meant as a room, move the emitter out"
                ),
                Status::Smokeless(_) | Status::Smokes => return None,
            };
            let verb = if *has_smoke && !status.gives_smoke() { "gave nothing: it " } else { "" };
            Some(format!("{lead}emitter \"{name}\" {verb}{cause}"))
        };
        let mut warnings: Vec<_> = emitters.iter().filter_map(describe).collect();
        if warnings.len() > MAX_NAMED + 1 {
            let more = warnings.drain(MAX_NAMED..).count();
            warnings.push(format!("{more} more emitters gave no smoke to the open air"));
        }
        if warnings.is_empty() && !has_smoke {
            warnings.push(format!("{lead}none of frames {first} to {last} has an emitter"));
        }
        warnings
    }
}

fn zero_weight_cause<S>(emitter: &solver::Emitter<S>) -> Option<&'static str> {
    let is_blank = |weights: &[f32]| weights.iter().all(|&weight| weight == 0.0);
    if emitter.mask.as_deref().is_some_and(is_blank) {
        return Some("has a mask that is 0 everywhere. Give it some weight");
    }
    let texture = emitter.texture.as_ref().filter(|texture| is_blank(&texture.weights));
    texture.map(|_| "has a texture that is 0 everywhere. Give it some weight")
}

fn smokeless_status<S>(emitter: &solver::Emitter<S>) -> Option<Status> {
    let is_inflow = emitter.mode == EmitterMode::Inflow;
    let cause = if emitter.density == 0.0 && emitter.amounts == Default::default() {
        "has a density of 0 and no fuel. Raise one of them"
    } else if is_inflow && emitter.rate == 0.0 && !emitter.absolute {
        "has a rate of 0. Raise it"
    } else {
        return None;
    };
    let heats = emitter.temperature != 0.0 && (!is_inflow || emitter.heating > 0.0);
    let stirs = [emitter.velocity, emitter.vorticity] != [Vec3::ZERO; 2]
        || [emitter.normal_velocity, emitter.inherit_velocity] != [0.0; 2];
    Some(if heats || stirs { Status::Smokeless } else { Status::Blank }(cause.into()))
}

/// One frame's objects and air.
struct FrameView<'a> {
    domain: &'a Domain,
    frame: &'a solver::Frame,
    simulation: &'a Simulation,
    /// By the obstacle's index: a small grid round it, and which of its voxels are inside.
    insides: HashMap<usize, Option<(Grid, Vec<bool>)>>,
}

impl FrameView<'_> {
    /// The likeliest reason why an emitter in the domain has left no smoke.
    fn blocking_cause(&self, emitter: Bounds) -> String {
        let grid = &self.domain.grid();
        let name_in = |bodies: &[Body]| {
            let intersecting =
                bodies.iter().filter(|body| Bounds::of(body, grid).intersects(emitter));
            let contains = |body: &&Body| Bounds::of(body, grid).contains(emitter);
            intersecting.max_by_key(contains).map(|body| body.name.clone())
        };
        if (emitter.high - emitter.low).max_element() < 0.01 * grid.voxel_size {
            "has next to no size. Scale it up".into()
        } else if let Some(name) = name_in(&self.frame.outflows) {
            format!("lies in outflow \"{name}\", which removes its smoke. Move them apart")
        } else if let Some(name) = name_in(&self.frame.obstacles) {
            format!("lies inside obstacle \"{name}\". Move it out into the air")
        } else {
            "leaves too little smoke to store. Make it larger or denser, or lower dissolve".into()
        }
    }

    /// The closed obstacle round an emitter, unless it takes up so much of the domain that it is
    /// plainly a room.
    fn enclosing_obstacle(&mut self, emitter: Bounds, points: &[Vec3]) -> Option<String> {
        let (domain, frame, grid) = (self.domain, self.frame, &self.domain.grid());
        let middle = emitter.low.midpoint(emitter.high);
        let encloses = |&(index, body): &(usize, &Body)| {
            let bounds = Bounds::of(body, grid);
            let is_likely = bounds.contains(emitter.grown(1e-3 * grid.voxel_size))
                && bounds.overlap_fraction(Bounds::of_grid(grid)) < 0.5;
            let solid_inside = || solid_inside(domain, frame, body, bounds);
            is_likely
                && self.insides.entry(index).or_insert_with(solid_inside).as_ref().is_some_and(
                    |(probe, solid)| {
                        // A point at a wall is looked up in a voxel on the emitter's side of it.
                        let inner = |point: &Vec3| point.move_towards(middle, probe.voxel_size);
                        points.iter().all(|point| solid[index_at(probe, inner(point))])
                    },
                )
        };
        frame.obstacles.iter().enumerate().find(encloses).map(|(_, body)| body.name.clone())
    }
}

/// What would be solid in `obstacle` if no emitter made a room of it.
fn solid_inside(
    domain: &Domain,
    frame: &solver::Frame,
    obstacle: &Body,
    bounds: Bounds,
) -> Option<(Grid, Vec<bool>)> {
    let (planar, size) = (domain.grid().planar, bounds.high - bounds.low);
    let voxel_size = size.max_element() / PROBE_SIDE;
    let mut dims = (size / voxel_size).to_array().map(|side| side.ceil() as usize + 3);
    let mut origin = bounds.low - 1.25 * voxel_size;
    if planar {
        (dims[1], origin.y) = (1, -voxel_size / 2.0);
    }
    let grid = Grid { dims, origin, first: IVec3::ZERO, voxel_size, planar };
    let (extent, closed_sides) = (Extent::Dense, [false; 6]);
    let config = solver::Config { grid, extent, closed_sides, ..domain.config() };
    let mut alone = frame.clone();
    (alone.emitters, alone.clouds, alone.sinks) = Default::default();
    (alone.obstacles, alone.forces.guide_flow) = (vec![obstacle.clone()], None);
    Some((grid, solver::solid_voxels(&config, &alone).ok()?))
}

/// The nearest voxel along each axis.
fn cell_at(grid: &Grid, point: Vec3) -> [usize; 3] {
    let place = (point - grid.origin) / grid.voxel_size;
    [0, 1, 2].map(|axis| (place[axis] as usize).min(grid.dims[axis] - 1))
}

fn index_at(grid: &Grid, point: Vec3) -> usize {
    let [x, y, z] = cell_at(grid, point);
    (x * grid.dims[1] + y) * grid.dims[2] + z
}

/// A box along the grid's axes, in metres. In 2D it has no depth, and keeps none.
#[derive(Clone, Copy)]
struct Bounds {
    low: Vec3,
    high: Vec3,
    /// 1 along each axis that counts, and else 0.
    axes: Vec3,
}

impl Bounds {
    fn from_points(points: &[Vec3], transform: Affine3A, grid: &Grid) -> Self {
        let axes = if grid.planar { Vec3::ONE.with_y(0.0) } else { Vec3::ONE };
        let points = points.iter().map(|&point| transform.transform_point3(point) * axes);
        let (low, high) = points
            .fold((Vec3::MAX, Vec3::MIN), |(low, high), point| (low.min(point), high.max(point)));
        Self { low, high, axes }
    }

    fn of(body: &Body, grid: &Grid) -> Self {
        Self::from_points(&body.mesh.vertices()[..body.mesh.point_count()], body.transform, grid)
    }

    fn of_grid(grid: &Grid) -> Self {
        let end = grid.centre(grid.dims) - grid.voxel_size / 2.0;
        Self::from_points(&[grid.origin, end], Affine3A::IDENTITY, grid)
    }

    /// Where there can be smoke.
    fn of_air(domain: &Domain) -> Self {
        let (mut air, config) = (Self::of_grid(&domain.grid()), domain.config());
        if config.extent == Extent::Unbounded {
            let is_open =
                |side: usize| [0, 2, 4].map(|low| !config.closed_sides[low + side]).into();
            air.low = Vec3::select(is_open(0), Vec3::MIN, air.low);
            air.high = Vec3::select(is_open(1), Vec3::MAX, air.high);
        }
        air
    }

    fn grown(self, margin: f32) -> Self {
        Self { low: self.low - margin * self.axes, high: self.high + margin * self.axes, ..self }
    }

    fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high), ..self }
    }

    fn intersects(self, other: Self) -> bool {
        self.low.max(other.low).cmple(self.high.min(other.high)).all()
    }

    fn contains(self, other: Self) -> bool {
        self.low.cmple(other.low).all() && other.high.cmple(self.high).all()
    }

    /// How much of `other` it covers.
    fn overlap_fraction(self, other: Self) -> f32 {
        let volume = |size: Vec3| (size.max(Vec3::ZERO) + 1.0 - self.axes).element_product();
        volume(self.high.min(other.high) - self.low.max(other.low)) / volume(other.high - other.low)
    }

    fn has_any(self, simulation: &Simulation, scalar: Scalar) -> bool {
        let grid = simulation.grid();
        let index = |point: Vec3| ((point - grid.origin) / grid.voxel_size).floor().as_ivec3();
        let own = Block { low: index(self.low), high: index(self.high).saturating_add(IVec3::ONE) };
        simulation.patches().iter().any(|patch| {
            let (field, block) = (patch.scalars().get(scalar), patch.grid().block());
            field.zip(own.overlap(block)).is_some_and(|(field, both)| {
                let mut voxels = both.relative_to(block.low).cells();
                voxels.any(|voxel| field.get(voxel.to_array().map(|i| i as usize)) > CUTOFF)
            })
        })
    }
}
