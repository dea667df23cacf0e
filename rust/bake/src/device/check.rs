//! Small problems that a device and the CPU both solve, to see whether they agree.

use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

use glam::Vec3;
use smokewalk_core::{
    self as solver, Caching, Config, Device, Field, Method, Obstacle, Query, Sampling, Scalar,
    Simulation,
};

use crate::error::{Result, unknown};
use crate::settings::{EmitterSettings, Settings};
use crate::{Scene, Value};

/// The difference that rounding and other walks may make to a step, as a share of each field.
const STEP_LIMIT: f64 = 0.01;
const WARM_UP_RESOLUTION: u32 = 12;
/// The pointwise estimates are compared at this many points for each voxel along a side.
const POINTS_PER_SIDE: usize = 4;
const PROJECTION_SAMPLES: u32 = 20_000;
const DIFFUSION_SAMPLES: u32 = 2000;

const DOMAIN: &str = "version = 2
    [domain]
    low = [-1, -0.8, -1]
    high = [1, 0.8, 1]
    sparse = false
    max_substeps = 1
    tolerance = 1e-4";
const PUFF: &str = "[emitter.puff]
    shape = 'sphere'
    radius = 0.4
    location = [-0.1, 0.05, -0.35]
    mode = 'ONCE'
    velocity = [1, 0.5, 3]";
const INFLOW: &str = "[emitter.inflow]
    shape = 'torus'
    radius = 0.4
    tube_radius = 0.2
    velocity = [0, 0.5, 2]
    keyframes = [{ frame = 1, location = [0.1, 0, -0.4] }, { frame = 3, location = [0, 0, -0.3] }]";
const BALL: &str = "[obstacle.ball]
    shape = 'sphere'
    radius = 0.37
    keyframes = [{ frame = 1, location = [0.1, 0, 0.4] }, { frame = 3, location = [0, 0, 0.3] }]";
const SHEET: &str = "[obstacle.sheet]
    shape = 'plane'
    size = [1.1, 0.9]
    location = [0, 0, 0.15]
    rotation = [10, -20, 0]";
const WIND: &str = "wind = [1.5, -0.5, 0.5]";
/// The other checks simulate every voxel of the box.
const UNBOUNDED: &str = "unbounded = true";
/// The other checks run the default scheme.
const BFECC: &str = "advection = 'BFECC'";
const FLOW_MAP: &str = "advection = 'FLOW_MAP'";
const VISCOSITY: &str = "viscosity = 0.05\nsmoke_diffusion = 0.02";
/// All of the fuel is lit, since rounding could light a cell on one device and not on the other.
const FIRE: &str = "ignition = 0\ndissolve = 1\ncooling = 1\nflame_smoke_color = [0.2, 0.5, 1]";
/// Follows [`PUFF`], which then gives colour, and every scalar that has a setting of its name.
const SUPPLIES: &str = "color = [1, 0.4, 0]";
const TURBULENCE: &str =
    "vorticity_confinement = 1\nturbulence = 5\nturbulence_size = 0.4\ndisturbance = 1";
const FORCES: &str = "[force.gust]
    kind = 'VORTEX'
    falloff = 'CONE'
    strength = 20
    flow = 2
    power = 1
    radial_power = 0.2
    [guide.hand]
    shape = 'sphere'
    radius = 0.2
    keyframes = [{ frame = 1, location = [0.2, 0, -0.4] }, { frame = 3, location = [0, 0, -0.4] }]";

/// One problem.
#[derive(Clone, Copy, Debug)]
pub struct Check {
    /// What it tries.
    pub name: &'static str,
    /// What follows [`DOMAIN`] in its scene file.
    scene: &'static [&'static str],
    work: Work,
}

#[derive(Clone, Copy, Debug)]
enum Work {
    Frames(i32),
    PointwiseProjection,
    PointwiseDiffusion,
}

/// How a device did in a [`Check`].
#[derive(Clone, Copy, Debug)]
pub struct Comparison {
    /// The root mean square of the difference over that of the CPU's values, in the worst field.
    pub difference: f64,
    /// The most that is no fault.
    pub limit: f64,
    /// The time on the CPU.
    pub cpu_time: Duration,
    /// The time on the device.
    pub device_time: Duration,
}

impl Comparison {
    /// Whether the device is right.
    pub fn agrees(&self) -> bool {
        self.difference <= self.limit
    }
}

struct Solution {
    fields: Vec<Vec<f32>>,
    /// Those of the one field, if it is a Monte Carlo estimate.
    standard_errors: Option<Vec<f32>>,
}

impl Check {
    pub(super) const WHOLE_STEP: Self = Self {
        name: "whole step",
        scene: &[VISCOSITY, FIRE, PUFF, SUPPLIES, INFLOW, BALL],
        work: Work::Frames(2),
    };
    pub(super) const POINTWISE_PROJECTION: Self = Self {
        name: "pointwise projection",
        scene: &[PUFF, BALL],
        work: Work::PointwiseProjection,
    };

    /// What `smokewalk doctor` runs.
    pub const ALL: [Self; 11] = [
        Self { name: "advection", scene: &[WIND, BFECC, PUFF], work: Work::Frames(3) },
        Self { name: "emission", scene: &[INFLOW], work: Work::Frames(3) },
        Self { name: "moving obstacle", scene: &[PUFF, BALL], work: Work::Frames(3) },
        Self { name: "sheet", scene: &[PUFF, SHEET], work: Work::Frames(3) },
        Self { name: "viscosity", scene: &[VISCOSITY, PUFF, BALL], work: Work::Frames(3) },
        Self { name: "fire", scene: &[FIRE, PUFF, SUPPLIES, BALL], work: Work::Frames(3) },
        Self { name: "forces", scene: &[TURBULENCE, PUFF, FORCES], work: Work::Frames(3) },
        Self { name: "open air", scene: &[UNBOUNDED, WIND, PUFF, BALL], work: Work::Frames(3) },
        Self { name: "flow map", scene: &[FLOW_MAP, PUFF], work: Work::Frames(4) },
        Self::POINTWISE_PROJECTION,
        Self { name: "pointwise diffusion", scene: &[PUFF, BALL], work: Work::PointwiseDiffusion },
    ];

    /// The one of [`Check::ALL`] that is called `name`.
    pub fn named(name: &str) -> Result<Self> {
        (Self::ALL.into_iter().find(|check| check.name == name))
            .ok_or_else(|| unknown("check", name, Self::ALL.map(|check| check.name)))
    }

    /// [`Check::compare`], after a tiny run, so that compiling the kernels is not timed.
    pub fn time(
        &self,
        device: &Device,
        resolution: u32,
        cancel: &AtomicBool,
    ) -> Result<Comparison> {
        self.solve(&self.scene(WARM_UP_RESOLUTION)?, Some(device), cancel)?;
        self.compare(device, resolution, cancel)
    }

    /// Solves it on the CPU and on `device`, with `resolution` voxels along the longest side.
    pub fn compare(
        &self,
        device: &Device,
        resolution: u32,
        cancel: &AtomicBool,
    ) -> Result<Comparison> {
        let scene = self.scene(resolution)?;
        let timed = |device| {
            let start = Instant::now();
            self.solve(&scene, device, cancel).map(|solution| (solution, start.elapsed()))
        };
        let ((found, device_time), (expected, cpu_time)) = (timed(Some(device))?, timed(None)?);
        let differences = expected.fields.iter().zip(&found.fields).map(|(expected, found)| {
            let share =
                norm(expected.iter().zip(found).map(|(a, b)| a - b)) / norm(expected.clone());
            if share.is_nan() { f64::INFINITY } else { share }
        });
        // Two independent estimates differ by about √2 standard errors.
        let noise = |errors| 2.5 * norm(errors) / norm(expected.fields[0].clone());
        let limit = expected.standard_errors.clone().map_or(STEP_LIMIT, noise);
        Ok(Comparison { difference: differences.fold(0.0, f64::max), limit, cpu_time, device_time })
    }

    fn scene(&self, resolution: u32) -> Result<Scene> {
        let text = [&[DOMAIN], self.scene].concat().join("\n");
        let mut overrides = vec![("resolution".to_owned(), Value::from(resolution))];
        if self.scene.contains(&SUPPLIES) {
            let supplied =
                Scalar::ALL.map(Scalar::row).into_iter().filter(|row| row.supply.is_some());
            let names = supplied.filter(|row| EmitterSettings::definition(row.name).is_ok());
            overrides.extend(names.map(|row| (format!("emitter.puff.{}", row.name), 1.into())));
        }
        let scene = Scene::parse(&text, Path::new(""), &overrides)?;
        scene.domain().check_memory(2 * scene.domain().config().bytes_needed())?;
        Ok(scene)
    }

    fn solve(
        &self,
        scene: &Scene,
        device: Option<&Device>,
        cancel: &AtomicBool,
    ) -> Result<Solution> {
        if let Work::Frames(count) = self.work {
            return simulate(scene, count, device, cancel);
        }
        let (grid, bodies) = (scene.domain().grid(), scene.frame(1)?.resolve(scene.domain())?);
        let obstacles: Vec<_> = bodies.obstacles.into_iter().map(Obstacle::from).collect();
        let points = spiral(POINTS_PER_SIDE * grid.dims[0]);
        let projects = matches!(self.work, Work::PointwiseProjection);
        let samples = if projects { PROJECTION_SAMPLES } else { DIFFUSION_SAMPLES };
        let (sampling, caching) = (Sampling::new(samples), Caching::EverySubstep);
        let (obstacles, points) = (&obstacles[..], Some(&points[..]));
        let method = Method::Pointwise { sampling, caching };
        let query = Query { grid, obstacles, points, method, device, seed: 1, cancel };
        let [_, ny, nz] = grid.dims;
        let centres = (0..grid.voxels()).map(|i| grid.centre([i / nz / ny, i / nz % ny, i % nz]));

        let (values, errors) = if projects {
            let jet = |x: Vec3| Vec3::new(0.6, 0.2, 1.0) * (-2.0 * x.length_squared()).exp();
            let found = solver::project(&query, &centres.map(jet).collect::<Vec<_>>(), &[])?;
            (components(&found.values), components(&found.standard_errors))
        } else {
            let waves = centres.map(|x| (4.0 * x.x).sin() + (3.0 * x.z + x.y).cos());
            let found = solver::diffuse(&query, &waves.collect::<Vec<_>>(), 0.02, 0.5)?;
            (found.values, found.standard_errors)
        };
        Ok(Solution { fields: vec![values], standard_errors: Some(errors) })
    }
}

fn simulate(
    scene: &Scene,
    frames: i32,
    device: Option<&Device>,
    cancel: &AtomicBool,
) -> Result<Solution> {
    let domain = scene.domain();
    let mut simulation = Simulation::new(Config { device: device.cloned(), ..domain.config() })?;
    for number in 1..=frames {
        simulation.advance(&scene.frame(number)?.resolve(domain)?, cancel)?;
    }
    let [_, ny, nz] = domain.grid().dims;
    let mut velocity = vec![Vec3::ZERO; domain.grid().voxels()];
    for (index, row) in velocity.chunks_mut(nz).enumerate() {
        simulation.velocity_row(index / ny, index % ny, 0..nz, row);
    }
    let scalars = simulation.scalars();
    let fields = scalars.present().map(|scalar| &scalars[scalar]);
    let fields = fields.map(Field::to_vec).chain([components(&velocity)]).collect();
    Ok(Solution { fields, standard_errors: None })
}

/// Points that wind up through the air round the ball.
fn spiral(count: usize) -> Vec<Vec3> {
    let point = |along: f32| {
        let (sin, cos) = (40.0 * along).sin_cos();
        Vec3::new(0.1 + 0.5 * cos, 0.5 * sin, 1.2 * along - 0.5)
    };
    (0..count).map(|index| point(index as f32 / count as f32)).collect()
}

fn components(vectors: &[Vec3]) -> Vec<f32> {
    vectors.iter().flat_map(Vec3::to_array).collect()
}

fn norm(values: impl IntoIterator<Item = f32>) -> f64 {
    values.into_iter().map(|value| f64::from(value).powi(2)).sum::<f64>().sqrt()
}
