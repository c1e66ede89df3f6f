//! The menu of examples, each with a size to choose.

use crate::prelude::*;
use crate::state::loader;
use revembed_course::gallery::EXAMPLES;
use revembed_jobs::source::Generate;
use web_sys::HtmlInputElement;

#[component]
pub fn Gallery() -> Html {
    html! {
        <Menu label="Examples" testid="gallery">
            for index in 0..EXAMPLES.len() {
                <Entry {index} />
            }
        </Menu>
    }
}

#[derive(PartialEq, Properties)]
struct EntryProps {
    index: usize,
}

#[component]
fn Entry(props: &EntryProps) -> Html {
    let example = &EXAMPLES[props.index];
    let (runner, load) = (use_runner(), loader(&use_store()));
    let field = use_node_ref();
    let chosen = field.clone();
    let onclick = move |_| {
        let typed = text_of(&chosen).parse().ok();
        let size = typed
            .or(example.sizes.map(|sizes| sizes.usual))
            .unwrap_or_default();
        let id = example.id.into();
        runner.run(Generate { id, size }, load.clone());
    };
    let size_field = field.clone();
    use_effect_with((), move |()| {
        if let Some((field, sizes)) = size_field.cast::<HtmlInputElement>().zip(example.sizes) {
            field.set_value(&sizes.usual.to_string());
        }
    });
    html! {
        <div class="example">
            <button data-example={example.id} {onclick}>
                <b>{ example.title }</b><span class="muted">{ example.about }</span>
            </button>
            if let Some(sizes) = example.sizes {
                <label>
                    <input type="number" ref={field} data-size={example.id}
                        aria-label={format!("{}: {}", example.title, sizes.unit)}
                        min={sizes.least.to_string()} max={sizes.most.to_string()} />
                    { sizes.unit }
                </label>
            }
        </div>
    }
}
