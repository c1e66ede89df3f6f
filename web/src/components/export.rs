//! Saving what a job writes as a file.

use super::{Menu, ProgressBar};
use crate::state::{Action, use_store};
use crate::worker::{Runner, use_runner};
use gloo_file::{Blob, ObjectUrl};
use gloo_timers::callback::Timeout;
use revembed_jobs::Job;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;
use yew::prelude::*;

/// How long the browser gets to start reading a download.
const DOWNLOAD_MS: u32 = 30_000;

pub fn download(name: &str, text: &str) {
    let url = ObjectUrl::from(Blob::new(text));
    if let Ok(anchor) = gloo_utils::document().create_element("a") {
        let anchor: HtmlAnchorElement = anchor.unchecked_into();
        anchor.set_href(&url);
        anchor.set_download(name);
        anchor.click();
    }
    Timeout::new(DOWNLOAD_MS, move || drop(url)).forget();
}

type OnText = Callback<Result<String, String>>;

#[derive(Clone, PartialEq)]
pub struct Export {
    title: AttrValue,
    file: AttrValue,
    write: Callback<(Runner, OnText)>,
}

impl Export {
    pub fn new(
        title: impl Into<AttrValue>,
        file: impl Into<AttrValue>,
        job: impl Job<Output = String>,
    ) -> Self {
        let write = move |(runner, on_text): (Runner, OnText)| runner.run(job.clone(), on_text);
        Self {
            title: title.into(),
            file: file.into(),
            write: write.into(),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct ExportMenuProps {
    pub items: Vec<Export>,
}

#[component]
pub fn ExportMenu(props: &ExportMenuProps) -> Html {
    let (store, runner) = (use_store(), use_runner());
    let writing = use_state(|| false);
    let item = |export: &Export| {
        let (store, setter, file) = (store.dispatcher(), writing.setter(), export.file.clone());
        let on_text = Callback::from(move |text: Result<String, String>| {
            setter.set(false);
            match text {
                Ok(text) => download(&file, &text),
                Err(why) => store.dispatch(Action::Notify(format!("{file}: {why}"))),
            }
        });
        let (runner, setter) = (runner.clone(), writing.setter());
        let onclick = export.write.reform(move |_| {
            setter.set(true);
            (runner.clone(), on_text.clone())
        });
        html! {
            <button {onclick} data-file={&export.file}>
                { &export.title }<span class="muted mono">{ &export.file }</span>
            </button>
        }
    };
    html! {
        <div class="export">
            if *writing {
                <ProgressBar />
            }
            <Menu label="Export" testid="export">{ for props.items.iter().map(item) }</Menu>
        </div>
    }
}
