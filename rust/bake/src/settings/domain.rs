//! The settings of a domain.

use std::sync::LazyLock;

use glam::Vec3;
use smokewalk_core::Extent;
use toml::Value;

use super::{Choice, Grids, Kind, Setting, SettingType, Settings, choices, defaults_in, settings};
use crate::Result;

/// The furthest frame from zero that Blender allows.
const LAST_FRAME: i32 = 1_048_574;

settings! {
    /// The settings of a domain.
    DomainSettings in "domain" {
        ["Basics"]
        /// Voxels along the longest side of the domain. Doubling it takes eight times the memory.
        resolution: u32 = 96 => label("Resolution").range(8, 2048).soft_range(16, 512);
        /// The first frame to bake.
        frame_start: i32 = 1 => label("Frame Start").range(-LAST_FRAME, LAST_FRAME);
        /// The last frame to bake.
        frame_end: i32 = 100 => label("Frame End").range(-LAST_FRAME, LAST_FRAME);
        /// Which sides are walls: -X, +X, -Y, +Y, -Z, +Z. Smoke leaves by an open side.
        closed_sides: [bool; 6] = [false; 6] => label("Closed Sides");
        /// Let smoke go anywhere. The box then gives only the voxel size, the origin and the planes
        /// of its closed sides, which are endless. It implies Sparse.
        unbounded: bool = false => label("Unbounded");
        /// The velocity of the air far from the smoke and the obstacles.
        wind: Vec3 = Vec3::ZERO
            => label("Wind").range(-1000, 1000).soft_range(-10, 10).unit("m/s").animatable();
        /// The share of gravity that lifts air of temperature 1.
        buoyancy: f32 = 0.5 => label("Buoyancy").range(-100, 100).soft_range(0, 2).animatable();
        /// The share of gravity that pulls down on smoke of density 1.
        smoke_weight: f32 = 0.0
            => label("Smoke Weight").range(-100, 100).soft_range(0, 2).animatable();

        ["Look"]
        /// How fast time passes for the smoke. Below 1 is slow motion.
        time_scale: f32 = 1.0
            => label("Time Scale").range(1e-3, 100).soft_range(0.1, 4).animatable();
        /// Frames that are simulated before the first, with the scene held still, so that the shot
        /// opens on smoke. Single puffs wait for the first frame.
        pre_roll: u32 = 0 => label("Pre-Roll").range(0, 10_000).soft_range(0, 250);
        /// How fast smoke fades away. At 1, about a third is left after a second.
        dissolve: f32 = 0.0
            => label("Dissolve").range(0, 1000).soft_range(0, 5).unit("1/s").animatable();
        /// How fast heat fades away, so that smoke stops rising. At 1, about a third is left after
        /// a second.
        cooling: f32 = 0.0
            => label("Cooling").range(0, 1000).soft_range(0, 5).unit("1/s").animatable();
        /// Strengthens the small swirls that the flow already has. 1 is lively.
        vorticity_confinement: f32 = 0.0
            => label("Vorticity").range(0, 100).soft_range(0, 4).animatable();
        /// How hard random eddies stir the air, wherever there is smoke or heat.
        turbulence: f32 = 0.0
            => label("Turbulence").range(0, 10_000).soft_range(0, 20).unit("m/s²").animatable();
        /// The width of the eddies of turbulence.
        turbulence_size: f32 = 0.25
            => label("Turbulence Size").range(1e-4, 1e4).soft_range(0.02, 2).unit("m").animatable();
        /// How hard small, random kicks break up the smoke's edge: the speed that they add up to in
        /// a second. 0 is off.
        disturbance: f32 = 0.0
            => label("Disturbance").range(0, 1000).soft_range(0, 10).unit("m/s").animatable();
        /// The width of one kick of disturbance. It counts as at least two voxels.
        disturbance_size: f32 = 0.05
            => label("Disturbance Size").range(1e-4, 1e4).soft_range(0.01, 1).unit("m").animatable();

        ["Fire"]
        /// Fuel burns where it, or the air beside it, is at least this hot.
        ignition: f32 = 0.5 => label("Ignition").range(0, 1000).soft_range(0, 5).animatable();
        /// How fast lit fuel burns. Fuel of 1 lasts two seconds divided by this, so a higher rate
        /// gives shorter flames.
        burn_rate: f32 = 4.0
            => label("Burn Rate").range(0, 1000).soft_range(0.1, 20).unit("1/s").animatable();
        /// How fast fire spreads through cold fuel. 0 chooses one voxel in a 24th of a second,
        /// which is what earlier releases did at 24 fps.
        flame_speed: f32 = 0.0
            => label("Flame Speed").range(0, 1000).soft_range(0, 10).unit("m/s").animatable();
        /// Burn as Mantaflow does: all fuel is lit, Burn Rate is the fuel that goes each second,
        /// and the flame cools to the ignition temperature at its tips.
        linear_burn: bool = false => label("Linear Burn");
        /// The temperature that flames reach. Hotter ones rise faster.
        flame_temperature: f32 = 3.0
            => label("Flame Temperature").range(0, 1000).soft_range(0, 10).animatable();
        /// The smoke that a unit of fuel leaves when it has burnt.
        flame_smoke: f32 = 1.0 => label("Flame Smoke").range(0, 1000).soft_range(0, 8).animatable();
        /// The colour of the smoke that burning leaves.
        flame_smoke_color: Vec3 = Vec3::ONE => label("Flame Smoke Color").color().animatable();
        /// The volume that the air gains as a unit of fuel burns. High values explode.
        expansion: f32 = 0.5 => label("Expansion").range(0, 100).soft_range(0, 5).animatable();
        /// Strengthens the small swirls in flames, on top of the domain's vorticity.
        flame_vorticity: f32 = 2.0
            => label("Flame Vorticity").range(0, 100).soft_range(0, 6).animatable();

        ["Forces"]
        /// Scales the strength of every force field.
        field_strength: f32 = 1.0
            => label("Field Strength").range(0, 1000).soft_range(0, 4).animatable();
        /// How fast the air takes on the motion of a guiding bake. Higher follows it more closely.
        guide_strength: f32 = 12.0
            => label("Guide Strength").range(0, 10_000).soft_range(0, 50).unit("1/s").animatable();

        ["Upres"]
        /// How many times finer the upres is than the bake, along each side.
        upres_factor: u32 = 2 => label("Upres Factor").range(2, 4);
        /// How much fine detail the upres adds. 0 adds none.
        upres_strength: f32 = 1.0
            => label("Upres Strength").range(0, 100).soft_range(0, 4).animatable();
        /// Scales the size of the swirls that the upres adds.
        upres_size: f32 = 1.0 => label("Upres Size").range(0.1, 10).soft_range(0.5, 4);

        ["Embers"]
        /// What gives birth to embers.
        ember_source: EmberSource = EmberSource::Auto => label("Ember Source");
        /// Embers are born only where the flame or the smoke is above this.
        ember_threshold: f32 = 0.1
            => label("Ember Threshold").range(0, 1000).soft_range(0, 2).animatable();
        /// How many embers are born each second, while anything is above the threshold.
        ember_rate: f32 = 100.0
            => label("Ember Rate").range(0, 1e7).soft_range(0, 5000).unit("1/s").animatable();
        /// How long an ember lives.
        ember_life: f32 = 1.5
            => label("Ember Life").range(1e-3, 1e4).soft_range(0.1, 10).unit("s").animatable();
        /// How fast an ember is thrown at its birth, in a random direction.
        ember_speed: f32 = 0.0
            => label("Ember Speed").range(0, 1000).soft_range(0, 10).unit("m/s").animatable();
        /// A heavier ember lags the air and falls faster. At 0 it follows the air exactly.
        ember_weight: f32 = 0.5
            => label("Ember Weight").range(0, 1000).soft_range(0, 10).animatable();
        /// How fast an ember of weight 1 takes on the air's velocity. At 0 it flies freely.
        ember_drag: f32 = 10.0
            => label("Ember Drag").range(0, 10_000).soft_range(0, 50).unit("1/s").animatable();
        /// The share of gravity that pulls on embers.
        ember_gravity: f32 = 1.0
            => label("Ember Gravity").range(-100, 100).soft_range(0, 2).animatable();
        /// The share of its speed towards a solid with which an ember comes back.
        ember_bounce: f32 = 0.3 => label("Ember Bounce").range(0, 1).animatable();
        /// How fast an ember takes on the air's temperature. At 1, about a third of the difference
        /// is left after a second.
        ember_cooling: f32 = 1.0
            => label("Ember Cooling").range(0, 1000).soft_range(0, 5).unit("1/s").animatable();
        /// The radius that an ember is drawn with. It has no part in the motion.
        ember_radius: f32 = 0.004
            => label("Ember Radius").range(0, 1e4).soft_range(0.0005, 0.1).unit("m").animatable();
        /// The share by which an ember's life, speed, weight and radius may differ from these.
        ember_variation: f32 = 0.5 => label("Ember Variation").range(0, 0.99);
        /// Another seed gives other embers in the same bake.
        ember_seed: u32 = 0 => label("Ember Seed").range(0, i32::MAX);

        ["Diffusion"]
        /// How thick the air is: the kinematic viscosity. Above 0, the air clings to solids.
        viscosity: f32 = 0.0
            => label("Viscosity").range(0, 1000).soft_range(0, 0.1).unit("m²/s").animatable();
        /// How fast smoke spreads through still air.
        smoke_diffusion: f32 = 0.0
            => label("Smoke Diffusion").range(0, 1000).soft_range(0, 0.1).unit("m²/s").animatable();
        /// How fast heat spreads through still air.
        heat_diffusion: f32 = 0.0
            => label("Heat Diffusion").range(0, 1000).soft_range(0, 0.1).unit("m²/s").animatable();
        /// Whether solids take up the smoke and heat that diffuse to them. With the pointwise
        /// method they always do.
        absorbing_walls: bool = false => label("Absorbing Walls");

        ["Solver"]
        /// Simulate fine voxels only near the smoke, and coarse air elsewhere. When off, every voxel
        /// of the box is simulated, as it always is with PIC/FLIP or the pointwise method.
        sparse: bool = false => label("Sparse");
        /// The most steps that a frame is split into when the smoke or an obstacle moves fast.
        max_substeps: u32 = 8 => label("Max Substeps").range(1, 256).soft_range(1, 32);
        /// How far the air may move in one substep. Lower is more exact and slower.
        cfl: f32 = 4.0 => label("CFL Number").range(0.1, 100).soft_range(0.5, 10).unit("voxels");
        /// How the smoke and the air are carried along.
        advection: Advection = Advection::Bfecc => label("Advection");
        /// For PIC/FLIP advection: 0 is PIC, which is smooth, and 1 is FLIP, which is lively.
        flip_blend: f32 = 0.95 => label("FLIP Blend").range(0, 1);
        /// The flow that may be left crossing solids, as a share of the top speed.
        tolerance: f32 = 1e-3 => label("Tolerance").range(1e-6, 1).soft_range(1e-4, 1e-2);
        /// The most rounds of walks on the obstacles that a substep spends to reach the tolerance.
        max_sweeps: u32 = 40 => label("Max Sweeps").range(1, 1000).soft_range(1, 100);
        /// Another seed gives other swirls. The same scene and seed give the same smoke.
        seed: u32 = 0 => label("Seed").range(0, i32::MAX);

        ["Cache"]
        /// How many bits each value takes in the cache.
        precision: Precision = Precision::Half => label("Precision");
        /// The grids to write. If none is named, they are all that the scene has.
        grids: Grids = Grids::NONE => label("Grids");
        /// Frames between the checkpoints that a bake can resume from. 0 writes none.
        checkpoint_interval: u32 = 10
            => label("Checkpoint Interval").range(0, 100_000).soft_range(1, 100);

        ["Method"]
        /// The hardware that runs the simulation.
        device: Device = Device::Auto => label("Device");
        /// How the flow round obstacles is found.
        method: Method = Method::Cached => label("Method");
        /// The samples and the paths of each pointwise estimate. Four times as many halve the noise.
        samples: u32 = 10_000
            => label("Samples").range(4, 100_000_000).soft_range(100, 100_000).pointwise_only();
        /// The steps of a walk on the boundary. Hollow shapes need more, and each adds noise.
        path_length: u32 = 4 => label("Path Length").range(1, 64).soft_range(1, 8).pointwise_only();
        /// Whether all points share one set of walks, which is much faster.
        boundary_cache: bool = true => label("Boundary Cache").pointwise_only();
        /// After which parts of a step the velocity is stored on the grid.
        caching: Caching = Caching::EverySubstep => label("Caching").pointwise_only();
    }
}

impl DomainSettings {
    /// Which voxels are simulated.
    pub fn extent(&self) -> Extent {
        if self.unbounded {
            Extent::Unbounded
        } else if self.sparse && self.needs_every_voxel().is_none() {
            Extent::Sparse
        } else {
            Extent::Dense
        }
    }

    /// The setting and its value, if the solver that is chosen has no sparse form.
    pub(crate) fn needs_every_voxel(&self) -> Option<(&'static str, &'static str)> {
        match (self.method, self.advection) {
            (Method::Pointwise, _) => Some(("method", "POINTWISE")),
            (_, Advection::PicFlip) => Some(("advection", "PIC_FLIP")),
            _ => None,
        }
    }

    /// The defaults of a scene file of `version`. None of them counts as named.
    pub(crate) fn of_version(version: i64) -> Result<Self> {
        Ok(Self { named: Default::default(), ..Self::default().with(&defaults_in(version))? })
    }
}

choices! {
    /// How fields are carried along.
    Advection {
        /// Nearly as crisp as BFECC, but fine smoke lags a little.
        MacCormack = "MACCORMACK", "MacCormack";
        /// Faster and softer.
        SemiLagrangian = "SEMI_LAGRANGIAN", "Semi-Lagrangian";
        /// Keeps the smoke crisp.
        Bfecc = "BFECC", "BFECC";
        /// Keeps swirls alive for longer, with two projections a step. Built on BFECC.
        Reflection = "REFLECTION", "Reflection";
        /// Reflection built on the semi-Lagrangian scheme.
        ReflectionSemiLagrangian = "REFLECTION_SEMI_LAGRANGIAN", "Reflection, Semi-Lagrangian";
        /// Particles carry the air's velocity. It takes the most memory.
        PicFlip = "PIC_FLIP", "PIC/FLIP";
        /// Keeps swirls alive for longer, with one projection a step. Pointwise uses BFECC instead.
        SecondOrder = "SECOND_ORDER", "Second Order";
        /// Keeps the most swirl and the sharpest smoke, and takes longer. Pointwise uses BFECC instead.
        FlowMap = "FLOW_MAP", "Flow Map";
    }
}

choices! {
    /// What gives birth to embers.
    EmberSource {
        /// The flame if the bake has one, and else the smoke.
        Auto = "AUTO", "Auto";
        /// The flame, as for sparks.
        Flame = "FLAME", "Flame";
        /// The smoke, as for ash, dust and leaves.
        Smoke = "SMOKE", "Smoke";
    }
}

choices! {
    /// How values are stored in the cache.
    Precision {
        /// 16 bits: about three digits, and half the size.
        Half = "HALF", "Half";
        /// 32 bits: the values as they were simulated.
        Full = "FULL", "Full";
    }
}

choices! {
    /// The hardware that runs a simulation.
    Device {
        /// The best GPU that passes a check and can take the scene, or else the CPU.
        Auto = "AUTO", "Auto";
        /// Every core of the processor.
        Cpu = "CPU", "CPU";
        /// An NVIDIA GPU, through its own driver.
        Cuda = "CUDA", "CUDA";
        /// Any GPU, through Vulkan, Metal or Direct3D 12.
        Wgpu = "WGPU", "wgpu";
    }
}

choices! {
    /// The solver of the projection.
    Method {
        /// Fast transforms for the volume and merged walks on the boundary, free of noise.
        Cached = "CACHED", "Cached";
        /// The paper's Monte Carlo estimate at every voxel: noisy, and very much slower.
        Pointwise = "POINTWISE", "Pointwise";
    }
}

choices! {
    /// Where the pointwise method stores the velocity.
    Caching {
        /// After advection, diffusion and projection.
        EverySubstep = "EVERY_SUBSTEP", "Every Substep";
        /// Each sample of the next part of the step traces the flow back by itself.
        NoneAfterAdvection = "NONE_AFTER_ADVECTION", "None After Advection";
        /// Advection estimates the projected velocity just where it needs it.
        NoneAfterProjection = "NONE_AFTER_PROJECTION", "None After Projection";
    }
}
