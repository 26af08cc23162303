//! A parameter's prior distribution, and the change of variable that frees the parameter of bounds.
//!
//! Logarithms and exponentials come from `libm`, which rounds alike on every machine.

use std::f64::consts::{LN_2, PI, TAU};

use libm::{atan, exp, lgamma, log, log1p};
use serde::{Deserialize, Serialize};

/// The limit on an unconstrained coordinate, so that a bounded parameter never meets its bound.
const FURTHEST: f64 = 30.0;
/// A normal prior's bound that is further than so many standard deviations from its mean hardly binds.
const DISTANT_BOUND: f64 = 10.0;
/// A start on or beyond a bound is moved inside it, by this share of the prior's spread.
const START_MARGIN: f64 = 0.01;
/// How far a generic value is from the start, in the unconstrained coordinate.
const GENERIC_STEP: f64 = 0.0027;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PriorShape {
    Normal,
    /// A distribution between 0 and 1.
    Beta,
    Gamma,
    /// A prior for a standard deviation, whose square has the usual inverse gamma distribution.
    InverseGamma,
    /// The usual inverse gamma distribution, which is a prior for a variance.
    InverseGammaVariance,
    Weibull,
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
    /// density that goes as x^(−ν−1) exp(−s/2x²). For a variance: ν and s in x^(−ν/2−1) exp(−s/2x).
    /// Weibull: shape and scale. Uniform: its two ends. Student's: mode and scale.
    hyperparameters: [f64; 2],
    /// The logarithm of the factor that makes the density sum to 1.
    log_normaliser: f64,
    /// The parameter is `offset` + `width` × x, and x has the distribution above.
    offset: f64,
    width: f64,
    /// Values beyond these are impossible. As in Dynare, the density between them is not scaled up.
    bounds: [Option<f64>; 2],
    /// The value that the search for the mode starts from, if it is not the mean.
    start: Option<f64>,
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
            PriorShape::InverseGammaVariance => {
                let nu = 4.0 + 2.0 * mean * mean / (sd * sd);
                [nu, mean * (nu - 2.0)]
            }
            PriorShape::Weibull => weibull(mean, sd),
            PriorShape::Uniform => {
                return Self::between(mean - 3.0_f64.sqrt() * sd, mean + 3.0_f64.sqrt() * sd);
            }
        };
        let log_normaliser = match shape {
            PriorShape::Normal | PriorShape::Uniform => -0.5 * log(TAU * sd * sd),
            PriorShape::Beta => lgamma(one + two) - lgamma(one) - lgamma(two),
            PriorShape::Gamma => -lgamma(one) - one * log(two),
            PriorShape::InverseGamma => LN_2 - lgamma(0.5 * one) + 0.5 * one * log(0.5 * two),
            PriorShape::InverseGammaVariance => 0.5 * one * log(0.5 * two) - lgamma(0.5 * one),
            PriorShape::Weibull => log(one) - one * log(two),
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
        let is_inverse =
            matches!(shape, PriorShape::InverseGamma | PriorShape::InverseGammaVariance);
        let spread = if is_inverse { sd.min(mean) } else { sd };
        let (offset, width, bounds, start) = (0.0, 1.0, [None; 2], None);
        let prior = Self {
            shape,
            mean,
            spread,
            hyperparameters,
            log_normaliser,
            offset,
            width,
            bounds,
            start,
        };
        if exists && spread.is_finite() { Some(prior) } else { None }
    }

    /// A prior with this `mean` and `sd`, for `offset` + `width` × a number that has this `shape`.
    pub fn stretched(
        shape: PriorShape,
        mean: f64,
        sd: f64,
        offset: f64,
        width: f64,
    ) -> Option<Self> {
        let plain = Self::new(shape, (mean - offset) / width, sd / width)?;
        Some(Self { mean, spread: plain.spread * width, offset, width, ..plain })
    }

    /// This prior, cut off at any `bounds` and with a `start` of its own. `None` if no value is left.
    pub fn bounded(self, bounds: [Option<f64>; 2], start: Option<f64>) -> Option<Self> {
        let bounded = Self { bounds, start, ..self };
        let [low, high] = bounded.support();
        if low < high { Some(bounded) } else { None }
    }

    /// This prior with another `mean` and `sd`. Its ends and its bounds stay where they are.
    pub fn with_moments(&self, mean: f64, sd: f64) -> Option<Self> {
        Self::stretched(self.shape, mean, sd, self.offset, self.width)?.bounded(self.bounds, None)
    }

    /// Where the search for the mode starts. It is strictly inside the support.
    pub fn start(&self) -> f64 {
        let ([low, high], wanted) = (self.support(), self.start.unwrap_or(self.mean));
        let margin = START_MARGIN * self.spread.min(high - low);
        if low < wanted && wanted < high {
            wanted
        } else {
            wanted.clamp(low + margin, high - margin)
        }
    }

    /// A value near the start that has no pattern, so that whatever is zero there is always zero. Each
    /// `index` gives another.
    pub fn generic_value(&self, index: usize) -> f64 {
        let nudge = GENERIC_STEP * (1.0 + ((index + 1) as f64 * LN_2).fract());
        self.constrain(self.unconstrain(self.start()) - nudge).0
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
            offset: 0.0,
            width: 1.0,
            bounds: [None; 2],
            start: None,
        })
    }

    /// The bounds, which the parameter lies strictly between.
    pub fn support(&self) -> [f64; 2] {
        let [low, high] = match self.shape {
            PriorShape::Normal | PriorShape::T => [f64::NEG_INFINITY, f64::INFINITY],
            PriorShape::NegativeT => [f64::NEG_INFINITY, 0.0],
            PriorShape::Beta => [0.0, 1.0],
            PriorShape::Uniform => self.hyperparameters,
            _ => [0.0, f64::INFINITY],
        };
        let ([low, high], [least, most]) =
            ([low, high].map(|end| self.offset + self.width * end), self.bounds);
        [least.map_or(low, |it| it.max(low)), most.map_or(high, |it| it.min(high))]
    }

    pub fn log_density(&self, value: f64) -> f64 {
        let ([one, two], [low, high]) = (self.hyperparameters, self.support());
        if !(low < value && value < high) {
            return f64::NEG_INFINITY;
        }
        let value = (value - self.offset) / self.width;
        self.log_normaliser - log(self.width)
            + match self.shape {
                PriorShape::Normal => -0.5 * (value - one) * (value - one) / (two * two),
                PriorShape::Beta => (one - 1.0) * log(value) + (two - 1.0) * log(1.0 - value),
                PriorShape::Gamma => (one - 1.0) * log(value) - value / two,
                PriorShape::InverseGamma => -(one + 1.0) * log(value) - 0.5 * two / (value * value),
                PriorShape::InverseGammaVariance => {
                    -(0.5 * one + 1.0) * log(value) - 0.5 * two / value
                }
                PriorShape::Weibull => (one - 1.0) * log(value) - exp(one * log(value / two)),
                PriorShape::Uniform => 0.0,
                PriorShape::T | PriorShape::PositiveT | PriorShape::NegativeT => {
                    student_log_density((value - one) / two)
                }
            }
    }

    /// The parameter at this unconstrained coordinate, and the logarithm of the Jacobian there.
    pub fn constrain(&self, unconstrained: f64) -> (f64, f64) {
        match self.ends_of_coordinate() {
            [None, None] => (self.mean + self.spread * unconstrained, log(self.spread)),
            _ if unconstrained.abs() > FURTHEST => (self.mean, f64::NEG_INFINITY),
            [Some(low), None] => (low + exp(unconstrained), unconstrained),
            [None, Some(high)] => (high - exp(unconstrained), unconstrained),
            [Some(low), Some(high)] => {
                let part = 1.0 / (1.0 + exp(-unconstrained));
                (low + (high - low) * part, log((high - low) * part * part) - unconstrained)
            }
        }
    }

    /// The unconstrained coordinate of the parameter's `value`.
    pub fn unconstrain(&self, value: f64) -> f64 {
        match self.ends_of_coordinate() {
            [None, None] => (value - self.mean) / self.spread,
            [Some(low), None] => log(value - low),
            [None, Some(high)] => log(high - value),
            [Some(low), Some(high)] => log((value - low) / (high - value)),
        }
    }

    /// The ends that the change of variable keeps the parameter between. A distant bound is left to the
    /// density, since it would squeeze all the likely values into a sliver of the coordinate.
    fn ends_of_coordinate(&self) -> [Option<f64>; 2] {
        let limit = if self.shape == PriorShape::Normal {
            DISTANT_BOUND * self.spread
        } else {
            f64::INFINITY
        };
        self.support().map(|end| Some(end).filter(|end| (end - self.mean).abs() < limit))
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

/// The Weibull distribution's shape k and scale λ. Its mean is λ Γ(1 + 1/k), and its mean square is
/// λ² Γ(1 + 2/k). The ratio of the second to the first squared falls as k rises, so bisection finds k.
fn weibull(mean: f64, sd: f64) -> [f64; 2] {
    let (mut low, mut high): (f64, f64) = (0.05, 1e7);
    for _ in 0..100 {
        let middle = (low * high).sqrt();
        let ratio = lgamma(1.0 + 2.0 / middle) - 2.0 * lgamma(1.0 + 1.0 / middle);
        *(if ratio > log1p(sd * sd / (mean * mean)) { &mut low } else { &mut high }) = middle;
    }
    [low, mean / exp(lgamma(1.0 + 1.0 / low))]
}

/// The parameters that these unconstrained coordinates stand for.
pub fn constrained_values(priors: &[Prior], unconstrained: &[f64]) -> Vec<f64> {
    priors.iter().zip(unconstrained).map(|(prior, it)| prior.constrain(*it).0).collect()
}
