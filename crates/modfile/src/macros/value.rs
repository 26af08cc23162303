//! The values of the macro language, and how they are printed.

use std::rc::Rc;

use midlun_api::Span;

use super::limits::{self, ALLOCATION_COST, Budget, require_at_most};
use crate::error::{MacroError, MacroExpected, MacroType, Result, SpannedError};

/// A macro value, which is cheap to clone. As in Dynare, values of different types are never equal,
/// even `true` and 1.
#[derive(Clone, PartialEq)]
pub(super) enum Value {
    Boolean(bool),
    Real(f64),
    String(Rc<str>),
    Tuple(Rc<List>),
    Array(Rc<List>),
}

/// The items of an array or a tuple. A list grows only through `push`, so it is never too large or
/// too deep to compare, print or drop.
#[derive(Default, PartialEq)]
pub(super) struct List {
    size: usize,
    depth: usize,
    items: Vec<Value>,
}

impl List {
    pub(super) fn of<'a>(
        items: impl IntoIterator<Item = &'a Value>,
        budget: &mut Budget,
        span: &Span,
    ) -> Result<Rc<Self>> {
        budget.spend(limits::LIST_COST, span)?;
        let mut list = Self::default();
        for item in items {
            list.push(item.clone(), budget, span)?;
        }
        Ok(Rc::new(list))
    }

    pub(super) fn push(&mut self, item: Value, budget: &mut Budget, span: &Span) -> Result<()> {
        self.size += item.size();
        self.depth = self.depth.max(item.list().map_or(1, |list| list.depth + 1));
        require_at_most(self.size, limits::MAX_ITEMS, span, MacroError::TooManyItems)?;
        require_at_most(self.depth, limits::MAX_VALUE_DEPTH, span, MacroError::ValueTooDeep)?;
        self.items.push(item);
        budget.spend(ALLOCATION_COST, span)
    }

    pub(super) fn items(&self) -> &[Value] {
        &self.items
    }

    pub(super) fn contains(
        &self,
        wanted: &Value,
        budget: &mut Budget,
        span: &Span,
    ) -> Result<bool> {
        let found = self.items.iter().position(|item| item == wanted);
        let tried = found.map_or(self.items.len(), |at| at + 1);
        budget.spend(tried.saturating_mul(wanted.size()).min(self.size) + 1, span)?;
        Ok(found.is_some())
    }
}

impl Value {
    pub(super) fn string(text: &str) -> Self {
        Self::String(text.into())
    }

    /// Joins `parts` into a string. The file's own length does not bound the result, so it is
    /// checked against a limit.
    pub(super) fn concat(parts: &[&str], budget: &mut Budget, span: &Span) -> Result<Self> {
        let length = parts.iter().map(|part| part.len()).sum();
        require_at_most(length, limits::MAX_STRING, span, MacroError::StringTooLong)?;
        budget.spend(ALLOCATION_COST + length / 2, span)?;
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

    /// The value as a number. A boolean counts as 0 or 1, since a value set from outside can only
    /// be a number.
    pub(super) fn as_real(&self, span: &Span) -> Result<f64> {
        match self {
            Self::Real(number) => Ok(*number),
            Self::Boolean(truth) => Ok(f64::from(*truth)),
            _ => Err(self.type_error(MacroExpected::Type(MacroType::Real), span)),
        }
    }

    pub(super) fn as_bool(&self, span: &Span) -> Result<bool> {
        let number =
            self.as_real(span).map_err(|_| self.type_error(MacroExpected::Condition, span))?;
        Ok(number != 0.0)
    }

    pub(super) fn as_array(&self, span: &Span) -> Result<Rc<List>> {
        match self {
            Self::Array(list) => Ok(list.clone()),
            _ => Err(self.type_error(MacroExpected::Type(MacroType::Array), span)),
        }
    }

    pub(super) fn value_type(&self) -> MacroType {
        match self {
            Self::Boolean(_) => MacroType::Boolean,
            Self::Real(_) => MacroType::Real,
            Self::String(_) => MacroType::String,
            Self::Tuple(_) => MacroType::Tuple,
            Self::Array(_) => MacroType::Array,
        }
    }

    pub(super) fn type_error(&self, expected: MacroExpected, span: &Span) -> SpannedError {
        SpannedError::new(
            span.clone(),
            MacroError::WrongType { expected, found: self.value_type() },
        )
    }

    pub(super) fn print(&self, budget: &mut Budget, span: &Span) -> Result<String> {
        let mut text = String::new();
        self.write(&mut text, budget, span).map(|()| text)
    }

    fn write(&self, out: &mut String, budget: &mut Budget, span: &Span) -> Result<()> {
        let (open, list, close) = match self {
            Self::Tuple(list) => ('(', list, ')'),
            Self::Array(list) => ('[', list, ']'),
            Self::Boolean(truth) => {
                out.push_str(if *truth { "true" } else { "false" });
                return budget.spend(2, span);
            }
            Self::String(text) => {
                return budget.spend(2 + text.len() / 2, span).map(|()| out.push_str(text));
            }
            Self::Real(number) if number.fract() == 0.0 && number.abs() < 1e15 => {
                out.push_str(if number.is_sign_negative() { "-" } else { "" });
                out.push_str(&(number.abs() as u64).to_string());
                return budget.spend(4, span);
            }
            Self::Real(number) => {
                out.push_str(&format_real(*number));
                return budget.spend(80, span);
            }
        };
        out.push(open);
        for (at, item) in list.items.iter().enumerate() {
            out.push_str(if at > 0 { ", " } else { "" });
            item.write(out, budget, span)?;
        }
        out.push(close);
        budget.spend(2, span)
    }
}

/// Prints fifteen significant digits, as C's `%.15g` does.
fn format_real(number: f64) -> String {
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
