//! Wavefront OBJ.

use super::Polygons;
use crate::error::{Result, invalid};
use crate::{limits, text};

pub(super) fn parse(bytes: &[u8]) -> Result<Polygons> {
    let text = text::decode(bytes)?;
    limits::check_triangles(text.matches("\nf ").count())?;
    let geometry = geometry(&text);
    drop(text);
    let no_materials = |_: &std::path::Path| Ok(Default::default());
    let (models, _) =
        tobj::load_obj_buf(&mut geometry.as_bytes(), &Default::default(), no_materials).map_err(
            |cause| match cause {
                tobj::LoadError::PositionParseError => {
                    invalid!("a \"v\" line must hold three numbers, with a point for decimals")
                }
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
            polygons.add(&face)?;
        }
    }
    Ok(polygons)
}

/// Keeps only positions and faces, so that a fault in what is not used cannot stop the reading.
fn geometry(text: &str) -> String {
    let uncommented: Vec<&str> = text.lines().map(|line| before('#', line)).collect();
    let mut kept = String::with_capacity(text.len());
    for line in uncommented.join("\n").replace("\\\n", " ").lines() {
        let mut words = line.split_whitespace();
        let (keyword, count) = match words.next() {
            Some("v" | "V") => ('v', 3),
            Some("f" | "F") => ('f', usize::MAX),
            _ => continue,
        };
        kept.push(keyword);
        for word in words.take(count) {
            kept.push(' ');
            kept.push_str(if keyword == 'f' { before('/', word) } else { word });
        }
        kept.push('\n');
    }
    kept
}

fn before(mark: char, text: &str) -> &str {
    text.split_once(mark).map_or(text, |(head, _)| head)
}
