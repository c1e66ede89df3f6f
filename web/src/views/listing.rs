//! What the views of rows have in common.

use crate::prelude::*;
use revembed_draw::table::Markup;
use revembed_jobs::Job;
use revembed_jobs::paging::page_of;
use revembed_jobs::table::AreProducts;
use std::ops::Range;

/// The page that a [`Windowed`] list needs, and its `on_range`.
#[hook]
pub fn use_page() -> (usize, Callback<Range<usize>>) {
    let page = use_state_eq(|| 0);
    let setter = page.setter();
    (
        *page,
        use_callback((), move |rows, ()| setter.set(page_of(rows))),
    )
}

/// A table's exports as LaTeX and Markdown.
pub fn table_exports<J: Job<Output = String>>(
    title: &str,
    file: &str,
    job: impl Fn(Markup) -> J,
) -> Vec<Export> {
    vec![
        Export::new(
            format!("{title} as LaTeX"),
            format!("{file}.tex"),
            job(Markup::Latex),
        ),
        Export::new(
            format!("{title} as Markdown"),
            format!("{file}.md"),
            job(Markup::Markdown),
        ),
    ]
}

/// Where the rows of Algorithms H and D come from, if the source has none.
#[hook]
pub fn use_rows_remark(are_shown: bool) -> &'static str {
    let headline = use_headline();
    let are_made = are_shown && headline.is_some_and(|headline| !headline.source.is_table);
    let job = use_job_if(are_made.then_some(AreProducts));
    match job.recent().filter(|_| are_made).map(|answer| **answer) {
        Some(true) => " Each row is one of your products: AB′ is 10-.",
        Some(false) => " Your function was first rewritten as rows.",
        None => "",
    }
}
