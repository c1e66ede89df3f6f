//! The paper's reduction from validity to the least garbage, for one output.
//!
//! With a new input z, ψ = z ∧ φ is true on exactly half of its 2ⁿ inputs if φ is valid, and on
//! fewer otherwise. So it needs n − 1 garbage outputs if φ is valid, and n if not.

use super::Key;
use revembed::lines::{self, Method};
use revembed::{Budget, Error, Function, Result};

/// The source text of ψ for the formula φ.
pub fn reduce(formula: &str) -> Result<String> {
    if formula.trim().is_empty() || formula.contains([';', '\n', '\r']) {
        return Err(Error::Invalid("Type one formula, such as a | !a.".into()));
    }
    let unused = |name: &str| {
        let mut name = name.to_owned();
        while formula.contains(&name) {
            name.push('_');
        }
        name
    };
    let (phi, psi, z) = (unused("phi"), unused("psi"), unused("z"));
    let text = format!("{phi} = {formula}\n{psi} = {z} & {phi}\noutputs {psi}\n");
    match revembed::read(&text, None) {
        Ok(_) => Ok(text),
        Err(Error::Input(mistakes)) if !mistakes.is_empty() => {
            let column = mistakes[0].column.saturating_sub(phi.len() + " = ".len());
            let place = column.clamp(1, formula.chars().count());
            Err(Error::Invalid(format!(
                "At character {place}: {}",
                mistakes[0].message
            )))
        }
        Err(other) => Err(other),
    }
}

pub(super) fn validity(psi: &Function, budget: &Budget) -> Result<Key> {
    let lines::Lines {
        inputs, garbage, ..
    } = lines::count(psi, Method::Auto, budget)?;
    let (answer, opposite, conclusion) = match garbage + 1 == inputs {
        true => (
            "yes",
            "no",
            "one less, so ψ is true on half of its cases and φ is valid",
        ),
        false => (
            "no",
            "yes",
            "as many, so ψ is false on more than half of its cases and φ fails somewhere",
        ),
    };
    Ok(Key {
        answers: vec![answer.into()],
        solution: format!(
            "ψ has {inputs} inputs and its least garbage is {garbage}. That is {conclusion}."
        ),
        slips: vec![(
            opposite.into(),
            "φ is valid exactly when the garbage is one less than the number of inputs, z included.",
        )],
        hint: "Answer yes or no.",
    })
}
