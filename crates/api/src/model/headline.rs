//! Puts a resolved scenario into words that can stand as a headline.

use midlun_i18n::{Phrase, Words};

use super::{ModelInfo, ShockInfo, Unit};
use crate::scenario::{FULL_ATTENTION, Regime, Scenario, Shock, Timing};
use crate::text::number;

/// The scenario's shocks, its policy, and the channels that it switches off.
pub(super) fn shocks(model: &ModelInfo, scenario: &Scenario, words: &Words) -> String {
    let acting = scenario.shocks.iter().filter(|shock| shock.size != Some(0.0));
    let phrases = acting.filter_map(|it| Some(shock(model.shock(&it.name).ok()?, it, words)));
    let join = |all: String, next: String| format!("{all}; {}", lower_first(&next));
    let mut shocks = phrases.reduce(join).unwrap_or_else(|| words.get("no-shock"));
    if scenario.policy.regime != Regime::Rule {
        let id = format!("headline-policy.{}", scenario.policy.regime.name());
        shocks = words.say(&Phrase::new(id).text("shocks", shocks));
    }
    if let Some(floor) = scenario.policy.floor {
        let with_floor = Phrase::new("headline-floor").text("shocks", shocks);
        let with_floor =
            with_floor.phrase("fall", Unit::Points.amount(&number::exact(floor.abs())));
        shocks = words.say(&with_floor.number("floor", number::exact(floor)));
    }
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
    settings.extend(changes(model, scenario, words));
    let (headline, settings) = (shocks(model, scenario, words), settings.join("; "));
    if settings.is_empty() { headline } else { format!("{headline} ({settings})") }
}

/// The scenario's attention, weights and parameters, where they are not the defaults.
pub(super) fn changes(model: &ModelInfo, scenario: &Scenario, words: &Words) -> Vec<String> {
    let mut settings = Vec::new();
    if scenario.attention != FULL_ATTENTION {
        settings.push(
            Phrase::new("setting-attention").number("value", number::exact(scenario.attention)),
        );
    }
    for (name, &weight) in &scenario.policy.weights {
        let label = lower_first(&model.loss_term_in(name, words));
        settings.push(
            Phrase::new("setting-weight")
                .text("label", label)
                .number("value", number::exact(weight)),
        );
    }
    let parameter = |change: String| {
        if model.is_for_public { words.get("sheet-parameter") } else { words.digits(&change) }
    };
    let parameters = scenario.changes().map(parameter);
    settings.iter().map(|setting| words.say(setting)).chain(parameters).collect()
}

fn shock(info: &ShockInfo, shock: &Shock, words: &Words) -> String {
    let size = shock.size.unwrap_or(info.size);
    let quarters =
        if shock.has_path() { shock.path.len() } else { shock.quarters.unwrap_or(info.quarters) };
    let length = match (info.lasting, info.on_impact) {
        _ if shock.path.iter().any(|size| *size != 0.0) => "headline-path",
        _ if shock.has_path() => "headline-still",
        (true, _) => "headline-lasting",
        (_, true) => "headline-impact",
        _ => "headline-held",
    };
    let mut headline = Phrase::new(length)
        .text("shock", info.label_in(words))
        .text("direction", number::direction(size))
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
