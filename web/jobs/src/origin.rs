//! Which circuit a question is about, and making it once.

use crate::Session;
use crate::exercise::goal;
use revembed::circuit::{Circuit, Method, Oracle, OutputLines, Synthesis, TradeOff};
use revembed::{Error, Result};
use revembed_course::grading::build::{self, Board};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Up to this many inputs, and as many outputs, the circuit on the fewest lines is quick.
const QUICK_BITS: usize = 8;
/// Past this many inputs it comes from the function's structure, which is quick too where there is one.
const TABLE_INPUTS: usize = 16;
/// The view does not open on it if it takes more nodes or cubes, or costs this many times the network circuit.
const QUICK_NODES: usize = 1 << 18;
const QUICK_CUBES: usize = 1 << 12;
const SENSIBLE_COST: u8 = 4;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Origin {
    /// The one that the view opens on: the source's own, or else one that is quick and sensible.
    Opening,
    /// The one that the source is.
    Given,
    Made(Method),
    /// The cheapest from a gate network on at most so many lines.
    Traded(usize),
    /// The cheapest oracle on at most so many lines, counted with y.
    Oracle(Oracle, usize),
    /// Ours on the fewest lines with the best choice for the don't-cares, which a student tries to match.
    Reference,
    ByHand(Board),
}

fn synthesis(method: Method) -> Synthesis {
    Synthesis::new(method).with_outputs(OutputLines::Anywhere)
}

pub(crate) fn trade_offs(session: &Session, oracle: Option<Oracle>) -> Result<Rc<Vec<TradeOff>>> {
    let mut synthesis = synthesis(Method::Network);
    (synthesis.oracle, synthesis.method) = (oracle, synthesis.method.filter(|_| oracle.is_none()));
    session.cached(oracle, || {
        synthesis.trade_offs(session.function()?, session.budget())
    })
}

/// Whether the circuit on the fewest lines of a large function is quick, and not far dearer than with more.
fn is_minimal_sensible(session: &Session) -> Result<bool> {
    let mut budget = session.budget().capped(QUICK_NODES);
    budget.cubes = QUICK_CUBES;
    let Ok(minimal) = synthesis(Method::Minimal).run(session.function()?, &budget) else {
        return Ok(false);
    };
    let network = circuit(session, &Origin::Made(Method::Network));
    let is_sensible = network
        .ok()
        .is_none_or(|it| minimal.quantum_cost() <= it.quantum_cost() * SENSIBLE_COST);
    _ = session.cached_with_refusal(Origin::Made(Method::Minimal), || Ok(minimal));
    Ok(is_sensible)
}

/// What [`Origin::Opening`] stands for; any other stands for itself.
pub(crate) fn resolved(session: &Session, origin: &Origin) -> Result<Origin> {
    let opening = || {
        let function = session.function()?;
        let is_minimal = match function.inputs() {
            _ if session.reading()?.circuit.is_some() => return Ok(Origin::Given),
            ..=QUICK_BITS => function.outputs() <= QUICK_BITS,
            inputs => inputs > TABLE_INPUTS && is_minimal_sensible(session)?,
        };
        Ok(Origin::Made(if is_minimal {
            Method::Minimal
        } else {
            Method::Network
        }))
    };
    match origin {
        Origin::Opening => Ok(Origin::clone(&*session.cached((), opening)?)),
        other => Ok(other.clone()),
    }
}

pub(crate) fn circuit(session: &Session, origin: &Origin) -> Result<Rc<Circuit>> {
    let origin = resolved(session, origin)?;
    let (reading, budget) = (session.reading()?, session.budget());
    // With too few lines, as after an edit, the narrowest is taken.
    let traded = |oracle, most: usize| {
        let all = trade_offs(session, oracle)?;
        let best = all.iter().rfind(|it| it.lines <= most).or(all.first());
        let none = || Error::Limit("no circuit was found within the limits".into());
        best.ok_or_else(none)?.circuit(session.function()?, budget)
    };
    let build = || match &origin {
        Origin::Opening | Origin::Given => {
            let none = || Error::Invalid("the text is no circuit".into());
            reading.circuit.clone().ok_or_else(none)
        }
        Origin::Made(method) => synthesis(*method).run(session.function()?, budget),
        Origin::Traded(lines) => traded(None, *lines),
        Origin::Oracle(kind, lines) => traded(
            Some(*kind),
            lines.saturating_sub(usize::from(*kind == Oracle::Phase)),
        ),
        Origin::Reference => {
            build::check(&reading.function)?;
            synthesis(Method::Minimal).run(&session.completion()?.function, budget)
        }
        Origin::ByHand(board) => build::circuit(&*goal(session)?, board),
    };
    session.cached_with_refusal(&origin, build)
}
