//! The components. Each draws what it is given, and reports what the user does as an action.

mod chart;
pub(crate) mod explain;
pub(crate) mod frame;
mod key;
pub(crate) mod lab;
mod math;
pub(crate) mod models;
mod range;
mod select;
mod table;
mod text;

use midlun_charts::MODEL_COLOURS;
use midlun_lab::Freshness;
use midlun_scenario::Menu;
use yew::prelude::*;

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

/// A model's place among the theme's colours for models.
fn model_colour(menu: &Menu) -> usize {
    menu.order.saturating_sub(1) % MODEL_COLOURS
}

/// The class that gives an element a model's colour.
fn model_class(menu: &Menu) -> String {
    format!("model-{}", model_colour(menu))
}
