//! Draws each parameter's prior with its posterior over it, and the boxes that edit the prior.

use std::fmt::Write;

use midlun_api::estimation::{Estimate, EstimationPlan};
use midlun_api::number;
use midlun_i18n::{Phrase, Words};
use midlun_screens::data::{Action, ModelState, ParameterDensities};
use yew::prelude::*;

use super::messages::diagnostic;
use crate::shared::fields::text_field;

/// An SVG's coordinates run from 0 to this, both across and down.
const SIDE: f64 = 100.0;

/// The model whose priors can be edited, and where to report edits. `None` hides the boxes.
type Editing<'a> = Option<(&'a ModelState, &'a Callback<Action>)>;

pub(super) fn density_figures(all: &[ParameterDensities], editing: Editing, words: &Words) -> Html {
    let group = |group: &[ParameterDensities]| {
        html! {
            <section key={group[0].parameter.name.clone()}>
                if !group[0].parameter.heading.is_empty() {
                    <h2>{ words.card(&group[0].parameter.heading) }</h2>
                }
                <div class="beliefs">{ for group.iter().map(|it| density_figure(it, editing, words)) }</div>
            </section>
        }
    };
    let key = |name: &'static str| html! { <li class={name}>{ words.get(&format!("desk-belief.{name}")) }</li> };
    let published = all.iter().any(|it| it.parameter.published.is_some()).then_some("published");
    html! {
        <>
            <ul class="belief-key">{ for ["prior", "posterior"].into_iter().chain(published).map(key) }</ul>
            <div>{ for all.chunk_by(|one, next| one.parameter.heading == next.parameter.heading).map(group) }</div>
        </>
    }
}

/// The box for the number at `index` in a prior. A screen reader says `aria_label` for its `label`.
pub(super) fn prior_box(
    plan: &EstimationPlan,
    name: &str,
    index: usize,
    (label, aria_label): (Html, String),
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let value = plan
        .prior_numbers(name)
        .get(index)
        .map(|it| words.digits(&number::exact((it * 1e6).round() / 1e6)))
        .unwrap_or_default();
    let name = name.to_owned();
    text_field(
        label,
        aria_label,
        value,
        &act.reform(move |typed| Action::EditPrior { name: name.clone(), index, typed }),
    )
}

/// Why the last edit was refused, if it was of the prior with this name.
pub(super) fn prior_refusal(model: &ModelState, name: &str, words: &Words) -> Html {
    html! {
        if let Some(refused) = model.refused_prior.as_ref().filter(|it| it.name == name) {
            <div class="refusal" role="alert">{ diagnostic(&refused.reason, words) }</div>
        }
    }
}

fn density_figure(densities: &ParameterDensities, editing: Editing, words: &Words) -> Html {
    let (parameter, label) = (&densities.parameter, words.card(&densities.parameter.label));
    let print = |value: f64, decimals: usize| words.digits(&number::unsigned(value, decimals));
    let published = parameter.published.map(|[mean, ..]| mean);
    let exact = |value: f64| words.digits(&number::exact(value));
    let description =
        Phrase::new(if published.is_some() { "desk-belief" } else { "desk-belief.alone" })
            .text("prior", exact(parameter.prior.mean));
    let description =
        words.say(&description.text("published", published.map(exact).unwrap_or_default()));
    let posterior_summary = |estimate: &Estimate| {
        let (posterior, decimals) =
            (estimate.posterior, number::decimals_for(3.0 * estimate.posterior.sd));
        let range = Phrase::new("timeline-range")
            .text("low", print(posterior.low, decimals))
            .text("high", print(posterior.high, decimals));
        let chains = Phrase::new("desk-belief.chains")
            .text("rhat", print(posterior.rhat, 2))
            .text("ess", print(posterior.ess, 0));
        html! {
            <>
                <p><b data-value={number::exact(posterior.mean)}>{ print(posterior.mean, decimals) }</b>{ " (" }{ words.say(&range) }{ ")" }</p>
                <p class="about">
                    { words.say(&chains) }
                    if !estimate.has_converged() {
                        { " " }<mark>{ words.get("desk-belief.doubt") }</mark>
                    }
                </p>
            </>
        }
    };
    let box_labels =
        |id: &str| (words.get(id).into(), format!("{} {}", words.get(id), parameter.name));
    html! {
        <figure key={parameter.name.clone()} data-parameter={parameter.name.clone()}>
            <figcaption>
                { label }
                if parameter.label != parameter.name {
                    { " " }<code>{ &parameter.name }</code>
                }
            </figcaption>
            <svg viewBox={format!("0 0 {SIDE} {SIDE}")} preserveAspectRatio="none" role="img" aria-label={description}>
                <path class="prior" d={curve_path(&densities.prior)} />
                if !densities.posterior.is_empty() {
                    <path class="posterior" d={curve_path(&densities.posterior)} />
                }
                if let Some(across) = published.and_then(|it| densities.position(it)) {
                    <path class="published" d={format!("M{:.1} {SIDE}v-38", SIDE * across)} />
                }
            </svg>
            <p class="edges" aria-hidden="true">{ for densities.range.map(|it| html! { <span>{ print(it, densities.decimals) }</span> }) }</p>
            <div>
                { densities.estimate.as_ref().map(posterior_summary) }
                if let Some((model, act)) = editing {
                    <div class="boxes">
                        { for ["desk-priors.centre", "desk-priors.spread"].into_iter().enumerate().map(|(index, id)| prior_box(&model.plan, &parameter.name, index, box_labels(id), words, act)) }
                    </div>
                    { prior_refusal(model, &parameter.name, words) }
                }
            </div>
        </figure>
    }
}

/// The SVG path of a curve. The path starts and ends out of sight, so that only the curve is stroked.
fn curve_path(heights: &[f64]) -> String {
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
