//! STL, as text or binary.

use std::io::Cursor;

use super::Polygons;
use crate::error::{Result, invalid};
use crate::{limits, text};

const HEADER_BYTES: usize = 80;
const TRIANGLE_BYTES: u64 = 50;

pub(super) fn parse(bytes: &[u8]) -> Result<Polygons> {
    let mut tidy = Cursor::new(if is_binary(bytes) {
        limits::check_triangles((bytes.len() - HEADER_BYTES) / TRIANGLE_BYTES as usize)?;
        // Many binary files start with "solid", by which stl_io would take them for text.
        [&[0; HEADER_BYTES], &bytes[HEADER_BYTES..]].concat()
    } else {
        one_solid(bytes)?.into_bytes()
    });
    let damaged = |cause| invalid!("this is not a valid STL file: {cause}");
    let mut polygons = Polygons::default();
    for triangle in stl_io::create_stl_reader(&mut tidy).map_err(damaged)? {
        polygons.add(&triangle.map_err(damaged)?.vertices.map(|vertex| vertex.0))?;
    }
    Ok(polygons)
}

/// Whether the file is as long as a binary header says. Text in that place reads as a huge count.
fn is_binary(bytes: &[u8]) -> bool {
    let body = bytes.get(HEADER_BYTES..).and_then(<[u8]>::split_first_chunk);
    !text::is_marked(bytes)
        && body.is_some_and(|(&count, triangles)| {
            triangles.len() as u64 >= TRIANGLE_BYTES * u64::from(u32::from_le_bytes(count))
        })
}

/// Joins all solids, since stl_io stops after the first, and drops the normals, which may be NaN.
fn one_solid(bytes: &[u8]) -> Result<String> {
    let cut_short = || invalid!("the file is cut short, or is not an STL file");
    let text = text::decode(bytes).map_err(|_| cut_short())?.to_ascii_lowercase();
    let mut joined = String::from("solid all\n");
    let mut ended = false;
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        ended = line.starts_with("endsolid");
        if line.starts_with("facet") {
            joined.push_str("facet normal 0 0 0\n");
        } else if !ended && !line.starts_with("solid") {
            joined.extend([line, "\n"]);
        }
    }
    if ended { Ok(joined + "endsolid\n") } else { Err(cut_short()) }
}
