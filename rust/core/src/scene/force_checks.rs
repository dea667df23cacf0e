//! Refuses forces that make no sense, and names the setting.

use super::{FieldKind, ForceField, Forces, Guide, GuideFlow};
use crate::error::{finite, not_negative, positive, require};
use crate::scene::check_bodies;
use crate::{Error, Grid};

impl Forces {
    pub(crate) fn check(&self, grid: &Grid) -> Result<(), Error> {
        not_negative("vorticity_confinement", self.vorticity_confinement)?;
        not_negative("flame_vorticity", self.flame_vorticity)?;
        not_negative("turbulence", self.turbulence)?;
        not_negative("guide_strength", self.guide_strength)?;
        if self.turbulence > 0.0 {
            positive("turbulence_size", self.turbulence_size)?;
        }
        not_negative("disturbance", self.disturbance)?;
        if self.disturbance > 0.0 {
            positive("disturbance_size", self.disturbance_size)?;
        }
        self.fields.iter().try_for_each(ForceField::check)?;
        check_bodies("guide", grid, self.guides.iter().map(|guide| &guide.body))?;
        self.guides.iter().try_for_each(Guide::check)?;
        self.guide_flow.iter().try_for_each(|flow| flow.check(grid))
    }
}

impl ForceField {
    fn check(&self) -> Result<(), Error> {
        let of = |setting: &str| format!("the {setting} of force \"{}\"", self.name);
        finite(&of("transform"), self.transform.is_finite())?;
        finite(&of("strength"), self.strength.is_finite())?;
        finite(&of("inflow"), self.inflow.is_finite())?;
        if self.kind == FieldKind::Turbulence {
            positive(&of("size"), self.size)?;
        }
        let amounts = [
            ("power", self.distance.power),
            ("min_distance", self.distance.min),
            ("max_distance", self.distance.max),
            ("radial_power", self.radial.power),
            ("radial_min", self.radial.min),
            ("radial_max", self.radial.max),
            ("flow", self.flow),
            ("linear_drag", self.linear_drag),
            ("quadratic_drag", self.quadratic_drag),
        ];
        amounts.into_iter().try_for_each(|(setting, value)| not_negative(&of(setting), value))
    }
}

impl Guide {
    fn check(&self) -> Result<(), Error> {
        let of = |setting: &str| format!("the {setting} of guide \"{}\"", self.body.name);
        not_negative(&of("strength"), self.strength)?;
        not_negative(&of("distance"), self.distance)?;
        finite(&of("velocity_factor"), self.velocity_factor.is_finite())
    }
}

impl GuideFlow {
    fn check(&self, grid: &Grid) -> Result<(), Error> {
        self.grid.check()?;
        require(self.grid.planar == grid.planar, || {
            "only one of the guiding bake and the domain is 2D: use a bake of this scene".into()
        })?;
        require(self.velocity.len() == self.grid.voxels(), || {
            let (found, voxels) = (self.velocity.len(), self.grid.voxels());
            format!("the guiding bake has {found} velocities: give one for each of {voxels} voxels")
        })?;
        finite("the guiding bake's velocity", self.velocity.iter().flatten().all(|v| v.is_finite()))
    }
}
