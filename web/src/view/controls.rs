//! The choice of model, and the list of shocks.

use midlun_lab::{Action, Edit, Lab};
use midlun_scenario::{ShockInfo, Unit};
use yew::prelude::*;

use super::select::{Choice, Select};
use super::shock::ShockControls;

pub(super) fn model(lab: &Lab, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let choices = lab.menus().iter().map(|menu| Choice {
        value: menu.id.clone(),
        label: menu.title.clone(),
        heading: None,
    });
    let changed = scenario.set.keys().zip(scenario.changes()).map(|(name, change)| {
        let edit = Edit::ResetParameter(name.clone());
        html! {
            <p class="parameter">
                <code>{ change }</code>
                <button class="remove" aria-label={format!("Reset {name}")}
                    onclick={act.reform(move |_| Action::Edit(edit.clone()))} />
            </p>
        }
    });
    html! {
        <section class="model" aria-label="Choice of model">
            <span class="kicker">{ "Model" }</span>
            <Select label="Model" value={scenario.model.clone()} choices={choices.collect::<Vec<_>>()}
                choose={act.reform(|id| Action::Edit(Edit::Model(id)))} />
            <p class="about">{ &lab.menu(&scenario.model).summary }</p>
            { for changed }
        </section>
    }
}

pub(super) fn shocks(lab: &Lab, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let menu = lab.menu(&scenario.model);
    let controls = scenario.shocks.iter().enumerate().filter_map(|(at, shock)| {
        let info = menu.shock(&shock.name).ok()?.clone();
        Some(html! { <ShockControls key={format!("{at} {}", shock.name)} {at} shock={shock.clone()} {info} {act} /> })
    });
    let choice = |info: &ShockInfo| Choice {
        value: info.name.clone(),
        label: info.label.clone(),
        heading: (info.unit == Unit::StandardDeviations).then_some("In one equation"),
    };
    html! {
        <section class="shocks" aria-label="Shocks">
            <span class="kicker">{ "Shocks" }</span>
            <div>{ for controls }</div>
            <Select label="Add a shock" choices={menu.shocks.iter().map(choice).collect::<Vec<_>>()}
                choose={act.reform(|name| Action::Edit(Edit::AddShock(name)))} />
        </section>
    }
}
