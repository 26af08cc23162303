//! A model's equations, bound to its parameter values, and their baseline.

use std::rc::Rc;

use midlun_modfile::{Bound, Calibration, Equation, Formula, Input, ModFile, Planner, Variable};

use crate::decision_rule::DecisionRule;
use crate::error::{ModelError, PlannerError, SolveError};
use crate::jacobian::{Derivative, Jacobian, LagsAndLeads};
use crate::planner::OptimalPolicy;
use crate::steady_state::{self, SteadyStateWarning, residual_scale, static_values};

/// The residual that Dynare accepts in `steady_state_model`, here relative to the equation's terms.
const DYNARE_TOLERANCE: f64 = 1e-5;

/// If the file has a planner, the planner's first-order conditions follow the file's equations, and
/// their multipliers follow its endogenous variables.
#[derive(Clone, Debug)]
pub struct Model {
    pub(crate) equations: Vec<Formula>,
    /// The baseline of each endogenous and each exogenous variable.
    pub(crate) endogenous: Vec<f64>,
    pub(crate) exogenous: Vec<f64>,
    /// The size of each equation's terms, against which its residual is judged.
    pub(crate) residual_scales: Vec<f64>,
    /// The solution under discretion. The equations alone may allow other stable solutions too, but
    /// those depend on more than the lags, and the planner's conditions were not derived for them.
    pub(crate) selected_rule: Option<Rc<DecisionRule>>,
    warning: Option<SteadyStateWarning>,
}

/// An endogenous variable's appearance in one equation, at one lead or lag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    pub equation: usize,
    pub input: Input,
}

impl Model {
    /// Finds the steady state, or checks the one that the file gives.
    pub fn new(file: &ModFile, values: &Calibration) -> Result<Self, ModelError> {
        Self::at_steady_state(file, values, 0.0)
    }

    /// Like [`Self::new`], for a model that will only be linearised. As Dynare does, this accepts a
    /// `steady_state_model` with rounded numbers, or any at all if the file says `nocheck`.
    pub fn lenient(file: &ModFile, values: &Calibration) -> Result<Self, ModelError> {
        let slack = if values.is_checked { DYNARE_TOLERANCE } else { f64::MAX };
        Self::at_steady_state(file, values, slack)
    }

    fn at_steady_state(
        file: &ModFile,
        values: &Calibration,
        slack: f64,
    ) -> Result<Self, ModelError> {
        let mut equations = bind_equations(file, values)?;
        if let Some(planner) = &file.planner {
            return Self::with_planner(file, planner, equations, values);
        }
        let mut with_static_tags: Option<Vec<Formula>> = None;
        for (index, equation) in &file.static_equations {
            with_static_tags.get_or_insert_with(|| equations.clone())[*index] =
                Formula::residual(equation, file, values).map_err(ModelError::File)?;
        }
        let static_equations = with_static_tags.as_ref().unwrap_or(&equations);
        let mut point = with_auxiliary(file, &equations, values);
        let mut warning = if values.closed_form {
            steady_state::check(static_equations, &point, &values.exogenous, slack)?
        } else {
            steady_state::find(static_equations, &mut point, &values.exogenous)?
        };
        // An equation tagged `static` can hold where its `dynamic` counterpart does not.
        if with_static_tags.is_some() {
            warning =
                steady_state::check(&equations, &point, &values.exogenous, slack)?.or(warning);
        }
        // Subtracting each equation's residual makes an inexact steady state exact.
        if let Some(SteadyStateWarning::Inexact { .. }) = warning {
            let read = static_values(&point, &values.exogenous);
            let exact = |equation: Formula| {
                let residual = equation.value(&read);
                equation.minus(residual)
            };
            equations = equations.into_iter().map(exact).collect();
        }
        let breaks_bound = |equation: &Equation| {
            equation.bound.is_some_and(|Bound { variable, limit, is_lower }| {
                let excess =
                    if is_lower { limit - point[variable] } else { point[variable] - limit };
                excess > DYNARE_TOLERANCE
            })
        };
        let outside = file.equations.iter().position(breaks_bound);
        let warning =
            outside.map(|equation| SteadyStateWarning::OutsideBound { equation }).or(warning);
        Ok(Self { warning, ..Self::with_baseline(equations, point, values.exogenous.clone()) })
    }

    /// The steady state depends on the policy, so any that the file gives is only a guess.
    fn with_planner(
        file: &ModFile,
        planner: &Planner,
        mut equations: Vec<Formula>,
        values: &Calibration,
    ) -> Result<Self, ModelError> {
        let OptimalPolicy { conditions, rule } =
            OptimalPolicy::new(file, planner, &equations, values)?;
        equations.extend(conditions);
        let mut point = values.endogenous.clone();
        point.resize(equations.len(), 0.0);
        let warning =
            steady_state::find(&equations, &mut point, &values.exogenous).map_err(|_| {
                ModelError::Planner {
                    span: planner.span.clone(),
                    error: PlannerError::NoSteadyState,
                }
            })?;
        let model = Self::with_baseline(equations, point, values.exogenous.clone());
        Ok(Self { warning, selected_rule: rule.map(Rc::new), ..model })
    }

    /// Builds a model with this baseline, whether or not it is a steady state.
    pub(crate) fn with_baseline(
        equations: Vec<Formula>,
        endogenous: Vec<f64>,
        exogenous: Vec<f64>,
    ) -> Self {
        let read = || static_values(&endogenous, &exogenous);
        let equations: Vec<Formula> =
            equations.into_iter().map(|equation| equation.bind_steady_state(read())).collect();
        let residual_scales =
            equations.iter().map(|equation| residual_scale(equation, read())).collect();
        Self {
            equations,
            endogenous,
            exogenous,
            residual_scales,
            selected_rule: None,
            warning: None,
        }
    }

    pub fn steady_state_warning(&self) -> Option<SteadyStateWarning> {
        self.warning
    }

    /// Returns this model with each link's variable frozen at its baseline in that link's equation.
    #[must_use]
    pub fn cut(&self, links: &[Link]) -> Self {
        let cut = self.map_equations(|equation, formula| {
            formula.fix_inputs(|input| {
                let is_cut = links.contains(&Link { equation, input });
                if is_cut { Some(self.baseline(input.variable)) } else { None }
            })
        });
        // A rule that solves the full model does not solve this one.
        Self { selected_rule: None, ..cut }
    }

    /// Returns the first-order approximation of `formula` at the baseline.
    pub fn linearise(&self, formula: &Formula) -> Formula {
        formula.linearise(|input| self.baseline(input.variable))
    }

    /// Returns this model with each equation replaced by its first-order approximation.
    #[must_use]
    pub fn linearised(&self) -> Self {
        self.map_equations(|_, equation| self.linearise(equation))
    }

    fn map_equations(&self, change: impl Fn(usize, &Formula) -> Formula) -> Self {
        let equations = self.equations.iter().enumerate().map(|(index, old)| change(index, old));
        Self { equations: equations.collect(), ..self.clone() }
    }

    pub fn baseline(&self, variable: Variable) -> f64 {
        match variable {
            Variable::Endogenous(index) => self.endogenous[index],
            Variable::Exogenous(index) => self.exogenous[index],
        }
    }

    /// Returns the value of `formula` with every variable at its baseline.
    pub fn at_baseline(&self, formula: &Formula) -> f64 {
        formula.value(|input| self.baseline(input.variable))
    }

    /// Returns the largest absolute residual of any equation at the baseline.
    pub fn largest_residual(&self) -> f64 {
        self.equations.iter().map(|equation| self.at_baseline(equation).abs()).fold(0.0, f64::max)
    }

    /// Returns the longest lag and the longest lead in the equations.
    pub fn max_lag_and_lead(&self) -> (usize, usize) {
        let inputs = self.equations.iter().flat_map(Formula::inputs);
        let LagsAndLeads { lags, leads } = LagsAndLeads::of(inputs.map(|input| input.shift));
        (lags, leads)
    }

    pub(crate) fn gradient_at_baseline(&self, formula: &Formula) -> Vec<(Input, f64)> {
        formula.gradient(|input| self.baseline(input.variable))
    }

    /// Returns the Jacobian at the baseline. Fails if a derivative is not finite.
    pub(crate) fn jacobian(&self) -> Result<Jacobian, SolveError> {
        let (jacobian, _) = self.derivatives();
        match jacobian.entries.iter().find(|entry| !entry.value.is_finite()) {
            Some(&Derivative { equation, .. }) => Err(SolveError::InfiniteDerivative { equation }),
            None => Ok(jacobian),
        }
    }

    /// Returns the derivatives at the baseline, finite or not: first those with respect to the
    /// endogenous variables, and then those with respect to the exogenous ones.
    pub(crate) fn derivatives(&self) -> (Jacobian, Vec<Derivative>) {
        let (mut endogenous, mut exogenous) = (Vec::new(), Vec::new());
        for (equation, formula) in self.equations.iter().enumerate() {
            for (Input { variable, shift }, value) in self.gradient_at_baseline(formula) {
                let (list, variable) = match variable {
                    Variable::Endogenous(index) => (&mut endogenous, index),
                    Variable::Exogenous(index) => (&mut exogenous, index),
                };
                if value != 0.0 {
                    list.push(Derivative { equation, variable, shift, value });
                }
            }
        }
        (Jacobian { size: self.equations.len(), entries: endogenous }, exogenous)
    }
}

/// Returns the residual of each of the file's equations, with the parameters at these `values`.
pub(crate) fn bind_equations(
    file: &ModFile,
    values: &Calibration,
) -> Result<Vec<Formula>, ModelError> {
    let bind = |equation| Formula::residual(equation, file, values).map_err(ModelError::File);
    file.equations.iter().map(bind).collect()
}

/// Returns the endogenous `values`, with each auxiliary variable at the value that the others give it
/// if they stay as they are. One that has no such value keeps its own.
pub(crate) fn with_auxiliary(
    file: &ModFile,
    equations: &[Formula],
    values: &Calibration,
) -> Vec<f64> {
    let mut point = values.endogenous.clone();
    for auxiliary in &file.auxiliary {
        let residual =
            equations[auxiliary.equation].value(static_values(&point, &values.exogenous));
        if residual.is_finite() {
            point[auxiliary.variable] -= residual;
        }
    }
    point
}
