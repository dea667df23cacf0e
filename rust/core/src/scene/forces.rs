//! What pushes the air, as a frame describes it. Everything is in the domain's frame.

use std::sync::Arc;

use glam::{Affine3A, Vec3};

use crate::{Body, Grid};

/// All that pushes the air, but for gravity and the emitters. The default is nothing.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Forces {
    /// The strength of vorticity confinement.
    pub vorticity_confinement: f32,
    /// What is added to that in a full flame.
    pub flame_vorticity: f32,
    /// The acceleration of the noise that stirs smoke and heat.
    pub turbulence: f32,
    /// The width of its eddies.
    pub turbulence_size: f32,
    /// The speed that random kicks at the smoke's edge add up to in a second.
    pub disturbance: f32,
    /// The width of one kick.
    pub disturbance_size: f32,
    /// The force fields that are switched on.
    pub fields: Vec<ForceField>,
    /// The guiding objects that are switched on.
    pub guides: Vec<Guide>,
    /// Another bake's motion in this frame.
    pub guide_flow: Option<Arc<GuideFlow>>,
    /// How fast the air's large eddies are brought to that motion, each second.
    pub guide_strength: f32,
}

/// What a force field does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FieldKind {
    /// Blows along its z axis.
    Wind,
    /// Pushes away from itself.
    Force,
    /// Turns round its z axis.
    Vortex,
    /// Stirs with noise.
    Turbulence,
    /// Slows the air.
    Drag,
}

/// What a field's distance is measured from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FieldShape {
    /// Its origin.
    Point,
    /// Its z axis.
    Line,
    /// Its xy plane.
    Plane,
}

/// The shape in which a field fades.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Falloff {
    /// With the distance.
    Sphere,
    /// Along its z axis, and with the distance from that axis.
    Tube,
    /// Along its z axis, and with the angle from that axis.
    Cone,
}

/// On which side of its xy plane a field acts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ZDirection {
    /// On both.
    Both,
    /// Towards +z.
    Positive,
    /// Towards −z.
    Negative,
}

/// How a field fades with one measure of distance.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Fade {
    /// The exponent. 0 is no fading.
    pub power: f32,
    /// The field is whole up to here.
    pub min: f32,
    /// It is nothing beyond this. 0 is no limit.
    pub max: f32,
}

/// One of Blender's force fields.
#[derive(Debug, Clone, PartialEq)]
pub struct ForceField {
    /// Names it in messages.
    pub name: String,
    /// From its frame to the domain's.
    pub transform: Affine3A,
    /// What it does.
    pub kind: FieldKind,
    /// Its acceleration where it is whole.
    pub strength: f32,
    /// What its distance is measured from.
    pub shape: FieldShape,
    /// The shape in which it fades.
    pub falloff: Falloff,
    /// On which side it acts.
    pub z_direction: ZDirection,
    /// How it fades with the distance.
    pub distance: Fade,
    /// How a tube fades across its axis, or a cone with the angle in degrees.
    pub radial: Fade,
    /// How strongly it turns its force into a velocity of the air.
    pub flow: f32,
    /// A vortex's pull towards its axis.
    pub inflow: f32,
    /// The width of turbulence's eddies.
    pub size: f32,
    /// Seeds turbulence.
    pub seed: u32,
    /// Drag in proportion to the speed.
    pub linear_drag: f32,
    /// Drag in proportion to the square of the speed.
    pub quadratic_drag: f32,
}

/// A body whose motion drags the air along, without blocking it.
#[derive(Debug, Clone, PartialEq)]
pub struct Guide {
    /// Its mesh and place.
    pub body: Body,
    /// How fast it brings the air to its velocity, each second.
    pub strength: f32,
    /// How far beyond its surface it reaches.
    pub distance: f32,
    /// Scales its velocity.
    pub velocity_factor: f32,
}

/// The motion of another bake in one frame.
#[derive(Debug, Clone, PartialEq)]
pub struct GuideFlow {
    /// That bake's voxels.
    pub grid: Grid,
    /// The velocity at each voxel's centre where it is known, with z fastest.
    pub velocity: Vec<Option<Vec3>>,
}
