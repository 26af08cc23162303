//! Checks the value of one assignment, and gives it to the assignment's target.

use midlun_api::Span;

use super::evaluation::{finite, number};
use super::{DeterministicShock, Interpreter};
use crate::ast::{Expr, Symbol, Target};
use crate::error::{ErrorKind, Result, RuntimeError, SpannedError};

/// The most values that the `shocks` blocks can give by period.
const MAX_SHOCK_VALUES: usize = 1_000_000;

impl Interpreter<'_> {
    pub(super) fn assign(&mut self, target: &Target, expr: &Expr, span: &Span) -> Result<()> {
        if matches!(target, Target::Symbol(Symbol::Parameter(at)) if self.overrides.contains_key(at))
        {
            return Ok(());
        }
        let takes_guess = matches!(target, Target::Symbol(Symbol::Endogenous(_)));
        let value = self.evaluate(expr, span, |interpreter, at, span| {
            if interpreter.are_guesses && !takes_guess {
                return Err(SpannedError::new(span.clone(), RuntimeError::NeedsSteadyState));
            }
            Ok(interpreter.current.endogenous[at])
        });
        if let Target::Symbol(symbol @ Symbol::Parameter(at)) = *target {
            return self.assign_parameter(symbol, at, value.and_then(|it| number(&it, span)));
        }
        let current = &mut self.current;
        let fail = |kind: RuntimeError| Err(SpannedError::new(span.clone(), kind));
        match *target {
            Target::Symbol(Symbol::Temporary(at)) => self.temporaries[at] = Some(value),
            Target::Periods(exogenous, ref periods) | Target::Factor(exogenous, ref periods) => {
                let is_factor = matches!(target, Target::Factor(..));
                let values = value?;
                let (values, first) = (finite(&values, span)?, *periods.start());
                let shock_value =
                    |periods, value| DeterministicShock { exogenous, periods, value, is_factor };
                match values {
                    _ if current.deterministic_shocks.len() + values.len() > MAX_SHOCK_VALUES => {
                        return fail(RuntimeError::TooManyShockValues { limit: MAX_SHOCK_VALUES });
                    }
                    [only] => {
                        current.deterministic_shocks.push(shock_value(periods.clone(), *only))
                    }
                    _ if values.len() != periods.clone().count() => {
                        return fail(RuntimeError::ShockValueCount {
                            values: values.len(),
                            periods: periods.clone().count(),
                        });
                    }
                    _ => current
                        .deterministic_shocks
                        .extend((first..).zip(values).map(|(at, it)| shock_value(at..=at, *it))),
                }
            }
            // A bound may be infinite, which no other value may.
            Target::LowerBound(at) | Target::UpperBound(at) => {
                let value = value?;
                let bound = match *value.numbers() {
                    [bound] if bound.is_infinite() => bound,
                    _ => number(&value, span)?,
                };
                let bounds = current.rule_bounds.entry(at).or_default();
                *bounds = match target {
                    Target::LowerBound(_) => [bound, f64::INFINITY],
                    _ => [bounds[0], bound],
                };
                if bounds[0].max(f64::MIN) > bounds[1].min(f64::MAX) {
                    return fail(RuntimeError::EmptyBounds);
                }
            }
            _ => match (target, number(&value?, span)?) {
                (&Target::Symbol(Symbol::Endogenous(at)), value) => current.endogenous[at] = value,
                (&Target::Symbol(Symbol::Exogenous(at)), value) => current.exogenous[at] = value,
                (Target::StandardError(_) | Target::Variance(_), ..0.0) => {
                    return fail(RuntimeError::NegativeVariance);
                }
                (&Target::StandardError(shock), value) => current.standard_errors[shock] = value,
                (&Target::Variance(shock), value) => current.standard_errors[shock] = value.sqrt(),
                (Target::Correlation(..), value) if value.abs() > 1.0 => {
                    return fail(RuntimeError::CorrelationOutOfRange);
                }
                (&(Target::Covariance(one, other) | Target::Correlation(one, other)), value) => {
                    let unit = match target {
                        Target::Covariance(..) => 1.0,
                        _ => current.standard_errors[one] * current.standard_errors[other],
                    };
                    self.covariances.insert((one, other), value * unit);
                    match target {
                        Target::Covariance(..) => self.correlations.remove(&(one, other)),
                        _ => self.correlations.insert((one, other), value),
                    };
                    self.covariance_span = span.clone();
                }
                (&Target::History(input), value) => {
                    self.history.get_or_insert_default().push((input, value))
                }
                (Target::PlannerDiscount, value) if value <= 0.0 || value > 1.0 => {
                    return fail(RuntimeError::DiscountOutOfRange(value));
                }
                (Target::PlannerDiscount, value) => current.planner_discount = Some(value),
                (&Target::LossWeight(one, other), value) => {
                    current.loss_weights.insert((one, other), value);
                }
                (
                    Target::Symbol(_)
                    | Target::Periods(..)
                    | Target::Factor(..)
                    | Target::LowerBound(_)
                    | Target::UpperBound(_),
                    _,
                ) => {}
            },
        }
        Ok(())
    }

    /// As in Dynare, a parameter that comes to no number is an error only if something needs it.
    fn assign_parameter(&mut self, symbol: Symbol, at: usize, value: Result<f64>) -> Result<()> {
        use RuntimeError::{NotFinite, SkippedMatlabValue, UsedBeforeAssignment};
        self.computed_parameters.remove(&at);
        self.failed_parameters.retain(|(failed, _)| *failed != symbol);
        self.current.parameters[at] = value.as_ref().ok().copied();
        let Err(error) = value else { return Ok(()) };
        match error.kind() {
            ErrorKind::Runtime(NotFinite | SkippedMatlabValue | UsedBeforeAssignment(_)) => {
                self.failed_parameters.push((symbol, error));
                Ok(())
            }
            _ => Err(error),
        }
    }

    /// Fails with the first assignment that has left a parameter of the equations without a value.
    pub(super) fn require_model_parameters(&self) -> Result<()> {
        if self.failed_parameters.is_empty() {
            return Ok(());
        }
        let (needed, values) = (self.ast.parameters_in_model(), self.parameters());
        let is_lacking = |symbol: &Symbol| {
            needed.contains(symbol)
                && matches!(symbol, Symbol::Parameter(at) if values[*at].is_none())
        };
        let first = self.failed_parameters.iter().find(|(symbol, _)| is_lacking(symbol));
        first.map_or(Ok(()), |(_, error)| Err(error.clone()))
    }
}
