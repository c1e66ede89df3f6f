//! The page's one state, the actions on it, and the hooks that views read it with.

use revembed_link::place::{Destination, Place, Tab};
use std::rc::Rc;
use std::str::FromStr;
use yew::prelude::*;

/// Undo keeps at most this many texts and, beyond the last one, this many bytes.
const UNDO_TEXTS: usize = 200;
const UNDO_BYTES: usize = 64 << 20;

type Version = (Rc<str>, Option<usize>);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub place: Place,
    /// A message about something other than the source, until it is dismissed.
    pub notice: Option<AttrValue>,
    /// Counts the moves that Back should return from.
    pub moves: usize,
    /// How many jobs have run long enough to be worth cancelling.
    pub slow_jobs: usize,
    /// Whether the editor is folded away.
    pub folded: bool,
    /// Whether only the stage and the stepper show.
    pub presenting: bool,
    past: Vec<Version>,
    future: Vec<Version>,
}

pub enum Action {
    /// A change of the source that is undone on its own.
    Edit(String),
    /// More typing, undone together with the edit before it.
    KeepTyping(String),
    /// Another function altogether.
    Load(String),
    SetInputs(Option<usize>),
    Undo,
    Redo,
    Show(Tab),
    SetOption(String, String),
    ClearOption(String),
    /// Clears every option but those whose key starts in one of these ways.
    KeepOptions(&'static [&'static str]),
    Go(Destination),
    Fold(bool),
    Present(bool),
    /// The address changed, by a link or by Back.
    Arrive(Place),
    /// A lesson or a puzzle is finished.
    Finish(&'static str),
    Notify(String),
    DismissNotice,
    SlowJobBegan,
    SlowJobEnded,
}

impl State {
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    fn version(&self) -> Version {
        (self.place.source.clone(), self.place.inputs)
    }

    fn change(&mut self, source: Rc<str>, inputs: Option<usize>) {
        if self.version() == (source.clone(), inputs) {
            return;
        }
        self.past.push(self.version());
        self.future.clear();
        let bytes = |past: &[Version]| past.iter().map(|(text, _)| text.len()).sum::<usize>();
        while self.past.len() > UNDO_TEXTS || bytes(&self.past[1..]) > UNDO_BYTES {
            self.past.remove(0);
        }
        self.place.set_source(source, inputs);
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(text) => self.change(text.into(), self.place.inputs),
            Action::KeepTyping(text) => {
                self.future.clear();
                self.place.set_source(text.into(), self.place.inputs);
            }
            Action::Load(text) => {
                self.change(text.into(), None);
                self.moves += 1;
            }
            Action::SetInputs(inputs) => self.change(self.place.source.clone(), inputs),
            Action::Undo => {
                if let Some((source, inputs)) = self.past.pop() {
                    self.future.push(self.version());
                    self.place.set_source(source, inputs);
                }
            }
            Action::Redo => {
                if let Some((source, inputs)) = self.future.pop() {
                    self.past.push(self.version());
                    self.place.set_source(source, inputs);
                }
            }
            Action::Show(tab) => {
                self.moves += usize::from(tab != self.place.tab);
                self.place.tab = tab;
            }
            Action::SetOption(key, value) => _ = self.place.options.insert(key, value),
            Action::ClearOption(key) => _ = self.place.options.remove(&key),
            Action::KeepOptions(kept) => {
                self.place
                    .options
                    .retain(|key, _| kept.iter().any(|start| key.starts_with(start)));
            }
            Action::Go(to) => {
                if let Some(source) = to.source {
                    self.change(source.into(), None);
                }
                (self.place.tab, self.moves) = (to.tab, self.moves + 1);
                for &(key, value) in to.options {
                    self.place.options.insert(key.into(), value.into());
                }
            }
            Action::Fold(folded) => self.folded = folded,
            Action::Present(presenting) => self.presenting = presenting,
            Action::Arrive(place) => {
                self.change(place.source.clone(), place.inputs);
                self.place.follow(place);
            }
            Action::Finish(id) => self.place.finish(id),
            Action::Notify(notice) => self.notice = Some(notice.into()),
            Action::DismissNotice => self.notice = None,
            Action::SlowJobBegan => self.slow_jobs += 1,
            Action::SlowJobEnded => self.slow_jobs -= 1,
        }
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(action);
        self
    }
}

pub type Store = UseReducerHandle<State>;

pub trait Dispatch {
    /// A callback that dispatches the action which `action` makes of its input.
    fn callback<T>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T>;
}

impl Dispatch for Store {
    fn callback<T>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        let dispatcher = self.dispatcher();
        Callback::from(move |input| dispatcher.dispatch(action(input)))
    }
}

#[hook]
pub fn use_store() -> Store {
    use_context().expect("the app provides the store")
}

/// A view's option, kept in the link. It is `default` until set, or where the link's is unreadable.
#[hook]
pub fn use_option<T>(key: &str, default: T) -> (T, Callback<T>)
where
    T: FromStr + ToString + 'static,
{
    let store = use_store();
    let value = store.place.options.get(key);
    let value = value.and_then(|text| text.parse().ok()).unwrap_or(default);
    let dispatcher = store.dispatcher();
    let set = use_callback(key.to_owned(), move |value: T, key| {
        dispatcher.dispatch(Action::SetOption(key.clone(), value.to_string()));
    });
    (value, set)
}

/// The open view's step, which is `default` after each edit and may lie past the last one.
#[hook]
pub fn use_step(default: usize) -> (usize, Callback<usize>) {
    let key = use_store().place.tab.step_key();
    use_option(&key, default)
}

/// Loads a job's text as the source, or says why there is none.
pub fn loader(store: &Store) -> Callback<Result<String, String>> {
    store.callback(|text: Result<_, _>| text.map_or_else(Action::Notify, Action::Load))
}
