//! Turns a frame into what the solver takes.

use std::sync::Arc;

use glam::{Affine3A, Vec3};
use smokewalk_core::{self as solver, Body, Cloud, EmitterMode, Fade, Grid, Place, Points};

use super::{Emitter, Force, Frame, Object, Sink, Source, enabled};
use crate::settings::{
    DomainSettings, EmitterSettings, Falloff, ForceKind, ForceShape, GuideSettings, Mode,
    SettingType, Settings, ZDirection,
};
use crate::{Domain, Result};

impl Frame {
    /// What the solver needs: every value filled in, in the grid's axes and the smoke's own time,
    /// and only the objects that are switched on.
    pub fn resolve(&self, domain: &Domain) -> Result<solver::Frame> {
        self.check_shapes(domain.space())?;
        let (settings, grid) = (&self.domain_settings(domain)?, &domain.grid());
        let (mut emitters, mut clouds) = (Vec::new(), Vec::new());
        for each in enabled(&self.emitters) {
            let (name, transform) = (each.name.clone(), embed_transform(each.transform, grid));
            match &each.shape.source {
                Source::Mesh(mesh) => {
                    let body = Body { name, mesh: Arc::clone(mesh), transform };
                    emitters.push(emitter(each, body, grid));
                }
                Source::Points(points, _) => {
                    let points = in_smoke_time(points, settings.time_scale);
                    let radius = each.settings.point_radius;
                    clouds.push(emitter(each, Cloud { name, points, transform, radius }, grid));
                }
            }
        }
        Ok(solver::Frame {
            duration: self.fps.recip() * settings.time_scale,
            gravity: grid.embed(self.gravity(domain.space())?),
            wind: grid.embed(settings.wind),
            buoyancy: settings.buoyancy,
            smoke_weight: settings.smoke_weight,
            viscosity: settings.viscosity,
            smoke_diffusion: settings.smoke_diffusion,
            heat_diffusion: settings.heat_diffusion,
            emitters,
            clouds,
            obstacles: self.active_obstacles().map(|each| embed(&each.body, grid)).collect(),
            sinks: enabled(&self.sinks).map(|each| sink(each, grid)).collect(),
            outflows: enabled(&self.outflows).map(|each| embed(&each.body, grid)).collect(),
            reactions: reactions(settings),
            forces: self.forces(settings, domain)?,
            motions: self.embedded_motions(grid),
        })
    }

    fn embedded_motions(&self, grid: &Grid) -> solver::Motions {
        let mut embedded = solver::Motions::default();
        for (role, name, motion) in self.motions.iter() {
            let motion = motion.map(|transform| embed_transform(transform, grid));
            embedded.of_role(role).map(|motions| motions.insert(name.to_owned(), motion));
        }
        embedded
    }

    fn forces(&self, settings: &DomainSettings, domain: &Domain) -> Result<solver::Forces> {
        let grid = &domain.grid();
        let fields = enabled(&self.forces).filter(|_| settings.field_strength > 0.0);
        Ok(solver::Forces {
            vorticity_confinement: settings.vorticity_confinement,
            flame_vorticity: settings.flame_vorticity,
            turbulence: settings.turbulence,
            turbulence_size: settings.turbulence_size,
            disturbance: settings.disturbance,
            disturbance_size: settings.disturbance_size,
            fields: fields.map(|each| field(each, settings.field_strength, grid)).collect(),
            guides: enabled(&self.guides).map(|each| guide(each, grid)).collect(),
            guide_flow: (self.guide_flow.as_ref().filter(|_| settings.guide_strength > 0.0))
                .map(|flow| flow.for_solver(domain, self.fps, settings.time_scale))
                .transpose()?,
            guide_strength: settings.guide_strength,
        })
    }
}

fn reactions(settings: &DomainSettings) -> solver::Reactions {
    solver::Reactions {
        dissolve: settings.dissolve,
        cooling: settings.cooling,
        ignition: settings.ignition,
        burn_rate: settings.burn_rate,
        flame_temperature: settings.flame_temperature,
        flame_smoke: settings.flame_smoke,
        flame_smoke_color: settings.flame_smoke_color,
        expansion: settings.expansion,
        linear_burn: settings.linear_burn,
        flame_speed: settings.flame_speed,
    }
}

/// Stands a 2D object upright, as its grid is.
fn embed_transform(transform: Affine3A, grid: &Grid) -> Affine3A {
    if grid.planar { grid.embedding() * transform } else { transform }
}

fn embed(body: &Body, grid: &Grid) -> Body {
    Body { transform: embed_transform(body.transform, grid), ..body.clone() }
}

/// Like a mesh, a point covers its frame's way in the time that passes for the smoke.
fn in_smoke_time(points: &Arc<Points>, time_scale: f32) -> Arc<Points> {
    let mut points = Arc::clone(points);
    if time_scale != 1.0 && points.velocities.is_some() {
        let velocities = Arc::make_mut(&mut points).velocities.iter_mut().flatten();
        velocities.for_each(|velocity: &mut Vec3| *velocity /= time_scale);
    }
    points
}

fn emitter<Shape>(emitter: &Emitter, body: Shape, grid: &Grid) -> solver::Emitter<Shape> {
    let (mask, texture) = (emitter.shape.mask.clone(), emitter.shape.texture.clone());
    solver::Emitter { mask, texture, ..solver_emitter(&emitter.settings, body, grid) }
}

/// An emitter with these settings, and no mask or texture.
pub(super) fn solver_emitter<Shape>(
    settings: &EmitterSettings,
    body: Shape,
    grid: &Grid,
) -> solver::Emitter<Shape> {
    solver::Emitter {
        body,
        mode: match settings.mode {
            Mode::Inflow => EmitterMode::Inflow,
            Mode::Once => EmitterMode::Once,
        },
        density: settings.density,
        temperature: settings.temperature,
        velocity: grid.embed(settings.velocity),
        rate: settings.rate,
        heating: settings.heating,
        density_limit: settings.density_limit,
        vorticity: grid.embed(settings.vorticity),
        thickness: settings.thickness,
        swirl: settings.swirl,
        inherit_velocity: settings.inherit_velocity,
        color: settings.color,
        amounts: solver::Amounts(solver::Scalar::ALL.map(|scalar| {
            let value = scalar.row().supply.and_then(|_| settings.get(scalar.row().name));
            value.and_then(|value| f32::from_value(&value)).unwrap_or(0.0)
        })),
        normal_velocity: settings.normal_velocity,
        noise: settings.noise,
        noise_size: settings.noise_size,
        noise_speed: settings.noise_speed,
        surface_only: settings.surface_only,
        fuel_limit: settings.fuel_limit,
        absolute: settings.absolute,
        mask: None,
        texture: None,
    }
}

fn sink(Sink { place, settings }: &Sink, grid: &Grid) -> solver::Sink {
    let place = match place {
        Place::Point { name, position } => {
            Place::Point { name: name.clone(), position: grid.embed(*position) }
        }
        Place::Body(body) => Place::Body(embed(body, grid)),
    };
    solver::Sink { place, strength: settings.strength }
}

fn guide(Object { body, settings }: &Object<GuideSettings>, grid: &Grid) -> solver::Guide {
    let &GuideSettings { strength, distance, velocity_factor, .. } = settings;
    solver::Guide { body: embed(body, grid), strength, distance, velocity_factor }
}

fn field(
    Force { name, transform, settings }: &Force,
    gain: f32,
    grid: &Grid,
) -> solver::ForceField {
    let mut transform = embed_transform(*transform, grid);
    // In 2D only a vortex has a use for an axis out of the plane. The others take their own y.
    if grid.planar && settings.kind != ForceKind::Vortex {
        transform *= grid.embedding().inverse();
    }
    solver::ForceField {
        name: name.clone(),
        transform,
        kind: match settings.kind {
            ForceKind::Wind => solver::FieldKind::Wind,
            ForceKind::Force => solver::FieldKind::Force,
            ForceKind::Vortex => solver::FieldKind::Vortex,
            ForceKind::Turbulence => solver::FieldKind::Turbulence,
            ForceKind::Drag => solver::FieldKind::Drag,
        },
        shape: match settings.shape {
            ForceShape::Point => solver::FieldShape::Point,
            ForceShape::Line => solver::FieldShape::Line,
            ForceShape::Plane => solver::FieldShape::Plane,
        },
        falloff: match settings.falloff {
            Falloff::Sphere => solver::Falloff::Sphere,
            Falloff::Tube => solver::Falloff::Tube,
            Falloff::Cone => solver::Falloff::Cone,
        },
        z_direction: match settings.z_direction {
            ZDirection::Both => solver::ZDirection::Both,
            ZDirection::Positive => solver::ZDirection::Positive,
            ZDirection::Negative => solver::ZDirection::Negative,
        },
        distance: Fade {
            power: settings.power,
            min: settings.min_distance,
            max: settings.max_distance,
        },
        radial: Fade {
            power: settings.radial_power,
            min: settings.radial_min,
            max: settings.radial_max,
        },
        size: settings.size,
        seed: settings.seed,
        strength: gain * settings.strength,
        flow: gain * settings.flow,
        inflow: gain * settings.inflow,
        linear_drag: gain * settings.linear_drag,
        quadratic_drag: gain * settings.quadratic_drag,
    }
}
