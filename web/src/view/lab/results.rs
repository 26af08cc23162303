//! The headline, the charts of the chosen view, and their notes.

use std::rc::Rc;

use midlun_lab::{Action, Answer, Edit, Lab};
use midlun_scenario::{Curves, Group, LeftOut, Scenario, View};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use super::caption::Caption;
use super::compare;
use super::messages::messages;
use super::moments::moments;
use super::tools::{tools, views};
use super::variance::variance;
use crate::look::Look;
use crate::view::chart::{Charts, Panel, Row};
use crate::view::plane::Plane;
use crate::view::text::{credit, notes, prose};
use crate::view::{always, state};

pub(super) fn results(lab: &Lab, look: &Look, act: &Callback<Action>) -> Html {
    let scenario = lab.shown().map_or(&lab.link().scenario, |answer| &answer.outcome.scenario);
    let (menu, words, view) = (lab.menu(&scenario.model), &look.words, lab.link().view);
    let has_bars = lab.shown().is_some_and(|answer| !answer.splits.is_empty());
    let (title, standfirst) = lab.heading();
    let is_long = !view.is_random() && (scenario.shocks.len() > 1 || !scenario.off.is_empty());
    let changed = |change: String| html! { <p>{ words.say(&Phrase::new("sheet-changed").text("change", words.digits(&change))) }</p> };
    let body = |answer: &Rc<Answer>| match (&answer.moments, &answer.variance) {
        (Some(found), _) => {
            html! { <>{ moments(found, lab.deviations_axis(), menu, words, act) }{ left_out(lab, &found.left_out, words, act) }</> }
        }
        (_, Some(found)) => {
            html! { <>{ variance(found, menu, words, act) }{ left_out(lab, &found.left_out, words, act) }</> }
        }
        _ if view == View::Curves => {
            html! { <><Plane plot={lab.plot(answer)} axes={Curves::VARIABLES.map(|name| lab.axis(name))} look={look.clone()} />{ charts(lab, answer, look, act) }</> }
        }
        _ => charts(lab, answer, look, act),
    };
    html! {
        <section class={classes!("results", (view == View::Curves).then_some("curves"), has_bars.then_some("beside-channels"))} aria-label={words.get("lab-results")}
            aria-busy={lab.awaits_bands().then_some("true")} data-state={state(lab.freshness())} data-parameters={scenario.changes().collect::<Vec<String>>().join(", ")}>
            { views(lab, words, act) }
            <h1 class={classes!(is_long.then_some("long"))}>{ headline(&title) }</h1>
            <p class="standfirst">{ standfirst }</p>
            { tools(lab, words, act) }
            { key(lab, scenario, words) }
            { provenance(lab, words) }
            { messages(lab, words, act) }
            { super::own::notes(lab, words) }
            if let Some(answer) = lab.shown() {
                if view == View::Compare {
                    { compare::remarks(lab, answer, words) }
                }
                { body(answer) }
                if view == View::Compare {
                    { compare::peaks(lab, answer, words) }
                }
            }
            <div class="notes">
                { for scenario.changes().map(changed) }
                { notes(lab.shown().map(Rc::as_ref).filter(|_| view == View::Responses), menu, words) }
                { for lab.shown().iter().flat_map(|it| &it.rivals).map(|it| credit(lab.menu(&it.scenario.model), words)) }
            </div>
        </section>
    }
}

/// Where the parameters were estimated, and what the bands are.
fn provenance(lab: &Lab, words: &Words) -> Html {
    let all = lab.shown().into_iter().flat_map(|answer| answer.outcome.provenance.clone());
    let (doubts, plain): (Vec<Phrase>, Vec<Phrase>) =
        all.chain(lab.about_bands()).partition(|it| it.mentions("not-converged"));
    let plain: Vec<String> = plain.iter().map(|phrase| words.say(phrase)).collect();
    html! {
        <>
            if !plain.is_empty() {
                <p class="about provenance">{ plain.join(" ") }</p>
            }
            if let Some(doubt) = doubts.first() {
                <div class="message" role="status">{ prose(&words.say(doubt)) }</div>
            }
        </>
    }
}

/// Why variables have no figures, with a way to drop those that have no chart to close.
fn left_out(lab: &Lab, all: &[LeftOut], words: &Words, act: &Callback<Action>) -> Html {
    let menu = lab.menu(&lab.link().scenario.model);
    let note = |left: &LeftOut| {
        let drop = |name: &String| {
            let label = Phrase::new("lab-remove-chart").text("label", menu.label_of(name, words));
            html! { <button onclick={always(act, Action::Edit(Edit::RemoveChart(name.clone())))}>{ words.say(&label) }</button> }
        };
        html! {
            <div class="message left-out">
                { prose(&words.say(&left.phrase(|name| menu.label_of(name, words)))) }
                { for left.names.iter().filter(|_| lab.link().view == View::Moments).map(drop) }
            </div>
        }
    };
    all.iter().map(note).collect()
}

fn charts(lab: &Lab, answer: &Rc<Answer>, look: &Look, act: &Callback<Action>) -> Html {
    let (menu, words) = (lab.menu(&answer.outcome.scenario.model), &look.words);
    let panel = |name: &String| {
        let (unit, info) = (answer.series(name)?.unit, menu.variable(name).ok()?);
        let label = info.label_in(words);
        let gloss = info
            .gloss_in(words)
            .or_else(|| (info.group != Group::Main && label != *name).then(|| name.clone()));
        let caption =
            html! { <Caption name={name.clone()} label={label.clone()} {gloss} {words} {act} /> };
        let (unit, axis) = (html! { { words.say(&unit.words()) } }, lab.axis(name));
        Some(Panel {
            variable: name.clone().into(),
            label: label.into(),
            caption,
            unit,
            axis,
            has_bars: true,
        })
    };
    let panels: Vec<Panel> = lab.charts().iter().filter_map(panel).collect();
    let row = Row::new(lab.plot(answer), lab.last_exact().map(|exact| lab.plot(exact)), look);
    html! { <Charts {row} {panels} /> }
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

/// Says which line is which, when there are two.
fn key(lab: &Lab, scenario: &Scenario, words: &Words) -> Html {
    let Some(pinned) = lab.shown().and_then(|answer| answer.pinned.as_ref()) else {
        return html! {};
    };
    let describe = |of: &Scenario| {
        lab.menu(&of.model).describe_fully(of, pinned.scenario.model != scenario.model, words)
    };
    html! {
        <ul class="key">
            <li class="current"><b>{ words.get("lab-now") }</b>{ " " }{ describe(scenario) }</li>
            <li class="pinned"><b>{ words.get("lab-pinned") }</b>{ " " }{ describe(&pinned.scenario) }</li>
        </ul>
    }
}
