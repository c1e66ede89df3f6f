//! The coded embedding of Zulehner, Niemann and Wille, "One Additional Qubit is Enough".
//!
//! A large class needs many garbage bits, so its pattern gets a short code word. A pattern weighs
//! ⌈log₂ count⌉; the two lightest trees merge into one of the larger weight plus 1; the root's
//! weight, at most n + 1, is the number of lines. After the word comes the input's rank.

use super::classes::{Classes, in_rank_order};
use super::rank::Rank;
use super::{Rule, Shape, TableRow, joined, split};
use crate::count::{Histogram, garbage_for};
use crate::lines::vx;
use crate::{BigUint, Bits, Budget, Function, Pattern, Result};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The code word of one output pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    /// The outputs of f.
    pub pattern: Pattern,
    /// The size of their class.
    pub count: BigUint,
    /// The first output bits of g for that class.
    pub code: Bits,
}

/// A complete prefix code: every output of g starts with exactly one word.
#[derive(Clone, Debug)]
pub struct Code {
    words: Vec<Word>,
    lines: usize,
}

impl Code {
    fn new(histogram: Histogram) -> Self {
        let weights = histogram.values().map(garbage_for);
        let mut trees: BinaryHeap<_> = weights.zip(0usize..).map(Reverse).collect();
        let (mut merges, mut lines) = (Vec::new(), 0);
        while let Some(Reverse((weight, lighter))) = trees.pop() {
            lines = weight;
            if let Some(Reverse((weight, heavier))) = trees.pop() {
                trees.push(Reverse((weight + 1, histogram.len() + merges.len())));
                merges.push([heavier, lighter]);
            }
        }
        let mut codes = vec![Bits::zeros(0); histogram.len() + merges.len()];
        for (at, children) in merges.into_iter().enumerate().rev() {
            for (child, bit) in children.into_iter().zip(0..) {
                codes[child] = joined(&codes[histogram.len() + at], &Bits::from_number(1, bit));
            }
        }
        let words = histogram
            .into_iter()
            .zip(codes)
            .map(|((pattern, count), code)| Word {
                pattern,
                count,
                code,
            });
        Self {
            words: words.collect(),
            lines,
        }
    }

    /// By ascending pattern.
    pub fn words(&self) -> &[Word] {
        &self.words
    }

    /// The word that `output` starts with.
    pub fn word_at(&self, output: &Bits) -> Option<&Word> {
        self.words
            .iter()
            .find(|word| word.code.iter().eq(output.iter().take(word.code.len())))
    }

    /// The outputs of f that an output of g stands for.
    pub fn decode(&self, output: &Bits) -> Option<&Pattern> {
        self.word_at(output).map(|word| &word.pattern)
    }

    /// The word of a pattern that occurs.
    fn encode(&self, pattern: &Pattern) -> Bits {
        self.words[self.words.partition_point(|word| word.pattern < *pattern)]
            .code
            .clone()
    }
}

pub(super) struct Coded {
    code: Code,
    rank: Rank,
}

impl Coded {
    pub fn new(function: &Function, budget: &Budget) -> Result<Self> {
        let code = Code::new(vx::histogram(function, budget)?);
        let rank = Rank::on(
            Shape::new(function.inputs(), 0, code.lines),
            Classes::of(in_rank_order(function, None, budget)?, budget.clone()),
        );
        Ok(Self { code, rank })
    }
}

impl Rule for Coded {
    fn shape(&self) -> Shape {
        self.rank.shape()
    }

    fn forward(&self, input: &Bits) -> Result<Option<Bits>> {
        self.rank
            .labelled(input, |pattern| self.code.encode(pattern))
            .map(Some)
    }

    fn inverse(&self, output: &Bits) -> Result<Option<Bits>> {
        match self.code.word_at(output) {
            Some(word) => self
                .rank
                .member(&word.pattern, &split(output, word.code.len()).1),
            None => Ok(None),
        }
    }

    fn rows(&self, budget: &Budget) -> Result<Vec<TableRow>> {
        self.rank
            .labelled_rows(|pattern| self.code.encode(pattern), budget)
    }

    fn evaluation_work(&self) -> usize {
        self.rank.evaluation_work()
    }

    fn code(&self) -> Option<&Code> {
        Some(&self.code)
    }
}
