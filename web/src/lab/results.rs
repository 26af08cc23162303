//! The headline, the charts of the chosen view, and their notes.

use std::rc::Rc;

use midlun_api::protocol::{Answer, Task};
use midlun_api::{Diagnostic, DiagnosticKind, LeftOut, Scenario, VariableKind, View};
use midlun_i18n::{Phrase, Words};
use midlun_screens::lab::{Action, Edit, Lab};
use midlun_screens::shared::{CurvePlot, describe_line};
use yew::prelude::*;

use super::assessment::{assessment, rule_key};
use super::messages::messages;
use super::toolbar::{toolbar, view_tabs};
use super::{compare, own_model};
use crate::shared::callbacks::emits;
use crate::shared::caption::Caption;
use crate::shared::chart::{Charts, Panel, Row};
use crate::shared::classes::data_state;
use crate::shared::curve_diagram::CurveDiagram;
use crate::shared::look::Look;
use crate::shared::loss::Frontier;
use crate::shared::moments::moments;
use crate::shared::text::{credit, notes, prose};
use crate::shared::variance::variance;

pub(super) fn results(
    lab: &Lab,
    look: &Look,
    act: &Callback<Action>,
    remove_chart: &Callback<String>,
) -> Html {
    let scenario = lab.results().scenario();
    let (model_info, words, view) =
        (lab.selection().model_info(&scenario.model), &look.words, lab.link().view);
    let has_bars = lab.results().shown().is_some_and(|answer| !answer.splits.is_empty());
    let (title, subtitle) = lab.results().heading();
    let is_long = !view.is_random()
        && (scenario.shocks.len() > 1
            || !scenario.off.is_empty()
            || scenario.policy.overrides_rule());
    let changed = |change: String| html! { <p>{ words.say(&Phrase::new("sheet-changed").text("change", change)) }</p> };
    let body = |answer: &Rc<Answer>| match (&answer.moments, &answer.variance) {
        (Some(found), _) => {
            html! { <>{ moments(found, lab.results().deviations_axis(), model_info, words, remove_chart) }{ left_out(lab, &found.left_out, words, act) }</> }
        }
        (_, Some(found)) => {
            html! { <>{ variance(found, model_info, words, remove_chart) }{ left_out(lab, &found.left_out, words, act) }</> }
        }
        _ if view == View::Curves => {
            let show = act.reform(Action::ShowQuarter);
            html! {
                <>
                    <CurveDiagram plot={lab.results().plot(answer)} axes={lab.results().plane_axes()} quarter={lab.link().quarter} {show} look={look.clone()} />
                    { charts(lab, answer, look, remove_chart) }
                </>
            }
        }
        _ if view == View::Frontier => {
            let variables = answer.frontier.iter().flat_map(|frontier| &frontier.variables);
            let axes: Vec<_> =
                variables.map(|name| (name.clone(), lab.results().axis(name))).collect();
            html! { <Frontier plot={lab.results().plot(answer)} {axes} look={look.clone()} /> }
        }
        _ => charts(lab, answer, look, remove_chart),
    };
    html! {
        <section class={classes!("results", (view == View::Curves).then_some("curves"), has_bars.then_some("beside-channels"))} aria-label={words.get("lab-results")}
            aria-busy={lab.results().awaits_bands().then_some("true")} data-state={data_state(lab.results().freshness())} data-parameters={scenario.changes().collect::<Vec<String>>().join(", ")}>
            { view_tabs(lab, words, act) }
            <h1 class={classes!(is_long.then_some("long"))}>{ headline(&title) }</h1>
            <p class="standfirst">{ subtitle }</p>
            { toolbar(lab, words, act) }
            { pinned_legend(lab, scenario, words) }
            { rule_key(lab, words) }
            { provenance(lab, words) }
            { messages(lab, &look.words, act) }
            { own_model::file_notes(lab, words) }
            if let Some(answer) = lab.results().shown() {
                if view == View::Compare {
                    { compare::remarks(lab, answer, words) }
                }
                { body(answer) }
                { assessment(lab, words) }
                if view == View::Compare {
                    { compare::peaks(lab, answer, words) }
                }
            }
            <div class="notes">
                { for model_info.changes_in(scenario, words).into_iter().map(changed) }
                { notes(lab.results().shown().map(Rc::as_ref).filter(|_| view == View::Responses), model_info, words) }
                { for lab.results().shown().iter().flat_map(|it| &it.rivals).map(|it| credit(lab.selection().model_info(&it.scenario.model), words)) }
            </div>
        </section>
    }
}

/// Says where the parameters were estimated and what the bands are, and warns of unconverged chains
/// and of stale links.
fn provenance(lab: &Lab, words: &Words) -> Html {
    let results = lab.results();
    let provenance = results.shown().map_or(&[][..], |answer| &answer.outcome.provenance);
    let is_warning = |note: &&Diagnostic| {
        matches!(note.kind, DiagnosticKind::NotConverged | DiagnosticKind::StaleLink)
    };
    let others = provenance.iter().filter(|note| !is_warning(note));
    let mut plain: Vec<String> = others.map(|note| words.say(note.phrase())).collect();
    plain.extend(results.band_notes().iter().map(|note| words.say(note)));
    html! {
        <>
            if !plain.is_empty() {
                <p class="about provenance">{ plain.join(" ") }</p>
            }
            { for provenance.iter().filter(is_warning).map(|warning| html! {
                <div class="message" role="status">{ prose(&words.sentence(warning.phrase())) }</div>
            }) }
        </>
    }
}

/// Says why some variables have no figures. In the table of moments they have no row to be removed
/// from, so the note has a button for each.
fn left_out(lab: &Lab, all: &[LeftOut], words: &Words, act: &Callback<Action>) -> Html {
    let model_info = lab.selection().model();
    let note = |left: &LeftOut| {
        let remove_button = |name: &String| {
            let label =
                Phrase::new("lab-remove-chart").text("label", model_info.label_of(name, words));
            html! { <button onclick={emits(act, Action::Edit(Edit::RemoveChart(name.clone())))}>{ words.say(&label) }</button> }
        };
        html! {
            <div class="message left-out">
                { prose(&words.sentence(&left.phrase(|name| model_info.label_of(name, words)))) }
                if lab.link().view == View::Moments {
                    { for left.names.iter().map(remove_button) }
                }
            </div>
        }
    };
    all.iter().map(note).collect()
}

fn charts(lab: &Lab, answer: &Rc<Answer>, look: &Look, remove_chart: &Callback<String>) -> Html {
    let (model_info, words) =
        (lab.selection().model_info(&answer.outcome.scenario.model), &look.words);
    let panel = |name: &String| {
        let (unit, info) = (answer.series(name)?.unit, model_info.variable(name).ok()?);
        let label = info.label_in(words);
        let is_compared = matches!(answer.task, Task::Compare(_));
        let shown = model_info.compared_as.get(name).filter(|_| is_compared);
        let gloss = (shown.and_then(|it| model_info.variable(it).ok()).unwrap_or(info))
            .gloss_in(words)
            .or_else(|| (info.kind != VariableKind::Main && label != *name).then(|| name.clone()));
        let caption = html! { <Caption name={name.clone()} label={label.clone()} {gloss} {words} remove={remove_chart} /> };
        let (unit, axis) = (html! { { words.say(&unit.words()) } }, lab.results().axis(name));
        Some(Panel {
            variable: name.clone().into(),
            label: label.into(),
            caption,
            unit,
            axis,
            has_bars: true,
        })
    };
    let panels: Vec<Panel> = lab.selection().charts().iter().filter_map(panel).collect();
    let plot = lab.results().plot(answer);
    let marked_quarter =
        CurvePlot::new(&plot, lab.link().quarter).map(|it| it.quarter).filter(|it| *it > 0);
    let exact = lab.results().last_exact().map(|exact| lab.results().plot(exact));
    let row = Row { marked_quarter, ..Row::new(plot, exact, look) };
    html! { <Charts {row} {panels} /> }
}

/// The headline `text`, in which a line never breaks between a number and the word after it.
fn headline(text: &str) -> Html {
    let words: Vec<&str> = text.split(' ').collect();
    let runs = words.chunk_by(|word, _| word.ends_with(|last: char| last.is_ascii_digit()));
    let run = |(index, run): (usize, &[&str])| match run {
        [word] => html! { <>{ (index > 0).then_some(" ") }{ *word }</> },
        _ => html! { <>{ (index > 0).then_some(" ") }<span>{ run.join(" ") }</span></> },
    };
    runs.enumerate().map(run).collect()
}

/// Says which line is the current scenario and which is the pinned one, if one is pinned.
fn pinned_legend(lab: &Lab, scenario: &Scenario, words: &Words) -> Html {
    let Some(answer) = lab.results().shown() else { return html! {} };
    let Some(pinned) = &answer.pinned else { return html! {} };
    let describe = |of: &Scenario| {
        let has_title = pinned.scenario.model != scenario.model;
        describe_line(answer, of, lab.selection().model_info(&of.model), has_title, words)
    };
    html! {
        <ul class="key">
            <li class="current"><b>{ words.get("lab-now") }</b>{ " " }{ describe(scenario) }</li>
            <li class="pinned"><b>{ words.get("lab-pinned") }</b>{ " " }{ describe(&pinned.scenario) }</li>
        </ul>
    }
}
