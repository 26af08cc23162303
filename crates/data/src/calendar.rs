//! What a whole run of dates says that none says alone: whether it is of quarters or of months, and
//! whether days or months come first.

use std::collections::BTreeSet;

use midlun_words::Phrase;

use crate::date::Date;
use crate::quarter::Quarter;

#[derive(Debug, PartialEq)]
pub(crate) struct Calendar {
    /// For each date, its month, counted from the year 0. A quarter has its first month.
    pub(crate) months: Vec<i32>,
    pub(crate) is_monthly: bool,
}

impl Calendar {
    pub(crate) fn new(dates: &[Date]) -> Result<Self, Phrase> {
        let has_quarters = dates.iter().any(|date| matches!(date, Date::Quarter { .. }));
        let parts_are_months = dates.iter().any(|it| matches!(it, Date::Part { part: 5.., .. }));
        let read = |is_day_first: bool| -> Option<Vec<i32>> {
            let month = |date: &Date| match *date {
                Date::Part { year, part } if parts_are_months => Some(12 * year + part - 1),
                Date::Quarter { year, part } | Date::Part { year, part } => {
                    Some(12 * year + 3 * (part - 1))
                }
                Date::Month { year, month, .. } => Some(12 * year + month - 1),
                Date::Either { year, first, second } => {
                    let month = if is_day_first { second } else { first };
                    (month <= 12).then_some(12 * year + month - 1)
                }
            };
            dates.iter().map(month).collect()
        };
        // Read the wrong way round, the first days of four quarters are four days of one January.
        let count = |months: &[i32]| BTreeSet::from_iter(months).len();
        let mut months = match (read(true), read(false)) {
            (Some(one), Some(other)) if count(&other) > count(&one) => other,
            (Some(one), Some(other)) if count(&one) > count(&other) || one == other => one,
            (Some(only), None) | (None, Some(only)) => only,
            _ => return Err(Phrase::new("data-day-or-month")),
        };
        if BTreeSet::from_iter(dates).len() > 2 * count(&months) {
            return Err(Phrase::new("data-daily"));
        }
        let distinct = Vec::from_iter(BTreeSet::from_iter(months.iter().copied()));
        let mut gaps: Vec<i32> = distinct.windows(2).map(|pair| pair[1] - pair[0]).collect();
        gaps.sort_unstable();
        let is_monthly = match gaps.get(gaps.len().saturating_sub(1) / 2) {
            Some(6..) if !has_quarters => return Err(Phrase::new("data-yearly")),
            Some(1) => !has_quarters,
            _ => false,
        };
        if !is_monthly {
            months.iter_mut().for_each(|month| *month -= *month % 3);
        }
        Ok(Self { months, is_monthly })
    }

    /// The dates that these numbers stand for, if they are a run of quarters or months: 1991.1,
    /// 1991.25, 1991.03, 19911, 199103, 19910331, or a spreadsheet's count of days.
    pub(crate) fn dates_in(numbers: &[f64]) -> Option<Vec<Date>> {
        fn split(number: f64, scale: f64, base: i32) -> Option<(i32, i32)> {
            let whole = (number * scale).round();
            let is_whole = (number * scale - whole).abs() < 1e-6 && whole.abs() < 1e9;
            Some((whole as i32 / base, whole as i32 % base))
                .filter(|(year, _)| is_whole && (1800..2200).contains(year))
        }
        let quarter = |(year, part): (i32, i32)| Date::Quarter { year, part };
        let month = |(year, month): (i32, i32)| Date::Month { year, month, day: 0 };
        let readings: [&dyn Fn(f64) -> Option<Date>; 7] = [
            &|it| split(it, 10.0, 10).map(quarter),
            &|it| split(it, 4.0, 4).map(|(year, part)| quarter((year, part + 1))),
            &|it| split(it, 100.0, 100).map(month),
            &|it| split(it, 1.0, 10).map(quarter),
            &|it| split(it, 1.0, 100).map(month),
            &|it| split(it, 1.0, 10_000).map(|(year, rest)| month((year, rest / 100))),
            &|it| Date::of_serial(it).filter(|_| it.fract() == 0.0),
        ];
        let is_run = |dates: &Vec<Date>| {
            Self::new(dates).is_ok_and(|Self { months, is_monthly }| {
                let step = if is_monthly { 1 } else { 3 };
                let even = months.windows(2).filter(|pair| (pair[1] - pair[0]).abs() == step);
                4 * even.count() >= 3 * (months.len().max(2) - 1)
            })
        };
        let read = |reading: &&dyn Fn(f64) -> Option<Date>| {
            numbers.iter().map(|number| reading(*number)?.checked()).collect::<Option<Vec<Date>>>()
        };
        readings.iter().filter_map(read).find(is_run)
    }

    pub(crate) fn quarter(month: i32) -> Quarter {
        Quarter(month / 3)
    }

    /// A month of this calendar, as `1991-03` or as `1991Q1`.
    pub(crate) fn tell(&self, month: i32) -> String {
        match self.is_monthly {
            true => format!("{}-{:02}", month / 12, month % 12 + 1),
            false => Self::quarter(month).to_string(),
        }
    }
}
