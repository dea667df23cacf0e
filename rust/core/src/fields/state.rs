//! The values of the fields on the host.

use std::ops::{Index, IndexMut};

use glam::Vec3;

use super::{FieldId, Kind, Scalar, VelocityId};
use crate::grid::{Field, Layout, Velocity};
use crate::scene::Domain;

const NOT_ALLOCATED: &str = "a field is allocated before it is used";

/// The velocity and the scalars.
pub struct FluidState {
    /// In voxels a second.
    pub velocity: Velocity,
    /// They are 0 in solids and in the padding.
    pub scalars: Scalars,
    kept: [Option<Velocity>; VelocityId::KEPT],
    /// See [`FieldId::Pressure`].
    pub pressure: Option<Field>,
    map: [Option<Field>; FieldId::OF_MAP],
}

impl FluidState {
    /// Still, clear air.
    pub fn new(dims: [usize; 3]) -> Self {
        Self {
            velocity: Velocity::new(Layout::new(dims)),
            scalars: Scalars::new(dims),
            kept: Default::default(),
            pressure: None,
            map: Default::default(),
        }
    }

    /// All the fields that are in use.
    pub(crate) fn all_mut(&mut self) -> impl Iterator<Item = &mut Field> {
        let velocities = self.kept.iter_mut().flatten().chain([&mut self.velocity]);
        let others = self.scalars.0.iter_mut().chain(&mut self.map).chain([&mut self.pressure]);
        velocities.flat_map(|own| &mut own.0).chain(others.flatten())
    }

    /// A velocity that exists.
    pub(crate) fn velocity_of(&self, handle: VelocityId) -> &Velocity {
        let kept = |index: usize| self.kept[index].as_ref().expect(NOT_ALLOCATED);
        handle.kept_index().map_or(&self.velocity, kept)
    }

    /// Several different velocities at once. One that was not in use starts at 0.
    pub(crate) fn velocities<const N: usize>(
        &mut self,
        handles: [VelocityId; N],
    ) -> [&mut Velocity; N] {
        let layout = self.velocity.layout();
        let (mut current, mut kept) = (Some(&mut self.velocity), self.kept.each_mut().map(Some));
        handles.map(|handle| {
            let found = match handle.kept_index() {
                Some(index) => {
                    kept[index].take().map(|slot| slot.get_or_insert_with(|| Velocity::new(layout)))
                }
                None => current.take(),
            };
            found.expect("the handles differ")
        })
    }

    /// The handles of the velocity and the scalars.
    pub fn fields(&self) -> Vec<FieldId> {
        (0..3).map(FieldId::Velocity).chain(self.scalars.present().map(FieldId::Scalar)).collect()
    }

    /// The handles of the flow map's fields, if `domain` has one.
    pub fn map_fields(&self, domain: &Domain) -> Vec<FieldId> {
        FieldId::of_map(self.scalars.present()).filter(|_| domain.has_flow_map()).collect()
    }

    /// The values of a field that exists.
    pub fn field(&self, field: FieldId) -> &Field {
        match field {
            FieldId::Velocity(axis) => &self.velocity.0[axis],
            FieldId::Scalar(scalar) => &self.scalars[scalar],
            FieldId::KeptVelocity(handle, axis) => &self.velocity_of(handle).0[axis],
            FieldId::Pressure => self.pressure.as_ref().expect(NOT_ALLOCATED),
            _ => field.map_index().and_then(|at| self.map[at].as_ref()).expect(NOT_ALLOCATED),
        }
    }

    /// The same, for changes. Any but a scalar starts at 0 if it was not in use.
    pub fn field_mut(&mut self, field: FieldId) -> &mut Field {
        match field {
            FieldId::Velocity(axis) => &mut self.velocity.0[axis],
            FieldId::Scalar(scalar) => &mut self.scalars[scalar],
            FieldId::KeptVelocity(handle, axis) => {
                let [velocity] = self.velocities([handle]);
                &mut velocity.0[axis]
            }
            FieldId::Pressure => {
                self.pressure.get_or_insert_with(|| Field::new(self.velocity.layout()))
            }
            _ => {
                let (_, [own]) = self.with_map([field]);
                own
            }
        }
    }

    /// The scalars, and several different fields of the flow map.
    pub(crate) fn with_map<const N: usize>(
        &mut self,
        fields: [FieldId; N],
    ) -> (&mut Scalars, [&mut Field; N]) {
        let places = fields.map(|field| field.map_index().expect("the fields are the map's"));
        let slots = self.map.get_disjoint_mut(places).expect("the fields differ");
        let layout = self.velocity.layout();
        (&mut self.scalars, slots.map(|slot| slot.get_or_insert_with(|| Field::new(layout))))
    }
}

/// The scalars that are in use. Indexing by one that is not in use panics.
#[derive(Debug, Clone)]
pub struct Scalars([Option<Field>; Scalar::ALL.len()]);

impl Scalars {
    /// Clear air, with only the scalars that always exist.
    pub fn new(dims: [usize; 3]) -> Self {
        let is_needed = |scalar: Scalar| scalar.row().group == Scalar::Density;
        Self(Scalar::ALL.map(|scalar| is_needed(scalar).then(|| Field::zeros(dims))))
    }

    /// Gives a scalar's field, which starts at 0 if it was not in use.
    pub fn allocate(&mut self, scalar: Scalar) -> &mut Field {
        let layout = self[Scalar::Density].layout;
        self.0[scalar as usize].get_or_insert_with(|| Field::new(layout))
    }

    /// A scalar's field, if it is in use.
    pub fn get(&self, scalar: Scalar) -> Option<&Field> {
        self.0[scalar as usize].as_ref()
    }

    /// Whether a scalar is in use.
    pub fn has(&self, scalar: Scalar) -> bool {
        self.get(scalar).is_some()
    }

    /// Those that are in use now, in the order of the table.
    pub fn present(&self) -> impl Iterator<Item = Scalar> + Clone + use<> {
        Scalar::ALL.map(|scalar| self.has(scalar).then_some(scalar)).into_iter().flatten()
    }

    /// Those of one kind that are in use now.
    pub(crate) fn of_kind(&self, kind: Kind) -> impl Iterator<Item = Scalar> + Clone + use<> {
        self.present().filter(move |scalar| scalar.row().kind == kind)
    }

    /// Several different fields at once.
    pub(crate) fn several<const N: usize>(&mut self, scalars: [Scalar; N]) -> [&mut Field; N] {
        let slots = self.0.get_disjoint_mut(scalars.map(|scalar| scalar as usize));
        slots.expect("the scalars differ").map(|slot| slot.as_mut().expect(NOT_ALLOCATED))
    }

    /// The colour of the smoke in a voxel. Clear air is white.
    #[inline]
    pub fn color(&self, voxel: [usize; 3]) -> Vec3 {
        let density = self[Scalar::Density].get(voxel);
        let tint = Scalar::TINTS.map(|tint| self.get(tint).map_or(0.0, |field| field.get(voxel)));
        match density > 0.0 {
            true => (1.0 - Vec3::from(tint) / density).clamp(Vec3::ZERO, Vec3::ONE),
            false => Vec3::ONE,
        }
    }
}

impl Index<Scalar> for Scalars {
    type Output = Field;

    #[inline]
    fn index(&self, scalar: Scalar) -> &Field {
        self.get(scalar).expect(NOT_ALLOCATED)
    }
}

impl IndexMut<Scalar> for Scalars {
    fn index_mut(&mut self, scalar: Scalar) -> &mut Field {
        self.0[scalar as usize].as_mut().expect(NOT_ALLOCATED)
    }
}

/// A tint above this share of the density is a pure colour that was only rounded otherwise. Left so,
/// the difference would grow whenever a limiter takes the two in different ways.
const PURE: f32 = 1.0 - 1e-6;

/// The nearest tint that gives a colour from 0 to 1.
#[inline(always)]
pub fn clamped_tint(tint: f32, density: f32) -> f32 {
    (if tint > PURE * density { density } else { tint }).max(0.0)
}
