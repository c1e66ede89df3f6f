//! Changes to the source text that a remark offers.

use super::{Line, lines};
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
    /// `part` is a slice of `line`.
    pub(super) fn replace(line: Line<'_>, part: &str, text: impl Into<String>) -> Self {
        Self {
            line: line.number,
            column: line.column(part),
            length: part.chars().count(),
            text: text.into(),
        }
    }

    pub(super) fn before(line: Line<'_>, part: &str, text: impl Into<String>) -> Self {
        Self::replace(line, &part[..0], text)
    }

    pub(super) fn after(line: Line<'_>, part: &str, text: impl Into<String>) -> Self {
        Self::replace(line, &part[part.len()..], text)
    }

    /// A new line above `line`.
    pub(super) fn above(line: Line<'_>, text: &str) -> Self {
        Self::before(line, line.text, format!("{text}\n"))
    }
}

/// A change with more edits than this is not offered.
const MOST_EDITS: usize = 2000;

pub(super) fn few(edits: impl IntoIterator<Item = Edit>) -> Option<Vec<Edit>> {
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
    edits.sort_unstable();
    let (mut result, mut copied) = (String::new(), 0);
    let mut lines = lines(text).peekable();
    for edit in edits {
        while lines.next_if(|line| line.number < edit.line).is_some() {}
        let Some(line) = lines.peek() else { break };
        let line_start = line.text.as_ptr().addr() - text.as_ptr().addr();
        let byte_of = |column: usize| {
            line_start
                + line
                    .text
                    .char_indices()
                    .nth(column - 1)
                    .map_or(line.text.len(), |(at, _)| at)
        };
        result.extend([&text[copied..byte_of(edit.column).max(copied)], &edit.text]);
        copied = byte_of(edit.column + edit.length).max(copied);
    }
    result + &text[copied..]
}
