//! Priors times a likelihood, over coordinates that have no bounds.

use crate::prior::Prior;

pub struct Posterior<'a> {
    pub priors: &'a [Prior],
    /// The log likelihood of the parameters, or `None` where they are impossible.
    pub likelihood: &'a mut dyn FnMut(&[f64]) -> Option<f64>,
}

impl Posterior<'_> {
    /// The log of the likelihood times the priors, at these values of the parameters.
    pub fn at(&mut self, values: &[f64]) -> f64 {
        let prior: f64 =
            self.priors.iter().zip(values).map(|(prior, it)| prior.log_density(*it)).sum();
        let likelihood = prior.is_finite().then(|| (self.likelihood)(values)).flatten();
        likelihood.filter(|it| it.is_finite()).map_or(f64::NEG_INFINITY, |it| it + prior)
    }

    /// The same, at free coordinates: as a density of those, or else still of the parameters.
    pub(crate) fn at_free(&mut self, free: &[f64], is_of_free: bool) -> f64 {
        let (values, logs): (Vec<f64>, Vec<f64>) =
            self.priors.iter().zip(free).map(|(prior, it)| prior.bound(*it)).unzip();
        let change: f64 = logs.iter().sum();
        if change.is_finite() {
            self.at(&values) + f64::from(is_of_free) * change
        } else {
            f64::NEG_INFINITY
        }
    }
}

pub(crate) fn values(priors: &[Prior], free: &[f64]) -> Vec<f64> {
    priors.iter().zip(free).map(|(prior, it)| prior.bound(*it).0).collect()
}
