//! The operators of the macro language, with ranges and indexing.

use std::cmp::Ordering;
use std::rc::Rc;

use midlun_api::Span;

use super::limits::{self, Budget, require_at_most};
use super::value::{List, Value};
use crate::error::{Hint, MacroError, MacroExpected, Result, SpannedError};

/// Applies a binary operator other than `:`, `&&` and `||`.
pub(super) fn apply(
    operator: &str,
    left: &Value,
    right: &Value,
    budget: &mut Budget,
    span: &Span,
) -> Result<Value> {
    use Value::{Array, Boolean, Real, String, Tuple};
    Ok(match (operator, left, right) {
        ("==" | "!=", _, _) => {
            budget.spend(left.size().min(right.size()), span)?;
            Boolean((left == right) == (operator == "=="))
        }
        ("in", _, Array(list) | Tuple(list)) => Boolean(list.contains(left, budget, span)?),
        ("+", String(left), String(right)) => Value::concat(&[left, right], budget, span)?,
        ("<" | ">" | "<=" | ">=", String(first), String(second)) => {
            budget.spend(left.size(), span)?;
            Boolean(is_ordered(operator, first.partial_cmp(second)))
        }
        ("+", Array(left), Array(right)) => {
            Array(List::of(left.items().iter().chain(right.items()), budget, span)?)
        }
        ("-", Array(left), Array(right)) => Array(select(left, right, false, budget, span)?),
        // Dynare keeps the order, and the repeats, of the right side.
        ("&", Array(left), Array(right)) => Array(select(right, left, true, budget, span)?),
        ("|", Array(left), Array(right)) => Array(union(left, right, budget, span)?),
        ("*", Array(left), Array(right)) => Array(product(left, right, budget, span)?),
        ("^", Array(base), Real(exponent)) => Array(power(base, *exponent, budget, span)?),
        (_, Real(_) | Boolean(_), Real(_) | Boolean(_))
            if !matches!(operator, "in" | "&" | "|") =>
        {
            let (left, right) = (left.as_real(span)?, right.as_real(span)?);
            match operator {
                "+" => Real(left + right),
                "-" => Real(left - right),
                "*" => Real(left * right),
                "/" => Real(left / right),
                "^" => Real(left.powf(right)),
                _ => Boolean(is_ordered(operator, left.partial_cmp(&right))),
            }
        }
        _ => return Err(operand_error(operator, left, right, span)),
    })
}

/// The array `from:step:to`. The step is added repeatedly, as in Dynare, so rounding decides
/// whether `to` is reached.
pub(super) fn range(
    from: f64,
    step: f64,
    to: f64,
    budget: &mut Budget,
    span: &Span,
) -> Result<Value> {
    let (mut list, mut next) = (List::default(), from);
    while (step > 0.0 && next <= to) || (step < 0.0 && next >= to) {
        list.push(Value::Real(next), budget, span)?;
        next += step;
    }
    Ok(Value::Array(Rc::new(list)))
}

/// Evaluates `whole[indices]`. An array among the indices stands for its items.
pub(super) fn index(
    whole: &Value,
    indices: &List,
    budget: &mut Budget,
    span: &Span,
) -> Result<Value> {
    let length = match whole {
        Value::String(text) => text.len(),
        Value::Array(list) => list.items().len(),
        _ => return Err(whole.type_error(MacroExpected::Indexable, span)),
    };
    if indices.items().is_empty() {
        return Ok(whole.clone());
    }
    let mut positions = Vec::new();
    for index in indices.items().iter().flat_map(|index| match index {
        Value::Array(list) => list.items(),
        single => std::slice::from_ref(single),
    }) {
        budget.spend(2, span)?;
        let number = index.as_real(span)?;
        if number.fract() != 0.0 || number < 1.0 || number > length as f64 {
            let index = index.print(budget, span)?;
            return Err(SpannedError::new(span.clone(), MacroError::IndexOutOfRange(index))
                .with_hint(Hint::ItemCount(length)));
        }
        positions.push(number as usize - 1);
    }
    if let Value::String(text) = whole {
        let bytes = positions.iter().map(|&at| text.as_bytes()[at]).collect();
        let part = String::from_utf8(bytes).map_err(|_| {
            SpannedError::new(span.clone(), MacroError::IndexSplitsCharacter)
                .with_hint(Hint::StringsIndexBytes)
        })?;
        return Value::concat(&[&part], budget, span);
    }
    let list = whole.as_array(span)?;
    match positions[..] {
        [only] => Ok(list.items()[only].clone()),
        _ => {
            List::of(positions.iter().map(|&at| &list.items()[at]), budget, span).map(Value::Array)
        }
    }
}

fn is_ordered(operator: &str, order: Option<Ordering>) -> bool {
    order.is_some_and(|order| match order {
        Ordering::Less => operator.starts_with('<'),
        Ordering::Equal => operator.ends_with('='),
        Ordering::Greater => operator.starts_with('>'),
    })
}

/// The items of `from` that are in `among` if `is_member`, and otherwise the items that are not.
fn select(
    from: &List,
    among: &List,
    is_member: bool,
    budget: &mut Budget,
    span: &Span,
) -> Result<Rc<List>> {
    let mut kept = List::default();
    for item in from.items() {
        if among.contains(item, budget, span)? == is_member {
            kept.push(item.clone(), budget, span)?;
        }
    }
    Ok(Rc::new(kept))
}

fn union(left: &List, right: &List, budget: &mut Budget, span: &Span) -> Result<Rc<List>> {
    let mut both = List::default();
    for (at, item) in left.items().iter().chain(right.items()).enumerate() {
        if at < left.items().len() || !both.contains(item, budget, span)? {
            both.push(item.clone(), budget, span)?;
        }
    }
    Ok(Rc::new(both))
}

/// The Cartesian product. Tuples are joined rather than nested, so `a * b * c` is an array of
/// triples.
fn product(left: &List, right: &List, budget: &mut Budget, span: &Span) -> Result<Rc<List>> {
    fn parts(item: &Value) -> &[Value] {
        match item {
            Value::Tuple(list) => list.items(),
            single => std::slice::from_ref(single),
        }
    }
    let count = left.items().len().saturating_mul(right.items().len());
    require_at_most(count, limits::MAX_ITEMS, span, MacroError::TooManyItems)?;
    budget.spend(left.items().len() + limits::ALLOCATION_COST, span)?;
    let mut pairs = List::default();
    for first in left.items() {
        for second in right.items() {
            let pair = List::of(parts(first).iter().chain(parts(second)), budget, span)?;
            pairs.push(Value::Tuple(pair), budget, span)?;
        }
    }
    Ok(Rc::new(pairs))
}

fn power(base: &Rc<List>, exponent: f64, budget: &mut Budget, span: &Span) -> Result<Rc<List>> {
    if exponent.fract() != 0.0 || exponent < 1.0 {
        return Err(SpannedError::new(span.clone(), MacroError::BadArrayPower));
    }
    (1..exponent as usize).try_fold(base.clone(), |so_far, _| product(&so_far, base, budget, span))
}

fn operand_error(operator: &str, left: &Value, right: &Value, span: &Span) -> SpannedError {
    let error = SpannedError::new(
        span.clone(),
        MacroError::OperandTypes {
            operator: operator.to_owned(),
            left: left.value_type(),
            right: right.value_type(),
        },
    );
    match (operator, left, right) {
        ("+" | "-", Value::Array(_), _) | ("+" | "-", _, Value::Array(_)) => {
            error.with_hint(Hint::WrapInArray)
        }
        ("+", Value::String(_), _) | ("+", _, Value::String(_)) => {
            error.with_hint(Hint::CastToString)
        }
        ("&" | "|", Value::Boolean(_) | Value::Real(_), _) => {
            error.with_hint(Hint::UseLogicalOperator(operator.to_owned()))
        }
        _ => error,
    }
}
