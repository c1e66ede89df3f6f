//! The part of a long list that a view has in sight.

use serde::{Deserialize, Serialize};
use std::ops::Range;

/// Pages start at multiples of this and overlap, so that scrolling seldom needs a new one.
const STRIDE: usize = 32;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Excerpt<T> {
    pub total: usize,
    start: usize,
    pub items: Vec<T>,
}

/// The number of the page that holds `rows`.
pub fn page_of(rows: Range<usize>) -> usize {
    rows.start / STRIDE
}

/// The rows of a page, or of the last one if the list has become shorter.
pub fn rows_of(page: usize, total: usize) -> Range<usize> {
    let start = (page.saturating_sub(1) * STRIDE).min(total.saturating_sub(4 * STRIDE));
    start..total.min(start + 4 * STRIDE)
}

impl<T> Excerpt<T> {
    pub fn new(page: usize, total: usize, items: impl FnOnce(Range<usize>) -> Vec<T>) -> Self {
        let rows = rows_of(page, total);
        Self {
            total,
            start: rows.start,
            items: items(rows),
        }
    }

    /// A page of `list`, with each entry as `item` makes it.
    pub fn of<S>(page: usize, list: &[S], item: impl FnMut(&S) -> T) -> Self {
        Self::new(page, list.len(), |rows| {
            list[rows].iter().map(item).collect()
        })
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        self.items.get(index.checked_sub(self.start)?)
    }
}
