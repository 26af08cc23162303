//! Fills a model's gaps from a sample, one equation at a time: each coefficient that is marked
//! `estimated` is found by least squares, with the rest held fixed.

use std::collections::BTreeMap;

use midlun_modfile::{Formula, Input, Variable};
use midlun_words::Phrase;

use super::backward::{Backward, Hand};
use super::sample::Sample;
use crate::error::Result;
use crate::fit::{Fitted, Fitting};
use crate::origin::Origin;

impl Backward {
    /// By equation, its coefficients and then its shock's standard deviation.
    pub(super) fn fit(&self, sample: &Sample) -> Result<Vec<Fitted>> {
        self.fit_some(sample, &|_, _| true)
    }

    /// The model's constants and trends, fitted to `sample`. They carry the units and the base years
    /// of the data, and have no part in any response.
    pub(super) fn rebased(&self, sample: &Sample) -> Result<BTreeMap<usize, f64>> {
        let fitted =
            self.fit_some(sample, &|equation, parameter| self.only_shifts(equation, parameter))?;
        let place = |it: &Fitted| {
            Some((self.file.parameters.iter().position(|own| own.name == it.name)?, it.estimate))
        };
        Ok(fitted.iter().filter_map(place).collect())
    }

    fn fit_some(
        &self,
        sample: &Sample,
        is_free: &dyn Fn(usize, usize) -> bool,
    ) -> Result<Vec<Fitted>> {
        let (track, ready) =
            (self.track(&self.tuned(&BTreeMap::new())?, sample)?, self.ready(sample));
        let read = |input: Input, row: usize| match input.variable {
            Variable::Exogenous(at) if !self.calendar.0.contains_key(&at) => 0.0,
            _ => track.value(input, row + 1),
        };
        let first = self
            .fitted_from
            .filter(|_| sample.to() >= self.plan.to)
            .map_or(0, |it| (it - sample.from).max(0) as usize);
        let mut fitted = Vec::new();
        for equation in self.random() {
            let mut free = Vec::from_iter(self.file.parameters_in(equation));
            free.retain(|&at| {
                Origin::of(&self.file.parameters[at]) == Some(Origin::Estimated)
                    && is_free(equation, at)
            });
            let quarters = ready[equation].max(first)..sample.values.len();
            let fitting = Fitting { file: &self.file, values: &self.values, quarters, read: &read };
            let tag = self.file.equations[equation].tag("name").unwrap_or_default();
            let unfit = |cause: Phrase| {
                Phrase::new("estimate-unfitted").text("name", tag).phrase("cause", cause)
            };
            free.retain(|&at| self.is_seen(equation, at, sample, &fitting));
            fitted.extend(fitting.fit(equation, &free).map_err(|it| unfit(it.phrase()))?);
        }
        Ok(fitted)
    }

    /// A dummy whose quarter is not fitted keeps the model's coefficient.
    fn is_seen(
        &self,
        equation: usize,
        parameter: usize,
        sample: &Sample,
        fitting: &Fitting,
    ) -> bool {
        match self.hand(equation, parameter) {
            Some(Hand::Dummy(quarter)) => usize::try_from(quarter - sample.from)
                .is_ok_and(|row| fitting.quarters.contains(&row)),
            _ => true,
        }
    }

    fn only_shifts(&self, equation: usize, parameter: usize) -> bool {
        matches!(self.hand(equation, parameter), Some(Hand::Constant | Hand::Trend))
    }

    /// What a parameter multiplies in an equation, if that is one of the calendar's variables alone.
    fn hand(&self, equation: usize, parameter: usize) -> Option<Hand> {
        let [without, with] = [0.0, 1.0].map(|value| {
            let mut values = self.values.clone();
            values.parameters[parameter] = Some(value);
            Formula::residual(&self.file.equations[equation], &self.file, &values)
                .map(|it| it.gradient(|_| 0.0))
        });
        let (without, mut moved) = (without.ok()?, with.ok()?);
        moved.retain(|term| !without.contains(term));
        let [(Input { variable: Variable::Exogenous(at), .. }, _)] = moved[..] else { return None };
        self.calendar.0.get(&at).copied()
    }
}
