//! The learn view.

use crate::prelude::*;

#[component]
pub fn View() -> Html {
    Html::default()
}

#[component]
pub fn Panel() -> Html {
    Html::default()
}
