//! The log posterior density: a log likelihood plus log priors.
//!
//! The mode search and the sampler move in *unconstrained* coordinates, in which no parameter has a
//! bound. [`Prior::constrain`] turns such a coordinate into its parameter.

use midlun_api::estimation::Prior;

pub struct Posterior<'a> {
    pub priors: &'a [Prior],
    /// The log likelihood of the parameters, or `None` where the model has none.
    pub log_likelihood: &'a mut dyn FnMut(&[f64]) -> Option<f64>,
}

impl Posterior<'_> {
    /// The log density of the parameters, less a constant. It is minus infinity where they are
    /// impossible.
    pub fn log_density(&mut self, parameters: &[f64]) -> f64 {
        let priors = self.priors.iter().zip(parameters);
        let log_prior: f64 = priors.map(|(prior, value)| prior.log_density(*value)).sum();
        if !log_prior.is_finite() {
            return f64::NEG_INFINITY;
        }
        match (self.log_likelihood)(parameters) {
            Some(log_likelihood) if log_likelihood.is_finite() => log_likelihood + log_prior,
            _ => f64::NEG_INFINITY,
        }
    }

    /// The log density of the unconstrained coordinates, which includes the Jacobian of the change
    /// of variables.
    pub(crate) fn log_density_of_unconstrained(&mut self, unconstrained: &[f64]) -> f64 {
        match self.constrain(unconstrained) {
            Some((parameters, log_jacobian)) => self.log_density(&parameters) + log_jacobian,
            None => f64::NEG_INFINITY,
        }
    }

    /// The log density of the parameters that these coordinates stand for, with no Jacobian.
    pub(crate) fn log_density_of_parameters_at(&mut self, unconstrained: &[f64]) -> f64 {
        match self.constrain(unconstrained) {
            Some((parameters, _)) => self.log_density(&parameters),
            None => f64::NEG_INFINITY,
        }
    }

    /// The parameters and the logarithm of the Jacobian, or `None` if a parameter would meet a bound.
    fn constrain(&self, unconstrained: &[f64]) -> Option<(Vec<f64>, f64)> {
        let (parameters, log_slopes): (Vec<f64>, Vec<f64>) =
            self.priors.iter().zip(unconstrained).map(|(prior, it)| prior.constrain(*it)).unzip();
        let log_jacobian: f64 = log_slopes.iter().sum();
        if log_jacobian.is_finite() { Some((parameters, log_jacobian)) } else { None }
    }
}
