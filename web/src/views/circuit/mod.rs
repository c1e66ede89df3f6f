//! The circuit view: a circuit to step through, and what its lines buy.

mod comparison;
mod drawing;
mod run;

use super::offers::{BENNETT, NETWORK};
use crate::prelude::*;
use crate::worker::Failure;
use comparison::Comparison;
use revembed::Error;
use revembed::circuit::{Assurance, Method};
use revembed_jobs::circuit::{Figures, Format, Measure, Simulate, Write, WriteTotal};
use run::Run;

/// Each method with its name in links and on the page, from the fewest lines up.
const METHODS: [(Method, &str, &str); 3] = [
    (Method::Minimal, "minimal", "Fewest lines"),
    (Method::Bennett, "bennett", "Bennett"),
    (Method::Network, "network", "Network"),
];

fn out_of_reach(method: Method) -> Fallback {
    let why = match method {
        Method::Minimal => {
            "On so few lines, a circuit for this function is out of reach. More lines make it easier."
        }
        Method::Bennett => {
            "Without spare lines, a circuit for this function is out of reach. More lines make it easier."
        }
        _ => "Even with spare lines, a circuit for this function is out of reach.",
    };
    Fallback {
        why,
        offers: &[NETWORK, BENNETT],
    }
}

fn exports(method: Method, figures: Option<&Rc<Figures>>) -> Vec<Export> {
    let qasm2 = match figures.is_some_and(|figures| figures.needs_extra_qubit) {
        true => "OpenQASM 2, with one extra qubit",
        false => "OpenQASM 2",
    };
    vec![
        Export::new("RevLib", "circuit.real", Write(method, Format::Real)),
        Export::new("OpenQASM 3", "circuit.qasm", Write(method, Format::Qasm)),
        Export::new(qasm2, "circuit-2.qasm", Write(method, Format::Qasm2)),
        Export::new("SVG", "circuit.svg", Write(method, Format::Svg)),
        Export::new(
            "TikZ (quantikz)",
            "circuit.tex",
            Write(method, Format::Tikz),
        ),
        Export::new("Minimal embedding, total", "total.pla", WriteTotal::Pla),
        Export::new("Minimal embedding, total", "total.spec", WriteTotal::Spec),
    ]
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
            <span class={classes!("badge", tone)} data-testid="circuit-check">{ checked }</span>
            if let Ok(link) = &figures.quirk {
                <a href={link.clone()} target="_blank" rel="noopener noreferrer" data-testid="quirk">{ "Simulate in Quirk" }</a>
            }
        </>
    }
}

/// Whether `method`, if it is asked about, has reached a limit.
#[hook]
fn use_too_large(method: Option<Method>) -> bool {
    let job = use_job_if(method.map(Measure));
    matches!(job.failure(), Some(Failure::Refused(Error::Limit(_))))
}

#[component]
pub fn View() -> Html {
    // Until the user chooses, the first method that works is shown.
    let (name, set_name) = use_option("circuit.method", String::new());
    let chosen = METHODS.iter().position(|method| method.1 == name);
    let past_minimal = use_too_large(chosen.is_none().then_some(Method::Minimal));
    let past_bennett = use_too_large(past_minimal.then_some(Method::Bennett));
    let (method, id, _) =
        METHODS[chosen.unwrap_or(usize::from(past_minimal) + usize::from(past_bennett))];
    let (backwards, set_backwards) = use_option("circuit.backwards", false);
    let (start, set_start) = use_option("circuit.bits", Bits::default());
    let (step, set_step) = use_step();
    let run = use_job(Simulate {
        method,
        backwards,
        start,
        step,
    });
    let figures = use_job(Measure(method));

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
    let scene = run.scene(out_of_reach(method), |frame| Scene {
        class: "circuits",
        actions: html! { <ExportMenu items={exports(method, figures.current())} /> },
        picture: html! { <Run frame={frame.clone()} on_step={&set_step} on_start={set_start} on_turn={turn} /> },
        notes: html! { <>{ narration(&run::sentence(frame), &[], 0) }<Comparison chosen={id} figures={figures.recent().cloned()} on_choose={&choose} is_due={run.latest().is_some() && figures.latest().is_some()} /></> },
        stepper: html! { <Stepper {step} last={frame.total} on_step={&set_step} next_split={frame.next_flip} split_label="Next flip" /> },
    });
    html! {
        <>
            <div class="tools" aria-busy={figures.is_pending().to_string()}>
                <Choice label="Circuit" value={id} on_change={choose} options={METHODS.map(|(_, id, title)| (id, title)).to_vec()} />
                { for figures.current().filter(|_| !run.age().is_dimmed()).map(|figures| status(figures)) }
            </div>
            { scene }
        </>
    }
}
