//! The characteristic function χ_f = ⋀ (yᵢ ↔ fᵢ) with the y above the x.
//!
//! Each path through the y spells an output pattern and ends in an edge, one of V_x, to the set
//! of inputs with that pattern. V_x holds edges, not vertices, because two classes that are each
//! other's negation share a vertex, and a constant function's class is the terminal.

use super::table;
use crate::bdd::{Bdd, Graph, GraphEdge, Node, Overlaps};
use crate::budget::Cap;
use crate::function::Outputs;
use crate::{BigUint, Bits, Budget, Function, Histogram, Pattern, Result, Role, Variable};

/// χ_f keeps the user's order of inputs if it then takes no more nodes than this to build.
const READABLE_NODES: usize = 1 << 16;

/// The inputs that share one output pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    pub pattern: Pattern,
    pub count: BigUint,
    /// The class as a function of the x, with all complements on the way from the root applied.
    pub edge: GraphEdge,
}

#[derive(Clone, Debug)]
pub struct Characteristic {
    /// χ_f: y₁ … yₘ on the first m levels, then the inputs.
    pub graph: Graph,
    /// The input at each level below the y.
    pub order: Vec<usize>,
    /// The variable at each level.
    pub levels: Vec<Variable>,
    /// By ascending pattern.
    pub classes: Vec<Class>,
}

struct ChiF {
    bdd: Bdd,
    root: Node,
    outputs: usize,
    order: Vec<usize>,
}

impl ChiF {
    fn build(outputs: Outputs, budget: &Budget) -> Result<Self> {
        let m = outputs.roots.len();
        let mut bdd = Bdd::new(m + outputs.order.len(), budget);
        let roots = bdd.import(&outputs.bdd, &outputs.roots, |level| m + level)?;
        let mut root = bdd.one();
        for (level, &output) in roots.iter().enumerate().rev() {
            let (off, on) = (bdd.and(root, !output)?, bdd.and(root, output)?);
            root = bdd.node(level, off, on)?;
        }
        Ok(Self {
            bdd,
            root,
            outputs: m,
            order: outputs.order,
        })
    }

    fn histogram(&self, budget: &Budget) -> Result<Histogram> {
        let mut meter = budget.meter("Listing the classes", None);
        let mut sizes = Overlaps::new(&self.bdd);
        let mut histogram = Histogram::new();
        let mut pending = vec![(self.root, 0, Bits::zeros(self.outputs))];
        while let Some((node, level, mut pattern)) = pending.pop() {
            meter.round(0)?;
            if node == self.bdd.zero() {
                continue;
            }
            if level == self.outputs {
                histogram.insert(pattern, sizes.of(&self.bdd, node, node)? >> self.outputs);
                continue;
            }
            let (low, high) = self.bdd.cofactors(node, level);
            pending.push((low, level + 1, pattern.clone()));
            pattern.set(level, true);
            pending.push((high, level + 1, pattern));
        }
        Ok(histogram)
    }
}

/// χ_f and its classes.
pub fn characteristic(function: &Function, budget: &Budget) -> Result<Characteristic> {
    let readable = |budget: &Budget| {
        let outputs = function.bdds_in_order(&function.natural_order(), budget)?;
        ChiF::build(outputs, budget)
    };
    let mut chi = match budget.attempt(Cap::nodes(READABLE_NODES), readable)? {
        Some(chi) => chi,
        None => ChiF::build(function.bdds(budget)?, budget)?,
    };
    chi.bdd.set_budget(budget);
    let graph = chi.bdd.graph(chi.root);
    let class = |(pattern, count): (Pattern, BigUint)| {
        let edge = graph.descend(chi.outputs, |level| pattern.get(level));
        Class {
            pattern,
            count,
            edge,
        }
    };
    let classes = chi.histogram(budget)?.into_iter().map(class).collect();
    let (x, y) = (function.input_names(), function.output_names());
    let outputs = y.iter().map(|name| Role::Output.named(name));
    let inputs = chi.order.iter().map(|&input| Role::Input.named(&x[input]));
    Ok(Characteristic {
        graph,
        levels: outputs.chain(inputs).collect(),
        order: chi.order,
        classes,
    })
}

pub(super) fn histogram_of_characteristic(
    function: &Function,
    budget: &Budget,
) -> Result<Histogram> {
    ChiF::build(function.bdds(budget)?, budget)?.histogram(budget)
}

/// The size of every class, from the truth table where that is quicker than V_x.
pub fn histogram(function: &Function, budget: &Budget) -> Result<Histogram> {
    match table::tabulable(function, table::Size::Quick) {
        Some(pla) => Ok(table::truth_table(pla, budget)?.histogram()),
        None => histogram_of_characteristic(function, budget),
    }
}
