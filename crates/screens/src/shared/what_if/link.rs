//! Parses and writes a link to a what-if. docs/what-if.md is the contract.
//!
//! ```text
//! #/what-if?v=1&from=2021Q2&rate=1.73,2.45,3.54
//! ```

use std::rc::Rc;

use midlun_api::series::{Quarter, quotable_cell};
use midlun_api::what_if::{Baseline, Baselines, LevelSeries, POLICY_RATE, WhatIf, rate_rule};
use midlun_api::{
    Diagnostic, LONGEST_LINK, ModelInfo, Permalink, Result, Shock, find, number, parse_version,
};
use midlun_i18n::Phrase;

const ROUTE: &str = "/what-if";
const KEYS: [&str; 10] =
    ["v", "from", "rate", "model", "bars", "baseline", "file", "record", "first", "forecast"];
/// Before the name of each series of a baseline that the link carries.
const SERIES_PREFIX: &str = "level.";
/// The values of the key `baseline`.
const SOURCES: [(&str, BaselineSource); 3] = [
    ("record", BaselineSource::Record),
    ("site", BaselineSource::Site),
    ("link", BaselineSource::Link),
];
/// The most quarters in a path on the page.
pub(crate) const MAX_PATH: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub struct WhatIfLink {
    pub(crate) source: BaselineSource,
    pub baseline: Rc<Baseline>,
    pub what_if: WhatIf,
    /// The model that is drawn as the line.
    pub model: Rc<ModelInfo>,
    pub shows_channels: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BaselineSource {
    Record,
    /// The publisher's own baseline.
    Site,
    /// A file of the reader's, whose numbers the link carries.
    Link,
}

/// Whether a URL's fragment is for the What if screen.
pub fn is_what_if(fragment: &str) -> bool {
    Permalink::route_and_query(fragment).0.eq_ignore_ascii_case(ROUTE)
}

/// The models whose cards say that they suit what-ifs, or else the first that can set a rate at all.
pub(crate) fn suited_models(all: &[Rc<ModelInfo>]) -> Vec<Rc<ModelInfo>> {
    let able = all.iter().filter(|it| rate_rule(it).is_some()).cloned();
    let suited = Vec::from_iter(able.clone().filter(|it| it.capabilities.suits_what_ifs));
    if suited.is_empty() { able.take(1).collect() } else { suited }
}

impl WhatIfLink {
    /// Reads what follows a link's `?`.
    pub(crate) fn parse(
        query: &str,
        baselines: &Baselines,
        model_infos: &[Rc<ModelInfo>],
    ) -> Result<Self> {
        if query.len() > LONGEST_LINK {
            return Err(Phrase::new("link-too-long").number("limit", LONGEST_LINK).into());
        }
        let models = suited_models(model_infos);
        let (mut source, mut carried) = (BaselineSource::Record, CarriedBaseline::default());
        let (mut from, mut rates, mut model, mut shows_channels) = (None, Vec::new(), 0, false);
        for (key, value) in Permalink::pairs(query) {
            if let Some(name) = key.strip_prefix(SERIES_PREFIX) {
                carried.read_series(name, &value)?;
                continue;
            }
            match KEYS[find("setting", &key, KEYS)?] {
                "v" => drop(parse_version(&value)?),
                "from" => from = Some(value.parse()?),
                "rate" => rates = Shock::parse_path(&value)?,
                "model" => model = ModelInfo::find(models.iter().map(Rc::as_ref), &value)?,
                "bars" => shows_channels = number::parse_count(&value, "the-bars", 0..=1)? == 1,
                "baseline" => source = SOURCES[find("setting", &value, SOURCES.map(|it| it.0))?].1,
                "file" => carried.file = quotable_cell(&value),
                "record" => carried.is_record = true,
                "first" => carried.first = Some(value.parse()?),
                _ => carried.forecast_from = Some(value.parse()?),
            }
        }
        let baseline = match source {
            BaselineSource::Record => Rc::clone(&baselines.record),
            BaselineSource::Site => {
                baselines.site.clone().ok_or_else(|| Phrase::new("what-if-link.no-site"))?
            }
            BaselineSource::Link => Rc::new(carried.into_baseline()?),
        };
        let from = from.ok_or_else(|| Phrase::new("what-if-link.no-start"))?;
        let model = Rc::clone(models.get(model).ok_or_else(|| Phrase::new("what-if-no-model"))?);
        let link =
            Self { source, baseline, what_if: WhatIf { from, rates }, model, shows_channels };
        link.check().map(|()| link)
    }

    pub(crate) fn check(&self) -> Result<()> {
        if self.what_if.rates.len() > MAX_PATH {
            return Err(Phrase::new("what-if-too-long").number("limit", MAX_PATH).into());
        }
        self.what_if.check(&self.baseline)
    }

    /// Writes the link as a URL's fragment, with its `#`.
    pub fn fragment(&self) -> String {
        let Self { baseline, what_if: WhatIf { from, rates }, .. } = self;
        let encode =
            |text: &str| String::from_iter(form_urlencoded::byte_serialize(text.as_bytes()));
        let list = |values: &[Option<f64>]| {
            Vec::from_iter(values.iter().map(|it| it.map(number::exact).unwrap_or_default()))
                .join(",")
        };
        let mut parts = vec![format!("#{ROUTE}?v=1&from={from}")];
        if !rates.is_empty() {
            parts.push(format!("rate={}", list(&Vec::from_iter(rates.iter().copied().map(Some)))));
        }
        parts.push(format!("model={}", encode(&self.model.id)));
        if self.shows_channels {
            parts.push("bars=1".to_owned());
        }
        let source = SOURCES[1..].iter().find(|(_, source)| *source == self.source);
        parts.extend(source.map(|(name, _)| format!("baseline={name}")));
        if self.source == BaselineSource::Link {
            parts.push(format!("file={}&first={}", encode(&baseline.file), baseline.first));
            if baseline.is_record {
                parts.push("record".to_owned());
            }
            parts.extend(baseline.forecast_from.map(|first| format!("forecast={first}")));
            let series = baseline.series.iter();
            parts.extend(series.map(|(name, it)| format!("{SERIES_PREFIX}{name}={}", list(it))));
        }
        parts.join("&")
    }
}

/// The parts of a baseline that a link has given so far.
#[derive(Default)]
struct CarriedBaseline {
    file: String,
    is_record: bool,
    first: Option<Quarter>,
    forecast_from: Option<Quarter>,
    series: Vec<(String, Vec<Option<f64>>)>,
}

impl CarriedBaseline {
    fn read_series(&mut self, typed: &str, list: &str) -> Result<()> {
        let names = Vec::from_iter(Baseline::names());
        let name = names[find("variable", typed, names.iter().copied())?];
        let value = |text: &str| match text {
            "" => Ok(None),
            _ => match number::parse(text)? {
                level if LevelSeries::is_possible(name, level) => Ok(Some(level)),
                _ => Err(damaged()),
            },
        };
        self.series.push((name.to_owned(), list.split(',').map(value).collect::<Result<_>>()?));
        Ok(())
    }

    fn into_baseline(self) -> Result<Baseline> {
        let Self { file, is_record, first, forecast_from, series } = self;
        let (name, rates) = series.first().ok_or_else(damaged)?;
        let is_whole = rates.iter().all(Option::is_some)
            && series.iter().all(|(_, values)| values.len() == rates.len());
        match first {
            Some(first) if name == POLICY_RATE && is_whole => {
                Ok(Baseline { file, is_record, first, forecast_from, series })
            }
            _ => Err(damaged()),
        }
    }
}

fn damaged() -> Diagnostic {
    Phrase::new("what-if-link.baseline").into()
}
