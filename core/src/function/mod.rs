//! A Boolean function with named inputs and outputs, however it was given.

mod build;
mod cover;
mod dont_cares;
mod family;
mod network;
mod order;
pub mod pla;
mod spelling;
mod trials;
mod variable;

pub(crate) use dont_cares::DontCares;
pub(crate) use family::Family;
pub(crate) use network::{Gate, Network, Signal};
pub(crate) use order::levels_of;
pub(crate) use spelling::{Product, Spelling};
pub use variable::{Role, Variable};

use crate::bdd::{Bdd, Node};
use crate::{Bits, Budget, Pattern, Result};
use order::Winner;
use pla::{Combine, Pla, Row};
use std::sync::{Arc, OnceLock};

/// A round of sifting pays if it saves one node in so many.
const SIFTING_GAIN: usize = 32;

/// A function f from n bits to m bits. Its clones share the definition.
#[derive(Clone, Debug)]
pub struct Function {
    input_names: Vec<String>,
    output_names: Vec<String>,
    definition: Definition,
    dont_cares: Option<Arc<DontCares>>,
    /// A good variable order, kept because finding one can cost more than using it.
    order: OnceLock<Winner>,
}

#[derive(Clone, Debug)]
pub(crate) enum Definition {
    Table(Arc<Pla>),
    Network(Arc<Network>, Arc<Spelling>),
    Family(Family),
}

/// The outputs of a function as BDDs in one manager.
pub(crate) struct Outputs {
    pub bdd: Bdd,
    pub roots: Vec<Node>,
    /// The input at each level.
    pub order: Vec<usize>,
}

impl Outputs {
    /// The levels that each output reads.
    pub fn supports(&self, budget: &Budget) -> Result<Vec<Bits>> {
        let mut pace = budget.pace("Reading the outputs", Some(self.roots.len()));
        let support = |&root| {
            pace.round(self.bdd.allocated())
                .map(|()| self.bdd.support(root))
        };
        self.roots.iter().map(support).collect()
    }

    /// Sifts again and again while that pays, for about `steps` steps at most.
    pub fn sift(&mut self, mut steps: usize) -> Result<()> {
        loop {
            let before = self.bdd.allocated();
            steps = steps.saturating_sub(self.bdd.sift(&self.roots, &mut self.order, steps)?);
            if steps == 0 || self.bdd.allocated() >= before - before / SIFTING_GAIN {
                return Ok(());
            }
        }
    }

    /// The same BDDs in a fresh manager.
    pub fn copy(&self, budget: &Budget) -> Result<Self> {
        let mut bdd = Bdd::new(self.order.len(), budget);
        Ok(Self {
            roots: bdd.import(&self.bdd, &self.roots, |level| level)?,
            bdd,
            order: self.order.clone(),
        })
    }
}

impl From<Pla> for Function {
    fn from(pla: Pla) -> Self {
        Self::new(
            pla.input_names.clone(),
            pla.output_names.clone(),
            Definition::Table(pla.into()),
        )
    }
}

impl Function {
    fn new(input_names: Vec<String>, output_names: Vec<String>, definition: Definition) -> Self {
        Self {
            input_names,
            output_names,
            definition,
            dont_cares: None,
            order: OnceLock::new(),
        }
    }

    pub(crate) fn from_network(
        inputs: Vec<String>,
        outputs: Vec<String>,
        network: Network,
        spelling: Spelling,
    ) -> Self {
        Self::new(
            inputs,
            outputs,
            Definition::Network(network.into(), spelling.into()),
        )
    }

    pub(crate) fn from_family(family: Family) -> Result<Self> {
        family.check_size()?;
        Ok(Self::new(
            family.input_names(),
            vec!["f".into()],
            Definition::Family(family),
        ))
    }

    /// n, the number of inputs.
    pub fn inputs(&self) -> usize {
        self.input_names.len()
    }

    /// m, the number of outputs.
    pub fn outputs(&self) -> usize {
        self.output_names.len()
    }

    /// The names of the inputs.
    pub fn input_names(&self) -> &[String] {
        &self.input_names
    }

    /// The names of the outputs.
    pub fn output_names(&self) -> &[String] {
        &self.output_names
    }

    pub(crate) fn definition(&self) -> &Definition {
        &self.definition
    }

    /// The table, if the function was given as one.
    pub fn pla(&self) -> Option<&Pla> {
        match &self.definition {
            Definition::Table(pla) => Some(pla),
            _ => None,
        }
    }

    /// The gates, if the function was given as formulas or as a netlist.
    pub(crate) fn network(&self) -> Option<&Network> {
        match &self.definition {
            Definition::Network(network, _) => Some(network),
            _ => None,
        }
    }

    /// How those gates were written.
    pub(crate) fn spelling(&self) -> Option<&Spelling> {
        match &self.definition {
            Definition::Network(_, spelling) => Some(spelling),
            _ => None,
        }
    }

    /// f(`input`), straight from the definition. `input` must have n bits.
    pub fn evaluate(&self, input: &Bits) -> Pattern {
        assert_eq!(input.len(), self.inputs(), "one bit for each input");
        match &self.definition {
            Definition::Table(pla) => pla.evaluate(input),
            Definition::Network(_, spelling) => {
                let words = spelling.network.simulate(|at| [u64::from(input.get(at))]);
                words.iter().map(|[word]| word & 1 == 1).collect()
            }
            Definition::Family(family) => Bits::from_fn(1, |_| family.evaluate(input)),
        }
    }

    /// The function as ORed rows: its own rows or the products of its sums, where it was given so,
    /// and else the paths of its BDDs.
    pub fn cover(&self, budget: &Budget) -> Result<Arc<Pla>> {
        match self.spelling() {
            Some(spelling) if let Some(products) = &spelling.products => {
                Ok(self.table_of(spelling.rows(products, budget)?))
            }
            _ => self.rows_or_paths(budget),
        }
    }

    /// Whether [`Self::cover`] gives the products of the function's sums.
    #[doc(hidden)]
    pub fn is_sum_of_products(&self) -> bool {
        self.spelling()
            .is_some_and(|spelling| spelling.products.is_some())
    }

    fn table_of(&self, rows: Vec<Row>) -> Arc<Pla> {
        let pla = Pla::named(self.input_names.clone(), self.output_names.clone(), rows);
        Arc::new(Pla {
            has_dont_cares: self.has_dont_cares(),
            ..pla
        })
    }

    /// [`Self::cover`], but never the products of formulas.
    pub(crate) fn rows_or_paths(&self, budget: &Budget) -> Result<Arc<Pla>> {
        if let Definition::Table(pla) = &self.definition
            && pla.combine == Combine::Or
        {
            return Ok(pla.clone());
        }
        let Outputs { bdd, roots, order } = self.bdds(budget)?;
        let paths = roots.iter().fold(0usize, |sum, &root| {
            sum.saturating_add(bdd.path_count(root))
        });
        budget.check_cubes(paths, self.inputs() + self.outputs())?;
        let mut rows = Vec::with_capacity(paths);
        for (output, &root) in roots.iter().enumerate() {
            let pattern = Bits::from_fn(roots.len(), |index| index == output);
            let cubes = bdd.paths(root, &order)?.into_iter();
            rows.extend(cubes.map(|cube| Row::new(cube, pattern.clone())));
        }
        Ok(self.table_of(rows))
    }

    /// The output BDDs with input `order[level]` at each level.
    pub(crate) fn bdds_in_order(&self, order: &[usize], budget: &Budget) -> Result<Outputs> {
        let mut bdd = Bdd::new(self.inputs(), budget);
        let level_of = levels_of(order);
        let roots = match &self.definition {
            Definition::Table(pla) => cover::build(&mut bdd, pla, &level_of)?,
            Definition::Network(network, _) => return network.bdds_in_order(order, budget),
            Definition::Family(family) => {
                let mut natural = Bdd::new(self.inputs(), budget);
                let root = family.build(&mut natural)?;
                if order.is_sorted() {
                    bdd = natural;
                    vec![root]
                } else {
                    bdd.import(&natural, &[root], |input| level_of[input])?
                }
            }
        };
        Ok(Outputs {
            bdd,
            roots,
            order: order.to_vec(),
        })
    }
}
