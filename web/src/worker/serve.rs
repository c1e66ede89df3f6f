//! The worker's end: answer each request, and report progress on the way.

use gloo_events::EventListener;
use revembed::{Budget, Error};
use revembed_jobs::message::{Progress, Reply, Request};
use revembed_jobs::{Session, dispatch};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

const REPORT_EVERY_MS: f64 = 80.0;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(reply: &Reply) {
    let message = serde_wasm_bindgen::to_value(reply).expect("a reply is plain data");
    scope().post_message(&message).expect("plain data is sent");
}

/// A budget that passes on every narrowed interval, and other progress now and then.
fn reporting_budget() -> Budget {
    let reported = Cell::new(js_sys::Date::now());
    let known = Cell::new(None);
    Budget::default().on_progress(move |progress| {
        let now = js_sys::Date::now();
        let narrowed =
            progress.interval.is_some() && known.replace(progress.interval) != progress.interval;
        if narrowed || now - reported.get() > REPORT_EVERY_MS {
            reported.set(now);
            let total = progress.total.filter(|&total| total > 0);
            send(&Reply::Progress(Progress {
                stage: progress.stage.into(),
                fraction: total.map(|total| progress.done as f64 / total as f64),
                interval: progress.interval,
                proven: progress.proof.as_ref().map(|proof| Rc::new(proof.into())),
            }));
        }
        true
    })
}

/// Answers every job if `FULL`, and else those of the light desks.
pub fn serve<const FULL: bool>() {
    let mut session = Session::new(String::new(), None, None, reporting_budget());
    let listener = EventListener::new(&scope(), "message", move |event| {
        let data = event.unchecked_ref::<MessageEvent>().data();
        let answer = serde_wasm_bindgen::from_value(data)
            .map_err(|error| Error::Invalid(error.to_string()))
            .and_then(|request: Request| {
                if let Some(source) = request.source {
                    let complete = if FULL {
                        source.best.then_some(revembed::complete as _)
                    } else {
                        None
                    };
                    session = Session::new(
                        source.text.to_string(),
                        source.inputs,
                        complete,
                        reporting_budget(),
                    );
                }
                dispatch::<FULL>(&request.name, &request.question, &session)
            });
        send(&answer.map_or_else(Reply::Failed, Reply::Done));
    });
    listener.forget();
    send(&Reply::Ready);
}
