//! The rules of each exercise, which judge the student's moves so far. The moves are kept in the link
//! as text, so each form of that text must stay readable.

pub mod build;
pub mod count;
pub mod garbage;
pub mod split;

use revembed::{Error, Function};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Standing {
    /// Nothing is wrong so far.
    Open,
    Wrong,
    Solved,
}

/// What the rules say of the last move.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Comment(pub Standing, pub String);

/// The refusal of a function that is past this limit of an exercise.
fn too_large(limit: String) -> Error {
    Error::Limit(format!("this exercise takes at most {limit}"))
}

fn check_size(function: &Function, inputs: usize) -> revembed::Result<()> {
    const OUTPUTS: usize = 8;
    match function.inputs() <= inputs && function.outputs() <= OUTPUTS {
        true => Ok(()),
        false => Err(too_large(format!("{inputs} inputs and {OUTPUTS} outputs"))),
    }
}
