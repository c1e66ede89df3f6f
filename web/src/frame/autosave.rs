//! Keeps the user's work in the address and in storage, so that links, Back and reload find it.
//!
//! The work is written after each pause in typing, and at once when the user leaves it.

use super::address::HistoryEntry;
use crate::prelude::*;
use crate::state::State;
use crate::storage::Storage;
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use gloo_utils::{document, window};
use revembed_course::gallery::RUNNING_EXAMPLE;
use revembed_link as link;
use revembed_link::place::Place;
use std::cell::RefCell;
use std::collections::HashMap;

/// Packing a long text into a link takes time, so it waits for a pause this long.
const PAUSE_MS: u32 = 200;
/// The key of the latest work in local storage.
const WORK: &str = "place";
const NOT_KEPT: &str = "This source is too long for a link and the browser will not store it, so a \
    reload would lose it. Save it as a file.";

/// What the address of the current entry asks for, if anything.
fn arrival(entry: HistoryEntry) -> Option<Action> {
    let fragment = Some(entry.fragment()).filter(|fragment| !fragment.is_empty())?;
    Some(match link::decode(&fragment) {
        Ok(place) => Action::Arrive(place),
        Err(error) => Action::Notify(format!("{error} Your own work is shown instead.")),
    })
}

/// The stored work with the link's on top, so that Undo brings it back.
pub fn opening_state() -> State {
    let mut state = State::default();
    let stored = Storage::Local
        .load(WORK)
        .and_then(|text| link::from_text(&text));
    state.place = stored.unwrap_or_else(|| Place {
        source: RUNNING_EXAMPLE.into(),
        ..Place::default()
    });
    if let Some(action) = arrival(HistoryEntry::current()) {
        state.apply(action);
    }
    state
}

/// A place that is too long for a link has no fragment, and a reload takes it from local storage.
fn fragment_of(place: &Place) -> String {
    link::encode(place).unwrap_or_default()
}

struct Autosave {
    entry: HistoryEntry,
    /// What `entry` stands for.
    place: Place,
    moves: usize,
    /// Whether `place` has changed since it was last written.
    is_unwritten: bool,
    /// Whether both a reload and a new visit would find the place that was written last.
    is_stored: bool,
    /// Whether that place was too long for a link.
    is_too_long: bool,
    /// The text that the page opened with, which can be had again from where it came.
    opening_source: Rc<str>,
    /// The places of the entries that were left, where their addresses cannot bring them back.
    left_behind: HashMap<HistoryEntry, Place>,
}

impl Autosave {
    fn new(state: &State) -> Self {
        let entry = HistoryEntry::current();
        Self {
            entry,
            place: state.place.clone(),
            moves: state.moves,
            is_unwritten: entry.lags(),
            is_stored: true,
            is_too_long: false,
            opening_source: state.place.source.clone(),
            left_behind: HashMap::new(),
        }
    }

    /// Takes in a change of the state. A move that Back should return from makes a new entry.
    fn follow(&mut self, state: &State) {
        let has_moved = std::mem::replace(&mut self.moves, state.moves) != state.moves;
        if has_moved && self.place != state.place {
            self.write(HistoryEntry::write);
            self.remember_if_needed();
            self.entry = HistoryEntry::push();
            self.take(&state.place);
            self.write(HistoryEntry::write);
        } else {
            self.take(&state.place);
        }
    }

    fn take(&mut self, place: &Place) {
        if self.place != *place {
            (self.place, self.is_unwritten) = (place.clone(), true);
        }
    }

    /// Writes the place to local storage, and its link to the entry by way of `to_entry`.
    fn write(&mut self, to_entry: fn(HistoryEntry, &str) -> bool) {
        let fragment = fragment_of(&self.place);
        let has_address = to_entry(self.entry, &fragment);
        self.is_stored = Storage::Local.save(WORK, &link::to_text(&self.place)) && has_address;
        (self.is_unwritten, self.is_too_long) = (false, fragment.is_empty());
    }

    fn remember_if_needed(&mut self) {
        if self.is_too_long || !self.is_stored {
            self.left_behind.insert(self.entry, self.place.clone());
        }
    }

    /// Writes what has changed, after a pause. Returns a warning if a reload would lose it.
    fn settle(&mut self) -> Option<&'static str> {
        if !self.is_unwritten {
            return None;
        }
        self.write(HistoryEntry::write);
        (self.is_too_long && !self.is_stored).then_some(NOT_KEPT)
    }

    /// The tab has gone to another entry, by Back, Forward or a link.
    fn arrive(&mut self, store: &Store) {
        self.write(HistoryEntry::correct);
        self.remember_if_needed();
        self.entry = HistoryEntry::current();
        let remembered = self.left_behind.remove(&self.entry).map(Action::Arrive);
        if let Some(action) = remembered.or_else(|| arrival(self.entry)) {
            store.dispatch(action);
        }
    }

    /// The page is about to be hidden, closed or reloaded.
    fn leave(&mut self) {
        // Another tab may have replaced a long text in local storage, which is its only copy.
        if self.is_unwritten || self.is_too_long {
            self.write(HistoryEntry::correct);
            // If the page stays after all, its address has yet to catch up.
            self.is_unwritten = true;
        }
    }

    fn would_lose_text(&self) -> bool {
        !self.is_stored && self.place.source != self.opening_source
    }
}

fn listeners(autosave: &Rc<RefCell<Autosave>>, store: &Store) -> [EventListener; 4] {
    let on = |target: &web_sys::EventTarget, name, handle: fn(&mut Autosave, &Store, &Event)| {
        let (autosave, store) = (autosave.clone(), store.clone());
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(target, name, options, move |event| {
            let mut autosave = autosave.borrow_mut();
            // The last keystroke may not have been drawn yet, and so not followed.
            autosave.take(&store.place);
            handle(&mut autosave, &store, event);
        })
    };
    [
        on(&window(), "popstate", |autosave, store, _| {
            autosave.arrive(store)
        }),
        on(&window(), "beforeunload", |autosave, _, event| {
            autosave.leave();
            if autosave.would_lose_text() {
                event.prevent_default();
            }
        }),
        // Phones send no `beforeunload`, and may end a hidden page without any word.
        on(&window(), "pagehide", |autosave, _, _| autosave.leave()),
        on(&document(), "visibilitychange", |autosave, _, _| {
            autosave.leave()
        }),
    ]
}

#[hook]
pub fn use_autosave(store: &Store) {
    let autosave = use_mut_ref(|| Autosave::new(store));
    let (follower, state) = (autosave.clone(), store.clone());
    use_effect_with((store.place.clone(), store.moves), move |_| {
        follower.borrow_mut().follow(&state);
        let timer = Timeout::new(PAUSE_MS, move || {
            let warning = follower.borrow_mut().settle();
            if let Some(warning) = warning {
                state.dispatch(Action::Notify(warning.into()));
            }
        });
        move || drop(timer)
    });

    let store = store.clone();
    use_effect_with((), move |()| {
        let listeners = listeners(&autosave, &store);
        move || drop(listeners)
    });
}
