//! The transformations that turn a published series into a model's variable.

use serde::{Deserialize, Serialize};

/// One of the `steps` that a card lists for a series.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Transformation {
    Log,
    /// The change from the quarter before. The series then begins a quarter later.
    Difference,
    /// The change from the same quarter of the year before. The series then begins a year later.
    AnnualDifference,
    /// The sum of all values so far.
    Cumulate,
    /// Divides by 100, for a series that is always given in per cent.
    PerCent,
    /// Gives a fraction, whether the series is a fraction already or in per cent.
    Rate,
    /// exp(4x) − 1, for a quarter's rate given as a logarithm.
    AnnualRate,
    /// log(1 + x/4), for an annual rate given as a fraction.
    QuarterlyRate,
    /// Subtracts the Hodrick-Prescott trend.
    HpCycle,
    Demean,
    /// Subtracts the mean of each value's own quarter of the year.
    Deseason,
    /// Removes a seasonal pattern that may change over the years, by the X-11 method.
    Seasonal,
    /// Removes the irregular part, by X-11's five-quarter Henderson average.
    Smooth,
}

impl Transformation {
    /// How many quarters the transformation removes from the start of a series.
    pub fn quarters_lost(self) -> usize {
        match self {
            Self::Difference => 1,
            Self::AnnualDifference => 4,
            _ => 0,
        }
    }

    /// How many quarters these transformations remove together.
    pub fn quarters_lost_by(steps: &[Self]) -> i32 {
        steps.iter().map(|step| step.quarters_lost() as i32).sum()
    }

    pub fn removes_mean(self) -> bool {
        matches!(self, Self::Demean | Self::Deseason)
    }
}
