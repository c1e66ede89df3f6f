//! Stands in for a view that would give away the answer to the lesson's question.

use super::guide::HIDES_ANSWER;
use crate::prelude::*;

#[component]
pub fn SpoilerCover() -> Html {
    let store = use_store();
    let words = html! {
        <div class="veil">
            <p>{ "This view could give the answer away. It opens once you have answered." }</p>
            <button data-testid="peek" onclick={store.callback(|_| Action::ClearOption(HIDES_ANSWER.into()))}>{ "Show it anyway" }</button>
        </div>
    };
    Scene::default().show(words, Age::Current, false)
}
