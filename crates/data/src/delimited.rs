//! Reads the cells of a CSV file, whichever delimiter it has.

use std::borrow::Cow;

use csv::{Reader, ReaderBuilder, StringRecord};
use midlun_api::Result;
use midlun_api::series::{Date, DecimalMark};
use midlun_i18n::Phrase;

use crate::number::CellNumber;
use crate::sheet::{Sheet, SizeCounter, Value};

/// If two delimiters fit equally well, the earlier is chosen. The comma is last because it may be a
/// decimal mark.
const DELIMITERS: [u8; 4] = *b"\t;|,";
/// The delimiter is chosen from this many bytes at the start of the file.
const SAMPLE_BYTES: usize = 1 << 18;
/// Lines are limited because their cells take several times as much memory as their text.
const MAX_LINE_BYTES: usize = 1 << 20;

pub(crate) fn read_sheet(text: &str) -> Result<Sheet> {
    if text.starts_with("PK\u{3}") || text.contains('\0') {
        return Err(Phrase::new("data-not-text").into());
    }
    let start = text.trim_start_matches(['\u{feff}', ' ', '\n']);
    if ["<?xml", "<html", "<!doctype", "<table", "{\"", "[{"]
        .iter()
        .any(|it| start.get(..it.len()).is_some_and(|own| own.eq_ignore_ascii_case(it)))
    {
        return Err(Phrase::new("data-markup").into());
    }
    if let Some(at) = text.split('\n').position(|line| line.len() > MAX_LINE_BYTES) {
        return Err(Phrase::new("data-long-line").number("line", at + 1).into());
    }
    let (delimiter, text) = detect_delimiter(text.trim_start_matches('\u{feff}'));
    let (mut sheet, mut size) = (Sheet::default(), SizeCounter::default());
    let (mut reader, mut record) = (reader(&text, delimiter), StringRecord::new());
    let (mut line, mut counted, mut has_comma) = (1, 0, false);
    // Reading cannot fail, since the text is valid UTF-8 in memory and rows may have any length.
    while reader.read_record(&mut record).unwrap_or(false) {
        // The reader places a record before any blank lines that lead up to it.
        let after = record.position().map_or(counted, |place| place.byte() as usize);
        let start = text.len() - text[after..].trim_start_matches(['\r', '\n']).len();
        (line, counted) = (line + text[counted..start].matches('\n').count() as u32, start);
        // A quotation mark that is never closed would swallow the rest of the file.
        let raw = &text[start..(reader.position().byte() as usize).max(start)];
        if raw.trim_end().contains('\n') && raw.matches('"').count() % 2 == 1 {
            return Err(Phrase::new("data-open-quote").number("line", line).into());
        }
        unwrap_line(&mut record, delimiter);
        if record.iter().any(|cell| !cell.trim().is_empty()) {
            sheet.line_widths.insert(line, record.len() as u32);
        }
        for (column, cell) in (1..).zip(&record) {
            has_comma |= cell.contains(',') && CellNumber::parse(cell.trim()).is_some();
            sheet.add((line, column), Value::from_text(cell), &mut size)?;
        }
    }
    if delimiter == b'\t' {
        align_header(&mut sheet);
    }
    // A file that has commas between its cells, and none in a number, uses a decimal point.
    if delimiter == b',' && !has_comma {
        sheet.default_mark = Some(DecimalMark::Point);
    }
    Ok(sheet)
}

/// A spreadsheet that takes a whole line for one cell saves it in quotation marks, with those inside
/// doubled. Such a cell is read again as the line that it was.
fn unwrap_line(record: &mut StringRecord, delimiter: u8) {
    let is_wrapped = record.iter().skip(1).all(str::is_empty)
        && record.get(0).is_some_and(|cell| {
            cell.as_bytes()
                .windows(2)
                .any(|pair| pair == [delimiter, b'"'] || pair == [b'"', delimiter])
        });
    if is_wrapped && let Some(Ok(line)) = reader(&record[0], delimiter).records().next() {
        *record = line;
    }
}

/// R writes no name for the first column, so its names stand one place too far to the left.
fn align_header(sheet: &mut Sheet) {
    let Some((&header, &names)) = sheet.line_widths.first_key_value() else { return };
    let has_more = sheet.cells.iter().any(|cell| cell.column > names);
    if has_more && sheet.line_widths.values().skip(1).all(|width| *width == names + 1) {
        sheet.cells.iter_mut().filter(|cell| cell.row == header).for_each(|cell| cell.column += 1);
    }
}

/// Chooses the delimiter under which the most lines have a date or a number in a cell of its own. If
/// no line has, the cells are separated by spaces, and the returned text has tabs in their place.
fn detect_delimiter(text: &str) -> (u8, Cow<'_, str>) {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let score = |delimiter: u8| {
        let is_data =
            |cell: &str| CellNumber::parse(cell.trim()).is_some() || Date::parse(cell).is_some();
        let records = reader(sample, delimiter).into_records().flatten();
        let is_row = |mut record: StringRecord| {
            unwrap_line(&mut record, delimiter);
            record.len() > 1 && record.iter().any(is_data)
        };
        records.map(is_row).filter(|is_row| *is_row).count()
    };
    match DELIMITERS.into_iter().rev().map(|it| (score(it), it)).max_by_key(|(score, _)| *score) {
        Some((1.., delimiter)) => (delimiter, text.into()),
        _ => {
            let tabbed =
                |line: &str| line.split_whitespace().collect::<Vec<&str>>().join("\t") + "\n";
            (b'\t', text.lines().map(tabbed).collect())
        }
    }
}

fn reader(text: &str, delimiter: u8) -> Reader<&[u8]> {
    let mut builder = ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes())
}
