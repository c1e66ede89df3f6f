//! Bounds for a list of outputs, some of them fixed, by splitting on inputs.
//!
//! As in the search, every count is over all n inputs, so a product is shifted right by n.

use super::terms::{Term, Terms};
use crate::bits::linked_groups;
use crate::{BigUint, Bits, Cube, Result};
use rustc_hash::FxHashMap;

/// An output as it is in some case, and the value to which it is fixed, if it is.
pub(super) type Item = (Term, Option<bool>);

/// Functions that are linked by shared inputs, by ascending number, each with its fixed value if any.
type Group = Vec<(u32, Option<bool>)>;

/// What is known of the largest class of a list of outputs.
#[derive(Clone)]
pub(super) struct Estimate {
    pub at_most: BigUint,
    /// Every pattern in `patterns` has at least this many inputs.
    pub at_least: BigUint,
    pub patterns: Cube,
    /// An open output on which two cases disagree, which is why the two bounds differ.
    pub dispute: Option<usize>,
}

/// A list of outputs, divided into groups that share no input.
struct Case {
    items: Vec<Item>,
    /// Whether the fixed values contradict each other.
    is_empty: bool,
    /// How many outputs are x ⊕ h with an x of their own. Each halves every class.
    halvings: usize,
    groups: Vec<Group>,
}

/// A group that waits for the estimates of its two cases.
struct Split {
    group: Group,
    cases: [Case; 2],
}

pub(super) struct Splitter {
    pub terms: Terms,
    known: FxHashMap<Group, Estimate>,
}

impl Splitter {
    pub fn new(terms: Terms) -> Self {
        let known = FxHashMap::default();
        Self { terms, known }
    }

    /// How many of the functions in `group` read each level.
    fn readers(&mut self, group: &Group) -> Vec<u32> {
        let mut readers = vec![0; self.terms.inputs()];
        for &(id, _) in group {
            self.terms[id]
                .support
                .ones()
                .for_each(|level| readers[level] += 1);
        }
        self.terms
            .meter
            .add(group.len() + (readers.len() + readers.iter().sum::<u32>() as usize) / 64);
        readers
    }

    fn case(&mut self, items: Vec<Item>) -> Case {
        let plain = |&(term, value): &Item| (term.id, value.map(|value| value != term.negated));
        let mut all: Group = items
            .iter()
            .map(plain)
            .chain([(Term::TRUE, Some(true))])
            .collect();
        all.sort_unstable();
        let clash =
            |pair: &[(u32, _)]| *pair == [(pair[0].0, Some(false)), (pair[0].0, Some(true))];
        let is_empty = all.windows(2).any(clash);
        let distinct = all
            .chunk_by(|a, b| a.0 == b.0)
            .skip(1)
            .filter(|_| !is_empty);
        let mut all: Group = distinct.map(|same| same[same.len() - 1]).collect();

        let (mut readers, before) = (self.readers(&all), all.len());
        all.retain(|&(id, _)| {
            let facts = &self.terms[id];
            let halves = facts.linear.iter().any(|&level| readers[level] == 1);
            if halves {
                facts.support.ones().for_each(|level| readers[level] -= 1);
            }
            !halves
        });
        let linked = linked_groups(all.iter().map(|&(id, _)| &self.terms[id].support));
        self.terms.meter.add(all.len() * linked.len() / 64);
        let group = |(_, mut members): (Bits, Vec<usize>)| {
            members.sort_unstable();
            members.into_iter().map(|at| all[at]).collect()
        };
        Case {
            items,
            is_empty,
            halvings: before - all.len(),
            groups: linked.into_iter().map(group).collect(),
        }
    }

    /// The two cases of the input that most of `group` read.
    fn split(&mut self, group: Group) -> Result<Split> {
        let readers = self.readers(&group);
        let busiest = (0..readers.len()).rev().max_by_key(|&level| readers[level]);
        let mut sides = [Vec::new(), Vec::new()];
        for &(id, value) in &group {
            let cofactors = self.terms.cofactors(id, busiest.unwrap_or(0))?;
            (0..2).for_each(|side| sides[side].push((cofactors[side], value)));
        }
        self.terms.meter.add(24);
        let cases = sides.map(|items| self.case(items));
        Ok(Split { group, cases })
    }

    /// One function alone is counted exactly.
    fn single(&self, id: u32, value: Option<bool>) -> Estimate {
        let sides = &self.terms[id].sides;
        let value = value.or((sides[0] != sides[1]).then(|| sides[1] > sides[0]));
        let (size, mut patterns) = (&sides[usize::from(value == Some(true))], Cube::full(1));
        patterns.set(0, value);
        Estimate {
            at_most: size.clone(),
            at_least: size.clone(),
            patterns,
            dispute: None,
        }
    }

    /// The groups of a case share no input, so their bounds multiply.
    fn product(&self, case: &Case) -> Estimate {
        let n = self.terms.inputs();
        let start = match case.is_empty {
            true => BigUint::ZERO,
            false => self.terms.all() >> case.halvings,
        };
        let (mut at_most, mut at_least) = (start.clone(), start);
        let mut values = FxHashMap::from_iter([(Term::TRUE, true)]);
        let mut loosest: Option<(&Estimate, u32)> = None;
        for group in &case.groups {
            let own = &self.known[group];
            at_most = (at_most * &own.at_most) >> n;
            at_least = (at_least * &own.at_least) >> n;
            values.extend(
                own.patterns
                    .literals()
                    .map(|(at, value)| (group[at].0, value)),
            );
            if let Some(at) = own.dispute
                && loosest.is_none_or(|(other, _)| {
                    &own.at_least * &other.at_most < &other.at_least * &own.at_most
                })
            {
                loosest = Some((own, group[at].0));
            }
        }
        // Outputs that became the same function must get the same value, so they cannot stay open.
        let mut seen = rustc_hash::FxHashSet::default();
        for &(term, value) in &case.items {
            if let Some(value) = value {
                values.insert(term.id, value != term.negated);
            } else if !seen.insert(term.id) {
                values.entry(term.id).or_insert(false);
            }
        }
        let mut patterns = Cube::full(case.items.len());
        for (at, (term, _)) in case.items.iter().enumerate() {
            patterns.set(at, values.get(&term.id).map(|&value| value != term.negated));
        }
        Estimate {
            at_most,
            at_least,
            patterns,
            dispute: loosest.and_then(|(_, id)| case.items.iter().position(|item| item.0.id == id)),
        }
    }

    /// Adds up the two cases of an input. If some output is 0 throughout one and 1 throughout the
    /// other, no class spans both, and the larger one decides.
    fn sum(&self, [low, high]: &[Case; 2]) -> Estimate {
        let are_apart = low.items.iter().zip(&high.items).any(|(a, b)| {
            (a.0.id, b.0.id) == (Term::TRUE, Term::TRUE) && a.0.negated != b.0.negated
        });
        let mut sides = [self.product(low), self.product(high)];
        sides.sort_by(|a, b| (&a.at_most, &a.at_least).cmp(&(&b.at_most, &b.at_least)));
        let [small, mut large] = sides;
        let gap = |side: &Estimate| &side.at_most - &side.at_least;
        if !are_apart && small.at_most != BigUint::ZERO {
            let differs = |&(at, value): &(usize, bool)| large.patterns.get(at) == Some(!value);
            let clash = small.patterns.literals().find(differs);
            if let Some((at, _)) = clash {
                if small.at_most > gap(&large) {
                    large.dispute = Some(at);
                }
            } else {
                if gap(&small) > gap(&large) {
                    large.dispute = small.dispute;
                }
                small
                    .patterns
                    .literals()
                    .for_each(|(at, value)| large.patterns.set(at, Some(value)));
                large.at_least += small.at_least;
            }
            large.at_most += small.at_most;
        }
        large.at_most >>= 1u8;
        large.at_least >>= 1u8;
        large
    }

    /// The estimate for `items`; `None` if the meter runs out first.
    pub fn estimate(&mut self, items: Vec<Item>) -> Result<Option<Estimate>> {
        let (whole, mut waiting) = (self.case(items), Vec::<Split>::new());
        while self.terms.meter.left() > 0 {
            let cases = waiting
                .last()
                .map_or(std::slice::from_ref(&whole), |split| &split.cases);
            let mut groups = cases.iter().flat_map(|case| &case.groups);
            let Some(group) = groups
                .find(|group| !self.known.contains_key(*group))
                .cloned()
            else {
                let Some(Split { group, cases }) = waiting.pop() else {
                    return Ok(Some(self.product(&whole)));
                };
                self.known.insert(group, self.sum(&cases));
                continue;
            };
            self.terms.meter.round(0)?;
            if let [(id, value)] = group[..] {
                self.known.insert(group, self.single(id, value));
            } else {
                waiting.push(self.split(group)?);
            }
        }
        Ok(None)
    }
}
