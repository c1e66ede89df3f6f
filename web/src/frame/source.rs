//! The pane where a function comes in: typed, pasted, opened, dropped or picked from the gallery.

use super::editor::{Editor, select};
use super::formats::FormatSheet;
use super::gallery::Gallery;
use super::remarks::{ReadAs, Remarks, SplitQuestion};
use crate::prelude::*;
use crate::state::loader;
use revembed::{Diagnostic, limits};
use revembed_jobs::source::{Decode, Description, Read};
use web_sys::{FileList, HtmlElement};

/// Several files are read as one text, since the modules of a design may each have their own.
fn open(files: Option<FileList>, runner: Runner, load: Callback<Result<String, String>>) {
    let files = files.map(gloo_file::FileList::from);
    let Some(files) = files.filter(|files| !files.is_empty()) else {
        return;
    };
    if files.iter().map(|file| file.size()).sum::<u64>() > limits::BYTES as u64 {
        let names = Vec::from_iter(files.iter().map(gloo_file::File::name)).join(" with ");
        return load.emit(Err(format!(
            "{names} is over the limit of {} MiB.",
            limits::BYTES >> 20
        )));
    }
    yew::platform::spawn_local(async move {
        let mut contents = Vec::new();
        for file in files.iter() {
            match gloo_file::futures::read_as_bytes(file).await {
                Ok(bytes) => contents.push(bytes.into()),
                Err(error) => {
                    return load.emit(Err(format!("{} cannot be read: {error}", file.name())));
                }
            }
        }
        runner.run(Decode(contents), load);
    });
}

/// The remarks on the source once it is read, and the width of a table whose split is unclear.
fn remarks_of(read: &JobState<Description>) -> Option<(Rc<[Diagnostic]>, Option<usize>)> {
    if let Some(source) = read.current() {
        return Some((source.diagnostics.clone().into(), None));
    }
    Some(match read.failure()? {
        Failure::Unreadable(Error::Input(list)) => (list.clone().into(), None),
        Failure::Unreadable(Error::Split {
            columns,
            diagnostic,
        }) => ([diagnostic.clone()].into(), Some(*columns)),
        _ => Default::default(),
    })
}

#[component]
pub fn SourcePane() -> Html {
    let (store, runner, read) = (use_store(), use_runner(), use_job(Read));
    let (area, picker) = (use_node_ref(), use_node_ref());

    // The remarks stay while the next reading is on its way, so that they do not flicker.
    let remarks = use_mut_ref(|| (Rc::<[Diagnostic]>::default(), None));
    if let Some(new) = remarks_of(&read) {
        remarks.replace(new);
    }
    let (diagnostics, columns) = remarks.borrow().clone();

    let load = loader(&store);
    let open = Callback::from(move |files| open(files, runner.clone(), load.clone()));
    let pick = open.clone();
    let onchange = move |event: Event| {
        let input = input_of(&event);
        pick.emit(input.files());
        input.set_value("");
    };
    let ondrop = move |event: DragEvent| {
        let files = event.data_transfer().and_then(|transfer| transfer.files());
        if files.as_ref().is_some_and(|files| files.length() > 0) {
            event.prevent_default();
            open.emit(files);
        }
    };
    let folded = store.folded;
    let fold = store.callback(move |()| Action::Fold(!folded));
    let (input, text, target) = (picker.clone(), store.place.source.clone(), area.clone());
    html! {
        <section id="function" class="source-pane" aria-label="Function" tabindex="-1" {ondrop}
            ondragover={|event: DragEvent| event.prevent_default()}>
            <div class="source-tools">
                <Gallery />
                <button onclick={move |_| input.cast::<HtmlElement>().iter().for_each(HtmlElement::click)}>{ "Open" }</button>
                <input type="file" multiple=true hidden=true ref={picker} data-testid="open-file" {onchange} />
                <button data-testid="save" onclick={move |_| download("function.pla", &text)}>{ "Save" }</button>
                <span class="spacer" />
                <IconButton icon={Icon::Undo} label="Undo" testid="undo" disabled={!store.can_undo()} onclick={store.callback(|()| Action::Undo)} />
                <IconButton icon={Icon::Redo} label="Redo" testid="redo" disabled={!store.can_redo()} onclick={store.callback(|()| Action::Redo)} />
                <IconButton icon={Icon::Pane} label={if folded { "Show the editor" } else { "Fold the editor away" }} testid="fold" onclick={fold} />
            </div>
            <Editor {area} diagnostics={diagnostics.clone()} />
            <SplitQuestion {columns} />
            <Remarks {diagnostics} on_pick={move |place: Diagnostic| select(&target, &place)} />
            <footer class="source-foot">
                <ReadAs />
                <FormatSheet />
            </footer>
        </section>
    }
}
