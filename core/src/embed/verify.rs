//! The symbolic verifier. It reads nothing but χ_g, f and, for a coded embedding, the code.
//!
//! One pass up the diagram finds the inputs that have at least one output and those that have at
//! least two; the same pass with the sides exchanged finds the outputs that two inputs share.

use super::{Chi, Embedding};
use crate::bdd::{Bdd, Node};
use crate::function::Role;
use crate::{Bits, Error, Result};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::rc::Rc;

/// What makes a relation an embedding of f.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Property {
    /// No input has two outputs.
    Function,
    /// No two inputs share an output.
    Injective,
    /// Every input with κ = 0 has an output.
    Defined,
    /// With κ = 0, the outputs are f(x).
    Agrees,
}

impl fmt::Display for Property {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Function => "is a function",
            Self::Injective => "is injective",
            Self::Defined => "is defined on every input with κ = 0",
            Self::Agrees => "agrees with f",
        })
    }
}

/// The result for one property.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Check {
    /// What was checked.
    pub property: Property,
    /// A sentence with the bits on which it fails, if it does.
    pub counterexample: Option<String>,
}

/// The results for all four properties.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Verdict {
    /// One for each [`Property`], in its order.
    pub checks: Vec<Check>,
}

impl Verdict {
    /// Whether χ_g is an embedding of f.
    pub fn holds(&self) -> bool {
        self.checks
            .iter()
            .all(|check| check.counterexample.is_none())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Inputs,
    Outputs,
}

/// Two BDDs over the levels that are not `hidden`: where at least one value of the hidden levels
/// makes `root` true, and where at least two do.
fn completions(bdd: &mut Bdd, root: Node, hidden: &Bits) -> Result<[Node; 2]> {
    let mut hidden_above = vec![0];
    hidden
        .iter()
        .enumerate()
        .for_each(|(level, is)| hidden_above.push(hidden_above[level] + usize::from(is)));
    let mut done = FxHashMap::default();
    done.extend([
        (bdd.one(), [bdd.one(), bdd.zero()]),
        (bdd.zero(), [bdd.zero(); 2]),
    ]);
    // An edge that skips a hidden level doubles every completion.
    let along = |bdd: &Bdd, done: &FxHashMap<Node, [Node; 2]>, from: usize, node: Node| {
        let &[once, twice] = done.get(&node)?;
        Some([
            once,
            if hidden_above[bdd.level(node)] > hidden_above[from] {
                once
            } else {
                twice
            },
        ])
    };
    let mut pending = Vec::new();
    loop {
        if let Some(result) = along(bdd, &done, 0, root) {
            return Ok(result);
        }
        pending.push(root);
        while let Some(&node) = pending.last() {
            let (level, low, high) = bdd.open(node);
            match [low, high].map(|child| along(bdd, &done, level + 1, child)) {
                [None, _] => pending.push(low),
                [_, None] => pending.push(high),
                [Some(low), Some(high)] => {
                    let result = if hidden.get(level) {
                        let (both, twice) = (bdd.and(low[0], high[0])?, bdd.or(low[1], high[1])?);
                        [bdd.or(low[0], high[0])?, bdd.or(both, twice)?]
                    } else {
                        [
                            bdd.node(level, low[0], high[0])?,
                            bdd.node(level, low[1], high[1])?,
                        ]
                    };
                    done.insert(node, result);
                    pending.pop();
                }
            }
        }
    }
}

impl Chi {
    fn levels_on(&self, side: Side) -> Vec<usize> {
        let level = |line| match side {
            Side::Inputs => self.placement.input(line),
            Side::Outputs => self.placement.output(line),
        };
        (0..self.levels.len() / 2).map(level).collect()
    }

    fn read(&self, side: Side, values: &Bits) -> Bits {
        self.levels_on(side)
            .into_iter()
            .map(|level| values.get(level))
            .collect()
    }

    /// The part of `within` that agrees with `values` on `side` or, unless `same`, the part that differs.
    fn narrow(&mut self, within: Node, side: Side, values: &Bits, same: bool) -> Result<Node> {
        let literals = self
            .levels_on(side)
            .into_iter()
            .map(|level| (level, values.get(level)));
        let cube = self.bdd.cube(literals)?;
        self.bdd.and(within, cube.negate_if(!same))
    }

    /// The values of the `given` side that have a partner on the `other`. If some value has two
    /// partners, also that value and both of them.
    fn ambiguity(&mut self, given: Side, other: Side) -> Result<(Node, Option<[Bits; 3]>)> {
        let mut hidden = Bits::zeros(self.levels.len());
        self.levels_on(other)
            .into_iter()
            .for_each(|level| hidden.set(level, true));
        let [once, twice] = completions(&mut self.bdd, self.root, &hidden)?;
        let Some(values) = self.bdd.pick(twice) else {
            return Ok((once, None));
        };
        let partners = self.narrow(self.root, given, &values, true)?;
        let first = self.bdd.pick(partners).expect("there are two partners");
        let others = self.narrow(partners, other, &first, false)?;
        let second = self.bdd.pick(others).expect("there are two partners");
        Ok((
            once,
            Some([
                self.read(given, &values),
                self.read(other, &first),
                self.read(other, &second),
            ]),
        ))
    }
}

impl Embedding {
    /// Checks that `chi`, on the lines of this embedding, is an embedding of f.
    ///
    /// That proof is on BDDs. A `chi` that this embedding has built is then also compared with
    /// [`Self::forward`], [`Self::inverse`] and [`Function::evaluate`](crate::Function::evaluate):
    /// on every input of a small function, and on seeded samples of a large one. A difference fails
    /// [`Property::Agrees`].
    pub fn verify(&self, chi: &mut Chi) -> Result<Verdict> {
        if chi.placement.shape != self.shape() {
            return Err(Error::Invalid(
                "χ_g has other lines than the embedding".into(),
            ));
        }
        let (domain, forks) = chi.ambiguity(Side::Inputs, Side::Outputs)?;
        let (_, collision) = chi.ambiguity(Side::Outputs, Side::Inputs)?;
        let zeros = (0..self.shape().constants).map(|line| (chi.placement.input(line), false));
        let unset = chi.bdd.cube(zeros)?;
        let missing = chi.bdd.and(unset, !domain)?;
        let missing = chi
            .bdd
            .pick(missing)
            .map(|values| chi.read(Side::Inputs, &values));
        let mut checks = [
            (
                Property::Function,
                forks.map(|[input, a, b]| format!("input {input} has both outputs {a} and {b}")),
            ),
            (
                Property::Injective,
                collision.map(|[output, a, b]| format!("inputs {a} and {b} both give {output}")),
            ),
            (
                Property::Defined,
                missing.map(|input| format!("input {input} has no output")),
            ),
            (Property::Agrees, self.disagreement(chi, unset)?),
        ];
        if Rc::ptr_eq(&chi.origin, &self.identity)
            && checks
                .iter()
                .all(|(_, counterexample)| counterexample.is_none())
        {
            checks[Property::Agrees as usize].1 = self.cross_check(chi)?;
        }
        Ok(Verdict {
            checks: checks
                .map(|(property, counterexample)| Check {
                    property,
                    counterexample,
                })
                .into(),
        })
    }

    /// Each output of f as it is read off the output lines.
    fn readings(&self, chi: &mut Chi) -> Result<Vec<Node>> {
        let Chi { bdd, placement, .. } = chi;
        let outputs = 0..self.function.outputs();
        let Some(code) = self.code() else {
            return outputs
                .map(|line| bdd.literal(placement.output(line), true))
                .collect();
        };
        let mut words = vec![Vec::new(); outputs.len()];
        for word in code.words() {
            let cube = bdd.cube(
                word.code
                    .iter()
                    .enumerate()
                    .map(|(line, bit)| (placement.output(line), bit)),
            )?;
            word.pattern
                .ones()
                .for_each(|output| words[output].push(cube));
        }
        words.into_iter().map(|cubes| bdd.or_all(cubes)).collect()
    }

    fn disagreement(&self, chi: &mut Chi, unset: Node) -> Result<Option<String>> {
        let mut order: Vec<usize> = (0..self.function.inputs()).collect();
        order.sort_by_key(|&input| chi.placement.x(input));
        let f = self.function.bdds_in_order(&order, &self.budget)?;
        let wanted = chi
            .bdd
            .import(&f.bdd, &f.roots, |level| chi.placement.x(order[level]))?;
        let used = chi.bdd.and(chi.root, unset)?;
        let coded = self.code().is_some();
        let relation = chi.bdd.exists(used, |level| match chi.levels[level].role {
            Role::Constant => true,
            Role::Garbage => !coded,
            Role::Input | Role::Output => false,
        })?;
        for (wanted, reading) in wanted.into_iter().zip(self.readings(chi)?) {
            let differ = chi.bdd.xor(wanted, reading)?;
            if chi.bdd.and(relation, differ)? == chi.bdd.zero() {
                continue;
            }
            let wrong = chi.bdd.and(used, differ)?;
            return Ok(chi.bdd.pick(wrong).map(|values| {
                let (input, output) = (
                    chi.read(Side::Inputs, &values),
                    chi.read(Side::Outputs, &values),
                );
                let pattern = self
                    .function
                    .evaluate(&self.shape().without_constants(&input));
                format!("input {input} gives {output}, but f gives {pattern}")
            }));
        }
        Ok(None)
    }
}
