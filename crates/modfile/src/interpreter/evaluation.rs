//! Evaluates an expression at the values that the script has given so far.

use midlun_api::Span;

use super::Interpreter;
use super::value::Value;
use crate::ast::{Expr, Symbol};
use crate::error::{Hint, Result, RuntimeError, SpannedError};

impl Interpreter<'_> {
    /// Evaluates `expr`. `endogenous` gives the value of an endogenous variable, from its index and
    /// its span.
    pub(super) fn evaluate(
        &mut self,
        expr: &Expr,
        span: &Span,
        endogenous: impl Fn(&Self, usize, &Span) -> Result<f64>,
    ) -> Result<Value> {
        let mut operations = self.operations;
        let value = Value::evaluate(expr, span, &mut operations, |symbol, span| {
            let known = match symbol {
                Symbol::Endogenous(at) => Some(endogenous(self, at, span)?),
                Symbol::Exogenous(at) => Some(self.current.exogenous[at]),
                Symbol::Parameter(at) => {
                    self.computed_parameters.get(&at).copied().or(self.current.parameters[at])
                }
                Symbol::Temporary(at) => return self.read_temporary(at, span),
                Symbol::Local(_) => None,
            };
            known.map(Value::Number).ok_or_else(|| {
                let failure = self.failed_parameters.iter().find(|(failed, _)| *failed == symbol);
                failure.map_or_else(|| self.used_before_assignment(symbol, span), |it| it.1.clone())
            })
        });
        self.operations = operations;
        value
    }

    /// The value of a temporary. If it has none, the error points at the assignment that failed.
    fn read_temporary(&self, at: usize, span: &Span) -> Result<Value> {
        let Some(value) = self.temporaries[at].clone() else {
            return Err(self.used_before_assignment(Symbol::Temporary(at), span));
        };
        let name = &self.ast.temporary_names[at];
        value.map_err(|error| error.or_hint(|| Hint::AssignMatlabVariable(name.clone())))
    }

    pub(super) fn used_before_assignment(&self, symbol: Symbol, span: &Span) -> SpannedError {
        let name = self.ast.name(symbol);
        SpannedError::new(span.clone(), RuntimeError::UsedBeforeAssignment(name.to_owned()))
            .with_hint(Hint::AssignEarlier)
    }
}

pub(super) fn finite<'a>(value: &'a Value, span: &Span) -> Result<&'a [f64]> {
    if value.numbers().iter().all(|it| it.is_finite()) {
        return Ok(value.numbers());
    }
    Err(SpannedError::new(span.clone(), RuntimeError::NotFinite)
        .with_hint(Hint::LookForUndefinedOperation))
}

pub(super) fn number(value: &Value, span: &Span) -> Result<f64> {
    match finite(value, span)? {
        [only] => Ok(*only),
        all => Err(SpannedError::new(span.clone(), RuntimeError::NotScalar { length: all.len() })),
    }
}
