//! Every setting's name, default, range, unit and help. Nothing else defines them.

use std::sync::LazyLock;

use glam::Vec3;
use toml::{Table, Value};

use super::{Choice, Kind, Setting, SettingType, Settings, choices, settings};
use crate::Result;

/// The furthest frame from zero that Blender allows.
const LAST_FRAME: i32 = 1_048_574;

settings! {
    /// The settings of a domain.
    DomainSettings {
        /// Voxels along the longest side of the domain. Doubling it takes eight times the memory.
        resolution: u32 = 96 => label("Resolution").range(8, 2048).soft_range(16, 512);
        /// The first frame to bake.
        frame_start: i32 = 1 => label("Frame Start").range(-LAST_FRAME, LAST_FRAME);
        /// The last frame to bake.
        frame_end: i32 = 100 => label("Frame End").range(-LAST_FRAME, LAST_FRAME);
        /// Which sides are walls: -X, +X, -Y, +Y, -Z, +Z. An open side acts as unbounded space.
        closed_sides: [bool; 6] = [false; 6] => label("Closed Sides");
        /// The velocity of the air far from the smoke and the obstacles.
        wind: Vec3 = Vec3::ZERO
            => label("Wind").range(-1000, 1000).soft_range(-10, 10).unit("m/s").animatable();
        /// The share of gravity that lifts air of temperature 1.
        buoyancy: f32 = 0.5 => label("Buoyancy").range(-100, 100).soft_range(0, 2).animatable();
        /// The share of gravity that pulls down on smoke of density 1.
        smoke_weight: f32 = 0.0
            => label("Smoke Weight").range(-100, 100).soft_range(0, 2).animatable();
        /// The most steps that a frame is split into when the smoke or an obstacle moves fast.
        max_substeps: u32 = 8 => label("Max Substeps").range(1, 256).soft_range(1, 32);
        /// How far the air may move in one substep. Lower is more exact and slower.
        cfl: f32 = 4.0 => label("CFL Number").range(0.1, 100).soft_range(0.5, 10).unit("voxels");
        /// How the smoke and the air are carried along.
        advection: Advection = Advection::MacCormack => label("Advection");
        /// The flow that may be left crossing solids, as a share of the top speed.
        tolerance: f32 = 1e-3 => label("Tolerance").range(1e-6, 1).soft_range(1e-4, 1e-2);
        /// The most rounds of walks on the obstacles that a substep spends to reach the tolerance.
        max_sweeps: u32 = 40 => label("Max Sweeps").range(1, 1000).soft_range(1, 100);
        /// Another seed gives other swirls. The same scene and seed give the same smoke.
        seed: u32 = 0 => label("Seed").range(0, i32::MAX);
        /// How many bits each value takes in the cache.
        precision: Precision = Precision::Half => label("Precision");
        /// The hardware that runs the simulation.
        device: Device = Device::Auto => label("Device");
        /// How the flow round obstacles is found.
        method: Method = Method::Cached => label("Method");
    }
}

settings! {
    /// The settings of an emitter.
    EmitterSettings {
        /// Whether the emitter gives off smoke.
        enabled: bool = true => label("Enabled").animatable();
        /// Whether the emitter gives a steady stream or a single puff.
        mode: Mode = Mode::Inflow => label("Mode");
        /// How thick the emitted smoke is.
        density: f32 = 1.0 => label("Density").range(0, 1000).soft_range(0, 10).animatable();
        /// Heat above the surrounding air. 1 gives a lively plume in a 2 m domain, and cold smoke
        /// sinks.
        temperature: f32 = 1.0
            => label("Temperature").range(-1000, 1000).soft_range(-5, 5).animatable();
        /// The velocity that the smoke is given, in world axes.
        velocity: Vec3 = Vec3::ZERO
            => label("Velocity").range(-1000, 1000).soft_range(-10, 10).unit("m/s").animatable();
        /// How much smoke an inflow gives. Each second it adds its density this many times.
        rate: f32 = 4.0 => label("Rate").range(0, 1000).soft_range(0, 50).unit("1/s").animatable();
        /// The depth of the layer in which an open mesh emits. A closed mesh fills its volume.
        thickness: f32 = 0.05
            => label("Thickness").range(1e-4, 1000).soft_range(0.01, 1).unit("m").animatable();
        /// How strongly the emitter stirs the air, which breaks up a smooth, even plume.
        swirl: f32 = 1.0 => label("Swirl").range(0, 100).soft_range(0, 4).animatable();
        /// The share of the emitter's own motion that it passes on to the smoke.
        inherit_velocity: f32 = 0.0
            => label("Inherit Velocity").range(-100, 100).soft_range(0, 1).animatable();
    }
}

settings! {
    /// The settings of an obstacle.
    ObstacleSettings {
        /// Whether the obstacle blocks the smoke.
        enabled: bool = true => label("Enabled").animatable();
    }
}

choices! {
    /// How fields are carried along.
    Advection {
        /// Keeps the smoke crisp.
        MacCormack = "MACCORMACK", "MacCormack";
        /// Faster and softer.
        SemiLagrangian = "SEMI_LAGRANGIAN", "Semi-Lagrangian";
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
        /// The fastest device on this machine.
        Auto = "AUTO", "Auto";
        /// Every core of the processor.
        Cpu = "CPU", "CPU";
    }
}

choices! {
    /// The solver of the projection.
    Method {
        /// Fast transforms for the volume and merged walks on the boundary, free of noise.
        Cached = "CACHED", "Cached";
    }
}

choices! {
    /// When an emitter gives off smoke.
    Mode {
        /// Adds smoke all the time.
        Inflow = "INFLOW", "Inflow";
        /// Fills the shape with smoke on its first frame.
        Once = "ONCE", "Once";
    }
}
