//! The web worker that the first screen loads. It reads tables and formulas, and counts their lines.

use revembed_jobs::Session;

fn main() {
    revembed_workers::serve(revembed_jobs::dispatch_small, Session::if_plain);
}
