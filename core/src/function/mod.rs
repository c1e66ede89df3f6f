//! A Boolean function with named inputs and outputs, however it was given.

mod cover;
mod family;
mod formulas;
mod order;

pub use family::Family;
pub use formulas::{Formulas, Gate};
pub(crate) use order::levels_of;

use crate::bdd::{Bdd, Node};
use crate::pla::{Combine, Pla, Row};
use crate::{Bits, Budget, Pattern, Result};
use std::borrow::Cow;
use std::sync::OnceLock;

/// A function f from n bits to m bits.
#[derive(Clone, Debug)]
pub struct Function {
    input_names: Vec<String>,
    output_names: Vec<String>,
    definition: Definition,
    /// A good variable order, kept because finding one can cost more than using it.
    order: OnceLock<Vec<usize>>,
}

#[derive(Clone, Debug)]
enum Definition {
    Table(Pla),
    Formulas(Formulas),
    Family(Family),
}

/// The outputs of a function as BDDs in one manager.
pub(crate) struct Outputs {
    pub bdd: Bdd,
    pub roots: Vec<Node>,
    /// The input at each level.
    pub order: Vec<usize>,
}

impl From<Pla> for Function {
    fn from(pla: Pla) -> Self {
        Self::new(
            pla.input_names.clone(),
            pla.output_names.clone(),
            Definition::Table(pla),
        )
    }
}

impl Function {
    fn new(input_names: Vec<String>, output_names: Vec<String>, definition: Definition) -> Self {
        Self {
            input_names,
            output_names,
            definition,
            order: OnceLock::new(),
        }
    }

    #[doc(hidden)]
    pub fn from_formulas(inputs: Vec<String>, outputs: Vec<String>, formulas: Formulas) -> Self {
        Self::new(inputs, outputs, Definition::Formulas(formulas))
    }

    #[doc(hidden)]
    pub fn from_family(family: Family) -> Result<Self> {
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

    /// The table, if the function was given as one.
    #[doc(hidden)]
    pub fn pla(&self) -> Option<&Pla> {
        match &self.definition {
            Definition::Table(pla) => Some(pla),
            _ => None,
        }
    }

    /// f(`input`), straight from the definition. `input` must have n bits.
    pub fn evaluate(&self, input: &Bits) -> Pattern {
        assert_eq!(input.len(), self.inputs(), "one bit for each input");
        match &self.definition {
            Definition::Table(pla) => pla.evaluate(input),
            Definition::Formulas(formulas) => formulas.evaluate(input),
            Definition::Family(family) => Bits::from_fn(1, |_| family.evaluate(input)),
        }
    }

    /// The function as ORed rows: its own table if that is one, else the paths of its BDDs.
    #[doc(hidden)]
    pub fn cover(&self, budget: &Budget) -> Result<Cow<'_, Pla>> {
        if let Some(pla) = self.pla().filter(|pla| pla.combine == Combine::Or) {
            return Ok(Cow::Borrowed(pla));
        }
        let Outputs { bdd, roots, order } = self.bdds(budget)?;
        let paths = roots.iter().fold(0usize, |sum, &root| {
            sum.saturating_add(bdd.path_count(root))
        });
        // A cube of a very wide function takes the memory of many ordinary ones.
        budget.check_cubes(paths.saturating_mul((self.inputs() + self.outputs()).div_ceil(256)))?;
        let mut rows = Vec::with_capacity(paths);
        for (output, &root) in roots.iter().enumerate() {
            let pattern = Bits::from_fn(roots.len(), |index| index == output);
            bdd.paths(root, &order, |cube| {
                rows.push(Row::new(cube, pattern.clone()));
                Ok(())
            })?;
        }
        Ok(Cow::Owned(Pla {
            input_names: self.input_names.clone(),
            output_names: self.output_names.clone(),
            rows,
            combine: Combine::Or,
            has_dont_cares: self.pla().is_some_and(|pla| pla.has_dont_cares),
        }))
    }

    /// The output BDDs with input `order[level]` at each level.
    pub(crate) fn bdds_in_order(&self, order: &[usize], budget: &Budget) -> Result<Outputs> {
        let mut bdd = Bdd::new(self.inputs(), budget);
        let level_of = levels_of(order);
        let roots = match &self.definition {
            Definition::Table(pla) => cover::build(&mut bdd, pla, &level_of)?,
            Definition::Formulas(formulas) => formulas.build(&mut bdd, &level_of)?,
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
