//! Affine functions, in which every output is an XOR of inputs or its negation.
//!
//! Two inputs share a pattern exactly if the matrix maps their difference to 0. So all classes have
//! 2^(n − rank) inputs, and Gaussian elimination gives the rank.

use super::bounds::{Bounds, Technique};
use crate::function::Outputs;
use crate::{BigUint, Bits, Budget, Pattern, Result};

/// f(x) = A x ⊕ f(0).
pub(crate) struct Affine {
    /// The inputs that each output XORs.
    pub rows: Vec<Bits>,
    pub at_zero: Pattern,
}

impl Affine {
    /// `None` unless all outputs are affine.
    pub fn of(Outputs { bdd, roots, order }: &Outputs) -> Option<Self> {
        let row = |&(mut node): &_| {
            let mut row = Bits::zeros(order.len());
            while bdd.level(node) < order.len() {
                let (level, low, high) = bdd.open(node);
                row.set(order[level], true);
                node = (low == !high).then_some(low)?;
            }
            Some((row, node == bdd.one()))
        };
        let (rows, at_zero): (_, Vec<bool>) = roots.iter().map(row).collect::<Option<_>>()?;
        Some(Self {
            rows,
            at_zero: at_zero.into_iter().collect(),
        })
    }

    /// Goes through all `inputs` in the given order, and takes each whose column is no XOR of those taken before.
    pub fn basis(&self, inputs: &[usize], budget: &Budget) -> Result<Basis> {
        let (mut basis, m) = (Basis::default(), self.rows.len());
        let mut meter = budget.meter("Eliminating", Some(inputs.len()));
        for &input in inputs {
            meter.round(m + basis.steps.len() * (m + inputs.len()) / 128)?;
            let mut outputs = Bits::from_fn(m, |output| self.rows[output].get(input));
            let mut flips = Bits::from_fn(inputs.len(), |other| other == input);
            basis.reduce(&mut outputs, &mut flips);
            let pivot = outputs.ones().next();
            if let Some(pivot) = pivot {
                basis.inputs.push(input);
                basis.steps.push((pivot, outputs, flips));
            }
        }
        Ok(basis)
    }

    pub fn rank(&self, inputs: usize, budget: &Budget) -> Result<usize> {
        Ok(self.basis(&Vec::from_iter(0..inputs), budget)?.inputs.len())
    }
}

/// Inputs that the outputs and the other inputs determine, as many as there can be.
#[derive(Default)]
pub(crate) struct Basis {
    pub inputs: Vec<usize>,
    /// An output that no later step changes, the outputs that this step flips, and the inputs that do so.
    steps: Vec<(usize, Bits, Bits)>,
}

impl Basis {
    /// Flips `inputs` so as to clear `outputs`, which ends as 0 if any flips can do that.
    pub fn reduce(&self, outputs: &mut Bits, inputs: &mut Bits) {
        for (pivot, flipped, flips) in &self.steps {
            if outputs.get(*pivot) {
                *outputs ^= flipped;
                *inputs ^= flips;
            }
        }
    }
}

/// Settles `bounds` if `outputs` are all of f's, and affine.
pub(super) fn run(outputs: &Outputs, bounds: &mut Bounds, budget: &Budget) -> Result<()> {
    let Some(affine) = Affine::of(outputs).filter(|f| f.rows.len() == bounds.outputs()) else {
        return Ok(());
    };
    let n = outputs.order.len();
    let mu = BigUint::from(1u8) << (n - affine.rank(n, budget)?);
    bounds.settle(Technique::Affine, &mu, affine.at_zero)
}
