//! What the worker remembers about one source text, so that a view can ask for one step or one
//! window of rows at a time.

use revembed::{Budget, Completion, Fix, Function, Reading, Result, Review};
use revembed_draw::names::Names;
use serde::{Deserialize, Serialize};
use std::any::{Any, type_name};
use std::cell::{OnceCell, RefCell};
use std::fmt::Debug;
use std::rc::Rc;

/// How many results are kept; the one unused for longest goes first.
const KEPT: usize = 16;

type Complete = fn(&Function, &Budget) -> Result<Completion>;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Source {
    pub text: Rc<str>,
    pub inputs: Option<usize>,
    /// Whether don't-cares are completed in the best way, and not as 0.
    pub best: bool,
}

/// The page compares sources at every redraw, and a text can have many megabytes.
impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        (self.inputs, self.best) == (other.inputs, other.best)
            && (Rc::ptr_eq(&self.text, &other.text) || self.text == other.text)
    }
}

pub struct Session {
    source: Source,
    budget: Budget,
    complete: Option<Complete>,
    completion: OnceCell<Result<Completion>>,
    review: Review,
    cache: RefCell<Vec<(String, Rc<dyn Any>)>>,
}

impl Session {
    pub fn new(source: Source, budget: Budget) -> Self {
        let review = revembed::review(&*source.text, source.inputs);
        Self::of(source, review, Some(revembed::complete), budget)
    }

    /// `None` for a netlist, a circuit, or don't-cares at their best. The small worker leaves their code out.
    pub fn if_plain(source: Source, budget: Budget) -> Option<Self> {
        let review = (!source.best).then(|| revembed::review_if_plain(&source.text, source.inputs));
        Some(Self::of(source, review??, None, budget))
    }

    fn of(source: Source, review: Review, complete: Option<Complete>, budget: Budget) -> Self {
        Self {
            source,
            budget,
            complete,
            completion: OnceCell::new(),
            review,
            cache: RefCell::default(),
        }
    }

    pub fn text(&self) -> &str {
        &self.source.text
    }

    /// How many columns the user said are inputs.
    pub fn inputs(&self) -> Option<usize> {
        self.source.inputs
    }

    pub fn budget(&self) -> &Budget {
        &self.budget
    }

    /// Whether the source has don't-cares and the user wants them at their best.
    pub fn is_completed(&self) -> Result<bool> {
        Ok(self.source.best && self.reading()?.function.has_dont_cares())
    }

    /// The function that the views show.
    pub fn function(&self) -> Result<&Function> {
        Ok(match self.is_completed()? {
            true => &self.completion()?.function,
            false => &self.reading()?.function,
        })
    }

    pub fn completion(&self) -> Result<&Completion> {
        let complete = self.complete.expect("the full worker gets this job");
        self.completion
            .get_or_init(|| complete(&self.reading()?.function, &self.budget))
            .as_ref()
            .map_err(Clone::clone)
    }

    pub fn names(&self) -> Result<Names> {
        let function = &self.reading()?.function;
        Ok(Names {
            inputs: function.input_names().into(),
            outputs: function.output_names().into(),
        })
    }

    pub fn reading(&self) -> Result<&Reading> {
        self.review.0.as_ref().map_err(Clone::clone)
    }

    pub fn fixes(&self) -> &[Fix] {
        &self.review.1
    }

    /// The `T` for `key`, made by `make` unless it is remembered.
    pub fn cached<T: 'static>(
        &self,
        key: impl Debug,
        make: impl FnOnce() -> Result<T>,
    ) -> Result<Rc<T>> {
        let key = format!("{} {key:?}", type_name::<T>());
        let value = match self.take(&key).and_then(|value| value.downcast().ok()) {
            Some(value) => value,
            None => Rc::new(make()?),
        };
        let mut cache = self.cache.borrow_mut();
        cache.insert(0, (key, value.clone()));
        cache.truncate(KEPT);
        Ok(value)
    }

    /// The same, but a refusal is remembered too, since reaching a limit can take long.
    pub fn cached_with_refusal<T: 'static>(
        &self,
        key: impl Debug,
        make: impl FnOnce() -> Result<T>,
    ) -> Result<Rc<T>> {
        let remembered = self.cached(key, || Ok(make().map(Rc::new)))?;
        remembered.as_ref().clone()
    }

    fn take(&self, key: &str) -> Option<Rc<dyn Any>> {
        let mut cache = self.cache.borrow_mut();
        let index = cache.iter().position(|(known, _)| known == key)?;
        Some(cache.remove(index).1)
    }
}
