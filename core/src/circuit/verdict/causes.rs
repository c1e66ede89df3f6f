//! Ordinary reasons for which a circuit is wrong: its outputs are on other lines, its bits are in another
//! order, or it begins by setting a test input. Each is tried by checking the circuit again without it.

use super::layout::{Layout, stem};
use super::search::{Finding, Freedom, Question, Search};
use crate::circuit::verification::Effort;
use crate::circuit::{Action, Circuit, Oracle, simulation};
use crate::{Bits, Budget, Meter, Result};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

/// Up to this many inputs are tried in every order, and opening NOT gates in every selection.
const FEW: usize = 5;
/// The steps of simulation, about a second's worth, after which no further order or selection is tried.
const WORK: usize = 1 << 27;

/// Changes with which a wrong circuit passes the check.
pub struct Cause {
    /// Which of the layouts it starts from.
    pub layout: usize,
    /// The lines whose opening NOT gates are left out.
    pub prepared: Vec<usize>,
    /// How the inputs' order was changed, if it was.
    pub order: Option<Order>,
    pub finding: Finding,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Reversed,
    WordsReversed,
    Other,
}

/// The lines, with those that have names of one word reversed among themselves.
fn words_reversed<'a>(
    lines: &[usize],
    names: impl Iterator<Item = &'a String> + Clone,
) -> Vec<usize> {
    let mut words = FxHashMap::<_, Vec<usize>>::default();
    for (name, &line) in names.clone().zip(lines) {
        words.entry(stem(name)).or_default().push(line);
    }
    let opposite = |(name, &line): (&String, _)| {
        stem(name)
            .and_then(|stem| words.get_mut(&Some(stem))?.pop())
            .unwrap_or(line)
    };
    names.zip(lines).map(opposite).collect()
}

/// Other orders of the inputs' lines, the likeliest first.
fn orders(question: Question<'_>, lines: &[usize]) -> Vec<(Vec<usize>, Order)> {
    let line_names = lines
        .iter()
        .map(|&line| &question.circuit.wires[line].input);
    let mut all = vec![
        (lines.iter().rev().copied().collect(), Order::Reversed),
        (
            words_reversed(lines, question.function.input_names().iter()),
            Order::WordsReversed,
        ),
        (words_reversed(lines, line_names), Order::WordsReversed),
    ];
    let permutations = if lines.len() <= FEW {
        (1..=lines.len()).product()
    } else {
        0
    };
    for mut number in 1..permutations {
        let (mut left, mut order) = (lines.to_vec(), Vec::new());
        for choices in (1..=left.len()).rev() {
            order.push(left.remove(number % choices));
            number /= choices;
        }
        all.push((order, Order::Other));
    }
    let mut seen = rustc_hash::FxHashSet::from_iter([lines.to_vec()]);
    all.retain(|(order, _)| seen.insert(order.clone()));
    all
}

/// The place and the line of each NOT gate that is the first gate on its line.
fn opening_nots(circuit: &Circuit) -> Vec<(usize, usize)> {
    let (mut is_used, mut nots) = (vec![false; circuit.lines()], Vec::new());
    for (at, gate) in circuit.operations.iter().enumerate() {
        if let (&[], Action::Flip(line)) = (&gate.controls[..], gate.action)
            && !is_used[line]
        {
            nots.push((at, line));
        }
        gate.lines().for_each(|line| is_used[line] = true);
    }
    nots
}

/// The selections of opening NOT gates that may be a test input, the likeliest first. Others may belong to
/// the circuit, to make a constant 1 or a negative control.
fn selections(circuit: &Circuit, inputs: &[usize]) -> Vec<Vec<(usize, usize)>> {
    let nots = opening_nots(circuit);
    let on_inputs = Vec::from_iter(nots.iter().filter(|not| inputs.contains(&not.1)).copied());
    let mut all = vec![on_inputs.clone(), nots.clone()];
    if nots.len() <= FEW {
        let chosen = |set: usize| (0..nots.len()).filter(move |at| set >> at & 1 == 1);
        all.extend((1..1 << nots.len()).map(|set| chosen(set).map(|at| nots[at]).collect()));
    } else {
        all.extend(
            (1..on_inputs.len())
                .rev()
                .take(1 << FEW)
                .map(|count| on_inputs[..count].to_vec()),
        );
    }
    let mut seen = rustc_hash::FxHashSet::from_iter([Vec::new()]);
    all.retain(|selection| seen.insert(selection.clone()));
    all
}

/// The circuit without the gates at these places, which ascend.
fn without<'a>(circuit: &'a Circuit, nots: &[(usize, usize)]) -> Cow<'a, Circuit> {
    if nots.is_empty() {
        return Cow::Borrowed(circuit);
    }
    let (mut rest, mut places) = (circuit.clone(), 0..);
    let is_removed = |at| nots.binary_search_by_key(&at, |not| not.0).is_ok();
    rest.operations
        .retain(|_| !places.next().is_some_and(is_removed));
    for phase in &mut rest.phases {
        phase.position -= nots.partition_point(|not| not.0 < phase.position);
    }
    Cow::Owned(rest)
}

/// The search for the causes of one wrong circuit.
pub struct Causes<'a> {
    pub question: Question<'a>,
    pub layouts: &'a [Layout],
    /// What the lines enter as in the counterexample, which is tried first after each change.
    pub start: &'a Bits,
    pub budget: &'a Budget,
}

/// A change to try.
#[derive(Default)]
struct Change {
    /// Other lines for the inputs.
    inputs: Option<(Vec<usize>, Order)>,
    /// The opening NOT gates to leave out.
    nots: Vec<(usize, usize)>,
}

impl Causes<'_> {
    /// The finding for this layout, if the circuit passes.
    fn passing(&self, question: Question<'_>, layout: &Layout) -> Result<Option<Finding>> {
        let signs = 1 + usize::from(question.oracle == Some(Oracle::Phase));
        for negates_all in [false, true].into_iter().take(signs) {
            let mut search = Search::new(question, layout.clone(), negates_all)?;
            search.try_start(self.start, self.budget)?;
            if let Some(finding) = search.finding(false, self.budget)? {
                return Ok(Some(finding));
            }
        }
        Ok(None)
    }

    /// The first of the changes for any layout with which the circuit passes.
    fn first(
        &self,
        freedom: Freedom,
        changes: &dyn Fn(&Layout) -> Vec<Change>,
    ) -> Result<Option<Cause>> {
        let Question {
            function, circuit, ..
        } = self.question;
        let matching = function.outputs().saturating_mul(circuit.lines());
        for (at, layout) in self.layouts.iter().enumerate() {
            let mut meter = Meter::new(WORK);
            for Change { inputs, nots } in changes(layout) {
                let (inputs, order) = inputs.unzip();
                let layout = Layout {
                    inputs: inputs.unwrap_or_else(|| layout.inputs.clone()),
                    ..layout.clone()
                };
                let circuit = &*without(circuit, &nots);
                let question = Question {
                    circuit,
                    freedom,
                    effort: Effort::Quick,
                    ..self.question
                };
                if let Some(finding) = self.passing(question, &layout)? {
                    let mut prepared = Vec::from_iter(nots.iter().map(|not| not.1));
                    prepared.sort_unstable();
                    return Ok(Some(Cause {
                        layout: at,
                        prepared,
                        order,
                        finding,
                    }));
                }
                meter.add(simulation::work(circuit).saturating_add(matching));
                if meter.is_exceeded() {
                    break;
                }
            }
        }
        Ok(None)
    }

    /// Those that are enough alone, or else a combination.
    pub fn all(&self) -> Result<Vec<Cause>> {
        let Question {
            circuit, freedom, ..
        } = self.question;
        let reordered = |layout: &Layout| {
            let orders = orders(self.question, &layout.inputs).into_iter();
            Vec::from_iter(orders.map(|order| Change {
                inputs: Some(order),
                nots: Vec::new(),
            }))
        };
        let unprepared = |layout: &Layout| {
            let selections = selections(circuit, &layout.inputs).into_iter();
            Vec::from_iter(selections.map(|nots| Change { inputs: None, nots }))
        };
        let both = |layout: &Layout| {
            let likeliest = selections(circuit, &layout.inputs).into_iter().next();
            let with_nots = |change| {
                Some(Change {
                    nots: likeliest.clone()?,
                    ..change
                })
            };
            Vec::from_iter(reordered(layout).into_iter().filter_map(with_nots))
        };
        let mut causes = Vec::new();
        if freedom != Freedom::All {
            causes.extend(self.first(Freedom::All, &|_| vec![Change::default()])?);
        }
        if causes.is_empty() {
            causes.extend(self.first(Freedom::All, &reordered)?);
        }
        causes.extend(self.first(freedom, &unprepared)?);
        if causes.is_empty() && freedom != Freedom::All {
            causes.extend(self.first(Freedom::All, &unprepared)?);
        }
        if causes.is_empty() {
            causes.extend(self.first(Freedom::All, &both)?);
        }
        Ok(causes)
    }
}
