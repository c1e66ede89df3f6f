//! Where a user can be in the page, the link to such a place, and the lessons that lead through
//! them. Nothing here needs a browser.

pub mod lessons;
pub mod link;
pub mod place;
pub mod puzzles;
