//! What an assignment comes to: a number, or in MATLAB a row or a column of them.

use std::rc::Rc;

use crate::error::{Error, Result, Span};
use crate::expr::{Expr, Node, Symbol};
use crate::operation::{Binary, Listwise};

const LONGEST: usize = 100_000;
/// Operations in all of a file's assignments.
pub(crate) const MAX_WORK: usize = 10_000_000;

#[derive(Clone, Debug)]
pub(crate) enum Value {
    Number(f64),
    /// Never of one number.
    List {
        numbers: Rc<[f64]>,
        is_row: bool,
    },
}

impl Value {
    /// `span` is the text of `expr`. Its operations are added to `work`.
    pub(crate) fn of(
        expr: &Expr,
        span: &Span,
        work: &mut usize,
        read: impl Fn(Symbol, &Span) -> Result<Self>,
    ) -> Result<Self> {
        let mut values: Vec<Self> = Vec::with_capacity(expr.nodes.len());
        for node in &expr.nodes {
            let value = match node {
                Node::Number(value) => Some(Self::Number(*value)),
                Node::Symbol { symbol, span, .. } => Some(read(*symbol, span)?),
                Node::Unary(operation, x) => Some(values[*x].map(|x| operation.apply(x))),
                Node::Binary(operation, x, y) => binary(*operation, &values[*x], &values[*y]),
                Node::Listwise(operation, all) => {
                    listwise(*operation, &Vec::from_iter(all.iter().map(|at| &values[*at])))
                }
            };
            let value = value.ok_or_else(|| {
                Error::new(span.clone(), "this cannot be computed as a number, a row or a column")
                    .hint(format!("matrices are not supported, nor lists of more than {LONGEST}"))
            })?;
            *work += value.numbers().len().max(1);
            if *work > MAX_WORK {
                let limit = format!("a file's assignments can take at most {MAX_WORK} operations");
                return Err(Error::new(span.clone(), limit));
            }
            values.push(value);
        }
        Ok(values.pop().unwrap_or(Self::Number(f64::NAN)))
    }

    pub(crate) fn numbers(&self) -> &[f64] {
        match self {
            Self::Number(value) => std::slice::from_ref(value),
            Self::List { numbers, .. } => numbers,
        }
    }

    fn list(numbers: impl Iterator<Item = f64>, is_row: bool) -> Self {
        match *numbers.collect::<Vec<f64>>() {
            [only] => Self::Number(only),
            ref all => Self::List { numbers: all.into(), is_row },
        }
    }

    fn is_row(&self) -> bool {
        !matches!(self, Self::List { is_row: false, .. })
    }

    fn is_number(&self) -> bool {
        matches!(self, Self::Number(_))
    }

    fn map(&self, mut change: impl FnMut(f64) -> f64) -> Self {
        match self {
            Self::Number(value) => Self::Number(change(*value)),
            Self::List { numbers, is_row } => {
                Self::list(numbers.iter().map(|it| change(*it)), *is_row)
            }
        }
    }
}

/// `None` where MATLAB would take it for algebra on matrices.
fn binary(operation: Binary, x: &Value, y: &Value) -> Option<Value> {
    let is_plain = match operation {
        Binary::Multiply => x.is_number() || y.is_number(),
        Binary::Divide => y.is_number(),
        Binary::Power => x.is_number() && y.is_number(),
        _ => true,
    };
    is_plain.then(|| each(operation, x, y))?
}

fn each(operation: Binary, x: &Value, y: &Value) -> Option<Value> {
    match (x, y) {
        (_, Value::Number(y)) => Some(x.map(|x| operation.apply(x, *y))),
        (Value::Number(x), _) => Some(y.map(|y| operation.apply(*x, y))),
        _ => (x.is_row() == y.is_row() && x.numbers().len() == y.numbers().len()).then(|| {
            let pairs = x.numbers().iter().zip(y.numbers());
            Value::list(pairs.map(|(x, y)| operation.apply(*x, *y)), x.is_row())
        }),
    }
}

fn listwise(operation: Listwise, given: &[&Value]) -> Option<Value> {
    use Value::Number;
    let count = |value: f64| {
        (value.fract() == 0.0 && (0.0..=LONGEST as f64).contains(&value)).then_some(value as usize)
    };
    let range = |from: f64, step: f64, to: f64| {
        let steps = count((((to - from) / step + 1e-10).floor() + 1.0).clamp(0.0, f64::MAX))?;
        Some(Value::list((0..steps).map(|at| from + at as f64 * step), true))
    };
    let running = |list: &Value, mut total: f64, operation: Binary| {
        list.map(|next| {
            total = operation.apply(total, next);
            total
        })
    };
    Some(match (operation, given) {
        (Listwise::Row | Listwise::Column, _) => {
            let is_row = operation == Listwise::Row;
            let fit = given.iter().all(|it| it.is_number() || it.is_row() == is_row);
            let length: usize = given.iter().map(|it| it.numbers().len()).sum();
            let numbers = given.iter().flat_map(|it| it.numbers()).copied();
            (fit && length <= LONGEST).then(|| Value::list(numbers, is_row))?
        }
        (Listwise::Transpose, [list]) => {
            Value::list(list.numbers().iter().copied(), !list.is_row())
        }
        (Listwise::Range, [Number(from), Number(to)]) => range(*from, 1.0, *to)?,
        (Listwise::Range, [Number(from), Number(step), Number(to)]) => range(*from, *step, *to)?,
        (Listwise::Index, [list, places]) if places.is_number() || !list.is_number() => {
            let pick = |place: &f64| list.numbers().get(count(*place)?.checked_sub(1)?).copied();
            let picked: Vec<f64> = places.numbers().iter().map(pick).collect::<Option<_>>()?;
            Value::list(picked.into_iter(), list.is_row())
        }
        (Listwise::Each(operation), [x, y]) => each(operation, x, y)?,
        (Listwise::Ones | Listwise::Zeros, [Number(rows), Number(columns)]) => {
            let length = count(rows * columns).filter(|_| *rows == 1.0 || *columns == 1.0)?;
            let entry = f64::from(operation == Listwise::Ones);
            Value::list(std::iter::repeat_n(entry, length), *rows == 1.0)
        }
        (Listwise::Linspace, [Number(from), Number(to), Number(points)]) => {
            let points = count(*points).filter(|points| *points > 1)?;
            let step = (to - from) / (points - 1) as f64;
            Value::list((0..points).map(|at| from + at as f64 * step), true)
        }
        (Listwise::Sum, [list]) => Number(list.numbers().iter().sum()),
        (Listwise::Cumsum, [list]) => running(list, 0.0, Binary::Add),
        (Listwise::Cumprod, [list]) => running(list, 1.0, Binary::Multiply),
        (Listwise::Length, [list]) => Number(list.numbers().len() as f64),
        _ => return None,
    })
}
