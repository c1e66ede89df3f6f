//! A line of its own for each output, where several lines would suit.

use crate::Bits;
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

/// Gives as many outputs as possible a line of their own among their `candidates`. An output keeps
/// its `preferred` line unless another needs it. With don't-cares one line may suit several outputs
/// that differ, so this takes augmenting paths.
pub fn output_lines(
    candidates: &[Bits],
    preferred: &[Option<usize>],
    lines: usize,
) -> Vec<Option<usize>> {
    let suits = |(line, own): (&Option<usize>, &Bits)| line.filter(|&line| own.get(line));
    let mut output_lines = Vec::from_iter(preferred.iter().zip(candidates).map(suits));
    let mut holder = vec![None; lines];
    for (output, line) in output_lines.iter().enumerate() {
        line.iter().for_each(|&line| holder[line] = Some(output));
    }
    for newcomer in 0..output_lines.len() {
        let mut asked_by = FxHashMap::default();
        let mut asking = VecDeque::from_iter(output_lines[newcomer].is_none().then_some(newcomer));
        let mut vacant = None;
        while let Some(output) = asking.pop_front().filter(|_| vacant.is_none()) {
            for line in candidates[output].ones() {
                if *asked_by.entry(line).or_insert(output) != output {
                    continue;
                }
                match holder[line] {
                    Some(other) => asking.push_back(other),
                    None => {
                        vacant = Some(line);
                        break;
                    }
                }
            }
        }
        // Each output on the path moves to the line that it asked for, and vacates its own.
        while let Some(line) = vacant {
            let output = asked_by[&line];
            holder[line] = Some(output);
            vacant = output_lines[output].replace(line);
        }
    }
    output_lines
}
