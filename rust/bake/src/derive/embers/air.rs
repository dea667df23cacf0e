//! The bake's air from one frame to the next, as an ember feels it.

use glam::{DVec3, IVec3, Vec3, Vec4};
use smokewalk_core::Block;

use crate::derive::fields::Fields;
use crate::derive::sampler::Sampler;

/// Two frames of the bake.
#[derive(Clone, Copy)]
pub(super) struct Air<'a> {
    pub frames: [&'a Fields; 2],
    /// The voxels on the inside of the closed sides.
    pub limits: Block,
    /// From each frame's stored velocity to voxels in a second of the smoke's time.
    pub scales: [f32; 2],
    /// The velocity where neither frame stores one, in voxels a second.
    pub wind: Vec3,
    /// The place of the temperature among the scalars, if the bake has one.
    pub heat: Option<usize>,
}

/// Reads the air along one ember's way.
pub(super) struct Probe<'a> {
    air: Air<'a>,
    velocity: [Sampler<'a>; 2],
}

impl<'a> Air<'a> {
    pub fn probe(self) -> Probe<'a> {
        let velocity = self.frames.map(|frame| Sampler::new(&frame.velocity, self.limits));
        Probe { air: self, velocity }
    }

    /// The temperature in the second frame.
    pub fn temperature(&self, point: DVec3) -> f32 {
        self.heat.map_or(0.0, |lane| {
            read(&mut Sampler::new(&self.frames[1].scalars[0], self.limits), point)[lane]
        })
    }
}

impl Probe<'_> {
    /// In voxels a second. The two frames are at phases 0 and 1.
    pub fn velocity(&mut self, point: DVec3, phase: f64) -> DVec3 {
        let [first, second] = [0, 1].map(|frame| {
            read(&mut self.velocity[frame], point) * Vec3::splat(self.air.scales[frame]).extend(1.0)
        });
        // `w` is the share of the voxels round the point that are stored.
        let filled = |own: Vec4, other: Vec4| {
            own + other * if other.w > own.w { 1.0 - own.w / other.w } else { 0.0 }
        };
        let known = filled(first, second).lerp(filled(second, first), phase as f32);
        (known.truncate() + (1.0 - known.w) * self.air.wind).as_dvec3()
    }
}

fn read(sampler: &mut Sampler, point: DVec3) -> Vec4 {
    let far = DVec3::splat(super::FURTHEST);
    let point = point.max(-far).min(far);
    let voxel: IVec3 = point.as_ivec3();
    sampler.linear(voxel, (point - voxel.as_dvec3()).as_vec3())
}
