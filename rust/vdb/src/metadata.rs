//! Strings and typed metadata, as OpenVDB stores them.

pub enum Entry<'a> {
    Bool(bool),
    Int64(i64),
    String(&'a str),
    Vec3i([i32; 3]),
}

/// Appends bytes after their length.
pub fn append_sized(out: &mut Vec<u8>, bytes: impl AsRef<[u8]>) {
    let bytes = bytes.as_ref();
    out.extend((bytes.len() as u32).to_le_bytes());
    out.extend_from_slice(bytes);
}

pub fn append_metadata(out: &mut Vec<u8>, entries: &[(&str, Entry)]) {
    out.extend((entries.len() as u32).to_le_bytes());
    for (name, entry) in entries {
        let (type_name, bytes) = match entry {
            Entry::Bool(value) => ("bool", vec![u8::from(*value)]),
            Entry::Int64(value) => ("int64", value.to_le_bytes().to_vec()),
            Entry::String(value) => ("string", value.as_bytes().to_vec()),
            Entry::Vec3i(value) => ("vec3i", value.map(i32::to_le_bytes).concat()),
        };
        append_sized(out, name);
        append_sized(out, type_name);
        append_sized(out, bytes);
    }
}
