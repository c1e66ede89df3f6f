//! What a step does in a sentence, over the algorithm's rules with one lit.

use yew::prelude::*;

/// Browsers break lines at hyphens, which would cut a cube in two.
fn with_whole_cubes(sentence: &str) -> Html {
    let word = |word: &str| match word.contains('-') {
        true => html! { <span class="whole-word">{ word }</span> },
        false => html! { { word } },
    };
    let spaced = |(index, text)| html! { <>if index > 0 { { " " } }{ word(text) }</> };
    sentence.split(' ').enumerate().map(spaced).collect()
}

/// Screen readers announce the sentence. Each rule is a label and a text.
pub fn narration(sentence: &str, rules: &[(&'static str, &'static str)], rule: usize) -> Html {
    html! {
        <>
            <p class="sentence" aria-live="polite" data-testid="step-sentence">{ with_whole_cubes(sentence) }</p>
            if !rules.is_empty() {
                <ol class="rules">
                    for (index, &(label, text)) in rules.iter().enumerate() {
                        <li aria-current={(rule == index).then_some("step")}>
                            <b>{ label }</b><span>{ text }</span>
                        </li>
                    }
                </ol>
            }
        </>
    }
}
