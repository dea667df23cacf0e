//! One frame of a bake's motion, by which another bake is guided.

use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use glam::{IVec3, Vec3};
use serde::{Deserialize, Serialize};
use smokewalk_core::{self as solver, Block, Extent, Grid};
use twox_hash::XxHash3_64;

use crate::error::{Error, Result, invalid};
use crate::{Domain, Space, limits, memory};

/// The solver blends the known voxels with this many round them.
const MARGIN: i32 = 2;

/// The velocity of one scene frame of a bake. It stays compressed until the solver needs it.
#[derive(Clone)]
pub struct GuideFlow {
    header: Header,
    /// The frame's OpenVDB file.
    file: Arc<[u8]>,
    checksum: u64,
    /// The folders of the bake and, if that is a link, of the file that it was read from.
    sources: Vec<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Header {
    frame: i32,
    fps: f32,
    planar: bool,
    shape: [usize; 3],
    origin: [f32; 3],
    voxel_size: f32,
    /// Whether only part of the box was simulated, or voxels beyond it were.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    sparse: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    unbounded: bool,
}

impl GuideFlow {
    /// `file` is the OpenVDB file of scene frame `frame` of a bake on `grid`.
    pub(crate) fn from_file(
        file: Vec<u8>,
        frame: i32,
        fps: f32,
        (grid, extent): (Grid, Extent),
        sources: Vec<PathBuf>,
    ) -> Self {
        let Grid { dims: shape, origin, voxel_size, planar, .. } = grid;
        let (sparse, unbounded) = (extent != Extent::Dense, extent == Extent::Unbounded);
        let origin = origin.into();
        let header = Header { frame, fps, planar, shape, origin, voxel_size, sparse, unbounded };
        Self { sources, ..Self::new(header, file.into()) }
    }

    fn new(header: Header, file: Arc<[u8]>) -> Self {
        let checksum =
            XxHash3_64::oneshot_with_seed(XxHash3_64::oneshot(&file), &header.to_bytes());
        Self { header, file, checksum, sources: Vec::new() }
    }

    /// The folders that it was read from, which the bake that it guides must not replace.
    pub(crate) fn sources(&self) -> &[PathBuf] {
        &self.sources
    }

    /// The voxels of the guiding bake's box.
    fn grid(&self) -> Grid {
        let Header { planar, shape, origin, voxel_size, .. } = self.header;
        Grid { dims: shape, origin: origin.into(), first: IVec3::ZERO, voxel_size, planar }
    }

    /// A hash of all that it holds, which does not depend on where the bake lies.
    pub(crate) fn checksum(&self) -> u64 {
        self.checksum
    }

    /// The checksum, a line of JSON that describes the grid, and the OpenVDB file.
    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        [&self.checksum.to_le_bytes()[..], &self.header.to_bytes(), b"\n", &self.file].concat()
    }

    /// Undoes [`Self::to_bytes`].
    pub(crate) fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let parse = || {
            let (checksum, rest) = bytes.split_first_chunk()?;
            let end = rest.iter().position(|&byte| byte == b'\n')?;
            let flow =
                Self::new(serde_json::from_slice(&rest[..end]).ok()?, rest[end + 1..].into());
            // The box of a sparse upres may be larger than any that could be filled.
            let Header { shape, sparse, .. } = flow.header;
            let fits =
                limits::is_grid(&shape.map(|side| side.div_ceil(if sparse { 4 } else { 1 })));
            (fits && flow.checksum == u64::from_le_bytes(*checksum)).then_some(flow)
        };
        parse().ok_or_else(|| invalid!("the guiding bake's frame is damaged. Export the job again"))
    }

    /// The motion for a simulation of `domain`. A bake's velocity is in the scene's time, so it is
    /// divided by this frame's `time_scale`, and smoke goes as far in a frame as the guide's did.
    pub(crate) fn for_solver(
        &self,
        domain: &Domain,
        fps: f32,
        time_scale: f32,
    ) -> Result<Arc<solver::GuideFlow>> {
        self.check(domain, fps)?;
        let block = if self.header.sparse { self.known_in(domain)? } else { self.grid().block() };
        let (grid, mut velocity) = (self.grid().with_block(block), Vec::new());
        let bytes = block.volume().saturating_mul(size_of::<Option<Vec3>>() as u64);
        let fits =
            limits::is_grid(&grid.dims) && memory::available_bytes().is_none_or(|all| bytes < all);
        if !fits || velocity.try_reserve_exact(grid.voxels()).is_err() {
            return Err(Error::Bake(format!(
                "there is not enough memory for the guiding bake, whose smoke spans {:?} voxels. \
                 Use a coarser one",
                Space::of_grid(&grid).shape(grid.dims)
            )));
        }
        velocity.resize(grid.voxels(), None);
        self.visit(|voxel, known| {
            if block.contains(voxel) {
                velocity[block.offset_of(voxel)] = Some(known / time_scale);
            }
        })?;
        Ok(Arc::new(solver::GuideFlow { grid, velocity }))
    }

    /// The box round its known voxels, as far as they can act on `domain`. It is never empty.
    fn known_in(&self, domain: &Domain) -> Result<Block> {
        let (own, grid) = (self.grid(), domain.grid());
        let mut reach = Block { low: IVec3::MIN, high: IVec3::MAX };
        if domain.extent() != Extent::Unbounded {
            let index = |point: Vec3| ((point - own.origin) / own.voxel_size).floor().as_ivec3();
            reach = Block { low: index(grid.origin), high: index(grid.centre(grid.dims)) };
            reach = reach.grown(MARGIN + 1);
        }
        let mut known = None;
        self.visit(|voxel, _| {
            if reach.contains(voxel) {
                let one = Block::of_cell(voxel);
                known = Some(known.map_or(one, |known| one.joined(known)));
            }
        })?;
        let mut block = known.unwrap_or(Block::of_cell(IVec3::ZERO)).grown(MARGIN);
        if own.planar {
            (block.low.y, block.high.y) = (0, 1);
        }
        let in_box = block.overlap(own.block()).filter(|_| !self.header.unbounded);
        Ok(in_box.unwrap_or(block))
    }

    /// Calls `visit` with the index and the velocity of each known voxel.
    fn visit(&self, mut visit: impl FnMut(IVec3, Vec3)) -> Result<()> {
        let (own, mut fits) = (self.grid().block(), true);
        let read = smokewalk_vdb::read(&self.file, "velocity", |index, value| match *value {
            [x, y, z] if self.header.unbounded || own.contains(index.into()) => {
                visit(index.into(), Vec3::new(x, y, z));
            }
            _ => fits = false,
        });
        match read {
            Ok(()) if fits => Ok(()),
            _ => Err(invalid!(
                "frame {} of the guiding bake is damaged. Bake it again",
                self.header.frame
            )),
        }
    }

    /// Refuses a guide that cannot be of a shot in `domain` at `fps`.
    pub(crate) fn check(&self, domain: &Domain, fps: f32) -> Result<()> {
        let (own, grid) = (self.grid(), &domain.grid());
        if own.planar != grid.planar {
            let [theirs, ours] = [&own, grid].map(|grid| Space::of_grid(grid).axes());
            return Err(invalid!(
                "the guiding bake is {theirs}D, but the domain is {ours}D. Use a {ours}D bake"
            ));
        }
        if (self.header.fps - fps).abs() > 1e-4 * fps {
            return Err(invalid!(
                "the guiding bake has {} frames a second, but the scene has {fps}. Bake the guide \
                 again at {fps}",
                self.header.fps
            ));
        }
        let end = |grid: &Grid| grid.centre(grid.dims) - grid.voxel_size / 2.0;
        let is_endless = self.header.unbounded || domain.extent() == Extent::Unbounded;
        if is_endless || own.origin.max(grid.origin).cmplt(end(&own).min(end(grid))).all() {
            return Ok(());
        }
        Err(invalid!(
            "the guiding bake's box does not overlap the domain. Bake it in the same place"
        ))
    }
}

impl Header {
    fn to_bytes(self) -> Vec<u8> {
        // Plain numbers always have a JSON form.
        serde_json::to_vec(&self).unwrap_or_default()
    }
}

impl PartialEq for GuideFlow {
    fn eq(&self, other: &Self) -> bool {
        self.header == other.header && self.file == other.file
    }
}

impl fmt::Debug for GuideFlow {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "GuideFlow({:?}, {:016x})", self.header, self.checksum)
    }
}
