//! The paper's V_x count (`lines`) and Bennett χ_g (`bennett`) on stock OxiDD: its own apply,
//! cache and counting, with complement edges, on one thread, in the paper's variable orders.
//!
//! Reads a PLA from standard input with revembed's reader, and prints the result and the seconds.
//! Starting the manager is not timed.

use oxidd::bcdd::{self, BCDDFunction as Bdd, BCDDManagerRef};
use oxidd::util::{AllocResult, SatCountCache, num::F64};
use oxidd::{BooleanFunction, Function, HasLevel, Manager, ManagerRef, Node};
use revembed::pla::Pla;
use rustc_hash::FxBuildHasher;
use std::time::Instant;
use std::{env, io};

const USAGE: &str = "usage: revembed-baseline lines|bennett CACHE-ENTRIES < FILE";
const NODES: usize = 1 << 24;

fn variables(manager: &BCDDManagerRef, count: usize) -> AllocResult<Vec<Bdd>> {
    manager.with_manager_exclusive(|manager| {
        let numbers = manager.add_vars(count as u32);
        numbers.map(|number| Bdd::var(manager, number)).collect()
    })
}

/// Each cube is built once from the bottom up, and each output is a balanced tree of ORs.
fn outputs(pla: &Pla, one: &Bdd, x: &[Bdd]) -> AllocResult<Vec<Bdd>> {
    let mut terms = vec![vec![one.not()?]; pla.outputs()];
    for row in pla.rows.iter().filter(|row| row.pattern.any()) {
        let mut cube = one.clone();
        for input in (0..pla.inputs()).rev() {
            cube = match row.cube.get(input) {
                Some(true) => x[input].and(&cube)?,
                Some(false) => x[input].imp_strict(&cube)?,
                None => continue,
            };
        }
        row.pattern
            .ones()
            .for_each(|output| terms[output].push(cube.clone()));
    }
    let sum = |mut terms: Vec<Bdd>| {
        while terms.len() > 1 {
            let pairs = terms
                .chunks(2)
                .map(|pair| pair[0].or(&pair[pair.len() - 1]));
            terms = pairs.collect::<AllocResult<_>>()?;
        }
        Ok(terms.remove(0))
    };
    terms.into_iter().map(sum).collect()
}

fn level(bdd: &Bdd) -> usize {
    bdd.with_manager_shared(|manager, edge| match manager.get_node(edge) {
        Node::Inner(node) => node.level() as usize,
        Node::Terminal(_) => usize::MAX,
    })
}

/// Counts in floating point, which is quicker than revembed's exact counts.
fn lines(pla: &Pla, manager: &BCDDManagerRef) -> AllocResult<usize> {
    let (n, m) = (pla.inputs(), pla.outputs());
    let all = variables(manager, m + n)?;
    let mut chi = manager.with_manager_shared(Bdd::t);
    for (y, f) in all.iter().zip(outputs(pla, &chi, &all[m..])?).rev() {
        chi = y.equiv(&f)?.and(&chi)?;
    }
    let mut cache = SatCountCache::<F64, FxBuildHasher>::default();
    let (mut pending, mut largest) = (vec![chi], 0f64);
    while let Some(node) = pending.pop() {
        match node.cofactors() {
            Some((high, low)) if level(&node) < m => pending.extend([high, low]),
            _ => largest = largest.max(node.sat_count((m + n) as u32, &mut cache).0),
        }
    }
    // The count is over the y too, which is the m of r = m + ⌈log₂ μ⌉.
    Ok(largest.log2().ceil() as usize)
}

/// The number of nodes, with each line's input above its output.
fn bennett(pla: &Pla, manager: &BCDDManagerRef) -> AllocResult<usize> {
    let m = pla.outputs();
    let all = variables(manager, 2 * (m + pla.inputs()))?;
    let mut chi = manager.with_manager_shared(Bdd::t);
    let x: Vec<Bdd> = all[2 * m..].iter().step_by(2).cloned().collect();
    let mut copies = chi.clone();
    for (ends, f) in all.chunks(2).zip(outputs(pla, &chi, &x)?).rev() {
        chi = ends[1].equiv(&ends[0].xor(&f)?)?.and(&chi)?;
    }
    for ends in all[2 * m..].chunks(2).rev() {
        copies = ends[1].equiv(&ends[0])?.and(&copies)?;
    }
    Ok(chi.and(&copies)?.node_count())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let job = match env::args().nth(1).as_deref() {
        Some("lines") => lines,
        Some("bennett") => bennett,
        _ => return Err(USAGE.into()),
    };
    let manager = bcdd::new_manager(NODES, env::args().nth(2).ok_or(USAGE)?.parse()?, 1);
    let source = io::read_to_string(io::stdin())?;
    let start = Instant::now();
    let function = revembed::read(source, None)?.function;
    let pla = function.pla().ok_or("the source is no PLA")?;
    let result = job(pla, &manager).map_err(|_| "out of nodes")?;
    println!("{result}\t{}", start.elapsed().as_secs_f64());
    Ok(())
}
