//! The order of the steps. The ANDs are cut into stages, and after each stage all later readers are right.
//!
//! A stage either serves those readers as it goes, or first serves only its own ANDs and then puts the
//! rest right on a way back, as an adder takes back its carries. The cuts are a shortest path.

use super::products::Products;
use super::sweep::{Reached, Reader, Step, sweep};
use crate::Meter;
use crate::circuit::strategies::sum::{Sum, without_pairs};
use std::ops::Range;

/// Every pair of cuts is tried as a stage, so there are at most this many.
const MOST_CUTS: usize = 32;
/// With more ANDs, each stage takes so long that only a quarter as many cuts are tried.
const FEW_ANDS: usize = 512;

/// The inputs start on the first lines, and the other lines as 0.
pub(super) struct Schedule {
    pub lines: usize,
    pub steps: Vec<Step>,
    /// What each output is in the end, as an XOR of lines.
    pub outputs: Vec<Sum>,
}

#[derive(Clone)]
pub(super) struct Stage {
    pub ands: Range<usize>,
    pub goes_back: bool,
}

/// New lines, and Toffoli gates.
type Size = (usize, usize);

/// A schedule so far, with the mask of each operand that is yet to be read, and then of each output.
/// Any further masks keep their values.
pub(super) struct Progress {
    pub lines: usize,
    pub steps: Vec<Step>,
    pub masks: Vec<Vec<usize>>,
}

impl Products {
    fn readers_from(&self, and: usize) -> impl Iterator<Item = &Sum> {
        self.ands[and..].iter().flatten().chain(&self.outputs)
    }

    /// As if each earlier AND had a line of its own. A stage adds as many lines to that as to any start.
    pub(super) fn before(&self, and: usize) -> Progress {
        let lines = self.inputs + and;
        let mask =
            |sum: &Sum| sum.terms[..sum.terms.partition_point(|&term| term < lines)].to_vec();
        Progress {
            masks: self.readers_from(and).map(mask).collect(),
            steps: Vec::new(),
            lines,
        }
    }

    pub(super) fn after(
        &self,
        stage: &Stage,
        mut progress: Progress,
        meter: &mut Meter,
    ) -> Option<Progress> {
        let symbols = self.inputs + stage.ands.start..self.inputs + stage.ands.end;
        let reader = |(sum, mask): (&Sum, Vec<usize>)| {
            let own = sum.terms.iter().filter(|term| symbols.contains(term));
            let wants = own.map(|term| term - symbols.start).collect();
            Reader { mask, wants }
        };
        let nothing = Sum::default();
        let mut readers = self
            .readers_from(stage.ands.start)
            .chain(std::iter::repeat(&nothing))
            .zip(progress.masks)
            .map(reader);
        let ands = &self.ands[stage.ands.clone()];
        let mut steps = Vec::from_iter(
            ands.iter()
                .map(|own| Vec::from_iter(readers.by_ref().take(own.len()))),
        );
        let mut ends = Vec::from_iter(readers);
        let served = if stage.goes_back { &[] } else { &ends[..] };
        let mut swept = sweep(progress.lines, &steps, served, false, meter)?;
        (progress.steps).extend(swept.steps(&steps, ands.iter(), progress.steps.len()));
        if stage.goes_back {
            // On the way back, a reader wants each AND that it got wrongly, or wrongly did not get.
            let (count, got) = (
                steps.len(),
                Reached::new(swept.targets.iter().rev(), swept.lines),
            );
            let mut correct = |reader: &mut Reader| {
                let all = got.by(&reader.mask, meter)?;
                let wanted = reader.wants.iter().map(|step| count - 1 - step);
                reader.wants = without_pairs(all.ones().chain(wanted).collect());
                Some(())
            };
            steps.reverse();
            steps
                .iter_mut()
                .flatten()
                .for_each(|operand| operand.mask = swept.mask(operand));
            steps
                .iter_mut()
                .flatten()
                .chain(&mut ends)
                .try_for_each(&mut correct)?;
            swept = sweep(swept.lines, &steps, &ends, true, meter)?;
            (progress.steps).extend(swept.steps(&steps, ands.iter().rev(), progress.steps.len()));
        }
        Some(Progress {
            lines: swept.lines,
            steps: progress.steps,
            masks: ends.iter().map(|end| swept.mask(end)).collect(),
        })
    }

    /// Where a chain of ANDs, each reading the one before, begins or ends. Those of long chains go first.
    fn cuts(&self) -> Vec<usize> {
        let count = self.ands.len();
        let most = if count <= FEW_ANDS {
            MOST_CUTS
        } else {
            MOST_CUTS / 4
        };
        let is_chained = |and: usize| and > 0 && self.reads(and).last() == Some(&(and - 1));
        let links = Vec::from_iter((0..count).map(is_chained));
        let (mut ranked, mut start) = (vec![(usize::MAX, 0), (usize::MAX, count)], 0);
        for run in links.chunk_by(|a, b| a == b) {
            let (end, length) = (
                start + run.len(),
                if run[0] { 2 * run.len() } else { run.len() },
            );
            // A chain's first AND reads no other, and its last reader may belong to the next stage.
            let near = [start.saturating_sub(1), end, end - 1].map(|cut| (length, cut));
            ranked.extend(near);
            start = end;
        }
        if count < most {
            ranked.extend((0..count).map(|cut| (0, cut)));
        }
        ranked.sort_unstable_by(|a, b| b.cmp(a));
        let mut cuts = Vec::new();
        for (_, cut) in ranked {
            if cuts.len() < most && !cuts.contains(&cut) {
                cuts.push(cut);
            }
        }
        cuts.sort_unstable();
        cuts
    }

    /// The stages with the fewest lines and then the fewest Toffoli gates, among those that the effort reaches.
    pub(super) fn best_stages(&self, effort: usize) -> Option<Vec<Stage>> {
        let mut meter = Meter::new(effort);
        let cuts = self.cuts();
        let mut best: Vec<Option<(Size, Vec<Stage>)>> = vec![None; cuts.len()];
        best[0] = Some(((0, 0), Vec::new()));
        for from in 0..cuts.len() {
            let Some(((lines, toffolis), stages)) = best[from].clone() else {
                continue;
            };
            for (to, goes_back) in (from + 1..cuts.len())
                .rev()
                .flat_map(|to| [(to, false), (to, true)])
            {
                let is_hopeless = |at: usize| {
                    best[at]
                        .as_ref()
                        .is_some_and(|(known, _)| *known <= (lines, toffolis))
                };
                if meter.left() == 0 || is_hopeless(to) || is_hopeless(cuts.len() - 1) {
                    continue;
                }
                let stage = Stage {
                    ands: cuts[from]..cuts[to],
                    goes_back,
                };
                let Some(done) = self.after(&stage, self.before(cuts[from]), &mut meter) else {
                    meter.allow_only(0);
                    continue;
                };
                let added: usize = done
                    .steps
                    .iter()
                    .map(|step| 2 * step.operands.len() - 3)
                    .sum();
                let size = (
                    lines + done.lines - self.inputs - cuts[from],
                    toffolis + added,
                );
                if best[to].as_ref().is_none_or(|(known, _)| size < *known) {
                    best[to] = Some((size, stages.iter().cloned().chain([stage]).collect()));
                }
            }
        }
        Some(best.pop()??.1)
    }

    fn schedule(&self, stages: &[Stage], effort: usize) -> Option<Schedule> {
        let mut meter = Meter::new(effort);
        let after = |progress, stage| self.after(stage, progress, &mut meter);
        let Progress {
            lines,
            steps,
            masks,
        } = stages.iter().try_fold(self.before(0), after)?;
        let output = |(terms, sum): (Vec<usize>, &Sum)| Sum { terms, ..*sum };
        let outputs = masks.into_iter().zip(&self.outputs).map(output).collect();
        Some(Schedule {
            lines,
            steps,
            outputs,
        })
    }

    pub(super) fn on_fewest_lines(&self, effort: usize) -> Option<Schedule> {
        self.schedule(&self.best_stages(effort)?, effort)
    }

    /// Each AND once, on as many lines as that takes.
    pub(super) fn with_fewest_steps(&self, effort: usize) -> Option<Schedule> {
        let all = Stage {
            ands: 0..self.ands.len(),
            goes_back: false,
        };
        self.schedule(&[all], effort)
    }
}
