//! What stays fixed for a whole simulation.

use glam::IVec3;

use crate::error::{Error, positive, require, share};
use crate::fields::{FieldId, Scalar};
use crate::grid::Layout;
use crate::levels::{Level, Site};
use crate::scene::Domain;
use crate::{Advection, Block, Device, Extent, Grid, Method, Scheme};

/// What stays fixed for a whole simulation.
#[derive(Debug, Clone, PartialEq)]
pub struct Config {
    /// The voxels.
    pub grid: Grid,
    /// Which of them are simulated, and whether any beyond them are.
    pub extent: Extent,
    /// Which sides are walls: −X, +X, −Y, +Y, −Z, +Z.
    pub closed_sides: [bool; 6],
    /// The most steps that one frame is cut into.
    pub max_substeps: u32,
    /// How many voxels the fastest air or solid may cross in a step.
    pub cfl: f32,
    /// The advection scheme.
    pub advection: Advection,
    /// The solver.
    pub method: Method,
    /// Where it runs, if not on the CPU.
    pub device: Option<Device>,
    /// Whether diffusing smoke and heat are held at 0 on walls, as they always are by the pointwise
    /// method. Otherwise walls let none through.
    pub absorbing_walls: bool,
    /// The flux that may remain through a solid, as a share of the top speed.
    pub tolerance: f32,
    /// The most sweeps in one projection.
    pub max_sweeps: u32,
    /// Seeds every random stream.
    pub seed: u64,
}

impl Config {
    /// About how much memory a simulation of every voxel of the box takes, without its meshes.
    pub fn bytes_needed(&self) -> u64 {
        // Three of velocity, at most eleven of traces and work space, and the links' flags.
        const FIELDS: u64 = 15;
        let (more_fields, voxel_bytes) = match (self.method, self.advection) {
            (Method::Cached, Advection::Traced(_)) => (0, 0),
            (Method::Cached, Advection::SecondOrder) => (4, 0),
            (Method::Cached, Advection::FlowMap) => (4 + FieldId::MAP.len() as u64, 0),
            (Method::Cached, Advection::Reflection(_)) => (6, 0),
            (Method::Cached, Advection::Particles { .. }) => (0, 240),
            (Method::Pointwise { .. }, Advection::Particles { .. }) => (3, 2000),
            (Method::Pointwise { .. }, _) => (3, 400),
        };
        (FIELDS + more_fields) * self.field_bytes()
            + self.bytes_for(Scalar::Density)
            + voxel_bytes * self.grid.voxels() as u64
    }

    /// The memory that comes with the first use of `scalar`. Fire also lists its burning cells, and a
    /// flow map keeps two fields for each scalar that it carries.
    pub fn bytes_for(&self, scalar: Scalar) -> u64 {
        let lists = scalar.group().filter(|&own| own == Scalar::Flame).count();
        let has_map = self.method == Method::Cached && self.advection == Advection::FlowMap;
        let mapped = scalar.group().filter(|own| has_map && own.is_mapped()).count();
        (scalar.group().count() + lists + 2 * mapped) as u64 * self.field_bytes()
    }

    /// The memory that comes with the first sink: its own flow, and the correction for that.
    pub fn bytes_for_sinks(&self) -> u64 {
        let fields = match (self.method, self.advection) {
            (Method::Pointwise { .. }, _) => 0,
            (_, Advection::Particles { .. }) => 9,
            _ => 6,
        };
        fields * self.field_bytes()
    }

    fn field_bytes(&self) -> u64 {
        size_of::<f32>() as u64 * Layout::new(self.grid.dims).len() as u64
    }

    pub(super) fn finest_level(&self) -> Level {
        Level::finest(self.grid.block(), self.grid.walls(self.closed_sides))
    }

    /// The voxels that smoke may be in.
    pub fn bounds(&self) -> Block {
        if self.extent == Extent::Unbounded { self.finest_level().air } else { self.grid.block() }
    }

    /// The sides that smoke can leave by, each with the layer of voxels that touches it.
    pub(super) fn open_sides(&self) -> Vec<(usize, Block)> {
        let sides =
            (0..6).filter(|&side| self.extent != Extent::Unbounded && !self.closed_sides[side]);
        sides.map(|side| (side, self.grid.block().layer(side, 1))).collect()
    }

    /// What the operators need for the patch at `site`.
    pub(super) fn domain_of(&self, site: &Site, is_nested: bool) -> Domain {
        let Self { absorbing_walls, advection, seed, .. } = *self;
        let (grid, closed_sides) =
            (site.level.grid(&self.grid, site.block), site.level.walls_of(site.block));
        Domain {
            grid,
            closed_sides,
            is_sparse: self.extent != Extent::Dense,
            is_nested,
            is_coarse: site.level.depth > 0,
            absorbing_walls,
            advection,
            seed,
        }
    }

    /// The place of a patch that has the whole box.
    pub(super) fn whole_box(&self) -> Site {
        Site::alone(self.finest_level(), self.grid.block())
    }

    /// Itself if it can be used, with the faces of a planar grid closed.
    pub(crate) fn checked(self) -> Result<Self, Error> {
        self.grid.check()?;
        for (name, count) in [("max_substeps", self.max_substeps), ("max_sweeps", self.max_sweeps)]
        {
            require(count > 0, || format!("{name} is 0: use at least 1"))?;
        }
        if let Advection::Particles { blend } = self.advection {
            share("flip_blend", blend)?;
        }
        positive("cfl", self.cfl)?;
        positive("tolerance", self.tolerance)?;
        let advection = match (self.method, self.advection) {
            // The estimators give no pressure to keep.
            (Method::Pointwise { .. }, own) if own.keeps_last_step() => {
                Advection::Traced(Scheme::Bfecc)
            }
            (_, own) => own,
        };
        // Particles and the paper's estimators know only one dense box.
        let needs_box =
            self.method != Method::Cached || matches!(advection, Advection::Particles { .. });
        require(!needs_box || self.extent != Extent::Unbounded, || {
            "an unbounded domain cannot use PIC/FLIP or the pointwise method: switch unbounded off, or \
             choose another advection and the cached method"
                .to_owned()
        })?;
        require(self.grid.first == IVec3::ZERO, || {
            format!("the domain's first voxel is {}: use 0 along every axis", self.grid.first)
        })?;
        let extent = if needs_box { Extent::Dense } else { self.extent };
        Ok(Self { closed_sides: self.grid.walls(self.closed_sides), advection, extent, ..self })
    }
}
