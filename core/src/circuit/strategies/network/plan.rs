//! A number of helper lines for some blocks: what that costs, and its gates.

use super::blocks::Blocks;
use super::coarsen::coarsened;
use super::order::narrowed;
use super::pebble::Pebbler;
use crate::circuit::candidate::Candidate;
use crate::circuit::{Action, Operation, Oracle, cost};
use crate::{BigUint, Budget, Error, Result, limits};
use std::collections::BTreeMap;
use std::rc::Rc;

/// How many Toffoli gates a helper may be traded for, in each round of coarsening.
const TRADES: [usize; 6] = [0, 2, 6, 16, 48, 160];
/// The steps of planning for one set of blocks, on all numbers of lines: about half a second.
const EFFORT: usize = 1 << 24;
/// The next number of helpers that is tried is smaller by this part.
const STEP_DOWN: usize = 10;
/// After this many numbers in a row that do not work, no smaller one is tried.
const PATIENCE: usize = 2;
/// A gate takes about a quarter of the memory of a wide cube, so this many count as one.
const GATES_A_CUBE: usize = 4;

#[derive(Clone)]
pub struct Plan {
    pub lines: usize,
    pub cost: BigUint,
    blocks: Rc<Blocks>,
    /// What the pebbler was offered, which may be more than it took.
    offered: usize,
    /// Whether the helpers end as 0.
    is_clean: bool,
}

fn toggles(
    pebbler: &mut Pebbler,
    blocks: &Blocks,
    helpers: usize,
    is_clean: bool,
) -> Option<Vec<usize>> {
    let mut toggles = pebbler.plan(helpers)?;
    while !is_clean
        && toggles
            .pop_if(|&mut last| blocks.list[last].output.is_none())
            .is_some()
    {}
    Some(toggles)
}

/// How many helper lines are in use at most.
fn peak(blocks: &Blocks, toggles: &[usize]) -> usize {
    let (mut is_there, mut now, mut peak) = (vec![false; blocks.list.len()], 0, 0);
    for &block in toggles
        .iter()
        .filter(|&&at| blocks.list[at].output.is_none())
    {
        is_there[block] ^= true;
        now = if is_there[block] { now + 1 } else { now - 1 };
        peak = peak.max(now);
    }
    peak
}

impl Plan {
    pub fn candidate(&self, budget: &Budget) -> Result<Candidate> {
        candidate(&self.blocks, self.offered, self.is_clean, budget)
    }

    /// Plans on fewer and fewer lines, for these blocks and for coarser ones.
    pub(super) fn all(
        blocks: Blocks,
        oracle: Option<Oracle>,
        budget: &Budget,
    ) -> Result<Vec<Self>> {
        let (mut plans, mut blocks) = (Vec::new(), Rc::new(blocks));
        Self::add_all(&mut plans, &blocks, oracle, budget)?;
        blocks = narrowed(&blocks).into();
        Self::add_all(&mut plans, &blocks, oracle, budget)?;
        for toffolis in TRADES {
            let coarser = coarsened(&blocks, toffolis, budget)?;
            if coarser.list.len() < blocks.list.len() {
                blocks = coarser.into();
                Self::add_all(&mut plans, &blocks, oracle, budget)?;
            }
        }
        Ok(plans)
    }

    fn add_all(
        plans: &mut Vec<Self>,
        blocks: &Rc<Blocks>,
        oracle: Option<Oracle>,
        budget: &Budget,
    ) -> Result<()> {
        let (is_clean, kind) = (oracle.is_some(), oracle.unwrap_or(Oracle::Xor));
        let by_controls = |block: &super::blocks::Block| {
            let mut counts = BTreeMap::<usize, usize>::new();
            for gate in block.gates(usize::MAX) {
                let (controls, gates) = match (block.output, gate.action) {
                    (Some(_), Action::Flip(usize::MAX)) => kind.counted(gate.controls.len()),
                    _ => (gate.controls.len(), 1),
                };
                *counts.entry(controls).or_default() += gates;
            }
            Vec::from_iter(counts)
        };
        let counts = Vec::from_iter(blocks.list.iter().map(by_controls));
        let mut pebbler = Pebbler::new(blocks, EFFORT);
        let (mut next, mut failures) = (Some(blocks.list.len()), 0);
        while let Some(offered) = next.filter(|_| failures < PATIENCE) {
            budget.report("Trading lines for gates", 0, None)?;
            let toggles = toggles(&mut pebbler, blocks, offered, is_clean);
            let helpers = toggles
                .as_ref()
                .map_or(offered, |toggles| peak(blocks, toggles));
            next = helpers.checked_sub(1 + helpers / STEP_DOWN);
            let gates = toggles
                .iter()
                .flatten()
                .flat_map(|&block| counts[block].iter().copied());
            let size: usize = gates.clone().map(|(_, count)| count).sum();
            if toggles.is_none() || size > GATES_A_CUBE * limits::CUBES {
                failures += 1;
                continue;
            }
            let lines = blocks.outputs + helpers + blocks.inputs;
            failures = 0;
            plans.push(Self {
                cost: cost::of_counts(gates, lines - kind.lines_saved()),
                blocks: blocks.clone(),
                lines,
                offered,
                is_clean,
            });
        }
        Ok(())
    }
}

/// The lines are the outputs, the helpers and the inputs. A helper line serves again once it is 0.
pub(super) fn candidate(
    blocks: &Blocks,
    offered: usize,
    is_clean: bool,
    budget: &Budget,
) -> Result<Candidate> {
    let (n, m) = (blocks.inputs, blocks.outputs);
    let toggles = toggles(
        &mut Pebbler::new(blocks, usize::MAX),
        blocks,
        offered,
        is_clean,
    );
    let toggles = toggles.ok_or_else(|| Error::fault("a plan could not be made again"))?;
    let constants = m + peak(blocks, &toggles);
    let mut line_of = Vec::from_iter(
        (constants..constants + n)
            .map(Some)
            .chain(blocks.list.iter().map(|_| None)),
    );
    let (mut vacant, mut gates, mut undoing) = (
        Vec::from_iter((m..constants).rev()),
        Vec::<Operation>::new(),
        0,
    );
    let mut meter = budget.meter("Placing the gates", Some(toggles.len()));
    for at in toggles {
        let (block, start, is_undone) = (&blocks.list[at], gates.len(), line_of[n + at].is_some());
        line_of[n + at] = line_of[n + at].or(block.output).or_else(|| vacant.pop());
        let placed = |gate: Operation| gate.moved(|signal| line_of[signal].unwrap_or(usize::MAX));
        gates.extend(block.gates(n + at).into_iter().map(placed));
        meter.round(64 * (gates.len() - start))?;
        budget.check_cubes(gates.len().div_ceil(GATES_A_CUBE), 1)?;
        if is_undone {
            gates[start..].reverse();
            undoing += gates[start..]
                .iter()
                .filter(|gate| gate.controls.len() > 1)
                .count();
            vacant.extend(line_of[n + at].take());
        }
    }
    Ok(Candidate {
        lines: constants + n,
        output_lines: (0..m).collect(),
        gates,
        undoing,
    })
}
