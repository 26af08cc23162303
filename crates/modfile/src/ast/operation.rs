//! The operators and functions of an expression, with their values and derivatives.
//!
//! To add a function, give it a variant, a name, a value and a derivative, all in this file. Add
//! the name to `midlun_api::syntax::FUNCTION_NAMES` too, so that the editor colours it.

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
    Asinh,
    Acosh,
    Atanh,
    Erf,
    Erfc,
    NormCdf,
    NormPdf,
    NormInv,
    /// Dynare's `STEADY_STATE(x)`. In a steady state it equals `x`, and
    /// [`crate::Formula::bind_steady_state`] makes it a constant.
    SteadyState,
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
    NormalDensity,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
}

/// An operation on MATLAB's row and column vectors. The interpreter's `value.rs` has their
/// arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum VectorOp {
    Row,
    Column,
    Transpose,
    Range,
    Index,
    /// `.*`, `./` or `.^`.
    Elementwise(Binary),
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
    VectorOp(VectorOp),
    /// The lognormal distribution function, which is written out with the normal one.
    LogNormCdf,
}

impl Function {
    pub(crate) const ALL: [(&str, Self); 40] = [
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
        ("asinh", Self::Unary(Unary::Asinh)),
        ("acosh", Self::Unary(Unary::Acosh)),
        ("atanh", Self::Unary(Unary::Atanh)),
        ("erf", Self::Unary(Unary::Erf)),
        ("erfc", Self::Unary(Unary::Erfc)),
        ("normcdf", Self::Unary(Unary::NormCdf)),
        ("normpdf", Self::Unary(Unary::NormPdf)),
        ("norminv", Self::Unary(Unary::NormInv)),
        ("logncdf", Self::LogNormCdf),
        ("steady_state", Self::Unary(Unary::SteadyState)),
        ("max", Self::Binary(Binary::Max)),
        ("min", Self::Binary(Binary::Min)),
        ("ones", Self::VectorOp(VectorOp::Ones)),
        ("zeros", Self::VectorOp(VectorOp::Zeros)),
        ("linspace", Self::VectorOp(VectorOp::Linspace)),
        ("sum", Self::VectorOp(VectorOp::Sum)),
        ("cumsum", Self::VectorOp(VectorOp::Cumsum)),
        ("cumprod", Self::VectorOp(VectorOp::Cumprod)),
        ("length", Self::VectorOp(VectorOp::Length)),
        ("numel", Self::VectorOp(VectorOp::Length)),
    ];

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|(word, _)| word.eq_ignore_ascii_case(name)).map(|(_, it)| *it)
    }

    /// The function's name, which is empty for an operator.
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
            Self::Asinh => x.asinh(),
            Self::Acosh => x.acosh(),
            Self::Atanh => x.atanh(),
            Self::Erf => libm::erf(x),
            Self::Erfc => libm::erfc(x),
            Self::NormCdf => 0.5 * libm::erfc(-x / SQRT_2),
            Self::NormPdf => (-0.5 * x * x).exp() / TAU.sqrt(),
            Self::NormInv if 0.0 < x && x < 1.0 => -SQRT_2 * puruspe::inverfc(2.0 * x),
            Self::NormInv => f64::NAN,
            Self::SteadyState => x,
        }
    }

    /// The derivative at `x`, where the operation gave `value`.
    pub(crate) fn derivative(self, x: f64, value: f64) -> f64 {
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
            Self::Asinh => 1.0 / x.hypot(1.0),
            Self::Acosh => 1.0 / (x * x - 1.0).sqrt(),
            Self::Atanh => 1.0 / (1.0 - x * x),
            Self::Erf => FRAC_2_SQRT_PI * (-x * x).exp(),
            Self::Erfc => -FRAC_2_SQRT_PI * (-x * x).exp(),
            Self::NormCdf => Self::NormPdf.apply(x),
            Self::NormPdf => -x * value,
            Self::NormInv => 1.0 / Self::NormPdf.apply(value),
            Self::SteadyState => 1.0,
        }
    }

    pub(crate) fn has_kink(self) -> bool {
        matches!(self, Self::Abs | Self::Sign | Self::Floor | Self::Ceil | Self::Round)
    }
}

impl Binary {
    /// Each operator with its precedence. An operator such as `<=` comes before its prefix `<`,
    /// because the first match is taken.
    pub(crate) const OPERATORS: [(&str, Self, u8); 12] = [
        ("==", Self::Equal, 0),
        ("!=", Self::NotEqual, 0),
        ("~=", Self::NotEqual, 0),
        ("<=", Self::LessOrEqual, 1),
        (">=", Self::GreaterOrEqual, 1),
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
            Self::NormalDensity => Unary::NormPdf.apply(x / y) / y,
            // The remaining operations would otherwise hide that an operand is undefined.
            _ if x.is_nan() || y.is_nan() => f64::NAN,
            Self::Max => x.max(y),
            Self::Min => x.min(y),
            Self::Less => f64::from(x < y),
            Self::LessOrEqual => f64::from(x <= y),
            Self::Greater => f64::from(x > y),
            Self::GreaterOrEqual => f64::from(x >= y),
            Self::Equal => f64::from(x == y),
            Self::NotEqual => f64::from(x != y),
        }
    }

    /// The derivatives with respect to `x` and `y`, where the operation gave `value`.
    pub(crate) fn derivatives(self, x: f64, y: f64, value: f64) -> (f64, f64) {
        match self {
            Self::Add => (1.0, 1.0),
            Self::Subtract => (1.0, -1.0),
            Self::Multiply => (y, x),
            Self::Divide => (1.0 / y, -value / y),
            // x^0 is constant, even at x = 0, where the general rule gives zero times infinity.
            Self::Power if y == 0.0 => (0.0, x.ln()),
            Self::Power => (y * x.powf(y - 1.0), value * x.ln()),
            // At a tie the derivative is that of the second argument, as in Dynare's manual.
            Self::Max => (f64::from(x > y), f64::from(x <= y)),
            Self::Min => (f64::from(x < y), f64::from(x >= y)),
            Self::NormalDensity => (-value * x / (y * y), value * (x * x / (y * y) - 1.0) / y),
            _ => (0.0, 0.0),
        }
    }

    pub(crate) fn has_kink(self) -> bool {
        use Binary::{Add, Divide, Multiply, NormalDensity, Power, Subtract};
        !matches!(self, Add | Subtract | Multiply | Divide | Power | NormalDensity)
    }
}

#[cfg(test)]
mod tests {
    use super::Function;

    #[test]
    fn the_editor_colours_exactly_the_functions_that_exist() {
        let names = Function::ALL.map(|(name, _)| name).join(" ");
        assert_eq!(names, midlun_api::syntax::FUNCTION_NAMES);
    }
}
