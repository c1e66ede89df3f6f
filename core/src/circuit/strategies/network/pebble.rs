//! When to compute each block and when to undo it, with only so many helper lines.
//!
//! A block can be computed or undone only while all that it reads is there. If the blocks below a
//! target do not fit, a lower part is computed first and undone up to its few results; those are
//! undone in the same way once the rest is through.
//!
//! C. H. Bennett, "Time/Space Trade-Offs for Reversible Computation", SIAM Journal on Computing
//! 18(4), 1989.

use super::blocks::Blocks;
use crate::Meter;

/// How deeply the parts may be nested, since each takes a call.
const DEPTH: usize = 128;
/// A block with this many readers is worth its line, as the select signal of a row of multiplexers is.
const MANY_READERS: usize = 8;

/// A block that takes at most this many blocks from those on is not worth its line.
/// Each is tried if the one before does not fit.
const LIGHT_BLOCKS: [usize; 3] = [6, 24, 96];

/// Nor may it take more than this part of the cone, or a cut would leave as much to do as before.
const LIGHT_SHARE: usize = 16;

pub(super) struct Pebbler {
    /// The blocks that each one reads.
    reads: Vec<Vec<usize>>,
    is_output: Vec<bool>,
    is_there: Vec<bool>,
    /// Scratch: the walk that last met each block, and its place in that walk's list.
    seen: Vec<(usize, usize)>,
    walks: usize,
    depth: usize,
    /// One of [`LIGHT_BLOCKS`].
    light: usize,
    toggles: Vec<usize>,
    meter: Meter,
}

impl Pebbler {
    pub fn new(blocks: &Blocks, effort: usize) -> Self {
        Self {
            reads: blocks.reads(),
            is_output: blocks
                .list
                .iter()
                .map(|block| block.output.is_some())
                .collect(),
            is_there: vec![false; blocks.list.len()],
            seen: vec![(0, 0); blocks.list.len()],
            walks: 0,
            depth: 0,
            light: 0,
            toggles: Vec::new(),
            meter: Meter::new(effort),
        }
    }

    /// The blocks to compute or undo in turn, so that just the outputs are left.
    pub fn plan(&mut self, helpers: usize) -> Option<Vec<usize>> {
        self.is_there.fill(false);
        self.toggles.clear();
        let outputs = Vec::from_iter((0..self.reads.len()).filter(|&at| self.is_output[at]));
        let works = LIGHT_BLOCKS.into_iter().any(|light| {
            self.light = light;
            self.or_undone(|it| it.reach(&outputs, helpers))
        });
        works.then(|| std::mem::take(&mut self.toggles))
    }

    fn helpers(&self, blocks: &[usize]) -> usize {
        blocks.iter().filter(|&&at| !self.is_output[at]).count()
    }

    fn toggle(&mut self, block: usize) {
        self.is_there[block] ^= true;
        self.toggles.push(block);
    }

    /// The targets and all below them that is missing, in order.
    fn cone(&mut self, targets: &[usize]) -> Option<Vec<usize>> {
        self.walks += 1;
        let (mut cone, mut pending) = (Vec::new(), targets.to_vec());
        while let Some(block) = pending.pop() {
            self.meter.try_add(1)?;
            if !self.is_there[block]
                && std::mem::replace(&mut self.seen[block].0, self.walks) != self.walks
            {
                cone.push(block);
                pending.extend(&self.reads[block]);
            }
        }
        cone.sort_unstable();
        Some(cone)
    }

    /// Computes the ascending `targets` on `free` lines, and leaves nothing else behind.
    fn reach(&mut self, targets: &[usize], free: usize) -> Option<()> {
        self.depth += 1;
        let outcome = (self.depth <= DEPTH).then(|| self.reach_somehow(targets, free));
        self.depth -= 1;
        outcome?
    }

    fn reach_somehow(&mut self, targets: &[usize], free: usize) -> Option<()> {
        let room = free.checked_sub(self.helpers(targets))?;
        let cone = self.cone(targets)?;
        if self.helpers(&cone) <= free {
            cone.iter().for_each(|&block| self.toggle(block));
            let others = cone
                .iter()
                .rev()
                .filter(|it| targets.binary_search(it).is_err());
            others.for_each(|&block| self.toggle(block));
            return Some(());
        }
        if targets.len() > 1 && self.or_undone(|it| it.one_by_one(targets, room)) {
            return Some(());
        }
        if self.or_undone(|it| it.in_parts(targets, &cone, free)) {
            return Some(());
        }
        let (first, second) = targets.split_at(targets.len() / 2);
        first.first()?;
        self.reach(first, free)?;
        self.reach(second, free - self.helpers(first))
    }

    /// Whether `attempt` works. If not, its moves are taken back.
    fn or_undone(&mut self, attempt: impl FnOnce(&mut Self) -> Option<()>) -> bool {
        let start = self.toggles.len();
        let works = attempt(self).is_some();
        if !works {
            self.toggles
                .drain(start..)
                .for_each(|block| self.is_there[block] ^= true);
        }
        works
    }

    /// For targets whose cones each fit into `room`. Blocks stay for the next target until their lines are needed.
    fn one_by_one(&mut self, targets: &[usize], room: usize) -> Option<()> {
        let mut kept: Vec<usize> = Vec::new();
        for &target in targets {
            kept.iter().for_each(|&block| self.is_there[block] = false);
            let cone = self.cone(&[target]);
            kept.iter().for_each(|&block| self.is_there[block] = true);
            self.meter.try_add(kept.len())?;
            let mut needed = cone.filter(|cone| cone.len() <= room + 1)?;
            needed.pop();
            let missing = Vec::from_iter(
                needed
                    .iter()
                    .copied()
                    .filter(|&block| !self.is_there[block]),
            );
            let unneeded = kept
                .iter()
                .rev()
                .filter(|it| needed.binary_search(it).is_err());
            let surplus = (kept.len() + missing.len()).saturating_sub(room);
            for block in unneeded.take(surplus).chain(&missing).chain([&target]) {
                self.toggle(*block);
            }
            kept.retain(|&block| self.is_there[block]);
            kept.extend(missing);
            kept.sort_unstable();
        }
        kept.into_iter().rev().for_each(|block| self.toggle(block));
        Some(())
    }

    /// For each block of the cone, the last one there that needs it. A block that is quickly made from
    /// what many others read is needed by none: it is computed again where it is wanted, which spares its line.
    fn last_needs(&mut self, cone: &[usize]) -> Vec<usize> {
        self.walks += 1;
        (0..cone.len()).for_each(|at| self.seen[cone[at]] = (self.walks, at));
        let reads = |at: usize| {
            let places = self.reads[cone[at]].iter().map(|&read| self.seen[read]);
            places
                .filter(|place| place.0 == self.walks)
                .map(|place| place.1)
        };
        let mut readers = vec![0; cone.len()];
        (0..cone.len())
            .flat_map(reads)
            .for_each(|read| readers[read] += 1);
        let mut work = Vec::<usize>::new();
        for at in 0..cone.len() {
            let own = reads(at).filter(|&read| readers[read] < MANY_READERS);
            work.push(own.map(|read| work[read]).fold(1, usize::saturating_add));
        }
        let mut last = Vec::from_iter(0..cone.len());
        for at in (0..cone.len()).rev() {
            let is_light =
                readers[at] < MANY_READERS && work[at] <= self.light.min(cone.len() / LIGHT_SHARE);
            let until = if is_light {
                std::mem::replace(&mut last[at], at)
            } else {
                at
            };
            reads(at).for_each(|read| last[read] = last[read].max(until));
        }
        last
    }

    /// Cuts the cone where few results cross, computes those, and undoes them after the rest.
    fn in_parts(&mut self, targets: &[usize], cone: &[usize], free: usize) -> Option<()> {
        let last_needs = self.last_needs(cone);
        let is_target = |at: usize| targets.binary_search(&cone[at]).is_ok();
        let (mut crossing, mut ending) = (vec![0; cone.len() + 1], vec![0; cone.len()]);
        for at in 0..cone.len() {
            let starts = usize::from(!is_target(at));
            ending[last_needs[at]] += starts;
            crossing[at + 1] = crossing[at] + starts - ending[at];
        }
        // A cut with nothing to keep below it would gain nothing.
        for (crossing, _) in crossing
            .iter_mut()
            .zip(cone)
            .filter(|(crossing, block)| **crossing == 0 && **block <= targets[0])
        {
            *crossing = cone.len();
        }
        let cut = best_cut(&crossing[..cone.len()], free - self.helpers(targets))?;

        let crosses = |&at: &usize| !is_target(at) && last_needs[at] >= cut;
        let results = Vec::from_iter((0..cut).filter(crosses).map(|at| cone[at]));
        let (lower, upper) =
            targets.split_at(targets.partition_point(|&target| target < cone[cut]));
        let mut first = [lower, &results].concat();
        first.sort_unstable();
        first.first()?;
        let left = free.checked_sub(self.helpers(&first) + self.helpers(upper))?;
        self.reach(&first, free)?;
        self.reach(upper, left + self.helpers(upper))?;
        // Undoing the results is computing them, backwards.
        let start = self.toggles.len();
        results
            .iter()
            .for_each(|&block| self.is_there[block] = false);
        let works = self.or_undone(|it| it.reach(&results, left + results.len()));
        results
            .iter()
            .for_each(|&block| self.is_there[block] = !works);
        self.toggles[start..].reverse();
        works.then_some(())
    }
}

/// Given how many results cross each cut: one that leaves a first part which just fits into `room`, if
/// the results of all such parts fit too, and else one near the middle. Halving costs more, but needs fewer lines.
fn best_cut(crossing: &[usize], room: usize) -> Option<usize> {
    let size = crossing.len();
    let thinnest = |cuts: std::ops::Range<usize>, aim: usize| {
        let width = cuts.len().max(1);
        cuts.min_by_key(|&cut| crossing[cut] + cut.abs_diff(aim) * room / (8 * width))
    };
    let early = thinnest(room / 2 + 1..size.min(room + 1), room);
    let middle = thinnest(size.div_ceil(4)..size - size / 4, size / 2).filter(|&cut| cut > 0);
    let width = |cut: usize| crossing[cut].max(middle.map_or(0, |middle| crossing[middle]));
    early
        .filter(|&cut| (4 * width(cut)).saturating_mul(size) <= room.saturating_mul(room))
        .or(middle)
}
