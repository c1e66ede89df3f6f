//! Outputs that overwrite inputs.
//!
//! An output y = x ⊕ h, where h does not read x, can be formed on the line of x. The outputs still to
//! come then read y ⊕ h for x. If that leaves no more outputs than there are constant lines, those go
//! there first, as in Bennett's circuit. This is Gaussian elimination carried over to BDDs.

use crate::bdd::{Bdd, Node};
use crate::circuit::candidate::Candidate;
use crate::circuit::passes::route;
use crate::circuit::strategies::esop::{self, kronecker};
use crate::function::Outputs;
use crate::{Bits, Budget, Result};

const STAGE: &str = "Looking for outputs in place";

/// An output that has no line yet, as a function of what the lines now hold.
pub(super) struct Pending {
    pub output: usize,
    pub root: Node,
    pub support: Bits,
    /// The levels x for which it is x ⊕ h.
    pub linear: Vec<usize>,
}

impl Pending {
    pub fn all(bdd: &Bdd, roots: &[Node], budget: &Budget) -> Result<Vec<Self>> {
        let mut meter = budget.meter(STAGE, Some(roots.len()));
        let own = |(output, &root)| {
            meter
                .round(bdd.allocated())
                .map(|()| Self::new(bdd, output, root))
        };
        roots.iter().enumerate().map(own).collect()
    }

    fn new(bdd: &Bdd, output: usize, root: Node) -> Self {
        let (support, linear) = bdd.linear_levels(root);
        Self {
            output,
            root,
            support,
            linear,
        }
    }
}

/// The circuit, if enough outputs can be formed in place, with `effort` steps for minimising cubes.
pub(super) fn synthesize(
    outputs: Outputs,
    lines: usize,
    effort: usize,
    budget: &Budget,
) -> Result<Option<Candidate>> {
    let Outputs {
        mut bdd,
        roots,
        order,
    } = outputs;
    let constants = lines - order.len();
    let line_at = |level: usize| constants + order[level];
    let mut meter = budget.meter(STAGE, None);
    let mut pending = Pending::all(&bdd, &roots, budget)?;
    // Outputs that are linear in nothing are left for the constant lines, if there are enough.
    if pending.iter().filter(|own| own.linear.is_empty()).count() <= constants {
        pending.retain(|own| !own.linear.is_empty());
    }
    let mut output_lines = vec![None; roots.len()];
    let mut overwritten = Bits::zeros(order.len());
    let mut steps = Vec::new();
    for _ in constants..roots.len() {
        let mut readers = vec![0; order.len()];
        pending
            .iter()
            .flat_map(|own| own.support.ones())
            .for_each(|level| readers[level] += 1);
        meter.round(8 * readers.iter().sum::<usize>())?;
        let pivots = pending.iter().enumerate().flat_map(|(at, own)| {
            let (length, readers) = (own.support.count_ones(), &readers);
            let free = own.linear.iter().filter(|&&level| !overwritten.get(level));
            free.map(move |&level| {
                (
                    (length - 1) * (readers[level] - 1),
                    line_at(level) != own.output,
                    at,
                    level,
                )
            })
        });
        let Some((_, _, at, level)) = pivots.min() else {
            return Ok(None);
        };
        let Pending { output, root, .. } = pending.remove(at);
        for other in pending.iter_mut().filter(|other| other.support.get(level)) {
            let [low, high] = bdd.restrictions(other.root, level)?;
            let rewritten = bdd.ite(root, high, low)?;
            *other = Pending::new(&bdd, other.output, rewritten);
        }
        let input = bdd.literal(level, true)?;
        steps.push((vec![bdd.xor(root, input)?], vec![line_at(level)]));
        overwritten.set(level, true);
        output_lines[output] = Some(line_at(level));
    }
    let output_lines = route::with_constant_lines(&output_lines, constants);
    let on_constants = roots
        .iter()
        .zip(&output_lines)
        .filter(|&(_, &output_line)| output_line < constants);
    steps.insert(0, on_constants.unzip());
    let mut covers = Vec::new();
    let mut cubes = 0;
    for (roots, _) in &steps {
        let rows = kronecker::rows(&mut bdd, roots, &order, budget)?;
        cubes += rows.len();
        budget.check_cubes(cubes, lines)?;
        covers.push(rows);
    }
    let mut gates = Vec::new();
    for (rows, (_, targets)) in covers.into_iter().zip(&steps) {
        let share = effort as u64 * rows.len() as u64 / cubes.max(1) as u64;
        gates.extend(esop::gates(
            &[rows],
            targets,
            lines,
            share as usize,
            budget,
        )?);
    }
    Ok(Some(Candidate::new(lines, gates, output_lines)))
}
