//! A parameter's prior distribution, and the change of variable that frees the parameter of bounds.
//!
//! Logarithms and exponentials come from `libm`, which rounds alike on every machine.

use std::f64::consts::{LN_2, PI, TAU};

use libm::{atan, exp, lgamma, log, log1p};
use serde::{Deserialize, Serialize};

/// The limit on an unconstrained coordinate, so that a bounded parameter never meets its bound.
const FURTHEST: f64 = 30.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PriorShape {
    Normal,
    /// A distribution between 0 and 1.
    Beta,
    Gamma,
    /// A prior for a standard deviation, whose square has the usual inverse gamma distribution.
    InverseGamma,
    Uniform,
    /// Student's t with three degrees of freedom: whole, or truncated to one side of zero. It is given
    /// by its mode and scale in place of a mean and a standard deviation.
    T,
    PositiveT,
    NegativeT,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prior {
    pub shape: PriorShape,
    pub mean: f64,
    /// The standard deviation. For an inverse gamma it is capped at the mean.
    pub spread: f64,
    /// Normal: mean and sd. Beta: α and β. Gamma: shape and scale. Inverse gamma: ν and s, in a
    /// density that goes as x^(−ν−1) exp(−s/2x²). Uniform: its two ends. Student's: mode and scale.
    hyperparameters: [f64; 2],
    /// The logarithm of the factor that makes the density sum to 1.
    log_normaliser: f64,
}

impl Prior {
    /// `None` if no distribution of this shape has that mean and sd.
    /// Only an inverse gamma's `sd` may be infinite.
    pub fn new(shape: PriorShape, mean: f64, sd: f64) -> Option<Self> {
        let size = mean * (1.0 - mean) / (sd * sd) - 1.0;
        let hyperparameters @ [one, two] = match shape {
            PriorShape::Normal | PriorShape::T | PriorShape::PositiveT | PriorShape::NegativeT => {
                [mean, sd]
            }
            PriorShape::Beta => [mean * size, (1.0 - mean) * size],
            PriorShape::Gamma => [mean * mean / (sd * sd), sd * sd / mean],
            PriorShape::InverseGamma => inverse_gamma(mean, sd),
            PriorShape::Uniform => {
                return Self::between(mean - 3.0_f64.sqrt() * sd, mean + 3.0_f64.sqrt() * sd);
            }
        };
        let log_normaliser = match shape {
            PriorShape::Normal | PriorShape::Uniform => -0.5 * log(TAU * sd * sd),
            PriorShape::Beta => lgamma(one + two) - lgamma(one) - lgamma(two),
            PriorShape::Gamma => -lgamma(one) - one * log(two),
            PriorShape::InverseGamma => LN_2 - lgamma(0.5 * one) + 0.5 * one * log(0.5 * two),
            PriorShape::T | PriorShape::PositiveT | PriorShape::NegativeT => {
                let cut = mean.abs() / (sd * 3.0_f64.sqrt());
                let kept = 0.5 + (atan(cut) + cut / (1.0 + cut * cut)) / PI;
                log(2.0
                    / (PI * 3.0_f64.sqrt() * sd * if shape == PriorShape::T { 1.0 } else { kept }))
            }
        };
        let is_signed = match shape {
            PriorShape::Normal | PriorShape::T => true,
            PriorShape::NegativeT => mean < 0.0,
            _ => mean > 0.0 && one > 0.0 && two > 0.0,
        };
        let exists = is_signed && sd > 0.0 && (log_normaliser + mean).is_finite();
        let spread = if shape == PriorShape::InverseGamma { sd.min(mean) } else { sd };
        exists.then_some(Self { shape, mean, spread, hyperparameters, log_normaliser })
    }

    /// A uniform prior.
    pub fn between(low: f64, high: f64) -> Option<Self> {
        let (mean, log_normaliser) = (0.5 * (low + high), -log(high - low));
        let spread = (high - low) / 12.0_f64.sqrt();
        log_normaliser.is_finite().then_some(Self {
            shape: PriorShape::Uniform,
            mean,
            spread,
            hyperparameters: [low, high],
            log_normaliser,
        })
    }

    /// The bounds, which the parameter lies strictly between.
    pub fn support(&self) -> [f64; 2] {
        match self.shape {
            PriorShape::Normal | PriorShape::T => [f64::NEG_INFINITY, f64::INFINITY],
            PriorShape::NegativeT => [f64::NEG_INFINITY, 0.0],
            PriorShape::Beta => [0.0, 1.0],
            PriorShape::Gamma | PriorShape::InverseGamma | PriorShape::PositiveT => {
                [0.0, f64::INFINITY]
            }
            PriorShape::Uniform => self.hyperparameters,
        }
    }

    pub fn log_density(&self, value: f64) -> f64 {
        let ([one, two], [low, high]) = (self.hyperparameters, self.support());
        self.log_normaliser
            + match self.shape {
                _ if !(low < value && value < high) => f64::NEG_INFINITY,
                PriorShape::Normal => -0.5 * (value - one) * (value - one) / (two * two),
                PriorShape::Beta => (one - 1.0) * log(value) + (two - 1.0) * log(1.0 - value),
                PriorShape::Gamma => (one - 1.0) * log(value) - value / two,
                PriorShape::InverseGamma => -(one + 1.0) * log(value) - 0.5 * two / (value * value),
                PriorShape::Uniform => 0.0,
                PriorShape::T | PriorShape::PositiveT | PriorShape::NegativeT => {
                    student_log_density((value - one) / two)
                }
            }
    }

    /// The parameter at this unconstrained coordinate, and the logarithm of the Jacobian there.
    pub fn constrain(&self, unconstrained: f64) -> (f64, f64) {
        let [low, high] = self.support();
        match self.shape {
            PriorShape::Normal | PriorShape::T => {
                (self.mean + self.hyperparameters[1] * unconstrained, log(self.hyperparameters[1]))
            }
            _ if unconstrained.abs() > FURTHEST => (self.mean, f64::NEG_INFINITY),
            PriorShape::Gamma | PriorShape::InverseGamma | PriorShape::PositiveT => {
                (exp(unconstrained), unconstrained)
            }
            PriorShape::NegativeT => (-exp(unconstrained), unconstrained),
            PriorShape::Beta | PriorShape::Uniform => {
                let part = 1.0 / (1.0 + exp(-unconstrained));
                (low + (high - low) * part, log((high - low) * part * part) - unconstrained)
            }
        }
    }

    /// The unconstrained coordinate of the parameter's `value`.
    pub fn unconstrain(&self, value: f64) -> f64 {
        let [low, high] = self.support();
        match self.shape {
            PriorShape::Normal | PriorShape::T => (value - self.mean) / self.hyperparameters[1],
            PriorShape::Gamma | PriorShape::InverseGamma | PriorShape::PositiveT => log(value),
            PriorShape::NegativeT => log(-value),
            PriorShape::Beta | PriorShape::Uniform => log((value - low) / (high - value)),
        }
    }
}

/// The logarithm of Student's density with three degrees of freedom, less a constant.
pub fn student_log_density(distance: f64) -> f64 {
    -2.0 * log1p(distance * distance / 3.0)
}

/// The inverse gamma's ν and s. Its mean is √(s/2) Γ((ν−1)/2)/Γ(ν/2), and its mean square is s/(ν−2).
/// The ratio of the two falls as ν rises, so bisection finds ν.
fn inverse_gamma(mean: f64, sd: f64) -> [f64; 2] {
    let spread =
        |nu: f64| 2.0 * mean * mean * exp(2.0 * (lgamma(0.5 * nu) - lgamma(0.5 * nu - 0.5)));
    let (mut low, mut high): (f64, f64) = (2.0, 1e7);
    for _ in 0..100 {
        let middle = (low * high).sqrt();
        let is_wider = spread(middle) > (mean * mean + sd * sd) * (middle - 2.0);
        *(if is_wider { &mut low } else { &mut high }) = middle;
    }
    [low, spread(low)]
}

/// The parameters that these unconstrained coordinates stand for.
pub fn constrained_values(priors: &[Prior], unconstrained: &[f64]) -> Vec<f64> {
    priors.iter().zip(unconstrained).map(|(prior, it)| prior.constrain(*it).0).collect()
}
