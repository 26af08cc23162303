//! The casts and the functions that the macro language comes with.

use std::f64::consts::TAU;

use midlun_api::Span;

use super::limits::Budget;
use super::value::{List, Value};
use crate::error::{MacroError, MacroExpected, Result, SpannedError};

#[derive(Clone, Copy)]
pub(super) enum Builtin {
    /// `defined` takes a name and not a value, so the scope evaluates it.
    Defined,
    Length,
    IsEmpty,
    Sum,
    /// A test of a value's type, such as `isreal`.
    HasType(fn(&Value) -> bool),
    Unary(fn(f64) -> f64),
    Binary(fn(f64, f64) -> f64),
    NormalDensity,
    /// A function of Dynare's that would need a library of special functions.
    Unsupported,
}

pub(super) const BUILTINS: &[(&str, Builtin)] = &[
    ("defined", Builtin::Defined),
    ("length", Builtin::Length),
    ("isempty", Builtin::IsEmpty),
    ("sum", Builtin::Sum),
    ("isboolean", Builtin::HasType(|value| matches!(value, Value::Boolean(_)))),
    ("isreal", Builtin::HasType(|value| matches!(value, Value::Real(_)))),
    ("isstring", Builtin::HasType(|value| matches!(value, Value::String(_)))),
    ("istuple", Builtin::HasType(|value| matches!(value, Value::Tuple(_)))),
    ("isarray", Builtin::HasType(|value| matches!(value, Value::Array(_)))),
    ("exp", Builtin::Unary(f64::exp)),
    ("log", Builtin::Unary(f64::ln)),
    ("ln", Builtin::Unary(f64::ln)),
    ("log10", Builtin::Unary(f64::log10)),
    ("sin", Builtin::Unary(f64::sin)),
    ("cos", Builtin::Unary(f64::cos)),
    ("tan", Builtin::Unary(f64::tan)),
    ("asin", Builtin::Unary(f64::asin)),
    ("acos", Builtin::Unary(f64::acos)),
    ("atan", Builtin::Unary(f64::atan)),
    ("sqrt", Builtin::Unary(f64::sqrt)),
    ("cbrt", Builtin::Unary(f64::cbrt)),
    ("sign", Builtin::Unary(|x| f64::from(x > 0.0) - f64::from(x < 0.0))),
    ("floor", Builtin::Unary(f64::floor)),
    ("ceil", Builtin::Unary(f64::ceil)),
    ("trunc", Builtin::Unary(f64::trunc)),
    ("round", Builtin::Unary(f64::round)),
    // Unlike `f64::min` and `f64::max`, Dynare's keep a NaN that comes first.
    ("min", Builtin::Binary(|x, y| if y < x { y } else { x })),
    ("max", Builtin::Binary(|x, y| if y > x { y } else { x })),
    ("mod", Builtin::Binary(|x, y| x % y)),
    ("normpdf", Builtin::NormalDensity),
    ("normcdf", Builtin::Unsupported),
    ("erf", Builtin::Unsupported),
    ("erfc", Builtin::Unsupported),
    ("gamma", Builtin::Unsupported),
    ("lgamma", Builtin::Unsupported),
];

impl Builtin {
    pub(super) fn from_name(name: &str) -> Option<Self> {
        BUILTINS.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|found| found.1)
    }

    pub(super) fn call(
        self,
        name: &str,
        arguments: &[Value],
        budget: &mut Budget,
        span: &Span,
    ) -> Result<Value> {
        let length = |value: &Value| match value {
            Value::String(text) => Ok(text.len()),
            Value::Array(list) | Value::Tuple(list) => Ok(list.items().len()),
            _ => Err(value.type_error(MacroExpected::Sequence, span)),
        };
        let density = |x: f64, mean: f64, deviation: f64| {
            1.0 / (deviation * TAU.sqrt() * (((x - mean) / deviation).powi(2) / 2.0).exp())
        };
        let fail = |kind: MacroError| Err(SpannedError::new(span.clone(), kind));
        Ok(match (self, arguments) {
            (Self::Length, [value]) => Value::Real(length(value)? as f64),
            (Self::IsEmpty, [value]) => Value::Boolean(length(value)? == 0),
            (Self::HasType(test), [value]) => Value::Boolean(test(value)),
            (Self::Sum, [value]) => {
                budget.spend(value.size(), span)?;
                let add = |sum: f64, item: &Value| item.as_real(span).map(|item| sum + item);
                Value::Real(value.as_array(span)?.items().iter().try_fold(0.0, add)?)
            }
            (Self::Unary(function), [x]) => Value::Real(function(x.as_real(span)?)),
            (Self::Binary(function), [x, y]) => {
                Value::Real(function(x.as_real(span)?, y.as_real(span)?))
            }
            (Self::NormalDensity, [x]) => Value::Real(density(x.as_real(span)?, 0.0, 1.0)),
            (Self::NormalDensity, [x, mean, deviation]) => Value::Real(density(
                x.as_real(span)?,
                mean.as_real(span)?,
                deviation.as_real(span)?,
            )),
            (Self::Unsupported, _) => {
                return fail(MacroError::UnsupportedFunction(name.to_owned()));
            }
            (Self::Defined, _) => return fail(MacroError::TakesOneName(name.to_owned())),
            (Self::NormalDensity, _) => {
                return fail(MacroError::TakesOneOrThreeArguments(name.to_owned()));
            }
            (Self::Binary(_), _) => {
                return fail(MacroError::ArgumentCount { function: name.to_owned(), expected: 2 });
            }
            _ => return fail(MacroError::ArgumentCount { function: name.to_owned(), expected: 1 }),
        })
    }
}

#[derive(Clone, Copy)]
pub(super) enum Cast {
    Boolean,
    Real,
    String,
    Tuple,
    Array,
}

impl Cast {
    pub(super) fn from_name(name: &str) -> Option<Self> {
        let casts = [
            ("bool", Self::Boolean),
            ("real", Self::Real),
            ("string", Self::String),
            ("tuple", Self::Tuple),
            ("array", Self::Array),
        ];
        casts.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|found| found.1)
    }

    pub(super) fn apply(self, value: &Value, budget: &mut Budget, span: &Span) -> Result<Value> {
        let mut list = || value.list().cloned().map_or_else(|| List::of([value], budget, span), Ok);
        match (self, value) {
            (Self::Tuple, _) => list().map(Value::Tuple),
            (Self::Array, _) => list().map(Value::Array),
            (Self::String, _) => Value::concat(&[&value.print(budget, span)?], budget, span),
            (_, Value::Array(list) | Value::Tuple(list)) => match list.items() {
                [only] => budget.spend(1, span).and_then(|()| self.apply(only, budget, span)),
                _ => Err(value.type_error(MacroExpected::SingleItem, span)),
            },
            (Self::Boolean, Value::String(text)) if text.eq_ignore_ascii_case("true") => {
                Ok(Value::Boolean(true))
            }
            (Self::Boolean, Value::String(text)) if text.eq_ignore_ascii_case("false") => {
                Ok(Value::Boolean(false))
            }
            (_, Value::String(text)) => {
                budget.spend(text.len(), span)?;
                let number = text.trim_start().parse();
                let not_number = |_| SpannedError::new(span.clone(), MacroError::StringIsNotNumber);
                self.apply(&Value::Real(number.map_err(not_number)?), budget, span)
            }
            (Self::Boolean, _) => value.as_bool(span).map(Value::Boolean),
            (Self::Real, _) => value.as_real(span).map(Value::Real),
        }
    }
}
