//! What the summary knows of the function, for the views that speak of it too.

use revembed::lines::Interval;
use revembed_draw::names::Names;
use revembed_jobs::source::Description;
use revembed_jobs::summary::Minimum;
use std::rc::Rc;
use yew::prelude::*;

/// The figures of one source: this one, or else the last that could be read.
#[derive(Clone, PartialEq)]
pub struct Headline {
    pub source: Rc<Description>,
    /// The lines by Algorithm H.
    pub estimate: Option<usize>,
    /// Known from the moment that the lines are proven.
    pub minimum: Option<Rc<Minimum>>,
    pub interval: Interval,
    /// Whether the figures are of an earlier source.
    pub stale: bool,
}

#[hook]
pub fn use_headline() -> Option<Headline> {
    use_context::<Option<Headline>>().flatten()
}

/// A context of their own, so that a narrowing count redraws no chip.
#[hook]
pub fn use_names() -> Names {
    use_context().unwrap_or_default()
}
