//! Finds the cubes that overlap a given one without looking at all of them.
//!
//! The cubes lie in a tree whose nodes sort them by one variable into 0, 1 and don't-care. A query
//! skips the branch that its own literal contradicts.

use crate::function::pla::Row;
use crate::{Budget, Cube, Result};
use std::ops::ControlFlow;

const LEAF_SIZE: usize = 24;

enum Tree {
    Leaf(Vec<(Cube, usize)>),
    /// The branches for 0, 1 and don't-care are `first`, `first + 1` and `first + 2`.
    Split {
        variable: usize,
        first: usize,
    },
}

/// Cubes, each with a number of the caller's.
pub(super) struct Index {
    trees: Vec<Tree>,
    pending: Vec<usize>,
}

fn branch(cube: &Cube, variable: usize) -> usize {
    cube.get(variable).map_or(2, usize::from)
}

/// The variable on which most pairs of the cubes contradict each other, if any pair does.
fn separating_variable(cubes: &[(Cube, usize)]) -> Option<usize> {
    let mut sides = vec![[0usize; 2]; cubes.first()?.0.width()];
    for (variable, value) in cubes.iter().flat_map(|(cube, _)| cube.literals()) {
        sides[variable][usize::from(value)] += 1;
    }
    let pairs = sides.iter().map(|[zeros, ones]| zeros * ones).enumerate();
    pairs
        .rev()
        .filter(|&(_, pairs)| pairs > 0)
        .max_by_key(|&(_, pairs)| pairs)
        .map(|(variable, _)| variable)
}

impl Index {
    pub(super) fn new() -> Self {
        Self {
            trees: vec![Tree::Leaf(Vec::new())],
            pending: Vec::new(),
        }
    }

    fn leaf(&mut self, cube: &Cube) -> (usize, &mut Vec<(Cube, usize)>) {
        let mut at = 0;
        while let Tree::Split { variable, first } = self.trees[at] {
            at = first + branch(cube, variable);
        }
        match &mut self.trees[at] {
            Tree::Leaf(cubes) => (at, cubes),
            Tree::Split { .. } => unreachable!("the walk ends at a leaf"),
        }
    }

    pub(super) fn insert(&mut self, cube: Cube, number: usize) {
        let first = self.trees.len();
        let (at, cubes) = self.leaf(&cube);
        cubes.push((cube, number));
        // A leaf that cannot be split is tried again only when it has doubled.
        let due =
            cubes.len().is_multiple_of(LEAF_SIZE) && (cubes.len() / LEAF_SIZE).is_power_of_two();
        if due && let Some(variable) = separating_variable(cubes) {
            let mut branches: [Vec<_>; 3] = Default::default();
            cubes
                .drain(..)
                .for_each(|entry| branches[branch(&entry.0, variable)].push(entry));
            self.trees[at] = Tree::Split { variable, first };
            self.trees.extend(branches.map(Tree::Leaf));
        }
    }

    pub(super) fn remove(&mut self, cube: &Cube, number: usize) {
        self.leaf(cube).1.retain(|entry| entry.1 != number);
    }

    fn visit_overlaps(
        &mut self,
        cube: &Cube,
        mut visit: impl FnMut(usize) -> ControlFlow<usize>,
    ) -> ControlFlow<usize> {
        self.pending.clear();
        self.pending.push(0);
        while let Some(at) = self.pending.pop() {
            match &self.trees[at] {
                Tree::Leaf(cubes) => {
                    cubes
                        .iter()
                        .filter(|entry| entry.0.overlaps(cube))
                        .try_for_each(|entry| visit(entry.1))?;
                }
                &Tree::Split { variable, first } => match branch(cube, variable) {
                    2 => self.pending.extend(first..first + 3),
                    side => self.pending.extend([first + side, first + 2]),
                },
            }
        }
        ControlFlow::Continue(())
    }

    pub(super) fn any_overlap(&mut self, cube: &Cube) -> Option<usize> {
        self.visit_overlaps(cube, ControlFlow::Break).break_value()
    }

    /// The numbers of all cubes that overlap `cube`, in no order.
    pub(super) fn overlaps(&mut self, cube: &Cube) -> Vec<usize> {
        let mut numbers = Vec::new();
        let _ = self.visit_overlaps(cube, |number| {
            numbers.push(number);
            ControlFlow::Continue(())
        });
        numbers
    }
}

/// For each row in `wanted`, the other rows that share an input with it, ascending.
pub fn overlapping_rows(
    rows: &[Row],
    wanted: std::ops::Range<usize>,
    budget: &Budget,
) -> Result<Vec<Vec<usize>>> {
    let mut index = Index::new();
    let mut overlaps = vec![Vec::new(); wanted.len()];
    wanted
        .clone()
        .for_each(|at| index.insert(rows[at].cube.clone(), at));
    let mut meter = budget.meter("Finding overlaps", Some(rows.len()));
    for (other, row) in rows.iter().enumerate() {
        meter.round(wanted.len())?;
        for at in index
            .overlaps(&row.cube)
            .into_iter()
            .filter(|&at| at != other)
        {
            overlaps[at - wanted.start].push(other);
        }
    }
    Ok(overlaps)
}
