//! The circuit view: a circuit to step through, and what its lines buy.

mod comparison;
mod drawing;
mod run;
mod table;

use super::offers::{BENNETT, NETWORK};
use crate::prelude::*;
use crate::worker::Failure;
use comparison::Comparison;
use revembed::Error;
use revembed::circuit::{Assurance, Method};
use revembed_jobs::circuit::{Figures, Measure, Origin, Simulate};
use revembed_jobs::exercise::Import;
use revembed_places::place::{BOARD, EXERCISE};
use run::Run;

/// Each circuit with its name in links and on the page: the source's own, and ours from the fewest lines up.
const CIRCUITS: [(Origin, &str, &str); 4] = [
    (Origin::Given, "given", "Yours"),
    (Origin::Made(Method::Minimal), "minimal", "Fewest lines"),
    (Origin::Made(Method::Bennett), "bennett", "Bennett"),
    (Origin::Made(Method::Network), "network", "Network"),
];

const TABLE_SENTENCE: &str = "What this circuit makes of each case. Its garbage is its own, and need not be that of the Embedding view. Press a row to run it.";

fn out_of_reach(origin: &Origin) -> Fallback {
    let why = match origin {
        Origin::Made(Method::Minimal) => {
            "On so few lines, a circuit for this function is out of reach. More lines make it easier."
        }
        Origin::Made(Method::Bennett) => {
            "Without spare lines, a circuit for this function is out of reach. More lines make it easier."
        }
        _ => "Even with spare lines, a circuit for this function is out of reach.",
    };
    Fallback {
        why,
        offers: &[NETWORK, BENNETT],
    }
}

fn status(figures: &Figures) -> Html {
    let (tone, checked) = match figures.checked {
        Assurance::Exhaustive => ("good", "✓ checked against f on every case".into()),
        Assurance::Sampled { inputs } => (
            "warn",
            format!(
                "checked against f on {inputs} random cases only, as it is too large for a proof"
            ),
        ),
        proof => ("good", format!("✓ {proof}")),
    };
    html! {
        <>
            if figures.checked != Assurance::Given {
                <span class={classes!("badge", tone)} data-testid="circuit-check">{ checked }</span>
            }
            if let Ok(link) = &figures.quirk {
                <a href={link.clone()} target="_blank" rel="noopener noreferrer" data-testid="quirk">{ "Simulate in Quirk" }</a>
            }
        </>
    }
}

/// Whether `method`, if it is asked about, has reached a limit.
#[hook]
fn use_too_large(method: Option<Method>) -> bool {
    let job = use_job_if(method.map(Origin::Made).map(Measure));
    matches!(job.failure(), Some(Failure::Refused(Error::Limit(_))))
}

/// Opens the exercise of building: on the circuit that the source is, if `is_given`.
#[hook]
fn use_building(is_given: bool) -> Callback<MouseEvent> {
    let (store, runner) = (use_store(), use_runner());
    let open = || Action::Go(Tab::Learn.with(&[(EXERCISE, "build")]));
    Callback::from(move |_| {
        if !is_given {
            return store.dispatch(open());
        }
        let dispatcher = store.dispatcher();
        let on_board = move |board: Result<Result<_, String>, String>| match board.flatten() {
            Ok(board) => {
                dispatcher.dispatch(open());
                dispatcher.dispatch(Action::SetOption(BOARD.into(), ToString::to_string(&board)));
            }
            Err(why) => dispatcher.dispatch(Action::Notify(Some(why))),
        };
        runner.run(Import(store.place.source.to_string()), on_board.into());
    })
}

#[component]
pub fn View() -> Html {
    let headline = use_headline();
    let has_given = headline.as_ref().is_some_and(|it| it.source.is_circuit);
    let offered = &CIRCUITS[usize::from(!has_given)..];
    // Until the user chooses, the first circuit that works is shown.
    let (name, set_name) = use_option("circuit.method", String::new());
    let chosen = offered
        .iter()
        .position(|circuit| circuit.1 == name)
        .or(has_given.then_some(0));
    // Whether there is a circuit of the source's own is known only once the text has been read.
    let is_read = headline.is_some();
    let past_minimal = use_too_large((is_read && chosen.is_none()).then_some(Method::Minimal));
    let past_bennett = use_too_large(past_minimal.then_some(Method::Bennett));
    let (origin, id, _) =
        offered[chosen.unwrap_or(usize::from(past_minimal) + usize::from(past_bennett))].clone();
    let (backwards, set_backwards) = use_option("circuit.backwards", false);
    let (start, set_start) = use_option("circuit.bits", Bits::default());
    let (picture, set_picture) = use_option("circuit.picture", String::from("gates"));
    let (step, set_step) = use_step();
    let run = use_job_if(is_read.then(|| Simulate {
        origin: origin.clone(),
        backwards,
        start,
        step,
    }));
    let figures = use_job_if(is_read.then(|| Measure(origin.clone())));
    let build = use_building(origin == Origin::Given);

    let restart = set_step.clone();
    let choose = set_name.reform(move |name| {
        restart.emit(0);
        name
    });
    let (restart, set_bits) = (set_step.clone(), set_start.clone());
    let turn = Callback::from(move |(backwards, start)| {
        set_backwards.emit(backwards);
        set_bits.emit(start);
        restart.emit(0);
    });
    let show_gates = set_picture.clone();
    let on_run = turn.reform(move |start| {
        show_gates.emit("gates".into());
        (false, start)
    });
    let is_table = picture == "table";
    let pictures = html! { <Choice label="Picture" value={picture} on_change={set_picture} options={vec![("gates", "Gates"), ("table", "Table")]} /> };
    let needs_extra_qubit = figures
        .current()
        .is_some_and(|figures| figures.needs_extra_qubit);
    let scene = run.scene(out_of_reach(&origin), |frame| Scene {
        class: "circuits",
        actions: html! { <ExportMenu items={circuit_exports(&origin, needs_extra_qubit)} /> },
        picture: match is_table {
            true => html! { <><div class="toolbar">{ pictures }</div><table::Table origin={origin.clone()} current={frame.left.clone()} {on_run} /></> },
            false => html! { <Run frame={frame.clone()} on_step={&set_step} on_start={set_start} on_turn={turn} {pictures} /> },
        },
        notes: html! {
            <>
                { narration(&if is_table { TABLE_SENTENCE.into() } else { run::sentence(frame) }, &[], 0) }
                <Comparison chosen={id} {has_given} figures={figures.recent().cloned()} on_choose={&choose} is_due={run.latest().is_some() && figures.latest().is_some()} />
            </>
        },
        stepper: html! {
            if !is_table { <Stepper {step} last={frame.total} on_step={&set_step} next_split={frame.next_flip} split_label="Next flip" /> }
        },
    });
    html! {
        <>
            <div class="tools" aria-busy={figures.is_pending().to_string()}>
                <Choice label="Circuit" value={id} on_change={choose} options={Vec::from_iter(offered.iter().map(|it| (it.1, it.2)))} />
                { for figures.current().filter(|_| !run.age().is_dimmed()).map(|figures| status(figures)) }
                <button class="link" data-testid="to-build" onclick={build}>{ if origin == Origin::Given { "Edit it by hand" } else { "Build your own" } }</button>
            </div>
            { scene }
        </>
    }
}
