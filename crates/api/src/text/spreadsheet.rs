//! Writes CSV in which a user's text stays text, and cannot run as a formula.

use midlun_i18n::Words;

use super::number;

#[derive(Clone, Copy)]
pub enum Field<'a> {
    Text(&'a str),
    /// A number is written with every digit.
    Number(f64),
}

/// Where numbers have a decimal comma, spreadsheets expect a semicolon between the fields.
pub fn csv<'a>(
    rows: impl IntoIterator<Item = impl IntoIterator<Item = Field<'a>>>,
    has_decimal_comma: bool,
) -> String {
    let (delimiter, mark) = if has_decimal_comma { (b';', ",") } else { (b',', ".") };
    let print = |field: Field| match field {
        // A spreadsheet would run this as a formula.
        Field::Text(text) if is_formula(text) => format!("'{text}"),
        Field::Text(text) => text.to_owned(),
        Field::Number(value) => number::exact(value).replace('.', mark),
    };
    let mut writer =
        csv::WriterBuilder::new().delimiter(delimiter).flexible(true).from_writer(Vec::new());
    // Nothing can go wrong in writing text to memory.
    rows.into_iter().for_each(|row| drop(writer.write_record(row.into_iter().map(print))));
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}

/// A table for a reader to download. The lines `about` it are a last column, so that a program still reads a
/// plain table. The text starts with a byte-order mark, without which Excel would garble every letter beyond ASCII.
pub fn annotated<'a>(
    header: &'a [String],
    mut rows: Vec<Vec<Field<'a>>>,
    about: &'a [String],
    words: &Words,
) -> String {
    let last_heading = words.get("sheet-about");
    rows.resize(rows.len().max(about.len()), Vec::new());
    for (at, row) in rows.iter_mut().enumerate() {
        row.resize(header.len(), Field::Text(""));
        row.push(Field::Text(about.get(at).map_or("", |it| it)));
    }
    let header = header.iter().chain([&last_heading]).map(|it| Field::Text(it)).collect();
    let text = csv([header].into_iter().chain(rows), words.has_decimal_comma());
    format!("\u{feff}{}", text.replace('\u{ad}', ""))
}

fn is_formula(text: &str) -> bool {
    text.starts_with(['\t', '\r'])
        || text
            .trim_start_matches(|it: char| it.is_whitespace() || it == '\u{ad}')
            .starts_with(['=', '+', '-', '@'])
}
