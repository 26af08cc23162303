//! An outcome as a figure in English, and the notes that go under a figure in any language.

use midlun_api::{Band, ModelInfo, Outcome, Split};
use midlun_i18n::{Phrase, Words};

use crate::axis::Axis;
use crate::bars::Bars;
use crate::chart::Chart;
use crate::figure::{Figure, Panel, SvgResult, key};
use crate::theme::Theme;
use crate::time_scale::TimeScale;

/// An outcome as SVG, with a panel for each variable.
pub fn svg(outcome: &Outcome, model_info: &ModelInfo) -> SvgResult {
    svg_with_bands(outcome, &outcome.bands, model_info)
}

/// As [`svg`], with `bands` in place of the outcome's own.
pub fn svg_with_bands(outcome: &Outcome, bands: &[Band], model_info: &ModelInfo) -> SvgResult {
    english_svg(outcome, None, bands, model_info)
}

/// A split as SVG. `outcome` holds the one variable that is split.
pub fn svg_of_split(outcome: &Outcome, split: &Split, model_info: &ModelInfo) -> SvgResult {
    english_svg(outcome, Some(split), &[], model_info)
}

fn english_svg(
    outcome: &Outcome,
    split: Option<&Split>,
    bands: &[Band],
    model_info: &ModelInfo,
) -> SvgResult {
    let (words, bars) =
        (&Words::english(), split.map(|split| Bars { split, model_info, chosen: None }));
    let theme = if bars.is_some() { Theme::print().beside_channels() } else { Theme::print() };
    let panel = |series| {
        let chart = Chart { bars, ..Chart::new(series, Axis::FLAT, TimeScale::Quarters, words) };
        let band = bands.iter().find(|band| band.name == chart.series.name);
        Panel::over_time(chart.series.label.clone(), Chart { band, ..chart })
    };
    let panels: Vec<Panel> = outcome.series.iter().map(panel).collect();
    let (title, subtitle) = (model_info.describe(&outcome.scenario), words.get("sheet-standfirst"));
    let mut notes = remarks(outcome, model_info, words);
    notes.extend(bands.first().map(|_| words.get("bands-about")));
    notes.push(credit(model_info, words));
    Figure { title, subtitle, key: key(&panels, &theme), panels, notes, theme }.svg()
}

/// What a reader of an outcome must be told: its warnings, changes and differences from the paper.
pub fn remarks(outcome: &Outcome, model_info: &ModelInfo, words: &Words) -> Vec<String> {
    let changes = model_info.changes_in(&outcome.scenario, words).into_iter();
    let changed = |change: String| Phrase::new("sheet-changed").text("change", change);
    let phrases = outcome
        .warnings
        .iter()
        .map(|it| it.phrase())
        .chain(outcome.provenance.iter().map(|note| note.phrase().clone()))
        .chain(changes.map(changed));
    phrases.map(|it| words.sentence(&it)).chain(outcome.differences_in(words)).collect()
}

/// The model's source, in brief.
pub fn source(model_info: &ModelInfo, words: &Words) -> String {
    let source = model_info.field_in("source", &model_info.source, words);
    words.say(&Phrase::new("model-credit").text("source", source))
}

/// The note that names the model and its source.
pub fn credit(model_info: &ModelInfo, words: &Words) -> String {
    let source = model_info.field_in("source", &model_info.source, words);
    words.say(
        &Phrase::new("sheet-credit")
            .text("model", model_info.title_in(words))
            .text("source", source),
    )
}
