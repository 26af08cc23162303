//! Decides from a whole run of dates what no single date shows: whether the data are quarterly,
//! monthly or daily, and whether the day or the month is written first.

use std::collections::BTreeSet;

use midlun_api::series::{Date, Quarter, days_before_month};
use midlun_i18n::Phrase;

use crate::workbook::date_of_serial;

/// Dates that are usually further apart than this, in days, are neither daily nor weekly.
pub(crate) const WEEK: i32 = 7;
/// A spreadsheet's count of days is taken for daily dates only from this many on, and from 1955 on.
/// A short or a low run of whole numbers is more likely a series, or the numbers of the rows.
const MIN_SERIAL_DAYS: usize = 13;
const FIRST_SERIAL_DAY: f64 = 20_090.0;

#[derive(Debug, PartialEq)]
pub(crate) struct Calendar {
    /// The period of each date.
    pub(crate) periods: Vec<Period>,
    pub(crate) frequency: Frequency,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Frequency {
    Quarterly,
    Monthly,
    /// Days or weeks.
    Daily,
}

/// A quarter is given by its first month, and the day is 0 unless the calendar is daily.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Period {
    /// The month, counted from the year 0.
    pub(crate) month: i32,
    pub(crate) day: i32,
}

impl Period {
    pub(crate) fn start_of(quarter: Quarter) -> Self {
        Self { month: quarter.first_month(), day: 0 }
    }

    pub(crate) fn quarter(self) -> Quarter {
        Quarter::of_month(self.month)
    }

    /// The day, counted from the year 0. The start of a month is the last day of the month before.
    pub(crate) fn day_number(self) -> i32 {
        days_before_month(self.month) + self.day
    }
}

impl Calendar {
    pub(crate) fn new(dates: &[Date]) -> Result<Self, Phrase> {
        let has_quarters = dates.iter().any(|date| matches!(date, Date::Quarter { .. }));
        let mut periods = read_periods(dates)?;
        if BTreeSet::from_iter(&periods).len() > 2 * count_months(&periods) {
            let days = BTreeSet::from_iter(periods.iter().map(|period| period.day_number()));
            if median_gap(days) > Some(WEEK) || periods.iter().any(|period| period.day == 0) {
                return Err(Phrase::new("data-daily"));
            }
            return Ok(Self { periods, frequency: Frequency::Daily });
        }
        let frequency = match median_gap(periods.iter().map(|period| period.month).collect()) {
            Some(6..) if !has_quarters => return Err(Phrase::new("data-yearly")),
            Some(1) if !has_quarters => Frequency::Monthly,
            _ => Frequency::Quarterly,
        };
        for period in &mut periods {
            *period = match frequency {
                Frequency::Quarterly => Period::start_of(period.quarter()),
                _ => Period { day: 0, ..*period },
            };
        }
        Ok(Self { periods, frequency })
    }

    /// The dates that these numbers stand for, if they are a run of quarters, months or days: 1991.1,
    /// 1991.25, 1991.03, 19911, 199103, 19910331, or a spreadsheet's count of days.
    pub(crate) fn dates_from_numbers(numbers: &[f64], counts_from_1904: bool) -> Option<Vec<Date>> {
        /// Reads `number` × `scale` as year × `base` + remainder.
        fn split(number: f64, scale: f64, base: i32) -> Option<(i32, i32)> {
            let whole = (number * scale).round();
            let is_whole = (number * scale - whole).abs() < 1e-6 && whole.abs() < 1e9;
            let (year, remainder) = (whole as i32 / base, whole as i32 % base);
            if is_whole && (1800..2200).contains(&year) { Some((year, remainder)) } else { None }
        }
        let quarter = |(year, part): (i32, i32)| Date::Quarter { year, part };
        let part = |(year, part): (i32, i32)| Date::Part { year, part };
        let day =
            |(year, rest): (i32, i32)| Date::Month { year, month: rest / 100, day: rest % 100 };
        let formats: [&dyn Fn(f64) -> Option<Date>; 7] = [
            &|it| split(it, 10.0, 10).map(quarter),
            &|it| split(it, 4.0, 4).map(|(year, part)| quarter((year, part + 1))),
            &|it| split(it, 100.0, 100).map(part),
            &|it| split(it, 1.0, 10).map(quarter),
            &|it| split(it, 1.0, 100).map(part),
            &|it| split(it, 1.0, 10_000).map(day),
            &|it| if it.fract() == 0.0 { date_of_serial(it, counts_from_1904) } else { None },
        ];
        let may_be_days = numbers.len() >= MIN_SERIAL_DAYS
            && numbers.iter().all(|number| *number >= FIRST_SERIAL_DAY)
            && (numbers.is_sorted_by(|a, b| a < b) || numbers.is_sorted_by(|a, b| a > b));
        let is_run = |dates: &Vec<Date>| {
            Self::new(dates).is_ok_and(|Self { periods, frequency }| {
                let is_next = |pair: &&[Period]| match frequency {
                    Frequency::Quarterly => (pair[1].month - pair[0].month).abs() == 3,
                    Frequency::Monthly => (pair[1].month - pair[0].month).abs() == 1,
                    Frequency::Daily => {
                        may_be_days
                            && matches!(
                                (pair[1].day_number() - pair[0].day_number()).abs(),
                                1 | WEEK
                            )
                    }
                };
                4 * periods.windows(2).filter(is_next).count() >= 3 * (periods.len().max(2) - 1)
            })
        };
        let read = |format: &&dyn Fn(f64) -> Option<Date>| {
            numbers.iter().map(|number| format(*number)?.checked()).collect::<Option<Vec<Date>>>()
        };
        formats.iter().filter_map(read).find(is_run)
    }

    /// Writes a period of this calendar, as `1991Q1`, `1991-03` or `1991-03-31`.
    pub(crate) fn format(&self, period: Period) -> String {
        let month = format!("{}-{:02}", period.month / 12, period.month % 12 + 1);
        match self.frequency {
            Frequency::Quarterly => period.quarter().to_string(),
            Frequency::Monthly => month,
            Frequency::Daily => format!("{month}-{:02}", period.day),
        }
    }
}

/// The usual distance from one of these numbers to the next, if there are two or more.
pub(crate) fn median_gap(numbers: BTreeSet<i32>) -> Option<i32> {
    let mut gaps =
        Vec::from_iter(numbers.iter().zip(numbers.iter().skip(1)).map(|(one, next)| next - one));
    gaps.sort_unstable();
    gaps.get(gaps.len().saturating_sub(1) / 2).copied()
}

/// Each date's month and day, in whichever order of the two fits them all.
fn read_periods(dates: &[Date]) -> Result<Vec<Period>, Phrase> {
    let parts_are_months = dates.iter().any(|it| matches!(it, Date::Part { part: 5.., .. }));
    let read = |is_day_first: bool| -> Option<Vec<Period>> {
        let period = |date: &Date| {
            let (year, month, day) = match *date {
                Date::Part { year, part } if parts_are_months => (year, part, 0),
                Date::Quarter { year, part } | Date::Part { year, part } => (year, 3 * part - 2, 0),
                Date::Month { year, month, day } => (year, month, day),
                Date::Either { year, first, second } if is_day_first => (year, second, first),
                Date::Either { year, first, second } => (year, first, second),
            };
            if month <= 12 { Some(Period { month: 12 * year + month - 1, day }) } else { None }
        };
        dates.iter().map(period).collect()
    };
    // The right order gives more distinct months: with day and month swapped, the first days of
    // four quarters become four days of one January.
    match (read(true), read(false)) {
        (Some(one), Some(other)) if count_months(&other) > count_months(&one) => Ok(other),
        (Some(one), Some(other)) if count_months(&one) > count_months(&other) || one == other => {
            Ok(one)
        }
        (Some(only), None) | (None, Some(only)) => Ok(only),
        _ => Err(Phrase::new("data-day-or-month")),
    }
}

fn count_months(periods: &[Period]) -> usize {
    BTreeSet::from_iter(periods.iter().map(|period| period.month)).len()
}
