//! Starting and leaving a lesson, and what its page asks of the rest of the window.

use crate::prelude::*;
use crate::storage::Storage;
use revembed_course::lessons::{LESSONS, Lesson, Page};
use revembed_link as link;
use revembed_link::place::{BOARD, EXERCISE, Place};

/// The options that hold the running lesson and its page.
const LESSON: &str = "lesson";
const PAGE: &str = "lesson.page";
/// Set on opening a question, until the student asks to see the other views.
pub const HIDES_ANSWER: &str = "veil";
/// The options that outlast a page.
const LASTING: &[&str] = &[LESSON, "practice"];
/// Where the user's own work waits while lessons run.
const OWN_WORK: &str = "before-lesson";

/// How much the summary tells.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub enum Detail {
    /// Only the numbers of inputs and outputs.
    Sizes,
    Lines,
    #[default]
    All,
}

#[derive(Default)]
pub struct Guide {
    pub in_lesson: bool,
    /// The page's [`Page::show`], while the view is the one that it speaks of.
    pub show: Option<&'static str>,
    pub point: Highlight,
    pub detail: Detail,
    /// Whether the open view would give away the answer to the lesson's question.
    pub hides_answer: bool,
}

/// The running lesson's place in the course, and its page's place in the lesson.
pub fn position(place: &Place) -> Option<(usize, usize)> {
    let lesson = LESSONS
        .iter()
        .position(|lesson| Some(lesson.id) == place.option(LESSON))?;
    let key = place.option(PAGE).and_then(|key| key.parse().ok());
    let page = LESSONS[lesson]
        .pages
        .iter()
        .position(|page| Some(page.key) == key);
    Some((lesson, page.unwrap_or(0)))
}

fn has_source(page: &Page, place: &Place) -> bool {
    page.view
        .source
        .is_none_or(|source| *source == *place.source)
}

/// Whether the window shows the function and the picture that `page` speaks of.
pub fn is_on_view(page: &Page, place: &Place) -> bool {
    let Destination { tab, options, .. } = page.view;
    let mut pictures = options
        .iter()
        .filter(|(key, _)| *key == EXERCISE || key.ends_with("picture"));
    tab == place.tab
        && has_source(page, place)
        && pictures.all(|&(key, value)| place.option(key) == Some(value))
}

pub fn guide(place: &Place) -> Guide {
    let Some((lesson, number)) = position(place) else {
        let detail = match place.tab {
            Tab::Learn => Detail::Sizes,
            _ => Detail::All,
        };
        return Guide {
            detail,
            ..Guide::default()
        };
    };
    let lesson = &LESSONS[lesson];
    let page = &lesson.pages[number];
    let hides_answer = place.option(HIDES_ANSWER).is_some()
        && has_source(page, place)
        && !place.has_finished(lesson.id);
    let page = Some(page).filter(|page| is_on_view(page, place));
    let detail = match page {
        Some(page) if page.shows("lines") => Detail::Lines,
        None if !hides_answer && place.tab != Tab::Learn => Detail::All,
        _ => Detail::Sizes,
    };
    Guide {
        in_lesson: true,
        show: page.map(|page| page.show),
        point: page.map(lit_by).unwrap_or_default(),
        detail,
        hides_answer: hides_answer && page.is_none() && place.tab != Tab::Learn,
    }
}

/// Shows a page with its function, view and options.
pub fn open(store: &Store, lesson: &Lesson, page: usize) {
    if position(&store.place).is_none() {
        Storage::Local.save(OWN_WORK, &link::to_text(&store.place));
    }
    store.dispatch(Action::KeepOptions(LASTING));
    if page + 1 == lesson.pages.len() {
        store.dispatch(Action::SetOption(HIDES_ANSWER.into(), true.to_string()));
    }
    let page = &lesson.pages[page];
    store.dispatch(Action::Go(page.view));
    store.dispatch(Action::SetOption(LESSON.into(), lesson.id.into()));
    store.dispatch(Action::SetOption(PAGE.into(), page.key.to_string()));
}

pub fn start(store: &Store) {
    open(store, &LESSONS[0], 0);
}

/// Returns to the list of lessons, with the user's own function and circuit back.
pub fn leave(store: &Store) {
    store.dispatch(Action::KeepOptions(LASTING));
    if let Some(own) = Storage::Local
        .load(OWN_WORK)
        .and_then(|text| link::from_text(&text))
    {
        store.dispatch(Action::Load(own.source.to_string()));
        store.dispatch(Action::SetInputs(own.inputs));
        if let Some(board) = own.option(BOARD) {
            store.dispatch(Action::SetOption(BOARD.into(), board.into()));
        }
        Storage::Local.remove(OWN_WORK);
    }
    store.dispatch(Action::ClearOption(LESSON.into()));
    store.dispatch(Action::ClearOption(PAGE.into()));
    store.dispatch(Action::Show(Tab::Learn));
}

/// What a lesson's page lights while the student points at nothing.
fn lit_by(page: &Page) -> Highlight {
    let lit = match page.point.strip_prefix('c') {
        Some(cube) => cube.parse().map(Highlight::cube),
        None if page.point.is_empty() => return Highlight::default(),
        None => page.point.parse().map(Highlight::pattern),
    };
    lit.unwrap_or_default()
}
