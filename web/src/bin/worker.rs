//! The web worker, where all computing happens.

fn main() {
    revembed_web::worker::serve();
}
