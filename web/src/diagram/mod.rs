//! A decision diagram on the page: the picture with pan, zoom, legend and exports or, when it is
//! too large to draw, its size per level.

mod canvas;
mod inspector;
mod legend;
mod profile;
mod shapes;
mod viewport;

use crate::prelude::*;
use revembed_draw::diagram::{Drawing, Form, Picture, dot, svg, tikz};

/// The form chosen by the [`FormSwitches`] of `view`.
#[hook]
pub fn use_form(view: &str) -> Form {
    Form {
        complement_edges: use_option(&format!("{view}.complement"), false).0,
        false_terminal: use_option(&format!("{view}.false"), false).0,
        ..Form::default()
    }
}

#[derive(PartialEq, Properties)]
pub struct FormSwitchesProps {
    pub view: &'static str,
}

#[component]
pub fn FormSwitches(FormSwitchesProps { view }: &FormSwitchesProps) -> Html {
    let (complement, set_complement) = use_option(&format!("{view}.complement"), false);
    let (terminal, set_terminal) = use_option(&format!("{view}.false"), false);
    html! {
        <>
            <Toggle label="Complement edges" checked={complement} on_change={set_complement} />
            <Toggle label="Show ⊥" checked={terminal} on_change={set_terminal} />
        </>
    }
}

/// What the V_x count adds to a picture of χ_f.
#[derive(Clone, Default, PartialEq)]
pub struct Marks {
    /// The input on each level below the outputs.
    pub order: Vec<usize>,
    /// The class that is lit while nothing is pointed at.
    pub current: Option<usize>,
    /// While the count is under way: how many classes show their size.
    pub counted: Option<usize>,
}

/// A drawing that has a picture. It is compared by identity, as it may hold thousands of parts.
#[derive(Clone)]
struct Drawn(Rc<Drawing>);

impl PartialEq for Drawn {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl std::ops::Deref for Drawn {
    type Target = Picture;

    fn deref(&self) -> &Picture {
        self.0
            .picture
            .as_ref()
            .expect("made only from a drawing with a picture")
    }
}

#[derive(PartialEq, Properties)]
pub struct DiagramViewProps {
    pub drawing: Rc<Drawing>,
    /// The stem of exported files.
    pub name: &'static str,
    /// More entries for the export menu.
    #[prop_or_default]
    pub exports: Vec<Export>,
    #[prop_or_default]
    pub marks: Marks,
    /// Controls for the toolbar.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn DiagramView(props: &DiagramViewProps) -> Html {
    let drawn = props
        .drawing
        .picture
        .as_ref()
        .map(|_| Drawn(props.drawing.clone()));
    let export = |title: &'static str, extension: &str, write: fn(&Picture) -> String| {
        let file = format!("{}.{extension}", props.name);
        drawn
            .clone()
            .map(|drawn| Export::from_page(title, file, move || write(&drawn)))
    };
    let pictures = [
        export("SVG", "svg", svg::write),
        export("Graphviz", "dot", |picture| dot::write(&picture.diagram)),
        export("TikZ", "tex", tikz::write),
    ];
    let exports: Vec<Export> = pictures
        .into_iter()
        .flatten()
        .chain(props.exports.clone())
        .collect();
    let size = props.drawing.size();
    html! {
        <div class="diagram" data-testid="diagram">
            <div class="toolbar">
                { props.children.clone() }
                <span class="muted diagram-size" data-testid="diagram-size" data-nodes={size.to_string()}>
                    <Count value={size.to_string()} />{ if size == 1 { " node" } else { " nodes" } }
                </span>
                if !exports.is_empty() {
                    <ExportMenu items={exports} />
                }
            </div>
            if let Some(drawn) = drawn {
                <canvas::Canvas drawn={drawn.clone()} marks={props.marks.clone()} />
                { legend::legend(&drawn.diagram) }
            } else {
                { profile::profile(&props.drawing) }
            }
        </div>
    }
}
