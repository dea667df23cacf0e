//! The file: a header, metadata, then each grid's descriptor, metadata, transform and tree.

use std::collections::HashSet;
use std::io::Write;

use twox_hash::XxHash3_128;

use crate::metadata::{Entry, append_metadata, append_sized};
use crate::{Error, Grid, Precision, Transform, tree};

pub(crate) const MAGIC: u64 = 0x5644_4220;
/// The format of OpenVDB 4 to 12, which 13 also reads.
pub(crate) const FILE_VERSION: u32 = 224;
const LIBRARY_VERSION: [u32; 2] = [10, 0];
pub(crate) const UUID_LENGTH: usize = 36;
const COMPRESS_ACTIVE_MASK: u32 = 2;
const COMPRESS_BLOSC: u32 = 4;

/// Writes a whole file, with `metadata` as the file's own named strings.
///
/// The file is put together in memory, so `out` needs no buffer.
pub fn write(mut out: impl Write, grids: &[Grid], metadata: &[(&str, &str)]) -> Result<(), Error> {
    out.write_all(&encode(grids, metadata)?)?;
    Ok(out.flush()?)
}

/// The bytes that [`write`] writes.
pub fn encode(grids: &[Grid], metadata: &[(&str, &str)]) -> Result<Vec<u8>, Error> {
    check_unique(grids.iter().map(|grid| grid.name.as_str()))?;
    check_unique(metadata.iter().map(|&(name, _)| name))?;

    let mut file = Vec::with_capacity(grids.iter().map(|grid| grid.values.len()).sum());
    file.extend(MAGIC.to_le_bytes());
    file.extend(FILE_VERSION.to_le_bytes());
    file.extend(LIBRARY_VERSION.map(u32::to_le_bytes).concat());
    let has_grid_offsets = 1;
    file.push(has_grid_offsets);
    let uuid = file.len()..file.len() + UUID_LENGTH;
    file.resize(uuid.end, 0);

    let entries: Vec<_> =
        metadata.iter().map(|&(name, text)| (name, Entry::String(text))).collect();
    append_metadata(&mut file, &entries);
    file.extend((grids.len() as u32).to_le_bytes());
    for grid in grids {
        append_grid(&mut file, grid);
    }

    let identity = content_uuid(&file);
    file[uuid].copy_from_slice(identity.as_bytes());
    Ok(file)
}

fn check_unique<'a>(mut names: impl Iterator<Item = &'a str>) -> Result<(), Error> {
    let mut seen = HashSet::new();
    match names.find(|&name| !seen.insert(name)) {
        Some(name) => Err(Error::DuplicateName(name.to_owned())),
        None => Ok(()),
    }
}

/// Readers take files with one UUID for the same file. OpenVDB draws it at random; a hash serves
/// them as well, and keeps the bytes repeatable.
fn content_uuid(content: &[u8]) -> String {
    let mut uuid = format!("{:032X}", XxHash3_128::oneshot(content));
    for hyphen in [8, 13, 18, 23] {
        uuid.insert(hyphen, '-');
    }
    uuid
}

fn append_grid(file: &mut Vec<u8>, grid: &Grid) {
    let value_type = if grid.components == 1 { "float" } else { "vec3s" };
    let suffix = match grid.precision {
        Precision::Half => "_HalfFloat",
        Precision::Full => "",
    };
    let instance_parent = "";
    append_sized(file, &grid.name);
    append_sized(file, format!("Tree_{value_type}_5_4_3{suffix}"));
    append_sized(file, instance_parent);
    let offsets = file.len()..file.len() + 3 * size_of::<u64>();
    file.resize(offsets.end, 0);

    file.extend((COMPRESS_ACTIVE_MASK | COMPRESS_BLOSC).to_le_bytes());
    append_metadata(file, &grid_metadata(grid));
    append_transform(file, grid.transform);
    tree::append_topology(file, grid);
    let leaves_start = file.len();
    tree::append_leaves(file, grid);

    let positions = [offsets.end, leaves_start, file.len()].map(|p| (p as u64).to_le_bytes());
    file[offsets].copy_from_slice(positions.as_flattened());
}

fn grid_metadata(grid: &Grid) -> Vec<(&str, Entry<'_>)> {
    let [low, high] = grid.bounds();
    let is_half = grid.precision == Precision::Half;
    let mut entries = vec![
        ("name", Entry::String(&grid.name)),
        ("file_bbox_min", Entry::Vec3i(low)),
        ("file_bbox_max", Entry::Vec3i(high)),
        ("file_compression", Entry::String("blosc + active values")),
        ("file_voxel_count", Entry::Int64(grid.voxel_count() as i64)),
        ("is_saved_as_half_float", Entry::Bool(is_half)),
    ];
    entries.push(if grid.components == 1 {
        ("class", Entry::String("fog volume"))
    } else if grid.name == "color" {
        ("vector_type", Entry::String("invariant"))
    } else {
        ("vector_type", Entry::String("contravariant relative"))
    });
    entries
}

fn append_transform(file: &mut Vec<u8>, transform: Transform) {
    append_sized(file, "UniformScaleTranslateMap");
    let h = transform.voxel_size;
    // The scale and the voxel size, then the reciprocals that OpenVDB keeps beside them.
    let scales = [h, h, 1.0 / h, 1.0 / (h * h), 0.5 / h].map(|scale| [scale; 3]);
    for number in transform.translation.iter().chain(scales.as_flattened()) {
        file.extend(number.to_le_bytes());
    }
}
