//! What the operators do to values, ranges and indexing included.

use std::cmp::Ordering;
use std::rc::Rc;

use super::limits::{self, Work, within};
use super::value::{List, Value};
use crate::error::{Error, Result, Span};

/// Any operator but `:`, `&&` and `||`.
pub(super) fn apply(
    operator: &str,
    left: &Value,
    right: &Value,
    work: &mut Work,
    span: &Span,
) -> Result<Value> {
    use Value::{Array, Boolean, Real, String, Tuple};
    Ok(match (operator, left, right) {
        ("==" | "!=", _, _) => {
            work.spend(left.size().min(right.size()), span)?;
            Boolean((left == right) == (operator == "=="))
        }
        ("in", _, Array(list) | Tuple(list)) => Boolean(list.holds(left, work, span)?),
        ("+", String(left), String(right)) => Value::joined(&[left, right], work, span)?,
        ("<" | ">" | "<=" | ">=", String(first), String(second)) => {
            work.spend(left.size(), span)?;
            Boolean(is_ordered(operator, first.partial_cmp(second)))
        }
        ("+", Array(left), Array(right)) => {
            Array(List::of(left.items().iter().chain(right.items()), work, span)?)
        }
        ("-", Array(left), Array(right)) => Array(select(left, right, false, work, span)?),
        // Dynare keeps the order, and the repeats, of the right side.
        ("&", Array(left), Array(right)) => Array(select(right, left, true, work, span)?),
        ("|", Array(left), Array(right)) => Array(union(left, right, work, span)?),
        ("*", Array(left), Array(right)) => Array(product(left, right, work, span)?),
        ("^", Array(base), Real(exponent)) => Array(power(base, *exponent, work, span)?),
        (_, Real(_) | Boolean(_), Real(_) | Boolean(_))
            if !matches!(operator, "in" | "&" | "|") =>
        {
            let (left, right) = (left.real(span)?, right.real(span)?);
            match operator {
                "+" => Real(left + right),
                "-" => Real(left - right),
                "*" => Real(left * right),
                "/" => Real(left / right),
                "^" => Real(left.powf(right)),
                _ => Boolean(is_ordered(operator, left.partial_cmp(&right))),
            }
        }
        _ => return Err(mismatch(operator, left, right, span)),
    })
}

/// Adds the step again and again, as Dynare does: rounding decides whether `to` is reached.
pub(super) fn range(from: f64, step: f64, to: f64, work: &mut Work, span: &Span) -> Result<Value> {
    let (mut list, mut next) = (List::default(), from);
    while (step > 0.0 && next <= to) || (step < 0.0 && next >= to) {
        list.push(Value::Real(next), work, span)?;
        next += step;
    }
    Ok(Value::Array(Rc::new(list)))
}

/// `whole[indices]`. An array among the indices stands for its items.
pub(super) fn index(whole: &Value, indices: &List, work: &mut Work, span: &Span) -> Result<Value> {
    let length = match whole {
        Value::String(text) => text.len(),
        Value::Array(list) => list.items().len(),
        _ => return Err(whole.is_not("an array or a string before `[`", span)),
    };
    if indices.items().is_empty() {
        return Ok(whole.clone());
    }
    let mut places = Vec::new();
    for index in indices.items().iter().flat_map(|index| match index {
        Value::Array(list) => list.items(),
        single => std::slice::from_ref(single),
    }) {
        work.spend(2, span)?;
        let number = index.real(span)?;
        if number.fract() != 0.0 || number < 1.0 || number > length as f64 {
            let message = format!("there is no item {}", index.print(work, span)?);
            let hint = format!("items are counted from 1, and there are {length}");
            return Err(Error::new(span.clone(), message).hint(hint));
        }
        places.push(number as usize - 1);
    }
    if let Value::String(text) = whole {
        let bytes = places.iter().map(|&at| text.as_bytes()[at]).collect();
        let part = String::from_utf8(bytes).map_err(|_| {
            Error::new(span.clone(), "this cuts a letter in two")
                .hint("a string is indexed by bytes, and a letter outside ASCII takes several")
        })?;
        return Value::joined(&[&part], work, span);
    }
    let list = whole.array(span)?;
    match places[..] {
        [only] => Ok(list.items()[only].clone()),
        _ => List::of(places.iter().map(|&at| &list.items()[at]), work, span).map(Value::Array),
    }
}

fn is_ordered(operator: &str, order: Option<Ordering>) -> bool {
    order.is_some_and(|order| match order {
        Ordering::Less => operator.starts_with('<'),
        Ordering::Equal => operator.ends_with('='),
        Ordering::Greater => operator.starts_with('>'),
    })
}

/// The items of `from` that are `among` the others, or those that are not.
fn select(from: &List, among: &List, held: bool, work: &mut Work, span: &Span) -> Result<Rc<List>> {
    let mut kept = List::default();
    for item in from.items() {
        if among.holds(item, work, span)? == held {
            kept.push(item.clone(), work, span)?;
        }
    }
    Ok(Rc::new(kept))
}

fn union(left: &List, right: &List, work: &mut Work, span: &Span) -> Result<Rc<List>> {
    let mut both = List::default();
    for (at, item) in left.items().iter().chain(right.items()).enumerate() {
        if at < left.items().len() || !both.holds(item, work, span)? {
            both.push(item.clone(), work, span)?;
        }
    }
    Ok(Rc::new(both))
}

/// Tuples are joined rather than nested, so `a * b * c` is an array of triples.
fn product(left: &List, right: &List, work: &mut Work, span: &Span) -> Result<Rc<List>> {
    fn parts(item: &Value) -> &[Value] {
        match item {
            Value::Tuple(list) => list.items(),
            single => std::slice::from_ref(single),
        }
    }
    let count = left.items().len().saturating_mul(right.items().len());
    within(count, limits::ITEMS, span, "this holds more than {} items")?;
    work.spend(left.items().len() + limits::KEPT, span)?;
    let mut pairs = List::default();
    for first in left.items() {
        for second in right.items() {
            let pair = List::of(parts(first).iter().chain(parts(second)), work, span)?;
            pairs.push(Value::Tuple(pair), work, span)?;
        }
    }
    Ok(Rc::new(pairs))
}

fn power(base: &Rc<List>, exponent: f64, work: &mut Work, span: &Span) -> Result<Rc<List>> {
    if exponent.fract() != 0.0 || exponent < 1.0 {
        let message = "the power of an array must be a whole number, 1 or more";
        return Err(Error::new(span.clone(), message));
    }
    (1..exponent as usize).try_fold(base.clone(), |so_far, _| product(&so_far, base, work, span))
}

fn mismatch(operator: &str, left: &Value, right: &Value, span: &Span) -> Error {
    let message = format!("`{operator}` does not work on {} and {}", left.kind(), right.kind());
    let error = Error::new(span.clone(), message);
    match (operator, left, right) {
        ("+" | "-", Value::Array(_), _) | ("+" | "-", _, Value::Array(_)) => {
            error.hint("put a single item in `[…]` to make an array of it")
        }
        ("+", Value::String(_), _) | ("+", _, Value::String(_)) => {
            error.hint("put `(string)` before a value to make a string of it")
        }
        ("&" | "|", Value::Boolean(_) | Value::Real(_), _) => {
            error.hint(format!("to join conditions, write `{operator}{operator}`"))
        }
        _ => error,
    }
}
