//! Reads the cells of an Excel workbook.

use std::io;
use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, SheetType, Xlsx};
use midlun_api::series::Date;
use midlun_api::{Diagnostic, Result};
use midlun_i18n::Phrase;
use zip::ZipArchive;

use crate::sheet::{Sheet, SizeCounter, Value};

/// The most that a workbook may unpack to.
const MAX_UNPACKED_MEGABYTES: u64 = 60;
/// The files within a workbook are limited because all are listed before any is read.
const MAX_PARTS: usize = 10_000;
const UNCALCULATED_FORMULA: &str = "a formula with no saved result";
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// The first bytes of an `.xls` file, or of any workbook that has a password.
const COMPOUND_FILE_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(COMPOUND_FILE_SIGNATURE)
}

pub(crate) fn read_sheets(bytes: &[u8]) -> Result<Vec<Sheet>> {
    if bytes.starts_with(COMPOUND_FILE_SIGNATURE) {
        return Err(Phrase::new("data-old-workbook").into());
    }
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let listed = workbook.sheets_metadata().iter().filter(|it| it.typ == SheetType::WorkSheet);
    let names: Vec<String> = listed.map(|it| it.name.clone()).collect();
    let (mut sheets, mut size) = (Vec::new(), SizeCounter::default());
    for name in names {
        // Cells are read one by one, since a single stray cell far out would make a dense range huge.
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let mut sheet = Sheet { name: Some(name), ..Sheet::default() };
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let place = (cell.pos.0.saturating_add(1), cell.pos.1.saturating_add(1));
            // A program that writes workbooks may leave its formulas for Excel to work out.
            let is_uncalculated = cell.formula.is_some() && cell.value == DataRef::Empty;
            sheet.add(
                place,
                if is_uncalculated {
                    Value::from_text(UNCALCULATED_FORMULA)
                } else {
                    value(&cell.value)
                },
                &mut size,
            )?;
        }
        sheets.push(sheet);
    }
    if sheets.is_empty() { Err(damaged(())) } else { Ok(sheets) }
}

fn value(cell: &DataRef) -> Option<Value> {
    match cell {
        DataRef::Int(value) => Some(Value::Number(*value as f64)),
        DataRef::Float(value) if value.is_finite() => Some(Value::Number(*value)),
        DataRef::Float(value) => Value::from_text(&value.to_string()),
        DataRef::DateTime(stamp) if date_of_serial(stamp.as_f64()).is_some() => {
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

/// Checks the sizes that the archive states, and then the true sizes, since the stated ones may lie.
fn check_unpacked_size(bytes: &[u8]) -> Result<()> {
    let too_large = || Phrase::new("data-unpacks-large").number("limit", MAX_UNPACKED_MEGABYTES);
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut left = MAX_UNPACKED_MEGABYTES << 20;
    if archive.len() > MAX_PARTS || archive.decompressed_size().is_some_and(|it| it > left.into()) {
        return Err(too_large().into());
    }
    for at in 0..archive.len() {
        let mut part = archive.by_index(at).map_err(damaged)?.take(left + 1);
        let size = io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
        left = left.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

/// The one error for an unreadable workbook. The libraries' own messages would not help its owner.
fn damaged<E>(_: E) -> Diagnostic {
    Phrase::new("data-damaged-workbook").into()
}

/// The date for a spreadsheet's serial number, which counts days from the end of 1899.
pub(crate) fn date_of_serial(serial: f64) -> Option<Date> {
    let stamp = calamine::ExcelDateTime::new(serial, calamine::ExcelDateTimeType::DateTime, false);
    if (61.0..110_000.0).contains(&serial) { Some(date_of_stamp(&stamp)) } else { None }
}

fn date_of_stamp(stamp: &calamine::ExcelDateTime) -> Date {
    let (year, month, day, ..) = stamp.to_ymd_hms_milli();
    Date::Month { year: year.into(), month: month.into(), day: day.into() }
}
