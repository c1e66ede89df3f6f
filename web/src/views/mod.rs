//! One view for each tab.

pub mod bdd;
pub mod circuit;
pub mod dsop;
pub mod embedding;
pub mod heuristic;
mod listing;
mod offers;
pub mod overview;
pub mod table;

use crate::prelude::*;

pub fn show(tab: Tab) -> Html {
    match tab {
        Tab::Overview => html! { <overview::View /> },
        Tab::Table => html! { <table::View /> },
        Tab::Heuristic => html! { <heuristic::View /> },
        Tab::Dsop => html! { <dsop::View /> },
        Tab::Bdd => html! { <bdd::View /> },
        Tab::Embedding => html! { <embedding::View /> },
        Tab::Circuit => html! { <circuit::View /> },
        Tab::Learn => html! { <crate::learn::View /> },
    }
}
