//! Builds the state-space form of a linear model, once for each set of parameter values.
//!
//! Estimation solves one model hundreds of thousands of times. So whatever does not depend on the
//! parameter values is worked out once: which derivatives exist, and which variables affect the
//! observables. Other variables, such as levels that only add up growth rates, are left out.

use std::collections::BTreeMap;

use midlun_modfile::{Calibration, Formula, Input, Variable};

use super::doubling::doubling;
use super::reduction::{ReducedSolution, Reduction};
use crate::block_structure::BlockStructure;
use crate::error::SolveError;
use crate::jacobian::{Derivative, Jacobian};
use crate::linalg::SmallMatrix;
use crate::steady_state::static_values;

/// The largest residual that a rule may leave in its own equation, relative to the rule's size.
const TOLERANCE: f64 = 1e-7;
/// So many doublings converge unless a root is within about a millionth of the unit circle.
const MAX_DOUBLINGS: usize = 25;

/// The model [x(t), m(t)] = x(t−1) `transition` + e(t) `impact`, in row vectors. Here x is the
/// state, m the observables, and e the shocks, which are independent and have a variance of 1.
#[derive(Clone, Debug)]
pub struct StateSpace {
    pub transition: SmallMatrix,
    pub impact: SmallMatrix,
}

#[derive(Clone)]
pub struct StateSpaceBuilder {
    /// The residuals of the equations, and then the observables.
    formulas: Vec<Formula>,
    /// The derivatives with respect to the variables that are kept, and with respect to the shocks.
    derivatives: Vec<Coefficient>,
    shock_derivatives: Vec<Coefficient>,
    reduction: Reduction,
    /// The variable that stands for each observable.
    observed: Vec<usize>,
}

/// A derivative, and where to find its value when the parameters change.
#[derive(Clone, Copy)]
struct Coefficient {
    derivative: Derivative,
    /// A formula and a position in its gradient, or `None` if the value never changes.
    source: Option<(usize, usize)>,
}

impl StateSpace {
    pub fn states(&self) -> usize {
        self.transition.rows()
    }

    /// Adds a shock with this standard error that moves only one `observable`, and only for a period.
    pub fn add_measurement_error(&mut self, observable: usize, standard_error: f64) {
        let column = self.states() + observable;
        self.impact.push_row()[column] = standard_error;
    }

    pub fn observables(&self) -> usize {
        self.transition.columns() - self.states()
    }
}

impl StateSpaceBuilder {
    /// `formulas` come from [`Formula::parametric`]: first `equations` residuals, then the observables.
    /// A derivative that is zero at these `values` is taken to be zero always.
    ///
    /// Here and in [`Self::build`], the variables in `values` must be at a steady state unless the
    /// formulas are linear.
    pub fn new(
        formulas: Vec<Formula>,
        equations: usize,
        values: &Calibration,
    ) -> Result<Self, SolveError> {
        let gradients = Vec::from_iter(formulas.iter().map(|of| gradient(of, values)));
        let (size, derivatives, shock_derivatives) = coefficients(&gradients, equations);
        let whole = jacobian(size, &derivatives);
        let structure = BlockStructure::new(&whole)?;
        let observables = equations..formulas.len();
        let kept = structure
            .upstream(structure.variables_tied_to_leads(&whole).chain(observables.clone()));

        let position = |variable: usize| kept.binary_search(&variable).ok();
        let renumber_equation = |mut coefficient: Coefficient| {
            let equation = &mut coefficient.derivative.equation;
            *equation = position(structure.matched_variable[*equation])?;
            Some(coefficient)
        };
        let renumber_both = |mut coefficient: Coefficient| {
            coefficient.derivative.variable = position(coefficient.derivative.variable)?;
            renumber_equation(coefficient)
        };
        let derivatives = Vec::from_iter(derivatives.into_iter().filter_map(renumber_both));
        Ok(Self {
            reduction: Reduction::new(&jacobian(kept.len(), &derivatives))?,
            derivatives,
            shock_derivatives: shock_derivatives
                .into_iter()
                .filter_map(renumber_equation)
                .collect(),
            observed: observables.filter_map(position).collect(),
            formulas,
        })
    }

    /// Returns `None` unless the model has a unique stable solution at these `values`, with no unit
    /// root. A sampler meets such values routinely, and doubling cannot say which condition failed.
    pub fn build(&mut self, values: &Calibration) -> Option<StateSpace> {
        self.formulas.iter_mut().for_each(|formula| formula.set_parameters(values));
        let gradients = Vec::from_iter(self.formulas.iter().map(|of| gradient(of, values)));
        let update = |&Coefficient { derivative, source }: &Coefficient| match source {
            Some((formula, index)) => {
                Derivative { value: gradients[formula][index].1, ..derivative }
            }
            None => derivative,
        };
        let [derivatives, shock_derivatives] = [&self.derivatives, &self.shock_derivatives]
            .map(|coefficients| Vec::from_iter(coefficients.iter().map(update)));
        let (lags, shocks) = (self.reduction.layout.lags.len(), values.standard_errors.len());
        let ReducedSolution { law_of_motion, residual, .. } = self.reduction.solve(
            &derivatives,
            &shock_derivatives,
            shocks,
            &self.observed,
            |form| doubling(form.clone(), MAX_DOUBLINGS),
        )?;
        if residual.is_nan() || residual > TOLERANCE {
            return None;
        }
        let outputs = law_of_motion.rows();
        let impulses = Vec::from_iter((0..shocks).map(|shock| values.impulse(shock)));
        Some(StateSpace {
            transition: SmallMatrix::from_fn(lags, outputs, |lag, row| law_of_motion[(row, lag)]),
            impact: SmallMatrix::from_fn(shocks, outputs, |shock, row| {
                let effect =
                    |&(moved, size): &(usize, f64)| size * law_of_motion[(row, lags + moved)];
                impulses[shock].iter().map(effect).sum()
            }),
        })
    }
}

/// Returns the number of variables, the derivatives with respect to them, and the derivatives with
/// respect to the shocks. Each observable, and each shock that has a lag, becomes an auxiliary
/// variable with an equation of its own.
fn coefficients(
    gradients: &[Vec<(Input, f64)>],
    equations: usize,
) -> (usize, Vec<Coefficient>, Vec<Coefficient>) {
    let (mut on_variables, mut on_shocks) = (Vec::new(), Vec::new());
    let mut auxiliary_of_shock = BTreeMap::new();
    for (equation, gradient) in gradients.iter().enumerate() {
        for (index, &(Input { variable, shift }, value)) in gradient.iter().enumerate() {
            if value == 0.0 {
                continue;
            }
            let coefficient = |variable: usize| Coefficient {
                derivative: Derivative { equation, variable, shift, value },
                source: Some((equation, index)),
            };
            match (variable, shift) {
                (Variable::Endogenous(variable), _) => on_variables.push(coefficient(variable)),
                (Variable::Exogenous(shock), 0) => on_shocks.push(coefficient(shock)),
                (Variable::Exogenous(shock), ..0) => {
                    let next = gradients.len() + auxiliary_of_shock.len();
                    on_variables
                        .push(coefficient(*auxiliary_of_shock.entry(shock).or_insert(next)));
                }
                // The expected value of a future shock is zero.
                (Variable::Exogenous(_), _) => {}
            }
        }
    }
    let size = gradients.len() + auxiliary_of_shock.len();
    let constant = |equation, variable, value| Coefficient {
        derivative: Derivative { equation, variable, shift: 0, value },
        source: None,
    };
    on_variables.extend((equations..size).map(|auxiliary| constant(auxiliary, auxiliary, -1.0)));
    for (shock, auxiliary) in auxiliary_of_shock {
        on_shocks.push(constant(auxiliary, shock, 1.0));
    }
    (size, on_variables, on_shocks)
}

fn gradient(formula: &Formula, values: &Calibration) -> Vec<(Input, f64)> {
    let read = || static_values(&values.endogenous, &values.exogenous);
    if formula.has_steady_state_operator() {
        return formula.clone().bind_steady_state(read()).gradient(read());
    }
    formula.gradient(read())
}

fn jacobian(size: usize, coefficients: &[Coefficient]) -> Jacobian {
    Jacobian { size, entries: coefficients.iter().map(|entry| entry.derivative).collect() }
}
