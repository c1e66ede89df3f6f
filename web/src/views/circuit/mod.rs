//! The circuit view: a circuit to step through, and what its lines buy.

mod comparison;
mod drawing;
mod run;

use crate::jobs::circuit::Format;
use crate::jobs::circuit::{Figures, Measure, Simulate, Write, WriteTotal};
use crate::prelude::*;
use crate::worker::Failure;
use comparison::Comparison;
use revembed::Error;
use revembed::circuit::Method;
use run::Run;

fn exports(method: Method) -> Vec<Export> {
    vec![
        Export::new("RevLib", "circuit.real", Write(method, Format::Real)),
        Export::new("OpenQASM 3", "circuit.qasm", Write(method, Format::Qasm)),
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
    html! {
        <>
            <span class="badge good" data-testid="circuit-check">{ format!("✓ {}", figures.checked) }</span>
            { match &figures.quirk {
                Ok(link) => html! {
                    <a href={link.clone()} target="_blank" rel="noopener noreferrer" data-testid="quirk">{ "Open in Quirk" }</a>
                },
                Err(why) => html! { <span class="muted" title={why.clone()}>{ "Too large for Quirk" }</span> },
            } }
        </>
    }
}

#[component]
pub fn View() -> Html {
    let too_large = use_job(Measure(Method::Minimal))
        .failure()
        .is_some_and(|why| matches!(why, Failure::Refused(Error::Limit(_))));
    let default = if too_large { "bennett" } else { "minimal" };
    let (name, set_name) = use_option("circuit.method", String::from(default));
    let (backwards, set_backwards) = use_option("circuit.backwards", false);
    let (start, set_start) = use_option("circuit.bits", Bits::default());
    let (step, set_step) = use_step();
    let method = if name == "bennett" {
        Method::Bennett
    } else {
        Method::Minimal
    };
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
    html! {
        <>
            <p class="lede">
                { "A circuit of " }<Term name="toffoli">{ "Toffoli gates" }</Term>
                { " that computes f. A gate flips its ⊕ line when every ● line is 1 and every ○ line is 0." }
            </p>
            <div class="toolbar">
                <Choice label="Circuit" value={name} on_change={choose}
                    options={vec![("minimal", "Fewest lines"), ("bennett", "Bennett")]} />
                if let Some(figures) = figures.current() {
                    { status(figures) }
                }
                <ExportMenu items={exports(method)} />
            </div>
            { run.view(|frame| html! {
                <Run frame={frame.clone()} {step} on_step={set_step} on_start={set_start} on_turn={turn} />
            }) }
            <Comparison />
        </>
    }
}
