//! The one arrangement of a view: a picture on the stage, notes beside it, and a stepper below.

use crate::worker::Age;
use yew::prelude::*;

#[derive(Default)]
pub struct Scene {
    /// For the view's own styles.
    pub class: &'static str,
    /// Goes at the end of the view's toolbar.
    pub actions: Html,
    pub picture: Html,
    pub notes: Html,
    pub stepper: Html,
}

impl Scene {
    /// `status` lies over the picture, which is dimmed if it is old. A picture of another text takes
    /// no input; one of another step does, so that it keeps the focus and can be scrolled.
    pub fn show(self, status: Html, age: Age, busy: bool) -> Html {
        let inert = age == Age::OtherText;
        html! {
            <>
                <div class="actions" inert={age.is_dimmed()}>{ self.actions }</div>
                <div class={classes!("stage", self.class)} data-testid="stage" aria-busy={busy.to_string()}>
                    <div class={classes!("picture", age.classes())} {inert}>{ self.picture }</div>
                    if self.notes != Html::default() {
                        <div class={classes!("notes", age.classes())} {inert} role="group" aria-label="Notes" tabindex="0">{ self.notes }</div>
                    }
                    <div class="status">{ status }</div>
                </div>
                { self.stepper }
            </>
        }
    }
}
