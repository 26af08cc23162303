//! Adds a model's response to a baseline, and counts the bank's loss on the result.

use midlun_i18n::Phrase;

use super::baseline::{Baseline, POLICY_RATE, TARGET, UNEMPLOYMENT, is_rate};
use crate::diagnostic::{Diagnostic, DiagnosticKind, Result};
use crate::model::{INFLATION, ModelInfo, OUTPUT_GAP};
use crate::outcome::{DISCOUNT, FLAT, Loss, LossTerm, Outcome, Series};
use crate::scenario::{Policy, RATE_CHANGE};
use crate::series::Quarter;
use crate::text::number;

/// The target that the loss takes where the baseline has none, in per cent.
const DEFAULT_TARGET: f64 = 2.5;

/// One variable as it might have been, and as it is in the baseline, from a what-if's first quarter.
/// Both have no value where the baseline has none.
#[derive(Clone, Debug, PartialEq)]
pub struct LevelSeries {
    pub name: String,
    pub values: Vec<Option<f64>>,
    pub baseline: Vec<Option<f64>>,
}

impl LevelSeries {
    /// Points add, and per cents multiply. Fails if that gives a level which cannot be.
    pub fn new(response: &Series, baseline: &Baseline, from: Quarter) -> Result<Self> {
        let name = &response.name;
        let levels = baseline.levels(name, from, response.values.len());
        let moved = |(level, &change): (&Option<f64>, &f64)| match *level {
            Some(level) if change.abs() >= FLAT && is_rate(name) => {
                Some(number::tidy(level + change))
            }
            Some(level) if change.abs() >= FLAT => Some(level * (1.0 + change / 100.0)),
            unmoved => unmoved,
        };
        let values = Vec::from_iter(levels.iter().zip(&response.values).map(moved));
        match values.iter().position(|it| it.is_some_and(|level| !Self::is_possible(name, level))) {
            Some(at) => {
                let message = Phrase::new("what-if-impossible")
                    .name("variable", name, &response.label)
                    .text("quarter", from + at as i32);
                Err(Diagnostic::new(DiagnosticKind::ShockTooLarge, message))
            }
            None => Ok(Self { name: name.clone(), values, baseline: levels }),
        }
    }

    /// Each of the outcome's series in levels.
    pub fn all(outcome: &Outcome, baseline: &Baseline, from: Quarter) -> Result<Vec<Self>> {
        outcome.series.iter().map(|response| Self::new(response, baseline, from)).collect()
    }

    /// Whether the series with this name can stand at `level`.
    pub fn is_possible(name: &str, level: f64) -> bool {
        match name {
            _ if !level.is_finite() => false,
            UNEMPLOYMENT => (0.0..=100.0).contains(&level),
            _ if is_rate(name) => level > -100.0,
            _ => level > 0.0,
        }
    }
}

/// What each term of the loss amounts to in the baseline itself, in so many `quarters` from `from` on.
///
/// Inflation counts from its target. Output stands for the gap in a model that has none. Any other
/// variable, and any quarter with no value, counts from the baseline, and so is zero.
pub fn baseline_loss_terms(
    baseline: &Baseline,
    from: Quarter,
    quarters: usize,
    model: &ModelInfo,
    policy: &Policy,
) -> Vec<Vec<f64>> {
    let value = |term: &str, quarter: Quarter| {
        let level = |name: &str| baseline.level(name, quarter);
        match term {
            INFLATION => Some(level(INFLATION)? - level(TARGET).unwrap_or(DEFAULT_TARGET)),
            RATE_CHANGE => Some(level(POLICY_RATE)? - baseline.level(POLICY_RATE, quarter + -1)?),
            _ if model.activity() == Some(term) => level(OUTPUT_GAP),
            _ => None,
        }
    };
    let term = |(name, _): (&str, f64)| {
        (0..quarters as i32).map(|at| value(name, from + at).unwrap_or(0.0)).collect()
    };
    model.loss_weights(policy).into_iter().map(term).collect()
}

/// The loss over the outcome's horizon: in the what-if, and then in the baseline. `outcome` must
/// have the policy rate and every variable in the loss.
pub fn loss_in_levels(
    outcome: &Outcome,
    baseline: &Baseline,
    from: Quarter,
    model: &ModelInfo,
) -> [Loss; 2] {
    let (policy, horizon) = (&outcome.scenario.policy, outcome.scenario.horizon);
    let terms = baseline_loss_terms(baseline, from, horizon, model, policy);
    let at = |name: &str, quarter: usize| outcome.find(name).and_then(|it| it.at(quarter));
    let response = |term: &str, quarter: usize| match term {
        RATE_CHANGE => {
            Some(at(POLICY_RATE, quarter)? - at(POLICY_RATE, quarter - 1).unwrap_or(0.0))
        }
        _ => at(term, quarter),
    };
    [1.0, 0.0].map(|share| {
        let term = |((name, weight), own): ((&str, f64), &Vec<f64>)| {
            let square = |(period, value): (usize, &f64)| {
                let level = value + share * response(name, period + 1).unwrap_or(0.0);
                DISCOUNT.powi(period as i32) * level.powi(2)
            };
            let squares = own.iter().enumerate().map(square).sum();
            LossTerm { name: name.to_owned(), weight, squares }
        };
        Loss { terms: model.loss_weights(policy).into_iter().zip(&terms).map(term).collect() }
    })
}
