//! A structural VAR's priors, joined to its data.
//!
//! A VAR's estimates hold only draws of its structural parameters, and the cross products of its data.
//! Its lag coefficients, constants and shocks' standard deviations are worked out from those here.

use std::collections::BTreeMap;

use midlun_api::Result;
use midlun_api::estimation::{
    CrossProducts, Estimates, EstimationPlan, IMPACT_WEIGHT, LONG_RUN_WEIGHT, TIGHTNESS,
};
use midlun_estimate::{PosteriorValues, Svar};
use midlun_i18n::Phrase;

use super::var_specification::{ImpactPrior, VarSpecification};

/// How many draws of the lag coefficients are made for each draw of the structural parameters.
const LAG_DRAWS: usize = 2;
/// The priors are for data in per cent, and a model's variables are fractions.
const PER_CENT: f64 = 100.0;

pub(crate) struct VarPosterior {
    var: VarSpecification,
    svar: Svar,
    impact_weight: f64,
}

/// A value for every parameter of a VAR's `.mod` text, by its index.
type AllParameters = BTreeMap<usize, f64>;

impl VarPosterior {
    /// `weights` are the plan's. Returns `None` if `data` are not those of a VAR of this size, or if
    /// some series is explained exactly by its own lags.
    pub(crate) fn new(
        var: &VarSpecification,
        data: &CrossProducts,
        weights: &BTreeMap<String, f64>,
    ) -> Option<Self> {
        if data.lags != var.table.lags() {
            return None;
        }
        let mut restrictions = var.restrictions.clone();
        restrictions.iter_mut().for_each(|it| it.long_run_precision = weights[LONG_RUN_WEIGHT]);
        let svar = Svar::new(data, var.table.minnesota_prior(weights[TIGHTNESS]), &restrictions)?;
        Some(Self { var: var.clone(), svar, impact_weight: weights[IMPACT_WEIGHT] })
    }

    /// The log likelihood plus the weighted log priors on impacts, at these values of the structural
    /// parameters. Their own priors are not included.
    pub(crate) fn log_density(&mut self, structural: &[f64]) -> Option<f64> {
        let matrices = self.var.matrices(structural);
        let (determinant, adjugate) = matrices.determinant_and_adjugate()?;
        let log_prior = |prior: &ImpactPrior| {
            prior.distribution.log_density(prior.entry.map_or(determinant, |it| adjugate[it]))
        };
        let log_priors = self.var.impact_priors.iter().map(log_prior).sum::<f64>();
        Some(self.svar.log_likelihood(&matrices) + self.impact_weight * log_priors)
    }

    /// Adds the other parameters to the structural ones: a draw if there is a `seed`, or else their mean.
    fn complete(&mut self, structural: &[f64], seed: Option<u64>) -> Option<AllParameters> {
        let (matrices, mut all) = (self.var.matrices(structural), structural.to_vec());
        for (row, equation) in self.svar.equations(&matrices, seed)?.into_iter().enumerate() {
            all.extend(self.var.table.lags_in(row).map(|at| equation.coefficients[at]));
            let constant = equation.coefficients.last()?;
            all.extend([constant / PER_CENT, equation.shock_sd / PER_CENT]);
        }
        Some(all.into_iter().enumerate().collect())
    }
}

/// Every parameter of the VAR: once for the posterior mean of `estimates`, or for each of their draws.
pub(crate) fn estimated_var_parameters(
    var: &VarSpecification,
    plan: &EstimationPlan,
    estimates: &Estimates,
    which: PosteriorValues,
) -> Result<Vec<AllParameters>> {
    let structural = which.rows(estimates, plan, &vec![0.0; plan.parameters.len()])?;
    let plan = plan.with_priors(&estimates.priors)?;
    complete_var_parameters(var, &plan, estimates.cross_products.as_ref(), &structural, which)
}

/// Every parameter of the VAR, given each row of `structural` parameters. `which` says whether the
/// other parameters are at their mean or are drawn.
pub(crate) fn complete_var_parameters(
    var: &VarSpecification,
    plan: &EstimationPlan,
    data: Option<&CrossProducts>,
    structural: &[Vec<f64>],
    which: PosteriorValues,
) -> Result<Vec<AllParameters>> {
    let posterior = data.and_then(|data| VarPosterior::new(var, data, &plan.weights));
    let completed = posterior.and_then(|mut posterior| match which {
        PosteriorValues::Mean => {
            structural.iter().map(|row| posterior.complete(row, None)).collect()
        }
        PosteriorValues::Draws => {
            let rows = structural.iter().cycle().take(LAG_DRAWS * structural.len());
            (0..).zip(rows).map(|(seed, row)| posterior.complete(row, Some(seed))).collect()
        }
    });
    completed.ok_or_else(|| Phrase::new("estimates-unfit").into())
}

/// Every parameter at the posterior mean of `estimates`, or `None` if the card's equations or priors
/// have changed since those were made. A change shows in the log likelihood at the mode.
pub(super) fn posterior_mean_if_current(
    var: &VarSpecification,
    plan: &EstimationPlan,
    estimates: &Estimates,
) -> Option<AllParameters> {
    let weights = plan.with_priors(&estimates.priors).ok()?.weights;
    let mut posterior = VarPosterior::new(var, estimates.cross_products.as_ref()?, &weights)?;
    let mode: Vec<f64> = estimates.parameters.iter().map(|it| it.mode).collect();
    let relative_change = posterior.log_density(&mode)? / estimates.log_likelihood? - 1.0;
    let means =
        PosteriorValues::Mean.rows(estimates, plan, &vec![0.0; plan.parameters.len()]).ok()?;
    if relative_change.abs() < 1e-9 { posterior.complete(&means[0], None) } else { None }
}
