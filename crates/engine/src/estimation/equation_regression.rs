//! Estimates the parameters of one of a model's equations by least squares.
//!
//! The equation's residual must be r₀ + Σ θⱼ rⱼ in its parameters θ. Evaluating it on the data with
//! every θ at 0 gives r₀, and with one of them at 1 gives r₀ plus that rⱼ. Then −r₀ is regressed on
//! the rⱼ.

use std::ops::Range;

use midlun_api::Diagnostic;
use midlun_api::estimation::FittedCoefficient;
use midlun_estimate::{Regression, RegressionError};
use midlun_modfile::{Calibration, Formula, Input, ModFile, Variable};

/// A model's equations, with the data that they are fitted to.
pub(super) struct EquationRegression<'a> {
    pub(super) file: &'a ModFile,
    pub(super) values: &'a Calibration,
    /// The rows of the data that are fitted.
    pub(super) rows: Range<usize>,
    /// The value of a variable, or of its lag, in a row. A random shock must be zero.
    pub(super) data: &'a dyn Fn(Input, usize) -> f64,
}

/// Why an equation cannot be fitted.
#[derive(Debug, thiserror::Error)]
pub(super) enum FitError {
    #[error("it has a lead, or a variable that has no series")]
    LeadOrMissingSeries,
    #[error("{}", .0.kind())]
    Unevaluable(midlun_modfile::Error),
    #[error("it does not come to a number on these data")]
    NotFinite,
    #[error(transparent)]
    Regression(#[from] RegressionError),
    #[error("it is not linear in its parameters")]
    Nonlinear,
}

impl From<FitError> for Diagnostic {
    fn from(error: FitError) -> Self {
        Self::file_mistake(error)
    }
}

impl EquationRegression<'_> {
    /// Estimates each of `parameters` with all others held fixed, and then the standard deviation of
    /// the equation's shock.
    pub(super) fn fit(
        &self,
        equation: usize,
        parameters: &[usize],
    ) -> Result<Vec<FittedCoefficient>, FitError> {
        let mut values = self.values.clone();
        // `value_of` is given a parameter's position in `parameters`.
        let mut residual_with = |value_of: &dyn Fn(usize) -> f64| {
            for (position, &at) in parameters.iter().enumerate() {
                values.parameters[at] = Some(value_of(position));
            }
            Formula::residual(&self.file.equations[equation], self.file, &values)
                .map_err(FitError::Unevaluable)
        };
        let dependent: Vec<f64> =
            self.evaluate(&residual_with(&|_| 0.0)?).into_iter().map(|it| -it).collect();
        let mut regressors = Vec::new();
        for chosen in 0..parameters.len() {
            let residuals =
                self.evaluate(&residual_with(&|position| f64::from(position == chosen))?);
            regressors
                .push(residuals.iter().zip(&dependent).map(|(one, other)| one + other).collect());
        }
        if !regressors.iter().chain([&dependent]).flatten().all(|it| (it * it).is_finite()) {
            return Err(FitError::NotFinite);
        }
        let Regression { coefficients, standard_errors, residual_sd } =
            Regression::new(&regressors, &dependent)?;

        // If the equation is linear in its parameters, it leaves the regression's own residuals.
        let fitted = residual_with(&|position| coefficients[position])?;
        let norm = |values: &[f64]| values.iter().map(|it| it * it).sum::<f64>().sqrt();
        let expected = residual_sd * ((dependent.len() - parameters.len()) as f64).sqrt();
        let is_linear = (norm(&self.evaluate(&fitted)) - expected).abs() <= 1e-8 * norm(&dependent);
        if !is_linear {
            return Err(FitError::Nonlinear);
        }
        let coefficient = |(position, &at): (usize, &usize)| FittedCoefficient {
            name: self.file.parameters[at].name.clone(),
            estimate: coefficients[position],
            standard_error: Some(standard_errors[position]),
            in_model: self.values.parameters[at],
        };
        let shock = self.shock_sd(&fitted, residual_sd);
        Ok(parameters.iter().enumerate().map(coefficient).chain(shock).collect())
    }

    fn evaluate(&self, formula: &Formula) -> Vec<f64> {
        self.rows.clone().map(|row| formula.value(|input| (self.data)(input, row))).collect()
    }

    /// The standard deviation of the shock in `residual`, if it has just one exogenous variable, or
    /// just one that is random.
    fn shock_sd(&self, residual: &Formula, residual_sd: f64) -> Option<FittedCoefficient> {
        let exogenous = |(input, slope): (Input, f64)| match input.variable {
            Variable::Exogenous(at) => Some((at, slope)),
            Variable::Endogenous(_) => None,
        };
        let mut shocks: Vec<_> =
            residual.gradient(|_| 0.0).into_iter().filter_map(exogenous).collect();
        if shocks.len() > 1 {
            shocks.retain(|&(at, _)| self.values.standard_errors[at] > 0.0);
        }
        match shocks[..] {
            [(at, slope)] if slope.is_normal() => Some(FittedCoefficient {
                name: self.file.exogenous[at].name.clone(),
                estimate: residual_sd / slope.abs(),
                standard_error: None,
                in_model: Some(self.values.standard_errors[at]),
            }),
            _ => None,
        }
    }
}
