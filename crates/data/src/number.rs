//! Reads numbers from text, with either decimal mark and with or without thousands separators.

use midlun_api::series::{Date, DecimalMark};

/// What statistical offices and programs write in place of a missing value.
const MISSING_VALUES: [&str; 15] =
    [".", "..", "...", "…", "-", "–", "—", ":", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none"];

/// The letters of Eurostat's flags, such as `p` for provisional. Others, such as `k` and `m`, may be units.
const FLAG_LETTERS: &str = "bcdefnprsuz";
const UNITS: [&str; 4] = ["bn", "bps", "pc", "pp"];

/// A cell's number under each decimal mark. `1.234` is one number with a decimal point, and another
/// with a decimal comma.
#[derive(Clone, Copy)]
pub(crate) struct CellNumber {
    point: Option<f64>,
    comma: Option<f64>,
}

/// For each decimal mark, whether any of a set of numbers can be read with that mark alone.
#[derive(Clone, Copy, Default)]
pub(crate) struct MarkEvidence {
    point: bool,
    comma: bool,
}

pub(crate) fn is_missing_value(text: &str) -> bool {
    let text = split_flag(text).map_or(text, |(sign, _)| sign);
    MISSING_VALUES.iter().any(|sign| sign.eq_ignore_ascii_case(text))
}

/// Splits a flag off the end of `text`: stars, or a few letters after a space or in brackets.
pub(crate) fn split_flag(text: &str) -> Option<(&str, &str)> {
    let unstarred = text.trim_end_matches(['*', '†']);
    if unstarred.len() < text.len() {
        return Some((unstarred.trim_end(), &text[unstarred.len()..]));
    }
    let bracketed = text.strip_suffix([')', ']']).and_then(|inner| inner.rsplit_once(['(', '[']));
    let (rest, flag) = bracketed.or_else(|| text.rsplit_once(' '))?;
    let is_letter = |letter: char| {
        FLAG_LETTERS.contains(if bracketed.is_some() {
            letter.to_ascii_lowercase()
        } else {
            letter
        })
    };
    let is_flag =
        (1..=3).contains(&flag.len()) && flag.chars().all(is_letter) && !UNITS.contains(&flag);
    // `2021 dec` is a month.
    if is_flag && (bracketed.is_some() || flag.len() < 3 || Date::parse(text).is_none()) {
        Some((rest.trim_end(), flag))
    } else {
        None
    }
}

impl CellNumber {
    pub(crate) fn parse(text: &str) -> Option<Self> {
        if !text.starts_with(|first: char| !first.is_alphabetic()) {
            return None;
        }
        let text = split_flag(text).map_or(text, |(number, _)| number);
        let (point, comma) = (read(text, '.', ','), read(text, ',', '.'));
        if point.is_none() && comma.is_none() { None } else { Some(Self { point, comma }) }
    }

    pub(crate) fn exact(value: f64) -> Self {
        Self { point: Some(value), comma: Some(value) }
    }

    /// The number under `mark`. `None` if the mark makes a difference and is not known.
    pub(crate) fn value(self, mark: Option<DecimalMark>) -> Option<f64> {
        match (self.point, self.comma, mark) {
            (Some(point), Some(comma), None) if point != comma => None,
            (_, Some(comma), Some(DecimalMark::Comma)) => Some(comma),
            (point, comma, _) => point.or(comma),
        }
    }
}

impl MarkEvidence {
    pub(crate) fn of(numbers: impl Iterator<Item = CellNumber>) -> Self {
        numbers.fold(Self::default(), |all, it| Self {
            point: all.point || it.comma.is_none(),
            comma: all.comma || it.point.is_none(),
        })
    }

    /// The mark that the numbers require, or `otherwise` if they require neither. `None` if some
    /// require each.
    pub(crate) fn mark_or(self, otherwise: Option<DecimalMark>) -> Option<DecimalMark> {
        match (self.point, self.comma) {
            (true, false) => Some(DecimalMark::Point),
            (false, true) => Some(DecimalMark::Comma),
            (true, true) => None,
            (false, false) => otherwise,
        }
    }
}

/// Reads `text` with these marks. Brackets make a number negative, and a per cent sign divides
/// it by 100, as in a spreadsheet.
fn read(text: &str, decimal: char, thousands: char) -> Option<f64> {
    let (text, scale) = text.strip_suffix('%').map_or((text, 1.0), |it| (it.trim_end(), 100.0));
    let bracketed = text.strip_prefix('(').and_then(|it| it.strip_suffix(')'));
    let (text, sign) = match bracketed.or(text.strip_prefix(['-', '\u{2212}', '\u{2013}'])) {
        Some(rest) => (rest, -1.0),
        None => (text.strip_prefix('+').unwrap_or(text), 1.0),
    };
    if !text.starts_with(|c: char| c.is_ascii_digit() || c == decimal) {
        return None;
    }
    let (whole, rest) = text.split_at(text.find([decimal, 'e', 'E']).unwrap_or(text.len()));
    let groups: Vec<&str> =
        whole.split([thousands, ' ', '\u{a0}', '\u{202f}', '\'', '\u{2019}']).collect();
    if let [first, later @ ..] = &groups[..]
        && !later.is_empty()
        && (first.len() > 3 || first.starts_with('0') || later.iter().any(|it| it.len() != 3))
    {
        return None;
    }
    let rest = rest.strip_prefix(decimal).map_or_else(|| rest.to_owned(), |it| format!(".{it}"));
    let value: f64 = (groups.concat() + &rest.replace('\u{2212}', "-")).parse().ok()?;
    if value.is_finite() { Some(sign * value / scale) } else { None }
}
