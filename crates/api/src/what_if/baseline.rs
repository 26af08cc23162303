//! A dated table of common variables in levels: Iceland's record, or a publisher's own forecast.

use std::rc::Rc;

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

use crate::model::{COMMON_RATES, COMMON_VARIABLES, ModelInfo, Unit};
use crate::series::Quarter;

pub const POLICY_RATE: &str = "policy_rate";
pub const UNEMPLOYMENT: &str = "unemployment";
/// The inflation target, in per cent. This and the next are series that no model moves.
pub const TARGET: &str = "target";
/// The number of people who have a job or seek one.
pub const LABOUR_FORCE: &str = "labour_force";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Baseline {
    /// The name of the file that it was read from.
    pub file: String,
    /// Whether it is Iceland's record, whose units, sources and crisis are known.
    pub is_record: bool,
    pub first: Quarter,
    /// The first quarter that is a forecast, if any is.
    pub forecast_from: Option<Quarter>,
    /// Each series' name and its values from `first` on. The policy rate comes first, and has a value
    /// in every quarter. No other series is longer.
    pub series: Vec<(String, Vec<Option<f64>>)>,
}

/// The contents of a site's baselines.json, which `midlun pack` writes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Baselines {
    pub record: Rc<Baseline>,
    /// The publisher's own baseline.
    pub site: Option<Rc<Baseline>>,
}

/// Whether a series is in per cent, so that a model's points add to it. A model's per cents multiply
/// any other.
pub fn is_rate(name: &str) -> bool {
    name == TARGET || COMMON_RATES.contains(&name)
}

impl Baseline {
    /// The name of every series that a baseline can have.
    pub fn names() -> impl Iterator<Item = &'static str> {
        COMMON_VARIABLES.into_iter().chain([TARGET, LABOUR_FORCE])
    }

    pub fn last(&self) -> Quarter {
        self.first + (self.values(POLICY_RATE).len() as i32 - 1)
    }

    /// How many quarters there are from `from` to the last.
    pub fn quarters_from(&self, from: Quarter) -> usize {
        (self.last() - from + 1).max(0) as usize
    }

    pub fn has(&self, name: &str) -> bool {
        !self.values(name).is_empty()
    }

    pub fn level(&self, name: &str, quarter: Quarter) -> Option<f64> {
        *self.values(name).get(usize::try_from(quarter - self.first).ok()?)?
    }

    /// A series in so many `quarters`, from `from` on.
    pub fn levels(&self, name: &str, from: Quarter, quarters: usize) -> Vec<Option<f64>> {
        (0..quarters as i32).map(|at| self.level(name, from + at)).collect()
    }

    /// The part of the baseline from `first` to `last`, which lie within it.
    #[must_use]
    pub fn between(&self, first: Quarter, last: Quarter) -> Self {
        let cut = |(name, _): &(String, _)| {
            (name.clone(), self.levels(name, first, (last - first + 1) as usize))
        };
        Self { first, series: self.series.iter().map(cut).collect(), ..self.clone() }
    }

    pub fn is_forecast(&self, quarter: Quarter) -> bool {
        self.forecast_from.is_some_and(|first| quarter >= first)
    }

    /// Gives every quarter this inflation target.
    pub fn set_target(&mut self, target: f64) {
        let values = vec![Some(target); self.quarters_from(self.first)];
        self.series.retain(|(name, _)| name != TARGET);
        self.series.push((TARGET.to_owned(), values));
    }

    /// The variables that the model can move in this baseline.
    pub fn shared_with(&self, model: &ModelInfo) -> Vec<String> {
        let is_shared = |name: &&String| {
            let unit = if is_rate(name) { Unit::Points } else { Unit::Percent };
            model.variables.iter().any(|it| it.name == **name && it.is_common() && it.unit == unit)
        };
        self.series.iter().map(|(name, _)| name).filter(is_shared).cloned().collect()
    }

    /// Says where the numbers come from.
    pub fn credit(&self) -> Phrase {
        if self.is_record {
            return Phrase::new("record-credit");
        }
        Phrase::new("baseline-credit").text("file", &self.file)
    }

    fn values(&self, name: &str) -> &[Option<f64>] {
        self.series.iter().find(|(own, _)| own == name).map_or(&[], |(_, values)| values)
    }
}
