//! The page. It shows plain data; every computation is a [`revembed_jobs::Job`].

// Each module uses only those in the groups above it.
mod headline;
mod lasting;
mod state;
mod storage;

mod highlight;
mod worker;

mod components;

mod prelude;

mod cubes;
mod diagram;

mod course;

mod views;

mod frame;

fn main() {
    frame::start();
}
