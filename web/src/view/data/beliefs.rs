//! Each parameter's prior, with its posterior over it.

use std::fmt::Write;

use midlun_desk::{Action, Belief};
use midlun_scenario::estimation::{Estimate, Plan};
use midlun_scenario::number;
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use super::typed;

/// The drawing's own coordinates run from 0 to this, both ways.
const SIDE: f64 = 100.0;

/// With a plan, its priors can be typed over.
type Editing<'a> = Option<(&'a Plan, &'a Callback<Action>)>;

pub(super) fn beliefs(all: &[Belief], editing: Editing, words: &Words) -> Html {
    let group = |group: &[Belief]| {
        html! {
            <section key={group[0].unknown.name.clone()}>
                if !group[0].unknown.heading.is_empty() {
                    <h2>{ words.card(&group[0].unknown.heading) }</h2>
                }
                <div class="beliefs">{ for group.iter().map(|it| belief(it, editing, words)) }</div>
            </section>
        }
    };
    let key = |name: &'static str| html! { <li class={name}>{ words.get(&format!("desk-belief.{name}")) }</li> };
    html! {
        <>
            <ul class="belief-key">{ for ["prior", "posterior", "published"].map(key) }</ul>
            <div>{ for all.chunk_by(|one, next| one.unknown.heading == next.unknown.heading).map(group) }</div>
        </>
    }
}

/// The box for one of a prior's numbers, with its label and what a screen reader adds to that.
pub(super) fn prior_box(
    plan: &Plan,
    name: &str,
    place: usize,
    [label, whose]: [String; 2],
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let value = plan
        .prior_numbers(name)
        .get(place)
        .map(|it| words.digits(&number::exact((it * 1e6).round() / 1e6)))
        .unwrap_or_default();
    let (spoken, name) = (format!("{label} {whose}"), name.to_owned());
    typed(label, spoken, value, &act.reform(move |typed| Action::Prior(name.clone(), place, typed)))
}

fn belief(belief: &Belief, editing: Editing, words: &Words) -> Html {
    let (unknown, label) = (&belief.unknown, words.card(&belief.unknown.label));
    let print = |value: f64, decimals: usize| words.digits(&number::unsigned(value, decimals));
    let published = unknown.published.map(|[mean, ..]| mean);
    let exact = |value: f64| words.digits(&number::exact(value));
    let about = Phrase::new(if published.is_some() { "desk-belief" } else { "desk-belief.alone" })
        .text("prior", exact(unknown.prior.mean));
    let about = words.say(&about.text("published", published.map(exact).unwrap_or_default()));
    let figures = |estimate: &Estimate| {
        let (own, decimals) =
            (estimate.posterior, number::decimals_for(3.0 * estimate.posterior.sd));
        let range = Phrase::new("timeline-range")
            .text("low", print(own.low, decimals))
            .text("high", print(own.high, decimals));
        let chains = Phrase::new("desk-belief.chains")
            .text("rhat", print(own.rhat, 2))
            .text("ess", print(own.ess, 0));
        html! {
            <>
                <p><b data-value={number::exact(own.mean)}>{ print(own.mean, decimals) }</b>{ " (" }{ words.say(&range) }{ ")" }</p>
                <p class="about">
                    { words.say(&chains) }
                    if !estimate.has_converged() {
                        { " " }<mark>{ words.get("desk-belief.doubt") }</mark>
                    }
                </p>
            </>
        }
    };
    html! {
        <figure key={unknown.name.clone()} data-parameter={unknown.name.clone()}>
            <figcaption>{ label }{ " " }<code>{ &unknown.name }</code></figcaption>
            <svg viewBox={format!("0 0 {SIDE} {SIDE}")} preserveAspectRatio="none" role="img" aria-label={about}>
                <path class="prior" d={outline(&belief.prior)} />
                if !belief.posterior.is_empty() {
                    <path class="posterior" d={outline(&belief.posterior)} />
                }
                if let Some(across) = published.and_then(|it| belief.place(it)) {
                    <path class="published" d={format!("M{:.1} {SIDE}v-38", SIDE * across)} />
                }
            </svg>
            <p class="edges" aria-hidden="true">{ for belief.range.map(|it| html! { <span>{ print(it, belief.decimals) }</span> }) }</p>
            <div>
                { belief.estimate.as_ref().map(figures) }
                if let Some((plan, act)) = editing {
                    <div class="boxes">
                        { for ["desk-priors.centre", "desk-priors.spread"].into_iter().enumerate().map(|(place, id)| prior_box(plan, &unknown.name, place, [words.get(id), unknown.name.clone()], words, act)) }
                    </div>
                }
            </div>
        </figure>
    }
}

/// It starts and ends out of sight, so that only the curve is stroked.
fn outline(heights: &[f64]) -> String {
    let (down, mut path) = (|height: f64| SIDE * (1.0 - 0.96 * height), String::from("M-9 200"));
    let ends = [heights.first(), heights.last()].map(|it| down(it.copied().unwrap_or(0.0)));
    let _ = write!(path, "V{:.1}", ends[0]);
    for (at, height) in heights.iter().enumerate() {
        let _ = write!(
            path,
            "L{:.1} {:.1}",
            SIDE * (at as f64 + 0.5) / heights.len() as f64,
            down(*height)
        );
    }
    format!("{path}L109 {:.1}V200", ends[1])
}
