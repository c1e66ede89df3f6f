//! The web worker that has every job, and is loaded on demand.

fn main() {
    revembed_workers::serve(revembed_jobs::dispatch_full, |text, inputs| {
        Some(revembed::review(text, inputs))
    });
}
