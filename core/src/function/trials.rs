//! Inputs on which to compare something with [`Function::evaluate`], which shares no code with
//! the algorithms: all inputs where that is quick, and seeded samples beyond.

use super::{AsDefined, Function};
use crate::Bits;

/// The steps of evaluation that all trials together may take: well under a millisecond, so that a
/// check costs less than what it checks.
const WORK: usize = 1 << 17;
/// Up to this many inputs all are tried, whatever the work.
const EXHAUSTIVE_INPUTS: usize = 8;
const FEWEST_SAMPLES: usize = 16;
const MOST_SAMPLES: usize = 128;

impl Function {
    /// About how many steps one [`Self::evaluate`] takes.
    pub(crate) fn evaluation_work(&self) -> usize {
        let width = self.inputs() + self.outputs();
        match self.as_defined() {
            AsDefined::Rows(pla) => width + pla.rows.len(),
            AsDefined::Gates(network) => width + network.gates.len(),
        }
    }

    /// The inputs to try, where the caller spends `other_work` more steps on each.
    pub(crate) fn trials(&self, other_work: usize) -> Vec<Bits> {
        let n = self.inputs();
        let affordable = WORK / self.evaluation_work().saturating_add(other_work).max(1);
        let samples = affordable.clamp(FEWEST_SAMPLES, MOST_SAMPLES);
        if n <= EXHAUSTIVE_INPUTS {
            return Bits::all(n).collect();
        }
        let mut rng = fastrand::Rng::with_seed(0);
        let rows = self.pla().map_or(&[][..], |pla| &pla.rows);
        let sample = |_| {
            // Few or many ones, and the inside of a row, reach what even chances would miss.
            let ones = rng.u8(1..16);
            let mut input = Bits::from_fn(n, |_| rng.u8(..16) < ones);
            if !rows.is_empty() && rng.bool() {
                let row = &rows[rng.u32(..rows.len() as u32) as usize];
                row.cube
                    .literals()
                    .for_each(|(at, value)| input.set(at, value));
            }
            input
        };
        (0..samples).map(sample).collect()
    }
}
