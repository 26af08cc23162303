//! Reads dates that take two columns: a year, and beside it a quarter or a month.
//!
//! A year is often written only once, and not always beside its first month. So the rows are cut where
//! the months start over, and each run takes the year that stands anywhere beside it.

use std::collections::BTreeMap;

use midlun_api::series::Date;

use super::grid::Cells;

/// The date of each row that has a quarter or a month in `periods`, given the `years` by row. Returns
/// `None` if a year stands beside none of them, or if a row's year cannot be known.
pub(super) fn dates_by_row(
    years: &BTreeMap<u32, i32>,
    periods: &Cells,
) -> Option<BTreeMap<u32, Date>> {
    let numbered =
        periods.iter().filter_map(|(row, value)| Some((*row, number_in_year(&value.quoted())?)));
    let rows: Vec<(u32, i32)> = numbered.collect();
    if rows.len() < 2 || !years.keys().all(|row| rows.binary_search_by_key(row, |it| it.0).is_ok())
    {
        return None;
    }
    let rising = rows.windows(2).filter(|pair| pair[0].1 < pair[1].1).count();
    let direction = if 2 * rising + 1 >= rows.len() { 1 } else { -1 };
    let runs = Vec::from_iter(rows.chunk_by(|one, next| (next.1 - one.1) * direction > 0));
    // Whether one run ends a year, and the next begins another.
    let last_number = rows.iter().map(|row| row.1).max()?;
    let follows = |one: &[(u32, i32)], next: &[(u32, i32)]| {
        (one[one.len() - 1].1 - next[0].1) * direction == last_number - 1 && last_number >= 4
    };
    let (mut dates, mut previous) = (BTreeMap::new(), None);
    for (at, run) in runs.iter().enumerate() {
        let own =
            Vec::from_iter(years.range(run[0].0..=run[run.len() - 1].0).map(|(_, year)| *year));
        let mut year = match (own.first(), previous) {
            (Some(&year), _) if own.len() == 1 || years.contains_key(&run[0].0) => year,
            (None, Some(year)) if follows(runs[at - 1], run) => year + direction,
            (_, Some(year)) => year,
            (None, None) if follows(run, runs.get(1)?) => years.values().next()? - direction,
            (_, None) => return None,
        };
        for (row, _) in *run {
            year = years.get(row).copied().unwrap_or(year);
            dates.insert(*row, Date::within(year, &periods[row].quoted())?);
        }
        previous = Some(year);
    }
    Some(dates)
}

/// The number of the quarter or the month that `text` names.
fn number_in_year(text: &str) -> Option<i32> {
    match Date::within(2000, text)? {
        Date::Quarter { part, .. } | Date::Part { part, .. } => Some(part),
        Date::Month { month, .. } => Some(month),
        Date::Either { .. } => None,
    }
}
