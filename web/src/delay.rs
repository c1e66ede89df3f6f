//! Waiting before a passing state is shown, so that quick ones do not flicker.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// Whether `holds` has been true for `milliseconds` on end.
#[hook]
pub fn use_held_for(holds: bool, milliseconds: u32) -> bool {
    let has_lasted = use_state_eq(|| false);
    let setter = has_lasted.setter();
    use_effect_with(holds, move |&holds| {
        setter.set(false);
        let timer = holds.then(|| Timeout::new(milliseconds, move || setter.set(true)));
        move || drop(timer)
    });
    holds && *has_lasted
}
