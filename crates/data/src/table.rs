//! All the quarterly series of a file, by name.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use midlun_api::series::{DecimalMark, MAX_FILE_MEGABYTES, Quarter, Transformation, quotable_cell};
use midlun_api::{Result, nearest_name};
use midlun_i18n::Phrase;

use crate::column::Column;
use crate::derived::{Derived, Factor, MAX_SPAN, input_span};
use crate::encoding::decode;
use crate::quote::{quoted_name, short_list};
use crate::sheet::Sheet;
use crate::{delimited, layout, workbook};

const MAX_SERIES: usize = 2000;

/// A file's series. A cell with text in place of a number is an error only when its value is needed.
pub struct Table {
    /// There is at least one column.
    columns: Vec<Column>,
    span: RangeInclusive<Quarter>,
    notes: Vec<Phrase>,
}

impl Table {
    /// Reads a CSV file or an Excel workbook. If no `decimal` mark is given and the numbers do not
    /// show which they have, the error is of the kind `DecimalMarkUnknown`.
    pub fn read(bytes: &[u8], decimal: Option<DecimalMark>) -> Result<Self> {
        if bytes.len() as u64 > MAX_FILE_MEGABYTES << 20 {
            return Err(Phrase::new("data-too-large").number("limit", MAX_FILE_MEGABYTES).into());
        }
        let sheets = if workbook::is_workbook(bytes) {
            workbook::read_sheets(bytes)?
        } else {
            vec![delimited::read_sheet(&decode(bytes))?]
        };
        Self::from_sheets(sheets, decimal)
    }

    pub fn from_csv(text: &str) -> Result<Self> {
        Self::from_sheets(vec![delimited::read_sheet(text)?], None)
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
                let nearest = nearest_name(name, self.columns.iter().map(|it| &*it.name));
                let unknown = Phrase::new("data-no-column").text("name", quotable_cell(name));
                Err(unknown.text("nearest", quotable_cell(nearest.unwrap_or_default())).into())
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

    /// A sheet that cannot be read gets only a note, as long as another sheet has series.
    fn from_sheets(sheets: Vec<Sheet>, decimal: Option<DecimalMark>) -> Result<Self> {
        let (mut columns, mut notes, mut first_error) = (Vec::new(), Vec::new(), None);
        for sheet in sheets {
            let in_sheet = |note: Phrase| match &sheet.name {
                Some(name) => Phrase::new("data-in-sheet")
                    .text("sheet", quotable_cell(name))
                    .phrase("note", note),
                None => note,
            };
            match layout::read_series(&sheet, decimal) {
                Ok(found) if !found.columns.is_empty() => {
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
            if columns.len() > MAX_SERIES {
                return Err(Phrase::new("data-too-many-series").number("limit", MAX_SERIES).into());
            }
        }
        let ends = columns.iter().map(|it| &it.block.rows);
        let ends = ends.flat_map(|rows| [rows.keys().next(), rows.keys().next_back()]).flatten();
        let ends: Vec<Quarter> = ends.map(|month| Quarter::of_month(*month)).collect();
        let (Some(&first), Some(&last)) = (ends.iter().min(), ends.iter().max()) else {
            return Err(first_error.unwrap_or_else(|| Phrase::new("data-no-quarters").into()));
        };
        if last - first >= MAX_SPAN {
            let long = Phrase::new("data-too-long").text("from", first).text("to", last);
            return Err(long.number("limit", MAX_SPAN).into());
        }
        notes.extend(rename_duplicates(&mut columns));
        Ok(Self { columns, span: first..=last, notes })
    }
}

/// Renames the series that share a name, and returns a note that says so. Until the names differ,
/// each gains an alias, then its block's title, then its sheet's name, and last a number. The shared
/// name stays as an alias, so that asking for it is an error and not a guess.
fn rename_duplicates(columns: &mut [Column]) -> Option<Phrase> {
    let renamings: [fn(&Column, usize) -> Option<String>; 4] = [
        |it, _| Some(format!("{}: {}", it.aliases.first()?, it.name)),
        |it, _| Some(format!("{}: {}", it.block.title.as_ref()?, it.name)),
        |it, _| Some(format!("{}: {}", it.block.sheet.as_ref()?, it.name)),
        |it, count| Some(format!("{} ({count})", it.name)),
    ];
    let mut shared = Vec::new();
    for rename in renamings {
        let mut duplicates: BTreeMap<String, Vec<usize>> = BTreeMap::new();
        for (at, column) in columns.iter().enumerate() {
            duplicates.entry(column.name.clone()).or_default().push(at);
        }
        duplicates.retain(|_, places| places.len() > 1);
        if shared.is_empty() {
            shared.extend(duplicates.keys().map(|name| quoted_name(name)));
        }
        for (count, &at) in duplicates.values().flat_map(|places| (1..).zip(places)) {
            let column = &mut columns[at];
            let Some(name) = rename(column, count) else { continue };
            column.aliases.push(std::mem::replace(&mut column.name, name));
        }
    }
    if shared.is_empty() {
        return None;
    }
    Some(Phrase::new("data-renamed").text("names", short_list(shared)))
}
