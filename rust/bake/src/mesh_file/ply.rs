//! PLY, as text or binary.

use glam::Vec3;
use ply_rs_bw::parser::{ParseError, Parser, Reader};
use ply_rs_bw::ply::{DefaultElement, Ply, Property};

use super::{Polygons, Vertices};
use crate::error::{Result, invalid};
use crate::{limits, text};

fn read(bytes: &[u8]) -> Result<Ply<DefaultElement>> {
    let (parser, bytes) = (Parser::<DefaultElement>::new(), tidy(bytes)?);
    let damaged = |cause| invalid!("this is not a valid PLY file: {}", explain(&cause));
    let header = parser.read_header(&mut Reader::new(bytes.as_slice())).map_err(damaged)?;
    limits::check_triangles(header.elements.get("face").map_or(0, |faces| faces.count))?;
    // An element with no properties takes no bytes, so the file's end would never stop the reading.
    if let Some(element) = header.elements.values().find(|element| element.count > bytes.len()) {
        let (count, name) = (element.count, &element.name);
        return Err(invalid!("the file is cut short: it cannot hold {count} of {name:?}"));
    }
    parser.read_ply(&mut bytes.as_slice()).map_err(damaged)
}

fn elements<'a>(ply: &'a Ply<DefaultElement>, name: &str) -> &'a [DefaultElement] {
    ply.payload.get(name).map_or(&[], Vec::as_slice)
}

fn positions(ply: &Ply<DefaultElement>) -> Result<Vec<[f32; 3]>> {
    (elements(ply, "vertex").iter())
        .map(|vertex| {
            let [x, y, z] = ["x", "y", "z"].map(|axis| vertex.get(axis)?.to_f32_lossy());
            Some([x?, y?, z?])
        })
        .collect::<Option<_>>()
        .ok_or_else(|| invalid!("its vertices must have the properties x, y and z"))
}

/// A `uchar` is a share of 255, as in a vertex colour.
pub(super) fn vertices(bytes: &[u8]) -> Result<Vertices> {
    let ply = read(bytes)?;
    let all = elements(&ply, "vertex");
    let number = |property: &Property| match *property {
        Property::UChar(byte) => Some(f32::from(byte) / 255.0),
        _ => property.to_f32_lossy(),
    };
    let column = |name: &String| {
        let values: Option<_> = all.iter().map(|vertex| number(vertex.get(name)?)).collect();
        Some((name.clone(), values?))
    };
    let names = ply.header.elements.get("vertex").into_iter().flat_map(|v| v.properties.keys());
    Ok(Vertices {
        positions: positions(&ply)?.into_iter().map(Vec3::from).collect(),
        properties: names.filter_map(column).collect(),
    })
}

pub(super) fn parse(bytes: &[u8]) -> Result<Polygons> {
    let ply = read(bytes)?;
    let positions = positions(&ply)?;
    let mut polygons = Polygons::default();
    for (number, face) in elements(&ply, "face").iter().enumerate() {
        let corners: Option<Vec<_>> = (face.get("vertex_indices").or(face.get("vertex_index")))
            .and_then(Property::to_u32_list)
            .and_then(|list| list.iter().map(|&i| positions.get(i as usize).copied()).collect());
        polygons.add(&corners.ok_or_else(|| {
            let count = positions.len();
            invalid!("face {number} must have vertex_indices among the file's {count} vertices")
        })?)?;
    }
    Ok(polygons)
}

/// Rewrites the part of the file that is text in the plain form that the parser expects.
fn tidy(bytes: &[u8]) -> Result<Vec<u8>> {
    let find = |word: &[u8]| bytes.windows(word.len()).position(|window| window == word);
    let text_bytes = match (find(b"end_header"), find(b"format binary")) {
        (Some(end), Some(format)) if format < end => end,
        _ => bytes.len(),
    };
    let (text, binary) = bytes.split_at(text_bytes);
    let mut tidy = String::with_capacity(bytes.len());
    for line in text::decode(text)?.to_ascii_lowercase().lines().map(str::trim) {
        if !(line.is_empty() || line.starts_with("comment") || line.starts_with("obj_info")) {
            tidy.extend([line, "\n"]);
        }
    }
    Ok([tidy.as_bytes(), binary].concat())
}

/// The parser's message without its inner workings, or its line number, which counts tidied lines.
fn explain(error: &ParseError) -> String {
    let message = error.to_string();
    let place = error.line().map(|line| format!("Line {line}: ")).unwrap_or_default();
    let plain = message.trim_start_matches(&place).split("\n\tError:").next().unwrap_or_default();
    plain.replace("\n\tString:", " It reads").replace('\n', "")
}
