//! The Lab.

mod caption;
mod compare;
mod controls;
mod dials;
mod editor;
mod map;
mod messages;
pub(super) mod moments;
mod own;
mod results;
mod shock;
mod slider;
mod tools;
pub(super) mod variance;
mod wiring;

use midlun_lab::{Action, Lab};
use yew::prelude::*;

use crate::look::Look;

pub(crate) fn lab(lab: &Lab, look: &Look, act: &Callback<Action>) -> Html {
    html! {
        <div class={classes!("lab", lab.workshop().project().map(|_| "own"))}>
            <div class="controls">
                { controls::model(lab, &look.words, act) }
                { controls::panel(lab, &look.words, act) }
                { controls::channels(lab, &look.words, act) }
            </div>
            { results::results(lab, look, act) }
        </div>
    }
}
