//! The components. Each draws what it is given, and reports what the user does as an `Action`.

mod chart;
mod controls;
mod messages;
mod results;
mod select;
mod shock;
mod slider;
mod table;

use midlun_lab::{Action, Lab};
use yew::prelude::*;

use crate::app::Look;

pub(crate) fn lab(lab: &Lab, look: &Look, act: &Callback<Action>) -> Html {
    html! {
        <div class="lab">
            <div class="controls">
                { controls::model(lab, act) }
                { controls::shocks(lab, act) }
            </div>
            { results::results(lab, look, act) }
        </div>
    }
}

pub(crate) fn starting(failure: Option<&str>) -> Html {
    match failure {
        Some(failure) => html! {
            <div class="message problem" role="alert">{ messages::prose(failure) }</div>
        },
        None => html! { <p class="starting" role="status">{ "Loading the model…" }</p> },
    }
}

/// A callback that passes on what `choose` makes of its input, if that is anything.
fn sometimes<I, O: 'static>(
    to: &Callback<O>,
    choose: impl Fn(I) -> Option<O> + 'static,
) -> Callback<I> {
    let to = to.clone();
    Callback::from(move |input: I| choose(input).into_iter().for_each(|output| to.emit(output)))
}
