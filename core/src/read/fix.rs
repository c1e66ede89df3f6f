//! Changes to the source text that a remark offers.

use super::{Line, Span, lines, offset_in, sort_few};
use serde::{Deserialize, Serialize};

/// Replaces `length` characters from a place, counted as a diagnostic's is.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Edit {
    line: usize,
    column: usize,
    length: usize,
    text: String,
}

impl Edit {
    fn new(place: Span<'_>, text: String) -> Self {
        Self {
            line: place.line.number,
            column: place.line.column(place.text),
            length: place.text.chars().count(),
            text,
        }
    }

    pub(super) fn replace<'a>(place: impl Into<Span<'a>>, text: impl Into<String>) -> Self {
        Self::new(place.into(), text.into())
    }

    pub(super) fn before<'a>(place: impl Into<Span<'a>>, text: impl Into<String>) -> Self {
        let place = place.into();
        Self::new(place.line.span(&place.text[..0]), text.into())
    }

    pub(super) fn after<'a>(place: impl Into<Span<'a>>, text: impl Into<String>) -> Self {
        Self::new(place.into().end(), text.into())
    }

    /// A new line above `line`.
    pub(super) fn above(line: Line<'_>, text: &str) -> Self {
        Self::before(line.span(line.text), format!("{text}\n"))
    }
}

/// A change with more edits than this is not offered.
const MOST_EDITS: usize = 2000;

pub(super) fn within_limit(edits: impl IntoIterator<Item = Edit>) -> Option<Vec<Edit>> {
    let edits: Vec<Edit> = edits.into_iter().take(MOST_EDITS + 1).collect();
    (edits.len() <= MOST_EDITS).then_some(edits)
}

/// One way to settle a remark, or to choose another reading.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fix {
    /// The line and the column of the remark; `None` for a quiet choice, which has no remark.
    pub place: Option<(usize, usize)>,
    /// What it does, as the text of a button.
    pub label: String,
    pub(super) edits: Vec<Edit>,
}

/// `edits` must not overlap.
pub(super) fn apply(text: &str, mut edits: Vec<Edit>) -> String {
    sort_few(&mut edits, Edit::lt);
    let (mut result, mut copied) = (String::new(), 0);
    let mut lines = lines(text).peekable();
    for edit in edits {
        while lines.next_if(|line| line.number < edit.line).is_some() {}
        let Some(line) = lines.peek() else { break };
        let byte_of = |column: usize| {
            let letter = line.text.char_indices().nth(column - 1);
            offset_in(text, line.text) + letter.map_or(line.text.len(), |(at, _)| at)
        };
        result.extend([&text[copied..byte_of(edit.column).max(copied)], &edit.text]);
        copied = byte_of(edit.column + edit.length).max(copied);
    }
    result + &text[copied..]
}
