//! The web worker for the first screen: the summary, the editor and the table.

fn main() {
    revembed_web::worker::serve::<false>();
}
