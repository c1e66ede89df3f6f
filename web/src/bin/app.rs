//! The page.

fn main() {
    revembed_web::frame::start();
}
