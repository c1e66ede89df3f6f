//! Keeps the address and local storage in step with the state, so that links, Back and reload work.

use crate::prelude::*;
use crate::state::State;
use crate::storage;
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use gloo_utils::{history, window};
use revembed_places::link::{self, LinkError};
use revembed_places::place::Place;
use wasm_bindgen::JsValue;

/// Browsers limit how often the address may change, so it waits for a pause this long.
const PAUSE_MS: u32 = 200;
const NOT_KEPT: &str = "This source is too long for a link and the browser will not store it, so a \
    reload would lose it. Save it as a file.";

fn fragment() -> String {
    let hash = window().location().hash().unwrap_or_default();
    hash.trim_start_matches('#').into()
}

/// What the address asks for, if anything.
fn arrival() -> Option<Action> {
    let fragment = Some(fragment()).filter(|fragment| !fragment.is_empty())?;
    Some(match link::decode(&fragment) {
        Ok(place) => Action::Arrive(place),
        Err(error) => Action::Notify(Some(format!("{error} Your own work is shown instead."))),
    })
}

/// The stored work with the link's on top, so that Undo brings it back.
pub fn opening_state() -> State {
    let mut state = State::default();
    let stored = storage::load("place").and_then(|text| link::from_text(&text));
    state.place = stored.unwrap_or_default();
    if let Some(action) = arrival() {
        state.apply(action);
    }
    state
}

fn page_url() -> String {
    let url = window().location().href().unwrap_or_default();
    url.split('#').next().unwrap_or_default().into()
}

pub fn url_of(place: &Place) -> Result<String, LinkError> {
    Ok(format!("{}#{}", page_url(), link::encode(place)?))
}

/// Records `place`, and says whether a reload would find it.
fn record(place: &Place, new_entry: bool) -> bool {
    let link = url_of(place);
    let url = link.clone().unwrap_or_else(|_| page_url());
    _ = match new_entry {
        true => history().push_state_with_url(&JsValue::NULL, "", Some(&url)),
        false => history().replace_state_with_url(&JsValue::NULL, "", Some(&url)),
    };
    storage::save("place", &link::to_text(place)) || link.is_ok()
}

#[hook]
pub fn use_address(store: &Store) {
    let now = (store.place.clone(), store.moves);
    let before = use_mut_ref(|| now.clone());
    let dispatcher = store.dispatcher();
    use_effect_with(now, move |now| {
        let (left, moves) = before.replace(now.clone());
        let place = now.0.clone();
        if moves != now.1 && left != place {
            record(&left, false);
            record(&place, true);
        }
        let changed = left != place;
        let settle = move || {
            if !record(&place, false) {
                dispatcher.dispatch(Action::Notify(Some(NOT_KEPT.into())));
            }
        };
        let timer = changed.then(|| Timeout::new(PAUSE_MS, settle));
        move || drop(timer)
    });

    let dispatcher = store.dispatcher();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "popstate", move |_| {
            if let Some(action) = arrival() {
                dispatcher.dispatch(action);
            }
        });
        move || drop(listener)
    });
}
