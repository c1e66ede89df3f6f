//! Questions on class sizes and on the lines that follow from them.

use super::{AnswerKey, MU_FOR_GARBAGE};
use crate::grading::count;
use revembed::lines::{AlgorithmH, garbage_for, vx};
use revembed::{BigUint, Bits, Budget, Function, Histogram, Pattern, Result};
use revembed_draw::number::counted;

const FOLLOWED_H: &str = "That comes from adding up the rows as they stand. A case that lies in several rows counts once, for the OR of their patterns.";
const FORGOT_OFF_SET: &str =
    "The cases that give all zeros are a class too, though no row may list them.";
const ROUNDED_DOWN: &str =
    "Round log₂ μ up: with a bit fewer, two cases of the largest class would share their garbage.";

pub(super) struct Classes {
    inputs: usize,
    outputs: usize,
    exact: Histogram,
    estimated: Histogram,
    /// Whether the student sees rows that might be added up.
    has_rows: bool,
}

fn largest<'a>(classes: impl IntoIterator<Item = (&'a Pattern, &'a BigUint)>) -> BigUint {
    classes
        .into_iter()
        .map(|(_, size)| size)
        .max()
        .cloned()
        .unwrap_or(1u8.into())
}

fn listed(classes: &Histogram) -> String {
    let entries: Vec<String> = classes
        .iter()
        .map(|(pattern, size)| format!("{} with {pattern}", counted(size, "case")))
        .collect();
    entries.join(", ")
}

impl Classes {
    pub fn of(function: &Function, budget: &Budget) -> Result<Self> {
        Ok(Self {
            inputs: function.inputs(),
            outputs: function.outputs(),
            exact: vx::histogram(function, budget)?,
            estimated: AlgorithmH::new(function, budget)?.finish(),
            has_rows: function.pla().is_some(),
        })
    }

    /// A question whose answer is a function of μ, so that the slips in μ carry over.
    fn following_mu(
        &self,
        from_mu: impl Fn(&BigUint) -> String,
        working: String,
        hint: &'static str,
    ) -> AnswerKey {
        let mu = largest(&self.exact);
        let without_zeros = largest(self.exact.iter().filter(|(pattern, _)| pattern.any()));
        let classes = listed(&self.exact);
        let solution = format!("The classes are: {classes}. So μ = {mu}.{working}");
        let mut key = AnswerKey::new(from_mu(&mu), solution, hint);
        if self.has_rows {
            key = key.mistake(from_mu(&largest(&self.estimated)), FOLLOWED_H);
        }
        key.mistake(from_mu(&without_zeros), FORGOT_OFF_SET)
    }

    fn least_garbage(&self) -> usize {
        garbage_for(&largest(&self.exact))
    }

    /// ⌊log₂ μ⌋
    fn garbage_rounded_down(&self) -> usize {
        largest(&self.exact).bits() as usize - 1
    }

    pub fn size(&self, pattern: &Pattern) -> AnswerKey {
        let size = self.exact.get(pattern).cloned().unwrap_or_default();
        let solution = format!("The outputs occur like this: {}.", listed(&self.exact));
        let hint = "Count each case that gives exactly this output, once.";
        AnswerKey::new(size, solution, hint)
    }

    pub fn mu(&self) -> AnswerKey {
        let hint = "Give each case its pattern, the OR of the rows that hold it. Then count the cases of the commonest pattern.";
        let counted_classes = "That is the number of classes; μ is the size of the largest.";
        self.following_mu(BigUint::to_string, String::new(), hint)
            .mistake(self.exact.len(), counted_classes)
    }

    pub fn estimated_mu(&self) -> AnswerKey {
        let (estimate, mu) = (largest(&self.estimated), largest(&self.exact));
        let solution = format!(
            "H's counts are {}. It takes the largest, {estimate}, to be μ. The true μ is {mu}.",
            listed(&self.estimated)
        );
        let hint = "A cube with k dashes adds 2ᵏ to its row's pattern, whether or not it overlaps another.";
        let true_mu = "That is the true μ. H does not notice that the rows overlap.";
        AnswerKey::new(estimate, solution, hint).mistake(mu, true_mu)
    }

    pub fn garbage(&self) -> AnswerKey {
        let working = format!(" The garbage is ⌈log₂ μ⌉ = {}.", self.least_garbage());
        let hint = "Find the largest class, then the number of bits that tell its cases apart.";
        self.following_mu(|mu| garbage_for(mu).to_string(), working, hint)
            .first_mistake(self.garbage_rounded_down(), ROUNDED_DOWN)
            .first_mistake(largest(&self.exact), MU_FOR_GARBAGE)
    }

    pub fn lines(&self) -> AnswerKey {
        let (m, garbage) = (self.outputs, self.least_garbage());
        let working = format!(
            " The lines are outputs + ⌈log₂ μ⌉ = {m} + {garbage} = {}.",
            m + garbage
        );
        let hint = "Find the largest class. It takes ⌈log₂ μ⌉ garbage outputs, on top of the function's own.";
        let only_mu = "That is μ. Turn it into garbage bits, and add the outputs.";
        let only_garbage = "That is only the garbage; the function's own outputs need lines too.";
        let bennett = "That is a line for every input and every output, which always works but is not the least here.";
        self.following_mu(|mu| (m + garbage_for(mu)).to_string(), working, hint)
            .first_mistake(largest(&self.exact), only_mu)
            .mistake(m + self.garbage_rounded_down(), ROUNDED_DOWN)
            .mistake(garbage, only_garbage)
            .mistake(self.inputs + m, bennett)
    }
}

pub(super) fn best_lines(function: &Function, budget: &Budget) -> Result<AnswerKey> {
    let completed = revembed::complete(function, budget)?.function;
    let mut key = Classes::of(&completed, budget)?.lines();
    let as_zero = function.outputs() + Classes::of(function, budget)?.least_garbage();
    let mut choices = String::new();
    for case in Bits::all(function.inputs()) {
        let pattern = completed.evaluate(&case);
        if pattern != function.evaluate(&case) {
            choices += &format!("Give the case {case} the pattern {pattern}. ");
        }
    }
    key.solution.insert_str(0, &choices);
    let not_chosen =
        "That is with the don't-cares as 0. Choose them so that the largest class shrinks.";
    Ok(key.first_mistake(as_zero, not_chosen))
}

pub(super) fn on_diagram(
    function: &Function,
    pattern: &Pattern,
    budget: &Budget,
) -> Result<AnswerKey> {
    let chi = vx::characteristic(function, budget)?;
    let class = chi
        .classes
        .iter()
        .position(|class| class.pattern == *pattern)
        .unwrap_or(0);
    let size = &chi.classes[class].count;
    let hint = "A path stands for more than one case if it skips inputs. Give each node the sum of its edges, each doubled for every input that it skips.";
    let not_doubled =
        "An input that no node asks for may be 0 or 1, so an edge that skips it counts double.";
    Ok(AnswerKey::new(size, count::working(&chi, class)?, hint).mistake(size / 2u8, not_doubled))
}
