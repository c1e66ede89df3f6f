//! A random function and a question on it. It stays out of the editor until the student asks,
//! because the summary would give the answer away.

use super::answer::Answer;
use crate::prelude::*;
use revembed_course::quiz::{Problem, Question, Topic};
use revembed_jobs::question::NewProblem;

#[component]
pub fn Practice() -> Html {
    let store = use_store();
    let (seed, set_seed) = use_option("practice.seed", 1_u32);
    let (name, set_name) = use_option("practice.topic", "mu".to_owned());
    let topic = match name.as_str() {
        "lines" => Topic::Lines,
        "step" => Topic::NextRow,
        _ => Topic::Mu,
    };
    let job = use_job(NewProblem { seed, topic });
    let onchange = set_seed.reform(|event: Event| input_of(&event).value_as_number() as u32);

    let show = |problem: &Rc<Problem>| {
        let (prompt, tab) = match problem.question {
            Question::Mu => ("What is μ, the size of the largest class?", Tab::Overview),
            Question::Lines => (
                "How many lines does the smallest embedding have?",
                Tab::Overview,
            ),
            _ => (
                "Name a row that the next step of Algorithm D writes into P′: its cube and its pattern.",
                Tab::Dsop,
            ),
        };
        let source = problem.source.clone();
        let explore = move |_| {
            store.dispatch(Action::Load(source.clone()));
            store.dispatch(Action::Show(tab));
        };
        html! {
            <>
                <p>{ prompt }</p>
                <Answer key={format!("{problem:?}")} source={Rc::from(problem.source.as_str())} question={problem.question.clone()} />
                <div class="toolbar">
                    <button data-testid="practice-next" onclick={set_seed.reform(move |_| seed.wrapping_add(1))}>{ "Another function" }</button>
                    <button data-testid="practice-open" onclick={explore}>{ "Open it in the views" }</button>
                </div>
            </>
        }
    };
    html! {
        <div class="practice" id="practice" tabindex="-1" data-testid="practice">
            <div class="toolbar">
                <Choice label="What to predict" value={name} on_change={set_name}
                    options={vec![("mu", "μ"), ("lines", "Lines"), ("step", "D's next step")]} />
                <label class="field">
                    { "Table no." }
                    <input type="number" min="0" data-testid="practice-seed" value={seed.to_string()} {onchange} />
                </label>
            </div>
            { job.status() }
            { for job.recent().map(show) }
        </div>
    }
}
