//! The web worker that has every job, and is loaded on demand.

use revembed_jobs::Session;

fn main() {
    revembed_workers::serve(revembed_jobs::dispatch_full, |source, budget| {
        Some(Session::new(source, budget))
    });
}
