//! Reads the sheets of an `.xls` workbook, which is Excel's format from before 2007.

use std::io::{Cursor, Read};

use calamine::{Data, DataRef, Reader, Xls, XlsError, XlsOptions};
use cfb::CompoundFile;
use midlun_api::{Diagnostic, Result};
use midlun_i18n::Phrase;

use super::{damaged, list_sheets, merged_cells, place, value};
use crate::sheet::{MAX_CELLS, Sheet, SizeCounter, too_many_cells};

/// The name of the stream that holds a newer workbook with a password, in UTF-16.
const ENCRYPTED_STREAM: &[u8] = b"E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e\0";

/// The kinds of record that begin and end a part of the workbook, and that say where a sheet begins.
const BEGIN: u16 = 0x0809;
const END: u16 = 0x000A;
const SHEET: u16 = 0x0085;

pub(super) fn read_sheets(bytes: &[u8]) -> Result<Vec<Sheet>> {
    if workbook_stream(bytes).is_some_and(|stream| has_overlapping_sheets(&stream)) {
        return Err(damaged(()));
    }
    let has_password = || Diagnostic::from(Phrase::new("data-old-workbook"));
    // The library keeps every cell of the rectangle that a sheet uses, filled or not.
    let mut options = XlsOptions::default();
    options.max_cells = 4 * MAX_CELLS;
    let mut workbook =
        Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
            XlsError::Password => has_password(),
            XlsError::CellLimitExceeded { .. } => too_many_cells(),
            _ if memchr::memmem::find(bytes, ENCRYPTED_STREAM).is_some() => has_password(),
            _ => damaged(error),
        })?;
    let mut sheets = list_sheets(workbook.sheets_metadata(), workbook.has_1904_epoch())?;
    let mut size = SizeCounter::default();
    for sheet in &mut sheets {
        let name = sheet.name.clone().unwrap_or_default();
        let range = workbook.worksheet_range(&name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, cell) in range.used_cells() {
            sheet.add(
                place((top + row as u32, left + column as u32)),
                value(&borrowed(cell)),
                &mut size,
            )?;
        }
        sheet.merged = merged_cells(workbook.merge_cells_by_sheet_name(&name).map_err(damaged)?);
    }
    Ok(sheets)
}

fn workbook_stream(bytes: &[u8]) -> Option<Vec<u8>> {
    let (mut cursor, mut stream) = (Cursor::new(bytes), Vec::new());
    let mut file = CompoundFile::open(&mut cursor).ok()?;
    file.open_stream("Workbook")
        .or_else(|_| file.open_stream("Book"))
        .ok()?
        .read_to_end(&mut stream)
        .ok()?;
    Some(stream)
}

/// Whether the sheets' records add up to more than there are. The library would read them once for each sheet.
fn has_overlapping_sheets(stream: &[u8]) -> bool {
    let globals = records(stream, 0).take_while(|(kind, _)| *kind != END);
    let starts =
        globals.filter(|(kind, _)| *kind == SHEET).filter_map(|(_, data)| data.first_chunk());
    let mut read = 0;
    for start in starts {
        // A sheet can hold a chart, which has its own beginning and end.
        let mut depth = 0;
        for (kind, data) in records(stream, u32::from_le_bytes(*start) as usize) {
            read += 4 + data.len();
            if read > stream.len() {
                return true;
            }
            depth += i32::from(kind == BEGIN) - i32::from(kind == END);
            if kind == END && depth <= 0 {
                break;
            }
        }
    }
    false
}

/// The kind and the data of each record from `start` on.
fn records(stream: &[u8], start: usize) -> impl Iterator<Item = (u16, &[u8])> {
    let mut rest = stream.get(start..).unwrap_or_default();
    std::iter::from_fn(move || {
        let (&[a, b, c, d], after) = rest.split_first_chunk()?;
        let data;
        (data, rest) = after.split_at_checked(u16::from_le_bytes([c, d]).into())?;
        Some((u16::from_le_bytes([a, b]), data))
    })
}

fn borrowed(cell: &Data) -> DataRef<'_> {
    match cell {
        Data::Int(value) => DataRef::Int(*value),
        Data::Float(value) => DataRef::Float(*value),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => {
            DataRef::SharedString(text)
        }
        Data::Bool(truth) => DataRef::Bool(*truth),
        Data::DateTime(stamp) => DataRef::DateTime(*stamp),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}
