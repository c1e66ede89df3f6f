//! The paper's two reductions from the validity of a formula φ to the least garbage.

use super::{AnswerKey, MU_FOR_GARBAGE};
use revembed::lines::{self, Method};
use revembed::{Bits, Budget, Error, Function, Result};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Reduction {
    /// With a new input z, ψ = z ∧ φ is true on exactly half of its 2ⁿ inputs if φ is valid, and on
    /// fewer otherwise. So it needs n − 1 garbage outputs if φ is valid, and n if not.
    OneOutput,
    /// The outputs xᵢ ∧ φ(x) ∧ φ(0) are the inputs if φ is valid. If not, two inputs give all zeros.
    Injective,
}

/// The source text of ψ for the formula φ.
pub fn reduce(formula: &str, reduction: Reduction) -> Result<String> {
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
        Ok(_) if reduction == Reduction::OneOutput => Ok(text),
        Ok(_) => injective(&format!("{phi} = {formula}\n"), unused),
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

/// The outputs xᵢ ∧ φ(x) ∧ φ(0) after the `definition` of φ. `unused` makes a name new.
fn injective(definition: &str, unused: impl Fn(&str) -> String) -> Result<String> {
    let formula = revembed::read(definition, None)?.function;
    let at_zero = u8::from(formula.evaluate(&Bits::zeros(formula.inputs())).get(0));
    let (phi, phi0, mut text) = (unused("phi"), unused("phi_at_0"), definition.to_owned());
    text += &format!("{phi0} = {at_zero}\n");
    let mut outputs = String::from("outputs");
    for input in formula.input_names() {
        let output = unused(&format!("psi_{input}"));
        text += &format!("{output} = {input} & {phi} & {phi0}\n");
        outputs += &format!(" {output}");
    }
    Ok(text + &outputs + "\n")
}

pub(super) fn garbage(psi: &Function, budget: &Budget) -> Result<AnswerKey> {
    let count = lines::count(psi, Method::Auto, budget)?;
    let reason = match count.garbage + 1 == count.inputs {
        true => {
            "φ is valid, so ψ is just z, and each class has half of the cases. The garbage is one bit fewer than"
        }
        false => {
            "φ is false somewhere, so the class of 0 has more than half of the cases. The garbage is as many bits as"
        }
    };
    let solution = format!("{reason} ψ has inputs: {}.", count.garbage);
    let hint = "φ is valid if ψ equals z in every row. The garbage follows from that and from the number of inputs, of which z is one.";
    Ok(AnswerKey::new(count.garbage, solution, hint).mistake(count.mu, MU_FOR_GARBAGE))
}
