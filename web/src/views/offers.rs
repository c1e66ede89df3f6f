//! What a view offers when it has no result: the views and methods that reach further.

use crate::prelude::*;

type Offer = (&'static str, Destination);

pub const OVERVIEW: Offer = ("See the lines in the Overview", Tab::Overview.with(&[]));
pub const BDD: Offer = ("Count on the BDD, which needs no rows", Tab::Bdd.with(&[]));
pub const RANK: Offer = (
    "Embed by rank, also on the fewest lines",
    Tab::Embedding.with(&[("embedding.method", "rank")]),
);
pub const BENNETT: Offer = (
    "Use Bennett's embedding, which needs no counting",
    Tab::Embedding.with(&[("embedding.method", "bennett")]),
);
pub const NETWORK: Offer = (
    "Build a network circuit, which reaches furthest",
    Tab::Circuit.with(&[("circuit.method", "network")]),
);

/// For the views that start from the function's rows.
pub const TOO_MANY_ROWS: Fallback = Fallback {
    why: "This view works on the rows of a table, and writing this function as rows is out of reach.",
    offers: &[OVERVIEW, BDD, NETWORK],
};
