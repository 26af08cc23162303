//! Chooses the components that draw the screen on show.

use midlun_api::find;
use midlun_screens::shared::{Embed, Household};
use yew::prelude::*;

use super::action::ScreenCallbacks;
use super::embedded_charts::embedded_charts;
use super::screen::Screen;
use crate::shared::household::SharedHousehold;
use crate::shared::look::Look;
use crate::shared::page::placeholder;
use crate::{explain, guides, lab, models, play, what_if};

pub(super) fn content(
    screen: &Screen,
    embed: Option<&Embed>,
    household: &SharedHousehold,
    look: &Look,
    callbacks: &ScreenCallbacks,
) -> Html {
    let figures = household.state.as_ref().and_then(|it| it.as_deref().ok());
    if let Some(Embed::Chart(variable)) = embed {
        return charts_alone(screen, variable.as_deref(), figures, look);
    }
    match screen {
        Screen::Explain(state) => explain::explain(
            state,
            household,
            look,
            &callbacks.explain,
            &callbacks.explain_toggle_part,
        ),
        Screen::Guides(state) => {
            guides::guides(state, embed.is_some(), household, look, &callbacks.guides)
        }
        Screen::Lessons(state) => guides::lessons::lessons(state, look, &callbacks.lessons),
        Screen::Lab(state) => lab::lab(state, look, &callbacks.lab, &callbacks.lab_remove_chart),
        Screen::WhatIf(state) => {
            what_if::what_if(state, household, look, &callbacks.what_if, &callbacks.baseline_reader)
        }
        Screen::Play(state) => play::play(state, figures, look, &callbacks.play),
        Screen::Data => html! {},
        Screen::Models(state) => models::models(state, &look.words),
    }
}

/// The screen's charts without its controls: all of them, or only that of `variable`.
fn charts_alone(
    screen: &Screen,
    variable: Option<&str>,
    household: Option<&Household>,
    look: &Look,
) -> Html {
    let words = &look.words;
    let export = match (screen.why_no_charts(words), screen.chart_export(household, words)) {
        (None, Some(export)) => export,
        (reason, _) => return placeholder(words, reason),
    };
    let charted = || export.variables.iter().map(String::as_str);
    match variable.map(|name| find("chart", name, charted())).transpose() {
        Ok(index) => {
            embedded_charts(&export.clone().only(index.and_then(|it| charted().nth(it))), look)
        }
        Err(error) => placeholder(words, Some(words.sentence(error.phrase()))),
    }
}
