//! An expression with its parameters filled in, ready to evaluate and differentiate.
//!
//! A formula is a list of steps, each using only earlier ones. Constants are folded and repeated
//! parts are shared. Derivatives come from one backward pass over the same steps (reverse-mode
//! automatic differentiation), so they are exact to rounding.

mod builder;

use self::builder::Builder;
use crate::calibration::Calibration;
use crate::error::{Error, Result};
use crate::expr::Expr;
use crate::file::{Bound, Equation, ModFile};
use crate::operation::{Binary, Unary};
use crate::parser;

#[derive(Clone, Debug)]
pub struct Formula {
    /// Never empty. The last is the result.
    steps: Vec<Step>,
}

/// A variable, by its position among the declarations of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Variable {
    Endogenous(usize),
    Exogenous(usize),
}

/// A variable at a lead (positive `shift`) or a lag (negative).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Input {
    pub variable: Variable,
    pub shift: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Step {
    /// The bits of the number, which can be hashed.
    Constant(u64),
    /// A parameter that is not folded into the constants, and the bits of its value.
    Parameter(usize, u64),
    Input(Input),
    Unary(Unary, usize),
    Binary(Binary, usize, usize),
}

impl Formula {
    /// The left side of `equation` less its right side.
    pub fn residual(equation: &Equation, file: &ModFile, values: &Calibration) -> Result<Self> {
        Builder::new(file, values).build(&equation.residual)
    }

    /// An expression in the variables and parameters of `file`. An error's span is in `text`.
    pub fn parse(text: &str, file: &ModFile, values: &Calibration) -> Result<Self> {
        Builder::new(file, values).build(&parser::expression(text, file)?)
    }

    /// A variable as it is, with no lead or lag.
    pub fn of(variable: Variable) -> Self {
        Self { steps: vec![Step::Input(Input { variable, shift: 0 })] }
    }

    /// The residual of each equation of `file`, and then each of `expressions`, in a form that
    /// [`Self::retune`] can give other values. An error's span is in the text that it came from.
    pub fn tunable(
        file: &ModFile,
        values: &Calibration,
        expressions: &[&str],
    ) -> Result<Vec<Self>> {
        if let Some(equation) = file.equations.iter().find(|it| {
            Self::residual(it, file, values).is_ok_and(|formula| formula.has_steady_terms())
        }) {
            return Err(Error::new(
                equation.span.clone(),
                "a model with `STEADY_STATE` cannot be estimated",
            ));
        }
        let build = |expr: &Expr| Builder::new(file, values).tunable().build(expr);
        let residuals = file.equations.iter().map(|equation| build(&equation.residual));
        residuals
            .chain(expressions.iter().map(|it| build(&parser::expression(it, file)?)))
            .collect()
    }

    /// Gives a formula from [`Self::tunable`] these values, far faster than it could be made anew.
    pub fn retune(&mut self, values: &Calibration) {
        for step in &mut self.steps {
            if let Step::Parameter(at, bits) = step {
                *bits = values.parameters[*at].map_or(*bits, f64::to_bits);
            }
        }
    }

    /// Every variable that the formula reads, once for each lead or lag.
    pub fn inputs(&self) -> impl Iterator<Item = Input> {
        self.steps.iter().filter_map(|step| match step {
            Step::Input(input) => Some(*input),
            _ => None,
        })
    }

    /// This formula, with a constant in place of each input that `fixed` has a value for.
    #[must_use]
    pub fn freeze(&self, fixed: impl Fn(Input) -> Option<f64>) -> Self {
        let freeze = |step: &Step| match *step {
            Step::Input(input) => fixed(input).map_or(*step, |at| Step::Constant(at.to_bits())),
            other => other,
        };
        Self { steps: self.steps.iter().map(freeze).collect() }
    }

    /// This formula, with a constant in place of each `STEADY_STATE`, which `read` gives.
    #[must_use]
    pub fn anchor(self, read: impl Fn(Input) -> f64) -> Self {
        if !self.has_steady_terms() {
            return self;
        }
        let (values, mut steps) = (self.forward(read), self.steps);
        let mut is_used = vec![false; steps.len()];
        is_used[steps.len() - 1] = true;
        for (at, step) in steps.iter_mut().enumerate().rev() {
            match *step {
                _ if !is_used[at] => *step = Step::Constant(0),
                Step::Unary(Unary::Steady, _) => *step = Step::Constant(values[at].to_bits()),
                Step::Unary(_, x) => is_used[x] = true,
                Step::Binary(_, x, y) => (is_used[x], is_used[y]) = (true, true),
                _ => {}
            }
        }
        Self { steps }
    }

    /// This formula, less `amount`.
    #[must_use]
    pub fn less(mut self, amount: f64) -> Self {
        let last = self.steps.len() - 1;
        self.steps.extend([
            Step::Constant(amount.to_bits()),
            Step::Binary(Binary::Subtract, last, last + 1),
        ]);
        self
    }

    /// Zero where this residual is zero within the bound, or has the bound's sign at it.
    #[must_use]
    pub fn bounded(mut self, Bound { variable, limit, is_lower }: Bound) -> Self {
        let (residual, input) = (
            self.steps.len() - 1,
            Step::Input(Input { variable: Variable::Endogenous(variable), shift: 0 }),
        );
        let level = self.steps.iter().position(|step| *step == input).unwrap_or_else(|| {
            self.steps.push(input);
            residual + 1
        });
        let (next, choice) = (self.steps.len(), if is_lower { Binary::Min } else { Binary::Max });
        self.steps.extend([
            Step::Constant(limit.to_bits()),
            Step::Binary(Binary::Subtract, level, next),
            Step::Binary(choice, next + 1, residual),
        ]);
        self
    }

    /// The operations in one evaluation.
    pub fn cost(&self) -> usize {
        self.steps.len()
    }

    /// The tangent to this formula, at the point that `read` gives.
    #[must_use]
    pub fn linearise(&self, read: impl Fn(Input) -> f64) -> Self {
        let mut steps = vec![Step::Constant(self.value(&read).to_bits())];
        for (input, slope) in self.gradient(&read) {
            let (sum, next) = (steps.len() - 1, steps.len());
            steps.extend([
                Step::Input(input),
                Step::Constant(read(input).to_bits()),
                Step::Binary(Binary::Subtract, next, next + 1),
                Step::Constant(slope.to_bits()),
                Step::Binary(Binary::Multiply, next + 2, next + 3),
                Step::Binary(Binary::Add, sum, next + 4),
            ]);
        }
        Self { steps }
    }

    pub fn value(&self, read: impl Fn(Input) -> f64) -> f64 {
        match self.steps[..] {
            [Step::Input(input)] => read(input),
            _ => self.forward(read)[self.steps.len() - 1],
        }
    }

    /// The derivative with respect to each of [`Self::inputs`].
    pub fn gradient(&self, read: impl Fn(Input) -> f64) -> Vec<(Input, f64)> {
        let values = self.forward(read);
        let mut weights = vec![0.0; values.len()];
        weights[values.len() - 1] = 1.0;
        let mut gradient = Vec::with_capacity(self.inputs().count());
        for (at, step) in self.steps.iter().enumerate().rev() {
            let weight = weights[at];
            match *step {
                Step::Constant(_) | Step::Parameter(..) => {}
                Step::Input(input) => gradient.push((input, weight)),
                Step::Unary(operation, x) => {
                    weights[x] += weight * operation.slope(values[x], values[at]);
                }
                Step::Binary(operation, x, y) => {
                    let (by_x, by_y) = operation.slopes(values[x], values[y], values[at]);
                    weights[x] += weight * by_x;
                    weights[y] += weight * by_y;
                }
            }
        }
        gradient
    }

    /// The value in each of `periods` periods, given each input's values in those periods.
    ///
    /// Each step runs over all the periods at once, which costs far less than interpreting the
    /// steps once a period. The result lives in `scratch`, which can be reused between calls.
    pub fn values<'a, 'b>(
        &self,
        periods: usize,
        read: impl Fn(Input) -> &'a [f64],
        scratch: &'b mut Vec<f64>,
    ) -> &'b [f64] {
        let needed = self.steps.len() * periods;
        scratch.resize(needed.max(scratch.len()), 0.0);
        for (at, step) in self.steps.iter().enumerate() {
            let (earlier, rest) = scratch.split_at_mut(at * periods);
            let out = &mut rest[..periods];
            // Constants and inputs are read where they are, and never copied.
            let row = |step: usize| match self.steps[step] {
                Step::Constant(bits) | Step::Parameter(_, bits) => Row::Same(f64::from_bits(bits)),
                Step::Input(input) => Row::Each(read(input)),
                _ => Row::Each(&earlier[step * periods..][..periods]),
            };
            let none = Row::Same(0.0);
            // A loop of its own lets each of the commonest be done several at a time.
            match *step {
                Step::Unary(Unary::Log, x) => row(x).join(none, out, |x, _| x.ln()),
                Step::Unary(operation, x) => row(x).join(none, out, |x, _| operation.apply(x)),
                Step::Binary(Binary::Add, x, y) => row(x).join(row(y), out, |x, y| x + y),
                Step::Binary(Binary::Subtract, x, y) => row(x).join(row(y), out, |x, y| x - y),
                Step::Binary(Binary::Multiply, x, y) => row(x).join(row(y), out, |x, y| x * y),
                Step::Binary(Binary::Divide, x, y) => row(x).join(row(y), out, |x, y| x / y),
                Step::Binary(operation, x, y) => {
                    row(x).join(row(y), out, |x, y| operation.apply(x, y))
                }
                _ if at + 1 == self.steps.len() => row(at).join(none, out, |x, _| x),
                _ => {}
            }
        }
        &scratch[needed - periods..needed]
    }

    fn has_steady_terms(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Unary(Unary::Steady, _)))
    }

    fn forward(&self, read: impl Fn(Input) -> f64) -> Vec<f64> {
        let mut values: Vec<f64> = Vec::with_capacity(self.steps.len());
        for step in &self.steps {
            values.push(match *step {
                Step::Constant(bits) | Step::Parameter(_, bits) => f64::from_bits(bits),
                Step::Input(input) => read(input),
                Step::Unary(operation, x) => operation.apply(values[x]),
                Step::Binary(operation, x, y) => operation.apply(values[x], values[y]),
            });
        }
        values
    }
}

/// A step's value in each of some periods.
#[derive(Clone, Copy)]
enum Row<'a> {
    Same(f64),
    Each(&'a [f64]),
}

impl Row<'_> {
    #[inline]
    fn join(self, other: Self, out: &mut [f64], apply: impl Fn(f64, f64) -> f64) {
        match (self, other) {
            (Self::Same(x), Self::Same(y)) => out.fill(apply(x, y)),
            (Self::Same(x), Self::Each(y)) => {
                out.iter_mut().zip(y).for_each(|(out, y)| *out = apply(x, *y))
            }
            (Self::Each(x), Self::Same(y)) => {
                out.iter_mut().zip(x).for_each(|(out, x)| *out = apply(*x, y))
            }
            (Self::Each(x), Self::Each(y)) => {
                out.iter_mut().zip(x.iter().zip(y)).for_each(|(out, (x, y))| *out = apply(*x, *y));
            }
        }
    }
}
