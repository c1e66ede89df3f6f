//! Any garbage is right that gives each case a result of its own.

use crate::grading::{Comment, Standing, check_size};
use revembed::lines::garbage_for;
use revembed::{Bits, Function, Pattern, Result};
use revembed_draw::number::counted;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

const MOST_INPUTS: usize = 5;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Filling {
    /// For each garbage bit, the set of cases in which it is 1.
    pub columns: Vec<u32>,
    /// The case that was changed last.
    pub last: usize,
}

impl Filling {
    pub fn garbage(&self, case: usize) -> Bits {
        self.columns
            .iter()
            .map(|column| column >> case & 1 == 1)
            .collect()
    }
}

/// The last case and then each column, as numbers with dots between.
impl fmt::Display for Filling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.last)?;
        self.columns
            .iter()
            .try_for_each(|column| write!(f, ".{column}"))
    }
}

impl FromStr for Filling {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        let mut numbers = text.split('.');
        Ok(Self {
            last: numbers.next().unwrap_or_default().parse()?,
            columns: numbers
                .take(MOST_INPUTS + 1)
                .map(str::parse)
                .collect::<std::result::Result<_, _>>()?,
        })
    }
}

#[derive(Serialize, Deserialize)]
pub struct Entry {
    pub case: Bits,
    pub pattern: Pattern,
    pub collides: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Sheet {
    pub entries: Vec<Entry>,
    pub comment: Comment,
}

/// What is wrong with two cases that have one result, and what can fix it.
fn collision(entries: &[Entry], filling: &Filling, [one, other]: [usize; 2]) -> String {
    let (pattern, bits) = (&entries[one].pattern, filling.columns.len());
    let (first, second) = (&entries[one].case, &entries[other].case);
    let told = format!("The cases {first} and {second} both give {pattern}");
    if bits == 0 {
        return format!("{told}, so there is no way back. Add a garbage bit.");
    }
    let (crowded, mu) = largest_class(entries);
    let advice = match mu > 1 << bits {
        true => format!(
            "No choice can work yet, as {mu} cases give {crowded}, and there are only {} values of {}: add another.",
            1 << bits,
            counted(bits, "bit")
        ),
        false => format!("Give one of them garbage that no other case with {pattern} has."),
    };
    let garbage = filling.garbage(one);
    format!("{told} with the garbage {garbage}, so there is no way back. {advice}")
}

/// The pattern of a largest class, and μ.
fn largest_class(entries: &[Entry]) -> (&Pattern, usize) {
    let size = |pattern: &Pattern| entries.iter().filter(|it| it.pattern == *pattern).count();
    let classes = entries.iter().map(|it| (&it.pattern, size(&it.pattern)));
    classes
        .max_by_key(|&(_, size)| size)
        .expect("every function has a case")
}

pub fn judge(function: &Function, filling: &Filling) -> Result<Sheet> {
    check_size(function, MOST_INPUTS)?;
    let (n, m, bits) = (function.inputs(), function.outputs(), filling.columns.len());
    let results: Vec<_> = Bits::all(n)
        .zip(0..)
        .map(|(case, at)| (function.evaluate(&case), filling.garbage(at)))
        .collect();
    let twin = |one: usize| {
        (0..results.len()).find(|&other| other != one && Some(&results[other]) == results.get(one))
    };
    let entry = |(at, case): (usize, Bits)| Entry {
        case,
        pattern: results[at].0.clone(),
        collides: twin(at).is_some(),
    };
    let entries: Vec<Entry> = Bits::all(n).enumerate().map(entry).collect();

    let (_, mu) = largest_class(&entries);
    let lines = counted(m + bits, "line");
    let mut suspects = std::iter::once(filling.last).chain(0..entries.len());
    let comment = match suspects.find_map(|one| Some([one, twin(one)?])) {
        Some(pair) => Comment(Standing::Wrong, collision(&entries, filling, pair)),
        None if bits > garbage_for(&mu.into()) => Comment(
            Standing::Open,
            format!(
                "Reversible, on {lines}. Fewer will do: only cases with the same output need different garbage. Remove a bit and try again."
            ),
        ),
        None if bits == 0 && n < m => Comment(
            Standing::Solved,
            "No two cases give the same output, so this function needs no garbage.".into(),
        ),
        None if bits == 0 => Comment(
            Standing::Solved,
            "This function is reversible as it is: it needs no garbage.".into(),
        ),
        None => Comment(
            Standing::Solved,
            format!(
                "Reversible and minimal, on {lines}. Up to {mu} cases share an output, and it takes {} to tell them apart.",
                counted(bits, "bit")
            ),
        ),
    };
    Ok(Sheet { entries, comment })
}
