//! Which lines of somebody's circuit stand for which inputs and outputs of a function.

use crate::circuit::{Circuit, Wire};
use crate::{Bits, Function};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

/// A name without capitals and signs, so that `A[0]`, `a_0_` and `a0` are one.
fn plain(name: &str) -> String {
    let letters = name.chars().filter(|letter| letter.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

/// For each name, the one of `lines` that has it, exactly or else up to [`plain`]. No line comes twice.
pub fn by_name(names: &[String], lines: &[(usize, &str)]) -> Vec<Option<usize>> {
    let mut found = vec![None; names.len()];
    let mut taken = vec![false; lines.len()];
    for spelling in [str::to_owned, plain] {
        // A spelling that two lines share names neither.
        let mut places = FxHashMap::default();
        for (at, &(_, name)) in lines.iter().enumerate().filter(|&(at, _)| !taken[at]) {
            let entry = places.entry(spelling(name));
            entry.and_modify(|place| *place = None).or_insert(Some(at));
        }
        for (name, found) in names.iter().zip(&mut found) {
            if found.is_none()
                && let Some(Some(at)) = places.remove(&spelling(name))
            {
                (*found, taken[at]) = (Some(lines[at].0), true);
            }
        }
    }
    found
}

/// A way in which the inputs may enter.
pub struct Entry {
    pub lines: Vec<usize>,
    /// How the lines were chosen, in words that follow "The inputs enter".
    pub how: &'static str,
}

/// The ways to try, the likeliest first. There is none if the circuit has too few inputs, or if it
/// marks its constants and has too many.
pub fn entries(function: &Function, circuit: &Circuit) -> Vec<Entry> {
    let is_free = |(_, wire): &(usize, &Wire)| !wire.constant;
    let free = circuit.wires.iter().enumerate().filter(is_free);
    let free = Vec::from_iter(free.map(|(line, wire)| (line, wire.input.as_str())));
    let (n, lines) = (
        function.inputs(),
        Vec::from_iter(free.iter().map(|it| it.0)),
    );
    if free.len() < n || free.len() > n && free.len() < circuit.lines() {
        return Vec::new();
    }
    let entry = |lines: &[usize], how| Entry {
        lines: lines.into(),
        how,
    };
    let named = by_name(function.input_names(), &free);
    if let Some(lines) = named.iter().copied().collect::<Option<Vec<_>>>() {
        return vec![entry(&lines, "by name")];
    }
    let mut entries = match free.len() - n {
        0 => vec![entry(&lines, "in order")],
        spare => vec![
            entry(&lines[..n], "on the first lines"),
            entry(&lines[spare..], "on the last lines"),
        ],
    };
    // Some names may agree by chance, as between x0…x2 and x1…x3, so they are tried last.
    let mut others = lines.iter().filter(|&&line| !named.contains(&Some(line)));
    let or_next = |line: &Option<usize>| line.or_else(|| others.next().copied());
    let partly = Vec::from_iter(named.iter().filter_map(or_next));
    if entries.iter().all(|entry| entry.lines != partly) {
        entries.push(entry(&partly, "by name where they can, else in order"));
    }
    entries
}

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
