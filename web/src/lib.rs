//! The page and its worker. The page shows plain data; every computation is a [`revembed_jobs::Job`].

pub mod components;
pub mod course;
pub mod cubes;
pub mod diagram;
pub mod frame;
pub mod headline;
pub mod highlight;
mod lasting;
pub mod state;
mod storage;
mod views;
pub mod worker;

/// What a view needs.
pub mod prelude {
    pub use crate::components::*;
    pub use crate::headline::{use_headline, use_names};
    pub use crate::highlight::{Highlight, Linked, use_highlight};
    pub use crate::state::{Action, Store, use_option, use_step, use_step_or, use_store};
    pub use crate::worker::{JobState, Runner, use_edit, use_job, use_job_if, use_runner};
    pub use revembed::{Bits, Cube, Pattern};
    pub use revembed_jobs::words::counted;
    pub use revembed_places::place::{Destination, Tab};
    pub use std::rc::Rc;
    pub use yew::prelude::*;
}
