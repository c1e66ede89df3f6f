//! The sheet that puts the text of a circuit on the board, to be checked against the function.

use crate::prelude::*;
use revembed_course::grading::build::Board;
use revembed_jobs::exercise;
use web_sys::{HtmlDialogElement, HtmlTextAreaElement};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_board: Callback<Board>,
}

#[component]
pub fn Import(props: &Props) -> Html {
    let (runner, area, mistake) = (use_runner(), use_node_ref(), use_state(|| None::<String>));
    let (sheet, open) = use_sheet();
    let (dialog, setter, on_board) = (sheet.clone(), mistake.setter(), props.on_board.clone());
    let on_result = Callback::from(move |result: Result<Result<Board, String>, String>| {
        let result = result.flatten();
        setter.set(result.clone().err());
        if let Ok(board) = result {
            on_board.emit(board);
            dialog
                .cast::<HtmlDialogElement>()
                .iter()
                .for_each(HtmlDialogElement::close);
        }
    });
    let field = area.clone();
    let onclick = move |_| {
        let text = field.cast::<HtmlTextAreaElement>().map(|area| area.value());
        runner.run(
            exercise::Import(text.unwrap_or_default()),
            on_result.clone(),
        );
    };
    html! {
        <>
            <button data-testid="build-paste" onclick={open.reform(|_| ())}>{ "Paste…" }</button>
            <Sheet node={sheet} title="Check a circuit of yours">
                <div class="import">
                    <label for="circuit-text">{ "Type or paste its gates, a .real or .tfc file, or OpenQASM. It goes on the board, and is checked against the function in the editor." }</label>
                    <textarea id="circuit-text" class="mono" rows="8" ref={area} spellcheck="false" placeholder="Toffoli(a, b; d)\nCNOT(a; b)" />
                    <div role="status">
                        if let Some(mistake) = &*mistake { <p class="notice bad" data-testid="build-paste-mistake">{ mistake }</p> }
                    </div>
                    <button type="button" class="primary" data-testid="build-paste-check" {onclick}>{ "Put it on the board" }</button>
                </div>
            </Sheet>
        </>
    }
}
