//! When a what-if asks more of a model than it can answer.

use std::ops::RangeInclusive;

use super::baseline::{Baseline, POLICY_RATE};
use super::{AFTERMATH, WhatIf};
use crate::model::ModelInfo;
use crate::outcome::{FLAT, Outcome, Warning};
use crate::scenario::Regime;
use crate::series::Quarter;

/// The most whole point-quarters by which the rate can depart from the baseline with no warning.
/// QMM's króna moves about 1% for each.
const MAX_POINT_QUARTERS: usize = 16;
/// From the fall of Iceland's banks to the end of its capital controls.
const CRISIS_YEARS: RangeInclusive<i32> = 2008..=2016;
/// A rate that is written as a fraction is below this.
const LARGEST_FRACTION: f64 = 0.2;
/// It is taken for one if a hundred times it is within this many points of the baseline's rate.
const NEAR_BASELINE: f64 = 3.0;

impl WhatIf {
    /// What a reader of `outcome` must be told, beside the outcome's own warnings.
    pub fn warnings(
        &self,
        baseline: &Baseline,
        model: &ModelInfo,
        outcome: &Outcome,
    ) -> Vec<Warning> {
        let scenario = &outcome.scenario;
        let gaps = outcome.find(POLICY_RATE).map_or(&[][..], |series| &series.values);
        let chosen = match scenario.policy.regime {
            Regime::Rule => scenario.shocks.iter().map(|it| *it.span().end()).max().unwrap_or(0),
            _ => scenario.horizon,
        };
        let mut warnings = Vec::new();
        if self.looks_like_fractions(baseline) {
            warnings.push(Warning::RatesLookLikeFractions);
        }
        if outcome.series.iter().flat_map(|it| &it.values).all(|value| value.abs() < FLAT) {
            return warnings;
        }
        if is_large(&gaps[..chosen.min(gaps.len())]) {
            warnings.push(Warning::LargeWhatIf);
        }
        let last = self.from + ((chosen + AFTERMATH).min(scenario.horizon) as i32 - 1);
        let is_in_crisis = |quarter: Quarter| CRISIS_YEARS.contains(&quarter.year());
        if baseline.is_record && Quarter::all(&(self.from..=last)).any(is_in_crisis) {
            warnings.push(Warning::CrisisYears);
        }
        let turns_negative = |(level, gap): (Option<f64>, &f64)| {
            level.is_some_and(|level| level >= 0.0 && level + gap < -FLAT)
        };
        let levels = baseline.levels(POLICY_RATE, self.from, gaps.len());
        if scenario.policy.floor.is_none() && levels.into_iter().zip(gaps).any(turns_negative) {
            warnings.push(Warning::NegativeRate);
        }
        if !model.capabilities.suits_what_ifs {
            let (model, label) = (model.id.clone(), model.title.clone());
            warnings.push(Warning::UnsuitedModel { model, label });
        }
        warnings
    }

    fn looks_like_fractions(&self, baseline: &Baseline) -> bool {
        let is_fraction = |(quarter, rate): (Quarter, f64)| {
            let level = baseline.level(POLICY_RATE, quarter).unwrap_or(rate);
            let miss = (100.0 * rate - level).abs();
            rate > 0.0 && rate < LARGEST_FRACTION && miss < NEAR_BASELINE.min((rate - level).abs())
        };
        self.dated_rates().next().is_some_and(is_fraction)
            && self.rates.iter().all(|rate| rate.abs() < LARGEST_FRACTION)
    }
}

/// Whether the sum of `gaps` over some run of quarters, up or down, is more than the models can be trusted with.
pub fn is_large(gaps: &[f64]) -> bool {
    let (mut sum, mut lowest, mut highest) = (0.0, 0.0, 0.0);
    for gap in gaps {
        sum += gap;
        (lowest, highest) = (f64::min(lowest, sum), f64::max(highest, sum));
    }
    (highest - lowest + FLAT) as usize > MAX_POINT_QUARTERS
}
