//! All the quarterly series of a file, by name.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use midlun_modfile::nearest_name;
use midlun_words::Phrase;

use crate::calendar::Calendar;
use crate::column::Column;
use crate::figure::Decimal;
use crate::quarter::Quarter;
use crate::sheet::Sheet;
use crate::{Error, Result, decode, delimited, layout, listed, quotable, workbook};

pub const MAX_FILE_MEGABYTES: u64 = 50;
/// The most quarters from a file's first to its last.
pub(crate) const MAX_SPAN: i32 = 1200;
const MAX_SERIES: usize = 2000;

/// A fault in a cell does harm only when that cell is asked for.
pub struct Table {
    /// Never empty.
    columns: Vec<Column>,
    span: RangeInclusive<Quarter>,
    notes: Vec<Phrase>,
}

impl Table {
    /// A CSV file or an Excel workbook. Without a `decimal` mark, the figures must show which they have.
    pub fn read(bytes: &[u8], decimal: Option<Decimal>) -> Result<Self> {
        if bytes.len() as u64 > MAX_FILE_MEGABYTES << 20 {
            return Err(Phrase::new("data-too-large").number("limit", MAX_FILE_MEGABYTES).into());
        }
        let text = || Ok(vec![delimited::sheet(&decode(bytes))?]);
        Self::of(workbook::sheets(bytes).unwrap_or_else(text)?, decimal)
    }

    pub fn from_csv(text: &str) -> Result<Self> {
        Self::of(vec![delimited::sheet(text)?], None)
    }

    pub fn columns(&self) -> &[Column] {
        &self.columns
    }

    /// From its first date to its last.
    pub fn span(&self) -> RangeInclusive<Quarter> {
        self.span.clone()
    }

    /// What was averaged, renamed or passed over.
    pub fn notes(&self) -> &[Phrase] {
        &self.notes
    }

    /// The series with this name, or else this other label, or else either in any letter case.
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
                let names = listed(several.iter().map(|it| format!("`{}`", quotable(&it.name))));
                Err(Phrase::new("data-several")
                    .text("name", quotable(name))
                    .text("names", names)
                    .into())
            }
            None => {
                let nearest = nearest_name(name, self.columns.iter().map(|it| &*it.name));
                let unknown = Phrase::new("data-no-column").text("name", quotable(name));
                Err(unknown.text("nearest", quotable(nearest.unwrap_or_default())).into())
            }
        }
    }

    /// A sheet that cannot be read is only noted, if another can.
    fn of(sheets: Vec<Sheet>, decimal: Option<Decimal>) -> Result<Self> {
        let (mut columns, mut notes, mut fault) = (Vec::new(), Vec::new(), None);
        for sheet in sheets {
            let within = |note: Phrase| match &sheet.name {
                Some(name) => {
                    Phrase::new("data-in-sheet").text("sheet", quotable(name)).phrase("note", note)
                }
                None => note,
            };
            match layout::read(&sheet, decimal) {
                Some(Ok(found)) if !found.columns.is_empty() => {
                    columns.extend(found.columns);
                    notes.extend(found.notes.into_iter().map(within));
                }
                Some(Err(Error(cause))) => {
                    notes.push(within(
                        Phrase::new("data-sheet-left").phrase("cause", cause.clone()),
                    ));
                    fault = fault.or(Some(cause));
                }
                _ if sheet.cells.is_empty() => {}
                _ => notes.push(within(Phrase::new("data-sheet-left.undated"))),
            }
            if columns.len() > MAX_SERIES {
                return Err(Phrase::new("data-too-many-series").number("limit", MAX_SERIES).into());
            }
        }
        let ends = columns.iter().map(|it| &it.origin.steps);
        let ends = ends.flat_map(|steps| [steps.keys().next(), steps.keys().next_back()]).flatten();
        let ends: Vec<Quarter> = ends.map(|month| Calendar::quarter(*month)).collect();
        let (Some(&first), Some(&last)) = (ends.iter().min(), ends.iter().max()) else {
            return Err(fault.unwrap_or_else(|| Phrase::new("data-no-quarters")).into());
        };
        if last - first >= MAX_SPAN {
            let long = Phrase::new("data-too-long").text("from", first).text("to", last);
            return Err(long.number("limit", MAX_SPAN).into());
        }
        notes.extend(tell_apart(&mut columns));
        Ok(Self { columns, span: first..=last, notes })
    }
}

/// Series that share a name get another of their labels, then their block's heading, their sheet's name, and last a number.
/// The name that they shared stays as a label, so that asking for it is an error and not a guess.
fn tell_apart(columns: &mut [Column]) -> Option<Phrase> {
    let renamings: [fn(&Column, usize) -> Option<String>; 4] = [
        |it, _| Some(format!("{}: {}", it.aliases.first()?, it.name)),
        |it, _| Some(format!("{}: {}", it.origin.heading.as_ref()?, it.name)),
        |it, _| Some(format!("{}: {}", it.origin.sheet.as_ref()?, it.name)),
        |it, count| Some(format!("{} ({count})", it.name)),
    ];
    let mut shared = Vec::new();
    for rename in renamings {
        let mut namesakes: BTreeMap<String, Vec<usize>> = BTreeMap::new();
        for (at, column) in columns.iter().enumerate() {
            namesakes.entry(column.name.clone()).or_default().push(at);
        }
        namesakes.retain(|_, places| places.len() > 1);
        if shared.is_empty() {
            shared.extend(namesakes.keys().map(|name| format!("`{}`", quotable(name))));
        }
        for (count, &at) in namesakes.values().flat_map(|places| (1..).zip(places)) {
            let column = &mut columns[at];
            let Some(name) = rename(column, count) else { continue };
            column.aliases.push(std::mem::replace(&mut column.name, name));
        }
    }
    (!shared.is_empty()).then(|| Phrase::new("data-renamed").text("names", listed(shared)))
}
