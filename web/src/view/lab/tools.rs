//! What stands between the headline and the charts: the choice of view, and that view's tools.

use std::rc::Rc;

use midlun_charts::Clock;
use midlun_lab::{Action, Edit, Lab, offers};
use midlun_scenario::{Group, Menu, VariableInfo, View};
use midlun_words::{Phrase, Words, sorted};
use yew::prelude::*;

use crate::view::select::{Choice, Select};
use crate::view::{always, model_class, sometimes};

const HORIZONS: [usize; 4] = [12, 20, 40, 80];

pub(super) fn views(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let tab = |view: View| {
        html! {
            <button aria-pressed={(lab.link().view == view).to_string()} onclick={always(act, Action::Edit(Edit::View(view)))}>
                { words.get(&format!("view-{}", view.name())) }
            </button>
        }
    };
    let menu = lab.menu(&lab.link().scenario.model);
    let views = View::ALL.into_iter().filter(|view| offers(menu, *view));
    html! { <div class="tabs views" role="group" aria-label={words.get("lab-views")}>{ for views.map(tab) }</div> }
}

pub(super) fn tools(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let (link, menu) = (lab.link(), lab.menu(&lab.link().scenario.model));
    let is_pinned = link.pinned.is_some();
    let pin = if is_pinned { Edit::Unpin } else { Edit::Pin };
    html! {
        <div class="tools">
            if link.view == View::Responses {
                <button disabled={!is_pinned && lab.problem().is_some()} onclick={always(act, Action::Edit(pin))}>
                    { words.get(if is_pinned { "lab-unpin" } else { "lab-pin" }) }
                </button>
            }
            if link.view == View::Simulation {
                <button onclick={always(act, Action::Edit(Edit::Seed(link.seed.wrapping_add(1))))}>{ words.get("lab-redraw") }</button>
            }
            if link.view != View::Curves {
                <AddChart {menu} charts={lab.charts().to_vec()} {words} {act} />
            }
            if link.view == View::Responses && !menu.channels.is_empty() {
                <label>
                    <input type="checkbox" checked={lab.has_bars()} onchange={always(act, Action::ShowBars(!lab.has_bars()))} />
                    { words.get("lab-bars") }
                </label>
            }
            if !link.view.is_random() {
                { horizon(link.scenario.horizon, words, act) }
            }
            if link.view == View::Compare {
                { rivals(lab, words, act) }
            }
        </div>
    }
}

fn rivals(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let (rivals, own) = (lab.rivals(), &lab.link().scenario.model);
    let choice = |menu: &Rc<Menu>| {
        html! {
            <label class={model_class(menu)}>
                <input type="checkbox" checked={menu.id == *own || rivals.contains(&menu.id)} disabled={menu.id == *own}
                    onchange={always(act, Action::Edit(Edit::Rival(menu.id.clone())))} />
                { menu.title_in(words) }
            </label>
        }
    };
    html! { <div class="rivals" role="group" aria-label={words.get("compare-models")}>{ for lab.menus().iter().map(choice) }</div> }
}

fn horizon(now: usize, words: &Words, act: &Callback<Action>) -> Html {
    let horizons = sorted(HORIZONS.into_iter().filter(|it| *it != now).chain([now]), usize::gt);
    let choice = |quarters: usize| {
        let label = words.say(&match quarters {
            8.. if quarters.is_multiple_of(4) => Clock::Years.tell(quarters),
            _ => Phrase::new("lab-horizon.quarters").number("quarters", quarters),
        });
        Choice { value: quarters.to_string(), label, heading: None }
    };
    html! {
        <Select label={words.get("lab-horizon")} value={now.to_string()}
            choices={horizons.into_iter().map(choice).collect::<Vec<_>>()}
            choose={sometimes(act, |text: String| Some(Action::Edit(Edit::Horizon(text.parse().ok()?))))} />
    }
}

#[derive(PartialEq, Properties)]
struct AddChartProps {
    menu: Rc<Menu>,
    charts: Vec<String>,
    words: Rc<Words>,
    act: Callback<Action>,
}

/// A component of its own, so that its long list is not built again as a slider moves.
#[function_component]
fn AddChart(AddChartProps { menu, charts, words, act }: &AddChartProps) -> Html {
    let choice = |variable: &VariableInfo| {
        let own = match variable.label_in(words) {
            label if label == variable.name => label,
            label => format!("{label} ({})", variable.name),
        };
        let (heading, label) = match variable.group {
            Group::Main => ("lab-add-chart.main", variable.label_in(words)),
            Group::Endogenous => ("lab-add-chart.endogenous", own),
            Group::Exogenous => ("lab-add-chart.exogenous", own),
            Group::Alias => return None,
        };
        Some(Choice { value: variable.name.clone(), label, heading: Some(words.get(heading)) })
    };
    let unused = menu.variables.iter().filter(|variable| !charts.contains(&variable.name));
    html! {
        <Select label={words.get("lab-add-chart")} choices={unused.filter_map(choice).collect::<Vec<_>>()}
            choose={act.reform(|name| Action::Edit(Edit::AddChart(name)))} />
    }
}
