//! Algorithm D at one step, and its result.

use crate::paging::Excerpt;
use crate::table::cover;
use crate::{Job, Session};
use revembed::dsop::{self, Dsop, Step, Trace};
use revembed::pla::Row;
use revembed::{Result, write};
use revembed_draw::names::Names;
use revembed_draw::table::{self, Markup, Table};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

fn trace(session: &Session) -> Result<Rc<Trace>> {
    session.cached((), || Trace::record(&*cover(session)?, session.budget()))
}

/// The compacted end of the trace, or of an unstepped run if the trace was cut short.
fn compacted(session: &Session) -> Result<Rc<Dsop>> {
    session.cached("compacted trace", || {
        match trace(session)?.result(&*cover(session)?) {
            Ok(dsop) => dsop.compact(session.budget()),
            Err(_) => dsop::compute(session.function()?, true, session.budget()),
        }
    })
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    pub step: usize,
    pub last: usize,
    /// Whether the trace reaches the end of the algorithm.
    pub complete: bool,
    pub event: Option<Step>,
    pub next_split: Option<usize>,
    pub names: Names,
    pub todo: Excerpt<Row>,
    pub done: Excerpt<Row>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct At {
    pub step: usize,
    pub todo_page: usize,
    pub done_page: usize,
}

impl Job for At {
    type Output = Moment;

    fn run(self, session: &Session) -> Result<Moment> {
        let trace = trace(session)?;
        let step = self.step.min(trace.steps());
        let (todo, done) = trace.lengths(step);
        Ok(Moment {
            step,
            last: trace.steps(),
            complete: trace.check_finished().is_ok(),
            event: trace.step(step),
            next_split: trace.next_split(step),
            names: session.names()?,
            todo: Excerpt::new(self.todo_page, todo, |rows| trace.todo(step, rows)),
            done: Excerpt::new(self.done_page, done, |rows| trace.done(step, rows)),
        })
    }
}

/// A page of the compacted result.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Compacted(pub usize);

impl Job for Compacted {
    type Output = Excerpt<Row>;

    fn run(self, session: &Session) -> Result<Excerpt<Row>> {
        Ok(Excerpt::of(self.0, compacted(session)?.rows(), Row::clone))
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Write {
    Pla,
    Result(Markup),
    Trace(Markup),
}

impl Job for Write {
    type Output = String;

    fn run(self, session: &Session) -> Result<String> {
        Ok(match self {
            Self::Pla => write::pla(compacted(session)?.pla()),
            Self::Result(markup) => Table::of_pla(compacted(session)?.pla())?.write(markup),
            Self::Trace(markup) => {
                table::trace(&*trace(session)?, compacted(session)?.pla(), markup)?
            }
        })
    }
}
