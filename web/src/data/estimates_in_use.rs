//! Says whose estimates are in use and from what data, and offers to discard or restore the user's own.

use midlun_api::estimation::Method;
use midlun_i18n::{Phrase, Words};
use midlun_screens::data::{Action, DataScreen, ModelState, Step};
use yew::prelude::*;

use super::controls::button;
use super::messages::warnings;
use crate::shared::callbacks::emits;

pub(super) fn estimates_in_use(
    screen: &DataScreen,
    model: &ModelState,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let has_priors = model.plan.method != Method::LeastSquares;
    let is_relevant = match screen.step {
        Step::Data => model.own_estimates.is_some() || model.earlier_estimates.is_some(),
        Step::Estimate => has_priors && screen.selected_run().is_none(),
        Step::History | Step::Forecast => true,
        Step::Evaluation if has_priors => {
            return html! { <div class="in-use"><p>{ words.get("desk-in-use.none") }</p></div> };
        }
        Step::Evaluation => true,
    };
    let Some(in_use) = screen.estimates_in_use() else { return html! {} };
    let restore = model.earlier_estimates.as_ref().map(|earlier| {
        let label = Phrase::new("desk-in-use.restore").phrase("data", earlier.estimates.data.phrase());
        html! { <button onclick={emits(act, Action::RestoreEstimates)}>{ words.say(&label) }</button> }
    });
    html! {
        if is_relevant {
            <div class="in-use">
                <p role="status">
                    { words.say(&in_use.statement) }
                    if model.own_estimates.as_ref().is_some_and(|it| !it.is_saved) {
                        { " " }{ words.get("desk-in-use.unsaved") }
                    }
                </p>
                if model.own_estimates.is_some() {
                    { button(words, "desk-in-use.discard", act, Action::DiscardEstimates) }
                }
                { restore }
            </div>
            { warnings(in_use.warnings.iter(), words) }
        }
    }
}
