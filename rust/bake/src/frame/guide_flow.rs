//! One frame of a bake's motion, by which another bake is guided.

use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use glam::Vec3;
use serde::{Deserialize, Serialize};
use smokewalk_core::{self as solver, Grid};
use twox_hash::XxHash3_64;

use crate::error::{Error, Result, invalid};
use crate::{Space, limits};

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
}

impl GuideFlow {
    /// `file` is the OpenVDB file of scene frame `frame` of a bake on `grid`.
    pub(crate) fn from_file(
        file: Vec<u8>,
        frame: i32,
        fps: f32,
        grid: Grid,
        sources: Vec<PathBuf>,
    ) -> Self {
        let Grid { dims: shape, origin, voxel_size, planar, .. } = grid;
        let header = Header { frame, fps, planar, shape, origin: origin.into(), voxel_size };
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

    /// The voxels of the guiding bake.
    fn grid(&self) -> Grid {
        let Header { planar, shape, origin, voxel_size, .. } = self.header;
        Grid { dims: shape, origin: origin.into(), first: glam::IVec3::ZERO, voxel_size, planar }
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
            let fits = limits::is_grid(&flow.header.shape);
            (fits && flow.checksum == u64::from_le_bytes(*checksum)).then_some(flow)
        };
        parse().ok_or_else(|| invalid!("the guiding bake's frame is damaged. Export the job again"))
    }

    /// The motion for a simulation on `grid`. A bake's velocity is in the scene's time, so it is
    /// divided by this frame's `time_scale`, and smoke goes as far in a frame as the guide's did.
    pub(crate) fn for_solver(
        &self,
        grid: &Grid,
        fps: f32,
        time_scale: f32,
    ) -> Result<Arc<solver::GuideFlow>> {
        self.check(grid, fps)?;
        let (own, mut velocity) = (self.grid(), Vec::new());
        velocity.try_reserve_exact(own.voxels()).map_err(|_| {
            Error::Bake("there is not enough memory for the guiding bake. Use a coarser one".into())
        })?;
        velocity.resize(own.voxels(), None);
        let mut fits = true;
        let read = smokewalk_vdb::read(&self.file, "velocity", |index, value| {
            let place = index.into_iter().zip(own.dims).try_fold(0, |place, (i, side)| {
                usize::try_from(i).ok().filter(|&i| i < side).map(|i| place * side + i)
            });
            match (place, value) {
                (Some(place), &[x, y, z]) => {
                    velocity[place] = Some(Vec3::new(x, y, z) / time_scale)
                }
                _ => fits = false,
            }
        });
        match read {
            Ok(()) if fits => Ok(Arc::new(solver::GuideFlow { grid: own, velocity })),
            _ => Err(invalid!(
                "frame {} of the guiding bake is damaged. Bake it again",
                self.header.frame
            )),
        }
    }

    /// Refuses a guide that cannot be of a shot on `grid` at `fps`.
    pub(crate) fn check(&self, grid: &Grid, fps: f32) -> Result<()> {
        let own = self.grid();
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
        if own.origin.max(grid.origin).cmplt(end(&own).min(end(grid))).all() {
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
