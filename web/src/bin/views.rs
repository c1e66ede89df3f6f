//! The web worker for the other views.

fn main() {
    revembed_web::worker::serve::<true>();
}
