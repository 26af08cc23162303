//! The cells of a CSV file, whatever parts them.

use std::borrow::Cow;

use csv::{Reader, ReaderBuilder, StringRecord};
use midlun_words::Phrase;

use crate::Result;
use crate::date::Date;
use crate::figure::{Decimal, Figure};
use crate::sheet::{Allowance, Sheet, Value};

/// Of two that do equally well the first wins, since a comma can be a decimal mark too.
const DELIMITERS: [u8; 4] = *b"\t;|,";
/// How much of the file, in bytes, the delimiter is chosen by.
const SAMPLE: usize = 1 << 18;
/// In bytes. A line's cells take several times the room that it does.
const LONGEST_LINE: usize = 1 << 20;

pub(crate) fn sheet(text: &str) -> Result<Sheet> {
    if text.starts_with("PK\u{3}") || text.contains('\0') {
        return Err(Phrase::new("data-not-text").into());
    }
    if let Some(at) = text.split('\n').position(|line| line.len() > LONGEST_LINE) {
        return Err(Phrase::new("data-long-line").number("line", at + 1).into());
    }
    let (delimiter, text) = delimiter(text.trim_start_matches('\u{feff}'));
    let (mut sheet, mut used) = (Sheet::default(), Allowance::default());
    let (mut reader, mut record) = (reader(&text, delimiter), StringRecord::new());
    let (mut line, mut counted, mut has_comma) = (1, 0, false);
    // Text in memory, in rows of any length, cannot fail to be read.
    while reader.read_record(&mut record).unwrap_or(false) {
        // The reader places a record before any blank lines that lead up to it.
        let after = record.position().map_or(counted, |place| place.byte() as usize);
        let start = text.len() - text[after..].trim_start_matches(['\r', '\n']).len();
        (line, counted) = (line + text[counted..start].matches('\n').count() as u32, start);
        // A quotation mark that is never closed would swallow the rest of the file.
        let whole = &text[start..(reader.position().byte() as usize).max(start)];
        if whole.trim_end().contains('\n') && whole.matches('"').count() % 2 == 1 {
            return Err(Phrase::new("data-open-quote").number("line", line).into());
        }
        if record.iter().any(|cell| !cell.trim().is_empty()) {
            sheet.widths.insert(line, record.len() as u32);
        }
        for (column, cell) in (1..).zip(&record) {
            has_comma |= cell.contains(',') && Figure::of(cell.trim()).is_some();
            sheet.add((line, column), Value::of_text(cell), &mut used)?;
        }
    }
    if delimiter == b'\t' {
        align_names(&mut sheet);
    }
    // Whoever parts cells with commas, and puts none in a number, has a decimal point.
    sheet.decimal = (delimiter == b',' && !has_comma).then_some(Decimal::Point);
    Ok(sheet)
}

/// R writes no name for the first column, so its names stand one place too far to the left.
fn align_names(sheet: &mut Sheet) {
    let Some((&head, &names)) = sheet.widths.first_key_value() else { return };
    let has_more = sheet.cells.iter().any(|cell| cell.column > names);
    if has_more && sheet.widths.values().skip(1).all(|width| *width == names + 1) {
        sheet.cells.iter_mut().filter(|cell| cell.row == head).for_each(|cell| cell.column += 1);
    }
}

/// The one that gives the most lines a date or a number in a cell of its own. If none does, spaces
/// part the cells, and are turned into tabs.
fn delimiter(text: &str) -> (u8, Cow<'_, str>) {
    let sample = &text[..text.floor_char_boundary(SAMPLE)];
    let score = |delimiter: u8| {
        let is_data = |cell: &str| Figure::of(cell.trim()).is_some() || Date::parse(cell).is_some();
        let records = reader(sample, delimiter).into_records().flatten();
        records.filter(|it| it.len() > 1 && it.iter().any(is_data)).count()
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
