//! Questions about an embedding g: its lines, rows and values.

pub mod chi;
pub mod steps;

use crate::paging::{Excerpt, rows_of};
use crate::{Job, Session};
use revembed::Variable;
use revembed::embed::algorithm_e::{AlgorithmE, Variant};
use revembed::embed::{self, Embedding, Permutation, Scheme, Shape};
use revembed::{BigUint, Bits, Error, Pattern, Result, write};
use revembed_draw::table::{Markup, Table};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The most rows of g that can be scrolled to.
const LISTED_ROWS: usize = 1 << 24;
/// The most inputs for which every row is drawn as an arrow.
const PICTURED_INPUTS: usize = 5;
/// The most words of a code that are drawn as a tree.
const TREE_WORDS: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Way {
    By(Scheme),
    /// Always the paper's ranges, where [`Scheme::Cube`] may keep inputs instead.
    AlgorithmE(Variant),
}

fn algorithm_e(session: &Session, variant: Variant) -> Result<Rc<AlgorithmE>> {
    session.cached(variant, || {
        AlgorithmE::new(session.function()?, variant, session.budget())
    })
}

impl Way {
    fn embedding(self, session: &Session) -> Result<Rc<Embedding>> {
        session.cached(self, || {
            let function = session.function()?;
            match self {
                Self::By(scheme) => match scheme.embed(function, session.budget()) {
                    // As after a limit, the page then offers the other methods.
                    Err(Error::Invalid(why)) if scheme == Scheme::Kept => Err(Error::Limit(why)),
                    result => result,
                },
                Self::AlgorithmE(variant) => {
                    Ok(AlgorithmE::clone(&*algorithm_e(session, variant)?)
                        .embedding(function, session.budget()))
                }
            }
        })
    }
}

/// One input of g with its output, of which either may not exist.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Pair {
    pub input: Option<Bits>,
    pub output: Option<Bits>,
    /// f(x)
    pub pattern: Option<Pattern>,
}

impl Pair {
    fn new(session: &Session, input: Option<Bits>, output: Option<Bits>) -> Result<Self> {
        let f = session.function()?;
        let x = |input: &Bits| input.iter().skip(input.len() - f.inputs()).collect();
        let pattern = input.as_ref().map(|input| f.evaluate(&x(input)));
        Ok(Self {
            input,
            output,
            pattern,
        })
    }

    fn at(session: &Session, g: &Embedding, index: usize) -> Result<Self> {
        let input = Bits::from_number(g.shape().lines, index as u64);
        let output = g.forward(&input)?;
        Self::new(session, Some(input), output)
    }
}

fn listed_rows(g: &Embedding) -> usize {
    usize::try_from(g.row_count()).map_or(LISTED_ROWS, |count| count.min(LISTED_ROWS))
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Describe(pub Way);

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Outline {
    pub way: Way,
    pub shape: Shape,
    pub inputs: Vec<Variable>,
    pub outputs: Vec<Variable>,
    /// The number of rows, where not all are listed.
    pub unlisted: Option<String>,
    /// The rows with κ = 0 by their pattern, if they are few.
    pub pairs: Vec<Pair>,
}

impl Job for Describe {
    type Output = Outline;

    fn run(self, session: &Session) -> Result<Outline> {
        let g = self.0.embedding(session)?;
        let shape = g.shape();
        let pictured = if shape.inputs <= PICTURED_INPUTS && shape.lines <= 16 {
            1 << shape.inputs
        } else {
            0
        };
        let mut pairs = (0..pictured)
            .map(|index| Pair::at(session, &g, index))
            .collect::<Result<Vec<_>>>()?;
        // As printed, Algorithm E makes results collide, and those must stand together.
        let by_result = self.0 == Way::AlgorithmE(Variant::AsPrinted);
        pairs.sort_by_key(|pair| {
            (
                pair.pattern.clone(),
                pair.output.clone().filter(|_| by_result),
            )
        });
        Ok(Outline {
            way: self.0,
            shape,
            inputs: g.input_columns(),
            outputs: g.output_columns(),
            unlisted: (g.row_count() > BigUint::from(LISTED_ROWS))
                .then(|| g.row_count().to_string()),
            pairs,
        })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Rows {
    pub way: Way,
    pub page: usize,
}

impl Job for Rows {
    type Output = Excerpt<Pair>;

    fn run(self, session: &Session) -> Result<Excerpt<Pair>> {
        let g = self.way.embedding(session)?;
        let total = listed_rows(&g);
        let pairs = rows_of(self.page, total).map(|index| Pair::at(session, &g, index));
        let pairs = pairs.collect::<Result<_>>()?;
        Ok(Excerpt::new(self.page, total, |_| pairs))
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Evaluate {
    pub way: Way,
    pub backwards: bool,
    /// Cut or filled with zeros to the lines of g, which an edit may have changed.
    pub bits: Bits,
}

impl Job for Evaluate {
    type Output = Pair;

    fn run(self, session: &Session) -> Result<Pair> {
        let g = self.way.embedding(session)?;
        let bits = Bits::from_fn(g.shape().lines, |line| {
            line < self.bits.len() && self.bits.get(line)
        });
        if self.backwards {
            Pair::new(session, g.inverse(&bits)?, Some(bits))
        } else {
            let output = g.forward(&bits)?;
            Pair::new(session, Some(bits), output)
        }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Words {
    pub page: usize,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Word {
    pub pattern: Pattern,
    pub count: String,
    pub code: Bits,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct CodeTable {
    pub words: Excerpt<Word>,
    /// All words from left to right in the tree, if they are few.
    pub leaves: Vec<Word>,
}

impl Job for Words {
    type Output = CodeTable;

    fn run(self, session: &Session) -> Result<CodeTable> {
        let g = Way::By(Scheme::Coded).embedding(session)?;
        let all = g.code().map_or(&[][..], |code| code.words());
        let plain = |word: &embed::Word| Word {
            pattern: word.pattern.clone(),
            count: word.count.to_string(),
            code: word.code.clone(),
        };
        let mut leaves: Vec<Word> = all
            .iter()
            .filter(|_| all.len() <= TREE_WORDS)
            .map(plain)
            .collect();
        leaves.sort_by(|a, b| a.code.iter().cmp(b.code.iter()));
        Ok(CodeTable {
            words: Excerpt::of(self.page, all, plain),
            leaves,
        })
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Pla,
    Table(Markup),
    /// The embedding, completed to a permutation.
    TotalPla,
    TotalSpec,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Write(pub Way, pub Format);

impl Job for Write {
    type Output = String;

    fn run(self, session: &Session) -> Result<String> {
        let g = self.0.embedding(session)?;
        let total = || Permutation::complete(&g, session.budget());
        match self.1 {
            Format::Pla => write::embedding_pla(&g),
            Format::Table(markup) => Ok(Table::of_pla(&g.pla()?)?.write(markup)),
            Format::TotalPla => Ok(write::permutation_pla(&total()?)),
            Format::TotalSpec => Ok(write::spec(&total()?)),
        }
    }
}
