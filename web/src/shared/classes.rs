//! The classes and attributes by which the style sheets colour and dim things.

use midlun_api::ModelInfo;
use midlun_charts::{GROUP_COLOURS, ThemeColour};
use midlun_screens::shared::{Freshness, model_colour};
use yew::prelude::*;

/// The value of `data-state`, which the style sheets and the tests read.
pub(crate) fn data_state(freshness: Freshness) -> &'static str {
    match freshness {
        Freshness::Exact => "exact",
        Freshness::Pending => "pending",
        Freshness::Stale => "stale",
        Freshness::OutOfDate => "out-of-date",
    }
}

/// The classes that give an element the colour of a part of a split. If a part is `chosen`, that
/// one is highlighted and the others fade.
pub(crate) fn part_classes(model_info: &ModelInfo, part: &str, chosen: Option<&str>) -> Classes {
    let emphasis = chosen.map(|chosen| if chosen == part { "lit" } else { "faded" });
    classes!(format!("part-{}", model_info.colour_of(part)), emphasis)
}

/// The class that gives an element a model's colour.
pub(crate) fn model_class(model_info: &ModelInfo) -> String {
    format!("model-{}", model_colour(model_info))
}

/// The class that gives an element one of a timeline's colours.
pub(crate) fn colour_class(colour: ThemeColour) -> String {
    match colour {
        ThemeColour::Plain => "plain".to_owned(),
        ThemeColour::Muted => "muted".to_owned(),
        ThemeColour::Faint => "faint".to_owned(),
        ThemeColour::Current => "own".to_owned(),
        ThemeColour::Model(at) => format!("model-{at}"),
        ThemeColour::Part(at) => format!("part-{at}"),
        ThemeColour::Group(at) => format!("group-{}", at % GROUP_COLOURS),
    }
}
