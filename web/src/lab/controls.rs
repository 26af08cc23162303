//! The Lab's controls: the choice of model, the tabbed panels, and the channels' switches.

use std::rc::Rc;

use midlun_api::protocol::is_own;
use midlun_api::{ChannelInfo, EstimatesSource, Shock, ShockInfo, Unit};
use midlun_i18n::{Phrase, Words, sorted};
use midlun_screens::lab::{Action, Edit, Lab, Panel};
use yew::prelude::*;

use super::parameters::parameters;
use super::policy::policy;
use super::shock::ShockControls;
use super::{channel_editor, own_model};
use crate::shared::callbacks::emits;
use crate::shared::classes::part_classes;
use crate::shared::search_select::SearchSelect;
use crate::shared::select::{Choice, Select};
use crate::shared::text::prose;

pub(super) fn model_picker(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let offered = lab.selection().models().iter().filter(|model_info| !is_own(&model_info.id));
    // A model that is made for teaching comes first.
    let offered = sorted(offered, |a, b| a.counterpart.is_none() && b.counterpart.is_some());
    let (variants, main): (Vec<_>, Vec<_>) = offered.into_iter().partition(|it| it.is_variant);
    let [mut choices, more] = [main, variants]
        .map(|all| Vec::from_iter(all.into_iter().map(|it| Choice::model(it, words))));
    choices.extend(own_model::choices(lab, words));
    let model_info = lab.selection().model();
    // Changed parameters are listed with a reset button, unless their slider shows one already.
    let is_hidden = |(name, _): &(&String, String)| {
        lab.panel() != Panel::Parameters || model_info.slider(name).is_none()
    };
    let changed = scenario.set.keys().zip(scenario.changes()).filter(is_hidden).map(|(name, change)| {
        html! {
            <p class="parameter">
                <code>{ change }</code>
                <button class="remove" aria-label={words.say(&Phrase::new("lab-reset").text("name", name))}
                    onclick={emits(act, Action::Edit(Edit::ResetParameter(name.clone())))} />
            </p>
        }
    });
    html! {
        <section class="model" aria-label={words.get("lab-model.region")}>
            <span class="kicker">{ words.get("lab-model") }</span>
            <SearchSelect label={words.get("lab-model")} value={scenario.model.clone()} {choices} {more} {words}
                choose={act.reform(|id| Action::Edit(Edit::Model(id)))} />
            <label class="unfold"><input type="checkbox" /><span>{ words.get("lab-model.options") }</span></label>
            <p class="about">{ own_model::save_status(lab, words).unwrap_or_else(|| model_info.field_in("summary", &model_info.summary, words)) }</p>
            { estimates(lab, words, act) }
            { for changed }
            { own_model::file_picker(words, act) }
        </section>
    }
}

/// The choice of estimates to take the parameters from, if the model has any.
fn estimates(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let is_offered = |source: &EstimatesSource| {
        scenario.estimates == Some(*source)
            || lab.selection().model().estimates_summary(*source).is_some()
    };
    let names = ["published"]
        .into_iter()
        .chain(EstimatesSource::ALL.into_iter().filter(is_offered).map(EstimatesSource::name));
    // A VAR's paper prints too little to run it, so a VAR's default is its shipped estimates.
    let is_var = lab.selection().model().var.is_some();
    let choice = |name: &str| Choice {
        value: name.to_owned(),
        label: words.get(&format!(
            "lab-estimates.{}",
            if is_var && name == "published" { "shipped" } else { name }
        )),
        heading: None,
    };
    let choices: Vec<Choice> = names.map(choice).collect();
    html! {
        if choices.len() > 1 {
            <div class="estimates">
                <Select label={words.get("lab-estimates")} value={scenario.estimates.map_or("published", EstimatesSource::name).to_owned()} {choices}
                    choose={act.reform(|name: String| Action::Edit(Edit::Estimates(name.parse().ok())))} />
            </div>
        }
    }
}

pub(super) fn panel(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let tab = |panel: Panel, id: &str| {
        html! {
            <button aria-pressed={(lab.panel() == panel).to_string()} onclick={emits(act, Action::ShowPanel(panel))}>
                { words.get(id) }
            </button>
        }
    };
    let has_own_model = lab.editor().model().is_some();
    let (name, content) = match lab.panel() {
        Panel::Shocks => (
            "lab-shocks",
            html! { <>{ shock_controls(lab, |_| true, words, act) }{ add_shock(lab, words, act) }</> },
        ),
        Panel::Policy => ("lab-policy", policy(lab, words, act)),
        Panel::Parameters => ("lab-parameters", parameters(lab, words, act)),
        Panel::Files => ("own-text", own_model::files(lab, words, act)),
        Panel::Channels => ("own-channels", channel_editor::channel_editor(lab, words, act)),
    };
    html! {
        <section class="shocks" aria-label={words.get(name)}>
            <div class="tabs">
                if has_own_model {
                    { tab(Panel::Files, "own-text") }
                }
                if !lab.link().view.is_random() {
                    { tab(Panel::Shocks, "lab-shocks") }
                    if lab.selection().model().policy_rule.is_some() {
                        { tab(Panel::Policy, "lab-policy") }
                    }
                }
                { tab(Panel::Parameters, "lab-parameters") }
                if has_own_model {
                    { tab(Panel::Channels, "own-channels") }
                }
                <label class="fold"><input type="checkbox" />{ words.get("lab-fold") }</label>
            </div>
            { content }
        </section>
    }
}

/// The controls of each shock that `is_wanted`.
pub(super) fn shock_controls(
    lab: &Lab,
    is_wanted: impl Fn(&Shock) -> bool,
    words: &Rc<Words>,
    act: &Callback<Action>,
) -> Html {
    let scenario = &lab.link().scenario;
    let model_info = lab.selection().model();
    let controls = scenario.shocks.iter().enumerate().filter(|(_, shock)| is_wanted(shock)).filter_map(|(index, shock)| {
        let info = model_info.shock(&shock.name).ok()?.clone();
        Some(html! { <ShockControls key={format!("{index} {}", shock.name)} {index} shock={shock.clone()} {info} {words} {act} /> })
    });
    html! { <div>{ for controls }</div> }
}

pub(super) fn add_shock(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let model_info = lab.selection().model();
    let residuals = words.get("lab-add-shock.residuals");
    let choice = |info: &ShockInfo| Choice {
        value: info.name.clone(),
        label: info.label_in(words),
        heading: (info.unit == Unit::StandardDeviations).then(|| residuals.clone()),
    };
    // A model with no other shocks keeps its residuals in the list.
    let is_residual = |info: &&ShockInfo| info.unit == Unit::StandardDeviations;
    let has_others = !model_info.shocks.iter().all(|it| is_residual(&it));
    let (more, usual): (Vec<_>, Vec<_>) =
        model_info.shocks.iter().partition(|it| has_others && is_residual(it));
    let [choices, more] = [usual, more].map(|all| Vec::from_iter(all.into_iter().map(choice)));
    html! {
        <SearchSelect label={words.get("lab-add-shock")} {choices} {more} {words}
            choose={act.reform(|name| Action::Edit(Edit::AddShock(name)))} />
    }
}

pub(super) fn channel_switches(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let model_info = lab.selection().model();
    let switch = |channel: &ChannelInfo| {
        html! {
            <label class={part_classes(model_info, &channel.name, None)} title={channel.about_in(words)}>
                <input type="checkbox" role="switch" checked={!scenario.off.contains(&channel.name)}
                    onchange={emits(act, Action::Edit(Edit::ToggleChannel(channel.name.clone())))} />
                { channel.label_in(words) }
            </label>
        }
    };
    let fixed = |channel: &ChannelInfo| {
        format!(
            " {}",
            words.say(&Phrase::new("lab-channels.fixed").text("channel", channel.label_in(words)))
        )
    };
    let switches: Vec<Html> =
        model_info.channels.iter().filter(|it| it.has_switch).map(switch).collect();
    html! {
        if !switches.is_empty() {
            <section class="channels" aria-label={words.get("lab-channels")}>
                <span class="kicker">{ words.get("lab-channels") }</span>
                <div>{ for switches }</div>
                <p class="about">{ words.get("lab-channels.about") }{ for model_info.channels.iter().filter(|it| !it.has_switch).map(fixed) }</p>
            </section>
        } else if model_info.var.is_some() {
            <section class="channels" aria-label={words.get("lab-channels")}>
                <span class="kicker">{ words.get("lab-channels") }</span>
                <div class="about">{ prose(&words.sentence(&model_info.no_channels())) }</div>
            </section>
        }
    }
}
