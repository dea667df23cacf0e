//! A simulation between two frames, as named flat arrays.
//!
//! Checkpoints store these, so a name keeps its meaning for good, and a new one must be optional.
//! Nothing in them depends on how the solver lays out its memory.

use std::collections::BTreeMap;
use std::sync::Arc;

use glam::{Affine3A, IVec3, Vec3};

use crate::grid::Layout;
use crate::{Body, Error, Mesh};

/// One entry of a [`State`].
#[derive(Debug, Clone, PartialEq)]
pub enum Array {
    /// Flags, or UTF-8 text.
    Bytes(Vec<u8>),
    /// Counts and indices.
    U32(Vec<u32>),
    /// Single-precision numbers.
    F32(Vec<f32>),
    /// Double-precision numbers.
    F64(Vec<f64>),
}

#[expect(clippy::len_without_is_empty, reason = "only its length is asked for")]
impl Array {
    /// How many values it has.
    pub fn len(&self) -> usize {
        match self {
            Self::Bytes(values) => values.len(),
            Self::U32(values) => values.len(),
            Self::F32(values) => values.len(),
            Self::F64(values) => values.len(),
        }
    }
}

/// All that a simulation needs to go on, besides its configuration.
pub type State = BTreeMap<String, Array>;

pub trait Element: Sized {
    fn wrap(values: Vec<Self>) -> Array;
    /// The values, if they are of this type and finite.
    fn unwrap(array: Array) -> Option<Vec<Self>>;
}

macro_rules! elements {
    ($($variant:ident: $type:ty),*) => {$(
        impl Element for $type {
            fn wrap(values: Vec<Self>) -> Array {
                Array::$variant(values)
            }

            fn unwrap(array: Array) -> Option<Vec<Self>> {
                let Array::$variant(values) = array else { return None };
                values.iter().all(|&value| f64::from(value).is_finite()).then_some(values)
            }
        }
    )*};
}
elements!(Bytes: u8, U32: u32, F32: f32, F64: f64);

pub fn damaged(key: &str) -> Error {
    Error::Invalid(format!(
        "the saved \"{key}\" is missing, damaged or from another scene: bake again"
    ))
}

/// Typed access to a [`State`]. Reading an entry checks it and takes it out.
pub trait Archive {
    fn put<T: Element>(&mut self, key: &str, values: Vec<T>);
    fn take<T: Element>(&mut self, key: &str) -> Result<Vec<T>, Error>;

    fn sized<T: Element>(&mut self, key: &str, length: usize) -> Result<Vec<T>, Error> {
        Some(self.take(key)?).filter(|values| values.len() == length).ok_or_else(|| damaged(key))
    }

    fn fixed<T: Element, const N: usize>(&mut self, key: &str) -> Result<[T; N], Error> {
        self.take(key)?.try_into().map_err(|_| damaged(key))
    }

    fn rows<T: Element + Copy, const N: usize>(&mut self, key: &str) -> Result<Vec<[T; N]>, Error> {
        match self.take(key)?.as_chunks() {
            (rows, []) => Ok(rows.to_vec()),
            _ => Err(damaged(key)),
        }
    }

    fn text(&mut self, key: &str) -> Result<String, Error> {
        String::from_utf8(self.take(key)?).map_err(|_| damaged(key))
    }

    /// Cells as x, y and z, counted from the layer outside the domain.
    fn put_cells(&mut self, key: &str, layout: Layout, cells: impl Iterator<Item = usize>) {
        self.put(
            key,
            cells.flat_map(|cell| (layout.cell(cell) + 1).as_uvec3().to_array()).collect(),
        );
    }

    fn cells(&mut self, key: &str, layout: Layout) -> Result<Vec<usize>, Error> {
        let index = |cell: [u32; 3]| {
            let fits = (0..3).all(|axis| (cell[axis] as usize) < layout.dims[axis] + 2);
            fits.then(|| layout.index(IVec3::from(cell.map(|i| i as i32)) - 1))
        };
        self.rows(key)?.into_iter().map(index).collect::<Option<_>>().ok_or_else(|| damaged(key))
    }

    fn put_body(&mut self, key: &str, Body { name, mesh, transform }: &Body) {
        self.put(&format!("{key}/name"), name.clone().into_bytes());
        self.put(&format!("{key}/transform"), transform.to_cols_array().to_vec());
        let vertices = mesh.vertices().iter().flat_map(Vec3::to_array);
        self.put(&format!("{key}/vertices"), vertices.collect());
        self.put(&format!("{key}/triangles"), mesh.triangles().concat());
        self.put(&format!("{key}/outline"), vec![u8::from(mesh.is_outline())]);
    }

    fn body(&mut self, key: &str) -> Result<Body, Error> {
        let vertices = self.rows::<f32, 3>(&format!("{key}/vertices"))?.into_iter().map(Vec3::from);
        let triangles = self.rows(&format!("{key}/triangles"))?;
        let mut mesh = Mesh::new(vertices.collect(), triangles).map_err(|_| damaged(key))?;
        mesh.is_outline = self.fixed::<u8, 1>(&format!("{key}/outline"))? != [0];
        Ok(Body {
            name: self.text(&format!("{key}/name"))?,
            mesh: Arc::new(mesh),
            transform: Affine3A::from_cols_array(&self.fixed(&format!("{key}/transform"))?),
        })
    }
}

impl Archive for State {
    fn put<T: Element>(&mut self, key: &str, values: Vec<T>) {
        self.insert(key.to_owned(), T::wrap(values));
    }

    fn take<T: Element>(&mut self, key: &str) -> Result<Vec<T>, Error> {
        self.remove(key).and_then(T::unwrap).ok_or_else(|| damaged(key))
    }
}
