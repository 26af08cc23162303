//! A step's chart, and the controls that change it: the reader's guess, and the size of the shocks.

use midlun_charts::Clock;
use midlun_explainer::{Action, Guess, SCALE_STEP, SCALES, Tour};
use midlun_lab::Freshness;
use midlun_scenario::{Unit, number};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use crate::look::Look;
use crate::view::chart::{Charts, Panel, Row};
use crate::view::range::Range;
use crate::view::text::{marked, term};

/// A guess's slider has this many steps on each side of zero.
const STEPS: f64 = 20.0;

pub(super) fn figure(
    tour: &Tour,
    look: &Look,
    choose: &Callback<String>,
    act: &Callback<Action>,
) -> Html {
    let (words, name) = (&look.words, &tour.step().variable);
    let found = tour.plot(words).and_then(|plot| Some((plot.answer.series(name)?.unit, plot)));
    let Some((unit, plot)) = found else {
        return html! { if tour.problem().is_none() { <p class="starting" role="status">{ words.get("loading") }</p> } };
    };
    let label = words.or(&format!("term-{name}"), &plot.menu.label_of(name, words));
    let about = if tour.is_history() { "guide-history" } else { "explain-others.about" };
    let bands = plot.about_bands();
    let panel = Panel {
        variable: name.clone().into(),
        caption: html! {
            <><h3>{ term(name, &label, words) }</h3><p class="about">{ marked(&words.get(about), words, None) }</p></>
        },
        label: label.into(),
        unit: term(unit.key(), &words.say(&unit.words()), words),
        axis: tour.axis(),
        has_bars: true,
    };
    let draw = |(quarter, value, is_joined)| Action::Draw { quarter, value, is_joined };
    let exact = (tour.freshness() == Freshness::Exact).then(|| plot.clone());
    let row = Row {
        chosen: tour.chosen().map(|part| part.to_owned().into()),
        choose: Some(choose.clone()),
        moment: tour.step().moment,
        sketch: tour.guessing().map(|_| act.reform(draw)),
        ..Row::new(plot, exact, look)
    };
    html! {
        <>
            <div class={classes!("split", tour.guessing().map(|_| "guessing"))}>
                <Charts {row} panels={vec![panel]} />
                if tour.guessing().is_some_and(|guess| !guess.is_drawn()) {
                    <p class="invitation">{ words.get("guess") }</p>
                }
            </div>
            if let Some(bands) = bands {
                <p class="about">{ words.say(&bands) }</p>
            }
            if let Some(guess) = tour.guessing() {
                { years(tour, guess, unit, words, act) }
            }
        </>
    }
}

pub(super) fn dial(tour: &Tour, words: &Words, act: &Callback<Action>) -> Html {
    let (label, size) = tour.dial(words);
    html! {
        <div class="dial">
            <span class="lead">{ label }</span>
            <Range label={words.get("guide-size")} spoken={size.clone()} value={tour.scale()}
                low={SCALES[0]} high={SCALES[1]} step={SCALE_STEP} dragged={act.reform(Action::Rescale)} />
            <b>{ size }</b>
        </div>
    }
}

/// A slider for the end of each year, for those who cannot draw.
fn years(tour: &Tour, guess: &Guess, unit: Unit, words: &Words, act: &Callback<Action>) -> Html {
    let high = tour.axis().high();
    let slider = |(year, quarters): (usize, &[f64])| {
        let value = quarters[3] * tour.scale();
        let label =
            words.say(&Phrase::new("guess.year").phrase("time", Clock::Years.tell(4 * year)));
        let printed = words.digits(&number::signed(value, number::decimals_for(high)));
        html! {
            <div class="dial">
                <span class="lead">{ &label }</span>
                <Range {label} spoken={format!("{printed} {}", words.say(&unit.words()))} {value} low={-high} {high} step={high / STEPS}
                    dragged={act.reform(move |value| Action::Set { year, value })} />
                <b>{ printed }</b>
            </div>
        }
    };
    html! {
        <details class="years">
            <summary>{ words.get("guess.keys") }</summary>
            { for (1..).zip(guess.values().chunks_exact(4)).map(slider) }
        </details>
    }
}
