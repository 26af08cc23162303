//! The controls for the question's shock and model, and for the shock's direction, size and duration.

use midlun_api::Route;
use midlun_charts::TimeScale;
use midlun_i18n::{Words, plain};
use midlun_screens::explain::{Action, Explain, Question};
use yew::prelude::*;

use crate::shared::callbacks::emits;
use crate::shared::fields::{radio, select_field};
use crate::shared::range::Range;
use crate::shared::select::Choice;
use crate::shared::text::marked;

/// The size slider has this many steps.
const SIZE_STEPS: f64 = 40.0;

/// The main shocks, and behind More the further ones and the list of models.
pub(super) fn choices(explain: &Explain, words: &Words, act: &Callback<Action>) -> Html {
    let (question, (model_info, main, further)) = (explain.question(), explain.routes_on_offer());
    let button = |Route { shock, .. }: &Route| {
        let own = model_info.shock(shock).map(|it| it.label_in(words)).unwrap_or_default();
        let label = words.or(&format!("ask-{shock}.choice"), &own);
        radio(
            "shock",
            label.into(),
            *shock == question.shock().name,
            emits(act, Action::SelectShock(shock.clone())),
        )
    };
    let (models, is_open) =
        (explain.models().map(|it| Choice::model(it, words)), explain.shows_more());
    let has_models = explain.models().count() > 1;
    html! {
        <div class="choices" role="group" aria-label={words.get("explain-choices")}>
            { for main.iter().map(button) }
            if has_models || !further.is_empty() {
                <button aria-expanded={is_open.to_string()} onclick={emits(act, Action::ShowMore(!is_open))}>{ words.get("explain-more") }</button>
            }
            if is_open {
                <div class="more">
                    { for further.iter().map(button) }
                    if has_models {
                        { select_field(words.get("lab-model"), question.model_info().id.clone(), models, act.reform(Action::SelectModel)) }
                    }
                </div>
            }
        </div>
    }
}

pub(super) fn sliders(question: &Question, words: &Words, act: &Callback<Action>) -> Html {
    let direction_radio = |direction: &str| {
        let onchange = emits(act, Action::SetDirection { is_down: direction == "down" });
        let label = question.text(&format!(".{direction}"), words);
        radio("direction", label.into(), question.direction() == direction, onchange)
    };
    let (shock, size) = (question.shock(), question.text(".size", words));
    let duration = words.say(&TimeScale::Years.label(question.quarters()));
    let released = emits(act, Action::Release);
    html! {
        <div class="dials">
            <div class="dial">
                <span class="lead">
                    <span class="turn" role="radiogroup" aria-label={words.get("explain-direction")}>
                        { for ["up", "down"].map(direction_radio) }
                    </span>
                    { words.get("explain-by") }
                </span>
                <Range label={words.get("explain-size")} spoken={plain(&size)} value={question.size()}
                    low={0.0} high={shock.slider} step={shock.slider / SIZE_STEPS}
                    dragged={act.reform(Action::SetSize)} released={&released} />
                <b>{ marked(&size, words, None) }</b>
            </div>
            if question.route().longest > 1 {
                <div class="dial">
                    <span class="lead"><span>{ marked(&question.text(".for", words), words, None) }</span></span>
                    <Range label={words.get("explain-length")} spoken={duration.clone()} value={question.quarters() as f64}
                        low={1.0} high={question.route().longest as f64} step={1.0}
                        dragged={act.reform(|quarters: f64| Action::SetDuration(quarters as usize))} {released} />
                    <b>{ duration }</b>
                </div>
            }
        </div>
    }
}
