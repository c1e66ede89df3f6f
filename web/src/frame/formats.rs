//! The sheet "What can I type?", whose examples load on a click.

use crate::prelude::*;
use revembed_course::gallery::formats::FORMATS;

#[component]
pub fn FormatSheet() -> Html {
    let store = use_store();
    let (sheet, open) = use_sheet();
    let example = |&(title, text): &(&'static str, &'static str)| {
        html! {
            <button data-testid="format-example" onclick={store.callback(move |_| Action::Load(text.into()))}>
                <span class="muted">{ title }</span><code>{ text.trim_end() }</code>
            </button>
        }
    };
    html! {
        <>
            <button class="link" data-testid="formats" onclick={open.reform(|_| ())}>{ "What can I type?" }</button>
            <Sheet node={sheet} title="What can I type?">
                <p class="muted">{ "Type, paste or drop any of these, or pick one to try it. Nothing leaves your browser." }</p>
                <div class="formats">
                    for (kind, examples) in FORMATS {
                        <section><h3>{ kind }</h3>{ for examples.iter().map(example) }</section>
                    }
                </div>
            </Sheet>
        </>
    }
}
