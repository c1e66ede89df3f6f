//! What the views of rows have in common.

use crate::prelude::*;
use revembed_draw::table::Markup;
use revembed_jobs::Job;
use revembed_jobs::paging::page_of;
use revembed_jobs::table::AreProducts;

/// The page that a [`Windowed`] list needs, and its `on_range`.
#[hook]
pub fn use_page() -> (usize, Callback<Range<usize>>) {
    let page = use_state_eq(|| 0);
    let setter = page.setter();
    let on_range = use_callback((), move |rows, ()| setter.set(page_of(rows)));
    (*page, on_range)
}

/// A table's exports as LaTeX and Markdown.
pub fn table_exports<J: Job<Output = String>>(
    title: &str,
    file: &str,
    job: impl Fn(Markup) -> J,
) -> Vec<Export> {
    let export = |language, extension, markup| {
        let title = format!("{title} as {language}");
        Export::new(title, format!("{file}.{extension}"), job(markup))
    };
    vec![
        export("LaTeX", "tex", Markup::Latex),
        export("Markdown", "md", Markup::Markdown),
    ]
}

/// Where the rows of Algorithms H and D come from, if the source has none.
#[hook]
pub fn use_rows_remark(are_shown: bool) -> &'static str {
    let analysis = use_analysis();
    let are_made = are_shown && analysis.is_some_and(|analysis| !analysis.source.is_table);
    let job = use_job_if(are_made.then_some(AreProducts));
    match job.recent().filter(|_| are_made).map(|answer| **answer) {
        Some(true) => " Each row is one of your products: AB′ is 10-.",
        Some(false) => " Your function was first rewritten as rows.",
        None => "",
    }
}
