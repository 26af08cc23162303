//! The cells of an Excel workbook.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, Xlsx};
use midlun_words::Phrase;
use zip::ZipArchive;

use crate::date::Date;
use crate::sheet::{Allowance, Sheet, Value};
use crate::{Error, Result};

/// The most that a workbook may unpack to.
const MAX_UNPACKED_MEGABYTES: u64 = 60;
/// Every file within a workbook is listed before any is read.
const MAX_PARTS: usize = 10_000;
const UNWORKED: &str = "a formula with no saved result";
const ZIP: &[u8] = b"PK\x03\x04";
/// An `.xls` file, or any workbook that has a password.
const COMPOUND: &[u8] = b"\xd0\xcf\x11\xe0";

/// `None` if `bytes` are no workbook at all.
pub(crate) fn sheets(bytes: &[u8]) -> Option<Result<Vec<Sheet>>> {
    if bytes.starts_with(COMPOUND) {
        return Some(Err(Phrase::new("data-old-workbook").into()));
    }
    bytes.starts_with(ZIP).then(|| require_small(bytes).and_then(|()| read(bytes)))
}

fn read(bytes: &[u8]) -> Result<Vec<Sheet>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let listed = workbook.sheets_metadata().iter().filter(|it| it.typ == SheetType::WorkSheet);
    let names: Vec<String> = listed.map(|it| it.name.clone()).collect();
    let (mut sheets, mut used) = (Vec::new(), Allowance::default());
    for name in names {
        // Cell by cell, since one stray cell far out would make a whole range vast.
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let mut sheet = Sheet { name: Some(name), ..Sheet::default() };
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let place = (cell.pos.0.saturating_add(1), cell.pos.1.saturating_add(1));
            // A program that writes workbooks may leave its formulas for Excel to work out.
            let is_unworked = cell.formula.is_some() && cell.value == DataRef::Empty;
            sheet.add(
                place,
                if is_unworked { Value::of_text(UNWORKED) } else { value(&cell.value) },
                &mut used,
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
        DataRef::Float(value) => Value::of_text(&value.to_string()),
        DataRef::DateTime(stamp) if Date::of_serial(stamp.as_f64()).is_some() => {
            Some(Value::Date(Date::of_stamp(stamp)))
        }
        DataRef::DateTime(stamp) => value(&DataRef::Float(stamp.as_f64())),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            Value::of_text(text)
        }
        DataRef::SharedString(text) => Value::of_text(text),
        DataRef::Bool(truth) => Value::of_text(if *truth { "TRUE" } else { "FALSE" }),
        DataRef::Error(error) => Value::of_text(&error.to_string()),
        DataRef::Empty => None,
    }
}

/// The sizes that an archive states are checked first, and then, since they can lie, the true ones.
fn require_small(bytes: &[u8]) -> Result<()> {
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

/// The libraries' own words are of no use to whoever has the file.
fn damaged<E>(_: E) -> Error {
    Phrase::new("data-damaged-workbook").into()
}
