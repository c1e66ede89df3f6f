//! χ_f as a drawing, and its classes for the stepped count.

use super::{Job, Session};
use revembed::lines::vx::{self, Characteristic};
use revembed::lines::walk::{Moment, Walk};
use revembed::{Result, write};
use revembed_draw::diagram::{self, Diagram, Drawing, Form, dot};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

fn characteristic(session: &Session) -> Result<Rc<Characteristic>> {
    session.cached((), || {
        vx::characteristic(session.function()?, session.budget())
    })
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Draw {
    pub form: Form,
    /// Collapse the classes if that makes the difference between a picture and none.
    pub collapse_to_fit: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Drawn {
    pub drawing: Rc<Drawing>,
    pub collapsed: bool,
    /// The input on each level below the outputs.
    pub order: Vec<usize>,
}

impl Job for Draw {
    type Output = Drawn;

    fn run(self, session: &Session) -> Result<Drawn> {
        let chi = characteristic(session)?;
        let draw = |collapsed| {
            (
                diagram::draw_characteristic(
                    &chi,
                    Form {
                        collapsed,
                        ..self.form
                    },
                ),
                collapsed,
            )
        };
        let mut best = draw(self.form.collapsed);
        if best.0.picture.is_none() && self.collapse_to_fit {
            best = Some(draw(true))
                .filter(|(drawing, _)| drawing.picture.is_some())
                .unwrap_or(best);
        }
        Ok(Drawn {
            drawing: Rc::new(best.0),
            collapsed: best.1,
            order: chi.order.clone(),
        })
    }
}

/// One step of the V_x count; a position past the last gives the last.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CountStep(pub usize);

impl Job for CountStep {
    type Output = Moment;

    fn run(self, session: &Session) -> Result<Self::Output> {
        let chi = characteristic(session)?;
        Ok(session
            .cached((), || Ok(Walk::new(&chi.classes)))?
            .moment(&chi.classes, self.0))
    }
}

/// χ_f at any size, for other tools.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Write {
    Dddmp,
    Dot(Form),
}

impl Job for Write {
    type Output = String;

    fn run(self, session: &Session) -> Result<String> {
        let chi = characteristic(session)?;
        Ok(match self {
            Self::Dddmp => write::dddmp(&chi.graph, &chi.levels),
            Self::Dot(form) => {
                dot::write(&Diagram::new(&chi.graph, &chi.levels, &chi.classes, form))
            }
        })
    }
}
