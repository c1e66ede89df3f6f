//! A state of the search, and the rules that simplify and split it.

use crate::bdd::{Bdd, Node, Overlaps};
use crate::bits::linked_groups;
use crate::{BigUint, Bits, Cube, Result};
use rustc_hash::FxHashMap;

/// The inputs that satisfy all constraints, still to be divided by the open outputs.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct State {
    pub constraints: Vec<Node>,
    pub open: Vec<Node>,
}

/// The conjunction of constraints that are linked by shared variables.
pub(super) struct Group {
    pub node: Node,
    support: Bits,
}

/// The BDDs of a search and what is known about them. A count is taken over all n inputs, so
/// counts of independent conditions multiply and shift right by n, without rounding.
pub(super) struct Space {
    pub bdd: Bdd,
    pub overlaps: Overlaps,
    supports: FxHashMap<Node, Bits>,
    enclosing: FxHashMap<Node, Cube>,
}

impl Space {
    pub(super) fn new(bdd: Bdd) -> Self {
        let overlaps = Overlaps::new(&bdd);
        Self {
            bdd,
            overlaps,
            supports: FxHashMap::default(),
            enclosing: FxHashMap::default(),
        }
    }

    pub(super) fn all(&self) -> BigUint {
        BigUint::from(1u8) << self.bdd.levels()
    }

    pub(super) fn both(&self, a: &BigUint, b: &BigUint) -> BigUint {
        (a * b) >> self.bdd.levels()
    }

    pub(super) fn support(&mut self, node: Node) -> &Bits {
        self.supports
            .entry(node.regular())
            .or_insert_with(|| self.bdd.support(node))
    }

    /// The indices of `nodes`, divided into sets that share no variable, with their supports.
    fn linked(&mut self, nodes: &[Node]) -> Vec<(Bits, Vec<usize>)> {
        for &node in nodes {
            self.support(node);
        }
        linked_groups(nodes.iter().map(|node| &self.supports[&node.regular()]))
    }

    pub(super) fn groups(&mut self, constraints: &[Node]) -> Result<Vec<Group>> {
        let mut groups = Vec::new();
        for (support, mut members) in self.linked(constraints) {
            // Oldest first, so that the cache knows all but the last conjunctions.
            members.sort_unstable();
            let mut node = self.bdd.one();
            for index in members {
                node = self.bdd.and(node, constraints[index])?;
            }
            groups.push(Group { node, support });
        }
        Ok(groups)
    }

    pub(super) fn size(&mut self, groups: &[Group]) -> Result<BigUint> {
        groups.iter().try_fold(self.all(), |product, group| {
            let size = self.overlaps.of(&self.bdd, group.node, group.node)?;
            Ok(self.both(&product, &size))
        })
    }

    /// How many of the `size` inputs of `groups` make `output` true.
    pub(super) fn share(
        &mut self,
        groups: &[Group],
        size: &BigUint,
        output: Node,
    ) -> Result<BigUint> {
        let support = self.support(output).clone();
        let mut near = self.bdd.one();
        for group in groups
            .iter()
            .filter(|group| group.support.intersects(&support))
        {
            near = self.bdd.and(near, group.node)?;
        }
        let on = self.overlaps.of(&self.bdd, near, output)?;
        Ok(on * size / self.overlaps.of(&self.bdd, near, near)?)
    }

    /// Cofactors the state by the literals that its constraints force, and returns them;
    /// `None` if the constraints contradict each other.
    pub(super) fn propagate(&mut self, state: &mut State) -> Result<Option<Cube>> {
        let mut forced = Cube::full(self.bdd.levels());
        for group in self.groups(&state.constraints)? {
            if group.node == self.bdd.zero() {
                return Ok(None);
            }
            let cube = self
                .enclosing
                .entry(group.node)
                .or_insert_with(|| self.bdd.enclosing_cube(group.node));
            cube.literals()
                .for_each(|(level, value)| forced.set(level, Some(value)));
        }
        let nodes = state.constraints.iter_mut().chain(&mut state.open);
        let touched: Vec<_> = nodes
            .filter(|node| self.support(**node).intersects(forced.care()))
            .collect();
        self.bdd.restrict(touched, &forced)?;
        state
            .open
            .iter_mut()
            .for_each(|output| *output = output.regular());
        for nodes in [&mut state.constraints, &mut state.open] {
            let mut seen = rustc_hash::FxHashSet::default();
            nodes.retain(|&node| !node.is_constant() && seen.insert(node));
        }
        Ok(Some(forced))
    }

    /// The parts of the state that share no variable.
    pub(super) fn components(&mut self, state: &State) -> Vec<State> {
        let nodes = [state.constraints.as_slice(), &state.open].concat();
        let component = |(_, mut members): (Bits, Vec<usize>)| {
            members.sort_unstable();
            let fixed = members.partition_point(|&index| index < state.constraints.len());
            let pick = |indices: &[usize]| indices.iter().map(|&index| nodes[index]).collect();
            State {
                constraints: pick(&members[..fixed]),
                open: pick(&members[fixed..]),
            }
        };
        self.linked(&nodes).into_iter().map(component).collect()
    }

    /// The index of the output whose variables, on average, occur in most of the others.
    pub(super) fn most_entangled(&mut self, open: &[Node]) -> usize {
        let mut users = vec![0u64; self.bdd.levels()];
        open.iter().for_each(|&output| {
            self.support(output)
                .ones()
                .for_each(|level| users[level] += 1)
        });
        let score = |&index: &usize| {
            let support = self.support(open[index]);
            (support.ones().map(|level| users[level]).sum::<u64>() << 16)
                / support.count_ones() as u64
        };
        (0..open.len()).rev().max_by_key(score).unwrap_or(0)
    }
}
