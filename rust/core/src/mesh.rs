//! Triangle meshes, as callers give them.

use glam::Vec3;

/// Why vertices and triangles do not make a mesh.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum MeshError {
    /// There is no surface.
    #[error("the mesh has no faces: give it at least one")]
    Empty,
    /// The vertex with this index is infinite or not a number.
    #[error("vertex {0} is not a finite point: fix or delete it")]
    NotFinite(usize),
    /// A triangle names a vertex that is not there.
    #[error(
        "triangle {triangle} uses vertex {vertex}, but there are only {count}: fix its indices"
    )]
    BadIndex {
        /// The triangle's index.
        triangle: usize,
        /// The index that it uses.
        vertex: u32,
        /// How many vertices there are.
        count: usize,
    },
}

/// A triangle soup. It need not be closed, manifold, oriented or free of degenerate faces.
#[derive(Debug, Clone, PartialEq)]
pub struct Mesh {
    vertices: Vec<Vec3>,
    triangles: Vec<[u32; 3]>,
}

impl Mesh {
    /// Checks that there are triangles, and that they use finite vertices that exist.
    pub fn new(vertices: Vec<Vec3>, triangles: Vec<[u32; 3]>) -> Result<Self, MeshError> {
        if triangles.is_empty() {
            return Err(MeshError::Empty);
        }
        if let Some(vertex) = vertices.iter().position(|v| !v.is_finite()) {
            return Err(MeshError::NotFinite(vertex));
        }
        let count = vertices.len();
        for (triangle, corners) in triangles.iter().enumerate() {
            if let Some(&vertex) = corners.iter().find(|&&v| v as usize >= count) {
                return Err(MeshError::BadIndex { triangle, vertex, count });
            }
        }
        Ok(Self { vertices, triangles })
    }

    /// The vertices, in the mesh's own frame.
    pub fn vertices(&self) -> &[Vec3] {
        &self.vertices
    }

    /// Three vertex indices for each triangle.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }
}
