//! The forecast's controls: the quarter that it starts from, and the paths that it is conditioned on.

use midlun_api::estimation::{Method, Observable};
use midlun_api::number;
use midlun_api::number_list::print_rates;
use midlun_api::series::DecimalMark;
use midlun_i18n::{Phrase, Words};
use midlun_screens::data::{Action, Condition, DataScreen, ModelState};
use yew::prelude::*;

use crate::shared::fields::{choice, quarter_field, select_field, text_field};

/// The earliest origin on offer leaves a forecast this many quarters of data.
const MIN_KNOWN_QUARTERS: i32 = 12;
/// The kinds of condition, as they are named in message ids.
const CONDITION_NAMES: [&str; 3] = ["free", "outcome", "path"];

pub(super) fn forecast_controls(
    screen: &DataScreen,
    model: &ModelState,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let plan = &model.plan;
    let origin = match screen.forecast_origin().zip(screen.extended_sample()) {
        Some((origin, sample)) if !model.is_replay => {
            let origins = [sample.from + (MIN_KNOWN_QUARTERS - 1), sample.to()];
            let set_origin = act.reform(Action::SetForecastOrigin);
            Some(quarter_field(words.get("desk-origin"), origin, origins, &set_origin))
        }
        _ => None,
    };
    let kinds =
        ["ahead", "replay"].map(|it| choice(it.to_owned(), words.get(&format!("desk-kind.{it}"))));
    let kind = if model.is_replay { "replay" } else { "ahead" };
    html! {
        <>
            if plan.method != Method::Filter {
                { select_field(words.get("desk-kind"), kind.to_owned(), kinds.into_iter(), act.reform(|it: String| Action::SetReplay(it == "replay"))) }
            }
            { origin }
            if plan.method != Method::Filter {
                <div class="givens">{ for plan.conditionable().map(|(at, it)| condition_field(screen, model, at, it, words, act)) }</div>
            }
        </>
    }
}

fn condition_field(
    screen: &DataScreen,
    model: &ModelState,
    at: usize,
    observable: &Observable,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let (label, condition) = (words.card(&observable.label), model.condition(&observable.name));
    let set_condition = act.reform({
        let name = observable.name.clone();
        move |condition: Condition| Action::SetCondition(name.clone(), condition)
    });
    // A new path starts as the series' value at the origin, held constant.
    let last = screen
        .extended_sample()
        .zip(screen.forecast_origin())
        .and_then(|(sample, origin)| *sample.series(at).get((origin - sample.from) as usize)?);
    let last = words.digits(&number::unsigned(last.unwrap_or(0.0) * observable.scale(true), 2));
    // The semicolon shows that a comma before it is a decimal mark.
    let last = if words.has_decimal_comma() { format!("{last};") } else { last };
    let mark = if words.has_decimal_comma() { DecimalMark::Comma } else { DecimalMark::Point };
    let choose = set_condition.reform(move |condition_name: String| match &*condition_name {
        "outcome" => Condition::Actual,
        "path" => Condition::Path(last.clone(), mark),
        _ => Condition::Free,
    });
    let condition_name = CONDITION_NAMES[match condition {
        Condition::Free => 0,
        Condition::Actual => 1,
        Condition::Path(..) => 2,
    }];
    let choices = CONDITION_NAMES
        .into_iter()
        .map(|it| choice(it.to_owned(), words.get(&format!("desk-given.{it}"))));
    let aria_label = words.say(&Phrase::new("desk-given").text("label", &label));
    html! {
        <div key={observable.name.clone()} data-given={observable.name.clone()}>
            { select_field(label, condition_name.to_owned(), choices, choose) }
            if let Condition::Path(typed, _) = &condition {
                { text_field(words.get("desk-given.values").into(), aria_label, typed.clone(), &set_condition.reform(move |typed| Condition::Path(typed, mark))) }
                <div class="reading" role="status">{ path_reading(&condition, words) }</div>
            }
        </div>
    }
}

/// Shows how a typed path was read. Why one cannot be read is said in place of the forecast.
fn path_reading(condition: &Condition, words: &Words) -> Option<Html> {
    let list = condition.path()?.ok()?;
    let reading = Phrase::new("desk-given.read")
        .number("count", list.values.len())
        .text("path", print_rates(&list.values, words));
    Some(html! {
        <>
            <p>{ words.say(&reading) }</p>
            { list.ambiguity_note().map(|note| html! { <p class="ambiguity">{ words.say(&note) }</p> }) }
        </>
    })
}
