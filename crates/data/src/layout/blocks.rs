//! Makes the blocks of a run of dates: one, or one for each frequency if the dates mix several.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::Result;
use midlun_api::series::Date;
use midlun_i18n::Phrase;

use super::dates::DateColumn;
use super::grid::Grid;
use crate::calendar::{Calendar, Frequency};
use crate::column::Block;

/// The blocks of the `dates` that are some rows of `column`, with quarters before months and months
/// before days.
pub(super) fn blocks(
    grid: &Grid,
    column: &DateColumn,
    dates: &BTreeMap<u32, Date>,
    titles: &[String],
) -> Result<Vec<Rc<Block>>> {
    let whole = block(grid, column, dates, titles);
    let mut by_frequency: BTreeMap<Frequency, BTreeMap<u32, Date>> = BTreeMap::new();
    for (&row, &date) in dates.iter().filter(|_| whole.is_err()) {
        let frequency = match date {
            Date::Quarter { .. } => Frequency::Quarterly,
            Date::Part { .. } | Date::Month { day: 0, .. } => Frequency::Monthly,
            Date::Month { .. } | Date::Either { .. } => Frequency::Daily,
        };
        by_frequency.entry(frequency).or_default().insert(row, date);
    }
    // A single date of another kind is more likely a mistake than a frequency.
    if by_frequency.len() < 2 || by_frequency.values().any(|dates| dates.len() == 1) {
        return Ok(vec![whole?]);
    }
    by_frequency.values().map(|dates| block(grid, column, dates, titles)).collect()
}

/// Where time runs across the sheet, the texts that may say what a block holds: the first of the
/// unbroken run of lines of text above its dates, and the text before its first date.
pub(super) fn titles(grid: &Grid, dates: &DateColumn) -> Vec<String> {
    if !grid.is_transposed {
        return Vec::new();
    }
    let above = (1..dates.column).rev().map_while(|line| grid.columns.get(&line));
    let above = above.take_while(|cells| cells.values().all(|it| it.number().is_none())).last();
    let corner = grid.columns[&dates.column].range(..dates.first_row()).next();
    let texts =
        above.and_then(|cells| cells.values().next()).into_iter().chain(corner.map(|it| it.1));
    texts.filter_map(|value| Some(value.text()?.trim_end_matches(':').to_owned())).collect()
}

/// A date that appears twice is an error.
fn block(
    grid: &Grid,
    column: &DateColumn,
    dates: &BTreeMap<u32, Date>,
    titles: &[String],
) -> Result<Rc<Block>> {
    let calendar = Calendar::new(&Vec::from_iter(dates.values().copied()))?;
    let mut rows = BTreeMap::new();
    for (&period, &row) in calendar.periods.iter().zip(dates.keys()) {
        if let Some(earlier) = rows.insert(period, row) {
            let twice = Phrase::new("data-twice")
                .phrase("place", grid.place(column.column, row))
                .text("date", calendar.format(period))
                .phrase("earlier", grid.place(column.column, earlier));
            return Err(twice.into());
        }
    }
    let (sheet, titles) = (grid.sheet.name.clone(), titles.to_vec());
    Ok(Rc::new(Block { sheet, titles, is_transposed: grid.is_transposed, calendar, rows }))
}
