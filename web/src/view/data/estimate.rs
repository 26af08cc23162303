//! Starting an estimation, and what to do with its estimates.

use std::rc::Rc;

use midlun_desk::{Action, Desk};
use midlun_scenario::estimation::{Effort, Estimated, Estimates, Plan};
use midlun_scenario::{Link, Scenario, Shock, number};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use super::beliefs::{beliefs, prior_box};
use super::opening::reopen;
use super::{Acts, by_method, choice, field, notes, problem};
use crate::save;
use crate::view::{always, sometimes};

/// Draws in each chain, and the message that names so many.
const EFFORTS: [(usize, &str); 4] =
    [(1000, "glance"), (10_000, "usual"), (25_000, "careful"), (100_000, "thorough")];
const SEEDS: u32 = 9;

pub(super) fn estimate(desk: &Desk, plan: &Plan, words: &Rc<Words>, acts: &Acts) -> Html {
    let (act, effort) = (&acts.act, desk.effort);
    let efforts = EFFORTS
        .into_iter()
        .map(|(draws, name)| choice(draws.to_string(), words.get(&format!("desk-effort.{name}"))));
    let draws = sometimes(act, move |it: String| {
        Some(Action::Effort(Effort { draws: it.parse().ok()?, ..effort }))
    });
    let seeds = (1..=SEEDS).map(|seed| choice(seed.to_string(), seed.to_string()));
    let seed = sometimes(act, move |it: String| {
        Some(Action::Effort(Effort { seed: it.parse().ok()?, ..effort }))
    });
    let drawn = desk.drawn().filter(|_| desk.run.is_none());
    html! {
        <>
            <div class="tools">
                <button class="main" disabled={desk.sample().is_none() || desk.run.is_some() || desk.is_busy()} onclick={always(act, Action::Estimate)}>
                    { words.get(if desk.own().is_some() { "desk-estimate.again" } else { "desk-estimate" }) }
                </button>
                { field(words.get("desk-effort"), effort.draws.to_string(), efforts, draws) }
                { field(words.get("desk-effort.seed"), effort.seed.to_string(), seeds, seed) }
                { reopen(words, acts) }
                <button aria-expanded={desk.shows_priors.to_string()} onclick={always(act, Action::ShowPriors(!desk.shows_priors))}>
                    { words.get("desk-priors") }
                </button>
            </div>
            <div>
                if desk.shows_priors {
                    { weights(plan, words, act) }
                }
            </div>
            <div>
                { problem(desk, words) }
                if drawn.is_some_and(|it| it.priors != plan.changes) {
                    <div class="message" role="status"><p>{ words.get("desk-priors.stale") }</p></div>
                }
                if let Some(drawn) = drawn {
                    { result(drawn, desk.own().is_some(), plan, words) }
                }
            </div>
            { beliefs(&desk.beliefs(), desk.shows_priors.then_some((plan, act)), words) }
        </>
    }
}

/// What the boxes of the priors mean, and a VAR's weights on its other priors.
fn weights(plan: &Plan, words: &Words, act: &Callback<Action>) -> Html {
    let weight = |name: &String| {
        prior_box(
            plan,
            name,
            0,
            [words.get(&format!("desk-priors.{name}")), String::new()],
            words,
            act,
        )
    };
    html! {
        <div class="priors">
            <p class="about">{ words.get("desk-priors.about") }</p>
            <div class="tools">
                { for plan.weights.keys().map(weight) }
                <button disabled={plan.changes.is_empty()} onclick={always(act, Action::ResetPriors)}>{ words.get("desk-priors.reset") }</button>
            </div>
        </div>
    }
}

fn result(own: &Rc<Estimates>, is_users: bool, plan: &Plan, words: &Words) -> Html {
    let save = {
        let (own, name) = (Rc::clone(own), format!("midlun-{}-estimates.json", plan.model));
        move |_| drop(save::text(name.clone(), "application/json", &own.to_json()))
    };
    let mut scenario =
        Scenario::new(&plan.model, plan.first_shock.iter().map(|it| Shock::named(it)).collect())
            .with_horizon(20);
    scenario.estimates = is_users.then_some(Estimated::Own);
    let print = |value: Option<f64>| {
        value.map_or_else(|| "–".to_owned(), |it| words.digits(&number::unsigned(it, 1)))
    };
    let fit = by_method("desk-result.fit", plan, words)
        .text("laplace", print(own.laplace))
        .text("harmonic", print(own.harmonic_mean));
    let (source, doubt) =
        (Phrase::new("estimated-on").phrase("data", own.data.phrase()), own.doubt());
    html! {
        <div class="result">
            <p>
                <b>{ words.say(&source) }</b>
                if doubt.is_none() {
                    { " " }{ words.get("desk-result.converged") }
                }
            </p>
            { notes(&Vec::from_iter(doubt.into_iter().chain(own.changed_priors()).chain([fit])), words) }
            <div class="tools">
                <button onclick={save}>{ words.get("desk-result.save") }</button>
                <a class="file" href={Link::to(scenario).fragment()}>{ words.get("desk-result.lab") }</a>
            </div>
        </div>
    }
}
