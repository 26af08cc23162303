//! Reads the cells of an Excel workbook, in either of its formats.

mod package;
mod xls;
mod xlsx;

use calamine::{DataRef, Dimensions, ExcelDateTime, ExcelDateTimeType, SheetType, SheetVisible};
use midlun_api::series::Date;
use midlun_api::{Diagnostic, Result};
use midlun_i18n::Phrase;

use crate::sheet::{MergedCells, Sheet, Value};

const MAX_SHEETS: usize = 1000;
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// The first bytes of an `.xls` file, or of any workbook that has a password.
const COMPOUND_FILE_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(COMPOUND_FILE_SIGNATURE)
}

pub(crate) fn read_sheets(bytes: &[u8]) -> Result<Vec<Sheet>> {
    if bytes.starts_with(ZIP_SIGNATURE) {
        xlsx::read_sheets(bytes)
    } else {
        xls::read_sheets(bytes)
    }
}

/// An empty sheet for each of a workbook's worksheets.
fn list_sheets(listed: &[calamine::Sheet], counts_from_1904: bool) -> Result<Vec<Sheet>> {
    if listed.len() > MAX_SHEETS {
        return Err(Phrase::new("data-too-many-sheets").number("limit", MAX_SHEETS).into());
    }
    let sheet = |listed: &calamine::Sheet| Sheet {
        name: Some(listed.name.clone()),
        is_hidden: listed.visible != SheetVisible::Visible,
        counts_from_1904,
        ..Sheet::default()
    };
    let sheets =
        Vec::from_iter(listed.iter().filter(|it| it.typ == SheetType::WorkSheet).map(sheet));
    if sheets.is_empty() { Err(damaged(())) } else { Ok(sheets) }
}

fn value(cell: &DataRef) -> Option<Value> {
    match cell {
        DataRef::Int(value) => Some(Value::Number(*value as f64)),
        DataRef::Float(value) if value.is_finite() => Some(Value::Number(*value)),
        DataRef::Float(value) => Value::from_text(&value.to_string()),
        DataRef::DateTime(stamp) if date_of_serial(stamp.as_f64(), false).is_some() => {
            Some(Value::Date(date_of_stamp(stamp)))
        }
        DataRef::DateTime(stamp) => value(&DataRef::Float(stamp.as_f64())),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            Value::from_text(text)
        }
        DataRef::SharedString(text) => Value::from_text(text),
        DataRef::Bool(truth) => Value::from_text(if *truth { "TRUE" } else { "FALSE" }),
        DataRef::Error(error) => Value::from_text(&error.to_string()),
        DataRef::Empty => None,
    }
}

/// A cell's row and column, counted from 1 and not from 0.
fn place((row, column): (u32, u32)) -> (u32, u32) {
    (row.saturating_add(1), column.saturating_add(1))
}

fn merged_cells(regions: Vec<Dimensions>) -> Vec<MergedCells> {
    regions
        .into_iter()
        .map(|it| MergedCells { first: place(it.start), last: place(it.end) })
        .collect()
}

/// The one error for an unreadable workbook. The libraries' own messages would not help its owner.
fn damaged<E>(_: E) -> Diagnostic {
    Phrase::new("data-damaged-workbook").into()
}

/// The date for a spreadsheet's serial number, which counts days from the end of 1899 or from the
/// start of 1904.
pub(crate) fn date_of_serial(serial: f64, counts_from_1904: bool) -> Option<Date> {
    let stamp = ExcelDateTime::new(serial, ExcelDateTimeType::DateTime, counts_from_1904);
    if (61.0..110_000.0).contains(&serial) { Some(date_of_stamp(&stamp)) } else { None }
}

fn date_of_stamp(stamp: &ExcelDateTime) -> Date {
    let (year, month, day, ..) = stamp.to_ymd_hms_milli();
    Date::Month { year: year.into(), month: month.into(), day: day.into() }
}
