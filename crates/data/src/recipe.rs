//! A model's series, made from a table's.

use std::ops::RangeInclusive;

use midlun_words::Phrase;

use crate::column::Column;
use crate::quarter::Quarter;
use crate::step::Step;
use crate::table::{MAX_SPAN, Table};
use crate::{Result, quotable};

/// No fraction that a rate is likely to be is larger, and none is typically larger than the second.
const LARGEST_RATE: f64 = 1.0;
const TYPICAL_RATE: f64 = 0.3;
/// A rate that changes by this factor in a quarter has changed its unit.
const JUMP: f64 = 50.0;

/// A series that multiplies a product, or divides it.
#[derive(Clone, Copy)]
pub struct Factor<'a> {
    pub column: &'a Column,
    pub divides: bool,
}

pub struct Derived {
    /// One for each quarter that was asked for.
    pub values: Vec<Option<f64>>,
    /// What a last step of `demean` or `deseason` took away, on average.
    pub mean: f64,
    pub notes: Vec<Phrase>,
}

impl Table {
    /// The column called `name` after these `steps`, in each quarter of `span`, none of which may be missing.
    pub fn series(
        &self,
        name: &str,
        steps: &[Step],
        span: RangeInclusive<Quarter>,
    ) -> Result<Vec<f64>> {
        let column = self.column(name)?;
        for quarter in Quarter::all(&reach(steps, &span)?) {
            column.value(quarter)?.ok_or_else(|| column.lack(quarter))?;
        }
        let derived = Derived::new(&[Factor { column, divides: false }], steps, span)?;
        Ok(derived.values.into_iter().flatten().collect())
    }
}

impl Derived {
    /// The product of `factors` after these `steps`, in each quarter of `span`. A step sees only that
    /// span, and the quarters before it that differences need.
    pub fn new(factors: &[Factor], steps: &[Step], span: RangeInclusive<Quarter>) -> Result<Self> {
        let names: Vec<String> = factors.iter().map(|it| quotable(&it.column.name)).collect();
        let needs_logarithm = steps.first() == Some(&Step::Log);
        let product = |quarter: Quarter| {
            factors.iter().try_fold(1.0, |product: f64, &Factor { column, divides }| {
                let refuse = |id: &str, value: f64| {
                    Err(column
                        .fault(quarter, None, Phrase::new(id).text("found", value.to_string()))
                        .into())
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
            Quarter::all(&reach(steps, &span)?).map(product).collect::<Result<Vec<f64>>>()?;
        let (mut mean, mut notes) = (0.0, Vec::new());
        let check = |before: &[f64], after: &[f64]| {
            let lost = before.len() - after.len();
            let is_new = |at: &usize| before[*at..=*at + lost].iter().all(|it| !it.is_nan());
            let spoilt =
                (0..after.len()).filter(is_new).find(|&at| !(after[at] * after[at]).is_finite());
            spoilt.map_or(Ok(()), |at| {
                let quarter = *span.end() + (at as i32 + 1 - after.len() as i32);
                Err(Phrase::new("data-unusable")
                    .text("name", names.join("`, `"))
                    .text("date", quarter))
            })
        };
        check(&values, &values)?;
        if let ([Step::QuarterlyRate | Step::Rate, ..], [rate]) = (steps, factors)
            && is_in_per_cent(rate.column)?
        {
            values.iter_mut().for_each(|rate| *rate /= 100.0);
            notes.push(Phrase::new("data-in-per-cent").text("name", &names[0]));
        }
        for step in steps {
            let after = step.apply(&values);
            check(&values, &after)?;
            mean = if step.removes_mean() { crate::step::mean(values.iter()) } else { 0.0 };
            values = after;
        }
        let values = values.into_iter().map(|it| (!it.is_nan()).then_some(it)).collect();
        Ok(Self { values, mean: if mean.is_nan() { 0.0 } else { mean }, notes })
    }
}

/// By all that the column holds, since a few years of low rates look the same in either unit.
fn is_in_per_cent(rate: &Column) -> Result<bool> {
    let dated: Vec<(Quarter, f64)> =
        rate.filled().filter_map(|at| Some((at, rate.value(at).ok()??))).collect();
    for (&(at, large), &(_, small)) in
        dated.windows(2).flat_map(|pair| [(&pair[0], &pair[1]), (&pair[1], &pair[0])])
    {
        if small > 0.0 && large.abs() > LARGEST_RATE.max(JUMP * small) {
            let mixed = Phrase::new("data-mixed-units")
                .text("found", large.to_string())
                .text("next", small.to_string());
            return Err(rate.fault(at, None, mixed).into());
        }
    }
    let above = |limit: f64| dated.iter().filter(|(_, value)| value.abs() > limit).count();
    Ok(above(LARGEST_RATE) > 0 || 2 * above(TYPICAL_RATE) > dated.len())
}

/// `span`, and the quarters before it that `steps` need.
fn reach(steps: &[Step], span: &RangeInclusive<Quarter>) -> Result<RangeInclusive<Quarter>> {
    let lost = Step::lost_by(steps);
    if span.is_empty() || *span.end() - *span.start() >= MAX_SPAN {
        return Err(Phrase::new("data-bad-span").number("limit", MAX_SPAN).into());
    }
    Ok(*span.start() + -lost..=*span.end())
}
