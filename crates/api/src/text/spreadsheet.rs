//! Writes CSV in which a user's text stays text, and cannot run as a formula.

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

fn is_formula(text: &str) -> bool {
    text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@'])
}
