//! The full web worker, which has every job and is loaded on demand.

fn main() {
    revembed_web::worker::serve::<true>();
}
