//! Brings outputs that were computed on other lines to the first lines.

use crate::circuit::Operation;
use crate::circuit::candidate::Candidate;

impl Candidate {
    /// The same with CNOTs at the end that move each output j to the line j.
    pub fn routed(mut self) -> Self {
        let moves = to_first_lines(&self.output_lines, self.lines).into_iter();
        self.gates
            .extend(moves.map(|(control, target)| Operation::cnot(control, target)));
        self.output_lines = (0..self.output_lines.len()).collect();
        self
    }
}

/// CNOTs, as control and target, that move each output j from the line `output_lines[j]` to the line j.
fn to_first_lines(output_lines: &[usize], lines: usize) -> Vec<(usize, usize)> {
    let (mut output_lines, mut gates) = (output_lines.to_vec(), Vec::new());
    let mut output_on = vec![None; lines];
    for (output, &line) in output_lines.iter().enumerate() {
        output_on[line] = Some(output);
    }
    // Garbage need not survive as it is, so trading places with it takes two CNOTs and not three.
    let onto_garbage = (0..output_lines.len()).filter(|&line| output_on[line].is_none());
    for mut output in onto_garbage
        .chain(0..output_lines.len())
        .collect::<Vec<_>>()
    {
        while let Some(&from) = output_lines.get(output).filter(|&&from| from != output) {
            gates.extend([(output, from), (from, output)]);
            if let Some(displaced) = output_on[output] {
                gates.push((output, from));
                output_lines[displaced] = from;
            }
            output_lines[output] = output;
            output_on.swap(output, from);
            output = from;
        }
    }
    gates
}

/// Gives each output that has no line yet one of the first `constants` lines, its own if it can.
pub fn with_constant_lines(output_lines: &[Option<usize>], constants: usize) -> Vec<usize> {
    let mut vacant = (0..constants).filter(|&line| output_lines[line].is_some());
    let line = |(output, output_line): (usize, &Option<usize>)| {
        let own = (output < constants).then_some(output);
        output_line
            .or(own)
            .or_else(|| vacant.next())
            .unwrap_or(output)
    };
    output_lines.iter().enumerate().map(line).collect()
}
