//! Fewer CNOTs at the end of a circuit whose garbage is free.
//!
//! After the last Toffoli gate, each output is an XOR of lines. Any CNOTs that bring those XORs to the
//! outputs' lines will do, and each is chosen to leave the fewest terms in the wrong place.

use crate::Bits;
use crate::circuit::Operation;
use crate::circuit::candidate::Candidate;

/// The search takes the cube of the lines.
const MOST_LINES: usize = 160;

/// The other gates, and the CNOTs that can be moved behind all of those, the last one first.
fn split(candidate: &Candidate) -> (Vec<Operation>, Vec<(usize, usize)>) {
    let (mut body, mut tail) = (Vec::new(), Vec::new());
    let (mut is_read, mut is_flipped) =
        (vec![false; candidate.lines], vec![false; candidate.lines]);
    for gate in candidate.gates.iter().rev() {
        match gate.as_cnot() {
            Some((control, target)) if !is_flipped[control] && !is_read[target] => {
                tail.push((control, target))
            }
            _ => {
                gate.controls.iter().for_each(|it| is_read[it.0] = true);
                gate.action.targets().for_each(|it| is_flipped[it] = true);
                body.push(gate.clone());
            }
        }
    }
    body.reverse();
    (body, tail)
}

/// The candidate with another end, if a shorter one is found. `seed` settles ties; 0 goes down the lines in order.
pub(super) fn shortened(candidate: &Candidate, seed: u64) -> Option<Candidate> {
    let (lines, output_lines) = (candidate.lines, &candidate.output_lines);
    if lines > MOST_LINES {
        return None;
    }
    let (mut gates, tail) = split(candidate);
    // For each line, the outputs that have it as a term: in the end, and now.
    let goal = Vec::from_iter(
        (0..lines).map(|line| Bits::from_fn(output_lines.len(), |at| output_lines[at] == line)),
    );
    let mut terms = goal.clone();
    let add = |terms: &mut [Bits], (control, target): (usize, usize)| {
        let added = terms[target].clone();
        terms[control] ^= &added;
    };
    tail.iter().for_each(|&gate| add(&mut terms, gate));
    let mut rng = fastrand::Rng::with_seed(seed);
    while terms != goal {
        let gain = |(control, target): (usize, usize)| -> i32 {
            let words = terms[control].words().iter().zip(goal[control].words());
            let wrong = words
                .map(|(now, goal)| now ^ goal)
                .zip(terms[target].words());
            wrong
                .map(|(wrong, added)| {
                    wrong.count_ones() as i32 - (wrong ^ added).count_ones() as i32
                })
                .sum()
        };
        let controls = (0..lines).filter(|&line| terms[line] != goal[line]);
        let pairs = controls.flat_map(|control| (0..lines).map(move |target| (control, target)));
        let gaining = pairs.filter(|&pair| pair.0 != pair.1 && gain(pair) > 0);
        let best = gaining.max_by_key(|&pair| (gain(pair), (seed > 0).then(|| rng.u8(..))))?;
        add(&mut terms, best);
        gates.push(Operation::cnot(best.0, best.1));
        if gates.len() >= candidate.gates.len() {
            return None;
        }
    }
    Some(Candidate {
        gates,
        ..candidate.clone()
    })
}
