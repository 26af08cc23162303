//! Baumeister and Hamilton's (2018) asymmetric t distribution, a prior that favours one sign.

use std::f64::consts::{SQRT_2, TAU};

use libm::{erfc, log};
use midlun_api::estimation::student_log_density;

/// The density at x is proportional to t((x − location)/scale) × Φ(skew × x/scale), where t is
/// Student's density and Φ is the normal distribution function.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AsymmetricT {
    pub location: f64,
    pub scale: f64,
    /// A skew above zero favours positive values, and the more firmly the larger it is.
    pub skew: f64,
}

impl AsymmetricT {
    /// The log density, less a constant.
    pub fn log_density(&self, value: f64) -> f64 {
        let skewed = self.skew * value / self.scale;
        // Far into its lower tail Φ rounds to zero, so its asymptote takes over.
        let log_probability = if skewed > -30.0 {
            log(0.5 * erfc(-skewed / SQRT_2))
        } else {
            -0.5 * skewed * skewed - log(-skewed * TAU.sqrt())
        };
        student_log_density((value - self.location) / self.scale) + log_probability
    }
}
