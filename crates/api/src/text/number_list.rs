//! Lists of rates as people type them, or paste them from a spreadsheet.
//!
//! Spaces, tabs, line ends and semicolons always separate two numbers, and `%` may follow a number.
//! A comma may separate two numbers or stand before decimals, which the rest of the text mostly
//! settles. Where it does not, the user's language does, and the list says so.

use midlun_i18n::{Phrase, Words};

use super::number;
use crate::diagnostic::{Diagnostic, Result};
use crate::series::DecimalMark;

#[derive(Clone, Debug, PartialEq)]
pub struct NumberList {
    /// There is at least one value.
    pub values: Vec<f64>,
    /// How a comma was read that could also be read the other way. The user must be told.
    pub ambiguous_comma: Option<CommaReading>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CommaReading {
    Separator,
    DecimalMark,
}

impl NumberList {
    /// `usual_mark` is the decimal mark of the user's language. An empty cell between two numbers is
    /// an error, since leaving it out would move every later number.
    pub fn parse(text: &str, usual_mark: DecimalMark) -> Result<Self> {
        let words = split_into_words(text)?;
        let is_one_word = words.len() == 1 && !text.contains(';');
        let commas_separate = is_one_word || words.iter().any(|word| word.ends_with(','));
        let mut list = Self { values: Vec::new(), ambiguous_comma: None };
        for word in &words {
            let word = word.strip_suffix(',').unwrap_or(word);
            let whole = parse_rate(word);
            let parts: Option<Vec<f64>> = word.split(',').map(parse_list_item).collect();
            match (whole, parts) {
                (Some(value), Some(parts)) if parts.len() > 1 && commas_separate => {
                    list.ambiguous_comma = Some(if usual_mark == DecimalMark::Comma {
                        list.values.push(value);
                        CommaReading::DecimalMark
                    } else {
                        list.values.extend(parts);
                        CommaReading::Separator
                    });
                }
                (Some(value), _) => list.values.push(value),
                (None, Some(parts)) => {
                    // Some of the commas in `3,5,4,5` may be meant as decimal marks.
                    if usual_mark == DecimalMark::Comma && parts.len() > 2 && !word.contains('.') {
                        list.ambiguous_comma = Some(CommaReading::Separator);
                    }
                    list.values.extend(parts);
                }
                (None, None) => {
                    let fault = word.split(',').find(|part| parse_rate(part).is_none());
                    return Err(Diagnostic::not_a_number(fault.unwrap_or(word)));
                }
            }
        }
        Ok(list)
    }

    /// How an ambiguous comma was read, and what to type for the other reading.
    pub fn ambiguity_note(&self) -> Option<Phrase> {
        Some(match self.ambiguous_comma? {
            CommaReading::Separator => Phrase::new("list-comma.separator"),
            CommaReading::DecimalMark => Phrase::new("list-comma.decimal"),
        })
    }
}

/// `values` as rates in per cent, in a form that no reader can mistake: `3%, 3.5%, 4%`.
pub fn print_rates(values: &[f64], words: &Words) -> String {
    // Twelve digits hide the rounding from a change of units.
    let rounded = |value: f64| number::significant(value, 12);
    let print = |value: &f64| format!("{}%", words.digits(&number::exact(rounded(*value))));
    Vec::from_iter(values.iter().map(print)).join(", ").replace('-', "\u{2212}")
}

/// The stretches of `text` between its sure separators. A `%` or a comma that stands apart joins the
/// word before it.
fn split_into_words(text: &str) -> Result<Vec<String>> {
    let cells = text.trim().trim_end_matches(|c: char| c == ';' || c.is_whitespace());
    let mut words: Vec<String> = Vec::new();
    for cell in cells.replace("\r\n", "\n").split([';', '\t', '\n', '\r']) {
        if cell.trim().is_empty() {
            return Err(Diagnostic::not_a_number(""));
        }
        for (at, word) in cell.split_whitespace().enumerate() {
            match words.last_mut() {
                Some(last) if at > 0 && word.starts_with(['%', ',']) => last.push_str(word),
                _ => words.push(word.to_owned()),
            }
        }
    }
    Ok(words)
}

fn parse_rate(text: &str) -> Option<f64> {
    number::parse(text.strip_suffix('%').unwrap_or(text)).ok()
}

/// A number between commas. Digits after a leading zero, as in `3,05`, can only be decimals.
fn parse_list_item(text: &str) -> Option<f64> {
    if matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..]) { None } else { parse_rate(text) }
}

#[cfg(test)]
mod tests {
    use DecimalMark::{Comma, Point};

    use super::*;

    #[test]
    fn a_list_with_one_reading_is_read_alike_in_every_language() {
        for (text, values) in [
            ("3", &[3.0][..]),
            ("3%", &[3.0]),
            (" 3 % 4,5\u{a0}% ", &[3.0, 4.5]),
            ("3,3.5,4", &[3.0, 3.5, 4.0]),
            ("3, 3.5 , 4,", &[3.0, 3.5, 4.0]),
            ("3%,4%", &[3.0, 4.0]),
            ("3,\u{2212}4", &[3.0, -4.0]),
            ("3,5 4,25", &[3.5, 4.25]),
            ("3,5; 4;", &[3.5, 4.0]),
            ("7,25;", &[7.25]),
            ("3,05", &[3.05]),
            ("3.00%\t3.50%\t4.00%\r\n", &[3.0, 3.5, 4.0]),
            ("3,00%\t3,50%\t4,00%", &[3.0, 3.5, 4.0]),
            ("7,25\r\n7\r\n-0,5\r\n", &[7.25, 7.0, -0.5]),
        ] {
            let list = NumberList { values: values.to_vec(), ambiguous_comma: None };
            for mark in [Point, Comma] {
                assert_eq!(NumberList::parse(text, mark).as_ref(), Ok(&list), "{text}");
            }
        }
    }

    #[test]
    fn an_ambiguous_comma_follows_the_language_and_is_reported() {
        let (separator, decimal) = (Some(CommaReading::Separator), Some(CommaReading::DecimalMark));
        for (text, mark, values, ambiguous_comma) in [
            ("3,4", Point, &[3.0, 4.0][..], separator),
            ("3,4", Comma, &[3.4], decimal),
            ("3,5, 4", Point, &[3.0, 5.0, 4.0], separator),
            ("3,5, 4", Comma, &[3.5, 4.0], decimal),
            ("3,5,4", Point, &[3.0, 5.0, 4.0], None),
            ("3,5,4", Comma, &[3.0, 5.0, 4.0], separator),
        ] {
            let list = NumberList { values: values.to_vec(), ambiguous_comma };
            assert_eq!(NumberList::parse(text, mark), Ok(list), "{text}");
        }
    }

    #[test]
    fn a_mistake_names_the_word_and_a_missing_number_is_not_skipped() {
        for (text, fault) in [
            ("", ""),
            (" ; ", ""),
            ("3\t\t4", ""),
            ("3;;4", ""),
            ("3,,4", ""),
            ("3 four", "four"),
            ("3,4,x", "x"),
            ("3%%", "3%%"),
            ("1,000.5", "1,000.5"),
            ("3 NaN", "NaN"),
            ("1e999", "1e999"),
        ] {
            assert_eq!(
                NumberList::parse(text, Point),
                Err(Diagnostic::not_a_number(fault)),
                "{text}"
            );
        }
    }

    #[test]
    fn printed_rates_read_back_as_the_same_numbers() {
        let icelandic = Words::new("is", "decimal-mark = ,");
        let printed = print_rates(&[0.07 * 100.0, -0.25, 3.5], &icelandic);
        assert_eq!(printed, "7%, \u{2212}0,25%, 3,5%");
        assert_eq!(NumberList::parse(&printed, Comma).unwrap().values, [7.0, -0.25, 3.5]);
    }
}
