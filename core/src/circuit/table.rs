//! Truth tables of a few lines, indexed by the lines' values as a number, the first line highest.

use crate::{Bits, Budget, Function, Result};

/// f at every input.
pub(super) fn of_function(function: &Function, budget: &Budget) -> Result<Vec<usize>> {
    let outputs = function.bdds(budget)?;
    let mut pace = budget.pace("Filling the truth table", Some(1 << function.inputs()));
    let value = |input: u64| {
        pace.round(function.inputs() * function.outputs())?;
        let input = Bits::from_number(function.inputs(), input);
        let at_level = |level: usize| input.get(outputs.order[level]);
        let bit = |output: usize| outputs.bdd.evaluate(outputs.roots[output], at_level);
        Ok(Bits::from_fn(function.outputs(), bit).number())
    };
    (0..1 << function.inputs()).map(value).collect()
}

/// The rows that agree with `fixed` outside the mask `free`. A gate moves only such rows.
pub(super) fn rows_in(fixed: usize, free: usize) -> impl Iterator<Item = usize> {
    let next = move |&subset: &usize| (subset != 0).then(|| (subset - 1) & free);
    std::iter::successors(Some(free), next).map(move |subset| fixed | subset)
}
