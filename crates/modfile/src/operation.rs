//! The arithmetic of each operation.
//!
//! To add a function, give it a variant, a name, a value and a slope, all in this file.

use std::f64::consts::{FRAC_2_SQRT_PI, LN_10, SQRT_2, TAU};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Unary {
    Negate,
    Exp,
    Log,
    Log10,
    Sqrt,
    Cbrt,
    Abs,
    Sign,
    Floor,
    Ceil,
    Round,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Erf,
    Erfc,
    NormCdf,
    NormPdf,
    /// In a steady state it changes nothing. [`crate::Formula::anchor`] makes it a constant.
    Steady,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Max,
    Min,
    /// The normal density at this distance from the mean, for this standard deviation.
    Density,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
}

/// What MATLAB does with rows and columns of numbers. `value.rs` has their arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Listwise {
    Row,
    Column,
    Transpose,
    Range,
    Index,
    /// `.*`, `./` or `.^`.
    Each(Binary),
    Ones,
    Zeros,
    Linspace,
    Sum,
    Cumsum,
    Cumprod,
    Length,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Function {
    Unary(Unary),
    Binary(Binary),
    Listwise(Listwise),
}

impl Function {
    pub(crate) const ALL: [(&str, Self); 35] = [
        ("exp", Self::Unary(Unary::Exp)),
        ("log", Self::Unary(Unary::Log)),
        ("ln", Self::Unary(Unary::Log)),
        ("log10", Self::Unary(Unary::Log10)),
        ("sqrt", Self::Unary(Unary::Sqrt)),
        ("cbrt", Self::Unary(Unary::Cbrt)),
        ("abs", Self::Unary(Unary::Abs)),
        ("sign", Self::Unary(Unary::Sign)),
        ("floor", Self::Unary(Unary::Floor)),
        ("ceil", Self::Unary(Unary::Ceil)),
        ("round", Self::Unary(Unary::Round)),
        ("sin", Self::Unary(Unary::Sin)),
        ("cos", Self::Unary(Unary::Cos)),
        ("tan", Self::Unary(Unary::Tan)),
        ("asin", Self::Unary(Unary::Asin)),
        ("acos", Self::Unary(Unary::Acos)),
        ("atan", Self::Unary(Unary::Atan)),
        ("sinh", Self::Unary(Unary::Sinh)),
        ("cosh", Self::Unary(Unary::Cosh)),
        ("tanh", Self::Unary(Unary::Tanh)),
        ("erf", Self::Unary(Unary::Erf)),
        ("erfc", Self::Unary(Unary::Erfc)),
        ("normcdf", Self::Unary(Unary::NormCdf)),
        ("normpdf", Self::Unary(Unary::NormPdf)),
        ("steady_state", Self::Unary(Unary::Steady)),
        ("max", Self::Binary(Binary::Max)),
        ("min", Self::Binary(Binary::Min)),
        ("ones", Self::Listwise(Listwise::Ones)),
        ("zeros", Self::Listwise(Listwise::Zeros)),
        ("linspace", Self::Listwise(Listwise::Linspace)),
        ("sum", Self::Listwise(Listwise::Sum)),
        ("cumsum", Self::Listwise(Listwise::Cumsum)),
        ("cumprod", Self::Listwise(Listwise::Cumprod)),
        ("length", Self::Listwise(Listwise::Length)),
        ("numel", Self::Listwise(Listwise::Length)),
    ];

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|(word, _)| word.eq_ignore_ascii_case(name)).map(|(_, it)| *it)
    }

    /// Empty for an operator.
    pub(crate) fn name(self) -> &'static str {
        Self::ALL.iter().find(|(_, known)| *known == self).map_or("", |(name, _)| name)
    }
}

impl Unary {
    pub(crate) fn apply(self, x: f64) -> f64 {
        match self {
            Self::Negate => -x,
            Self::Exp => x.exp(),
            Self::Log => x.ln(),
            Self::Log10 => x.log10(),
            Self::Sqrt => x.sqrt(),
            Self::Cbrt => x.cbrt(),
            Self::Abs => x.abs(),
            Self::Sign if x == 0.0 => 0.0,
            Self::Sign => x.signum(),
            Self::Floor => x.floor(),
            Self::Ceil => x.ceil(),
            Self::Round => x.round(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Tan => x.tan(),
            Self::Asin => x.asin(),
            Self::Acos => x.acos(),
            Self::Atan => x.atan(),
            Self::Sinh => x.sinh(),
            Self::Cosh => x.cosh(),
            Self::Tanh => x.tanh(),
            Self::Erf => libm::erf(x),
            Self::Erfc => libm::erfc(x),
            Self::NormCdf => 0.5 * libm::erfc(-x / SQRT_2),
            Self::NormPdf => (-0.5 * x * x).exp() / TAU.sqrt(),
            Self::Steady => x,
        }
    }

    /// The derivative at `x`, where the operation gave `value`.
    pub(crate) fn slope(self, x: f64, value: f64) -> f64 {
        match self {
            Self::Negate => -1.0,
            Self::Exp => value,
            Self::Log => 1.0 / x,
            Self::Log10 => 1.0 / (x * LN_10),
            Self::Sqrt => 0.5 / value,
            Self::Cbrt => 1.0 / (3.0 * value * value),
            Self::Abs => Self::Sign.apply(x),
            Self::Sign | Self::Floor | Self::Ceil | Self::Round => 0.0,
            Self::Sin => x.cos(),
            Self::Cos => -x.sin(),
            Self::Tan => 1.0 + value * value,
            Self::Asin => 1.0 / (1.0 - x * x).sqrt(),
            Self::Acos => -1.0 / (1.0 - x * x).sqrt(),
            Self::Atan => 1.0 / (1.0 + x * x),
            Self::Sinh => x.cosh(),
            Self::Cosh => x.sinh(),
            Self::Tanh => 1.0 - value * value,
            Self::Erf => FRAC_2_SQRT_PI * (-x * x).exp(),
            Self::Erfc => -FRAC_2_SQRT_PI * (-x * x).exp(),
            Self::NormCdf => Self::NormPdf.apply(x),
            Self::NormPdf => -x * value,
            Self::Steady => 1.0,
        }
    }

    pub(crate) fn has_kink(self) -> bool {
        matches!(self, Self::Abs | Self::Sign | Self::Floor | Self::Ceil | Self::Round)
    }
}

impl Binary {
    /// Each operator, and how tightly it binds. A sign comes before any that it begins.
    pub(crate) const OPERATORS: [(&str, Self, u8); 12] = [
        ("==", Self::Equal, 0),
        ("!=", Self::Unequal, 0),
        ("~=", Self::Unequal, 0),
        ("<=", Self::AtMost, 1),
        (">=", Self::AtLeast, 1),
        ("<", Self::Less, 1),
        (">", Self::Greater, 1),
        ("+", Self::Add, 2),
        ("-", Self::Subtract, 2),
        ("*", Self::Multiply, 3),
        ("/", Self::Divide, 3),
        ("^", Self::Power, 5),
    ];

    #[inline]
    pub(crate) fn apply(self, x: f64, y: f64) -> f64 {
        match self {
            Self::Add => x + y,
            Self::Subtract => x - y,
            Self::Multiply => x * y,
            Self::Divide => x / y,
            Self::Power => x.powf(y),
            Self::Density => Unary::NormPdf.apply(x / y) / y,
            // The rest would hide that something is undefined.
            _ if x.is_nan() || y.is_nan() => f64::NAN,
            Self::Max => x.max(y),
            Self::Min => x.min(y),
            Self::Less => f64::from(x < y),
            Self::AtMost => f64::from(x <= y),
            Self::Greater => f64::from(x > y),
            Self::AtLeast => f64::from(x >= y),
            Self::Equal => f64::from(x == y),
            Self::Unequal => f64::from(x != y),
        }
    }

    /// The derivatives with respect to `x` and `y`, where the operation gave `value`.
    pub(crate) fn slopes(self, x: f64, y: f64, value: f64) -> (f64, f64) {
        match self {
            Self::Add => (1.0, 1.0),
            Self::Subtract => (1.0, -1.0),
            Self::Multiply => (y, x),
            Self::Divide => (1.0 / y, -value / y),
            // x^0 is constant, even at x = 0, where the general rule gives zero times infinity.
            Self::Power if y == 0.0 => (0.0, x.ln()),
            Self::Power => (y * x.powf(y - 1.0), value * x.ln()),
            // At a tie the second argument has the slope, as Dynare's manual has it.
            Self::Max => (f64::from(x > y), f64::from(x <= y)),
            Self::Min => (f64::from(x < y), f64::from(x >= y)),
            Self::Density => (-value * x / (y * y), value * (x * x / (y * y) - 1.0) / y),
            _ => (0.0, 0.0),
        }
    }

    pub(crate) fn has_kink(self) -> bool {
        use Binary::{Add, Density, Divide, Multiply, Power, Subtract};
        !matches!(self, Add | Subtract | Multiply | Divide | Power | Density)
    }
}
