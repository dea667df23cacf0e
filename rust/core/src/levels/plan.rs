//! Decides where the patches of each level are.
//!
//! The finest level covers what is [needed](Need) with disjoint boxes of tiles. Where two boxes meet,
//! each patch also takes in a halo of the other's voxels. Each coarser level covers the one below with
//! a margin. Patches stay where they are for as long as they serve.

use glam::{IVec3, Vec3};

use super::cluster::cluster;
use super::coarse_plan::coarse_sites;
use super::level::Level;
use super::site::Site;
use crate::grid::{Block, TILE};

/// The voxels between a need and an open side of the finest level: the least, and those of a new plan.
const MARGIN: [i32; 2] = [3, 6];
/// A new plan leaves room for this many steps, but for no more than so many voxels past the first.
const STEPS_AHEAD: f32 = 2.0;
const FARTHEST_AHEAD: f32 = 12.0;
/// What a patch costs whatever its size, in voxels, in 3D and in 2D.
const OVERHEAD: [f64; 2] = [12_000.0, 8_000.0];
/// Along each axis, a patch is expected to have a halo on so many of its two sides.
const HALOS: f64 = 1.5;
/// The transform doubles the cost of each voxel in a patch whose sides add up to this.
const TRANSFORM_LENGTH: f64 = 1500.0;
/// A level is planned afresh once it has this many times the cells that it would then have.
const WASTE: f64 = 1.6;
/// Patches that would fill this share of a box give way to one that is the whole box.
const FULL: f64 = 0.75;
/// The coarsest level is at least this deep, so that its open sides are far from the smoke.
const LEAST_DEPTH: u32 = 2;

/// Voxels that must be simulated on the finest level.
#[derive(Debug, Clone, Copy)]
pub struct Need {
    /// Where they are now.
    pub block: Block,
    /// The least and the greatest velocity that they spread at, in voxels a second.
    pub velocity: [Vec3; 2],
    /// Whether one patch must hold them all.
    pub is_whole: bool,
}

/// Voxels that the level at `depth` must cover.
#[derive(Debug, Clone, Copy)]
pub struct DistantNeed {
    pub block: Block,
    pub depth: u32,
}

/// Plans the patches for one step.
#[derive(Clone, Copy)]
pub struct Planner {
    pub finest: Level,
    /// The voxels that the finest level may have.
    pub bounds: Block,
    pub seconds: f32,
    /// The most voxels that any air crosses in the step, along each axis.
    pub travel: Vec3,
}

impl Need {
    /// Voxels that stay where they are.
    pub fn at(block: Block) -> Self {
        Self { block, velocity: [Vec3::ZERO; 2], is_whole: false }
    }

    /// Whether a second step of `seconds` takes them past all the room that a new plan leaves.
    fn outruns_a_plan(&self, seconds: f32) -> bool {
        let speed = self.velocity[1].max(-self.velocity[0]).max_element();
        speed * seconds > FARTHEST_AHEAD + (MARGIN[1] - MARGIN[0] + TILE) as f32
    }

    /// Where they may be within `seconds`, and then within `more` seconds.
    pub fn swept(&self, seconds: f32, more: f32) -> Block {
        let reach = |speed: Vec3| {
            let speed = speed.max(Vec3::ZERO);
            let voxels = speed * seconds + (speed * more).min(Vec3::splat(FARTHEST_AHEAD));
            voxels.min(Vec3::splat(1e6)).round().as_ivec3()
        };
        let ([least, greatest], Block { low, high }) = (self.velocity, self.block);
        Block { low: low - reach(-least), high: high + reach(greatest) }
    }
}

impl DistantNeed {
    /// On the finest of the coarse levels on which `length` voxels are at most so many `cells`.
    pub fn new(block: Block, length: f32, cells: f32) -> Self {
        Self { block, depth: (length / cells).log(super::RATIO as f32).ceil().max(1.0) as u32 }
    }
}

impl Planner {
    /// The patches for `needs`, finest first. Those of `old` are kept if they serve, and unless they
    /// are wasteful and it `may_shrink`. With no needs, one tile is kept.
    pub fn plan(
        &self,
        old: &[Site],
        (needs, distant): (&[Need], &[DistantNeed]),
        may_shrink: bool,
    ) -> Vec<Site> {
        let on = |depth| old.iter().filter(move |site| site.level.depth == depth).cloned();
        let mut sites = self.finest_sites(on(0).collect(), needs, may_shrink);
        let deepest = distant.iter().map(|need| need.depth).fold(LEAST_DEPTH, u32::max);
        let (mut level, mut below) = (self.finest, 0);
        let mut distant = distant.to_vec();
        distant
            .retain_mut(|need| need.block.overlap(level.air).map(|own| need.block = own).is_some());
        // A patch that fills a closed box has parents too. They keep the air's motion when it shrinks.
        while level.depth < deepest || sites.len() > below + 1 {
            distant.iter_mut().for_each(|need| need.block = level.parents(need.block));
            let children = sites[below..].iter().map(|site| level.parents(site.block));
            let children: Vec<_> = children.collect();
            (level, below) = (level.coarser(), sites.len());
            let own =
                distant.iter().filter(|need| need.depth == level.depth).map(|need| need.block);
            sites.extend(coarse_sites(
                level,
                (on(level.depth).collect(), WASTE),
                &children,
                &own.collect::<Vec<_>>(),
            ));
        }
        sites
    }

    fn finest_sites(&self, old: Vec<Site>, needs: &[Need], may_shrink: bool) -> Vec<Site> {
        let mut unmet = needs.iter().filter(|need| !self.is_met(&old, need)).peekable();
        let serves = !old.is_empty() && unmet.peek().is_none();
        if serves && !may_shrink {
            return old;
        }
        // Room to spare is wasted on a plan that cannot last anyway.
        let (ahead, margin) = match unmet.any(|need| need.outruns_a_plan(self.seconds)) {
            true => (0.0, MARGIN[0]),
            false => ((STEPS_AHEAD - 1.0) * self.seconds, MARGIN[1]),
        };
        let blocks = needs.iter().filter_map(|need| {
            Some((
                need.swept(self.seconds, ahead).grown(margin).overlap(self.bounds)?,
                need.is_whole,
            ))
        });
        let blocks: Vec<_> = blocks.collect();
        let items = blocks.iter().map(|&(block, is_whole)| (self.tiles(block), is_whole));
        let mut cores = cluster(items.collect(), &|tiles| self.cost(tiles));
        if cores.is_empty() {
            let cell = old.first().map_or(IVec3::ZERO, |site| site.block.low);
            cores.push(self.tiles(Block::of_cell(cell)));
        }
        let mut fresh =
            self.with_halos(cores.into_iter().map(|tiles| self.voxels(tiles)).collect(), &blocks);
        if Site::cells(&fresh) >= FULL * self.bounds.volume() as f64 {
            fresh = vec![Site::alone(self.finest, self.bounds)];
        }
        if serves && Site::cells(&old) <= WASTE * Site::cells(&fresh) { old } else { fresh }
    }

    /// Whether each voxel of a need has an owner, which holds all of it that can get there in a step.
    fn is_met(&self, sites: &[Site], need: &Need) -> bool {
        let Some(block) = need.swept(self.seconds, 0.0).grown(MARGIN[0]).overlap(self.bounds)
        else {
            return true;
        };
        let mut owned = 0;
        for site in sites {
            for part in site.owned.iter().filter_map(|own| own.overlap(block)) {
                let near = self.read_from(part).overlap(block).filter(|_| !need.is_whole);
                if !site.block.holds(near.unwrap_or(block)) {
                    return false;
                }
                owned += part.volume();
            }
        }
        owned == block.volume()
    }

    /// How far from a voxel advection reads along each axis.
    fn reach(&self) -> IVec3 {
        self.travel.min(Vec3::splat(1e6)).ceil().as_ivec3() + MARGIN[0]
    }

    /// The voxels that the advection of `block` reads.
    pub fn read_from(&self, Block { low, high }: Block) -> Block {
        Block { low: low - self.reach(), high: high + self.reach() }
    }

    /// Each core takes in what it must read of the `needed` blocks that it shares with another.
    fn with_halos(&self, cores: Vec<Block>, needed: &[(Block, bool)]) -> Vec<Site> {
        let place = |&core: &Block| {
            let read =
                |&(block, _): &(Block, bool)| self.read_from(block.overlap(core)?).overlap(block);
            (
                core,
                self.voxels(self.tiles(needed.iter().filter_map(read).fold(core, Block::joined))),
            )
        };
        Site::sharing(self.finest, &cores.iter().map(place).collect::<Vec<_>>())
    }

    /// The last tile before a high side also has the voxels that are left over.
    fn last_tile(&self) -> IVec3 {
        (self.bounds.high / TILE - 1).max(self.bounds.low / TILE)
    }

    fn tiles(&self, voxels: Block) -> Block {
        let tile = |voxel: IVec3| (voxel >> TILE.ilog2()).min(self.last_tile());
        Block { low: tile(voxels.low), high: tile(voxels.high - 1) + 1 }
    }

    fn voxels(&self, tiles: Block) -> Block {
        let is_last = tiles.high.cmpgt(self.last_tile());
        Block {
            low: tiles.low * TILE,
            high: IVec3::select(is_last, self.bounds.high, tiles.high * TILE),
        }
    }

    fn cost(&self, tiles: Block) -> f64 {
        let (size, most) = (self.voxels(tiles).size().as_dvec3(), self.bounds.size().as_dvec3());
        let voxels = (size + self.reach().max(IVec3::splat(TILE)).as_dvec3() * HALOS)
            .min(most)
            .element_product();
        voxels * (1.0 + size.element_sum() / TRANSFORM_LENGTH)
            + OVERHEAD[usize::from(most.y == 1.0)]
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn a_plan_meets_its_needs_nests_its_levels_and_is_kept(
            size in [1..150, 1..150, 1..150],
            (closed, is_bounded) in (any::<[bool; 6]>(), any::<bool>()),
            needs in prop::collection::vec(([-50..200, -50..200, -50..200], 0..30, any::<bool>()), 0..12),
            travel in 0.0..20f32,
        ) {
            let domain = Block { low: IVec3::ZERO, high: size.into() };
            let finest = Level::finest(domain, closed);
            let bounds = if is_bounded { domain } else { finest.air };
            let planner = Planner { finest, bounds, seconds: 1.0, travel: Vec3::new(travel, 0.0, 1.0) };
            let need = |&(at, reach, is_whole): &([i32; 3], i32, bool)| Need {
                block: Block::of_cell(at.into()).grown(reach),
                velocity: [Vec3::ZERO, Vec3::X * travel],
                is_whole,
            };
            let needs: Vec<_> = needs.iter().map(need).collect();
            let sites = planner.plan(&[], (&needs, &[]), true);
            let fine: Vec<_> = sites.iter().filter(|site| site.level.depth == 0).cloned().collect();
            prop_assert!(needs.iter().all(|need| planner.is_met(&fine, need)));
            let owned: Vec<_> = fine.iter().flat_map(|site| site.owned.clone()).collect();
            for site in &fine {
                let parts = owned.iter().filter_map(|own| own.overlap(site.block));
                prop_assert_eq!(parts.map(Block::volume).sum::<u64>(), site.block.volume());
            }
            prop_assert!(Site::are_nested(&sites));
            prop_assert_eq!(&planner.plan(&sites, (&needs, &[]), true), &sites);
        }
    }
}
