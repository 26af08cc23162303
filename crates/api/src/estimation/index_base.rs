//! Puts a VAR's indices on the base that its estimates use.
//!
//! A VAR may take the logarithm of an index as it stands. Another base adds a constant to that series,
//! which the estimated constants do not allow for. The estimates' cross products give the series' mean
//! over their quarters, so the *shift* is the file's mean over the same quarters, less that one.

use std::f64::consts::LN_10;
use std::ops::RangeInclusive;

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

use super::estimates::Estimates;
use super::forecast::{Forecast, ForecastConditions};
use super::plan::EstimationPlan;
use super::sample::{Sample, observed_mean};
use crate::diagnostic::{Diagnostic, DiagnosticKind};
use crate::series::Quarter;

/// A smaller shift is only a file's rounding, and is not made.
const SMALLEST_SHIFT: f64 = 1e-6;
/// A smaller shift may be a revision of the data, and is made without a note.
const SMALLEST_NOTED_SHIFT: f64 = 0.005;

/// The logarithm of an index, in all the quarters that its file has it for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct IndexSeries {
    pub observable: usize,
    /// The names of the file's columns that it is made from.
    pub columns: String,
    pub from: Quarter,
    pub values: Vec<Option<f64>>,
}

/// How a sample's series differ from the same series on the base of some estimates.
pub struct Rebasing {
    /// What is subtracted from each observable before the model sees it.
    shifts: Vec<f64>,
    /// A note on each index that has another base, or whose base could not be checked.
    pub notes: Vec<Diagnostic>,
}

impl Rebasing {
    /// If the file lacks some of the estimates' quarters, an index is only scaled by the power of ten
    /// that brings it nearest to theirs. With no `estimates`, it is brought nearest to 1.
    pub fn new(plan: &EstimationPlan, sample: &Sample, estimates: Option<&Estimates>) -> Self {
        let (mut shifts, mut notes) = (vec![0.0; plan.observables.len()], Vec::new());
        for index in &sample.indices {
            let estimated = estimates.and_then(|it| estimated_mean(it, index.observable));
            let measured =
                estimated.as_ref().and_then(|(span, mean)| Some(index.mean_over(span)? - mean));
            let shift = measured.unwrap_or_else(|| {
                let target = estimated.as_ref().map_or(0.0, |(_, mean)| *mean);
                LN_10 * ((observed_mean(&sample.series(index.observable)) - target) / LN_10).round()
            });
            if shift.abs() >= SMALLEST_SHIFT {
                shifts[index.observable] = shift;
            }
            let Some((span, _)) = estimated else { continue };
            let note = |id: &str| {
                Phrase::new(id)
                    .card("label", &plan.observables[index.observable].label)
                    .text("columns", &index.columns)
                    .text("from", *span.start())
                    .text("to", *span.end())
            };
            if shift.abs() >= SMALLEST_NOTED_SHIFT {
                notes.push(Diagnostic::new(DiagnosticKind::SeriesCaveat, note("index-rebased")));
            }
            if measured.is_none() {
                notes.push(Diagnostic::new(DiagnosticKind::Doubt, note("index-unchecked")));
            }
        }
        Self { shifts, notes }
    }

    /// `sample` on the estimates' base.
    pub fn sample(&self, sample: &Sample) -> Sample {
        let mut rebased = Sample { indices: Vec::new(), ..sample.clone() };
        for (value, shift) in
            rebased.values.iter_mut().flat_map(|it| it.iter_mut().zip(&self.shifts))
        {
            *value = value.map(|it| it - shift);
        }
        rebased
    }

    /// `conditions` with their paths on the estimates' base.
    pub fn conditions(
        &self,
        plan: &EstimationPlan,
        conditions: &ForecastConditions,
    ) -> ForecastConditions {
        let mut rebased = conditions.clone();
        for (observable, shift) in plan.observables.iter().zip(&self.shifts) {
            rebased
                .given
                .get_mut(&observable.name)
                .into_iter()
                .flatten()
                .for_each(|it| *it -= shift);
        }
        rebased
    }

    /// Puts a value for each observable back on the file's base.
    pub fn restore(&self, values: &mut [f64]) {
        values.iter_mut().zip(&self.shifts).for_each(|(value, shift)| *value += shift);
    }

    /// Puts a forecast back on the file's base.
    pub fn restore_forecast(&self, forecast: &mut Forecast) {
        forecast.means.iter_mut().for_each(|quarter| self.restore(quarter));
        for (quantiles, shift) in
            forecast.quantiles.iter_mut().flat_map(|it| it.iter_mut().zip(&self.shifts))
        {
            quantiles.iter_mut().for_each(|value| *value += shift);
        }
    }
}

impl IndexSeries {
    /// `None` unless the series has a value in every quarter of `span`.
    fn mean_over(&self, span: &RangeInclusive<Quarter>) -> Option<f64> {
        let value =
            |quarter: Quarter| *self.values.get(usize::try_from(quarter - self.from).ok()?)?;
        let values: Vec<f64> = Quarter::all(span).map(value).collect::<Option<_>>()?;
        Some(values.iter().sum::<f64>() / values.len() as f64).filter(|mean| mean.is_finite())
    }
}

/// The quarters that a VAR was fitted to, and an observable's mean over them in the model's units.
fn estimated_mean(
    estimates: &Estimates,
    observable: usize,
) -> Option<(RangeInclusive<Quarter>, f64)> {
    let products = estimates.cross_products.as_ref()?;
    // The last row has the products with the constant, which are sums in per cent, and then a count.
    let sums = products.sums.last()?;
    let mean = sums.get(observable)? / sums.last()? / 100.0;
    let first = estimates.data.from + i32::from(u8::try_from(products.lags).ok()?);
    if mean.is_finite() { Some((first..=estimates.data.to, mean)) } else { None }
}
