//! A decision diagram on the page: the picture with pan, zoom, legend and exports or, when it is
//! too large to draw, its size per level.

mod canvas;
mod count_labels;
mod inspector;
mod legend;
mod profile;
mod shapes;
mod viewport;

pub use count_labels::worth;
pub use shapes::{Edges, centred_text};
pub use viewport::Viewport;

use crate::prelude::*;
use revembed_draw::diagram::{Drawing, Form, Picture};
use revembed_jobs::bdd::{Image, Render};

/// The form that is chosen in `view`, and the switches that choose it.
#[hook]
pub fn use_form(view: &str) -> (Form, Html) {
    let (complement_edges, set_complement) = use_option(&format!("{view}.complement"), false);
    let (false_terminal, set_terminal) = use_option(&format!("{view}.false"), false);
    let form = Form {
        complement_edges,
        false_terminal,
        ..Form::default()
    };
    let switches = html! {
        <>
            <Toggle label="Complement edges" term="complement" checked={complement_edges} on_change={set_complement} />
            <Toggle label="Show ⊥" term="false" checked={false_terminal} on_change={set_terminal} />
        </>
    };
    (form, switches)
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
    /// The node that was opened last.
    pub opened: Option<u32>,
    /// Told which closed node is clicked.
    pub on_open: Option<Callback<u32>>,
}

/// A drawing that has a picture. It is compared by identity, as it may hold thousands of parts.
#[derive(Clone)]
pub struct SharedPicture(Rc<Drawing>);

impl SharedPicture {
    pub fn of(drawing: &Rc<Drawing>) -> Option<Self> {
        drawing.picture.as_ref().map(|_| Self(drawing.clone()))
    }
}

impl PartialEq for SharedPicture {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl std::ops::Deref for SharedPicture {
    type Target = Picture;

    fn deref(&self) -> &Picture {
        self.0
            .picture
            .as_ref()
            .expect("made only from a drawing with a picture")
    }
}

/// The scene of a drawing, with its size and its legend as the notes. `name` is the stem of exported files.
pub fn scene(drawing: &Rc<Drawing>, name: &str, more_exports: Vec<Export>, marks: Marks) -> Scene {
    let drawn = SharedPicture::of(drawing);
    let images = [
        ("SVG", "svg", Image::Svg),
        ("Graphviz", "dot", Image::Dot),
        ("TikZ", "tex", Image::Tikz),
    ];
    let export = |(title, extension, image)| {
        let file = format!("{name}.{extension}");
        Export::new(title, file, Render(drawing.clone(), image))
    };
    let items: Vec<Export> = images
        .into_iter()
        .filter(|_| drawn.is_some())
        .map(export)
        .chain(more_exports)
        .collect();
    let size = drawing.size();
    Scene {
        actions: html! { <ExportMenu {items} /> },
        notes: html! {
            <>
                <p class="muted diagram-size" data-testid="diagram-size" data-nodes={size.to_string()}>
                    <Count value={size.to_string()} />{ if size == 1 { " node" } else { " nodes" } }
                </p>
                { for drawn.iter().map(|drawn| legend::legend(&drawn.diagram)) }
            </>
        },
        picture: html! {
            <div class="diagram" data-testid="diagram">
                if let Some(drawn) = drawn {
                    <canvas::Canvas {drawn} {marks} />
                } else {
                    { profile::profile(drawing) }
                }
            </div>
        },
        ..Scene::default()
    }
}
