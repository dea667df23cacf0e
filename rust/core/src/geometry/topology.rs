//! Whether a mesh holds a volume.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use crate::Mesh;

/// What stays the same while a mesh moves or deforms. It is worked out when first asked for.
pub struct Topology {
    mesh: Arc<Mesh>,
    closed: OnceLock<bool>,
}

impl Topology {
    pub fn new(mesh: Arc<Mesh>) -> Self {
        Self { mesh, closed: OnceLock::new() }
    }

    pub fn known(mesh: Arc<Mesh>, closed: bool) -> Self {
        Self { mesh, closed: closed.into() }
    }

    pub fn is_closed(&self) -> bool {
        *self.closed.get_or_init(|| is_closed(&self.mesh))
    }
}

/// True if no edge belongs to just one face. Vertices at one place count as one, and so do copies
/// of a face, so a mesh may be split along its seams or doubled.
fn is_closed(mesh: &Mesh) -> bool {
    let size =
        mesh.vertices().iter().fold(0f32, |size, vertex| size.max(vertex.abs().max_element()));
    let mut places = FxHashMap::default();
    let weld = |(vertex, index): (&glam::Vec3, u32)| {
        // The odd offset keeps round coordinates, which differ by rounding alone, off the borders.
        *places.entry((*vertex / size * 1e5 + 0.371).floor().as_ivec3()).or_insert(index)
    };
    let welded: Vec<_> = mesh.vertices().iter().zip(0..).map(weld).collect();
    let mut faces: Vec<_> =
        mesh.triangles().iter().map(|face| face.map(|v| welded[v as usize])).collect();
    faces.iter_mut().for_each(|face| face.sort_unstable());
    faces.retain(|[a, b, c]| a != b && b != c);
    faces.sort_unstable();
    faces.dedup();
    let mut edges: Vec<_> =
        faces.into_iter().flat_map(|[a, b, c]| [(a, b), (b, c), (a, c)]).collect();
    edges.sort_unstable();
    edges.chunk_by(|a, b| a == b).all(|copies| copies.len() > 1)
}

#[cfg(test)]
mod tests {
    use glam::{Vec2, Vec3};

    use super::*;
    use crate::shapes;

    #[test]
    fn seams_and_doubled_faces_do_not_change_the_answer() {
        let split_and_doubled = |mesh: &Mesh| {
            let corners = mesh.triangles().repeat(2).concat();
            let vertices: Vec<_> = corners.iter().map(|&v| mesh.vertices()[v as usize]).collect();
            let faces =
                (0..vertices.len() as u32 / 3).map(|f| [3 * f, 3 * f + 1, 3 * f + 2]).collect();
            Mesh::new(vertices, faces).unwrap()
        };
        let meshes = [
            (shapes::sphere(0.2), true),
            (shapes::cuboid(Vec3::ONE), true),
            (shapes::plane(Vec2::ONE), false),
        ];
        for (mesh, closed) in meshes {
            assert_eq!(is_closed(&mesh), closed);
            assert_eq!(is_closed(&split_and_doubled(&mesh)), closed);
        }
    }
}
