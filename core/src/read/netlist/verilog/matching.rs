//! Whether a value matches the labels of a `case`, or the set after `inside`.

use super::expression::{Terms, Value, shared};
use super::parse::tree::{Case, Token};
use super::{Design, ExprId, arithmetic};
use crate::Result;
use crate::read::netlist::undefined::Undefined;
use crate::read::syntax::{ONE, ZERO};

impl<'a> Design<'a, '_> {
    /// Where each arm matches. The selector and all labels are as wide as the widest of them.
    pub(super) fn matches(
        &mut self,
        case: &'a Case<'a>,
        keyword: Token<'a>,
    ) -> Result<Vec<ExprId>> {
        let selector = self.resolve(&case.selector)?;
        let (mut context, mut labels) = (selector.context(), Vec::new());
        for (arm, (own, _)) in case.arms.iter().enumerate() {
            for (low, high) in own {
                let ends = [low].into_iter().chain(high).map(|end| self.resolve(end));
                let ends = ends.collect::<Result<Vec<_>>>()?;
                context = ends.iter().map(Terms::context).fold(context, shared);
                labels.push((arm, ends, low[0].word));
            }
        }
        let selector = self.evaluate(&selector, context)?;
        let kind = if case.is_inside {
            "inside"
        } else {
            keyword.text
        };
        let mut matches = vec![ZERO; case.arms.len()];
        for (arm, ends, word) in labels {
            let is_match = self.is_match(&selector, &ends, kind, word)?;
            let is_match = self.wiring.unknown_as(is_match, false, *word);
            matches[arm] = self.wiring.logic.or(matches[arm], is_match);
        }
        Ok(matches)
    }

    /// `operands` are the value and then the members, of which a range has two.
    pub(super) fn inside(
        &mut self,
        word: Token<'a>,
        are_ranges: &[bool],
        operands: &[Terms<'a>],
    ) -> Result<Value> {
        let (value, mut rest, mut is_inside) = (&operands[0], &operands[1..], ZERO);
        for &is_range in are_ranges {
            let ends = rest
                .split_off(..1 + usize::from(is_range))
                .unwrap_or_default();
            let context = ends
                .iter()
                .map(Terms::context)
                .fold(value.context(), shared);
            let value = self.evaluate(value, context)?;
            let is_match = self.is_match(&value, ends, word.text, word)?;
            is_inside = self.wiring.logic.or(is_inside, is_match);
        }
        Ok(Value::unsigned(vec![is_inside]))
    }

    /// `ends` are a label, or the two ends of a range. The keyword `kind` tells which digits are wildcards.
    fn is_match(
        &mut self,
        value: &Value,
        ends: &[Terms<'a>],
        kind: &str,
        word: Token<'a>,
    ) -> Result<ExprId> {
        let context = (value.bits.len(), value.is_signed);
        let label = self.evaluate(&ends[0], context)?.bits;
        if let [_, high] = ends {
            let (high, logic) = (self.evaluate(high, context)?.bits, &mut self.wiring.logic);
            let is_below = arithmetic::is_less(logic, &value.bits, &label, value.is_signed);
            let is_above = arithmetic::is_less(logic, &high, &value.bits, value.is_signed);
            let misses = logic.or(is_below, is_above);
            return Ok(logic.not(misses));
        }
        let mut differs = ZERO;
        for (&own, label) in value.bits.iter().zip(label) {
            let reasons = [own, label].map(|bit| self.wiring.why_undefined(bit));
            let is_z = reasons
                .iter()
                .any(|reason| matches!(reason, Some(Undefined::Floating | Undefined::ProceduralZ)));
            let is_x = reasons.contains(&Some(Undefined::Unknown));
            let difference = match kind {
                "casez" | "casex" | "inside" if is_z => ZERO,
                "casex" | "inside" if is_x => ZERO,
                _ if is_z || is_x => {
                    self.warn(word, format!("with its x, z or ?, this matches no value in {kind}; casex takes them as wildcards"));
                    ONE
                }
                _ => self.wiring.logic.xor(own, label),
            };
            differs = self.wiring.logic.or(differs, difference);
        }
        Ok(self.wiring.logic.not(differs))
    }
}
