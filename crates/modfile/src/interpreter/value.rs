//! The value of an assignment: a number, or in MATLAB code a row or a column vector.

use std::rc::Rc;

use midlun_api::Span;

use crate::ast::{Binary, Expr, Node, Symbol, VectorOp};
use crate::error::{Hint, Result, RuntimeError, SpannedError};

const MAX_LENGTH: usize = 100_000;
/// The most operations in all of a file's assignments.
const MAX_OPERATIONS: usize = 10_000_000;

#[derive(Clone, Debug)]
pub(super) enum Value {
    Number(f64),
    /// A vector never has exactly one number.
    Vector {
        numbers: Rc<[f64]>,
        is_row: bool,
    },
}

impl Value {
    /// Evaluates `expr`, whose text is at `span`, and adds the work done to `operations`.
    pub(super) fn evaluate(
        expr: &Expr,
        span: &Span,
        operations: &mut usize,
        read: impl Fn(Symbol, &Span) -> Result<Self>,
    ) -> Result<Self> {
        let mut values: Vec<Self> = Vec::with_capacity(expr.nodes.len());
        for node in &expr.nodes {
            let value = match node {
                Node::Number(value) => Some(Self::Number(*value)),
                Node::Symbol { symbol, span, .. } => Some(read(*symbol, span)?),
                Node::Unary(operation, x) => Some(values[*x].map(|x| operation.apply(x))),
                Node::Binary(operation, x, y) => binary(*operation, &values[*x], &values[*y]),
                Node::VectorOp(operation, all) => {
                    vector_operation(*operation, &Vec::from_iter(all.iter().map(|at| &values[*at])))
                }
            };
            let value = value.ok_or_else(|| {
                SpannedError::new(span.clone(), RuntimeError::NotVector)
                    .with_hint(Hint::VectorsOnly { limit: MAX_LENGTH })
            })?;
            *operations += value.numbers().len().max(1);
            if *operations > MAX_OPERATIONS {
                return Err(SpannedError::new(
                    span.clone(),
                    RuntimeError::TooManyOperations { limit: MAX_OPERATIONS },
                ));
            }
            values.push(value);
        }
        Ok(values.pop().unwrap_or(Self::Number(f64::NAN)))
    }

    pub(super) fn numbers(&self) -> &[f64] {
        match self {
            Self::Number(value) => std::slice::from_ref(value),
            Self::Vector { numbers, .. } => numbers,
        }
    }

    fn vector(numbers: impl Iterator<Item = f64>, is_row: bool) -> Self {
        match *numbers.collect::<Vec<f64>>() {
            [only] => Self::Number(only),
            ref all => Self::Vector { numbers: all.into(), is_row },
        }
    }

    pub(super) fn is_row(&self) -> bool {
        !matches!(self, Self::Vector { is_row: false, .. })
    }

    fn is_number(&self) -> bool {
        matches!(self, Self::Number(_))
    }

    fn map(&self, mut change: impl FnMut(f64) -> f64) -> Self {
        match self {
            Self::Number(value) => Self::Number(change(*value)),
            Self::Vector { numbers, is_row } => {
                Self::vector(numbers.iter().map(|it| change(*it)), *is_row)
            }
        }
    }
}

/// Returns `None` where MATLAB would do matrix algebra.
fn binary(operation: Binary, x: &Value, y: &Value) -> Option<Value> {
    let is_plain = match operation {
        Binary::Multiply => x.is_number() || y.is_number(),
        Binary::Divide => y.is_number(),
        Binary::Power => x.is_number() && y.is_number(),
        _ => true,
    };
    if is_plain { elementwise(operation, x, y) } else { None }
}

fn elementwise(operation: Binary, x: &Value, y: &Value) -> Option<Value> {
    match (x, y) {
        (_, Value::Number(y)) => Some(x.map(|x| operation.apply(x, *y))),
        (Value::Number(x), _) => Some(y.map(|y| operation.apply(*x, y))),
        _ if x.is_row() != y.is_row() || x.numbers().len() != y.numbers().len() => None,
        _ => {
            let pairs = x.numbers().iter().zip(y.numbers());
            Some(Value::vector(pairs.map(|(x, y)| operation.apply(*x, *y)), x.is_row()))
        }
    }
}

fn vector_operation(operation: VectorOp, operands: &[&Value]) -> Option<Value> {
    use Value::Number;
    let count = |value: f64| {
        let is_count = value.fract() == 0.0 && (0.0..=MAX_LENGTH as f64).contains(&value);
        if is_count { Some(value as usize) } else { None }
    };
    let range = |from: f64, step: f64, to: f64| {
        let steps = count((((to - from) / step + 1e-10).floor() + 1.0).clamp(0.0, f64::MAX))?;
        Some(Value::vector((0..steps).map(|at| from + at as f64 * step), true))
    };
    let cumulative = |vector: &Value, mut total: f64, operation: Binary| {
        vector.map(|next| {
            total = operation.apply(total, next);
            total
        })
    };
    Some(match (operation, operands) {
        (VectorOp::Row | VectorOp::Column, _) => {
            let is_row = operation == VectorOp::Row;
            let fit = operands.iter().all(|it| it.is_number() || it.is_row() == is_row);
            let length: usize = operands.iter().map(|it| it.numbers().len()).sum();
            let numbers = operands.iter().flat_map(|it| it.numbers()).copied();
            if !fit || length > MAX_LENGTH {
                return None;
            }
            Value::vector(numbers, is_row)
        }
        (VectorOp::Transpose, [vector]) => {
            Value::vector(vector.numbers().iter().copied(), !vector.is_row())
        }
        (VectorOp::Range, [Number(from), Number(to)]) => range(*from, 1.0, *to)?,
        (VectorOp::Range, [Number(from), Number(step), Number(to)]) => range(*from, *step, *to)?,
        (VectorOp::Index, [vector, indices]) if indices.is_number() || !vector.is_number() => {
            let pick = |index: &f64| vector.numbers().get(count(*index)?.checked_sub(1)?).copied();
            let picked: Vec<f64> = indices.numbers().iter().map(pick).collect::<Option<_>>()?;
            Value::vector(picked.into_iter(), vector.is_row())
        }
        (VectorOp::Elementwise(operation), [x, y]) => elementwise(operation, x, y)?,
        (VectorOp::Ones | VectorOp::Zeros, [Number(rows), Number(columns)])
            if *rows == 1.0 || *columns == 1.0 =>
        {
            let length = count(rows * columns)?;
            let entry = f64::from(operation == VectorOp::Ones);
            Value::vector(std::iter::repeat_n(entry, length), *rows == 1.0)
        }
        (VectorOp::Linspace, [Number(from), Number(to), Number(points)]) => {
            let points = count(*points).filter(|points| *points > 1)?;
            let step = (to - from) / (points - 1) as f64;
            Value::vector((0..points).map(|at| from + at as f64 * step), true)
        }
        (VectorOp::Sum, [vector]) => Number(vector.numbers().iter().sum()),
        (VectorOp::Cumsum, [vector]) => cumulative(vector, 0.0, Binary::Add),
        (VectorOp::Cumprod, [vector]) => cumulative(vector, 1.0, Binary::Multiply),
        (VectorOp::Length, [vector]) => Number(vector.numbers().len() as f64),
        _ => return None,
    })
}
