//! Puts a resolved scenario into words that can stand as a headline.

use midlun_i18n::{Phrase, Words};

use super::{ModelInfo, ShockInfo};
use crate::scenario::{Scenario, Shock, Timing};
use crate::text::number;

/// The scenario's shocks, and the channels that it switches off.
pub(super) fn shocks(model: &ModelInfo, scenario: &Scenario, words: &Words) -> String {
    let acting = scenario.shocks.iter().filter(|shock| shock.size != Some(0.0));
    let phrases = acting.filter_map(|it| Some(shock(model.shock(&it.name).ok()?, it, words)));
    let join = |all: String, next: String| format!("{all}; {}", lower_first(&next));
    let shocks = phrases.reduce(join).unwrap_or_else(|| words.get("no-shock"));
    if scenario.off.is_empty() {
        return shocks;
    }
    let off: Vec<String> =
        scenario.off.iter().map(|name| lower_first(&model.part_in(name, words))).collect();
    let headline = Phrase::new("headline-off").text("shocks", shocks);
    words.say(&headline.text("channels", off.join(", ")).number("count", off.len()))
}

pub(super) fn with_settings(
    model: &ModelInfo,
    scenario: &Scenario,
    has_title: bool,
    words: &Words,
) -> String {
    let mut settings = Vec::new();
    if has_title {
        settings.push(model.title_in(words));
    }
    if let Some(source) = scenario.estimates {
        settings.push(lower_first(&words.get(&format!("lab-estimates.{}", source.name()))));
    }
    settings.extend(scenario.changes().map(|change| words.digits(&change)));
    let (headline, settings) = (shocks(model, scenario, words), settings.join("; "));
    if settings.is_empty() { headline } else { format!("{headline} ({settings})") }
}

fn shock(info: &ShockInfo, shock: &Shock, words: &Words) -> String {
    let size = shock.size.unwrap_or(info.size);
    let quarters = shock.quarters.unwrap_or(info.quarters);
    let length = match (info.lasting, info.on_impact) {
        (true, _) => "headline-lasting",
        (_, true) => "headline-impact",
        _ => "headline-held",
    };
    let mut headline = Phrase::new(length)
        .text("shock", info.label_in(words))
        .text("direction", if size < 0.0 { "down" } else { "up" })
        .phrase("amount", info.unit.amount(&number::exact(size.abs())))
        .number("quarters", quarters);
    if shock.start > 1 {
        let is_announced = shock.timing == Timing::Announced;
        let id = if is_announced { "headline-announced" } else { "headline-later" };
        headline = Phrase::new(id).phrase("shock", headline).number("start", shock.start);
    }
    if shock.timing == Timing::Surprise && quarters > 1 {
        headline = Phrase::new("headline-surprise").phrase("shock", headline);
    }
    words.say(&headline)
}

fn lower_first(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
}
