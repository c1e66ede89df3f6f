//! A Boolean function with named inputs and outputs, however it was given.

mod as_written;
mod build;
mod cover;
mod dont_cares;
mod factoring;
mod family;
mod network;
mod order;
mod outputs;
pub mod pla;
pub(crate) mod rewrite;
mod sorting;
mod trials;
mod variable;

pub(crate) use as_written::{AsWritten, Product};
pub(crate) use dont_cares::DontCares;
pub(crate) use family::Family;
pub(crate) use network::{Gate, Network, Signal};
pub(crate) use outputs::Outputs;
pub(crate) use variable::levels_of;
pub use variable::{Role, Variable};

use crate::bdd::Bdd;
use crate::{Bits, Budget, Pattern, Result};
use order::Winner;
use pla::{Combine, Pla, Row};
use std::sync::{Arc, OnceLock};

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
    Network(Arc<Network>, Arc<AsWritten>),
    Family(Family, Arc<Network>),
}

/// What a function is evaluated from. Gates are taken as they were written, so that a comparison with
/// them also checks their normalisation.
pub(crate) enum AsDefined<'a> {
    Rows(&'a Pla),
    Gates(&'a Network),
}

impl From<Pla> for Function {
    fn from(pla: Pla) -> Self {
        let (inputs, outputs) = (pla.input_names.clone(), pla.output_names.clone());
        Self::new(inputs, outputs, Definition::Table(pla.into()))
    }
}

impl Function {
    pub(crate) fn new(inputs: Vec<String>, outputs: Vec<String>, definition: Definition) -> Self {
        Self {
            input_names: inputs,
            output_names: outputs,
            definition,
            dont_cares: None,
            order: OnceLock::new(),
        }
    }

    pub(crate) fn from_family(family: Family) -> Result<Self> {
        family.check_size()?;
        let inputs = family.input_names();
        let definition = Definition::Family(family, family.network(inputs.len()).into());
        Ok(Self::new(inputs, vec!["f".into()], definition))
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

    pub(crate) fn as_defined(&self) -> AsDefined<'_> {
        match &self.definition {
            Definition::Table(pla) => AsDefined::Rows(pla),
            Definition::Network(_, as_written) => AsDefined::Gates(&as_written.network),
            Definition::Family(_, network) => AsDefined::Gates(network),
        }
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
    fn as_written(&self) -> Option<&AsWritten> {
        match &self.definition {
            Definition::Network(_, as_written) => Some(as_written),
            _ => None,
        }
    }

    /// f(`input`), straight from the definition. `input` must have n bits.
    pub fn evaluate(&self, input: &Bits) -> Pattern {
        assert_eq!(input.len(), self.inputs(), "one bit for each input");
        match self.as_defined() {
            AsDefined::Rows(pla) => pla.evaluate(input),
            AsDefined::Gates(network) => {
                let words = network.simulate(|at| [u64::from(input.get(at))]);
                Bits::from_fn(words.len(), |at| words[at][0] & 1 == 1)
            }
        }
    }

    /// The function as ORed rows: its own rows or the products of its sums, where it was given so,
    /// and else the paths of its BDDs.
    pub fn cover(&self, budget: &Budget) -> Result<Arc<Pla>> {
        match self.as_written() {
            Some(as_written) if let Some(products) = &as_written.products => {
                Ok(self.table_of(as_written.rows(products, budget)?))
            }
            _ => self.rows_or_paths(budget),
        }
    }

    /// Whether [`Self::cover`] gives the products of the function's sums.
    #[doc(hidden)]
    pub fn is_sum_of_products(&self) -> bool {
        self.as_written()
            .is_some_and(|as_written| as_written.products.is_some())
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
        let outputs = self.bdds(budget)?;
        budget.check_cubes(outputs.row_count(), self.inputs() + self.outputs())?;
        Ok(self.table_of(outputs.rows()?))
    }

    /// The output BDDs with input `order[level]` at each level.
    pub(crate) fn bdds_in_order(&self, order: &[usize], budget: &Budget) -> Result<Outputs> {
        let mut bdd = Bdd::new(self.inputs(), budget);
        let level_of = levels_of(order);
        let roots = match &self.definition {
            Definition::Table(pla) => cover::build(&mut bdd, pla, &level_of)?,
            Definition::Network(network, _) => return network.bdds_in_order(order, budget),
            Definition::Family(family, _) => {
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
