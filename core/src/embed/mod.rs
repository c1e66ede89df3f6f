//! Embeddings: reversible functions g(κ, x) = (y, γ) with y = f(x) wherever the constants κ are 0.
//!
//! An [`Embedding`] is a rule for evaluating g in both directions. Its characteristic BDD
//! [`Chi`] is built only on request, so g stays usable where χ_g does not fit.

mod bennett;
mod chi;
mod classes;
mod coded;
#[doc(hidden)]
pub mod cube;
mod kept;
mod rank;
mod relation;
mod shape;
mod verify;

pub use chi::{Chi, Order};
pub use coded::{Code, Word};
pub use shape::Shape;
pub use verify::{Check, Property, Verdict};

use crate::diagram::Level;
use crate::pla::{Pla, Row};
use crate::{BigUint, Bits, Budget, Cube, Error, Function, Result};
use serde::{Deserialize, Serialize};

/// Up to this many inputs, χ_g is built from g's truth table.
const TABLE_INPUTS: usize = 18;

/// A way to embed a function.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    /// Algorithm E, on the fewest lines: each disjoint cube gets a range of garbage values.
    #[default]
    Cube,
    /// On n + m lines: the inputs are kept, and each output is XORed onto a constant.
    Bennett,
    /// On the fewest lines: the garbage is the input's rank in its class.
    Rank,
    /// On at most n + 1 lines: the outputs are a prefix code and need decoding.
    Coded,
}

/// A row of g's truth table: κx and yγ.
pub type TableRow = (Bits, Bits);

/// What each method supplies. All bit strings have r bits.
trait Rule {
    fn shape(&self) -> Shape;

    fn forward(&self, input: &Bits) -> Result<Option<Bits>>;

    fn inverse(&self, output: &Bits) -> Result<Option<Bits>>;

    /// The rows where g is defined, in any order. The caller has checked that they are few enough.
    fn rows(&self) -> Result<Vec<TableRow>> {
        let shape = self.shape();
        let inputs = (0..1u64 << self.free_inputs()).map(|at| bits_of(&at.into(), shape.lines));
        let row = |input: Bits| Ok(self.forward(&input)?.map(|output| (input, output)));
        inputs.filter_map(|input| row(input).transpose()).collect()
    }

    /// How many of the last input columns may be 1.
    fn free_inputs(&self) -> usize {
        self.shape().inputs
    }

    fn chi(&self, embedding: &Embedding, order: Order, budget: &Budget) -> Result<Chi> {
        Chi::of_table(embedding, order, budget)
    }

    /// The nodes worth spending on the paper's order before turning to the compact one.
    fn patience(&self) -> usize {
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
    rule: Box<dyn Rule>,
}

/// Embeds `function`. The embedding's own methods keep to `budget` too.
pub fn embed(function: &Function, method: Method, budget: &Budget) -> Result<Embedding> {
    let rule: Box<dyn Rule> = match method {
        Method::Cube => {
            let ranges = cube::Ranges::new(function, cube::Variant::Corrected, budget)?;
            match kept::Kept::instead_of(&ranges, function, budget)? {
                Some(kept) => Box::new(kept),
                None => Box::new(ranges),
            }
        }
        Method::Bennett => Box::new(bennett::Bennett(function.clone())),
        Method::Rank => Box::new(rank::Rank::new(function, budget)?),
        Method::Coded => Box::new(coded::Coded::new(function, budget)?),
    };
    Ok(Embedding::new(function, rule, budget))
}

impl Embedding {
    fn new(function: &Function, rule: Box<dyn Rule>, budget: &Budget) -> Self {
        Self {
            function: function.clone(),
            budget: budget.clone(),
            rule,
        }
    }

    /// The numbers of lines, constants and garbage outputs.
    pub fn shape(&self) -> Shape {
        self.rule.shape()
    }

    /// κ₁ … κₚ, then the inputs.
    #[doc(hidden)]
    pub fn input_columns(&self) -> Vec<Level> {
        self.shape().input_columns(&self.function)
    }

    /// The outputs, then γ₁ … γ_ℓ.
    #[doc(hidden)]
    pub fn output_columns(&self) -> Vec<Level> {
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

    /// The input with this number, and g of it.
    #[doc(hidden)]
    pub fn row(&self, index: &BigUint) -> Result<(Bits, Option<Bits>)> {
        if *index >= self.row_count() {
            return Err(Error::Invalid(format!("g has no row {index}")));
        }
        let input = bits_of(index, self.shape().lines);
        let output = self.forward(&input)?;
        Ok((input, output))
    }

    /// The rows where g is defined, ascending.
    pub fn table(&self) -> Result<Vec<TableRow>> {
        let (free, most) = (self.rule.free_inputs(), self.budget.cubes);
        // A very wide row takes the memory of many ordinary ones.
        if self.row_count() * self.shape().lines.div_ceil(256) > most.into() {
            return Err(Error::Limit(format!(
                "the table of g has 2^{free} rows, past the limit of {most} cubes; g still evaluates one input at a time"
            )));
        }
        let mut rows = self.rule.rows()?;
        rows.sort_unstable();
        Ok(rows)
    }

    /// [`Self::table`] with the names of its columns.
    #[doc(hidden)]
    pub fn pla(&self) -> Result<Pla> {
        let names = |columns: Vec<Level>| columns.into_iter().map(|column| column.name).collect();
        let row = |(input, output): TableRow| Row::new(Cube::minterm(&input), output);
        Ok(Pla {
            input_names: names(self.input_columns()),
            output_names: names(self.output_columns()),
            ..Pla::new(0, 0, self.table()?.into_iter().map(row).collect())
        })
    }

    /// χ_g in `order`.
    pub fn chi(&self, order: Order) -> Result<Chi> {
        self.rule
            .chi(self, order, &self.budget)
            .map_err(|error| match error {
                Error::Limit(why) => Error::Limit(format!(
                    "χ_g does not fit: {why}; g still evaluates both ways"
                )),
                other => other,
            })
    }

    /// χ_g in the paper's order where that is quick, else in the compact one.
    pub fn best_chi(&self) -> Result<Chi> {
        let patience = self.rule.patience();
        if patience > 0 {
            match self
                .rule
                .chi(self, Order::Interleaved, &self.budget.capped(patience))
            {
                Err(Error::Limit(_)) => {}
                done => return done,
            }
        }
        self.chi(Order::Compact)
    }
}

/// The last `len` binary digits of `number`.
fn bits_of(number: &BigUint, len: usize) -> Bits {
    Bits::from_fn(len, |at| number.bit((len - 1 - at) as u64))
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
