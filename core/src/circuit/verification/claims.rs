//! What is to be shown about a circuit, line by line, and how far that has come.
//!
//! Simulation, SAT and BDDs all work on the same list of claims. Each takes off the list what it
//! proves or refutes, and leaves the rest to the next.

use crate::circuit::Circuit;
use crate::circuit::simulation::Wanted;
use crate::{Bits, Result};

/// A circuit, the function that it should compute, and where its variables enter.
pub struct Subject<'a> {
    pub wanted: Wanted<'a>,
    pub circuit: &'a Circuit,
    /// The line of each input of the function, and then any other lines that may enter as 0 or as 1.
    pub variables: &'a [usize],
}

/// That a line leaves as an output of the function, as it entered, or as the XOR of the two.
#[derive(Clone, Copy, PartialEq)]
pub struct Claim {
    pub line: usize,
    pub output: Option<usize>,
    pub includes_start: bool,
    /// False for a question whose answer is only reported, and does not make the circuit wrong.
    pub is_required: bool,
}

impl Claim {
    pub fn output(output: usize, line: usize) -> Self {
        Self {
            line,
            output: Some(output),
            includes_start: false,
            is_required: true,
        }
    }

    pub fn unchanged(line: usize, is_required: bool) -> Self {
        Self {
            line,
            output: None,
            includes_start: true,
            is_required,
        }
    }
}

#[derive(Clone, PartialEq)]
pub enum Outcome {
    Holds,
    /// With a bit for each variable on which it fails.
    Fails(Bits),
    Unknown,
}

#[derive(Default)]
pub struct Claims {
    /// Those that are neither proven nor refuted.
    pub open: Vec<Claim>,
    /// Those that are refuted, but not required.
    pub refuted: Vec<Claim>,
    /// Values of the variables on which a required claim fails. Finding one ends the work.
    pub counterexample: Option<Bits>,
}

impl FromIterator<Claim> for Claims {
    fn from_iter<Given: IntoIterator<Item = Claim>>(claims: Given) -> Self {
        Self {
            open: claims.into_iter().collect(),
            ..Self::default()
        }
    }
}

impl Claims {
    /// Whether there is nothing left to find out.
    pub fn are_settled(&self) -> bool {
        self.counterexample.is_some() || self.open.is_empty()
    }

    /// Whether it is known if the circuit is right.
    pub fn are_decided(&self) -> bool {
        self.counterexample.is_some() || !self.open.iter().any(|claim| claim.is_required)
    }

    /// Asks for the outcome of each open claim in turn, up to the first error or counterexample.
    pub fn decide(&mut self, mut outcome: impl FnMut(Claim) -> Result<Outcome>) -> Result<()> {
        let mut result = Ok(());
        self.open.retain(|&claim| {
            if result.is_err() || self.counterexample.is_some() {
                return true;
            }
            match outcome(claim) {
                Ok(Outcome::Holds) => return false,
                Ok(Outcome::Fails(_)) if !claim.is_required => {
                    self.refuted.push(claim);
                    return false;
                }
                Ok(Outcome::Fails(input)) => self.counterexample = Some(input),
                Ok(Outcome::Unknown) => {}
                Err(error) => result = Err(error),
            }
            true
        });
        result
    }
}
