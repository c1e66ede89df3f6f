//! The web worker that the first screen loads. It reads tables and formulas, and counts their lines.

fn main() {
    revembed_workers::serve(revembed_jobs::dispatch_small, revembed::review_if_plain);
}
