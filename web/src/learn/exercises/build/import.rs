//! The sheet that puts the text of a circuit on the board, to be checked against the function.

use crate::prelude::*;
use revembed_course::grading::build::{Board, Imported};
use revembed_jobs::exercise;
use web_sys::{HtmlDialogElement, HtmlTextAreaElement};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether the editor holds a circuit, to which the pasted one is compared.
    pub is_circuit: bool,
    pub on_board: Callback<Board>,
}

#[component]
pub fn Import(props: &Props) -> Html {
    let (runner, area, notice) = (
        use_runner(),
        use_node_ref(),
        use_state(|| None::<(bool, String)>),
    );
    let (sheet, open) = use_sheet();
    let (dialog, setter, on_board) = (sheet.clone(), notice.setter(), props.on_board.clone());
    let on_result = Callback::from(move |result: Result<Result<Imported, String>, String>| {
        setter.set(match result.flatten() {
            Err(mistake) => Some((false, mistake)),
            Ok(Imported::Checked {
                is_right,
                report,
                obstacle,
            }) => Some((is_right, format!("{report}\n{obstacle}"))),
            Ok(Imported::Board(board)) => {
                on_board.emit(board);
                dialog
                    .cast::<HtmlDialogElement>()
                    .iter()
                    .for_each(HtmlDialogElement::close);
                None
            }
        });
    });
    let field = area.clone();
    let onclick = move |_| {
        let text = field.cast::<HtmlTextAreaElement>().map(|area| area.value());
        runner.run(
            exercise::Import(text.unwrap_or_default()),
            on_result.clone(),
        );
    };
    // A verdict holds only for the text and the function that it was given for.
    let setter = notice.setter();
    let forget = Callback::from(move |()| setter.set(None));
    let oninput = forget.reform(|_| ());
    let open = open.reform(move |_| forget.emit(()));
    let (button, title, against) = match props.is_circuit {
        true => (
            "Compare…",
            "Compare two circuits",
            "compared with the circuit",
        ),
        false => (
            "Paste…",
            "Check a circuit of yours",
            "checked against the function",
        ),
    };
    html! {
        <>
            <button data-testid="build-paste" onclick={open}>{ button }</button>
            <Sheet node={sheet} {title}>
                <div class="import">
                    <label for="circuit-text">{ format!("Type or paste its gates, a .real or .tfc file, or OpenQASM. It goes on the board, and is {against} in the editor.") }</label>
                    <textarea id="circuit-text" class="mono" rows="8" ref={area} {oninput} spellcheck="false" placeholder="Toffoli(a, b; d)\nCNOT(a; b)" />
                    <div role="status">
                        if let Some((is_right, text)) = &*notice {
                            <p class={classes!("notice", if *is_right { "good" } else { "bad" })} data-testid={if *is_right { "build-paste-right" } else { "build-paste-mistake" }}>{ text }</p>
                        }
                    </div>
                    <button type="button" class="primary" data-testid="build-paste-check" {onclick}>{ "Put it on the board" }</button>
                </div>
            </Sheet>
        </>
    }
}
