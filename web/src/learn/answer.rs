//! What a question is about, a field for the answer, and the core's verdict on it.

use crate::prelude::*;
use revembed_course::quiz::{Feedback, Question};
use revembed_jobs::question::{Grade, Pose};

#[derive(PartialEq, Properties)]
pub struct AnswerProps {
    pub source: Rc<str>,
    pub question: Question,
    #[prop_or(true)]
    pub show_source: bool,
    #[prop_or_default]
    pub on_correct: Callback<()>,
}

fn verdict(verdict: &Result<Feedback, String>) -> Html {
    match verdict.as_ref().map(|it| (&it.mistake, &it.solution)) {
        Ok((None, solution)) => html! {
            <p class="notice good" data-testid="quiz-verdict" data-correct="true"><span><b>{ "Right. " }</b>{ solution }</span></p>
        },
        Ok((Some(mistake), solution)) => html! {
            <div class="notice warn" data-testid="quiz-verdict" data-correct="false">
                <div>
                    <b>{ "Not yet. " }</b>{ mistake }
                    <details><summary>{ "Show the solution" }</summary><span data-testid="solution">{ solution }</span></details>
                </div>
            </div>
        },
        Err(why) => html! { <p class="notice warn" data-testid="quiz-verdict">{ why }</p> },
    }
}

/// Give it a key that changes with the question, so that it starts afresh.
#[component]
pub fn Answer(props: &AnswerProps) -> Html {
    let (runner, field) = (use_runner(), use_node_ref());
    let result = use_state(|| None);
    let (source, question) = (props.source.clone(), props.question.clone());
    let posed = Pose { source, question };
    let givens = use_job_if(props.show_source.then(|| posed.clone()));

    let (input, setter, on_correct) = (field.clone(), result.setter(), props.on_correct.clone());
    let on_verdict = Callback::from(move |verdict: Result<Feedback, String>| {
        if let Ok(Feedback { mistake: None, .. }) = verdict {
            on_correct.emit(());
        }
        setter.set(Some(verdict));
    });
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        runner.run(Grade(posed.clone(), text_of(&input)), on_verdict.clone());
    };
    html! {
        <div class="question">
            <div class="givens" data-testid="givens" aria-busy={givens.is_pending().to_string()}>
                for (title, text) in givens.current().into_iter().flat_map(|givens| givens.iter()) {
                    <figure><figcaption class="muted">{ title }</figcaption><pre>{ text }</pre></figure>
                }
            </div>
            <form class="toolbar" {onsubmit}>
                <label class="field">
                    { "Your answer" }
                    <input type="text" class="mono" ref={field} data-testid="answer" autocomplete="off" autocapitalize="off" />
                </label>
                <button class="primary" data-testid="check">{ "Check" }</button>
            </form>
            <div role="status">{ for result.iter().map(verdict) }</div>
        </div>
    }
}
