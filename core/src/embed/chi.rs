//! χ_g, the BDD that is true on the pairs of an input and its output, and its variable orders.

use super::{Embedding, Shape, TABLE_INPUTS};
use crate::bdd::{Bdd, Graph, Node};
use crate::function::Variable;
use crate::function::levels_of;
use crate::{Bits, Budget, Error, Result};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// An order of χ_g's variables.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Order {
    /// The paper's: line by line, each input above its output.
    #[default]
    Interleaved,
    /// All inputs above all outputs, which takes a node for every input.
    InputsFirst,
    /// Each output near the inputs that it depends on.
    Compact,
}

/// The level of each variable: the r input columns, then the r output columns.
pub(super) struct Placement {
    pub shape: Shape,
    order: Order,
    level_of: Vec<usize>,
}

impl Placement {
    pub fn new(shape: Shape, order: Order) -> Self {
        let Shape {
            inputs,
            outputs,
            constants,
            garbage,
            lines,
        } = shape;
        let variables = match order {
            Order::Interleaved => (0..lines).flat_map(|line| [line, lines + line]).collect(),
            Order::InputsFirst => (0..2 * lines).collect(),
            // The pattern picks a class, within which γᵢ counts along with xᵢ.
            Order::Compact => {
                let pair = |at| {
                    [
                        (at < inputs).then_some(constants + at),
                        (at < garbage).then_some(lines + outputs + at),
                    ]
                };
                let pairs = (0..lines).flat_map(pair).flatten();
                (0..constants)
                    .chain(lines..lines + outputs)
                    .chain(pairs)
                    .collect()
            }
        };
        Self::of(shape, order, variables)
    }

    pub fn of(shape: Shape, order: Order, variables: Vec<usize>) -> Self {
        Self {
            shape,
            order,
            level_of: levels_of(&variables),
        }
    }

    pub fn input(&self, line: usize) -> usize {
        self.level_of[line]
    }

    pub fn output(&self, line: usize) -> usize {
        self.level_of[self.shape.lines + line]
    }

    pub fn x(&self, input: usize) -> usize {
        self.input(self.shape.constants + input)
    }

    pub fn gamma(&self, garbage: usize) -> usize {
        self.output(self.shape.outputs + garbage)
    }

    /// A row of g as the value at each level.
    fn by_level(&self, input: &Bits, output: &Bits) -> Bits {
        let mut values = Bits::zeros(self.level_of.len());
        input
            .ones()
            .for_each(|line| values.set(self.input(line), true));
        output
            .ones()
            .for_each(|line| values.set(self.output(line), true));
        values
    }
}

/// The characteristic BDD of an embedding.
pub struct Chi {
    pub(super) bdd: Bdd,
    pub(super) root: Node,
    pub(super) placement: Placement,
    pub(super) levels: Vec<Variable>,
    /// The identity of the embedding whose g this is.
    pub(super) origin: Rc<()>,
    note: Option<String>,
}

impl Chi {
    pub(super) fn new(
        embedding: &Embedding,
        mut bdd: Bdd,
        root: Node,
        placement: Placement,
    ) -> Self {
        bdd.set_budget(&embedding.budget);
        let columns = [embedding.input_columns(), embedding.output_columns()].concat();
        let variables = levels_of(&placement.level_of).into_iter();
        let levels = variables
            .map(|variable| columns[variable].clone())
            .collect();
        let reordered = (placement.order == Order::Compact).then_some(
            "The variables are not in the paper's order: each output stands near the inputs that it depends on.",
        );
        let notes: Vec<&str> = embedding.note().into_iter().chain(reordered).collect();
        let note = (!notes.is_empty()).then(|| notes.join(" "));
        Self {
            bdd,
            root,
            placement,
            levels,
            origin: Rc::default(),
            note,
        }
    }

    /// χ of any relation on the lines of `embedding`, such as a table to be verified.
    #[doc(hidden)]
    pub fn of_rows(
        embedding: &Embedding,
        rows: &[(Bits, Bits)],
        order: Order,
        budget: &Budget,
    ) -> Result<Self> {
        let placement = Placement::new(embedding.shape(), order);
        let mut meter = budget.meter("Building χ_g", Some(rows.len()));
        let mut paths = Vec::with_capacity(rows.len());
        for (input, output) in rows {
            meter.round(input.len())?;
            paths.push(placement.by_level(input, output));
        }
        paths.sort_unstable();
        paths.dedup();
        // Sorted paths are the leaves of a tree, which is closed from the bottom up to where the
        // next path forks off. `finished` holds the low branch of each fork that is still open.
        let levels = placement.level_of.len();
        let mut bdd = Bdd::new(levels, budget);
        let (zero, mut root) = (bdd.zero(), bdd.zero());
        let mut finished = vec![zero; levels];
        for (at, path) in paths.iter().enumerate() {
            let fork = paths.get(at + 1).and_then(|next| {
                let mut difference = next.clone();
                difference ^= path;
                difference.ones().next()
            });
            let mut node = bdd.one();
            for level in (fork.map_or(0, |fork| fork + 1)..levels).rev() {
                node = if path.get(level) {
                    bdd.node(level, std::mem::replace(&mut finished[level], zero), node)?
                } else {
                    bdd.node(level, node, zero)?
                };
            }
            *fork.map_or(&mut root, |fork| &mut finished[fork]) = node;
        }
        Ok(Self::new(embedding, bdd, root, placement))
    }

    pub(super) fn of_table(embedding: &Embedding, order: Order, budget: &Budget) -> Result<Self> {
        if embedding.shape().inputs > TABLE_INPUTS {
            return Err(Error::Limit(format!(
                "this method builds it for at most {TABLE_INPUTS} inputs"
            )));
        }
        Self::of_rows(embedding, &embedding.rule.rows(budget)?, order, budget)
    }

    /// The number of decision nodes, with complement edges.
    pub fn size(&self) -> usize {
        self.bdd.size(&[self.root])
    }

    /// The order of the variables.
    pub fn order(&self) -> Order {
        self.placement.order
    }

    /// How the garbage or the order departs from the paper's, if it does.
    pub fn note(&self) -> Option<&str> {
        self.note.as_deref()
    }

    /// Whether g maps `input` to `output`.
    pub fn relates(&self, input: &Bits, output: &Bits) -> bool {
        let lines = self.placement.shape.lines;
        (input.len(), output.len()) == (lines, lines) && {
            let values = self.placement.by_level(input, output);
            self.bdd.evaluate(self.root, |level| values.get(level))
        }
    }

    /// The diagram as plain data.
    pub fn graph(&self) -> Graph {
        self.bdd.graph(self.root)
    }

    /// The variable at each level.
    pub fn levels(&self) -> &[Variable] {
        &self.levels
    }
}
