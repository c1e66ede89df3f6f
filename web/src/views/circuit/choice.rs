//! Which circuit is on view, as the link holds it.

use crate::prelude::*;
use revembed::circuit::{Method, Oracle};
use revembed_jobs::circuit::Origin;

/// Each circuit with its name in links and on the page: the source's own, and ours from the fewest lines up.
pub const NAMED: [(Origin, &str, &str); 4] = [
    (Origin::Given, "given", "Yours"),
    (Origin::Made(Method::Minimal), "minimal", "Fewest lines"),
    (Origin::Made(Method::Bennett), "bennett", "Bennett"),
    (Origin::Made(Method::Network), "network", "Network"),
];
/// The names of the circuits that a number of lines picks from a curve.
pub const TRADED: &str = "lines";
pub const ORACLE: &str = "oracle";

#[derive(Clone, Copy, PartialEq)]
pub struct Pick {
    /// It is empty until the user chooses.
    pub id: &'static str,
    pub lines: usize,
}

impl Pick {
    /// The circuit of this name, on any number of lines.
    pub fn named(name: &str) -> Self {
        let mut ids = NAMED.iter().map(|it| it.1).chain([TRADED, ORACLE]);
        Self {
            id: ids.find(|&id| id == name).unwrap_or_default(),
            lines: u32::MAX as usize,
        }
    }

    pub fn origin(self) -> Origin {
        match NAMED.into_iter().find(|it| it.1 == self.id) {
            _ if self.id == TRADED => Origin::Traded(self.lines),
            _ if self.id == ORACLE => Origin::Oracle(Oracle::Xor, self.lines),
            // The text may have ceased to be a circuit, and if it is one, the view opens on it.
            Some((Origin::Given, ..)) | None => Origin::Opening,
            Some((origin, ..)) => origin,
        }
    }

    /// The same with the name of the circuit that the view opened on, if it is known.
    pub fn or_opening(self, opening: Option<&Origin>) -> Self {
        let named = NAMED.into_iter().find(|it| Some(&it.0) == opening);
        let id = named
            .filter(|_| self.origin() == Origin::Opening)
            .map_or(self.id, |it| it.1);
        Self { id, ..self }
    }
}

#[hook]
pub fn use_pick() -> (Pick, Callback<Pick>) {
    let (name, set_name) = use_option("circuit.method", String::new());
    let named = Pick::named(&name);
    let (lines, set_lines) = use_option("circuit.lines", named.lines);
    let choose = Callback::from(move |pick: Pick| {
        set_name.emit(pick.id.into());
        if [TRADED, ORACLE].contains(&pick.id) {
            set_lines.emit(pick.lines);
        }
    });
    (Pick { lines, ..named }, choose)
}
