//! The small web worker, which is all that the first screen and a classroom function need.

fn main() {
    revembed_web::worker::serve::<false>();
}
