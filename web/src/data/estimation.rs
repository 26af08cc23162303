//! The Estimate step: the sampler's settings, the priors, and the estimates once they are made.

use std::rc::Rc;

use midlun_api::estimation::{Estimates, SamplerSettings, changed_priors};
use midlun_api::{Diagnostic, EstimatesSource, Permalink, Scenario, Shock, number};
use midlun_i18n::{Phrase, Words};
use midlun_screens::data::{Action, DataScreen, ModelState};
use yew::prelude::*;

use super::controls::Callbacks;
use super::densities::{density_figures, prior_box, prior_refusal};
use super::file_choice::open_estimates_button;
use super::messages::{notes, phrase_for_method, problem};
use crate::browser::save;
use crate::shared::callbacks::{emits, emits_if_some};
use crate::shared::fields::{choice, select_field};

/// The numbers of draws that a chain may be given, each with its name in message ids.
const DRAW_COUNTS: [(usize, &str); 4] =
    [(1000, "glance"), (10_000, "usual"), (25_000, "careful"), (100_000, "thorough")];
const SEEDS: u32 = 9;

pub(super) fn estimation(
    screen: &DataScreen,
    model: &ModelState,
    words: &Rc<Words>,
    callbacks: &Callbacks,
) -> Html {
    let (act, sampler) = (&callbacks.act, screen.sampler);
    let draw_counts = DRAW_COUNTS
        .into_iter()
        .map(|(draws, name)| choice(draws.to_string(), words.get(&format!("desk-effort.{name}"))));
    let draws = emits_if_some(act, move |it: String| {
        Some(Action::SetSampler(SamplerSettings { draws: it.parse().ok()?, ..sampler }))
    });
    let seeds = (1..=SEEDS).map(|seed| choice(seed.to_string(), seed.to_string()));
    let seed = emits_if_some(act, move |it: String| {
        Some(Action::SetSampler(SamplerSettings { seed: it.parse().ok()?, ..sampler }))
    });
    let estimates = if screen.selected_run().is_none() { model.shown_estimates() } else { None };
    let editing = if screen.shows_priors { Some((model, act)) } else { None };
    let in_use = screen.estimates_in_use();
    let is_in_use = in_use.as_ref().is_some_and(|it| it.estimates.as_ref() == estimates);
    let is_stale = estimates.is_some() && in_use.is_some_and(|it| !it.warnings.is_empty());
    html! {
        <>
            <div class="tools">
                <button class="main" disabled={screen.sample().is_none() || screen.run.is_some() || screen.is_busy()} onclick={emits(act, Action::Estimate)}>
                    { words.get(if model.own_estimates.is_some() { "desk-estimate.again" } else { "desk-estimate" }) }
                </button>
                { select_field(words.get("desk-effort"), sampler.draws.to_string(), draw_counts, draws) }
                { select_field(words.get("desk-effort.seed"), sampler.seed.to_string(), seeds, seed) }
                { open_estimates_button(words, callbacks) }
                <button aria-expanded={screen.shows_priors.to_string()} onclick={emits(act, Action::ShowPriors(!screen.shows_priors))}>
                    { words.get("desk-priors") }
                </button>
            </div>
            <div>
                if screen.shows_priors {
                    { prior_tools(model, words, act) }
                }
            </div>
            <div>
                { problem(screen, words) }
                if let Some(estimates) = estimates {
                    { estimates_summary(estimates, is_in_use, model, words, act) }
                }
            </div>
            <div class={classes!(is_stale.then_some("stale"))}>{ density_figures(&screen.densities(), editing, words) }</div>
        </>
    }
}

/// Explains the priors' boxes, and adds boxes for the weights of a VAR's other priors.
fn prior_tools(model: &ModelState, words: &Words, act: &Callback<Action>) -> Html {
    let plan = &*model.plan;
    let weight = |name: &String| {
        let label = words.get(&format!("desk-priors.{name}"));
        let shown = html! { <span>{ &label }{ " " }<code>{ name }</code></span> };
        prior_box(plan, name, 0, (shown, label), words, act)
    };
    html! {
        <div class="priors">
            <p class="about">{ words.get("desk-priors.about") }</p>
            <div class="tools">
                { for plan.weights.keys().map(weight) }
                <button disabled={plan.changes.is_empty()} onclick={emits(act, Action::ResetPriors)}>{ words.say(&phrase_for_method("desk-priors.reset", plan, words)) }</button>
            </div>
            { for plan.weights.keys().map(|name| prior_refusal(model, name, words)) }
        </div>
    }
}

/// The source of estimates that are in use is not repeated, since it stands above.
fn estimates_summary(
    estimates: &Rc<Estimates>,
    is_in_use: bool,
    model: &ModelState,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let (plan, is_own) = (&*model.plan, model.own_estimates.is_some());
    let save = {
        let simulated = if estimates.data.file.is_none() { "-simulated" } else { "" };
        let name = format!("midlun-{}-estimates{simulated}.json", plan.model);
        let estimates = Rc::clone(estimates);
        emits_if_some(act, move |_: MouseEvent| {
            save::text(name.clone(), "application/json", &estimates.to_json())?;
            Some(Action::MarkEstimatesSaved)
        })
    };
    let mut scenario =
        Scenario::new(&plan.model, plan.first_shock.iter().map(|it| Shock::named(it)).collect())
            .with_horizon(20);
    if is_own {
        scenario.estimates = Some(EstimatesSource::Own);
    }
    let print = |value: Option<f64>| {
        value.map_or_else(|| "–".to_owned(), |it| words.digits(&number::unsigned(it, 1)))
    };
    let fit = phrase_for_method("desk-result.fit", plan, words)
        .text("laplace", print(estimates.laplace))
        .text("harmonic", print(estimates.harmonic_mean));
    let source = if is_own { "desk-result.own" } else { "desk-result.shipped" };
    let (source, warning) = (
        Phrase::new(source).phrase("data", estimates.data.phrase()),
        estimates.convergence_warning(),
    );
    html! {
        <div class="result">
            <p>
                if !is_in_use {
                    <b>{ words.say(&source) }</b>{ " " }
                }
                if warning.is_none() {
                    { words.get("desk-result.converged") }
                }
            </p>
            { notes(&Vec::from_iter(warning.into_iter().chain(changed_priors(&estimates.priors).map(Diagnostic::from)).chain([fit.into()])), words) }
            <div class="tools">
                <button onclick={save}>{ words.get("desk-result.save") }</button>
                if model.source.own.is_none() {
                    <a class="file" href={Permalink::to(scenario).fragment()}>{ words.get("desk-result.lab") }</a>
                }
            </div>
        </div>
    }
}
