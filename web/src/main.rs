//! The page. It shows plain data; every computation is a [`revembed_jobs::Job`].

// Each module uses only those in the groups above it.
mod analysis;
mod delay;
mod state;
mod storage;

mod highlight;
mod worker;

mod components;

mod prelude;

mod cubes;
mod diagram;

mod learn;

mod views;

mod frame;

fn main() {
    frame::start();
}
