//! Which input each output should overwrite, when the outputs may leave on any line.
//!
//! The searches put output j on line j. Reordering the table's inputs and outputs before a search, and
//! the lines after it, puts each output on the line of the input that it resembles most.

use super::table::LineTable;
use crate::circuit::Operation;
use crate::circuit::candidate::Candidate;

pub(super) struct Arrangement {
    /// The output that leaves on each of the first lines of the reordered table.
    outputs: Vec<usize>,
    /// The circuit's line for each line of the reordered table.
    lines: Vec<usize>,
}

/// In how many cases the output changes with the input, plus how far the two agree or disagree.
fn resemblance(table: &LineTable, output: usize, line: usize) -> usize {
    let (output, input) = (table.bit_of(output), table.bit_of(line));
    let value = |row: usize| table.values[row] & output != 0;
    let rows = || 0..table.values.len();
    let changes = rows().filter(|&row| value(row) != value(row ^ input));
    let agrees = rows().filter(|&row| value(row) == (row & input != 0));
    changes.count() + (2 * agrees.count()).abs_diff(rows().len())
}

impl Arrangement {
    /// The likeliest to be cheap, unless that is the order which the table has.
    pub fn best(table: &LineTable) -> Option<Self> {
        let (m, constants) = (table.outputs, table.lines - table.inputs());
        let mut pairs = Vec::new();
        for output in 0..m {
            for line in constants..table.lines {
                let score = resemblance(table, output, line);
                pairs.push((std::cmp::Reverse(score), output != line, output, line));
            }
        }
        pairs.sort_unstable();
        // The constant lines take the outputs that resemble no input.
        let mut chosen: Vec<(usize, usize)> = Vec::new();
        for (_, _, output, line) in pairs {
            let is_open = chosen.iter().all(|it| it.0 != output && it.1 != line);
            if is_open && constants + chosen.len() < m {
                chosen.push((output, line));
            }
        }
        chosen.sort_unstable();
        let (moved, output_lines): (Vec<_>, Vec<_>) = chosen.into_iter().unzip();
        let on_constants = (0..m).filter(|output| !moved.contains(output));
        let others = (constants..table.lines).filter(|line| !output_lines.contains(line));
        let arrangement = Self {
            outputs: on_constants.chain(moved.iter().copied()).collect(),
            lines: (0..constants)
                .chain(output_lines.clone())
                .chain(others)
                .collect(),
        };
        let is_new = !arrangement.outputs.is_sorted() || !arrangement.lines.is_sorted();
        is_new.then_some(arrangement)
    }

    pub fn reordered(&self, table: &LineTable) -> LineTable {
        let gathered = |bits: usize, order: &[usize]| -> usize {
            let places = order.iter().enumerate();
            let set = places.filter(|&(_, &from)| bits & table.bit_of(from) != 0);
            set.map(|(to, _)| table.bit_of(to)).sum()
        };
        let mut reordered = table.clone();
        for (row, &value) in table.values.iter().enumerate() {
            reordered.values[gathered(row, &self.lines)] = gathered(value, &self.outputs);
        }
        reordered
    }

    /// The circuit for the table, given the gates for the reordered one.
    pub fn candidate(&self, gates: Vec<Operation>) -> Candidate {
        let lines = self.lines.len();
        let moved = |gate: Operation| gate.moved(|line| self.lines[line]);
        let mut output_lines = vec![0; self.outputs.len()];
        for (&output, &line) in self.outputs.iter().zip(&self.lines) {
            output_lines[output] = line;
        }
        Candidate::new(lines, gates.into_iter().map(moved).collect(), output_lines)
    }
}
