//! What a view needs.

pub use crate::analysis::{Analysis, use_analysis, use_is_circuit, use_minimum, use_names};
pub use crate::components::*;
pub use crate::highlight::{Highlight, Linked, use_highlight};
pub use crate::state::{Action, Dispatch, Store, use_option, use_step, use_store};
pub use crate::worker::{
    Age, Failure, JobState, Runner, use_edit, use_job, use_job_if, use_runner,
};
pub use revembed::pla::Row;
pub use revembed::{Bits, Cube, Error, Pattern, Role, Variable};
pub use revembed_draw::names::Names;
pub use revembed_draw::number::{brief, counted};
pub use revembed_link::place::{Destination, Tab};
pub use std::ops::Range;
pub use std::rc::Rc;
pub use web_sys::Element;
pub use yew::prelude::*;
