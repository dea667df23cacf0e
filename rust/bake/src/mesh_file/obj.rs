//! Wavefront OBJ.

use glam::Vec3;

use super::Polygons;
use crate::error::{Error, Result, invalid};
use crate::{limits, text};

pub(super) fn parse(bytes: &[u8]) -> Result<Polygons> {
    let text = text::decode(bytes)?;
    limits::check_triangles(text.matches("\nf ").count())?;
    let is_outline =
        !text.lines().any(|line| matches!(line.split_whitespace().next(), Some("f" | "F")));
    let geometry = geometry(&text, is_outline);
    drop(text);
    let no_materials = |_: &std::path::Path| Ok(Default::default());
    let (models, _) =
        tobj::load_obj_buf(&mut geometry.as_bytes(), &Default::default(), no_materials).map_err(
            |cause| match cause {
                tobj::LoadError::PositionParseError => not_a_position(),
                _ => invalid!("this is not a valid OBJ file: {cause}"),
            },
        )?;

    let mut polygons = Polygons::default();
    for tobj::Model { mesh, .. } in models {
        let positions = mesh.positions.as_chunks::<3>().0;
        let mut corners = mesh.indices.iter().map(|&index| positions[index as usize]);
        // tobj lists no face sizes if all are triangles.
        let mut sizes = mesh.face_arities.iter().map(|&size| size as usize);
        while corners.len() > 0 {
            let face: Vec<_> = corners.by_ref().take(sizes.next().unwrap_or(3)).collect();
            if is_outline { polygons.add_line(&face) } else { polygons.add(&face) }?;
        }
    }
    Ok(polygons)
}

/// Every `v` line, whether a face uses it or not. One with no z lies in the xy plane.
pub(super) fn vertices(bytes: &[u8]) -> Result<Vec<Vec3>> {
    let position = |line: &str| {
        let mut numbers = line.split(' ').map(|word| word.parse().ok());
        Some(Vec3::new(numbers.next()??, numbers.next()??, numbers.next()??))
    };
    (geometry(&text::decode(bytes)?, true).lines())
        .filter_map(|line| line.strip_prefix("v "))
        .map(|line| position(line).ok_or_else(not_a_position))
        .collect()
}

fn not_a_position() -> Error {
    invalid!("a \"v\" line must hold three numbers, with a point for decimals")
}

/// Keeps only positions and faces, so that a fault in what is not used cannot stop the reading.
///
/// An outline's polylines become faces of two corners, and its positions need no z.
fn geometry(text: &str, is_outline: bool) -> String {
    let uncommented: Vec<&str> = text.lines().map(|line| before('#', line)).collect();
    let mut kept = String::with_capacity(text.len());
    let mut keep = |keyword: &str, words: &[&str]| {
        kept.push_str(keyword);
        kept.extend(words.iter().flat_map(|&word| [" ", word]).chain(["\n"]));
    };
    for line in uncommented.join("\n").replace("\\\n", " ").lines() {
        let mut words = line.split_whitespace();
        match words.next() {
            Some("v" | "V") => {
                keep("v", &words.chain(is_outline.then_some("0")).take(3).collect::<Vec<_>>());
            }
            Some("f" | "F") => keep("f", &indices(words)),
            Some("l" | "L") if is_outline => {
                indices(words).windows(2).for_each(|ends| keep("f", ends))
            }
            _ => {}
        }
    }
    kept
}

/// Drops the indices of texture coordinates and normals.
fn indices<'a>(words: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    words.map(|word| before('/', word)).collect()
}

fn before(mark: char, text: &str) -> &str {
    text.split_once(mark).map_or(text, |(head, _)| head)
}
