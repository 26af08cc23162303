//! Numbers as people type them and read them.

use std::ops::RangeInclusive;

use midlun_i18n::Phrase;

use crate::diagnostic::{Diagnostic, Result};

/// Reads a finite number. A decimal comma, and any dash for a minus, are understood.
pub fn parse(text: &str) -> Result<f64> {
    let dashes = ['\u{2212}', '\u{2010}', '\u{2011}', '\u{2012}', '\u{2013}', '\u{2014}'];
    let plain = text.trim().replace(dashes, "-").replace(',', ".");
    let value = plain.parse::<f64>().ok().filter(|value| value.is_finite());
    value.ok_or_else(|| Diagnostic::not_a_number(text))
}

/// Reads a whole number within `range`. The message `what` names the number in an error.
pub fn parse_count(text: &str, what: &'static str, range: RangeInclusive<usize>) -> Result<usize> {
    let (low, high) = range.into_inner();
    let fits = |value: &f64| value.fract() == 0.0 && (low as f64..=high as f64).contains(value);
    let value = parse(text).ok().filter(fits).map(|value| value as usize);
    value.ok_or_else(|| Diagnostic::out_of_range(what, low, high, text))
}

/// Reads the seed of a simulation.
pub fn parse_seed(text: &str) -> Result<u32> {
    parse_count(text, "the-seed", 0..=u32::MAX as usize).map(|seed| seed as u32)
}

/// The shortest text that reads back as exactly `value`.
pub fn exact(value: f64) -> String {
    match value.abs() {
        0.0 => "0".to_owned(),
        1e-5..1e16 => value.to_string(),
        _ => format!("{value:e}"),
    }
}

/// `value` without the floating-point error of a sum or a product, which a reader would otherwise be shown.
pub fn tidy(value: f64) -> f64 {
    // Adding zero turns a negative zero into a plain one.
    (value * 1e9).round() / 1e9 + 0.0
}

/// `value` rounded to so many significant `digits`, of which there is at least one.
pub fn significant(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// `value` for print: with its sign, a true minus, and no sign if it rounds to zero.
pub fn signed(value: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", value.abs());
    let is_zero = digits.bytes().all(|digit| matches!(digit, b'0' | b'.'));
    let sign = match value < 0.0 {
        _ if is_zero => "",
        true => "\u{2212}",
        false => "+",
    };
    format!("{sign}{digits}")
}

/// `value` for print, as [`signed`] gives it but with no plus.
pub fn unsigned(value: f64, decimals: usize) -> String {
    signed(value, decimals).replace('+', "")
}

/// The word by which messages select their wording for the sign of `value`.
pub fn direction(value: f64) -> &'static str {
    if value < 0.0 { "down" } else { "up" }
}

/// A whole number, with the language's mark between its thousands.
pub fn grouped(count: u64) -> Phrase {
    if count < 1000 {
        return Phrase::new("count").text("digits", count.to_string());
    }
    let rest = format!("{:03}", count % 1000);
    Phrase::new("count.thousands").phrase("thousands", grouped(count / 1000)).text("digits", rest)
}

/// How many decimals show `largest` to two digits: at least 2 below 10, and at most 6.
pub fn decimals_for(largest: f64) -> usize {
    match largest.abs() {
        ..1e-9 => 2,
        10.0.. => 1,
        size => (1.0 - size.log10().floor()).clamp(2.0, 6.0) as usize,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commas_and_dashes_are_read() {
        assert_eq!(parse("0,5"), Ok(0.5));
        assert_eq!(parse(" \u{2212}1,25 "), Ok(-1.25));
        assert_eq!(parse("\u{2013}2e\u{2212}1"), Ok(-0.2));
        for wrong in ["", "1,000.5", "NaN", "inf", "1e999", "one"] {
            assert_eq!(parse(wrong), Err(Diagnostic::not_a_number(wrong)));
        }
    }

    #[test]
    fn printed_numbers_keep_their_meaning() {
        assert_eq!([signed(-0.004, 2), signed(-0.246, 2), signed(3.0, 0)], ["0.00", "−0.25", "+3"]);
        assert_eq!([0.0, 0.004, 0.04, 0.4, 4.0, 40.0].map(decimals_for), [2, 4, 3, 2, 2, 1]);
        assert_eq!([-0.0, 0.1, 1e-17, 1e300].map(exact), ["0", "0.1", "1e-17", "1e300"]);
    }
}
