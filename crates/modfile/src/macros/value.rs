//! What a macro expression comes to, and how it is printed.

use std::rc::Rc;

use super::limits::{self, KEPT, Work, within};
use crate::error::{Error, Result, Span};

/// Cheap to clone. As in Dynare, values of different types are never equal, even `true` and 1.
#[derive(Clone, PartialEq)]
pub(super) enum Value {
    Boolean(bool),
    Real(f64),
    String(Rc<str>),
    Tuple(Rc<List>),
    Array(Rc<List>),
}

/// It grows only through `push`, so it is never too large or too deep to compare, print or drop.
#[derive(Default, PartialEq)]
pub(super) struct List {
    size: usize,
    depth: usize,
    items: Vec<Value>,
}

impl List {
    pub(super) fn of<'a>(
        items: impl IntoIterator<Item = &'a Value>,
        work: &mut Work,
        span: &Span,
    ) -> Result<Rc<Self>> {
        work.spend(limits::LIST, span)?;
        let mut list = Self::default();
        for item in items {
            list.push(item.clone(), work, span)?;
        }
        Ok(Rc::new(list))
    }

    pub(super) fn push(&mut self, item: Value, work: &mut Work, span: &Span) -> Result<()> {
        self.size += item.size();
        self.depth = self.depth.max(item.list().map_or(1, |list| list.depth + 1));
        within(self.size, limits::ITEMS, span, "this holds more than {} items")?;
        within(self.depth, limits::VALUE_DEPTH, span, "this value is nested more than {} deep")?;
        self.items.push(item);
        work.spend(KEPT, span)
    }

    pub(super) fn items(&self) -> &[Value] {
        &self.items
    }

    pub(super) fn holds(&self, wanted: &Value, work: &mut Work, span: &Span) -> Result<bool> {
        let found = self.items.iter().position(|item| item == wanted);
        let tried = found.map_or(self.items.len(), |at| at + 1);
        work.spend(tried.saturating_mul(wanted.size()).min(self.size) + 1, span)?;
        Ok(found.is_some())
    }
}

impl Value {
    pub(super) fn string(text: &str) -> Self {
        Self::String(text.into())
    }

    /// A string whose length the file's own length does not bound.
    pub(super) fn joined(parts: &[&str], work: &mut Work, span: &Span) -> Result<Self> {
        let length = parts.iter().map(|part| part.len()).sum();
        within(length, limits::STRING, span, "this string is longer than {} bytes")?;
        work.spend(KEPT + length / 2, span)?;
        Ok(Self::string(&parts.concat()))
    }

    /// The steps that it takes to compare this value with another.
    pub(super) fn size(&self) -> usize {
        match self {
            Self::Boolean(_) | Self::Real(_) => 1,
            Self::String(text) => 1 + text.len() / 8,
            Self::Tuple(list) | Self::Array(list) => 1 + list.size,
        }
    }

    pub(super) fn list(&self) -> Option<&Rc<List>> {
        match self {
            Self::Tuple(list) | Self::Array(list) => Some(list),
            _ => None,
        }
    }

    /// A boolean counts as 0 or 1, since a value set from outside can only be a number.
    pub(super) fn real(&self, span: &Span) -> Result<f64> {
        match self {
            Self::Real(number) => Ok(*number),
            Self::Boolean(truth) => Ok(f64::from(*truth)),
            _ => Err(self.is_not("a number", span)),
        }
    }

    pub(super) fn truth(&self, span: &Span) -> Result<bool> {
        let number = self.real(span).map_err(|_| self.is_not("a boolean or a number", span))?;
        Ok(number != 0.0)
    }

    pub(super) fn array(&self, span: &Span) -> Result<Rc<List>> {
        match self {
            Self::Array(list) => Ok(list.clone()),
            _ => Err(self.is_not("an array", span)),
        }
    }

    pub(super) fn kind(&self) -> &'static str {
        match self {
            Self::Boolean(_) => "a boolean",
            Self::Real(_) => "a number",
            Self::String(_) => "a string",
            Self::Tuple(_) => "a tuple",
            Self::Array(_) => "an array",
        }
    }

    pub(super) fn is_not(&self, wanted: &str, span: &Span) -> Error {
        Error::new(span.clone(), format!("expected {wanted}, found {}", self.kind()))
    }

    pub(super) fn print(&self, work: &mut Work, span: &Span) -> Result<String> {
        let mut text = String::new();
        self.write(&mut text, work, span).map(|()| text)
    }

    fn write(&self, out: &mut String, work: &mut Work, span: &Span) -> Result<()> {
        let (open, list, close) = match self {
            Self::Tuple(list) => ('(', list, ')'),
            Self::Array(list) => ('[', list, ']'),
            Self::Boolean(truth) => {
                out.push_str(if *truth { "true" } else { "false" });
                return work.spend(2, span);
            }
            Self::String(text) => {
                return work.spend(2 + text.len() / 2, span).map(|()| out.push_str(text));
            }
            Self::Real(number) if number.fract() == 0.0 && number.abs() < 1e15 => {
                out.push_str(if number.is_sign_negative() { "-" } else { "" });
                out.push_str(&(number.abs() as u64).to_string());
                return work.spend(4, span);
            }
            Self::Real(number) => {
                out.push_str(&rounded(*number));
                return work.spend(80, span);
            }
        };
        out.push(open);
        for (at, item) in list.items.iter().enumerate() {
            out.push_str(if at > 0 { ", " } else { "" });
            item.write(out, work, span)?;
        }
        out.push(close);
        work.spend(2, span)
    }
}

/// Fifteen significant digits, as C's `%.15g` prints them.
fn rounded(number: f64) -> String {
    let scientific = format!("{number:.14e}");
    let Some((digits, exponent)) = scientific.split_once('e') else {
        return scientific.to_lowercase();
    };
    let trim = |digits: &str| digits.trim_end_matches('0').trim_end_matches('.').to_owned();
    match exponent.parse::<i32>().unwrap_or_default() {
        14 => format!("{number:.0}"),
        exponent @ -4..14 => trim(&format!("{number:.*}", (14 - exponent) as usize)),
        exponent => format!("{}e{exponent:+03}", trim(digits)),
    }
}
