//! Turns a lesson's text into markup. `[words|name]` is a glossary term and `{text}` is code. An
//! empty line ends a paragraph; one that starts with `>` is an aside, and with `#` a listing.

use crate::prelude::*;

fn inline(mut text: &'static str) -> Html {
    let mut parts = Vec::new();
    while let Some(start) = text.find(['[', '{']) {
        let is_term = text[start..].starts_with('[');
        let Some((inside, rest)) = text[start + 1..].split_once(if is_term { ']' } else { '}' })
        else {
            break;
        };
        parts.push(Html::from(&text[..start]));
        parts.push(match inside.split_once('|').filter(|_| is_term) {
            Some((words, name)) => html! { <Term {name}>{ words }</Term> },
            None => html! { <code>{ inside }</code> },
        });
        text = rest;
    }
    parts.into_iter().chain([Html::from(text)]).collect()
}

pub fn markup(text: &'static str) -> Html {
    let paragraph = |text: &'static str| match text.split_at_checked(1) {
        Some((">", aside)) => html! { <p class="aside">{ inline(aside) }</p> },
        Some(("#", listing)) => html! { <pre>{ listing }</pre> },
        _ => html! { <p>{ inline(text) }</p> },
    };
    text.split("\n\n").map(paragraph).collect()
}
