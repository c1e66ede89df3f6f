//! Functions that keep some of their inputs, such as (a, b, a + b + c).
//!
//! The first stages may overwrite those inputs. The other stages then leave that work as it is, and in
//! the end its steps are taken again in reverse, onto lines that spare the other outputs.

use super::products::Products;
use super::stages::{Progress, Schedule, Stage};
use super::sweep::{Reached, Reader, Step, sweep};
use crate::Meter;
use crate::circuit::strategies::sum::Sum;

impl Products {
    /// Whether an output is an XOR of inputs alone.
    fn is_kept(&self, output: &Sum) -> bool {
        output.terms.iter().all(|&term| term < self.inputs)
    }

    pub(super) fn keeps_inputs(&self) -> bool {
        let is_copy = |output: &Sum| self.is_kept(output) && output.terms.len() == 1;
        self.outputs.iter().any(is_copy)
    }

    /// A schedule for each number of first stages that are undone.
    pub(super) fn with_inputs_put_back(&self, effort: usize) -> Vec<Schedule> {
        let mut meter = Meter::new(effort);
        let mut others = self.clone();
        others.outputs.retain(|output| !self.is_kept(output));
        let stages = others.best_stages(effort).unwrap_or_default();
        let undoing = |count| self.undoing(&others, stages.split_at(count), &mut meter);
        (1..=stages.len()).filter_map(undoing).collect()
    }

    /// The stages are those of `others`, which has no kept outputs.
    fn undoing(
        &self,
        others: &Self,
        (undone, rest): (&[Stage], &[Stage]),
        meter: &mut Meter,
    ) -> Option<Schedule> {
        let mut progress = others.before(0);
        for stage in undone {
            progress = others.after(stage, progress, meter)?;
        }
        // What the undoing will read, and which of its steps each reader must get.
        let count = progress.steps.len();
        let targets = progress.steps.iter().rev().map(|step| &step.targets);
        let got = Reached::new(targets, progress.lines);
        let operands = progress.steps.iter().rev().enumerate();
        let operands = operands.flat_map(|(at, step)| step.operands.iter().map(move |it| (it, at)));
        let kept = self.outputs.iter().filter(|output| self.is_kept(output));
        let (mut held, mut wants) = (Vec::new(), Vec::new());
        for (sum, end) in operands.chain(kept.map(|output| (output, count))) {
            let all = got.by(&sum.terms, meter)?;
            wants.push(Vec::from_iter(all.ones().filter(|&step| step < end)));
            held.push(sum.terms.clone());
        }
        progress.masks.extend(held);
        for stage in rest {
            let (ands, goes_back) = (stage.ands.clone(), true);
            progress = others.after(&Stage { ands, goes_back }, progress, meter)?;
        }

        let Progress {
            lines,
            mut steps,
            mut masks,
        } = progress;
        let held = masks.split_off(others.outputs.len()).into_iter().zip(wants);
        let mut held = held.map(|(mask, wants)| Reader { mask, wants });
        let mut computed = masks.into_iter().map(|mask| Reader {
            mask,
            wants: Vec::new(),
        });
        let readers = |step: &Step| Vec::from_iter(held.by_ref().take(step.operands.len()));
        let readers = Vec::from_iter(steps[..count].iter().rev().map(readers));
        let end = |output| match self.is_kept(output) {
            true => held.next(),
            false => computed.next(),
        };
        let ends = Vec::from_iter(self.outputs.iter().filter_map(end));
        let swept = sweep(lines, &readers, &ends, false, meter)?;
        let sums = steps[..count].iter().rev().map(|step| &step.operands);
        steps.extend(swept.steps(&readers, sums, steps.len()));
        Some(Schedule {
            lines: swept.lines,
            outputs: swept.sums(&ends, &self.outputs),
            steps,
        })
    }
}
