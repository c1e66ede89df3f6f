//! Turns a lesson's text into markup: `[words|name]` is a glossary term and `{text}` is code.

use crate::prelude::*;

pub fn prose(mut text: &'static str) -> Html {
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
