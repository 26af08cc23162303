//! What a forecast is told: where it starts, and the paths of some series.

use midlun_desk::{Action, Desk, Given};
use midlun_scenario::estimation::{Method, Observable, Plan};
use midlun_scenario::number;
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use super::{choice, field, quarter_field, typed};

const WAYS: [&str; 3] = ["free", "outcome", "path"];

pub(super) fn conditions(desk: &Desk, plan: &Plan, words: &Words, act: &Callback<Action>) -> Html {
    let origin =
        desk.origin().zip(desk.whole()).filter(|_| !desk.is_replay()).map(|(origin, whole)| {
            quarter_field(
                words.get("desk-origin"),
                origin,
                [whole.from + 11, whole.to()],
                &act.reform(Action::Origin),
            )
        });
    let kinds =
        ["ahead", "replay"].map(|it| choice(it.to_owned(), words.get(&format!("desk-kind.{it}"))));
    let kind = if desk.is_replay() { "replay" } else { "ahead" };
    html! {
        <>
            if plan.method != Method::Filter {
                { field(words.get("desk-kind"), kind.to_owned(), kinds.into_iter(), act.reform(|it: String| Action::Replay(it == "replay"))) }
            }
            { origin }
            if plan.method != Method::Filter {
                <div class="givens">{ for plan.steerable().map(|(at, it)| given(desk, at, it, words, act)) }</div>
            }
        </>
    }
}

fn given(
    desk: &Desk,
    at: usize,
    observable: &Observable,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let (label, given) = (words.card(&observable.label), desk.given(&observable.name));
    let give = act.reform({
        let name = observable.name.clone();
        move |given: Given| Action::Give(name.clone(), given)
    });
    // A path starts as the series' last value, held.
    let last = desk
        .whole()
        .zip(desk.origin())
        .and_then(|(whole, origin)| *whole.series(at).get((origin - whole.from) as usize)?);
    let last = words.digits(&number::unsigned(last.unwrap_or(0.0) * observable.scale(true), 2));
    let choose = give.reform(move |way: String| match &*way {
        "outcome" => Given::Outcome,
        "path" => Given::Path(last.clone()),
        _ => Given::Nothing,
    });
    let way = WAYS[match given {
        Given::Nothing => 0,
        Given::Outcome => 1,
        Given::Path(_) => 2,
    }];
    let ways =
        WAYS.into_iter().map(|it| choice(it.to_owned(), words.get(&format!("desk-given.{it}"))));
    let spoken = words.say(&Phrase::new("desk-given").text("label", &label));
    html! {
        <div key={observable.name.clone()} data-given={observable.name.clone()}>
            { field(label, way.to_owned(), ways, choose) }
            if let Given::Path(path) = given {
                { typed(words.get("desk-given.values"), spoken, path, &give.reform(Given::Path)) }
            }
        </div>
    }
}
