//! A publisher's rate decision, from which `midlun pack` makes a baseline and a guide.
//! docs/rate-decision.md is the contract.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use midlun_api::series::Quarter;
use midlun_api::what_if::{Baseline, LevelSeries, POLICY_RATE, RATE_RANGE};
use midlun_api::{INFLATION, SourceFile, SpannedText, find, number};
use midlun_i18n::is_https_address;
use midlun_screens::shared::{TextByLanguage, Translated, require_version};
use minijinja::{Environment, UndefinedBehavior, context};
use serde::Deserialize;
use toml::Spanned;
use toml::value::Datetime;

use crate::input::files::read;
use crate::output::streams::warn;

/// The decision's file in a publisher's folder, and the template of its guide.
pub(super) const FILE: &str = "decision.toml";
const TEMPLATE: &str = "rate-decision.toml.jinja";
pub(super) const GUIDE_ID: &str = "rate-decision";

const VERSION: i64 = 1;
const FORECAST_QUARTERS: [usize; 2] = [4, 40];

pub(super) struct Decision {
    /// The forecast, after one quarter at the old rate.
    pub(super) baseline: Baseline,
    pub(super) guide: SourceFile,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct DecisionFile {
    version: Spanned<i64>,
    date: Spanned<Datetime>,
    old_rate: Spanned<f64>,
    new_rate: Spanned<f64>,
    target: Option<Spanned<f64>>,
    reason: TextByLanguage,
    statement: Option<SpannedText>,
    source: String,
    /// Each series, from the decision's quarter on.
    forecast: BTreeMap<String, Spanned<Vec<f64>>>,
}

impl Decision {
    /// The decision in a publisher's `folder`, if there is one.
    pub(super) fn read(folder: &Path) -> Result<Option<Self>> {
        if !folder.join(FILE).is_file() {
            return Ok(None);
        }
        let source = read(&folder.join(FILE))?;
        require_version(&source, VERSION, "newer-file")?;
        let file: DecisionFile = source.toml()?;
        let Datetime { date: Some(date), time: None, .. } = *file.date.get_ref() else {
            let mistake = midlun_api::Diagnostic::file_mistake("write a day, as in 2027-02-03");
            return Err(source.locate(file.date.span(), mistake).into());
        };
        let from = Quarter::of_month(12 * i32::from(date.year) + i32::from(date.month) - 1);
        let baseline = file.baseline(from, &source)?;
        if let Some(address) = &file.statement {
            let is_plain = !address.get_ref().contains(['(', ')', '{', '"', '\\']);
            let mistake = "a link must be a whole address that starts with https://, with no brackets or quotation marks";
            source.require(address, is_https_address(address.get_ref()) && is_plain, mistake)?;
        }
        let reason = Translated::read_plain(&file.reason, &source)?;
        let reason =
            BTreeMap::from_iter(reason.languages().zip(reason.values().map(|it| escaped(it))));
        let quarters = baseline.quarters_from(from);
        let values = context! {
            day => date.day,
            month => date.month,
            year => date.year,
            old_rate => file.old_rate.get_ref(),
            new_rate => file.new_rate.get_ref(),
            reason => &reason,
            statement => file.statement.as_ref().map(Spanned::get_ref),
            quarters => Vec::from_iter((0..quarters as i32).map(|at| (from + at).to_string())),
            rates => baseline.levels(POLICY_RATE, from, quarters),
        };

        let template = read(&folder.join(TEMPLATE))?;
        file.warn_of_doubts(&source, &template, &reason);
        let mut environment = Environment::new();
        environment.set_undefined_behavior(UndefinedBehavior::SemiStrict);
        environment.add_filter("digits", |value: f64| number::exact(number::tidy(value)));
        let text = environment.render_named_str(&template.name, &template.text, values);
        let text = text.with_context(|| format!("{} cannot be filled in", template.name))?;
        let name = folder.join(format!("{GUIDE_ID}.toml")).display().to_string();
        Ok(Some(Self { baseline, guide: SourceFile { name, text } }))
    }
}

impl DecisionFile {
    /// Warns of what may have been forgotten: a language of the guide, or the last decision's forecast.
    fn warn_of_doubts(
        &self,
        source: &SourceFile,
        template: &SourceFile,
        reason: &BTreeMap<&str, String>,
    ) {
        let titles = template
            .text
            .lines()
            .filter_map(|line| line.strip_prefix("title.")?.split([' ', '=']).next());
        for language in titles.filter(|it| reason.get(it).is_none_or(String::is_empty)) {
            warn(format!("{}: there is no `reason.{language}`", source.name));
        }
        let (old, new) = (*self.old_rate.get_ref(), *self.new_rate.get_ref());
        let first = self.forecast.get(POLICY_RATE).and_then(|it| it.get_ref().first());
        if let Some(rate) = first.filter(|it| !(old.min(new)..=old.max(new)).contains(*it)) {
            warn(format!(
                "{}: the forecast's `policy_rate` begins at {rate}, but the decision is from {old} to {new}",
                source.name
            ));
        }
    }

    fn baseline(&self, from: Quarter, source: &SourceFile) -> midlun_api::Result<Baseline> {
        let ([low, high], [fewest, most]) = (RATE_RANGE, FORECAST_QUARTERS);
        let is_rate = |rate: &f64| (low..=high).contains(rate);
        let not_a_rate = format!("a rate is in per cent, from {low} to {high}");
        for rate in [&self.old_rate, &self.new_rate].into_iter().chain(&self.target) {
            source.require(rate, is_rate(rate.get_ref()), &not_a_rate)?;
        }
        let inflation = self.forecast.get(INFLATION);
        source.require(&self.version, inflation.is_some(), "[forecast] has no `inflation`")?;
        let quarters = inflation.map_or(0, |it| it.get_ref().len());

        let rates = self.forecast.get(POLICY_RATE).map(|it| it.get_ref().clone());
        let rates = rates.unwrap_or_else(|| vec![*self.new_rate.get_ref(); quarters]);
        let rates = [*self.old_rate.get_ref()].into_iter().chain(rates).map(Some);
        let mut series = vec![(POLICY_RATE.to_owned(), rates.collect())];
        for (typed, values) in &self.forecast {
            let names = Vec::from_iter(Baseline::names());
            let found = find("variable", typed, names.iter().copied());
            let name = names[found.map_err(|error| source.locate(values.span(), error))?];
            let levels = values.get_ref();
            let is_whole = levels.len() == quarters && (fewest..=most).contains(&quarters);
            let length = format!(
                "a forecast has {fewest} to {most} quarters, and as many of each series as of inflation"
            );
            source.require(values, is_whole, length)?;
            let is_possible = levels.iter().all(|it| LevelSeries::is_possible(name, *it));
            source.require(
                values,
                is_possible,
                format!("`{name}` cannot stand at one of these levels"),
            )?;
            if name == POLICY_RATE {
                source.require(values, levels.iter().all(is_rate), &not_a_rate)?;
            } else {
                series.push((
                    name.to_owned(),
                    [None].into_iter().chain(levels.iter().copied().map(Some)).collect(),
                ));
            }
        }
        let file = self.source.trim().to_owned();
        let mut baseline = Baseline {
            file,
            is_record: false,
            first: from + -1,
            forecast_from: Some(from),
            series,
        };
        self.target.iter().for_each(|target| baseline.set_target(*target.get_ref()));
        Ok(baseline)
    }
}

/// `text` as it must be written between quotation marks in a TOML file.
fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('\n', "\\n")
        .replace(char::is_control, " ")
}
