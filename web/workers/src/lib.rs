//! The worker's end: answer each request, and report progress on the way.

use revembed::{Budget, Error, Result};
use revembed_jobs::message::{Reply, Report, Request};
use revembed_jobs::{Session, Source};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

const REPORT_EVERY_MS: f64 = 80.0;

#[wasm_bindgen]
extern "C" {
    type MessageEvent;

    #[wasm_bindgen(method, getter)]
    fn data(event: &MessageEvent) -> JsValue;

    #[wasm_bindgen(js_name = addEventListener)]
    fn add_event_listener(kind: &str, listener: &JsValue);

    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(message: &JsValue);
}

fn send(reply: &Reply) {
    post_message(&serde_wasm_bindgen::to_value(reply).expect("a reply is plain data"));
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
            send(&Reply::Report(Report {
                stage: progress.stage.into(),
                fraction: total.map(|total| progress.done as f64 / total as f64),
                interval: progress.interval,
                proven: progress.proof.as_ref().map(|proof| Rc::new(proof.into())),
            }));
        }
        true
    })
}

/// Answers each request with `dispatch`, from now on. `open` reads a source if this worker can.
pub fn serve(
    dispatch: fn(&str, &[u8], &Session) -> Result<Vec<u8>>,
    open: fn(Source, Budget) -> Option<Session>,
) {
    let open = move |source| open(source, reporting_budget());
    let mut session = open(Source::default());
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let request: Request = match serde_wasm_bindgen::from_value(event.data()) {
            Ok(request) => request,
            Err(error) => return send(&Reply::Failed(Error::Invalid(error.to_string()))),
        };
        if let Some(source) = request.source {
            // The old session's memory is freed before the new text is read.
            session = None;
            session = open(source);
        }
        let Some(session) = &session else {
            return send(&Reply::NeedsFullWorker);
        };
        let answer = dispatch(&request.name, &request.question, session);
        send(&answer.map_or_else(Reply::Failed, Reply::Done));
    });
    add_event_listener("message", &listener.into_js_value());
    send(&Reply::Ready);
}
