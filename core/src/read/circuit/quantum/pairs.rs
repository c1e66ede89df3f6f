//! Removes the pairs of Hadamard gates that only exchange X and Z, as in `h t; ccx a, b, t; h t;`.
//!
//! Since HX = ZH, a Hadamard gate can be moved past a NOT gate on its line, which becomes a Z gate
//! with the same controls, and the other way round. It is moved on until it meets the next Hadamard
//! gate, which cancels it, or a step that it cannot pass. This takes linear time at any width.

use crate::gates::{Action, Operation};
use crate::read::circuit::steps::{HALF_TURN, Step};
use rustc_hash::{FxHashMap, FxHashSet};

pub fn cancel(steps: &[Step]) -> Vec<Step> {
    let mut result = Vec::new();
    // The number of the Hadamard gate that is being moved along each line.
    let mut moving: FxHashMap<usize, usize> = FxHashMap::default();
    // Where one was stopped, the next is likely to end the superposition, so that one stays in its place.
    let mut stopped = FxHashSet::default();
    for (number, step) in steps.iter().enumerate() {
        let met = Vec::from_iter(step.lines().filter(|line| moving.contains_key(line)));
        match (step, &met[..]) {
            (&Step::Hadamard(line, _), []) if !stopped.remove(&line) => {
                _ = moving.insert(line, number)
            }
            (_, []) => result.push(step.clone()),
            (Step::Hadamard(line, _), _) => _ = moving.remove(line),
            (Step::Permute(Operation { controls, action }), &[line])
                if *action == Action::Flip(line) =>
            {
                result.push(Step::Phase(
                    [controls, &[(line, true)][..]].concat(),
                    HALF_TURN,
                ));
            }
            (Step::Phase(controls, HALF_TURN), &[line]) => {
                let others = || controls.iter().copied().filter(|it| it.0 != line);
                if controls.contains(&(line, false)) {
                    result.push(Step::Phase(others().collect(), HALF_TURN));
                }
                result.push(Step::flip(others(), line));
            }
            _ => {
                let hadamards = met.iter().filter_map(|line| moving.remove(line));
                result.extend(hadamards.map(|number| steps[number].clone()));
                stopped.extend(met);
                result.push(step.clone());
            }
        }
    }
    let mut left = Vec::from_iter(moving.into_values());
    left.sort_unstable();
    result.extend(left.into_iter().map(|number| steps[number].clone()));
    result
}
