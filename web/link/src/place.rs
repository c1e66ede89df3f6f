//! Where the user is: the source, the view and its options. This is what a link holds.

use std::collections::BTreeMap;
use std::rc::Rc;

/// The views, in the order of their tabs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Overview,
    Table,
    Heuristic,
    Dsop,
    Bdd,
    Embedding,
    Circuit,
    Learn,
}

impl Tab {
    pub const ALL: [Self; 8] = [
        Self::Overview,
        Self::Table,
        Self::Heuristic,
        Self::Dsop,
        Self::Bdd,
        Self::Embedding,
        Self::Circuit,
        Self::Learn,
    ];

    /// The name in links and test ids, and the name on the tab.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Overview => ("overview", "Overview"),
            Self::Table => ("table", "Table"),
            Self::Heuristic => ("heuristic", "Algorithm H"),
            Self::Dsop => ("dsop", "Algorithm D"),
            Self::Bdd => ("bdd", "BDD"),
            Self::Embedding => ("embedding", "Embedding"),
            Self::Circuit => ("circuit", "Circuit"),
            Self::Learn => ("learn", "Learn"),
        }
    }

    pub fn id(self) -> &'static str {
        self.names().0
    }

    pub fn title(self) -> &'static str {
        self.names().1
    }

    /// The option that holds this view's step.
    pub fn step_key(self) -> String {
        format!("{STEP_PREFIX}{}", self.id())
    }
}

const STEP_PREFIX: &str = "step.";
/// The option that completes don't-cares in the best way for all views, where it is `best`.
pub const DONT_CARES: &str = "dont-cares";
/// The option that holds the open exercise.
pub const EXERCISE: &str = "exercise";
/// The option that holds the circuit built by hand. Unlike other moves, it outlasts a new source.
pub const BOARD: &str = "build";
/// The option that holds the formula that a student types in a lesson.
pub const FORMULA: &str = "lesson.formula";
/// The option that picks the second reduction for that formula, where it is `true`.
pub const INJECTIVE: &str = "injective";
/// The option that lists the finished lessons and puzzles, with spaces between.
pub const FINISHED: &str = "lesson.finished";

/// Where a lesson's page or an offer leads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Destination {
    /// `None` keeps the source.
    pub source: Option<&'static str>,
    pub tab: Tab,
    pub options: &'static [(&'static str, &'static str)],
}

impl Tab {
    /// This view of the same source, with these options.
    pub const fn with(self, options: &'static [(&'static str, &'static str)]) -> Destination {
        Destination {
            source: None,
            tab: self,
            options,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub source: Rc<str>,
    /// How many columns are inputs, where the source does not say.
    pub inputs: Option<usize>,
    pub tab: Tab,
    pub options: BTreeMap<String, String>,
}

impl Place {
    pub fn option(&self, key: &str) -> Option<&str> {
        self.options.get(key).map(String::as_str)
    }

    pub fn has_finished(&self, lesson: &str) -> bool {
        self.option(FINISHED)
            .is_some_and(|all| all.split(' ').any(|id| id == lesson))
    }

    /// Notes that a lesson or a puzzle is finished.
    pub fn finish(&mut self, lesson: &str) {
        if !self.has_finished(lesson) {
            let all = format!("{} {lesson}", self.option(FINISHED).unwrap_or_default());
            self.options.insert(FINISHED.into(), all);
        }
    }

    /// Takes the view and the options of `other`, but keeps the lessons that are finished here.
    pub fn follow(&mut self, other: Self) {
        let own = self.option(FINISHED).unwrap_or_default().to_owned();
        (self.tab, self.options) = (other.tab, other.options);
        own.split_whitespace().for_each(|id| self.finish(id));
    }

    /// Steps belong to one function, so a new source starts every view again.
    pub fn set_source(&mut self, source: Rc<str>, inputs: Option<usize>) {
        (self.source, self.inputs) = (source, inputs);
        self.options.retain(|key, _| !key.starts_with(STEP_PREFIX));
    }
}
