//! Questions on embeddings and their circuits.

use super::AnswerKey;
use revembed::circuit::{self, Method};
use revembed::embed::Scheme;
use revembed::embed::algorithm_e::{AlgorithmE, Variant};
use revembed::{BigUint, Bits, Budget, Error, Function, Result};

fn undefined() -> Error {
    Error::Invalid("the embedding is not defined for these bits".into())
}

pub(super) fn garbage_of(function: &Function, input: &Bits, budget: &Budget) -> Result<AnswerKey> {
    let run = AlgorithmE::new(function, Variant::Corrected, budget)?;
    let step = run.steps().iter().find(|step| step.cube.contains(input));
    let count = step.ok_or_else(undefined)?.count.clone();
    let embedding = run.embedding(function, budget);
    let lines = std::iter::repeat_n(false, embedding.shape().constants).chain(input.iter());
    let result = embedding.forward(&lines.collect())?.ok_or_else(undefined)?;
    let garbage = result.iter().skip(function.outputs()).rev();
    let number = garbage.fold(BigUint::ZERO, |number, bit| 2u8 * number + u8::from(bit));
    let dashes = &number - &count;
    let solution = format!(
        "CNT is {count}, and the 1s of {input} at the dashes are worth {dashes}: {count} + {dashes} = {number}."
    );
    let hint = "Start from CNT, the next free number of this pattern. Then add the worth of the case's 1s at the dashes.";
    let only_count = "That is CNT. Add the worth of the case's 1s at the dashes.";
    Ok(AnswerKey::new(number, solution, hint).mistake(count, only_count))
}

pub(super) fn cheapest_on(function: &Function, lines: usize, budget: &Budget) -> Result<AnswerKey> {
    let mut circuits = Vec::new();
    for method in [Method::Minimal, Method::Bennett, Method::Network] {
        let circuit = circuit::synthesize(function, method, budget)?;
        circuits.push((circuit.quantum_cost(), circuit.lines()));
    }
    let best = circuits.iter().filter(|circuit| circuit.1 <= lines).min();
    let (cost, taken) = best.ok_or_else(|| Error::Invalid("no circuit has so few lines".into()))?;
    let solution = format!(
        "Of the circuits on at most {lines} lines, the one on {taken} is the cheapest: {cost}."
    );
    let hint = "Each qubit is a line. Of the points with few enough lines, take the lowest, and type its cost.";
    let mut key = AnswerKey::new(cost, solution, hint);
    for (cost, taken) in circuits {
        key = match taken > lines {
            true => key.mistake(cost, "That circuit needs more lines than you have qubits."),
            false => key.mistake(cost, "That circuit fits, but so does a cheaper one."),
        };
    }
    Ok(key)
}

pub(super) fn run(text: &str, input: &Bits) -> Result<AnswerKey> {
    let (circuit, _) = revembed::read_circuit(text)?;
    let mut values = circuit.entering(input);
    let (mut solution, mut mistakes) = (format!("The lines start as {values}."), Vec::new());
    for (number, gate) in (1..).zip(circuit.operations()) {
        mistakes.push((
            values.to_string(),
            "The lines have those bits before the last gate is passed. Go on through every gate.",
        ));
        gate.apply(&mut values);
        solution += &format!(" Gate {number} leaves {values}.");
    }
    Ok(AnswerKey {
        answers: vec![values.to_string()],
        solution,
        mistakes,
        hint: "Take the gates from the left. Each one sees the bits as the gate before it left them.",
    })
}

pub(super) fn bennett(function: &Function, bits: &Bits, budget: &Budget) -> Result<AnswerKey> {
    let result = Scheme::Bennett
        .embed(function, budget)?
        .forward(bits)?
        .ok_or_else(undefined)?;
    let m = function.outputs();
    let (constants, input): (Bits, Bits) =
        (bits.iter().take(m).collect(), bits.iter().skip(m).collect());
    let pattern = function.evaluate(&input);
    let solution = format!(
        "The case {input} gives {pattern}. That is XORed onto the constants {constants}, and the inputs stay {input}: {result}."
    );
    let hint = "First come the outputs, each XORed with its κ; then the inputs, unchanged.";
    let not_xored = "That holds for κ = 0. The outputs are XORed onto κ, so a 1 there flips them.";
    Ok(AnswerKey::new(result, solution, hint).mistake(format!("{pattern}{input}"), not_xored))
}
