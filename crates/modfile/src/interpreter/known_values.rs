//! The values that are known while a file is still being read, which decide its `if` and `for`.

use std::collections::HashMap;

use midlun_api::Span;

use super::value::Value;
use crate::ast::{Ast, Expr, StatementKind, Symbol, Target, TaskKind};
use crate::error::{RuntimeError, SpannedError};

/// The parameters and the MATLAB variables that plain assignments have given a value.
#[derive(Default)]
pub(crate) struct KnownValues {
    values: HashMap<Symbol, Value>,
    /// How many of the script's statements have been run.
    statements_run: usize,
    operations: usize,
}

impl KnownValues {
    /// The value of `expr` at the end of the script so far, if that is a known row of numbers.
    pub(crate) fn row(&mut self, ast: &Ast, expr: &Expr) -> Option<Vec<f64>> {
        self.catch_up(ast);
        let value = self.evaluate(expr)?;
        let is_known = value.is_row() && !value.numbers().iter().any(|it| it.is_nan());
        if is_known { Some(value.numbers().to_vec()) } else { None }
    }

    fn catch_up(&mut self, ast: &Ast) {
        for statement in &ast.script.statements[self.statements_run..] {
            let (symbol, value) = match &statement.kind {
                StatementKind::Assign(
                    Target::Symbol(symbol @ (Symbol::Parameter(_) | Symbol::Temporary(_))),
                    expr,
                ) => (*symbol, self.evaluate(expr)),
                StatementKind::CopyToMatlab(at, expr) => {
                    (Symbol::Temporary(*at), self.evaluate(expr))
                }
                StatementKind::InvalidateMatlab(at) => (Symbol::Temporary(*at), None),
                // An estimation changes the parameters in ways that are not known here.
                StatementKind::Compute(task) if task.kind == TaskKind::Estimation => {
                    self.values.clear();
                    continue;
                }
                _ => continue,
            };
            match value {
                Some(value) => self.values.insert(symbol, value),
                None => self.values.remove(&symbol),
            };
        }
        self.statements_run = ast.script.statements.len();
    }

    fn evaluate(&mut self, expr: &Expr) -> Option<Value> {
        let read = |symbol: Symbol, span: &Span| {
            let unknown = || SpannedError::new(span.clone(), RuntimeError::SkippedMatlabValue);
            self.values.get(&symbol).cloned().ok_or_else(unknown)
        };
        Value::evaluate(expr, &(0..0), &mut self.operations, read).ok()
    }
}
