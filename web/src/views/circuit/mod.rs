//! The circuit view: a circuit to step through, and what its lines buy.

mod choice;
mod comparison;
mod drawing;
mod plot;
mod run;
mod table;
mod whole;

use super::offers::{BENNETT, NETWORK};
use crate::prelude::*;
use choice::{NAMED, ORACLE, Pick, use_pick};
use comparison::Comparison;
use revembed::circuit::{Assurance, Method, Oracle};
use revembed_course::grading::build::Imported;
use revembed_draw::circuit::Outline;
use revembed_jobs::circuit::{Format, Frame, Measure, Measured, Origin, Simulate, Write};
use revembed_jobs::exercise::Import;
use revembed_link::place::{BOARD, EXERCISE};
use run::Run;

const TABLE_SENTENCE: &str = "What this circuit makes of each case. Its garbage is its own, and need not be that of the Embedding view. Press a row to run it.";
const WHOLE_SENTENCE: &str = "The whole circuit, with its Toffoli gates in colour. Zoom in, or choose Gates to set the bits.";

/// With more lines, the gates of one window are too far apart to show anything, and the view opens on the whole.
const WINDOWED_LINES: usize = 16;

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

fn status(measured: &Measured) -> Html {
    let is_oracle = matches!(measured.origin, Origin::Oracle(..));
    let (tone, checked) = match measured.checked {
        Assurance::Exhaustive if is_oracle => ("good", "✓ checked on every case".into()),
        Assurance::Exhaustive => ("good", "✓ checked against f on every case".into()),
        sampled @ Assurance::Sampled { .. } => ("warn", sampled.to_string()),
        proof => ("good", format!("✓ {proof}")),
    };
    html! {
        <>
            if measured.checked != Assurance::Given {
                <span class={classes!("badge", tone)} data-testid="circuit-check">{ checked }{ if is_oracle { ", all restored" } else { "" } }</span>
            }
            if let Ok(link) = &measured.quirk {
                <a href={link.clone()} target="_blank" rel="noopener noreferrer" data-testid="quirk">{ "Open in Quirk" }</a>
            }
        </>
    }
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
        let on_board = move |board: Result<Result<Imported, String>, String>| match board.flatten()
        {
            Ok(Imported::Board(board)) => {
                dispatcher.dispatch(open());
                dispatcher.dispatch(Action::SetOption(BOARD.into(), board.to_string()));
            }
            Ok(Imported::Checked { obstacle: why, .. }) | Err(why) => {
                dispatcher.dispatch(Action::Notify(why))
            }
        };
        runner.run(Import(store.place.source.to_string()), on_board.into());
    })
}

/// The pictures that suit this circuit. The first is the usual one.
fn pictures(frame: &Frame) -> Vec<(&'static str, &'static str)> {
    let lines = frame.wires.len();
    let mut pictures = vec![("gates", "Gates"), ("table", "Table")];
    let is_in_sight = frame.gates.len() == frame.total && lines <= WINDOWED_LINES;
    if !is_in_sight && lines <= Outline::LINES && frame.total <= Outline::GATES {
        pictures.insert(usize::from(lines <= WINDOWED_LINES), ("whole", "Whole"));
    }
    pictures
}

fn exports(origin: &Origin, measured: Option<&Rc<Measured>>, outputs: usize) -> Vec<Export> {
    let mut files = circuit_exports(
        origin,
        measured.is_some_and(|it| it.figures.qasm2_needs_extra_qubit),
    );
    if let (&Origin::Oracle(_, lines), 1) = (origin, outputs) {
        let phase = Origin::Oracle(Oracle::Phase, lines);
        let export = |title, file, format| Export::new(title, file, Write(phase.clone(), format));
        files.extend([
            export("Phase oracle, OpenQASM 3", "phase.qasm", Format::Qasm),
            export("Phase oracle, OpenQASM 2", "phase-2.qasm", Format::Qasm2),
        ]);
    }
    files
}

#[component]
pub fn View() -> Html {
    let has_given = use_is_circuit();
    let (pick, set_pick) = use_pick();
    let (backwards, set_backwards) = use_option("circuit.backwards", false);
    let (start, set_start) = use_option("circuit.bits", Bits::default());
    let (picture, set_picture) = use_option("circuit.picture", String::new());
    let (step, set_step) = use_step(0);
    let origin = pick.origin();
    let run = use_job(Simulate {
        origin: origin.clone(),
        backwards,
        start,
        step,
    });
    let measured = use_job(Measure(origin.clone()));
    let chosen = pick.or_opening(measured.shown().map(|it| &it.origin));
    let build = use_building(chosen.id == "given");

    let restart = set_step.clone();
    let choose = set_pick.reform(move |pick| {
        restart.emit(0);
        pick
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
    let scene = run.scene(out_of_reach(&origin), |frame| {
        let options = pictures(frame);
        let (picture, _) = *options.iter().find(|it| it.0 == picture).unwrap_or(&options[0]);
        let pictures = html! { <Choice label="Picture" value={picture} on_change={set_picture} {options} /> };
        let sentence = match picture {
            "table" => TABLE_SENTENCE.into(),
            "whole" if frame.passed.is_none() => WHOLE_SENTENCE.into(),
            _ => run::sentence(frame),
        };
        let (origin, passed) = (origin.clone(), frame.passed.map(|at| frame.skipped + at));
        Scene {
            class: "circuits",
            actions: html! { <ExportMenu items={exports(&origin, measured.current(), frame.output_lines.len())} /> },
            picture: match picture {
                "table" => html! { <><div class="toolbar">{ pictures }</div><table::Table {origin} current={frame.left.clone()} {on_run} /></> },
                "whole" => html! { <><div class="toolbar">{ pictures }</div><whole::Whole {origin} current={passed} /></> },
                _ => html! { <Run frame={frame.clone()} on_step={&set_step} on_start={set_start} on_turn={turn} {pictures} is_oracle={chosen.id == ORACLE} /> },
            },
            notes: html! {
                <>
                    { narration(&sentence, &[], 0) }
                    <Comparison {chosen} {has_given} measured={measured.recent().cloned()} on_choose={&choose} is_due={run.latest().is_some() && measured.latest().is_some()} />
                </>
            },
            stepper: html! {
                if picture != "table" { <Stepper {step} last={frame.total} on_step={&set_step} next_split={frame.next_flip} split_label="Next flip" /> }
            },
        }
    });
    let named = NAMED
        .iter()
        .skip(usize::from(!has_given))
        .map(|it| (it.1, it.2));
    html! {
        <>
            <div class="tools" aria-busy={measured.is_pending().to_string()}>
                <Choice label="Circuit" value={chosen.id} on_change={choose.reform(|name: String| Pick::named(&name))} options={Vec::from_iter(named.chain([(ORACLE, "Oracle")]))} />
                { for measured.current().filter(|_| !run.age().is_dimmed()).map(|measured| status(measured)) }
                <button class="link" data-testid="to-build" onclick={build}>{ if chosen.id == "given" { "Check, compare or edit it" } else { "Build your own" } }</button>
            </div>
            { scene }
        </>
    }
}
