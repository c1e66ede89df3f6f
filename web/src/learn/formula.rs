//! The student's formula, whose reduction becomes the page's source as it is typed.

use crate::prelude::*;
use revembed_course::quiz::Reduction;
use revembed_jobs::question::Reduce;
use revembed_link::place::{FORMULA, INJECTIVE};

pub const USUAL_FORMULA: &str = "(a -> b) | (b -> a)";

#[component]
pub fn FormulaField() -> Html {
    let store = use_store();
    let (formula, set_formula) = use_option(FORMULA, USUAL_FORMULA.to_owned());
    let reduction = match use_option(INJECTIVE, false) {
        (true, _) => Reduction::Injective,
        (false, _) => Reduction::OneOutput,
    };
    let job = use_job(Reduce(formula.clone(), reduction));
    let has_loaded = use_mut_ref(|| false);
    let reduced = job
        .current()
        .and_then(|result| result.as_ref().clone().ok());
    use_effect_with(reduced, move |reduced| {
        if let Some(text) = reduced.clone() {
            let is_first = !has_loaded.replace(true);
            store.dispatch(if is_first {
                Action::Load(text)
            } else {
                Action::Edit(text)
            });
        }
    });
    let oninput = set_formula.reform(|event: InputEvent| input_of(&event).value());
    html! {
        <>
            <label class="field">
                { "φ =" }
                <input type="text" class="mono formula" data-testid="lesson-formula" value={formula} {oninput}
                    spellcheck="false" autocapitalize="off" autocomplete="off" />
            </label>
            <div role="status" aria-busy={job.is_pending().to_string()}>
                if let Some(Err(mistake)) = job.latest().map(|result| &**result) {
                    <p class="notice bad" data-testid="formula-mistake">{ mistake }</p>
                }
            </div>
        </>
    }
}
