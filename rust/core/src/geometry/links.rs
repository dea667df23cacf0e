//! Which links are blocked, and how to move and interpolate without crossing one.

use glam::{IVec3, U8Vec4, Vec3A, Vec4};

use crate::grid::{Field, Layout, step_across};

/// The two ways in which a link can be blocked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Barrier {
    /// A surface crosses the link. Smoke never passes.
    Wall = 0,
    /// No part of the face is open. Air never passes.
    Shut = 3,
}

/// One byte a cell: three bits of each [`Barrier`] for its three low links, and one more of each
/// for the cell itself. A cell that is a `Wall` has its centre in a solid and holds no smoke. One
/// that is also `Shut` holds no air either.
#[derive(Clone)]
pub struct Links {
    /// Where each cell's byte is stored.
    pub layout: Layout,
    /// The bytes.
    pub flags: Vec<u8>,
}

/// The eight cells round a point, and their weights in interpolating there.
#[derive(Debug, Clone, Copy)]
pub struct Corners {
    /// The index of the low corner.
    pub base: usize,
    /// In the order of [`Layout::corners`]. They sum to 1.
    pub weights: [f32; 8],
}

/// Corners whose weights add up to less than this give nothing to read.
pub(crate) const LEAST_WEIGHT: f32 = 1e-6;

/// The eight cells round a point, before they are weighed.
pub(crate) struct Linked {
    /// The index of the low corner.
    pub base: usize,
    /// The point's place from that corner.
    pub high: Vec3A,
    /// One byte for each corner, which is 1 if it counts.
    pub reached: u64,
}

/// Where a walk towards a point stopped.
#[derive(Debug, Clone, Copy)]
pub struct Arrival {
    pub(crate) cell: IVec3,
    /// The nearest point of that cell to the goal, from its centre.
    pub offset: Vec3A,
    /// Whether a barrier kept the walk from the goal.
    pub blocked: bool,
}

impl Barrier {
    #[inline(always)]
    pub(crate) fn link_bit(self, axis: usize) -> u8 {
        1 << (self as usize + axis)
    }

    #[inline(always)]
    pub(crate) fn cell_bit(self) -> u8 {
        if self == Self::Wall { 1 << 6 } else { 1 << 7 }
    }
}

impl Links {
    /// No barriers in the domain. The layer of cells outside it has no links along that layer, so
    /// nothing gets round a wall that ends at a side.
    pub fn new(layout: Layout) -> Self {
        let mut flags = vec![0; layout.len()];
        for side in 0..6 {
            let both = |axis| Barrier::Wall.link_bit(axis) | Barrier::Shut.link_bit(axis);
            for outside in layout.rim(side).map(|cell| layout.neighbour(cell, side)) {
                for axis in [(side / 2 + 1) % 3, (side / 2 + 2) % 3] {
                    flags[outside] |= both(axis);
                    flags[outside + layout.strides[axis]] |= both(axis);
                }
            }
        }
        Self { layout, flags }
    }

    #[inline(always)]
    pub(crate) fn blocks(&self, barrier: Barrier, cell: usize, side: usize) -> bool {
        self.flags[self.layout.face(cell, side)] & barrier.link_bit(side / 2) != 0
    }

    pub(crate) fn set(&mut self, barrier: Barrier, cell: usize, side: usize, blocked: bool) {
        let (flags, bit) =
            (&mut self.flags[self.layout.face(cell, side)], barrier.link_bit(side / 2));
        *flags = if blocked { *flags | bit } else { *flags & !bit };
    }

    #[inline(always)]
    pub(crate) fn fills(&self, barrier: Barrier, cell: usize) -> bool {
        self.flags[cell] & barrier.cell_bit() != 0
    }

    /// Makes cells solid through and through, and shuts their low faces.
    pub fn fill(&mut self, cells: std::ops::Range<usize>) {
        self.flags[cells].iter_mut().for_each(|flags| *flags |= 0b1111_1000);
    }

    /// Lets air into a solid cell, whose corner sticks out of the solid.
    pub fn admit_air(&mut self, cell: usize) {
        self.flags[cell] &= !Barrier::Shut.cell_bit();
    }

    /// Walks from `cell` towards `goal` along open links, and slides along the barriers that it
    /// meets.
    #[inline(always)]
    pub fn walk(&self, barrier: Barrier, mut cell: IVec3, goal: Vec3A) -> Arrival {
        let goal = goal.max(Vec3A::NEG_ONE).min(self.layout.size().as_vec3a());
        cell = self.walk_until_blocked(barrier, cell, goal);
        let offset = goal - cell.as_vec3a();
        if offset.abs().cmple(Vec3A::splat(0.5)).all() {
            return Arrival { cell, offset, blocked: false };
        }
        let mut index = self.layout.index(cell);
        loop {
            let displacement = goal - cell.as_vec3a();
            let (mut longest, mut step) = (0.5, None);
            for (axis, along) in displacement.to_array().into_iter().enumerate() {
                let side = 2 * axis + usize::from(along > 0.0);
                if along.abs() > longest && !self.blocks(barrier, index, side) {
                    (longest, step) = (along.abs(), Some(side));
                }
            }
            let Some(side) = step else {
                let offset = displacement.max(Vec3A::splat(-0.5)).min(Vec3A::splat(0.5));
                return Arrival { cell, offset, blocked: offset != displacement };
            };
            cell += step_across(side);
            index = self.layout.neighbour(index, side);
        }
    }

    /// The start of that walk. Its steps do not wait for the links to be read, and no branch picks their axes.
    #[inline(always)]
    fn walk_until_blocked(&self, barrier: Barrier, cell: IVec3, goal: Vec3A) -> IVec3 {
        // The way that is left along each axis, in fixed point. Its last two bits name the axis, and break ties.
        const STEP: i32 = 1 << 18;
        let way = goal - cell.as_vec3a();
        let (scaled, signs) =
            ((way.abs() * (STEP / 4) as f32).as_ivec3() << 2, way.cmpgt(Vec3A::ZERO));
        let first: IVec3 = scaled + IVec3::new(2, 1, 0);
        let IVec3 { mut x, mut y, mut z } = first;
        let mut index = self.layout.index(cell);
        loop {
            let longest = x.max(y).max(z);
            let axis = (2 - (longest & 3)) as usize % 3;
            let side = 2 * axis + (signs.bitmask() >> axis & 1) as usize;
            if longest < STEP / 2 + 4 || self.blocks(barrier, index, side) {
                let steps = (first - IVec3::new(x, y, z)) >> STEP.ilog2();
                return cell + IVec3::select(<[bool; 3]>::from(signs).into(), steps, -steps);
            }
            let stride = self.layout.strides[axis];
            index = index + side % 2 * 2 * stride - stride;
            for left in [&mut x, &mut y, &mut z] {
                *left -= STEP * i32::from(*left == longest);
            }
        }
    }

    /// Trilinear weights where a walk stopped, over the corners that are linked to its cell. For a
    /// field on the faces across `face_axis`, shut faces are left out too, which may leave none.
    #[inline(always)]
    pub fn corners(
        &self,
        barrier: Barrier,
        at: Arrival,
        face_axis: Option<usize>,
    ) -> Option<Corners> {
        let Linked { base, high, reached } = self.linked(barrier, at, face_axis);
        let low = 1.0 - high;
        let face =
            Vec4::new(low.y, low.y, high.y, high.y) * Vec4::new(low.z, high.z, low.z, high.z);
        let counts = |four: u64| U8Vec4::from((four as u32).to_le_bytes()).as_vec4();
        let (near, far) = (face * low.x * counts(reached), face * high.x * counts(reached >> 32));
        let total = (near + far).element_sum();
        let ([a, b, c, d], [e, f, g, h]) = ((near / total).to_array(), (far / total).to_array());
        (total > LEAST_WEIGHT).then_some(Corners { base, weights: [a, b, c, d, e, f, g, h] })
    }

    /// Which corners those are.
    #[inline(always)]
    pub(crate) fn linked(&self, barrier: Barrier, at: Arrival, face_axis: Option<usize>) -> Linked {
        let below = at.offset.cmplt(Vec3A::ZERO);
        let base = self.layout.index(at.cell - IVec3::from(below));
        let [x, y, _] = self.layout.strides;
        let pair = |at: usize| {
            u64::from(u16::from_le_bytes([self.flags[base + at], self.flags[base + at + 1]]))
        };
        let flags = pair(0) | pair(y) << 16 | pair(x) << 32 | pair(x + y) << 48;
        // One byte for each corner: 1 where its low link along `axis` is open.
        let open = |axis: usize| !flags >> (barrier as usize + axis) & 0x0101_0101_0101_0101;
        let edges = [
            (open(0) & 0xffff_ffff_0000_0000, 32),
            (open(1) & 0xffff_0000_ffff_0000, 16),
            (open(2) & 0xff00_ff00_ff00_ff00, 8),
        ];
        let own = [0, 4, 2, 6, 1, 5, 3, 7][below.bitmask() as usize];
        let mut reached = 1u64 << (8 * own);
        for _ in 0..2 {
            for (edge, shift) in edges {
                reached |= (reached << shift & edge) | (reached & edge) >> shift;
            }
        }
        if let Some(axis) = face_axis {
            reached &= open(axis);
        }
        Linked { base, high: Vec3A::select(below, at.offset + 1.0, at.offset), reached }
    }
}

impl Corners {
    /// Plain trilinear weights, for a point that is far from every wall.
    #[inline(always)]
    pub fn in_free_space(layout: &Layout, point: Vec3A) -> Self {
        let corner = point.floor();
        let (high, low) = (point - corner, 1.0 - (point - corner));
        let face =
            Vec4::new(low.y, low.y, high.y, high.y) * Vec4::new(low.z, high.z, low.z, high.z);
        let ([a, b, c, d], [e, f, g, h]) = ((face * low.x).to_array(), (face * high.x).to_array());
        Self { base: layout.index(corner.as_ivec3()), weights: [a, b, c, d, e, f, g, h] }
    }

    /// The weighted sum of a field's values.
    #[inline(always)]
    pub fn interpolate(&self, field: &Field) -> f32 {
        let (corners, mut sum) = (field.layout.corners(), 0.0);
        for (corner, weight) in corners.into_iter().zip(self.weights) {
            sum += field.data[self.base + corner] * weight;
        }
        sum
    }

    /// The weighted mean of the corners' places, from the low one.
    #[inline]
    pub(crate) fn centroid(&self) -> Vec3A {
        let [_, b, c, d, e, f, g, h] = self.weights;
        Vec3A::new(e + f + g + h, c + d + g + h, b + d + f + h)
    }

    /// The index and weight of each corner that counts.
    pub fn iter(self, layout: &Layout) -> impl Iterator<Item = (usize, f32)> + use<> {
        let cells = layout.corners().map(|corner| self.base + corner);
        cells.into_iter().zip(self.weights).filter(|&(_, weight)| weight > 0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 3×3×3 cells with a wall between x = 1 and x = 2.
    fn walled() -> Links {
        let mut links = Links::new(Layout::new([3; 3]));
        for cell in links.layout.rim(1) {
            links.set(Barrier::Wall, cell, 0, true);
        }
        links
    }

    #[test]
    fn a_walk_slides_along_a_wall() {
        let at = walled().walk(Barrier::Wall, IVec3::ZERO, Vec3A::new(2.0, 1.25, 0.0));
        assert_eq!(
            (at.cell, at.offset, at.blocked),
            (IVec3::new(1, 1, 0), Vec3A::new(0.5, 0.25, 0.0), true)
        );
    }

    #[test]
    fn interpolation_keeps_to_its_side_of_a_wall() {
        let links = walled();
        let weights = |barrier| {
            let at = links.walk(barrier, IVec3::ONE, Vec3A::new(1.5, 0.75, 1.0));
            links.corners(barrier, at, None).unwrap().weights
        };
        assert_eq!(weights(Barrier::Wall), [0.25, 0.0, 0.75, 0.0, 0.0, 0.0, 0.0, 0.0]);
        assert_eq!(weights(Barrier::Shut), [0.125, 0.0, 0.375, 0.0, 0.125, 0.0, 0.375, 0.0]);
    }

    #[test]
    fn nothing_gets_round_a_wall_outside_the_domain() {
        let links = walled();
        let at = links.walk(Barrier::Wall, IVec3::new(1, 0, 0), Vec3A::new(1.4, -0.4, -0.4));
        let corners = links.corners(Barrier::Wall, at, None).unwrap();
        assert!(corners.iter(&links.layout).all(|(cell, _)| links.layout.cell(cell).x == 1));
    }
}
