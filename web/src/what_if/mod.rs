//! The What if screen: a question, its answer in words, and the charts in levels.

mod baseline_file;
mod charts;
mod options;
mod path;

use std::rc::Rc;

use midlun_api::series::DecimalMark;
use midlun_api::{Diagnostic, DiagnosticKind};
use midlun_i18n::{Phrase, Words};
use midlun_screens::shared::{Counterfactual, Finding, Verdict};
use midlun_screens::what_if::{Action, Question, WhatIfScreen};
use yew::prelude::*;

pub(crate) use self::baseline_file::BaselineReader;
use crate::shared::callbacks::emits;
use crate::shared::classes::data_state;
use crate::shared::glossary::Glossary;
use crate::shared::household::SharedHousehold;
use crate::shared::look::Look;
use crate::shared::text::{credit, failure, marked, prose, what_if_notes};

pub(crate) fn what_if(
    screen: &WhatIfScreen,
    household: &SharedHousehold,
    look: &Look,
    act: &Callback<Action>,
    reader: &BaselineReader,
) -> Html {
    let (words, shown, state) = (&look.words, screen.shown(), data_state(screen.freshness()));
    let warning =
        |it: Phrase| html! { <div class="message warning">{ prose(&words.sentence(&it)) }</div> };
    let warnings = shown.iter().flat_map(|it| it.warnings()).map(|it| it.phrase());
    let doubts =
        screen.file_notes().into_iter().flatten().filter(|it| it.kind == DiagnosticKind::Doubt);
    html! {
        <article class={classes!("what-if", screen.is_busy().then_some("solving"))} data-state={state}>
            <header>
                { for screen.notice().map(|it| notice(it, words, act, reader)) }
                <h1>{ screen.headline(words) }</h1>
                <div aria-live="polite" aria-busy={(state == "pending").to_string()}>
                    if let Some(shown) = shown {
                        { findings(shown, words) }
                    } else if screen.problem().is_none() {
                        <p class="starting" role="status">{ words.get("loading") }</p>
                    }
                    if let Some(problem) = screen.problem() {
                        <div class="message problem" role="alert">
                            { failure(&words.sentence(problem.phrase()), shown.is_some(), words) }
                            if problem.kind == DiagnosticKind::WorkerBroken {
                                <button onclick={emits(act, Action::Retry)}>{ words.get("start-again") }</button>
                            }
                        </div>
                    } else {
                        { for warnings.chain(doubts.map(|it| it.phrase().clone())).map(warning) }
                    }
                </div>
            </header>
            { questions(screen, words, act) }
            { charts::charts(screen, look, act) }
            { household.section(screen.outlook(words), state == "pending", look) }
            { options::options(screen, words, act, reader) }
            <div class="notes">
                { for shown.map(|it| what_if_notes(it, words)) }
                { for screen.models().iter().map(|model_info| credit(model_info, words)) }
                <Glossary model_info={Rc::clone(&screen.link().model)} {words} />
            </div>
        </article>
    }
}

fn findings(shown: &Counterfactual, words: &Words) -> Html {
    let finding = |Finding { verdict, sentences }: Finding| {
        let kicker = verdict.map(|verdict| match verdict {
            Verdict::Gain => words.get("what-if-verdict.gain"),
            Verdict::Price => words.get("what-if-verdict.price"),
        });
        html! { <p><span class="kicker">{ kicker }</span>{ " " }{ sentences_html(&sentences, words) }</p> }
    };
    html! {
        <div class="story">
            { for shown.findings().into_iter().map(finding) }
            if !shown.is_baseline() {
                <p class="about">{ marked(&words.get("what-if-estimate"), words, None) }</p>
            }
        </div>
    }
}

fn sentences_html(sentences: &[Phrase], words: &Words) -> Html {
    marked(&Vec::from_iter(sentences.iter().map(|it| words.say(it))).join(" "), words, None)
}

fn questions(screen: &WhatIfScreen, words: &Words, act: &Callback<Action>) -> Html {
    let asked = screen.asked();
    let button = |(index, question): (usize, &Question)| {
        html! {
            <button aria-pressed={(asked == Some(index)).to_string()} onclick={emits(act, Action::Ask(index))}>{ question.label(words) }</button>
        }
    };
    html! {
        <div class="questions" role="group" aria-label={words.get("what-if-questions")}>
            <span aria-hidden="true">{ words.get("what-if-questions") }</span>
            { for screen.questions().iter().enumerate().map(button) }
        </div>
    }
}

fn notice(
    notice: &Diagnostic,
    words: &Words,
    act: &Callback<Action>,
    reader: &BaselineReader,
) -> Html {
    let read_with = |id: &str, mark: DecimalMark| {
        let reader = reader.clone();
        html! { <button onclick={move |_| reader.read_again(mark)}>{ words.get(id) }</button> }
    };
    html! {
        <div class="message notice" role="alert">
            { prose(&words.sentence(notice.phrase())) }
            if notice.kind == DiagnosticKind::DecimalMarkUnknown {
                { read_with("desk-mark.point", DecimalMark::Point) }
                { read_with("desk-mark.comma", DecimalMark::Comma) }
            }
            <button onclick={emits(act, Action::DismissNotice)}>{ words.get("dismiss") }</button>
        </div>
    }
}
