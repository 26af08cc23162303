//! Closes a linear model that has no policy rule, with the first-order conditions of a planner.
//!
//! The planner minimises Σ βᵗ L(y(t)), where L = ½ yᵀW y + wᵀy, subject to the model's equations
//! Σₛ Aₛ y(t+s) + … = 0. Give each equation a multiplier λ(t). The derivative of the Lagrangian with
//! respect to y(t) is then zero if
//!
//! ```text
//! W y(t) + w + Σₛ β⁻ˢ Aₛᵀ λ(t−s) = 0
//! ```
//!
//! These conditions add one equation for each variable, and the multipliers add one variable for
//! each equation. So the whole is square, and is solved as any other linear model is.
//!
//! Under commitment, a lead in the model gives a lagged multiplier, which is the promise that the
//! planner keeps. Under discretion the planner cannot promise, and takes as given the rule by which
//! people forecast. The same conditions then hold for the equations with that rule in place of
//! their leads, and `discretion.rs` finds the rule.

mod discretion;
mod loss;

use midlun_modfile::{Calibration, Formula, Input, ModFile, Planner, Regime, Variable};

use self::discretion::solve_discretion;
use self::loss::QuadraticLoss;
use crate::decision_rule::DecisionRule;
use crate::error::{ModelError, PlannerError};
use crate::jacobian::{Derivative, Jacobian};

/// The planner's side of a model. The multipliers are numbered after the file's own variables.
pub(crate) struct OptimalPolicy {
    /// The first-order condition for each of the file's variables.
    pub(crate) conditions: Vec<Formula>,
    /// Under discretion, the rule that the variables and the multipliers follow.
    pub(crate) rule: Option<DecisionRule>,
}

impl OptimalPolicy {
    /// `equations` are those of `file`, at these `values`.
    pub(crate) fn new(
        file: &ModFile,
        planner: &Planner,
        equations: &[Formula],
        values: &Calibration,
    ) -> Result<Self, ModelError> {
        let at_command = |error| ModelError::Planner { span: planner.span.clone(), error };
        let discount =
            values.discount_of(planner).map_err(|error| ModelError::File(file.locate(error)))?;
        let objective = Formula::objective(planner, file, values).map_err(ModelError::File)?;
        let loss = QuadraticLoss::new(&objective, file.endogenous.len())
            .map_err(|error| ModelError::Planner { span: planner.objective_span.clone(), error })?;
        let constraints = coefficients(equations, file.endogenous.len())?;
        let (constraints, rule) = match planner.regime {
            Regime::Commitment => (constraints.entries, None),
            Regime::Discretion => {
                let (without_leads, rule) =
                    solve_discretion(&constraints, &planner.instruments, &loss, discount)
                        .map_err(at_command)?;
                (without_leads, Some(rule))
            }
        };
        let conditions =
            first_order_conditions(&loss, &constraints, discount).map_err(at_command)?;
        Ok(Self { conditions, rule })
    }
}

/// Returns the entries of each Aₛ. The equations are linear, so any point gives their derivatives.
fn coefficients(equations: &[Formula], size: usize) -> Result<Jacobian, ModelError> {
    let mut entries = Vec::new();
    for (equation, formula) in equations.iter().enumerate() {
        if !formula.value(|_| 1.0).is_finite() {
            return Err(ModelError::Undefined { equation });
        }
        // The planner takes a steady state that an equation names as given.
        let formula = formula.clone().bind_steady_state(|_| 0.0);
        for (Input { variable, shift }, value) in formula.gradient(|_| 1.0) {
            if let Variable::Endogenous(variable) = variable
                && value != 0.0
            {
                entries.push(Derivative { equation, variable, shift, value });
            }
        }
    }
    Ok(Jacobian { size, entries })
}

fn first_order_conditions(
    loss: &QuadraticLoss,
    constraints: &[Derivative],
    discount: f64,
) -> Result<Vec<Formula>, PlannerError> {
    let count = loss.slopes.len();
    let input = |index, shift| Input { variable: Variable::Endogenous(index), shift };
    let marginal_loss = |variable: usize| -> Vec<(Input, f64)> {
        let weights = loss.weights.row(variable).iter().enumerate().filter(|(_, it)| **it != 0.0);
        weights.map(|(other, &weight)| (input(other, 0), weight)).collect()
    };
    let mut terms = Vec::from_iter((0..count).map(marginal_loss));
    for &Derivative { equation, variable, shift, value } in constraints {
        let coefficient = value * discount.powi(-shift);
        if !coefficient.is_finite() {
            return Err(PlannerError::Undefined);
        }
        terms[variable].push((input(count + equation, -shift), coefficient));
    }
    Ok(loss.slopes.iter().zip(terms).map(|(&slope, terms)| Formula::linear(slope, terms)).collect())
}
