//! What the summary knows of the function, for the views that speak of it too.

use revembed::Pattern;
use revembed::lines::Interval;
use revembed_draw::names::Names;
use revembed_jobs::source::Description;
use revembed_jobs::summary::Minimum;
use std::rc::Rc;
use yew::prelude::*;

/// The figures of one source: this one, or else the last that could be read.
#[derive(Clone, PartialEq)]
pub struct Analysis {
    pub source: Rc<Description>,
    /// The lines by Algorithm H.
    pub estimate: Option<usize>,
    /// Known from the moment that the lines are proven.
    pub minimum: Option<Rc<Minimum>>,
    pub interval: Interval,
    /// Whether the figures are of an earlier source.
    pub stale: bool,
}

impl Analysis {
    /// See [`Minimum::largest`].
    pub fn largest(&self) -> Option<&Pattern> {
        self.minimum.as_ref()?.largest()
    }
}

#[hook]
pub fn use_analysis() -> Option<Analysis> {
    use_context::<Option<Analysis>>().flatten()
}

/// The fewest lines of the editor's text, once they are proven.
#[hook]
pub fn use_minimum() -> Option<Rc<Minimum>> {
    use_analysis().filter(|it| !it.stale)?.minimum
}

#[hook]
pub fn use_is_circuit() -> bool {
    use_analysis().is_some_and(|it| it.source.is_circuit)
}

/// A context of their own, so that a narrowing count redraws no chip.
#[hook]
pub fn use_names() -> Names {
    use_context().unwrap_or_default()
}
