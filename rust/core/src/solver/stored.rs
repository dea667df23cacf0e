//! Puts the fields that a scheme keeps between steps into a checkpoint, and takes them out again.

use crate::backend::Backend;
use crate::checkpoint::Archive;
use crate::fields::FieldId;
use crate::grid::Layout;
use crate::{Error, State};

/// Saves all of `fields` under their keys, or none if the device has just been lost. Tells which.
pub fn save(
    fields: &[(impl AsRef<str>, FieldId)],
    backend: &dyn Backend,
    state: &mut State,
) -> bool {
    let packed = |&(_, field): &(_, FieldId)| {
        backend.read(field).map(|own| own.packed(counts(field, own.layout)))
    };
    let Ok(all) = fields.iter().map(packed).collect::<Result<Vec<_>, _>>() else { return false };
    fields.iter().zip(all).for_each(|((key, _), values)| state.put(key.as_ref(), values));
    true
}

pub fn restore(
    fields: &[(impl AsRef<str>, FieldId)],
    backend: &mut dyn Backend,
    state: &mut State,
) -> Result<(), Error> {
    for &(ref key, field) in fields {
        let values = backend.host_mut().field_mut(field);
        let counts = counts(field, values.layout);
        values.unpack(counts, &state.sized(key.as_ref(), counts.iter().product())?);
        backend.upload(field);
    }
    Ok(())
}

fn counts(field: FieldId, layout: Layout) -> [usize; 3] {
    field.face_axis().map_or(layout.dims, |axis| layout.face_counts(axis))
}
