//! The values that `estimated_params` supplies, and those that an estimation puts in their place.

use std::collections::BTreeMap;

use super::Interpreter;
use super::solver::RunResult;
use crate::ast::{Estimated, EstimationValue, StatementKind, Symbol, Target};
use crate::error::{Result, RuntimeError, SpannedError};

impl Interpreter<'_> {
    /// Runs the script, and returns each number that only an estimation reads.
    pub(crate) fn estimation_values<E>(mut self) -> RunResult<BTreeMap<EstimationValue, f64>, E> {
        let mut values = BTreeMap::new();
        for statement in self.ast.script.first_order_statements() {
            self.run(std::slice::from_ref(statement), None)?;
            let StatementKind::ForEstimation(key, expr) = &statement.kind else { continue };
            let span = &statement.span;
            let needs_steady_state =
                || SpannedError::new(span.clone(), RuntimeError::NeedsSteadyState);
            match *self.evaluate(expr, span, |_, _, _| Err(needs_steady_state()))?.numbers() {
                [value] if !value.is_nan() => values.insert(*key, value),
                _ => return Err(SpannedError::new(span.clone(), RuntimeError::NotFinite).into()),
            };
        }
        Ok(values)
    }

    /// Gives whatever has no value its starting value from `estimated_params`. Correlations go last,
    /// because they need the standard errors.
    pub(super) fn assign_starting_values(&mut self) -> Result<()> {
        let (script, statements) = (&self.ast.script, self.ast.script.first_order_statements());
        for takes_correlations in [false, true] {
            for statement in statements.iter().rev().filter(|it| script.uses_estimation_start(it)) {
                let StatementKind::EstimationStart(target, value) = &statement.kind else {
                    continue;
                };
                let is_wanted = match *target {
                    Target::Symbol(Symbol::Parameter(at)) => self.current.parameters[at].is_none(),
                    Target::StandardError(at) => self.current.standard_errors[at] == 0.0,
                    Target::Correlation(one, other) => {
                        takes_correlations && !self.covariances.contains_key(&(one, other))
                    }
                    _ => false,
                };
                if is_wanted {
                    self.assign(target, value, &statement.span)?;
                }
            }
        }
        Ok(())
    }

    /// Puts in place each estimated standard error and correlation whose parameter has been set. As
    /// in Dynare, a correlation then stays as it is while the standard errors change.
    pub(super) fn assign_estimated_shocks(&mut self) -> Result<()> {
        let mut has_changed = false;
        for item in &self.ast.estimation.items {
            let fail = |kind: RuntimeError| Err(SpannedError::new(item.span.clone(), kind));
            match (item.subject, self.current.parameters[item.parameter]) {
                (Estimated::StandardError(_), Some(..0.0)) => {
                    return fail(RuntimeError::NegativeVariance);
                }
                (Estimated::StandardError(shock), Some(value)) => {
                    self.current.standard_errors[shock] = value
                }
                (Estimated::Correlation(one, other), Some(value)) => {
                    self.correlations.insert((one, other), value);
                    self.covariance_span = item.span.clone();
                }
                _ => continue,
            }
            has_changed = true;
        }
        if has_changed {
            let sizes = &self.current.standard_errors;
            let covariance = |(&pair, value): (&(usize, usize), &f64)| {
                (pair, value * sizes[pair.0] * sizes[pair.1])
            };
            self.covariances.extend(self.correlations.iter().map(covariance));
        }
        Ok(())
    }
}
