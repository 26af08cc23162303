//! The components. Each draws what it is given, and reports what the user does as an action.

mod chart;
pub(crate) mod data;
mod exhibit;
mod explain;
pub(crate) mod frame;
mod glossary;
mod guides;
mod key;
mod lab;
mod math;
mod models;
mod plane;
mod range;
mod select;
mod share;
mod table;
mod text;

use midlun_lab::{Embed, Freshness, model_colour};
use midlun_scenario::{Menu, find};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::look::Look;
use crate::screen::{Act, Screen};

/// Each screen's callbacks. They are made once, so that props which hold them stay equal.
pub(crate) struct Acts {
    explain: Callback<midlun_explain::Action>,
    choose: Callback<String>,
    guides: Callback<midlun_explainer::Action>,
    lab: Callback<midlun_lab::Action>,
}

impl Acts {
    pub(crate) fn new(act: &Callback<Act>) -> Self {
        let explain = act.reform(Act::Explain);
        let choose = explain.reform(midlun_explain::Action::Choose);
        Self { explain, choose, guides: act.reform(Act::Guides), lab: act.reform(Act::Lab) }
    }
}

pub(crate) fn screen(screen: &Screen, embed: Option<&Embed>, look: &Look, acts: &Acts) -> Html {
    match (screen, embed) {
        (_, Some(Embed::Chart(only))) => {
            match (screen.trouble(&look.words), screen.exhibit(&look.words)) {
                (None, Some(found)) => {
                    let charted = || found.variables.iter().map(String::as_str);
                    match only.as_ref().map(|name| find("chart", name, charted())).transpose() {
                        Ok(at) => exhibit::exhibit(
                            &found.clone().only(at.and_then(|at| charted().nth(at))),
                            look,
                        ),
                        Err(error) => {
                            frame::starting(&look.words, Some(look.words.say(&error.phrase())))
                        }
                    }
                }
                (trouble, _) => frame::starting(&look.words, trouble),
            }
        }
        (Screen::Explain(it), _) => explain::explain(it, look, &acts.explain, &acts.choose),
        (Screen::Guides(it), _) => guides::guides(it, embed.is_some(), look, &acts.guides),
        (Screen::Lab(it), _) => lab::lab(it, look, &acts.lab),
        (Screen::Data, _) => html! {},
        (Screen::Models(it), _) => models::models(it, &look.words),
    }
}

/// A callback that passes on what `choose` makes of its input, if that is anything.
fn sometimes<I, O: 'static>(
    to: &Callback<O>,
    choose: impl Fn(I) -> Option<O> + 'static,
) -> Callback<I> {
    let to = to.clone();
    Callback::from(move |input: I| choose(input).into_iter().for_each(|output| to.emit(output)))
}

/// A callback that emits `action`, whatever its input.
fn always<I, A: Clone + 'static>(to: &Callback<A>, action: A) -> Callback<I> {
    to.reform(move |_| action.clone())
}

/// The file that was chosen in the input that `event` is from.
fn chosen(event: &Event) -> Option<File> {
    let input: HtmlInputElement = event.target_unchecked_into();
    let file = input.files()?.get(0);
    // The same file can then be chosen again, once it is mended.
    input.set_value("");
    file
}

/// The value of `data-state`, which the styles and the tests read.
fn state(freshness: Freshness) -> &'static str {
    match freshness {
        Freshness::Exact => "exact",
        Freshness::Pending => "pending",
        Freshness::OutOfDate => "out-of-date",
    }
}

/// The classes that give an element a part's colour, and say how it stands to the chosen part.
fn part_classes(menu: &Menu, part: &str, chosen: Option<&str>) -> Classes {
    let light = chosen.map(|chosen| if chosen == part { "lit" } else { "faded" });
    classes!(format!("part-{}", menu.colour_of(part)), light)
}

/// The class that gives an element a model's colour.
fn model_class(menu: &Menu) -> String {
    format!("model-{}", model_colour(menu))
}
