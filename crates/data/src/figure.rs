//! Numbers written as text, with either decimal mark and with or without marks between thousands.

use serde::{Deserialize, Serialize};

/// What statistical offices and programs write where there is no figure.
const BLANKS: [&str; 15] =
    [".", "..", "...", "…", "-", "–", "—", ":", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none"];

/// The mark between a number's whole part and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Decimal {
    Point,
    Comma,
}

/// What a text comes to with each decimal mark. `1.234` comes to two different numbers.
#[derive(Clone, Copy)]
pub(crate) struct Figure {
    point: Option<f64>,
    comma: Option<f64>,
}

/// Which marks some figures can only be read with.
#[derive(Clone, Copy, Default)]
pub(crate) struct Evidence {
    point: bool,
    comma: bool,
}

pub(crate) fn is_blank(text: &str) -> bool {
    BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(text))
}

impl Figure {
    pub(crate) fn of(text: &str) -> Option<Self> {
        let (point, comma) = (read(text, '.', ','), read(text, ',', '.'));
        point.or(comma).map(|_| Self { point, comma })
    }

    pub(crate) fn exact(value: f64) -> Self {
        Self { point: Some(value), comma: Some(value) }
    }

    /// `None` if that turns on the mark, and no mark is known.
    pub(crate) fn value(self, mark: Option<Decimal>) -> Option<f64> {
        match (self.point, self.comma, mark) {
            (Some(point), Some(comma), None) if point != comma => None,
            (_, Some(comma), Some(Decimal::Comma)) => Some(comma),
            (point, comma, _) => point.or(comma),
        }
    }
}

impl Evidence {
    pub(crate) fn of(figures: impl Iterator<Item = Figure>) -> Self {
        figures.fold(Self::default(), |all, it| Self {
            point: all.point || it.comma.is_none(),
            comma: all.comma || it.point.is_none(),
        })
    }

    /// The mark that it shows, or `otherwise` if it shows none.
    pub(crate) fn mark(self, otherwise: Option<Decimal>) -> Option<Decimal> {
        match (self.point, self.comma) {
            (true, false) => Some(Decimal::Point),
            (false, true) => Some(Decimal::Comma),
            (true, true) => None,
            (false, false) => otherwise,
        }
    }
}

/// Brackets make a number negative, and a per cent sign makes it a hundredth, as in a spreadsheet.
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
    value.is_finite().then_some(sign * value / scale)
}
