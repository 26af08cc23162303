//! What is believed of a parameter before the data, and the change of variable that frees it of bounds.

use std::f64::consts::{LN_2, PI, SQRT_2, TAU};

use libm::{atan, erfc, exp, lgamma, log, log1p};
use serde::{Deserialize, Serialize};

/// A bounded parameter's free coordinate goes no further, so that the parameter never meets its bound.
const FURTHEST: f64 = 30.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Shape {
    Normal,
    /// Between 0 and 1.
    Beta,
    Gamma,
    /// Of a standard deviation: its square has the usual inverse gamma distribution.
    InverseGamma,
    Uniform,
    /// Student's, with three degrees of freedom: whole, or only what lies above zero or below it.
    /// Its mode and its scale stand for a mean and a standard deviation.
    T,
    PositiveT,
    NegativeT,
}

/// Baumeister and Hamilton's (2018) asymmetric t: Student's, times a normal distribution function
/// that leans it towards one sign.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Leaning {
    pub location: f64,
    pub scale: f64,
    /// Above zero it favours positive values, and the more firmly the larger it is.
    pub skew: f64,
}

impl Leaning {
    /// Less a constant.
    pub fn log_density(&self, value: f64) -> f64 {
        let lean = self.skew * value / self.scale;
        // Far out the function itself rounds to zero, so its asymptote takes over.
        let chance = if lean > -30.0 {
            log(0.5 * erfc(-lean / SQRT_2))
        } else {
            -0.5 * lean * lean - log(-lean * TAU.sqrt())
        };
        student((value - self.location) / self.scale) + chance
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prior {
    pub shape: Shape,
    pub mean: f64,
    /// Its standard deviation, or for an inverse gamma no more than its mean.
    pub spread: f64,
    /// Normal: mean and sd. Beta: α and β. Gamma: shape and scale. Inverse gamma: ν and s, in a
    /// density that goes as x^(−ν−1) exp(−s/2x²). Uniform: its two ends. Student's: mode and scale.
    own: [f64; 2],
    /// The logarithm of the factor that makes the density sum to 1.
    constant: f64,
}

impl Prior {
    /// `None` if no distribution of this shape has them. Only an inverse gamma's `sd` may be infinite.
    pub fn new(shape: Shape, mean: f64, sd: f64) -> Option<Self> {
        let size = mean * (1.0 - mean) / (sd * sd) - 1.0;
        let own @ [one, two] = match shape {
            Shape::Normal | Shape::T | Shape::PositiveT | Shape::NegativeT => [mean, sd],
            Shape::Beta => [mean * size, (1.0 - mean) * size],
            Shape::Gamma => [mean * mean / (sd * sd), sd * sd / mean],
            Shape::InverseGamma => inverse_gamma(mean, sd),
            Shape::Uniform => {
                return Self::between(mean - 3.0_f64.sqrt() * sd, mean + 3.0_f64.sqrt() * sd);
            }
        };
        let constant = match shape {
            Shape::Normal | Shape::Uniform => -0.5 * log(TAU * sd * sd),
            Shape::Beta => lgamma(one + two) - lgamma(one) - lgamma(two),
            Shape::Gamma => -lgamma(one) - one * log(two),
            Shape::InverseGamma => LN_2 - lgamma(0.5 * one) + 0.5 * one * log(0.5 * two),
            Shape::T | Shape::PositiveT | Shape::NegativeT => {
                let cut = mean.abs() / (sd * 3.0_f64.sqrt());
                let kept = 0.5 + (atan(cut) + cut / (1.0 + cut * cut)) / PI;
                log(2.0 / (PI * 3.0_f64.sqrt() * sd * if shape == Shape::T { 1.0 } else { kept }))
            }
        };
        let is_signed = match shape {
            Shape::Normal | Shape::T => true,
            Shape::NegativeT => mean < 0.0,
            _ => mean > 0.0 && one > 0.0 && two > 0.0,
        };
        let exists = is_signed && sd > 0.0 && (constant + mean).is_finite();
        let spread = if shape == Shape::InverseGamma { sd.min(mean) } else { sd };
        exists.then_some(Self { shape, mean, spread, own, constant })
    }

    /// A uniform one.
    pub fn between(low: f64, high: f64) -> Option<Self> {
        let (mean, constant) = (0.5 * (low + high), -log(high - low));
        let spread = (high - low) / 12.0_f64.sqrt();
        constant.is_finite().then_some(Self {
            shape: Shape::Uniform,
            mean,
            spread,
            own: [low, high],
            constant,
        })
    }

    /// The bounds, which the parameter lies strictly between.
    pub fn support(&self) -> [f64; 2] {
        match self.shape {
            Shape::Normal | Shape::T => [f64::NEG_INFINITY, f64::INFINITY],
            Shape::NegativeT => [f64::NEG_INFINITY, 0.0],
            Shape::Beta => [0.0, 1.0],
            Shape::Gamma | Shape::InverseGamma | Shape::PositiveT => [0.0, f64::INFINITY],
            Shape::Uniform => self.own,
        }
    }

    pub fn log_density(&self, value: f64) -> f64 {
        let ([one, two], [low, high]) = (self.own, self.support());
        self.constant
            + match self.shape {
                _ if !(low < value && value < high) => f64::NEG_INFINITY,
                Shape::Normal => -0.5 * (value - one) * (value - one) / (two * two),
                Shape::Beta => (one - 1.0) * log(value) + (two - 1.0) * log(1.0 - value),
                Shape::Gamma => (one - 1.0) * log(value) - value / two,
                Shape::InverseGamma => -(one + 1.0) * log(value) - 0.5 * two / (value * value),
                Shape::Uniform => 0.0,
                Shape::T | Shape::PositiveT | Shape::NegativeT => student((value - one) / two),
            }
    }

    /// The parameter at this `free` coordinate, and the logarithm of its slope there.
    pub(crate) fn bound(&self, free: f64) -> (f64, f64) {
        let [low, high] = self.support();
        match self.shape {
            Shape::Normal | Shape::T => (self.mean + self.own[1] * free, log(self.own[1])),
            _ if free.abs() > FURTHEST => (self.mean, f64::NEG_INFINITY),
            Shape::Gamma | Shape::InverseGamma | Shape::PositiveT => (exp(free), free),
            Shape::NegativeT => (-exp(free), free),
            Shape::Beta | Shape::Uniform => {
                let part = 1.0 / (1.0 + exp(-free));
                (low + (high - low) * part, log((high - low) * part * part) - free)
            }
        }
    }

    pub(crate) fn free(&self, value: f64) -> f64 {
        let [low, high] = self.support();
        match self.shape {
            Shape::Normal | Shape::T => (value - self.mean) / self.own[1],
            Shape::Gamma | Shape::InverseGamma | Shape::PositiveT => log(value),
            Shape::NegativeT => log(-value),
            Shape::Beta | Shape::Uniform => log((value - low) / (high - value)),
        }
    }
}

/// The logarithm of Student's density with three degrees of freedom, less a constant.
fn student(distance: f64) -> f64 {
    -2.0 * log1p(distance * distance / 3.0)
}

/// ν and s. The mean is √(s/2) Γ((ν−1)/2)/Γ(ν/2), and the mean square is s/(ν−2). Their ratio falls
/// as ν rises, so halving an interval finds ν.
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
