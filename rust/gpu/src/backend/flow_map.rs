//! Extends the flow map, and carries a scalar through it.

use smokewalk_core::advection::FLOOR;
use smokewalk_core::advection::flow_map::{MARGIN, REST, STRETCH, TRUST};
use smokewalk_core::fields::FieldId;

use super::advection::Paths;
use crate::kernels;

impl Paths<'_> {
    pub(super) fn add_step_to_map(&self, is_fresh: bool) {
        let Self { fields, walls, traces, .. } = *self;
        let ([x, y, z, trust], extended) = (FieldId::MAP.map(|own| fields.of(own)), fields.wide());
        let (gpu, dims, cells) =
            (&fields.lattice.gpu, fields.lattice.dims, fields.lattice.nodes(None));
        kernels::ExtendMap {
            x,
            y,
            z,
            trust,
            back: &traces.back,
            walls: &walls.buffer,
            extended,
            dims,
            facts: walls.facts,
            margin: MARGIN,
            is_fresh: is_fresh.into(),
        }
        .launch(gpu, cells);
        kernels::StoreMap { extended, x, y, z, trust, dims }.launch(gpu, cells);
    }

    /// Takes an ordinary step with the selected scalar, and improves it by the map.
    pub(super) fn advect_through_map(&self, is_fresh: bool) {
        let Self { fields, walls, traces, scalar, peak, .. } = *self;
        let (lattice, field, [_, lows, highs, new]) =
            (&fields.lattice, &fields[scalar], &fields.scratch);
        let [x, y, z, trust] = FieldId::MAP.map(|own| fields.of(own));
        let [origin, image] =
            [FieldId::Origin(scalar), FieldId::Image(scalar)].map(|own| fields.of(own));
        if is_fresh {
            lattice.gpu.copy(field, origin);
            lattice.gpu.clear(image);
        } else {
            lattice.combine(lattice.layout.len(), (-1.0, image), (1.0, field));
        }
        self.advect(field, None);
        kernels::ReadThroughMap {
            field,
            x,
            y,
            z,
            trust,
            origin,
            rest: image,
            back: &traces.back,
            walls: &walls.buffer,
            lows,
            highs,
            peak,
            image: new,
            dims: lattice.dims,
            facts: walls.facts,
            ranges: [TRUST[0], TRUST[1], STRETCH[0], STRETCH[1]],
            rests: [REST[0], REST[1], FLOOR, 0.0],
        }
        .launch(&lattice.gpu, lattice.nodes(None));
        lattice.gpu.copy(new, image);
    }
}
