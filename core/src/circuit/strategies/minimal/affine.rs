//! An affine function by Gaussian elimination, in CNOTs alone.
//!
//! Each output in turn is formed on the line of one of its inputs, and the other outputs are
//! rewritten in terms of it. Those that find no input left are XORs of the rest, and take the
//! constant lines. Short rows and columns go first, which keeps the matrix sparse.
//!
//! H. M. Markowitz, "The Elimination Form of the Inverse and its Application to Linear
//! Programming", Management Science 3(3), 1957.

use crate::circuit::Operation;
use crate::circuit::candidate::Candidate;
use crate::circuit::passes::route;
use crate::function::Outputs;
use crate::lines::affine::Affine;
use crate::{Bits, Budget, Result};

/// The circuit, if the function is affine. Each of its classes has 2^(n − rank) inputs,
/// so these lines are the fewest.
pub(super) fn synthesize(outputs: &Outputs, budget: &Budget) -> Result<Option<Candidate>> {
    let Some(affine) = Affine::of(outputs) else {
        return Ok(None);
    };
    let inputs = outputs.order.len();
    let constants = affine.rows.len() - affine.rank(inputs, budget)?;
    let Affine { mut rows, at_zero } = affine;
    let lines = constants + inputs;
    let mut output_lines = vec![None; rows.len()];
    let mut overwritten = Bits::zeros(inputs);
    let mut gates = Vec::new();
    let mut meter = budget.meter("Eliminating", Some(rows.len()));
    for _ in constants..rows.len() {
        let open = || (0..rows.len()).filter(|&output| output_lines[output].is_none());
        let mut readers = vec![0; inputs];
        open()
            .flat_map(|output| rows[output].ones())
            .for_each(|input| readers[input] += 1);
        meter.round(8 * readers.iter().sum::<usize>() + rows.len() * inputs / 16)?;
        let pivots = open().flat_map(|output| {
            let (length, readers) = (rows[output].count_ones(), &readers);
            let free = rows[output].ones().filter(|&input| !overwritten.get(input));
            free.map(move |input| {
                (
                    (length - 1) * (readers[input] - 1),
                    constants + input != output,
                    output,
                    input,
                )
            })
        });
        let Some((_, _, output, input)) = pivots.min() else {
            return Ok(None);
        };
        let mut others = rows[output].clone();
        others.set(input, false);
        let cnot = |other| Operation::cnot(constants + other, constants + input);
        gates.extend(others.ones().map(cnot));
        budget.check_cubes(gates.len(), lines)?;
        rows.iter_mut()
            .filter(|row| row.get(input))
            .for_each(|row| *row ^= &others);
        overwritten.set(input, true);
        output_lines[output] = Some(constants + input);
    }
    let output_lines = route::with_constant_lines(&output_lines, constants);
    let mut last = Vec::new();
    for ((row, &output_line), negated) in rows.iter().zip(&output_lines).zip(at_zero.iter()) {
        let terms = row.ones().filter(|_| output_line < constants);
        gates.extend(terms.map(|input| Operation::cnot(constants + input, output_line)));
        budget.check_cubes(gates.len(), lines)?;
        if negated {
            last.push(Operation::flip([], output_line));
        }
    }
    gates.extend(last);
    Ok(Some(Candidate::new(lines, gates, output_lines)))
}
