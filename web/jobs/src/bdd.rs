//! χ_f as a drawing, and its classes for the stepped count.

use crate::{Job, Session};
use revembed::lines::vx::{self, Characteristic};
use revembed::lines::walk::{Moment, Walk};
use revembed::{Error, Result, write};
use revembed_draw::diagram::{self, Diagram, Drawing, Form, Opened, dot, svg, tikz};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The most nodes that are drawn whole unless the user asks.
const READABLE_NODES: usize = 120;

pub fn characteristic(session: &Session) -> Result<Rc<Characteristic>> {
    let function = session.function()?;
    session.cached_with_refusal((), || vx::characteristic(function, session.budget()))
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Draw {
    pub form: Form,
    /// Collapse the classes if the whole diagram would be a tangle.
    pub collapse_to_fit: bool,
    pub opened: Opened,
}

#[derive(Serialize, Deserialize)]
pub struct Drawn {
    pub drawing: Rc<Drawing>,
    pub collapsed: bool,
    /// The input on each level below the outputs.
    pub order: Vec<usize>,
    /// How many classes have the size μ.
    pub tied: usize,
}

impl Job for Draw {
    type Output = Drawn;

    fn run(self, session: &Session) -> Result<Drawn> {
        let chi = characteristic(session)?;
        let mut form = self.form;
        form.collapsed |= self.collapse_to_fit && chi.graph.nodes.len() > READABLE_NODES;
        let counts = chi.classes.iter().map(|class| &class.count);
        let mu = counts.clone().max();
        Ok(Drawn {
            drawing: Rc::new(diagram::draw_characteristic(&chi, form, &self.opened)),
            collapsed: form.collapsed,
            order: chi.order.clone(),
            tied: counts.filter(|&count| Some(count) == mu).count(),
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

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Image {
    Svg,
    Dot,
    Tikz,
}

/// Any diagram as the page shows it, as a file.
#[derive(Clone, Serialize, Deserialize)]
pub struct Render(pub Rc<Drawing>, pub Image);

impl Job for Render {
    type Output = String;

    fn run(self, _: &Session) -> Result<String> {
        let picture = self.0.picture.as_ref();
        let picture =
            picture.ok_or_else(|| Error::Limit("the diagram is too large to draw".into()))?;
        Ok(match self.1 {
            Image::Svg => svg::write(picture),
            Image::Dot => dot::write(&picture.diagram),
            Image::Tikz => tikz::write(picture),
        })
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
