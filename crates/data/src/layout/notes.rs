//! The notes that tell the user how a block's dates and numbers were read.

use std::collections::BTreeSet;

use midlun_api::series::Date;
use midlun_i18n::Phrase;

use super::dates::DateColumn;
use super::grid::Grid;
use crate::calendar::Frequency;
use crate::column::Column;
use crate::number::split_flag;
use crate::quote::{quoted_name, short_list};

/// Notes that months or days were averaged into quarters, and lists the quarters that lack some.
pub(super) fn averaging_notes(columns: &[Column]) -> Vec<Phrase> {
    let mut notes = Vec::new();
    for (frequency, averaged, partial) in [
        (Frequency::Monthly, "data-monthly", "data-partial"),
        (Frequency::Daily, "data-days", "data-partial-days"),
    ] {
        let mut alike =
            columns.iter().filter(|it| it.block.calendar.frequency == frequency).peekable();
        notes.extend(alike.peek().map(|_| Phrase::new(averaged)));
        let incomplete = alike.flat_map(|column| {
            column.incomplete().map(|quarter| format!("{} {quarter}", quoted_name(&column.name)))
        });
        let incomplete: Vec<String> = incomplete.collect();
        if !incomplete.is_empty() {
            let note = Phrase::new(partial).number("count", incomplete.len());
            notes.push(note.text("quarters", short_list(incomplete)));
        }
    }
    notes
}

/// Notes that dates such as `202101` were taken for quarters, since they look like months.
pub(super) fn quarter_number_note(grid: &Grid, dates: &DateColumn) -> Option<Phrase> {
    let first = grid.cell(dates.column, dates.first_row())?.quoted();
    let looks_like_month = ["01", "02", "03", "04"].iter().any(|end| first.ends_with(end));
    let are_quarters =
        dates.by_row.values().all(|date| matches!(date, Date::Part { part: ..=4, .. }));
    if looks_like_month && are_quarters {
        Some(Phrase::new("data-quarter-numbers").text("found", first))
    } else {
        None
    }
}

/// Lists the flags that stand after numbers of these `series`.
pub(super) fn flag_note(grid: &Grid, dates: &DateColumn, series: &[u32]) -> Option<Phrase> {
    let cells = series.iter().flat_map(|column| &grid.columns[column]);
    let flagged = cells.filter_map(|(row, value)| {
        let (_, flag) = split_flag(value.text()?)?;
        value.number().filter(|_| dates.has_date(*row)).map(|_| flag)
    });
    let flags: Vec<&str> = flagged.collect();
    let listed = short_list(BTreeSet::from_iter(&flags).into_iter().map(|flag| quoted_name(flag)));
    if flags.is_empty() {
        None
    } else {
        Some(Phrase::new("data-flags").number("count", flags.len()).text("flags", listed))
    }
}

/// The message `id` about these `names`, if there are any.
pub(super) fn about_names(id: &str, names: Vec<String>) -> Option<Phrase> {
    let note = Phrase::new(id).number("count", names.len());
    let listed = short_list(names.iter().map(|name| quoted_name(name)));
    if names.is_empty() { None } else { Some(note.text("names", listed)) }
}
