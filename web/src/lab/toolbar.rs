//! The tabs that choose a view, and the toolbar between the headline and the charts.

use std::rc::Rc;

use midlun_api::{ModelInfo, VariableInfo, VariableKind, View};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words, sorted};
use midlun_screens::lab::{Action, Edit, Lab, offers_view};
use yew::prelude::*;

use crate::shared::callbacks::{emits, emits_if_some};
use crate::shared::classes::model_class;
use crate::shared::select::{Choice, Select};

const HORIZONS: [usize; 4] = [12, 20, 40, 80];

pub(super) fn view_tabs(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let tab = |view: View| {
        html! {
            <button aria-pressed={(lab.link().view == view).to_string()} onclick={emits(act, Action::Edit(Edit::View(view)))}>
                { words.get(&format!("view-{}", view.name())) }
            </button>
        }
    };
    let model_info = lab.selection().model();
    let views = View::ALL.into_iter().filter(|view| offers_view(model_info, *view));
    html! { <div class="tabs views" role="group" aria-label={words.get("lab-views")}>{ for views.map(tab) }</div> }
}

pub(super) fn toolbar(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let (link, model_info) = (lab.link(), lab.selection().model());
    let is_pinned = link.pinned.is_some();
    let pin = if is_pinned { Edit::Unpin } else { Edit::Pin };
    html! {
        <div class="tools">
            if link.view == View::Responses {
                <button disabled={!is_pinned && lab.problem().is_some()} onclick={emits(act, Action::Edit(pin))}>
                    { words.get(if is_pinned { "lab-unpin" } else { "lab-pin" }) }
                </button>
            }
            if link.view == View::Simulation {
                <button onclick={emits(act, Action::Edit(Edit::Seed(link.seed.wrapping_add(1))))}>{ words.get("lab-redraw") }</button>
            }
            if !matches!(link.view, View::Curves | View::Frontier) {
                <AddChart {model_info} charts={lab.selection().charts().to_vec()} {words} {act} />
            }
            if link.view == View::Responses && !model_info.channels.is_empty() {
                <label>
                    <input type="checkbox" checked={lab.selection().has_bars()} onchange={emits(act, Action::ShowBars(!lab.selection().has_bars()))} />
                    { words.get("lab-bars") }
                </label>
            }
            if !link.view.is_random() && link.view != View::Frontier {
                { horizon(link.scenario.horizon, words, act) }
            }
            if link.view == View::Compare {
                { compared_models(lab, words, act) }
            }
        </div>
    }
}

fn compared_models(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let (compared, selected) = (lab.selection().compared_models(), &lab.link().scenario.model);
    let choice = |model_info: &Rc<ModelInfo>| {
        html! {
            <label class={model_class(model_info)}>
                <input type="checkbox" checked={model_info.id == *selected || compared.contains(&model_info.id)} disabled={model_info.id == *selected}
                    onchange={emits(act, Action::Edit(Edit::ToggleComparedModel(model_info.id.clone())))} />
                { model_info.title_in(words) }
            </label>
        }
    };
    html! { <div class="rivals" role="group" aria-label={words.get("compare-models")}>{ for lab.selection().models().iter().map(choice) }</div> }
}

fn horizon(current: usize, words: &Words, act: &Callback<Action>) -> Html {
    let horizons =
        sorted(HORIZONS.into_iter().filter(|it| *it != current).chain([current]), usize::gt);
    let choice = |quarters: usize| {
        let label = words.say(&match quarters {
            8.. if quarters.is_multiple_of(4) => TimeScale::Years.label(quarters),
            _ => Phrase::new("lab-horizon.quarters").number("quarters", quarters),
        });
        Choice { value: quarters.to_string(), label, heading: None }
    };
    html! {
        <Select label={words.get("lab-horizon")} value={current.to_string()}
            choices={horizons.into_iter().map(choice).collect::<Vec<_>>()}
            choose={emits_if_some(act, |text: String| Some(Action::Edit(Edit::Horizon(text.parse().ok()?))))} />
    }
}

#[derive(PartialEq, Properties)]
struct AddChartProps {
    model_info: Rc<ModelInfo>,
    charts: Vec<String>,
    words: Rc<Words>,
    act: Callback<Action>,
}

/// The list of variables to add. It is a component of its own, so that the long list is not
/// built again as a slider moves.
#[function_component]
fn AddChart(AddChartProps { model_info, charts, words, act }: &AddChartProps) -> Html {
    let choice = |variable: &VariableInfo| {
        let label_and_name = match variable.label_in(words) {
            label if label == variable.name => label,
            label => format!("{label} ({})", variable.name),
        };
        let (heading, label) = match variable.kind {
            VariableKind::Main => ("lab-add-chart.main", variable.label_in(words)),
            VariableKind::Endogenous => ("lab-add-chart.endogenous", label_and_name),
            VariableKind::Exogenous => ("lab-add-chart.exogenous", label_and_name),
            VariableKind::Alias => return None,
        };
        Some(Choice { value: variable.name.clone(), label, heading: Some(words.get(heading)) })
    };
    let unused = model_info.variables.iter().filter(|variable| !charts.contains(&variable.name));
    html! {
        <Select label={words.get("lab-add-chart")} choices={unused.filter_map(choice).collect::<Vec<_>>()}
            choose={act.reform(|name| Action::Edit(Edit::AddChart(name)))} />
    }
}
