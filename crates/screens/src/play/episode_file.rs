//! The fields of an episode's TOML file, and the checks that make a game's setup of its numbers.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use midlun_api::game::{
    Difficulty, GameBaseline, GameSetup, LEAD_IN, OBSERVED, RATE_STEP, RandomBaseline, ShockProcess,
};
use midlun_api::series::Quarter;
use midlun_api::what_if::{Baseline, Baselines, rate_rule};
use midlun_api::{ModelInfo, Result, SourceFile, SpannedText, find};
use midlun_i18n::Phrase;
use serde::Deserialize;
use toml::Spanned;

use crate::shared::TextByLanguage;

const BASELINES: [&str; 3] = ["record", "site", "random"];
const MAX_SHOCKS: usize = 12;
/// The loss and the first charts need so many quarters before the term.
const LEAST_LEAD_IN: i32 = 4;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct EpisodeFile {
    version: Spanned<i64>,
    pub(super) title: TextByLanguage,
    pub(super) summary: TextByLanguage,
    pub(super) briefing: TextByLanguage,
    pub(super) epilogue: Option<TextByLanguage>,
    pub(super) model: SpannedText,
    baseline: SpannedText,
    from: SpannedText,
    quarters: Spanned<f64>,
    aftermath: Option<Spanned<f64>>,
    target: Spanned<f64>,
    floor: Spanned<f64>,
    opening_rate: Option<Spanned<f64>>,
    neutral_rate: Spanned<f64>,
    pub(super) mortgage_margin: Option<Spanned<f64>>,
    unemployment: Option<Spanned<f64>>,
    labour_force: Option<Spanned<f64>>,
    inflation_limits: Option<Spanned<[f64; 2]>>,
    gap_limits: Option<Spanned<[f64; 2]>>,
    shocks: BTreeMap<SpannedText, ShockTable>,
    #[serde(default)]
    pub(super) news: BTreeMap<SpannedText, TextByLanguage>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ShockTable {
    sd: Spanned<f64>,
    persistence: Option<Spanned<f64>>,
}

pub(super) fn read_setup(
    file: &EpisodeFile,
    source: &SourceFile,
    model: &ModelInfo,
    baselines: &Baselines,
) -> Result<GameSetup> {
    let count = |value: &Spanned<f64>, range: RangeInclusive<f64>| {
        source.require(value, value.get_ref().fract() == 0.0, "give a whole number of quarters")?;
        within(source, value, range).map(|it| it as usize)
    };
    let from: Quarter = source.check(&file.from, str::parse)?;
    let term = count(&file.quarters, 4.0..=32.0)?;
    let aftermath = file.aftermath.as_ref().map_or(Ok(4), |it| count(it, 0.0..=8.0))?;
    let (target, floor) =
        (within(source, &file.target, 0.0..=20.0)?, within(source, &file.floor, -2.0..=20.0)?);
    for rate in file.opening_rate.iter().chain([&file.floor]) {
        source.require(rate, rate.get_ref() % RATE_STEP == 0.0, "give a multiple of 0.25")?;
    }
    let limits = |given: &Option<Spanned<[f64; 2]>>, rest: f64, usual: [f64; 2]| {
        let Some(given) = given else { return Ok(usual.map(|it| rest + it)) };
        let [low, high] = *given.get_ref();
        let is_around = (-50.0..rest).contains(&low) && high > rest && high <= 100.0;
        let rule = format!(
            "give a lower limit from -50 to under {rest}, and then an upper one above {rest} and up to 100"
        );
        source.require(given, is_around, rule).map(|()| [low, high])
    };
    let baseline =
        match BASELINES[source.check(&file.baseline, |it| find("setting", it, BASELINES))?] {
            "random" => GameBaseline::Random(RandomBaseline {
                seed: 0,
                difficulty: Difficulty::default(),
                unemployment: optional(source, &file.unemployment, 1.0..=50.0, 5.0)?,
                labour_force: optional(source, &file.labour_force, 1e3..=1e10, 1e6)?,
            }),
            name => {
                for value in file.unemployment.iter().chain(&file.labour_force) {
                    source.require(
                        value,
                        false,
                        "only a random episode has this, for any other takes it from its baseline",
                    )?;
                }
                let whole =
                    if name == "site" { baselines.site.as_ref() } else { Some(&baselines.record) };
                let whole = source.check(&file.baseline, |_| {
                    Ok(whole.ok_or_else(|| Phrase::new("play-refusal.no-site"))?)
                })?;
                let last = from + (term - 1) as i32;
                GameBaseline::Given(source.check(&file.from, |_| span_of(whole, from, last))?)
            }
        };
    Ok(GameSetup {
        model: model.id.clone(),
        from,
        term,
        aftermath,
        target,
        floor,
        opening_rate: file
            .opening_rate
            .as_ref()
            .map(|it| within(source, it, floor..=50.0))
            .transpose()?,
        neutral_rate: within(source, &file.neutral_rate, floor..=50.0)?,
        shocks: read_shocks(file, source, model)?,
        inflation_limits: limits(&file.inflation_limits, target, [-5.0, 10.0])?,
        gap_limits: limits(&file.gap_limits, 0.0, [-12.0, 12.0])?,
        baseline,
    })
}

fn read_shocks(
    file: &EpisodeFile,
    source: &SourceFile,
    model: &ModelInfo,
) -> Result<Vec<ShockProcess>> {
    let rule = format!(
        "[shocks] needs from 2 to {MAX_SHOCKS} shocks, which between them move inflation and output"
    );
    source.require(&file.version, (2..=MAX_SHOCKS).contains(&file.shocks.len()), rule)?;
    let mut shocks = Vec::new();
    for (name, table) in &file.shocks {
        let shock = source.check(name, |name| model.shock(name))?;
        let is_rate = rate_rule(model).is_some_and(|rule| rule.shock == shock.name);
        source.require(name, !is_rate, "the player sets the rate, so it cannot be a shock")?;
        shocks.push(ShockProcess {
            name: shock.name.clone(),
            sd: within(source, &table.sd, 0.001..=100.0)?,
            persistence: optional(source, &table.persistence, 0.0..=0.99, 0.0)?,
        });
    }
    Ok(shocks)
}

/// The part of `whole` from the lead-in to `last`. The lead-in begins after any gap in what the loss needs.
fn span_of(whole: &Baseline, from: Quarter, last: Quarter) -> Result<Baseline> {
    let lacking = |quarter: Quarter| {
        let name = OBSERVED.into_iter().find(|it| whole.level(it, quarter).is_none());
        Some((quarter, name?))
    };
    let first = from + -LEAST_LEAD_IN;
    if let Some((quarter, name)) = Quarter::all(&(first..=last)).find_map(lacking) {
        let message = Phrase::new("play-refusal.data").text("name", name).text("quarter", quarter);
        return Err(message.text("first", first).text("last", last).into());
    }
    let earliest = from + -(LEAD_IN as i32);
    let gap = Quarter::all(&(earliest..=first)).rev().find_map(lacking);
    let first = gap.map_or(earliest, |(quarter, _)| quarter + 1);
    Ok(Baseline { forecast_from: None, ..whole.between(first, last) })
}

fn within(source: &SourceFile, value: &Spanned<f64>, range: RangeInclusive<f64>) -> Result<f64> {
    let rule = format!("give a number from {} to {}", range.start(), range.end());
    source.require(value, range.contains(value.get_ref()), rule).map(|()| *value.get_ref())
}

pub(super) fn optional(
    source: &SourceFile,
    value: &Option<Spanned<f64>>,
    range: RangeInclusive<f64>,
    default: f64,
) -> Result<f64> {
    value.as_ref().map_or(Ok(default), |value| within(source, value, range))
}
