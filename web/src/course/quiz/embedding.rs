//! Questions on what an embedding makes of one input.

use super::Key;
use revembed::embed::Scheme;
use revembed::embed::algorithm_e::{AlgorithmE, Variant};
use revembed::{BigUint, Bits, Budget, Error, Function, Result};

fn undefined() -> Error {
    Error::Invalid("the embedding is not defined for these bits".into())
}

pub(super) fn garbage_of(function: &Function, input: &Bits, budget: &Budget) -> Result<Key> {
    let embedding =
        AlgorithmE::new(function, Variant::Corrected, budget)?.embedding(function, budget);
    let lines = std::iter::repeat_n(false, embedding.shape().constants).chain(input.iter());
    let result = embedding.forward(&lines.collect())?.ok_or_else(undefined)?;
    let garbage: Bits = result.iter().skip(function.outputs()).collect();
    let number = garbage
        .iter()
        .rev()
        .fold(BigUint::ZERO, |number, bit| 2u8 * number + u8::from(bit));
    Ok(Key {
        answers: vec![number.to_string()],
        solution: format!(
            "CNT at its cube plus its dashes is {number}, so {input} gets γ = {garbage}, lowest bit first."
        ),
        slips: vec![(
            garbage.to_string(),
            "Those are the right bits. Give them as a decimal number.",
        )],
        hint: "Start from CNT, the cases that earlier cubes of this pattern have numbered. Then add the case's bits at the dashes.",
    })
}

pub(super) fn bennett(function: &Function, bits: &Bits, budget: &Budget) -> Result<Key> {
    let result = Scheme::Bennett
        .embed(function, budget)?
        .forward(bits)?
        .ok_or_else(undefined)?;
    let m = function.outputs();
    let (constants, input): (Bits, Bits) =
        (bits.iter().take(m).collect(), bits.iter().skip(m).collect());
    let pattern = function.evaluate(&input);
    Ok(Key {
        answers: vec![result.to_string()],
        solution: format!(
            "f({input}) = {pattern}. So y = {constants} ⊕ {pattern} and γ = {input}, which makes {result}."
        ),
        slips: vec![(
            format!("{pattern}{input}"),
            "That holds for κ = 0. The outputs are XORed onto κ, so a 1 there flips them.",
        )],
        hint: "First come the outputs, each XORed with its κ; then the inputs, unchanged.",
    })
}
