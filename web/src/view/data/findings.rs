//! History, the forecast and the contest: the controls of each, and its charts.

use std::rc::Rc;

use midlun_charts::Timeline;
use midlun_desk::{Action, Desk, Exhibit, Step, Years};
use midlun_scenario::estimation::Plan;
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use super::conditions::conditions;
use super::timeline::Figure;
use super::{by_method, choice, field, notes, problem, progress};
use crate::look::Look;
use crate::view::{always, sometimes};
use crate::{browser, save};

const YEARS: [(Years, &str); 3] =
    [(Years::Sample, "sample"), (Years::Latest, "latest"), (Years::All, "all")];

pub(super) fn findings(desk: &Desk, plan: &Plan, look: &Look, act: &Callback<Action>) -> Html {
    let (words, exhibit) = (&*look.words, desk.exhibit(&look.words));
    let controls = match desk.step {
        Step::History => history_controls(desk, plan, words, act),
        Step::Forecast => conditions(desk, plan, words, act),
        _ if exhibit.is_some() => html! {},
        _ => html! {
            <button class="main" disabled={desk.sample().is_none() || desk.rounds().is_some()} onclick={always(act, Action::Contest)}>
                { words.get("desk-contest") }
            </button>
        },
    };
    let rounds = |(done, total): (usize, usize)| {
        progress(
            words,
            (Phrase::new("desk-progress.contest"), (done > 0).then(|| done as f64 / total as f64)),
            act,
            Step::Errors,
        )
    };
    html! {
        <>
            <div class="tools">{ controls }</div>
            <div>
                { problem(desk, words) }
                { desk.rounds().filter(|_| desk.step == Step::Errors).map(rounds) }
            </div>
            if let Some(exhibit) = exhibit {
                if let Some(summary) = &exhibit.summary {
                    <p class="summary">{ words.say(summary) }</p>
                }
                { notes(&exhibit.notes, words) }
                { charts(exhibit, look) }
            }
            <p class="about method">{ words.say(&by_method(&format!("desk-method.{}", desk.step.name()), plan, words)) }</p>
        </>
    }
}

/// With buttons that save them.
pub(super) fn charts(exhibit: Exhibit, look: &Look) -> Html {
    let (exhibit, words) = (Rc::new(exhibit), &look.words);
    let figure = |(at, timeline): &(usize, Rc<Timeline>)| {
        let findings = exhibit.findings();
        let name = findings.plan.observables[*at].name.clone();
        html! { <Figure key={name.clone()} name={name.clone()} label={findings.label(*at)} unit={findings.unit(*at)} {timeline} look={look.clone()} /> }
    };
    let saver =
        |extension: &'static str, kind: &'static str, text: fn(&Exhibit) -> Option<String>| {
            let exhibit = Rc::clone(&exhibit);
            let onclick = move |_| {
                drop(text(&exhibit).and_then(|it| {
                    save::text(format!("{}.{extension}", exhibit.file_stem()), kind, &it)
                }))
            };
            html! { <button {onclick}>{ words.get(&format!("desk-save.{extension}")) }</button> }
        };
    html! {
        <>
            <div class={classes!("charts", exhibit.step.name())} data-count={exhibit.timelines.len().to_string()}>{ for exhibit.timelines.iter().map(figure) }</div>
            <div class="tools">
                { saver("svg", "image/svg+xml", |it| it.svg(&browser::light_theme())) }
                { saver("csv", "text/csv", |it| Some(it.csv())) }
            </div>
        </>
    }
}

fn history_controls(desk: &Desk, plan: &Plan, words: &Words, act: &Callback<Action>) -> Html {
    let series = plan.shown().map(|(at, it)| choice(at.to_string(), words.card(&it.label)));
    let years = YEARS
        .into_iter()
        .enumerate()
        .map(|(at, (_, name))| choice(at.to_string(), words.get(&format!("desk-years.{name}"))));
    let choose_years =
        sometimes(act, |at: String| Some(Action::Years(YEARS.get(at.parse::<usize>().ok()?)?.0)));
    html! {
        <>
            { field(words.get("desk-read.series"), desk.series.to_string(), series, sometimes(act, |at: String| at.parse().ok().map(Action::Series))) }
            { field(words.get("desk-years"), (desk.years as usize).to_string(), years, choose_years) }
        </>
    }
}
