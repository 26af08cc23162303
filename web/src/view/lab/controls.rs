//! The choice of model, the shocks or the parameters, and the switches of the channels.

use std::rc::Rc;

use midlun_lab::{Action, Edit, Lab, Panel, is_own};
use midlun_scenario::estimation::Estimated;
use midlun_scenario::{ChannelInfo, ShockInfo, Unit};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use super::dials::dials;
use super::shock::ShockControls;
use super::{own, wiring};
use crate::view::select::{Choice, Select};
use crate::view::text::prose;
use crate::view::{always, part_classes};

pub(super) fn model(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let offered = lab.menus().iter().filter(|menu| !is_own(&menu.id));
    let choices = offered.map(|menu| Choice::model(menu, words)).chain(own::choices(lab, words));
    let menu = lab.menu(&scenario.model);
    // A slider that is on show has a way back of its own.
    let is_hidden = |(name, _): &(&String, String)| {
        lab.panel() != Panel::Parameters || menu.dial(name).is_none()
    };
    let changed = scenario.set.keys().zip(scenario.changes()).filter(is_hidden).map(|(name, change)| {
        html! {
            <p class="parameter">
                <code>{ change }</code>
                <button class="remove" aria-label={words.say(&Phrase::new("lab-reset").text("name", name))}
                    onclick={always(act, Action::Edit(Edit::ResetParameter(name.clone())))} />
            </p>
        }
    });
    html! {
        <section class="model" aria-label={words.get("lab-model.region")}>
            <span class="kicker">{ words.get("lab-model") }</span>
            <Select label={words.get("lab-model")} value={scenario.model.clone()} choices={choices.collect::<Vec<_>>()}
                choose={act.reform(|id| Action::Edit(Edit::Model(id)))} />
            <p class="about">{ own::standing(lab, words).unwrap_or_else(|| menu.field_in("summary", &menu.summary, words)) }</p>
            { estimates(lab, words, act) }
            { for changed }
            { own::opener(words, act) }
        </section>
    }
}

/// Which estimates the parameters are taken from, if the model has any.
fn estimates(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let is_offered = |which: &Estimated| {
        scenario.estimates == Some(*which) || lab.menu(&scenario.model).digest(*which).is_some()
    };
    let names = ["published"]
        .into_iter()
        .chain(Estimated::ALL.into_iter().filter(is_offered).map(Estimated::name));
    // A VAR's paper prints too little to run it, so its own values are those that come with it.
    let is_var = lab.menu(&scenario.model).var.is_some();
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
                <Select label={words.get("lab-estimates")} value={scenario.estimates.map_or("published", Estimated::name).to_owned()} {choices}
                    choose={act.reform(|name: String| Action::Edit(Edit::Estimates(name.parse().ok())))} />
            </div>
        }
    }
}

pub(super) fn panel(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let tab = |panel: Panel, id: &str| {
        html! {
            <button aria-pressed={(lab.panel() == panel).to_string()} onclick={always(act, Action::ShowPanel(panel))}>
                { words.get(id) }
            </button>
        }
    };
    let is_open = lab.workshop().project().is_some();
    let (name, content) = match lab.panel() {
        Panel::Shocks => ("lab-shocks", shocks(lab, words, act)),
        Panel::Parameters => ("lab-parameters", dials(lab, words, act)),
        Panel::Text => ("own-text", own::files(lab, words, act)),
        Panel::Channels => ("own-channels", wiring::wiring(lab, words, act)),
    };
    html! {
        <section class="shocks" aria-label={words.get(name)}>
            <div class="tabs">
                if is_open {
                    { tab(Panel::Text, "own-text") }
                }
                if !lab.link().view.is_random() {
                    { tab(Panel::Shocks, "lab-shocks") }
                }
                { tab(Panel::Parameters, "lab-parameters") }
                if is_open {
                    { tab(Panel::Channels, "own-channels") }
                }
                <label class="fold"><input type="checkbox" />{ words.get("lab-fold") }</label>
            </div>
            { content }
        </section>
    }
}

fn shocks(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let menu = lab.menu(&scenario.model);
    let controls = scenario.shocks.iter().enumerate().filter_map(|(at, shock)| {
        let info = menu.shock(&shock.name).ok()?.clone();
        Some(html! { <ShockControls key={format!("{at} {}", shock.name)} {at} shock={shock.clone()} {info} {words} {act} /> })
    });
    let residuals = words.get("lab-add-shock.residuals");
    let choice = |info: &ShockInfo| Choice {
        value: info.name.clone(),
        label: info.label_in(words),
        heading: (info.unit == Unit::StandardDeviations).then(|| residuals.clone()),
    };
    html! {
        <>
            <div>{ for controls }</div>
            <Select label={words.get("lab-add-shock")} choices={menu.shocks.iter().map(choice).collect::<Vec<_>>()}
                choose={act.reform(|name| Action::Edit(Edit::AddShock(name)))} />
        </>
    }
}

pub(super) fn channels(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let menu = lab.menu(&scenario.model);
    let switch = |channel: &ChannelInfo| {
        html! {
            <label class={part_classes(menu, &channel.name, None)} title={channel.about_in(words)}>
                <input type="checkbox" role="switch" checked={!scenario.off.contains(&channel.name)}
                    onchange={always(act, Action::Edit(Edit::Switch(channel.name.clone())))} />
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
    let switches: Vec<Html> = menu.channels.iter().filter(|it| it.has_switch).map(switch).collect();
    html! {
        if !switches.is_empty() {
            <section class="channels" aria-label={words.get("lab-channels")}>
                <span class="kicker">{ words.get("lab-channels") }</span>
                <div>{ for switches }</div>
                <p class="about">{ words.get("lab-channels.about") }{ for menu.channels.iter().filter(|it| !it.has_switch).map(fixed) }</p>
            </section>
        } else if menu.var.is_some() {
            <section class="channels" aria-label={words.get("lab-channels")}>
                <span class="kicker">{ words.get("lab-channels") }</span>
                <div class="about">{ prose(&words.say(&menu.no_channels())) }</div>
            </section>
        }
    }
}
