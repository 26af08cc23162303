//! Decides from a whole run of dates what no single date shows: whether the data are quarterly or
//! monthly, and whether the day or the month is written first.

use std::collections::BTreeSet;

use midlun_api::series::{Date, Quarter};
use midlun_i18n::Phrase;

use crate::workbook::date_of_serial;

#[derive(Debug, PartialEq)]
pub(crate) struct Calendar {
    /// The month of each date, counted from the year 0. A quarter is given by its first month.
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
                    if month <= 12 { Some(12 * year + month - 1) } else { None }
                }
            };
            dates.iter().map(month).collect()
        };
        // The right order gives more distinct months: with day and month swapped, the first days of
        // four quarters become four days of one January.
        let count_distinct = |months: &[i32]| BTreeSet::from_iter(months).len();
        let mut months = match (read(true), read(false)) {
            (Some(one), Some(other)) if count_distinct(&other) > count_distinct(&one) => other,
            (Some(one), Some(other))
                if count_distinct(&one) > count_distinct(&other) || one == other =>
            {
                one
            }
            (Some(only), None) | (None, Some(only)) => only,
            _ => return Err(Phrase::new("data-day-or-month")),
        };
        if BTreeSet::from_iter(dates).len() > 2 * count_distinct(&months) {
            return Err(Phrase::new("data-daily"));
        }
        let distinct = Vec::from_iter(BTreeSet::from_iter(months.iter().copied()));
        let mut gaps: Vec<i32> = distinct.windows(2).map(|pair| pair[1] - pair[0]).collect();
        gaps.sort_unstable();
        let median_gap = gaps.get(gaps.len().saturating_sub(1) / 2);
        let is_monthly = match median_gap {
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
    pub(crate) fn dates_from_numbers(numbers: &[f64]) -> Option<Vec<Date>> {
        /// Reads `number` × `scale` as year × `base` + remainder.
        fn split(number: f64, scale: f64, base: i32) -> Option<(i32, i32)> {
            let whole = (number * scale).round();
            let is_whole = (number * scale - whole).abs() < 1e-6 && whole.abs() < 1e9;
            let (year, remainder) = (whole as i32 / base, whole as i32 % base);
            if is_whole && (1800..2200).contains(&year) { Some((year, remainder)) } else { None }
        }
        let quarter = |(year, part): (i32, i32)| Date::Quarter { year, part };
        let month = |(year, month): (i32, i32)| Date::Month { year, month, day: 0 };
        let formats: [&dyn Fn(f64) -> Option<Date>; 7] = [
            &|it| split(it, 10.0, 10).map(quarter),
            &|it| split(it, 4.0, 4).map(|(year, part)| quarter((year, part + 1))),
            &|it| split(it, 100.0, 100).map(month),
            &|it| split(it, 1.0, 10).map(quarter),
            &|it| split(it, 1.0, 100).map(month),
            &|it| split(it, 1.0, 10_000).map(|(year, rest)| month((year, rest / 100))),
            &|it| if it.fract() == 0.0 { date_of_serial(it) } else { None },
        ];
        let is_run = |dates: &Vec<Date>| {
            Self::new(dates).is_ok_and(|Self { months, is_monthly }| {
                let step = if is_monthly { 1 } else { 3 };
                let consecutive =
                    months.windows(2).filter(|pair| (pair[1] - pair[0]).abs() == step);
                4 * consecutive.count() >= 3 * (months.len().max(2) - 1)
            })
        };
        let read = |format: &&dyn Fn(f64) -> Option<Date>| {
            numbers.iter().map(|number| format(*number)?.checked()).collect::<Option<Vec<Date>>>()
        };
        formats.iter().filter_map(read).find(is_run)
    }

    /// Writes a month of this calendar, as `1991-03` or as `1991Q1`.
    pub(crate) fn format(&self, month: i32) -> String {
        if self.is_monthly {
            format!("{}-{:02}", month / 12, month % 12 + 1)
        } else {
            Quarter::of_month(month).to_string()
        }
    }
}
