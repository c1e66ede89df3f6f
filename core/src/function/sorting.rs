//! A sort that takes little code.

use std::collections::BinaryHeap;

/// The positions of the keys from the smallest key up, equal ones in their order. A heap takes much
/// less code than the standard library's sort, and this is in the page's first load.
pub fn ascending(keys: impl Iterator<Item: Ord>) -> impl Iterator<Item = usize> {
    let sorted = BinaryHeap::from_iter(keys.zip(0..)).into_sorted_vec();
    sorted.into_iter().map(|(_, position)| position)
}
