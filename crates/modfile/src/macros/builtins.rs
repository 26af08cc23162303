//! The casts and the functions that the macro language comes with.

use std::f64::consts::TAU;

use super::limits::Work;
use super::value::{List, Value};
use crate::error::{Error, Result, Span};

#[derive(Clone, Copy)]
pub(super) enum Builtin {
    /// It takes a name and not a value, so the scope answers it.
    Defined,
    Length,
    IsEmpty,
    Sum,
    /// Whether the value is of this kind.
    Is(fn(&Value) -> bool),
    Unary(fn(f64) -> f64),
    Binary(fn(f64, f64) -> f64),
    NormalDensity,
    /// Dynare has it, but it takes a library of special functions.
    Unsupported,
}

pub(super) const BUILTINS: &[(&str, Builtin)] = &[
    ("defined", Builtin::Defined),
    ("length", Builtin::Length),
    ("isempty", Builtin::IsEmpty),
    ("sum", Builtin::Sum),
    ("isboolean", Builtin::Is(|value| matches!(value, Value::Boolean(_)))),
    ("isreal", Builtin::Is(|value| matches!(value, Value::Real(_)))),
    ("isstring", Builtin::Is(|value| matches!(value, Value::String(_)))),
    ("istuple", Builtin::Is(|value| matches!(value, Value::Tuple(_)))),
    ("isarray", Builtin::Is(|value| matches!(value, Value::Array(_)))),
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
    pub(super) fn named(name: &str) -> Option<Self> {
        BUILTINS.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|found| found.1)
    }

    pub(super) fn call(
        self,
        name: &str,
        arguments: &[Value],
        work: &mut Work,
        span: &Span,
    ) -> Result<Value> {
        let length = |value: &Value| match value {
            Value::String(text) => Ok(text.len()),
            Value::Array(list) | Value::Tuple(list) => Ok(list.items().len()),
            _ => Err(value.is_not("an array, a tuple or a string", span)),
        };
        let density = |x: f64, mean: f64, deviation: f64| {
            1.0 / (deviation * TAU.sqrt() * (((x - mean) / deviation).powi(2) / 2.0).exp())
        };
        let refuse = |why: &str| Err(Error::new(span.clone(), format!("`{name}` {why}")));
        Ok(match (self, arguments) {
            (Self::Length, [value]) => Value::Real(length(value)? as f64),
            (Self::IsEmpty, [value]) => Value::Boolean(length(value)? == 0),
            (Self::Is(test), [value]) => Value::Boolean(test(value)),
            (Self::Sum, [value]) => {
                work.spend(value.size(), span)?;
                let add = |sum: f64, item: &Value| item.real(span).map(|item| sum + item);
                Value::Real(value.array(span)?.items().iter().try_fold(0.0, add)?)
            }
            (Self::Unary(function), [x]) => Value::Real(function(x.real(span)?)),
            (Self::Binary(function), [x, y]) => Value::Real(function(x.real(span)?, y.real(span)?)),
            (Self::NormalDensity, [x]) => Value::Real(density(x.real(span)?, 0.0, 1.0)),
            (Self::NormalDensity, [x, mean, deviation]) => {
                Value::Real(density(x.real(span)?, mean.real(span)?, deviation.real(span)?))
            }
            (Self::Unsupported, _) => return refuse("is not supported in a macro"),
            (Self::Defined, _) => return refuse("takes one name"),
            (Self::NormalDensity, _) => return refuse("takes 1 or 3 arguments"),
            (Self::Binary(_), _) => return refuse("takes 2 arguments"),
            _ => return refuse("takes 1 argument"),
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
    pub(super) fn named(name: &str) -> Option<Self> {
        let casts = [
            ("bool", Self::Boolean),
            ("real", Self::Real),
            ("string", Self::String),
            ("tuple", Self::Tuple),
            ("array", Self::Array),
        ];
        casts.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|found| found.1)
    }

    pub(super) fn apply(self, value: &Value, work: &mut Work, span: &Span) -> Result<Value> {
        let mut list = || value.list().cloned().map_or_else(|| List::of([value], work, span), Ok);
        match (self, value) {
            (Self::Tuple, _) => list().map(Value::Tuple),
            (Self::Array, _) => list().map(Value::Array),
            (Self::String, _) => Value::joined(&[&value.print(work, span)?], work, span),
            (_, Value::Array(list) | Value::Tuple(list)) => match list.items() {
                [only] => work.spend(1, span).and_then(|()| self.apply(only, work, span)),
                _ => Err(value.is_not("a single item to cast", span)),
            },
            (Self::Boolean, Value::String(text)) if text.eq_ignore_ascii_case("true") => {
                Ok(Value::Boolean(true))
            }
            (Self::Boolean, Value::String(text)) if text.eq_ignore_ascii_case("false") => {
                Ok(Value::Boolean(false))
            }
            (_, Value::String(text)) => {
                work.spend(text.len(), span)?;
                let number = text.trim_start().parse();
                let faulty = |_| Error::new(span.clone(), "this string does not hold a number");
                self.apply(&Value::Real(number.map_err(faulty)?), work, span)
            }
            (Self::Boolean, _) => value.truth(span).map(Value::Boolean),
            (Self::Real, _) => value.real(span).map(Value::Real),
        }
    }
}
