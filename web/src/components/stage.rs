//! The one arrangement of a view: a picture on the stage, notes beside it, and a stepper below.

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
    /// `status` lies over the picture, which is dimmed and out of reach if `stale`.
    pub fn show(self, status: Html, stale: bool, busy: bool) -> Html {
        let dimmed = stale.then_some("stale");
        html! {
            <>
                <div class="actions" inert={stale}>{ self.actions }</div>
                <div class={classes!("stage", self.class)} data-testid="stage" aria-busy={busy.to_string()}>
                    <div class={classes!("picture", dimmed)} inert={stale}>{ self.picture }</div>
                    if self.notes != Html::default() {
                        <div class={classes!("notes", dimmed)} inert={stale} role="group" aria-label="Notes" tabindex="0">{ self.notes }</div>
                    }
                    <div class="status">{ status }</div>
                </div>
                { self.stepper }
            </>
        }
    }
}
