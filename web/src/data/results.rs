//! The steps that show results as charts: the shock decomposition, the forecast and its evaluation.

use std::rc::Rc;

use midlun_api::estimation::EstimationPlan;
use midlun_api::protocol::Progress;
use midlun_charts::Timeline;
use midlun_i18n::{Phrase, Words};
use midlun_screens::data::{Action, DataScreen, HistoryPeriod, ModelState, Step, StepCharts};
use midlun_screens::shared::DatedChart;
use yew::prelude::*;

use super::forecast_controls::forecast_controls;
use super::messages::{notes, phrase_for_method, problem, progress_bar};
use crate::browser;
use crate::browser::save;
use crate::shared::callbacks::{emits, emits_if_some};
use crate::shared::fields::{choice, select_field};
use crate::shared::look::Look;
use crate::shared::timeline::TimelineFigure;

const PERIODS: [(HistoryPeriod, &str); 3] = [
    (HistoryPeriod::Sample, "sample"),
    (HistoryPeriod::Latest, "latest"),
    (HistoryPeriod::All, "all"),
];

pub(super) fn results(
    screen: &DataScreen,
    model: &ModelState,
    look: &Look,
    act: &Callback<Action>,
) -> Html {
    let (plan, words, charts) = (&*model.plan, &*look.words, StepCharts::new(screen, &look.words));
    let controls = match screen.step {
        Step::History => history_controls(screen, plan, words, act),
        Step::Forecast => forecast_controls(screen, model, words, act),
        _ if charts.is_some() => html! {},
        _ => html! {
            <button class="main" disabled={screen.sample().is_none() || screen.is_busy() || screen.evaluation_progress().is_some()} onclick={emits(act, Action::EvaluateForecasts)}>
                { words.get("desk-contest") }
            </button>
        },
    };
    let evaluation_bar = |Progress { done, total }| {
        let share = if done > 0 { Some(done as f64 / total as f64) } else { None };
        let doing = Phrase::new("desk-progress.contest");
        progress_bar(words, (doing, share), act, Action::CancelEvaluation)
    };
    html! {
        <>
            <div class="tools">{ controls }</div>
            <div>
                { problem(screen, words) }
                if screen.step == Step::Evaluation {
                    { screen.evaluation_progress().map(evaluation_bar) }
                }
            </div>
            if let Some(charts) = charts {
                if let Some(summary) = &charts.summary {
                    <p class="summary">{ words.say(summary) }</p>
                }
                { notes(&charts.notes, words) }
                { chart_grid(charts, look) }
            }
            <p class="about method">{ words.say(&phrase_for_method(&format!("desk-method.{}", screen.step.name()), plan, words)) }</p>
        </>
    }
}

/// A step's charts, with buttons that save them.
pub(super) fn chart_grid(charts: StepCharts, look: &Look) -> Html {
    let (charts, words) = (Rc::new(charts), &look.words);
    let figure = |(at, timeline): &(usize, Rc<Timeline>)| {
        let labels = charts.estimation_charts();
        let name = labels.plan.observables[*at].name.clone();
        let (key, label, unit) = (name.clone(), labels.label(*at), labels.unit(*at));
        let caption = html! { <h3>{ &label }</h3> };
        let chart = DatedChart { name, label, unit, timeline: Rc::clone(timeline) };
        html! { <TimelineFigure {key} {chart} {caption} look={look.clone()} /> }
    };
    let save_button = |extension: &'static str,
                       media_type: &'static str,
                       text: fn(&StepCharts) -> Option<String>| {
        let (disabled, charts) = (charts.is_out_of_date, Rc::clone(&charts));
        let onclick = move |_| {
            drop(text(&charts).and_then(|it| {
                save::text(format!("{}.{extension}", charts.file_stem()), media_type, &it)
            }))
        };
        html! { <button {disabled} {onclick}>{ words.get(&format!("desk-save.{extension}")) }</button> }
    };
    html! {
        <>
            <div class={classes!("charts", charts.step.name())} data-count={charts.timelines.len().to_string()}>{ for charts.timelines.iter().map(figure) }</div>
            <div class="tools">
                { save_button("svg", "image/svg+xml", |it| it.svg(&browser::light_theme())) }
                { save_button("csv", "text/csv", |it| Some(it.csv())) }
            </div>
        </>
    }
}

fn history_controls(
    screen: &DataScreen,
    plan: &EstimationPlan,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let series = plan.shown().map(|(at, it)| choice(at.to_string(), words.card(&it.label)));
    let periods = PERIODS
        .into_iter()
        .enumerate()
        .map(|(at, (_, name))| choice(at.to_string(), words.get(&format!("desk-years.{name}"))));
    let choose_period = emits_if_some(act, |at: String| {
        Some(Action::SetHistoryPeriod(PERIODS.get(at.parse::<usize>().ok()?)?.0))
    });
    html! {
        <>
            { select_field(words.get("desk-read.series"), screen.observable.to_string(), series, emits_if_some(act, |at: String| at.parse().ok().map(Action::SelectObservable))) }
            { select_field(words.get("desk-years"), (screen.history_period as usize).to_string(), periods, choose_period) }
        </>
    }
}
