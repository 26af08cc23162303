//! Everything that the charts draw for one query.

use serde::{Deserialize, Serialize};

use super::solver::Task;
use crate::{Curves, Diagnostic, Frontier, Moments, Outcome, Series, Split, Variance};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub task: Task,
    /// The scenario's responses. For moments and variances it has no series.
    pub outcome: Outcome,
    /// The pinned scenario's responses, for the variables that its model has.
    pub pinned: Option<Outcome>,
    /// The responses if the bank followed its rule, where the scenario has it do something else.
    pub rule: Option<Outcome>,
    pub splits: Vec<Split>,
    /// The responses in the other models of a comparison, for the variables that each shares.
    pub rivals: Vec<Outcome>,
    pub moments: Option<Moments>,
    pub variance: Option<Variance>,
    pub curves: Option<Curves>,
    pub frontier: Option<Frontier>,
    /// Why each split or model that was asked for is missing.
    pub refusals: Vec<Diagnostic>,
}

impl Answer {
    pub fn new(task: &Task, outcome: Outcome) -> Self {
        let (pinned, splits, rivals, moments, variance, curves, refusals) = Default::default();
        Self {
            task: task.clone(),
            outcome,
            pinned,
            rule: None,
            splits,
            rivals,
            moments,
            variance,
            curves,
            frontier: None,
            refusals,
        }
    }

    /// Multiplies every response, which is exact only in a linear model.
    pub fn scale(&mut self, factor: f64) {
        self.values().for_each(|value| *value *= factor);
        let bands =
            [&mut self.outcome].into_iter().chain(&mut self.rivals).flat_map(|it| &mut it.bands);
        bands.for_each(|band| *band = band.scaled(factor));
    }

    /// Moves every response this `share` of the way to that in `other`, which must have the same
    /// series and parts. This too is exact only in a linear model.
    pub fn move_towards(&mut self, mut other: Self, share: f64) {
        self.values().zip(other.values()).for_each(|(own, other)| *own += share * (*other - *own));
    }

    /// Rounds every response to so many decimals, which makes it far shorter as text.
    pub fn shorten(&mut self, decimals: i32) {
        let scale = 10_f64.powi(decimals);
        self.values().for_each(|value| *value = (*value * scale).round() / scale);
    }

    /// Every response, to be changed. The losses are dropped, because they would no longer match.
    fn values(&mut self) -> impl Iterator<Item = &mut f64> {
        let outcomes =
            [&mut self.outcome].into_iter().chain(&mut self.rule).chain(&mut self.rivals);
        let totals = outcomes.flat_map(|outcome| {
            (outcome.loss, outcome.multiplier) = (None, None);
            outcome.series.iter_mut().map(|series| &mut series.values)
        });
        let splits = self.splits.iter_mut().flat_map(|split| {
            split.parts.iter_mut().map(|part| &mut part.values).chain([&mut split.total.values])
        });
        totals.chain(splits).flatten()
    }

    /// The scenario's own outcome, and then each rival's.
    pub fn outcomes(&self) -> impl Iterator<Item = &Outcome> {
        [&self.outcome].into_iter().chain(&self.rivals)
    }

    /// The id of each model that has `variable`, and the variable's response in it.
    pub fn in_models<'a>(
        &'a self,
        variable: &'a str,
    ) -> impl Iterator<Item = (&'a str, &'a Series)> {
        self.outcomes()
            .filter_map(move |outcome| Some((&*outcome.scenario.model, outcome.find(variable)?)))
    }

    pub fn series(&self, variable: &str) -> Option<&Series> {
        self.outcome.find(variable)
    }

    pub fn split(&self, variable: &str) -> Option<&Split> {
        self.splits.iter().find(|split| split.total.name == variable)
    }

    pub fn rule_series(&self, variable: &str) -> Option<&Series> {
        self.rule.as_ref()?.find(variable)
    }

    pub fn pinned_series(&self, variable: &str) -> Option<&Series> {
        self.pinned.as_ref()?.find(variable)
    }
}
