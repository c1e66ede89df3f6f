//! One running web worker.

use gloo_events::EventListener;
use revembed_jobs::Source;
use revembed_jobs::message::{Reply, Request};
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};
use yew::Callback;

#[wasm_bindgen(raw_module = "./workers.js")]
extern "C" {
    #[wasm_bindgen(js_name = startWorker, catch)]
    fn start_worker(binary: &str) -> Result<Worker, JsValue>;
}

/// The worker ends when this is dropped.
pub struct Process {
    worker: Worker,
    is_full: bool,
    pub is_ready: bool,
    /// The source that the worker has.
    source: Option<Source>,
    _listeners: [EventListener; 2],
}

impl Process {
    /// `on_reply` gets `None` when the worker fails.
    pub fn start(is_full: bool, on_reply: Callback<Option<Reply>>) -> Option<Self> {
        let binary = if is_full {
            "full-worker"
        } else {
            "small-worker"
        };
        let worker = start_worker(binary).ok()?;
        let on_failure = on_reply.clone();
        let on_error = EventListener::new(&worker, "error", move |_| on_failure.emit(None));
        let on_message = EventListener::new(&worker, "message", move |event| {
            let data = event.unchecked_ref::<MessageEvent>().data();
            on_reply.emit(serde_wasm_bindgen::from_value(data).ok());
        });
        Some(Self {
            worker,
            is_full,
            is_ready: false,
            source: None,
            _listeners: [on_message, on_error],
        })
    }

    /// The full worker has every job, but a job of the small one does not wait for it to load.
    pub fn suits(&self, needs_full: bool) -> bool {
        self.is_full == needs_full || (self.is_full && self.is_ready)
    }

    pub fn send(&mut self, mut request: Request) {
        request.source = request
            .source
            .filter(|new| Some(new) != self.source.as_ref());
        self.source = request.source.clone().or(self.source.take());
        let message = serde_wasm_bindgen::to_value(&request).expect("a request is plain data");
        let sent = self.worker.post_message(&message);
        sent.expect("plain data is sent");
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
