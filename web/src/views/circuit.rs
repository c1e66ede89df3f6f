//! The circuit view.

use crate::prelude::*;

#[component]
pub fn View() -> Html {
    Html::default()
}
