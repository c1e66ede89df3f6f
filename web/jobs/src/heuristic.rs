//! Algorithm H at one step, beside the exact counts.

use crate::paging::Excerpt;
use crate::table::cover;
use crate::{Job, Session};
use revembed::lines::{AlgorithmH, Tally, garbage_for, vx};
use revembed::pla::Row;
use revembed::{BigUint, Histogram, Pattern, Result};
use revembed_draw::table::{Markup, Table};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The exact counts are left out if listing them takes more nodes.
const EXACT_NODES: usize = 1_000_000;

struct Run {
    steps: Vec<Tally>,
    estimate: Histogram,
    exact: Option<Histogram>,
    /// Every pattern with the steps that change it, the largest final count first.
    patterns: Vec<(Pattern, Vec<usize>)>,
}

fn run(session: &Session) -> Result<Rc<Run>> {
    session.cached((), || {
        let function = session.function()?;
        let mut machine = AlgorithmH::new(function, session.budget())?;
        let steps: Vec<_> = machine.by_ref().collect();
        let exact = session
            .budget()
            .if_within(EXACT_NODES, |budget| vx::histogram(function, budget))?;
        let mut changes: BTreeMap<_, _> = exact
            .iter()
            .flatten()
            .map(|(pattern, _)| (pattern.clone(), Vec::new()))
            .collect();
        for (index, step) in steps.iter().enumerate() {
            changes.entry(step.pattern.clone()).or_default().push(index);
        }
        let mut run = Run {
            steps,
            estimate: machine.finish(),
            exact,
            patterns: Vec::new(),
        };
        let mut patterns: Vec<_> = changes.into_iter().collect();
        patterns.sort_by_cached_key(|(pattern, _)| std::cmp::Reverse(run.final_count(pattern)));
        run.patterns = patterns;
        Ok(run)
    })
}

impl Run {
    fn exact_count(&self, pattern: &Pattern) -> Option<BigUint> {
        let counts = self.exact.as_ref()?;
        Some(counts.get(pattern).cloned().unwrap_or_default())
    }

    fn final_count(&self, pattern: &Pattern) -> BigUint {
        self.estimate
            .get(pattern)
            .cloned()
            .max(self.exact_count(pattern))
            .unwrap_or_default()
    }
}

/// A count, and its length as a bar in thousandths.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Bar(pub String, pub u32);

impl Bar {
    pub fn new(count: &BigUint, longest: &BigUint) -> Self {
        let length = u32::try_from(count * 1000u32 / longest).unwrap_or(1000);
        Self(count.to_string(), length.min(1000))
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub pattern: Pattern,
    pub estimate: Bar,
    pub exact: Option<Bar>,
}

/// A largest count and the lines that it asks for.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Largest {
    pub count: String,
    pub lines: usize,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Event {
    Start,
    Add {
        number: usize,
        row: Row,
        added: String,
        total: String,
    },
    OffSet(String),
    Done {
        estimate: Largest,
        exact: Option<Largest>,
    },
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    pub last: usize,
    pub event: Event,
    /// The entry that this step changed.
    pub changed: Option<usize>,
    /// The length of the largest count.
    pub digits: usize,
    pub entries: Excerpt<Entry>,
    /// Each row of the table, with its size.
    pub rows: Excerpt<(Row, String)>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct At {
    pub step: usize,
    pub entry_page: usize,
    pub row_page: usize,
}

impl Job for At {
    type Output = Moment;

    fn run(self, session: &Session) -> Result<Moment> {
        let (run, cover) = (run(session)?, cover(session)?);
        let last = run.steps.len() + 1;
        let step = self.step.min(last);
        let current = step.checked_sub(1).and_then(|index| run.steps.get(index));
        let largest = |counts: &Histogram| {
            let count = counts.values().max().cloned().unwrap_or_default();
            Largest {
                lines: cover.outputs() + garbage_for(&count),
                count: count.to_string(),
            }
        };
        let event = match current {
            Some(Tally {
                row: Some(index),
                added,
                total,
                ..
            }) => Event::Add {
                number: index + 1,
                row: cover.rows[*index].clone(),
                added: added.to_string(),
                total: total.to_string(),
            },
            Some(off_set) => Event::OffSet(off_set.total.to_string()),
            None if step == 0 => Event::Start,
            None => Event::Done {
                estimate: largest(&run.estimate),
                exact: run.exact.as_ref().map(largest),
            },
        };
        let longest = run.final_count(&run.patterns[0].0).max(1u8.into());
        let bar = |count: BigUint| Bar::new(&count, &longest);
        let entry = |(pattern, changes): &(Pattern, Vec<usize>)| {
            let so_far = changes[..changes.partition_point(|&index| index < step)].last();
            Entry {
                pattern: pattern.clone(),
                estimate: bar(so_far.map_or(BigUint::ZERO, |&index| run.steps[index].total.clone())),
                exact: run.exact_count(pattern).map(bar),
            }
        };
        let changed = current.and_then(|step| {
            run.patterns
                .iter()
                .position(|entry| entry.0 == step.pattern)
        });
        let sized = |row: &Row| (row.clone(), row.cube.size().to_string());
        Ok(Moment {
            last,
            event,
            changed,
            digits: longest.to_string().len(),
            entries: Excerpt::of(self.entry_page, &run.patterns, entry),
            rows: Excerpt::of(self.row_page, &cover.rows, sized),
        })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Write(pub Markup);

impl Job for Write {
    type Output = String;

    fn run(self, session: &Session) -> Result<String> {
        let run = run(session)?;
        Ok(Table::of_counts(&run.estimate, run.exact.as_ref())?.write(self.0))
    }
}
