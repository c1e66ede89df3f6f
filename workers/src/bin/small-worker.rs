//! The web worker that the first screen loads. It reads functions and counts their lines.

fn main() {
    revembed_workers::serve(revembed_jobs::dispatch_small);
}
