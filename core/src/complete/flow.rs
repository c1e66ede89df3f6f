//! Shares the groups out among their patterns, by augmenting paths.
//!
//! A group whose patterns are all full takes the place of another group, which moves on in turn.
//! The search is depth-first with a look ahead for room (A. Pothen and C.-J. Fan, "Computing the
//! block triangular form of a sparse matrix", ACM TOMS 16(4), 1990). A group may allow 2^m
//! patterns, so they are listed only as far as they are full; and a full pattern stays full.

use super::Group;
use crate::{BigUint, Bits, Budget, Pattern, Result};
use num_traits::Zero;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// Up to this many groups try their patterns in counting order, which gives a regular function. With
/// more, each takes an order of its own, or they would all compete for the same patterns.
const GROUPS_IN_ORDER: usize = 64;
/// A group with at least this many don't-cares is worth comparing with others before its patterns are listed.
const WIDE: usize = 4;
/// The steps that a search may take for each pattern that it may open.
const STEPS_A_PATTERN: u64 = 1 << 8;

/// For each group, the outputs to flip with the number of inputs to flip them on, ascending.
pub(super) type Shares = Vec<SmallVec<[(Bits, BigUint); 1]>>;

pub(super) enum Outcome {
    Fits(Shares),
    /// No sharing fits.
    Overflows,
    GaveUp,
}

/// How far a search has come in a list. It holds for one phase.
#[derive(Clone, Copy, Default)]
struct Cursor {
    phase: u64,
    next: usize,
}

impl Cursor {
    fn during(&mut self, phase: u64) -> &mut usize {
        if self.phase != phase {
            *self = Self { phase, next: 0 };
        }
        &mut self.next
    }
}

/// A pattern in use.
struct Class {
    room: BigUint,
    /// Groups, with how many of their inputs are here.
    holders: SmallVec<[(usize, BigUint); 1]>,
    cursor: Cursor,
}

#[derive(Clone, Default)]
struct Mover {
    /// How many of the group's first patterns are known to be full.
    full: usize,
    cursor: Cursor,
    is_on_path: bool,
}

impl Mover {
    /// Whether the group is new to this phase, and all its patterns are those of one that was
    /// `searched` in it. Looking for that one never costs more than listing the patterns.
    fn is_passed_over(&self, group: &Group, searched: &[&Group], phase: u64) -> bool {
        let holds = |wider: &&Group| {
            let own = group.pattern.words().iter().zip(group.open.words());
            let other = wider.pattern.words().iter().zip(wider.open.words());
            own.zip(other)
                .all(|(own, other)| ((own.0 ^ other.0) | own.1) & !other.1 == 0)
        };
        let width = group.open.count_ones();
        self.cursor.phase != phase
            && width >= WIDE
            && searched.iter().take(1 << width.min(20)).any(holds)
    }
}

struct Flow<'a> {
    groups: &'a [Group],
    is_scattered: bool,
    capacity: BigUint,
    movers: Vec<Mover>,
    classes: Vec<Class>,
    class_of: FxHashMap<Pattern, usize>,
}

/// `group` takes the place of a holder of a class.
struct Exchange {
    group: usize,
    class: usize,
    holder: usize,
}

impl Flow<'_> {
    /// The class of a group's pattern number `index`, if it has so many. The first is as read.
    fn class(&mut self, group: usize, index: usize) -> Option<usize> {
        let Group { pattern, open, .. } = &self.groups[group];
        let (width, index) = (open.count_ones().min(63), index as u64);
        if index >> width != 0 {
            return None;
        }
        // An odd factor permutes the numbers of any width.
        let factor = match self.is_scattered {
            true => fastrand::Rng::with_seed(group as u64).u64(..) | 1,
            false => 1,
        };
        let (flips, mut pattern) = (index.wrapping_mul(factor), pattern.clone());
        for (output, bit) in open.ones().zip((0..width).rev()) {
            pattern.set(output, pattern.get(output) ^ (flips >> bit & 1 == 1));
        }
        Some(*self.class_of.entry(pattern).or_insert_with(|| {
            self.classes.push(Class {
                room: self.capacity.clone(),
                holders: SmallVec::new(),
                cursor: Cursor::default(),
            });
            self.classes.len() - 1
        }))
    }

    /// Moves as many of `left` inputs as it can along `path`, whose last group goes to `class`.
    fn augment(&mut self, path: &[Exchange], group: usize, class: usize, left: &mut BigUint) {
        let held = path
            .iter()
            .map(|step| &self.classes[step.class].holders[step.holder].1);
        let most = (&self.classes[class].room).min(left);
        let amount = held.fold(most, Ord::min).clone();
        *left -= &amount;
        for step in path {
            let holders = &mut self.classes[step.class].holders;
            if holders[step.holder].1 == amount {
                holders[step.holder].0 = step.group;
            } else {
                holders[step.holder].1 -= &amount;
                holders.push((step.group, amount.clone()));
            }
        }
        self.classes[class].room -= &amount;
        self.classes[class].holders.push((group, amount));
    }

    fn shares(mut self) -> Shares {
        let mut shares: Shares = vec![SmallVec::new(); self.groups.len()];
        for (pattern, class) in self.class_of {
            for (group, amount) in self.classes[class].holders.drain(..) {
                let mut flips = pattern.clone();
                flips ^= &self.groups[group].pattern;
                shares[group].push((flips, amount));
            }
        }
        shares.iter_mut().for_each(|own| own.sort_unstable());
        shares
    }
}

/// Tries to put at most 2^`garbage` inputs on each pattern.
pub(super) fn share(
    groups: &[Group],
    garbage: usize,
    most_patterns: usize,
    budget: &Budget,
) -> Result<Outcome> {
    let mut flow = Flow {
        groups,
        is_scattered: groups.iter().filter(|group| group.open.any()).count() > GROUPS_IN_ORDER,
        capacity: BigUint::from(1u8) << garbage,
        movers: vec![Mover::default(); groups.len()],
        classes: Vec::new(),
        class_of: FxHashMap::default(),
    };
    let mut meter = budget.meter("Choosing the don't-cares", None);
    let mut steps_left = match most_patterns {
        usize::MAX => u64::MAX,
        most => most as u64 * STEPS_A_PATTERN,
    };
    // Those with the least choice go first, so that few have to move again.
    let mut roots: Vec<usize> = (0..groups.len()).collect();
    roots.sort_by_cached_key(|&group| groups[group].open.count_ones());
    // Within a phase no dead end is entered twice, though a move may have opened it again.
    let (mut phase, mut has_moved) = (1, false);
    let mut searched: Vec<&Group> = Vec::new();
    let mut path: Vec<Exchange> = Vec::new();
    for root in roots {
        let (mut group, mut left) = (root, groups[root].size.clone());
        while !left.is_zero() {
            let width = groups[group].pattern.len();
            meter.round(width)?;
            if steps_left == 0 || flow.classes.len() > most_patterns {
                return Ok(Outcome::GaveUp);
            }
            steps_left -= 1;
            budget.check_cubes(flow.classes.len(), width)?;
            if let Some(class) = flow.class(group, flow.movers[group].full) {
                if flow.classes[class].room.is_zero() {
                    flow.movers[group].full += 1;
                    continue;
                }
                flow.augment(&path, group, class, &mut left);
                for step in path.drain(..) {
                    flow.movers[step.group].is_on_path = false;
                }
                (group, has_moved) = (root, true);
                continue;
            }
            if flow.movers[group].cursor.phase != phase && groups[group].open.count_ones() >= WIDE {
                searched.push(&groups[group]);
            }
            let index = *flow.movers[group].cursor.during(phase);
            let Some(class) = flow.class(group, index) else {
                match path.pop() {
                    Some(step) => {
                        flow.classes[step.class].cursor.next =
                            flow.classes[step.class].cursor.next.max(step.holder + 1);
                        group = step.group;
                        flow.movers[group].is_on_path = false;
                    }
                    None if has_moved => {
                        (phase, has_moved) = (phase + 1, false);
                        searched.clear();
                    }
                    None => return Ok(Outcome::Overflows),
                }
                continue;
            };
            let Class {
                holders, cursor, ..
            } = &mut flow.classes[class];
            let holder = cursor.during(phase);
            match holders.get(*holder) {
                None => flow.movers[group].cursor.next += 1,
                Some(&(other, _))
                    if other == group
                        || flow.movers[other].is_on_path
                        || flow.movers[other].is_passed_over(&groups[other], &searched, phase) =>
                {
                    *holder += 1;
                }
                Some(&(other, _)) => {
                    flow.movers[group].is_on_path = true;
                    path.push(Exchange {
                        group,
                        class,
                        holder: *holder,
                    });
                    group = other;
                }
            }
        }
    }
    Ok(Outcome::Fits(flow.shares()))
}
