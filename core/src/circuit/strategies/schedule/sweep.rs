//! Onto which lines each AND of a sequence goes, so that all later readers get what they need.
//!
//! A reader takes the XOR of some lines, its mask, and gets an AND just if that went onto an odd number
//! of them. So the targets of each AND solve a linear system. Going backwards, those systems only grow,
//! and one elimination serves them all. An AND whose system has no solution takes a new line.

use crate::circuit::strategies::sum::Sum;
use crate::{Bits, Meter};

/// XORs the product of the operands onto every target. Each operand is an XOR of lines.
pub(super) struct Step {
    pub operands: Vec<Sum>,
    pub targets: Vec<usize>,
    /// The first step of the way forward or back that it is part of.
    pub pass: usize,
}

pub(super) struct Reader {
    pub mask: Vec<usize>,
    /// The steps whose ANDs it must get, all of which come before it.
    pub wants: Vec<usize>,
}

pub(super) struct Swept {
    /// For each step. It has none if it is left out.
    pub targets: Vec<Vec<usize>>,
    /// The new line of each step that takes one.
    new_lines: Vec<Option<usize>>,
    pub lines: usize,
}

impl Swept {
    /// The reader's mask, with the new lines that it needs.
    pub fn mask(&self, reader: &Reader) -> Vec<usize> {
        let new = reader.wants.iter().filter_map(|&step| self.new_lines[step]);
        let mut mask = Vec::from_iter(reader.mask.iter().copied().chain(new));
        mask.sort_unstable();
        mask
    }

    /// Each reader's mask, negated as its sum is.
    pub fn sums(&self, readers: &[Reader], sums: &[Sum]) -> Vec<Sum> {
        let own = |(reader, sum): (&Reader, &Sum)| Sum {
            terms: self.mask(reader),
            ..*sum
        };
        readers.iter().zip(sums).map(own).collect()
    }

    /// The steps that are not left out, given the readers and the sums of each one's operands.
    pub fn steps<'a>(
        &self,
        readers: &[Vec<Reader>],
        sums: impl Iterator<Item = &'a Vec<Sum>>,
        pass: usize,
    ) -> Vec<Step> {
        let all = readers.iter().zip(sums).zip(&self.targets);
        all.filter(|(_, targets)| !targets.is_empty())
            .map(|((readers, sums), targets)| Step {
                operands: self.sums(readers, sums),
                targets: targets.clone(),
                pass,
            })
            .collect()
    }
}

/// For each line, the steps that go onto it.
pub(super) struct Reached(Vec<Bits>);

impl Reached {
    pub fn new<'a>(targets: impl ExactSizeIterator<Item = &'a Vec<usize>>, lines: usize) -> Self {
        let mut steps = vec![Bits::zeros(targets.len()); lines];
        for (step, targets) in targets.enumerate() {
            targets.iter().for_each(|&line| steps[line].set(step, true));
        }
        Self(steps)
    }

    /// The steps whose ANDs a reader with this mask gets.
    pub fn by(&self, mask: &[usize], meter: &mut Meter) -> Option<Bits> {
        let mut all = Bits::zeros(self.0[0].len());
        meter.try_add(mask.len() * (1 + all.len() / 256))?;
        mask.iter().for_each(|&line| all ^= &self.0[line]);
        Some(all)
    }
}

/// Rows in echelon form, whose columns are the lines and then the steps.
struct System<'a> {
    lines: usize,
    /// By their first column.
    rows: Vec<Option<Bits>>,
    meter: &'a mut Meter,
}

impl System<'_> {
    fn spend(&mut self, rows: usize) -> Option<()> {
        self.meter.try_add(rows * (2 + self.rows.len() / 256))
    }

    /// Columns from `end` on are in the reader's future, and so are none of its concern.
    fn add(&mut self, reader: &Reader, end: usize) -> Option<()> {
        let mut row = Bits::zeros(self.rows.len());
        let wants = reader.wants.iter().map(|step| self.lines + step);
        wants
            .chain(reader.mask.iter().copied())
            .for_each(|column| row.set(column, true));
        self.spend(1 + (reader.mask.len() + reader.wants.len()) / 8)?;
        while let Some(first) = { row.ones().next() }.filter(|&first| first < end) {
            self.spend(2)?;
            match &self.rows[first] {
                Some(other) => row ^= other,
                None => {
                    self.rows[first] = Some(row);
                    break;
                }
            }
        }
        Some(())
    }

    /// The columns that must get the AND of this column.
    fn solve(&mut self, column: usize) -> Option<Vec<usize>> {
        if self.rows[column].is_some() {
            return Some(vec![column]);
        }
        let mut solution = Bits::zeros(self.rows.len());
        solution.set(column, true);
        let mut rank = 0;
        for (first, row) in self.rows[..column].iter().enumerate().rev() {
            if let Some(row) = row {
                let shared = row
                    .words()
                    .iter()
                    .zip(solution.words())
                    .fold(0, |sum, (a, b)| sum ^ a & b);
                solution.set(first, shared.count_ones() % 2 == 1);
                rank += 1;
            }
        }
        self.spend(rank)?;
        Some(solution.ones().filter(|&own| own != column).collect())
    }
}

/// `steps` has the operands of each AND in turn, and `ends` read after all of them. A step that no one
/// wants has no targets; if it `may_skip`, its operands need not be right either.
pub(super) fn sweep(
    lines: usize,
    steps: &[Vec<Reader>],
    ends: &[Reader],
    may_skip: bool,
    meter: &mut Meter,
) -> Option<Swept> {
    let width = lines + steps.len();
    let mut system = System {
        rows: vec![None; width],
        lines,
        meter,
    };
    ends.iter().try_for_each(|end| system.add(end, width))?;
    let mut targets = vec![Vec::new(); steps.len()];
    for (step, operands) in steps.iter().enumerate().rev() {
        let column = lines + step;
        if may_skip
            && !system.rows[..=column]
                .iter()
                .flatten()
                .any(|row| row.get(column))
        {
            continue;
        }
        operands
            .iter()
            .try_for_each(|operand| system.add(operand, column + 1))?;
        targets[step] = system.solve(column)?;
    }
    let mut numbers = lines..;
    let new_line = |row: &Option<Bits>| row.as_ref().and_then(|_| numbers.next());
    let new_lines = Vec::from_iter(system.rows[lines..].iter().map(new_line));
    for column in targets
        .iter_mut()
        .flatten()
        .filter(|column| **column >= lines)
    {
        *column = new_lines[*column - lines]?;
    }
    Some(Swept {
        targets,
        new_lines,
        lines: numbers.start,
    })
}
