//! The kernels that are built in, and the arguments of a launch.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::{Buffer, Soup};

include!(concat!(env!("OUT_DIR"), "/kernels.rs"));

/// Slang cannot write ray queries in WGSL, so this kernel is described by hand.
pub(super) static RAY_QUERIES: Kernel = Kernel {
    name: "rayQueries",
    group_size: 64,
    parameters: &[
        Parameter::new("soup", Kind::Soup, 1),
        Parameter::new("rays", Kind::Reads, 2),
        Parameter::new("count", Kind::Uint, 0),
        Parameter::new("counts", Kind::Writes, 3),
        Parameter::new("hits", Kind::Writes, 4),
    ],
    wgsl: include_str!("../../../../kernels/ray_queries.wgsl"),
    ptx: None,
};

/// An entry point in kernels/.
pub struct Kernel {
    /// The name that launches it.
    pub name: &'static str,
    /// The threads in a group.
    pub group_size: u32,
    /// Its parameters, in order.
    pub parameters: &'static [Parameter],
    /// A WGSL module of this kernel alone.
    pub wgsl: &'static str,
    /// The PTX module that it shares with the other kernels of its file.
    pub ptx: Option<&'static &'static str>,
}

impl Kernel {
    /// Every kernel that is written in Slang.
    pub fn all() -> &'static [Kernel] {
        GENERATED
    }

    pub(super) fn named(name: &str) -> Option<&'static Kernel> {
        static BY_NAME: LazyLock<HashMap<&str, &Kernel>> =
            LazyLock::new(|| GENERATED.iter().map(|kernel| (kernel.name, kernel)).collect());
        BY_NAME.get(name).copied()
    }

    /// Says what is wrong if the arguments do not fit the parameters.
    pub(super) fn check(&self, args: &[Arg]) -> Result<(), String> {
        let (name, wanted) = (self.name, self.parameters.len());
        if args.len() != wanted {
            return Err(format!("{name} takes {wanted} arguments, not {}", args.len()));
        }
        for (index, (parameter, arg)) in self.parameters.iter().zip(args).enumerate() {
            let (label, kind) = (parameter.name, parameter.kind);
            match (kind, arg) {
                (Kind::Reads | Kind::Writes, Arg::Buffer(buffer)) => {
                    let same = |other: &Arg| matches!(other, Arg::Buffer(b) if b.is(buffer));
                    if args[..index].iter().any(same) {
                        return Err(format!("{name} got a buffer twice, again as `{label}`"));
                    }
                }
                (Kind::Soup, Arg::Soup(_))
                | (Kind::Uint, Arg::Uint(_))
                | (Kind::Int, Arg::Int(_))
                | (Kind::Float, Arg::Float(_))
                | (Kind::Int4, Arg::Int4(_))
                | (Kind::Float4, Arg::Float4(_)) => {}
                _ => return Err(format!("`{label}` of {name} is of kind {kind:?}, not {arg:?}")),
            }
        }
        Ok(())
    }
}

/// A parameter of a kernel, as slangc reports it.
#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    /// Its name in the source.
    pub name: &'static str,
    /// Its type.
    pub kind: Kind,
    /// In the WGSL, the binding of a buffer or the byte offset of a value.
    pub place: u32,
}

impl Parameter {
    const fn new(name: &'static str, kind: Kind, place: u32) -> Self {
        Self { name, kind, place }
    }
}

/// The type of a parameter. `Reads` and `Writes` are buffers.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Reads,
    Writes,
    Soup,
    Uint,
    Int,
    Float,
    Int4,
    Float4,
}

/// An argument of a launch. [`args!`](crate::args) makes a list of them.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug)]
pub enum Arg<'a> {
    Buffer(&'a Buffer),
    Soup(&'a Soup),
    Uint(u32),
    Int(i32),
    Float(f32),
    Int4([i32; 4]),
    Float4([f32; 4]),
}

impl Arg<'_> {
    /// The bytes of a value. A buffer or a soup has none.
    pub(super) fn bytes(&self) -> &[u8] {
        match self {
            Self::Buffer(_) | Self::Soup(_) => &[],
            Self::Uint(value) => bytemuck::bytes_of(value),
            Self::Int(value) => bytemuck::bytes_of(value),
            Self::Float(value) => bytemuck::bytes_of(value),
            Self::Int4(value) => bytemuck::bytes_of(value),
            Self::Float4(value) => bytemuck::bytes_of(value),
        }
    }
}

macro_rules! arg_from {
    ($($variant:ident($type:ty)),*) => {$(
        impl<'a> From<$type> for Arg<'a> {
            fn from(value: $type) -> Self {
                Self::$variant(value)
            }
        }
    )*};
}
arg_from!(Buffer(&'a Buffer), Uint(u32), Int(i32), Float(f32), Int4([i32; 4]), Float4([f32; 4]));

/// The arguments of a launch: `gpu.launch("scale", n, args![&field, n as u32, 0.5f32])`.
#[macro_export]
macro_rules! args {
    ($($arg:expr),* $(,)?) => {
        &[$($crate::device::Arg::from($arg)),*]
    };
}
