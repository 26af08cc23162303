//! The economy that a household faces in each quarter, with the change and without it.

use std::rc::Rc;

use midlun_api::protocol::Answer;
use midlun_api::series::Quarter;
use midlun_api::what_if::{Baseline, POLICY_RATE};
use midlun_api::{EXCHANGE_RATE, INFLATION, ModelInfo, Unit, number};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words};

use crate::shared::{Counterfactual, LineNames};

const WAGES: &str = "wages";
/// A model's per cents cannot take a level below this share of its baseline.
const LEAST_SHARE: f64 = 0.01;

#[derive(Clone, Debug, PartialEq)]
pub struct Outlook {
    /// The differences that the change makes.
    answer: Rc<Answer>,
    /// For a what-if: the baseline, and the quarter in which the change begins.
    dated: Option<(Rc<Baseline>, Quarter)>,
    pub(super) names: LineNames,
}

/// One course of the economy. Each series has a value for the quarter before the change, and then for
/// each quarter.
pub(super) struct Course {
    /// The policy rate in points, from the level that the reader's rates go with.
    pub(super) rate: Vec<f64>,
    /// The levels of consumer prices, of the price of foreign currency and of wages. Each begins at 1.
    pub(super) prices: Vec<f64>,
    pub(super) currency: Vec<f64>,
    pub(super) wages: Vec<f64>,
}

/// The variables that a household's sums need, of those that the model has.
pub(crate) fn household_variables(model_info: &ModelInfo) -> Vec<String> {
    let has = |(name, unit): &(&str, Unit)| {
        model_info.variables.iter().any(|it| it.name == *name && it.unit == *unit)
    };
    [
        (POLICY_RATE, Unit::Points),
        (INFLATION, Unit::Points),
        (EXCHANGE_RATE, Unit::Percent),
        (WAGES, Unit::Percent),
    ]
    .into_iter()
    .filter(has)
    .map(|(name, _)| name.to_owned())
    .collect()
}

impl Outlook {
    /// The response to a shock, in an economy that would otherwise have stood still.
    pub fn of_response(answer: &Rc<Answer>, words: &Words) -> Self {
        let names = LineNames {
            what_if: words.get("household-line"),
            baseline: words.get("household-line.without"),
        };
        Self { answer: Rc::clone(answer), dated: None, names }
    }

    pub fn of_what_if(what_if: &Counterfactual, names: LineNames) -> Self {
        let dated = Some((Rc::clone(&what_if.baseline), what_if.what_if.from));
        Self { answer: Rc::clone(&what_if.answer), dated, names }
    }

    pub(super) fn time_scale(&self) -> TimeScale {
        self.dated.as_ref().map_or(TimeScale::Years, |(_, from)| TimeScale::Dates(*from))
    }

    /// Whether the inflation that there would be anyway has to be assumed.
    pub(super) fn assumes_inflation(&self) -> bool {
        self.dated.as_ref().is_none_or(|(baseline, _)| !baseline.has(INFLATION))
    }

    /// The courses with the change and without it. `inflation` stands in where no baseline gives that.
    pub(super) fn courses(&self, inflation: f64) -> [Course; 2] {
        let quarters = self.answer.outcome.scenario.horizon;
        let series = |value: &dyn Fn(usize) -> f64| Vec::from_iter((0..=quarters).map(value));
        let change = |name: &str, at: usize| {
            self.answer.series(name).and_then(|it| it.at(at)).unwrap_or(0.0)
        };
        let factor = |per_cent: f64| (1.0 + per_cent / 100.0).max(LEAST_SHARE);
        let yearly = |at: usize| self.level(INFLATION, at).unwrap_or(inflation);
        let reference = self.reference_rate().map_or(0.0, |(_, rate)| rate);
        let first_currency = self.level(EXCHANGE_RATE, 0);

        // Inflation over a year is centred a quarter and a half before its date.
        let (mut prices, mut price_ratios) = (vec![1.0], vec![1.0]);
        for at in 1..=quarters {
            prices
                .push(prices[at - 1] * factor((yearly(at + 1) + yearly(at + 2)) / 2.0).powf(0.25));
            let ratio = factor(yearly(at) + change(INFLATION, at)) / factor(yearly(at));
            price_ratios.push(ratio * price_ratios[at.saturating_sub(4)]);
        }
        let without = Course {
            rate: series(&|at| self.level(POLICY_RATE, at).map_or(0.0, |it| it - reference)),
            currency: series(&|at| {
                first_currency.zip(self.level(EXCHANGE_RATE, at)).map_or(1.0, |(a, b)| a / b)
            }),
            wages: prices.clone(),
            prices,
        };
        let with = Course {
            rate: series(&|at| without.rate[at] + change(POLICY_RATE, at)),
            prices: series(&|at| without.prices[at] * price_ratios[at]),
            currency: series(&|at| without.currency[at] / factor(change(EXCHANGE_RATE, at))),
            wages: series(&|at| without.wages[at] * factor(change(WAGES, at))),
        };
        [with, without]
    }

    /// What is assumed about the policy rate's level and about wages.
    pub(super) fn assumptions(&self) -> Vec<Phrase> {
        let reference = self.reference_rate().map(|(quarter, rate)| {
            Phrase::new("household-assumes.reference")
                .phrase("quarter", TimeScale::Dates(quarter).label(1))
                .number("rate", number::unsigned(rate, 2))
        });
        let has_wages = self.answer.series(WAGES).is_some();
        let wages = Phrase::new(if has_wages {
            "household-assumes.wages"
        } else {
            "household-assumes.no-wages"
        });
        reference.into_iter().chain([wages]).collect()
    }

    /// The policy rate that the reader's rates go with: the baseline's last before any forecast.
    fn reference_rate(&self) -> Option<(Quarter, f64)> {
        let (baseline, _) = self.dated.as_ref()?;
        let quarter = baseline
            .forecast_from
            .map_or(baseline.last(), |it| it + -1)
            .clamp(baseline.first, baseline.last());
        Some((quarter, baseline.level(POLICY_RATE, quarter)?))
    }

    /// The baseline's level in a quarter, counted from 1, or else in the nearest quarter that has one.
    fn level(&self, name: &str, at: usize) -> Option<f64> {
        let (baseline, from) = self.dated.as_ref().filter(|(baseline, _)| baseline.has(name))?;
        let (quarter, span) =
            (*from + (at as i32 - 1), baseline.quarters_from(baseline.first) as i32);
        let nearby = (0..=span + 2).flat_map(|distance| [quarter + -distance, quarter + distance]);
        nearby.into_iter().find_map(|it| baseline.level(name, it))
    }
}
