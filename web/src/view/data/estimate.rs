//! Starting an estimation, and what to do with its estimates.

use std::rc::Rc;

use midlun_desk::{Action, Desk};
use midlun_scenario::estimation::{Effort, Estimated, Estimates, Plan};
use midlun_scenario::{Link, Scenario, Shock, number};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use super::beliefs::beliefs;
use super::opening::reopen;
use super::{Acts, choice, field, notes, problem};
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
    let own = desk.own().filter(|_| desk.run.is_none());
    html! {
        <>
            <div class="tools">
                <button class="main" disabled={desk.sample().is_none() || desk.run.is_some() || desk.is_busy()} onclick={always(act, Action::Estimate)}>
                    { words.get(if desk.own().is_some() { "desk-estimate.again" } else { "desk-estimate" }) }
                </button>
                { field(words.get("desk-effort"), effort.draws.to_string(), efforts, draws) }
                { field(words.get("desk-effort.seed"), effort.seed.to_string(), seeds, seed) }
                { reopen(words, acts) }
            </div>
            <div>
                { problem(desk, words) }
                if let Some(own) = own {
                    { result(own, plan, words) }
                }
            </div>
            { beliefs(&desk.beliefs(), words) }
        </>
    }
}

fn result(own: &Rc<Estimates>, plan: &Plan, words: &Words) -> Html {
    let save = {
        let (own, name) = (Rc::clone(own), format!("midlun-{}-estimates.json", plan.model));
        move |_| drop(save::text(name.clone(), "application/json", &own.to_json()))
    };
    let mut scenario =
        Scenario::new(&plan.model, plan.first_shock.iter().map(|it| Shock::named(it)).collect())
            .with_horizon(20);
    scenario.estimates = Some(Estimated::Own);
    let print = |value: Option<f64>| {
        value.map_or_else(|| "–".to_owned(), |it| words.digits(&number::unsigned(it, 1)))
    };
    let fit = Phrase::new("desk-result.fit")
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
            { notes(&Vec::from_iter(doubt.into_iter().chain([fit])), words) }
            <div class="tools">
                <button onclick={save}>{ words.get("desk-result.save") }</button>
                <a class="file" href={Link::to(scenario).fragment()}>{ words.get("desk-result.lab") }</a>
            </div>
        </div>
    }
}
