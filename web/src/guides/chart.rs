//! A step's chart, and the controls that change it: the reader's guess, and the size of the shocks.

use midlun_api::{Unit, number};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words};
use midlun_screens::guides::{Action, Guess, OpenGuide, SCALE_RANGE, SCALE_STEP};
use midlun_screens::shared::Freshness;
use yew::prelude::*;

use crate::shared::chart::{Charts, Panel, Row};
use crate::shared::household::SharedHousehold;
use crate::shared::look::Look;
use crate::shared::range::Range;
use crate::shared::text::{marked, term};
use crate::shared::timeline::TimelineFigure;

/// A guess's slider has this many steps on each side of zero.
const GUESS_STEPS: f64 = 20.0;

pub(super) fn chart(
    open_guide: &OpenGuide,
    household: &SharedHousehold,
    look: &Look,
    choose: &Callback<String>,
    act: &Callback<Action>,
) -> Html {
    let words = &look.words;
    if let only @ Some(_) = open_guide.step().household {
        let Some(outlook) = open_guide.outlook(words) else {
            return placeholder(open_guide, words);
        };
        return household.panel(
            Some(outlook),
            only,
            open_guide.freshness() == Freshness::Pending,
            look,
        );
    }
    if !open_guide.step().has_chart() {
        return html! {};
    }
    if open_guide.is_what_if() {
        return what_if_chart(open_guide, look);
    }
    response_chart(open_guide, look, choose, act)
}

/// A lesson's chart has the model's own label, which need not be about Iceland.
pub(super) fn response_chart(
    open_guide: &OpenGuide,
    look: &Look,
    choose: &Callback<String>,
    act: &Callback<Action>,
) -> Html {
    let (words, name) = (&look.words, &open_guide.step().variable);
    let found =
        open_guide.plot(words).and_then(|plot| Some((plot.answer.series(name)?.unit, plot)));
    let Some((unit, plot)) = found else {
        return placeholder(open_guide, words);
    };
    let (label, title, about) = if open_guide.time_scale() == TimeScale::Quarters {
        let label = plot.model_info.label_of(name, words);
        (label.clone(), html! { { label } }, "lesson-chart")
    } else {
        let label = plot.model_info.public_label(name, words);
        let about = if open_guide.is_history() { "guide-history" } else { "explain-others.about" };
        (label.clone(), term(name, &label, words), about)
    };
    let bands = plot.about_bands();
    let panel = Panel {
        variable: name.clone().into(),
        caption: html! {
            <><h3>{ title }</h3><p class="about">{ marked(&words.get(about), words, None) }</p></>
        },
        label: label.into(),
        unit: term(unit.key(), &words.say(&unit.words()), words),
        axis: open_guide.axis(),
        has_bars: true,
    };
    let draw = |(quarter, value, is_joined)| Action::DrawGuess { quarter, value, is_joined };
    let exact = if open_guide.freshness() == Freshness::Exact { Some(plot.clone()) } else { None };
    let row = Row {
        chosen: open_guide.chosen_part().map(|part| part.to_owned().into()),
        choose: Some(choose.clone()),
        marked_quarter: open_guide.step().marked_quarter,
        sketch: open_guide.pending_guess().map(|_| act.reform(draw)),
        ..Row::new(plot, exact, look)
    };
    // Each step has a new chart, which keeps neither the last one's picture nor its tapped value.
    let key = format!("{} {}", open_guide.guide().id, open_guide.step_index());
    html! {
        <>
            <div class={classes!("split", open_guide.pending_guess().map(|_| "guessing"))}>
                <Charts {key} {row} panels={vec![panel]} />
                if open_guide.pending_guess().is_some_and(|guess| !guess.is_drawn()) {
                    <p class="invitation">{ words.get("guess") }</p>
                }
            </div>
            if let Some(bands) = bands {
                <p class="about">{ words.say(&bands) }</p>
            }
            if let Some(guess) = open_guide.pending_guess() {
                { guess_sliders(open_guide, guess, unit, words, act) }
            }
        </>
    }
}

fn what_if_chart(open_guide: &OpenGuide, look: &Look) -> Html {
    let Some(chart) = open_guide.dated_chart(&look.words) else {
        return placeholder(open_guide, &look.words);
    };
    let key = format!("{} {}", open_guide.guide().id, open_guide.step_index());
    let caption =
        html! { <h3>{ term(&open_guide.step().variable, &chart.label, &look.words) }</h3> };
    let is_draft = open_guide.freshness() == Freshness::Pending;
    html! {
        <div class="split">
            <div class="charts" data-count="1"><TimelineFigure {key} {chart} {caption} {is_draft} look={look.clone()} /></div>
        </div>
    }
}

/// Stands in for a chart that is still to come.
fn placeholder(open_guide: &OpenGuide, words: &Words) -> Html {
    html! { if open_guide.freshness() == Freshness::Pending { <p class="starting" role="status">{ words.get("loading") }</p> } }
}

pub(super) fn scale_slider(open_guide: &OpenGuide, words: &Words, act: &Callback<Action>) -> Html {
    let (label, size) = open_guide.slider_texts(words);
    html! {
        <div class="dial">
            <span class="lead">{ label }</span>
            <Range label={words.get("guide-size")} spoken={size.clone()} value={open_guide.scale()}
                low={SCALE_RANGE[0]} high={SCALE_RANGE[1]} step={SCALE_STEP} dragged={act.reform(Action::SetScale)} />
            <b>{ size }</b>
        </div>
    }
}

/// A slider for the guess at the end of each year, or in a lesson of each quarter, for readers who cannot draw with a pointer.
fn guess_sliders(
    open_guide: &OpenGuide,
    guess: &Guess,
    unit: Unit,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let high = open_guide.axis().high();
    let time_scale = open_guide.time_scale();
    let stride = if time_scale == TimeScale::Quarters { 1 } else { 4 };
    let slider = |(place, quarters): (usize, &[f64])| {
        let value = quarters[stride - 1] * open_guide.scale();
        let label = Phrase::new(if stride == 1 { "guess.quarter" } else { "guess.year" });
        let label = words.say(&label.phrase("time", time_scale.label(stride * place)));
        let set = move |value: f64| match stride {
            1 => Action::DrawGuess { quarter: place, value, is_joined: false },
            _ => Action::SetGuessForYear { year: place, value },
        };
        let printed = words.digits(&number::signed(value, number::decimals_for(high)));
        html! {
            <div class="dial">
                <span class="lead">{ &label }</span>
                <Range {label} spoken={format!("{printed} {}", words.say(&unit.words()))} {value} low={-high} {high} step={high / GUESS_STEPS}
                    dragged={act.reform(set)} />
                <b>{ printed }</b>
            </div>
        }
    };
    html! {
        <details class="years">
            <summary>{ words.get("guess.keys") }</summary>
            { for (1..).zip(guess.values().chunks_exact(stride)).map(slider) }
        </details>
    }
}
