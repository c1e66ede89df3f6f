//! What a view needs.

pub use crate::components::*;
pub use crate::headline::{use_headline, use_names};
pub use crate::highlight::{Highlight, Linked, use_highlight};
pub use crate::state::{Action, Store, use_option, use_step, use_step_or, use_store};
pub use crate::worker::{JobState, Runner, use_edit, use_job, use_job_if, use_runner};
pub use revembed::{Bits, Cube, Pattern};
pub use revembed_draw::number::counted;
pub use revembed_link::place::{Destination, Tab};
pub use std::rc::Rc;
pub use yew::prelude::*;
