//! Reads OBJ, STL and PLY files as triangle meshes, and the lines of an OBJ as a 2D outline.

mod obj;
mod ply;
mod stl;
mod vertices;

use std::collections::HashMap;
use std::path::Path;

use glam::Vec3;
use smokewalk_core::Mesh;

pub(crate) use self::vertices::Vertices;
use crate::error::{Result, catch_panic, invalid};
use crate::{limits, text};

/// Reads a mesh, in the format that the file's extension names. Coordinates are taken as they are.
pub fn load_mesh(path: &Path) -> Result<Mesh> {
    Format::read(path, |format, bytes| {
        let polygons = match format {
            Format::Obj => obj::parse(&bytes),
            Format::Stl => stl::parse(&bytes),
            Format::Ply => ply::parse(&bytes),
        };
        drop(bytes);
        polygons?.into_mesh()
    })
}

enum Format {
    Obj,
    Stl,
    Ply,
}

impl Format {
    /// Hands a file's format and its bytes to `parse`.
    fn read<T>(path: &Path, parse: impl FnOnce(Self, Vec<u8>) -> Result<T>) -> Result<T> {
        catch_panic(|| {
            let format = match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
                Some("obj") => Self::Obj,
                Some("stl") => Self::Stl,
                Some("ply") => Self::Ply,
                _ => return Err(invalid!("a mesh file must end in .obj, .stl or .ply")),
            };
            parse(format, text::read(path, limits::MESH_FILE_BYTES)?)
        })
        .map_err(|error| error.within(path.display()))
    }
}

/// Equal for points that coincide. Adding zero turns -0 into 0.
fn position_bits(position: Vec3) -> [u32; 3] {
    position.to_array().map(|x| (x + 0.0).to_bits())
}

/// Collects polygons as triangles, and joins the corners that coincide. STL has no shared vertices
/// and OBJ splits them at each material, so a closed surface would otherwise look open.
#[derive(Default)]
struct Polygons {
    vertices: Vec<Vec3>,
    triangles: Vec<[u32; 3]>,
    /// The lines of a file that has no faces.
    segments: Vec<[u32; 2]>,
    index_by_bits: HashMap<[u32; 3], u32>,
}

impl Polygons {
    fn add(&mut self, corners: &[[f32; 3]]) -> Result<()> {
        if let Some(corner) = corners.iter().find(|&&c| !Vec3::from(c).is_finite()) {
            return Err(invalid!("the vertex {corner:?} is not finite"));
        }
        for triangle in triangulate(corners) {
            let triangle = triangle.map(|corner| self.index(corners[corner]));
            self.triangles.push(triangle);
        }
        limits::check_triangles(self.triangles.len())
    }

    /// Adds the segment between two ends.
    fn add_line(&mut self, ends: &[[f32; 3]]) -> Result<()> {
        self.add(ends)?;
        if let &[from, to] = ends {
            let segment = [from, to].map(|end| self.index(end));
            self.segments.push(segment);
        }
        limits::check_triangles(4 * self.segments.len())
    }

    fn index(&mut self, corner: [f32; 3]) -> u32 {
        *self.index_by_bits.entry(position_bits(corner.into())).or_insert_with(|| {
            self.vertices.push(corner.into());
            self.vertices.len() as u32 - 1
        })
    }

    fn into_mesh(self) -> Result<Mesh> {
        if !self.segments.is_empty() {
            return self.into_outline();
        }
        if self.triangles.is_empty() {
            return Err(invalid!("the file has no faces. Export a surface, not points or edges"));
        }
        Mesh::new(self.vertices, self.triangles).map_err(|cause| invalid!("{cause}"))
    }

    fn into_outline(self) -> Result<Mesh> {
        let [low, high] = [Vec3::min, Vec3::max]
            .map(|extreme| self.vertices.iter().copied().reduce(extreme).unwrap_or_default());
        if (high - low).z > 1e-4 * (high - low).max_element() {
            return Err(invalid!(
                "the file has no faces, and its lines do not lie in the xy plane. Export a \
                 surface, or for a 2D scene a flat outline with z up"
            ));
        }
        let points: Vec<_> = self.vertices.into_iter().map(Vec3::truncate).collect();
        Mesh::outline(&points, &self.segments).map_err(|cause| invalid!("{cause}"))
    }
}

/// A fan for a convex polygon. A concave one is cut by its ears, as a fan would cover its notches.
fn triangulate(corners: &[[f32; 3]]) -> Vec<[usize; 3]> {
    let fan: Vec<_> = (2..corners.len()).map(|i| [0, i - 1, i]).collect();
    let at = |i: usize| Vec3::from(corners[i]).as_dvec3() - Vec3::from(corners[0]).as_dvec3();
    let area = |&[_, b, c]: &[usize; 3]| at(b).cross(at(c));
    let normal: glam::DVec3 = fan.iter().map(area).sum();
    if fan.iter().all(|triangle| area(triangle).dot(normal) >= 0.0) {
        return fan;
    }
    let (u, v) = normal.normalize().any_orthonormal_pair();
    let outline = (0..corners.len()).map(|i| [at(i).dot(u), at(i).dot(v)]);
    let mut indices: Vec<usize> = Vec::new();
    earcut::Earcut::new().earcut(outline, &[], &mut indices);
    indices.as_chunks().0.to_vec()
}
