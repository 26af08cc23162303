//! Makes a model's series from a table's columns, by multiplying and transforming them.

use std::ops::RangeInclusive;

use midlun_api::Result;
use midlun_api::series::{Quarter, Transformation, quotable_cell};
use midlun_i18n::Phrase;

use crate::column::Column;
use crate::transform;

/// The most quarters that a file or a derived series may span.
pub(crate) const MAX_SPAN: i32 = midlun_api::series::MAX_QUARTERS_IN_TABLE as i32;
/// An interest rate written as a fraction is never above the first of these, and seldom above the
/// second.
pub(crate) const LARGEST_RATE: f64 = 1.0;
pub(crate) const TYPICAL_RATE: f64 = 0.3;
/// A rate that changes by this factor in a quarter has changed its unit.
pub(crate) const UNIT_CHANGE_FACTOR: f64 = 50.0;

/// A series that multiplies a product, or divides it.
#[derive(Clone, Copy)]
pub struct Factor<'a> {
    pub column: &'a Column,
    pub divides: bool,
}

pub struct Derived {
    /// A value for each quarter that was asked for.
    pub values: Vec<Option<f64>>,
    /// The mean that was subtracted, if the last step is `demean` or `deseason`.
    pub mean: f64,
    pub notes: Vec<Phrase>,
}

impl Derived {
    /// The product of `factors` after these `steps`, in each quarter of `span`. A step sees only that
    /// span, and the quarters before it that differences need.
    pub fn new(
        factors: &[Factor],
        steps: &[Transformation],
        span: RangeInclusive<Quarter>,
    ) -> Result<Self> {
        let names: Vec<String> = factors.iter().map(|it| quotable_cell(&it.column.name)).collect();
        let needs_logarithm = steps.first() == Some(&Transformation::Log);
        let product = |quarter: Quarter| {
            factors.iter().try_fold(1.0, |product: f64, &Factor { column, divides }| {
                let refuse = |id: &str, value: f64| {
                    let cause = Phrase::new(id).text("found", value.to_string());
                    Err(column.at_cell(quarter, None, cause).into())
                };
                match column.value(quarter)? {
                    Some(value @ ..=0.0) if needs_logarithm => refuse("data-no-logarithm", value),
                    Some(value @ 0.0) if divides => refuse("data-no-divisor", value),
                    Some(value) => Ok(if divides { product / value } else { product * value }),
                    None => Ok(f64::NAN),
                }
            })
        };
        // Here a missing value is NaN, which every step carries along.
        let mut values =
            Quarter::all(&input_span(steps, &span)?).map(product).collect::<Result<Vec<f64>>>()?;
        let (mut mean, mut notes) = (0.0, Vec::new());
        // Refuses a step that turns known values into one that is too large, or is not a number.
        let check = |before: &[f64], after: &[f64]| {
            let lost = before.len() - after.len();
            let had_inputs = |at: &usize| before[*at..=*at + lost].iter().all(|it| !it.is_nan());
            let unusable = (0..after.len())
                .filter(had_inputs)
                .find(|&at| !(after[at] * after[at]).is_finite());
            unusable.map_or(Ok(()), |at| {
                let quarter = *span.end() + (at as i32 + 1 - after.len() as i32);
                Err(Phrase::new("data-unusable")
                    .text("name", names.join("`, `"))
                    .text("date", quarter))
            })
        };
        check(&values, &values)?;
        if let ([Transformation::QuarterlyRate | Transformation::Rate, ..], [rate]) =
            (steps, factors)
            && is_in_per_cent(rate.column)?
        {
            values.iter_mut().for_each(|rate| *rate /= 100.0);
            notes.push(Phrase::new("data-in-per-cent").text("name", &names[0]));
        }
        for step in steps {
            let after = transform::apply(*step, &values);
            check(&values, &after)?;
            mean = if step.removes_mean() { transform::mean(values.iter()) } else { 0.0 };
            values = after;
        }
        let values =
            values.into_iter().map(|it| if it.is_nan() { None } else { Some(it) }).collect();
        Ok(Self { values, mean: if mean.is_nan() { 0.0 } else { mean }, notes })
    }
}

/// Whether a rate is in per cent, and not a fraction. The whole column is looked at, since a few years
/// of low rates look the same in either unit.
fn is_in_per_cent(rate: &Column) -> Result<bool> {
    let dated: Vec<(Quarter, f64)> = rate.numbers().collect();
    for (&(at, large), &(_, small)) in
        dated.windows(2).flat_map(|pair| [(&pair[0], &pair[1]), (&pair[1], &pair[0])])
    {
        if small > 0.0 && large.abs() > LARGEST_RATE.max(UNIT_CHANGE_FACTOR * small) {
            let mixed = Phrase::new("data-mixed-units")
                .text("found", large.to_string())
                .text("next", small.to_string());
            return Err(rate.at_cell(at, None, mixed).into());
        }
    }
    let above = |limit: f64| dated.iter().filter(|(_, value)| value.abs() > limit).count();
    Ok(above(LARGEST_RATE) > 0 || 2 * above(TYPICAL_RATE) > dated.len())
}

/// Extends `span` back over the earlier quarters that `steps` need.
pub(crate) fn input_span(
    steps: &[Transformation],
    span: &RangeInclusive<Quarter>,
) -> Result<RangeInclusive<Quarter>> {
    let lost = Transformation::quarters_lost_by(steps);
    if span.is_empty() || *span.end() - *span.start() >= MAX_SPAN {
        return Err(Phrase::new("data-bad-span").number("limit", MAX_SPAN).into());
    }
    Ok(*span.start() + -lost..=*span.end())
}
