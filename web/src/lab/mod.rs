//! The Lab's components: the controls on one side, and the results on the other.

mod assessment;
mod channel_editor;
mod compare;
mod controls;
mod determinacy_map;
mod messages;
mod own_model;
mod parameters;
mod path;
mod policy;
mod radio;
mod results;
mod shock;
mod slider;
mod text_editor;
mod toolbar;

use midlun_screens::lab::{Action, Lab};
use yew::prelude::*;

use crate::shared::look::Look;

/// `remove_chart` is given the variable of a chart that the user closes.
pub(crate) fn lab(
    lab: &Lab,
    look: &Look,
    act: &Callback<Action>,
    remove_chart: &Callback<String>,
) -> Html {
    html! {
        <div class={classes!("lab", lab.editor().model().map(|_| "own"))}>
            <div class="controls">
                { controls::model_picker(lab, &look.words, act) }
                { controls::panel(lab, &look.words, act) }
                { controls::channel_switches(lab, &look.words, act) }
            </div>
            { results::results(lab, look, act, remove_chart) }
        </div>
    }
}
