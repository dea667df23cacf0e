//! The vertices of a mesh file in the file's own order, for point clouds and masks.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use glam::Vec3;
use smokewalk_core::Mesh;

use super::{Format, obj, ply, position_bits, stl};
use crate::error::{Result, invalid, unknown};

/// A file's vertices. It need not have faces.
#[derive(Default)]
pub(crate) struct Vertices {
    pub positions: Vec<Vec3>,
    /// A number for each vertex, by a name in lower case. Only PLY has these.
    pub(super) properties: BTreeMap<String, Vec<f32>>,
}

impl Vertices {
    pub fn load(path: &Path) -> Result<Self> {
        let plain = |positions| Self { positions, ..Self::default() };
        Format::read(path, |format, bytes| match format {
            Format::Obj => obj::vertices(&bytes).map(plain),
            Format::Stl => Ok(plain(stl::parse(&bytes)?.vertices)),
            Format::Ply => ply::vertices(&bytes),
        })
    }

    pub fn property(&self, name: &str) -> Result<&[f32]> {
        match self.properties.get(&name.to_ascii_lowercase()) {
            Some(values) => Ok(values),
            None if self.properties.is_empty() => {
                Err(invalid!("only a PLY file has vertex properties. Give a list of numbers"))
            }
            None => Err(unknown("vertex property", name, self.properties.keys().map(|k| &**k))),
        }
    }

    /// Carries a mask over to the mesh of the same file. Joined corners take their largest weight.
    pub fn onto(&self, mesh: &Mesh, weights: &[f32]) -> Result<Vec<f32>> {
        let (given, wanted) = (weights.len(), self.positions.len());
        if given != wanted {
            return Err(invalid!(
                "mask has {given} values for {wanted} vertices: give one for each"
            ));
        }
        let key = |v: &Vec3| position_bits(if mesh.is_outline() { v.with_z(0.0) } else { *v });
        let mut by_position = HashMap::new();
        for (position, &weight) in self.positions.iter().zip(weights) {
            let joined = by_position.entry(key(position)).or_insert(weight);
            *joined = weight.max(*joined);
        }
        let vertices = mesh.vertices()[..mesh.point_count()].iter();
        let mask: Option<_> = vertices.map(|v| by_position.get(&key(v)).copied()).collect();
        mask.ok_or_else(|| invalid!("the mesh file changed while it was read. Try again"))
    }
}
