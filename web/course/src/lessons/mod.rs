//! The lessons. Each page sets up one picture of a real view, and says what to see in it.
//!
//! They call a variable an *input* and one assignment to all of them a *case*. A *row* is a line
//! of a table, which may hold many cases.

mod counting;
mod embedding;
mod gates;
mod ideas;
mod oracle;
mod recap;

use crate::quiz::Question;
use revembed::Bits;
use revembed_link::place::{Destination, Tab};

pub const LESSONS: &[Lesson] = &[
    ideas::AND,
    gates::GATES,
    ideas::CLASSES,
    ideas::MU,
    counting::HEURISTIC,
    counting::DSOP,
    counting::VX,
    embedding::ALGORITHM_E,
    embedding::BENNETT,
    embedding::DONT_CARES,
    counting::HARD,
    embedding::CIRCUIT,
    oracle::ORACLE,
    recap::RECAP,
];

pub struct Lesson {
    pub id: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    /// The last asks the question, about its own function.
    pub pages: &'static [Page],
    pub question: fn() -> Question,
}

pub struct Page {
    /// Its number in links, which never changes and says nothing of its place in the lesson.
    pub key: usize,
    /// Without a source, the student's formula is the source.
    pub view: Destination,
    /// Words that `lessons.css` and the summary know: what to bring in, single out or point at.
    pub show: &'static str,
    /// What is lit: a pattern, or `c` and a cube.
    pub point: &'static str,
    /// In the markup of the page's `learn::markup`.
    pub text: &'static str,
}

const fn page(
    key: usize,
    source: &'static str,
    view: Destination,
    show: &'static str,
    text: &'static str,
) -> Page {
    Page {
        key,
        view: Destination {
            source: Some(source),
            ..view
        },
        show,
        point: "",
        text,
    }
}

impl Page {
    const fn lighting(self, point: &'static str) -> Self {
        Self { point, ..self }
    }

    pub fn shows(&self, word: &str) -> bool {
        self.show.split(' ').any(|it| it == word)
    }
}

/// The step that stands for a view's last.
const END: &str = "4000000000";
const OVERVIEW: Destination = Tab::Overview.with(&[]);
const TABLE: Destination = Tab::Table.with(&[]);
const METHOD: &str = "embedding.method";
const PICTURE: &str = "embedding.picture";

const AND_TABLE: &str = "# AND\n.i 2\n.o 1\n.ilb a b\n.ob y\n00 0\n01 0\n10 0\n11 1\n.e\n";
const HALF_ADDER: &str = "carry = a & b\nsum = a ^ b\n";
const FULL_ADDER: &str = "carry = a & b | a & c | b & c\nsum = a ^ b ^ c\n";
const OVERLAP: &str = ".i 3\n.o 2\n1-- 10\n-11 01\n.e\n";

fn bits(text: &str) -> Bits {
    text.chars().map(|digit| digit == '1').collect()
}
