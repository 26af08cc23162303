//! All the quarterly series of a file, by name.

use std::ops::RangeInclusive;

use midlun_api::series::{DecimalMark, MAX_FILE_MEGABYTES, Quarter, Transformation, quotable_cell};
use midlun_api::{Diagnostic, Result, similar_name};
use midlun_i18n::Phrase;

use crate::column::Column;
use crate::derived::{Derived, Factor, MAX_SPAN, input_span};
use crate::encoding::decode;
use crate::names::rename_duplicates;
use crate::quote::{quoted_name, short_list};
use crate::sheet::Sheet;
use crate::{delimited, layout, mat_file, workbook};

/// A file's series. A cell with text in place of a number is an error only when its value is needed.
pub struct Table {
    /// There is at least one column.
    columns: Vec<Column>,
    span: RangeInclusive<Quarter>,
    notes: Vec<Phrase>,
    is_dated: bool,
}

impl Table {
    /// Reads a CSV file, an Excel workbook or a MAT file. If no `decimal` mark is given and the numbers
    /// do not show which they have, the error is of the kind `DecimalMarkUnknown`.
    pub fn read(bytes: &[u8], decimal: Option<DecimalMark>) -> Result<Self> {
        Self::from_sheets(&read_sheets(bytes)?, decimal)?.ok_or_else(no_quarters)
    }

    /// Like [`Self::read`], but a file with no dates is read too, as Dynare reads it: each row is a
    /// quarter, from [`Quarter::FIRST_UNDATED`] on.
    pub fn read_dated_or_not(bytes: &[u8], decimal: Option<DecimalMark>) -> Result<Self> {
        let mut sheets = read_sheets(bytes)?;
        if let Some(table) = Self::from_sheets(&sheets, decimal)? {
            return Ok(table);
        }
        sheets.iter_mut().for_each(Sheet::number_rows);
        let table = Self::from_sheets(&sheets, decimal)?.ok_or_else(no_quarters)?;
        Ok(Self { is_dated: false, ..table })
    }

    pub fn from_csv(text: &str) -> Result<Self> {
        Self::from_sheets(&[delimited::read_sheet(text)?], None)?.ok_or_else(no_quarters)
    }

    /// Whether the quarters are the file's own, and do not just number its rows.
    pub fn is_dated(&self) -> bool {
        self.is_dated
    }

    pub fn columns(&self) -> &[Column] {
        &self.columns
    }

    /// The quarters from the file's first date to its last.
    pub fn span(&self) -> RangeInclusive<Quarter> {
        self.span.clone()
    }

    /// Notes for the user on what was averaged, renamed or skipped.
    pub fn notes(&self) -> &[Phrase] {
        &self.notes
    }

    /// Finds the series with this name, or else with this alias, or else with either in any letter case.
    pub fn column(&self, name: &str) -> Result<&Column> {
        let lower = name.to_lowercase();
        let tests: [&dyn Fn(&Column) -> bool; 3] =
            [&|it| it.name == name, &|it| it.aliases.iter().any(|alias| alias == name), &|it| {
                it.aliases.iter().chain([&it.name]).any(|own| own.to_lowercase() == lower)
            }];
        let fitting =
            tests.map(|fits| self.columns.iter().filter(|it| fits(it)).collect::<Vec<_>>());
        match fitting.iter().find(|found| !found.is_empty()).map(Vec::as_slice) {
            Some([only]) => Ok(only),
            Some(several) => {
                let names = short_list(several.iter().map(|it| quoted_name(&it.name)));
                Err(Phrase::new("data-several")
                    .text("name", quotable_cell(name))
                    .text("names", names)
                    .into())
            }
            None => {
                let names = self.columns.iter().map(|it| &*it.name);
                let unknown = match similar_name(name, names.clone()) {
                    Some(near) => {
                        Phrase::new("data-no-column").text("nearest", quotable_cell(near))
                    }
                    None => Phrase::new("data-no-column.listed")
                        .text("names", short_list(names.map(quoted_name))),
                };
                Err(unknown.text("name", quotable_cell(name)).into())
            }
        }
    }

    /// The column called `name` after these `steps`, in each quarter of `span`. A missing value is an
    /// error.
    pub fn series(
        &self,
        name: &str,
        steps: &[Transformation],
        span: RangeInclusive<Quarter>,
    ) -> Result<Vec<f64>> {
        let column = self.column(name)?;
        for quarter in Quarter::all(&input_span(steps, &span)?) {
            column.value(quarter)?.ok_or_else(|| column.why_missing(quarter))?;
        }
        let derived = Derived::new(&[Factor { column, divides: false }], steps, span)?;
        Ok(derived.values.into_iter().flatten().collect())
    }

    /// A sheet that cannot be read gets only a note, as long as another sheet has series. Hidden
    /// sheets are read only if no other has any. Returns `None` if nothing is dated.
    fn from_sheets(sheets: &[Sheet], decimal: Option<DecimalMark>) -> Result<Option<Self>> {
        let (mut columns, mut notes, mut first_error) = (Vec::new(), Vec::new(), None);
        let (hidden, shown): (Vec<&Sheet>, Vec<&Sheet>) =
            sheets.iter().partition(|it| it.is_hidden);
        let mut has_shown_series = false;
        for sheet in shown.into_iter().chain(hidden) {
            let in_sheet = |note: Phrase| match &sheet.name {
                Some(name) => Phrase::new("data-in-sheet")
                    .text("sheet", quotable_cell(name))
                    .phrase("note", note),
                None => note,
            };
            if sheet.is_hidden && (has_shown_series || first_error.is_some()) {
                notes.extend(
                    sheet.cells.first().map(|_| in_sheet(Phrase::new("data-sheet-left.hidden"))),
                );
                continue;
            }
            let uncalculated = || Phrase::new("data-uncalculated");
            let found = match layout::read_series(sheet, decimal) {
                Ok(found) if found.columns.is_empty() && sheet.has_uncalculated_formulas => {
                    Err(uncalculated().into())
                }
                found => found,
            };
            match found {
                Ok(mut found) if !found.columns.is_empty() => {
                    has_shown_series |= !sheet.is_hidden;
                    if sheet.is_hidden {
                        found.notes.push(Phrase::new("data-hidden-read"));
                    }
                    if sheet.has_uncalculated_formulas {
                        found.notes.push(uncalculated());
                    }
                    if sheet.has_only_zero_formulas {
                        found.notes.push(Phrase::new("data-zero-formulas"));
                    }
                    columns.extend(found.columns);
                    notes.extend(found.notes.into_iter().map(in_sheet));
                }
                Err(cause) => {
                    notes.push(in_sheet(
                        Phrase::new("data-sheet-left").phrase("cause", cause.phrase().clone()),
                    ));
                    first_error = first_error.or(Some(cause));
                }
                _ if sheet.cells.is_empty() => {}
                _ => notes.push(in_sheet(Phrase::new("data-sheet-left.undated"))),
            }
            layout::require_series_within_limit(columns.len())?;
        }
        let ends = columns.iter().map(|it| &it.block.rows);
        let ends = ends.flat_map(|rows| [rows.keys().next(), rows.keys().next_back()]).flatten();
        let ends: Vec<Quarter> = ends.map(|period| period.quarter()).collect();
        let (Some(&first), Some(&last)) = (ends.iter().min(), ends.iter().max()) else {
            return first_error.map_or(Ok(None), Err);
        };
        if last - first >= MAX_SPAN {
            let long = Phrase::new("data-too-long").text("from", first).text("to", last);
            return Err(long.number("limit", MAX_SPAN).into());
        }
        notes.extend(rename_duplicates(&mut columns));
        Ok(Some(Self { columns, span: first..=last, notes, is_dated: true }))
    }
}

fn read_sheets(bytes: &[u8]) -> Result<Vec<Sheet>> {
    if bytes.len() as u64 > MAX_FILE_MEGABYTES << 20 {
        Err(Phrase::new("data-too-large").number("limit", MAX_FILE_MEGABYTES).into())
    } else if workbook::is_workbook(bytes) {
        workbook::read_sheets(bytes)
    } else if mat_file::is_mat_file(bytes) {
        Ok(vec![mat_file::read_sheet(bytes)?])
    } else {
        Ok(vec![delimited::read_sheet(&decode(bytes))?])
    }
}

fn no_quarters() -> Diagnostic {
    Phrase::new("data-no-quarters").into()
}
