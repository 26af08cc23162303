//! The posterior of a structural VAR, after Baumeister and Hamilton (2015):
//!
//! ```text
//! A z(t) = B x(t) + u(t)        x(t) = [z(t−1), …, z(t−p), 1]        u ~ N(0, D), D diagonal
//! ```
//!
//! Given A, equation i is a regression of aᵢ·z on x with conjugate priors. 1/dᵢ is gamma with shape κ
//! and rate τ = κ aᵢᵀ S aᵢ, where S is the covariance of the residuals of the variables' own
//! autoregressions. bᵢ is normal around mᵢ with variance dᵢ M. Those priors, and any on the long run,
//! join the T quarters of data as dummy observations. If ζ is the sum of squared residuals of them
//! all, B and D integrate out to
//!
//! ```text
//! log p(data | A) = T log |det A| + Σ [κ log τ − (κ + T/2) log (τ + ζ/2)] + a constant
//! ```
//!
//! A chain therefore draws only A. Then 1/dᵢ is gamma with shape κ + T/2 and rate τ + ζ/2, and bᵢ is
//! normal around the regression's coefficients. The regressors never change, and the dependent
//! variable is linear in v = [aᵢ, mᵢ]. So each equation is factored once, and ζ is a quadratic form in v.
//!
//! Nothing here multiplies two matrices, since nalgebra's product rounds differently from machine to
//! machine.

use libm::log;
use midlun_api::estimation::CrossProducts;
use nalgebra::{DMatrix, DVector};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::{Gamma, StandardNormal};

use crate::cross_products::{autoregression_covariance, moment_matrix};

/// A structural VAR's data and its priors on B and D, ready to be evaluated at any A.
pub struct Svar {
    /// T.
    quarters: f64,
    /// κ.
    prior_shape: f64,
    /// S.
    autoregression_covariance: DMatrix<f64>,
    /// The length of x.
    regressor_count: usize,
    regressions: Vec<FactoredRegression>,
}

/// The priors on B and D.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MinnesotaPrior {
    /// κ. The prior on D counts for twice so many quarters of data.
    pub variance_weight: f64,
    /// λ₀. The square root of M's entry is λ₀/(lag^λ₁ √Sⱼⱼ) for a lag of variable j, and λ₀ λ₃ for the
    /// constant.
    pub tightness: f64,
    /// λ₁.
    pub lag_decay: f64,
    /// λ₃.
    pub constant_scale: f64,
}

/// The restrictions on one equation's lags.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LagRestrictions {
    /// The variables whose lags do not enter the equation.
    pub excluded: Vec<usize>,
    /// The variables that have no part in the equation in the long run. The coefficients of such a
    /// variable's lags are expected to sum to its entry of A.
    pub long_run_neutral: Vec<usize>,
    /// The prior variance of each of those sums is dᵢ over this.
    pub long_run_precision: f64,
}

/// The matrices that depend on the structural parameters.
pub struct StructuralMatrices {
    /// A.
    pub contemporaneous: DMatrix<f64>,
    /// The prior mean of B's first lag. The rest of B has a prior mean of zero.
    pub first_lag_mean: DMatrix<f64>,
}

/// One equation's row of B, and the standard deviation of its shock.
#[derive(Clone, Debug, PartialEq)]
pub struct FittedEquation {
    pub coefficients: Vec<f64>,
    pub shock_sd: f64,
}

/// One equation's regression, solved for every v at once.
struct FactoredRegression {
    /// The indices in x of the regressors that enter the equation.
    regressors: Vec<usize>,
    /// L, where L Lᵀ is the regressors' cross products.
    factor: DMatrix<f64>,
    /// This matrix times v is Lᵀ times the coefficients.
    projection: DMatrix<f64>,
    /// The matrix of the quadratic form in v that gives ζ.
    residual_form: DMatrix<f64>,
}

impl Svar {
    /// There must be `restrictions` for each equation. Returns `None` if `data` are not the products
    /// of so many variables, or if some variable is explained exactly by its own lags.
    pub fn new(
        data: &CrossProducts,
        prior: MinnesotaPrior,
        restrictions: &[LagRestrictions],
    ) -> Option<Self> {
        let variables = restrictions.len();
        let moments = moment_matrix(data, variables)?;
        let covariance = autoregression_covariance(&moments, variables, data.lags)?;
        let constant = moments.nrows() - 1;
        let quarters = moments[(constant, constant)];
        let has_residual = |at: usize| covariance[(at, at)] > 1e-14 * moments[(at, at)];
        if !(quarters >= 1.0 && (0..variables).all(has_residual)) {
            return None;
        }
        let precisions = prior.precisions(&covariance, data.lags);
        let regressions = restrictions
            .iter()
            .map(|restrictions| FactoredRegression::new(&moments, &precisions, restrictions))
            .collect::<Option<_>>()?;
        Some(Self {
            quarters,
            prior_shape: prior.variance_weight,
            autoregression_covariance: covariance,
            regressor_count: precisions.len(),
            regressions,
        })
    }

    /// The log likelihood of A with B and D integrated out, less a constant.
    pub fn log_likelihood(&self, matrices: &StructuralMatrices) -> f64 {
        let equation_term = |row: usize| {
            let (prior_rate, posterior_rate) = self.gamma_rates(matrices, row);
            self.prior_shape * log(prior_rate) - self.posterior_shape() * log(posterior_rate)
        };
        self.quarters * log(matrices.contemporaneous.clone().lu().determinant().abs())
            + (0..self.regressions.len()).map(equation_term).sum::<f64>()
    }

    /// B and D given A: a draw from their posterior if there is a `seed`, and otherwise its mean.
    /// Returns `None` if they are not finite.
    pub fn equations(
        &self,
        matrices: &StructuralMatrices,
        seed: Option<u64>,
    ) -> Option<Vec<FittedEquation>> {
        let mut generator = seed.map(Xoshiro256PlusPlus::seed_from_u64);
        let gamma = Gamma::new(self.posterior_shape(), 1.0).ok()?;
        let equation = |(row, regression): (usize, &FactoredRegression)| {
            let divisor = match &mut generator {
                Some(generator) => generator.sample(gamma),
                None => self.posterior_shape() - 1.0,
            };
            let shock_sd = (self.gamma_rates(matrices, row).1 / divisor).sqrt();
            let mut projected = &regression.projection * matrices.stacked_rows(row);
            if let Some(generator) = &mut generator {
                projected.apply(|it| *it += shock_sd * generator.sample::<f64, _>(StandardNormal));
            }
            let solved = regression.factor.tr_solve_lower_triangular(&projected)?;
            if !(solved.sum() + shock_sd).is_finite() {
                return None;
            }
            let mut coefficients = vec![0.0; self.regressor_count];
            for (&at, value) in regression.regressors.iter().zip(&solved) {
                coefficients[at] = *value;
            }
            Some(FittedEquation { coefficients, shock_sd })
        };
        self.regressions.iter().enumerate().map(equation).collect()
    }

    /// κ + T/2.
    fn posterior_shape(&self) -> f64 {
        self.prior_shape + 0.5 * self.quarters
    }

    /// The rates of the prior and of the posterior of 1/dᵢ, which are τ and τ + ζ/2.
    fn gamma_rates(&self, matrices: &StructuralMatrices, row: usize) -> (f64, f64) {
        let v = matrices.stacked_rows(row);
        let a = v.rows(0, self.regressions.len());
        let prior_rate = self.prior_shape * a.dot(&(&self.autoregression_covariance * a));
        (prior_rate, prior_rate + 0.5 * v.dot(&(&self.regressions[row].residual_form * &v)))
    }
}

impl MinnesotaPrior {
    /// The diagonal of M⁻¹, which has an entry for each entry of x. `covariance` is S.
    fn precisions(&self, covariance: &DMatrix<f64>, lags: usize) -> Vec<f64> {
        let variables = covariance.nrows();
        let of_lag = |at: usize| {
            let (lag, variable) = (1 + at / variables, at % variables);
            libm::pow(lag as f64, 2.0 * self.lag_decay) * covariance[(variable, variable)]
        };
        let relative = (0..variables * lags).map(of_lag).chain([self.constant_scale.powi(-2)]);
        relative.map(|precision| precision / (self.tightness * self.tightness)).collect()
    }
}

impl StructuralMatrices {
    /// Each function is given an entry's row and column.
    pub fn from_fns(
        variables: usize,
        contemporaneous: impl FnMut(usize, usize) -> f64,
        first_lag_mean: impl FnMut(usize, usize) -> f64,
    ) -> Self {
        Self {
            contemporaneous: DMatrix::from_fn(variables, variables, contemporaneous),
            first_lag_mean: DMatrix::from_fn(variables, variables, first_lag_mean),
        }
    }

    /// The determinant of A, and its adjugate, which is the determinant times A⁻¹. Returns `None` if
    /// A is singular.
    pub fn determinant_and_adjugate(&self) -> Option<(f64, DMatrix<f64>)> {
        let factors = self.contemporaneous.clone().lu();
        Some((factors.determinant(), factors.try_inverse()? * factors.determinant()))
    }

    /// The vector v of the equation in this `row`.
    fn stacked_rows(&self, row: usize) -> DVector<f64> {
        let variables = self.contemporaneous.ncols();
        DVector::from_fn(2 * variables, |at, _| {
            [&self.contemporaneous, &self.first_lag_mean][at / variables][(row, at % variables)]
        })
    }
}

impl FactoredRegression {
    /// `moments` are the cross products of [z, x], and `precisions` are the diagonal of M⁻¹.
    fn new(
        moments: &DMatrix<f64>,
        precisions: &[f64],
        restrictions: &LagRestrictions,
    ) -> Option<Self> {
        let variables = moments.nrows() - precisions.len();
        let constant = precisions.len() - 1;
        // `products` are those of x, and then of what each entry of v multiplies in the dependent
        // variable. In the data, aᵢ multiplies z and mᵢ multiplies nothing.
        let (a_start, m_start) = (precisions.len(), precisions.len() + variables);
        let size = m_start + variables;
        let in_moments = |at: usize| if at < a_start { variables + at } else { at - a_start };
        let mut products = DMatrix::from_fn(size, size, |one, other| {
            if one.max(other) < m_start {
                moments[(in_moments(one), in_moments(other))]
            } else {
                0.0
            }
        });
        let mut add_dummy_observation = |ones: &[usize], weight: f64| {
            for &one in ones {
                ones.iter().for_each(|&other| products[(one, other)] += weight);
            }
        };
        let enters =
            |at: &usize| *at == constant || !restrictions.excluded.contains(&(at % variables));
        let regressors: Vec<usize> = (0..=constant).filter(enters).collect();
        for &at in &regressors {
            if at < variables {
                add_dummy_observation(&[at, m_start + at], precisions[at]);
            } else {
                add_dummy_observation(&[at], precisions[at]);
            }
        }
        for &variable in &restrictions.long_run_neutral {
            let lags = (variable..constant).step_by(variables);
            let ones: Vec<usize> = lags.chain([a_start + variable]).collect();
            add_dummy_observation(&ones, restrictions.long_run_precision);
        }

        let rows = products.select_rows(&regressors);
        let factor = rows.select_columns(&regressors).cholesky()?.l();
        let projection = factor.solve_lower_triangular(&rows.columns(a_start, 2 * variables))?;
        let residual_form = DMatrix::from_fn(2 * variables, 2 * variables, |one, other| {
            products[(a_start + one, a_start + other)]
                - projection.column(one).dot(&projection.column(other))
        });
        if !residual_form.sum().is_finite() {
            return None;
        }
        Some(Self { regressors, factor, projection, residual_form })
    }
}
