//! Embeddings: reversible functions g(κ, x) = (y, γ) with y = f(x) wherever the constants κ are 0.
//!
//! An [`Embedding`] is a rule for evaluating g in both directions. Its characteristic BDD
//! [`Chi`] is built only on request, so g stays usable where χ_g does not fit.

#[doc(hidden)]
pub mod algorithm_e;
mod bennett;
mod chi;
mod classes;
mod coded;
mod cross_check;
mod determined;
mod kept;
mod permutation;
mod rank;
mod relation;
mod scheme;
mod shape;
mod verify;

pub use chi::{Chi, Order};
pub use coded::{Code, Word};
pub use permutation::Permutation;
pub use scheme::{Method, Scheme, embed};
pub use shape::Shape;
pub use verify::{Check, Property, Verdict};

use crate::budget::{Cap, weight};
use crate::function::Variable;
use crate::function::pla::{Pla, Row};
use crate::{BigUint, Bits, Budget, Cube, Error, Function, Result};
use std::rc::Rc;

/// Up to this many inputs, χ_g is built from g's truth table.
const TABLE_INPUTS: usize = 18;

/// A row of g's truth table: κx and yγ.
pub type TableRow = (Bits, Bits);

/// What each method supplies. All bit strings have r bits.
trait Rule {
    fn shape(&self) -> Shape;

    fn forward(&self, input: &Bits) -> Result<Option<Bits>>;

    fn inverse(&self, output: &Bits) -> Result<Option<Bits>>;

    /// The rows where g is defined, in any order. The caller has checked that they are few enough.
    fn rows(&self, budget: &Budget) -> Result<Vec<TableRow>>;

    /// About how many steps g and g⁻¹ take for one value, besides evaluating f.
    fn evaluation_work(&self) -> usize {
        self.shape().lines
    }

    /// How many of the last input columns may be 1.
    fn free_inputs(&self) -> usize {
        self.shape().inputs
    }

    fn chi(&self, embedding: &Embedding, order: Order, budget: &Budget) -> Result<Chi> {
        Chi::of_table(embedding, order, budget)
    }

    /// The nodes worth spending on the paper's order before turning to the compact one.
    fn interleaved_nodes(&self) -> usize {
        1 << 21
    }

    /// How the garbage departs from the method that was asked for.
    fn note(&self) -> Option<&'static str> {
        None
    }

    fn code(&self) -> Option<&Code> {
        None
    }
}

/// A reversible function g on r lines that embeds f, possibly partial.
pub struct Embedding {
    function: Function,
    budget: Budget,
    /// Shared with each χ_g that this embedding builds, so that the verifier knows them.
    identity: Rc<()>,
    rule: Box<dyn Rule>,
}

impl Embedding {
    fn new(function: &Function, rule: Box<dyn Rule>, budget: &Budget) -> Self {
        Self {
            function: function.clone(),
            budget: budget.clone(),
            identity: Rc::default(),
            rule,
        }
    }

    /// The numbers of lines, constants and garbage outputs.
    pub fn shape(&self) -> Shape {
        self.rule.shape()
    }

    /// κ₁ … κₚ, then the inputs.
    pub fn input_columns(&self) -> Vec<Variable> {
        self.shape().input_columns(&self.function)
    }

    /// The outputs, then γ₁ … γ_ℓ.
    pub fn output_columns(&self) -> Vec<Variable> {
        self.shape().output_columns(&self.function)
    }

    /// Says so where the garbage is not assigned as the method usually does.
    pub fn note(&self) -> Option<&'static str> {
        self.rule.note()
    }

    /// The prefix code of a coded embedding.
    pub fn code(&self) -> Option<&Code> {
        self.rule.code()
    }

    /// g(`input`), or `None` where g is not defined.
    pub fn forward(&self, input: &Bits) -> Result<Option<Bits>> {
        self.check_width(input)?;
        let fixed = input.len() - self.rule.free_inputs();
        if input.iter().take(fixed).any(|bit| bit) {
            return Ok(None);
        }
        self.rule.forward(input)
    }

    /// g⁻¹(`output`), or `None` where no input leads there.
    pub fn inverse(&self, output: &Bits) -> Result<Option<Bits>> {
        self.check_width(output)?;
        self.rule.inverse(output)
    }

    fn check_width(&self, bits: &Bits) -> Result<()> {
        let (lines, given) = (self.shape().lines, bits.len());
        if given != lines {
            let why =
                format!("the embedding has {lines} lines, so it takes {lines} bits, not {given}");
            return Err(Error::Invalid(why));
        }
        Ok(())
    }

    /// How many inputs g takes: those with κ = 0, or all for Bennett's.
    #[doc(hidden)]
    pub fn row_count(&self) -> BigUint {
        BigUint::from(1u8) << self.rule.free_inputs()
    }

    /// The rows where g is defined, ascending.
    pub fn table(&self) -> Result<Vec<TableRow>> {
        let (free, most) = (self.rule.free_inputs(), self.budget.cubes);
        if self.row_count() * weight(1, self.shape().lines) > most.into() {
            return Err(Error::Limit(format!(
                "the table of g has 2^{free} rows, past the limit of {most} cubes; g still evaluates one input at a time"
            )));
        }
        let mut rows = self.rule.rows(&self.budget)?;
        rows.sort_unstable();
        Ok(rows)
    }

    /// [`Self::table`] with the names of its columns.
    pub fn pla(&self) -> Result<Pla> {
        let names =
            |columns: Vec<Variable>| columns.into_iter().map(|column| column.name).collect();
        let row = |(input, output): TableRow| Row::new(Cube::minterm(&input), output);
        let rows = self.table()?.into_iter().map(row).collect();
        Ok(Pla::named(
            names(self.input_columns()),
            names(self.output_columns()),
            rows,
        ))
    }

    fn own_chi(&self, order: Order, budget: &Budget) -> Result<Chi> {
        let mut chi = self.rule.chi(self, order, budget)?;
        chi.origin = self.identity.clone();
        Ok(chi)
    }

    /// χ_g in `order`.
    pub fn chi(&self, order: Order) -> Result<Chi> {
        self.own_chi(order, &self.budget)
            .map_err(|error| match error {
                Error::Limit(why) => Error::Limit(format!(
                    "χ_g does not fit: {why}; g still evaluates both ways"
                )),
                other => other,
            })
    }

    /// χ_g in the paper's order where that is quick, else in the compact one.
    pub fn best_chi(&self) -> Result<Chi> {
        let interleaved_nodes = self.rule.interleaved_nodes();
        let interleaved = |capped: &Budget| self.own_chi(Order::Interleaved, capped);
        if interleaved_nodes > 0
            && let Some(chi) = self
                .budget
                .attempt(Cap::nodes(interleaved_nodes), interleaved)?
        {
            return Ok(chi);
        }
        self.chi(Order::Compact)
    }
}

/// The number with these binary digits, least significant first.
fn number_of(digits: impl Iterator<Item = bool>) -> BigUint {
    let mut number = BigUint::ZERO;
    digits
        .zip(0..)
        .for_each(|(bit, place)| number.set_bit(place, bit));
    number
}

fn joined(first: &Bits, second: &Bits) -> Bits {
    let cut = first.len();
    let mut bits = Bits::zeros(cut + second.len());
    first
        .ones()
        .chain(second.ones().map(|at| cut + at))
        .for_each(|at| bits.set(at, true));
    bits
}

fn split(bits: &Bits, cut: usize) -> (Bits, Bits) {
    (
        bits.iter().take(cut).collect(),
        bits.iter().skip(cut).collect(),
    )
}
