//! The tabs that choose a view, and the toolbar between the headline and the charts.

use std::rc::Rc;

use midlun_api::{CurveDiagram, ModelInfo, VariableInfo, VariableKind, View};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words, sorted};
use midlun_screens::lab::{Action, Edit, Lab, offers_view};
use yew::prelude::*;

use crate::shared::callbacks::{emits, emits_if_some};
use crate::shared::classes::model_class;
use crate::shared::fields::{choice, radio};
use crate::shared::search_select::SearchSelect;
use crate::shared::select::{Choice, Select};

const HORIZONS: [usize; 4] = [12, 20, 40, 80];
/// A model with no more variables than this has them all in the list.
const SHORT_LIST: usize = 15;

pub(super) fn view_tabs(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let has_own_diagrams =
        lab.selection().model().curve_diagrams.iter().any(|it| it.texts.is_some());
    let tab = |view: View| {
        html! {
            <button aria-pressed={(lab.link().view == view).to_string()} onclick={emits(act, Action::Edit(Edit::View(view)))}>
                { words.get(&if view == View::Curves && has_own_diagrams { "view-diagrams".to_owned() } else { format!("view-{}", view.name()) }) }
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
            if link.view == View::Curves && model_info.curve_diagrams.len() > 1 {
                { diagrams(lab, words, act) }
            }
            if matches!(link.view, View::Responses | View::Run) {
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
                { bars(lab, words, act) }
            }
            if let (Some(other), View::Responses | View::Curves) = (lab.selection().counterpart(), link.view) {
                <button onclick={emits(act, Action::Edit(Edit::CompareWith(other.id.clone())))}>
                    { words.say(&other.named_in(Phrase::new("lab-counterpart"))) }
                </button>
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

fn diagrams(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let choice = |diagram: &CurveDiagram| {
        let choose = emits(act, Action::Edit(Edit::Diagram(diagram.name.clone())));
        radio(
            "diagram",
            html! { { diagram.label_in(words) } },
            lab.selection().diagram() == Some(diagram),
            choose,
        )
    };
    html! {
        <div class="diagrams" role="radiogroup" aria-label={words.get("lab-diagram")}>
            { for lab.selection().model().curve_diagrams.iter().map(choice) }
        </div>
    }
}

/// The usual bars are not on offer beside posterior bands, where there are usually none.
fn bars(lab: &Lab, words: &Words, act: &Callback<Action>) -> Html {
    let name = |bars: Option<bool>| bars.map_or("main", |has| if has { "all" } else { "none" });
    let has_main =
        lab.link().scenario.estimates.is_none() && !lab.selection().model().common().is_empty();
    let (all, shown) = ([None, Some(true), Some(false)], lab.selection().has_bars());
    let choices = all[usize::from(!has_main)..]
        .iter()
        .map(|it| choice(name(*it).to_owned(), words.get(&format!("lab-bars.{}", name(*it)))));
    let choose = emits_if_some(act, move |chosen: String| {
        all.into_iter().find(|it| name(*it) == chosen).map(Action::ShowBars)
    });
    html! { <Select label={words.get("lab-bars")} value={name(if has_main { shown } else { shown.or(Some(true)) }).to_owned()} choices={Vec::from_iter(choices)} {choose} /> }
}

/// The variants are folded away, unless one is in the comparison.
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
    let (main, variants): (Vec<_>, Vec<_>) =
        lab.selection().models().iter().partition(|it| !it.is_variant);
    let has_variant = variants.iter().any(|it| it.id == *selected || compared.contains(&it.id));
    html! {
        <div class="rivals" role="group" aria-label={words.get("compare-models")}>
            { for main.into_iter().map(choice) }
            if !variants.is_empty() {
                <details open={has_variant}>
                    <summary>{ words.get("lab-more") }</summary>
                    <div>{ for variants.into_iter().map(choice) }</div>
                </details>
            }
        </div>
    }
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
    let is_short = model_info.variables.len() <= SHORT_LIST;
    let (usual, more): (Vec<_>, Vec<_>) =
        unused.partition(|it| is_short || it.is_common() || model_info.charts.contains(&it.name));
    let [choices, more] = [usual, more].map(|it| Vec::from_iter(it.into_iter().filter_map(choice)));
    html! {
        <SearchSelect label={words.get("lab-add-chart")} {choices} {more} {words}
            choose={act.reform(|name| Action::Edit(Edit::AddChart(name)))} />
    }
}
