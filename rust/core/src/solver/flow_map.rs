//! When the flow map starts afresh, and how it is kept in a checkpoint.

use super::stored;
use crate::backend::Backend;
use crate::checkpoint::{Archive, damaged};
use crate::fields::FieldId;
use crate::{Error, Scalar, State};

/// The steps in a map. Each start blurs the smoke once, and air that has lost its map waits for the next.
const STEPS: u8 = 48;
const AGE: &str = "flow_map/age";

/// The number of steps that the flow map holds, or 0 if the next step starts it.
#[derive(Clone, Copy, Default)]
pub struct MapAge(u8);

fn keyed(scalars: impl Iterator<Item = Scalar>) -> Vec<(String, FieldId)> {
    let key = |field| match field {
        FieldId::Map(part) => ["x", "y", "z", "trust"][part].to_owned(),
        FieldId::Origin(scalar) => format!("origin/{}", scalar.row().name),
        FieldId::Image(scalar) => format!("image/{}", scalar.row().name),
        _ => unreachable!("it is no field of the map"),
    };
    FieldId::of_map(scalars).map(|field| (format!("flow_map/{}", key(field)), field)).collect()
}

impl MapAge {
    /// Counts a step, and tells whether it starts the map, if there is one. None starts until the air
    /// `is_settled` after a puff, so that the puff's smoke is in it.
    pub fn advance(&mut self, is_settled: bool) -> Option<bool> {
        let is_fresh = self.0 == 0;
        if is_fresh && !is_settled {
            return None;
        }
        self.0 = (self.0 + 1) % STEPS;
        Some(is_fresh)
    }

    pub fn stored_fields(self, backend: &dyn Backend) -> Vec<(String, FieldId)> {
        if self.0 > 0 { keyed(backend.host().scalars.present()) } else { Vec::new() }
    }

    pub fn save(self, state: &mut State) {
        if self.0 > 0 {
            state.put(AGE, vec![self.0]);
        }
    }

    pub fn restore(&mut self, backend: &mut dyn Backend, state: &mut State) -> Result<(), Error> {
        if state.contains_key(AGE) {
            let [age]: [u8; 1] = state.fixed(AGE)?;
            self.0 = (age < STEPS).then_some(age).ok_or(damaged(AGE))?;
            let mut fields = keyed(Scalar::ALL.into_iter());
            fields.retain(|(key, field)| FieldId::MAP.contains(field) || state.contains_key(key));
            stored::restore(&fields, backend, state)?;
        }
        Ok(())
    }
}
