//! The addresses in the tab's history.
//!
//! An address can lag behind the text: browsers limit how often it may change, and by the time
//! that a page hears of Back or of a reload, it is too late to change it. So each entry of the
//! history has a number, under which the tab's storage can hold a correction of its address.

use crate::storage::Storage;
use gloo_utils::{history, window};
use revembed_link::place::Place;
use revembed_link::{self as link, LinkError};

fn page_url() -> String {
    let url = window().location().href().unwrap_or_default();
    url.split('#').next().unwrap_or_default().into()
}

fn shown_fragment() -> String {
    let hash = window().location().hash().unwrap_or_default();
    hash.trim_start_matches('#').into()
}

fn url_with(fragment: &str) -> String {
    match fragment {
        "" => page_url(),
        _ => format!("{}#{fragment}", page_url()),
    }
}

pub fn url_of(place: &Place) -> Result<String, LinkError> {
    Ok(url_with(&link::encode(place)?))
}

/// One entry of the tab's history, known by the number in its state.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct HistoryEntry(u32);

impl HistoryEntry {
    /// The number is random, since earlier visits in this tab have numbered entries too.
    fn fresh() -> Self {
        Self((js_sys::Math::random() * f64::from(u32::MAX)) as u32)
    }

    /// The entry that the tab is on. One that a link has just made gets its number here.
    pub fn current() -> Self {
        let number = history().state().ok().and_then(|state| state.as_f64());
        number.map(|number| Self(number as u32)).unwrap_or_else(|| {
            let entry = Self::fresh();
            _ = history().replace_state(&entry.0.into(), "");
            entry
        })
    }

    /// Adds an entry after the current one.
    pub fn push() -> Self {
        _ = history().push_state(&Self::fresh().0.into(), "");
        Self::current()
    }

    fn key(self) -> String {
        format!("address.{}", self.0)
    }

    /// The current entry's fragment, as corrected.
    pub fn fragment(self) -> String {
        Storage::Session
            .load(&self.key())
            .unwrap_or_else(shown_fragment)
    }

    /// Whether the current entry's address lags behind its correction.
    pub fn lags(self) -> bool {
        self.fragment() != shown_fragment()
    }

    /// Notes the fragment that this entry should have, and says whether that worked.
    pub fn correct(self, fragment: &str) -> bool {
        Storage::Session.remove(&self.key());
        Storage::Session.save(&self.key(), fragment)
    }

    /// Gives the current entry this fragment or, if the browser refuses, a correction.
    /// Says whether either worked.
    pub fn write(self, fragment: &str) -> bool {
        if shown_fragment() != fragment {
            _ = history().replace_state_with_url(&self.0.into(), "", Some(&url_with(fragment)));
        }
        let is_shown = shown_fragment() == fragment;
        // A correction is kept up to date, as a reload that has begun still opens the old address.
        let needs_correction = !is_shown || Storage::Session.load(&self.key()).is_some();
        (needs_correction && self.correct(fragment)) || is_shown
    }
}
