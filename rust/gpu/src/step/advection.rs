//! Traces the paths of a step, and carries fields along them.

use smokewalk_core::Scheme;
use smokewalk_core::transport::FLOOR;

use crate::lattice::{Faces, Lattice, volume};
use crate::walls::Walls;
use crate::{Buffer, args};

pub struct Paths {
    lattice: Lattice,
    scheme: Scheme,
    back: Buffer,
    pub forth: Buffer,
    /// The largest magnitude of the field on the cells that was measured last.
    pub peak: Buffer,
}

impl Paths {
    pub fn new(lattice: &Lattice, scheme: Scheme) -> Self {
        let [back, forth] = [(); 2].map(|()| lattice.wide_field());
        Self { lattice: lattice.clone(), scheme, back, forth, peak: lattice.gpu.zeros(1) }
    }

    pub fn trace(
        &self,
        [u, v, w]: &Faces,
        walls: &Walls,
        moved: bool,
        seconds: f32,
        centred: &Buffer,
    ) {
        let (Lattice { gpu, dims, .. }, cells) = (&self.lattice, self.lattice.nodes(None));
        gpu.launch("centre_velocity", cells, args![u, v, w, centred, *dims]);
        for (moves, seconds, anchored) in
            [(&self.back, -seconds, moved), (&self.forth, seconds, false)]
        {
            gpu.launch(
                "trace",
                cells,
                args![
                    centred,
                    &walls.buffer,
                    moves,
                    *dims,
                    walls.facts,
                    seconds,
                    i32::from(anchored)
                ],
            );
        }
    }

    /// Finds the peak of a field on the cells, which must come before carrying it.
    pub fn measure(&self, field: &Buffer) {
        self.lattice.gpu.clear(&self.peak);
        self.lattice.raise_peak(field, self.lattice.layout.len(), &self.peak, 0);
    }

    pub fn carry(
        &self,
        field: &Buffer,
        face_axis: Option<usize>,
        walls: &Walls,
        [estimates, lows, highs, errors]: &[Buffer; 4],
    ) {
        let (Self { back, forth, peak, .. }, Walls { buffer: walls, facts, .. }) = (self, walls);
        let (Lattice { gpu, dims, .. }, counts) = (&self.lattice, self.lattice.counts(face_axis));
        let (axis, faint) = face_axis.map_or((-1, FLOOR), |axis| (axis as i32, 0.0));
        let scheme: i32 = match self.scheme {
            Scheme::SemiLagrangian => 0,
            Scheme::MacCormack => 1,
            Scheme::Bfecc => 2,
        };
        let arguments =
            args![field, back, walls, peak, estimates, lows, highs, *dims, *facts, axis, faint];
        gpu.launch("advect_estimate", volume(counts), arguments);
        if self.scheme != Scheme::SemiLagrangian {
            gpu.launch(
                "advect_error",
                volume(counts + 2),
                args![field, estimates, forth, walls, errors, *dims, *facts, axis],
            );
        }
        let arguments = args![
            field, back, walls, peak, estimates, lows, highs, errors, *dims, *facts, axis, faint,
            scheme
        ];
        gpu.launch("advect_correct", volume(counts), arguments);
    }
}
