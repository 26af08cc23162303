//! The Lab's Policy panel: what the bank does, what it cares about, and what limits it.

use std::rc::Rc;

use midlun_api::{Regime, View};
use midlun_i18n::{Phrase, Words};
use midlun_screens::lab::{Action, Edit, Lab, PolicyChoice, PolicyEdit};
use yew::prelude::*;

use super::controls::{add_shock, shock_controls};
use super::radio::radio;
use super::slider::{Scale, Slider, editing};
use crate::shared::callbacks::emits;
use crate::shared::select::{Choice, Select};

const WEIGHTS: Scale = Scale::Fixed { low: 0.0, high: 4.0, step: 0.05 };
const FLOORS: Scale = Scale::Fixed { low: -3.0, high: 0.0, step: 0.05 };
const ATTENTIONS: Scale = Scale::Fixed { low: 0.0, high: 1.0, step: 0.05 };
/// The Lab's shocks are small, so a floor that is to bind must be near.
const FIRST_FLOOR: f64 = -0.25;

pub(super) fn policy(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let (model_info, scenario) = (lab.selection().model(), &lab.link().scenario);
    let (chosen, is_frontier) =
        (PolicyChoice::of(model_info, scenario), lab.link().view == View::Frontier);
    let choice = |&choice: &PolicyChoice| {
        let rates =
            if choice == PolicyChoice::Draw { lab.results().shown_rates() } else { Vec::new() };
        let id = format!("policy-{}", choice.name());
        radio(
            "policy".to_owned(),
            &id,
            choice == chosen,
            words,
            edits(act, PolicyEdit::Choose(choice, rates)),
        )
    };
    let regime = |regime: Regime| {
        let (id, is_chosen) =
            (format!("regime-{}", regime.name()), regime == scenario.policy.regime);
        radio("regime".to_owned(), &id, is_chosen, words, edits(act, PolicyEdit::Regime(regime)))
    };
    let rule_shock = model_info.policy_rule.as_ref().map(|rule| &rule.shock);
    let needs_shock = scenario.shocks.iter().all(|shock| Some(&shock.name) == rule_shock);
    html! {
        <div class="policy">
            if needs_shock && (is_frontier || chosen != PolicyChoice::Draw) {
                <div class="prompt"><p>{ words.get("lab-policy.no-shock") }</p>{ add_shock(lab, words, act) }</div>
            }
            if !is_frontier {
                <div class="shock radios options" role="radiogroup" aria-label={words.get("lab-policy.choices")}>
                    { for PolicyChoice::offered(model_info).iter().map(choice) }
                </div>
                { shock_controls(lab, |shock| model_info.is_rate_path(shock), words, act) }
                if chosen == PolicyChoice::Best {
                    <div class="shock radios options" role="radiogroup" aria-label={words.get("lab-policy.regimes")}>
                        { for [Regime::Commitment, Regime::Discretion].map(regime) }
                    </div>
                }
            }
            { weights(lab, is_frontier || chosen == PolicyChoice::Best, words, act) }
            if model_info.can_choose_policy() {
                { limits(lab, words, act) }
            }
        </div>
    }
}

/// The weights only keep the score unless the bank `minimises` the loss, so they are then folded away.
fn weights(lab: &Lab, minimises: bool, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let (model_info, policy) = (lab.selection().model(), &lab.link().scenario.policy);
    let terms = model_info.loss_weights(policy);
    let slider = |&(name, value): &(&str, f64)| {
        let (label, term) = (model_info.loss_term_in(name, words), name.to_owned());
        let on_input =
            editing(act, move |weight| Edit::Policy(PolicyEdit::Weight(term.clone(), weight)));
        html! { <Slider key={name} {label} unit="" {words} {value} scale={WEIGHTS} {on_input} /> }
    };
    let mut unweighted = model_info.common();
    unweighted.retain(|name| terms.iter().all(|(term, _)| term != name));
    let choice =
        |value: String| Choice { label: model_info.label_of(&value, words), value, heading: None };
    html! {
        <details class="shock weights" open={minimises}>
            <summary>{ words.get("lab-weights") }</summary>
            <div>{ for terms.iter().map(slider) }</div>
            <div class="more">
                <Select label={words.get("lab-weights.add")} choices={unweighted.into_iter().map(choice).collect::<Vec<_>>()}
                    choose={act.reform(|name| Action::Edit(Edit::Policy(PolicyEdit::Weight(name, 1.0))))} />
                if !policy.weights.is_empty() {
                    <button onclick={edits(act, PolicyEdit::ResetWeights)}>{ words.get("lab-weights.reset") }</button>
                }
            </div>
        </details>
    }
}

fn limits(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let zero_bound = lab.selection().model().zero_bound;
    let first = zero_bound.unwrap_or(FIRST_FLOOR);
    let toggled =
        PolicyEdit::Floor(if scenario.policy.floor.is_some() { None } else { Some(first) });
    let zero = |floor: f64| words.say(&Phrase::new("lab-floor.zero").number("floor", floor));
    html! {
        <div class="shock limits">
            <Slider label={words.get("lab-attention")} unit="" {words} value={scenario.attention} scale={ATTENTIONS}
                on_input={editing(act, |attention| Edit::Policy(PolicyEdit::Attention(attention)))} />
            <p class="about">{ words.get("lab-attention.about") }</p>
            <label class="check">
                <input type="checkbox" checked={scenario.policy.floor.is_some()} onchange={edits(act, toggled)} />
                { words.get("lab-floor.switch") }
            </label>
            if let Some(value) = scenario.policy.floor {
                <Slider label={words.get("lab-floor")} unit="" {words} {value} scale={FLOORS}
                    on_input={editing(act, |floor| Edit::Policy(PolicyEdit::Floor(Some(floor))))} />
                <p class="about">{ words.get("lab-floor.about") }{ " " }{ zero_bound.map(zero) }</p>
            }
        </div>
    }
}

fn edits<I>(act: &Callback<Action>, edit: PolicyEdit) -> Callback<I> {
    emits(act, Action::Edit(Edit::Policy(edit)))
}
