//! The fields that a scheme keeps between steps, as a checkpoint has them.

use crate::backend::Backend;
use crate::checkpoint::Archive;
use crate::fields::FieldId;
use crate::{Error, State};

/// `fields` with keys of their own.
pub fn named(fields: &[(&str, FieldId)]) -> Vec<(String, FieldId)> {
    fields.iter().map(|&(key, field)| (key.to_owned(), field)).collect()
}

pub fn restore(
    fields: &[(impl AsRef<str>, FieldId)],
    backend: &mut dyn Backend,
    state: &mut State,
) -> Result<(), Error> {
    for &(ref key, field) in fields {
        let values = backend.host_mut().field_mut(field);
        let counts = field.counts(values.layout);
        values.unpack(counts, &state.sized(key.as_ref(), counts.iter().product())?);
        backend.upload(field);
    }
    Ok(())
}
