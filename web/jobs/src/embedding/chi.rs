//! χ_g: verified, drawn and written.

use super::Way;
use crate::{Job, Session, WorkerId};
use revembed::embed::{Chi, Order, Verdict};
use revembed::{Error, Result, write};
use revembed_draw::diagram::{self, Drawing, Form};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::rc::Rc;

/// One χ_g; without an order, the one that suits it.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct ChiId {
    pub way: Way,
    pub order: Option<Order>,
}

/// A result, or why χ_g is too large for one.
pub type IfItFits<T> = std::result::Result<T, String>;

impl ChiId {
    /// Only the last χ_g is kept, since each may take hundreds of megabytes.
    fn with<T>(
        self,
        session: &Session,
        read: impl FnOnce(&mut Chi) -> Result<T>,
    ) -> Result<IfItFits<T>> {
        let slot = session.cached((), || Ok(RefCell::new(None::<(Self, IfItFits<Chi>)>)))?;
        let known = slot.take().filter(|(which, _)| *which == self);
        let mut chi = match known {
            Some((_, chi)) => chi,
            None => {
                let g = self.way.embedding(session)?;
                if_it_fits(
                    self.order
                        .map_or_else(|| g.best_chi(), |order| g.chi(order)),
                )?
            }
        };
        let result = match &mut chi {
            Ok(chi) => if_it_fits(read(chi)),
            Err(why) => Ok(Err(why.clone())),
        };
        slot.replace(Some((self, chi)));
        result
    }
}

fn if_it_fits<T>(result: Result<T>) -> Result<IfItFits<T>> {
    match result {
        Err(Error::Limit(why)) => Ok(Err(why)),
        other => other.map(Ok),
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Verify(pub Way);

impl Job for Verify {
    type Output = IfItFits<Verdict>;
    const WORKER: WorkerId = WorkerId::Aside;

    fn run(self, session: &Session) -> Result<Self::Output> {
        let (way, g) = (self.0, self.0.embedding(session)?);
        let verify = || ChiId { way, order: None }.with(session, |chi| g.verify(chi));
        Ok(session.cached(way, verify)?.as_ref().clone())
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Draw(pub ChiId, pub Form);

#[derive(Serialize, Deserialize)]
pub struct Drawn {
    pub order: Order,
    pub note: Option<String>,
    pub drawing: Rc<Drawing>,
}

impl Job for Draw {
    type Output = Drawn;

    fn run(self, session: &Session) -> Result<Self::Output> {
        let Self(which, form) = self;
        let drawn = which.with(session, |chi| {
            let qmdd = form.qmdd && chi.order() == Order::Interleaved;
            let drawing = diagram::draw(&chi.graph(), chi.levels(), Form { qmdd, ..form });
            Ok(Drawn {
                order: chi.order(),
                note: chi.note().map(String::from),
                drawing: drawing.into(),
            })
        })?;
        drawn.map_err(Error::Limit)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Dddmp(pub ChiId);

impl Job for Dddmp {
    type Output = String;

    fn run(self, session: &Session) -> Result<String> {
        let text = self
            .0
            .with(session, |chi| Ok(write::dddmp(&chi.graph(), chi.levels())))?;
        text.map_err(Error::Limit)
    }
}
