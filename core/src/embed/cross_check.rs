//! Ties χ_g to what users get: g as it is evaluated and listed, and f as it is defined.
//!
//! The symbolic verifier reads f from BDDs like those that χ_g was built from, so a fault in
//! building them would pass it unseen. These trials use no BDD of f.

use super::{Chi, Embedding, joined, split};
use crate::{Bits, Result};

/// The table of g is compared too where it has at most 2 to this power rows.
const LISTED_INPUTS: usize = 9;

impl Embedding {
    /// A sentence on the first trial on which f, g, g⁻¹, g's table and `chi` do not all agree.
    pub(super) fn cross_check(&self, chi: &Chi) -> Result<Option<String>> {
        let trials = self.function.trials(self.rule.evaluation_work());
        let mut meter = self
            .budget
            .meter("Checking g against f", Some(trials.len()));
        let mut rng = fastrand::Rng::with_seed(0);
        let (constants, is_total) = (
            self.shape().constants,
            self.rule.free_inputs() > self.shape().inputs,
        );
        for x in trials {
            meter.round(self.function.evaluation_work() + self.rule.evaluation_work())?;
            let other_constants = is_total.then(|| Bits::from_fn(constants, |_| rng.bool()));
            for kappa in [Bits::zeros(constants)].into_iter().chain(other_constants) {
                if let Some(fault) = self.fault_at(&kappa, &x, chi)? {
                    return Ok(Some(fault));
                }
            }
        }
        if self.rule.free_inputs() > LISTED_INPUTS {
            return Ok(None);
        }
        let rows = self.rule.rows(&self.budget)?;
        let stray = rows
            .iter()
            .find(|(input, output)| !chi.relates(input, output));
        Ok(stray
            .map(|(input, output)| format!("the table has {input} ↦ {output}, but χ_g does not")))
    }

    fn fault_at(&self, kappa: &Bits, x: &Bits, chi: &Chi) -> Result<Option<String>> {
        let input = joined(kappa, x);
        let Some(output) = self.forward(&input)? else {
            return Ok(Some(format!("input {input} has no output")));
        };
        let read = match self.code() {
            Some(code) => code.decode(&output).cloned(),
            None => Some(split(&output, self.shape().outputs).0),
        };
        let pattern = self.function.evaluate(x);
        let fault = if !kappa.any() && read.as_ref() != Some(&pattern) {
            format!("f gives {pattern}")
        } else if !chi.relates(&input, &output) {
            "χ_g does not".into()
        } else if self.inverse(&output)?.as_ref() != Some(&input) {
            "the inverse does not lead back".into()
        } else {
            return Ok(None);
        };
        Ok(Some(format!(
            "input {input} evaluates to {output}, but {fault}"
        )))
    }
}

#[cfg(test)]
mod tests {
    use crate::embed::{Property, Scheme, bennett::Bennett};
    use crate::{Budget, read};

    #[test]
    fn a_right_chi_does_not_vouch_for_a_wrong_evaluation() {
        for width in [3, 40] {
            let inputs: Vec<String> = (0..width).map(|at| format!("x{at}")).collect();
            let [f, other] = [" & ", " | "].map(|sign| {
                read(format!("y = {}", inputs.join(sign)), None)
                    .unwrap()
                    .function
            });
            let mut g = Scheme::Bennett.embed(&f, &Budget::default()).unwrap();
            let mut chi = g.best_chi().unwrap();
            g.rule = Box::new(Bennett(other));
            let mut checks = g.verify(&mut chi).unwrap().checks;
            checks.retain(|check| check.counterexample.is_some());
            assert_eq!((checks.len(), checks[0].property), (1, Property::Agrees));
        }
    }
}
