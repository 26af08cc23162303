//! The headline, the tools above the charts, the charts and their notes.

use std::collections::BTreeSet;
use std::rc::Rc;

use midlun_charts::Axis;
use midlun_lab::{Action, Answer, Edit, Freshness, Lab};
use midlun_scenario::{Group, Menu, Scenario, VariableInfo};
use yew::prelude::*;

use super::chart::ChartPanel;
use super::messages::messages;
use super::select::{Choice, Select};
use super::sometimes;
use crate::app::Look;

const HORIZONS: [usize; 4] = [12, 20, 40, 80];

pub(super) fn results(lab: &Lab, look: &Look, act: &Callback<Action>) -> Html {
    let scenario = lab.shown().map_or(&lab.link().scenario, |answer| &answer.outcome.scenario);
    let menu = lab.menu(&scenario.model);
    let freshness = lab.freshness();
    let state = match freshness {
        Freshness::Exact => "exact",
        Freshness::Pending => "pending",
        Freshness::OutOfDate => "out-of-date",
    };
    let axes: Vec<(String, Axis)> =
        lab.charts().iter().map(|name| (name.clone(), lab.axis(name))).collect();
    let differences = lab.shown().into_iter().flat_map(|answer| &answer.outcome.differences);
    html! {
        <section class="results" aria-label="Results" data-state={state}>
            <h1 class={classes!((scenario.shocks.len() > 1).then_some("long"))}>{ headline(&menu.describe(scenario)) }</h1>
            <p class="standfirst">
                { "Each chart shows the difference that this makes: zero is what would have happened anyway." }
            </p>
            { tools(lab, act) }
            { key(lab, scenario) }
            { messages(lab, act) }
            if let Some(answer) = lab.shown() {
                <Charts {answer} exact={lab.last_exact().cloned()} {axes} {menu} look={look.clone()} {act} />
            }
            <div class="notes">
                { for differences.map(|difference| html! { <p>{ difference }</p> }) }
                <p>{ format!("Model: {}.", menu.source) }</p>
            </div>
        </section>
    }
}

/// `text`, in which a line never breaks between a number and the word after it.
fn headline(text: &str) -> Html {
    let words: Vec<&str> = text.split(' ').collect();
    let runs = words.chunk_by(|word, _| word.ends_with(|last: char| last.is_ascii_digit()));
    let run = |(at, run): (usize, &[&str])| match run {
        [word] => html! { <>{ (at > 0).then_some(" ") }{ *word }</> },
        _ => html! { <>{ (at > 0).then_some(" ") }<span>{ run.join(" ") }</span></> },
    };
    runs.enumerate().map(run).collect()
}

fn tools(lab: &Lab, act: &Callback<Action>) -> Html {
    let link = lab.link();
    let horizons: BTreeSet<usize> = HORIZONS.into_iter().chain([link.scenario.horizon]).collect();
    let horizon = |quarters: usize| {
        let label = match quarters {
            1 => "1 quarter".to_owned(),
            8.. if quarters.is_multiple_of(4) => format!("{} years", quarters / 4),
            _ => format!("{quarters} quarters"),
        };
        Choice { value: quarters.to_string(), label, heading: None }
    };
    let is_pinned = link.pinned.is_some();
    let pin = if is_pinned { Edit::Unpin } else { Edit::Pin };
    html! {
        <div class="tools">
            <button disabled={!is_pinned && lab.problem().is_some()} onclick={act.reform(move |_| Action::Edit(pin.clone()))}>
                { if is_pinned { "Unpin" } else { "Pin to compare" } }
            </button>
            <AddChart menu={lab.menu(&link.scenario.model)} charts={lab.charts().to_vec()} {act} />
            <Select label="Time shown" value={link.scenario.horizon.to_string()}
                choices={horizons.into_iter().map(horizon).collect::<Vec<_>>()}
                choose={sometimes(act, |text: String| Some(Action::Edit(Edit::Horizon(text.parse().ok()?))))} />
        </div>
    }
}

/// Says which line is which, when there are two.
fn key(lab: &Lab, scenario: &Scenario) -> Html {
    let Some(pinned) = lab.shown().and_then(|answer| answer.pinned.as_ref()) else {
        return html! {};
    };
    let words = |of: &Scenario| {
        let menu = lab.menu(&of.model);
        let model = (pinned.scenario.model != scenario.model).then(|| menu.title.clone());
        match model.into_iter().chain(of.changes()).collect::<Vec<String>>().join("; ") {
            extra if extra.is_empty() => menu.describe(of),
            extra => format!("{} ({extra})", menu.describe(of)),
        }
    };
    html! {
        <ul class="key">
            <li class="current"><b>{ "Now: " }</b>{ words(scenario) }</li>
            <li class="pinned"><b>{ "Pinned: " }</b>{ words(&pinned.scenario) }</li>
        </ul>
    }
}

#[derive(PartialEq, Properties)]
struct AddChartProps {
    menu: Rc<Menu>,
    charts: Vec<String>,
    act: Callback<Action>,
}

/// A component of its own, so that its long list is not built again as a slider moves.
#[function_component]
fn AddChart(AddChartProps { menu, charts, act }: &AddChartProps) -> Html {
    let choice = |variable: &VariableInfo| {
        let own = format!("{} ({})", variable.label, variable.name);
        let (heading, label) = match variable.group {
            Group::Main => ("Main variables", variable.label.clone()),
            Group::Endogenous => ("Everything that the model explains", own),
            Group::Exogenous => ("What the model takes as given", own),
            Group::Alias => return None,
        };
        Some(Choice { value: variable.name.clone(), label, heading: Some(heading) })
    };
    let unused = menu.variables.iter().filter(|variable| !charts.contains(&variable.name));
    html! {
        <Select label="Add a chart" choices={unused.filter_map(choice).collect::<Vec<_>>()}
            choose={act.reform(|name| Action::Edit(Edit::AddChart(name)))} />
    }
}

#[derive(PartialEq, Properties)]
struct ChartsProps {
    answer: Rc<Answer>,
    exact: Option<Rc<Answer>>,
    axes: Vec<(String, Axis)>,
    menu: Rc<Menu>,
    look: Look,
    act: Callback<Action>,
}

/// All the charts read out the same quarter.
#[function_component]
fn Charts(props: &ChartsProps) -> Html {
    let cursor = use_state_eq(|| None::<usize>);
    let ChartsProps { answer, exact, menu, look, act, .. } = props;
    let panels = props.axes.iter().filter_map(|(name, axis)| {
        let info = menu.variable(&answer.series(name)?.name).ok()?.clone();
        Some(html! {
            <ChartPanel key={name.clone()} {info} {answer} exact={exact.clone()} axis={*axis}
                cursor={cursor.clone()} look={look.clone()} {act} />
        })
    });
    html! { <div class="charts" data-count={props.axes.len().to_string()}>{ for panels }</div> }
}
